import type { ModelBuilder } from '../author/build/model-builder';
import { box, faceSet } from '../author/shapes';
import type { Ref } from '../step/values';
import { modelBytes } from './build-model';

function addWalls(model: ModelBuilder, storey: Ref): Ref {
  const layers = Object.entries({ Brick: 0.1, Insulation: 0.15, Plaster: 0.05 }).map(([Name, LayerThickness]) =>
    model.add('IfcMaterialLayer', { Material: model.add('IfcMaterial', { Name }), LayerThickness }),
  );
  const outer = {
    in: storey,
    material: model.add('IfcMaterialLayerSet', { MaterialLayers: layers }),
    type: model.type('IfcWallType', { Name: 'Cavity 300' }),
    body: box([5, 0.3, 2.5]),
  };
  const common = { IsExternal: true, LoadBearing: true, FireRating: 'REI 60', Reference: '' };
  const front = model.product('IfcWall', {
    ...outer,
    Name: 'Basic Wall:Exterior - Brick:138157',
    properties: { Pset_WallCommon: common },
    quantities: { Qto_WallBaseQuantities: { Length: { Length: 5 } } },
  });
  model.product('IfcWall', {
    ...outer,
    Name: 'Basic Wall:Exterior - Brick:138237',
    at: [0, 4.3, 0],
    properties: { Pset_WallCommon: common },
  });
  model.product('IfcWall', {
    Name: 'Basic Wall:Stud partition:138584',
    in: storey,
    at: [5.1, 0.3, 0],
    rotation: 90,
    body: box([4, 0.1, 2.5]),
    properties: { Pset_WallCommon: { IsExternal: false } },
  });
  return front;
}

function addHeating(model: ModelBuilder, storey: Ref): void {
  const type = model.type('IfcSpaceHeaterType', { Name: 'Panel 600' });
  const heater = model.product('IfcFlowTerminal', {
    Name: 'HK 1',
    in: storey,
    type,
    at: [3, 4.1, 0.2],
    body: box([1, 0.1, 0.6]),
  });
  const pipe = model.product('IfcPipeSegment', {
    Name: 'Feed',
    in: storey,
    at: [1, 4.1, 0.2],
    body: box([2, 0.02, 0.02]),
  });
  const [inlet, outlet] = [heater, pipe].map((element) => {
    const port = model.product('IfcDistributionPort', { Name: 'Feed port' });
    model.relate('IfcRelNests', element, port);
    return port;
  });
  model.relate('IfcRelConnectsPorts', outlet, inlet);
  model.relate('IfcRelAssignsToGroup', model.add('IfcDistributionSystem', { Name: 'Heating' }), heater, pipe);
}

/** A kitchen of 5 × 4 × 2.5 m under a roof slab, named as exporters name things, with a door on the floor above. */
export function smallFlat(): Promise<Uint8Array<ArrayBuffer>> {
  return modelBytes((model, { site, building, storey }) => {
    const front = addWalls(model, storey);
    const Name = 'Fixed:1000 x 1000:146885';
    const opening = model.product('IfcOpeningElement', { Name, in: front, at: [1, -0.1, 1], body: box([1, 0.5, 1]) });
    const window = model.product('IfcWindow', {
      Name,
      in: storey,
      at: [1, 0.1, 1],
      OverallWidth: 1,
      OverallHeight: 1,
      body: box([1, 0.05, 1]),
    });
    model.relate('IfcRelFillsElement', opening, window);
    const room = model.product('IfcSpace', {
      Name: '1',
      LongName: 'Küche',
      in: storey,
      at: [0, 0.3, 0],
      body: box([5, 4, 2.5]),
    });
    model.product('IfcFurniture', { Name: 'Table', in: room, at: [3, 2, 0], body: box([1, 0.8, 0.7]) });
    addHeating(model, storey);

    const upper = model.product('IfcBuildingStorey', { Name: 'Level 2', Elevation: 2.5, in: building });
    model.product('IfcSlab', { Name: 'Deck', PredefinedType: 'ROOF', in: upper, body: box([5, 4.6, 0.2]) });
    const sheet = faceSet(
      [
        [0, 0, 0],
        [1, 0, 0],
        [0, 1, 0],
      ],
      [[0, 1, 2]],
    );
    model.product('IfcSlab', { Name: 'Canopy', in: upper, at: [-1, 0, 0], body: sheet });
    const rated = { Pset_DoorCommon: { FireRating: 'EI 30' } };
    model.product('IfcDoor', {
      Name: 'Hatch',
      in: upper,
      at: [4, 4, 0.2],
      body: box([0.9, 0.05, 2]),
      properties: rated,
    });
    model.product('IfcBuilding', { in: site });
  });
}
