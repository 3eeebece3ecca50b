import { Braces } from 'lucide-react';
import { useCallback, useMemo, useState, type ReactElement } from 'react';
import { setIn, type ElementRef } from '../../core/element-set';
import { outlineOf } from '../../core/outline';
import { useApp } from '../../core/store';
import { useAnswer } from '../../core/use-async';
import { Description } from '../reference';
import { IconButton } from '../../ui/button';
import { ErrorState, Spinner } from '../../ui/feedback';
import { EntityHeading } from './entity-heading';
import { Heading } from './heading';
import { measureDrawn, useIsMeshing } from './measure-drawn';
import { inspector, useNavigation } from './navigation';
import { useUnitSystem } from '../../core/inspector-settings';
import { SheetView } from './sheet-view';
import { warningSections } from './warnings';

const FIRST_ITEMS = 100;

export function EntityPane({ model, id }: ElementRef): ReactElement {
  const raw = useNavigation((state) => state.raw);
  const [wanted, setWanted] = useState({ id, items: FIRST_ITEMS });
  const maxItems = wanted.id === id ? wanted.items : FIRST_ITEMS;
  const system = useUnitSystem();
  const isMeshing = useIsMeshing();
  // The answer carries its model, since the last one stays on show until the next arrives.
  const ask = useCallback(async () => {
    const shape = raw || isMeshing ? undefined : measureDrawn({ model, id });
    return { model, ...(await inspector.entityView(model, id, raw, { maxItems, system, shape })) };
  }, [model, id, raw, maxItems, system, isMeshing]);
  const { value: view, error } = useAnswer(ask);
  const [shownModel, shownId] = [view?.model ?? model, view?.subject.id ?? id];
  const elements = useMemo(() => setIn(shownModel, [shownId]), [shownModel, shownId]);
  const warnings = useApp(({ models }) => models.find((each) => each.id === shownModel)?.warnings) ?? [];
  if (error) {
    return (
      <>
        <Heading title={`#${id}`} />
        <ErrorState error={error} />
      </>
    );
  }
  if (!view) return <Spinner />;

  const { subject, record } = view;
  const ownWarnings = warnings.filter((each) => each.id === subject.id).map(({ code, message }) => ({ code, message }));
  return (
    <>
      <EntityHeading view={view} model={view.model} elements={elements} />
      <SheetView
        sections={[...warningSections(ownWarnings), ...view.sections]}
        scope={{ model: view.model, subject, elements, loadMore: () => setWanted({ id, items: maxItems * 10 }) }}
        hasPins={!record && outlineOf(view.model)?.rowOf(subject.id) !== undefined}
        tools={
          <IconButton
            icon={Braces}
            label="Raw view"
            pressed={raw}
            onPress={() => useNavigation.setState({ raw: !raw })}
          />
        }
      >
        <Description name={subject.class} />
        {record && <pre className="inspector-record">{record}</pre>}
      </SheetView>
    </>
  );
}
