/** Codes are kept as runs, each a first and a last code. */
type Runs = [first: number, last: number][];

export interface EpsgTable {
  credit: string;
  systems: Runs;
  /** Vertical systems, and compound ones. */
  withHeight: Runs;
  geodeticDatums: Runs;
  verticalDatums: Runs;
  /** Projected systems, and compound ones built on them, by the metres in their unit. */
  byUnit: [metres: number, codes: Runs][];
}

export async function loadEpsg(): Promise<EpsgTable> {
  return JSON.parse((await import('./epsg.generated.json?raw')).default) as EpsgTable;
}

export const hasCode = (runs: Runs, code: number): boolean =>
  runs.some(([first, last]) => code >= first && code <= last);

export const namesEpsg = (text: string | undefined): text is string => text?.startsWith('EPSG:') ?? false;

/** The code in `EPSG:25832`, or both in `EPSG:25832+5783`. None if the text has another form. */
export function epsgCodes(text: string | undefined): number[] {
  const match = /^EPSG: ?(\d+)(?:\+(\d+))?$/.exec(text?.trim() ?? '');
  return match ? match.slice(1).filter(Boolean).map(Number) : [];
}
