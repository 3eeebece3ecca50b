import { ArrowDown, ArrowUp, Copy, Trash2 } from 'lucide-react';
import { useCallback, type ReactElement } from 'react';
import type { Cardinality, IdsIssue, Specification } from '../../../../check/ids';
import { IFC_VERSIONS } from '../../../../check/ids/document/model';
import { service } from '../../../../worker/client';
import type * as Editor from '../../../../worker/services/ids-editor';
import { TaskRequest } from '../../../../worker/task';
import { setByModel } from '../../../core/element-set';
import { select } from '../../../core/selection';
import { useAnswer } from '../../../core/use-async';
import { Button, IconButton } from '../../../ui/button';
import { Badge } from '../../../ui/feedback';
import { Checkbox, TextField } from '../../../ui/fields';
import { Select } from '../../../ui/select';
import { addSpecification } from '../documents';
import { editSpecifications } from '../draft';
import { useIds } from '../ids-store';
import { FacetSection } from './facet-section';
import { IssueList } from './issue-list';
import { useSettled } from '../../../core/use-settled';

interface FormProps {
  specifications: Specification[];
  position: number;
  issues: IdsIssue[];
}

const editor = service('ids-editor');
const SETTLE_MS = 200;

const CARDINALITIES: { id: Cardinality; label: string }[] = [
  { id: 'required', label: 'Must be in the model' },
  { id: 'optional', label: 'May be in the model' },
  { id: 'prohibited', label: 'Must not be in the model' },
];

const NOTES = [
  { field: 'identifier', label: 'Identifier' },
  { field: 'description', label: 'Description' },
  { field: 'instructions', label: 'Instructions' },
  { field: 'requirementsDescription', label: 'Description of the requirements' },
] as const;

function LiveCount({ count }: { count: Editor.LiveCount }): ReactElement {
  const { passed, failed, applicableIds } = count;
  return (
    <span className="row" role="status">
      <Button variant="quiet" isDisabled={passed + failed === 0} onPress={() => select(setByModel(applicableIds))}>
        {passed + failed} applicable
      </Button>
      <Badge tone={passed > 0 ? 'success' : 'neutral'}>{passed} passed</Badge>
      <Badge tone={failed > 0 ? 'danger' : 'neutral'}>{failed} failed</Badge>
    </span>
  );
}

function Arrange({ specifications, position }: Omit<FormProps, 'issues'>): ReactElement {
  const specification = specifications[position];
  function moveTo(current: number): void {
    editSpecifications((all) => all.toSpliced(position, 1).toSpliced(current, 0, specification));
    useIds.setState({ current });
  }
  const duplicate = (): void =>
    addSpecification({ ...specification, name: `${specification.name} (copy)` }, position + 1);
  return (
    <span className="ids-arrange">
      <IconButton icon={ArrowUp} label="Move up" isDisabled={position === 0} onPress={() => moveTo(position - 1)} />
      <IconButton
        icon={ArrowDown}
        label="Move down"
        isDisabled={position === specifications.length - 1}
        onPress={() => moveTo(position + 1)}
      />
      <IconButton icon={Copy} label="Duplicate the specification" onPress={duplicate} />
      <IconButton
        icon={Trash2}
        label="Delete the specification"
        onPress={() => editSpecifications((all) => all.toSpliced(position, 1))}
      />
    </span>
  );
}

export function SpecificationForm({ specifications, position, issues }: FormProps): ReactElement {
  const specification = specifications[position];
  const { ifcVersions } = specification;
  const settled = useSettled(specification, SETTLE_MS);
  const { value: count } = useAnswer(
    useCallback((signal) => editor.count(settled, new TaskRequest(signal)), [settled]),
  );
  const edit = (change: Partial<Specification>, key?: string): void =>
    editSpecifications((all) => all.with(position, { ...all[position], ...change }), key && `${position} ${key}`);
  const section = { specification, issues, onChange: edit };
  return (
    <>
      <div className="ids-head">
        <TextField
          label="Specification name"
          hideLabel
          className="grow"
          value={specification.name}
          onChange={(name) => edit({ name }, 'name')}
        />
        {count && <LiveCount count={count} />}
        <Arrange specifications={specifications} position={position} />
      </div>
      <IssueList issues={issues.filter((issue) => !issue.section)} />
      <FacetSection {...section} section="applicability">
        <Select
          label="Applicable elements"
          hideLabel
          options={CARDINALITIES}
          value={specification.cardinality}
          onChange={(cardinality) => edit({ cardinality, occurs: undefined })}
        />
      </FacetSection>
      <FacetSection {...section} section="requirements" misses={count?.misses} />
      <div className="row" role="group" aria-label="IFC versions">
        <h3>IFC versions</h3>
        {[...new Set([...IFC_VERSIONS, ...ifcVersions])].map((version) => (
          <Checkbox
            key={version}
            isSelected={ifcVersions.includes(version)}
            onChange={(isOn) =>
              edit({ ifcVersions: isOn ? [...ifcVersions, version] : ifcVersions.filter((other) => other !== version) })
            }
          >
            {version}
          </Checkbox>
        ))}
      </div>
      <div className="ids-fields">
        {NOTES.map(({ field, label }) => (
          <TextField
            key={field}
            label={label}
            multiline={field !== 'identifier'}
            value={specification[field] ?? ''}
            onChange={(text) => edit({ [field]: text || undefined }, field)}
          />
        ))}
      </div>
    </>
  );
}
