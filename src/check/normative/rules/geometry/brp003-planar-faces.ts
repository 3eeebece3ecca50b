import { roundedText } from '../../expectations';
import { normativeRule } from '../../normative-rule';
import { warpOf } from '../../shapes/flatness';
import { faceLoops } from '../../shapes/loops';
import { precisionAt } from '../../shapes/precision';

export default normativeRule({
  code: 'BRP003',
  title: 'Faces are flat',
  remedy: 'Split the face into flat ones, or write its points with more digits.',
  about: ['IfcFace'],
  selects: (face) => face.className === 'IfcFace',
  *check(face) {
    const precision = precisionAt(face);
    const warp = warpOf(faceLoops(face.file, face.id), precision);
    if (warp) yield `A corner lies ${roundedText(warp)} off the plane of this face, and the precision is ${precision}.`;
  },
});
