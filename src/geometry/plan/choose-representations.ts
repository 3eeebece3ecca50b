import type { Entity } from '../../step/entity';

/** The lower the better. Below `LINES`, a representation shows the element's body. */
const BODY = 0;
const OTHER_BODY = 1;
const UNNAMED_BODY = 2;
const REFERENCE = 3;
const LINES = 4;
const HELPER = 5;
const BOX = 6;

const RANK_BY_IDENTIFIER = new Map([
  ['body', BODY],
  ['body-fallback', OTHER_BODY],
  ['facetation', OTHER_BODY],
  ['clearance', HELPER],
  ['lighting', HELPER],
  ['cog', HELPER],
  ['box', BOX],
]);
const SURFACE_TYPES = /solid|brep|csg|clipping|surface|tessellation|sectioned|mapped|face|shell/;
const LINE_IDENTIFIERS = /^(axis|footprint|annotation|profile|plan|surveypoints)$/;

function rankOf(representation: Entity): number {
  const identifier = representation.text('RepresentationIdentifier')?.toLowerCase() ?? '';
  const type = representation.text('RepresentationType')?.toLowerCase() ?? '';
  if (type === 'boundingbox') return identifier === 'body' ? REFERENCE : BOX;
  const named = RANK_BY_IDENTIFIER.get(identifier);
  if (named !== undefined) return named;
  if (LINE_IDENTIFIERS.test(identifier) || (type !== '' && !SURFACE_TYPES.test(type))) return LINES;
  return identifier === 'reference' ? REFERENCE : UNNAMED_BODY;
}

/** Plans, sections and sketches of a body rank below its model view. */
function isModelView(representation: Entity): boolean {
  const view = representation.ref('ContextOfItems')?.enum('TargetView');
  return view === undefined || view === 'MODEL_VIEW';
}

export interface RepresentationChoice {
  representations: Entity[];
  /** Whether they show a body, and not lines or a box that stand for it. */
  isBody: boolean;
  /** An opening's reference shape is already cut out of its host. */
  isReference: boolean;
}

/** Those of an element's representations that are drawn: all of the best rank that have items. */
export function chooseRepresentations(all: Entity[]): RepresentationChoice {
  const filled = all.filter((representation) => representation.refIds('Items').length > 0);
  const ranks = filled.map(rankOf);
  const best = Math.min(...ranks);
  const ranked = filled.filter((_, at) => ranks[at] === best);
  const inModelView = ranked.length > 1 ? ranked.filter(isModelView) : ranked;
  return {
    representations: inModelView.length > 0 ? inModelView : ranked,
    isBody: best < LINES,
    isReference: best === REFERENCE,
  };
}
