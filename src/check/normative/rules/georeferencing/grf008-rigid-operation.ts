import { expectType } from '../../expectations';
import { normativeRule, ONLY_IFC4X3 } from '../../normative-rule';

// The rule's text has IfcPlaneAngleUnit, which no schema defines.
const MEASURES = ['IfcLengthMeasure', 'IfcPlaneAngleMeasure'];

export default normativeRule({
  code: 'GRF008',
  title: 'A rigid operation is in lengths or angles',
  remedy: 'Write both coordinates as lengths, or both as angles.',
  schemas: ONLY_IFC4X3,
  about: ['IfcRigidOperation'],
  *check(operation) {
    yield* expectType(operation, 'FirstCoordinate', MEASURES);
    yield* expectType(operation, 'SecondCoordinate', MEASURES);
  },
});
