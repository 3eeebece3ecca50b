import { copyFileSync, mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { casePath } from '../support/app.ts';

const simple = (name, value) => `<${name}><simpleValue>${value}</simpleValue></${name}>`;

export const IDS = `<ids xmlns="http://standards.buildingsmart.org/IDS"><info><title>Walls</title></info><specifications>
<specification name="Walls" identifier="S1" ifcVersion="IFC2X3">
<applicability maxOccurs="unbounded"><entity>${simple('name', 'IFCWALL')}</entity></applicability>
<requirements><property>${simple('propertySet', 'Own')}${simple('baseName', 'Code')}</property></requirements>
</specification></specifications></ids>`;

export const RULES =
  '<rules><item><from><property name="FireRating"/></from><to><property name="Own\\Fire"/></to></item></rules>';

export const EDIT = { op: 'set-property', set: 'Own', name: 'Code', value: 'A' };

/** Fills a folder with what the front ends are tried on. `checkout` is the project whose sample is used. */
export function writeInputs(folder: string, checkout: string) {
  mkdirSync(folder, { recursive: true });
  copyFileSync(join(checkout, 'public/sample.ifc'), join(folder, 'house.ifc'));
  const faulty = readFileSync(casePath('geom-openings'), 'latin1').replace(/IFCWALL\('[^']*'/, "IFCWALL('short'");
  writeFileSync(join(folder, 'faulty.ifc'), faulty, 'latin1');
  writeFileSync(join(folder, 'walls.ids'), IDS);
  writeFileSync(join(folder, 'faulty.ids'), IDS.replace('IFCWALL', 'IFCWAL'));
  writeFileSync(join(folder, 'rules.xml'), RULES);
}
