// Keys are made for each run, so that the project holds none.
import { generateKeyPairSync } from 'node:crypto';
import forge from 'node-forge';
import { sign } from '../../src/index.js';
import { newPath, read, save } from './files.js';

function newKey(extensions = []) {
  const { privateKey } = generateKeyPairSync('rsa', { modulusLength: 2048 });
  const pair = forge.pki.privateKeyFromPem(privateKey.export({ type: 'pkcs1', format: 'pem' }));
  const certificate = forge.pki.createCertificate();
  certificate.publicKey = forge.pki.setRsaPublicKey(pair.n, pair.e);
  certificate.serialNumber = '01';
  certificate.setSubject([{ name: 'commonName', value: 'Test Key' }]);
  certificate.setIssuer(certificate.subject.attributes);
  certificate.setExtensions(extensions);
  certificate.validity.notBefore = new Date(Date.now() - 86_400_000);
  certificate.validity.notAfter = new Date(Date.now() + 86_400_000);
  certificate.sign(pair, forge.md.sha256.create());
  const store = (password) =>
    forge.pkcs12.toPkcs12Asn1(pair, certificate, password, { friendlyName: 'main', count: 1 });
  return {
    privateKey,
    pkcs12: (password) => Buffer.from(forge.asn1.toDer(store(password)).getBytes(), 'latin1'),
    files: {
      key: save(privateKey.export({ type: 'pkcs8', format: 'der' }), 'test.pk8'),
      certificate: save(forge.pki.certificateToPem(certificate), 'test.x509.pem'),
    },
  };
}

let usual;
export const testKey = () => (usual ??= newKey());

export async function signed(build, options = {}) {
  const [{ path }] = await sign(build, {
    ...testKey().files,
    output: newPath('signed.apk'),
    ...options,
  });
  return path;
}

export const otherKey = newKey;

/** A server's key and certificate for loopback and `store.invalid`, and the variable that trusts it. */
export function loopbackTls() {
  const altNames = [
    { type: 7, ip: '127.0.0.1' },
    { type: 2, value: 'store.invalid' },
  ];
  const { privateKey, files } = newKey([{ name: 'subjectAltName', altNames }]);
  return {
    tls: {
      key: privateKey.export({ type: 'pkcs8', format: 'pem' }),
      cert: read(files.certificate),
    },
    env: { NODE_EXTRA_CA_CERTS: files.certificate },
  };
}
