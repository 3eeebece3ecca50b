import type { Vec3 } from '../../base/vector';
import type { ClippingPlane, Comment, Topic, Viewpoint } from './bcf';

type Text = string | null;

export interface ViewpointDescription {
  guid: string;
  /** As stored. A perspective camera has a `fieldOfView` in degrees, an orthographic one a `height` in metres. */
  camera: {
    kind: 'perspective' | 'orthographic';
    position: Vec3;
    direction: Vec3;
    up: Vec3;
    fieldOfView?: number;
    height?: number;
  } | null;
  /** GlobalIds, as in the other lists. */
  selected: string[];
  defaultVisible: boolean;
  exceptions: string[];
  colors: { color: string; elements: string[] }[];
  clippingPlanes: ClippingPlane[];
  snapshot: boolean;
}

/** A topic as plain JSON. A missing value is null. */
export interface TopicDescription {
  guid: string;
  title: Text;
  status: Text;
  type: Text;
  priority: Text;
  labels: string[];
  assignedTo: Text;
  author: Text;
  date: Text;
  modifiedDate: Text;
  dueDate: Text;
  stage: Text;
  description: Text;
  comments: { guid: string; author: Text; date: Text; text: Text }[];
  viewpoints: ViewpointDescription[];
}

const globalIds = (components: Viewpoint['selected']): string[] => components.flatMap(({ guid }) => guid ?? []);

function describeViewpoint(viewpoint: Viewpoint): ViewpointDescription {
  return {
    guid: viewpoint.guid,
    camera: viewpoint.camera ?? null,
    selected: globalIds(viewpoint.selected),
    defaultVisible: viewpoint.defaultVisible,
    exceptions: globalIds(viewpoint.exceptions),
    colors: viewpoint.colorings.map(({ color, components }) => ({ color, elements: globalIds(components) })),
    clippingPlanes: viewpoint.clippingPlanes,
    snapshot: viewpoint.snapshot !== undefined,
  };
}

function describeComment({ guid, author, date, text }: Comment): TopicDescription['comments'][number] {
  return { guid, author: author ?? null, date: date ?? null, text: text ?? null };
}

export function describeTopic(topic: Topic): TopicDescription {
  return {
    guid: topic.guid,
    title: topic.title ?? null,
    status: topic.status ?? null,
    type: topic.type ?? null,
    priority: topic.priority ?? null,
    labels: topic.labels,
    assignedTo: topic.assignedTo ?? null,
    author: topic.author ?? null,
    date: topic.date ?? null,
    modifiedDate: topic.modifiedDate ?? null,
    dueDate: topic.dueDate ?? null,
    stage: topic.stage ?? null,
    description: topic.description ?? null,
    comments: topic.comments.map(describeComment),
    viewpoints: topic.viewpoints.map(describeViewpoint),
  };
}
