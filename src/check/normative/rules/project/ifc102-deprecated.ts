import { Enum } from '../../../../step/values';
import { isEmptyValue } from '../../expectations';
import { DEPRECATIONS } from '../../lists/deprecations';
import { normativeRule, OFFICIAL_SCHEMAS } from '../../normative-rule';

const CLASSES = Object.values(DEPRECATIONS).flatMap(({ classes, attributes, values }) => [
  ...classes,
  ...Object.keys(attributes),
  ...values.map(([className]) => className),
]);

export default normativeRule({
  code: 'IFC102',
  title: 'Nothing deprecated is used',
  remedy: 'Programs still read it, but must no longer write it: export what the standard names in its place.',
  schemas: OFFICIAL_SCHEMAS,
  appliesTo: () => true,
  about: [...new Set(CLASSES)],
  *check(entity) {
    const { file, id, className } = entity;
    const { classes, attributes, values } = DEPRECATIONS[file.schema.name];
    const deprecated = `is deprecated in ${file.schema.name}.`;
    if (classes.includes(className)) yield `The class ${className} ${deprecated}`;
    for (const owner of entity.definition!.lineage) {
      for (const attribute of attributes[owner] ?? []) {
        if (!isEmptyValue(file.peek(id, attribute)))
          yield { attribute, problem: `The attribute ${attribute} ${deprecated}` };
      }
    }
    for (const [owner, attribute, words] of values) {
      const value = entity.is(owner) ? file.peek(id, attribute) : null;
      const word = value instanceof Enum ? value.name : value;
      if (typeof word === 'string' && words.includes(word))
        yield { attribute, problem: `The ${attribute} ${word} ${deprecated}` };
    }
  },
});
