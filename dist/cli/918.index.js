"use strict";
exports.id = 918;
exports.ids = [918,622];
exports.modules = {

/***/ 6622:
/***/ (function(__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   A_: function() { return /* binding */ LEVELS; },
/* harmony export */   In: function() { return /* binding */ levelOf; },
/* harmony export */   deflatesTo: function() { return /* binding */ deflatesTo; },
/* harmony export */   eI: function() { return /* binding */ deflateAsJava; }
/* harmony export */ });
/* harmony import */ var pako__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(9925);

/**
 * Deflates to the very bytes that Java's and Python's zlib give. Node's zlib is a fork whose
 * output differs, and a signature covers the compressed bytes.
 */
function deflateAsJava(content, level) {
    const deflater = new pako__WEBPACK_IMPORTED_MODULE_0__/* .Deflate */ .Gy({ level, raw: true, legacyHash: true });
    deflater.push(content, true);
    return Buffer.from(deflater.result);
}
/**
 * Whether that level gives `expected`. Stops at the first byte that differs.
 *
 * @param enough stops it once so many bytes agree, for a good guess in bounded time
 */
function deflatesTo(content, level, expected, enough = Infinity) {
    const step = 16 * 1024;
    const deflater = new pako__WEBPACK_IMPORTED_MODULE_0__/* .Deflate */ .Gy({ level, raw: true, legacyHash: true, chunkSize: 4096 });
    /** How many bytes agree so far, or -1 once one does not. */
    let matched = 0;
    deflater.onData = (chunk) => {
        const isNext = matched >= 0 && expected.subarray(matched, matched + chunk.length).equals(chunk);
        matched = isNext ? matched + chunk.length : -1;
    };
    for (let at = 0; at <= content.length && matched >= 0; at += step) {
        deflater.push(content.subarray(at, at + step), at + step > content.length);
        if (matched >= enough)
            return true;
    }
    return matched === expected.length;
}
/** The likeliest first. */
const LEVELS = [6, 9, 1, 2, 3, 4, 5, 7, 8];
/** Two levels that agree on this much of their output rarely part later. */
const ENOUGH = 128 * 1024;
/** A level that seems to give these bytes. */
function levelOf(content, raw, likeliest) {
    const levels = new Set([likeliest || 6, ...LEVELS]);
    return [...levels].find((level) => deflatesTo(content, level, raw, ENOUGH));
}


/***/ }),

/***/ 6774:
/***/ (function(__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   V: function() { return /* binding */ stemOf; },
/* harmony export */   n: function() { return /* binding */ checkOutputs; }
/* harmony export */ });
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(6760);
/* harmony import */ var _errors_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(2791);
/* harmony import */ var _output_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(450);



function stemOf(apk) {
    return (0,node_path__WEBPACK_IMPORTED_MODULE_0__.basename)(apk).replace(/\.apk$/i, '');
}
/** Refuses outputs that would overwrite an input or each other, also where case does not count. */
function checkOutputs(outputs, inputs) {
    const places = new Map();
    for (const { path, place } of outputs) {
        const key = path.normalize('NFC').toLowerCase();
        const earlier = places.get(key);
        if (earlier !== undefined)
            throw new _errors_js__WEBPACK_IMPORTED_MODULE_1__/* .ApkgraftError */ .j('invalid-option', `${earlier} and ${place} would both be written to ${path}.`);
        places.set(key, place);
        (0,_output_js__WEBPACK_IMPORTED_MODULE_2__/* .refuseToOverwrite */ .D5)(path, inputs);
    }
}


/***/ }),

/***/ 537:
/***/ (function(__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) {

// ESM COMPAT FLAG
__webpack_require__.r(__webpack_exports__);

// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  runSign: function() { return /* binding */ runSign; }
});

// EXTERNAL MODULE: ./build/compiled/base/io/small-file.js
var small_file = __webpack_require__(3819);
// EXTERNAL MODULE: ./build/compiled/base/words.js
var words = __webpack_require__(987);
// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(6760);
// EXTERNAL MODULE: ./build/compiled/android/apk/apk.js + 1 modules
var apk_apk = __webpack_require__(9714);
// EXTERNAL MODULE: ./build/compiled/android/apk/signing-block.js
var signing_block = __webpack_require__(368);
// EXTERNAL MODULE: ./build/compiled/android/signature/certificate.js
var signature_certificate = __webpack_require__(9040);
// EXTERNAL MODULE: ./build/compiled/android/signature/sdk.js
var sdk = __webpack_require__(8279);
// EXTERNAL MODULE: ./build/compiled/android/signature/signatures.js
var signature_signatures = __webpack_require__(8236);
// EXTERNAL MODULE: ./build/compiled/android/signature/verification.js + 3 modules
var verification = __webpack_require__(8730);
// EXTERNAL MODULE: ./build/compiled/base/bytes.js
var base_bytes = __webpack_require__(5353);
// EXTERNAL MODULE: ./build/compiled/base/errors.js
var errors = __webpack_require__(2791);
// EXTERNAL MODULE: ./build/compiled/base/io/destinations.js
var destinations = __webpack_require__(6774);
// EXTERNAL MODULE: ./build/compiled/base/io/output.js
var io_output = __webpack_require__(450);
// EXTERNAL MODULE: ./build/compiled/base/io/paths.js
var paths = __webpack_require__(3559);
// EXTERNAL MODULE: ./build/compiled/base/io/source.js
var source = __webpack_require__(5642);
// EXTERNAL MODULE: ./build/compiled/compare/graft/appended-entries.js + 1 modules
var appended_entries = __webpack_require__(9302);
// EXTERNAL MODULE: ./build/compiled/compare/graft/plan-digest.js
var plan_digest = __webpack_require__(3757);
// EXTERNAL MODULE: ./build/compiled/compare/graft/planner.js
var planner = __webpack_require__(2715);
// EXTERNAL MODULE: ./build/compiled/compare/graft/recipe.js
var recipe = __webpack_require__(9145);
// EXTERNAL MODULE: ./build/compiled/compare/graft/signer-files.js
var signer_files = __webpack_require__(9639);
// EXTERNAL MODULE: ./build/compiled/compare/graft/signer-padding.js
var signer_padding = __webpack_require__(6145);
// EXTERNAL MODULE: external "node:crypto"
var external_node_crypto_ = __webpack_require__(7598);
// EXTERNAL MODULE: ./build/compiled/android/signature/asn1.js
var asn1 = __webpack_require__(3238);
// EXTERNAL MODULE: ./build/compiled/android/signature/public-key.js
var public_key = __webpack_require__(2996);
// EXTERNAL MODULE: ./build/compiled/base/failures.js
var failures = __webpack_require__(2991);
// EXTERNAL MODULE: ./build/compiled/base/byte-reader.js
var byte_reader = __webpack_require__(452);
// EXTERNAL MODULE: ./build/compiled/base/limits.js
var limits = __webpack_require__(316);
;// CONCATENATED MODULE: ./build/compiled/commands/sign/key-store.js
/** What the two kinds of key store have in common. */


