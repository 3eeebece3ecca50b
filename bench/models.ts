import { execFileSync } from 'node:child_process';
import { existsSync, mkdirSync, renameSync } from 'node:fs';
import { join } from 'node:path';

const OFFICE = 'models/revit2011_office.ifc';

/** A file in the data folder, or a number of copies of the office. */
const SOURCES = {
  office: OFFICE,
  tekla: 'models/tekla_mini-project.ifc',
  railway: 'large/acca_rail-track.ifc',
  restaurant: 'large/revit2012_restaurant.ifc',
  campus12: 12,
  campus25: 25,
  campus120: 120,
  campus230: 230,
};

export type ModelName = keyof typeof SOURCES;
/** Those that a target names. */
export const TARGET_MODELS: ModelName[] = ['office', 'restaurant', 'campus25', 'campus120', 'campus230'];
export const MODEL_NAMES = Object.keys(SOURCES) as ModelName[];

/** The model's path. A campus is made on first use, by the script that comes with the data. */
export function modelPath(name: ModelName | number, dataFolder: string, campusFolder: string): string {
  const source = typeof name === 'number' ? name : SOURCES[name];
  if (typeof source === 'string') return join(dataFolder, source);
  const path = join(campusFolder, `campus${source}.ifc`);
  if (!existsSync(path)) {
    mkdirSync(campusFolder, { recursive: true });
    const maker = join(dataFolder, '../tools/make-campus.mjs');
    execFileSync(process.execPath, [maker, join(dataFolder, OFFICE), String(source), `${path}.part`]);
    renameSync(`${path}.part`, path);
  }
  return path;
}
