export const id = 955;
export const ids = [955];
export const modules = {

/***/ 26955:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  withSecondOpinion: () => (/* binding */ withSecondOpinion)
});

// EXTERNAL MODULE: external "node:child_process"
var external_node_child_process_ = __webpack_require__(31421);
// EXTERNAL MODULE: external "node:fs/promises"
var promises_ = __webpack_require__(51455);
// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(76760);
// EXTERNAL MODULE: ./build/compiled/android/signature/signatures.js
var signatures = __webpack_require__(98236);
// EXTERNAL MODULE: ./build/compiled/base/errors.js
var errors = __webpack_require__(12791);
// EXTERNAL MODULE: ./build/compiled/base/failures.js
var failures = __webpack_require__(12991);
// EXTERNAL MODULE: ./build/compiled/base/findings.js + 1 modules
var findings = __webpack_require__(20985);
// EXTERNAL MODULE: ./build/compiled/base/io/temporary.js
var temporary = __webpack_require__(17928);
// EXTERNAL MODULE: ./build/compiled/base/words.js
var words = __webpack_require__(50987);
// EXTERNAL MODULE: ./build/compiled/commands/check/judge.js
var judge = __webpack_require__(22365);
// EXTERNAL MODULE: ./build/compiled/commands/check/signed-output.js
var signed_output = __webpack_require__(11448);
// EXTERNAL MODULE: external "node:crypto"
var external_node_crypto_ = __webpack_require__(77598);
// EXTERNAL MODULE: external "node:fs"
var external_node_fs_ = __webpack_require__(73024);
// EXTERNAL MODULE: ./node_modules/@actions/io/lib/io.js
var io = __webpack_require__(88701);
// EXTERNAL MODULE: ./node_modules/@actions/tool-cache/lib/tool-cache.js + 2 modules
var tool_cache = __webpack_require__(59805);
// EXTERNAL MODULE: ./node_modules/fflate/esm/index.mjs
var esm = __webpack_require__(51306);
// EXTERNAL MODULE: ./build/compiled/base/io/paths.js
var paths = __webpack_require__(23559);
// EXTERNAL MODULE: ./build/compiled/inputs/net/address.js
var address = __webpack_require__(71834);
// EXTERNAL MODULE: ./build/compiled/action/log.js
var log = __webpack_require__(1279);
// EXTERNAL MODULE: ./build/compiled/action/runner-folders.js
var runner_folders = __webpack_require__(20075);
// EXTERNAL MODULE: ./build/compiled/action/settings.js + 2 modules
var action_settings = __webpack_require__(35859);
;// CONCATENATED MODULE: ./build/compiled/action/apksigner-tool.js















