import { Check } from 'lucide-react';
import { useMemo, useState, type ReactElement } from 'react';
import * as Aria from 'react-aria-components';
import { keyLabel, keyParts, LABELLED_KEYS } from '../../../query/key-labels';
import { TaskRequest } from '../../../worker/task';
import { useAnswer } from '../../core/use-async';
import { ErrorState, Spinner } from '../../ui/feedback';
import { SearchField } from '../../ui/fields';
import { finder, openModelNumbers } from './finder';
import './search.css';

/** Menu items are slow to draw, so more come only as the list is scrolled. */
const PAGE = 24;
const NEAR_END_PX = 120;

interface KeyPickerProps {
  label: string;
  /** A button. */
  trigger: ReactElement;
  chosen: readonly string[];
  /** It stays open after a pick. */
  multiple?: boolean;
  onPick(key: string): void;
}

const askKeys = (signal: AbortSignal): Promise<string[]> => finder.keys(openModelNumbers(), new TaskRequest(signal));

/** A property that several sets have is also offered by its name alone, which reads it from any of them. */
function sharedNames(keys: string[]): Set<string> {
  const seen = new Set<string>();
  const shared = keys
    .map(keyParts)
    .flatMap(({ set, name }) => (set && (seen.has(name) || !seen.add(name)) ? name : []))
    // A property named Material is hidden by the built-in key.
    .filter((name) => !LABELLED_KEYS.includes(name.toLowerCase()));
  return new Set(shared);
}

function KeyMenu({ label, chosen, multiple, onPick }: Omit<KeyPickerProps, 'trigger'>): ReactElement {
  const { value, error } = useAnswer(askKeys);
  const [typed, setTyped] = useState('');
  const [listed, setListed] = useState(PAGE);
  // The order stays as it was on opening, so that a row does not move from under the pointer.
  const [first] = useState(chosen);
  const words = typed.toLowerCase().split(/\s+/);
  const bare = useMemo(() => sharedNames(value ?? []), [value]);
  const properties = value?.filter((key) => keyParts(key).set) ?? [];
  const plain = value?.filter((key) => !keyParts(key).set) ?? [];
  const keys = [...new Set([...first, ...LABELLED_KEYS, ...plain, ...bare, ...properties])];
  const matching = keys.filter((key) => words.every((word) => keyLabel(key).toLowerCase().includes(word)));
  return (
    <Aria.Autocomplete
      inputValue={typed}
      onInputChange={(text) => {
        setTyped(text);
        setListed(PAGE);
      }}
    >
      <SearchField label="Filter the list" autoFocus />
      <Aria.Menu
        className="menu"
        aria-label={label}
        selectionMode={multiple ? 'multiple' : 'single'}
        selectedKeys={chosen}
        escapeKeyBehavior="none"
        shouldCloseOnSelect={!multiple}
        onScroll={({ currentTarget: { scrollTop, clientHeight, scrollHeight } }) => {
          if (scrollTop + clientHeight > scrollHeight - NEAR_END_PX) setListed(listed + PAGE);
        }}
        onAction={(key) => onPick(String(key))}
      >
        {matching.slice(0, listed).map((key) => (
          <Aria.MenuItem key={key} id={key} className="menu-item" textValue={keyLabel(key)} aria-label={keyLabel(key)}>
            {chosen.includes(key) ? <Check aria-hidden /> : <span className="icon-space" />}
            <span className="truncate">{keyParts(key).name}</span>
            <span className="aside truncate">
              {keyParts(key).set ??
                (key.startsWith('classification:') ? 'classification' : bare.has(key) && 'in any set')}
            </span>
          </Aria.MenuItem>
        ))}
      </Aria.Menu>
      {error ? <ErrorState error={error} /> : !value && <Spinner label="Reading the properties" />}
      {value && matching.length === 0 && <p className="muted">Nothing has this name.</p>}
    </Aria.Autocomplete>
  );
}

/** Picks among all that can be read from an element: built-in keys, computed ones, attributes and properties. */
export function KeyPicker({ trigger, ...menu }: KeyPickerProps): ReactElement {
  return (
    <Aria.MenuTrigger>
      {trigger}
      <Aria.Popover className="popover key-picker" placement="bottom start" offset={6} aria-label={menu.label}>
        <KeyMenu {...menu} />
      </Aria.Popover>
    </Aria.MenuTrigger>
  );
}