class WrongPassword extends failures/* Malformed */.sG {
}
function readPkcs8(key) {
    try {
        return (0,external_node_crypto_.createPrivateKey)({ key, format: 'der', type: 'pkcs8' });
    }
    catch {
        throw new WrongPassword();
    }
}

;// CONCATENATED MODULE: ./build/compiled/commands/sign/jks.js






const MAGIC = { jks: 'feedfeed', jceks: 'cececece' };
const PRIVATE_KEY_ENTRY = 1;
const SHA1_SIZE = 20;
const INTEGRITY_SALT = Buffer.from('Mighty Aphrodite');
function isJks(bytes) {
    return Object.values(MAGIC).includes(bytes.toString('hex', 0, 4));
}
function passwordBytes(password) {
    return Buffer.from(password, 'utf16le').swap16();
}
/** A key is a salt, the key XORed with a chain of SHA-1 hashes, and a checksum. */
function unlock(encrypted, password) {
    const fields = asn1/* Asn1 */.gB.parse(encrypted).fields();
    fields.next();
    const data = fields.next().expect(asn1/* TAG */.Dk.octetString).content;
    const secret = passwordBytes(password);
    const key = Buffer.from(data.subarray(SHA1_SIZE, -SHA1_SIZE));
    let stream = data.subarray(0, SHA1_SIZE);
    key.forEach((byte, at) => {
        if (at % SHA1_SIZE === 0)
            stream = (0,base_bytes/* digestOf */.ol)('sha1', secret, stream);
        key[at] = byte ^ stream.readUInt8(at % SHA1_SIZE);
    });
    if (!(0,base_bytes/* digestOf */.ol)('sha1', secret, key).equals(data.subarray(-SHA1_SIZE)))
        throw new WrongPassword();
    return readPkcs8(key);
}
function readJks(bytes, password) {
    if (bytes.toString('hex', 0, 4) === MAGIC.jceks) {
        throw new failures/* Malformed */.sG('it is a JCEKS store; convert it with `keytool -importkeystore -deststoretype pkcs12`');
    }
    const body = bytes.subarray(0, -SHA1_SIZE);
    if (!(0,base_bytes/* digestOf */.ol)('sha1', passwordBytes(password), INTEGRITY_SALT, body).equals(bytes.subarray(-SHA1_SIZE)))
        throw new WrongPassword();
    const reader = new byte_reader/* ByteReader */.k(body, 4);
    const number = () => reader.take(4).readUInt32BE();
    const text = () => reader.take(reader.take(2).readUInt16BE()).toString();
    const hasCertificateTypes = number() === 2;
    const certificate = () => {
        if (hasCertificateTypes)
            text();
        return reader.take(number());
    };
    const keys = [];
    for (let left = number(); left > 0; left--) {
        const [kind, alias] = [number(), text()];
        reader.skip(8); // when it was made
        if (kind !== PRIVATE_KEY_ENTRY) {
            certificate();
            continue;
        }
        const [encrypted, length] = [reader.take(number()), number()];
        (0,limits/* enforceLimit */.y8)('listItems', length);
        const chain = Array.from({ length }, certificate);
        keys.push({ alias, unlock: (secret) => unlock(encrypted, secret), chainOf: () => chain });
    }
    return keys;
}

// EXTERNAL MODULE: ./node_modules/node-forge/lib/index.js
var lib = __webpack_require__(8542);
// EXTERNAL MODULE: ./build/compiled/android/signature/v1/pkcs7.js
var pkcs7 = __webpack_require__(4917);
;// CONCATENATED MODULE: ./build/compiled/commands/sign/pkcs12.js
/**
 * PKCS#12 key stores (RFC 7292). node-forge decrypts; the structure is walked here, because
 * node-forge re-encodes certificates, and a changed byte would make the APK another signer's.
 */








const BAG = {
    key: '1.2.840.113549.1.12.10.1.1',
    encryptedKey: '1.2.840.113549.1.12.10.1.2',
    certificate: '1.2.840.113549.1.12.10.1.3',
};
const FRIENDLY_NAME = '1.2.840.113549.1.9.20';
const LOCAL_KEY_ID = '1.2.840.113549.1.9.21';
const PBES2 = '1.2.840.113549.1.5.13';
const CONSTRUCTED = 0x20;
const MOST_ITERATIONS = 2000000n;
/** A part of node-forge that its type declarations leave out. */
const { pbe } = lib.pki;
/** BER may split an octet string into pieces. */
function octetsOf(value) {
    return value.tag & CONSTRUCTED
        ? Buffer.concat(value.items(value.tag).map(octetsOf))
        : value.content;
}
/**
 * A password is hashed as often as the store says (RFC 8018, appendix A). Tools ask for up to
 * 600,000.
 */
