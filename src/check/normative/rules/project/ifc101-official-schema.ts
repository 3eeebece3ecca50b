import { quoted } from '../../../wording';
import { normativeRule, OFFICIAL_SCHEMAS } from '../../normative-rule';

export default normativeRule({
  code: 'IFC101',
  title: 'The schema is an official release',
  remedy: 'Export the model as IFC2X3, IFC4 or IFC4X3_ADD2.',
  appliesTo: () => true,
  *checkFile({ header: { schema } }) {
    if (!OFFICIAL_SCHEMAS.some((name) => name === schema)) yield `The file declares the schema ${quoted(schema)}.`;
  },
});
