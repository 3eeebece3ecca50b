import { whenLoaded } from '../../core/loads';
import { modelById } from '../../core/store';
import { currentViewer, places } from '../viewport';

/** Has the viewer write a model's grid tags and annotation text, once its shapes are in. */
export async function showLettering(model: number): Promise<void> {
  await whenLoaded();
  if (!modelById(model)) return;
  const lettering = await places.lettering(model);
  if (lettering.axes.length + lettering.texts.length > 0) currentViewer()?.setLettering(model, lettering);
}
