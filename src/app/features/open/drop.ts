import { defineStore } from '../../core/define-store';
import { attempt, notify } from '../../core/notices';
import { registry } from '../../core/registry';
import { openLink } from './open-link';
import { openLocalFiles } from './open-files';
import { prepareToOpen } from '../../core/loads';

const MODEL_ENDINGS = ['.ifc', '.ifczip', '.ifcxml', '.ifc.gz'];

/** How many nested elements the drag is over: `dragleave` fires for each. */
export const useDrag = defineStore({ depth: 0 });

async function filesUnder(entry: FileSystemEntry): Promise<File[]> {
  if (entry.isFile)
    return [await new Promise<File>((resolve, reject) => (entry as FileSystemFileEntry).file(resolve, reject))];
  const endings = [...MODEL_ENDINGS, ...registry.fileHandlers.flatMap((handler) => handler.endings)];
  const isUseful = ({ name, isDirectory }: FileSystemEntry): boolean =>
    !name.startsWith('.') && (isDirectory || endings.some((ending) => name.toLowerCase().endsWith(ending)));
  const reader = (entry as FileSystemDirectoryEntry).createReader();
  const files: File[] = [];
  for (;;) {
    const page = await new Promise<FileSystemEntry[]>((resolve, reject) => reader.readEntries(resolve, reject));
    if (page.length === 0) return files;
    for (const child of page.filter(isUseful)) files.push(...(await filesUnder(child)));
  }
}

function isLink(text: string): boolean {
  return /^https?:\/\/\S+$/i.test(text);
}

/** A folder gives the models and other files in it that Lintel has a use for. */
async function receive(data: DataTransfer): Promise<void> {
  const entries = [...data.items].map((item) => item.webkitGetAsEntry()).filter((entry) => entry !== null);
  const link = (data.getData('text/uri-list') || data.getData('text/plain')).trim();
  if (entries.some((entry) => entry.isDirectory)) {
    const files = (await Promise.all(entries.map(filesUnder))).flat();
    if (files.length === 0) notify({ kind: 'error', code: 'no-model', message: 'The folder holds no IFC model.' });
    await openLocalFiles(files);
  } else if (data.files.length > 0) await openLocalFiles([...data.files]);
  else if (isLink(link)) await openLink(link);
}

function inField({ target }: Event): boolean {
  return target instanceof Element && target.closest('input, textarea, [contenteditable]') !== null;
}

/** Takes files and links that are dropped or pasted anywhere on the page. */
export function listenForDrops(): void {
  const onDrag = (type: 'dragenter' | 'dragleave' | 'dragover' | 'drop', react?: (data: DataTransfer) => void): void =>
    addEventListener(type, (event) => {
      const data = event.dataTransfer;
      if (!data?.types.includes('Files') && !(data?.types.includes('text/uri-list') && !inField(event))) return;
      event.preventDefault();
      react?.(data);
    });
  onDrag('dragenter', () => {
    if (useDrag.getState().depth === 0) prepareToOpen();
    useDrag.setState(({ depth }) => ({ depth: depth + 1 }));
  });
  onDrag('dragleave', () => useDrag.setState(({ depth }) => ({ depth: Math.max(0, depth - 1) })));
  onDrag('dragover');
  onDrag('drop', (data) => {
    useDrag.setState({ depth: 0 });
    void attempt(() => receive(data));
  });
  addEventListener('paste', (event) => {
    const data = event.clipboardData;
    if (data && !event.defaultPrevented && !inField(event)) void attempt(() => receive(data));
  });
}
