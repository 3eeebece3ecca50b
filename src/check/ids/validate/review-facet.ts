import { FACET_SHAPES } from '../document/facet-shapes';
import type { NoteIssue } from '../document/issues';
import { isOneOf, RELATIONS, type Facet, type IdsSection } from '../document/model';
import { listed, quotedValue } from '../wording';
import { isXsdUri } from '../xsd-values';
import { reviewValue } from './review-value';

/** What can be said of a facet without an IFC schema. */
export function reviewFacet(facet: Facet, section: IdsSection, note: NoteIssue): void {
  const { kind, cardinality, relation, dataType, uri } = facet;
  const shape = FACET_SHAPES[kind];
  for (const parameter of shape.parameters) {
    const value = facet[parameter];
    if (value !== undefined) reviewValue(value, note);
    else if (shape.required.includes(parameter)) note('incomplete', `The ${kind} facet needs a ${parameter}.`);
  }
  if (relation !== undefined && !isOneOf(RELATIONS, relation)) {
    note('incomplete', `The relation ${quotedValue(relation)} must be ${listed(RELATIONS.map(quotedValue), 'or')}.`);
  }
  if (dataType !== undefined && !/^[A-Z]+$/.test(dataType)) {
    note('bad-field', `The data type ${quotedValue(dataType)} must be all upper-case letters, as in IFCLABEL.`);
  }
  if (kind === 'property' && facet.value !== undefined && dataType === undefined) {
    note('doubtful', 'A property with a value should have a data type.');
  }
  if (section === 'applicability') return;
  if (uri !== undefined && !isXsdUri(uri)) note('bad-field', `${quotedValue(uri)} is not a URI.`);
  if (cardinality !== undefined && !shape.cardinalities.includes(cardinality)) {
    note(
      'incomplete',
      `The cardinality of a ${kind} facet must be ${listed([...shape.cardinalities], 'or')}, not ${quotedValue(cardinality)}.`,
    );
  } else if (
    cardinality === 'optional' &&
    facet.value === undefined &&
    dataType === undefined &&
    kind !== 'classification'
  ) {
    note('doubtful', `An optional ${kind} with no value requires nothing.`);
  }
}
