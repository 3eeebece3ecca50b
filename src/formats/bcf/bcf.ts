import type { Vec3 } from '../../base/vector';

export const BCF_VERSIONS = ['2.1', '3.0'] as const;
/** The versions that can be written. 2.0 is only read. */
export type BcfVersion = (typeof BCF_VERSIONS)[number];

/** An element, as a viewpoint names it. Some programs give only their own id. */
export interface Component {
  guid?: string;
  system?: string;
  toolId?: string;
}

/** In metres, Z up, in the model's world frame. */
export type Camera = {
  position: Vec3;
  direction: Vec3;
  up: Vec3;
  /** Width over height. */
  aspectRatio?: number;
} & (
  | { kind: 'perspective'; /** Vertical, in degrees. */ fieldOfView: number }
  | { kind: 'orthographic'; /** Of the view, in metres. */ height: number }
);

/** Its direction points to the side that is cut away. */
export interface ClippingPlane {
  position: Vec3;
  direction: Vec3;
}

export interface ComponentColoring {
  /** RRGGBB or AARRGGBB. */
  color: string;
  components: Component[];
}

export interface Bitmap {
  format: 'png' | 'jpg';
  /** A path from the topic's folder. */
  reference: string;
  position: Vec3;
  normal: Vec3;
  up: Vec3;
  height: number;
}

/** Whether these kinds of element, which are hidden as a rule, are shown. */
export interface ViewHints {
  spaces: boolean;
  spaceBoundaries: boolean;
  openings: boolean;
}

export interface Viewpoint {
  guid: string;
  index?: number;
  camera?: Camera;
  selected: Component[];
  defaultVisible: boolean;
  /** What is hidden if all is visible by default, and else what is shown. */
  exceptions: Component[];
  hints?: ViewHints;
  colorings: ComponentColoring[];
  clippingPlanes: ClippingPlane[];
  lines: { start: Vec3; end: Vec3 }[];
  bitmaps: Bitmap[];
  /** A PNG or a JPEG. */
  snapshot?: Blob;
}

/** Who made something and who last changed it. Dates are as stored. */
export interface Authorship {
  author?: string;
  date?: string;
  modifiedAuthor?: string;
  modifiedDate?: string;
}

export interface Comment extends Authorship {
  guid: string;
  text?: string;
  /** The GUID of one of the topic's viewpoints. */
  viewpoint?: string;
}

/** A model that a topic is about. */
export interface ModelFile {
  name?: string;
  date?: string;
  /** The GlobalId of its IfcProject. */
  project?: string;
  spatialElement?: string;
  reference?: string;
  isExternal: boolean;
}

export interface Snippet {
  type?: string;
  reference?: string;
  schema?: string;
  isExternal: boolean;
}

/** Has the GUID of one of the archive's documents, or a URL. */
export interface TopicDocument {
  guid: string;
  document?: string;
  url?: string;
  description?: string;
}

export interface BcfDocument {
  guid: string;
  name: string;
  description?: string;
  /** Where it lay in an archive from before 3.0. */
  path?: string;
  content: Blob;
}

/** A file that is carried along unread. */
export interface Attachment {
  path: string;
  content: Blob;
}

export interface Topic extends Authorship {
  guid: string;
  serverId?: string;
  index?: number;
  title?: string;
  description?: string;
  status?: string;
  type?: string;
  priority?: string;
  stage?: string;
  assignedTo?: string;
  dueDate?: string;
  labels: string[];
  links: string[];
  /** GUIDs of other topics. */
  related: string[];
  models: ModelFile[];
  snippet?: Snippet;
  documents: TopicDocument[];
  comments: Comment[];
  viewpoints: Viewpoint[];
  /** With paths from the topic's folder. */
  files: Attachment[];
  /** The names of XML elements in its files that neither 2.1 nor 3.0 has a place for. */
  unknownElements?: string[];
}

/** The values that a project allows in the fields of its topics. */
export type Extensions = Partial<
  Record<'types' | 'statuses' | 'priorities' | 'labels' | 'users' | 'snippetTypes' | 'stages', string[]>
>;

/** All that a BCF archive holds, in one form for every version. The page stores it, so a change needs a migration. */
export interface Bcf {
  /** That of the file it was read from. */
  version: string;
  project?: { id?: string; name?: string };
  extensions: Extensions;
  /** Where a 2.x file keeps its extensions, if that is outside the archive. */
  extensionsUrl?: string;
  topics: Topic[];
  documents: BcfDocument[];
  files: Attachment[];
}

export const emptyBcf = (): Bcf => ({ version: '2.1', extensions: {}, topics: [], documents: [], files: [] });

export function emptyTopic(guid: string): Topic {
  return {
    guid,
    labels: [],
    links: [],
    related: [],
    models: [],
    documents: [],
    comments: [],
    viewpoints: [],
    files: [],
  };
}

export function emptyViewpoint(guid: string): Viewpoint {
  return {
    guid,
    selected: [],
    defaultVisible: true,
    exceptions: [],
    colorings: [],
    clippingPlanes: [],
    lines: [],
    bitmaps: [],
  };
}

export const keyOfComponent = ({ guid, toolId }: Component): string => guid ?? `tool ${toolId}`;

/** The selected, the coloured and the exceptions, in that order. */
export function componentsOf({ selected, colorings, exceptions }: Viewpoint): Component[] {
  return [...selected, ...colorings.flatMap(({ components }) => components), ...exceptions];
}

/** Whether it says anything about the 3D view, or is at most a picture. */
export function hasView(viewpoint: Viewpoint): boolean {
  const { camera, defaultVisible, hints, clippingPlanes, lines, bitmaps } = viewpoint;
  const lists = [componentsOf(viewpoint), clippingPlanes, lines, bitmaps];
  return Boolean(camera || hints) || !defaultVisible || lists.some(({ length }) => length > 0);
}
