import { normativeRule } from '../../normative-rule';
import { checkKindAttribute } from '../../user-defined-kind';

export default normativeRule({
  code: 'BLT001',
  title: "A door's operation is stated once",
  remedy: "Leave OperationType to the door's type if it has one, and set it to USERDEFINED where you name your own.",
  about: ['IfcDoor', 'IfcDoorType'],
  check: (door) => checkKindAttribute(door, 'OperationType', 'IfcDoorType'),
});
