/** A path inside an archive, with no `.`, `..` or empty steps. It cannot lead out of the archive. */
export function joinPath(...parts: string[]): string {
  const steps: string[] = [];
  for (const step of parts.flatMap((part) => part.split(/[/\\]/))) {
    if (step === '..') steps.pop();
    else if (step !== '' && step !== '.') steps.push(step);
  }
  return steps.join('/');
}

export const folderOf = (path: string): string => path.slice(0, Math.max(0, path.lastIndexOf('/')));
export const fileNameInArchive = (path: string): string => path.split(/[/\\]/).at(-1)!;

/** The rest of a path under a folder, in whatever letter case, or `undefined` if it lies elsewhere. */
export function pathUnder(folder: string, path: string): string | undefined {
  if (folder === '') return path;
  const start = `${folder}/`;
  return path.slice(0, start.length).toLowerCase() === start.toLowerCase() ? path.slice(start.length) : undefined;
}

/** How a topic's markup refers to a file of the archive. */
export const referenceFrom = (folder: string, path: string): string => pathUnder(folder, path) ?? `../${path}`;
