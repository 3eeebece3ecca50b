export { EntityLink } from './links';
export { currentPlace, entityAt, goTo, useNavigation } from './navigation';
