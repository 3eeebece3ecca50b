/** A made-up model with the kinds of shapes that most exports hold. Meshing it has the hot code compiled. */

const ROOMS = 120;
const CORNERS = [
  '0.,0.,0.',
  '1.25,0.,0.',
  '1.25,0.5,0.',
  '0.,0.5,0.',
  '0.,0.,2.5',
  '1.25,0.,2.5',
  '1.25,0.5,2.5',
  '0.,0.5,2.5',
];
const FACES = [
  [0, 3, 2, 1],
  [4, 5, 6, 7],
  [0, 1, 5, 4],
  [1, 2, 6, 5],
  [2, 3, 7, 6],
  [3, 0, 4],
  [3, 4, 7],
];
const OUTLINE = ['0.,0.', '4.5,0.', '4.5,0.25', '0.25,0.25', '0.25,2.', '0.,2.', '0.,0.'];

class Records {
  private readonly lines: string[] = [];
  /** IFC4 gave most elements, and a shading, one more attribute. */
  private readonly addedValue: string;
  private readonly up = this.add('IFCDIRECTION((0.,0.,1.))');
  private readonly context = this.add(`IFCGEOMETRICREPRESENTATIONCONTEXT($,'Model',3,1.E-05,${this.axes(0)},$)`);
  private readonly style: string;

  constructor(private readonly schema: string) {
    this.addedValue = schema === 'IFC2X3' ? '' : ',$';
    const shading = this.add(`IFCSURFACESTYLESHADING(${this.add('IFCCOLOURRGB($,0.5,0.5,0.5)')}${this.addedValue})`);
    this.style = this.add(`IFCSURFACESTYLE($,.BOTH.,(${shading}))`);
    const units = this.add(`IFCUNITASSIGNMENT((${this.add('IFCSIUNIT(*,.LENGTHUNIT.,$,.METRE.)')}))`);
    this.addObject('IFCPROJECT', `$,$,$,(${this.context}),${units}`);
  }

  get text(): string {
    const header = `FILE_DESCRIPTION((''),'2;1');FILE_NAME('','',(''),(''),'','','');FILE_SCHEMA(('${this.schema}'));`;
    return `ISO-10303-21;HEADER;${header}ENDSEC;DATA;\n${this.lines.join('\n')}\nENDSEC;END-ISO-10303-21;`;
  }

  addRoom(position: number): void {
    const outline = this.add(`IFCPOLYLINE((${OUTLINE.map((corner) => this.point(corner)).join()}))`);
    const body = this.extrusion(`IFCARBITRARYCLOSEDPROFILEDEF(.AREA.,$,${outline})`, 3);
    const slope = this.add(
      `IFCAXIS2PLACEMENT3D(${this.point('0.,0.,2.75')},${this.add('IFCDIRECTION((0.1,0.,1.))')},$)`,
    );
    const roof = this.add(`IFCHALFSPACESOLID(${this.add(`IFCPLANE(${slope})`)},.F.)`);
    const clipped = position % 4 === 0 ? this.add(`IFCBOOLEANCLIPPINGRESULT(.DIFFERENCE.,${body},${roof})`) : body;
    const wall = this.element('IFCWALL', clipped, position);
    const centre = this.add(`IFCAXIS2PLACEMENT2D(${this.point('2.,0.1')},$)`);
    const doorway = this.extrusion(`IFCRECTANGLEPROFILEDEF(.AREA.,$,${centre},0.9,0.6)`, 2.1);
    this.addObject('IFCRELVOIDSELEMENT', `${wall},${this.element('IFCOPENINGELEMENT', doorway, position)}`);
    const post = this.extrusion(`IFCCIRCLEPROFILEDEF(.AREA.,$,${centre},0.05)`, 0.9);
    const map = this.add(`IFCREPRESENTATIONMAP(${this.axes(0)},${this.representation(post)})`);
    const target = this.add(`IFCCARTESIANTRANSFORMATIONOPERATOR3D($,$,${this.point('0.,0.,0.')},1.,$)`);
    const items = [this.add(`IFCMAPPEDITEM(${map},${target})`), this.brep(), this.brep(), this.brep()];
    const members = items.map((item) => this.element('IFCMEMBER', item, position));
    const storey = this.addObject('IFCBUILDINGSTOREY', '$,$,$,$,.ELEMENT.,0.');
    this.addObject('IFCRELCONTAINEDINSPATIALSTRUCTURE', `(${[wall, ...members].join()}),${storey}`);
  }

  private add(record: string): string {
    return `#${this.lines.push(`#${this.lines.length + 1}=${record};`)}`;
  }

  private addObject(keyword: string, values: string): string {
    return this.add(`${keyword}('${String(this.lines.length).padStart(22, '0')}',$,'Name',$,${values})`);
  }

  private point(coordinates: string): string {
    return this.add(`IFCCARTESIANPOINT((${coordinates}))`);
  }

  private axes(x: number): string {
    return this.add(`IFCAXIS2PLACEMENT3D(${this.point(`${x}.5,0.,0.`)},${this.up},$)`);
  }

  private extrusion(profile: string, depth: number): string {
    return this.add(`IFCEXTRUDEDAREASOLID(${this.add(profile)},${this.axes(0)},${this.up},${depth.toFixed(2)})`);
  }

  private brep(): string {
    const corners = CORNERS.map((corner) => this.point(corner));
    const faces = FACES.map((face) => {
      const loop = this.add(`IFCPOLYLOOP((${face.map((corner) => corners[corner]).join()}))`);
      return this.add(`IFCFACE((${this.add(`IFCFACEOUTERBOUND(${loop},.T.)`)}))`);
    });
    const brep = this.add(`IFCFACETEDBREP(${this.add(`IFCCLOSEDSHELL((${faces.join()}))`)})`);
    this.add(`IFCSTYLEDITEM(${brep},(${this.add(`IFCPRESENTATIONSTYLEASSIGNMENT((${this.style}))`)}),$)`);
    return brep;
  }

  private representation(item: string): string {
    return this.add(`IFCSHAPEREPRESENTATION(${this.context},'Body',$,(${item}))`);
  }

  private element(keyword: string, item: string, x: number): string {
    const placement = this.add(`IFCLOCALPLACEMENT($,${this.axes(x)})`);
    const shape = this.add(`IFCPRODUCTDEFINITIONSHAPE($,$,(${this.representation(item)}))`);
    return this.addObject(keyword, `$,${placement},${shape},$${this.addedValue}`);
  }
}

export function warmUpModel(schema: 'IFC2X3' | 'IFC4'): Uint8Array {
  const records = new Records(schema);
  for (let position = 0; position < ROOMS; position++) records.addRoom(position);
  return new TextEncoder().encode(records.text);
}
