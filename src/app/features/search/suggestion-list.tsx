import { Box, Equal, Tag } from 'lucide-react';
import type { ReactElement, RefObject } from 'react';
import * as Aria from 'react-aria-components';
import type { Suggestion } from '../../../query/search/suggest';
import { isPhone } from '../../core/layout';

const ICONS = { class: Box, key: Equal, value: Tag };

interface SuggestionListProps {
  id: string;
  anchor: RefObject<HTMLElement | null>;
  suggestions: Suggestion[];
  active: number;
  onTake(suggestion: Suggestion): void;
}

/** It stands beside the box, or over it on a phone, so that the results stay in view as they change. */
export function SuggestionList({ id, anchor, suggestions, active, onTake }: SuggestionListProps): ReactElement {
  return (
    <Aria.Popover
      className="popover suggestions"
      triggerRef={anchor}
      placement={isPhone() ? 'top start' : 'end top'}
      offset={isPhone() ? 6 : 16}
      isOpen
      isNonModal
    >
      {/* A press must leave the focus in the box. */}
      <div
        id={id}
        role="listbox"
        aria-label="Suggestions"
        className="menu"
        onMouseDown={(event) => event.preventDefault()}
      >
        {suggestions.map((suggestion, at) => {
          const { kind, text, label, detail, count } = suggestion;
          const Icon = ICONS[kind];
          return (
            <div
              key={text}
              id={`${id}-${at}`}
              role="option"
              aria-selected={at === active}
              className="menu-item"
              data-focused={at === active || undefined}
              onClick={() => onTake(suggestion)}
            >
              <Icon aria-hidden />
              <span className="truncate">{label}</span>{' '}
              <span className="aside truncate">{detail ?? count?.toLocaleString('en')}</span>
            </div>
          );
        })}
      </div>
    </Aria.Popover>
  );
}
