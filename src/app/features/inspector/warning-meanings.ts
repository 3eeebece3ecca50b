const INCOMPLETE = 'Part of the file could not be read, so elements or values may be missing.';
const UNTEXTURED = 'A surface has its plain colour in place of its texture.';

/** What each kind of warning means for someone who looks at the model. Its message gives the cause. */
export const WARNING_MEANINGS: Record<string, string | undefined> = {
  'no-geometry': 'Something is missing from the picture. Its properties can still be read.',
  'partial-geometry': 'Something may look wrong, so do not rely on its measured sizes.',
  'meshing-failed': 'Lintel could not build a shape, so it is missing or simplified. The file may well be right.',
  'missing-image': UNTEXTURED,
  'bad-texture': UNTEXTURED,
  'line-up': 'This model may not lie where it should, beside the others.',
  encoding: 'Letters outside English may be shown wrongly.',
  'damaged-record': INCOMPLETE,
  'unknown-class': INCOMPLETE,
  ifcxml: INCOMPLETE,
  'cut-off': 'The end of the file is missing, so the model is incomplete. Ask for it again.',
  'attribute-count': 'The file does not quite follow its IFC version, so some values may be missing or misnamed.',
  'duplicate-id': 'The file gives two records one number, so something may be missing or have wrong values.',
  'unknown-schema': 'Lintel does not know this IFC version, and read the file as the nearest one.',
  'skipped-entry': 'A model in the archive is not shown.',
  cycle: 'Something is said to be part of itself, so the tree or a classification may be incomplete.',
};
