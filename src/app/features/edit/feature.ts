import { FileArchive, FileDown, History, Save } from 'lucide-react';
import { lazy } from 'react';
import type { SaveOptions } from '../../../author/save/save-model';
import type { Action, Feature } from '../../core/contributions';
import { openDock } from '../../core/layout';
import { attempt } from '../../core/notices';
import { withContents } from '../../core/outline';
import { hasModels, hasSelection, useApp } from '../../core/store';
import { forgetEdits, hasEdits, unsavedModels } from './edit-store';
import { EDIT_COMMANDS, openForm } from './open-form';

/** Saves the models with unsaved edits or, if there is none, all. */
async function saveModels(format: SaveOptions['format']): Promise<void> {
  const { saveEdited } = await import('./editing');
  const unsaved = unsavedModels();
  for (const model of unsaved.length > 0 ? unsaved : useApp.getState().models.map(({ id }) => id))
    await saveEdited(model, { format });
}

async function saveSelection(): Promise<void> {
  const { saveEdited } = await import('./editing');
  for (const [model, only] of withContents(useApp.getState().selection)) await saveEdited(model, { only });
}

const saving = { group: 'File', placement: ['menu'], enabled: hasModels } satisfies Partial<Action>;

export default {
  actions: [
    { ...saving, id: 'edit.save', label: 'Save', icon: Save, shortcut: 'Mod+S', run: () => saveModels('ifc') },
    { ...saving, id: 'edit.save-zip', label: 'Save as ifcZIP', icon: FileArchive, run: () => saveModels('ifczip') },
    {
      ...saving,
      id: 'edit.save-selection',
      label: 'Save the selection as IFC',
      icon: FileDown,
      enabled: hasSelection,
      run: saveSelection,
    },
    {
      id: 'edit.changes',
      label: 'List the changes',
      group: 'Edit',
      icon: History,
      enabled: hasEdits,
      run: () => openDock('changes'),
    },
    ...EDIT_COMMANDS.map(({ label, icon, field }): Action => ({
      id: `edit.${field.kind}`,
      label: `${label}…`,
      group: 'Edit',
      icon,
      enabled: hasSelection,
      run: () => openForm(useApp.getState().selection, field),
    })),
  ],
  parts: [{ slot: 'title', when: hasEdits, component: lazy(() => import('./save-status')) }],
  dockTabs: [
    {
      id: 'changes',
      label: 'Edits',
      icon: History,
      order: 80,
      when: hasEdits,
      component: lazy(() => import('./changes-tab')),
    },
  ],
  start() {
    addEventListener('beforeunload', (event) => unsavedModels().length > 0 && event.preventDefault());
    void attempt(async () => (await import('./drafts')).offerDrafts());
  },
  modelOpened: async (model) => (await import('./drafts')).restoreDraft(model),
  mayClose: async (model) => (await import('./drafts')).askBeforeClosing(model),
  modelClosed: forgetEdits,
} satisfies Feature;
