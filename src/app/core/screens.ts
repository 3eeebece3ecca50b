const SIDEWAYS = '(max-width: 1000px) and (max-height: 500px) and (orientation: landscape)';

/** Media queries by name. A style sheet says `@media (--phone)`, and the build writes it out. */
export const SCREENS = {
  /** Held either way. */
  phone: `(max-width: 760px), ${SIDEWAYS}`,
  sideways: SIDEWAYS,
};

export type ScreenName = keyof typeof SCREENS;
