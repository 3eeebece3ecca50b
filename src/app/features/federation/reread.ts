import { service } from '../../../worker/client';
import { updateModel } from '../../core/store';

const files = service('files');

/** Reads a model's text again in another encoding or, with none, in the detected one. Its shapes stay. */
export async function rereadModel(model: number, chosenEncoding?: string): Promise<void> {
  updateModel(model, { chosenEncoding, encoding: await files.reread(model, chosenEncoding) });
}