function checkIterations(oid, parameters) {
    const derivation = oid === PBES2 ? parameters.fields().next().items()[1] : parameters;
    const iterations = derivation?.items()[1]?.integer() ?? 0n;
    if (iterations > MOST_ITERATIONS || iterations < 0n)
        throw new failures/* Malformed */.sG(`it asks for its password to be hashed ${iterations} times`);
}
function decrypt(algorithm, data, password) {
    const fields = algorithm.fields();
    const [oid, parameters] = [fields.next().oid(), fields.next()];
    checkIterations(oid, parameters);
    let cipher;
    try {
        cipher = pbe.getCipher(oid, lib.asn1.fromDer(parameters.raw.toString('latin1')), oid === PBES2 ? lib.util.encodeUtf8(password) : password);
    }
    catch (error) {
        throw new failures/* Malformed */.sG(`its encryption is not supported (${(0,failures/* messageOf */.bD)(error)})`);
    }
    cipher.update(lib.util.createBuffer(octetsOf(data).toString('latin1')));
    const plain = cipher.finish() ? Buffer.from(cipher.output.getBytes(), 'latin1') : undefined;
    // Now and then a wrong password gives valid padding, but not valid ASN.1 too.
    if (!plain || (0,failures/* attempt */.CD)(() => asn1/* Asn1 */.gB.parse(plain).expect(asn1/* TAG */.Dk.sequence).raw.length) !== plain.length)
        throw new WrongPassword();
    return plain;
}
function contentOf(contentInfo, password) {
    const fields = contentInfo.fields();
    const [type, content] = [fields.next().oid(), fields.next().fields(asn1/* TAG */.Dk.context0).next()];
    if (type === pkcs7/* OID */.V.data)
        return asn1/* Asn1 */.gB.parse(octetsOf(content)).items();
    const encryptedData = content.fields();
    encryptedData.next();
    const info = encryptedData.next().fields();
    info.next();
    return asn1/* Asn1 */.gB.parse(decrypt(info.next(), info.next(), password)).items();
}
function labelIn(attributes) {
    const valueOf = (oid) => attributes
        ?.items(asn1/* TAG */.Dk.set)
        .map((item) => item.fields())
        .find((item) => item.next().oid() === oid)
        ?.next()
        .fields(asn1/* TAG */.Dk.set)
        .next().content;
    const name = valueOf(FRIENDLY_NAME);
    return {
        alias: name && name.length % 2 === 0 ? Buffer.from(name).swap16().toString('utf16le') : undefined,
        keyId: valueOf(LOCAL_KEY_ID)?.toString('hex'),
    };
}
/** One key can have a certificate under each of several aliases. The store orders none of them. */
function chainOf(key, { alias, keyId }, bags) {
    const chain = [];
    const ofKey = bags.filter((bag) => (0,public_key/* isSameKey */.yL)(bag.key, (0,external_node_crypto_.createPublicKey)(key)));
    const agreement = (bag) => Number(keyId !== undefined && bag.keyId === keyId) * 2 +
        Number(alias !== undefined && bag.alias?.toLowerCase() === alias.toLowerCase());
    let next = ofKey.toSorted((a, b) => agreement(b) - agreement(a))[0] ?? bags[0];
    while (next && !chain.includes(next)) {
        chain.push(next);
        const { issuer, subject } = next;
        next =
            issuer.canonical === subject.canonical
                ? undefined
                : bags.find((other) => other.subject.canonical === issuer.canonical);
    }
    return chain.map(({ raw }) => raw);
}
function readPkcs12(bytes, password) {
    const store = asn1/* Asn1 */.gB.parse(bytes).fields();
    store.next().integer();
    const certificates = [];
    const keys = [];
    for (const bag of contentOf(store.next(), password).flatMap((safe) => contentOf(safe, password))) {
        const fields = bag.fields();
        const [type, value] = [fields.next().oid(), fields.next().fields(asn1/* TAG */.Dk.context0).next()];
        const label = labelIn(fields.optional(asn1/* TAG */.Dk.set));
        if (type === BAG.certificate) {
            const [, wrapped] = value.items();
            if (wrapped)
                certificates.push({
                    ...label,
                    ...(0,signature_certificate/* readCertificate */.w$)(octetsOf(wrapped.fields(asn1/* TAG */.Dk.context0).next())),
                });
        }
        else if (type === BAG.key || type === BAG.encryptedKey) {
            const unlock = (secret) => {
                const parts = value.fields();
                return readPkcs8(type === BAG.key ? value.raw : decrypt(parts.next(), parts.next(), secret));
            };
            keys.push({
                alias: label.alias ?? String(keys.length + 1),
                unlock,
                chainOf: (key) => chainOf(key, label, certificates),
            });
        }
    }
    return keys;
}

;// CONCATENATED MODULE: ./build/compiled/commands/sign/credentials.js
/** The key and the certificate to sign with, from two files or from a key store. */












