import type { Attachment, Authorship, Bcf, Extensions, Topic } from './bcf';
import { timeOf } from './dates';
import { EXTENSION_LISTS } from './extensions';

/** All of both lists, in the order of the first. `choose` settles those that both have. */
function unite<Item>(
  mine: Item[],
  theirs: Item[],
  keyOf: (item: Item) => string,
  choose: (mine: Item, theirs: Item) => Item = (_, other) => other,
): Item[] {
  const items = new Map(mine.map((item) => [keyOf(item), item]));
  for (const item of theirs) {
    const known = items.get(keyOf(item));
    items.set(keyOf(item), known ? choose(known, item) : item);
  }
  return [...items.values()];
}

const byGuid = ({ guid }: { guid: string }): string => guid;
const byPath = ({ path }: Attachment): string => path.toLowerCase();

/**
 * The one that was changed last; on a tie theirs, since some programs set no date. The date of creation does not
 * count: a check that is run again makes the same topic anew, and must not take back what people did to it.
 */
function later<Item extends Authorship>(mine: Item, theirs: Item): Item {
  const changedAt = ({ modifiedDate }: Item): number => timeOf(modifiedDate) ?? -Infinity;
  return changedAt(mine) > changedAt(theirs) ? mine : theirs;
}

function mergeTopics(mine: Topic, theirs: Topic): Topic {
  const newer = later(mine, theirs);
  const ofNewer = <Item>(own: Item, other: Item): Item => (newer === mine ? own : other);
  return {
    ...newer,
    // A copy that went through 2.1 has lost it.
    serverId: newer.serverId ?? mine.serverId ?? theirs.serverId,
    comments: unite(mine.comments, theirs.comments, byGuid, later),
    viewpoints: unite(mine.viewpoints, theirs.viewpoints, byGuid, (own, other) => {
      const chosen = ofNewer(own, other);
      return { ...chosen, snapshot: chosen.snapshot ?? own.snapshot ?? other.snapshot };
    }),
    documents: unite(mine.documents, theirs.documents, byGuid, ofNewer),
    files: unite(mine.files, theirs.files, byPath, ofNewer),
  };
}

function mergeExtensions(mine: Extensions, theirs: Extensions): Extensions {
  const declared = EXTENSION_LISTS.filter(({ key }) => mine[key] ?? theirs[key]);
  return Object.fromEntries(declared.map(({ key }) => [key, unite(mine[key] ?? [], theirs[key] ?? [], String)]));
}

/** Matches topics by GUID. The fields come from the copy that was changed last, and no comment or viewpoint is lost. */
export function mergeBcf(mine: Bcf, theirs: Bcf): Bcf {
  return {
    version: theirs.version,
    project: mine.project ?? theirs.project,
    extensions: mergeExtensions(mine.extensions, theirs.extensions),
    extensionsUrl: mine.extensionsUrl ?? theirs.extensionsUrl,
    topics: unite(mine.topics, theirs.topics, byGuid, mergeTopics),
    documents: unite(mine.documents, theirs.documents, byGuid),
    files: unite(mine.files, theirs.files, byPath),
  };
}
