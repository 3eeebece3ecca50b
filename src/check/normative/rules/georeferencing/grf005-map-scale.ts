import { lengthScale, readUnit } from '../../../../model/units';
import { roundedText } from '../../expectations';
import { epsgCodes, hasCode, loadEpsg } from '../../lists/epsg';
import { normativeRule, SINCE_IFC4 } from '../../normative-rule';

/** Finer than the two millionths between the foot and the US survey foot. */
const TOLERANCE_SHARE = 1e-6;

const isAbout = (value: number, wanted: number): boolean => Math.abs(value / wanted - 1) <= TOLERANCE_SHARE;

export default normativeRule({
  code: 'GRF005',
  title: "The map conversion's scale converts the units",
  remedy: "Set Scale to the project's length unit divided by the map's.",
  isPractice: true,
  schemas: SINCE_IFC4,
  about: ['IfcMapConversion'],
  prepare: loadEpsg,
  *check(conversion, epsg) {
    const target = conversion.ref('TargetCRS');
    const [code] = epsgCodes(target?.text('Name'));
    const mapUnit =
      readUnit(target?.ref('MapUnit'))?.scale ?? epsg.byUnit.find(([, codes]) => hasCode(codes, code))?.[0];
    if (!mapUnit) return;
    const quotient = lengthScale(conversion.file) / mapUnit;
    const stated = conversion.number('Scale') ?? 1;
    // The standard divides one way round, and the rule's own examples the other.
    if (isAbout(quotient, 1) || isAbout(stated, quotient) || isAbout(stated, 1 / quotient)) return;
    yield {
      attribute: 'Scale',
      problem: `The scale is ${stated}, but one unit of the project is ${roundedText(quotient, 9)} of the map.`,
    };
  },
});
