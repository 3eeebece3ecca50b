import { linkTo } from '../../model/elements';
import { fileInfo } from '../../model/file-info';
import { formatNumber } from '../../model/format-value';
import type { Georeference } from '../../model/georeference';
import type { StepFile } from '../../step/step-file';
import { factRows, keyed, linkRow, section, sheetOf, type InspectorRow, type InspectorSheet } from './sheet';
import { unitKindLabel } from './unit-kind';

const count = (value: number): string => value.toLocaleString('en');

function measureRows(measures: Record<string, number | undefined>, unit?: string): InspectorRow[] {
  return Object.entries(measures).flatMap(([name, value]) =>
    value === undefined ? [] : { name, text: formatNumber(value), unit },
  );
}

function georeferenceRows(
  { map, latitude, longitude, elevation, trueNorth }: Georeference,
  lengthUnit?: string,
): InspectorRow[] {
  const rounded = (degrees?: number): number | undefined => degrees && Number(degrees.toFixed(7));
  const rows = [
    ...factRows({
      'Reference system': map?.crs,
      Description: map?.crsDescription,
      'Geodetic datum': map?.geodeticDatum,
      'Vertical datum': map?.verticalDatum,
    }),
    ...measureRows({ Eastings: map?.eastings, Northings: map?.northings, Height: map?.height }, map?.unit),
    ...measureRows({ Scale: map?.scale }),
    ...measureRows(
      {
        Rotation: rounded(map?.rotation),
        Latitude: rounded(latitude),
        Longitude: rounded(longitude),
        'True north': rounded(trueNorth),
      },
      '°',
    ),
    ...measureRows({ 'Site elevation': elevation }, lengthUnit),
  ];
  return rows.length > 0 ? rows : factRows({ Position: 'The file gives none' });
}

/** The file as a whole, for when nothing is selected. */
export function fileSheet(file: StepFile): InspectorSheet {
  const { schema, application, header, encoding, units, georeference, records, counts } = fileInfo(file);
  const projects = file.ofClass('IfcProject').map(linkTo);
  const elements = Object.values(counts).reduce((sum, each) => sum + each, 0);
  const unitFacts = Object.entries(units).map(([kind, symbol]) => [unitKindLabel(kind), symbol] as const);
  return sheetOf([
    section('File', [
      ...(projects.length > 0 ? [linkRow('Project', projects)] : []),
      ...factRows({
        Schema: schema,
        Application: application,
        // A space lets the line wrap between date and time, not inside the date.
        Written: header.timeStamp.replace(/(?<=\d)T(?=\d)/, ' '),
        Elements: count(elements),
        Records: count(records),
      }),
    ]),
    section('Georeference', georeferenceRows(georeference, units.length)),
    section(
      'Elements by class',
      Object.entries(counts).map(([name, each]) => ({ name, text: count(each), ...keyed('class', name) })),
      { kind: 'counts' },
    ),
    section('Units', factRows(Object.fromEntries(unitFacts))),
    section(
      'Header',
      factRows({
        Name: header.name,
        Description: header.description.join('\n'),
        Author: header.authors.filter(Boolean).join(', '),
        Organization: header.organizations.filter(Boolean).join(', '),
        'Originating system': header.originatingSystem,
        Preprocessor: header.preprocessor,
        Authorization: header.authorization,
        'Implementation level': header.implementationLevel,
        Encoding: encoding,
      }),
    ),
  ]);
}
