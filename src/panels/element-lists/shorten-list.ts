import { buildOutline } from '../../model/outline';
import type { StepFile } from '../../step/step-file';
import { candidateGroups, type CandidateGroup } from './candidate-groups';
import { nameElements, stableName } from './element-names';
import { hashNames } from './hashed-names';
import { applyStep, checksumOf, MOST_QUERIES, MOST_STEPS, rowNames, type ListStep, type ShortList } from './short-list';

/** Up to this many, elements are named one by one, so that a later export can say which of them are gone. */
const MOST_PLAIN_NAMES = 16;
/** A group's name is about as long as this many hashes. */
const LEAST_GAIN = 8;
/** Leaves two steps for hashes, and two for names. */
const MOST_GROUPS = MOST_STEPS - 4;
const SAMPLE_SIZE = 3;

interface Move extends CandidateGroup {
  adds: boolean;
  /** The rows that it puts right, less those that it puts wrong. */
  gain: number;
}

function bestMove(candidates: CandidateGroup[], wanted: Uint8Array, present: Uint8Array): Move | undefined {
  let best: Move | undefined;
  for (const candidate of candidates) {
    // By the state of the rows that would change: absent ones are added, present ones removed.
    const gains = [0, 0];
    for (const row of candidate.rows) gains[present[row]] += wanted[row] === present[row] ? -1 : 1;
    const gain = Math.max(...gains);
    if (gain > (best?.gain ?? LEAST_GAIN - 1)) best = { ...candidate, adds: gain === gains[0], gain };
  }
  return best;
}

/** Greedy set cover, in which a group may also be taken away. "All but these" is the whole model, less some. */
function groupSteps(file: StepFile, members: Set<number>, queries: string[]): ListStep[] {
  const wanted = Uint8Array.from(buildOutline(file).ids, (id) => Number(members.has(id)));
  const present = new Uint8Array(wanted.length);
  let candidates = candidateGroups(file, queries.slice(0, MOST_QUERIES), LEAST_GAIN);
  const steps: ListStep[] = [];
  while (steps.length < MOST_GROUPS) {
    const move = bestMove(candidates, wanted, present);
    if (!move) break;
    const { group, rows, adds } = move;
    for (const row of rows) present[row] = Number(adds);
    steps.push(adds ? group : { ...group, remove: true });
    if ('query' in group)
      candidates = candidates.filter((other) => !('query' in other.group && other.group.query === group.query));
  }
  return steps;
}

function sampleOf(file: StepFile, members: Set<number>): string {
  const { ids, classes, classOfRow } = buildOutline(file);
  const named = rowNames(file).flatMap((name, row) =>
    members.has(ids[row]) && !name.startsWith('#') ? [{ name, kind: classes[classOfRow[row]].kind }] : [],
  );
  // The models of one project often share the GlobalIds of their storeys.
  const elements = named.filter(({ kind }) => kind === 'element');
  const pool = elements.length > 0 ? elements : named;
  const spacing = Math.ceil(pool.length / SAMPLE_SIZE);
  return pool.flatMap(({ name }, position) => (position % spacing === 0 ? [name] : [])).join();
}

/** Names a set of elements in few characters. `queries` are those that may have chosen them. */
export function shortenList(file: StepFile, ids: Iterable<number>, queries: string[] = []): string | ShortList {
  const members = new Set(ids);
  const plain = nameElements(file, members);
  if (plain.length <= MOST_PLAIN_NAMES) return plain.join();

  const steps: ListStep[] = [];
  const present = new Set<number>();
  const take = (step: ListStep): void => {
    steps.push(step);
    applyStep(file, present, step);
  };
  const namesToChange = (remove: boolean): string[] => {
    const [having, lacking] = remove ? [present, members] : [members, present];
    return [...having].filter((id) => !lacking.has(id)).map((id) => stableName(file, id));
  };
  groupSteps(file, members, queries).forEach(take);
  for (const remove of [false, true]) {
    const guids = namesToChange(remove).filter((name) => !name.startsWith('#'));
    if (guids.length <= MOST_PLAIN_NAMES) continue;
    take({ ...hashNames(guids, buildOutline(file).ids.length), ...(remove && { remove }) });
  }
  // These also put right any element that shares a hash with another.
  for (const remove of [false, true]) {
    const names = namesToChange(remove);
    if (names.length > 0) take({ names: names.join(), ...(remove && { remove }) });
  }
  return { steps, sample: sampleOf(file, members), checksum: checksumOf(file, members) };
}
