// Writes which EPSG codes exist, which of them have a height, and their units. It needs the sqlite3 command.
// Usage: npx tsx scripts/generate-epsg.ts /usr/share/proj/proj.db
import { execFileSync } from 'node:child_process';
import { writeFileSync } from 'node:fs';
import type { EpsgTable } from '../src/check/normative/lists/epsg';

function rows(query: string): string[][] {
  const text = execFileSync('sqlite3', ['-readonly', process.argv[2], query], { encoding: 'utf8' });
  return text
    .trim()
    .split('\n')
    .map((line) => line.split('|'));
}

function runsOf(found: string[][]): [number, number][] {
  const runs: [number, number][] = [];
  for (const code of found.map(([first]) => Number(first)).sort((a, b) => a - b)) {
    const last = runs.at(-1);
    if (last && code <= last[1] + 1) last[1] = code;
    else runs.push([code, code]);
  }
  return runs;
}

const codesIn = (...tables: string[]): [number, number][] =>
  runsOf(tables.flatMap((table) => rows(`SELECT code FROM ${table} WHERE auth_name = 'EPSG'`)));

const units = rows(`
  WITH projected AS (
    SELECT crs.code, unit.conv_factor FROM projected_crs crs
    JOIN axis ON axis.coordinate_system_auth_name = crs.coordinate_system_auth_name
      AND axis.coordinate_system_code = crs.coordinate_system_code AND axis.coordinate_system_order = 1
    JOIN unit_of_measure unit ON unit.auth_name = axis.uom_auth_name AND unit.code = axis.uom_code
    WHERE crs.auth_name = 'EPSG')
  SELECT * FROM projected
  UNION SELECT compound.code, conv_factor FROM compound_crs compound
    JOIN projected ON projected.code = compound.horiz_crs_code WHERE compound.auth_name = 'EPSG'`);
const metadata = Object.fromEntries(rows('SELECT key, value FROM metadata'));

const table: EpsgTable = {
  credit: `EPSG Geodetic Parameter Dataset ${metadata['EPSG.VERSION']}, owned by IOGP, from the database of PROJ ${metadata['PROJ.VERSION']}`,
  systems: codesIn('crs_view'),
  withHeight: codesIn('vertical_crs', 'compound_crs'),
  geodeticDatums: codesIn('geodetic_datum'),
  verticalDatums: codesIn('vertical_datum'),
  byUnit: [...new Set(units.map(([, metres]) => metres))].map((metres) => [
    Number(metres),
    runsOf(units.filter(([, own]) => own === metres)),
  ]),
};
writeFileSync(
  new URL('../src/check/normative/lists/epsg.generated.json', import.meta.url),
  `${JSON.stringify(table)}\n`,
);
