import type { ReactElement } from 'react';
import type { StoreyPlan } from '../../../geometry/section/storey-plan';
import { LengthField } from './length-field';
import { useSection } from './section-store';

export function CutHeightRow({ plan }: { plan: StoreyPlan }): ReactElement {
  return (
    <div className="row">
      <span className="grow muted">Cut above the floor</span>
      <LengthField
        label="Cut above the floor"
        metres={plan.cut - plan.floor}
        onChange={(height) => useSection.setState({ plan: { ...plan, cut: plan.floor + height } })}
      />
    </div>
  );
}
