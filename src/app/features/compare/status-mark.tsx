import { Minus, Pencil, Plus } from 'lucide-react';
import type { ReactElement } from 'react';
import { STATUS_COLORS } from '../../../compare/change-entries';
import type { ChangeStatus } from '../../../compare/comparison';
import './compare.css';

const ICONS = { added: Plus, removed: Minus, changed: Pencil };

/** The colour that the model shows, with a sign for those who do not see it. */
export function StatusMark({ status }: { status: ChangeStatus }): ReactElement {
  const Icon = ICONS[status];
  return (
    <span className="changes-mark" style={{ background: STATUS_COLORS[status] }} aria-hidden>
      <Icon />
    </span>
  );
}
