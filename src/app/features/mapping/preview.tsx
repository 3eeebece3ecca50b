import { useState, type ReactElement } from 'react';
import { counted } from '../../../model/class-words';
import type { MappingReport, Tally } from '../../../author/mapping/report';
import { setIn } from '../../core/element-set';
import { select } from '../../core/selection';
import { Button } from '../../ui/button';
import './mapping.css';

const FIRST_TALLIES = 5;

function Tallies({ tallies }: { tallies: Tally[] }): ReactElement {
  const [limit, setLimit] = useState(FIRST_TALLIES);
  return (
    <>
      {tallies.slice(0, limit).map(({ name, count }) => (
        <div key={name}>
          {name} <span className="muted">×{count.toLocaleString('en')}</span>
        </div>
      ))}
      {tallies.length > limit && (
        <Button variant="quiet" onPress={() => setLimit(limit * 10)}>
          {(tallies.length - limit).toLocaleString('en')} more…
        </Button>
      )}
    </>
  );
}

export function MappingPreview({ model, report }: { model: number; report: MappingReport }): ReactElement {
  const { rules, unmatched, keepUnmatched, warnings } = report;
  return (
    <div className="scroll" tabIndex={0} role="group" aria-label="What the rules would do">
      {!keepUnmatched && unmatched.length > 0 && (
        <p className="mapping-warning">
          No rule matches{' '}
          {counted(
            unmatched.reduce((sum, { count }) => sum + count, 0),
            'property value',
          )}
          . Applying the rules removes them, unless you keep unmatched properties.
        </p>
      )}
      {warnings.map(({ message }) => (
        <p key={message} className="mapping-warning">
          {message}
        </p>
      ))}
      <table className="mapping-table">
        <thead>
          <tr>
            {['Line', 'Rule', 'Matches', 'Makes', 'Drops'].map((heading) => (
              <th key={heading}>{heading}</th>
            ))}
          </tr>
        </thead>
        <tbody>
          {rules.map(({ line, from, elements, changes, dropped }, position) => (
            <tr key={position}>
              <td className="muted">{line}</td>
              <td>{from}</td>
              <td>
                <Button
                  variant="quiet"
                  isDisabled={elements.length === 0}
                  onPress={() => select(setIn(model, elements))}
                >
                  {counted(elements.length, 'element')}
                </Button>
              </td>
              <td>
                <Tallies tallies={changes} />
              </td>
              <td className="mapping-drops">
                <Tallies tallies={dropped} />
              </td>
            </tr>
          ))}
          {unmatched.length > 0 && (
            <tr>
              <td />
              <td colSpan={2}>Properties that no rule matches</td>
              <td>{keepUnmatched && `All ${unmatched.length.toLocaleString('en')} are kept`}</td>
              <td className="mapping-drops">{!keepUnmatched && <Tallies tallies={unmatched} />}</td>
            </tr>
          )}
        </tbody>
      </table>
    </div>
  );
}
