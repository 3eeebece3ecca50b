export { EntityLink } from './links';
export { currentPlace, goTo, inspector, useNavigation } from './navigation';
export { useUnitSystem } from './settings';
