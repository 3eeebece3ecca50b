import type { ReactElement } from 'react';
import { openLocalFiles } from './open-files';
import { prepareToOpen } from '../../core/loads';

const ID = 'file-input';

/** Whether the picker was opened to add models, so that nobody need be asked. */
let isAdding = false;

export function pickFiles({ add = false } = {}): void {
  isAdding = add;
  document.getElementById(ID)?.click();
  prepareToOpen();
}

/** The page's one file input. It names no endings: formats are told by content, and iOS greys out those it does not know. */
export function FileInput(): ReactElement {
  return (
    <input
      id={ID}
      type="file"
      multiple
      hidden
      onChange={({ currentTarget: input }) => {
        void openLocalFiles([...(input.files ?? [])], { add: isAdding });
        isAdding = false;
        input.value = '';
      }}
    />
  );
}
