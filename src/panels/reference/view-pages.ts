import { fullNameOf, type Exchange, type Requirement } from '../../check/views/model-view';
import type { ReferenceMember, ReferencePage, ReferenceSection } from './reference-page';

const LEVEL_TITLES = { mandatory: 'Mandatory', optional: 'Optional', excluded: 'Excluded' };

/** An exchange goes by its own name, unless another view has one of that name. */
function pageNameOf(exchange: Exchange, all: Exchange[]): string {
  return all.some((other) => other !== exchange && other.name === exchange.name)
    ? fullNameOf(exchange).replace('/', ': ')
    : exchange.name;
}

/** The names of the model views and of their exchanges. */
export function viewPageNames(exchanges: Exchange[]): string[] {
  return [...new Set(exchanges.flatMap((exchange) => [exchange.view, pageNameOf(exchange, exchanges)]))];
}

/** A line for each level, with its concepts. */
function levelLines(requirements: Requirement[], owner: string): ReferenceMember[] {
  return Object.entries(LEVEL_TITLES).flatMap(([level, name]) => {
    const concepts = requirements
      .filter((each) => each.level === level)
      .map(({ concept, direction }) => (direction === 'import' ? `${concept} (on import)` : concept));
    return concepts.length > 0 ? { name, owner, text: concepts.join(', ') } : [];
  });
}

const onClass = ({ requirements }: Exchange, className: string): Requirement[] =>
  requirements.filter((each) => each.class === className);

/** The page of a model view or of an exchange, if there is one of that name. */
export function viewPage(exchanges: Exchange[], name: string): ReferencePage | undefined {
  const own = exchanges.filter(({ view }) => view === name);
  if (own.length > 0) {
    const sections = [
      { title: 'Exchanges', names: own.map((exchange) => pageNameOf(exchange, exchanges)) },
      { title: 'Concepts', note: own[0].concepts.join(', ') },
      { title: 'Classes', names: own[0].classes.toSorted() },
    ];
    return { name, kind: 'Model view', ancestors: [], sections };
  }
  const exchange = exchanges.find((each) => pageNameOf(each, exchanges) === name);
  if (!exchange) return undefined;
  const sections = [...new Set(exchange.classes)]
    .sort()
    .map((title) => ({ title, members: levelLines(onClass(exchange, title), name) }));
  return {
    name,
    kind: 'Exchange',
    ancestors: [exchange.view],
    sections: sections.filter(({ members }) => members.length > 0),
  };
}

/** What each exchange asks of a class, for the foot of its page. */
export function requirementSections(exchanges: Exchange[], className: string): ReferenceSection[] {
  return exchanges
    .map((exchange) => ({
      title: `In the exchange ${pageNameOf(exchange, exchanges)}`,
      members: levelLines(onClass(exchange, className), className),
    }))
    .filter(({ members }) => members.length > 0);
}
