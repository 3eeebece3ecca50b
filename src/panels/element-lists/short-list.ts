import { buildOutline } from '../../model/outline';
import { findElements } from '../../query/run-query';
import { perFile } from '../../step/per-file';
import type { StepFile } from '../../step/step-file';
import { findNamed, stableName, withContentsName } from './element-names';
import { hashOfName, hashTest, type HashedNames } from './hashed-names';

/** The elements of exactly one class, or of any, that stand under one element, or anywhere. */
export interface ListBranch {
  under?: string;
  class?: string;
}

export interface Matching {
  query: string;
  /** With all that stands under each match. */
  contents?: true;
}

export type ElementGroup = ListBranch | Matching | HashedNames | { names: string };
export type ListStep = ElementGroup & { remove?: true };

/** A large set of one model's elements, as links hold it. What is released here must never change its meaning. */
export interface ShortList {
  /** Starting from nothing, each adds a group or removes one. */
  steps: ListStep[];
  /** A few members, by which the model is known under another file name. */
  sample: string;
  /** Of the members' names. It shows when a class or a query takes in other elements than it did. */
  checksum: number;
}

export const MOST_QUERIES = 4;
export const MOST_STEPS = 24;

/** The name of each row of the outline. */
export const rowNames = perFile((file) => Array.from(buildOutline(file).ids, (id) => stableName(file, id)));

export function checksumOf(file: StepFile, ids: Iterable<number>): number {
  let checksum = 0;
  for (const id of ids) checksum ^= hashOfName(stableName(file, id));
  return checksum >>> 0;
}

function branchMembers(file: StepFile, branch: ListBranch): number[] {
  const { under, class: className } = branch;
  const ids = under === undefined ? [...buildOutline(file).ids] : findNamed(file, [withContentsName(under)]).ids;
  return className === undefined ? ids : ids.filter((id) => file.entity(id)!.className === className);
}

function matchingMembers(file: StepFile, { query, contents }: Matching): number[] {
  const matches = findElements(file, query).map(({ id }) => id);
  const names = matches.map((id) => withContentsName(`#${id}`));
  return contents ? findNamed(file, names).ids : matches;
}

export function membersOfGroup(file: StepFile, group: ElementGroup): number[] {
  if ('names' in group) return findNamed(file, group.names.split(',')).ids;
  if ('query' in group) return matchingMembers(file, group);
  if (!('hashes' in group)) return branchMembers(file, group);
  const isMember = hashTest(group);
  const names = rowNames(file);
  return [...buildOutline(file).ids].filter((_, row) => !names[row].startsWith('#') && isMember(names[row]));
}

export function applyStep(file: StepFile, members: Set<number>, step: ListStep): void {
  for (const id of membersOfGroup(file, step)) {
    if (step.remove) members.delete(id);
    else members.add(id);
  }
}

/** The elements that a list stands for in this file, and whether they are the very ones that it was made from. */
export function expandList(file: StepFile, { steps, checksum }: ShortList): { ids: number[]; isExact: boolean } {
  const members = new Set<number>();
  for (const step of steps) applyStep(file, members, step);
  return { ids: [...members], isExact: checksumOf(file, members) === checksum };
}

const FIELD_TYPES: Record<string, string | undefined> = {
  under: 'string',
  class: 'string',
  query: 'string',
  contents: 'boolean',
  modulus: 'number',
  hashes: 'string',
  names: 'string',
  remove: 'boolean',
};

function isStep(step: unknown): step is ListStep {
  if (typeof step !== 'object' || step === null || Array.isArray(step)) return false;
  const hasKnownFields = Object.entries(step).every(([field, value]) => FIELD_TYPES[field] === typeof value);
  return hasKnownFields && 'hashes' in step === 'modulus' in step;
}

/** Checks what came from a link, and that it asks for no more work than a list of ours. */
export function isShortList(value: unknown): value is ShortList {
  const { steps, sample, checksum } = (value ?? {}) as Record<string, unknown>;
  if (!Array.isArray(steps) || typeof sample !== 'string' || typeof checksum !== 'number') return false;
  if (steps.length > MOST_STEPS || !steps.every(isStep)) return false;
  return steps.filter((step) => 'query' in step).length <= MOST_QUERIES;
}