const TOOL = 'apksigner';
const JAR = 'apksigner.jar';
/** Some builds of apksigner keep their library, apksig, in a jar beside them. */
const JAR_PATHS = /^([^/]+\/)?lib\/apksig(ner)?\.jar$/;
const NEWEST_KNOWN = '37.0.0';
/** The Linux archives, from F-Droid's transparency log. The jar inside runs on every system. */
const ARCHIVE_DIGESTS = {
    '34.0.0': 'e858c4b60069d0431051b225d384413b1643e1289b00a4825aed347f25bd510f',
    '35.0.0': 'bd3a4966912eb8b30ed0d00b0cda6b6543b949d5ffe00bea54c04c81e1561d88',
    '35.0.1': '5993499f3229a021b89f87088c57242aeefaa62316bf3d69da7de40bfd5350f1',
    '36.0.0': '5d9ac77fb6ff43d9da518a337b4fcf8f9097113df531d99ccefe80ef7ce8250b',
    '36.1.0': 'a7b5889e4a79fcf3b0976bef40d401f4240fb1eed891d9d91169da1111e11d78',
    [NEWEST_KNOWN]: '01af179347cbcd9c208b7f8171f7b21f6dd1d2f85bcd15e88caa51d5d7b86060',
};
function newestFirst(versions) {
    return versions
        .filter((version) => action_settings/* BUILD_TOOLS_VERSION */.i.test(version))
        .sort((a, b) => b.localeCompare(a, 'en', { numeric: true }));
}
function inSdk(wanted) {
    const root = (0,external_node_path_.join)(process.env.ANDROID_HOME || process.env.ANDROID_SDK_ROOT || '\0', 'build-tools');
    const versions = newestFirst((0,paths/* isFolder */.lQ)(root) ? (0,external_node_fs_.readdirSync)(root) : []).filter((version) => wanted === 'auto' || version === wanted);
    return versions
        .flatMap((version) => [(0,external_node_path_.join)(root, version, 'lib', JAR), (0,external_node_path_.join)(root, version, TOOL)])
        .find((path) => (0,external_node_fs_.existsSync)(path));
}
function inToolCache(wanted) {
    const [version] = wanted === 'auto' ? newestFirst(tool_cache/* findAllVersions */.iq(TOOL)) : [wanted];
    const folder = version && tool_cache/* find */.I6(TOOL, version);
    return folder ? (0,external_node_path_.join)(folder, JAR) : undefined;
}
function archiveName(version) {
    return `build-tools_r${version.replace(/(\.0)+$/, '')}${parseInt(version) < 35 ? '-' : '_'}linux.zip`;
}
function downloadError(message) {
    return new errors/* ApkgraftError */.j('download-failed', message);
}
/** fflate cuts an entry off silently at the size that the archive states, so each jar must open as well. */
function jarsIn(archive, name) {
    let jars;
    try {
        jars = Object.entries((0,esm/* unzipSync */.AO)(archive, { filter: (file) => JAR_PATHS.test(file.name) }));
        for (const [, jar] of jars)
            (0,esm/* unzipSync */.AO)(jar, { filter: () => false });
    }
    catch (error) {
        throw downloadError(`${name}, or a jar in it, is damaged: ${(0,failures/* messageOf */.bD)(error)}.`);
    }
    if (!jars.some(([path]) => (0,external_node_path_.basename)(path) === JAR))
        throw downloadError(`${name} holds no lib/${JAR}.`);
    return jars.map(([path, jar]) => [(0,external_node_path_.basename)(path), jar]);
}
async function downloadArchive(url, name, sha256) {
    (0,log/* log */.Rm)(`Downloading ${name}`);
    const path = await tool_cache/* downloadTool */.bq(url).catch((error) => {
        throw downloadError(`Cannot download ${name}: ${(0,failures/* messageOf */.bD)(error)}.`);
    });
    const archive = (0,external_node_fs_.readFileSync)(path);
    (0,external_node_fs_.rmSync)(path);
    const actual = (0,external_node_crypto_.createHash)('sha256').update(archive).digest('hex');
    if (actual === sha256)
        return archive;
    throw downloadError(`${name} has the SHA-256 checksum ${actual}, and ${sha256} was expected. It was not used.`);
}
/** Gives the path of the jar in the runner's tool cache. */
async function download(version, { baseUrl, sha256 = ARCHIVE_DIGESTS[version] }) {
    if (!sha256) {
        throw downloadError(`Build-tools ${version} is not installed, and its digest is not known. Set \`apksigner-sha256\`, or use one of ${(0,words/* listOf */.c3)(Object.keys(ARCHIVE_DIGESTS), 10)}.`);
    }
    const url = `${baseUrl}/${archiveName(version)}`;
    const name = (0,address/* publicText */.jk)(url);
    const jars = jarsIn(await downloadArchive(url, name, sha256), name);
    return (0,temporary/* withTemporaryFolder */.E)(async (folder) => {
        for (const [fileName, content] of jars)
            (0,external_node_fs_.writeFileSync)((0,external_node_path_.join)(folder, fileName), content);
        return (0,external_node_path_.join)(await tool_cache/* cacheDir */.e8(folder, TOOL, version), JAR);
    }, (0,runner_folders/* runnerTemp */.X5)());
}
async function locate(settings) {
    const { wanted } = settings;
    if (wanted !== 'auto' && !action_settings/* BUILD_TOOLS_VERSION */.i.test(wanted))
        return (0,external_node_path_.resolve)(wanted);
    const onPath = async () => (wanted === 'auto' && (await (0,io/* which */.K7)(TOOL))) || undefined;
    return (inSdk(wanted) ??
        (await onPath()) ??
        inToolCache(wanted) ??
        download(wanted === 'auto' ? NEWEST_KNOWN : wanted, settings));
}
function missingJava() {
    return new errors/* ApkgraftError */.j('invalid-option', 'apksigner needs Java, and there is none in JAVA_HOME or on PATH. Add actions/setup-java before this step, or set `apksigner: none`.');
}
async function apksignerCommand(settings) {
    const path = await locate(settings);
    // A batch file would need a shell, and only starts the jar beside it.
    const tool = /\.bat$/i.test(path) ? (0,external_node_path_.join)((0,external_node_path_.dirname)(path), 'lib', JAR) : path;
    if (!tool.endsWith('.jar'))
        return [tool];
    const { JAVA_HOME } = process.env;
    const java = (JAVA_HOME && (await (0,io/* which */.K7)((0,external_node_path_.join)(JAVA_HOME, 'bin', 'java')))) || (await (0,io/* which */.K7)('java'));
    if (!java)
        throw missingJava();
    return [java, '-jar', tool];
}

;// CONCATENATED MODULE: ./build/compiled/action/second-opinion.js














