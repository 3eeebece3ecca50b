const usage = (id: number, concept: number, level: string): string => `
#${id}=DOCTEMPLATEUSAGE('','','${'0'.repeat(22)}',#${concept},(),(#${id + 1},#${id + 2}),.F.);
#${id + 1}=DOCEXCHANGEITEM(#2,.Export.,.${level}.);#${id + 2}=DOCEXCHANGEITEM(#3,.Import.,.Mandatory.);`;

/** An IfcDoc file with the exchanges "Handover" and "Reading". */
export const MODEL_VIEW = `ISO-10303-21;HEADER;FILE_SCHEMA(('IFCDOC_5_2'));ENDSEC;DATA;
#1=DOCMODELVIEW('Site view','<p>What the builder needs</p>','${'0'.repeat(22)}',(#2,#3),(#4,#5),$);
#2=DOCEXCHANGEDEFINITION('Handover',$);#3=DOCEXCHANGEDEFINITION('Reading',$);
#4=DOCCONCEPTROOT('',$,$,#6,(#20,#30,#40,#50,#60));#5=DOCCONCEPTROOT('',$,$,#7,(#70));
#6=DOCENTITY('IfcElement',$);#7=DOCENTITY('IfcDoor',$);
#10=DOCTEMPLATEDEFINITION('GUIDs',$);#11=DOCTEMPLATEDEFINITION('History',$);#12=DOCTEMPLATEDEFINITION('Voiding',$);
#13=DOCTEMPLATEDEFINITION('Material',$);#14=DOCTEMPLATEDEFINITION('Acoustics',$);
${usage(20, 10, 'Mandatory')}${usage(30, 11, 'Mandatory')}${usage(40, 12, 'Excluded')}${usage(50, 13, 'Optional')}
${usage(60, 14, 'Mandatory')}${usage(70, 11, 'NotRelevant')}
ENDSEC;END-ISO-10303-21;`;
