import type { Finding } from '../../../check/findings';
import { setIn } from '../../core/element-set';
import { notify } from '../../core/notices';
import { clearSelection, select } from '../../core/selection';
import { goTo } from '../inspector';
import { zoomTo } from '../viewport';
import { checks } from './check-store';

let lastRequest = 0;

/** Selects and frames the elements that findings are about. A record that belongs to none opens in the inspector. */
export async function showFindings(model: number, findings: Finding[]): Promise<void> {
  const request = ++lastRequest;
  // A skipped record has an id and no class, and there is nothing of it to show.
  const ids = findings.flatMap((finding) => (finding.id !== null && finding.class !== null ? finding.id : []));
  const elements = await checks.elementsOf(model, ids);
  if (request !== lastRequest) return;
  if (elements.length > 0) {
    const shown = setIn(
      model,
      elements.map(({ id }) => id),
    );
    select(shown);
    zoomTo(shown);
  } else if (findings.length > 1) {
    notify({ kind: 'info', message: 'These findings belong to no element.' });
  } else if (ids.length > 0) {
    clearSelection();
    goTo({ model, id: ids[0] });
  }
}
