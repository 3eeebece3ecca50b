import type { Command } from 'commander';
import { resultFormatOf } from '../../../api/result-formats';
import type { Warning } from '../../../base/errors';
import { countOf } from '../../../check/wording';
import type { BcfVersion } from '../../../formats/bcf/bcf';
import type { TopicDescription } from '../../../formats/bcf/describe-topic';
import { protectInputs, readInput } from '../../files';
import { writeOutput } from '../../write-output';
import { columns, report, warningLines } from '../output';
import { bcfVersionOption } from '../result-options';

interface ConvertOptions {
  output: string;
  bcfVersion?: BcfVersion;
  json?: boolean;
}

function describeList({
  version,
  topics,
  warnings,
}: {
  version: string;
  topics: TopicDescription[];
  warnings: Warning[];
}): string[] {
  const rows = topics.map(({ guid, status, type, priority, assignedTo, comments, title }) =>
    [guid, status, type, priority, assignedTo, String(comments.length), title].map(
      (text) => text?.replace(/\s+/g, ' ') ?? '-',
    ),
  );
  const headings = ['GUID', 'Status', 'Type', 'Priority', 'Assigned to', 'Comments', 'Title'];
  return [
    ...(rows.length > 0 ? columns([headings, ...rows]) : []),
    ...warningLines(warnings),
    `BCF ${version}, ${countOf(topics.length, 'topic')}.`,
  ];
}

async function list(path: string, options: { json?: boolean }): Promise<void> {
  const { listTopics, openBcf } = await import('../../../api/bcf');
  report(options, listTopics(await openBcf(await readInput(path))), describeList);
}

async function convert(path: string, options: ConvertOptions): Promise<void> {
  const { DEFAULT_BCF_VERSION, openBcf, saveTopics } = await import('../../../api/bcf');
  const { output, bcfVersion: version = DEFAULT_BCF_VERSION } = options;
  const format = resultFormatOf(output) ?? 'bcf';
  await protectInputs(output, [path]);
  const opened = await openBcf(await readInput(path));
  const written = await saveTopics(opened.bcf, { format, version });
  await writeOutput(output, written.bytes);
  const warnings = [...opened.warnings, ...written.warnings];
  report(options, { output, version: format === 'bcf' ? version : null, warnings }, () => [
    ...warningLines(warnings),
    `Wrote ${countOf(opened.bcf.topics.length, 'topic')} to ${output}`,
  ]);
}

export function register(program: Command): void {
  const bcf = program.command('bcf').description('work with issues in the BIM Collaboration Format (2.0, 2.1 and 3.0)');
  bcf
    .command('list')
    .description('list the topics')
    .argument('<file>', 'a .bcf or .bcfzip file')
    .option('--json', 'print one JSON document')
    .action(list);
  bcf
    .command('convert')
    .description('write the topics in another version of BCF, or as a report')
    .argument('<file>', 'a .bcf or .bcfzip file')
    .requiredOption('-o, --output <file>', 'the .bcf, .html, .xlsx or .csv file to write')
    .addOption(bcfVersionOption())
    .option('--json', 'print one JSON document')
    .action(convert);
}
