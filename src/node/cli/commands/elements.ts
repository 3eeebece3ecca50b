import { once } from 'node:events';
import type { Command } from 'commander';
import { idsOf, selectElements } from '../../../api/elements';
import { readingWarnings } from '../../../api/info';
import type { GeometrySummary } from '../../../geometry/mesh-batch';
import { describeElement } from '../../../model/describe-element';
import { guidOf } from '../../../model/elements';
import { storeyOf } from '../../../model/structure';
import type { Entity } from '../../../step/entity';
import type { Warning } from '../../../base/errors';
import { openModelAt, withModelOptions, type ModelFlags } from '../model-command';
import { printableLines } from '../../../base/printable';
import { columns, warningLines } from '../output';

interface Options extends ModelFlags {
  where?: string;
  geometry?: boolean;
}

type Summaries = Map<number, GeometrySummary> | undefined;

/** Element by element, since a large model's JSON is longer than a string can be. */
async function printJson(elements: Entity[], summaries: Summaries, warnings: Warning[]): Promise<void> {
  process.stdout.write(`{"warnings":${JSON.stringify(warnings)},"elements":[`);
  for (const [position, element] of elements.entries()) {
    const geometry = summaries && (summaries.get(element.id) ?? null);
    const text = (position > 0 ? ',\n' : '\n') + JSON.stringify({ ...describeElement(element), geometry });
    if (!process.stdout.write(text)) await once(process.stdout, 'drain');
  }
  process.stdout.write('\n]}\n');
}

function printTable(elements: Entity[], summaries: Summaries, warnings: Warning[]): void {
  const measures = (summary?: GeometrySummary): string[] =>
    summary
      ? [summary.closed ? summary.volume.toFixed(3) : '', summary.area.toFixed(2), String(summary.triangles)]
      : [];
  const head = ['GlobalId', 'Class', 'Name', 'Storey', ...(summaries ? ['Volume m³', 'Area m²', 'Triangles'] : [])];
  const rows = elements.map((element) => [
    guidOf(element) ?? `#${element.id}`,
    element.className,
    element.text('Name') ?? '',
    storeyOf(element)?.text('Name') ?? '',
    ...measures(summaries?.get(element.id)),
  ]);
  const count = `${elements.length} ${elements.length === 1 ? 'element' : 'elements'}`;
  const open = [...(summaries?.values() ?? [])].filter(({ closed }) => !closed).length;
  const note = open > 0 ? `; no volume for ${open} whose shape encloses nothing` : '';
  console.log(
    printableLines([...(rows.length > 0 ? columns([head, ...rows]) : []), count + note, ...warningLines(warnings)]),
  );
}

async function listElements(path: string, options: Options): Promise<void> {
  const model = await openModelAt(path, options);
  const selected = selectElements([model], options.where);
  const [match] = selected.matches;
  const measured = options.geometry
    ? await (await import('../../../api/measure')).measureShapes(model, idsOf(match))
    : undefined;
  const warnings = [...readingWarnings([model]), ...selected.warnings, ...(measured?.warnings ?? [])];
  if (options.json) await printJson(match.elements, measured?.summaries, warnings);
  else printTable(match.elements, measured?.summaries, warnings);
}

export function register(program: Command): void {
  withModelOptions(program.command('elements'))
    .description('list the elements of a model; with --json, their properties and classifications too')
    .argument('<file>', 'an IFC model')
    .option('--where <query>', 'only those that match, such as "IfcWall IsExternal=true"')
    .option('--geometry', 'mesh them and add bounds, volume, area and colours')
    .action(listElements);
}
