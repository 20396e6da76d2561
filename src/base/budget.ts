import { Malformed } from './failures.js';

/** So that a tiny sound input is never refused. */
const LEAST_WORK = 64 * 1024;

/**
 * Keeps a reader's work in proportion to its input. Without one, a few bytes that state a large
 * count, or an offset that many items share, could ask for any amount of time and memory.
 */
export class Budget {
  private left: number;

  /** @param workPerByte how many items, or bytes of output, a sound input can give for each of its bytes */
  constructor(inputSize: number, workPerByte: number) {
    this.left = LEAST_WORK + inputSize * workPerByte;
  }

  /** Call it before the work. Throws `Malformed` once the budget is used up. */
  spend(work = 1): void {
    this.left -= work;
    if (!(this.left >= 0)) throw new Malformed('it describes far more than its size can hold');
  }
}
