import { box } from '../author/shapes';
import { modelBytes } from './build-model';

/** In metres: twenty studs, 0.4 apart, under a beam that they touch. */
export function studWallModel(): Promise<Uint8Array<ArrayBuffer>> {
  return modelBytes((model, { storey }) => {
    for (let stud = 0; stud < 20; stud++) {
      const body = box([0.05, 0.1, 2.5]);
      model.product('IfcMember', { Name: `Stud ${stud + 1}`, in: storey, at: [stud * 0.4, 0, 0], body });
    }
    model.product('IfcBeam', { Name: 'Head', in: storey, at: [0, 0, 2.5], body: box([8, 0.1, 0.2]) });
  });
}

/** In millimetres: a duct 40 into every stud, a pipe 30 into the beam at `drainAt` metres, and a tray 60 from it. */
export function servicesModel({ drainAt = 1, seed = 'services' } = {}): Promise<Uint8Array<ArrayBuffer>> {
  return modelBytes(
    (model, { storey }) => {
      model.product('IfcDuctSegment', {
        Name: 'Supply',
        in: storey,
        at: [-500, 60, 1000],
        body: box([9000, 300, 200]),
      });
      const drain = box([100, 2000, 100]);
      model.product('IfcPipeSegment', { Name: 'Drain', in: storey, at: [drainAt * 1000, -1000, 2670], body: drain });
      const tray = box([3000, 200, 50]);
      model.product('IfcCableCarrierSegment', { Name: 'Tray', in: storey, at: [2000, 160, 2600], body: tray });
    },
    { lengthUnit: 'mm', seed },
  );
}
