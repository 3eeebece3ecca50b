import { classInWords, counted } from '../../model/class-words';
import type { Clash, ClashResult, ClashRules, KeptClash, NamedElement } from './clash';

const MILLIMETRES = new Intl.NumberFormat('en', { maximumFractionDigits: 1 });

const millimetresText = (metres: number): string => `${MILLIMETRES.format(metres * 1000)} mm`;

export function clashElementText({ class: className, name }: NamedElement): string {
  const noun = classInWords(className);
  return !name ? noun : name.toLowerCase().includes(noun.toLowerCase()) ? name : `${noun} ${name}`;
}

/** Such as "Overlap (50 mm to clear)". */
export function clashText({ kind, distance }: KeptClash): string {
  if (kind === 'duplicate') return 'Duplicate';
  if (kind === 'hard') return `Overlap (${millimetresText(distance)} to clear)`;
  return distance === 0 ? 'Touching' : `Gap of ${millimetresText(distance)}`;
}

export function rulesText({ a = 'All solids', b = 'all solids', clearance }: ClashRules): string {
  return `${a} against ${b}${clearance ? `, ${millimetresText(clearance)} apart` : ''}`;
}

export type ClashStatus = 'Open' | 'New' | 'Still there' | 'Accepted' | 'Resolved' | 'Gone';

export function statusOf({ mark, state }: Clash): ClashStatus {
  if (mark) return mark === 'accepted' ? 'Accepted' : 'Resolved';
  return !state ? 'Open' : state === 'new' ? 'New' : 'Still there';
}

/** Such as "12 clashes: 2 new, 3 accepted. 1 is gone." */
export function clashSummary({ clashes, gone, tested }: Omit<ClashResult, 'warnings'>): string {
  const parts = (['New', 'Accepted', 'Resolved'] as const).flatMap((status) => {
    const count = clashes.filter((clash) => statusOf(clash) === status).length;
    const words = status === 'Resolved' ? 'marked as resolved but still there' : status.toLowerCase();
    return count > 0 ? [`${count.toLocaleString('en')} ${words}`] : [];
  });
  const found =
    clashes.length === 0
      ? `No clashes. Tested ${counted(tested.a, 'element')} against ${tested.b.toLocaleString('en')}`
      : counted(clashes.length, 'clash') + (parts.length > 0 ? `: ${parts.join(', ')}` : '');
  return gone.length > 0 ? `${found}. ${gone.length.toLocaleString('en')} gone since the last run.` : `${found}.`;
}
