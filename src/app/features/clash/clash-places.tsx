import { useEffect, useReducer, type ReactElement } from 'react';
import type { Clash } from '../../../check/clash/clash';
import { currentViewer } from '../viewport';
import './clash.css';
import { useClashes } from './clash-store';

/** More rings than this would hide what they point at. */
const MOST_PLACES = 100;

/** A ring around the place of each clash on show, and a line across each gap. */
export default function ClashPlaces(): ReactElement {
  const viewer = currentViewer()!;
  const clashes = useClashes((state) => state.pointedAt?.clashes) ?? [];
  const [, redraw] = useReducer((frame: number) => frame + 1, 0);
  useEffect(() => viewer.presented.listen(redraw), [viewer]);
  return (
    <svg className="clash-places" role="img" aria-label="The place of the clash">
      {clashes.slice(0, MOST_PLACES).map((clash, at) => {
        const middle = viewer.probe.placeOf(clash.point);
        const [from, to] = (clash as Clash).points?.map((end) => viewer.probe.placeOf(end)) ?? [];
        return (
          <g key={at}>
            {middle && <circle cx={middle.x} cy={middle.y} r={clashes.length === 1 ? 16 : 9} />}
            {from && to && <line x1={from.x} y1={from.y} x2={to.x} y2={to.y} />}
          </g>
        );
      })}
    </svg>
  );
}
