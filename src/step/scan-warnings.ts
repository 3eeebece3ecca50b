import { capWarnings, type Warning } from '../base/errors';
import { lineOf } from './lines';
import type { ScanFault } from './scan-records';
import type { StepFile } from './step-file';

const TRAILER = 'END-ISO-10303-21';

/** Whether no end of a section or of the file follows the last record. */
export function isCutOff({ index, statements }: StepFile['scan']): boolean {
  const lastEnd = index.count > 0 ? index.ends[index.count - 1] : Infinity;
  return !statements.some(({ keyword, start }) => keyword === TRAILER || (keyword === 'ENDSEC' && start >= lastEnd));
}

export function cutOffWarning(line: number): Warning {
  const message = `The file is cut off at line ${line}, so parts of the model may be missing. Download or export it again.`;
  return { code: 'cut-off', message, line };
}

/** What the scan skipped or could read only in part, in words for the user. */
export function scanWarnings(file: StepFile): Warning[] {
  const { index, scan } = file;
  const at = ({ offset, id }: Omit<ScanFault, 'message'>, code: string, predicate: string): Warning => {
    const line = lineOf(file, offset);
    return {
      code,
      message: `${id === undefined ? 'The text' : `Record #${id}`} on line ${line} ${predicate}.`,
      id,
      line,
    };
  };
  // Signatures and padding may follow the last record's trailer, and nothing is lost with them.
  const lastEnd = index.ends[index.count - 1] ?? 0;
  const end = scan.statements.find(({ keyword, start }) => start >= lastEnd && [TRAILER, 'ENDSEC'].includes(keyword));
  const skipped = scan.faults.filter(({ offset, id }) => id !== undefined || !end || offset < end.start);
  const stray = scan.statements
    .filter(
      ({ keyword, start }) =>
        start > index.starts[0] &&
        start < lastEnd &&
        !/^(?:DATA|ENDSEC|HEADER|FILE_\w+|(?:END-)?ISO-10303-21)$/.test(keyword),
    )
    .map(({ start }): ScanFault => ({ offset: start, message: 'it has no id' }));
  const damaged = [...skipped.filter(({ isComplex }) => !isComplex), ...stray];
  const complex = skipped.filter(({ isComplex }) => isComplex);

  const warnings = [
    ...capWarnings(damaged, (fault) => at(fault, 'damaged-record', `was skipped: ${fault.message}`)),
    ...capWarnings(complex, (fault) => at(fault, 'complex-instance', `was skipped: ${fault.message}`)),
    ...capWarnings(scan.valueFaults, (fault) => at(fault, 'damaged-record', `was read only in part: ${fault.message}`)),
    ...capWarnings(index.duplicateRows, (row) =>
      at(
        { offset: index.starts[row], id: index.ids[row] },
        'duplicate-id',
        'was skipped: an earlier record has the same id',
      ),
    ),
  ];
  return isCutOff(scan) ? [cutOffWarning(lineOf(file, file.bytes.length - 1)), ...warnings] : warnings;
}
