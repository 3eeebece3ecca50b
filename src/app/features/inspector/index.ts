export { EntityLink } from './links';
export { currentPlace, goTo, useNavigation } from './navigation';
