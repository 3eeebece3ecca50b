import { LandPlot, Slice, SquareDashed } from 'lucide-react';
import { counted } from '../../../model/class-words';
import { fieldsOf, viewPart, type Chip } from '../../core/view/parts';
import { openCard } from '../viewport';
import { leavePlan } from './plan';
import { NO_SECTION, useSection, type SectionState } from './section-store';

function describe(before: SectionState, after: SectionState): string {
  if (before.plan !== after.plan) return after.plan ? 'Show a storey plan' : 'Leave the plan';
  if (before.box !== after.box) return after.box ? 'Set the section box' : 'Remove the section box';
  const added = after.planes.length - before.planes.length;
  return added > 0 ? 'Cut' : added < 0 ? 'Remove the cut' : 'Move the cut';
}

function chips(): Chip[] {
  const { planes, box, plan } = useSection.getState();
  const open = (): void => openCard('cut');
  const all = [
    planes.length > 0 && {
      id: 'planes',
      label: counted(planes.length, 'cut'),
      icon: Slice,
      open,
      clear: () => useSection.setState({ planes: [] }),
    },
    box && {
      id: 'box',
      label: 'Section box',
      icon: SquareDashed,
      open,
      clear: () => useSection.setState({ box: null }),
    },
    plan && { id: 'plan', label: 'Storey plan', icon: LandPlot, open: () => openCard('plan'), clear: leavePlan },
  ];
  return all.flatMap((chip) => chip || []);
}

export const sectionPart = viewPart({
  ...fieldsOf(useSection, NO_SECTION),
  order: 30,
  describe,
  isChanging: () => useSection.getState().dragging,
  chips,
});
