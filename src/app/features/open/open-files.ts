import { HEAD_BYTES, headText } from '../../../step/containers/sniff-format';
import type { FileHandler } from '../../core/contributions';
import { attempt } from '../../core/notices';
import { registry } from '../../core/registry';
import { applyWaitingView } from './waiting-view';
import { openChosen } from './open-chosen';

async function handlerFor(file: File): Promise<FileHandler | undefined> {
  const name = file.name.toLowerCase();
  if (/\.ifc(zip|xml)?$/.test(name)) return undefined;
  // A file that cannot be read goes on as a model, whose reader explains the failure.
  const start = await file
    .slice(0, HEAD_BYTES)
    .arrayBuffer()
    .catch(() => new ArrayBuffer(0));
  const head = headText(new Uint8Array(start));
  return registry.fileHandlers.find(
    (handler) => handler.accepts?.(file.name, head) ?? handler.endings.some((ending) => name.endsWith(ending)),
  );
}

/** Opens what a person dropped or picked: first the models, then what the features take. Failures are shown. */
export async function openLocalFiles(files: File[], options?: { add?: boolean }): Promise<void> {
  const handlers = await Promise.all(files.map(handlerFor));
  const models = files.filter((_, position) => !handlers[position]);
  await openChosen(models, options);
  for (const [position, file] of files.entries())
    await attempt(() => handlers[position]?.open(file), `${file.name} could not be opened`);
  if (models.length > 0) await applyWaitingView();
}
