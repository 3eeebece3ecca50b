import { propertySetsOf, type Property, type PropertySet } from '../../../model/properties';
import type { RangeValue } from '../../../model/read-property';
import type { Schema } from '../../../schema/schema';
import type { StepFile } from '../../../step/step-file';
import type { Facet } from '../document/model';
import { boundedEnds, valueTest } from '../match-value';
import { remember } from '../remember';
import { listed } from '../wording';
import { xsdDouble } from '../xsd-values';
import { absent, isObjectOrResource, type FacetTest } from './facet-test';
import { comparableOf, describeMeasure, isFilled, passes, type IdsMeasure } from './measure';

/** IDS does not reach complex properties, their children, or reference values. */
export function isCheckable(property: Property, file: StepFile): boolean {
  if (property.kind === 'complex' || property.kind === 'reference') return false;
  const mayBeChild = property.kind !== 'attribute' && property.name.includes('.');
  return !mayBeChild || file.entity(property.id)?.text('Name') === property.name;
}

/** Each value that a property holds. */
export function measuresOf({ value, dataType, unit, definingDataType, definingUnit }: Property): IdsMeasure[] {
  const own = (values: IdsMeasure['value'][]): IdsMeasure[] =>
    values.filter((item) => item !== null).map((item) => ({ value: item, dataType, unit }));
  if (value === null || typeof value !== 'object') return own([value]);
  if (Array.isArray(value)) return own(value);
  if (!('defining' in value)) return own([value.lower, value.upper, value.setPoint ?? null]);
  const defining = value.defining.map((item) => ({ value: item, dataType: definingDataType, unit: definingUnit }));
  return [...defining, ...own(value.defined)];
}

/** A range with a set point stands for its three values; one without, for all between its ends. */
function spans(property: Property, wanted: number | undefined): boolean {
  const { lower, upper, setPoint } = property.value as RangeValue;
  const [least, most] = [lower, upper].map((value) => comparableOf({ value, unit: property.unit }));
  if (wanted === undefined || setPoint !== undefined) return false;
  return typeof least === 'number' && typeof most === 'number' && least <= wanted && wanted <= most;
}

function propertyJudge({ dataType, value }: Facet, schema: Schema): (property: Property) => boolean {
  const isValue = valueTest(value);
  const ends = boundedEnds(value);
  const wantedNumber = typeof value === 'string' ? xsdDouble(value) : undefined;
  const fits = (measure: IdsMeasure): boolean => passes(measure, isValue, schema);
  return (property) => {
    const measures = measuresOf(property).filter(
      (measure) =>
        isFilled(measure, schema) && (dataType === undefined || measure.dataType?.toUpperCase() === dataType),
    );
    if (measures.length === 0 || value === undefined) return measures.length > 0;
    const range = property.kind === 'bounded' ? (property.value as RangeValue) : undefined;
    if (!ends.lower && !ends.upper)
      return measures.some(fits) || (range !== undefined && spans(property, wantedNumber));
    // An open end reaches past any bound on its side.
    const isOpen = range && ((ends.lower && range.lower === null) || (ends.upper && range.upper === null));
    return !isOpen && measures.every(fits);
  };
}

function describeProperty(property: Property, wantedType: string | undefined): string {
  const values = listed(measuresOf(property).map(describeMeasure), 'and');
  if (values === '') return `${property.set}.${property.name} has no value`;
  const dataType = property.dataType?.toUpperCase();
  const otherType = wantedType && dataType && dataType !== wantedType ? `, stored as ${dataType}` : '';
  return `${property.set}.${property.name} is ${values}${otherType}`;
}

export function propertyTest(facet: Facet, schema: Schema): FacetTest {
  const isSet = remember(valueTest(facet.propertySet));
  const isName = remember(valueTest(facet.baseName));
  const fits = propertyJudge(facet, schema);
  const asksForNameOnly = facet.value === undefined && facet.dataType === undefined;
  const describe = (properties: Property[]): string =>
    listed(
      properties.map((property) => describeProperty(property, facet.dataType)),
      'and',
    );
  return {
    concerns: isObjectOrResource,
    find(entity) {
      const sets = propertySetsOf(entity, isSet);
      if (sets.length === 0) return absent('no such property set');
      const named = sets.flatMap(({ properties }) => properties.filter(({ name }) => isName(name)));
      const checkable = named.filter((property) => isCheckable(property, entity.file));
      if (checkable.length < named.length && checkable.length === 0)
        return absent('a complex or reference property, which IDS cannot check');
      // Exporters split one set into several of its name, so sets are told apart by name.
      const lacks = ({ name }: PropertySet): boolean => !checkable.some(({ set }) => set === name);
      const lacking = sets.find(lacks);
      const wrong = checkable.filter((property) => !fits(property));
      return {
        // Only a property that is filled in and wrong can fail an optional facet.
        present: wrong.some((property) => measuresOf(property).length > 0),
        matches: !lacking && wrong.length === 0,
        violates: asksForNameOnly ? checkable.length > 0 : wrong.length < checkable.length,
        describe: () => {
          if (facet.cardinality === 'prohibited') return describe(checkable);
          return wrong.length > 0 ? describe(wrong) : `${lacking?.name} has no such property`;
        },
      };
    },
  };
}
