import { useEffect, useMemo, useReducer, type ReactElement } from 'react';
import type { ScreenPoint } from '../../../../viewer/types';
import { openCoordination } from '../../../core/layout';
import { attempt } from '../../../core/notices';
import { filterGroups } from '../../coordination';
import { currentViewer } from '../../viewport';
import type { TopicEntry } from '../panel/arrange-topics';
import { useTopicGroups } from '../panel/use-topic-groups';
import { isSettled } from '../status';
import { useTopics } from '../topic-store';
import { showTopic } from '../view/show-topic';
import { gatherPins, type Pin } from './gather-pins';
import { viewpointOfPin } from './pin-places';
import './pins.css';
import { usePinPlaces } from './use-pin-places';

/** A pin of several topics goes to the next of them at each click. */
function pickNext(entries: TopicEntry[]): void {
  const { picked } = useTopics.getState();
  const { topic } = entries[(entries.findIndex(({ key }) => picked.has(key)) + 1) % entries.length];
  useTopics.setState({ picked: new Set([topic.guid]) });
  openCoordination('issues');
  void attempt(() => showTopic(topic));
}

function PinButton({ pin: { x, y, items } }: { pin: Pin<TopicEntry> }): ReactElement {
  const picked = useTopics((state) => items.find(({ key }) => state.picked.has(key)));
  const { number, title } = picked ?? items[0];
  const others = items.length - 1;
  const label = `Issue ${number}: ${title}${others > 0 ? `, and ${others} more` : ''}`;
  return (
    <button
      className="pin"
      // The list is the way for the keyboard.
      tabIndex={-1}
      title={label}
      aria-label={label}
      aria-pressed={picked !== undefined}
      data-settled={items.every(({ topic }) => isSettled(topic)) || undefined}
      style={{ left: x, top: y }}
      onClick={() => pickNext(items)}
    >
      {others > 0 && !picked ? `×${items.length}` : number}
    </button>
  );
}

/** Marks in the view the topics that the list shows. */
export default function Pins(): ReactElement {
  const viewer = currentViewer()!;
  const groups = useTopicGroups();
  const search = useTopics((state) => state.search);
  const entries = useMemo(() => filterGroups(groups, search).flatMap((group) => group.entries), [groups, search]);
  const places = usePinPlaces();
  const [, redraw] = useReducer((frame: number) => frame + 1, 0);
  useEffect(() => viewer.presented.listen(redraw), [viewer]);

  function placeOf({ topic }: TopicEntry): ScreenPoint | null {
    const viewpoint = viewpointOfPin(topic);
    const place = viewpoint && places.get(viewpoint);
    return place ? viewer.probe.placeOf(place) : null;
  }

  return (
    <div className="pins">
      {gatherPins(entries, placeOf, viewer.navigator.rig).map((pin) => (
        <PinButton key={pin.items[0].key} pin={pin} />
      ))}
    </div>
  );
}
