import { hollowKindOf } from '../../model/hollow';
import type { Entity } from '../../step/entity';
import type { ShapeSizes } from './measure-shape';

export type SizeDimension = 'length' | 'width' | 'height' | 'overall' | 'perimeter' | 'area' | 'volume' | 'weight';

/** A size in SI units under its label. The overall size has three values. */
export type MeasuredSizes = Partial<Record<SizeDimension, [label: string, value: number | number[] | undefined]>>;

/** Which sizes matter for a family of classes. */
export interface SizeForm {
  /** In the order of the rows, the names that may state each size, the best first. */
  stated: Partial<Record<SizeDimension, string[]>>;
  /** Labels that say more than the stated name does. */
  labels?: Record<string, string>;
  measured(shape: ShapeSizes): MeasuredSizes;
  /** The sizes that add up over several elements. */
  totals: SizeDimension[];
}

/** How many times its next side a side must be, to count as the length. */
const SLENDER = 2;

const netOrGross = (name: string): string[] => [`Net${name}`, `Gross${name}`, name];
const MATERIAL = { volume: netOrGross('Volume'), weight: netOrGross('Weight') };

const overall = ({ extents }: ShapeSizes): MeasuredSizes => ({ overall: ['Overall size', extents] });
const overallAndVolume = (shape: ShapeSizes): MeasuredSizes => ({
  ...overall(shape),
  volume: ['Volume', shape.volume],
});

function roomSizes(shape: ShapeSizes): MeasuredSizes {
  const { floorArea, height, volume } = shape;
  if (!floorArea || !volume) return overallAndVolume(shape);
  const isLevel = volume > floorArea * height * 0.99;
  return {
    area: ['Floor area', floorArea],
    height: [isLevel ? 'Height' : 'Greatest height', height],
    volume: ['Volume', volume],
  };
}

/** A curved or a bent wall has no one length or thickness. */
function wallSizes(shape: ShapeSizes): MeasuredSizes {
  const [length, thickness, height] = shape.extents;
  if (!shape.isUpright || !shape.isPrism[1] || length < thickness * SLENDER) return overallAndVolume(shape);
  return {
    length: ['Length', length],
    width: ['Thickness', thickness],
    height: ['Height', height],
    area: ['Side area', shape.volume! / thickness],
    volume: ['Volume', shape.volume],
  };
}

function plateSizes(shape: ShapeSizes): MeasuredSizes {
  const thickness = Math.min(...shape.extents);
  if (!shape.isPrism[shape.extents.indexOf(thickness)]) return overallAndVolume(shape);
  return {
    width: ['Thickness', thickness],
    area: ['Area', shape.volume! / thickness],
    volume: ['Volume', shape.volume],
  };
}

function barLength(shape: ShapeSizes): MeasuredSizes {
  const [length, next] = shape.extents.toSorted((a, b) => b - a);
  const isStraight = shape.isPrism[shape.extents.indexOf(length)] && length >= next * SLENDER;
  return isStraight ? { length: ['Length', length] } : overall(shape);
}

const ROOM_FORM: SizeForm = {
  stated: {
    area: [...netOrGross('FloorArea'), 'Area'],
    height: ['Height', 'ClearHeight'],
    perimeter: netOrGross('Perimeter'),
    volume: MATERIAL.volume,
  },
  labels: { Area: 'Floor area' },
  measured: roomSizes,
  totals: ['area', 'volume'],
};

/** The first whose classes fit is taken. */
const FORMS: (SizeForm & { classes: string[] })[] = [
  {
    classes: ['IfcBuildingStorey', 'IfcBuilding', 'IfcSite'],
    stated: { height: netOrGross('Height'), area: [...netOrGross('FloorArea'), 'GrossArea'], volume: MATERIAL.volume },
    measured: overall,
    totals: ['area', 'volume'],
  },
  {
    classes: ['IfcWall', 'IfcCurtainWall'],
    stated: {
      length: ['Length'],
      width: ['Width'],
      height: ['Height'],
      area: [...netOrGross('SideArea'), 'Area'],
      ...MATERIAL,
    },
    labels: { Width: 'Thickness' },
    measured: wallSizes,
    totals: ['length', 'area', 'volume', 'weight'],
  },
  {
    classes: ['IfcSlab', 'IfcRoof', 'IfcPlate', 'IfcCovering'],
    // Exporters disagree on whether a slab's Width or its Depth is the thickness.
    stated: { width: ['Thickness'], area: netOrGross('Area'), ...MATERIAL },
    measured: plateSizes,
    totals: ['area', 'volume', 'weight'],
  },
  {
    classes: ['IfcBeam', 'IfcColumn', 'IfcMember', 'IfcPile', 'IfcFooting', 'IfcReinforcingBar'],
    stated: { length: ['Length'], ...MATERIAL },
    measured: (shape) => ({ ...barLength(shape), volume: ['Volume', shape.volume] }),
    totals: ['length', 'volume', 'weight'],
  },
  {
    classes: ['IfcFlowSegment'],
    stated: { length: ['Length'], weight: MATERIAL.weight },
    measured: barLength,
    totals: ['length', 'weight'],
  },
  {
    classes: ['IfcDoor', 'IfcWindow', 'IfcOpeningElement'],
    stated: { width: ['OverallWidth', 'Width'], height: ['OverallHeight', 'Height'], area: ['Area'] },
    labels: { OverallWidth: 'Width', OverallHeight: 'Height' },
    measured: overall,
    totals: ['area'],
  },
  {
    classes: ['IfcFurnishingElement', 'IfcDistributionElement'],
    stated: { weight: MATERIAL.weight },
    measured: overall,
    totals: ['weight'],
  },
  {
    classes: ['IfcProduct'],
    stated: { length: ['Length'], width: ['Width'], height: ['Height'], area: netOrGross('Area'), ...MATERIAL },
    measured: overallAndVolume,
    totals: ['length', 'area', 'volume', 'weight'],
  },
];

export function sizeFormOf(entity: Entity): SizeForm | undefined {
  if (hollowKindOf(entity) === 'space') return ROOM_FORM;
  return FORMS.find(({ classes }) => classes.some((name) => entity.is(name)));
}
