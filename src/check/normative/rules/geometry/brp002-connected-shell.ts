import { normativeRule } from '../../normative-rule';
import { faceLoops } from '../../shapes/loops';
import { countPieces } from '../../shapes/pieces';

export default normativeRule({
  code: 'BRP002',
  title: 'A shell is one connected piece',
  remedy: 'Write each piece as a shell of its own.',
  about: ['IfcConnectedFaceSet'],
  *check(shell) {
    const pieces = countPieces(shell.refIds('CfsFaces').map((face) => faceLoops(shell.file, face)));
    if (pieces > 1) yield `Its faces form ${pieces} pieces that share no corner.`;
  },
});