function badKey(message) {
    return new errors/* ApkgraftError */.j('bad-key', message);
}
function credentialsOf(name, key, chain, where) {
    const [certificate, ...issuers] = chain.map((encoded) => (0,failures/* unlessMalformed */.M5)(() => (0,signature_certificate/* readCertificate */.w$)(encoded)));
    if (!certificate || issuers.includes(undefined)) {
        throw badKey(`${where.certificate} holds no X.509 certificate that can be read.`);
    }
    if (key.asymmetricKeyType !== 'rsa' && key.asymmetricKeyType !== 'ec') {
        throw badKey(`${where.key} holds a key of type ${key.asymmetricKeyType?.toUpperCase()}. apkgraft signs only with RSA and EC keys: use apksigner for others.`);
    }
    if (!(0,public_key/* isSameKey */.yL)(certificate.key, (0,external_node_crypto_.createPublicKey)(key))) {
        throw badKey(`The key in ${where.key} does not match the certificate in ${where.certificate} (${certificate.subject.text}).`);
    }
    return { name, key, certificate, chain };
}
function readKeyFile(path, passphrase) {
    const bytes = (0,small_file/* readSmallFile */.E)(path);
    const text = (0,small_file/* decodeText */.g)(bytes);
    const pem = text?.includes('PRIVATE KEY-----') ? text : undefined;
    // An encrypted key starts with its algorithm, and a plain one with its version.
    const isEncrypted = pem
        ? pem.includes('ENCRYPTED')
        : (0,failures/* attempt */.CD)(() => asn1/* Asn1 */.gB.parse(bytes).fields().next().tag) === asn1/* TAG */.Dk.sequence;
    if (isEncrypted && passphrase === undefined)
        throw badKey(`${path} is encrypted. Give its password with --key-pass.`);
    try {
        return (0,external_node_crypto_.createPrivateKey)(pem ? { key: pem, passphrase } : { key: bytes, format: 'der', type: 'pkcs8', passphrase });
    }
    catch (error) {
        if (!isEncrypted)
            throw badKey(`${path} is not a PKCS#8 private key.`);
        const isOldCipher = (0,failures/* systemCodeOf */.c7)(error)?.endsWith('_UNSUPPORTED') && !pem;
        throw badKey(`Wrong password for the key in ${path}${isOldCipher ? ', or it is encrypted with DES or RC2: convert it with `openssl pkcs8 -topk8 -v2 aes256`' : ''}.`);
    }
}
function fromKeyFile(keyPath, certificatePath, password) {
    const key = readKeyFile(keyPath, password);
    const bytes = (0,small_file/* readSmallFile */.E)(certificatePath);
    const pem = (0,signature_certificate/* pemCertificates */.xC)((0,small_file/* decodeText */.g)(bytes) ?? '');
    const name = (0,external_node_path_.basename)(keyPath).split('.')[0] ?? '';
    return credentialsOf(name, key, pem.length > 0 ? pem : [bytes], {
        key: keyPath,
        certificate: certificatePath,
    });
}
function chooseKey(keys, path, alias) {
    const [chosen, ...others] = keys.filter((key) => alias === undefined || key.alias.toLowerCase() === alias.toLowerCase());
    if (chosen && others.length === 0)
        return chosen;
    if (keys.length === 0)
        throw badKey(`${path} holds no private key.`);
    const aliases = (0,words/* listOf */.c3)(keys.map((key) => `"${key.alias}"`), 20);
    throw badKey(alias === undefined
        ? `${path} holds several keys: ${aliases}. Choose one with --ks-key-alias.`
        : `${path} has no key with the alias "${alias}". It has ${aliases}.`);
}
function fromKeyStore(path, { keyStorePassword, keyAlias, keyPassword }) {
    if (keyStorePassword === undefined)
        throw new errors/* ApkgraftError */.j('invalid-option', `${path} needs its password: give it with --ks-pass.`);
    const bytes = (0,small_file/* readSmallFile */.E)(path);
    const keys = (0,failures/* attempt */.CD)(() => (isJks(bytes) ? readJks : readPkcs12)(bytes, keyStorePassword));
    if (keys instanceof WrongPassword)
        throw badKey(`Wrong password for the key store ${path}, or the file is damaged.`);
    if (keys instanceof failures/* Malformed */.sG)
        throw badKey(`${path} is not a PKCS#12 or JKS key store that can be read: ${keys.message}.`);
    const { alias, unlock, chainOf } = chooseKey(keys, path, keyAlias);
    const key = (0,failures/* attempt */.CD)(() => unlock(keyPassword ?? keyStorePassword));
    if (key instanceof WrongPassword) {
        throw badKey(`Wrong password for the key "${alias}" in ${path}.${keyPassword === undefined ? ' If it has one of its own, give it with --key-pass.' : ''}`);
    }
    if (key instanceof failures/* Malformed */.sG)
        throw badKey(`The key "${alias}" in ${path} cannot be read: ${key.message}.`);
    return credentialsOf(alias, key, chainOf(key), { key: path, certificate: path });
}
function loadCredentials(options) {
    const { key, certificate, keyStore } = options;
    if (keyStore !== undefined && key === undefined && certificate === undefined)
        return fromKeyStore(keyStore, options);
    if (keyStore === undefined && key !== undefined && certificate !== undefined)
        return fromKeyFile(key, certificate, options.keyPassword);
    throw new errors/* ApkgraftError */.j('invalid-option', 'Give either a key store (--ks), or a key with its certificate (--key and --cert).');
}

// EXTERNAL MODULE: ./build/compiled/android/signature/algorithms.js
var algorithms = __webpack_require__(4281);
// EXTERNAL MODULE: ./build/compiled/android/signature/block-signer.js
var block_signer = __webpack_require__(7469);
;// CONCATENATED MODULE: ./build/compiled/commands/sign/scheme-pairs.js
/** Writes the v2 and v3 signatures (APK Signature Scheme v2 and v3, "Format"). */







/**
 * PKCS#1 v1.5 and not PSS, so that an RSA key gives the same bytes each time. Larger keys get
 * SHA-512.
 */
function algorithmFor(key) {
    const { modulusLength = 0, namedCurve = 'prime256v1' } = key.asymmetricKeyDetails ?? {};
    const digest = modulusLength > 3072 || namedCurve !== 'prime256v1' ? 'sha512' : 'sha256';
    const algorithm = algorithms/* ALGORITHMS */.TM.filter((item) => item.key !== 'ml-dsa').find((item) => item.key === key.asymmetricKeyType && item.digest === digest && !item.saltLength);
    if (!algorithm)
        throw new errors/* ApkgraftError */.j('bad-key', 'Android has no signature algorithm for this key.');
    return algorithm;
}
/**
 * @param range the platform range, which v3 states twice and v2 not at all
 * @param ending the rest of the signed data, from its attributes on
 */
