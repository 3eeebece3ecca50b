import { z } from 'zod';
import { DEFAULT_BCF_VERSION, listTopics, openBcf, saveTopics, snapshotOf, type OpenBcf } from '../../../api/bcf';
import { topicIn, withTopics } from '../../../api/edit-topics';
import { resultFormatOf } from '../../../api/result-formats';
import { writeTopic } from '../../../api/write-topic';
import { emptyBcf } from '../../../formats/bcf/bcf';
import { describeTopic, type TopicDescription } from '../../../formats/bcf/describe-topic';
import { snapshotHeader } from '../../../formats/bcf/snapshots';
import { firstFew, pageOf, PAGE, PAGING } from '../paging';
import { MODEL, MODELS, OVERWRITE, RECORD, RECORDS, tool, type Call } from '../tool';
import { BCF_VERSION } from '../write-results';

const PATH = z.string().describe('A .bcf or .bcfzip file');
const TEXT = z.string().optional();
const LISTED_ELEMENTS = 100;

const read = async (path: string, call: Call): Promise<OpenBcf> => openBcf(await call.session.root.read(path), call);

/** A viewpoint may name a whole model, which no answer could hold. */
function brief({ viewpoints, ...topic }: TopicDescription): object {
  return {
    ...topic,
    viewpoints: viewpoints.map(({ selected, exceptions, colors, ...viewpoint }) => ({
      ...viewpoint,
      ...firstFew('selected', selected, LISTED_ELEMENTS),
      ...firstFew('exceptions', exceptions, LISTED_ELEMENTS),
      colors: colors.map(({ color, elements }) => ({ color, ...firstFew('elements', elements) })),
    })),
  };
}

export const bcfTools = {
  list_bcf_topics: tool({
    description: 'List the topics (issues) of a BCF file, with their comments and viewpoints. Elements are GlobalIds.',
    input: { path: PATH, ...PAGING },
    output: { version: z.string(), topics: RECORDS, ...PAGE },
    effect: 'reads',
    async run({ path, ...paging }, call) {
      const { version, topics, warnings } = listTopics(await read(path, call));
      return { version, ...pageOf('topics', topics, paging, brief), ...firstFew('warnings', warnings) };
    },
  }),

  get_bcf_topic: tool({
    description: 'Give one topic of a BCF file, with its picture if that is a PNG.',
    input: { path: PATH, guid: z.string(), viewpoint: TEXT.describe('Whose picture to give; by default, the first') },
    output: { topic: RECORD },
    effect: 'reads',
    async run({ path, guid, viewpoint }, call) {
      const topic = topicIn((await read(path, call)).bcf, guid);
      const snapshot = snapshotOf(topic, viewpoint);
      const isPng = (await snapshotHeader(snapshot))?.mediaType === 'image/png';
      const png = isPng ? Buffer.from(await snapshot!.arrayBuffer()).toString('base64') : undefined;
      return { topic: brief(describeTopic(topic)), png };
    },
  }),

  convert_bcf: tool({
    description:
      'Write a BCF file in another version, or as an .html, .xlsx or .csv report, by the ending of output_path.',
    input: { path: PATH, output_path: z.string(), bcf_version: BCF_VERSION, overwrite: OVERWRITE },
    output: { output_path: z.string(), warnings: RECORDS },
    effect: 'writes',
    async run({ path, output_path, bcf_version: version, overwrite }, call) {
      const opened = await read(path, call);
      const { bytes, warnings } = await saveTopics(opened.bcf, { format: resultFormatOf(output_path), version }, call);
      const written = await call.session.root.write(output_path, bytes, overwrite, call.signal);
      return { output_path: written, ...firstFew('warnings', [...opened.warnings, ...warnings]) };
    },
  }),

  write_bcf_topic: tool({
    description:
      'Add a topic to a BCF file, or with guid change or comment on one. An empty text clears a field. To keep ' +
      'working on one file, give it as both path and output_path, with overwrite.',
    input: {
      path: PATH.optional().describe('The BCF file to start from; by default, an empty one'),
      output_path: z.string(),
      overwrite: OVERWRITE,
      bcf_version: BCF_VERSION.describe('By default, 3.0 if the file has it, and else 2.1'),
      guid: TEXT.describe('The topic to change; without it, a new one is made, which needs a title'),
      author: TEXT,
      title: TEXT,
      description: TEXT,
      status: TEXT,
      type: TEXT,
      priority: TEXT,
      assigned_to: TEXT,
      due_date: TEXT.describe('Such as 2026-03-31'),
      labels: z.array(z.string()).optional(),
      comment: TEXT.describe('A comment to add'),
      where: TEXT.describe('Add a viewpoint on the elements of an open model that match this query'),
      model: MODEL,
      models: MODELS,
    },
    output: { output_path: z.string(), guid: z.string(), warnings: RECORDS },
    effect: 'writes',
    async run({ path, output_path, overwrite, bcf_version, assigned_to, due_date, model, models, ...rest }, call) {
      const opened = path === undefined ? { bcf: emptyBcf(), warnings: [] } : await read(path, call);
      const named = rest.where === undefined ? [] : await call.session.named({ model, models });
      const request = { ...rest, assignedTo: assigned_to, dueDate: due_date };
      const { topic, warnings } = await writeTopic(opened.bcf, request, named, call);
      const version = bcf_version ?? (opened.bcf.version === '3.0' ? '3.0' : DEFAULT_BCF_VERSION);
      const saved = await saveTopics(withTopics(opened.bcf, [topic]), { version }, call);
      return {
        output_path: await call.session.root.write(output_path, saved.bytes, overwrite, call.signal),
        guid: topic.guid,
        ...firstFew('warnings', [...opened.warnings, ...warnings, ...saved.warnings]),
      };
    },
  }),
};
