import { useEffect, useState, type ReactElement } from 'react';
import { clearCache, CACHE_LIMIT_BYTES, cacheUsage } from '../../../worker/cache/cache-store';
import { attempt } from '../../core/notices';
import { Button } from '../../ui/button';
import { Dialog } from '../../ui/dialog';
import { clearKeptFiles } from '../resume';

const REFRESH_MS = 1000;
const megabytes = (bytes: number): string => (bytes / 2 ** 20).toLocaleString('en', { maximumFractionDigits: 1 });

export default function StorageDialog(): ReactElement {
  const [usage, setUsage] = useState<{ models: number; bytes: number }>();
  // A model's shapes are stored a moment after it is drawn, and other tabs store theirs.
  useEffect(() => {
    const refresh = (): void => void cacheUsage().then(setUsage);
    const timer = setInterval(refresh, REFRESH_MS);
    refresh();
    return () => clearInterval(timer);
  }, []);
  async function clear(): Promise<void> {
    await Promise.all([clearCache(), clearKeptFiles()]);
    setUsage(await cacheUsage());
  }
  return (
    <Dialog title="Cache on this device" footer={<Button onPress={() => void attempt(clear)}>Clear the cache</Button>}>
      <p className="muted">
        The shapes and the structure of models that you have opened are kept, so that they open faster next time. Past{' '}
        {megabytes(CACHE_LIMIT_BYTES)} MB, those used longest ago are dropped. A copy of each open local file is kept
        too, so that you can go on after a reload. Clearing them costs only time.
      </p>
      <strong role="status">
        {usage?.models === 0 && 'The cache is empty.'}
        {!!usage?.models && `${usage.models} ${usage.models === 1 ? 'model' : 'models'}, ${megabytes(usage.bytes)} MB`}
      </strong>
    </Dialog>
  );
}
