import { defineStore } from '../../core/define-store';
import { shareLink } from './address';

/** The link last made, while its card is up. */
export const useShared = defineStore<{ link?: string; copied: boolean }>({ copied: false });

async function copy(link: Promise<string>): Promise<void> {
  // Safari allows a write only during the click, so it is given a promise of the text.
  if (typeof ClipboardItem === 'undefined') return navigator.clipboard.writeText(await link);
  const text = link.then((made) => new Blob([made], { type: 'text/plain' }));
  await navigator.clipboard.write([new ClipboardItem({ 'text/plain': text })]);
}

export async function share(): Promise<void> {
  useShared.setState({ link: undefined });
  const link = shareLink();
  const copied = await copy(link).then(
    () => true,
    () => false,
  );
  useShared.setState({ link: await link, copied });
}
