import type { ModelBuilder, ProductOptions } from '../author/build/model-builder';
import { box } from '../author/shapes';
import { elementIds } from '../model/elements';
import { findElements } from '../query/run-query';
import type { ModelElements } from '../query/source';
import { openFile } from '../step/open-file';
import type { StepFile } from '../step/step-file';
import type { Ref } from '../step/values';
import { modelBytes } from './build-model';

function wall(model: ModelBuilder, size: [number, number, number], volume: number, options: ProductOptions): Ref {
  const quantities = { Qto_WallBaseQuantities: { Length: { Width: size[1] }, Volume: { NetVolume: volume } } };
  return model.product('IfcWall', { body: box(size), quantities, ...options });
}

const common = (FireRating: string, IsExternal: boolean): ProductOptions['properties'] => ({
  Pset_WallCommon: { FireRating, IsExternal },
});

/** In metres: walls of 2 and 1.5 m³ below and 0.9 m³ above, a door, a room of 8 m³, and a stair of two flights. */
export function eastWing(): Promise<Uint8Array<ArrayBuffer>> {
  return modelBytes((model, { building, storey }) => {
    const upper = model.product('IfcBuildingStorey', { Name: 'Level 2', Elevation: 3, in: building });
    const material = model.add('IfcMaterial', { Name: 'Red brick' });
    const type = model.type('IfcWallType', { Name: 'Cavity 200' });
    const properties = common('EI30', true);
    const front = wall(model, [4, 0.2, 2.5], 2, {
      Name: 'Front',
      in: storey,
      material,
      type,
      properties,
      layer: 'A-10',
    });
    wall(model, [2, 0.3, 2.5], 1.5, { Name: '=1+2', in: storey, at: [5, 0, 0], properties: common('EI60', false) });
    const gable = wall(model, [5, 0.1, 2], 0.9, { Name: 'Gable', in: upper, material });
    model.product('IfcOpeningElement', { Name: 'Hole', in: gable, at: [1, -0.1, 0.5], body: box([1, 0.3, 1]) });
    const door = model.product('IfcDoor', {
      Name: 'Leaf 36" (left)',
      in: storey,
      at: [8, 0, 0],
      body: box([1, 0.05, 2]),
      properties: { Pset_DoorCommon: { FireRating: 'EI30' } },
    });
    const room = model.product('IfcSpace', { Name: 'Hall', in: storey, at: [0, 1, 0], body: box([2, 2, 2]) });
    const stair = model.product('IfcStair', {
      Name: 'Main',
      in: storey,
      properties: { Pset_StairCommon: { Reference: 'S1' } },
    });
    for (const step of [1, 2])
      model.product('IfcStairFlight', {
        Name: `Run ${step}`,
        in: stair,
        at: [3 + step * 2, 2, 0],
        body: box([1, 1, step]),
      });

    const system = model.add('IfcClassification', { Name: 'Codes 1.0', ReferenceTokens: ['_', '_'] });
    const code = (Identification: string, Name: string, ReferencedSource = system): Ref =>
      model.add('IfcClassificationReference', { Identification, Name, ReferencedSource });
    model.relate('IfcRelAssociatesClassification', code('Ss_25_10', 'Framed'), front, gable);
    model.relate('IfcRelAssociatesClassification', code('D1', 'Hinged', code('D', 'Closures')), door);
    model.relate('IfcRelAssignsToGroup', model.add('IfcSystem', { Name: 'Escape' }), stair);
    model.relate('IfcRelAssignsToGroup', model.add('IfcZone', { Name: 'Public' }), room);
    model.relate('IfcRelAssignsToGroup', model.add('IfcGroup', { Name: 'Phase A' }), front, door);
  });
}

/** In millimetres: one wall of 2 m³, 250 wide. */
export function westWing(): Promise<Uint8Array<ArrayBuffer>> {
  return modelBytes(
    (model, { storey }) => {
      const material = model.add('IfcMaterial', { Name: 'Red brick' });
      const properties = common('EI30', true);
      wall(model, [4000, 250, 2000], 2, { Name: 'Annex', in: storey, at: [-5000, 0, 0], material, properties });
    },
    { lengthUnit: 'mm', schema: 'IFC4X3_ADD2', seed: 'west' },
  );
}

export async function openWings(): Promise<StepFile[]> {
  return [await openFile(await eastWing()), await openFile(await westWing())];
}

/** The elements that match a query, with each file's position as its model number. */
export function sourcesIn(files: StepFile[], query?: string): ModelElements[] {
  return files.map((file, model) => ({
    file,
    model,
    ids: query ? findElements(file, query).map(({ id }) => id) : elementIds(file),
  }));
}

export function namesIn(files: StepFile[], members: Iterable<[number, Iterable<number>]>): (string | undefined)[] {
  return [...members].flatMap(([model, ids]) => files[model].entities(ids).map((one) => one.text('Name')));
}
