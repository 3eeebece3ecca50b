import { classInWords } from '../../model/class-words';
import { elementIds, typeOf } from '../../model/elements';
import { perFile } from '../../step/per-file';
import type { StepFile } from '../../step/step-file';
import { runTogether, singularsOf } from './spellings';
import { classCounts } from './vocabulary';

/** Everyday words for what IFC names otherwise, in a class or in a predefined type. */
const SYNONYMS = new Map(
  Object.entries({
    room: ['space'],
    storey: ['buildingstorey'],
    story: ['buildingstorey'],
    opening: ['openingelement'],
    pipe: ['pipesegment'],
    duct: ['ductsegment'],
    cable: ['cablesegment'],
    cabletray: ['cablecarriersegment'],
    fitting: ['flowfitting'],
    rebar: ['reinforcingbar'],
    reinforcement: ['reinforcingelement'],
    proxy: ['buildingelementproxy'],
    radiator: ['spaceheater'],
    heater: ['spaceheater', 'electricheater'],
    light: ['lightfixture'],
    luminaire: ['lightfixture'],
    socket: ['outlet'],
    toilet: ['toiletpan', 'wcseat'],
    basin: ['washhandbasin'],
    sprinkler: ['firesuppressionterminal'],
    roof: ['roofing'],
    floor: ['baseslab'],
    foundation: ['footing', 'pile', 'baseslab'],
    staircase: ['stair'],
    pillar: ['column'],
    lift: ['elevator'],
    bolt: ['mechanicalfastener'],
  }),
);

const SAYS_NOTHING = ['NOTDEFINED', 'USERDEFINED', 'STANDARD', 'ELEMENT'];

const wordsFor = (className: string): string[] =>
  /Case$/.test(className)
    ? [runTogether(className.slice(3))]
    : [className.slice(3), classInWords(className)].map(runTogether);

/** By word, the terms that find the elements of that kind: by their class, their type's class or their predefined type. */
const kindsIn = perFile((file) => {
  const kinds = new Map<string, Set<string>>();
  const add = (words: string[], term: string): void =>
    words.forEach((word) => kinds.set(word, (kinds.get(word) ?? new Set<string>()).add(term)));
  for (const name of classCounts([file]).keys()) add(wordsFor(name), name);
  const seen = new Set<string>();
  for (const id of elementIds(file)) {
    const element = file.entity(id)!;
    // A port's predefined type, such as PIPE, says what it connects.
    if (element.is('IfcPort')) continue;
    const type = typeOf(element);
    const predefined = [element, type]
      .map((each) => each?.enum('PredefinedType'))
      .find((name) => name && name !== 'NOTDEFINED');
    const combination = `${element.className} ${type?.className} ${predefined}`;
    if (seen.has(combination)) continue;
    seen.add(combination);
    const ownWords = element.definition?.lineage.flatMap(wordsFor) ?? [];
    const further = (words: string[]): string[] => words.filter((word) => !ownWords.includes(word));
    if (type) add(further(wordsFor(type.className.replace(/(Type|Style)$/, ''))), `typeclass=${type.className}`);
    if (predefined && !SAYS_NOTHING.includes(predefined))
      add(further([runTogether(predefined)]), `PredefinedType=${predefined}`);
  }
  return kinds;
});

const formsOf = (phrase: string): string[] =>
  singularsOf(runTogether(phrase)).flatMap((form) => [form, ...(SYNONYMS.get(form) ?? [])]);

/** The terms that find a kind of element, such as "roofs" or "stair flights". Empty if the models have none. */
export function kindTerms(files: readonly StepFile[], phrase: string): string[] {
  const forms = formsOf(phrase);
  const terms = new Set(files.flatMap((file) => forms.flatMap((form) => [...(kindsIn(file).get(form) ?? [])])));
  const isCovered = (term: string): boolean =>
    files.every(({ schema }) => schema.entity(term)?.lineage.some((above) => above !== term && terms.has(above)));
  return [...terms].filter((term) => !isCovered(term));
}

/** The class that a phrase names in the schemas, whether or not the models have any of it. */
export function classNamed(files: readonly StepFile[], phrase: string): string | undefined {
  const named = files.flatMap(({ schema }) =>
    formsOf(phrase).flatMap((form) => schema.entity(`Ifc${form}`) ?? schema.entity(`Ifc${form}Type`) ?? []),
  );
  return named.find((each) => each.is('IfcProduct') || each.is('IfcTypeProduct'))?.name.replace(/Type$/, '');
}
