import { materialsOf, type MaterialAssignment, type MaterialPart } from '../../model/materials';
import { propertySetsOf } from '../../model/properties';
import type { ValueWithUnit, UnitSystem } from '../../model/unit-systems';
import type { Entity } from '../../step/entity';
import { measureLineOf, measureText } from './measure-text';
import type { LayerBand } from './sheet';

export function thicknessOf({ thickness = 0, thicknessUnit }: Partial<MaterialPart>): ValueWithUnit {
  return { value: thickness, dataType: 'IfcLengthMeasure', unit: thicknessUnit };
}

/** IFC4's Reference View writes layers as constituents, and each one's width as a quantity under its name. */
export function layeredMaterialsOf(entity: Entity): MaterialAssignment[] {
  return materialsOf(entity).map((assignment) => {
    if (assignment.kind !== 'constituents') return assignment;
    const quantities = propertySetsOf(entity).flatMap(({ kind, properties }) =>
      kind === 'quantities' ? properties : [],
    );
    const layers = assignment.parts.flatMap((part) => {
      const width = quantities.find(({ name }) => name === `${part.name}.Width`);
      return typeof width?.value === 'number' ? { ...part, thickness: width.value, thicknessUnit: width.unit } : [];
    });
    return layers.length === assignment.parts.length ? { ...assignment, parts: layers } : assignment;
  });
}

/** The thickness of all layers together, if the materials are in layers. */
export function layerThickness({ parts }: MaterialAssignment): (ValueWithUnit & { value: number }) | undefined {
  const total = parts.reduce((sum, { thickness = 0 }) => sum + thickness, 0);
  return total > 0 ? { ...thicknessOf(parts[0]), value: total } : undefined;
}

export function layerBands(assignment: MaterialAssignment, system: UnitSystem): LayerBand[] | undefined {
  const total = layerThickness(assignment)?.value;
  if (!total) return undefined;
  return assignment.parts.map((part) => {
    const thickness = measureText(thicknessOf(part), system, true);
    return {
      name: part.material?.name || part.name || (part.ventilated ? 'Air gap' : 'No material'),
      material: part.material,
      share: Math.max(0, part.thickness ?? 0) / total,
      thickness: measureLineOf(thickness),
      stored: thickness.stored,
    };
  });
}