function schemeValue({ key, chain }, digest, range, ending) {
    const { id, hash } = algorithmFor(key);
    const tagged = (value) => (0,base_bytes/* sized */.Sk)((0,base_bytes/* sized */.Sk)((0,base_bytes/* u32 */.DH)(id), (0,base_bytes/* sized */.Sk)(value)));
    const signedData = Buffer.concat([
        tagged(digest),
        (0,base_bytes/* sized */.Sk)(...chain.map((encoded) => (0,base_bytes/* sized */.Sk)(encoded))),
        ...range,
        ...ending,
    ]);
    const publicKey = (0,external_node_crypto_.createPublicKey)(key).export({ type: 'spki', format: 'der' });
    return (0,base_bytes/* sized */.Sk)((0,base_bytes/* sized */.Sk)((0,base_bytes/* sized */.Sk)(signedData), ...range, tagged((0,external_node_crypto_.sign)(hash, signedData, key)), (0,base_bytes/* sized */.Sk)(publicKey)));
}
function signingBlockFor(credentials, digest, { v2, v3 }) {
    const pairs = [];
    if (v2) {
        const protection = v3 ? [(0,base_bytes/* sized */.Sk)((0,base_bytes/* u32 */.DH)(block_signer/* ATTRIBUTE */.bc.strippingProtection), (0,base_bytes/* u32 */.DH)(3))] : [];
        // apksigner ends v2's signed data with one more, empty, list.
        pairs.push({
            id: signing_block/* PAIR_ID */.jc.v2,
            value: schemeValue(credentials, digest, [], [(0,base_bytes/* sized */.Sk)(...protection), (0,base_bytes/* sized */.Sk)()]),
        });
    }
    if (v3)
        pairs.push({
            id: signing_block/* PAIR_ID */.jc.v3,
            value: schemeValue(credentials, digest, [(0,base_bytes/* u32 */.DH)(sdk/* SDK */.hp.v2), (0,base_bytes/* u32 */.DH)(sdk/* SDK */.hp.newest)], [(0,base_bytes/* sized */.Sk)()]),
        });
    return (0,signing_block/* encodeSigningBlock */.Hy)((0,signing_block/* fillsWholePages */.El)(pairs) ? pairs : [...pairs, (0,signing_block/* paddingPairFor */.fd)(pairs)]);
}

// EXTERNAL MODULE: ./build/compiled/android/signature/v1/file-names.js
var file_names = __webpack_require__(3166);
// EXTERNAL MODULE: ./build/compiled/android/signature/v1/platform-support.js
var platform_support = __webpack_require__(36);
// EXTERNAL MODULE: ./build/compiled/android/zip/entry-data.js + 1 modules
var entry_data = __webpack_require__(2631);
// EXTERNAL MODULE: ./build/compiled/base/io/concurrency.js
var concurrency = __webpack_require__(8856);
;// CONCATENATED MODULE: ./build/compiled/commands/sign/v1-files.js
/**
 * Writes a v1 signature (JAR File Specification, "Signed JAR File"), to the bytes that apksigner
 * gives.
 */












