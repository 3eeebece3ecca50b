import { useEffect, type ReactElement } from 'react';
import { Spinner } from '../../ui/feedback';
import { ChooseTest } from './choose-test';
import './clash.css';
import { ClashList } from './clash-list';
import { useClashes } from './clash-store';
import { RunBar } from './run-bar';
import { loadTests } from './test-list';

export default function ClashesTab(): ReactElement {
  const tests = useClashes((state) => state.tests);
  const run = useClashes((state) => state.run);
  const isChoosing = run === null;
  // Another tab may have made a test meanwhile.
  useEffect(() => void loadTests(), [isChoosing]);
  if (!run) return tests ? <ChooseTest tests={tests} /> : <Spinner />;
  return (
    <>
      <RunBar run={run} />
      <ClashList key={run.test.name} run={run} />
    </>
  );
}
