import { describe, expect, it } from 'vitest';
import { stepText } from '../../testing/files';
import { page } from '../../worker/services/reference';
import { readDocumentation, textOfHtml } from './read-descriptions';

const read = (records: string, schema?: string) =>
  readDocumentation(new TextEncoder().encode(stepText(records, schema))).then(({ descriptions }) => descriptions);

async function sectionsOf(...topic: Parameters<typeof page>) {
  return Object.fromEntries(
    (await page(...topic))!.sections.map((section) => [
      section.title,
      section.members ?? section.names ?? section.note,
    ]),
  );
}

describe('reference pages', () => {
  it('give a class its inheritance, attributes, rules and standard sets', async () => {
    expect((await page('IFC4', 'IFCWALL'))!.ancestors.slice(-2)).toEqual(['IfcElement', 'IfcBuildingElement']);
    const sections = await sectionsOf('IFC4', 'IfcWall');
    expect(sections.Attributes.at(-1)).toMatchObject({
      qualifier: 'optional',
      type: 'IfcWallTypeEnum',
      text: expect.stringContaining('PARAPET'),
    });
    expect(sections.Rules).toContainEqual(expect.objectContaining({ owner: 'IfcRoot', name: 'UR1' }));
    expect(sections['Standard sets']).toEqual(expect.arrayContaining(['Pset_WallCommon', 'Qto_WallBaseQuantities']));
    expect(sections['Standard sets']).not.toContain('Pset_SlabCommon');
  });

  it('describe types and sets, and say where rules are lacking', async () => {
    expect((await sectionsOf('IFC4', 'IfcLabel')).Definition).toMatchObject([
      { type: 'STRING', text: 'at most 255 characters' },
    ]);
    expect((await sectionsOf('IFC2X3', 'Pset_WallCommon')).Properties).toContainEqual(
      expect.objectContaining({ name: 'IsExternal', type: 'IfcBoolean' }),
    );
    expect((await sectionsOf('IFC4X1', 'IfcWall')).Rules).toMatch(/does not have the rules of IFC4X1/);
    expect(await page('IFC2X3', 'IfcBridge')).toBeUndefined();
  });

  it.each([
    ['IFC2X3', 'IfcPropertySet', 'IFC2x3/TC1/HTML/ifckernel/lexical/ifcpropertyset.htm'],
    ['IFC4', 'IfcWall', 'IFC4/ADD2_TC1/HTML/link/ifcwall.htm'],
    ['IFC4X3_ADD2', 'IfcWall', 'IFC4_3/HTML/lexical/IfcWall.htm'],
  ] as const)('link to the documentation of %s', async (schema, name, path) => {
    expect((await page(schema, name))!.url).toBe(`https://standards.buildingsmart.org/IFC/RELEASE/${path}`);
  });
});

describe('descriptions', () => {
  it('are read from IfcDoc, past apostrophes that are not doubled', async () => {
    const records =
      "#1=DOCENTITY('IfcWall','<p>A wall's <b>use</b> ('a', 'b') here</p>','0123456789012345678901',(#2,#3));#2=DOCATTRIBUTE('Tag','A mark',$);#3=DOCSUBTYPE('X','Y');";
    expect([...(await read(records, 'IFCDOC_5_2'))]).toEqual([
      ['IfcWall', "A wall's use ('a', 'b') here"],
      ['IfcWall.Tag', 'A mark'],
    ]);
  });

  it('are read from templates', async () => {
    const records =
      "#1=IFCPROPERTYSETTEMPLATE('a',$,'Site','Our set',$,$,(#2));#2=IFCSIMPLEPROPERTYTEMPLATE('b',$,'Lot','a <b> c',$,$,$,$,$,$,$,$);";
    expect([...(await read(records))]).toEqual([
      ['Site', 'Our set'],
      ['Site.Lot', 'a <b> c'],
    ]);
  });

  it('are refused where a file has none', async () => {
    await expect(read("#1=IFCMATERIAL('a',$,$);")).rejects.toMatchObject({ code: 'no-descriptions' });
    await expect(readDocumentation(new Uint8Array())).rejects.toMatchObject({ code: 'empty-file' });
  });

  it('keep the words and paragraphs of HTML', () => {
    expect(textOfHtml('<p>x < 1 &amp; y\n&ge; 2</p><img src="a.png"><ul><li>one</li></ul>')).toBe('x < 1 & y ≥ 2\none');
  });
});
