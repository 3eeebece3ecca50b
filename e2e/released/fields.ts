/** The path and the type of every value in a result, such as `info.units.length: string`. */
export function fieldsOf(path: string, value: unknown): string[] {
  if (value === null || value === undefined) return [];
  if (ArrayBuffer.isView(value)) return [`${path}: ${value.constructor.name}`];
  if (value instanceof Map) return [`${path}: Map`, ...fieldsOf(`${path}.values`, [...value.values()])];
  if (Array.isArray(value)) return [`${path}: list`, ...value.flatMap((item) => fieldsOf(`${path}[]`, item))];
  if (typeof value !== 'object') return [`${path}: ${typeof value}`];
  return Object.entries(value).flatMap(([name, item]) => fieldsOf(`${path}.${name}`, item));
}

/** What a JSON schema accepts. A new required parameter changes the line that lists them. */
export function parametersOf(path: string, schema): string[] {
  const variants = schema.anyOf ?? schema.oneOf;
  if (variants) return variants.flatMap((variant) => parametersOf(path, variant));
  const values = schema.enum ?? (schema.const === undefined ? [] : [schema.const]);
  return [
    `${path} takes ${schema.type ?? 'anything'}`,
    ...values.map((value) => `${path} takes ${JSON.stringify(value)}`),
    ...(schema.default === undefined ? [] : [`${path} defaults to ${JSON.stringify(schema.default)}`]),
    ...(schema.properties ? [`${path} requires (${(schema.required ?? []).toSorted().join(', ')})`] : []),
    ...Object.entries(schema.properties ?? {}).flatMap(([name, own]) => parametersOf(`${path}.${name}`, own)),
    ...(schema.items ? parametersOf(`${path}[]`, schema.items) : []),
  ];
}
