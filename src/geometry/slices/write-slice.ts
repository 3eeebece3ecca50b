import type { EntityDefinition } from '../../schema/entity-definition';
import { HASH, NINE, ZERO } from '../../step/lexical';
import { perFile } from '../../step/per-file';
import { valuesStart } from '../../step/quick-values';
import { UNCOUNTED } from '../../step/record-index';
import type { StepFile } from '../../step/step-file';
import { EXACT, precisionOf } from '../booleans/file-precision';
import type { MeshJob, Slice, SliceBuffers } from './job';

/** Records that belong to an item's look but point at it, so that following references would never find them. */
const ATTACHMENTS = [
  ['IfcStyledItem', 'Item'],
  ['IfcIndexedColourMap', 'MappedTo'],
  ['IfcIndexedTextureMap', 'MappedTo'],
  ['IfcTextureMap', 'MappedTo'],
  ['IfcTextureCoordinateGenerator', 'Maps'],
];
const MAX_STAMP = 255;
/** Enough for most slices, and pages that are never written cost nothing. Rows fill it exactly. */
const FIRST_BYTES = 3 * 2 ** 19;

/** Such an item is never a member of another, so a worker needs its style only for a texture. */
function isColoredByPlan(item: EntityDefinition | undefined): boolean {
  return ['IfcSolidModel', 'IfcBooleanResult', 'IfcFaceBasedSurfaceModel', 'IfcMappedItem'].some((name) =>
    item?.is(name),
  );
}

const isCut = ({ item, cutters }: MeshJob, file: StepFile): boolean =>
  cutters.length > 0 || /Boolean|CsgSolid/.test(file.classOf(item) ?? '');

const attachmentsOf = perFile((file) => {
  const byTarget = new Map<number, number[]>();
  const isTargetClass = new Uint8Array(file.index.keywords.length);
  const isTextured = file.idsOfClass('IfcSurfaceTexture').length > 0;
  for (const [className, attribute] of ATTACHMENTS) {
    const isNeedless = file.definitions.map(
      (one) => className === 'IfcStyledItem' && !isTextured && isColoredByPlan(one),
    );
    for (const target of file.idsUsedBy(className, attribute)) {
      const keyword = file.index.classes[file.index.rowOf(target)];
      if (isNeedless[keyword]) continue;
      byTarget.set(target, [...(byTarget.get(target) ?? []), ...file.usersOf(target, className, attribute)]);
      isTargetClass[keyword] = 1;
    }
  }
  return { byTarget, isTargetClass };
});

/** Copies the records that jobs reach, as they are written, into one slice after another. */
export class SliceWriter {
  private jobs: MeshJob[] = [];
  private bytes!: Uint8Array<ArrayBuffer>;
  private length = 0;
  private rows!: Float64Array<ArrayBuffer>;
  private rowsLength = 0;
  private readonly spares: SliceBuffers[] = [];
  private readonly classes: Slice['classes'];
  /** A row of the file is in the current slice if it has the current stamp. */
  private readonly stamps: Uint8Array;
  private stamp = 0;
  private readonly copiedEdits = new Set<number>();

  constructor(private readonly file: StepFile) {
    this.stamps = new Uint8Array(file.index.count);
    this.classes = file.index.keywords.map((keyword, at) => {
      const definition = file.definitions[at];
      if (!definition || definition === file.schema.entity(keyword)) return { keyword };
      return { keyword, layout: { lineage: definition.lineage, attributes: definition.attributes } };
    });
    this.begin();
  }

  get size(): number {
    return this.length;
  }

  add(job: MeshJob): void {
    this.jobs.push(job);
    const items = job.texture === undefined ? [job.item] : [job.item, job.texture];
    for (const { item } of job.cutters) items.push(item);
    this.copyReached(items.concat(job.siblings ?? []));
  }

