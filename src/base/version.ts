/** scripts/bundle.js puts package.json's version here. */
export const VERSION = '{version}';
