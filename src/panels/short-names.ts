/** A name cut up for a narrow row. */
export interface ShortName {
  /** What it shares with a neighbour, which gives way first where there is no room. */
  lead: string;
  rest: string;
  /** Tells it from neighbours of the same name. */
  number: string;
}

export interface NamedRow {
  id: number;
  /** Empty if it has none. */
  name: string;
  /** Its class in words. */
  kind: string;
}

/** A shorter lead saves nothing once it is cut. */
const SHORTEST_LEAD = 11;
const WORD_END = /[\s:_\-./,(]/;

/** Revit writes `Family:Type:Number`, older releases the type twice, and `M_` before a metric family. */
function splitName({ name, kind }: NamedRow): { text: string; number: string } {
  const pieces = name.replace(/^M_/, '').split(':');
  const number = pieces.length > 2 && /^\d{4,}$/.test(pieces.at(-1)!) ? pieces.pop()! : '';
  if (!number) return { text: name || kind, number };
  const [family, ...types] = new Set(pieces.map((piece) => piece.trim()).filter(Boolean));
  // "Basic Wall" says no more than the icon, unless all that follows is a size.
  const saysNoMore = family?.toLowerCase() === `basic ${kind.toLowerCase()}` && /\p{L}{3}/u.test(types.join());
  return { text: (saysNoMore ? types : [family, ...types]).join(' · ') || kind, number };
}

/** For a name whose neighbours are not known. */
export function shortNameAlone(row: NamedRow): ShortName {
  const { text, number } = splitName(row);
  return { lead: '', rest: text, number: row.name ? number : `#${row.id}` };
}

/** How many characters two texts share at their start, up to the end of a word. */
function sharedLength(text: string, other = ''): number {
  let length = 0;
  while (length < text.length - 1 && text[length] === other[length]) length++;
  while (length > 0 && !WORD_END.test(text[length - 1])) length--;
  return length;
}

/** Cuts up the names of a list, so that each row can show the part that differs from the others. */
export function shortNames(rows: readonly NamedRow[]): ShortName[] {
  const names = rows.map(splitName);
  const counts = new Map<string, number>();
  for (const { text } of names) counts.set(text, (counts.get(text) ?? 0) + 1);
  // In this order, the text that starts most alike is next to each.
  const texts = [...counts.keys()].sort();
  const leads = new Map(
    texts.map((text, at) => [text, Math.max(sharedLength(text, texts[at - 1]), sharedLength(text, texts[at + 1]))]),
  );
  return names.map(({ text, number }, at) => {
    const length = leads.get(text)! < SHORTEST_LEAD ? 0 : leads.get(text)!;
    const isRepeated = counts.get(text)! > 1;
    return {
      lead: text.slice(0, length),
      rest: text.slice(length),
      number: isRepeated ? number || `#${rows[at].id}` : '',
    };
  });
}
