export const id = 761;
export const ids = [761];
export const modules = {

/***/ 75761:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

// ESM COMPAT FLAG
__webpack_require__.r(__webpack_exports__);

// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  notReproduced: () => (/* binding */ notReproduced)
});

// EXTERNAL MODULE: ./build/compiled/diagnose/causes/unexplained-bytes.js
var unexplained_bytes = __webpack_require__(44265);
// EXTERNAL MODULE: ./build/compiled/base/bytes.js
var bytes = __webpack_require__(65353);
// EXTERNAL MODULE: ./build/compiled/base/sides.js
var sides = __webpack_require__(28434);
// EXTERNAL MODULE: ./build/compiled/graft/recipe.js
var graft_recipe = __webpack_require__(77245);
// EXTERNAL MODULE: ./build/compiled/zip/records.js
var records = __webpack_require__(94836);
// EXTERNAL MODULE: ./build/compiled/diagnose/cause-list.js + 51 modules
var cause_list = __webpack_require__(52934);
// EXTERNAL MODULE: ./build/compiled/diagnose/causes/zip-metadata.js
var zip_metadata = __webpack_require__(6917);
// EXTERNAL MODULE: ./build/compiled/base/limits.js
var limits = __webpack_require__(90316);
// EXTERNAL MODULE: ./build/compiled/zip/content.js + 1 modules
var zip_content = __webpack_require__(60359);
// EXTERNAL MODULE: ./build/compiled/diagnose/lockstep.js
var lockstep = __webpack_require__(90154);
;// CONCATENATED MODULE: ./build/compiled/diagnose/comparison.js




const MOST_FINDINGS_WITH_DIFFS = 200;
function sharedBy(causes, control) {
    return {
        causes,
        control,
        diffsLeft: MOST_FINDINGS_WITH_DIFFS,
        nestedBytesLeft: limits/* LIMITS */.b1.explainedEntry.max,
    };
}
/** Two archives that differ: the APKs, or a ZIP file inside each. */
class Comparison {
    /** @param apks missing for archives inside the APKs */
    constructor(archives, entries, shared, apks) {
        this.archives = archives;
        this.entries = entries;
        this.shared = shared;
        this.apks = apks;
        /** What has been found so far. */
        this.findings = [];
        this.settled = new Set();
        this.known = new Map();
        this.contents = new Map();
    }
    /** Whether any entry's content differs, or is on one side only. */
    get entriesDiffer() {
        const { changed, only } = this.entries;
        return changed.length + only.reference.length + only.build.length > 0;
    }
    /** Lets causes share what is costly to work out. */
    once(compute) {
        if (!this.known.has(compute))
            this.known.set(compute, compute(this));
        return this.known.get(compute);
    }
    /** For the few entries that several causes read. It stays in memory. */
    contentOf(side, entry) {
        let content = this.contents.get(entry);
        if (!content)
            this.contents.set(entry, (content = (0,zip_content/* readContent */.c_)(this.archives[side].source, entry, 'explainedEntry').content));
        return content;
    }
    contentsOf(pair) {
        return (0,sides/* both */.WP)(pair, (entry, side) => this.contentOf(side, entry));
    }
    settle(name) {
        this.settled.add(name);
    }
    isSettled({ name }) {
        return this.settled.has(name);
    }
    /** The first finding that is no symptom, of one of these causes. */
    found(...codes) {
        return this.findings.find(({ code, symptomOf }) => codes.includes(code) && symptomOf === undefined);
    }
    /** A finding's diff, while a report still has room for one. */
    diff(compute) {
        const diff = this.shared.diffsLeft-- > 0 ? compute() : [];
        return diff.length > 0 ? { diff } : {};
    }
    /**
     * Names the causes without which the texts would be equal, or gives `undefined` if something
     * else differs too.
     *
     * @param derived stretches that only follow from the others, such as a checksum
     */
    prove(entry, texts, ...derived) {
        const bytes = (0,sides/* both */.WP)(texts, (text) => typeof text === 'string' ? Buffer.from(text) : text);
        const causes = this.shared.causes.flatMap(({ inText }) => inText ?? []);
        const found = (0,lockstep/* accountFor */.NR)(bytes, [...derived, ...causes]);
        const findings = causes.flatMap((cause) => found?.has(cause) ? cause.finding(entry, found.get(cause) ?? [], bytes) : []);
        return findings.length > 0 ? findings : undefined;
    }
}

