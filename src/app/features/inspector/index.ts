export { EntityLink } from './links';
export { currentPlace, entityAt, inspectRecord, useNavigation } from './navigation';
