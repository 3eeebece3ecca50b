import { MessageSquareText, X } from 'lucide-react';
import { useState, type ReactElement } from 'react';
import type { Facet, FacetKind, IdsIssue, Parameter, IdsSection, Specification } from '../../../../check/ids';
import { FACET_SHAPES, settingsOf } from '../../../../check/ids/document/facet-shapes';
import { RELATIONS } from '../../../../check/ids/document/model';
import { RELATION_WORDS } from '../../../../check/ids/wording';
import { IconButton } from '../../../ui/button';
import { Badge } from '../../../ui/feedback';
import { TextField } from '../../../ui/fields';
import { Select } from '../../../ui/select';
import { IssueList } from './issue-list';
import { SuggestedText } from './suggested-text';
import { FacetValueField } from './value-field';

interface FacetFormProps {
  specification: Specification;
  section: IdsSection;
  facet: Facet;
  issues: IdsIssue[];
  /** How many applicable elements miss this requirement. */
  misses?: number;
  onChange(change: Partial<Facet>, key?: string): void;
  onRemove(): void;
}

export const FACET_LABELS: Record<FacetKind, string> = {
  entity: 'Entity',
  partOf: 'Part of',
  classification: 'Classification',
  attribute: 'Attribute',
  property: 'Property',
  material: 'Material',
};

/** In the order that a person fills them in. */
const PARAMETER_LABELS: Record<FacetKind, Partial<Record<Parameter, string>>> = {
  entity: { name: 'Class', predefinedType: 'Predefined type' },
  partOf: { name: 'Class of the whole', predefinedType: 'Predefined type' },
  classification: { system: 'System', value: 'Code' },
  attribute: { name: 'Attribute name', value: 'Value' },
  property: { propertySet: 'Property set', baseName: 'Property name', value: 'Value, in SI units' },
  material: { value: 'Name or category' },
};

const NOTE_LABELS = { instructions: 'Instructions for the modeller', uri: 'URI' };
const capitalised = (text: string): string => text[0].toUpperCase() + text.slice(1);
const RELATION_OPTIONS = [
  { id: 'any' as const, label: 'Any' },
  ...RELATIONS.map((id) => ({ id, label: capitalised(RELATION_WORDS[id]) })),
];

export function FacetForm({
  specification,
  section,
  facet,
  issues,
  misses,
  onChange,
  onRemove,
}: FacetFormProps): ReactElement {
  const { kind } = facet;
  const [wantsNotes, setWantsNotes] = useState(false);
  const settings = settingsOf(kind, section);
  const notes = settings.filter((setting) => setting === 'instructions' || setting === 'uri');
  const showsNotes = wantsNotes || notes.some((note) => facet[note] !== undefined);
  return (
    <div className="ids-facet" role="group" aria-label={FACET_LABELS[kind]}>
      <div className="ids-facet-kind">
        <strong>{FACET_LABELS[kind]}</strong>
        {settings.includes('cardinality') && (
          <Select
            label="Cardinality"
            hideLabel
            options={FACET_SHAPES[kind].cardinalities.map((id) => ({ id, label: capitalised(id) }))}
            value={facet.cardinality ?? 'required'}
            onChange={(cardinality) => onChange({ cardinality })}
          />
        )}
      </div>
      <div className="ids-fields">
        {settings.includes('relation') && (
          <Select
            label="Relation"
            options={RELATION_OPTIONS}
            value={facet.relation ?? 'any'}
            onChange={(id) => onChange({ relation: id === 'any' ? undefined : id })}
          />
        )}
        {(Object.entries(PARAMETER_LABELS[kind]) as [Parameter, string][]).map(([field, label]) => (
          <FacetValueField
            key={field}
            label={label}
            context={{ specification, facet, field }}
            onChange={(value, key) => onChange({ [field]: value }, key && `${field} ${key}`)}
          />
        ))}
        {settings.includes('dataType') && (
          <SuggestedText
            label="Data type"
            placeholder="Any"
            context={{ specification, facet, field: 'dataType' }}
            value={facet.dataType ?? ''}
            onChange={(text) => onChange({ dataType: text.toUpperCase() || undefined }, 'dataType')}
          />
        )}
        {showsNotes &&
          notes.map((note) => (
            <TextField
              key={note}
              label={NOTE_LABELS[note]}
              className="ids-wide"
              multiline={facet[note]?.includes('\n')}
              value={facet[note] ?? ''}
              onFocus={() => setWantsNotes(true)}
              onChange={(text) => onChange({ [note]: text || undefined }, note)}
            />
          ))}
        <IssueList issues={issues} />
      </div>
      <div className="ids-facet-tools">
        {Boolean(misses) && <Badge tone="danger">{misses} failed</Badge>}
        {notes.length > 0 && !showsNotes && (
          <IconButton icon={MessageSquareText} label="Add instructions" onPress={() => setWantsNotes(true)} />
        )}
        <IconButton icon={X} label="Remove the facet" onPress={onRemove} />
      </div>
    </div>
  );
}
