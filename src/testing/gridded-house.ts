import type { ModelBuilder } from '../author/build/model-builder';
import { box, circle, extrude, paint } from '../author/shapes/index';
import type { Vec2 } from '../base/vector';
import type { Ref } from '../step/values';
import { modelBytes } from './build-model';

/** An IfcGrid whose axes are given by tag and ends. */
export function addGrid(model: ModelBuilder, storey: Ref, ...lists: Record<string, Vec2[]>[]): void {
  const [UAxes, VAxes] = lists.map((axes) =>
    Object.entries(axes).map(([AxisTag, ends]) => {
      const Points = ends.map((Coordinates) => model.add('IfcCartesianPoint', { Coordinates }));
      return model.add('IfcGridAxis', { AxisTag, AxisCurve: model.add('IfcPolyline', { Points }), SameSense: true });
    }),
  );
  model.product('IfcGrid', { Name: 'Main grid', in: storey, UAxes, VAxes });
}

/**
 * Two storeys, 3 m apart, of 8 by 6 m inside walls of 0.2 m. Below are a kitchen with a table, a box under the table
 * and a round column, on a green floor; above is a bedroom on a yellow floor that covers only the western half.
 */
export function griddedHouse(kitchenName = 'Kitchen'): Promise<Uint8Array<ArrayBuffer>> {
  return modelBytes((model, { building, storey }) => {
    const upper = model.product('IfcBuildingStorey', { Name: 'Upper floor', Elevation: 3, in: building });
    const floor = (width: number, color: string): ReturnType<typeof paint> =>
      paint(box([width, 6, 0.2], [0, 0, -0.2]), { color });
    model.product('IfcSlab', { Name: 'Ground slab', in: storey, body: floor(8, '#00c000') });
    model.product('IfcSlab', { Name: 'Upper slab', in: upper, body: floor(4, '#e0e000') });
    for (const level of [storey, upper]) {
      model.product('IfcWall', { Name: 'South wall', in: level, body: box([8.4, 0.2, 3], [-0.2, -0.2, 0]) });
      model.product('IfcWall', { Name: 'North wall', in: level, body: box([8.4, 0.2, 3], [-0.2, 6, 0]) });
      model.product('IfcWall', { Name: 'West wall', in: level, body: box([0.2, 6, 3], [-0.2, 0, 0]) });
      model.product('IfcWall', { Name: 'East wall', in: level, body: box([0.2, 6, 3], [8, 0, 0]) });
      addGrid(
        model,
        level,
        {
          A: [
            [-1, 0],
            [9, 0],
          ],
        },
        {
          1: [
            [0, -1],
            [0, 7],
          ],
          2: [
            [8, -1],
            [8, 7],
          ],
        },
      );
    }
    model.product('IfcRoof', { Name: 'Roof', in: upper, body: box([8.4, 6.4, 0.2], [-0.2, -0.2, 3]) });
    model.product('IfcColumn', { Name: 'Round column', in: storey, at: [6, 4.5, 0], body: extrude(circle(0.4), 2.5) });
    const top = paint(box([2, 1, 0.05], [1, 1, 0.7]), { color: '#ff0000' });
    model.product('IfcFurniture', { Name: 'Table', in: storey, body: top });
    model.product('IfcFurniture', { Name: 'Box', in: storey, body: box([0.5, 0.5, 0.4], [1.5, 1.25, 0]) });
    model.product('IfcSpace', { Name: kitchenName, in: storey, body: box([8, 6, 2.8]) });
    model.product('IfcSpace', { Name: 'Bedroom', in: upper, body: box([4, 6, 2.8]) });
  });
}
