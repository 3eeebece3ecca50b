import type { Entity } from '../../../step/entity';
import { listOf } from '../../wording';
import { equal, not } from '../logic';
import { firstItemOf, numberOf, itemCountOf } from '../reading';
import type { RuleTable } from '../rule';
import { userDefinedIn } from '../value-conditions';

/** Exponents of length, mass, time, current, temperature, amount and luminous intensity, and what has them. */
const DIMENSIONS: [exponents: number[], unitTypes: string[], siNames: string[]][] = [
  [
    [0, 0, 0, 0, 0, 0, 0],
    ['PLANEANGLE', 'SOLIDANGLE'],
    ['RADIAN', 'STERADIAN'],
  ],
  [[1, 0, 0, 0, 0, 0, 0], ['LENGTH'], ['METRE']],
  [[2, 0, 0, 0, 0, 0, 0], ['AREA'], ['SQUARE_METRE']],
  [[3, 0, 0, 0, 0, 0, 0], ['VOLUME'], ['CUBIC_METRE']],
  [[0, 1, 0, 0, 0, 0, 0], ['MASS'], ['GRAM']],
  [[0, 0, 1, 0, 0, 0, 0], ['TIME'], ['SECOND']],
  [[0, 0, 0, 1, 0, 0, 0], ['ELECTRICCURRENT'], ['AMPERE']],
  [[0, 0, 0, 0, 1, 0, 0], ['THERMODYNAMICTEMPERATURE'], ['KELVIN', 'DEGREE_CELSIUS']],
  [[0, 0, 0, 0, 0, 1, 0], ['AMOUNTOFSUBSTANCE'], ['MOLE']],
  [
    [0, 0, 0, 0, 0, 0, 1],
    ['LUMINOUSINTENSITY', 'LUMINOUSFLUX'],
    ['CANDELA', 'LUMEN'],
  ],
  [[-2, 0, 0, 0, 0, 0, 1], ['ILLUMINANCE'], ['LUX']],
  [
    [0, 0, -1, 0, 0, 0, 0],
    ['FREQUENCY', 'RADIOACTIVITY'],
    ['HERTZ', 'BECQUEREL'],
  ],
  [[1, 1, -2, 0, 0, 0, 0], ['FORCE'], ['NEWTON']],
  [[-1, 1, -2, 0, 0, 0, 0], ['PRESSURE'], ['PASCAL']],
  [[2, 1, -2, 0, 0, 0, 0], ['ENERGY'], ['JOULE']],
  [[2, 1, -3, 0, 0, 0, 0], ['POWER'], ['WATT']],
  [
    [2, 0, -2, 0, 0, 0, 0],
    ['ABSORBEDDOSE', 'DOSEEQUIVALENT'],
    ['GRAY', 'SIEVERT'],
  ],
  [[0, 0, 1, 1, 0, 0, 0], ['ELECTRICCHARGE'], ['COULOMB']],
  [[2, 1, -3, -1, 0, 0, 0], ['ELECTRICVOLTAGE'], ['VOLT']],
  // IFC2X3 prints two other sets of exponents for capacitance, which refuse the farad itself.
  [[-2, -1, 4, 2, 0, 0, 0], ['ELECTRICCAPACITANCE'], ['FARAD']],
  [[2, 1, -3, -2, 0, 0, 0], ['ELECTRICRESISTANCE'], ['OHM']],
  [[-2, -1, 3, 2, 0, 0, 0], ['ELECTRICCONDUCTANCE'], ['SIEMENS']],
  [[2, 1, -2, -1, 0, 0, 0], ['MAGNETICFLUX'], ['WEBER']],
  [[0, 1, -2, -1, 0, 0, 0], ['MAGNETICFLUXDENSITY'], ['TESLA']],
  [[2, 1, -2, -2, 0, 0, 0], ['INDUCTANCE'], ['HENRY']],
];

function neededExponents(unit: Entity): string | undefined {
  const unitType = unit.enum('UnitType')?.replace(/UNIT$/, '') ?? '';
  return DIMENSIONS.find(([, unitTypes]) => unitTypes.includes(unitType))?.[0].join();
}

function exponentsOf(unit: Entity): string | undefined {
  if (unit.is('IfcSIUnit'))
    return DIMENSIONS.find(([, , names]) => names.includes(unit.enum('Name') ?? ''))?.[0].join();
  const exponents = unit.ref('Dimensions')?.values;
  return exponents?.every((exponent) => typeof exponent === 'number') ? exponents.join() : undefined;
}

function repeatedKinds(assignment: Entity): string[] {
  const kinds = assignment
    .refs('Units')
    .map((unit) => (unit.is('IfcMonetaryUnit') ? 'currency' : unit.enum('UnitType')));
  const seen = new Set<string>();
  const named = kinds.filter((kind) => kind !== undefined).filter((kind) => kind !== 'USERDEFINED');
  return [...new Set(named.filter((kind) => seen.size === seen.add(kind).size))];
}

export const UNIT_RULES: RuleTable = {
  IfcNamedUnit: {
    WR1: {
      message: 'The dimensions of the unit must be those of its UnitType.',
      attribute: 'UnitType',
      holds: (unit) => equal(exponentsOf(unit), neededExponents(unit)),
      found: (unit) =>
        `${unit.enum('UnitType')} needs the exponents (${neededExponents(unit)}), not (${exponentsOf(unit)}).`,
    },
  },
  IfcDerivedUnit: {
    WR1: {
      message: 'A derived unit must differ from its base: it needs several elements, or an exponent other than 1.',
      attribute: 'Elements',
      holds: (unit) =>
        itemCountOf(unit, 'Elements') !== 0 &&
        (itemCountOf(unit, 'Elements') > 1 || not(equal(numberOf(firstItemOf(unit, 'Elements'), 'Exponent'), 1))),
    },
    WR2: userDefinedIn('UserDefinedType', 'UnitType'),
  },
  IfcUnitAssignment: {
    WR01: {
      message: 'A project may have only one unit of each kind.',
      attribute: 'Units',
      holds: (assignment) => repeatedKinds(assignment).length === 0,
      found: (assignment) => `Repeated: ${listOf(repeatedKinds(assignment), 'and')}.`,
    },
  },
};
