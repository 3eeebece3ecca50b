import type { Model } from '../../src/library/model';

const simple = (tag: string, text: string): string => `<${tag}><simpleValue>${text}</simpleValue></${tag}>`;
const pattern = (tag: string, text: string): string =>
  `<${tag}><xs:restriction base="xs:string"><xs:pattern value="${text}"/></xs:restriction></${tag}>`;

const IDS = `<ids xmlns="http://standards.buildingsmart.org/IDS" xmlns:xs="http://www.w3.org/2001/XMLSchema">
  <info><title>Growth</title></info>
  <specifications><specification name="Walls" ifcVersion="IFC4">
    <applicability maxOccurs="unbounded"><entity>${simple('name', 'IFCWALL')}</entity></applicability>
    <requirements>
      <partOf relation="IFCRELCONTAINEDINSPATIALSTRUCTURE"><entity>${simple('name', 'IFCBUILDINGSTOREY')}</entity></partOf>
      <partOf><entity>${simple('name', 'IFCPROJECT')}</entity></partOf>
      <classification>${simple('system', 'Codes')}</classification>
      <property>${pattern('propertySet', 'S.*')}${pattern('baseName', 'A.*')}</property>
      <material/>
    </requirements>
  </specification></specifications>
</ids>`;

const RULES = `<rules>
  <item><from><property name="A…"/></from><to><property/><property name="Mapped\\Value"/></to></item>
  <item><from><property name="__ComponentName"/></from><to><entity name="product" value="IfcColumn"/></to></item>
</rules>`;

const MOVING_RULES = `<rules>
  <item><from><property name="A…"/></from><to><property name="Moved\\"/></to></item>
</rules>`;

/** The GlobalIds that the generator gives its first records. */
const guids = (count: number): string[] => Array.from({ length: count }, (_, at) => String(at).padStart(22, '0'));

export const wallsOf = (model: Model): number[] => model.elements('IfcWall').map(({ id }) => id);

/** What is timed, each on a model just opened. `size` is the number that the model was made with. */
export const OPERATIONS: Record<string, (model: Model, size: number) => unknown> = {
  elements: (model) => model.elements(),
  query: (model) => model.elements('storey=Level A=1 or S.A>5 or material=Brick or classification=B or zone=Z'),
  'guid list': (model, size) => model.elements(`guid=${guids(size).join(';')}`),
  table: (model) => model.table({ columns: ['name', 'storey', 'S.A'], groupBy: ['storey'] }),
  shapes: (model) => model.measure(),
  IDS: (model) => model.checkIds(IDS),
  validate: (model) => model.validate({ rules: true, normative: true }),
  map: (model) => model.map(RULES),
  'map, moving': (model) => model.map(MOVING_RULES),
  'edit all': (model) =>
    model.edit({ op: 'set-property', elements: wallsOf(model), set: 'S', name: 'A', value: 'New' }),
  'edit each': (model) =>
    model.edit(
      wallsOf(model).map((id) => ({ op: 'set-property', elements: [id], set: 'S', name: 'A', value: `${id}` })),
    ),
  subset: (model) => model.save({ where: 'IfcWall' }),
};

/** Changes one element and reads it back, as the page does. */
export async function editOne(model: Model, id: number, round: number): Promise<void> {
  await model.edit({ op: 'set-property', elements: [id], set: 'Review', name: 'Round', value: round });
  await model.edit({ op: 'set-attribute', elements: [id], attribute: 'Name', value: `Round ${round}` });
  model.inspect(id);
}
