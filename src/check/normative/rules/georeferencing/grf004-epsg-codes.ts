import { quoted } from '../../../wording';
import { epsgCodes, hasCode, loadEpsg, namesEpsg } from '../../lists/epsg';
import { normativeRule, SINCE_IFC4 } from '../../normative-rule';

const ATTRIBUTES = ['Name', 'GeodeticDatum', 'VerticalDatum'];

export default normativeRule({
  code: 'GRF004',
  title: 'EPSG codes exist',
  remedy: 'Look the code up at epsg.org, and write it as in EPSG:25832.',
  schemas: SINCE_IFC4,
  about: ['IfcCoordinateReferenceSystem'],
  selects: (system) => ATTRIBUTES.some((attribute) => namesEpsg(system.text(attribute))),
  prepare: loadEpsg,
  *check(system, epsg) {
    const datums = [[], epsg.geodeticDatums, epsg.verticalDatums];
    for (const [at, attribute] of ATTRIBUTES.entries()) {
      const text = system.text(attribute);
      const codes = epsgCodes(text);
      const isKnown =
        codes.length > 0 && codes.every((code) => hasCode(epsg.systems, code) || hasCode(datums[at], code));
      if (namesEpsg(text) && !isKnown)
        yield { attribute, problem: `${attribute} is ${quoted(text)}, which is no such code of the EPSG dataset.` };
    }
  },
});
