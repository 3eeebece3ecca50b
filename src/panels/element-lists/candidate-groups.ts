import { LintelError } from '../../base/errors';
import { buildOutline } from '../../model/outline';
import type { StepFile } from '../../step/step-file';
import { membersOfGroup, rowNames, type ListBranch, type Matching } from './short-list';

export interface CandidateGroup {
  group: ListBranch | Matching;
  /** Of the outline. */
  rows: number[];
}

/** All the rows from `start` to `end`, and those of each class among them. */
function branchesIn(file: StepFile, start: number, end: number, under?: string): CandidateGroup[] {
  const { classes, classOfRow } = buildOutline(file);
  const all: number[] = [];
  const byClass = new Map<number, number[]>();
  for (let row = start; row < end; row++) {
    all.push(row);
    if (!byClass.has(classOfRow[row])) byClass.set(classOfRow[row], []);
    byClass.get(classOfRow[row])!.push(row);
  }
  const place = under === undefined ? {} : { under };
  const ofClasses = [...byClass].map(([at, rows]) => ({ group: { ...place, class: classes[at].name }, rows }));
  return [{ group: place, rows: all }, ...ofClasses];
}

/** A chain of parts within parts would otherwise list each row once for each link of it. */
const DEEPEST_BRANCH = 8;

function branchesOf(file: StepFile, leastSize: number): CandidateGroup[] {
  const { ids, ends, parents } = buildOutline(file);
  const names = rowNames(file);
  const depths = new Uint32Array(ids.length);
  const branches = branchesIn(file, 0, ids.length);
  for (let row = 0; row < ids.length; row++) {
    if (parents[row] >= 0) depths[row] = depths[parents[row]] + 1;
    if (ends[row] - row >= leastSize && depths[row] <= DEEPEST_BRANCH)
      branches.push(...branchesIn(file, row, ends[row], names[row]));
  }
  return branches;
}

function matchesOf(file: StepFile, query: string, rowOf: Map<number, number>): CandidateGroup[] {
  try {
    return [{ query }, { query, contents: true as const }].map((group) => ({
      group,
      rows: membersOfGroup(file, group).flatMap((id) => rowOf.get(id) ?? []),
    }));
  } catch (error) {
    // Find also takes words that are no query.
    if (error instanceof LintelError) return [];
    throw error;
  }
}

/** The groups that a link can name, of at least a size. Those with shorter names come first. */
export function candidateGroups(file: StepFile, queries: string[], leastSize: number): CandidateGroup[] {
  const rowOf = new Map(Array.from(buildOutline(file).ids, (id, row) => [id, row]));
  const groups = [...branchesOf(file, leastSize), ...queries.flatMap((query) => matchesOf(file, query, rowOf))];
  return groups.filter(({ rows }) => rows.length >= leastSize);
}
