export { classIcon } from './class-icon';
export { Name } from './name';
export { RowButton } from './node-row';
