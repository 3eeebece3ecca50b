/** The radius of the tunnel's curve, in metres. */
const CURVE_RADIUS = 400;

/** A tunnel lining of this many metres: a circle swept along an arc, less a smaller one. */
export function tunnelModel(metres: number): Uint8Array {
  const sweep = (id: number, radius: string): string =>
    `#${id}=IFCCIRCLEPROFILEDEF(.AREA.,$,$,${radius});\n#${id + 1}=IFCFIXEDREFERENCESWEPTAREASOLID(#${id},#2,#9,$,$,#7);`;
  return new TextEncoder().encode(`ISO-10303-21;
HEADER;
FILE_SCHEMA(('IFC4'));
ENDSEC;
DATA;
#1=IFCCARTESIANPOINT((0.,0.,0.));
#2=IFCAXIS2PLACEMENT3D(#1,$,$);
#3=IFCGEOMETRICREPRESENTATIONCONTEXT($,'Model',3,1.E-05,#2,$);
#4=IFCSIUNIT(*,.LENGTHUNIT.,$,.METRE.);
#5=IFCUNITASSIGNMENT((#4));
#6=IFCPROJECT('0000000000000000000001',$,'Project',$,$,$,$,(#3),#5);
#7=IFCDIRECTION((0.,0.,1.));
#8=IFCCIRCLE(#2,${CURVE_RADIUS}.);
#9=IFCTRIMMEDCURVE(#8,(IFCPARAMETERVALUE(0.)),(IFCPARAMETERVALUE(${(metres / CURVE_RADIUS).toFixed(6)})),.T.,.PARAMETER.);
${sweep(10, '4.5')}
${sweep(12, '4.1')}
#14=IFCBOOLEANRESULT(.DIFFERENCE.,#11,#13);
#15=IFCSHAPEREPRESENTATION(#3,'Body','CSG',(#14));
#16=IFCPRODUCTDEFINITIONSHAPE($,$,(#15));
#17=IFCLOCALPLACEMENT($,#2);
#18=IFCBUILDINGELEMENTPROXY('0000000000000000000002',$,'Lining',$,$,#17,#16,$,$);
ENDSEC;
END-ISO-10303-21;
`);
}
