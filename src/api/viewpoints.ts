import type { EntryElement } from '../base/entries';
import { invertAffine, multiply, transformPoint, type Matrix } from '../base/matrix';
import type { Pace } from '../base/progress';
import { add, subtract, type Vec3 } from '../base/vector';
import { owningElement } from '../check/owning-element';
import { emptyViewpoint, type Component, type ModelFile, type Viewpoint } from '../formats/bcf/bcf';
import { cameraOn } from '../formats/bcf/cameras';
import { validDate } from '../formats/bcf/dates';
import { isGlobalId, newGuid } from '../formats/bcf/guids';
import { emptyBounds, extendBounds } from '../geometry/polyhedra/bounds';
import { guidOf } from '../model/elements';
import { spatialTree, withDescendants } from '../model/spatial-tree';
import { isSpatial } from '../model/structure';
import type { Entity } from '../step/entity';
import { nameComponents } from './components';
import { federateModels } from './federate';
import { measureExtent, measureShapes } from './measure';
import type { OpenModel } from './model';

/** What a viewpoint is to show. */
export interface ViewpointSubject {
  elements: EntryElement[];
  /** In the frame that the models share. */
  points: Vec3[];
}

/** A model, and the way from its world frame to that of the first. */
interface Placed {
  model: OpenModel;
  matrix: Matrix;
  boxes: Map<number, { min: number[]; max: number[] }>;
}

interface Member {
  placed: Placed;
  entity: Entity;
  color?: string;
}

/** What is framed around a spot, in metres each way. */
const SURROUNDINGS: Vec3 = [1, 1, 1];

export function modelFileOf({ file, name }: OpenModel): ModelFile {
  const [project] = file.ofClass('IfcProject');
  return { name, date: validDate(file.header.timeStamp), project: project && guidOf(project), isExternal: true };
}

function membersOf({ elements }: ViewpointSubject, models: Map<number, Placed>): Member[] {
  const members = new Map<string, Member>();
  for (const { model, id, color } of elements) {
    const placed = models.get(model);
    const entity = placed?.model.file.entity(owningElement(placed.model.file, id) ?? id);
    if (placed && entity?.is('IfcObjectDefinition')) members.set(`${model} ${entity.id}`, { placed, entity, color });
  }
  return [...members.values()];
}

const withParts = ({ placed, entity }: Member): number[] =>
  withDescendants(spatialTree(placed.model.file), [entity.id]);

function cornersOf({ min, max }: { min: number[]; max: number[] }, matrix: Matrix): Vec3[] {
  const corners = [min, max].flatMap(([x]) => [min, max].flatMap(([, y]) => [min, max].map(([, , z]) => [x, y, z])));
  return corners.map((corner) => transformPoint(matrix, corner));
}

function cornersOfMember(member: Member): Vec3[] {
  const { boxes, matrix } = member.placed;
  return withParts(member).flatMap((id) => (boxes.has(id) ? cornersOf(boxes.get(id)!, matrix) : []));
}

function boxAround(points: Vec3[]): { min: Vec3; max: Vec3 } {
  const box = emptyBounds();
  for (const point of points) extendBounds(box, ...point);
  return { min: [box[0], box[1], box[2]], max: [box[3], box[4], box[5]] };
}

const componentsOf = (members: Member[]): Component[] => nameComponents(members.map(({ entity }) => entity));

function viewpointOn(members: Member[], framed: Vec3[]): Viewpoint {
  // Elements inside a building would be hidden by its walls. A storey cannot be isolated, as it has no shape of its own.
  const isShaped = (member: Member): boolean =>
    (isSpatial(member.entity) ? [member.entity.id] : withParts(member)).some((id) => member.placed.boxes.has(id));
  // Another program could not find an element whose GlobalId is malformed, and would show nothing.
  const isolates = members.some((member) => isShaped(member) && isGlobalId(guidOf(member.entity) ?? ''));
  const colors = [...new Set(members.flatMap(({ color }) => color ?? []))];
  return {
    ...emptyViewpoint(newGuid()),
    camera: framed.length > 0 ? cameraOn(boxAround(framed)) : undefined,
    selected: componentsOf(members),
    defaultVisible: !isolates,
    exceptions: isolates ? componentsOf(members) : [],
    hints: { spaces: false, spaceBoundaries: false, openings: false },
    colorings: colors
      .map((color) => ({
        color: color.slice(1).toUpperCase(),
        components: componentsOf(members.filter((member) => member.color === color)),
      }))
      .filter(({ components }) => components.length > 0),
  };
}

/**
 * For each subject, a viewpoint that selects, isolates and frames it, in the first model's world frame. One with no
 * shape frames that model. `matrices` lead from each model's frame to the shared one; by default they are federated.
 */
export async function viewpointsOn(
  subjects: ViewpointSubject[],
  models: readonly OpenModel[],
  matrices: readonly Matrix[] = federateModels(models).map(({ matrix }) => matrix),
  pace?: Pace,
): Promise<Viewpoint[]> {
  const toFirst = invertAffine(matrices[0]);
  const byNumber = new Map<number, Placed>(
    models.map((model, at) => [
      model.number ?? at,
      { model, matrix: multiply(toFirst, matrices[at]), boxes: new Map() },
    ]),
  );
  const members = subjects.map((subject) => membersOf(subject, byNumber));
  for (const placed of byNumber.values()) {
    const ids = new Set(members.flat().flatMap((member) => (member.placed === placed ? withParts(member) : [])));
    if (ids.size > 0) placed.boxes = (await measureShapes(placed.model, [...ids], pace)).summaries;
  }
  const viewpoints: Viewpoint[] = [];
  for (const [at, { points }] of subjects.entries()) {
    await pace?.pause();
    const spots = points.map((point) => transformPoint(toFirst, point));
    let framed = spots.flatMap((spot) => [subtract(spot, SURROUNDINGS), add(spot, SURROUNDINGS)]);
    if (framed.length === 0) framed = members[at].flatMap(cornersOfMember);
    if (framed.length === 0) framed = Object.values((await measureExtent(models[0], pace)).bounds ?? {}) as Vec3[];
    viewpoints.push(viewpointOn(members[at], framed));
  }
  return viewpoints;
}
