import { FolderOpen, MessagesSquare } from 'lucide-react';
import { useEffect, type ReactElement } from 'react';
import { runAction } from '../../../core/registry';
import { Button } from '../../../ui/button';
import { EmptyState, Spinner } from '../../../ui/feedback';
import { EntryListView } from '../../coordination';
import { JobProgress } from '../job-progress';
import { useTopics } from '../topic-store';
import { showTopic } from '../view/show-topic';
import { loadWorkspace } from '../workspace/change-workspace';
import { ArrangeControls } from './arrange-controls';
import type { TopicEntry } from './arrange-topics';
import { IssueActions, NewIssueButton } from './issue-actions';
import './issues.css';
import { TopicDetail } from './topic-detail';
import { TopicRow } from './topic-row';
import { useTopicGroups } from './use-topic-groups';

const ROW_HEIGHT = 52;

const showPicked = (entries: TopicEntry[]): unknown => entries.length === 1 && showTopic(entries[0].topic);

function NoIssues(): ReactElement {
  return (
    <EmptyState
      icon={MessagesSquare}
      title="No issues yet"
      hint="Press N to make one of the current view, or drop a BCF file from any BIM program."
    >
      <JobProgress>
        <NewIssueButton />
        <Button icon={FolderOpen} onPress={() => runAction('open.file')}>
          Open a BCF file
        </Button>
      </JobProgress>
    </EmptyState>
  );
}

export default function IssuesTab(): ReactElement {
  const workspace = useTopics((state) => state.workspace);
  const groups = useTopicGroups();
  useEffect(() => void loadWorkspace(), []);
  if (!workspace) return <Spinner />;
  if (workspace.topics.length === 0) return <NoIssues />;
  return (
    <EntryListView
      label="Issues"
      groups={groups}
      store={useTopics}
      rowHeight={ROW_HEIGHT}
      controls={<ArrangeControls topics={workspace.topics} />}
      renderActions={(shown) => (
        <IssueActions
          shown={shown.flatMap(({ entries }) => entries.map(({ key }) => key))}
          total={workspace.topics.length}
        />
      )}
      renderEntry={(entry) => <TopicRow entry={entry} />}
      renderDetail={(entries) => <TopicDetail bcf={workspace} topics={entries.map(({ topic }) => topic)} />}
      onShow={showPicked}
    />
  );
}
