// Shows that the classes and attributes which the schema's rules name exist. Exits with 1 if one does not.
// An entity answers a misspelt name with "nothing", so such a rule would pass every file in silence.
// Each rule runs on random records of its class while the names that it asks for are traced.
// Usage: npx tsx scripts/resolve-rules.ts
import { entityRulesOf } from '../src/check/rules/catalogue';
import type { Rule } from '../src/check/rules/rule';
import { MAIN_SCHEMAS } from '../src/schema/choose-schema';
import { loadSchema } from '../src/schema/load-schema';
import type { Schema } from '../src/schema/schema';
import { Entity } from '../src/step/entity';
import { openRecords } from '../src/testing/files';
import { randomRecords } from '../src/testing/random-records';

const SEEDS = Array.from({ length: 24 }, (_, at) => at + 1);
const RECORDS_OF_A_CLASS = 10;

interface Trace {
  /** Each name that was asked for, and whether any object had it. */
  attributes: Map<string, boolean>;
  classes: Set<string>;
  /** The classes at the far end of the inverse attributes. Chance may never link the subclass that a rule reads. */
  relationships: Set<string>;
  outcomes: Set<boolean | undefined>;
}

let current: Trace | undefined;

function noteAttribute(name: string, exists: boolean): void {
  current?.attributes.set(name, exists || (current.attributes.get(name) ?? false));
}

/** Calls `note` before each call of a method of `Entity`. */
function trace(method: keyof Entity, note: (entity: Entity, name: string, other: string) => void): void {
  const original = Entity.prototype[method] as (...args: unknown[]) => unknown;
  Object.assign(Entity.prototype, {
    [method](this: Entity, name: string, other: string) {
      note(this, name, other);
      return original.call(this, name, other);
    },
  });
}

for (const method of ['get', 'ref', 'refIds'] as const) {
  trace(method, ({ definition }, name) => noteAttribute(name, definition?.attribute(name) !== undefined));
}
trace('inverse', ({ definition }, name) => {
  const inverse = definition?.inverses.find((one) => one.name === name);
  noteAttribute(name, inverse !== undefined);
  if (inverse) current?.relationships.add(inverse.entity);
});
trace('is', (_, className) => current?.classes.add(className));
trace('usedBy', ({ file }, className, attribute) => {
  current?.classes.add(className);
  noteAttribute(attribute, file.schema.entity(className)?.attribute(attribute) !== undefined);
});

async function traceRules(schema: Schema): Promise<Map<Rule, Trace>> {
  const traces = new Map<Rule, Trace>(
    entityRulesOf(schema).map((rule) => [
      rule,
      { attributes: new Map(), classes: new Set(), relationships: new Set(), outcomes: new Set() },
    ]),
  );
  for (const seed of SEEDS) {
    const file = await openRecords(randomRecords(schema, seed, RECORDS_OF_A_CLASS), schema.name);
    for (const [rule, own] of traces) {
      const subjects = file.ofClass(rule.owner);
      current = own;
      for (const subject of subjects) own.outcomes.add(rule.holds(subject));
      current = undefined;
    }
  }
  return traces;
}

for (const schemaName of MAIN_SCHEMAS) {
  const schema = await loadSchema(schemaName);
  const traces = await traceRules(schema);
  const faults = [...traces].flatMap(([rule, { attributes, classes, relationships }]) => {
    const linkable = schema.entities.filter((one) => [...relationships].some((name) => one.is(name)));
    const names = [
      ...[...attributes]
        .filter(([name, exists]) => !exists && !linkable.some((one) => one.attribute(name)))
        .map(([name]) => name),
      ...[...classes].filter((name) => schema.entity(name)?.name !== name),
    ];
    return names.length > 0 ? [`  ${rule.name}: ${names.join(', ')}`] : [];
  });
  const both = [...traces.values()].filter(({ outcomes }) => outcomes.has(true) && outcomes.has(false)).length;
  console.log(`${schema.name}: ${traces.size - faults.length} of ${traces.size} resolve; ${both} both held and broke`);
  for (const fault of faults) console.log(fault);
  if (faults.length > 0) process.exitCode = 1;
}
