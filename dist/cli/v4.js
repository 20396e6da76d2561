"use strict";
const require_index = require("./index.js");
// src/android/signature/v4.ts
/** Scheme v4: an `.idsig` file beside the APK (APK Signature Scheme v4, "File format"). */
const FORMAT = {
	version: 2,
	sha256: 1,
	log2PageSize: 12
};
function readSigner(reader, hashing, apkSize, checker) {
	const [apkDigest, encoded, additionalData] = [
		reader.sized(),
		reader.sized(),
		reader.sized()
	];
	const encodedKey = reader.sized();
	const key = require_index.readPublicKey(encodedKey);
	const [algorithm, signature] = [require_index.algorithmById(reader.u32()), reader.sized()];
	const body = Buffer.concat([
		require_index.u64(apkSize),
		hashing,
		require_index.sized(apkDigest),
		require_index.sized(encoded),
		require_index.sized(additionalData)
	]);
	if (!algorithm || !checker.holds(algorithm, key, Buffer.concat([require_index.u32(4 + body.length), body]), signature)) throw new require_index.Malformed("its signature does not hold for an APK of this size");
	const certificate = require_index.readCertificate(encoded);
	if (!require_index.holdsKey(certificate, encodedKey)) throw new require_index.Malformed("its certificate is not for the key that signed");
	return {
		certificate,
		apkDigest
	};
}
function readV4Signature(bytes, apkSize, checker) {
	const file = new require_index.ByteReader(bytes);
	if (file.u32() !== FORMAT.version) throw new require_index.Malformed("it is not a v4 signature file");
	const hashing = new require_index.ByteReader(file.sized());
	if (hashing.u32() !== FORMAT.sha256 || hashing.u8() !== FORMAT.log2PageSize) throw new require_index.Malformed("it uses an unknown hash or page size");
	const [salt, root] = [hashing.sized(), hashing.sized()];
	if (salt.length > root.length) throw new require_index.Malformed("its salt is too long");
	const signedHashing = hashing.bytes.subarray(0, hashing.position);
	const signing = new require_index.ByteReader(file.sized());
	const signers = [readSigner(signing, signedHashing, apkSize, checker)];
	while (signing.remaining > 0) {
		const pairId = signing.u32();
		const signer = readSigner(new require_index.ByteReader(signing.sized()), signedHashing, apkSize, checker);
		require_index.enforceLimit("listItems", signers.push({
			...signer,
			pairId
		}));
	}
	return {
		salt,
		root,
		signers,
		tree: file.remaining > 0 ? file.sized() : void 0
	};
}
function checkPartner(signer, { name, signers }) {
	const partner = signers.find(({ certificate }) => certificate.sha256 === signer.certificate.sha256);
	if (!partner || signers.length > 1 && name !== "v3.2") throw new require_index.Malformed(`its signer is not the APK's one ${name} signer`);
	if (!require_index.strongest(partner.digests)?.value.equals(signer.apkDigest)) throw new require_index.Malformed("it was made for another APK");
}
/** v4 adds no signer of its own: each must be a signer in the APK's block, over the same digest. */
function matchSigners({ signers }, schemes) {
	const hybrid = schemes.find(({ name }) => name === "v3.2");
	const isForHybrid = ({ pairId }) => pairId === require_index.PAIR_ID["v3.2"];
	const classical = schemes.filter((scheme) => scheme !== hybrid);
	const isOnlyHybridUsed = hybrid?.used && !classical.some(({ used }) => used);
	const used = classical.filter((scheme) => scheme.used || isOnlyHybridUsed);
	const partners = (used.length > 1 ? used.filter(({ name }) => name !== "v2") : used).reverse();
	if (partners.length === 0 && hybrid?.used) partners.push(hybrid);
	if (partners.length === 0) throw new require_index.Malformed("the APK has no v2 or v3 signature to go with it");
	for (const signer of signers) {
		const partner = isForHybrid(signer) ? hybrid : partners.shift();
		if (!partner) throw new require_index.Malformed("it has more signers than the APK");
		checkPartner(signer, partner);
	}
	if (partners.length > 0) throw new require_index.Malformed("it has fewer signers than the APK");
}
/** Checks an `.idsig` file against the APK that is written to it. */
var V4Check = class V4Check {
	constructor(fileName, signature) {
		this.fileName = fileName;
		this.signature = signature;
		if (!(signature instanceof require_index.Malformed)) this.tree = new require_index.MerkleTree(signature.salt);
	}
	static async of(file, apkSize) {
		const checker = await require_index.SignatureChecker.forKeysIn(file.bytes);
		return new V4Check(file.name, require_index.attempt(() => readV4Signature(file.bytes, apkSize, checker)));
	}
	write(chunk) {
		this.tree?.write(chunk);
	}
	finish(schemes) {
		const { signature } = this;
		const signers = require_index.attempt(() => {
			if (signature instanceof require_index.Malformed) throw signature;
			const actual = this.tree?.finish();
			if (!actual?.root.equals(signature.root)) throw new require_index.Malformed("the APK is not the one that it signs");
			if (signature.tree && !signature.tree.equals(actual.tree)) throw new require_index.Malformed("its hash tree is damaged");
			matchSigners(signature, schemes);
			return signature.signers;
		});
		if (!(signers instanceof require_index.Malformed)) return {
			certificates: signers.map(({ certificate }) => certificate),
			problems: []
		};
		const message = `The v4 signature in ${this.fileName} is not valid: ${signers.message}.`;
		return {
			certificates: [],
			problems: [require_index.error("bad-signature", message, { fix: "Use the .idsig file that was written together with this APK, or remove it." })]
		};
	}
};
exports.V4Check = V4Check;
