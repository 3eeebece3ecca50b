import type { Vec3 } from '../../../base/vector';
import type { XmlElement } from '../../../base/xml';
import { normalGuid } from '../guids';

type Parent = XmlElement | undefined;

const sameName = (a: string, b: string): boolean => a.length === b.length && a.toLowerCase() === b.toLowerCase();

/** The elements at the end of a path of names. Letter case differs between versions, so it is ignored. */
export function elementsAt(parent: Parent, ...path: string[]): XmlElement[] {
  return path.reduce(
    (found, name) => found.flatMap(({ children }) => children.filter((child) => sameName(child.name, name))),
    parent ? [parent] : [],
  );
}

export const xmlElementAt = (parent: Parent, ...path: string[]): Parent => elementsAt(parent, ...path)[0];

export function textsAt(parent: Parent, ...path: string[]): string[] {
  return elementsAt(parent, ...path).flatMap(({ text }) => text.trim() || []);
}

export const textAt = (parent: Parent, ...path: string[]): string | undefined => textsAt(parent, ...path)[0];

export function attributeOf(element: Parent, name: string): string | undefined {
  for (const [key, value] of element?.attributes ?? []) if (sameName(key, name)) return value.trim() || undefined;
  return undefined;
}

export function flagOf(element: Parent, name: string): boolean | undefined {
  const text = attributeOf(element, name);
  return text === undefined ? undefined : /^(true|1)$/i.test(text);
}

export function guidInXml(element: Parent): string | undefined {
  const text = attributeOf(element, 'Guid');
  return text && normalGuid(text);
}

/** Some programs write the decimal comma of their locale. */
export function numberAt(parent: Parent, name: string): number | undefined {
  const value = Number(textAt(parent, name)?.replace(',', '.'));
  return Number.isFinite(value) ? value : undefined;
}

/** An `xs:int`. */
export function integerAt(parent: Parent, name: string): number | undefined {
  const value = numberAt(parent, name);
  return value !== undefined && value === (value | 0) ? value : undefined;
}

export function vectorAt(parent: Parent, name: string): Vec3 | undefined {
  const element = xmlElementAt(parent, name);
  const values = ['X', 'Y', 'Z'].map((axis) => numberAt(element, axis));
  return values.includes(undefined) ? undefined : (values as Vec3);
}
