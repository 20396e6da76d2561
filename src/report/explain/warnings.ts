/** The codes that leave the verdict alone. */
import type { Chapter } from './explanation.js';

export const WARNINGS = {
  title: 'Warnings and notices',
  effect: 'This leaves the verdict alone. A warning fails the run only under `strict`.',
  codes: {
    'padding-rewritten': {
      meaning:
        "The signer changed the padding between files in a way that F-Droid's tools cannot repeat. Or two unsigned builds differ in their padding.",
      causes: 'apksigner 35 and later pad every uncompressed file anew.',
      fix: 'Sign with `apksigner sign --alignment-preserved`.',
    },
    'copier-will-fail': {
      meaning:
        'apksigcopier, with which F-Droid copies your signature onto its build, would refuse the APK.',
      causes: 'The signer laid the file out in a way that apksigcopier does not know.',
      fix: 'The finding names the obstacle. Signing with apksigner avoids most.',
      page: 'migration.md',
    },
    'signing-block-payload': {
      meaning:
        'The signing block holds data that is no signature. The source does not explain it, and the app can read it.',
      causes:
        "A channel tool or a store added it after signing. Google Play's automatic protection adds some too.",
      fix: 'Publish the APK as it was signed, or use `apkgraft block remove`. Leave in what Play added.',
      page: 'signing.md',
    },
    'signature-payload': {
      meaning:
        'The signature holds bytes that no verifier needs. The finding says where, how many, and whether it takes the key to put them there.',
      causes: 'A timestamp, extra certificates, or hidden data.',
      fix: 'Sign with apksigner or Gradle, without a timestamp, and publish the APK as it was signed.',
      page: 'verdicts.md',
    },
    'dependency-metadata': {
      meaning:
        'The APK holds a list of its dependencies that only Google can read. F-Droid rejects it.',
      causes: 'Gradle adds it by default when it signs.',
      fix: 'Set `android { dependenciesInfo { includeInApk = false } }`.',
    },
    'unverified-scheme': {
      meaning:
        "The APK holds a broken signature, or another signer's, that no Android version in the checked range reads.",
      causes: 'It is left from an earlier signing, or someone added it.',
      fix: 'Sign the unsigned APK again.',
    },
    'unchecked-v1-signature': {
      meaning:
        'v1 signature files that Android does not read are broken, or name another signer. Some tools show that signer.',
      causes: 'They are left from an earlier signing, or meant to mislead.',
      fix: 'Sign the unsigned APK again.',
    },
    'unprotected-entry': {
      meaning: 'The signature does not cover a file in `META-INF/`, so anyone can change it.',
      causes: 'The APK has only a v1 signature, and the file was added after signing.',
      fix: 'Sign with v2 or later.',
    },
    'unsafe-entry-name': {
      meaning: "A file's name holds a NUL or a line break, which tools read in different ways.",
      causes: 'A stray file, such as the `Icon` file of a macOS folder, or an attempt to mislead.',
      fix: 'Rename or remove the file.',
    },
    'header-mismatch': {
      meaning:
        "A file's two ZIP headers name different compression methods. Android goes by the central one.",
      causes: 'A packer rewrote the headers, to hinder analysis.',
      fix: 'Leave that packer out.',
    },
    'debug-certificate': {
      meaning: "The APK is signed with Android's debug certificate.",
      causes:
        'The release build type uses the debug `signingConfig`, as Flutter and React Native templates do.',
      fix: 'Sign with your own key.',
    },
    'source-stamp': {
      meaning: 'The stamp that says which store the APK came from does not verify.',
      causes: 'The APK was signed again, or the stamp was copied from another.',
      fix: 'Do not rely on the stamp.',
    },
    'weak-pin': {
      meaning: 'A signer is allowed by its SHA-1 fingerprint, which is too weak.',
      causes: 'keytool and the Play Console show the SHA-1 first.',
      fix: 'Use the SHA-256 fingerprint, which the finding gives.',
    },
    'insecure-download': {
      meaning:
        'The published APK came over plain http, so anyone on the way could have replaced it.',
      causes: 'The address, or a redirect from it, starts with `http:`.',
      fix: 'Use https, and pin the signer.',
    },
    'same-file': {
      meaning:
        'A file was compared with itself, which proves nothing. As a notice: the build is an exact copy of the published APK.',
      causes:
        'One file was named as both. A copy is right only if you built it, with the release key.',
      fix: 'Give the published APK and your own build.',
    },
    'signature-only': {
      meaning:
        'The verdict rests on the signature alone, as there is no published APK to compare bytes with.',
      causes: 'A folder that `apkgraft extract` wrote stood in for the APK.',
      fix: 'None is needed. To see what differs, give the APK itself.',
      page: 'signature-folder.md',
    },
    'unused-reference': {
      meaning:
        'A published file was not checked. As a notice: it is a copy of one that was, or an archive that is large or no ZIP file.',
      causes:
        'The release has more variants than this job built, or an archive or a recipe could not be used.',
      fix: 'Build that variant too, or name only the files that you want checked. A line that starts with `!` leaves out a local file.',
      page: 'references.md',
    },
    'mapping-mismatch': {
      meaning:
        "A mapping file was not used, so the report has R8's short names and no source lines.",
      causes: 'It is from another build or variant, or it was cut or edited.',
      fix: 'Give the `mapping.txt` that was written with this very APK, or none.',
      page: 'source-lines.md',
    },
  },
} satisfies Chapter;
