import type { ReactElement } from 'react';
import type { ClassTotal, Comparison } from '../../../compare/comparison';
import { signed } from '../../../compare/wording';
import { classInWords } from '../../../model/class-words';
import { Dialog } from '../../ui/dialog';
import { EmptyState } from '../../ui/feedback';

const HEADINGS = ['Class', 'Added', 'Removed', 'Changed', 'Count', 'Area (m²)', 'Volume (m³)'];

function TotalRow({ total }: { total: ClassTotal }): ReactElement {
  const counts = [total.added, total.removed, total.changed].map((count) => count.toLocaleString('en'));
  const changes = [total.countChange, total.areaChange, total.volumeChange].map(signed);
  return (
    <tr>
      <th scope="row" title={total.class}>
        {classInWords(total.class)}
      </th>
      {[...counts, ...changes].map((text, at) => (
        <td key={at} className={text === '0' ? 'muted' : undefined}>
          {text}
        </td>
      ))}
    </tr>
  );
}

export function TotalsDialog({ comparison: { totals } }: { comparison: Comparison }): ReactElement {
  return (
    <Dialog title="Totals by class" size="medium">
      {totals.length === 0 ? (
        <EmptyState title="Nothing changed" />
      ) : (
        <div className="scroll">
          <table className="changes-totals">
            <thead>
              <tr>
                {HEADINGS.map((heading) => (
                  <th key={heading} scope="col">
                    {heading}
                  </th>
                ))}
              </tr>
            </thead>
            <tbody>
              {totals.map((total) => (
                <TotalRow key={total.class} total={total} />
              ))}
            </tbody>
          </table>
        </div>
      )}
      <p className="muted small">
        Measured on the shapes. Area is the whole surface, and only closed shapes have a volume.
      </p>
    </Dialog>
  );
}
