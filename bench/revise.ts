import { readFileSync, writeFileSync } from 'node:fs';
import { renewedGuid } from '../src/testing/renumber';

const TEXT = String.raw`(?:\$|'(?:[^']|'')*')`;
/** An element's record up to its name, its description, its object type, and its placement. */
const ELEMENT = new RegExp(
  String.raw`^(#\d+=IFC(?!OPENING|REL)\w+\('[\w$]{22}',#\d+,${TEXT},)(${TEXT})(,${TEXT},)#(\d+)(?=,#\d+,)`,
  'gm',
);
const GLOBAL_ID = /(?<=^#\d+=IFC\w+\(')[\w$]{22}(?=',#)/gm;
const EVERY = 100;
const FIRST_NEW_ID = 900_000_000;

/** Writes a campus's next version, in which every hundredth element has moved or has a new description. */
export function reviseCampus(source: string, target: string, newGuids: boolean): number {
  const added: string[] = [];
  let count = 0;
  let text = readFileSync(source, 'latin1').replace(ELEMENT, (whole, start, description, objectType, placement) => {
    if (++count % EVERY !== 0) return whole;
    if (count % (2 * EVERY) === 0) return `${start}'Revised'${objectType}#${placement}`;
    const id = FIRST_NEW_ID + added.length;
    added.push(
      `#${id}=IFCLOCALPLACEMENT(#${placement},#${id + 1});`,
      `#${id + 1}=IFCAXIS2PLACEMENT3D(#${id + 2},$,$);`,
      `#${id + 2}=IFCCARTESIANPOINT((0.05,0.02,0.));`,
    );
    return `${start}${description}${objectType}#${id}`;
  });
  if (newGuids) text = text.replace(GLOBAL_ID, (guid) => renewedGuid(guid));
  const end = text.lastIndexOf('ENDSEC;');
  writeFileSync(target, `${text.slice(0, end)}${added.join('\n')}\n${text.slice(end)}`, 'latin1');
  return Math.floor(count / EVERY);
}
