import { Copy } from 'lucide-react';
import type { ReactElement } from 'react';
import type { EntityView } from '../../../worker/services/inspector';
import { copyText } from '../../core/clipboard';
import type { ElementSet } from '../../core/element-set';
import { RowEditor } from '../edit';
import { ReferenceLink } from '../reference';
import { IconButton } from '../../ui/button';
import { Heading } from './heading';

interface EntityHeadingProps {
  view: EntityView;
  model: number;
  elements: ElementSet;
}

/** What an entity is called and what it is, and then how the file knows it. */
export function EntityHeading({
  view: { title, caption, subject, sections },
  model,
  elements,
}: EntityHeadingProps): ReactElement {
  // Renaming is the commonest edit, so it does not wait for the attributes to be opened.
  const closedAttributes = sections.find(({ kind, minor }) => kind === 'attributes' && minor);
  const nameField = closedAttributes?.rows.find(({ name }) => name === 'Name')?.field;
  return (
    <Heading title={title}>
      {caption && (
        <div className="inspector-caption">
          <p>{caption}</p>
          <RowEditor as="div" name="Name" elements={elements} field={nameField} />
        </div>
      )}
      <p className="inspector-line inspector-identity">
        <ReferenceLink model={model} name={subject.class}>
          {subject.class}
        </ReferenceLink>
        <span>#{subject.id}</span>
        {subject.guid && (
          <>
            <code className="inspector-guid truncate" title={subject.guid}>
              {subject.guid}
            </code>
            <IconButton icon={Copy} label="Copy GlobalId" onPress={() => copyText(subject.guid!, 'GlobalId')} />
          </>
        )}
      </p>
    </Heading>
  );
}
