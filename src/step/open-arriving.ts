import type { ArrivingBytes } from '../base/arriving-bytes';
import type { Pace } from '../base/progress';
import type { ArrivingContent } from '../base/zip/unpack-arriving';
import { formatOf, HEAD_BYTES } from './containers/sniff-format';
import { openFiles, type OpenedFile, type OpenOptions } from './open-file';
import { Scanner, type Scan } from './scan-records';

const STEP_NAME = /(?:^|\/)(?!\._)[^/]*\.ifc$/i;
/** The scan waits for at least this many new bytes, and reads at most that many without a pause. */
const LEAST_STEP_BYTES = 2 ** 18;
const MOST_STEP_BYTES = 2 ** 22;
const BYTE_ORDER_MARK_BYTES = 3;

export interface ArrivingOptions extends Pick<OpenOptions, 'knownScan'> {
  /** Tells, by the announced size, that `knownScan` is likely to answer, so that scanning early would be a waste. */
  expectsKnownScan?(size: number): Promise<boolean>;
}

/** Gives the same scan as `scanRecords` of the whole text. `onStep` is awaited with the count of bytes done. */
export async function scanArriving(
  text: ArrivingBytes,
  onStep: (done: number) => unknown,
  leastStep = LEAST_STEP_BYTES,
): Promise<Scan> {
  const scanner = new Scanner(await text.atLeast(BYTE_ORDER_MARK_BYTES), text.expected);
  for (let wanted = leastStep; ;) {
    const bytes = await text.atLeast(wanted);
    if (bytes.length < wanted) return scanner.finish(bytes);
    const seen = Math.min(bytes.length, Math.max(wanted, scanner.position + MOST_STEP_BYTES));
    scanner.readStart(bytes.subarray(0, seen));
    // A long record is read again from its start, so the wait for its end doubles each time.
    wanted = seen + Math.max(leastStep, seen - scanner.position);
    await onStep(scanner.position);
  }
}

async function contentOf(file: ArrivingBytes, pace: Pace): Promise<ArrivingContent | undefined> {
  const format = formatOf(await file.atLeast(HEAD_BYTES));
  if (format !== 'zip' && format !== 'gzip') return { content: file };
  const { gunzipArriving, unzipArriving } = await import('../base/zip/unpack-arriving');
  return format === 'zip' ? unzipArriving(file, STEP_NAME, pace) : gunzipArriving(file, pace);
}

/** As `openFiles`, with the same results, but the model is unpacked and indexed while its bytes arrive. */
export async function openArriving(
  file: ArrivingBytes,
  { knownScan, expectsKnownScan }: ArrivingOptions,
  pace: Pace,
): Promise<OpenedFile[]> {
  async function scanEarly(text: ArrivingBytes): Promise<Scan | undefined> {
    const isStep = formatOf(await text.atLeast(HEAD_BYTES)) === 'step';
    if (!isStep || (await expectsKnownScan?.(text.expected))) return undefined;
    return scanArriving(text, (done) => {
      if (file.hasEnded) pace.report?.(done, text.expected, 'Reading records');
      return pace.pause();
    });
  }
  // Whatever stops the early work is met again below, where it is explained.
  const giveUp = (): undefined => undefined;
  const early = await contentOf(file, pace).catch(giveUp);
  const earlyScan = early && (await scanEarly(early.content).catch(giveUp));
  const content = await early?.content.whole().catch(giveUp);
  const bytes = await file.whole();
  await pace.pause();
  return openFiles(bytes, {
    unpacked: content && content !== bytes ? { content, header: early?.header } : undefined,
    knownScan: async (text) => (text === content && earlyScan) || knownScan?.(text),
    onProgress: (fraction) => pace.report?.(fraction, 1, 'Reading records'),
  });
}
