import { normalGuid } from '../../../formats/bcf/guids';
import { notify } from '../../core/notices';
import { directLink, fileNameOf } from '../open';
import { openBcfSource } from './open-bcf';
import { revealTopics, topicWithGuid, useTopics } from './topic-store';
import { showTopic } from './view/show-topic';

/** Opens a hosted BCF file, and remembers its link for Share. */
export async function openHostedBcf(given: string): Promise<void> {
  const link = directLink(given, document.baseURI);
  const bcf = await openBcfSource(link, fileNameOf(link));
  if (bcf) useTopics.setState({ hosted: { link, guids: new Set(bcf.topics.map(({ guid }) => guid)) } });
}

/** Opens the `bcf` of an address, and picks its `topic`. An address with a view of its own keeps that. */
export async function openAddressedBcf({ searchParams, hash }: URL): Promise<void> {
  const [link, guid] = [searchParams.get('bcf')!, searchParams.get('topic')];
  const isOpen = (): boolean => useTopics.getState().hosted?.link === directLink(link, document.baseURI);
  if (!isOpen()) await openHostedBcf(link);
  if (guid === null || !isOpen()) return;
  const topic = topicWithGuid(normalGuid(guid));
  if (!topic)
    return void notify({ kind: 'warning', message: 'The issue of this link is not in its file, or was deleted.' });
  revealTopics([topic.guid]);
  if (!hash.startsWith('#v=')) await showTopic(topic);
}
