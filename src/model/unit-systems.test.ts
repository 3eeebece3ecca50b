import { expect, test } from 'vitest';
import { openRecords } from '../testing/files';
import { inSystem } from './unit-systems';
import { readUnit } from './units';

const BASE = {
  kg: '.MASSUNIT.,.KILO.,.GRAM.',
  m: '.LENGTHUNIT.,$,.METRE.',
  mm: '.LENGTHUNIT.,.MILLI.,.METRE.',
  s: '.TIMEUNIT.,$,.SECOND.',
  K: '.THERMODYNAMICTEMPERATUREUNIT.,$,.KELVIN.',
  N: '.FORCEUNIT.,$,.NEWTON.',
};

async function derived(type, powers) {
  const factors = Object.entries(powers).map(
    ([name, power], at) => `#1${at}=IFCSIUNIT(*,${BASE[name]});#2${at}=IFCDERIVEDUNITELEMENT(#1${at},${power});`,
  );
  const elements = factors.map((_, at) => `#2${at}`);
  return readUnit(
    (await openRecords(`${factors.join('')}#1=IFCDERIVEDUNIT((${elements}),.${type}UNIT.,$);`)).entity(1),
  );
}

test.each([
  ['THERMALTRANSMITTANCE', { kg: 1, K: -1, s: -3 }, 'W/(m²·K)'],
  ['THERMALRESISTANCE', { kg: -1, K: 1, s: 3 }, 'm²·K/W'],
  ['TORQUE', { kg: 1, m: 2, s: -2 }, 'N·m'],
  ['MODULUSOFELASTICITY', { kg: 1, mm: -1, s: -2 }, 'kPa'],
  ['MODULUSOFELASTICITY', { N: 1, mm: -2 }, 'N/mm²'],
  ['THERMALCONDUCTANCE', { kg: 1, mm: 1, K: -1, s: -3 }, 'kg·mm/(K·s³)'],
  ['THERMALCONDUCTANCE', { kg: 1, K: -1, s: -3 }, 'kg/(K·s³)'],
])('a unit of %s with the powers %j is written %s', async (type, powers, symbol) => {
  expect((await derived(type, powers)).symbol).toBe(symbol);
});

const si = (symbol, scale = 1, offset = 0) => ({ symbol, scale, offset });

test.each([
  ['Length', 2500, si('mm', 0.001), 'metric', 2.5, 'm'],
  ['PositiveLength', 0.5, si('ft', 0.3048), 'metric', 152.4, 'mm'],
  ['Area', 1, si('m²'), 'imperial', 10.7639, 'ft²'],
  ['ThermodynamicTemperature', 20, si('°C', 1, 273.15), 'imperial', 68, '°F'],
  ['ThermodynamicTemperature', 68, si('°F', 5 / 9), 'metric', 68, '°F'],
  ['ThermalTransmittance', 5.678263, si('W/(m²·K)'), 'imperial', 1, 'Btu/(h·ft²·°F)'],
  ['Length', 2500, si('mm', 0.001), 'file', 2500, 'mm'],
  ['Area', 12, undefined, 'imperial', 12, undefined],
])('%s %d in %j is read in %s units', (kind, value, unit, system, expected, symbol) => {
  const shown = inSystem({ value, unit, dataType: `Ifc${kind}Measure` }, system);
  expect([shown.value, shown.unit?.symbol]).toEqual([expect.closeTo(expected, 4), symbol]);
});

test('a unit that contradicts its own type is not converted', async () => {
  const flow = { value: 3, dataType: 'IfcVolumetricFlowRateMeasure' };
  const unit = await derived('VOLUMETRICFLOWRATE', { mm: 1, s: -1 });
  expect(inSystem({ ...flow, unit }, 'metric')).toMatchObject({ value: 3, unit: { symbol: 'mm/s' } });
  expect(inSystem({ ...flow, unit: await derived('VOLUMETRICFLOWRATE', { m: 3, s: -1 }) }, 'metric').value).toBe(3000);
});
