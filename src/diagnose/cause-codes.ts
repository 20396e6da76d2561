import { CAUSES } from './cause-list.js';

/** A file of its own, so that its declaration is a plain list, and the library's types end there. */
export const CAUSE_CODES = CAUSES.map(({ code }) => code);
