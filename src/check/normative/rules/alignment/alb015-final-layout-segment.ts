import { LAYOUT_CLASSES, LAYOUTS, layoutSegmentsOf } from '../../alignment/layouts';
import { roundedText } from '../../expectations';
import { normativeRule, ONLY_IFC4X3 } from '../../normative-rule';

export default normativeRule({
  code: 'ALB015',
  title: 'A layout ends with a segment of no length',
  remedy: 'Add a segment of length 0 at its end.',
  schemas: ONLY_IFC4X3,
  about: LAYOUT_CLASSES,
  *check(layout) {
    const last = layoutSegmentsOf(layout).at(-1);
    const size = last?.ref('DesignParameters')?.number(LAYOUTS[layout.className].length);
    if (last && size) yield `The last segment of this layout, #${last.id}, is ${roundedText(size, 6)} long.`;
  },
});
