export { oldVersion } from './compare-store';
