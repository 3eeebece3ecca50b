import { readUnit } from '../../../../model/units';
import type { Entity } from '../../../../step/entity';
import { quoted } from '../../../wording';
import { roundedText } from '../../expectations';
import { loadNames, type NameLists } from '../../lists/names';
import { normativeRule, type Breach } from '../../normative-rule';

/** The units of these kinds must be listed ones. */
const SI_NAMES: Record<string, string> = {
  LENGTHUNIT: 'METRE',
  AREAUNIT: 'SQUARE_METRE',
  VOLUMEUNIT: 'CUBIC_METRE',
  PLANEANGLEUNIT: 'RADIAN',
};
/** Finer than the two millionths between the foot and the US survey foot. */
const TOLERANCE_SHARE = 1e-6;

const convertedUnitsOf = (project: Entity): Entity[] =>
  (project.ref('UnitsInContext')?.refs('Units') ?? []).filter((unit) => unit.is('IfcConversionBasedUnit'));

export default normativeRule({
  code: 'PJS001',
  title: 'Units that are not SI have standard names and factors',
  remedy: "Use the standard's name for the unit, and its exact factor to the SI unit of the same kind.",
  about: ['IfcProject'],
  selects: (project) => convertedUnitsOf(project).length > 0,
  prepare: loadNames,
  *check(project, { units }) {
    for (const unit of convertedUnitsOf(project)) yield* checkUnit(unit, units);
  },
});

function* checkUnit(at: Entity, units: NameLists['units']): Iterable<Breach> {
  const attribute = 'ConversionFactor';
  const [name, type] = [at.text('Name') ?? '', at.enum('UnitType') ?? ''];
  const listed = units.find((unit) => unit.type === type && unit.name.toLowerCase() === name.toLowerCase());
  if (!listed && SI_NAMES[type]) yield { at, attribute: 'Name', problem: `${quoted(name)} is not a listed ${type}.` };
  const base = at.ref(attribute)?.ref('UnitComponent');
  const size = readUnit(at)!.scale;
  if (!base?.is('IfcSIUnit')) {
    yield { at, attribute, problem: `${quoted(name)} is not defined by an IfcSIUnit.` };
  } else if (SI_NAMES[type] && base.enum('Name') !== SI_NAMES[type]) {
    yield { at, attribute, problem: `${quoted(name)} is defined by ${base.enum('Name')}, not ${SI_NAMES[type]}.` };
  } else if (listed && Math.abs(size / listed.size - 1) > TOLERANCE_SHARE) {
    yield {
      at,
      attribute,
      problem: `${quoted(name)} is given as ${roundedText(size, 12)} in SI units, not ${roundedText(listed.size, 12)}.`,
    };
  }
}
