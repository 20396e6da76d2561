import type { GrowingFile } from '../../base/io/growing-file.js';
import { LIMITS } from '../../base/limits.js';
import type { Secrets } from '../../base/secrets.js';
import type { Side } from '../../base/sides.js';
import { formatBytes, printable } from '../../base/words.js';

/** Lines are written, and searched for credentials, about this many characters at a time. */
const BATCH = 64 * 1024;

/** Keeps tabs, so that a diff of ordinary text can be applied. */
const harmless = (line: string): string => line.split('\t').map(printable).join('\t');

/** Writes the lines of a diff as harmless text, with credentials hidden, up to the limit. */
export class DiffWriter {
  constructor(
    private readonly file: GrowingFile,
    private readonly secrets: Secrets,
  ) {}

  get isFull(): boolean {
    return this.file.size >= LIMITS.diffFile.max;
  }

  /** A line outside every hunk, which `patch` and diff viewers pass over. */
  comment(text: string): void {
    this.write([`# ${text}`]);
  }

  /**
   * Writes nothing if there are no lines, and says whether there were any.
   *
   * @param only the side that has the file, if the other lacks it
   */
  section(name: string, lines: Iterable<string>, only?: Side): boolean {
    const header = [
      `--- ${only === 'build' ? '/dev/null' : `reference/${name}`}`,
      `+++ ${only === 'reference' ? '/dev/null' : `build/${name}`}`,
    ];
    let batch: string[] | undefined;
    let length = 0;
    for (const line of lines) {
      if (this.isFull) return true;
      if (!batch) this.write(header);
      (batch ??= []).push(line);
      if ((length += line.length) < BATCH) continue;
      this.writeHidingSecrets(batch);
      [batch, length] = [[], 0];
    }
    if (batch) this.writeHidingSecrets(batch);
    return batch !== undefined;
  }

  /** The marks are set aside, since a name and its value can stand on two lines. */
  private writeHidingSecrets(lines: string[]): void {
    const text = lines.map((line) => harmless(line.slice(1))).join('\n');
    this.secrets.learnFrom(text);
    const shown = this.secrets.hide(text).split('\n');
    this.append(lines.map((line, index) => `${line[0]}${shown[index]}\n`).join(''));
  }

  private write(lines: string[]): void {
    this.append(lines.map((line) => `${harmless(line)}\n`).join(''));
  }

  private append(text: string): void {
    if (this.isFull) return;
    this.file.append(text);
    if (this.isFull)
      this.file.append(
        `# The diff ends here, at its limit of ${formatBytes(LIMITS.diffFile.max)}.\n`,
      );
  }
}
