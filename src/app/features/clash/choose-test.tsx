import { Download, Plus } from 'lucide-react';
import type { ReactElement } from 'react';
import { Button as Card } from 'react-aria-components';
import type { ClashTest } from '../../../check/clash/clash';
import { READY_TEST_HINTS } from '../../../check/clash/ready-tests';
import { rulesText } from '../../../check/clash/wording';
import { showDialog } from '../../core/layout';
import { attempt } from '../../core/notices';
import { useApp } from '../../core/store';
import { Button } from '../../ui/button';
import { modelsToTest, runTest } from './run-test';
import { TestDialog } from './test-dialog';
import { saveTestsFile } from './test-list';

export function ChooseTest({ tests }: { tests: ClashTest[] }): ReactElement {
  const hasSeveralModels = useApp((state) => modelsToTest(state.models).length > 1);
  return (
    <>
      <div className="panel-bar">
        <strong className="grow truncate">Choose a test</strong>
        <Button variant="quiet" icon={Download} onPress={() => attempt(saveTestsFile)}>
          Save tests
        </Button>
        <Button icon={Plus} onPress={() => showDialog(<TestDialog />)}>
          New test
        </Button>
      </div>
      <div className="scroll padded clash-tests">
        {tests.map((test) => {
          const lacksModel = test.acrossModels && !hasSeveralModels;
          return (
            <Card key={test.name} className="clash-test" isDisabled={lacksModel} onPress={() => runTest(test)}>
              <strong>{test.name}</strong>
              <span className="muted">
                {lacksModel ? 'Add a second model first.' : (READY_TEST_HINTS.get(test.name) ?? rulesText(test))}
              </span>
            </Card>
          );
        })}
      </div>
    </>
  );
}
