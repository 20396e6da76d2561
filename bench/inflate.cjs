// The least that a preflight must do: inflate every entry of an APK.
const { readFileSync } = require('node:fs');
const { inflateRawSync } = require('node:zlib');

const apk = readFileSync(process.argv[2]);
const end = apk.lastIndexOf('PK\x05\x06');
for (
  let at = apk.readUInt32LE(end + 16);
  at < end;
  at += 46 + apk.readUInt16LE(at + 28) + apk.readUInt16LE(at + 30)
) {
  if (apk.readUInt16LE(at + 10) === 0) continue;
  const header = apk.readUInt32LE(at + 42);
  const data = header + 30 + apk.readUInt16LE(header + 26) + apk.readUInt16LE(header + 28);
  inflateRawSync(apk.subarray(data, data + apk.readUInt32LE(at + 20)), {
    chunkSize: apk.readUInt32LE(at + 24) + 64,
  });
}
