import { service } from '../../../worker/client';
import { TaskRequest } from '../../../worker/task';
import { download, withoutEnding } from '../../core/download';
import { notify } from '../../core/notices';
import { useApp, type ListedModel } from '../../core/store';

const packs = service('pack');

async function savePacked({ id, name }: ListedModel): Promise<string> {
  const controller = new AbortController();
  const action = { label: 'Cancel', run: () => controller.abort() };
  const dismiss = notify({ kind: 'info', message: `Packing ${name}…`, action });
  const stem = withoutEnding(name);
  const { bytes } = await packs.write(id, stem, new TaskRequest(controller.signal)).finally(dismiss);
  download(`${stem}.ifczip`, bytes);
  return `${stem}.ifczip`;
}

/** Downloads the local models, or else all, packed and with their edits. */
export async function saveForSharing(): Promise<void> {
  const { models } = useApp.getState();
  const unhosted = models.filter(({ url, revision }) => !url || revision > 0);
  const names: string[] = [];
  for (const model of unhosted.length > 0 ? unhosted : models) names.push(await savePacked(model));
  notify({
    kind: 'success',
    message: `Put ${names.join(', ')} on any static host, and give the address to Open link.`,
  });
}
