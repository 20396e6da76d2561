import type { Apk } from '../../android/apk/apk.js';
import type { Signatures } from '../../android/signature/signatures.js';
import { type Verification, verifySignatures } from '../../android/signature/verification.js';
import { PairHash } from '../../base/io/pair-hash.js';
import { Matcher } from '../../compare/graft/matcher.js';
import type { Plan } from '../../compare/graft/plan.js';
import type { PairSettings } from './check-settings.js';
import type { PairSources } from './pair-files.js';

export interface Scan {
  verification: Verification;
  /** Whether the graft is the reference, byte for byte. */
  identical: boolean;
  sha256: { reference: string; build: string };
}

/**
 * The one pass over the reference, which verifies it, compares it with the graft and hashes both
 * files. It is made before the headers are read, so that a second thread can start hashing.
 */
export class Scanner {
  private readonly hashes: PairHash;

  constructor(
    private readonly files: PairSources,
    private readonly settings: PairSettings,
  ) {
    this.hashes = new PairHash(files, settings.thread);
  }

  async scanOnce(reference: Apk, signatures: Signatures, graft: Plan): Promise<Scan> {
    const { files, hashes } = this;
    const { signal, onProgress, store, thread } = this.settings;
    const matcher = new Matcher(graft, files.reference, files.build, hashes);
    const pass = {
      signal,
      onProgress,
      thread,
      v4File: files.v4File,
      sinks: [matcher],
      isFromPlay: store === 'play',
    };
    const verification = await verifySignatures(reference, signatures, pass);
    return { verification, identical: matcher.identical, sha256: await hashes.finish(signal) };
  }

  /** The thread must be done with the files before they are closed. */
  async stop(): Promise<void> {
    await this.settings.thread?.rest(this.settings.signal);
  }
}
