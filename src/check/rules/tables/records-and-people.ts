import type { Entity } from '../../../step/entity';
import { notItself } from '../link-conditions';
import { and, atMost, type Logical } from '../logic';
import { hasValue } from '../reading';
import type { Condition, RuleTable } from '../rule';
import { given, givenWith, numbers, userDefinedIn } from '../value-conditions';

const POSTAL_PARTS = ['InternalLocation', 'AddressLines', 'PostalBox', 'PostalCode', 'Town', 'Region', 'Country'];
const TELECOM_PARTS = [
  'TelephoneNumbers',
  'FacsimileNumbers',
  'PagerNumber',
  'ElectronicMailAddresses',
  'WWWHomePageURL',
];

function isCalendarDate(day: number, month: number, year: number): Logical {
  const isLeap = year % 4 === 0 && (year % 100 !== 0 || year % 400 === 0);
  const days = month === 2 ? (isLeap || Number.isNaN(year) ? 29 : 28) : [4, 6, 9, 11].includes(month) ? 30 : 31;
  return and(atMost(1, day), atMost(day, days));
}

const namedOrInDocument = (isInDocument: (reference: Entity) => boolean): Condition => ({
  message: 'A reference must have a Name or belong to a document, but not both.',
  attribute: 'Name',
  holds: (reference) => hasValue(reference, 'Name') !== isInDocument(reference),
});

export const RECORD_AND_PEOPLE_RULES: RuleTable = {
  IfcPerson: {
    'WR1@2x3': given('FamilyName', 'GivenName'),
    'IdentifiablePerson@4+': given('Identification', 'FamilyName', 'GivenName'),
    'ValidSetOfNames@4+': givenWith('MiddleNames', 'FamilyName', 'GivenName'),
  },
  IfcActorRole: { WR1: userDefinedIn('UserDefinedRole', 'Role') },
  IfcAddress: { WR1: userDefinedIn('UserDefinedPurpose', 'Purpose') },
  IfcPostalAddress: { WR1: given(...POSTAL_PARTS) },
  IfcTelecomAddress: {
    'WR1@2x3': given(...TELECOM_PARTS),
    'MinimumDataProvided@4+': given(...TELECOM_PARTS, 'MessagingIDs'),
  },
  IfcOccupant: { WR31: userDefinedIn('ObjectType', 'PredefinedType') },
  IfcOwnerHistory: {
    'CorrectChangeAction@4+': {
      message: 'A ChangeAction other than NOCHANGE or NOTDEFINED needs a LastModifiedDate.',
      attribute: 'LastModifiedDate',
      holds: (history) =>
        hasValue(history, 'LastModifiedDate') ||
        ['NOCHANGE', 'NOTDEFINED', undefined].includes(history.enum('ChangeAction')),
    },
  },
  IfcApproval: { 'HasIdentifierOrName@4+': given('Identifier', 'Name') },
  IfcExternalReference: {
    'WR1@2x3': given('ItemReference', 'Location', 'Name'),
    'WR1@4+': given('Identification', 'Location', 'Name'),
  },
  IfcDocumentReference: {
    'WR1@2x3': namedOrInDocument((reference) => reference.inverse('ReferenceToDocument').length > 0),
    'WR1@4+': namedOrInDocument((reference) => hasValue(reference, 'ReferencedDocument')),
  },
  IfcDocumentElectronicFormat: { WR1: given('FileExtension', 'MimeContentType') },
  IfcConstraint: { WR11: userDefinedIn('UserDefinedGrade', 'ConstraintGrade') },
  IfcObjective: { WR21: userDefinedIn('UserDefinedQualifier', 'ObjectiveQualifier') },
  'IfcConstraintRelationship IfcConstraintAggregationRelationship': {
    WR11: notItself('RelatedConstraints', 'RelatingConstraint'),
  },
  IfcAppliedValue: {
    'WR1@2x3': {
      message: 'A value must be given, or be computed from components.',
      attribute: 'AppliedValue',
      // As published, the rule is met even by an empty set of components, so lacking both leaves it open.
      holds: (value) => hasValue(value, 'AppliedValue') || value.inverse('ValueOfComponents').length > 0 || undefined,
    },
  },
  IfcEnvironmentalImpactValue: { WR1: userDefinedIn('UserDefinedCategory', 'Category') },
  IfcCalendarDate: {
    WR21: numbers(['DayComponent', 'MonthComponent', 'YearComponent'], 'The month must have that day.', isCalendarDate),
  },
  IfcLocalTime: { WR21: givenWith('SecondComponent', 'MinuteComponent') },
};
