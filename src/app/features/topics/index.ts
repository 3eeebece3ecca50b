export { ResultActions } from './results/result-actions';
