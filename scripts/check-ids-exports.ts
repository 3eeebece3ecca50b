// Usage: node scripts/run.mjs scripts/check-ids-exports.ts DATA_FOLDER
// Each IDS under the folder must export without loss, as XML that libxml2 finds valid against schemas/ids.xsd.
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { isDeepStrictEqual } from 'node:util';
import { validateXML } from 'xmllint-wasm';
import { exportIds, openIds } from '../src/check/ids';
import { messageOf } from '../src/base/errors';
import { parseXml, type XmlElement } from '../src/base/xml';

/** ids.xsd takes two definitions from the schema for schemas, which is online. This states those two offline. */
const XS_DEFINITIONS = `<xs:schema xmlns:xs="http://www.w3.org/2001/XMLSchema" targetNamespace="http://www.w3.org/2001/XMLSchema" elementFormDefault="qualified">
  <xs:attributeGroup name="occurs">
    <xs:attribute name="minOccurs" type="xs:nonNegativeInteger"/>
    <xs:attribute name="maxOccurs">
      <xs:simpleType><xs:restriction base="xs:token"><xs:pattern value="\\+?[0-9]+|unbounded"/></xs:restriction></xs:simpleType>
    </xs:attribute>
  </xs:attributeGroup>
  <xs:element name="annotation"><xs:complexType><xs:sequence>
    <xs:any processContents="skip" minOccurs="0" maxOccurs="unbounded"/>
  </xs:sequence></xs:complexType></xs:element>
  <xs:complexType name="constraint">
    <xs:sequence><xs:element ref="xs:annotation" minOccurs="0"/></xs:sequence>
    <xs:attribute name="value" use="required"/>
  </xs:complexType>
  <xs:element name="restriction"><xs:complexType>
    <xs:sequence>
      <xs:element ref="xs:annotation" minOccurs="0"/>
      <xs:choice minOccurs="0" maxOccurs="unbounded">
        ${'enumeration pattern minInclusive minExclusive maxInclusive maxExclusive length minLength maxLength'.replace(/\w+/g, '<xs:element name="$&" type="xs:constraint"/>')}
      </xs:choice>
    </xs:sequence>
    <xs:attribute name="base" type="xs:QName"/>
  </xs:complexType></xs:element>
</xs:schema>`;

/** Every name, attribute, text and comment of a file, found without the IDS reader. */
function factsOf(element: XmlElement, path = ''): string[] {
  const here = `${path}/${element.name}`;
  const isDefault = (name: string, value: string): boolean =>
    name.endsWith(':schemaLocation') || (name === 'minOccurs' && value === '1');
  const attributes = [...element.attributes].filter(([name, value]) => !isDefault(name, value));
  const text = element.children.length === 0 && element.text.trim() ? element.text : element.text.replace(/\s+/g, '');
  return [
    `${here} ${JSON.stringify([attributes.sort(), text])}`,
    ...(element.comments ?? []).map((comment) => `comment ${comment}`),
    ...element.children.flatMap((child, at) => factsOf(child, `${here}[${at}]`)),
  ];
}

const [folder] = process.argv.slice(2);
const names = readdirSync(folder, { recursive: true, encoding: 'utf8' }).filter((name) => name.endsWith('.ids'));
const faults: string[] = names.length === 0 ? [`There is no IDS under ${folder}.`] : [];
const exported: { fileName: string; contents: string }[] = [];
for (const name of names) {
  try {
    const bytes = readFileSync(join(folder, name));
    const contents = await exportIds(openIds(bytes).document);
    const [before, after] = [bytes, contents].map((source) => factsOf(parseXml(source)).sort());
    if (!isDeepStrictEqual(before, after))
      faults.push(`${name} changes: ${before.find((fact) => !after.includes(fact))}`);
    exported.push({ fileName: name.replace(/[\\/]/g, '-'), contents });
  } catch (error) {
    faults.push(`${name}: ${messageOf(error)}`);
  }
}

const schema = readFileSync(join(folder, 'schemas/ids.xsd'), 'utf8')
  .replace('http://www.w3.org/2001/XMLSchema.xsd', 'xs.xsd')
  .replace(/<xs:import [^>]*schemaLocation="http[^>]*>/g, '');
const { valid, rawOutput } = await validateXML({
  xml: exported,
  schema,
  preload: { fileName: 'xs.xsd', contents: XS_DEFINITIONS },
});
if (!valid) faults.push(...rawOutput.split('\n').filter((line) => !line.endsWith(' validates')));

console.log([...faults, `${names.length} IDS files exported, ${faults.length} faults`].join('\n'));
process.exitCode = faults.length === 0 ? 0 : 1;
