import { normativeRule, ONLY_IFC4X3, SINCE_IFC4 } from '../../normative-rule';

export default normativeRule({
  code: 'SPS008',
  title: 'Sites, storeys and facilities have no shape of their own',
  remedy: 'Give the shape to an element that it contains, such as an IfcGeographicElement for terrain.',
  isPractice: true,
  about: ['IfcBuildingStorey', 'IfcSite', 'IfcBridge', 'IfcMarineFacility', 'IfcRailway', 'IfcRoad'],
  selects(container) {
    if (container.is('IfcBuildingStorey')) return true;
    const schemas = container.is('IfcSite') ? SINCE_IFC4 : ONLY_IFC4X3;
    return schemas.some((name) => name === container.file.schema.name);
  },
  *check(container) {
    if (container.ref('Representation')) yield { attribute: 'Representation', problem: 'It has a shape of its own.' };
  },
});
