import { Plus } from 'lucide-react';
import type { ReactElement, ReactNode } from 'react';
import type { Facet, IdsIssue, IdsSection, Specification } from '../../../../check/ids';
import { FACET_KINDS } from '../../../../check/ids/document/model';
import { Button } from '../../../ui/button';
import { Menu, MenuItem } from '../../../ui/menu';
import { FACET_LABELS, FacetForm } from './facet-form';
import { FirstFew } from './first-few';

interface FacetSectionProps {
  specification: Specification;
  section: IdsSection;
  issues: IdsIssue[];
  misses?: (number | undefined)[];
  onChange(change: Partial<Specification>, key?: string): void;
  /** Controls beside the heading. */
  children?: ReactNode;
}

const TEXTS = {
  applicability: { heading: 'Applies to', add: 'Add a filter' },
  requirements: { heading: 'Requires', add: 'Add a requirement' },
};

export function FacetSection({
  specification,
  section,
  issues,
  misses,
  onChange,
  children,
}: FacetSectionProps): ReactElement {
  const facets = specification[section];
  const { heading, add } = TEXTS[section];
  const setFacets = (next: Facet[], key?: string): void => onChange({ [section]: next }, key);
  const isFull = section === 'applicability' && facets.some(({ kind }) => kind === 'entity');
  return (
    <section className="ids-section" aria-label={heading}>
      <div className="row">
        <h3>{heading}</h3>
        {children}
      </div>
      <FirstFew items={facets} count={20}>
        {(facet, at) => (
          <FacetForm
            key={at}
            specification={specification}
            section={section}
            facet={facet}
            issues={issues.filter((issue) => issue.section === section && issue.facet === at)}
            misses={misses?.[at]}
            onChange={(change, key) =>
              setFacets(facets.with(at, { ...facet, ...change }), key && `${section} ${at} ${key}`)
            }
            onRemove={() => setFacets(facets.toSpliced(at, 1))}
          />
        )}
      </FirstFew>
      <Menu
        trigger={
          <Button variant="quiet" icon={Plus}>
            {add}
          </Button>
        }
      >
        {FACET_KINDS.map((kind) => (
          <MenuItem
            key={kind}
            label={FACET_LABELS[kind]}
            isDisabled={kind === 'entity' && isFull}
            onAction={() => setFacets([...facets, { kind }])}
          />
        ))}
      </Menu>
    </section>
  );
}
