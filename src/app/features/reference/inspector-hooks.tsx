import { useState, type ReactElement, type ReactNode } from 'react';
import { useDescription } from './descriptions';
import './reference.css';
import { openReference } from './topic';

interface Subject {
  /** A class, a type or a set. */
  name: string | undefined;
  member?: string;
}

/** Makes a name open the reference pane, if the standard may have a page for it. */
export function ReferenceLink({
  model,
  name,
  member,
  children,
}: Subject & { model: number; children: ReactNode }): ReactNode {
  if (!name || !/^(Ifc[A-Z\d]|Pset_|Qto_)/.test(name)) return children;
  return (
    <button type="button" className="reference-term" onClick={() => openReference(model, name, member)}>
      {children}
    </button>
  );
}

/** The user's description, as text. A long one is cut until it is clicked. */
export function Description({ name, member, as: Block = 'div' }: Subject & { as?: 'div' | 'dd' }): ReactElement | null {
  const text = useDescription(name, member);
  const [opened, setOpened] = useState<string>();
  if (!text) return null;
  return (
    <Block className="reference-description">
      <button
        type="button"
        aria-expanded={opened === text}
        onClick={() => setOpened(opened === text ? undefined : text)}
      >
        <span>{text}</span>
      </button>
    </Block>
  );
}
