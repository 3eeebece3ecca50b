import { roundedText } from '../../expectations';
import { representationItemsOf } from '../../links';
import { normativeRule, ONLY_IFC4X3 } from '../../normative-rule';

export default normativeRule({
  code: 'ALS015',
  title: "An alignment's curve ends with a segment of no length",
  remedy: 'End the curve with a DISCONTINUOUS segment of length 0.',
  schemas: ONLY_IFC4X3,
  about: ['IfcAlignment'],
  *check(alignment) {
    for (const curve of representationItemsOf(alignment)) {
      const at = curve.refs('Segments').at(-1);
      if (!at) continue;
      const [size, transition] = [at.number('SegmentLength'), at.enum('Transition')];
      const last = `This last segment of #${curve.id}`;
      if (size) yield { at, attribute: 'SegmentLength', problem: `${last} is ${roundedText(size, 6)} long.` };
      if (transition !== 'DISCONTINUOUS')
        yield { at, attribute: 'Transition', problem: `${last} is ${transition ?? 'unset'}.` };
    }
  },
});
