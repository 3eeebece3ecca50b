import fc from 'fast-check';
import { expect, it } from 'vitest';
import { encodeText } from '../testing/encode-text';
import { openRecords } from '../testing/files';
import { perFile } from './per-file';

const RECORDS =
  "#1=IFCWALL('a',$,'Wall',$,$,$,$,$,$);#2=IFCSLAB('b',$,$,$,$,$,$,$,$);#3=IFCRELAGGREGATES('c',$,$,$,#1,(#2,#99));";

it('follows references and inverses, leaving out dangling ones', async () => {
  const file = await openRecords(RECORDS);
  const [relation] = file.entity(1).inverse('IsDecomposedBy');
  expect(relation.refs('RelatedObjects').map(({ className }) => className)).toEqual(['IfcSlab']);
});

it('lays edits over the bytes, and undoes them', async () => {
  const file = await openRecords(RECORDS);
  const state = () => [
    file.ofClass('IfcElement').map(({ className }) => className),
    file.entity(2).inverse('Decomposes').length,
  ];
  expect(state()).toEqual([['IfcWall', 'IfcSlab'], 1]);
  const undo = file.apply(
    new Map([
      [1, encodeText("#1=IFCBEAM('a',$,$,$,$,$,$,$,$);")],
      [3, null],
    ]),
  );
  expect(state()).toEqual([['IfcBeam', 'IfcSlab'], 0]);
  file.apply(undo);
  expect(state()).toEqual([['IfcWall', 'IfcSlab'], 1]);
});

it('keeps its indexes through edits, equal to those of a file that is read afresh', async () => {
  const ids = [1, 2, 3, 4, 5, 6];
  const id = fc.constantFrom(...ids);
  const record = fc.tuple(id, fc.constantFrom('IFCRELAGGREGATES', 'IFCRELNESTS', null, undefined), fc.array(id));
  const changesOf = (step) =>
    new Map(
      step.map(([own, kind, parts]) => [
        own,
        kind && encodeText(`#${own}=${kind}('a',$,$,$,#1,(${parts.map((part) => `#${part}`)}));`),
      ]),
    );
  const indexes = (file) =>
    ['IfcRelAggregates', 'IfcRelationship'].map((className) => [
      file.idsOfClass(className),
      ids.map((part) => file.usersOf(part, className, 'RelatedObjects')),
    ]);
  await fc.assert(
    fc.asyncProperty(fc.array(fc.array(record)), async (steps) => {
      const [indexed, fresh] = [await openRecords(RECORDS), await openRecords(RECORDS)];
      for (const step of steps) {
        indexes(indexed);
        for (const file of [indexed, fresh]) file.apply(changesOf(step));
      }
      expect(indexes(indexed)).toEqual(indexes(fresh));
    }),
  );
});

it('computes again only after an edit of what a result depends on', async () => {
  const file = await openRecords(RECORDS);
  const results = [undefined, { records: ['IfcElement'] }, { instances: ['IfcElement'] }].map((dependsOn) =>
    perFile(({ revision }) => revision, dependsOn),
  );
  const after = (id, text) => (file.apply(new Map([[id, text && encodeText(text)]])), results.map((of) => of(file)));
  expect(after(3, null)).toEqual([1, 1, 1]);
  expect(after(3, undefined)).toEqual([2, 1, 1]);
  expect(after(1, "#1=IFCWALL('a',$,'New',$,$,$,$,$,$);")).toEqual([3, 3, 1]);
  expect(after(1, "#1=IFCBEAM('a',$,'New',$,$,$,$,$,$);")).toEqual([4, 4, 4]);
});
