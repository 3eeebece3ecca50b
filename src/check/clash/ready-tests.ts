import type { ClashTest } from './clash';

/** A wall or a slab is structure unless the file says that it bears no load. */
const STRUCTURE =
  'IfcBeam or IfcColumn or IfcFooting or IfcPile or ((IfcMember or IfcSlab or IfcWall or IfcRoof) not LoadBearing=false)';

export const ACROSS_MODELS: ClashTest = { name: 'Each model against the others', acrossModels: true };
export const EVERYTHING: ClashTest = { name: 'Everything against everything' };

/** Tests that need no set-up. Stored marks name them, so their names must stay. */
export const READY_TESTS: readonly ClashTest[] = [
  ACROSS_MODELS,
  { name: 'Services against structure', a: 'IfcDistributionElement', b: STRUCTURE },
  { name: 'Duplicates', kinds: ['duplicate'] },
  EVERYTHING,
];
