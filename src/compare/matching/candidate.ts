import { ORIGIN, type Vec3 } from '../../base/vector';
import { centreOf, joinBounds, type PolyhedronBounds } from '../../geometry/polyhedra/bounds';
import { guidOf } from '../../model/elements';
import { containerOf, isSpatial, partsOf, wholeOf } from '../../model/structure';
import type { Entity } from '../../step/entity';
import { classFamilyOf } from '../classes';
import { fingerprintOf } from '../facts/data-changes';
import { boundsOfBody, type DrawnBody } from '../../geometry/sameness/drawn-body';
import { originOf, type Version } from '../version';

/** An element that its GlobalId alone does not match, with what else it can be known by. */
export class MatchCandidate {
  readonly guid: string;
  readonly family: string;
  readonly name: string;
  readonly tag: string;
  readonly body: DrawnBody | undefined;
  /** Of its shape; failing that, of its parts; failing that, its origin. */
  readonly bounds: PolyhedronBounds;
  readonly centre: Vec3;
  /** Whether its place says which it is. Many things with no shape are all left at one origin. */
  readonly hasPlace: boolean;
  partner: MatchCandidate | undefined;
  /** Of an old one: all those, itself among them, that were paired in any order as nothing tells them apart. */
  twins: MatchCandidate[] | undefined;
  private knownFingerprint: string | undefined;

  constructor(
    readonly element: Entity,
    readonly isNew: boolean,
    { bodies }: Version,
  ) {
    this.guid = guidOf(element) ?? '';
    this.family = classFamilyOf(element);
    this.name = element.text('Name')?.trim() ?? '';
    this.tag = element.text('Tag')?.trim() ?? '';
    this.body = bodies.get(element.id);
    const drawn = this.body ? [this.body] : isSpatial(element) ? [] : bodiesOfParts(element, bodies);
    const origin = (drawn.length === 0 && originOf(element)) || ORIGIN;
    this.bounds = drawn.length > 0 ? joinBounds(drawn.map(boundsOfBody)) : [...origin, ...origin];
    this.centre = centreOf(this.bounds);
    this.hasPlace = drawn.length > 0 || isSpatial(element) || element.is('IfcPort');
  }

  /** Equal for elements that nothing but their shape and place could tell apart. */
  get fingerprint(): string {
    const around = (): string => [containerOf, wholeOf].map((find) => find(this.element)?.text('Name')).join('\n');
    return (this.knownFingerprint ??= around() + fingerprintOf(this.element));
  }
}

function bodiesOfParts(whole: Entity, bodies: Version['bodies']): DrawnBody[] {
  const members = new Map([[whole.id, whole]]);
  for (const member of members.values()) for (const part of partsOf(member)) members.set(part.id, part);
  return [...members.keys()].map((id) => bodies.get(id)).filter((body) => body !== undefined);
}

export function pair(a: MatchCandidate, b: MatchCandidate): void {
  a.partner = b;
  b.partner = a;
}

/** The unmatched candidates of each version. */
export function candidateSidesOf(candidates: MatchCandidate[]): [olds: MatchCandidate[], news: MatchCandidate[]] {
  const open = candidates.filter(({ partner }) => !partner);
  return [open.filter(({ isNew }) => !isNew), open.filter(({ isNew }) => isNew)];
}

export function hasBothSides(candidates: MatchCandidate[]): boolean {
  return [true, false].every((side) => candidates.some(({ isNew, partner }) => isNew === side && !partner));
}

/** Candidates with the same key, where any are left to match with each other. */
export function groupsBy(
  candidates: MatchCandidate[],
  keyOf: (candidate: MatchCandidate) => string | undefined,
): MatchCandidate[][] {
  const groups = new Map<string, MatchCandidate[]>();
  for (const candidate of candidates) {
    const key = keyOf(candidate);
    if (key !== undefined && !groups.get(key)?.push(candidate)) groups.set(key, [candidate]);
  }
  return [...groups.values()].filter(hasBothSides);
}
