import { openChosen } from './open-chosen';

export const SAMPLE_URL = new URL('sample.ifc', document.baseURI).href;

export function openSample(): Promise<void> {
  return openChosen([SAMPLE_URL]);
}
