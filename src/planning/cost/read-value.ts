import { dateText } from '../../model/dates';
import { related } from '../../model/elements';
import { projectUnits, readUnit } from '../../model/units';
import type { Entity } from '../../step/entity';
import type { StepFile } from '../../step/step-file';
import { Typed } from '../../step/values';
import { parseDay, type Day } from '../calendar/days';
import { kindNamed, projectUnit, readMeasure, type CostMeasure } from './measure';

/** A number as the file types it. With none of the other fields, it may be money or a factor. */
export interface Figure {
  amount: number;
  currency?: string;
  isRatio?: boolean;
  measure?: CostMeasure;
}

/** An IfcAppliedValue, the same from every schema. */
export interface CostValue {
  id: number;
  name?: string;
  category?: string;
  condition?: string;
  stored?: Figure;
  basis?: CostMeasure;
  from?: Day;
  until?: Day;
  operator: string;
  components: Entity[];
  /** What cannot be read of it. */
  problem?: string;
}

export const projectCurrency = (file: StepFile): string => projectUnits(file).get('MONETARYUNIT')?.symbol ?? '';

/** IFC2X3 attaches values by a relationship. */
export function costValuesOf(owner: Entity): Entity[] {
  return [
    ...owner.refs('CostValues'),
    ...related(owner, 'IfcRelAssociatesAppliedValue', 'RelatedObjects', 'RelatingAppliedValue'),
  ].filter((value) => value.is('IfcAppliedValue') && !value.is('IfcEnvironmentalImpactValue'));
}

function readFigure(owner: Entity, attribute: string): Figure | undefined {
  const [amount, typed] = [owner.number(attribute), owner.get(attribute)];
  if (amount === undefined) return undefined;
  const type = typed instanceof Typed ? typed.type : '';
  if (type === 'IFCMONETARYMEASURE') return { amount, currency: projectCurrency(owner.file) };
  const kind = kindNamed(type);
  if (kind) return { amount, measure: { amount, kind, unit: projectUnit(owner, kind) } };
  return { amount, isRatio: type.endsWith('RATIOMEASURE') };
}

function readStored(value: Entity): Figure | undefined {
  const withUnit = value.ref('AppliedValue');
  if (!withUnit) return readFigure(value, 'AppliedValue');
  const [measure, unit] = [readMeasure(withUnit), withUnit.ref('UnitComponent')];
  if (!measure) return undefined;
  const { amount } = measure;
  if (unit?.is('IfcMonetaryUnit')) return { amount, currency: readUnit(unit)?.symbol ?? '' };
  const figure = readFigure(withUnit, 'ValueComponent');
  return figure?.isRatio || figure?.currency !== undefined ? figure : { amount, measure };
}

export function readCostValue(value: Entity): CostValue {
  const formulas = value.usedBy('IfcAppliedValueRelationship', 'ComponentOfTotal');
  const [formula = value] = formulas;
  const [from, until] = ['ApplicableDate', 'FixedUntilDate'].map((name) => dateText(value, name) || undefined);
  const [stored, basisEntity, components] = [readStored(value), value.ref('UnitBasis'), formula.refs('Components')];
  const basis = basisEntity && readMeasure(basisEntity);
  const problems: [boolean, string][] = [
    [!stored && value.get('AppliedValue') !== null && components.length === 0, 'its amount is not a number'],
    [!basis && value.get('UnitBasis') !== null, 'its unit basis is not a number with a unit'],
    [[from, until].some((date) => date && parseDay(date) === undefined), 'one of its dates is not a date'],
    [components.length < formula.refIds('Components').length, 'one of its components is not in the file'],
    [formulas.length > 1, 'it has several formulas'],
  ];
  return {
    id: value.id,
    name: value.text('Name') || undefined,
    category: (value.text('Category') ?? value.text('CostType'))?.trim() || undefined,
    condition: value.text('Condition') || undefined,
    stored,
    basis,
    from: parseDay(from),
    until: parseDay(until),
    operator: formula.enum('ArithmeticOperator') ?? 'ADD',
    components,
    problem: problems.find(([holds]) => holds)?.[1],
  };
}

/** Both of its dates are included. */
export const appliesOn = ({ from = -Infinity, until = Infinity }: CostValue, day: Day | undefined): boolean =>
  day === undefined || (day >= from && day <= until);
