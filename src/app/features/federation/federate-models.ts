import { service } from '../../../worker/client';
import type { FederationBasis } from '../../../geometry/federation';
import { defineStore } from '../../core/define-store';
import { notify } from '../../core/notices';
import { addWarnings, modelById, updateModel, useApp } from '../../core/store';

const federation = service('federation');

export const useFederation = defineStore<{ useMaps: boolean; bases: Record<number, FederationBasis> }>({
  useMaps: true,
  bases: {},
});

/** Places the given models in the scene. The others stay, and so does the `reference`, unless it is given a matrix. */
export async function placeModels(moved: number[], reference?: { id: number; matrix?: number[] }): Promise<void> {
  const { models } = useApp.getState();
  const first = reference ?? models.at(0);
  if (!first) return;
  if (reference) updateModel(reference.id, { matrix: reference.matrix });
  if (models.length === 1) return;
  const order = [first.id, ...models.map(({ id }) => id).filter((id) => id !== first.id)];
  const positions = await federation.positions(order, useFederation.getState().useMaps, first.matrix);
  positions.forEach(({ matrix, basis, warnings }, position) => {
    const id = order[position];
    if (id === first.id || !moved.includes(id)) return;
    updateModel(id, { matrix });
    useFederation.setState(({ bases }) => ({ bases: { ...bases, [id]: basis } }));
    addWarnings(id, warnings, (earlier) => earlier.code === 'line-up');
    for (const { message } of warnings)
      notify({ kind: 'warning', title: `${modelById(id)?.name} may be out of place`, message });
  });
}

export function federateAgain(useMaps: boolean, reference?: { id: number; matrix?: number[] }): Promise<void> {
  useFederation.setState({ useMaps });
  return placeModels(
    useApp.getState().models.map(({ id }) => id),
    reference,
  );
}
