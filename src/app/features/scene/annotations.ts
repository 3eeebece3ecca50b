import type { Outline } from '../../core/outline';

/** Classes whose shapes are lines, and so give a drawing no body. */
const LINEWORK = /^Ifc(Annotation|Grid|Alignment|Referent|Linear|DistributionPort|Structural|VirtualElement)/;

const found = new WeakMap<Outline, number[]>();

export const isAnnotation = (outline: Outline, row: number): boolean => outline.classAt(row).name === 'IfcAnnotation';

/** The annotations that are off at first: those of a model that has solids. A mere drawing shows all it has. */
export function optionalAnnotations(outline: Outline): readonly number[] {
  if (!found.has(outline)) {
    const { ids, shaped, classes } = outline.data;
    const isSolid = (row: number): boolean => {
      const { name, kind } = outline.classAt(row);
      return shaped[row] === 1 && kind === 'element' && !LINEWORK.test(name);
    };
    const hasBoth = classes.some(({ name }) => name === 'IfcAnnotation') && ids.some((_, row) => isSolid(row));
    found.set(outline, hasBoth ? [...ids.filter((_, row) => shaped[row] && isAnnotation(outline, row))] : []);
  }
  return found.get(outline)!;
}
