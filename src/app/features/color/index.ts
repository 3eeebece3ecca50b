export { colorBy, useColoring } from './color-store';
