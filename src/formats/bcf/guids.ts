import { v4, v5 } from 'uuid';

const NAMESPACE = '6f1d0c52-8b0e-4c57-9d3a-51e7a4c2b9f6';
const GUID = /^\{?([\da-f]{8})-?([\da-f]{4})-?([\da-f]{4})-?([\da-f]{4})-?([\da-f]{12})\}?$/;

export const newGuid = (): string => v4();

/** The same GUID for the same words, so that reading or checking twice gives topics that merge. */
export const guidFrom = (...words: (string | number | undefined)[]): string => v5(JSON.stringify(words), NAMESPACE);

/** In the one spelling that 3.0 allows. Another kind of id gives a GUID that is made from it. */
export function normalGuid(text: string): string {
  return GUID.exec(text.toLowerCase())?.slice(1).join('-') ?? guidFrom(text);
}

export const isGlobalId = (text: string): boolean => /^[\w$]{22}$/.test(text);
