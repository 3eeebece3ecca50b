/**
 * A short cut past the reading of properties, which is most of the work: sets that are written alike, byte for byte but
 * for the numbers of their records, mean the same under the same units. It never finds a change, only rules one out.
 */
import { dequal } from 'dequal';
import { typeOf } from '../../model/elements';
import { attachedSets } from '../../model/properties';
import { projectUnits } from '../../model/units';
import type { Entity } from '../../step/entity';
import type { StepFile } from '../../step/step-file';

const [HASH, APOSTROPHE, COMMA, EQUALS, ZERO] = [..."#',=0"].map((sign) => sign.charCodeAt(0));
/** A set, its properties and their units. References that lead further, or in a circle, are left to the reader. */
const MAX_DEPTH = 3;

function readsAlike(old: StepFile, now: StepFile): boolean {
  return (
    old.schema.name === now.schema.name &&
    old.encoding === now.encoding &&
    dequal(projectUnits(old), projectUnits(now)) &&
    [old, now].every((file) => file.idsOfClass('IfcRelOverridesProperties').length === 0)
  );
}

/** A place in a record's text. */
class Cursor {
  at = 0;

  constructor(readonly bytes: Uint8Array) {}

  skipPast(sign: number): void {
    this.at = this.bytes.indexOf(sign, this.at) + 1 || this.bytes.length;
  }

  readId(): number {
    let id = 0;
    for (let digit; (digit = this.bytes[this.at] - ZERO) >= 0 && digit <= 9; this.at++) id = id * 10 + digit;
    return id;
  }
}

export class WrittenAlike {
  private readonly applies: boolean;
  /** The new id of old records that were found alike. Types share sets, and some exporters share properties. */
  private readonly twins = new Map<number, number>();

  constructor(
    private readonly old: StepFile,
    private readonly now: StepFile,
  ) {
    this.applies = readsAlike(old, now);
  }

  /** Whether the properties of two elements, and those of their types, are surely the same. */
  hasSameProperties(old: Entity, now: Entity): boolean {
    return this.applies && this.hasSameSets(old, now) && this.hasSameSets(typeOf(old), typeOf(now));
  }

  private hasSameSets(old: Entity | undefined, now: Entity | undefined): boolean {
    const [olds, news] = [old, now].map((owner) => (owner ? attachedSets(owner) : []));
    return (
      olds.length === news.length &&
      olds.every((set, at) => set.className === news[at].className && this.isSameRecord(set.id, news[at].id, 0))
    );
  }

  private isSameRecord(oldId: number, newId: number, depth: number): boolean {
    if (this.twins.get(oldId) === newId) return true;
    const [oldBytes, newBytes] = [this.old.recordBytes(oldId), this.now.recordBytes(newId)];
    if (!oldBytes || !newBytes || depth > MAX_DEPTH) return false;
    const [a, b] = [new Cursor(oldBytes), new Cursor(newBytes)];
    for (const cursor of [a, b]) {
      // A set's GlobalId and owner history are not compared.
      for (const sign of depth === 0 ? [COMMA, COMMA] : [EQUALS]) cursor.skipPast(sign);
    }
    if (!this.isSameText(a, b, depth)) return false;
    this.twins.set(oldId, newId);
    return true;
  }

  private isSameText(a: Cursor, b: Cursor, depth: number): boolean {
    let isInString = false;
    while (a.at < a.bytes.length) {
      const byte = a.bytes[a.at++];
      if (byte !== b.bytes[b.at++]) return false;
      if (byte === APOSTROPHE) isInString = !isInString;
      // With a stray apostrophe about, a `#` in a string could be a reference after all.
      else if (byte === HASH && (isInString || !this.isSameRecord(a.readId(), b.readId(), depth + 1))) return false;
    }
    return !isInString && b.at === b.bytes.length;
  }
}
