export { overlayVersions } from './blend';
export { oldVersion } from './compare-store';