  /** Gives the slice of the jobs added since the last one. */
  take(): Slice {
    const { jobs, classes, file } = this;
    const bytes = this.bytes.subarray(0, this.length);
    const rows = this.rows.subarray(0, this.rowsLength);
    const precision = jobs.some((job) => isCut(job, file)) ? precisionOf(file) : EXACT;
    this.begin();
    return {
      jobs,
      bytes,
      rows,
      classes,
      schema: file.schema.name,
      charset: file.charset,
      precision,
    };
  }

  /** Takes back the buffers of a slice that is done with. Fresh memory is slow to touch. */
  reuse(buffers: SliceBuffers): void {
    this.spares.push(buffers);
  }

  private begin(): void {
    const [bytes, rows] = this.spares.pop() ?? [new ArrayBuffer(FIRST_BYTES), new ArrayBuffer(FIRST_BYTES)];
    this.bytes = new Uint8Array(bytes);
    this.rows = new Float64Array(rows);
    this.jobs = [];
    this.length = this.rowsLength = 0;
    this.copiedEdits.clear();
    if (this.stamp === MAX_STAMP) this.stamps.fill((this.stamp = 0));
    this.stamp++;
    this.copyReached([
      ...this.file.idsOfClass('IfcProjectLibrary'),
      ...this.file.idsOfClass('IfcProject').toReversed(),
    ]);
  }

  private copyReached(pending: number[]): void {
    const { file, stamps, stamp } = this;
    const { index, edits } = file;
    const { byTarget, isTargetClass } = attachmentsOf(file);
    while (pending.length > 0) {
      const id = pending.pop()!;
      if (edits.size > 0 && edits.has(id)) {
        if (!this.copyEdit(id, pending)) continue;
      } else {
        const row = index.rowOf(id);
        if (row < 0 || stamps[row] === stamp) continue;
        stamps[row] = stamp;
        this.copyValues(file.bytes, valuesStart(file, row), index.ends[row], pending);
        this.addRow(id, index.classes[row], index.valueCounts[row]);
        if (isTargetClass[index.classes[row]] === 0) continue;
      }
      const attachments = byTarget.get(id);
      if (attachments) for (const attachment of attachments) pending.push(attachment);
    }
  }

  private copyEdit(id: number, references: number[]): boolean {
    const text = this.file.edits.get(id);
    if (!text || this.copiedEdits.has(id)) return false;
    this.copiedEdits.add(id);
    this.copyValues(text, 0, text.length, references);
    const keyword = this.file.classOf(id)!.toUpperCase();
    const known = this.classes.findIndex((one) => one.keyword === keyword);
    this.addRow(id, known >= 0 ? known : this.classes.push({ keyword }) - 1, UNCOUNTED);
    return true;
  }

  /** Notes each reference on the way. One that is only text in a string adds a needless record, which is harmless. */
  private copyValues(source: Uint8Array, start: number, end: number, references: number[]): void {
    if (this.length + end - start > this.bytes.length) {
      this.bytes = copiedTo(new Uint8Array(Math.ceil((this.length + end - start) * 1.5)), this.bytes);
    }
    const { bytes } = this;
    let to = this.length;
    for (let at = start; at < end;) {
      let byte = source[at++];
      bytes[to++] = byte;
      if (byte !== HASH) continue;
      let id = 0;
      for (byte = source[at]; byte >= ZERO && byte <= NINE; byte = source[++at]) {
        id = id * 10 + (byte - ZERO);
        bytes[to++] = byte;
      }
      references.push(id);
    }
    this.length = to;
  }

  private addRow(id: number, keyword: number, valueCount: number): void {
    if (this.rowsLength === this.rows.length) this.rows = copiedTo(new Float64Array(this.rowsLength * 2), this.rows);
    this.rows[this.rowsLength++] = id;
    this.rows[this.rowsLength++] = (keyword << 8) | valueCount;
    this.rows[this.rowsLength++] = this.length;
  }
}

function copiedTo<T extends Uint8Array | Float64Array>(larger: T, values: T): T {
  larger.set(values);
  return larger;
}
