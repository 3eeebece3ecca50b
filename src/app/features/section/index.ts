export { currentCuts, replaceCuts } from './cuts';
