import { readdirSync, readFileSync } from 'node:fs';
import { dirname, join, resolve, sep } from 'node:path';
import ts from 'typescript';

const FEATURES = join('src', 'app', 'features') + sep;

/** The folder of the feature that holds a path, its name, and the rest of the path. */
function featureAt(path) {
  const start = path.lastIndexOf(FEATURES);
  if (start < 0) return undefined;
  const [name, ...rest] = path.slice(start + FEATURES.length).split(sep);
  return { name, folder: path.slice(0, start + FEATURES.length) + name, rest };
}

const featureImportedBy = (file, specifier) =>
  specifier.startsWith('.') ? featureAt(resolve(dirname(file), specifier)) : undefined;

const usedByFolder = new Map();

function featuresUsedBy({ name, folder }) {
  if (!usedByFolder.has(folder)) {
    const files = readdirSync(folder, { recursive: true }).filter((file) => /\.tsx?$/.test(file));
    const used = files.flatMap((file) => {
      const path = join(folder, file);
      const { importedFiles } = ts.preProcessFile(readFileSync(path, 'utf8'));
      return importedFiles.flatMap(({ fileName }) => featureImportedBy(path, fileName) ?? []);
    });
    usedByFolder.set(
      folder,
      used.filter((feature) => feature.name !== name),
    );
  }
  return usedByFolder.get(folder);
}

/** The names along a chain of imports from one feature to another, if there is one. */
function chainOfImports(from, goal, visited = new Set()) {
  if (from.name === goal.name) return [goal.name];
  if (visited.has(from.name)) return undefined;
  visited.add(from.name);
  for (const next of featuresUsedBy(from)) {
    const chain = chainOfImports(next, goal, visited);
    if (chain) return [from.name, ...chain];
  }
  return undefined;
}

/** Cycles are looked for between folders, which the plugins that follow single files do not do. */
export const featureImports = {
  meta: {
    type: 'problem',
    messages: {
      outside: 'Only a feature may import a feature. Contribute through feature.ts instead.',
      private: "Import from '{{name}}' itself, and export the name from its index.ts.",
      cycle: 'These features import each other: {{chain}}. Move what they share to core/, or run an action.',
    },
  },
  create(context) {
    const own = featureAt(context.filename);
    function check({ source: node }) {
      const other = typeof node?.value === 'string' && featureImportedBy(context.filename, node.value);
      if (!other || other.name === own?.name) return;
      if (!own) return context.report({ node, messageId: 'outside' });
      if (other.rest.length > 0) return context.report({ node, messageId: 'private', data: { name: other.name } });
      const chain = chainOfImports(other, own);
      if (chain) context.report({ node, messageId: 'cycle', data: { chain: [own.name, ...chain].join(' → ') } });
    }
    return { 'ImportDeclaration, ImportExpression, ExportNamedDeclaration, ExportAllDeclaration': check };
  },
};
