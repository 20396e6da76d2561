import type { ProgramChanges } from './changes.js';

export function setAsideOptimized(code: ProgramChanges): void {
  void code;
}
