// Usage: node scripts/run.mjs scripts/check-bcf-exports.ts BCF_FOLDER
// Each archive of the folder, and topics of our own making, must be written in each version as XML that libxml2 finds
// valid against the folder's schemas/VERSION, and with every picture, document and unknown file that they had.
import { createHash } from 'node:crypto';
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { validateXML } from 'xmllint-wasm';
import { openBcf, saveTopics } from '../src/api/bcf';
import { addComment, newTopic } from '../src/api/edit-topics';
import { meshedOnDemand } from '../src/api/model';
import { writeTopic } from '../src/api/write-topic';
import { readZip } from '../src/base/zip/read-zip';
import { BCF_VERSIONS, emptyTopic, type Bcf, type BcfVersion } from '../src/formats/bcf/bcf';
import { newGuid } from '../src/formats/bcf/guids';
import { openFile } from '../src/step/open-file';
import { bcfOf, fullBcf } from '../src/testing/bcf';

interface XmlFile {
  fileName: string;
  contents: string;
}

const SCHEMAS: Record<string, RegExp> = {
  'markup.xsd': /markup\.bcf$/i,
  'visinfo.xsd': /\.bcfv$/i,
  'version.xsd': /bcf\.version$/i,
  'project.xsd': /project\.bcfp$/i,
  'extensions.xsd': /extensions\.xml$/i,
  'documents.xsd': /documents\.xml$/i,
};
const REWRITTEN = [...Object.values(SCHEMAS), /extensions\.xsd$/i];

const [folder] = process.argv.slice(2);
const faults: string[] = [];

async function filesIn(zip: Uint8Array): Promise<{ path: string; bytes: Uint8Array }[]> {
  return Promise.all(readZip(zip).map(async (entry) => ({ path: entry.path, bytes: await entry.read() })));
}

async function ownTopics(): Promise<Bcf> {
  const model = meshedOnDemand(await openFile(readFileSync('public/sample.ifc')), 'sample.ifc');
  const { topic } = await writeTopic(bcfOf(), { title: 'Walls', where: 'IfcWall', dueDate: '2026-03-31' }, [model]);
  const awkward = newTopic({ title: 'Bell \u0007 & <tag>', status: '', type: '', labels: [' ', 'a"b'] }, 'Ada');
  return bcfOf(topic, addComment(awkward, ']]>', 'Bo'), emptyTopic(newGuid()));
}

async function noteLostFiles(name: string, original: Uint8Array, written: Uint8Array): Promise<void> {
  const digestOf = (bytes: Uint8Array): string => createHash('sha256').update(bytes).digest('hex');
  const kept = new Set((await filesIn(written)).map(({ bytes }) => digestOf(bytes)));
  for (const { path, bytes } of await filesIn(original)) {
    const isCarried = bytes.length > 0 && !REWRITTEN.some((pattern) => pattern.test(path));
    if (isCarried && !kept.has(digestOf(bytes))) faults.push(`${name} loses ${path}`);
  }
}

async function noteInvalidFiles(files: XmlFile[], version: BcfVersion): Promise<number> {
  const read = (name: string): XmlFile => ({
    fileName: name,
    contents: readFileSync(join(folder, 'schemas', version, name), 'utf8'),
  });
  let count = 0;
  for (const [schema, pattern] of Object.entries(SCHEMAS)) {
    const xml = files.filter(({ fileName }) => pattern.test(fileName));
    if (xml.length === 0) continue;
    count += xml.length;
    const preload = version === '3.0' ? [read('shared-types.xsd')] : [];
    const { valid, rawOutput } = await validateXML({ xml, schema: read(schema), preload });
    if (!valid) faults.push(...rawOutput.split('\n').filter((line) => !line.endsWith(' validates')));
  }
  return count;
}

const sources: { name: string; bcf: Bcf; whole?: Uint8Array }[] = [
  { name: 'every-part', bcf: fullBcf() },
  { name: 'own-topics', bcf: await ownTopics() },
];
const names = readdirSync(folder).filter((name) => /\.bcf(zip)?$/.test(name));
if (names.length === 0) faults.push(`There is no BCF file in ${folder}.`);
for (const name of names) {
  const bytes = readFileSync(join(folder, name));
  const { bcf, warnings } = await openBcf(bytes);
  // The pictures of a damaged topic go with it.
  sources.push({ name, bcf, whole: warnings.some(({ code }) => code === 'damaged-topic') ? undefined : bytes });
}

for (const version of BCF_VERSIONS) {
  const files: XmlFile[] = [];
  for (const { name, bcf, whole } of sources) {
    const written = (await saveTopics(bcf, { version })).bytes;
    if (whole) await noteLostFiles(`${name} as ${version}`, whole, written);
    for (const { path, bytes } of await filesIn(written)) {
      files.push({ fileName: `${name}-${path.replaceAll('/', '-')}`, contents: new TextDecoder().decode(bytes) });
    }
  }
  console.log(
    `BCF ${version}: ${await noteInvalidFiles(files, version)} XML files of ${sources.length} archives checked`,
  );
}
console.log([...faults, `${faults.length} faults`].join('\n'));
process.exitCode = faults.length === 0 ? 0 : 1;