const LONGEST_RUN_MS = 10 * 60_000;
const COMMAND_NOT_FOUND = 127;
/** How Java says that apksigner did not run, or could not open its file. */
const NEVER_RAN = /Could not (create the Java Virtual Machine|find or load main class|reserve enough space)|Error occurred during initialization|Unable to access jarfile|Invalid or corrupt jarfile|Unable to locate a Java Runtime|(UnsupportedClassVersion|NoClassDefFound|OutOfMemory)Error|(FileNotFound|NoSuchFile|InvalidPath)Exception/;
/** Gives a finding if apksigner refuses the APK. Only its exit status counts: its words change between versions. */
function objection([program, ...lead], apk, range) {
    const flags = Object.entries({
        '--min-sdk-version': range.minSdkVersion,
        '--max-sdk-version': range.maxSdkVersion,
    });
    const args = [
        ...lead,
        'verify',
        ...flags.flatMap(([flag, level]) => (level === undefined ? [] : [flag, String(level)])),
        apk,
    ];
    const run = (0,external_node_child_process_.spawnSync)(program, args, {
        encoding: 'utf8',
        timeout: LONGEST_RUN_MS,
        maxBuffer: Infinity,
    });
    if (run.error)
        throw new errors/* ApkgraftError */.j('invalid-option', `apksigner (${program}) cannot be run: ${run.error.message}.`);
    if (run.status === 0)
        return undefined;
    if (run.status === COMMAND_NOT_FOUND && /java/i.test(run.stderr))
        throw missingJava();
    const output = (0,words/* shorten */.ml)(`${run.stderr} ${run.stdout}`.replace(/\s+/g, ' ').trim(), 600);
    if (run.signal ?? NEVER_RAN.test(output))
        throw new errors/* ApkgraftError */.j('invalid-option', `apksigner (${program}) did not get to judge the APK: ${output || run.signal}`);
    return (0,findings/* error */.z3)('second-opinion', `apksigner disagrees: apkgraft verified your build with the published signature on it, and apksigner refuses it (exit status ${run.status}). ${output}`.trim(), {
        fix: 'Try the newest build-tools, as older ones lack newer schemes. If that refuses it too, trust apksigner, and report this as a bug in apkgraft.',
    });
}
/** Without a UTF-8 locale, Java cannot open a name that is not ASCII. */
async function withPlainName(path, use) {
    if (/^[ -~]*$/.test(path))
        return use(path);
    return (0,temporary/* withTemporaryFolder */.E)(async (folder) => {
        await (0,promises_.copyFile)(path, (0,external_node_path_.join)(folder, 'signed.apk'));
        return use((0,external_node_path_.join)(folder, 'signed.apk'));
    }, (0,runner_folders/* runnerTemp */.X5)());
}
/** The base APK of the set that a result belongs to, which may be the result itself. */
function baseOf({ app }, results) {
    return results.find((other) => other.app && !other.app.split && other.app.package === app?.package);
}
/** By itself, apksigner would hold a config split to API level 1. */
function rangeFor(result, results, range) {
    if (range.minSdkVersion !== undefined || !result.app?.split)
        return range;
    const oldest = (0,signatures/* oldestForSplit */.jW)(baseOf(result, results)?.app?.minSdkVersion);
    return { ...range, minSdkVersion: Math.max(result.app.minSdkVersion, oldest) };
}
/** If apksigner does not confirm a signed APK, its result fails, and it is removed with the rest of its set. */
async function withSecondOpinion(results, settings, range) {
    let located;
    const ask = async (result, apk) => {
        try {
            const command = await (located ??= apksignerCommand(settings));
            const own = rangeFor(result, results, range);
            const finding = await withPlainName(apk, (path) => objection(command, path, own));
            if (!finding)
                (0,log/* log */.Rm)(`apksigner (${command.at(-1)}) agrees: ${apk} verifies.`);
            return finding;
        }
        catch (failure) {
            return (0,findings/* error */.z3)('second-opinion', `There is no second opinion. ${(0,failures/* messageOf */.bD)(failure)}`);
        }
    };
    const objections = new Map();
    for (const result of results) {
        const apk = result.graft?.path;
        const finding = apk && (await ask(result, apk));
        if (finding)
            objections.set(result, finding);
        if (!apk)
            (0,log/* log */.Rm)(`apksigner was not run for ${result.build.path}: there is no signed APK to give it.`);
    }
    const packagesWithSplits = new Set(results.flatMap(({ app }) => (app?.split ? app.package : [])));
    const refusedPackages = new Set(Array.from(objections.keys(), ({ app }) => app?.package));
    return results.map((result) => {
        const finding = objections.get(result);
        const name = result.app?.package ?? '';
        const isInRefusedSet = packagesWithSplits.has(name) && refusedPackages.has(name);
        if (finding ?? isInRefusedSet)
            (0,signed_output/* removeSigned */.xy)(result);
        return finding ? { ...(0,judge/* overruled */.Pw)(result, [finding]), graft: undefined } : result;
    });
}


/***/ })

};
