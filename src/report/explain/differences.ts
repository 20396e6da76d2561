/** The codes that say how your build differs from the published APK. */
import type { Chapter } from './explanation.js';

const FRESH_CLONE =
  'Build from a fresh clone of the tag: `./gradlew clean assembleRelease --no-build-cache`.';

export const CONTENT = {
  title: 'Content differs',
  effect: 'In a check, this gives the verdict `different`.',
  codes: {
    'store-rewritten': {
      meaning: 'The published APK comes from Google Play, which edits what it serves.',
      causes:
        'Play adds meta-data to the manifest and rewrites resource tables. Its automatic protection rewrites the code too, and then no build can match.',
      fix: "Pass `--store play` (in the action, `store: play`). Each of Play's edits is then checked, and listed as a notice.",
      page: 'google-play.md',
    },
    'version-mismatch': {
      meaning: 'The package name, version, split, ABIs or debuggable flag differ.',
      causes:
        'Another tag, flavour or build type was built. A version that comes from git changes in a shallow clone.',
      fix: 'Build the published version and variant. Check out with `fetch-depth: 0`, and give `git rev-parse --short` a length.',
    },
    'vcs-info': {
      meaning: 'The two APKs record different commits, or only one records a commit.',
      causes:
        'The release was built before its last commit was made, or in a git worktree, or from a copy without `.git`. Go records its own commit, and even an untracked file.',
      fix: 'Check out the commit that the published APK names, in an ordinary clone. Next time, commit and tag before you build. For Go, `-buildvcs=false` records nothing.',
    },
    'build-setting': {
      meaning: 'The two were built with different settings, which changes much else.',
      causes:
        "Another `minSdk`, `targetSdk` or `compileSdk`; R8 on one side only, in another version or with other keep rules; other Go or linker flags; or Android Studio's Run button, which marks an APK `testOnly`.",
      fix: "Use the published APK's value, which the finding gives, and release from the command line.",
    },
    'tool-version': {
      meaning: 'A build tool or a dependency has another version, or is on one side only.',
      causes:
        'A version range such as `1.+`, an edit that was not committed, or a compiler that the project does not pin.',
      fix: 'Pin the version that the finding names: in the version catalog, a lock file, `rust-toolchain.toml` or `GOTOOLCHAIN`. Then check again, as a new compiler can hide a change of the source.',
    },
    'jdk-version': {
      meaning: 'One side has annotations that only some JDKs write.',
      causes: "The release was built with Android Studio's own JDK, and the rebuild with another.",
      fix: 'Use one JDK: `java { toolchain { languageVersion = JavaLanguageVersion.of(17) } }`, and the same in CI.',
    },
    'unexplained-bytes': {
      meaning:
        'The APK holds bytes that belong to none of its files, or in a DEX file to no class, or that pose as padding. As a warning: more padding than alignment needs, or data in the ZIP headers of an equal file.',
      causes: 'An incremental build left old data behind, or a tool added some.',
      fix: 'Build from a clean tree. If the bytes stay, find the step that adds them.',
    },
    'dex-code': {
      meaning:
        'The compiled Java or Kotlin code differs. Classes that R8 only renamed are counted, and not listed.',
      causes:
        'Uncommitted changes, another commit, another version of a library, or a stale build cache. Rarely, R8 itself varies.',
      fix: `${FRESH_CLONE} If two clean builds differ, use Android Gradle plugin 8.8 or later and the same number of CPU cores.`,
      page: 'source-lines.md',
    },
    'js-bundle': {
      meaning: "React Native's Hermes bundle has other strings, code or another bytecode version.",
      causes:
        "Other JavaScript, if only in a comment; other versions in `node_modules`; or Metro's cache.",
      fix: "Install from the lock file, as `npm ci` does, and clear Metro's cache.",
    },
    'binary-xml': {
      meaning: 'Elements or attributes of the manifest or of an XML resource differ.',
      causes:
        'Another commit or variant, a manifest placeholder, or a dependency that adds to the manifest.',
      fix: 'Build the released commit and variant, with the same dependencies and Gradle properties.',
    },
    resources: {
      meaning:
        'Strings or other values in `resources.arsc` differ. One added resource also shifts the IDs in code and XML.',
      causes:
        'Another commit, a dependency that brings resources, or a value that the build generates.',
      fix: 'Build the released commit. Give a generated value a fixed one, with `resValue`.',
    },
    'dex-names': {
      meaning:
        'The code is proved equal, but classes or members have other names, none of which the platform or the manifest uses.',
      causes:
        'A renamed source class, other R8 rules, or a generator that names a class after a hash, as Glide does.',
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
      causes:
        'The file was never committed, lies in a submodule, or belongs to another variant. With `store`, it can be a code-transparency file that is not valid.',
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
      causes:
        'Other source or flags, another NDK, or an NDK that was missing, so that nothing was stripped.',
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
      meaning:
        'Lines end in CRLF on one side and in LF on the other, in a file or in a string of the code.',
      causes: 'One side was built on Windows.',
      fix: 'Release from Linux or macOS, and add `* text=auto eol=lf` to `.gitattributes`.',
      page: 'mending.md',
    },
    'item-order': {
      meaning:
        'Generated code, JSON, XML or a resource array has the same items in another order. That can change what the app does.',
      causes:
        'A generator lists a folder or a hash map, whose order varies. The merged manifest follows the order of the dependencies.',
      fix: 'Sort the items in the generator, or update it.',
    },
    'line-order': {
      meaning:
        'A text file has the same lines in another order. That can change what the app does.',
      causes: 'The file is merged or generated in an order that varies.',
      fix: 'Sort the lines where they are generated.',
    },
    timestamp: {
      meaning: 'A date or a time of the build is written into the app.',
      causes:
        'A `BuildConfig` field, a generated file, an archive among the assets, or another time zone.',
      fix: 'Leave the date out, or take it from the commit or from `SOURCE_DATE_EPOCH`. Build with `TZ=UTC`.',
    },
    'random-id': {
      meaning: 'An ID that is made anew for each build is written into the app.',
      causes: 'The Gradle plugins of Sentry, Bugsnag and Crashlytics, and `expo-updates`.',
      fix: 'Turn the ID off as the finding says, or derive it from the commit.',
    },
    'png-encoding': {
      meaning:
        'A PNG has the same pixels in another encoding, or was drawn from a vector with slightly other edges.',
      causes: "PNG crunching, or the JDK's renderer.",
      fix: 'Set `isCrunchPngs = false`. For vectors, set `vectorDrawables.useSupportLibrary = true`.',
    },
    'baseline-profile': {
      meaning: 'The baseline profile marks other methods, or lists them in another order.',
      causes:
        'It changes whenever the code does. By itself, it was generated anew during the build.',
      fix: 'Fix any difference in the code first. Then commit the profile, and update the Android Gradle plugin.',
    },
    content: {
      meaning:
        'A file differs, and no more is known. The finding shows the lines, the first bytes or the first pixel that differ.',
      causes: 'The file was edited and not committed, or the build generates or downloads it.',
      fix: 'Compare what goes into the file. `--diff FILE` writes the whole difference.',
    },
  },
} satisfies Chapter;

export const PACKAGING = {
  title: 'Packaging differs',
  effect: 'By itself, this gives the verdict `equivalent`.',
  codes: {
    compression: {
      meaning: 'A file has the same content, but is compressed differently.',
      causes:
        'A tool repacked the APK, `noCompress` or `useLegacyPackaging` differs, or the JDK uses zlib-ng, as on Fedora.',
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
      causes:
        'jarsigner or a ZIP tool rewrote the APK. Dates that all shift alike come from another time zone.',
      fix: 'Sign with apksigner or Gradle, do not repack the APK, and build with `TZ=UTC`.',
      page: 'mending.md',
    },
  },
} satisfies Chapter;
