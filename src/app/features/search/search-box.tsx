import { Search, X } from 'lucide-react';
import { useCallback, useEffect, useId, useRef, useState, type KeyboardEvent, type ReactElement } from 'react';
import { flushSync } from 'react-dom';
import type { Suggestion } from '../../../query/search/suggest';
import { TaskRequest } from '../../../worker/task';
import { sizeOf } from '../../core/element-set';
import { attempt, notify } from '../../core/notices';
import { noteQuery } from '../../core/saved-elements';
import { select } from '../../core/selection';
import { useAnswer } from '../../core/use-async';
import { goTo } from '../viewport';
import { finder, openModelNumbers, runSearch } from './finder';
import { MAX_QUERY_LENGTH, setSearchText, useSearch } from './search-store';
import { SuggestionList } from './suggestion-list';
import './search.css';

/** Selects all that is found, and goes to it if it is one element. */
async function takeResults(text: string): Promise<void> {
  const { elements, readAs = text } = await runSearch(text);
  noteQuery(readAs);
  select(elements);
  if (sizeOf(elements) === 1) goTo(elements);
}

/** A combo box of our own, since React Aria's replaces the whole text and hides the results from screen readers. */
export default function SearchBox(): ReactElement {
  const { text, wantsFocus } = useSearch();
  const id = useId();
  const input = useRef<HTMLInputElement>(null);
  /** Set while suggestions are wanted. */
  const [caret, setCaret] = useState<number | null>(null);
  const [active, setActive] = useState(-1);
  const { value, loading } = useAnswer(
    useCallback(
      async (signal) => ({
        text,
        suggestions:
          caret === null ? [] : await finder.suggestions(openModelNumbers(), text, caret, new TaskRequest(signal)),
      }),
      [text, caret],
    ),
  );
  const suggestions = (caret !== null && value?.suggestions) || [];

  useEffect(() => {
    if (!wantsFocus) return;
    input.current?.focus();
    input.current?.select();
    useSearch.setState({ wantsFocus: false });
  }, [wantsFocus]);

  function change(next: string, nextCaret: number | null): void {
    if (next.length > MAX_QUERY_LENGTH) {
      const message = `A search takes at most ${MAX_QUERY_LENGTH.toLocaleString('en')} characters.`;
      return void notify({ kind: 'warning', title: 'This text is too long', message });
    }
    setSearchText(next);
    setCaret(nextCaret);
    setActive(-1);
  }

  /** The span counts in the text that was asked about, which may be a keystroke behind. */
  function take({ start, end, text: inserted }: Suggestion): void {
    const head = value!.text.slice(0, start) + inserted;
    flushSync(() => change(head + value!.text.slice(end).trimStart(), head.length));
    input.current?.setSelectionRange(head.length, head.length);
  }

  function onKeyDown(event: KeyboardEvent<HTMLInputElement>): void {
    const step = { ArrowDown: 1, ArrowUp: -1 }[event.key];
    if (event.nativeEvent.isComposing) return;
    if (step && caret === null) setCaret(event.currentTarget.selectionStart);
    else if (step) setActive(((active + 1 + step + suggestions.length + 1) % (suggestions.length + 1)) - 1);
    else if ((event.key === 'Enter' || event.key === 'Tab') && suggestions[active]) take(suggestions[active]);
    else if (event.key === 'Enter' && text.trim()) {
      setCaret(null);
      void attempt(() => takeResults(text));
    } else if (event.key === 'Escape') {
      if (!text) event.currentTarget.blur();
      change(suggestions.length > 0 ? text : '', null);
    } else return;
    event.preventDefault();
  }

  return (
    <div role="search" className="search-field search-box" data-empty={!text || undefined}>
      <Search aria-hidden />
      <input
        ref={input}
        className="input"
        role="combobox"
        aria-label="Find"
        aria-autocomplete="list"
        aria-busy={loading}
        aria-expanded={suggestions.length > 0}
        aria-controls={suggestions.length > 0 ? id : undefined}
        aria-activedescendant={suggestions[active] && `${id}-${active}`}
        placeholder="Find: doors, FireRating=EI30…"
        {...{ autoComplete: 'off', autoCapitalize: 'off', spellCheck: false, enterKeyHint: 'search' }}
        value={text}
        onChange={({ target }) => change(target.value, target.selectionStart)}
        onFocus={() => text || setCaret(0)}
        onBlur={() => change(text, null)}
        onKeyDown={onKeyDown}
      />
      <button className="icon-button" aria-label="Clear the search" onClick={() => change('', null)}>
        <X aria-hidden />
      </button>
      {suggestions.length > 0 && <SuggestionList anchor={input} onTake={take} {...{ id, suggestions, active }} />}
    </div>
  );
}
