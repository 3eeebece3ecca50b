/** The schema runs the words of a unit's kind together. A space goes after each of these. */
const WORDS = `absorbed amount angular area compound count dose dynamic electric expansion flow flux heating heat integer
  intensity ^ion isothermal kinematic linear luminous magnetic mass modulus moisture molecular moment of per(?=length)
  planar plane power pressure rate rotational section shear solid sound specific subgrade temperature thermal
  thermodynamic vapor volumetric warping`;
const WORD = new RegExp(WORDS.split(/\s+/).join('|'), 'g');

/** `planeangle` gives `Plane angle`. */
export function unitKindLabel(kind: string): string {
  const words = kind.replace(WORD, '$& ').trim();
  return kind === 'ph' ? 'pH' : words.charAt(0).toUpperCase() + words.slice(1);
}