// EXTERNAL MODULE: external "node:crypto"
var external_node_crypto_ = __webpack_require__(77598);
// EXTERNAL MODULE: external "node:zlib"
var external_node_zlib_ = __webpack_require__(38522);
// EXTERNAL MODULE: ./build/compiled/base/failures.js
var failures = __webpack_require__(12991);
// EXTERNAL MODULE: ./build/compiled/graft/stray-bytes.js
var stray_bytes = __webpack_require__(18688);
// EXTERNAL MODULE: ./build/compiled/io/scan.js
var scan = __webpack_require__(54334);
;// CONCATENATED MODULE: ./build/compiled/diagnose/entry-pairs.js






const BYTES_BETWEEN_YIELDS = 4 * 1024 * 1024;
function haveSameRawBytes(archives, pair) {
    const { reference, build } = pair;
    if (reference.method !== build.method ||
        reference.crc !== build.crc ||
        reference.size !== build.size ||
        reference.compressedSize !== build.compressedSize)
        return false;
    const buildChunks = (0,zip_content/* rawChunks */.Fv)(archives.build.source, pair.build);
    for (const chunk of (0,zip_content/* rawChunks */.Fv)(archives.reference.source, pair.reference)) {
        if (!chunk.equals(buildChunks.next().value))
            return false;
    }
    return buildChunks.next().done === true;
}
/** A CRC can be forged, so contents are compared by SHA-256. */
async function fingerprint({ source }, entry, strays, signal) {
    const hash = (0,external_node_crypto_.createHash)('sha256');
    let crc = 0;
    const take = (chunk) => {
        hash.update(chunk);
        if (chunk.length > 0)
            crc = (0,external_node_zlib_.crc32)(chunk, crc);
    };
    strays.push(...(0,stray_bytes/* afterDeflateStream */._0)(source, entry, await (0,zip_content/* streamContent */.M4)(source, entry, take, signal)));
    if (crc !== entry.crc)
        throw (0,zip_content/* damagedEntry */.Qz)(source, entry, 'its content does not match its CRC');
    return hash.digest('hex');
}
/** @param lists the entries to compare, in the order of their files */
async function pairEntries(archives, lists, { signal, onProgress }) {
    const unpaired = new Map(lists.build.map((entry) => [entry.key, entry]));
    const pairs = {
        only: { reference: [], build: [] },
        same: [],
        recompressed: [],
        changed: [],
        strays: { reference: [], build: [] },
    };
    const { name: path, size: total } = archives.reference.source;
    let reported = 0;
    for (const reference of lists.reference) {
        if (reference.offset - reported > BYTES_BETWEEN_YIELDS) {
            onProgress?.({ phase: 'compare', path, done: (reported = reference.offset), total });
            await (0,scan/* yieldToEventLoop */.h5)();
        }
        (0,failures/* throwIfAborted */.Te)(signal);
        const build = unpaired.get(reference.key);
        unpaired.delete(reference.key);
        if (!build) {
            pairs.only.reference.push(reference);
            continue;
        }
        const pair = { reference, build };
        if (haveSameRawBytes(archives, pair)) {
            pairs.same.push(pair);
            continue;
        }
        const ofReference = await fingerprint(archives.reference, reference, pairs.strays.reference, signal);
        const isSame = ofReference === (await fingerprint(archives.build, build, pairs.strays.build, signal));
        for (const list of isSame ? [pairs.same, pairs.recompressed] : [pairs.changed])
            list.push(pair);
    }
    onProgress?.({ phase: 'compare', path, done: total, total });
    pairs.only.build = [...unpaired.values()];
    return pairs;
}

// EXTERNAL MODULE: ./build/compiled/base/words.js
var words = __webpack_require__(50987);
// EXTERNAL MODULE: ./build/compiled/formats/gzip.js
var gzip = __webpack_require__(29885);
// EXTERNAL MODULE: ./build/compiled/io/source.js
var source = __webpack_require__(78642);
// EXTERNAL MODULE: ./build/compiled/zip/archive.js
var archive = __webpack_require__(81852);
// EXTERNAL MODULE: ./build/compiled/diagnose/causes/content.js
var content = __webpack_require__(98745);
// EXTERNAL MODULE: ./build/compiled/diagnose/resource-names.js
var resource_names = __webpack_require__(97670);
;// CONCATENATED MODULE: ./build/compiled/diagnose/explain.js
/** Asks every cause about two archives: the APKs, and in the same way the archives inside them. */













