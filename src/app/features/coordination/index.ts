export { EntryListView, type ListQuery, type ListState } from './entry-list-view';
export { filterGroups } from './filter-groups';
export { elementsOfEntries, showEntries } from './show-entries';
export { paintElements } from './painting';
