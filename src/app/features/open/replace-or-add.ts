import { Layers, Replace, ReplaceAll } from 'lucide-react';
import type * as Files from '../../../worker/services/files';
import { closeModel } from '../../core/close-model';
import { attempt } from '../../core/notices';
import { Outline, outlineOf } from '../../core/outline';
import { registry } from '../../core/registry';
import { projectGuids } from '../../core/saved-elements';
import { useApp, type ListedModel } from '../../core/store';
import { applyView, captureView } from '../../core/view/capture';
import { askToChoose, type Choice } from '../../ui/choice-dialog';

export interface Decision {
  afterOpening?(added: number[]): unknown;
}

/** `prepare` gives `undefined` if the person thinks better of it. */
type Way = Choice & { prepare(): Promise<Decision | undefined> };

/** The open model with the same file name or, failing that, the only one of the same project. */
async function earlierRevisionOf(
  { model, outline }: Files.OpenedModel,
  name: string,
): Promise<ListedModel | undefined> {
  const { models } = useApp.getState();
  const [project] = await projectGuids(model, new Outline(outline));
  const projects = await Promise.all(models.map(({ id }) => projectGuids(id, outlineOf(id))));
  const ofProject = models.filter((_, position) => projects[position].includes(project));
  return models.find((other) => other.name === name) ?? (ofProject.length === 1 ? ofProject[0] : undefined);
}

async function replace(models: ListedModel[], keepsView: boolean): Promise<Decision | undefined> {
  const view = keepsView ? await captureView() : undefined;
  for (const { id } of models) if (!(await closeModel(id))) return undefined;
  return { afterOpening: () => view && applyView(view, 'Keep the view') };
}

/** Asks what to do with a file that comes while models are open, and closes those that it is to replace. */
export async function decide(
  opened: Files.OpenedModel,
  name: string,
  fileCount: number,
): Promise<Decision | undefined> {
  const { models } = useApp.getState();
  const revised = fileCount === 1 ? await earlierRevisionOf(opened, name) : undefined;
  const earlier = [...new Set([...(revised ? [revised] : []), ...models])].map(({ id }) => id);
  const openOnes = models.length === 1 ? models[0].name : `the ${models.length} open models`;
  const ways: (Way | false | undefined)[] = [
    revised && {
      label: 'Replace',
      hint: `Takes the place of ${revised.name}, and keeps the view.`,
      icon: Replace,
      prepare: () => replace([revised], true),
    },
    (!revised || models.length > 1) && {
      label: models.length > 1 ? 'Replace all' : 'Replace',
      hint: `Closes ${openOnes}.`,
      icon: models.length > 1 ? ReplaceAll : Replace,
      prepare: () => replace(models, false),
    },
    {
      label: 'Add',
      hint: `Shows ${fileCount === 1 ? 'it' : 'them'} together with ${openOnes}, as for another discipline.`,
      icon: Layers,
      prepare: async () => ({}),
    },
    ...registry.features
      .flatMap((feature) => feature.openChoices ?? [])
      .filter((choice) => choice.when?.(fileCount, earlier) ?? true)
      .map((choice) => ({
        ...choice,
        prepare: async () => ({ afterOpening: (added: number[]) => attempt(() => choice.run(added, earlier)) }),
      })),
  ];
  const title = fileCount === 1 ? `Open ${name}` : `Open ${fileCount} files`;
  return (
    await askToChoose(
      title,
      ways.flatMap((way) => way || []),
    )
  )?.prepare();
}
