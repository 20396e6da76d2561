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

export interface Command {
  /** One word or two. */
  name: string;
  /** `NAME`, `[NAME]` or `NAME...` */
  operands: string[];
  summary: string;
  details?: string;
  flags: Flag[];
  /** Gives whether what was asked holds. Each loads only the code that it needs. */
  run: (call: Call) => Promise<boolean>;
}
