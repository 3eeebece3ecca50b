import { ListFilter, X } from 'lucide-react';
import type { ReactElement } from 'react';
import type { Constraint, ConstraintKind, IdsValue, Markup, Parameter, Restriction } from '../../../../check/ids';
import { FACET_SHAPES } from '../../../../check/ids/document/facet-shapes';
import {
  BOUNDS,
  CONSTRAINT_KINDS,
  IGNORED_CONSTRAINTS,
  IDS_BASES,
  isOneOf,
} from '../../../../check/ids/document/model';
import { service } from '../../../../worker/client';
import { attempt } from '../../../core/notices';
import { IconButton } from '../../../ui/button';
import { TextField } from '../../../ui/fields';
import { Menu, MenuItem } from '../../../ui/menu';
import { Select } from '../../../ui/select';
import { FirstFew } from './first-few';
import { SuggestedText, type FieldContext } from './suggested-text';

interface ValueFieldProps {
  label: string;
  context: FieldContext<Parameter>;
  onChange(value: IdsValue | undefined, key?: string): void;
}

const editor = service('ids-editor');

const CONSTRAINT_LABELS: Record<ConstraintKind, string> = {
  enumeration: 'One of',
  pattern: 'Pattern',
  minInclusive: 'At least',
  minExclusive: 'More than',
  maxInclusive: 'At most',
  maxExclusive: 'Less than',
  length: 'Length',
  minLength: 'Shortest',
  maxLength: 'Longest',
  totalDigits: 'Digits',
  fractionDigits: 'Decimals',
  whiteSpace: 'White space',
};

const textOf = (markup: Markup | string): string =>
  typeof markup === 'string' ? markup : markup.content.map(textOf).join('');

async function baseFor({ facet, field }: FieldContext, kind: ConstraintKind): Promise<string> {
  if (field === 'value' && facet.dataType) return editor.baseOf(facet.dataType);
  return isOneOf(BOUNDS, kind) ? 'double' : 'string';
}

/** The button that turns a plain value into a restriction, or adds to one. */
function RestrictMenu({ label, context, onChange }: ValueFieldProps): ReactElement {
  const value = context.facet[context.field];
  async function add(kind: ConstraintKind): Promise<void> {
    if (typeof value === 'object')
      return onChange({ ...value, constraints: [...value.constraints, { kind, value: '' }] });
    const constraints: Constraint[] = [{ kind, value: value ?? '' }];
    if (kind === 'enumeration') constraints.push({ kind, value: '' });
    onChange({ base: await baseFor(context, kind), constraints });
  }
  const offered = CONSTRAINT_KINDS.filter(
    (kind) => !isOneOf(IGNORED_CONSTRAINTS, kind) && (context.field === 'value' || !isOneOf(BOUNDS, kind)),
  );
  return (
    <Menu trigger={<IconButton icon={ListFilter} label={`Restrict: ${label}`} />}>
      {offered.map((kind) => (
        <MenuItem key={kind} label={CONSTRAINT_LABELS[kind]} onAction={() => attempt(() => add(kind))} />
      ))}
      {typeof value === 'object' && (
        <MenuItem label="One exact value" onAction={() => onChange(value.constraints[0]?.value || undefined)} />
      )}
    </Menu>
  );
}

function RestrictionFields({ restriction, ...props }: ValueFieldProps & { restriction: Restriction }): ReactElement {
  const { label, context, onChange } = props;
  const { base, constraints, annotation } = restriction;
  const bases = [...new Set([...IDS_BASES, base ?? 'string'])].map((id) => ({ id, label: `xs:${id}` }));

  function renderConstraint(constraint: Constraint, at: number): ReactElement {
    const rest = constraints.toSpliced(at, 1);
    const field = {
      label: `${label}: ${CONSTRAINT_LABELS[constraint.kind]}`,
      hideLabel: true,
      value: constraint.value,
      onChange: (value: string) =>
        onChange({ ...restriction, constraints: constraints.with(at, { ...constraint, value }) }, String(at)),
    };
    return (
      <div key={at} className="ids-constraint" title={constraint.annotation && textOf(constraint.annotation).trim()}>
        <span className="muted">{CONSTRAINT_LABELS[constraint.kind]}</span>
        {constraint.kind === 'enumeration' ? (
          <SuggestedText {...field} context={context} />
        ) : (
          <TextField {...field} className="grow" />
        )}
        <IconButton
          icon={X}
          label="Remove the constraint"
          onPress={() => onChange(rest.length > 0 ? { ...restriction, constraints: rest } : undefined)}
        />
      </div>
    );
  }

  return (
    <div className="ids-restriction" role="group" aria-label={label}>
      <span className="field-label">{label}</span>
      <FirstFew items={constraints} count={6}>
        {renderConstraint}
      </FirstFew>
      <div className="ids-constraint">
        <span className="muted">Base</span>
        <Select
          label={`${label}: Base`}
          hideLabel
          className="grow"
          options={bases}
          value={base ?? null}
          onChange={(id) => onChange({ ...restriction, base: id })}
        />
        <RestrictMenu {...props} />
      </div>
      {annotation && <p className="muted small">{textOf(annotation)}</p>}
    </div>
  );
}

/** One parameter of a facet: a plain text, or a restriction. */
export function FacetValueField(props: ValueFieldProps): ReactElement {
  const { label, context, onChange } = props;
  const value = context.facet[context.field];
  if (typeof value === 'object') return <RestrictionFields {...props} restriction={value} />;
  const placeholder = FACET_SHAPES[context.facet.kind].required.includes(context.field) ? undefined : 'Any';
  return (
    <div className="ids-value">
      <SuggestedText
        label={label}
        placeholder={placeholder}
        context={context}
        value={value ?? ''}
        onChange={(text) => onChange(text || undefined, 'text')}
      />
      <RestrictMenu {...props} />
    </div>
  );
}
