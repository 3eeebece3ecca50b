import type { ReactElement } from 'react';
import type { IdsInfo, IdsIssue, InfoField } from '../../../../check/ids';
import { TextField } from '../../../ui/fields';
import { editDocument } from '../draft';
import { IssueList } from './issue-list';

const FIELDS: { field: InfoField; label: string; placeholder?: string }[] = [
  { field: 'title', label: 'Title' },
  { field: 'version', label: 'Version' },
  { field: 'author', label: 'Author', placeholder: 'An email address' },
  { field: 'date', label: 'Date', placeholder: 'YYYY-MM-DD' },
  { field: 'copyright', label: 'Copyright' },
  { field: 'purpose', label: 'Purpose' },
  { field: 'milestone', label: 'Milestone' },
  { field: 'description', label: 'Description' },
];

export function InfoForm({ info, issues }: { info: IdsInfo; issues: IdsIssue[] }): ReactElement {
  return (
    <>
      <div className="ids-fields">
        {FIELDS.map(({ field, ...texts }) => (
          <TextField
            key={field}
            {...texts}
            className={field === 'description' ? 'ids-wide' : ''}
            multiline={field === 'description'}
            value={info[field] ?? ''}
            error={issues.find((issue) => issue.field === field)?.message}
            onChange={(text) =>
              editDocument((document) => ({ info: { ...document.info, [field]: text || undefined } }), field)
            }
          />
        ))}
      </div>
      <IssueList issues={issues.filter(({ field }) => !field)} />
    </>
  );
}
