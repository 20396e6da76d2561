import { createHash } from 'node:crypto';
import { paddingTo } from '../../base/bytes.js';
import { PAGE_SIZE } from '../apk/signing-block.js';

/** The hash tree that verity digests and v4 signatures use (Linux's fs-verity, "Merkle tree"). */
export class MerkleTree {
  private readonly leaves: Buffer[] = [];
  private partialPage: Buffer = Buffer.alloc(0);

  constructor(private readonly salt: Buffer) {}

  write(bytes: Buffer): void {
    const data = this.partialPage.length > 0 ? Buffer.concat([this.partialPage, bytes]) : bytes;
    const whole = data.length - (data.length % PAGE_SIZE);
    this.leaves.push(this.hashPages(data.subarray(0, whole)));
    this.partialPage = Buffer.from(data.subarray(whole));
  }

  /** `tree` holds the levels from the top down. */
  finish(): { root: Buffer; tree: Buffer } {
    let level = toWholePages([...this.leaves, this.hashPages(toWholePages([this.partialPage]))]);
    const levels = [level];
    while (level.length > PAGE_SIZE) {
      level = toWholePages([this.hashPages(level)]);
      levels.unshift(level);
    }
    return { root: this.hashPages(level), tree: Buffer.concat(levels) };
  }

  private hashPages(pages: Buffer): Buffer {
    const digests: Buffer[] = [];
    for (let at = 0; at < pages.length; at += PAGE_SIZE) {
      digests.push(
        createHash('sha256')
          .update(this.salt)
          .update(pages.subarray(at, at + PAGE_SIZE))
          .digest(),
      );
    }
    return Buffer.concat(digests);
  }
}

function toWholePages(parts: Buffer[]): Buffer {
  const length = parts.reduce((sum, part) => sum + part.length, 0);
  return Buffer.concat(parts, length + paddingTo(PAGE_SIZE, length));
}