const DEEPEST_NESTING = 3;
const { max: LARGEST_EXPLAINED } = limits/* LIMITS */.b1.explainedEntry;
/** What a reader cannot read is left to the next cause, and in the end to `content`. */
function firstAnswer({ shared }, ask) {
    for (const cause of shared.causes) {
        const answer = (0,failures/* attempt */.CD)(() => ask(cause));
        if (answer && !(answer instanceof failures/* Malformed */.sG))
            return answer;
    }
    return undefined;
}
/** One finding for each cause, as if it were the archive's own. */
function asOuter(entry, inner) {
    const causes = inner.filter(({ symptomOf }) => symptomOf === undefined);
    return [...new Set(causes.map(({ code }) => code))].map((code) => {
        const [first, ...others] = causes.filter((finding) => finding.code === code);
        const place = first.entry === undefined || first.entry === entry ? '' : `, in ${first.entry}`;
        const names = others.flatMap((finding) => finding.entry ?? []);
        const rest = names.length > 0 ? ` Likewise ${(0,words/* listOf */.c3)(names, 3)}.` : '';
        return { ...first, entry, message: `Inside the archive${place}: ${first.message}${rest}` };
    });
}
async function insideZip(entry, shared, depth) {
    const archives = (0,sides/* both */.WP)(entry, (bytes) => (0,archive/* readArchive */.b)((0,source/* bufferSource */.kq)(entry.name, bytes)));
    const lists = (0,sides/* both */.WP)(archives, ({ inFileOrder }) => inFileOrder);
    const size = Math.max(...sides/* SIDES */.BV.map((side) => lists[side].reduce((sum, item) => sum + item.size, 0)));
    if (size > shared.nestedBytesLeft)
        return [];
    shared.nestedBytesLeft -= size;
    const pairs = await pairEntries(archives, lists, { signal: shared.control.signal });
    return explain(new Comparison(archives, pairs, shared), depth);
}
async function insideGzip(entry, comparison, depth) {
    const files = (0,sides/* both */.WP)(entry, (bytes) => (0,gzip/* readGzip */.H)(bytes, comparison.shared.nestedBytesLeft));
    const contents = (0,sides/* both */.WP)(files, ({ content }) => content);
    comparison.shared.nestedBytesLeft -= Math.max(contents.reference.length, contents.build.length);
    return [
        ...comparison.shared.causes.flatMap((cause) => cause.inGzip?.(entry.name, files) ?? []),
        ...((0,sides/* areEqual */.t7)(contents)
            ? []
            : await explainContent({ name: entry.name, ...contents }, comparison, depth)),
    ];
}
async function explainContent(entry, comparison, depth) {
    let inner = [];
    try {
        if (depth < DEEPEST_NESTING && (0,sides/* onBoth */.XQ)(entry, gzip/* isGzip */.b))
            inner = await insideGzip(entry, comparison, depth + 1);
        else if (depth < DEEPEST_NESTING &&
            (0,sides/* onBoth */.XQ)(entry, (bytes) => bytes.toString('latin1', 0, 2) === 'PK'))
            inner = await insideZip(entry, comparison.shared, depth + 1);
    }
    catch (thrown) {
        if (!(thrown instanceof failures/* Malformed */.sG) && !(0,failures/* isUnsoundInput */.f)(thrown))
            throw thrown;
    }
    const outer = asOuter(entry.name, inner);
    return outer.length > 0
        ? outer
        : (firstAnswer(comparison, (cause) => cause.inEntry?.(entry, comparison)) ?? []);
}
async function explainChanged(pair, comparison, depth) {
    const { archives, shared: { control: { signal }, }, } = comparison;
    const { name } = pair.reference;
    if (!(0,sides/* onBoth */.XQ)(pair, ({ size }) => size <= LARGEST_EXPLAINED))
        return [(0,content/* tooLargeToOpen */.NK)(pair)];
    return (0,zip_content/* withContent */.Qi)(archives.reference.source, pair.reference, (reference) => (0,zip_content/* withContent */.Qi)(archives.build.source, pair.build, (build) => explainContent({ name, reference, build }, comparison, depth), signal), signal);
}
/** Root causes first, in the order of the list; then what only follows from them. */
function byImportance(findings, { causes }) {
    const ranks = new Map(causes.map(({ code, title }, rank) => [code, { title, rank }]));
    const rank = ({ code, symptomOf }) => (ranks.get(code)?.rank ?? 0) + (symptomOf ? causes.length : 0);
    return findings
        .map((finding) => ({ ...finding, title: finding.title ?? ranks.get(finding.code)?.title }))
        .sort((a, b) => rank(a) - rank(b));
}
async function explain(comparison, depth = 0) {
    const { findings, entries, shared } = comparison;
    const add = (more) => more.forEach((finding) => findings.push(finding));
    for (const cause of shared.causes) {
        try {
            add((await cause.inPair?.(comparison)) ?? []);
        }
        catch (thrown) {
            if (!(thrown instanceof failures/* Malformed */.sG))
                throw thrown;
        }
    }
    for (const [index, pair] of entries.changed.entries()) {
        if (index % 16 === 0)
            await (0,scan/* yieldToEventLoop */.h5)();
        (0,failures/* throwIfAborted */.Te)(shared.control.signal);
        if (!comparison.isSettled(pair.reference))
            add(await explainChanged(pair, comparison, depth));
    }
    for (const side of sides/* SIDES */.BV) {
        for (const entry of entries.only[side].filter((item) => !comparison.isSettled(item)))
            add([
                firstAnswer(comparison, (cause) => cause.inLoneEntry?.(side, entry, comparison)) ?? [],
            ].flat());
    }
    return byImportance((0,resource_names/* withResourceNames */.B9)(findings, comparison), shared);
}

