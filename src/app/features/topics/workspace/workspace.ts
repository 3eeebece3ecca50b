import { emptyBcf, type Bcf, type Topic } from '../../../../formats/bcf/bcf';

/** The topics that a person works on. */
export interface Workspace extends Bcf {
  /** Of the file that they came from. */
  fileName?: string;
  /** The GUIDs of topics that were deleted here. A hosted file that is opened again does not bring them back. */
  deleted: string[];
}

export const emptyWorkspace = (): Workspace => ({ ...emptyBcf(), deleted: [] });

/** All but the topics, and their GUIDs in order. */
export type WorkspaceHeader = Omit<Workspace, 'topics'> & { order: string[] };

/** A change, in a form that leaves other topics alone. It is what is stored, told to other tabs, and undone. */
export interface WorkspacePatch {
  header: WorkspaceHeader;
  put: Topic[];
  removed: string[];
}

export function patchBetween(before: Workspace, { topics, ...rest }: Workspace): WorkspacePatch {
  const unchanged = new Set(before.topics);
  const order = topics.map(({ guid }) => guid);
  const kept = new Set(order);
  return {
    header: { ...rest, order },
    put: topics.filter((topic) => !unchanged.has(topic)),
    removed: before.topics.map(({ guid }) => guid).filter((guid) => !kept.has(guid)),
  };
}

/** Topics that the patch does not know of, such as another tab's, come last. */
export function patched(topics: Topic[], { header: { order, ...rest }, put, removed }: WorkspacePatch): Workspace {
  const byGuid = new Map([...topics, ...put].map((topic) => [topic.guid, topic]));
  for (const guid of removed) byGuid.delete(guid);
  return { ...rest, topics: [...new Set([...order, ...byGuid.keys()])].flatMap((guid) => byGuid.get(guid) ?? []) };
}
