import { useCallback, type ReactElement } from 'react';
import { classInWords } from '../../../model/class-words';
import { service } from '../../../worker/client';
import type { ElementRef } from '../../core/element-set';
import { labelOf, outlineOf } from '../../core/outline';
import { useAnswer } from '../../core/use-async';
import { Spinner } from '../../ui/feedback';
import { Heading } from './heading';

const files = service('files');

/** What a packed model knows of an element while its IFC is still coming. */
export function PreviewPane({ model, id }: ElementRef): ReactElement {
  const ask = useCallback(() => files.previewLabel(model, id), [model, id]);
  const { value: label } = useAnswer(ask);
  const row = outlineOf(model)?.rowOf(id);
  const className = row === undefined ? undefined : outlineOf(model)?.classAt(row).name;
  return (
    <>
      <Heading title={labelOf({ model, id })}>
        <p className="inspector-line">
          {[className && classInWords(className), label?.type].filter(Boolean).join(' · ')}
        </p>
        <p className="inspector-line inspector-identity">
          {className} #{id}
          <code className="inspector-guid truncate">{label?.guid}</code>
        </p>
        <p className="inspector-line muted">Its properties come with the rest of the file.</p>
      </Heading>
      <Spinner />
    </>
  );
}