;// CONCATENATED MODULE: ./build/compiled/diagnose/diagnose.js









/** A signer keeps the build's ZIP comment, so only one that the two sides do not share is stray. */
function strayComments(apks) {
    const comments = (0,sides/* both */.WP)(apks, ({ end }) => (0,bytes/* withoutTrailingZeros */.Im)(end.comment));
    return (0,sides/* both */.WP)(comments, (sample, side) => (0,sides/* areEqual */.t7)(comments) || sample.length === 0
        ? []
        : [
            {
                place: 'as its ZIP comment',
                offset: apks[side].end.offset + records/* END */.Kp.size,
                length: sample.length,
                sample,
            },
        ]);
}
/** The entries that are compared: all but the signature's, and those that signers drop. */
function comparedEntries({ reference, build, recipe, }) {
    const signatureKeys = new Set(recipe.signatureEntries.map(({ key }) => key));
    return {
        reference: reference.inFileOrder.filter(({ key }) => !signatureKeys.has(key)),
        build: build.inFileOrder.filter((0,graft_recipe/* takenFromBuild */.wR)(build, recipe)),
    };
}
async function compareEntries(mismatch, control) {
    const apks = (0,sides/* both */.WP)(mismatch, (apk) => apk);
    const entries = await pairEntries(apks, comparedEntries(mismatch), control);
    const comments = strayComments(apks);
    entries.strays = (0,sides/* both */.WP)(entries.strays, (own, side) => [
        ...mismatch.strays[side],
        ...own,
        ...comments[side],
    ]);
    return new Comparison(apks, entries, sharedBy(cause_list/* CAUSES */.h, control), apks);
}
/**
 * Says why a graft is not the reference. The verdict rests on the comparison of the entries alone,
 * and is settled first: no explanation can turn a difference into none.
 */
async function diagnose(comparison) {
    const hasStrays = sides/* SIDES */.BV.some((side) => comparison.entries.strays[side].length > 0);
    const verdict = comparison.entriesDiffer || hasStrays ? 'different' : 'equivalent';
    const findings = await explain(comparison);
    return { verdict, findings: findings.length > 0 ? findings : [(0,zip_metadata/* otherZipStructure */.n)(comparison)] };
}

// EXTERNAL MODULE: ./build/compiled/diagnose/survey.js
var survey = __webpack_require__(54709);
// EXTERNAL MODULE: ./build/compiled/graft/idle-padding.js
var idle_padding = __webpack_require__(75805);
// EXTERNAL MODULE: ./build/compiled/signature/misleading.js
var misleading = __webpack_require__(49008);
// EXTERNAL MODULE: ./build/compiled/check/judge.js
var judge = __webpack_require__(63818);
// EXTERNAL MODULE: ./build/compiled/check/plan-verification.js
var plan_verification = __webpack_require__(59312);
;// CONCATENATED MODULE: ./build/compiled/check/not-reproduced.js







