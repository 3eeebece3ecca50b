import { LintelError } from '../../base/errors';
import { Enum } from '../../step/values';
import type { Exchange, Requirement, RequirementLevel } from './model-view';
import type { IfcDoc } from '../../step/ifcdoc';

const LEVELS: Record<string, RequirementLevel> = { MANDATORY: 'mandatory', OPTIONAL: 'optional', EXCLUDED: 'excluded' };

/** One concept on one class. */
interface Usage {
  className: string;
  concept: string;
  items: number[];
}

/** The exchanges of all model views in an IfcDoc file. */
export function readExchanges(doc: IfcDoc): Exchange[] {
  const views = doc.idsOf(/^DOCMODELVIEW$/);
  if (views.length > 0 && doc.isCutShort) {
    throw new LintelError(
      'no-model-view',
      'The IfcDoc file is cut short, so requirements may be missing. Get the whole file.',
    );
  }
  return views.flatMap((view) => {
    const roots = doc.linked(view, /^DOCCONCEPTROOT$/);
    const classOf = (root: number): string => doc.nameOf(doc.linked(root, /^DOCENTITY$/)[0] ?? root);
    const usages = roots.flatMap((root) => usagesOf(doc, root, classOf(root)));
    const requirements = requirementsByExchange(doc, usages);
    const shared = {
      view: doc.nameOf(view),
      classes: roots.map(classOf),
      concepts: [...new Set(usages.map(({ concept }) => concept))],
    };
    return doc
      .linked(view, /^DOCEXCHANGEDEFINITION$/)
      .map((exchange) => ({ name: doc.nameOf(exchange), ...shared, requirements: requirements.get(exchange) ?? [] }));
  });
}

function usagesOf(doc: IfcDoc, root: number, className: string): Usage[] {
  return doc.linked(root, /^DOCTEMPLATEUSAGE$/).map((usage) => ({
    className,
    concept: doc.nameOf(doc.linked(usage, /^DOCTEMPLATEDEFINITION$/)[0] ?? usage),
    items: doc.linked(usage, /^DOCEXCHANGEITEM$/),
  }));
}

function requirementsByExchange(doc: IfcDoc, usages: Usage[]): Map<number, Requirement[]> {
  const requirements = new Map<number, Requirement[]>();
  for (const { className, concept, items } of usages) {
    for (const item of items) {
      const [exchange] = doc.linked(item, /^DOCEXCHANGEDEFINITION$/);
      const words = doc.valuesOf(item).flatMap((value) => (value instanceof Enum ? value.name : []));
      const level = words.map((word) => LEVELS[word]).find(Boolean);
      if (!level) continue;
      if (!requirements.has(exchange)) requirements.set(exchange, []);
      requirements
        .get(exchange)!
        .push({ class: className, concept, level, direction: words.includes('IMPORT') ? 'import' : 'export' });
    }
  }
  return requirements;
}
