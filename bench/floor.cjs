// The least that any checker must do: read both files, and hash one.
const { createHash } = require('node:crypto');
const { openSync, readSync } = require('node:fs');

const buffer = Buffer.allocUnsafe(1 << 20);
const hash = createHash('sha256');
process.argv.slice(2).forEach((path, index) => {
  const descriptor = openSync(path, 'r');
  for (let count; (count = readSync(descriptor, buffer)) > 0;)
    if (index === 0) hash.update(buffer.subarray(0, count));
});
hash.digest();
