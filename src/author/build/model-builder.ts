import type { EntityDefinition } from '../../schema/entity-definition';
import { loadSchema } from '../../schema/load-schema';
import { LintelError } from '../../base/errors';
import { Ref } from '../../step/values';
import { concreteClass, type Attributes } from '../attributes';
import type { Shape } from '../shapes/shape';
import { turned, vector, WORLD, type Point } from '../shapes/frames';
import { addPropertySet, addQuantitySet, type Properties, type Quantities } from './property-sets';
import { RecordWriter } from './record-writer';
import { representationType } from './representation-type';
import { ShapeWriter } from './shape-writer';

export interface ModelOptions {
  /** The project's name. */
  name?: string;
  schema?: 'IFC4' | 'IFC4X3_ADD2';
  /** The unit of every length given to the model. Areas and volumes are always in square and cubic metres. */
  lengthUnit?: 'm' | 'mm';
  /** The currency of amounts of money, such as `EUR`. */
  currency?: string;
  /** With a seed and a date, the same calls write the same bytes. Without, GlobalIds are random. */
  seed?: string;
  date?: Date;
}

export interface TypeOptions extends Attributes {
  /** Shapes, or a representation made earlier. */
  body?: Shape | readonly Shape[] | Ref;
  material?: Ref;
  /** By the name of the set. */
  properties?: Record<string, Properties>;
  quantities?: Record<string, Quantities>;
}

export interface ProductOptions extends TypeOptions {
  /** Its container, its whole or, for an opening, its host. A site goes in the project if left out. */
  in?: Ref;
  /** Where it stands in what it is `in`, and its turn about Z in degrees. A storey stands at its `Elevation`. */
  at?: Point;
  rotation?: number;
  /** A product with no body of its own shows its type's. */
  type?: Ref;
  layer?: string;
}

function parentRelationship(parent: EntityDefinition, child: EntityDefinition): string {
  if (child.is('IfcFeatureElementSubtraction')) return 'IfcRelVoidsElement';
  const contains = parent.is('IfcSpatialElement') && !child.is('IfcSpatialElement');
  return contains ? 'IfcRelContainedInSpatialStructure' : 'IfcRelAggregates';
}

/** A new IFC model, with its project, units and geometric context in place. */
export class ModelBuilder {
  readonly project: Ref;
  /** The 3D context, which a map conversion starts from. */
  readonly context: Ref;
  private readonly shapes: ShapeWriter;

  constructor(
    private readonly records: RecordWriter,
    private readonly options: ModelOptions,
  ) {
    this.shapes = new ShapeWriter(records);
    const Prefix = options.lengthUnit === 'mm' ? 'MILLI' : undefined;
    const Units = [
      { UnitType: 'LENGTHUNIT', Name: 'METRE', Prefix },
      { UnitType: 'AREAUNIT', Name: 'SQUARE_METRE' },
      { UnitType: 'VOLUMEUNIT', Name: 'CUBIC_METRE' },
      { UnitType: 'PLANEANGLEUNIT', Name: 'RADIAN' },
    ].map((unit) => records.add('IfcSIUnit', unit));
    if (options.currency) Units.push(records.add('IfcMonetaryUnit', { Currency: options.currency }));
    this.context = records.add('IfcGeometricRepresentationContext', {
      ContextType: 'Model',
      CoordinateSpaceDimension: 3,
      Precision: 1e-5,
      WorldCoordinateSystem: this.shapes.positions.axes(WORLD),
    });
    this.project = records.add('IfcProject', {
      Name: options.name ?? 'Project',
      RepresentationContexts: [this.context],
      UnitsInContext: records.add('IfcUnitAssignment', { Units }),
    });
  }

  /** Adds any record. It gets a GlobalId if it needs one. */
  add(className: string, attributes: Attributes = {}): Ref {
    return this.records.add(className, attributes);
  }

  /** Links records by a relationship class: `relate('IfcRelAssignsToGroup', system, pipe, valve)`. */
  relate(className: string, relating: Ref, ...related: Ref[]): void {
    this.records.relate(className, relating, related);
  }

