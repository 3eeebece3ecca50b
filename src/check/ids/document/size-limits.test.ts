import { expect, test } from 'vitest';
import { validateIdsFile } from '../validate/validate-ids';
import { openIds } from './read-ids';

const specification = (requirements) =>
  `<specification name="S" ifcVersion="IFC4"><applicability maxOccurs="unbounded"><material/></applicability><requirements>${requirements}</requirements></specification>`;
const idsOf = (specifications) =>
  `<ids xmlns="http://standards.buildingsmart.org/IDS" xmlns:xs="http://www.w3.org/2001/XMLSchema"><info><title>T</title></info><specifications>${specifications}</specifications></ids>`;
const matching = (pattern, count) =>
  `<material><value><xs:restriction base="xs:string">${`<xs:pattern value="${pattern}"/>`.repeat(count)}</xs:restriction></value></material>`;

test.each([
  ['50,000 specifications', '<specification/>'.repeat(50_001)],
  ['5,000 facets in one specification', specification('<material/>'.repeat(5000))],
  ['150,000 facets', specification('<material/>'.repeat(4000)).repeat(38)],
  ['1,000,000 parts of patterns', specification(matching('.{0,9000}', 120))],
  ['10,000,000 parts of patterns', specification(matching('(ab){4000}', 50)).repeat(20)],
])('an IDS with more than %s is refused', (limit, specifications) => {
  const refusal = expect.objectContaining({ code: 'too-large', message: expect.stringContaining(limit) });
  expect(() => openIds(idsOf(specifications))).toThrow(refusal);
});

test('validating refuses it too', async () => {
  const validation = validateIdsFile(idsOf(specification('<material/>'.repeat(5000))));
  await expect(validation).rejects.toMatchObject({ code: 'too-large' });
});

test.each(['(', '.{0,99999999}'])('the pattern %s is named as a fault, and not taken for size', async (pattern) => {
  const { errors } = await validateIdsFile(idsOf(specification(matching(pattern, 1))));
  expect(errors.map(({ code }) => code)).toEqual(['bad-pattern']);
});
