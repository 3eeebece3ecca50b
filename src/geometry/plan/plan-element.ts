import { related, relating } from '../../model/elements';
import { nearestAlong } from '../../model/nearest';
import { hollowKindOf } from '../../model/hollow';
import { chainFrom, isSpatial } from '../../model/structure';
import type { Entity } from '../../step/entity';
import { messageOf } from '../../base/errors';
import { notingMissing } from '../faults';
import type { ItemMesh } from '../item-mesh';
import type { FaultListener } from '../items/read-item';
import { checkLimit } from '../limits';
import { boxOutlines } from '../lines/box-outlines';
import { productLines } from '../lines/product-lines';
import type { Rgba } from '../mesh-batch';
import { invertAffine, multiply, type Matrix } from '../../base/matrix';
import { placementFault, placementMatrix } from '../placement/object-placement';
import type { Cutter, MeshJob } from '../slices/job';
import { productColor } from '../styles/colors';
import { chooseRepresentations } from './choose-representations';
import { itemLooks } from './item-look';
import { ItemPlacer, withoutRepeats, type PlacedItem } from './placed-items';

/** Shapes of an element: those that a job will give, or lines that are already made. */
export interface Use {
  source: MeshJob | ItemMesh[];
  /** To the world, in the file's length unit. */
  matrix: Matrix;
  color: Rgba;
  /** Of its lines and points, if they have another. */
  lineColor?: Rgba;
}

export interface ElementPlan {
  element: number;
  uses: Use[];
  /** Why all or part of it is missing or misplaced. */
  fault?: string;
}

const NO_CUTTERS: Cutter[] = [];
const FACE_SETS = ['IfcTessellatedFaceSet', 'IfcShellBasedSurfaceModel', 'IfcFaceBasedSurfaceModel'];
/** Each sibling's job cuts them all. */
const MAX_SIBLINGS = 16;

/** Works out all that needs the whole file: which items an element draws, where, in what colour, and cut by what. */
export class ElementPlanner {
  private readonly placer = new ItemPlacer();
  private readonly sharedJobs = new Map<number | string, MeshJob>();
  private placed = 0;

  plan(element: Entity): ElementPlan {
    const plan: ElementPlan = { element: element.id, uses: [] };
    const onFault = (reason: string): void => void (plan.fault ??= reason);
    try {
      notingMissing(element.file, onFault, () => {
        plan.uses = element.is('IfcTypeProduct') ? this.usesOfType(element, onFault) : this.usesOf(element, onFault);
        if (plan.uses.length === 0 && element.get('Representation') !== null) {
          onFault(
            `Its representation ${element.ref('Representation') ? 'holds no items' : 'is missing from the file'}.`,
          );
        }
      });
    } catch (error) {
      onFault(messageOf(error));
    }
    return plan;
  }

  private usesOf(product: Entity, onFault: FaultListener): Use[] {
    const { representations, isBody } = chooseRepresentations(representationsOf(product));
    const lines = isBody ? [] : productLines(product);
    if (lines.length === 0 && representations.length === 0) return [];
    const world = worldOf(product, onFault);
    if (lines.length > 0) return [{ source: lines, matrix: world, color: productColor(product) }];
    const items = representations.flatMap((representation) => this.placer.itemsOf(representation, onFault));
    if (isBoxedPlace(product, items)) {
      return [{ source: boxOutlines(product.file, items), matrix: world, color: productColor(product) }];
    }
    return this.place(product, withoutRepeats(items), world, isBody ? this.openingsOf(product, onFault) : NO_CUTTERS);
  }

  private usesOfType(type: Entity, onFault: FaultListener): Use[] {
    const maps = type.refs('RepresentationMaps');
    const { representations } = chooseRepresentations(maps.flatMap((map) => map.refs('MappedRepresentation')));
    const items = maps
      .filter((map) => representations.some(({ id }) => id === map.ref('MappedRepresentation')?.id))
      .flatMap((map) => this.placer.itemsOfMap(map, onFault));
    if (items.length === 0) onFault('Its representation holds no items.');
    return this.place(type, items, placementMatrix(undefined), NO_CUTTERS);
  }