  /** Adds a site, a building, a storey, a space, an element, an opening or any other product. */
  product(className: string, options: ProductOptions = {}): Ref {
    const { in: given, at, rotation = 0, type, layer, body, material, properties, quantities, ...attributes } = options;
    const { records } = this;
    const definition = concreteClass(records.schema, className);
    const parent = given ?? (definition.is('IfcSpatialElement') ? this.project : undefined);
    const origin = vector(at ?? [0, 0, Number(attributes.Elevation ?? 0)]);
    const shape = body ? this.body(body) : type && this.mappedBody(type);
    const product = this.add(className, {
      ObjectPlacement: this.add('IfcLocalPlacement', {
        PlacementRelTo: parent && records.get(parent, 'ObjectPlacement'),
        RelativePlacement: this.shapes.positions.axes(turned(rotation, WORLD.z, origin)),
      }),
      Representation: shape && this.add('IfcProductDefinitionShape', { Representations: [shape] }),
      ...attributes,
    });
    if (parent) this.relate(parentRelationship(records.classOf(parent), definition), parent, product);
    if (type) this.relate('IfcRelDefinesByType', type, product);
    if (material) this.relate('IfcRelAssociatesMaterial', material, product);
    if (layer && shape) records.gather('IfcPresentationLayerAssignment', { Name: layer }, 'AssignedItems', [shape]);
    for (const set of this.sets({ properties, quantities })) this.relate('IfcRelDefinesByProperties', set, product);
    return product;
  }

  type(className: string, { body, material, properties, quantities, ...attributes }: TypeOptions = {}): Ref {
    const sets = this.sets({ properties, quantities });
    const map = body && { MappingOrigin: this.shapes.positions.axes(WORLD), MappedRepresentation: this.body(body) };
    const type = this.add(className, {
      HasPropertySets: sets.length > 0 ? sets : undefined,
      RepresentationMaps: map && [this.add('IfcRepresentationMap', map)],
      PredefinedType: this.records.schema.entity(className)?.attribute('PredefinedType') && 'NOTDEFINED',
      ...attributes,
    });
    if (material) this.relate('IfcRelAssociatesMaterial', material, type);
    return type;
  }

  /** Writes one shape, for use in a record of your own. */
  shape(shape: Shape): Ref {
    return this.shapes.write(shape);
  }

  /** An IfcShapeRepresentation whose type follows from its shapes. */
  representation(shapes: Shape | readonly Shape[], identifier = 'Body'): Ref {
    const list = [shapes].flat();
    const type = representationType(list);
    const items = list.map((shape) => this.shapes.write(shape, type === 'Curve2D' ? 2 : 3));
    return this.addRepresentation(identifier, type, items);
  }

  /** A deep copy of a record, such as a representation, that shares no geometry with the original. */
  copy(record: Ref): Ref {
    return this.records.copy(record);
  }

  /** The model as an IFC file. */
  toBytes(): Uint8Array<ArrayBuffer> {
    const { name = 'Project', date = new Date() } = this.options;
    return new TextEncoder().encode(this.records.toText(`${name}.ifc`, date));
  }

  private body(body: NonNullable<TypeOptions['body']>): Ref {
    return body instanceof Ref ? body : this.representation(body);
  }

  private mappedBody(type: Ref): Ref | undefined {
    const [MappingSource] = [this.records.get(type, 'RepresentationMaps')].flat();
    if (!(MappingSource instanceof Ref)) return undefined;
    const { positions } = this.shapes;
    const LocalOrigin = positions.point(WORLD.origin);
    const MappingTarget = positions.shared('IfcCartesianTransformationOperator3D', { LocalOrigin });
    const item = this.add('IfcMappedItem', { MappingSource, MappingTarget });
    return this.addRepresentation('Body', 'MappedRepresentation', [item]);
  }

  private addRepresentation(identifier: string, type: string, items: Ref[]): Ref {
    return this.add('IfcShapeRepresentation', {
      ContextOfItems: this.shapes.positions.shared('IfcGeometricRepresentationSubContext', {
        ContextIdentifier: identifier,
        ContextType: 'Model',
        ParentContext: this.context,
        TargetView: 'MODEL_VIEW',
      }),
      RepresentationIdentifier: identifier,
      RepresentationType: type,
      Items: items,
    });
  }

  private sets({ properties = {}, quantities = {} }: TypeOptions): Ref[] {
    return [
      ...Object.entries(properties).map(([name, values]) => addPropertySet(this.records, name, values)),
      ...Object.entries(quantities).map(([name, values]) => addQuantitySet(this.records, name, values)),
    ];
  }
}

export async function createModel(options: ModelOptions = {}): Promise<ModelBuilder> {
  const { schema = 'IFC4', seed } = options;
  if (schema !== 'IFC4' && schema !== 'IFC4X3_ADD2') {
    throw new LintelError('bad-value', `New models are written as IFC4 or IFC4X3_ADD2, not ${schema}.`);
  }
  return new ModelBuilder(new RecordWriter(await loadSchema(schema), seed), options);
}
