import { expect, test } from 'vitest';
import { openRecords } from '../testing/files';
import { frameWarnings } from './frame-warnings';

const METRES = '#1=IFCUNITASSIGNMENT((#2));#2=IFCSIUNIT(*,.LENGTHUNIT.,$,.METRE.);';
const SHAPE = '#3=IFCPRODUCTDEFINITIONSHAPE($,$,());';
const world = (at, heading) => `#4=IFCGEOMETRICREPRESENTATIONCONTEXT($,'Model',3,1.E-5,#5,$);
  #5=IFCAXIS2PLACEMENT3D(#6,$,#7);#6=IFCCARTESIANPOINT((${at}));#7=IFCDIRECTION((${heading}));`;

test.each([
  ['a plain file', METRES + SHAPE + world('0.,0.,0.', '1.,6.E-17,0.'), []],
  ['no length unit', SHAPE, ['no-length-unit']],
  ['no length unit and no shapes', world('5.,0.,0.', '1.,0.,0.'), []],
  ['a moved world', METRES + SHAPE + world('5.,0.,0.', '1.,0.,0.'), ['moved-world']],
  ['a turned world', METRES + SHAPE + world('0.,0.,0.', '-1.,0.,0.'), ['moved-world']],
])('%s', async (_, records, codes) => {
  expect(frameWarnings(await openRecords(records)).map(({ code }) => code)).toEqual(codes);
});
