import { hideSecrets, hideSecretsInBytes } from '../../../src/base/secrets.js';

const TEXT =
  'token=abcdefgh!\napi_key: "a1b2c3d4" eyJabcdefghij.abcdefghijklmnopq https://a:bcd@e/';

export default {
  'text with credentials': [
    Buffer.from(TEXT),
    (bytes) => [hideSecrets(String(bytes)), hideSecretsInBytes(bytes)],
  ],
};
