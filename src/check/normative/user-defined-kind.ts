import { typeOf } from '../../model/elements';
import type { Entity } from '../../step/entity';
import { mention } from '../wording';
import type { Breach } from './normative-rule';

/** Doors have an OperationType and windows a PartitioningType, under the same terms. */
export function* checkKindAttribute(subject: Entity, attribute: string, typeClass: string): Iterable<Breach> {
  const type = typeOf(subject);
  const kind = subject.enum(attribute);
  if (type?.is(typeClass) && kind) {
    yield { attribute, problem: `It sets ${attribute}, which its type ${mention(type)} decides.` };
  }
  if (!type && subject.text(`UserDefined${attribute}`) && kind !== 'USERDEFINED') {
    yield { attribute, problem: `UserDefined${attribute} is set, but ${attribute} is ${kind ?? 'unset'}.` };
  }
}
