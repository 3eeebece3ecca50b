import { issueText } from '../../../check/ids/document/issues';
import { ifcVersionOf, newSpecification, type Specification } from '../../../check/ids/document/model';
import { service } from '../../../worker/client';
import type { DraftEntry, IdsDraft } from '../../../worker/services/ids-draft';
import { download } from '../../core/download';
import { firstOf } from '../../core/element-set';
import { openCoordination } from '../../core/layout';
import { notify } from '../../core/notices';
import { hasModels, useApp } from '../../core/store';
import { askToConfirm } from '../../ui/dialog';
import { changeDraft, editSpecifications, keepIdsDraft, restoreIdsDraft, setDraft } from './draft';
import { useIds } from './ids-store';
import { cancelCheck, runCheck } from './run-check';
import { deleteLeftDraft, leftDrafts, readLeftDraft } from './stored-drafts';

const ids = service('ids');
const editor = service('ids-editor');

/** Why replacing a draft may lose work. To open the exported file is to show that it was written. */
async function riskOfReplacing(present: IdsDraft, next: IdsDraft | null): Promise<string | undefined> {
  if (present.edited) return `${present.fileName} has changes that were not exported.`;
  if (!present.exported || (next && (await ids.haveSameXml(present.document, next.document)))) return undefined;
  return `${present.fileName} was exported. Check that the browser saved the file, since the draft is its only other copy.`;
}

/** Gives `false` if the user would rather keep the edits of the present draft. */
async function replaceDraft(label: string, draft: IdsDraft | null): Promise<boolean> {
  await restoreIdsDraft();
  const present = useIds.getState().draft;
  const message = present && (await riskOfReplacing(present, draft));
  if (message && !(await askToConfirm({ title: 'Discard the IDS draft?', message, confirm: 'Discard', danger: true })))
    return false;
  cancelCheck();
  changeDraft(label, draft);
  useIds.setState({ current: null, results: [], view: 'editor', awaitsModel: false });
  return true;
}

export async function openIdsFile(file: File): Promise<void> {
  const { document, mended } = await ids.open(file);
  const fileName = file.name.replace(/(\.ids)?(\.xml)?$/i, '.ids');
  if (!(await replaceDraft('Open an IDS', { fileName, document, edited: false }))) return;
  if (mended.length > 0) {
    const title = `${file.name} breaks ids.xsd in ${mended.length === 1 ? 'one place' : `${mended.length} places`}`;
    notify({ kind: 'warning', title, message: `${mended.slice(0, 3).map(issueText).join(' ')} An export mends this.` });
  }
  openCoordination('ids');
  if (hasModels()) await runCheck();
  else useIds.setState({ awaitsModel: true });
}

async function openLeftDraft({ key }: DraftEntry): Promise<void> {
  const draft = await readLeftDraft(key);
  if (draft && (await replaceDraft('Open an IDS draft', draft)) && (await keepIdsDraft())) await deleteLeftDraft(key);
  await offerLeftDraft();
}

/** One at a time: the next is offered when this one is opened or discarded. */
export async function offerLeftDraft(): Promise<void> {
  await restoreIdsDraft();
  const [entry] = await leftDrafts().catch(() => []);
  if (!entry) return;
  notify({
    kind: 'info',
    title: `Another tab left a draft of ${entry.fileName}`,
    message: 'It was kept on this device.',
    action: { label: 'Open the draft', run: () => openLeftDraft(entry) },
    otherAction: { label: 'Discard the draft', run: () => deleteLeftDraft(entry.key).then(offerLeftDraft) },
  });
}

export async function startIds(): Promise<void> {
  const document = { info: { title: 'Untitled IDS' }, specifications: [] };
  await replaceDraft('Start an IDS', { fileName: 'specifications.ids', document, edited: false });
}

export async function closeIds(): Promise<void> {
  await replaceDraft('Close the IDS', null);
}

export async function exportIdsFile(): Promise<void> {
  const draft = useIds.getState().draft!;
  download(draft.fileName, await ids.toXml(draft.document), 'application/xml');
  if (useIds.getState().draft === draft)
    setDraft({ ...draft, edited: false, exported: draft.edited || draft.exported });
}

function blankSpecification(): Specification {
  const versions = new Set(useApp.getState().models.map(({ schema }) => ifcVersionOf(schema)));
  return {
    ...newSpecification('New specification', versions.size > 0 ? [...versions] : ['IFC4']),
    applicability: [{ kind: 'entity' }],
  };
}

export function addSpecification(specification = blankSpecification(), position = Infinity): void {
  const current = Math.min(position, useIds.getState().draft!.document.specifications.length);
  editSpecifications((specifications) => specifications.toSpliced(current, 0, specification));
  useIds.setState({ current, view: 'editor' });
}

export async function requireLikeSelection(): Promise<void> {
  const { model, id } = firstOf(useApp.getState().selection)!;
  const [specification] = await Promise.all([editor.specificationLike(model, id), restoreIdsDraft()]);
  if (!useIds.getState().draft) await startIds();
  addSpecification(specification);
  openCoordination('ids');
}
