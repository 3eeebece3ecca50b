import { normativeRule, SINCE_IFC4 } from '../../normative-rule';

export default normativeRule({
  code: 'GRF003',
  title: 'A building or facility is georeferenced',
  remedy: 'Add an IfcProjectedCRS, and an IfcMapConversion that leads to it.',
  isPractice: true,
  schemas: SINCE_IFC4,
  about: ['IfcBuilding', 'IfcFacility'],
  *check({ file }) {
    const wanted = file.schema.name === 'IFC4' ? 'IfcProjectedCRS' : 'IfcCoordinateReferenceSystem';
    if (file.idsOfClass(wanted).length === 0)
      yield 'The file has no coordinate reference system to place it on the map.';
  },
});
