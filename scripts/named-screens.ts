import { SCREENS } from '../src/app/core/screens';

/** A PostCSS plugin that writes out `@media (--phone)`, so that styles and code agree on what a phone is. */
export const namedScreens = {
  postcssPlugin: 'named-screens',
  AtRule: {
    media(rule: { params: string }): void {
      for (const [name, query] of Object.entries(SCREENS)) if (rule.params === `(--${name})`) rule.params = query;
    },
  },
};
