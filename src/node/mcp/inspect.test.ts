import { expect, test } from 'vitest';
import { stepText } from '../../testing/files';
import { connectMcp } from '../../testing/mcp-client';
import { temporaryFolder } from '../../testing/temporary-folder';

const guid = (id) => `'${String(id).padStart(22, '0')}',$`;
const MODEL = stepText(`
#1=IFCBEAM(${guid(1)},'Beam',$,$,$,$,$,$);
#2=IFCCOVERING(${guid(2)},'Board',$,$,$,$,$,$);
#3=IFCRELCOVERSBLDGELEMENTS(${guid(3)},$,$,#1,(#2));
#4=IFCMATERIAL('Steel',$,$);
#5=IFCRELASSOCIATESMATERIAL(${guid(5)},$,$,(#1),#4);
#6=IFCPROPERTYSINGLEVALUE('MassDensity',$,IFCMASSDENSITYMEASURE(7850.),$);
#7=IFCMATERIALPROPERTIES('Pset_MaterialCommon',$,(#6),#4);`);

test("an assistant is told of a material's properties, and of a relationship from both ends", async () => {
  const call = await connectMcp((await temporaryFolder({ 'beam.ifc': MODEL }))());
  await call('open_model', { path: 'beam.ifc' });
  expect(await call('get_object_info', { object: 'Beam' })).toMatchObject({
    materialProperties: [{ resource: { name: 'Steel' }, properties: [{ name: 'MassDensity', value: 7850 }] }],
    relations: [{ name: 'Coverings', links: [{ name: 'Board' }] }],
  });
  expect((await call('get_object_info', { object: 'Board' })).relations).toMatchObject([
    { name: 'Covers', links: [{ name: 'Beam' }] },
  ]);
});
