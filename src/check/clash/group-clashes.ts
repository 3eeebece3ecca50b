import { distance } from '../../base/vector';
import { BoxTree } from '../../geometry/spatial/box-tree';
import { classInWords, plural } from '../../model/class-words';
import { compareText } from '../../query/source';
import type { ClashGrouping, ClashingElement, KeptClash, NamedElement } from './clash';
import { clashElementText } from './wording';

/** Groups are told apart by their key, since two elements may have one name. */
export interface GroupName {
  key: string;
  title: string;
}

/** Metres from a group's first clash: about what one look takes in. */
const NEAR = 1.5;

const named = (title: string): GroupName => ({ key: title, title });
const storeyText = ({ a, b }: KeptClash): string => a.storey ?? b.storey ?? 'No storey';

function classesText({ a, b }: KeptClash): string {
  const [first, second] = [a, b].map((element) => plural(classInWords(element.class))).sort(compareText);
  return first === second ? `${first} with each other` : `${first} and ${second.toLowerCase()}`;
}

function keyOf(element: NamedElement | ClashingElement): string {
  return 'id' in element ? `${element.model} ${element.id}` : `${element.file} ${element.guid}`;
}

/** A clash goes to whichever of its two elements has more, so one duct through twenty studs is one group. */
function byElement(clashes: readonly KeptClash[]): GroupName[] {
  const counts = new Map<string, number>();
  for (const key of clashes.flatMap(({ a, b }) => [keyOf(a), keyOf(b)])) counts.set(key, (counts.get(key) ?? 0) + 1);
  return clashes.map(({ a, b }) => {
    const element = counts.get(keyOf(b))! > counts.get(keyOf(a))! ? b : a;
    return { key: keyOf(element), title: clashElementText(element) };
  });
}

function byNearness(clashes: readonly KeptClash[]): GroupName[] {
  const tree = new BoxTree(Float64Array.from(clashes.flatMap(({ point }) => [...point, ...point])));
  const names: GroupName[] = [];
  clashes.forEach((first, at) => {
    if (names[at]) return;
    const { point } = first;
    const place = point.map((metres) => metres.toFixed(1)).join(', ');
    const name = { key: String(at), title: `${storeyText(first)}, around ${place}` };
    for (const other of tree.near([...point, ...point], NEAR)) {
      if (distance(clashes[other].point, point) <= NEAR) names[other] ??= name;
    }
  });
  return names;
}

/** The group of each clash. */
export function groupNames(clashes: readonly KeptClash[], grouping: ClashGrouping): GroupName[] {
  if (grouping === 'element') return byElement(clashes);
  if (grouping === 'nearness') return byNearness(clashes);
  return clashes.map(grouping === 'storey' ? storeyText : classesText).map(named);
}
