import { dequal } from 'dequal';
import { subscribeToAll } from '../../core/define-store';
import { whenLoaded } from '../../core/loads';
import { notify, useNotices } from '../../core/notices';
import { hasModels } from '../../core/store';
import { useHistory } from '../../core/undo';
import { whenAddressOpened } from '../open';
import { goOn } from './go-on';
import { makeRoom } from './kept-files';
import { lastPlace, useOffer, type LastPlace } from './last-place';
import { followPlace, presentPlace } from './note-place';

const MESSAGE = 'The view from before the reload was kept.';

/** Following a link is a new start, even in the same tab. */
function isReturn(): boolean {
  const [navigation] = performance.getEntriesByType('navigation') as PerformanceNavigationTiming[];
  return navigation?.type === 'reload' || navigation?.type === 'back_forward';
}

/** Offers the place until the person takes it, or starts on something else. */
function offerUntil(place: LastPlace, hasMovedOn: () => boolean, withdraw?: () => void): void {
  useOffer.setState({ place });
  const stop = subscribeToAll(() => {
    if (useOffer.getState().place && !hasMovedOn()) return;
    stop();
    withdraw?.();
    useOffer.setState({ place: undefined });
  });
}

/** For hosted models, which the address has already brought back. */
function offerInNotice(place: LastPlace): void {
  const history = useHistory.getState().done.filter(({ ofView }) => ofView).length;
  const action = { label: 'Go on where you were', run: () => goOn(place) };
  const dismiss = notify({ kind: 'info', message: MESSAGE, action });
  const isDismissed = (): boolean => !useNotices.getState().notices.some(({ message }) => message === MESSAGE);
  const hasNewStep = (): boolean => useHistory.getState().done.filter(({ ofView }) => ofView).length !== history;
  offerUntil(place, () => isDismissed() || hasNewStep() || !hasModels(), dismiss);
}

/** Offers to go on where the person was before a reload, and from then on keeps note of where that is. */
export async function offerLastPlace(): Promise<void> {
  const place = isReturn() ? lastPlace.read() : undefined;
  await whenAddressOpened();
  if (place && !hasModels()) {
    offerUntil(place, hasModels);
  } else if (place) {
    await whenLoaded();
    if (!dequal(place, await presentPlace())) offerInNotice(place);
  }
  followPlace();
  // Where the browser has no storage, there is nothing to remove.
  await makeRoom().catch(() => undefined);
}
