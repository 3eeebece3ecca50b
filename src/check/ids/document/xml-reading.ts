import type { XmlElement } from '../../../base/xml';
import type { IdsIssue, IssueCode } from './issues';
import { IDS_NAMESPACE, XSD_NAMESPACE } from './model';

const EARLIER_DRAFT = ' It belongs to a draft before IDS 1.0: save the file as IDS 1.0.';
const DRAFT_NAMES = new Set(['minOccurs', 'maxOccurs', 'measure', 'datatype', 'use', 'name']);

/** Past this many of one code, a file is not being mended by hand, and each issue would only cost memory. */
const MAX_ISSUES_OF_A_CODE = 1000;

interface ChildRules {
  /** Names that may come more than once. */
  repeatable?: readonly string[];
  anyOrder?: boolean;
  namespace?: string;
}

/** One walk over an IDS file's XML. It notes each breach of the XSD's structure, and where each part came from. */
export class XmlReading {
  readonly issues: IdsIssue[] = [];
  readonly lines = new Map<object, number>();
  private readonly counts = new Map<IssueCode, number>();

  note(code: IssueCode, { line }: XmlElement, message: string): void {
    const count = (this.counts.get(code) ?? 0) + 1;
    this.counts.set(code, count);
    if (count <= MAX_ISSUES_OF_A_CODE) this.issues.push({ code, message, line });
    if (count === MAX_ISSUES_OF_A_CODE + 1)
      this.issues.push({ code, message: 'More such errors are not listed.', line });
  }

  /** Remembers the part's line, and keeps the comments in the element that no inner part has kept. */
  place<T extends { comments?: string[] }>(part: T, element: XmlElement): T {
    this.lines.set(part, element.line);
    const comments = takeComments(element);
    if (comments.length > 0) part.comments = comments;
    return part;
  }

  /** The element's attributes, of those that it may have. */
  attributes<T extends string>(element: XmlElement, allowed: readonly T[] = []): Partial<Record<T, string>> {
    const found: Partial<Record<T, string>> = {};
    for (const [name, value] of element.attributes) {
      if (allowed.includes(name as T)) found[name as T] = value;
      else if (!/:(schemaLocation|noNamespaceSchemaLocation)$/.test(name)) {
        const hint = DRAFT_NAMES.has(name) ? EARLIER_DRAFT : '';
        this.note('unreadable', element, `<${element.name}> cannot have the attribute "${name}" here.${hint}`);
      }
    }
    return found;
  }

  /** The element's children, of those that it may have. `allowed` is in the order that the XSD demands. */
  children(element: XmlElement, allowed: readonly string[], rules: ChildRules = {}): XmlElement[] {
    if (element.text.trim() !== '') {
      const hint = allowed.includes('simpleValue') ? ' Put it in a <simpleValue>.' : '';
      this.note('unreadable', element, `<${element.name}> cannot hold text of its own.${hint}`);
    }
    const seen = new Set<string>();
    let furthest = 0;
    return element.children.filter((child) => {
      const position = allowed.indexOf(child.name);
      if (position < 0) return this.refuseChild(element, child, allowed);
      if (seen.has(child.name) && !rules.repeatable?.includes(child.name)) {
        this.note('unreadable', child, `<${element.name}> can hold only one <${child.name}>.`);
        return false;
      }
      if (position < furthest && !rules.anyOrder) {
        this.note('structure', child, `<${child.name}> must come before <${allowed[furthest]}>.`);
      }
      const namespace = child.name === 'restriction' ? XSD_NAMESPACE : (rules.namespace ?? IDS_NAMESPACE);
      // A wrong namespace is told once, not again for all that inherits it.
      if (child.namespace !== namespace && (child.namespace !== element.namespace || child.name === 'restriction')) {
        this.note('structure', child, `<${child.name}> must be in the namespace ${namespace}.`);
      }
      seen.add(child.name);
      furthest = Math.max(furthest, position);
      return true;
    });
  }

  /** The text of an element that may hold nothing else. */
  text(element: XmlElement): string {
    this.attributes(element);
    for (const child of element.children) this.refuseChild(element, child, []);
    return element.text;
  }

  private refuseChild(parent: XmlElement, child: XmlElement, allowed: readonly string[]): false {
    const expected = allowed.length > 0 ? ` Expected: ${allowed.join(', ')}.` : '';
    const hint = DRAFT_NAMES.has(child.name) ? EARLIER_DRAFT : expected;
    this.note('unreadable', child, `<${parent.name}> cannot hold <${child.name}>.${hint}`);
    return false;
  }
}

function takeComments(element: XmlElement, into: string[] = []): string[] {
  for (const comment of element.comments?.splice(0) ?? []) into.push(comment);
  for (const child of element.children) takeComments(child, into);
  return into;
}
