// Small writers for what Google Play edits. They share no code with src/.
import { generateKeyPairSync, sign } from 'node:crypto';
import forge from 'node-forge';
import { binaryXml, chunk } from './formats.js';
import { le } from './zip.js';

const words = (...values) => le(...values.map((value) => [4, value]));

function stringPool(texts) {
  const strings = texts.map((text) =>
    Buffer.concat([le([2, text.length]), Buffer.from(`${text}\0`, 'utf16le')]),
  );
  const offsets = strings.map((_, at) => Buffer.concat(strings.slice(0, at)).length);
  const data = Buffer.concat(strings, Math.ceil(Buffer.concat(strings).length / 4) * 4);
  return chunk(1, words(texts.length, 0, 0, 28 + 4 * texts.length, 0), words(...offsets), data);
}

/**
 * resources.arsc with one type. A configuration is { values: { name: text } }, and may set
 * `language`, `density`, `sdk` and `sparse`.
 */
export function resourceTable(type, configurations) {
  const names = [...new Set(configurations.flatMap(({ values }) => Object.keys(values)))];
  const texts = [...new Set(configurations.flatMap(({ values }) => Object.values(values)))];
  const typeChunk = ({ values, language = '', density = 0, sdk = 0, sparse }) => {
    const present = names.filter((name) => name in values);
    const entries = present.map((name) =>
      words(8, names.indexOf(name), 0x03000008, texts.indexOf(values[name])),
    );
    const index = sparse
      ? present.map((name, at) => le([2, names.indexOf(name)], [2, at * 4]))
      : names.map((name) => words(name in values ? present.indexOf(name) * 16 : 0xffffffff));
    const configuration = Buffer.alloc(64);
    configuration.writeUInt32LE(64);
    configuration.write(language, 8);
    configuration.writeUInt16LE(density, 14);
    configuration.writeUInt16LE(sdk, 24);
    const header = words(sparse ? 0x101 : 1, index.length, 84 + index.length * 4);
    return chunk(0x201, Buffer.concat([header, configuration]), ...index, ...entries);
  };
  const [types, keys] = [stringPool([type]), stringPool(names)];
  const owner = chunk(
    0x200,
    Buffer.concat([words(0x7f), Buffer.alloc(256), words(288, 0, 288 + types.length, 0, 0)]),
    types,
    keys,
    chunk(0x202, words(1, names.length), Buffer.alloc(names.length * 4)),
    ...configurations.map(typeChunk),
  );
  return chunk(2, words(1), stringPool(texts), owner);
}

/** res/xml/splits0.xml. An entry is a language's key, or `key=split`. */
export function languages(...entries) {
  const elements = entries.map((entry) => {
    const [key, split = ''] = entry.split('=');
    return ['entry', { key, split }];
  });
  return binaryXml(['splits', {}, ['module', { name: '' }, ['language', {}, ...elements]]]);
}

/** A key for code transparency, and its certificate in base64. */
export function transparencyKey(modulusLength = 3072) {
  const { privateKey, publicKey } = generateKeyPairSync('rsa', { modulusLength });
  const certificate = forge.pki.createCertificate();
  certificate.publicKey = forge.pki.publicKeyFromPem(
    publicKey.export({ type: 'spki', format: 'pem' }),
  );
  certificate.setSubject([{ name: 'commonName', value: 'Transparency' }]);
  certificate.setIssuer(certificate.subject.attributes);
  // Nothing checks a certificate's own signature, and forge is slow to make one.
  certificate.sign({ sign: () => 'unsigned' }, forge.md.sha256.create());
  const der = forge.asn1.toDer(forge.pki.certificateToAsn1(certificate)).getBytes();
  return { privateKey, certificate: Buffer.from(der, 'latin1').toString('base64') };
}

/** A compact JWS. `payload` is its text, or an object. */
export function transparencyToken({ privateKey, certificate }, payload, header = {}) {
  const parts = [{ alg: 'RS256', x5c: [certificate], ...header }, payload].map((part) =>
    Buffer.from(typeof part === 'string' ? part : JSON.stringify(part), 'latin1').toString(
      'base64url',
    ),
  );
  const signature = sign('sha256', Buffer.from(parts.join('.')), privateKey);
  return Buffer.from([...parts, signature.toString('base64url')].join('.'));
}
