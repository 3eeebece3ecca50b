import { countWithin, each, only } from '../link-conditions';
import { equal } from '../logic';
import { isAny } from '../reading';
import type { RuleTable } from '../rule';
import { given, userDefinedIn } from '../value-conditions';

const NESTED = 'A process may be broken down only by nesting (IfcRelNests).';
const MOVABLES = ['IfcActor', 'IfcEquipmentElement', 'IfcFurnishingElement'];

export const PROCESS_RULES: RuleTable = {
  'IfcTask IfcProcedure': {
    'WR1@2x3': only('Decomposes', ['IfcRelNests'], NESTED),
    'WR2@2x3': only('IsDecomposedBy', ['IfcRelNests'], NESTED),
    'WR3/HasName': given('Name'),
  },
  IfcProcedure: { 'WR4@2x3': userDefinedIn('UserDefinedProcedureType', 'ProcedureType') },
  IfcEvent: { CorrectTypeAssigned: userDefinedIn('UserDefinedEventTriggerType', 'EventTriggerType') },
  IfcEventType: { CorrectEventTriggerType: userDefinedIn('UserDefinedEventTriggerType', 'EventTriggerType') },
  IfcMove: {
    WR1: countWithin('OperatesOn', [1, Infinity], 'A move must operate on something.'),
    WR2: {
      message: 'A move must take along an actor, equipment or furniture.',
      attribute: 'OperatesOn',
      holds: (move) =>
        move
          .inverse('OperatesOn')
          .some((relation) => relation.refs('RelatedObjects').some((one) => isAny(one, MOVABLES))),
    },
    WR3: given('Name'),
  },
  IfcWorkControl: { 'WR1@2x3': userDefinedIn('UserDefinedControlType', 'WorkControlType') },
  IfcConditionCriterion: { WR1: given('Name') },
  IfcTimeSeriesSchedule: { WR41: userDefinedIn('ObjectType', 'TimeSeriesScheduleType') },
  IfcServiceLifeFactor: {
    WR31: {
      message: 'A USERDEFINED factor must say what it is.',
      attribute: 'PredefinedType',
      // The published rule looks for an ObjectType, which this class does not have.
      holds: (factor) => factor.enum('PredefinedType') !== 'USERDEFINED' || factor.text('Name') !== undefined,
    },
  },
  'IfcConstructionMaterialResource IfcConstructionProductResource': {
    'WR1@2x3': countWithin('ResourceOf', [0, 1], 'The resource may have only one assignment.'),
    'WR2@2x3': each('ResourceOf', 'The RelatedObjectsType of its assignment must be PRODUCT.', (relation) =>
      equal(relation.enum('RelatedObjectsType'), 'PRODUCT'),
    ),
  },
};
