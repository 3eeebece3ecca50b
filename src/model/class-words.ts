/** Classes whose own name, cut into words, is not what people call them. */
const PLAIN_NAMES = new Map(
  Object.entries({
    IfcBuildingStorey: 'Storey',
    IfcBuildingElementProxy: 'Object',
    IfcBuildingElementPart: 'Part',
    IfcDiscreteAccessory: 'Accessory',
    IfcDistributionPort: 'Port',
    IfcDuctSegment: 'Duct',
    IfcElementAssembly: 'Assembly',
    IfcFurnishingElement: 'Furniture',
    IfcOpeningElement: 'Opening',
    IfcPipeSegment: 'Pipe',
    IfcSpace: 'Room',
  }),
);

/** `NetSideArea` gives "Net side area", and `STRIP_FOOTING` "Strip footing". */
export function inWords(name: string): string {
  const words = name.replace(/(?<=[a-z])(?=[A-Z])|_/g, ' ').toLowerCase();
  return words.charAt(0).toUpperCase() + words.slice(1);
}

const generalClassOf = (className: string): string => className.replace(/(Standard|Elemented)Case$/, '');

/** `IfcWallStandardCase` gives "Wall". */
export function classInWords(className: string): string {
  const general = generalClassOf(className);
  return PLAIN_NAMES.get(general) ?? inWords(general.replace(/^Ifc/i, ''));
}

/** The standard often runs the class's last word into a predefined type: a wall's `SOLIDWALL` gives "Solid wall". */
export function predefinedTypeInWords(predefined: string, className: string): string {
  const noun = /[A-Z][a-z]+$/.exec(generalClassOf(className))?.[0].toUpperCase();
  return inWords(noun ? predefined.replace(new RegExp(`(?<=[A-Z]{3})${noun}$`), `_${noun}`) : predefined);
}

const UNCOUNTABLE = /(furniture|equipment)$/i;

export function plural(noun: string): string {
  if (UNCOUNTABLE.test(noun) || /[^s]s$/i.test(noun)) return noun;
  if (/[^aeiou]y$/.test(noun)) return `${noun.slice(0, -1)}ies`;
  return /(s|x|ch|sh)$/.test(noun) ? `${noun}es` : `${noun}s`;
}

/** "1 wall", "1,200 walls". */
export function counted(count: number, noun: string): string {
  if (UNCOUNTABLE.test(noun)) return `${counted(count, 'piece')} of ${noun.toLowerCase()}`;
  return `${count.toLocaleString('en')} ${(count === 1 ? noun : plural(noun)).toLowerCase()}`;
}
