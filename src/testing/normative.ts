import { checkNormative } from '../check/normative/check-normative';
import type { Fault } from '../check/findings';
import { loadSchema, type SchemaName } from '../schema/load-schema';
import type { StepFile } from '../step/step-file';
import { openRecords } from './files';

/**
 * Opens records that give only the attributes that matter, by name: `#1=IfcWall(Name='A'; Tag='7')`, one a line.
 * A GlobalId is made up if there is none.
 */
export async function openNamedRecords(text: string, schemaName: SchemaName = 'IFC4X3_ADD2'): Promise<StepFile> {
  const schema = await loadSchema(schemaName);
  const records = [...text.matchAll(/#(\d+)=(\w+)\((.*)\)/g)].map(([, id, className, list]) => {
    const definition = schema.entity(className)!;
    const pairs = list ? list.split('; ') : [];
    const given = new Map(pairs.map((pair) => pair.split('=') as [string, string]));
    for (const name of given.keys()) if (!definition.attribute(name)) throw new Error(`${className} has no ${name}.`);
    if (!given.has('GlobalId')) given.set('GlobalId', `'${id.padStart(22, '0')}'`);
    const values = definition.attributes.map(({ name }) => given.get(name) ?? '$');
    return `#${id}=${className.toUpperCase()}(${values.join(',')});`;
  });
  return openRecords(records.join('\n'), schemaName);
}

export async function normativeOutcome(file: StepFile, code: string): Promise<{ status: string; faults: Fault[] }> {
  const faults: Fault[] = [];
  const { checks } = await checkNormative(file, (fault) => void (fault.rule === code && faults.push(fault)));
  return { status: checks.find(({ rule }) => rule === code)!.status, faults };
}

/** A change to sound records, and what the rule must then say. */
export type Spoiling = [from: string, to: string, message: RegExp];

/** A rule, records that keep it, and changes that each break it. */
export type RuleCase = [code: string, records: string, spoilings: Spoiling[], schema?: SchemaName];
