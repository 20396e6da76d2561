/** What the two kinds of key store have in common. */
import { createPrivateKey, type KeyObject } from 'node:crypto';
import { Malformed } from '../../base/failures.js';

export class WrongPassword extends Malformed {}

export interface StoredKey {
  alias: string;
  /** Throws `WrongPassword`. */
  unlock: (password: string) => KeyObject;
  /** The key's certificate and its issuers, exactly as the store holds them. */
  chainOf: (key: KeyObject) => Buffer[];
}

export function readPkcs8(key: Buffer): KeyObject {
  try {
    return createPrivateKey({ key, format: 'der', type: 'pkcs8' });
  } catch {
    throw new WrongPassword();
  }
}
