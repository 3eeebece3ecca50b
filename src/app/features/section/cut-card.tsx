import { FileDown, FlipHorizontal2, Trash2 } from 'lucide-react';
import { useEffect, useMemo, type ReactElement } from 'react';
import { dot, lerp, scale } from '../../../base/vector';
import type { StoreyPlan } from '../../../geometry/section/storey-plan';
import type { Bounds, Vec3 } from '../../../viewer/types';
import { useLive } from '../../core/define-store';
import { useApp } from '../../core/store';
import { Button, IconButton } from '../../ui/button';
import { activeTool, currentViewer, setTool, ToolCard } from '../viewport';
import { askForDrawing } from './ask-for-drawing';
import { CutHeightRow } from './cut-height-row';
import { Handle } from './handle';
import { LengthField } from './length-field';
import { boxOutline, planeOutline, reachAlong } from './outlines';
import { leavePlan } from './plan';
import { PositionSlider } from './position-slider';
import * as edits from './section-edits';
import { AXES, type SectionPlane, useSection } from './section-store';
import './section.css';

const AXIS_NAMES = ['X', 'Y', 'Z'];
const SIDES = ['min', 'max'] as const;
const NOTHING: Bounds = { min: [0, 0, 0], max: [1, 1, 1] };

const sideName = (side: keyof Bounds, axis: number): string =>
  `${side === 'min' ? 'least' : 'greatest'} ${AXIS_NAMES[axis]}`;

function PlaneRow({ plane, index, model }: { plane: SectionPlane; index: number; model: Bounds }): ReactElement {
  const axis = edits.countingAxis(plane.normal);
  const position = dot(axis, plane.point);
  const name = `plane ${index + 1}`;
  return (
    <div className="tool-card-item">
      <div className="row section-row">
        <strong className="grow">{edits.axisNameOf(axis) ?? 'Slanted'} plane</strong>
        <IconButton icon={FileDown} label={`Save ${name} as a drawing`} onPress={() => askForDrawing(index)} />
        <IconButton
          icon={FlipHorizontal2}
          label={`Flip ${name}`}
          onPress={() => edits.changePlane(index, { normal: scale(plane.normal, -1) })}
        />
        <IconButton icon={Trash2} label={`Remove ${name}`} onPress={() => edits.removePlane(index)} />
      </div>
      <div className="row">
        <PositionSlider
          labels={[`Slide ${name}`]}
          values={[position]}
          range={reachAlong(model, axis)}
          onChange={(_, value) => edits.movePlane(index, value, true)}
        />
        <LengthField
          label={`Position of ${name}`}
          metres={position}
          onChange={(value) => edits.movePlane(index, value)}
        />
      </div>
    </div>
  );
}

function BoxRows({ box, model }: { box: Bounds; model: Bounds }): ReactElement {
  return (
    <div className="tool-card-item">
      <div className="row section-row">
        <strong className="grow">Box</strong>
        <IconButton icon={Trash2} label="Remove the box" onPress={() => useSection.setState({ box: null })} />
      </div>
      {AXIS_NAMES.map((name, axis) => (
        <div key={name} className="row">
          <span className="muted">{name}</span>
          <PositionSlider
            labels={SIDES.map((side) => sideName(side, axis))}
            values={SIDES.map((side) => box[side][axis])}
            range={reachAlong(model, AXES[axis])}
            onChange={(thumb, value) => edits.moveBoxSide(SIDES[thumb], axis, value, true)}
          />
        </div>
      ))}
    </div>
  );
}

function PlanRows({ plan }: { plan: StoreyPlan }): ReactElement {
  return (
    <div className="tool-card-item">
      <div className="row section-row">
        <strong className="grow">Storey plan</strong>
        <IconButton icon={FileDown} label="Save the plan as a drawing" onPress={() => askForDrawing('plan')} />
        <IconButton icon={Trash2} label="Leave the plan" onPress={leavePlan} />
      </div>
      <CutHeightRow plan={plan} />
    </div>
  );
}

function Handles(): ReactElement {
  const { planes, box } = useSection();
  return (
    <>
      {planes.map(({ point, normal }, index) => {
        const axis = edits.countingAxis(normal);
        return (
          <Handle
            key={index}
            name={`plane ${index + 1}`}
            point={point}
            axis={axis}
            position={dot(axis, point)}
            onMove={(to) => edits.movePlane(index, to, true)}
          />
        );
      })}
      {box &&
        SIDES.flatMap((side) =>
          AXES.map((direction, axis) => (
            <Handle
              key={side + axis}
              name={sideName(side, axis)}
              point={lerp(box.min, box.max, 0.5).with(axis, box[side][axis]) as Vec3}
              axis={direction}
              position={box[side][axis]}
              onMove={(to) => edits.moveBoxSide(side, axis, to, true)}
            />
          )),
        )}
    </>
  );
}

export default function CutCard(): ReactElement {
  const { planes, box, plan } = useSection();
  const models = useApp((state) => state.models);
  const model = useMemo(() => (models.length > 0 && currentViewer()!.bounds()) || NOTHING, [models]);
  const isFull = !useLive(edits.canAddPlane);
  const isPicking = useLive(() => activeTool() === edits.facePicker);

  useEffect(() => {
    const { notes } = currentViewer()!;
    notes.set('section', [...planes.map((plane) => planeOutline(plane, model)), ...(box ? boxOutline(box) : [])]);
    return () => notes.set('section', []);
  }, [planes, box, model]);

  return (
    <>
      <Handles />
      <ToolCard title="Cut">
        <div className="section-adders">
          {AXIS_NAMES.map((name, axis) => (
            <Button
              key={name}
              aria-label={`Cut across ${name}`}
              isDisabled={isFull}
              onPress={() => edits.addAxisPlane(axis)}
            >
              {name}
            </Button>
          ))}
          <Button
            aria-pressed={isPicking}
            isDisabled={isFull}
            onPress={() => setTool(isPicking ? null : edits.facePicker)}
          >
            Face
          </Button>
          <Button onPress={edits.fitBox}>Box</Button>
        </div>
        {planes.length === 0 && !box && !plan && (
          <p className="muted">Add a plane or a box. It goes to the selection, if there is one.</p>
        )}
        {plan && <PlanRows plan={plan} />}
        {planes.map((plane, index) => (
          <PlaneRow key={index} plane={plane} index={index} model={model} />
        ))}
        {box && <BoxRows box={box} model={model} />}
      </ToolCard>
    </>
  );
}
