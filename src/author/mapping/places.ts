import { refuse } from '../edit/refuse';
import { relate } from '../edit/relations';
import { editableContainerOf, setContainer, withWholes } from '../edit/set-container';
import type { Transaction } from '../edit/transaction';

/** Finds storeys and spaces by name, and makes those that are missing. */
export class Places {
  private readonly known = new Map<string, number>();

  constructor(private readonly tx: Transaction) {}

  /** Files an element under the named storey, the named space, or that space on that storey. */
  move(element: number, storeyName: string | undefined, spaceName: string | undefined): void {
    const { tx } = this;
    const container = editableContainerOf(tx, element);
    const around = container === undefined ? [] : withWholes(tx, container);
    const nearest = (className: string): number | undefined => around.find((place) => tx.is(place, className));
    const building = (): number => nearest('IfcBuilding') ?? this.anyBuilding();
    const storey = storeyName === undefined ? undefined : this.place('IfcBuildingStorey', storeyName, building(), true);
    const space =
      spaceName === undefined
        ? undefined
        : this.place(
            'IfcSpace',
            spaceName,
            storey ?? nearest('IfcBuildingStorey') ?? container ?? building(),
            storey === undefined,
          );
    const target = (space ?? storey)!;
    if (!around.includes(target)) setContainer(tx, [element], target);
  }

  /** The place of that name inside `parent`; else, if `anywhere`, the model's first of that name; else a new one. */
  private place(className: string, name: string, parent: number, anywhere: boolean): number {
    const { tx } = this;
    const key = JSON.stringify([className, name, parent, anywhere]);
    if (!this.known.has(key)) {
      const named = tx
        .idsOfClass(className)
        .filter((id) => [tx.text(id, 'Name'), tx.text(id, 'LongName')].includes(name));
      const inside = named.find((id) => withWholes(tx, id).includes(parent));
      const elsewhere = anywhere ? named.find((id) => tx.file.entity(id)) : undefined;
      this.known.set(key, inside ?? elsewhere ?? this.add(className, name, parent));
    }
    return this.known.get(key)!;
  }

  private anyBuilding(): number {
    const { tx } = this;
    const [building] = tx.idsOfClass('IfcBuilding');
    if (building !== undefined) return building;
    const [parent] = [...tx.idsOfClass('IfcSite'), ...tx.idsOfClass('IfcProject')];
    return this.add(
      'IfcBuilding',
      'Building',
      parent ?? refuse('the model has no project to put a storey or a space in'),
    );
  }

  private add(className: string, Name: string, parent: number): number {
    const { tx } = this;
    const InteriorOrExteriorSpace = tx.schema.entity(className)!.attribute('InteriorOrExteriorSpace') && 'NOTDEFINED';
    const { id } = tx.add(className, { Name, CompositionType: 'ELEMENT', InteriorOrExteriorSpace });
    relate(tx, 'IfcRelAggregates', parent, id);
    return id;
  }
}
