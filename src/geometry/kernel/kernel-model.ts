import type { StepFile } from '../../step/step-file';
import { Ref, Typed, type Value } from '../../step/values';
import { writeReal, writeRecord } from '../../step/write-values';
import { column, type Matrix } from '../../base/matrix';
import { length, scale, type Vec3 } from '../../base/vector';
import type { MeshJob } from '../slices/job';

/**
 * A job as a whole model for web-ifc: one product, with an opening for each cutter. Records are written afresh and
 * numbered from 1, since web-ifc trips over comments, odd spellings and large ids.
 */
export function writeKernelModel(file: StepFile, { item, cutters }: MeshJob): { bytes: Uint8Array; product: number } {
  const model = new KernelModel(file);
  for (const project of file.idsOfClass('IfcProject')) model.copy(project);
  const product = model.addProduct('IFCBUILDINGELEMENTPROXY', model.copy(item));
  for (const cutter of cutters) {
    const opening = model.addProduct('IFCOPENINGELEMENT', model.addMapped(model.copy(cutter.item), cutter.matrix));
    model.add(`IFCRELVOIDSELEMENT('',$,$,$,#${product},#${opening})`);
  }
  return { bytes: new TextEncoder().encode(model.text()), product };
}

class KernelModel {
  private readonly records: string[] = [];
  private readonly newIds = new Map<number, number>();

  constructor(private readonly file: StepFile) {}

  add(record: string): number {
    return this.records.push(`#${this.records.length + 1}=${record};`);
  }

  /** Gives the record's new id. It and all that it reaches are written by `text`. */
  copy(id: number): number {
    if (!this.newIds.has(id)) this.newIds.set(id, this.records.push(''));
    return this.newIds.get(id)!;
  }

  addProduct(keyword: string, item: number): number {
    const placement = this.add(`IFCLOCALPLACEMENT($,#${this.addOrigin()})`);
    const shape = this.add(`IFCPRODUCTDEFINITIONSHAPE($,$,(#${this.addRepresentation(item)}))`);
    return this.add(`${keyword}('',$,$,$,$,#${placement},#${shape},$,$)`);
  }

  addMapped(item: number, matrix: Matrix): number {
    const axes = [0, 1, 2].map((axis) => column(matrix, axis));
    const [x, y, z] = axes.map((axis) => this.addVector('IFCDIRECTION', scale(axis, 1 / length(axis))));
    const [scaleX, scaleY, scaleZ] = axes.map((axis) => writeReal(length(axis)));
    const origin = this.addVector('IFCCARTESIANPOINT', column(matrix, 3));
    const operator = this.add(
      `IFCCARTESIANTRANSFORMATIONOPERATOR3DNONUNIFORM(#${x},#${y},#${origin},${scaleX},#${z},${scaleY},${scaleZ})`,
    );
    const map = this.add(`IFCREPRESENTATIONMAP(#${this.addOrigin()},#${this.addRepresentation(item)})`);
    return this.add(`IFCMAPPEDITEM(#${map},#${operator})`);
  }

  text(): string {
    const { file, records } = this;
    // The map grows while it is walked, until nothing new is reached.
    for (const [id, newId] of this.newIds) {
      const entity = file.entity(id);
      if (!entity) throw new Error(`#${id} is missing`);
      const values = entity.values.map((value) => this.renumbered(value));
      records[newId - 1] = writeRecord(newId, entity.className, values, file.schema);
    }
    const schema = { IFC2X3: 'IFC2X3', IFC4: 'IFC4' }[file.schema.name as string] ?? 'IFC4X3';
    return `ISO-10303-21;\nHEADER;\nFILE_SCHEMA(('${schema}'));\nENDSEC;\nDATA;\n${records.join('\n')}\nENDSEC;\nEND-ISO-10303-21;\n`;
  }

  private renumbered(value: Value): Value {
    if (value instanceof Ref) return new Ref(this.copy(value.id));
    if (value instanceof Typed) return new Typed(value.type, this.renumbered(value.value));
    return Array.isArray(value) ? value.map((item) => this.renumbered(item)) : value;
  }

  private addVector(keyword: string, vector: Vec3): number {
    return this.add(`${keyword}((${vector.map(writeReal).join(',')}))`);
  }

  private addOrigin(): number {
    return this.add(`IFCAXIS2PLACEMENT3D(#${this.addVector('IFCCARTESIANPOINT', [0, 0, 0])},$,$)`);
  }

  private addRepresentation(item: number): number {
    return this.add(`IFCSHAPEREPRESENTATION($,'Body','CSG',(#${item}))`);
  }
}
