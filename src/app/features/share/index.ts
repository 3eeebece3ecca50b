export { shareLink, updateAddress } from './address';
export { useShared } from './share';
