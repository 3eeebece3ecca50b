import type { Command } from 'commander';
import { info } from '../../../api/info';
import type { FileInfo } from '../../../model/file-info';
import { openModelAt, withModelOptions, type ModelFlags } from '../model-command';
import { columns, report, warningLines } from '../output';

function describe({
  project,
  schema,
  application,
  units,
  georeference,
  records,
  counts,
  warnings,
}: FileInfo): string[] {
  const { map } = georeference;
  const facts = [
    ['Project', project],
    ['Schema', schema],
    ['Application', application],
    ['Units', [units.length, units.area, units.volume, units.planeangle].filter(Boolean).join(', ')],
    ['Map', map && `${map.crs ?? 'unnamed'}, origin at E ${map.eastings} N ${map.northings} ${map.unit}`],
    ['Records', String(records)],
  ].filter((fact): fact is string[] => Boolean(fact[1]));
  const classes = Object.entries(counts).map(([name, count]) => [String(count).padStart(7), name]);
  return [...columns(facts), '', ...columns(classes), ...warningLines(warnings)];
}

export function register(program: Command): void {
  withModelOptions(program.command('info'))
    .description('show the schema, application, units and element counts of a model')
    .argument('<file>', 'an IFC model')
    .action(async (path: string, options: ModelFlags) =>
      report(options, info(await openModelAt(path, options)), describe),
    );
}
