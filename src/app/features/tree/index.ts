export { classIcon } from './class-icon';
export { Name, RowButton } from './node-row';
