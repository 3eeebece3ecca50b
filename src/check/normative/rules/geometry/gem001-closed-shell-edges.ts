import type { Vec3 } from '../../../../base/vector';
import type { Entity } from '../../../../step/entity';
import { countOf } from '../../../wording';
import { shownPoint } from '../../expectations';
import { normativeRule, type Breach } from '../../normative-rule';
import { misusedEdges } from '../../shapes/edge-usage';
import { faceLoops, faceSetLoops } from '../../shapes/loops';

export default normativeRule({
  code: 'GEM001',
  title: 'Each edge of a closed shell joins two faces',
  remedy: 'Close the gaps, remove doubled faces and turn all faces outward, or write the shape as an open surface.',
  about: ['IfcFacetedBrep', 'IfcTriangulatedFaceSet', 'IfcPolygonalFaceSet'],
  selects: (solid) => solid.is('IfcFacetedBrep') || solid.readOnce().boolean('Closed') === true,
  *check(solid) {
    if (!solid.is('IfcFacetedBrep')) {
      yield* checkEdges(solid, faceSetLoops(solid));
      return;
    }
    for (const shell of [...solid.refs('Outer'), ...solid.refs('Voids')]) {
      yield* checkEdges(
        shell,
        shell.refIds('CfsFaces').flatMap((face) => faceLoops(solid.file, face)),
      );
    }
  },
});

function* checkEdges(at: Entity, loops: Vec3[][]): Iterable<Breach> {
  const misused = misusedEdges(loops);
  if (misused.length === 0) return;
  const { from, to, uses } = misused[0];
  const fault = uses === 2 ? 'is used twice in the same direction' : `is used by ${countOf(uses, 'face')}`;
  const others = misused.length > 1 ? ` In all, ${countOf(misused.length, 'edge')} are at fault.` : '';
  yield { at, problem: `The edge from ${shownPoint(from)} to ${shownPoint(to)} ${fault}.${others}` };
}
