import { LintelError, type Warning } from '../base/errors';
import type { Pace } from '../base/progress';
import { BCF_VERSIONS, type Bcf, type BcfVersion } from '../formats/bcf/bcf';
import { describeTopic, type TopicDescription } from '../formats/bcf/describe-topic';
import { readBcf } from '../formats/bcf/read/read-bcf';
import { writeBcf } from '../formats/bcf/write/write-bcf';
import { writeTopicsReport } from '../formats/report/topics-report';
import { bytesOfSource, type FileSource } from './file-source';
import { checkResultFormat, type ResultFormat, type Written } from './result-formats';

export { mergeBcf } from '../formats/bcf/merge';

export interface OpenBcf {
  bcf: Bcf;
  /** From reading. */
  warnings: Warning[];
}

export interface SaveTopicsRequest {
  /** `bcf` by default. The others are reports. */
  format?: ResultFormat;
  /** 2.1 by default, which most programs read. */
  version?: BcfVersion;
}

export const DEFAULT_BCF_VERSION: BcfVersion = '2.1';

export async function openBcf(source: FileSource, pace?: Pace): Promise<OpenBcf> {
  return readBcf(await bytesOfSource(source, 'openBcf'), pace);
}

export function listTopics({ bcf, warnings }: OpenBcf): {
  version: string;
  warnings: Warning[];
  topics: TopicDescription[];
} {
  return { version: bcf.version, warnings, topics: bcf.topics.map(describeTopic) };
}

/** The picture of a topic's viewpoint, or the first that it has. */
export function snapshotOf({ viewpoints }: Bcf['topics'][number], viewpoint?: string): Blob | undefined {
  return viewpoints.find(({ guid, snapshot }) => (viewpoint ? guid === viewpoint.toLowerCase() : snapshot))?.snapshot;
}

/** The topics as a BCF archive or as a report. */
export async function saveTopics(bcf: Bcf, request: SaveTopicsRequest = {}, pace?: Pace): Promise<Written> {
  const { format = 'bcf', version = DEFAULT_BCF_VERSION } = request;
  checkResultFormat(format);
  if (!BCF_VERSIONS.includes(version)) {
    throw new LintelError('usage', `The BCF version must be "2.1" or "3.0", and not ${JSON.stringify(version)}.`);
  }
  if (format === 'bcf') return writeBcf(bcf, version, pace);
  const title = bcf.project?.name ? `Issues of ${bcf.project.name}` : 'Issues';
  return writeTopicsReport(bcf.topics, title, format, pace);
}