const LINE_LENGTH = 70;
const DER_NULL = Buffer.of(0x05, 0x00);
/** A section of a JAR manifest, from lines whose characters are bytes. */
function section(...lines) {
    const wrapped = lines.map((line) => {
        const parts = [line.slice(0, LINE_LENGTH)];
        for (let at = LINE_LENGTH; at < line.length; at += LINE_LENGTH - 1)
            parts.push(line.slice(at, at + LINE_LENGTH - 1));
        return `${parts.join('\r\n ')}\r\n`;
    });
    return Buffer.from(`${wrapped.join('')}\r\n`, 'latin1');
}
function der(tag, ...parts) {
    const content = Buffer.concat(parts);
    const digits = content.length.toString(16);
    const length = Buffer.from(digits.length % 2 ? `0${digits}` : digits, 'hex');
    return Buffer.concat([
        content.length < 0x80 ? Buffer.of(tag) : Buffer.of(tag, 0x80 | length.length),
        length,
        content,
    ]);
}
function derOid(oid = '') {
    return der(asn1/* TAG */.Dk.oid, Buffer.from(lib.asn1.oidToDer(oid).getBytes(), 'latin1'));
}
/** PKCS#7 signed data with no signed attributes, which Android before 4.4 cannot check. */
function signatureBlock({ key, certificate, chain }, hash, content) {
    const body = asn1/* Asn1 */.gB.parse(certificate.raw).fields().next().fields();
    body.optional(asn1/* TAG */.Dk.context0);
    const [serial, , issuer] = [body.next(), body.next(), body.next()];
    const digestOid = Object.keys(platform_support/* DIGEST_OIDS */.Dy).find((oid) => platform_support/* DIGEST_OIDS */.Dy[oid] === hash);
    // Naming only the key's type works on more platforms than naming the hash too.
    const keyOid = Object.entries(platform_support/* SIGNATURE_OIDS */.hH).find(([, named]) => named.key === key.asymmetricKeyType && !named.hash)?.[0];
    const digestAlgorithm = der(asn1/* TAG */.Dk.sequence, derOid(digestOid), DER_NULL);
    const version = der(asn1/* TAG */.Dk.integer, Buffer.of(1));
    const signerInfo = der(asn1/* TAG */.Dk.sequence, version, der(asn1/* TAG */.Dk.sequence, issuer.raw, serial.raw), digestAlgorithm, der(asn1/* TAG */.Dk.sequence, derOid(keyOid), DER_NULL), der(asn1/* TAG */.Dk.octetString, (0,external_node_crypto_.sign)(hash, content, key)));
    const certificates = der(asn1/* TAG */.Dk.context0, ...chain.toSorted((a, b) => a.compare(b)));
    const signedData = der(asn1/* TAG */.Dk.sequence, version, der(asn1/* TAG */.Dk.set, digestAlgorithm), der(asn1/* TAG */.Dk.sequence, derOid(pkcs7/* OID */.V.data)), certificates, der(asn1/* TAG */.Dk.set, signerInfo));
    return der(asn1/* TAG */.Dk.sequence, derOid(pkcs7/* OID */.V.signedData), der(asn1/* TAG */.Dk.context0, signedData));
}
/** The three files of a v1 signature over `entries`, in the order that apksigner writes them. */
async function jarSignatureFiles({ source }, entries, signing) {
    const { credentials, minSdkVersion, newerSchemes, signal } = signing;
    const isRsa = credentials.key.asymmetricKeyType === 'rsa';
    const isOld = minSdkVersion < sdk/* SDK */.hp.strongJarDigests;
    if (isOld && !isRsa) {
        throw new errors/* ApkgraftError */.j('bad-key', `${source.name} is for API ${minSdkVersion} and up, and Android reads EC signatures only from API ${sdk/* SDK */.hp.strongJarDigests}. Use an RSA key, or raise \`minSdk\`.`);
    }
    const unlistable = entries.find(({ key }) => (0,file_names/* isUnsafeName */.Si)(key));
    if (unlistable) {
        throw new errors/* ApkgraftError */.j('malformed-zip', `${source.name} cannot get a v1 signature: the name ${(0,words/* printable */.g$)(unlistable.name)} has a line break or a NUL in it. Rename that file.`);
    }
    const [hash, label] = isOld ? ['sha1', 'SHA1-Digest'] : ['sha256', 'SHA-256-Digest'];
    const digest = (bytes) => (0,base_bytes/* digestOf */.ol)(hash, bytes).toString('base64');
    const digests = new Map();
    await (0,concurrency/* forEachAtOnce */.t)(entries, signal, async (entry) => void digests.set(entry, await (0,entry_data/* digestEntry */.H4)(source, entry, [hash], signal)));
    const listed = entries
        .toSorted((a, b) => (a.name < b.name ? -1 : 1))
        .map((entry) => ({
        name: `Name: ${entry.key}`,
        bytes: section(`Name: ${entry.key}`, `${label}: ${digests.get(entry)?.join()}`),
    }));
    const manifest = Buffer.concat([
        section('Manifest-Version: 1.0'),
        ...listed.map(({ bytes }) => bytes),
    ]);
    const protection = newerSchemes.length > 0 ? [`X-Android-APK-Signed: ${newerSchemes.join(', ')}`] : [];
    const signatureFile = Buffer.concat([
        section('Signature-Version: 1.0', 'Created-By: 1.0 (Android)', `${label}-Manifest: ${digest(manifest)}`, ...protection),
        ...listed.map(({ name, bytes }) => section(name, `${label}: ${digest(bytes)}`)),
    ]);
    // The oldest Android versions fail on a .SF file whose size is a multiple of 1024.
    const padded = signatureFile.length % 1024 === 0 ? Buffer.concat([signatureFile, section()]) : signatureFile;
    const stem = file_names/* META_INF */.QT +
        (credentials.name
            .toUpperCase()
            .replace(/[^A-Z0-9_-]/g, '_')
            .slice(0, 8) || 'CERT');
    return [
        { name: `${stem}.SF`, content: padded },
        { name: `${stem}.${isRsa ? 'RSA' : 'EC'}`, content: signatureBlock(credentials, hash, padded) },
        { name: file_names/* JAR_MANIFEST */._R, content: manifest },
    ];
}

;// CONCATENATED MODULE: ./build/compiled/commands/sign/sign.js






















const LARGE_PAGE_SIZE = 16384;
function chooseSchemes({ min, max }, options) {
    const v2 = options.v2SigningEnabled ?? max >= sdk/* SDK */.hp.v2;
    const v3 = options.v3SigningEnabled ?? max >= sdk/* SDK */.hp.v3;
    const isCoveredWithoutV1 = v2 ? min >= sdk/* SDK */.hp.v2 : v3 && min >= sdk/* SDK */.hp.v3;
    const v1 = options.v1SigningEnabled ?? !isCoveredWithoutV1;
    if (!v1 && !v2 && !v3)
        throw new errors/* ApkgraftError */.j('invalid-option', 'Every signature scheme is turned off. Leave at least one of v1, v2 and v3 on.');
    return { v1, v2, v3 };
}
/**
 * The build's entries as they lie, laid out as F-Droid's copier will lay them out, and the v1
 * files.
 */
