import { once } from 'node:events';
import type { Command } from 'commander';
import type { GeometrySummary } from '../../../geometry/mesh-batch';
import type { ModelSummary } from '../../../geometry/summaries';
import { describeElement } from '../../../model/describe-element';
import { guidOf } from '../../../model/elements';
import { warningsOf } from '../../../model/file-info';
import { storeyOf } from '../../../model/structure';
import { findElements } from '../../../query/run-query';
import type { Entity } from '../../../step/entity';
import type { Warning } from '../../../base/errors';
import type { StepFile } from '../../../step/step-file';
import { openModelAt, withModelOptions, type ModelFlags } from '../model-command';
import { columns, printable, warningLines } from '../output';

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
    summary ? [summary.volume.toFixed(3), summary.area.toFixed(2), String(summary.triangles)] : [];
  const head = ['GlobalId', 'Class', 'Name', 'Storey', ...(summaries ? ['Volume m³', 'Area m²', 'Triangles'] : [])];
  const rows = elements.map((element) => [
    guidOf(element) ?? `#${element.id}`,
    element.className,
    element.text('Name') ?? '',
    storeyOf(element)?.text('Name') ?? '',
    ...measures(summaries?.get(element.id)),
  ]);
  const count = `${elements.length} ${elements.length === 1 ? 'element' : 'elements'}`;
  console.log(
    printable([...(rows.length > 0 ? columns([head, ...rows]) : []), count, ...warningLines(warnings)].join('\n')),
  );
}

async function measure(file: StepFile, elements: Entity[]): Promise<ModelSummary> {
  const { meshModel } = await import('../../../geometry/mesh-model');
  const { nodeWorkers } = await import('../../../geometry/pool/workers.node');
  const { summarize } = await import('../../../geometry/summaries');
  return summarize(
    meshModel(file, { elements: elements.map(({ id }) => id), workers: nodeWorkers(file.bytes.length) }),
  );
}

async function listElements(path: string, options: Options): Promise<void> {
  const file = await openModelAt(path, options);
  const elements = findElements(file, options.where);
  const measured = options.geometry ? await measure(file, elements) : undefined;
  const warnings = [...warningsOf(file), ...(measured?.warnings ?? [])];
  await (options.json ? printJson : printTable)(elements, measured?.summaries, warnings);
}

export function register(program: Command): void {
  withModelOptions(program.command('elements'))
    .description('list the elements of a model; with --json, their properties and classifications too')
    .argument('<file>', 'an IFC model')
    .option('--where <query>', 'only those that match, such as "IfcWall IsExternal=true"')
    .option('--geometry', 'mesh them and add bounds, volume, area and colours')
    .action(listElements);
}
