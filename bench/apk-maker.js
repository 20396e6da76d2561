// Writes and signs the benchmark's APKs, with Debian's aapt2, keytool and apksigner.
import { execFileSync } from 'node:child_process';
import fs from 'node:fs';
import path from 'node:path';
import { crc32, deflateRawSync } from 'node:zlib';
import { unzipSync } from 'fflate';

const FRAMEWORK = '/usr/share/android-framework-res/framework-res.apk';

export const stored = (content) => ({
  method: 0,
  data: content,
  size: content.length,
  crc: crc32(content),
});
export const deflated = (content) => ({
  ...stored(content),
  method: 8,
  data: deflateRawSync(content),
});

/** Streams an aligned ZIP file, dated as Gradle dates its entries. */
function writeZip(file, entries) {
  const descriptor = fs.openSync(file, 'w');
  const records = [];
  let offset = 0;
  for (const [name, { method, data, size, crc }] of entries) {
    const alignment = method ? 1 : name.endsWith('.so') ? 16384 : 4;
    const padding = (alignment - ((offset + 30 + name.length) % alignment)) % alignment;
    const header = Buffer.alloc(30);
    [0x04034b50, 0, method | (0x0821 << 16)].forEach((word, index) =>
      header.writeUInt32LE(word >>> 0, index * 4),
    );
    header.writeUInt16LE(0x0221, 12);
    [crc, data.length, size, name.length].forEach((word, index) =>
      header.writeUInt32LE(word, 14 + index * 4),
    );
    const record = Buffer.concat([Buffer.from('PK\x01\x02\0\0'), header.subarray(4)], 46);
    record.writeUInt32LE(offset, 42);
    records.push(Buffer.concat([record, Buffer.from(name)]));
    header.writeUInt16LE(padding, 28);
    offset += fs.writevSync(descriptor, [header, Buffer.from(name), Buffer.alloc(padding), data]);
  }
  const directory = Buffer.concat(records);
  const end = Buffer.alloc(22);
  [0x06054b50, 0, records.length * 0x10001, directory.length, offset].forEach((word, index) =>
    end.writeUInt32LE(word, index * 4),
  );
  fs.writevSync(descriptor, [directory, end]);
  fs.closeSync(descriptor);
}

function compileManifest(folder, minSdk) {
  const [source, linked] = [
    path.join(folder, 'AndroidManifest.xml'),
    path.join(folder, 'manifest.zip'),
  ];
  fs.writeFileSync(source, '<manifest package="org.example.bench"><application/></manifest>');
  const levels = ['--min-sdk-version', String(minSdk), '--target-sdk-version', '34'];
  execFileSync('aapt2', [
    'link',
    '-I',
    FRAMEWORK,
    '--manifest',
    source,
    ...levels,
    '--version-code',
    '1',
    '--version-name',
    '1.0',
    '-o',
    linked,
  ]);
  return Buffer.from(unzipSync(fs.readFileSync(linked))['AndroidManifest.xml']);
}

function sign(folder, unsigned, signed, v1) {
  const keyStore = path.join(folder, 'bench.p12');
  if (!fs.existsSync(keyStore)) {
    const key = ['-alias', 'bench', '-keyalg', 'RSA', '-keysize', '2048', '-dname', 'CN=Benchmark'];
    execFileSync(
      'keytool',
      ['-genkeypair', '-keystore', keyStore, '-storepass', 'benchmark', ...key],
      { stdio: 'ignore' },
    );
  }
  const key = ['--ks', keyStore, '--ks-pass', 'pass:benchmark'];
  const schemes = ['--v1-signing-enabled', String(v1), '--v4-signing-enabled', 'false'];
  execFileSync('apksigner', ['sign', ...key, ...schemes, '--out', `${signed}.part`, unsigned]);
  fs.renameSync(`${signed}.part`, signed);
}

/**
 * Returns the paths of a signed APK and of an unsigned build, which are kept for the next run.
 * Without `rebuilt`, the build is the one that was signed.
 */
export function makePair(folder, { id, v1 = false, released, rebuilt }) {
  const [build, reference] = [`${id}-unsigned.apk`, `${id}.apk`].map((name) =>
    path.join(folder, name),
  );
  if (fs.existsSync(reference)) return { build, reference };
  fs.mkdirSync(folder, { recursive: true });
  const manifest = deflated(compileManifest(folder, v1 ? 21 : 24));
  function* withManifest(entries) {
    yield ['AndroidManifest.xml', manifest];
    yield* entries();
  }
  writeZip(build, withManifest(released));
  sign(folder, build, reference, v1);
  if (rebuilt) writeZip(build, withManifest(rebuilt));
  return { build, reference };
}
