export { ElementLabel } from './element-label';
export { finder, runSearch, scopesOf } from './finder';
export { KeyPicker } from './key-picker';
export { focusSearch, setSearchText, useSearch } from './search-store';
