import { describe, expect, it } from 'vitest';
import { findingEntries } from '../check/finding-entries';
import { CONCEPTS } from '../check/views/concepts';
import { stepText } from '../testing/files';
import { MODEL_VIEW } from '../testing/model-view';
import { openNamedRecords } from '../testing/normative';
import { meshedOnDemand } from './model';
import { validateModel } from './validate';

const bytes = (text) => new TextEncoder().encode(text);
const view = bytes(MODEL_VIEW);
const RECORDS = `
#1=IfcWall()
#2=IfcWall()
#3=IfcDoor()
#4=IfcRelVoidsElement(RelatingBuildingElement=#1)`;
const check = async (request) => validateModel(meshedOnDemand(await openNamedRecords(RECORDS, 'IFC4')), request);

describe('a model view', () => {
  it('warns by class and concept, by the nearest class, and names what it did not check', async () => {
    const validation = await check({ view, exchange: 'handover' });
    expect(validation.checks.map(({ rule, status }) => `${rule} ${status}`)).toEqual([
      'GUIDs passed',
      'History failed',
      'Voiding failed',
      'Material not-applicable',
      'Acoustics not-checked',
    ]);
    const groups = findingEntries(validation, {}).groups.filter(({ severity }) => severity === 'warning');
    expect(groups.map(({ title, entries }) => [title, entries.length])).toEqual([
      ['Mandatory concept missing: History on IfcWall', 2],
      ['Excluded concept used: Voiding on IfcWall', 1],
    ]);
    expect(validation.notes.join(' ')).toContain('"Acoustics"');
  });

  it('holds no file to what is asked of a reading program', async () => {
    const { parts, notes } = await check({ view, exchange: 'Site view/Reading' });
    expect(parts.at(-1)).toEqual({ part: 'view', errors: 0, warnings: 0 });
    expect(notes).toContain('It asks nothing of an exported file.');
  });

  it.each([
    [{ view }, 'usage', /Choose "Handover" or "Reading"/],
    [{ view, exchange: 'Tender' }, 'usage', /no exchange "Tender"/],
    [{ exchange: 'Handover' }, 'usage', /give its IfcDoc file/],
    [{ view: bytes(stepText('')) }, 'no-model-view', /not an IfcDoc/],
    [{ view: view.subarray(0, -200), exchange: 'Handover' }, 'no-model-view', /cut short/],
    [{ view: new Uint8Array() }, 'no-model-view', /not an IfcDoc/],
    [{ view: bytes(stepText('', 'IFCDOC_5_2')) }, 'no-model-view', /defines no model view/],
  ])('refuses a request that names no one exchange (%#)', async (request, code, message) => {
    await expect(check(request)).rejects.toMatchObject({ code, message: expect.stringMatching(message) });
  });

  it('tells each concept on a wall that has it from one that does not', async () => {
    const file = await openNamedRecords(`
      #1=IfcWall(Name='A'; OwnerHistory=#3; Representation=#4)
      #2=IfcWall(GlobalId='x'; Name=' ')
      #3=IfcOwnerHistory()
      #4=IfcProductDefinitionShape(Representations=(#5))
      #5=IfcShapeRepresentation(RepresentationIdentifier='Body'; Items=(#6))
      #6=IfcBlock()
      #7=IfcPresentationLayerAssignment(AssignedItems=(#6))
      #8=IfcRelAggregates(RelatingObject=#9; RelatedObjects=(#1))
      #9=IfcElementAssembly()
      #10=IfcRelContainedInSpatialStructure(RelatedElements=(#9); RelatingStructure=#11)
      #11=IfcBuilding()
      #12=IfcRelVoidsElement(RelatingBuildingElement=#1)
      #13=IfcRelConnectsElements(RelatingElement=#1)
      #14=IfcRelAssociatesClassification(RelatedObjects=(#1); RelatingClassification=#15)
      #15=IfcClassificationReference(Identification='B')
      #16=IfcRelDefinesByType(RelatedObjects=(#1); RelatingType=#17)
      #17=IfcWallType()
      #18=IfcRelAssociatesMaterial(RelatedObjects=(#17); RelatingMaterial=#19)
      #19=IfcMaterial(Name='Brick')
      #20=IfcRelAssignsToGroup(RelatedObjects=(#1); RelatingGroup=#21)
      #21=IfcGroup()`);
    for (const [name, { isUsedBy }] of CONCEPTS) {
      expect([name, isUsedBy(file.entity(1)), isUsedBy(file.entity(2))]).toEqual([
        name,
        true,
        name === 'CAD Layer' ? undefined : false,
      ]);
    }
    file.apply(new Map([[7, null]]));
    expect(CONCEPTS.get('CAD Layer').isUsedBy(file.entity(1))).toBe(false);
  });
});
