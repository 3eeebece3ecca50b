import { Shapes } from 'lucide-react';
import type { ReactElement } from 'react';
import { EmptyState } from '../../ui/feedback';

export default function NoShapesNote(): ReactElement {
  return (
    <div className="fill" style={{ position: 'absolute', inset: 0 }}>
      <EmptyState
        icon={Shapes}
        title="This model has no shapes"
        hint="What it holds is in the tree, the inspector and the tabs below."
      />
    </div>
  );
}
