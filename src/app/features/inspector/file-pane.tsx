import { useCallback, type ReactElement } from 'react';
import { useApp, type ListedModel } from '../../core/store';
import { useAnswer } from '../../core/use-async';
import { whenLoaded } from '../../core/loads';
import { ErrorState } from '../../ui/feedback';
import { Select } from '../../ui/select';
import { Heading } from './heading';
import { inspector } from './navigation';
import { useReading } from './reading';
import { SheetView } from './sheet-view';
import { useWarningCounts, warningSections, warningsLabel } from './warnings';

function FileSheet({ model }: { model: ListedModel }): ReactElement | null {
  // Finding the georeference can mean indexing every property set, which would hold up the shapes.
  const ask = useCallback(() => whenLoaded().then(() => inspector.fileView(model.id)), [model.id]);
  const { value: view, error } = useAnswer(ask);
  if (error) return <ErrorState error={error} />;
  if (!view) return null;
  return (
    <SheetView
      sections={[...warningSections([...view.warnings, ...model.warnings]), ...view.sections]}
      scope={{ model: model.id }}
    />
  );
}

/** With nothing selected, the inspector shows a file. */
export function FilePane(): ReactElement | null {
  const models = useApp((state) => state.models);
  const chosen = useReading((reading) => reading.file);
  const counts = useWarningCounts();
  const model = models.find(({ id }) => id === chosen) ?? models.at(0);
  if (!model) return null;
  return (
    <>
      <Heading title={model.name}>
        <p className="inspector-line muted">Click anything in the model to inspect it.</p>
        {models.length > 1 && (
          <Select
            label="File"
            hideLabel
            className="inspector-line"
            options={models.map(({ id, name }) => ({
              id,
              label: counts.get(id) ? `${name} · ${warningsLabel(counts.get(id)!)}` : name,
            }))}
            value={model.id}
            onChange={(id) => useReading.setState({ file: Number(id) })}
          />
        )}
      </Heading>
      <FileSheet key={model.id} model={model} />
    </>
  );
}
