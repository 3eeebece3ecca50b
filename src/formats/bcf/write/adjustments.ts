import type { Warning } from '../../../base/errors';
import type { BcfVersion } from '../bcf';

const SUPPLIED = 'bcf-supplied';
const LEFT_OUT = 'bcf-left-out';

/** What can be done to a topic to make it valid, and what the user is told. */
const ADJUSTMENTS = {
  title: [SUPPLIED, 'needs a title, so one was supplied'],
  status: [SUPPLIED, 'needs a status, so "Open" was supplied'],
  type: [SUPPLIED, 'needs a type, so "Issue" was supplied'],
  author: [SUPPLIED, 'needs an author for each topic and comment, so "Unknown" was supplied'],
  date: [SUPPLIED, 'needs a valid date for each topic and comment, so one was supplied'],
  camera: [SUPPLIED, 'needs a camera in each viewpoint, so one was supplied'],
  aspectRatio: [SUPPLIED, "needs each camera's aspect ratio, so that of its picture, or else 16:9, was supplied"],
  snippet: [SUPPLIED, 'needs the type, reference and schema of a snippet, so "Unknown" was supplied'],
  fieldOfView: [LEFT_OUT, 'allows fields of view from 45° to 60° only, so the nearest was written'],
  statedAspectRatio: [LEFT_OUT, "cannot hold a camera's aspect ratio, so it was left out"],
  serverId: [LEFT_OUT, 'cannot hold the id that a server gave to a topic, so it was left out'],
  documentDescription: [LEFT_OUT, "cannot hold a document's own description, so it was left out"],
  missingDocument: [LEFT_OUT, 'cannot refer to a document that is not in the archive, so the reference is empty'],
  invalidDate: [LEFT_OUT, 'allows only ISO 8601 dates, so another was left out'],
  globalId: [
    LEFT_OUT,
    "allows only GlobalIds of 22 characters, so another was left out or kept as the program's own id",
  ],
  extensionsUrl: [LEFT_OUT, 'cannot refer to extensions outside the archive, so their address was left out'],
} as const;

export type Adjustment = keyof typeof ADJUSTMENTS;

/** Collects adjustments, to give one warning for each kind. */
export class Adjustments {
  private readonly topics = new Map<Adjustment, Set<string>>();
  readonly unknownElements = new Set<string>();

  constructor(private readonly version: BcfVersion) {}

  note(adjustment: Adjustment, topic?: string): void {
    const topics = this.topics.get(adjustment) ?? new Set();
    this.topics.set(adjustment, topic ? topics.add(topic) : topics);
  }

  warnings(): Warning[] {
    const warnings = [...this.topics].map(([adjustment, { size }]): Warning => {
      const [code, words] = ADJUSTMENTS[adjustment];
      const count = size === 0 ? '' : ` (${size.toLocaleString('en')} ${size === 1 ? 'topic' : 'topics'})`;
      return { code, message: `BCF ${this.version} ${words}${count}.` };
    });
    if (this.unknownElements.size === 0) return warnings;
    const names = [...this.unknownElements].slice(0, 20).join(', ');
    const message = `BCF ${this.version} has no place for these XML elements, so they were left out: ${names}.`;
    return [...warnings, { code: LEFT_OUT, message }];
  }
}
