import { capWarnings, LintelError, type Warning } from '../../../base/errors';
import type { Pace } from '../../../base/progress';
import type { Attachment, Bcf, Topic } from '../bcf';
import { guidFrom, normalGuid } from '../guids';
import { fileNameInArchive, folderOf, pathUnder } from '../paths';
import { Archive, causeOfDamage, type ArchiveFile } from './archive';
import type { TopicMarkup } from './read-markup';
import { readProject } from './read-project';
import { TopicReader } from './read-topic';
import { Reading } from './reading';
import { xmlElementAt, guidInXml } from './xml-values';

async function openMarkup(file: ArchiveFile): Promise<TopicMarkup> {
  const root = await file.takeXml();
  const topic = xmlElementAt(root, 'Topic');
  if (!topic) throw new LintelError('bad-xml', 'Its markup has no Topic.');
  return { root, topic };
}

/** For an archive that does not state its version: each one has elements that the others lack. */
function versionShownBy({ root, topic }: TopicMarkup): string | undefined {
  const wrapped = ['Comments', 'Viewpoints', 'ReferenceLinks'].some((name) => xmlElementAt(topic, name));
  if (wrapped || xmlElementAt(root, 'Header', 'Files') || xmlElementAt(topic, 'Labels', 'Label')) return '3.0';
  return xmlElementAt(root, 'Comment', 'Topic') ? '2.0' : undefined;
}

/** Hands each file that was not read to the topic in whose folder it lies. Gives those that lie in none. */
async function carryOtherFiles(reading: Reading, folders: Map<string, Topic | null>): Promise<Attachment[]> {
  const others: Attachment[] = [];
  for (const file of reading.archive.files) {
    if (file.isTaken && !file.staysInPlace) continue;
    let folder = folderOf(file.path);
    while (folder !== '' && !folders.has(folder.toLowerCase())) folder = folderOf(folder);
    const owner = folders.get(folder.toLowerCase());
    const content = owner === null ? undefined : await reading.spare(file, (found) => found.blob());
    if (content) (owner?.files ?? others).push({ path: pathUnder(folder, file.path)!, content });
  }
  return others;
}

/** Reads BCF 1.0 to 3.0. Damage to a part costs that part, with a warning. Throws `LintelError`. */
export async function readBcf(bytes: Uint8Array, pace?: Pace): Promise<{ bcf: Bcf; warnings: Warning[] }> {
  const reading = new Reading(new Archive(bytes));
  const project = await readProject(reading);
  let { version } = project;
  const topics = new Map<string, Topic>();
  /** By the folder's path in small letters. That of a damaged topic has null. */
  const folders = new Map<string, Topic | null>();
  const markups = reading.archive.markups();
  for (const [done, file] of markups.entries()) {
    pace?.report?.(done, markups.length);
    await pace?.pause();
    const folder = folderOf(file.path);
    try {
      const markup = await openMarkup(file);
      version ??= versionShownBy(markup);
      let guid = guidInXml(markup.topic) ?? normalGuid(fileNameInArchive(folder));
      if (topics.has(guid)) {
        reading.warn(`The topic in ${folder} has the GUID of an earlier one, and was given another.`);
        guid = guidFrom(guid, folder, done);
      }
      topics.set(guid, await new TopicReader(reading, markup, folder, guid).read());
      folders.set(folder.toLowerCase(), topics.get(guid)!);
    } catch (error) {
      reading.faults['damaged-topic'].push(`The topic in ${folder} is left out. ${causeOfDamage(error)}`);
      folders.set(folder.toLowerCase(), null);
    }
  }
  const files = await carryOtherFiles(reading, folders);
  const documents = [...reading.documents.values()];
  return {
    bcf: { ...project, version: version ?? '2.1', topics: [...topics.values()], documents, files },
    warnings: Object.entries(reading.faults).flatMap(([code, messages]) =>
      capWarnings(messages, (message) => ({ code, message })),
    ),
  };
}
