import type { MaterialAssignment, MaterialPart } from '../../model/materials';
import type { Measure, UnitSystem } from '../../model/unit-systems';
import { lineOf, measureText } from './measure-text';
import type { LayerBand } from './sheet';

export function thicknessOf({ thickness = 0, thicknessUnit }: Partial<MaterialPart>): Measure {
  return { value: thickness, dataType: 'IfcLengthMeasure', unit: thicknessUnit };
}

/** The thickness of all layers together, if the materials are in layers. */
export function layerThickness({ parts }: MaterialAssignment): (Measure & { value: number }) | undefined {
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
      thickness: lineOf(thickness),
      stored: thickness.stored,
    };
  });
}
