import type { Entity } from '../../../step/entity';
import { quoted } from '../../wording';
import { each, namedApart, notItself, unitOfKind } from '../link-conditions';
import { equal } from '../logic';
import { firstItemOf, hasValue, itemCountOf, valueKey } from '../reading';
import type { Condition, RuleTable } from '../rule';
import { given, notNegative, ofOneType, sameLength, within } from '../value-conditions';

function strayValue(property: Entity): string | undefined {
  const enumeration = property.ref('EnumerationReference');
  if (!enumeration || !hasValue(enumeration, 'EnumerationValues')) return undefined;
  const allowed = new Set(enumeration.list('EnumerationValues').map(valueKey));
  return property
    .list('EnumerationValues')
    .map(valueKey)
    .find((value) => !allowed.has(value));
}

const quantity = (value: string, unitType: string): Record<string, Condition> => ({
  WR21: unitOfKind('Unit', unitType),
  WR22: notNegative(value),
});

const EVEN_ROWS = each('Rows', 'All rows must have as many cells as the first.', (row, table) =>
  equal(itemCountOf(row, 'RowCells'), itemCountOf(firstItemOf(table, 'Rows'), 'RowCells')),
);

export const PROPERTY_RULES: RuleTable = {
  IfcPropertySet: {
    'WR31/ExistsName': given('Name'),
    'WR32/UniquePropertyNames': namedApart('properties', 'HasProperties'),
  },
  IfcComplexProperty: { WR21: notItself('HasProperties'), WR22: namedApart('properties', 'HasProperties') },
  IfcPropertySetTemplate: { ExistsName: given('Name') },
  'IfcPropertySetTemplate IfcComplexPropertyTemplate': {
    UniquePropertyNames: namedApart('property templates', 'HasPropertyTemplates'),
  },
  IfcComplexPropertyTemplate: { NoSelfReference: notItself('HasPropertyTemplates') },
  IfcPropertyBoundedValue: {
    'WR21/SameUnitUpperLower': ofOneType('UpperBoundValue', 'LowerBoundValue'),
    'WR22@2x3': given('UpperBoundValue', 'LowerBoundValue'),
    'SameUnitUpperSet@4+': ofOneType('SetPointValue', 'UpperBoundValue'),
    'SameUnitLowerSet@4+': ofOneType('SetPointValue', 'LowerBoundValue'),
  },
  IfcPropertyEnumeration: { WR01: ofOneType('EnumerationValues') },
  IfcPropertyEnumeratedValue: {
    'WR1/WR21': {
      message: 'Each value must be one of those in its EnumerationReference.',
      attribute: 'EnumerationValues',
      holds: (property) => strayValue(property) === undefined,
      found: (property) => `${quoted(strayValue(property)!.replace(/^"|"$/g, ''))} is not.`,
    },
  },
  IfcPropertyListValue: { WR31: ofOneType('ListValues') },
  IfcPropertyTableValue: {
    'WR1/WR21': sameLength('DefinedValues', 'DefiningValues'),
    'WR2/WR22': ofOneType('DefiningValues'),
    'WR3/WR23': ofOneType('DefinedValues'),
  },
  IfcPropertyDependencyRelationship: { 'WR1/NoSelfReference': notItself('DependantProperty', 'DependingProperty') },
  IfcTable: {
    WR1: EVEN_ROWS,
    'WR2@2x3': EVEN_ROWS,
    'WR3/WR2': {
      message: 'A table may have only one heading row.',
      attribute: 'Rows',
      holds: (table) => table.refs('Rows').filter((row) => row.boolean('IsHeading')).length <= 1,
    },
  },

  IfcElementQuantity: { 'UniqueQuantityNames@4+': namedApart('quantities', 'Quantities') },
  IfcPhysicalComplexQuantity: {
    'WR21/NoSelfReference': notItself('HasQuantities'),
    'UniqueQuantityNames@4+': namedApart('quantities', 'HasQuantities'),
  },
  IfcQuantityLength: quantity('LengthValue', 'LENGTHUNIT'),
  IfcQuantityArea: quantity('AreaValue', 'AREAUNIT'),
  IfcQuantityVolume: quantity('VolumeValue', 'VOLUMEUNIT'),
  IfcQuantityWeight: quantity('WeightValue', 'MASSUNIT'),
  IfcQuantityTime: quantity('TimeValue', 'TIMEUNIT'),
  IfcQuantityCount: { WR21: notNegative('CountValue') },

  'IfcMaterialLayer IfcMaterialProfile': { 'NormalizedPriority@4+': within('Priority', 0, 100) },
  IfcMechanicalMaterialProperties: { WR21: notNegative('YoungModulus'), WR22: notNegative('ShearModulus') },
  IfcMechanicalSteelMaterialProperties: {
    WR31: notNegative('YieldStress'),
    WR32: notNegative('UltimateStress'),
    WR33: notNegative('HardeningModule'),
    WR34: notNegative('ProportionalStress'),
  },
};
