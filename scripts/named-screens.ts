import type { CSSOptions } from 'vite';

/** Writes out `@media (--phone)` and the like, so that styles and code agree on what a phone is. */
export function namedScreens(screens: Record<string, string>): CSSOptions['postcss'] {
  const media = (rule: { params: string }): void => {
    for (const [name, query] of Object.entries(screens)) if (rule.params === `(--${name})`) rule.params = query;
  };
  return { plugins: [{ postcssPlugin: 'named-screens', AtRule: { media } }] };
}
