// A signer that leaves the layout as it is, and can write what no careful one would. It shares no
// code with src/. `tamper(place, parts)` sees the parts of each structure before its length is
// written.
import { createHash, createPublicKey, sign, X509Certificate } from 'node:crypto';
import { read } from './files.js';
import { testKey } from './keys.js';
import { asJava, le } from './zip.js';

const untouched = (_, parts) => parts;
const u32 = (value) => le([4, value]);
const digest = (bytes, hash = 'sha256') => createHash(hash).update(bytes).digest();
const certificateOf = ({ files }) => new X509Certificate(read(files.certificate)).raw;

/** The entries, the central directory and the end record. */
export function sectionsOf(zip) {
  const endAt = zip.lastIndexOf('PK\x05\x06');
  const directoryAt = zip.readUInt32LE(endAt + 16);
  return [zip.subarray(0, directoryAt), zip.subarray(directoryAt, endAt), zip.subarray(endAt)];
}

export function contentDigest(sections, hash) {
  const chunks = sections.flatMap((bytes) =>
    Array.from({ length: Math.ceil(bytes.length / 2 ** 20) }, (_, index) => {
      const chunk = bytes.subarray(index * 2 ** 20, (index + 1) * 2 ** 20);
      return digest(Buffer.concat([Buffer.of(0xa5), u32(chunk.length), chunk]), hash);
    }),
  );
  return digest(Buffer.concat([Buffer.of(0x5a), u32(chunks.length), ...chunks]), hash);
}

/** Puts a signing block of these pairs, given as [id, value], into a ZIP file. */
export function withBlock(zip, pairs, tamper = untouched) {
  const [entries, directory, end] = sectionsOf(Buffer.from(zip));
  const encoded = pairs.map(([id, value]) =>
    Buffer.concat([le([8, value.length + 4], [4, id]), value]),
  );
  const body = Buffer.concat(tamper('block', encoded));
  const size = le([8, body.length + 24]);
  end.writeUInt32LE(entries.length + body.length + 32, 16);
  return Buffer.concat([
    entries,
    size,
    body,
    size,
    Buffer.from('APK Sig Block 42'),
    directory,
    end,
  ]);
}

/** Adds v2 and v3 signatures, and a source stamp if the ZIP file has the stamp's entry. */
export function withSigningBlock(zip, { key = testKey(), tamper = untouched, pairs = [] } = {}) {
  const sections = sectionsOf(zip);
  const content = contentDigest(sections);

  const joined = (place, ...parts) => Buffer.concat(tamper(place, parts));
  const withLength = (bytes) => Buffer.concat([u32(bytes.length), bytes]);
  const sized = (place, ...parts) => withLength(joined(place, ...parts));
  const tagged = (place, value) =>
    sized(`${place}s`, sized(place, u32(0x103), sized(`${place} value`, value)));
  const signatures = (place, data) =>
    tagged(`${place} signature`, sign('sha256', data, key.privateKey));
  const scheme = (name, range, attributes) => {
    const data = joined(
      `${name} signed data`,
      tagged(`${name} digest`, content),
      sized(`${name} certificates`, sized(`${name} certificate`, certificateOf(key))),
      ...range,
      sized(`${name} attributes`, ...attributes),
    );
    const publicKey = createPublicKey(key.privateKey).export({ type: 'spki', format: 'der' });
    const signer = sized(
      `${name} signer`,
      withLength(data),
      ...range,
      signatures(name, data),
      sized(`${name} key`, publicKey),
    );
    return joined(`${name} pair`, sized(`${name} signers`, signer));
  };
  const stamp = () => {
    const digests = withLength(Buffer.concat([u32(1), withLength(content)]));
    const attributes = sized(
      'stamp attributes',
      sized('stamp time', u32(0xe43c5946), le([8, 1767605400])),
    );
    const byScheme = [2, 3].map((number) =>
      sized('stamp scheme', u32(number), signatures('stamp', digests)),
    );
    const fields = [
      sized('stamp certificate', certificateOf(key)),
      sized('stamp schemes', ...byScheme),
      withLength(attributes),
      signatures('stamp attribute', attributes),
    ];
    return joined('stamp pair', sized('stamp', ...fields));
  };

  const all = [
    [0x7109871a, scheme('v2', [], [sized('v2 attribute', u32(0xbeeff00d), u32(3))])],
    [0xf05368c0, scheme('v3', [u32(24), u32(0x7fffffff)], [])],
    ...(sections[1].includes('stamp-cert-sha256') ? [[0x6dff800d, stamp()]] : []),
    ...pairs,
  ];
  return withBlock(zip, all, tamper);
}

