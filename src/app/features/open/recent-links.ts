import { defineStore } from '../../core/define-store';
import { stored } from '../../core/storage';

const MOST_KEPT = 8;

const storage = stored('recent-links', 1, (value) =>
  (value as unknown[]).filter(
    (link): link is string => typeof link === 'string' && /^https?:/.test(link) && URL.canParse(link),
  ),
);

export const useRecentLinks = defineStore({ links: storage.read() ?? [] });

function keep(links: string[]): void {
  storage.write(links);
  useRecentLinks.setState({ links });
}

const allBut = (link: string): string[] => (storage.read() ?? []).filter((other) => other !== link);

export function rememberLink(link: string): void {
  keep([link, ...allBut(link)].slice(0, MOST_KEPT));
}

export function forgetLink(link: string): void {
  keep(allBut(link));
}
