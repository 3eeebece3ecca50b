import { LintelError, messageOf } from '../../../base/errors';
import { service } from '../../../worker/client';
import { notify } from '../../core/notices';
import { addWarnings, modelById, useApp } from '../../core/store';
import { currentViewer } from '../viewport';

const textures = service('textures');

interface Pending {
  /** The textures that have no image yet. */
  ids: Set<number>;
  agreedHosts: string[];
  /** Tries follow one another, so that the last has the last word. */
  lastTry: Promise<void>;
  dismissQuestion?(): void;
}

const pendingByModel = new Map<number, Pending>();

function askForConsent(model: number, pending: Pending, hosts: string[]): void {
  const run = (): Promise<void> => {
    pending.agreedHosts.push(...hosts);
    return showTextures(model);
  };
  pending.dismissQuestion = notify({
    kind: 'info',
    title: `${modelById(model)?.name} uses images from another site`,
    message: `Loading them tells ${hosts.join(', ')} that you opened this model.`,
    action: { label: 'Load images', run },
  });
}

async function tryPending(model: number, pending: Pending): Promise<void> {
  const tried = new Set(pending.ids);
  const hosts = new Set<string>();
  const warnings = await Promise.all(
    [...tried].map(async (id) => {
      try {
        const answer = await textures.load(model, id, modelById(model)?.url, pending.agreedHosts);
        if ('needsConsent' in answer) {
          hosts.add(answer.needsConsent);
          throw new LintelError(
            'missing-image',
            `The image is on ${answer.needsConsent}, and loads only if you agree.`,
          );
        }
        await currentViewer()?.setTexture(model, id, answer.description);
        pending.ids.delete(id);
        return [];
      } catch (error) {
        const code = error instanceof LintelError && error.code === 'bad-texture' ? error.code : 'missing-image';
        return [{ code, id, message: `Texture #${id} is not drawn. ${messageOf(error)}` }];
      }
    }),
  );
  addWarnings(model, warnings.flat(), ({ id }) => id !== undefined && tried.has(id));
  pending.dismissQuestion?.();
  if (hosts.size > 0 && modelById(model)) askForConsent(model, pending, [...hosts]);
}

/** Gives the viewer these textures' images, and tries again those that had none. What fails becomes a warning. */
export function showTextures(model: number, ids: Iterable<number> = []): Promise<void> {
  if (!modelById(model)) return Promise.resolve();
  const pending = pendingByModel.get(model) ?? { ids: new Set(), agreedHosts: [], lastTry: Promise.resolve() };
  pendingByModel.set(model, pending);
  for (const id of ids) pending.ids.add(id);
  return (pending.lastTry = pending.lastTry.then(() => tryPending(model, pending)));
}

export function forgetTextures(model: number): void {
  pendingByModel.get(model)?.dismissQuestion?.();
  pendingByModel.delete(model);
}

export async function addImage(image: File): Promise<void> {
  const { models } = useApp.getState();
  const taken = await Promise.all(models.map(({ id }) => textures.offerImage(id, image)));
  if (models.length === 0)
    throw new LintelError(
      'not-ifc',
      'This is an image, not an IFC model. Drop it together with the model that uses it.',
    );
  if (!taken.includes(true)) notify({ kind: 'info', message: 'An image that no open model uses was left out.' });
  for (const { id } of models.filter((_, position) => taken[position])) void showTextures(id);
}
