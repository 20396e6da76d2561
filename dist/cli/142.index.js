"use strict";
exports.id = 142;
exports.ids = [142];
exports.modules = {

/***/ 6142:
/***/ (function(__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) {

// ESM COMPAT FLAG
__webpack_require__.r(__webpack_exports__);

// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  runExplain: function() { return /* binding */ runExplain; }
});

// EXTERNAL MODULE: ./build/compiled/base/finding-codes.js
var finding_codes = __webpack_require__(20);
// EXTERNAL MODULE: ./build/compiled/base/words.js
var words = __webpack_require__(987);
// EXTERNAL MODULE: ./build/compiled/report/text-blocks.js
var text_blocks = __webpack_require__(273);
;// CONCATENATED MODULE: ./build/compiled/report/explain/differences.js
const FRESH_CLONE = 'Build from a fresh clone of the tag: `./gradlew clean assembleRelease --no-build-cache`.';
const CONTENT = {
    title: 'Content differs',
    effect: 'In a check, this gives the verdict `different`.',
    codes: {
        'store-rewritten': {
            meaning: 'The published APK comes from Google Play, which edits what it serves.',
            causes: 'Play adds meta-data to the manifest and rewrites resource tables. Its automatic protection rewrites the code too, and then no build can match.',
            fix: "Pass `--store play` (in the action, `store: play`). Each of Play's edits is then checked, and listed as a notice.",
            page: 'google-play.md',
        },
        'version-mismatch': {
            meaning: 'The package name, version, split, ABIs or debuggable flag differ.',
            causes: 'Another tag, flavour or build type was built. A version that comes from git changes in a shallow clone.',
            fix: 'Build the published version and variant. Check out with `fetch-depth: 0`, and give `git rev-parse --short` a length.',
        },
        'vcs-info': {
            meaning: 'The two APKs record different commits, or only one records a commit.',
            causes: 'The release was built before its last commit was made, or in a git worktree, or from a copy without `.git`. Go records its own commit, and even an untracked file.',
            fix: 'Check out the commit that the published APK names, in an ordinary clone. Next time, commit and tag before you build. For Go, `-buildvcs=false` records nothing.',
        },
        'build-setting': {
            meaning: 'The two were built with different settings, which changes much else.',
            causes: "Another `minSdk`, `targetSdk` or `compileSdk`; R8 on one side only, in another version or with other keep rules; other Go or linker flags; or Android Studio's Run button, which marks an APK `testOnly`.",
            fix: "Use the published APK's value, which the finding gives, and release from the command line.",
        },
        'tool-version': {
            meaning: 'A build tool or a dependency has another version, or is on one side only.',
            causes: 'A version range such as `1.+`, an edit that was not committed, or a compiler that the project does not pin.',
            fix: 'Pin the version that the finding names: in the version catalog, a lock file, `rust-toolchain.toml` or `GOTOOLCHAIN`. Then check again, as a new compiler can hide a change of the source.',
        },
        'jdk-version': {
            meaning: 'One side has annotations that only some JDKs write.',
            causes: "The release was built with Android Studio's own JDK, and the rebuild with another.",
            fix: 'Use one JDK: `java { toolchain { languageVersion = JavaLanguageVersion.of(17) } }`, and the same in CI.',
        },
        'unexplained-bytes': {
            meaning: 'The APK holds bytes that belong to none of its files, or in a DEX file to no class, or that pose as padding. As a warning: more padding than alignment needs, or data in the ZIP headers of an equal file.',
            causes: 'An incremental build left old data behind, or a tool added some.',
            fix: 'Build from a clean tree. If the bytes stay, find the step that adds them.',
        },
        'dex-code': {
            meaning: 'The compiled Java or Kotlin code differs. Classes that R8 only renamed are counted, and not listed.',
            causes: 'Uncommitted changes, another commit, another version of a library, or a stale build cache. Rarely, R8 itself varies.',
            fix: `${FRESH_CLONE} If two clean builds differ, use Android Gradle plugin 8.8 or later and the same number of CPU cores.`,
            page: 'source-lines.md',
        },
        'js-bundle': {
            meaning: "React Native's Hermes bundle has other strings, code or another bytecode version.",
            causes: "Other JavaScript, if only in a comment; other versions in `node_modules`; or Metro's cache.",
            fix: "Install from the lock file, as `npm ci` does, and clear Metro's cache.",
        },
        'binary-xml': {
            meaning: 'Elements or attributes of the manifest or of an XML resource differ.',
            causes: 'Another commit or variant, a manifest placeholder, or a dependency that adds to the manifest.',
            fix: 'Build the released commit and variant, with the same dependencies and Gradle properties.',
        },
        resources: {
            meaning: 'Strings or other values in `resources.arsc` differ. One added resource also shifts the IDs in code and XML.',
            causes: 'Another commit, a dependency that brings resources, or a value that the build generates.',
            fix: 'Build the released commit. Give a generated value a fixed one, with `resValue`.',
        },
        'dex-names': {
            meaning: 'The code is proved equal, but classes or members have other names, none of which the platform or the manifest uses.',
            causes: 'A renamed source class, other R8 rules, or a generator that names a class after a hash, as Glide does.',
            fix: "Compare the two builds' `mapping.txt` and `configuration.txt`, or update the generator.",
        },
        'dex-layout': {
            meaning: 'The same classes lie in other DEX files, or in another arrangement.',
            causes: 'A startup profile on one side only, or an incremental build.',
            fix: 'Commit the startup profile, or set `dexLayoutOptimization = false`. Build from a clean tree.',
        },
        'entry-renamed': {
            meaning: 'A file or a resource is on both sides, under different paths.',
            causes: 'A name that holds a hash or a date, or resource paths that one side shortened.',
            fix: 'Make the name the same in every build. If it is a hash of the content, find out why the content differs.',
        },
        'entry-only-in-reference': {
            meaning: 'The published APK has a file that your build lacks.',
            causes: 'The file was never committed, lies in a submodule, or belongs to another variant. With `store`, it can be a code-transparency file that is not valid.',
            fix: 'Commit the file, check out with `submodules: recursive`, and build the released variant.',
        },
        'entry-only-in-build': {
            meaning: 'Your build has a file that the published APK lacks.',
            causes: 'A stray file in the source tree, a later commit, or another variant.',
            fix: FRESH_CLONE,
        },
        'build-path': {
            meaning: 'A folder of the build machine is written into the app.',
            causes: "Compilers record the project's folder, or that of a toolchain or a package cache.",
            fix: 'Use `-ffile-prefix-map` for C, `--remap-path-prefix` for Rust, `-trimpath` for Go, or `compileall -s` for Python. Flutter and gomobile have no such flag: build in the same folder.',
        },
        'elf-sections': {
            meaning: "A native library's code, data, compiler or symbols differ.",
            causes: 'Other source or flags, another NDK, or an NDK that was missing, so that nothing was stripped.',
            fix: 'Set `ndkVersion`, install that NDK for both builds, and use the same operating system.',
        },
        'elf-build-id': {
            meaning: "Only a native library's build ID differs, or one side has none.",
            causes: 'The ID is a hash of the library before stripping, when it still holds paths.',
            fix: 'Link with `-Wl,--build-id=none`, or keep the NDK at the same path.',
            page: 'mending.md',
        },
        'r8-map-id': {
            meaning: "Only the ID of R8's mapping file differs, with the checksums that cover it.",
            causes: 'The mapping file differed, though the code did not.',
            fix: 'Use the same JDK, Android Gradle plugin and operating system.',
            page: 'mending.md',
        },
        'line-endings': {
            meaning: 'Lines end in CRLF on one side and in LF on the other, in a file or in a string of the code.',
            causes: 'One side was built on Windows.',
            fix: 'Release from Linux or macOS, and add `* text=auto eol=lf` to `.gitattributes`.',
            page: 'mending.md',
        },
        'item-order': {
            meaning: 'Generated code, JSON, XML or a resource array has the same items in another order. That can change what the app does.',
            causes: 'A generator lists a folder or a hash map, whose order varies. The merged manifest follows the order of the dependencies.',
            fix: 'Sort the items in the generator, or update it.',
        },
        'line-order': {
            meaning: 'A text file has the same lines in another order. That can change what the app does.',
            causes: 'The file is merged or generated in an order that varies.',
            fix: 'Sort the lines where they are generated.',
        },
        timestamp: {
            meaning: 'A date or a time of the build is written into the app.',
            causes: 'A `BuildConfig` field, a generated file, an archive among the assets, or another time zone.',
            fix: 'Leave the date out, or take it from the commit or from `SOURCE_DATE_EPOCH`. Build with `TZ=UTC`.',
        },
        'random-id': {
            meaning: 'An ID that is made anew for each build is written into the app.',
            causes: 'The Gradle plugins of Sentry, Bugsnag and Crashlytics, and `expo-updates`.',
            fix: 'Turn the ID off as the finding says, or derive it from the commit.',
        },
        'png-encoding': {
            meaning: 'A PNG has the same pixels in another encoding, or was drawn from a vector with slightly other edges.',
            causes: "PNG crunching, or the JDK's renderer.",
            fix: 'Set `isCrunchPngs = false`. For vectors, set `vectorDrawables.useSupportLibrary = true`.',
        },
        'baseline-profile': {
            meaning: 'The baseline profile marks other methods, or lists them in another order.',
            causes: 'It changes whenever the code does. By itself, it was generated anew during the build.',
            fix: 'Fix any difference in the code first. Then commit the profile, and update the Android Gradle plugin.',
        },
        content: {
            meaning: 'A file differs, and no more is known. The finding shows the lines, the first bytes or the first pixel that differ.',
            causes: 'The file was edited and not committed, or the build generates or downloads it.',
            fix: 'Compare what goes into the file. `--diff FILE` writes the whole difference.',
        },
    },
};
const PACKAGING = {
    title: 'Packaging differs',
    effect: 'By itself, this gives the verdict `equivalent`.',
    codes: {
        compression: {
            meaning: 'A file has the same content, but is compressed differently.',
            causes: 'A tool repacked the APK, `noCompress` or `useLegacyPackaging` differs, or the JDK uses zlib-ng, as on Fedora.',
            fix: 'Do not repack the APK, and use a JDK with the standard zlib, such as Temurin.',
            page: 'mending.md',
        },
        'entry-order': {
            meaning: 'The APK has the same files in another order.',
            causes: 'A build from Android Studio, an old Android Gradle plugin, or jarsigner.',
            fix: 'Build on the command line, with Android Gradle plugin 7.1 or later.',
            page: 'mending.md',
        },
        'zip-metadata': {
            meaning: "The files' dates, flags, attributes or extra fields differ.",
            causes: 'jarsigner or a ZIP tool rewrote the APK. Dates that all shift alike come from another time zone.',
            fix: 'Sign with apksigner or Gradle, do not repack the APK, and build with `TZ=UTC`.',
            page: 'mending.md',
        },
    },
};

;// CONCATENATED MODULE: ./build/compiled/report/explain/refusals.js
const REFUSED = {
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
            meaning: 'One signature says that there was another, which is gone. Android refuses such an APK.',
            causes: 'A script rewrote the APK after signing, often to add a store channel.',
            fix: 'Change nothing after signing. To mark an APK for a store, use `apkgraft channel write`.',
            page: 'signing.md',
        },
        'digest-mismatch': {
            meaning: 'The APK is not what was signed. Against a saved signature, it means that your build differs.',
            causes: 'It was aligned, edited or damaged after signing.',
            fix: 'Sign as the last step, after zipalign.',
        },
        'bad-signature': {
            meaning: 'A signature is damaged, or breaks a rule of its scheme.',
            causes: 'A faulty signing tool, or tampering.',
            fix: 'Sign again, with apksigner or Gradle.',
        },
        'ambiguous-signature': {
            meaning: 'The APK has two signatures of one scheme, and tools disagree on which counts. As a warning: nothing ties its v3.2 signature to its other keys, so Android 17 sees another signer.',
            causes: 'No ordinary signer writes either, and anyone can add them.',
            fix: 'Treat the file as tampered with, and pin your key with `signer`. If the v3.2 keys are yours, sign with a lineage.',
        },
        'missing-scheme': {
            meaning: 'Some Android versions that the app supports need a signature scheme that it lacks.',
            causes: 'v1 signing is off with a `minSdk` below 24, v2 signing is off with a `targetSdk` of 30 or more, or there is only v3.2.',
            fix: 'Sign with that scheme too, or narrow the check with `--min-sdk-version`.',
        },
        'signer-not-allowed': {
            meaning: 'The signer is none of those that you, or the F-Droid recipe, allow.',
            causes: 'The key changed, the store signed it with its own key, or someone else made the file.',
            fix: 'Allow the fingerprint that the finding gives only if you know that the key is right.',
            page: 'verdicts.md',
        },
    },
};
const PAIRING = {
    title: 'The check cannot be made',
    effect: 'This fails the run.',
    codes: {
        'reference-unavailable': {
            meaning: 'A published APK could not be found or downloaded.',
            causes: "A wrong address or tag, a sign-in page in place of the file, or an unusable recipe. A job's own token cannot read Gitea's private assets or GitLab's uploads.",
            fix: "Check the address and the tag, and run the check after the release is published. For a private one, give a user's or a project's token.",
            page: 'references.md',
        },
        'reference-digest-mismatch': {
            meaning: 'A published file has none of the digests in `reference-sha256`, or not the one that its release states.',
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
};

;// CONCATENATED MODULE: ./build/compiled/report/explain/warnings.js
const WARNINGS = {
    title: 'Warnings and notices',
    effect: 'This leaves the verdict alone. A warning fails the run only under `strict`.',
    codes: {
        'padding-rewritten': {
            meaning: "The signer changed the padding between files in a way that F-Droid's tools cannot repeat. Or two unsigned builds differ in their padding.",
            causes: 'apksigner 35 and later pad every uncompressed file anew.',
            fix: 'Sign with `apksigner sign --alignment-preserved`.',
        },
        'copier-will-fail': {
            meaning: 'apksigcopier, with which F-Droid copies your signature onto its build, would refuse the APK.',
            causes: 'The signer laid the file out in a way that apksigcopier does not know.',
            fix: 'The finding names the obstacle. Signing with apksigner avoids most.',
            page: 'migration.md',
        },
        'signing-block-payload': {
            meaning: 'The signing block holds data that is no signature. The source does not explain it, and the app can read it.',
            causes: "A channel tool or a store added it after signing. Google Play's automatic protection adds some too.",
            fix: 'Publish the APK as it was signed, or use `apkgraft block remove`. Leave in what Play added.',
            page: 'signing.md',
        },
        'signature-payload': {
            meaning: 'The signature holds bytes that no verifier needs. The finding says where, how many, and whether it takes the key to put them there.',
            causes: 'A timestamp, extra certificates, or hidden data.',
            fix: 'Sign with apksigner or Gradle, without a timestamp, and publish the APK as it was signed.',
            page: 'verdicts.md',
        },
        'dependency-metadata': {
            meaning: 'The APK holds a list of its dependencies that only Google can read. F-Droid rejects it.',
            causes: 'Gradle adds it by default when it signs.',
            fix: 'Set `android { dependenciesInfo { includeInApk = false } }`.',
        },
        'unverified-scheme': {
            meaning: "The APK holds a broken signature, or another signer's, that no Android version in the checked range reads.",
            causes: 'It is left from an earlier signing, or someone added it.',
            fix: 'Sign the unsigned APK again.',
        },
        'unchecked-v1-signature': {
            meaning: 'v1 signature files that Android does not read are broken, or name another signer. Some tools show that signer.',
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
            meaning: "A file's two ZIP headers name different compression methods. Android goes by the central one.",
            causes: 'A packer rewrote the headers, to hinder analysis.',
            fix: 'Leave that packer out.',
        },
        'debug-certificate': {
            meaning: "The APK is signed with Android's debug certificate.",
            causes: 'The release build type uses the debug `signingConfig`, as Flutter and React Native templates do.',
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
            meaning: 'The published APK came over plain http, so anyone on the way could have replaced it.',
            causes: 'The address, or a redirect from it, starts with `http:`.',
            fix: 'Use https, and pin the signer.',
        },
        'same-file': {
            meaning: 'A file was compared with itself, which proves nothing. As a notice: the build is an exact copy of the published APK.',
            causes: 'One file was named as both. A copy is right only if you built it, with the release key.',
            fix: 'Give the published APK and your own build.',
        },
        'signature-only': {
            meaning: 'The verdict rests on the signature alone, as there is no published APK to compare bytes with.',
            causes: 'A folder that `apkgraft extract` wrote stood in for the APK.',
            fix: 'None is needed. To see what differs, give the APK itself.',
            page: 'signature-folder.md',
        },
        'unused-reference': {
            meaning: 'A published file was not checked. As a notice: it is a copy of one that was, or an archive that is large or no ZIP file.',
            causes: 'The release has more variants than this job built, or an archive or a recipe could not be used.',
            fix: 'Build that variant too, or name only the files that you want checked. A line that starts with `!` leaves out a local file.',
            page: 'references.md',
        },
        'mapping-mismatch': {
            meaning: "A mapping file was not used, so the report has R8's short names and no source lines.",
            causes: 'It is from another build or variant, or it was cut or edited.',
            fix: 'Give the `mapping.txt` that was written with this very APK, or none.',
            page: 'source-lines.md',
        },
    },
};

;// CONCATENATED MODULE: ./build/compiled/report/explain/explain.js
/** Each finding code's meaning, usual causes and fix: for `apkgraft explain`, and as docs/findings.md. */





const CHAPTERS = [CONTENT, PACKAGING, REFUSED, PAIRING, WARNINGS];
/** Its type makes the compiler ask for every code. */
const EXPLANATIONS = {
    ...CONTENT.codes,
    ...PACKAGING.codes,
    ...REFUSED.codes,
    ...PAIRING.codes,
    ...WARNINGS.codes,
};
const INTRODUCTION = `# Findings

<!-- \`node scripts/make-docs.js\` writes this page from src/report/explain/. -->

Every finding has one of these codes, and \`apkgraft explain CODE\` prints its section. Errors say why a check fails; when \`require\` or \`mend\` accepts the result, they become notices. [Preflight](preflight.md) uses the same codes for what one APK shows.

A cause that could hide a change, such as \`line-endings\` or \`timestamp\`, takes out only what it proves to be of its kind, and whatever is left is reported too. Archives inside the APK are explained by the same causes. No explanation changes the verdict.`;
const codesOf = (chapter) => Object.keys(chapter.codes);
function explanationText(code, terminal) {
    const { meaning, causes, fix, page } = EXPLANATIONS[code];
    const effect = CHAPTERS.find((chapter) => code in chapter.codes)?.effect ?? '';
    const part = (title, text) => text ? (0,text_blocks/* sectionLines */.De)({ title, blocks: [{ kind: 'prose', text }] }, terminal) : [];
    return [
        ...part(`${code}: ${finding_codes/* TITLES */.e[code]}`, `${meaning} ${effect}`).slice(1),
        ...part('Usual causes', causes),
        ...part('Fix', fix),
        ...(page ? ['', `More is in docs/${page}, in apkgraft's repository.`] : []),
    ].join('\n');
}
/** Every code with its title. */
function codeList(terminal) {
    const width = Math.max(...Object.keys(finding_codes/* TITLES */.e).map(({ length }) => length)) + 2;
    const lines = CHAPTERS.flatMap((chapter) => [
        ...(0,text_blocks/* sectionLines */.De)({ title: chapter.title, blocks: [] }, terminal),
        ...codesOf(chapter).flatMap((code) => (0,text_blocks/* proseLines */.DS)(finding_codes/* TITLES */.e[code], `  ${code.padEnd(width)}`, terminal)),
    ]);
    return lines.slice(1).join('\n');
}
function findingsPage() {
    const section = (code) => {
        const { meaning, causes, fix, page } = EXPLANATIONS[code];
        const more = page ? ` See [${page}](${page}).` : '';
        return `### \`${code}\`\n\n${meaning}\n\n- **Usual causes:** ${causes}\n- **Fix:** ${fix}${more}`;
    };
    const chapters = CHAPTERS.flatMap((chapter) => [
        `## ${chapter.title}`,
        chapter.effect,
        ...codesOf(chapter).map(section),
    ]);
    return `${[INTRODUCTION, ...chapters].join('\n\n')}\n`;
}

// EXTERNAL MODULE: ./build/compiled/cli/call.js
var cli_call = __webpack_require__(5119);
;// CONCATENATED MODULE: ./build/compiled/cli/nearest.js
/** Levenshtein's distance: the fewest letters to add, drop or change. */
function distance(from, to) {
    let row = Array.from({ length: to.length + 1 }, (_, index) => index);
    for (const [index, letter] of [...from].entries()) {
        const next = [index + 1];
        for (let column = 0; column < to.length; column++) {
            const changed = (row[column] ?? 0) + (letter === to[column] ? 0 : 1);
            next.push(Math.min(changed, (row[column + 1] ?? 0) + 1, (next[column] ?? 0) + 1));
        }
        row = next;
    }
    return row.at(-1) ?? 0;
}
const LONGEST_WORD = 60;
/** The name that was most likely meant. One that holds what was typed comes first. */
function nearest(typed, names) {
    const word = typed.toLowerCase().slice(0, LONGEST_WORD);
    const holding = names.filter((name) => name.includes(word));
    return (holding.length > 0 ? holding : names).toSorted((a, b) => distance(word, a) - distance(word, b))[0];
}

// EXTERNAL MODULE: ./build/compiled/cli/terminal.js + 1 modules
var terminal = __webpack_require__(839);
;// CONCATENATED MODULE: ./build/compiled/cli/commands/explaining.js






function runExplain(call) {
    const [typed] = call.operands;
    if (typed === undefined) {
        (0,terminal/* print */.yy)(call.has('markdown') ? findingsPage().trimEnd() : codeList((0,terminal/* terminalOf */.g5)()));
        return true;
    }
    if (call.has('markdown'))
        throw (0,cli_call/* usageError */.W)('--markdown prints every code, and takes no CODE.');
    // A code may be pasted as a report shows it: error[dex-code].
    const code = (/\[(.+)\]/.exec(typed)?.[1] ?? typed).toLowerCase();
    if (!Object.hasOwn(finding_codes/* TITLES */.e, code)) {
        throw (0,cli_call/* usageError */.W)(`There is no finding code "${(0,words/* shorten */.ml)(typed, 80)}". Did you mean ${nearest(code, Object.keys(finding_codes/* TITLES */.e))}? \`apkgraft explain\` lists them all.`);
    }
    (0,terminal/* print */.yy)(explanationText(code, (0,terminal/* terminalOf */.g5)()));
    return true;
}


/***/ })

};
;