import { LintelError } from '../../../base/errors';
import { remember } from '../remember';
import { badPattern, parsePattern, type CharacterTest, type PatternNode } from './parse-pattern';

/** The pattern's size once its counted repeats are spelt out. It bounds the work for one character of text. */
const MAX_STEPS = 20_000;
/** How many states one text may visit. Only thousands of live states over thousands of characters come near it. */
const MAX_WORK = 10_000_000;
/** How many states the remembered positions may list between them. */
const MAX_REMEMBERED = 50_000;
const MAX_KEPT_PATTERNS = 200;

/** With a test, it takes one character and goes to `next[0]`. With none, it goes to all of `next` for free. */
interface State {
  test?: CharacterTest;
  next: number[];
}

/** All the states that some text leads to, and where each character has led from there. */
interface Position {
  states: number[];
  after: Map<string, Position>;
}

const ACCEPT = 0;

/** Thompson's construction, built backwards so that each state knows what follows it. */
function buildStates(pattern: PatternNode): { states: State[]; start: number } {
  const states: State[] = [{ next: [] }];
  const add = (state: State): number => states.push(state) - 1;
  let steps = 0;

  function build(node: PatternNode, next: number): number {
    if (++steps > MAX_STEPS)
      throw badPattern(`with its repeats spelt out it has more than ${MAX_STEPS} parts, which is the limit`);
    if (node.kind === 'character') return add({ test: node.test, next: [next] });
    if (node.kind === 'sequence') return node.parts.reduceRight((after, part) => build(part, after), next);
    if (node.kind !== 'repeat') return add({ next: node.parts.map((part) => build(part, next)) });
    let entry = next;
    if (node.max === Infinity) {
      entry = add({ next: [next] });
      states[entry].next.push(build(node.part, entry));
    } else {
      for (let spare = node.max - node.min; spare > 0; spare--) entry = add({ next: [build(node.part, entry), next] });
    }
    for (let count = 0; count < node.min; count++) entry = build(node.part, entry);
    return entry;
  }

  return { start: build(pattern, ACCEPT), states };
}

/** It follows every way through the pattern at once and never backtracks, so its time is linear in the text. */
function matcherOf(source: string): (text: string) => boolean {
  const { states, start } = buildStates(parsePattern(source));
  const positions = new Map<string, Position>();
  const visitedIn = new Uint32Array(states.length);
  let visit = 0;
  let remembered = 0;
  let work = 0;

  function positionOf(pending: number[]): Position {
    const reached: number[] = [];
    visit++;
    for (let state = pending.pop(); state !== undefined; state = pending.pop()) {
      if (visitedIn[state] === visit) continue;
      visitedIn[state] = visit;
      if (states[state].test || state === ACCEPT) reached.push(state);
      else for (const next of states[state].next) pending.push(next);
    }
    const key = reached.sort((a, b) => a - b).join();
    if (!positions.has(key)) {
      remembered += reached.length;
      positions.set(key, { states: reached, after: new Map() });
    }
    return positions.get(key)!;
  }

  function advance(from: Position, character: string): Position {
    work += from.states.length;
    if (work > MAX_WORK)
      throw badPattern(
        `The pattern ${source.slice(0, 60)} needs too much work for a text of the model. Lower its counts.`,
      );
    if (remembered > MAX_REMEMBERED) {
      for (const position of positions.values()) position.after.clear();
      first.after.clear();
      positions.clear();
      remembered = 0;
    }
    const passing = from.states.filter((state) => states[state].test?.(character));
    const to = positionOf(passing.map((state) => states[state].next[0]));
    from.after.set(character, to);
    return to;
  }

  const first = positionOf([start]);
  return (text) => {
    let position = first;
    work = 0;
    for (const character of text) {
      position = position.after.get(character) ?? advance(position, character);
      if (position.states.length === 0) return false;
    }
    return position.states[0] === ACCEPT;
  };
}

function stepsOf(node: PatternNode): number {
  if (node.kind === 'character') return 1;
  if (node.kind !== 'repeat') return node.parts.reduce((steps, part) => steps + stepsOf(part), 1);
  const copies = node.max === Infinity ? node.min + 1 : node.max;
  return 1 + copies * Math.min(stepsOf(node.part), MAX_STEPS);
}

/** How many parts compiling a pattern would build, without building them. It is 0 for one that cannot be read. */
export const patternSize = remember((source): number => {
  try {
    return Math.min(stepsOf(parsePattern(source)), MAX_STEPS);
  } catch (error) {
    if (error instanceof LintelError) return 0;
    throw error;
  }
});

/** A test of whole texts against an XSD pattern. Throws `bad-pattern`. */
export const compilePattern = remember(matcherOf, MAX_KEPT_PATTERNS);
