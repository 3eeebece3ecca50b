import { aggregatedIn } from '../../links';
import { normativeRule } from '../../normative-rule';

export default normativeRule({
  code: 'SPS001',
  title: 'A Coordination View has a building, on at most one site',
  remedy: 'Aggregate one or more buildings in a single site, or in the project if there is no site.',
  schemas: ['IFC2X3'],
  appliesTo: ({ header }) => header.description.some((line) => line.includes('CoordinationView_V2.0')),
  *checkFile(file) {
    const [sites, buildings] = [file.ofClass('IfcSite'), file.ofClass('IfcBuilding')];
    if (sites.length > 1) yield { at: sites[1], problem: `The file has ${sites.length} sites.` };
    if (buildings.length === 0) yield 'The file has no building.';
    const wanted = sites.length > 0 ? 'IfcSite' : 'IfcProject';
    for (const at of buildings) {
      if (!aggregatedIn(at)?.is(wanted)) yield { at, problem: `This building is not a part of the ${wanted}.` };
    }
  },
});
