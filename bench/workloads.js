// Makes the APKs that the benchmark times, with Debian's aapt2, keytool and apksigner.
import { execFileSync } from 'node:child_process';
import { createCipheriv } from 'node:crypto';
import fs from 'node:fs';
import path from 'node:path';
import { crc32, deflateRawSync } from 'node:zlib';
import { unzipSync } from 'fflate';

const MB = 1_000_000;
const RESOURCES_PER_MB = 30;
const LARGEST_DEX = 3 * MB;
const LARGEST_LIBRARY = 12 * MB;
const FRAMEWORK = '/usr/share/android-framework-res/framework-res.apk';

const noise = createCipheriv('aes-128-ctr', Buffer.alloc(16), Buffer.alloc(16));
const randomBytes = (length) => noise.update(Buffer.alloc(length));

/** Words drawn from a skewed vocabulary, which deflate to about 40% as DEX code does. */
function codeLike(length) {
  const [vocabulary, picks, code] = [
    randomBytes(1 << 16),
    randomBytes(length),
    Buffer.alloc(length),
  ];
  for (let at = 0, turn = 0; at < length; turn += 2) {
    const word = Math.floor((picks.readUInt16LE(turn % (length - 2)) / 65536) ** 3 * 8000) * 8;
    at += vocabulary.copy(code, at, word, word + 4 + (vocabulary[word] % 9));
  }
  return code;
}

const stored = (content) => ({
  method: 0,
  data: content,
  size: content.length,
  crc: crc32(content),
});
const deflated = (content) => ({ ...stored(content), method: 8, data: deflateRawSync(content) });

function* entriesOf(manifest, megabytes, resourceCount) {
  yield ['AndroidManifest.xml', deflated(manifest)];
  const half = (megabytes * MB - resourceCount * 700) / 2;
  const dexCount = Math.ceil(half / LARGEST_DEX);
  const sample = codeLike(MB);
  const dex = deflated(
    codeLike(Math.round(half / dexCount / (deflateRawSync(sample).length / MB))),
  );
  for (let count = 1; count <= dexCount; count++)
    yield [`classes${count > 1 ? count : ''}.dex`, dex];
  const libraryCount = Math.ceil(half / LARGEST_LIBRARY);
  for (let count = 0; count < libraryCount; count++)
    yield [`lib/arm64-v8a/lib${count}.so`, stored(randomBytes(Math.round(half / libraryCount)))];
  for (let count = 0; count < resourceCount; count++) {
    const at = (count * 997) % (MB - 1000);
    yield count % 2
      ? [`res/layout/l${count}.xml`, deflated(sample.subarray(at, at + 700))]
      : [`res/drawable/d${count}.png`, stored(randomBytes(600))];
  }
}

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

/** Returns the paths of an unsigned build and of its signed copy, which are kept for the next run. */
export function makeWorkload(
  folder,
  { id, megabytes, v1 = false, resources = megabytes * RESOURCES_PER_MB },
) {
  const [build, reference, keyStore] = [`${id}-unsigned.apk`, `${id}.apk`, 'bench.p12'].map(
    (name) => path.join(folder, name),
  );
  if (fs.existsSync(reference)) return { build, reference };
  fs.mkdirSync(folder, { recursive: true });
  if (!fs.existsSync(keyStore)) {
    const key = ['-alias', 'bench', '-keyalg', 'RSA', '-keysize', '2048', '-dname', 'CN=Benchmark'];
    execFileSync(
      'keytool',
      ['-genkeypair', '-keystore', keyStore, '-storepass', 'benchmark', ...key],
      { stdio: 'ignore' },
    );
  }
  writeZip(build, entriesOf(compileManifest(folder, v1 ? 21 : 24), megabytes, resources));
  const schemes = ['--v1-signing-enabled', String(v1), '--v4-signing-enabled', 'false'];
  execFileSync('apksigner', [
    'sign',
    '--ks',
    keyStore,
    '--ks-pass',
    'pass:benchmark',
    ...schemes,
    '--out',
    `${reference}.part`,
    build,
  ]);
  fs.renameSync(`${reference}.part`, reference);
  return { build, reference };
}
