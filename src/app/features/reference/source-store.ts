import { createStore, get, update } from 'idb-keyval';
import { countOf } from '../../../check/wording';
import { service } from '../../../worker/client';
import { notify } from '../../core/notices';
import { isRecord } from '../../core/storage';
import { modelById } from '../../core/store';
import { useSources, type DescriptionSource } from './descriptions';

const VERSION = 1;
const KEY = 'sources';

const reader = service('descriptions');
const database = createStore('lintel-descriptions', 'entries');

function isExchange(value: unknown): boolean {
  return isRecord(value) && [value.classes, value.concepts, value.requirements].every(Array.isArray);
}

function isSource(value: unknown): value is DescriptionSource {
  if (!isRecord(value) || typeof value.name !== 'string' || !(value.descriptions instanceof Map)) return false;
  if (value.exchanges !== undefined && !(Array.isArray(value.exchanges) && value.exchanges.every(isExchange)))
    return false;
  return [...value.descriptions].flat().every((part) => typeof part === 'string');
}

function sourcesIn(stored: unknown): DescriptionSource[] {
  return isRecord(stored) && stored.version === VERSION && Array.isArray(stored.sources)
    ? stored.sources.filter(isSource)
    : [];
}

export async function restoreSources(): Promise<void> {
  // Where the browser gives no storage, there is nothing to restore.
  const stored = sourcesIn(await get(KEY, database).catch(() => undefined));
  useSources.setState(({ sources }) => ({ sources: sources.length > 0 ? sources : stored }));
}

/** Changes what is stored and not a copy of it, as another tab may have added to it. Gives false if that fails. */
async function change(edit: (sources: DescriptionSource[]) => DescriptionSource[]): Promise<boolean> {
  useSources.setState(({ sources }) => ({ sources: edit(sources) }));
  try {
    await update<unknown>(KEY, (stored) => ({ version: VERSION, sources: edit(sourcesIn(stored)) }), database);
    return true;
  } catch {
    return false;
  }
}

async function keep(source: DescriptionSource): Promise<void> {
  const isKept = await change((sources) => [...sources.filter(({ name }) => name !== source.name), source]);
  const exchanges = source.exchanges?.length ? ` and ${countOf(source.exchanges.length, 'exchange')}` : '';
  const added = `${countOf(source.descriptions.size, 'description')}${exchanges} added from ${source.name}.`;
  if (isKept) notify({ kind: 'success', message: `${added} They stay on this device.` });
  else
    notify({
      kind: 'warning',
      message: `${added} The browser would not store them, so they last until this page closes.`,
    });
}

export async function addSource(file: File): Promise<void> {
  await keep({ name: file.name, ...(await reader.read(file)) });
}

/** A template library has the same ending as a model. */
export async function takeIfLibrary(model: number, name: string): Promise<boolean> {
  const descriptions = await reader.ofLibrary(model);
  if (descriptions.size > 0) await keep({ name, descriptions });
  return descriptions.size > 0;
}

/** For a library that was opened as a model, as from a link. */
export async function addIfLibrary(model: number): Promise<void> {
  const { name = '', url } = modelById(model) ?? {};
  const descriptions = await reader.ofLibrary(model);
  if (descriptions.size === 0) return;
  const add = (): Promise<void> => keep({ name, descriptions });
  if (!url) return add();
  // Following a link must not store anything unasked.
  notify({
    kind: 'info',
    message: `${name} describes property sets.`,
    action: { label: 'Keep its descriptions', run: add },
  });
}

export async function removeSource(name: string): Promise<void> {
  await change((sources) => sources.filter((source) => source.name !== name));
}
