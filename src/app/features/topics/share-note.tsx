import type { ReactNode } from 'react';
import { pickedTopic, titleOf, useTopics } from './topic-store';

/** Says on the Share card whether the link leads to the picked topic. */
export default function ShareNote(): ReactNode {
  const { hosted } = useTopics();
  const topic = pickedTopic();
  if (!topic) return null;
  if (hosted?.guids.has(topic.guid)) {
    return <p className="muted">It also opens the issue “{titleOf(topic)}”, as the hosted BCF file has it.</p>;
  }
  return <p className="muted">The issue itself stays on this device. To pass it on, save it as BCF.</p>;
}
