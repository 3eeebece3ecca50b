import { Code } from 'lucide-react';
import type { ReactElement } from 'react';
import { escapeXml } from '../../../base/escape-xml';
import { copyText } from '../../core/clipboard';
import { useShared } from '../share';
import { Button } from '../../ui/button';

function snippetOf(link: string): string {
  const url = new URL(link);
  url.search = `embed&${url.searchParams}`;
  return `<iframe src="${escapeXml(url.href)}" title="IFC model" width="800" height="500" style="border: 0"></iframe>`;
}

export default function EmbedSnippet(): ReactElement {
  const link = useShared((state) => state.link);
  return (
    <Button icon={Code} onPress={() => link && copyText(snippetOf(link), 'Embed code')}>
      Copy embed code
    </Button>
  );
}
