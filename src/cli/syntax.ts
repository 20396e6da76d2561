import type { Call } from './call.js';

export interface Flag {
  name: string;
  short?: string;
  /** What the help calls its value. Without it, the flag is a switch. */
  value?: string;
  choices?: readonly string[];
  repeats?: boolean;
  required?: boolean;
  help: string;
}

/** Whether what was asked holds, or that some input could not be reached. */
export type Status = boolean | 'unreachable';

export interface Command {
  /** One word or two. */
  name: string;
  /** `NAME`, `[NAME]` or `NAME...` */
  operands: string[];
  summary: string;
  details?: string;
  flags: Flag[];
  /** Each loads only the code that it needs. */
  run: (call: Call) => Promise<Status>;
}
