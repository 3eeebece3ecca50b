import { classificationsOf } from '../../model/classifications';
import { materialsOf, type MaterialAssignment, type MaterialPart } from '../../model/materials';
import { propertiesOf } from '../../model/properties';
import type { Entity } from '../../step/entity';
import type { StepFile } from '../../step/step-file';
import type { Fact, FactValue } from './fact';
import { propertyFact } from './properties';

const detail = (name: string, reading: FactValue): Fact => ({ ...reading, kind: 'material', name, isDetail: true });

function partDetails(file: StepFile, { material, fraction, profile }: MaterialPart): Fact[] {
  if (!material) return [];
  const name = material.name ?? '';
  return [
    detail(`${name}: Category`, { value: material.category ?? null }),
    detail(`${name}: Fraction`, { value: fraction ?? null }),
    detail(`${name}: Profile`, { value: profile?.name ?? null }),
    ...propertiesOf(file.entity(material.id)!)
      .map(propertyFact)
      .map((fact) => ({ ...detail(`${name}: ${fact.name}`, fact), key: `${name}\n${fact.key}` })),
  ];
}

function layerDetails({ name, parts }: MaterialAssignment): Fact[] {
  const value = parts.map(({ thickness }) => thickness ?? null);
  return [
    detail('Layer set', { value: name ?? null }),
    detail('Layer thicknesses', { value, unit: parts[0]?.thicknessUnit, dataType: 'IfcLengthMeasure' }),
  ];
}

/** Assignments are shared between the elements that have them. */
const detailsByAssignment = new WeakMap<MaterialAssignment, Fact[]>();

function detailsOf(file: StepFile, assignment: MaterialAssignment): Fact[] {
  if (!detailsByAssignment.has(assignment)) {
    detailsByAssignment.set(assignment, [
      ...(assignment.kind === 'layers' ? layerDetails(assignment) : []),
      ...assignment.parts.flatMap((part) => partDetails(file, part)),
    ]);
  }
  return detailsByAssignment.get(assignment)!;
}

const listOrOne = (values: string[]): string | string[] => (values.length === 1 ? values[0] : values);

/** What it is made of, whether that is written as a material, a list, layers, profiles or constituents. */
export function materialFacts(element: Entity): Fact[] {
  const assignments = materialsOf(element);
  const names = assignments.flatMap(({ parts }) => parts.flatMap(({ material }) => material?.name ?? []));
  const isUnordered = assignments.length !== 1 || assignments[0].kind !== 'layers';
  return [
    { kind: 'material', name: 'Material', value: listOrOne(names), isUnordered },
    ...assignments.flatMap((assignment) => detailsOf(element.file, assignment)),
  ];
}

export function classificationFacts(element: Entity): Fact[] {
  return classificationsOf(element).flatMap(({ system, code, name }): Fact[] => {
    const systemName = system?.name || 'Classification';
    return [
      { kind: 'classification', name: systemName, value: code || name || systemName },
      { kind: 'classification', name: `${systemName}: ${code}`, value: code && name, isDetail: true },
    ];
  });
}
