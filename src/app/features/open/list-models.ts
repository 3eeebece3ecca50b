import type { OpenedModel } from '../../../worker/services/files';
import { setOutline } from '../../core/outline';
import { useApp } from '../../core/store';
import { unusedName } from './links';

/** Enters a model in the page's list. */
export function listModel(opened: OpenedModel, fileName: string, origin: File | string, isPreview: boolean): void {
  const { model, path, outline, ...facts } = opened;
  const source = typeof origin === 'string' ? { url: origin } : { file: origin };
  setOutline(model, outline);
  useApp.setState(({ models, revision }) => {
    const name = unusedName(
      path?.split('/').at(-1) ?? fileName,
      models.map((other) => other.name),
    );
    const state = { revision: 0, visible: true, meshing: true, isPreview, warnings: [] };
    return { models: [...models, { ...facts, ...source, ...state, id: model, name }], revision: revision + 1 };
  });
}

/** What the IFC says takes the place of what its pack said. */
export function completePreview({ model, outline, schema, encoding, byteLength }: OpenedModel): void {
  const facts = { schema, encoding, byteLength, isPreview: false };
  setOutline(model, outline);
  useApp.setState(({ models, revision }) => ({
    models: models.map((each) => (each.id === model ? { ...each, ...facts } : each)),
    revision: revision + 1,
  }));
}
