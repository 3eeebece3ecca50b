import { escapeXml } from '../../../base/escape-xml';
import type { Vec3 } from '../../../base/vector';

type Value = string | number | boolean | undefined;
/** Lines of XML, in lists that may nest. */
export type Xml = string | false | undefined | Xml[];

function linesOf(xml: Xml): string[] {
  return Array.isArray(xml) ? xml.flatMap(linesOf) : xml ? [xml] : [];
}

/** Attributes with no value are left out. */
export function tag(name: string, attributes: Record<string, Value>, ...content: Xml[]): Xml {
  const stated = Object.entries(attributes).filter(([, value]) => value !== undefined);
  const start = name + stated.map(([key, value]) => ` ${key}="${escapeXml(String(value))}"`).join('');
  const lines = linesOf(content);
  return lines.length === 0 ? `<${start}/>` : [`<${start}>`, lines.map((line) => `  ${line}`), `</${name}>`];
}

/** An element around a list, or nothing if the list is empty. */
export const listTag = (name: string, items: Xml[]): Xml => items.length > 0 && tag(name, {}, items);

/** An element that holds a value, or nothing if there is none. */
export function valueTag(name: string, value: Value): Xml {
  return value !== undefined && `<${name}>${escapeXml(String(value))}</${name}>`;
}

export function vectorTag(name: string, [x, y, z]: Vec3): Xml {
  return tag(name, {}, valueTag('X', x), valueTag('Y', y), valueTag('Z', z));
}

export function xmlFile(root: Xml): string {
  return `<?xml version="1.0" encoding="UTF-8"?>\n${linesOf(root).join('\n')}\n`;
}
