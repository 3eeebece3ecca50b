import type { IssuePlace, NoteIssue } from '../document/issues';
import { IFC_VERSIONS, isOneOf, SECTIONS, type Facet, type Specification } from '../document/model';
import { classesNamed } from '../facets/class-names';
import { listed, quotedValue } from '../wording';
import { reviewFacet } from './review-facet';
import { reviewNames, type Vocabulary } from './review-names';

export type Standard = Omit<Vocabulary, 'classes'>;
export type NoteAt = (part: object, place: IssuePlace) => NoteIssue;

function reviewOccurs({ occurs, cardinality }: Specification, note: NoteIssue): void {
  if (!occurs) return;
  const { min = '1', max = '1' } = occurs;
  if (/^\+?\d+$/.test(min.trim()) && /^(\+?\d+|unbounded)$/.test(max.trim())) {
    note('doubtful', `minOccurs ${min} with maxOccurs ${max} has no meaning in IDS, and is taken as ${cardinality}.`);
  } else note('incomplete', 'minOccurs must be a whole number, and maxOccurs one or "unbounded".');
}

function reviewOutline(specification: Specification, note: NoteIssue): void {
  const { name, ifcVersions, applicability, requirements, cardinality } = specification;
  const versions = listed([...IFC_VERSIONS], 'or');
  const subject = name.trim() ? `The specification ${quotedValue(name)}` : 'The specification';
  if (!name.trim()) note('doubtful', `${subject} has no name.`);
  if (ifcVersions.length === 0) note('bad-field', `${subject} needs an ifcVersion: ${versions}.`);
  for (const version of ifcVersions) {
    if (!isOneOf(IFC_VERSIONS, version))
      note('bad-field', `The ifcVersion ${quotedValue(version)} must be ${versions}.`);
  }
  reviewOccurs(specification, note);
  if (applicability.length === 0)
    note('no-applicability', `${subject} has no applicability: it needs at least one facet there.`);
  if (applicability.filter(({ kind }) => kind === 'entity').length > 1) {
    note('incomplete', `${subject} can have only one entity facet in its applicability. List the classes in one.`);
  }
  if (cardinality === 'prohibited' && requirements.length > 0)
    note('contradiction', `${subject} is prohibited, so it cannot have requirements.`);
  if (cardinality === 'optional' && requirements.length === 0)
    note('doubtful', `${subject} is optional and has no requirements, so it cannot fail.`);
}

function reviewRequiredClass({ name }: Facet, vocabularies: Vocabulary[], note: NoteIssue): void {
  const pairs = vocabularies.map(({ schema, classes }) => [classesNamed(name, schema), classes]);
  const known = pairs.filter((pair) => pair.every((classes) => classes.length > 0));
  if (known.length > 0 && !known.some(([required, applicable]) => required.some((each) => applicable.includes(each)))) {
    note('contradiction', 'The required class is none of those that the specification applies to.');
  }
}

/** `standards` are those of the specification's versions. */
export function reviewSpecification(specification: Specification, standards: Standard[], noteAt: NoteAt): void {
  reviewOutline(specification, noteAt(specification, {}));
  const places = SECTIONS.flatMap((section) => specification[section].map((facet, at) => ({ facet, section, at })));
  const usable = places.filter(({ facet, section, at }) => {
    let isUsable = true;
    reviewFacet(facet, section, (code, ...rest) => {
      isUsable &&= code !== 'bad-pattern' && code !== 'incomplete';
      noteAt(facet, { section, facet: at })(code, ...rest);
    });
    return isUsable;
  });
  const entity = usable.find(({ facet, section }) => section === 'applicability' && facet.kind === 'entity')?.facet;
  const vocabularies = standards.map((standard) => ({
    ...standard,
    classes: entity ? classesNamed(entity.name, standard.schema) : standard.schema.entities,
  }));
  for (const { facet, section, at } of usable) {
    const note = noteAt(facet, { section, facet: at });
    reviewNames(facet, vocabularies, note);
    if (section === 'requirements' && facet.kind === 'entity') reviewRequiredClass(facet, vocabularies, note);
  }
}
