import type { OpenBcf, SaveTopicsRequest } from '../api/bcf';
import type { FileSource } from '../api/file-source';
import type { Written } from '../api/result-formats';
import type { TopicRequest } from '../api/write-topic';
import { LintelError, type Warning } from '../base/errors';
import { emptyBcf } from '../formats/bcf/bcf';
import { describeTopic, type TopicDescription } from '../formats/bcf/describe-topic';
import { taskOf, tell, type WarningOptions, type WorkOptions } from './call-options';
import type { Model } from './model';
import { openModelBehind } from './open-models';

/** The topics of a BCF file. All that the file holds is kept, and written back by `save`. */
export interface BcfFile {
  /** The file's version, its topics, and the warnings from reading. */
  list(): { version: string; warnings: Warning[]; topics: TopicDescription[] };
  /** The picture of a topic's viewpoint, or the first that it has. */
  snapshot(topic: string, viewpoint?: string): Blob | undefined;
  /** Adds a topic, or with `guid` changes one. `where` needs `models`, and adds a viewpoint on what it matches. */
  write(topic: TopicRequest & { models?: readonly Model[] } & WorkOptions & WarningOptions): Promise<TopicDescription>;
  remove(topic: string): void;
  /** Takes in another file, or a newer copy of this one, by GUID and date. No comment is lost. */
  merge(source: FileSource, options?: WorkOptions & WarningOptions): Promise<void>;
  /** The topics as BCF, or as a report. */
  save(options?: SaveTopicsRequest & WorkOptions): Promise<Written>;
}

/** Opens BCF 2.0, 2.1 or 3.0. With no source, it starts an empty file. */
export async function openBcf(source?: FileSource, options?: WorkOptions): Promise<BcfFile> {
  const api = await import('../api/bcf');
  const { topicIn, withoutTopics, withTopics } = await import('../api/edit-topics');
  const open: OpenBcf =
    source === undefined ? { bcf: emptyBcf(), warnings: [] } : await api.openBcf(source, taskOf(options));
  return {
    list: () => structuredClone(api.listTopics(open)),
    snapshot: (topic, viewpoint) => api.snapshotOf(topicIn(open.bcf, topic), viewpoint),
    async write({ models = [], ...request }) {
      if (request.where !== undefined && models.length === 0) {
        throw new LintelError('usage', 'A viewpoint needs its models: give models beside where.');
      }
      const { writeTopic } = await import('../api/write-topic');
      const { topic } = tell(
        request,
        await writeTopic(open.bcf, request, models.map(openModelBehind), taskOf(request)),
      );
      open.bcf = withTopics(open.bcf, [topic]);
      return structuredClone(describeTopic(topic));
    },
    remove: (topic) => void (open.bcf = withoutTopics(open.bcf, new Set([topicIn(open.bcf, topic).guid]))),
    async merge(other, mergeOptions) {
      const { bcf } = tell(mergeOptions, await api.openBcf(other, taskOf(mergeOptions)));
      open.bcf = api.mergeBcf(open.bcf, bcf);
    },
    save: (saveOptions) => api.saveTopics(open.bcf, saveOptions, taskOf(saveOptions)),
  };
}
