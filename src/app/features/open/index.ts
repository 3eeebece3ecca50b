export { openLocalFiles } from './open-files';
export { followAddress, openWithView, whenAddressOpened } from './open-link';
export { openInPage } from './open-model';
export { directLink, fileNameOf } from './links';
