import type { AddressPart } from '../../core/contributions';
import { attempt } from '../../core/notices';
import { areIssuesOpen, pickedTopic, useTopics } from './topic-store';

/** `?bcf=URL&topic=GUID`. A link names the hosted file only while its topics are on show. */
export const topicAddress: AddressPart = {
  moreModels: () => [],
  read(address) {
    if (!address.searchParams.has('bcf')) return;
    const open = async (): Promise<void> => (await import('./open-hosted')).openAddressedBcf(address);
    void attempt(open, 'The issues of the link could not be opened');
  },
  write({ searchParams }) {
    const { hosted } = useTopics.getState();
    if (!hosted || !areIssuesOpen()) return;
    searchParams.set('bcf', hosted.link);
    const topic = pickedTopic()?.guid;
    if (topic && hosted.guids.has(topic)) searchParams.set('topic', topic);
    else searchParams.delete('topic');
  },
};