/** A v1-only signature holds on a build that is merely equivalent. */
async function v1Graft({ build, recipe, verification, signatures }, settings) {
    if (!verification.verified || signatures.schemes.length > 0)
        return {};
    const signed = (0,plan_verification/* planV1Graft */.v)(build, recipe);
    const own = await (0,plan_verification/* verifyPlan */.Z)(signed, build.source.name, settings);
    return own.verification.verified ? { graft: (0,judge/* describeGraft */.Gd)(signed, own.sha256), signed } : {};
}
/** For a graft that is not the reference. A passing check loads none of this. */
async function notReproduced(grafted, strays, settings) {
    const { reference, build, recipe } = grafted;
    const comparison = await compareEntries({ reference, build, recipe, strays }, settings);
    const { verdict, findings } = await diagnose(comparison);
    const builtWith = {
        reference: await (0,survey/* builtWithOf */.A)(reference, settings),
        build: await (0,survey/* builtWithOf */.A)(build, settings),
    };
    if (verdict === 'different')
        return { verdict, findings, builtWith };
    const carried = [
        ...(0,unexplained_bytes/* packagingPayloads */.R)(comparison),
        ...(0,idle_padding/* idlePadding */.Y)(grafted),
        ...(0,misleading/* otherLocalMethods */.Ie)(build),
    ];
    return {
        verdict,
        findings: [...findings, ...carried],
        builtWith,
        ...(await v1Graft(grafted, settings)),
    };
}


/***/ }),

/***/ 59312:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Z: () => (/* binding */ verifyPlan),
/* harmony export */   v: () => (/* binding */ planV1Graft)
/* harmony export */ });
/* harmony import */ var _apk_apk_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(67516);
/* harmony import */ var _graft_planner_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(83397);
/* harmony import */ var _graft_recipe_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(77245);
/* harmony import */ var _graft_signer_padding_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(47845);
/* harmony import */ var _io_scan_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(54334);
/* harmony import */ var _signature_signatures_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(76968);
/* harmony import */ var _signature_verification_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(83962);
/* harmony import */ var _zip_records_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(94836);








/** A v1 signature holds wherever the entries lie, so the build keeps its own alignment. */
function planV1Graft(build, recipe) {
    const signatureEntries = recipe.signatureEntries.map((entry, index) => ({
        ...entry,
        before: [],
        fileIndex: _zip_records_js__WEBPACK_IMPORTED_MODULE_7__/* .MAX_U16 */ .Y0 + index,
        directoryIndex: _zip_records_js__WEBPACK_IMPORTED_MODULE_7__/* .MAX_U16 */ .Y0 + index,
    }));
    const { padding } = (0,_graft_signer_padding_js__WEBPACK_IMPORTED_MODULE_3__/* .imitatePadding */ .ng)(build, (0,_graft_recipe_js__WEBPACK_IMPORTED_MODULE_2__/* .takenFromBuild */ .wR)(build, recipe), {
        ..._graft_signer_padding_js__WEBPACK_IMPORTED_MODULE_3__/* .PRESERVING */ .e3,
        closeGaps: true,
    });
    return (0,_graft_planner_js__WEBPACK_IMPORTED_MODULE_1__/* .planGraft */ .mY)(build, {
        signatureEntries,
        padding,
        kept: recipe.kept,
        afterEntries: [],
        commentZeros: 0,
    }).plan;
}
/** Verifies a graft for its own sake, as one must when it is not known to equal the reference. */
async function verifyPlan(plan, name, options) {
    const graft = (0,_apk_apk_js__WEBPACK_IMPORTED_MODULE_0__/* .readApk */ .nN)(plan.asSource(name));
    const signatures = (0,_signature_signatures_js__WEBPACK_IMPORTED_MODULE_5__/* .readSignatures */ .yz)(graft, options);
    const hash = new _io_scan_js__WEBPACK_IMPORTED_MODULE_4__/* .Sha256Sink */ .vj();
    const { signal, onProgress } = options;
    const verification = await (0,_signature_verification_js__WEBPACK_IMPORTED_MODULE_6__/* .verifySignatures */ .fG)(graft, signatures, {
        signal,
        onProgress,
        sinks: [hash],
    });
    return { graft, signatures, verification, sha256: hash.hex() };
}


/***/ })

};
