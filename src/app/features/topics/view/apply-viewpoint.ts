import { transformCamera } from '../../../../formats/bcf/cameras';
import { counted } from '../../../../model/class-words';
import type { ElementKind } from '../../../../model/outline';
import type { Viewer } from '../../../../viewer/viewer';
import { stopColoring } from '../../../core/coloring';
import {
  includesAll,
  NO_ELEMENTS,
  refsOf,
  setByModel,
  setOf,
  without,
  type ElementRef,
  type ElementSet,
} from '../../../core/element-set';
import { notify } from '../../../core/notices';
import { outlineOf, withParts } from '../../../core/outline';
import { runAction } from '../../../core/registry';
import { select } from '../../../core/selection';
import { useApp } from '../../../core/store';
import { setHiddenModels } from '../../../core/visibility';
import { paintElements } from '../../coordination';
import { optionalAnnotations } from '../../scene';
import { replaceCuts } from '../../section';
import { goTo } from '../../viewport';
import { viewOfCamera } from './cameras';
import { lookOfColor } from './colors';
import { planesInScene } from './frame';
import type { ResolvedViewpoint } from './resolve-viewpoint';

function factsOf({ model, id }: ElementRef): { kind?: ElementKind; isShaped?: boolean } {
  const outline = outlineOf(model);
  const row = outline?.rowOf(id);
  return outline && row !== undefined
    ? { kind: outline.classAt(row).kind, isShaped: outline.data.shaped[row] === 1 }
    : {};
}

/** To select a storey would light up its contents, for which it does not stand. */
function withoutPlaces(elements: ElementSet): ElementSet {
  return setOf(refsOf(elements).filter((element) => factsOf(element).isShaped || factsOf(element).kind === 'element'));
}

/** BCF has no switch for annotations, so a view that had them off lists them all as hidden. */
function withAnnotationSwitch(hidden: ElementSet): { hidden: ElementSet; annotations?: boolean } {
  const annotations = setByModel([...hidden.keys()].map((model) => [model, optionalAnnotations(outlineOf(model)!)]));
  if (annotations.size === 0 || !includesAll(hidden, annotations)) return { hidden };
  return { hidden: without(hidden, annotations), annotations: false };
}

function applyVisibility(
  { viewpoint: { defaultVisible, hints }, exceptions }: ResolvedViewpoint,
  ghostRest: boolean,
): void {
  // With none of its elements at hand, an empty view would tell nothing.
  const isolates = !defaultVisible && exceptions.size > 0;
  const isolatedKinds = new Set(isolates ? refsOf(exceptions).map((element) => factsOf(element).kind) : []);
  setHiddenModels([]);
  useApp.setState(({ visibility }) => ({
    visibility: {
      ...visibility,
      ...withAnnotationSwitch(defaultVisible ? exceptions : NO_ELEMENTS),
      isolated: isolates ? exceptions : null,
      ghostRest: isolates && ghostRest,
      spaces: isolates ? isolatedKinds.has('space') : Boolean(hints?.spaces),
      openings: isolates ? isolatedKinds.has('opening') : Boolean(hints?.openings),
    },
  }));
}

function applyCuts({ viewpoint, matrix }: ResolvedViewpoint): void {
  const surplus = replaceCuts(planesInScene(matrix, viewpoint.clippingPlanes));
  if (surplus > 0)
    notify({ kind: 'warning', message: `The view has no room for ${counted(surplus, 'clipping plane')} more.` });
}

function applyCamera(viewer: Viewer, { viewpoint: { camera }, matrix }: ResolvedViewpoint, animate: boolean): void {
  const { selection } = useApp.getState();
  if (!camera) return selection.size > 0 ? goTo(selection, { animate }) : void viewer.fit(undefined, { animate });
  const subject = viewer.bounds(refsOf(withParts(selection))) ?? viewer.bounds();
  const { width, height } = viewer.navigator.rig;
  viewer.setCamera(viewOfCamera(transformCamera(matrix, camera), width / height, subject), { animate });
}

/** A picture is taken at once, and keeps the surroundings of isolated elements as ghosts. */
export function applyViewpoint(
  viewer: Viewer | null,
  resolved: ResolvedViewpoint,
  title: string,
  forPicture = false,
): void {
  const groups = resolved.viewpoint.colorings
    .map(({ color }, at) => ({ elements: resolved.colored[at], ...lookOfColor(color) }))
    .filter(({ elements }) => elements.size > 0);
  // A fade or a wipe would leave out the elements of one version.
  void runAction('compare.overlay');
  applyVisibility(resolved, forPicture);
  stopColoring();
  paintElements(title, groups);
  // The highlight would hide the colours, such as those that tell the two sides of a clash apart.
  select(forPicture && groups.length > 0 ? NO_ELEMENTS : withoutPlaces(resolved.selected));
  applyCuts(resolved);
  if (viewer) applyCamera(viewer, resolved, !forPicture);
}
