import { z } from 'zod';

/** About 10,000 tokens, which any client can take. */
export const MAX_ANSWER_CHARACTERS = 40_000;
const MAX_TEXT_CHARACTERS = 2000;

export const PAGING = {
  offset: z.int().min(0).default(0).describe('Where to start: the next_offset of the last answer'),
  limit: z.int().min(1).max(1000).default(50).describe('At most so many; fewer if they are long'),
};

export const PAGE = { total: z.int(), next_offset: z.int().nullable() };

export interface Paging {
  offset: number;
  limit: number;
}

const shortened = (_: string, value: unknown): unknown =>
  typeof value === 'string' && value.length > MAX_TEXT_CHARACTERS
    ? `${value.slice(0, MAX_TEXT_CHARACTERS)}… (cut from ${value.length} characters)`
    : value;

/** Some of the items, under `name`, with what is needed to ask for the rest. */
export function pageOf<Item>(
  name: string,
  items: readonly Item[],
  { offset, limit }: Paging,
  describe: (item: Item) => unknown = (item) => item,
): object {
  const taken: unknown[] = [];
  let characters = 0;
  for (const item of items.slice(offset, offset + limit)) {
    const text = JSON.stringify(describe(item), shortened);
    characters += text.length;
    if (characters > MAX_ANSWER_CHARACTERS && taken.length > 0) break;
    taken.push(JSON.parse(text));
  }
  const end = offset + taken.length;
  return { total: items.length, next_offset: end < items.length ? end : null, [name]: taken };
}

/** The start of a list that goes beside an answer's main content, and its full length. */
export function firstFew(name: string, items: readonly unknown[], most = 20): object {
  return { [name]: items.slice(0, most), [`${name}_count`]: items.length };
}