async function recipeWithoutBlock(build, credentials, schemes, minSdkVersion, signal) {
    const kept = new Set();
    const isTaken = (0,recipe/* takenFromBuild */.wR)(build, { signatureEntries: [], kept });
    const newerSchemes = [schemes.v2 ? 2 : [], schemes.v3 ? 3 : []].flat();
    const files = schemes.v1
        ? await jarSignatureFiles(build, build.inFileOrder.filter(isTaken), {
            credentials,
            minSdkVersion,
            newerSchemes,
            signal,
        })
        : [];
    const [first, ...others] = (0,appended_entries/* appendedEntries */.q)(files, (0,signer_files/* latestDate */.Kt)(build, isTaken), () => signer_files/* APKSIGNER_FILES */.ZL);
    const usesLargePages = build.entries.every((entry) => !entry.isStored || !entry.key.endsWith('.so') || entry.dataOffset % LARGE_PAGE_SIZE === 0);
    const style = {
        ...(0,signer_padding/* copierStyle */.Ip)((0,signer_padding/* leadingVirtualEntry */.q_)(build)),
        pageSize: usesLargePages ? LARGE_PAGE_SIZE : signing_block/* PAGE_SIZE */.md,
    };
    const { padding, trailing } = (0,signer_padding/* imitatePadding */.ng)(build, isTaken, style);
    const signatureEntries = first ? [{ ...first, before: trailing }, ...others] : [];
    return {
        signatureEntries,
        padding,
        kept,
        afterEntries: first ? [] : trailing,
        commentZeros: (0,recipe/* commentZerosOf */.m_)(build),
    };
}
async function withBlock(build, recipe, credentials, schemes, control) {
    const zeros = (0,base_bytes/* paddingTo */.x$)(signing_block/* PAGE_SIZE */.md, (0,planner/* planGraft */.mY)(build, recipe).entriesEnd);
    const aligned = { ...recipe, afterEntries: [...recipe.afterEntries, { zeros }] };
    const kind = algorithmFor(credentials.key).digest;
    const digest = (await (0,plan_digest/* digestPlan */.w)((0,planner/* planGraft */.mY)(build, aligned), [kind], build.source.name, control)).get(kind) ??
        Buffer.alloc(0);
    return { ...aligned, block: signingBlockFor(credentials, digest, schemes) };
}
async function signOne(build, output, credentials, options) {
    const range = (0,signature_signatures/* rangeOf */.be)(build, options);
    const schemes = chooseSchemes(range, options);
    let recipe = await recipeWithoutBlock(build, credentials, schemes, range.min, options.signal);
    if (schemes.v2 || schemes.v3)
        recipe = await withBlock(build, recipe, credentials, schemes, options);
    // Schemes that were turned off on purpose leave some platforms out.
    const minSdkVersion = Math.max(range.min, schemes.v1 ? 0 : schemes.v2 ? sdk/* SDK */.hp.v2 : sdk/* SDK */.hp.v3);
    const approve = (draft) => (0,source/* withFile */.D4)({ path: draft, name: output }, async (source) => {
        const signed = (0,apk_apk/* readApk */.nN)(source);
        const signatures = await (0,signature_signatures/* readSignatures */.yz)(signed, {
            minSdkVersion,
            maxSdkVersion: Math.max(minSdkVersion, range.max),
        });
        const { verified, findings } = await (0,verification/* verifySignatures */.fG)(signed, signatures, {
            signal: options.signal,
        });
        if (!verified)
            throw new errors/* ApkgraftError */.j('bad-signature', `${output} was not written, as it would not verify. ${findings[0]?.message}`);
    });
    await (0,io_output/* writeSource */.ly)(output, (0,planner/* planGraft */.mY)(build, recipe).plan.asSource(output), options, { approve });
    const written = ['v1', 'v2', 'v3'].filter((scheme) => schemes[scheme]);
    return {
        apk: build.source.name,
        path: output,
        schemes: written,
        signer: (0,signature_certificate/* asSigner */.NF)(credentials.certificate),
    };
}
function outputsFor(inputs, { output, outputDirectory }) {
    if ((output === undefined) === (outputDirectory === undefined)) {
        throw new errors/* ApkgraftError */.j('invalid-option', 'Give either --out or --output-dir: an input is never signed in place.');
    }
    if (output !== undefined && inputs.length !== 1)
        throw new errors/* ApkgraftError */.j('invalid-option', '--out takes one APK. For several, use --output-dir.');
    return inputs.map((apk) => ({
        apk,
        path: output ?? (0,external_node_path_.join)(outputDirectory ?? '', (0,external_node_path_.basename)(apk)),
        place: apk,
    }));
}
/** Signs APKs with one key. Each output is verified before it appears. */
async function sign(apks, options) {
    (0,signature_signatures/* checkSdkOptions */.ty)(options);
    const inputs = [apks].flat();
    const outputs = outputsFor(inputs, options);
    (0,destinations/* checkOutputs */.n)(outputs, [
        ...inputs,
        ...[options.key, options.certificate, options.keyStore].filter((path) => path !== undefined),
    ]);
    const loaded = loadCredentials(options);
    const credentials = { ...loaded, name: options.v1SignerName ?? loaded.name };
    for (const apk of inputs)
        await (0,apk_apk/* withApk */.N_)(apk, (build) => (0,signature_signatures/* rangeOf */.be)(build, options));
    if (options.outputDirectory !== undefined)
        (0,paths/* makeFolder */.fc)(options.outputDirectory);
    const results = [];
    for (const { apk, path } of outputs)
        results.push(await (0,apk_apk/* withApk */.N_)(apk, (build) => signOne(build, path, credentials, options)));
    return results;
}

// EXTERNAL MODULE: ./build/compiled/cli/call.js
var cli_call = __webpack_require__(5119);
// EXTERNAL MODULE: ./build/compiled/cli/terminal.js + 1 modules
var terminal = __webpack_require__(839);
;// CONCATENATED MODULE: ./build/compiled/cli/commands/signing.js





/** No message here repeats the flag's value, which may be the password itself. */
function passwordOf(call, flag, line = 0) {
    const spec = call.text(flag);
    if (spec === undefined)
        return undefined;
    const [, kind, rest = ''] = /^(pass|env|file):(.*)$/s.exec(spec) ?? [];
    if (kind === 'pass')
        return rest;
    if (kind === 'env') {
        const password = process.env[rest];
        if (password === undefined)
            throw (0,cli_call/* usageError */.W)(`--${flag} names the variable ${rest}, which is not set.`);
        return password;
    }
    if (kind !== 'file')
        throw (0,cli_call/* usageError */.W)(`--${flag} takes env:NAME, file:PATH or pass:TEXT.`);
    const lines = (0,small_file/* decodeText */.g)((0,small_file/* readSmallFile */.E)(rest))?.split(/\r\n?|\n/);
    if (!lines)
        throw (0,cli_call/* usageError */.W)(`--${flag} names ${rest}, which is not UTF-8 or UTF-16 text.`);
    return lines[line] || lines[0];
}
async function runSign(call) {
    const apks = [...call.all('in'), ...call.operands];
    if (apks.length === 0)
        throw (0,cli_call/* usageError */.W)('sign is missing APK.');
    const isEnabled = (scheme) => {
        const text = call.text(`${scheme}-signing-enabled`);
        return text === undefined ? undefined : text === 'true';
    };
    const results = await sign(apks, {
        ...call.sdkRange(),
        output: call.text('out'),
        outputDirectory: call.text('output-dir'),
        key: call.text('key'),
        certificate: call.text('cert'),
        keyStore: call.text('ks'),
        keyAlias: call.text('ks-key-alias'),
        keyStorePassword: passwordOf(call, 'ks-pass'),
        // As in apksigner, one file can hold both: the store's password and then the key's.
        keyPassword: passwordOf(call, 'key-pass', call.text('key-pass') === call.text('ks-pass') ? 1 : 0),
        v1SigningEnabled: isEnabled('v1'),
        v2SigningEnabled: isEnabled('v2'),
        v3SigningEnabled: isEnabled('v3'),
        v1SignerName: call.text('v1-signer-name'),
        signal: call.signal,
    });
    for (const { path, schemes, signer } of results)
        (0,terminal/* print */.yy)((0,words/* printable */.g$)(`Signed ${path} (${schemes.join(', ')}) as ${signer.sha256}`));
    return true;
}


