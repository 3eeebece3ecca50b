import { lineOf } from '../../step/lines';
import type { StepFile } from '../../step/step-file';
import type { Report } from '../findings';
import { quoted } from '../wording';

const FRAME = ['ISO-10303-21', 'HEADER', 'ENDSEC', 'DATA', 'ENDSEC', 'END-ISO-10303-21'];

/** Faults outside the records: skipped text, the statements that frame the sections, and ids used twice. */
export function checkFileStructure(file: StepFile, report: Report): void {
  for (const { offset, id, message, isComplex } of file.scan.faults) {
    const subject = id === undefined ? 'Some text' : `Record #${id}`;
    const code = isComplex ? 'complex-instance' : 'damaged-record';
    report({
      kind: isComplex ? 'schema' : 'syntax',
      code,
      id,
      offset,
      message: `${subject} was skipped, as ${message}.`,
    });
  }
  for (const { code, id, message } of file.warnings) {
    if (code === 'encoding' || code === 'ifcxml') report({ severity: 'warning', kind: 'syntax', code, id, message });
  }
  checkFrame(file, report);
  const { duplicateRows, ids, starts, keywords, classes } = file.index;
  for (const row of duplicateRows) {
    const id = ids[row];
    const keyword = keywords[classes[row]];
    report({
      kind: 'syntax',
      code: 'duplicate-id',
      id,
      class: file.schema.entity(keyword)?.name ?? keyword,
      offset: starts[row],
      message: `The id #${id} is already used on line ${lineOf(file, starts[file.index.rowOf(id)])}. This record is ignored.`,
    });
  }
}

function checkFrame({ scan, index }: StepFile, report: Report): void {
  const fail = (message: string, offset?: number): void =>
    report({ kind: 'syntax', code: 'file-structure', offset, message });
  const found: typeof scan.statements = [];
  let next = 0;
  for (const statement of scan.statements) {
    const position = FRAME.indexOf(statement.keyword, next);
    const inHeader = FRAME[next - 1] === 'HEADER' || statement.keyword.startsWith('FILE_');
    if (position >= 0) {
      for (const missing of FRAME.slice(next, position)) fail(`"${missing};" is missing here.`, statement.start);
      found[position] = statement;
      next = position + 1;
    } else if (statement.keyword === 'DATA' && next === FRAME.length - 1) {
      // A file may have several data sections.
      next--;
    } else if (!inHeader) {
      fail(`The statement ${quoted(statement.keyword)} has no id and is out of place.`, statement.start);
    }
  }
  if (next < FRAME.length) fail(`The file ends without "${FRAME.slice(next).join('; ')};", so it may be cut off.`);

  const [data, dataEnd] = [found[3], found[4]];
  const [first, last] = [index.starts[0], index.starts[index.count - 1]];
  if (data && first < data.start) fail('A record stands before the DATA section.', first);
  if (dataEnd && last > dataEnd.start) fail('A record stands after the end of the DATA section.', last);
}
