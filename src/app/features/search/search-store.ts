import { defineStore } from '../../core/define-store';
import { openPanel } from '../../core/layout';

/** Room for a pasted list of 10,000 GlobalIds. */
export const MAX_QUERY_LENGTH = 250_000;

/** `wantsFocus` is set until the box, which may first have to load, has taken the focus. */
export const useSearch = defineStore({ text: '', wantsFocus: false });

export const isSearching = (): boolean => useSearch.getState().text.trim() !== '';

export function setSearchText(text: string): void {
  useSearch.setState({ text });
}

export function focusSearch(): void {
  openPanel('left');
  useSearch.setState({ wantsFocus: true });
}
