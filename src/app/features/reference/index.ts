export { Description, ReferenceLink } from './inspector-hooks';
export { openReference } from './topic';
