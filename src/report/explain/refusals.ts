/** The codes that say why nothing could be proved. */
import type { Chapter } from './explanation.js';

export const REFUSED = {
  title: 'A file is refused',
  effect: 'This gives the verdict `invalid`.',
  codes: {
    'not-an-apk': {
      meaning: 'The file is no APK.',
      causes: 'It is a web page, a Git LFS pointer, an app bundle, or empty.',
      fix: 'Give the path or the direct download address of the APK itself.',
    },
    'malformed-zip': {
      meaning: 'The APK is damaged, or two programs could read it in two ways.',
      causes: 'A download was cut off, or a tool rewrote the file badly.',
      fix: 'Download or build it again.',
    },
    'limit-exceeded': {
      meaning: 'A part of the file is larger than apkgraft will read.',
      causes: 'The limits are far above what real apps need, so the file may be hostile.',
      fix: 'If it is a real app, report a bug.',
      page: 'limits.md',
    },
    unsigned: {
      meaning: 'The APK that should be the published one has no signature.',
      causes: 'The two files were given in the wrong order, or both are your own builds.',
      fix: 'Give the signed APK first. To compare two builds, pass `--allow-unsigned-reference`.',
    },
    'signature-stripped': {
      meaning:
        'One signature says that there was another, which is gone. Android refuses such an APK.',
      causes: 'A script rewrote the APK after signing, often to add a store channel.',
      fix: 'Change nothing after signing. To mark an APK for a store, use `apkgraft channel write`.',
      page: 'signing.md',
    },
    'digest-mismatch': {
      meaning:
        'The APK is not what was signed. Against a saved signature, it means that your build differs.',
      causes: 'It was aligned, edited or damaged after signing.',
      fix: 'Sign as the last step, after zipalign.',
    },
    'bad-signature': {
      meaning: 'A signature is damaged, or breaks a rule of its scheme.',
      causes: 'A faulty signing tool, or tampering.',
      fix: 'Sign again, with apksigner or Gradle.',
    },
    'ambiguous-signature': {
      meaning:
        'The APK has two signatures of one scheme, and tools disagree on which counts. As a warning: nothing ties its v3.2 signature to its other keys, so Android 17 sees another signer.',
      causes: 'No ordinary signer writes either, and anyone can add them.',
      fix: 'Treat the file as tampered with, and pin your key with `signer`. If the v3.2 keys are yours, sign with a lineage.',
    },
    'missing-scheme': {
      meaning: 'Some Android versions that the app supports need a signature scheme that it lacks.',
      causes:
        'v1 signing is off with a `minSdk` below 24, v2 signing is off with a `targetSdk` of 30 or more, or there is only v3.2.',
      fix: 'Sign with that scheme too, or narrow the check with `--min-sdk-version`.',
    },
    'signer-not-allowed': {
      meaning: 'The signer is none of those that you, or the F-Droid recipe, allow.',
      causes:
        'The key changed, the store signed it with its own key, or someone else made the file.',
      fix: 'Allow the fingerprint that the finding gives only if you know that the key is right.',
      page: 'verdicts.md',
    },
  },
} satisfies Chapter;

export const PAIRING = {
  title: 'The check cannot be made',
  effect: 'This fails the run.',
  codes: {
    'reference-unavailable': {
      meaning: 'A published APK could not be found or downloaded.',
      causes:
        "A wrong address or tag, a sign-in page in place of the file, or an unusable recipe. A job's own token cannot read Gitea's private assets or GitLab's uploads.",
      fix: "Check the address and the tag, and run the check after the release is published. For a private one, give a user's or a project's token.",
      page: 'references.md',
    },
    'reference-digest-mismatch': {
      meaning:
        'A published file has none of the digests in `reference-sha256`, or not the one that its release states.',
      causes: 'The file was replaced, or damaged on the way.',
      fix: 'Find out why the file changed before you change the digest.',
    },
    'no-reference': {
      meaning: 'No published APK has the package, version and ABIs of a build.',
      causes: 'You built more variants than were published, or another version.',
      fix: 'Build what was published, or name only those builds.',
      page: 'references.md',
    },
    'no-build': {
      meaning: 'A published split has no build.',
      causes: 'The splits were built for another device.',
      fix: 'Make every split, with `bundletool build-apks` and no device spec.',
      page: 'google-play.md',
    },
    'split-set': {
      meaning: 'The splits are not those of one installed app.',
      causes: 'The base or a required split is missing, or they have two signers or two versions.',
      fix: "Pull all of the app's files from one device: `adb shell pm path` lists them. To check one split alone, name that file itself.",
      page: 'google-play.md',
    },
    'ambiguous-pairing': {
      meaning: 'Several files fit each other, and their names do not settle which belong together.',
      causes: 'Two flavours share a package name and a version.',
      fix: 'Name each build like its published APK, or check them one by one.',
      page: 'references.md',
    },
    'second-opinion': {
      meaning: 'apksigner, or the command of `--verify-cmd`, refused the APK or could not run.',
      causes: 'Old build-tools lack newer schemes, or Java is missing.',
      fix: 'Try the newest build-tools. If they refuse the APK too, trust them, and report a bug.',
      page: 'action.md',
    },
    'action-failed': {
      meaning: 'The check could not start or finish.',
      causes: 'An input is wrong, a glob matches nothing, or a file cannot be read or written.',
      fix: 'Correct what the message names.',
    },
  },
} satisfies Chapter;
