import { useState, type FormEvent, type ReactElement } from 'react';
import { messageOf } from '../../../base/errors';
import { DEFAULT_CLASH_TOLERANCE, GREATEST_CLASH_METRES, type ClashTest } from '../../../check/clash/clash';
import { formatNumber } from '../../../model/format-value';
import { parseQuery } from '../../../query/parse-query';
import { closeDialog } from '../../core/layout';
import { attempt } from '../../core/notices';
import { useApp } from '../../core/store';
import { Button } from '../../ui/button';
import { Dialog } from '../../ui/dialog';
import { Checkbox, TextField } from '../../ui/fields';
import { useClashes } from './clash-store';
import { runTest } from './run-test';
import { isReady, saveTest } from './test-list';

const ALL_SOLIDS = 'Every element with a solid shape';

function queryFault(query: string): string | undefined {
  try {
    parseQuery(query);
    return undefined;
  } catch (error) {
    return messageOf(error);
  }
}

const metresIn = (millimetres: string): number => Number(millimetres.replace(',', '.')) / 1000;

function lengthFault(millimetres: string, greatest: number): string | undefined {
  const metres = metresIn(millimetres);
  return metres >= 0 && metres <= greatest ? undefined : `Give a length from 0 to ${greatest * 1000}.`;
}

function freeName(wanted: string, taken: string[]): string {
  let name = wanted;
  for (let number = 2; taken.includes(name); number++) name = `${wanted} ${number}`;
  return name;
}

/** Makes a test, or changes one. A ready test stays as it is, and its changed copy is a new one. */
export function TestDialog({ test }: { test?: ClashTest }): ReactElement {
  const formerName = test && !isReady(test) ? test.name : undefined;
  const taken = (useClashes((state) => state.tests) ?? [])
    .map(({ name }) => name)
    .filter((name) => name !== formerName);
  const hasSeveralModels = useApp((state) => state.models.length > 1);
  const [acrossModels, setAcrossModels] = useState(test?.acrossModels ?? false);
  const [form, setForm] = useState({
    name: freeName(test?.name ?? 'My test', taken),
    a: test?.a ?? '',
    b: test?.b ?? '',
    tolerance: formatNumber((test?.tolerance ?? DEFAULT_CLASH_TOLERANCE) * 1000),
    clearance: test?.clearance ? formatNumber(test.clearance * 1000) : '',
  });
  const name = form.name.trim();
  const faults: Record<keyof typeof form, string | undefined> = {
    name: name === '' ? 'Give it a name.' : taken.includes(name) ? 'Another test has this name.' : undefined,
    a: queryFault(form.a),
    b: queryFault(form.b),
    tolerance: lengthFault(form.tolerance, GREATEST_CLASH_METRES.tolerance),
    clearance: lengthFault(form.clearance, GREATEST_CLASH_METRES.clearance),
  };
  const field = (key: keyof typeof form): { value: string; error?: string; onChange(value: string): void } => ({
    value: form[key],
    error: faults[key],
    onChange: (value) => setForm({ ...form, [key]: value }),
  });

  function submit(event: FormEvent): void {
    event.preventDefault();
    closeDialog();
    const clearance = metresIn(form.clearance) || undefined;
    const changed: ClashTest = {
      name,
      a: form.a.trim() || undefined,
      b: form.b.trim() || undefined,
      tolerance: metresIn(form.tolerance),
      clearance,
      acrossModels: acrossModels || undefined,
      kinds: clearance === test?.clearance ? test?.kinds : undefined,
    };
    void attempt(() => saveTest(changed, formerName).then(() => runTest(changed)));
  }

  const footer = (
    <Button variant="primary" type="submit" form="clash-test" isDisabled={Object.values(faults).some(Boolean)}>
      Save and run
    </Button>
  );
  return (
    <Dialog title={formerName ? 'Change the test' : 'New clash test'} footer={footer}>
      <form id="clash-test" className="stack" onSubmit={submit}>
        <TextField label="Name" autoFocus {...field('name')} />
        <TextField label="Test these elements" placeholder={ALL_SOLIDS} {...field('a')} />
        <TextField label="Against these" placeholder={ALL_SOLIDS} {...field('b')} />
        <p className="muted small">
          Each is a query, such as <code>IfcDuctSegment</code> or <code>IfcWall LoadBearing=true</code>.
        </p>
        <TextField label="They may overlap by (mm)" inputMode="decimal" {...field('tolerance')} />
        <TextField label="They must keep apart by (mm)" inputMode="decimal" placeholder="0" {...field('clearance')} />
        {(hasSeveralModels || test?.acrossModels) && (
          <Checkbox isSelected={acrossModels} onChange={setAcrossModels}>
            Only pairs from two models
          </Checkbox>
        )}
      </form>
    </Dialog>
  );
}
