/** Columns that are not in the file's data. No query has them. */
export const COMPUTED_VOLUME = '@volume';
export const COMPUTED_AREA = '@area';
export const FILE_NAME = '@file';

const LABELS = new Map(
  Object.entries({
    name: 'Name',
    class: 'Class',
    guid: 'GlobalId',
    stepid: 'STEP id',
    type: 'Type',
    typeclass: 'Class of the type',
    storey: 'Storey',
    material: 'Material',
    layer: 'Layer',
    system: 'System',
    zone: 'Zone',
    group: 'Group',
    classification: 'Classification',
    [FILE_NAME]: 'File',
    [COMPUTED_VOLUME]: 'Computed volume',
    [COMPUTED_AREA]: 'Computed surface area',
  }),
);

/** The keys that every model has. */
export const LABELLED_KEYS = [...LABELS.keys()];

export const isComputed = (key: string): boolean => [COMPUTED_VOLUME, COMPUTED_AREA].includes(key.toLowerCase());

/** Whether a form can change a key. Of those that every model has, most stand for relations or shapes. */
export const isEditable = (key: string): boolean =>
  /^(name|class|storey|classification)$/i.test(key) || !(LABELS.has(key.toLowerCase()) || /^globalid$/i.test(key));

/** A key in full, for people. */
export function keyLabel(key: string): string {
  return LABELS.get(key.toLowerCase()) ?? key.replace(/^classification:/i, '');
}

/** A key's label cut in two: its set, where it has one, and the rest. */
export function keyParts(key: string): { set?: string; name: string } {
  const [, set, name] = /^(?!classification:)(.+?)\.(\D.*)$/is.exec(key) ?? [];
  return set ? { set, name } : { name: keyLabel(key) };
}

/** Whether a value from a link can be a key. */
export const isKey = (value: unknown): value is string =>
  typeof value === 'string' && value !== '' && value.length <= 1000;