export const stampEntry = (key = testKey()) => ({
  name: 'stamp-cert-sha256',
  content: digest(certificateOf(key)),
});

export function der(tag, ...parts) {
  const content = Buffer.concat(parts);
  const length = Buffer.from(content.length.toString(16).replace(/^(..)*.$/, '0$&'), 'hex');
  return Buffer.concat([
    Buffer.of(tag, ...(content.length < 128 ? [] : [0x80 | length.length])),
    length,
    content,
  ]);
}

function pkcs7(signatureFile, key, tamper, withAttributes) {
  const node = (place, tag, ...parts) => der(tag, ...tamper(`PKCS#7 ${place}`, parts));
  const oid = (hex) => der(6, Buffer.from(hex, 'hex'));
  const algorithm = (place, hex) => node(place, 0x30, oid(hex), node(`${place} parameters`, 5));
  const [sha256, data] = ['608648016503040201', '2a864886f70d010701'];
  const version = (place) => node(place, 2, Buffer.of(1));
  const attribute = (hex, value) =>
    node('attribute', 0x30, oid(hex), node('attribute values', 0x31, value));
  const attributes =
    withAttributes &&
    node(
      'attributes',
      0xa0,
      attribute('2a864886f70d010903', oid(data)),
      attribute('2a864886f70d010904', der(4, digest(signatureFile))),
    );
  const signed = attributes
    ? Buffer.concat([Buffer.of(0x31), attributes.subarray(1)])
    : signatureFile;
  const issuer = der(0x30, der(0x31, der(0x30, oid('550403'), der(0x13, Buffer.from('Test Key')))));
  const signer = node(
    'signer',
    0x30,
    version('signer version'),
    node(
      'signer name',
      0x30,
      node('issuer', 0x30, issuer.subarray(2)),
      node('serial', 2, Buffer.of(1)),
    ),
    algorithm('digest algorithm', sha256),
    ...(attributes ? [attributes] : []),
    algorithm('signature algorithm', '2a864886f70d010101'),
    node('signature', 4, sign('sha256', signed, key.privateKey)),
  );
  const signedData = node(
    'signed data',
    0x30,
    version('version'),
    node('algorithms', 0x31, algorithm('listed algorithm', sha256)),
    node('content', 0x30, oid(data)),
    node('certificates', 0xa0, certificateOf(key)),
    node('signers', 0x31, signer),
  );
  return Buffer.concat(
    tamper('PKCS#7 file', [
      node('outside', 0x30, oid('2a864886f70d010702'), node('wrapper', 0xa0, signedData)),
    ]),
  );
}

/**
 * The three entries of a v1 signature over `entries`, with apksigner's headers.
 * `signedSection(name, text)` gives the lines of a .SF section from the manifest's, in place of the
 * usual.
 */
export function v1Entries(
  entries,
  {
    key = testKey(),
    tamper = untouched,
    withAttributes = false,
    stem = 'CERT',
    signedSection,
  } = {},
) {
  const joined = (place, parts) => Buffer.concat(tamper(place, parts));
  const section = (place, ...lines) => {
    const wrapped = lines.map((line) =>
      joined(`${place} line`, [
        Buffer.from(line.replace(/.{69}(?=.)/g, '$&\r\n ')),
        Buffer.from('\r\n'),
      ]),
    );
    return Buffer.concat([joined(place, wrapped), Buffer.from('\r\n')]);
  };
  const listing = (place, name, bytes) =>
    section(place, `Name: ${name}`, `SHA-256-Digest: ${digest(bytes).toString('base64')}`);
  const listed = entries.map(({ name, content }) => [
    name,
    listing('MANIFEST.MF section', name, Buffer.from(content ?? '')),
  ]);
  const manifest = joined('MANIFEST.MF', [
    section('MANIFEST.MF main', 'Manifest-Version: 1.0'),
    ...listed.map(([, bytes]) => bytes),
  ]);
  const signatureFile = joined('.SF', [
    section(
      '.SF main',
      'Signature-Version: 1.0',
      'Created-By: tests',
      `SHA-256-Digest-Manifest: ${digest(manifest).toString('base64')}`,
    ),
    ...listed.map(([name, bytes]) =>
      signedSection
        ? section('.SF section', ...signedSection(name, String(bytes)))
        : listing('.SF section', name, bytes),
    ),
  ]);
  const files = {
    [`${stem}.SF`]: signatureFile,
    [`${stem}.RSA`]: pkcs7(signatureFile, key, tamper, withAttributes),
    'MANIFEST.MF': manifest,
  };
  return Object.entries(files).map(([name, content]) => ({
    name: `META-INF/${name}`,
    content,
    flags: 0x800,
    data: asJava(content, 9),
  }));
}
