import { hasView } from '../bcf';
import type { Authorship, BcfVersion, Camera, Component, ModelFile, Snippet, Topic, Viewpoint } from '../bcf';
import { cameraOn, validFieldOfView } from '../cameras';
import { now, validDate } from '../dates';
import { DEFAULT_STATUS, DEFAULT_TYPE } from '../extensions';
import { isGlobalId } from '../guids';
import { snapshotHeader } from '../snapshots';
import type { Adjustment, Adjustments } from './adjustments';

const UNKNOWN = 'Unknown';
const TITLE_LENGTH = 80;
const USUAL_ASPECT_RATIO = 16 / 9;
/** Without the model, nothing better is known than that buildings stand near the origin. */
const SOME_CAMERA = cameraOn({ min: [-10, -10, 0], max: [30, 30, 10] });

/** Makes a topic valid in one version, and notes each thing that this takes. */
export class TopicConformer {
  private readonly isV3: boolean;

  constructor(
    private readonly topic: Topic,
    version: BcfVersion,
    private readonly adjustments: Adjustments,
  ) {
    this.isV3 = version === '3.0';
  }

  async conformed(): Promise<Topic> {
    const { topic } = this;
    for (const name of topic.unknownElements ?? []) this.adjustments.unknownElements.add(name);
    const firstLine = (topic.description ?? topic.comments[0]?.text)?.split(/[\r\n]/)[0].slice(0, TITLE_LENGTH);
    const signed = this.signed(topic, topic.comments[0]?.date);
    return {
      ...signed,
      title: this.neededInV3(topic.title, 'title', firstLine ?? 'Untitled'),
      status: this.neededInV3(topic.status, 'status', DEFAULT_STATUS),
      type: this.neededInV3(topic.type, 'type', DEFAULT_TYPE),
      serverId: topic.serverId && !this.isV3 ? this.instead('serverId', undefined) : topic.serverId,
      dueDate: this.optionalDate(topic.dueDate),
      models: topic.models.map((file) => this.modelFile(file)),
      snippet: topic.snippet && this.snippet(topic.snippet),
      comments: topic.comments.map((comment) => this.signed(comment, signed.date)),
      viewpoints: await Promise.all(topic.viewpoints.map((viewpoint) => this.viewpoint(viewpoint))),
    };
  }

  private instead<Value>(adjustment: Adjustment, value: Value): Value {
    this.adjustments.note(adjustment, this.topic.guid);
    return value;
  }

  private neededInV3(value: string | undefined, adjustment: Adjustment, supplied: string): string | undefined {
    return value ?? (this.isV3 ? this.instead(adjustment, supplied) : undefined);
  }

  private optionalDate(text: string | undefined): string | undefined {
    return text && (validDate(text) ?? this.instead('invalidDate', undefined));
  }

  private globalId(text: string | undefined): string | undefined {
    return text && !isGlobalId(text) ? this.instead('globalId', undefined) : text;
  }

  private signed<Item extends Authorship>(item: Item, nearDate: string | undefined): Item {
    const modifiedDate = this.optionalDate(item.modifiedDate);
    return {
      ...item,
      author: item.author ?? this.instead('author', UNKNOWN),
      date: validDate(item.date) ?? this.instead('date', validDate(nearDate) ?? modifiedDate ?? now()),
      modifiedDate,
    };
  }

  private modelFile(file: ModelFile): ModelFile {
    const [project, spatialElement] = [this.globalId(file.project), this.globalId(file.spatialElement)];
    return { ...file, project, spatialElement, date: this.optionalDate(file.date) };
  }

  private snippet({ type, reference, schema, isExternal }: Snippet): Snippet {
    const needed = (value?: string): string | undefined => this.neededInV3(value, 'snippet', UNKNOWN);
    return { type: needed(type), reference: needed(reference), schema: needed(schema), isExternal };
  }

  private components(components: Component[]): Component[] {
    return components.map((component) => {
      const guid = this.globalId(component.guid);
      return guid === component.guid ? component : { ...component, guid, toolId: component.toolId ?? component.guid };
    });
  }

  private async camera(viewpoint: Viewpoint): Promise<Camera | undefined> {
    let { camera } = viewpoint;
    if (!this.isV3) {
      if (camera?.kind !== 'perspective') return camera;
      const fieldOfView = validFieldOfView(camera.fieldOfView);
      return fieldOfView === camera.fieldOfView ? camera : this.instead('fieldOfView', { ...camera, fieldOfView });
    }
    // A picture alone needs no .bcfv file, and so no camera.
    if (!hasView(viewpoint)) return undefined;
    camera ??= this.instead('camera', this.topic.viewpoints.find((other) => other.camera)?.camera ?? SOME_CAMERA);
    if (camera.aspectRatio) return camera;
    const { width = 0, height = 0 } = (await snapshotHeader(viewpoint.snapshot)) ?? {};
    const aspectRatio = width > 0 && height > 0 ? width / height : USUAL_ASPECT_RATIO;
    return this.instead('aspectRatio', { ...camera, aspectRatio });
  }

  private async viewpoint(viewpoint: Viewpoint): Promise<Viewpoint> {
    return {
      ...viewpoint,
      camera: await this.camera(viewpoint),
      selected: this.components(viewpoint.selected),
      exceptions: this.components(viewpoint.exceptions),
      colorings: viewpoint.colorings.map(({ color, components }) => ({
        color: color.toUpperCase(),
        components: this.components(components),
      })),
    };
  }
}