  private place(element: Entity, items: PlacedItem[], world: Matrix, openings: Cutter[]): Use[] {
    checkLimit('cutsInElement', items.length * openings.length);
    checkLimit('shapesInModel', this.placed + items.length);
    this.placed += items.length;
    const faceSets = openings.length > 0 ? siblingFaceSets(element, items) : [];
    const lookOf = itemLooks(element);
    return items.map((placed) => {
      const { item } = placed;
      const { color, texture } = lookOf(placed);
      const matrix = multiply(world, placed.matrix);
      const siblings = faceSets.includes(item) ? faceSets : undefined;
      const source =
        openings.length > 0 ? { ...cutJob(item, matrix, openings), texture, siblings } : this.sharedJob(item, texture);
      return { source, matrix, color, lineColor: placed.lineColor ?? placed.layerLineColor };
    });
  }

  private sharedJob(item: number, texture: number | undefined): MeshJob {
    const key = texture === undefined ? item : `${item} ${texture}`;
    let job = this.sharedJobs.get(key);
    if (!job) this.sharedJobs.set(key, (job = { item, cutters: NO_CUTTERS, texture }));
    return job;
  }

  /** In the world's frame. The openings of a whole, such as a layered wall, cut its parts too, but not one that fills them. */
  private openingsOf(product: Entity, onFault: FaultListener): Cutter[] {
    const cutters: Cutter[] = [];
    if (product.is('IfcFeatureElementSubtraction')) return cutters;
    for (const host of [product, ...chainFrom(product, voidedWholeOf)]) {
      for (const opening of related(host, 'IfcRelVoidsElement', 'RelatingBuildingElement', 'RelatedOpeningElement')) {
        if (host !== product && fills(product, opening)) continue;
        const onCutFault = (reason: string): void => onFault(`Opening #${opening.id} was not cut in full: ${reason}`);
        const { representations, isBody, isReference } = chooseRepresentations(representationsOf(opening));
        if (!isBody && opening.get('Representation') !== null) onCutFault('It has no body.');
        if (!isBody || isReference) continue;
        try {
          const world = worldOf(opening, onCutFault);
          for (const { item, matrix } of representations.flatMap((one) => this.placer.itemsOf(one, onCutFault))) {
            cutters.push({ item, matrix: multiply(world, matrix) });
          }
        } catch (error) {
          onCutFault(messageOf(error));
        }
      }
    }
    return cutters;
  }
}

/** Whether it is a site, a building or the like whose only shape is a box. */
function isBoxedPlace(product: Entity, items: PlacedItem[]): boolean {
  const isBox = ({ item }: PlacedItem): boolean => product.file.classOf(item) === 'IfcBoundingBox';
  return items.length > 0 && items.every(isBox) && isSpatial(product) && !hollowKindOf(product);
}

/** The face sets that lie in one frame, if there are a few: together they may be one solid. */
function siblingFaceSets({ file }: Entity, items: PlacedItem[]): number[] {
  const sets = items.filter(({ item }) => FACE_SETS.some((className) => file.entity(item)?.is(className)));
  const siblings = sets.filter(({ matrix }) => matrix.every((value, at) => value === sets[0].matrix[at]));
  return siblings.length > 1 && siblings.length <= MAX_SIBLINGS ? siblings.map(({ item }) => item) : [];
}

function aggregateOf(part: Entity): Entity | undefined {
  return relating(part, 'IfcRelAggregates', 'RelatedObjects', 'RelatingObject');
}

const voidedWholeOf = nearestAlong(
  aggregateOf,
  (whole) => whole.usedBy('IfcRelVoidsElement', 'RelatingBuildingElement').length > 0,
);

/** Whether the product, or a whole that it is part of, sits in the opening. */
function fills(product: Entity, opening: Entity): boolean {
  const fillers = related(opening, 'IfcRelFillsElement', 'RelatingOpeningElement', 'RelatedBuildingElement');
  if (fillers.length === 0) return false;
  return [product, ...chainFrom(product, aggregateOf)].some(({ id }) => fillers.some((filler) => filler.id === id));
}

function representationsOf(product: Entity): Entity[] {
  return product.ref('Representation')?.refs('Representations') ?? [];
}

function worldOf(product: Entity, onFault: FaultListener): Matrix {
  const placement = product.ref('ObjectPlacement');
  const isMissing = !placement && product.get('ObjectPlacement') !== null;
  const fault = isMissing ? 'Its placement is missing from the file.' : placementFault(placement);
  if (fault) onFault(fault);
  return placementMatrix(placement);
}

function cutJob(item: number, world: Matrix, openings: Cutter[]): MeshJob {
  const toItem = invertAffine(world);
  return {
    item,
    cutters: openings.map((opening) => ({ item: opening.item, matrix: multiply(toItem, opening.matrix) })),
  };
}
