export { useUnits } from './measure-store';
export { formatLength } from './units';
