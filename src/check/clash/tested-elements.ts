import { hollowKindOf } from '../../model/hollow';
import { nearestAlong } from '../../model/nearest';
import { hostOf, isSpatial, STRUCTURE, wholeOf } from '../../model/structure';
import { parseQuery, type Query } from '../../query/parse-query';
import type { Entity } from '../../step/entity';

/** Like spaces and openings, these are drawn and are not built. */
const UNBUILT_CLASSES = [
  'IfcAnnotation',
  'IfcBuilding',
  'IfcBuildingStorey',
  'IfcGrid',
  'IfcLinearElement',
  'IfcPort',
  'IfcPositioningElement',
  'IfcStructuralActivity',
  'IfcStructuralItem',
  'IfcVirtualElement',
];

/** These take in built things too, so to name one is not to ask for the others. */
const GENERAL_CLASSES = [
  'IfcRoot',
  'IfcObjectDefinition',
  'IfcObject',
  'IfcProduct',
  'IfcElement',
  'IfcFeatureElement',
  'IfcSpatialElement',
  'IfcSpatialStructureElement',
].map((name) => name.toLowerCase());

function wordsOf(query: Query): string[] {
  if ('terms' in query) return query.terms.flatMap(wordsOf);
  return query.kind === 'word' ? [query.text.toLowerCase()] : [];
}

/** The matches of a query, without spaces, openings and the like whose very class it does not name. */
export function testedAmong(matches: readonly Entity[], where: string): Entity[] {
  const named = wordsOf(parseQuery(where)).filter((word) => !GENERAL_CLASSES.includes(word));
  const byClass = new Map<string, boolean>();
  const isTested = (element: Entity): boolean =>
    !(hollowKindOf(element) || UNBUILT_CLASSES.some((name) => element.is(name))) ||
    (element.definition?.lineage ?? []).some((name) => named.includes(name.toLowerCase()));
  return matches.filter((element) => {
    if (!byClass.has(element.className)) byClass.set(element.className, isTested(element));
    return byClass.get(element.className);
  });
}

/** Some exporters aggregate elements into a storey, which makes them no assembly. */
function assemblyOf(element: Entity): Entity | undefined {
  const whole = wholeOf(element);
  return whole?.is('IfcElement') && !isSpatial(whole) ? whole : undefined;
}

const outermostAssemblyOf = nearestAlong(assemblyOf, (whole) => !assemblyOf(whole), STRUCTURE);
const filledAssemblyOf = nearestAlong(assemblyOf, (whole) => hostOf(whole) !== undefined);

/** The ids that tell which other elements of its model an element is meant to overlap. */
export interface Kinship {
  /** Its outermost assembly, or itself. */
  assembly: number;
  /** The wall that it sits in. */
  host?: number;
  /** Itself, and the assembly that it is directly part of, as a layer is of its wall. */
  own: number[];
}

export function kinshipOf(element: Entity): Kinship {
  const filling = filledAssemblyOf(element);
  const assembly = (outermostAssemblyOf(element) ?? element).id;
  return {
    assembly,
    host: (hostOf(element) ?? (filling && hostOf(filling)))?.id,
    own: [element.id, assemblyOf(element)?.id ?? assembly, assembly],
  };
}

/** Whether two elements of one model are parts of one assembly, or a door or window and its own wall. */
export function belongTogether(a: Kinship, b: Kinship): boolean {
  const sitsIn = ({ host }: Kinship, { own }: Kinship): boolean => host !== undefined && own.includes(host);
  return a.assembly === b.assembly || sitsIn(a, b) || sitsIn(b, a);
}
