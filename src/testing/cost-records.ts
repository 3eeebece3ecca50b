import { describeCost, type CostDescription, type CostItemDescription } from '../planning/cost/describe-cost';
import type { StepFile } from '../step/step-file';
import { openRecords } from './files';

interface ValueFields {
  name?: string;
  category?: string;
  per?: string;
  from?: string;
  until?: string;
  operator?: string;
  of?: string[];
}

interface ItemFields {
  values?: string[];
  quantities?: string[];
  items?: string[];
  objects?: string[];
}

const quoted = (text?: string): string => (text === undefined ? '$' : `'${text}'`);
const list = (refs: string[] = []): string => (refs.length > 0 ? `(${refs})` : '$');

/** Writes the IFC4 records of a cost plan in euros, with lengths in millimetres. Each method gives a reference. */
export class CostRecords {
  private readonly records: string[] = [];
  readonly metre = this.add('IFCSIUNIT(*,.LENGTHUNIT.,$,.METRE.)');
  readonly squareMetre = this.add('IFCSIUNIT(*,.AREAUNIT.,$,.SQUARE_METRE.)');

  constructor() {
    const millimetre = this.add('IFCSIUNIT(*,.LENGTHUNIT.,.MILLI.,.METRE.)');
    this.add(`IFCUNITASSIGNMENT((${millimetre},${this.squareMetre},${this.add("IFCMONETARYUNIT('EUR')")}))`);
  }

  /** The reference that the next record gets. */
  get next(): string {
    return `#${this.records.length + 1}`;
  }

  add(record: string): string {
    const ref = this.next;
    this.records.push(`${ref}=${record};`);
    return ref;
  }

  /** A number is money; text is written as it is. */
  value(amount: number | string | null, fields: ValueFields = {}): string {
    const { name, category, per = '$', from, until, operator, of } = fields;
    const applied = typeof amount === 'number' ? `IFCMONETARYMEASURE(${amount})` : (amount ?? '$');
    const [texts, formula] = [[from, until, category].map(quoted), [operator ? `.${operator}.` : '$', list(of)]];
    return this.add(`IFCCOSTVALUE(${quoted(name)},$,${applied},${per},${texts},$,${formula})`);
  }

  measure(amount: number, unit: string): string {
    return this.add(`IFCMEASUREWITHUNIT(IFCREAL(${amount}),${unit})`);
  }

  quantity(kind: string, amount: number, name = 'Q', unit = '$'): string {
    return this.add(`IFCQUANTITY${kind}('${name}',$,${unit},${amount},$)`);
  }

  /** Its name is its GlobalId too. */
  item(name: string, { values, quantities, items, objects }: ItemFields = {}): string {
    const item = this.add(`IFCCOSTITEM('${name}',$,'${name}',$,$,$,$,${list(values)},${list(quantities)})`);
    if (items) this.add(`IFCRELNESTS($,$,$,$,${item},${list(items)})`);
    return objects ? this.control(item, objects) : item;
  }

  schedule(type: string, items: string[], date?: string): string {
    return this.control(this.add(`IFCCOSTSCHEDULE('${type}',$,'${type}',$,$,$,.${type}.,$,$,${quoted(date)})`), items);
  }

  wall(...quantities: string[]): string {
    const wall = this.add(`IFCWALL('wall${this.next}',$,$,$,$,$,$,$,$)`);
    const set = this.add(`IFCELEMENTQUANTITY($,$,'Qto',$,$,(${quantities}))`);
    this.add(`IFCRELDEFINESBYPROPERTIES($,$,$,$,(${wall}),${set})`);
    return wall;
  }

  control(control: string, objects: string[]): string {
    this.add(`IFCRELASSIGNSTOCONTROL($,$,$,$,${list(objects)},$,${control})`);
    return control;
  }

  open(schema?: string): Promise<StepFile> {
    return openRecords(this.records.join('\n'), schema);
  }

  /** The description, with its items by name. */
  async price(date?: string): Promise<CostDescription & { named: Record<string, CostItemDescription> }> {
    const description = describeCost(await this.open(), { date });
    return { ...description, named: Object.fromEntries(description.items.map((item) => [item.name ?? '', item])) };
  }
}
