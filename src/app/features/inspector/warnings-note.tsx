import { TriangleAlert } from 'lucide-react';
import type { ReactNode } from 'react';
import { showWarnings, useWarningCounts, warningsLabel } from './warnings';
import { Button } from '../../ui/button';

/** Keeps in sight that a model was read or drawn only in part. */
export default function WarningsNote(): ReactNode {
  const faulty = [...useWarningCounts()].filter(([, count]) => count > 0);
  if (faulty.length === 0) return null;
  const [[firstModel]] = faulty;
  return (
    <Button variant="quiet" className="warnings-note" icon={TriangleAlert} onPress={() => showWarnings(firstModel)}>
      {warningsLabel(faulty.reduce((sum, [, count]) => sum + count, 0))}
    </Button>
  );
}
