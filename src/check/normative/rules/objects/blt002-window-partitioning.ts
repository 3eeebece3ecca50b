import { normativeRule } from '../../normative-rule';
import { checkKindAttribute } from '../../user-defined-kind';

export default normativeRule({
  code: 'BLT002',
  title: "A window's partitioning is stated once",
  remedy:
    "Leave PartitioningType to the window's type if it has one, and set it to USERDEFINED where you name your own.",
  about: ['IfcWindow', 'IfcWindowType'],
  check: (window) => checkKindAttribute(window, 'PartitioningType', 'IfcWindowType'),
});
