import { epsgCodes, hasCode, loadEpsg } from '../../lists/epsg';
import { normativeRule, SINCE_IFC4 } from '../../normative-rule';

export default normativeRule({
  code: 'GRF007',
  title: 'The vertical datum has a height',
  remedy: 'Give the code of a vertical or a compound system.',
  schemas: SINCE_IFC4,
  about: ['IfcProjectedCRS'],
  selects: (system) => epsgCodes(system.text('VerticalDatum')).length > 0,
  prepare: loadEpsg,
  *check(system, { systems, withHeight, verticalDatums }) {
    const code = epsgCodes(system.text('VerticalDatum')).at(-1)!;
    if (hasCode(systems, code) && !hasCode(withHeight, code) && !hasCode(verticalDatums, code)) {
      yield { attribute: 'VerticalDatum', problem: `EPSG:${code} is a system that defines no height.` };
    }
  },
});
