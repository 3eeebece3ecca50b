import { cp, mkdir, readdir, readFile } from 'node:fs/promises';
import { join, resolve } from 'node:path';
import { LintelError, messageOf, type Warning } from '../base/errors';
import { PUBLISHED_META, type PublishedList } from '../protocol/published';
import { isInside } from './server/static-files';
import { resolveLinks, writeOutput } from './write-output';

const PAGE = 'index.html';
const LIST = 'models.json';
const MODELS_FOLDER = 'models';
const META = `<meta name="${PUBLISHED_META}" content="${LIST}" />`;

const textOf = (path: string): Promise<string> => readFile(path, 'utf8').catch(() => '');
const namesIn = (folder: string): Promise<string[]> => readdir(folder).catch(() => []);

/** Where a packed model goes in the folder. */
export const publishedPath = (name: string): string => `${MODELS_FOLDER}/${name}.ifczip`;

/** A name for each file that no other has, even where the host ignores letter case. */
export function publishedNames(fileNames: string[]): string[] {
  const taken = new Set<string>();
  return fileNames.map((fileName) => {
    // Some hosts leave out files that start with a dot or an underscore.
    const stem = fileName.replace(/(\.ifc)?\.\w+$/i, '').replace(/^[._]+/, '') || 'model';
    let name = stem;
    for (let count = 2; taken.has(name.toLowerCase()); count++) name = `${stem}-${count}`;
    taken.add(name.toLowerCase());
    return name;
  });
}

/** Refuses a folder in which something that was not published by Lintel would be replaced. */
export async function checkPublishFolder(folder: string, appFolder: string, overwrite?: boolean): Promise<void> {
  const appFiles = await namesIn(appFolder);
  if (!appFiles.includes(PAGE))
    throw new LintelError('app-unavailable', 'The page has not been built. Run "npm run build".');
  if (isInside(await resolveLinks(appFolder), await resolveLinks(resolve(folder))))
    throw new LintelError('would-overwrite', `${folder} is part of Lintel itself. Name another folder.`);
  if (overwrite || (await textOf(join(folder, PAGE))).includes(META)) return;
  const taken = (await namesIn(folder)).filter((name) => [...appFiles, LIST, MODELS_FOLDER].includes(name));
  if (taken.length === 0) return;
  throw new LintelError(
    'would-overwrite',
    `${folder} already holds ${taken.join(', ')}, which Lintel did not publish. Name another folder, or add --overwrite.`,
  );
}

/** Writes the app, the packed models by their paths, and a page that opens them. It warns of models left from before. */
export async function writePublishFolder(
  folder: string,
  appFolder: string,
  models: Map<string, Uint8Array>,
): Promise<Warning[]> {
  try {
    await mkdir(join(folder, MODELS_FOLDER), { recursive: true });
    await cp(appFolder, folder, { recursive: true, filter: (path) => path !== join(appFolder, PAGE) });
  } catch (error) {
    throw new LintelError('unwritable', `${folder} cannot be written: ${messageOf(error)}.`);
  }
  const page = await textOf(join(appFolder, PAGE));
  await writeOutput(join(folder, PAGE), page.replace('<title>', `${META}\n    <title>`));
  for (const [path, bytes] of models) await writeOutput(join(folder, path), bytes);
  const addresses = [...models.keys()].map((path) => path.split('/').map(encodeURIComponent).join('/'));
  const list: PublishedList = { version: 1, models: addresses };
  await writeOutput(join(folder, LIST), `${JSON.stringify(list, null, 2)}\n`);

  const inFolder = (await namesIn(join(folder, MODELS_FOLDER))).map((name) => `${MODELS_FOLDER}/${name}`);
  return inFolder
    .filter((path) => !models.has(path))
    .map((path) => ({
      code: 'unlisted-model',
      message: `${path} is left from before. The page does not open it, but old links still do. Delete it to withdraw it.`,
    }));
}
