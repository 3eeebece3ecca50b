import type { Warning } from '../../base/errors';
import { notify } from './notices';

const KEEP_URL_MS = 60_000;

/** Hands a file to the browser to save. */
export function download(name: string, content: Blob | Uint8Array | string, type = 'application/octet-stream'): void {
  const url = URL.createObjectURL(content instanceof Blob ? content : new Blob([content as BlobPart], { type }));
  Object.assign(document.createElement('a'), { href: url, download: name }).click();
  setTimeout(() => URL.revokeObjectURL(url), KEEP_URL_MS);
}

/** The same for the result of an export, with a notice of what its warnings say. */
export function downloadExport(
  name: string,
  { bytes, warnings }: { bytes: Uint8Array; warnings: Warning[] },
  type?: string,
): void {
  download(name, bytes, type);
  if (warnings.length === 0) return;
  const more = warnings.length > 1 ? ` And ${warnings.length - 1} more.` : '';
  notify({ kind: 'warning', title: `${name} lacks something`, message: warnings[0].message + more });
}

export function withoutEnding(fileName: string): string {
  return fileName.replace(/(\.ifc)?\.\w+$/i, '');
}
