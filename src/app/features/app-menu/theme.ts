import { defineStore } from '../../core/define-store';
import { stored } from '../../core/storage';

type Theme = 'light' | 'dark';

const SYSTEM_DARK = matchMedia('(prefers-color-scheme: dark)');
const choice = stored<Theme>('theme', 1, (value) => (value === 'light' || value === 'dark' ? value : undefined));
const systemTheme = (): Theme => (SYSTEM_DARK.matches ? 'dark' : 'light');

export const useTheme = defineStore<{ theme: Theme }>({ theme: 'light' });

function apply(theme: Theme): void {
  const root = document.documentElement;
  root.dataset.theme = theme;
  document
    .querySelector('meta[name=theme-color]')
    ?.setAttribute('content', getComputedStyle(root).getPropertyValue('--surface'));
  useTheme.setState({ theme });
}

export function startTheme(): void {
  const follow = (): void => apply(choice.read() ?? systemTheme());
  SYSTEM_DARK.addEventListener('change', follow);
  follow();
}

/** Choosing the system's own theme goes back to following the system. */
export function toggleTheme(): void {
  const theme = useTheme.getState().theme === 'dark' ? 'light' : 'dark';
  choice.write(theme === systemTheme() ? undefined : theme);
  apply(theme);
}
