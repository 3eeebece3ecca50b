export { colorBy } from './color-store';
