import fc from 'fast-check';
import { expect, test } from 'vitest';
import { openRecords } from '../testing/files';
import { parseQuery, QueryError, quotedForQuery } from './parse-query';
import { findElements } from './run-query';

const file = await openRecords(`
#1=IFCWALLSTANDARDCASE('1aaaaaaaaaaaaaaaaaaaaa',$,'North wall',$,$,$,$,'W-17',$);
#2=IFCWALL('1bbbbbbbbbbbbbbbbbbbbb',$,'Partition',$,$,$,$,$,.PARTITIONING.);
#3=IFCDOOR('1ccccccccccccccccccccc',$,'Entrance',$,$,$,$,$,2.1,$,$,$,$);
#4=IFCBUILDINGSTOREY('1ddddddddddddddddddddd',$,'Level 1',$,$,$,$,$,$,$);
#5=IFCRELCONTAINEDINSPATIALSTRUCTURE($,$,$,$,(#1,#3),#4);
#6=IFCPROPERTYSINGLEVALUE('IsExternal',$,IFCBOOLEAN(.T.),$);
#7=IFCPROPERTYSINGLEVALUE('Clear Height',$,IFCLENGTHMEASURE(2.5),$);
#8=IFCPROPERTYSET($,$,'Set v1.2',$,(#6,#7));
#9=IFCWALLTYPE($,$,'Cavity 300',$,$,(#8),$,$,$,.SOLIDWALL.);
#10=IFCRELDEFINESBYTYPE($,$,$,$,(#1),#9);
#11=IFCMATERIAL('Brick',$,$);
#12=IFCRELASSOCIATESMATERIAL($,$,$,$,(#9),#11);
#13=IFCCLASSIFICATIONREFERENCE($,'B','Shell',$,$,$);
#14=IFCCLASSIFICATIONREFERENCE($,'B.20','Doors',#13,$,$);
#15=IFCRELASSOCIATESCLASSIFICATION($,$,$,$,(#3),#14);
#16=IFCSYSTEM($,$,'Access',$,$);
#17=IFCRELASSIGNSTOGROUP($,$,$,$,(#3),$,#16);
#18=IFCZONE($,$,'Public',$,$,$);
#19=IFCRELASSIGNSTOGROUP($,$,$,$,(#4),$,#18);`);

test.each([
  ['', [1, 2, 3, 4]],
  ['ifcwall', [1, 2]],
  ['IfcBuiltElement', [1, 2, 3]],
  ['w-17', [1]],
  ['cavity', [1]],
  ['1CCCC', [3]],
  ['"north wall"', [1]],
  ['IfcWall not north', [2]],
  ['IfcDoor OR IfcWall storey="level 1"', [1, 3]],
  ['(IfcDoor or IfcWall) and not storey=Level...', [2]],
  ['IsExternal = yes', [1]],
  ['IfcWall IsExternal!=true', [2]],
  ['"Set v1.2.Clear Height">=2.5', [1]],
  ['"Set v1.2"."clear height"=2~3', [1]],
  ['"Clear Height"<2.5', []],
  ['OverallHeight>2', [3]],
  ['PredefinedType=solidwall;partitioning', [1, 2]],
  ['material=brick type=Cavity…', [1]],
  ['classification=B', [3]],
  ['system=Access', [3]],
  ['IfcElement zone=Public', [1, 3]],
  ['system=Public', []],
])('%s', (query, ids) => {
  expect(findElements(file, query).map(({ id }) => id)).toEqual(ids);
});

test.each([
  ['IfcWall (a or b', 8, 'not closed'],
  ['a)', 1, 'never opened'],
  ['name="open', 5, 'not closed'],
  ['name=', 4, 'value must follow'],
  ['a or', 2, 'must follow'],
  ['=3', 0, 'key'],
  ['x Height>tall', 2, 'needs a number'],
])('"%s" is refused at %i', (query, start, words) => {
  expect(() => findElements(file, query)).toThrow(
    expect.objectContaining({
      code: 'bad-query',
      span: expect.objectContaining({ start }),
      message: expect.stringContaining(words),
    }),
  );
});

const awkwardText = fc.string({ unit: fc.constantFrom(...'ab ()"=<!~;.', 'or', 'not ') });

test('any text is either a query or a QueryError', () => {
  fc.assert(
    fc.property(awkwardText, (text) => {
      try {
        expect(findElements(file, text).length).toBeLessThanOrEqual(4);
      } catch (error) {
        expect(error).toBeInstanceOf(QueryError);
      }
    }),
  );
});

test('a quoted key and value read back as they were', () => {
  fc.assert(
    fc.property(awkwardText, awkwardText, (key, filter) => {
      expect(parseQuery(`${quotedForQuery(key)}=${quotedForQuery(filter)}`)).toMatchObject({ key, filter });
    }),
  );
});

test.each([
  ['3XrBtx9eX7mQE6EqWHPk1S', [1]],
  ['guid=3XrBtx9eX7mQE6EqWHPk1s', [2]],
  ['GlobalId!=3XrBtx9eX7mQE6EqWHPk1s', [1, 3]],
  ['guid=3XrBtx9eX7mQE6EqWHPk1S;0a...', [1, 3]],
  ['guid=3XrBtx9eX7mQE6EqWHPk1S or IfcDoor or guid=3xrbtx9ex7mqe6eqwhpk1s', [1, 3]],
  ['whpk1s', [1, 2]],
  ['OverallHeight=2,1', [3]],
  ['OverallHeight>2,05', [3]],
  ['OverallHeight=2,05~2,15m', [3]],
])('%s finds %j: a whole GlobalId has its letter case, and a comma may mark decimals', async (query, ids) => {
  const file = await openRecords(`#1=IFCWALL('3XrBtx9eX7mQE6EqWHPk1S');#2=IFCWALL('3XrBtx9eX7mQE6EqWHPk1s');
    #3=IFCDOOR('0ArBtx9eX7mQE6EqWHPk00',$,$,$,$,$,$,$,2.1);
    #4=IFCSIUNIT(*,.LENGTHUNIT.,$,.METRE.);#5=IFCUNITASSIGNMENT((#4));#6=IFCPROJECT('p',$,$,$,$,$,$,$,#5);`);
  expect(findElements(file, query).map(({ id }) => id)).toEqual(ids);
  expect(() => findElements(file, 'OverallHeight>2,100')).toThrow('Write 2100 or 2.100');
});
