export { clearKeptFiles } from './kept-files';
