export { openLocalFiles } from './open-files';
export { openAddress } from './open-link';
export { openModel } from './open-model';