/***/ }),

/***/ 9302:
/***/ (function(__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  q: function() { return /* binding */ appendedEntries; }
});

// EXTERNAL MODULE: ./build/compiled/android/zip/entry.js
var entry = __webpack_require__(1918);
// EXTERNAL MODULE: ./build/compiled/android/zip/java-deflate.js
var java_deflate = __webpack_require__(6622);
// EXTERNAL MODULE: external "node:zlib"
var external_node_zlib_ = __webpack_require__(8522);
// EXTERNAL MODULE: ./build/compiled/base/bytes.js
var bytes = __webpack_require__(5353);
// EXTERNAL MODULE: ./build/compiled/android/zip/records.js
var records = __webpack_require__(7224);
;// CONCATENATED MODULE: ./build/compiled/android/zip/new-entry.js
/** The two headers of an entry that a signer adds. */



function encodeDeflatedEntry(file, style) {
    const name = Buffer.from(file.name);
    const header = Buffer.alloc(records/* LOCAL */.G8.size);
    header.writeUInt32LE(records/* LOCAL */.G8.signature);
    header.writeUInt16LE(style.version, records/* LOCAL */.G8.version);
    header.writeUInt16LE(style.flags, records/* LOCAL */.G8.flags);
    header.writeUInt16LE(records/* DEFLATED */.aE, records/* LOCAL */.G8.method);
    header.writeUInt32LE(file.dosDateTime, records/* LOCAL */.G8.dosDateTime);
    header.writeUInt32LE((0,external_node_zlib_.crc32)(file.content), records/* LOCAL */.G8.crc);
    header.writeUInt32LE(file.deflated.length, records/* LOCAL */.G8.compressedSize);
    header.writeUInt32LE(file.content.length, records/* LOCAL */.G8.inflatedSize);
    header.writeUInt16LE(name.length, records/* LOCAL */.G8.nameLength);
    const record = Buffer.alloc(records/* CENTRAL */.w8.size);
    record.writeUInt32LE(records/* CENTRAL */.w8.signature);
    record.writeUInt16LE(style.madeBy, records/* CENTRAL */.w8.madeBy);
    header.copy(record, records/* CENTRAL */.w8.version, records/* LOCAL */.G8.version);
    record.writeUInt32LE(style.externalAttributes, records/* CENTRAL */.w8.externalAttributes);
    const descriptor = [];
    if (style.flags & records/* FLAG_DESCRIPTOR */.rh) {
        const crcAndSizes = header.subarray(records/* LOCAL */.G8.crc, records/* LOCAL */.G8.nameLength);
        descriptor.push((0,bytes/* u32 */.DH)(records/* DESCRIPTOR_SIGNATURE */.lw), Buffer.from(crcAndSizes));
        crcAndSizes.fill(0);
    }
    return {
        local: Buffer.concat([header, name, file.deflated, ...descriptor]),
        record: Buffer.concat([record, name]),
    };
}

// EXTERNAL MODULE: ./build/compiled/base/io/source.js
var source = __webpack_require__(5642);
;// CONCATENATED MODULE: ./build/compiled/compare/graft/appended-entries.js
/** Apart from signer-files.ts, which every check loads, because this needs the deflater. */





/** The files as entries that come last, in the order given. */
function appendedEntries(files, dosDateTime, styleOf) {
    return files.map(({ name, content }, index) => {
        const style = styleOf(name);
        const { local, record } = encodeDeflatedEntry({ name, content, deflated: (0,java_deflate/* deflateAsJava */.eI)(content, style.level), dosDateTime }, style);
        const afterAllOthers = records/* MAX_U16 */.Y0 + index;
        return {
            key: (0,entry/* keyOf */.TN)(name),
            local: { source: (0,source/* bufferSource */.kq)(name, local), offset: 0, length: local.length },
            record,
            before: [],
            fileIndex: afterAllOthers,
            directoryIndex: afterAllOthers,
        };
    });
}


/***/ }),

/***/ 3757:
/***/ (function(__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   w: function() { return /* binding */ digestPlan; }
/* harmony export */ });
/* harmony import */ var _android_signature_content_digest_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(107);
/* harmony import */ var _android_zip_end_record_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(401);
/* harmony import */ var _base_io_scan_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(2614);
/* harmony import */ var _base_io_source_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(5642);




/** The content digests of what a plan assembles, whether or not it has a signing block yet. */
async function digestPlan({ plan, entriesEnd }, kinds, name, control) {
    const source = plan.asSource(name);
    const digester = new _android_signature_content_digest_js__WEBPACK_IMPORTED_MODULE_0__/* .ContentDigester */ .r(kinds, entriesEnd);
    await (0,_base_io_scan_js__WEBPACK_IMPORTED_MODULE_2__/* .scan */ .SQ)(source, [digester], 'verify', control);
    const end = (0,_android_zip_end_record_js__WEBPACK_IMPORTED_MODULE_1__/* .readEndRecord */ .lB)(source);
    return digester.finish((0,_base_io_source_js__WEBPACK_IMPORTED_MODULE_3__/* .readBytes */ .io)(source, end.directoryOffset, end.directorySize), end.bytes);
}


/***/ })

};
;