export { shareLink } from './address';
export { useShared } from './share';
