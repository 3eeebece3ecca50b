import { openModels } from './open-model';

export const SAMPLE_URL = new URL('sample.ifc', document.baseURI).href;

export function openSample(): Promise<void> {
  return openModels([SAMPLE_URL]);
}
