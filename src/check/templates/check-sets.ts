import type { StandardSets } from '../../schema/standard-sets';
import type { StepFile } from '../../step/step-file';
import type { Report } from '../findings';
import { eachInTurn, type Steps } from '../steps';
import { quoted, shortened } from '../wording';
import { propertyDepartures, spellingHint, type Departure } from './departures';
import { ownerDepartures } from './set-owners';

const LOOKS_STANDARD = /^(Pset|Qto)_/i;

/** IFC2X3 has no standard quantity sets, and keeps no name for them. */
function isReserved(name: string, file: StepFile): boolean {
  return name.startsWith('Pset_') || (name.startsWith('Qto_') && file.schema.name !== 'IFC2X3');
}

/**
 * Warns where a set that is named like a standard one departs from its template. The normative rules say the same of
 * property and quantity sets, so beside them only the sets of materials and profiles are checked here.
 */
export function checkStandardSets(file: StepFile, sets: StandardSets, report: Report, besideNormative = false): Steps {
  const classes = ['IfcExtendedProperties', ...(besideNormative ? [] : ['IfcPropertySet', 'IfcElementQuantity'])];
  const ids = file.idsWhere((definition) => classes.some((name) => definition?.is(name)));
  const setNames = sets.all.map(({ name }) => name);
  const hints = new Map<string, string>();
  const checkedProperties = new Set<string>();
  return eachInTurn(ids, (id) => {
    const set = file.entity(id)!.readOnce();
    const name = set.text('Name') ?? '';
    if (!LOOKS_STANDARD.test(name)) return;
    const warn = (departure: Departure): void =>
      report({ severity: 'warning', kind: 'rule', rule: shortened(name), ...departure });
    const template = sets.set(name);
    if (!template) {
      if (!hints.has(name)) hints.set(name, spellingHint(name, setNames));
      if (!hints.get(name) && !isReserved(name, file)) return;
      const advice = hints.get(name) || " Names that start with Pset_ or Qto_ are kept for the standard's own sets.";
      const message = `${quoted(name)} is not a standard set of ${file.schema.name}.${advice}`;
      return warn({ code: 'set-name', id, attribute: 'Name', message });
    }
    ownerDepartures(set, template).forEach(warn);
    // Sets often share their properties, and a shared one is reported once.
    const members = ['HasProperties', 'Quantities', 'Properties'].flatMap((attribute) => set.refs(attribute));
    for (const member of members) {
      const key = `${member.id} ${name}`;
      if (checkedProperties.has(key)) continue;
      const departures = propertyDepartures(member, template);
      if (departures.length > 0) checkedProperties.add(key);
      departures.forEach(warn);
    }
  });
}
