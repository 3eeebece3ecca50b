import { PackageOpen } from 'lucide-react';
import type { ReactElement } from 'react';
import { runAction } from '../../core/registry';
import { Button } from '../../ui/button';

/** For a local file, which a link cannot carry. */
export default function WaysToShare(): ReactElement {
  return (
    <>
      <p className="muted">
        To share the model too, save it for sharing, put that file on any static host, and open its link here. Or run{' '}
        <code>lintel publish</code>, which writes a folder with the viewer and the model, ready for any host.
      </p>
      <Button icon={PackageOpen} onPress={() => void runAction('share.pack')}>
        Save for sharing
      </Button>
    </>
  );
}
