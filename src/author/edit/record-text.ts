import type { EntityDefinition } from '../../schema/entity-definition';
import { joinBytes } from '../../base/bytes';
import type { StepFile } from '../../step/step-file';
import { DERIVED, type Value } from '../../step/values';
import { writeValue } from '../../step/write-values';
import { refuse } from './refuse';

/** A record as an edit leaves it. */
export interface RecordDraft {
  definition: EntityDefinition;
  /** The attributes that the edit sets. */
  values: Map<string, Value>;
  /** The record of the file that gives the others: the same one, or the one that this is a copy of. */
  base?: number;
}

const encoder = new TextEncoder();

/** The draft as STEP text. What it takes from its base keeps its bytes. */
export function recordText(file: StepFile, id: number, { definition, values, base }: RecordDraft): Uint8Array {
  const { schema } = file;
  const { attributes } = definition;
  const original = base === undefined ? undefined : file.entity(base);
  const bytes = original ? file.recordBytes(original.id)! : new Uint8Array();
  const { spans = [], fault } = original ? file.parse(original.id) : {};
  if (fault) refuse(`Record #${base} is damaged (${fault}), so changing it could lose data. Mend it in a text editor.`);
  const was = original?.definition;
  const parts = attributes.map(({ name, type, derived }) => {
    const span = values.has(name) || !was ? undefined : spans[was.positionOf(name)];
    if (span) return bytes.subarray(...span);
    return encoder.encode(writeValue(values.get(name) ?? (derived ? DERIVED : null), schema, type));
  });

  if (base === id && was?.name === definition.name && spans.length >= attributes.length) {
    // Blanks, comments and surplus values stay as well.
    const spliced = parts.flatMap((part, at) => [bytes.subarray(spans[at - 1]?.[1] ?? 0, spans[at][0]), part]);
    return joinBytes([...spliced, bytes.subarray(spans[parts.length - 1][1])]);
  }
  const comma = encoder.encode(',');
  const list = parts.flatMap((part) => [comma, part]).slice(1);
  return joinBytes([encoder.encode(`#${id}=${definition.name.toUpperCase()}(`), ...list, encoder.encode(');')]);
}
