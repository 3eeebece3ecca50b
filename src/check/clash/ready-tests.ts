import type { ClashTest } from './clash';

/** A wall or a slab is structure unless the file says that it bears no load. */
const STRUCTURE =
  'IfcBeam or IfcColumn or IfcFooting or IfcPile or ((IfcMember or IfcSlab or IfcWall or IfcRoof) not LoadBearing=false)';

const WITH_HINTS: [ClashTest, hint: string][] = [
  [{ name: 'Each model against the others', acrossModels: true }, 'Where the trades run into each other.'],
  [
    { name: 'Services against structure', a: 'IfcDistributionElement', b: STRUCTURE },
    'Ducts, pipes and cables in beams, columns, slabs and bearing walls.',
  ],
  [{ name: 'Duplicates', kinds: ['duplicate'] }, 'The same shape twice in one place.'],
  [{ name: 'Everything against everything' }, 'All overlaps, also within one model.'],
];

/** Tests that need no set-up. Stored marks name them, so their names must stay. */
export const READY_TESTS: readonly ClashTest[] = WITH_HINTS.map(([test]) => test);
export const READY_TEST_HINTS = new Map(WITH_HINTS.map(([{ name }, hint]) => [name, hint]));
