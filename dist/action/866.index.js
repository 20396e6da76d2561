export const id = 866;
export const ids = [866];
export const modules = {

/***/ 92866:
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
var base_bytes = __webpack_require__(65353);
// EXTERNAL MODULE: ./build/compiled/base/sides.js
var sides = __webpack_require__(28434);
// EXTERNAL MODULE: ./build/compiled/graft/recipe.js
var graft_recipe = __webpack_require__(77245);
// EXTERNAL MODULE: ./build/compiled/zip/records.js
var zip_records = __webpack_require__(94836);
// EXTERNAL MODULE: ./build/compiled/diagnose/cause-list.js + 45 modules
var cause_list = __webpack_require__(55043);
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
/** Lends `use` both contents of a pair. */
function withContents({ reference, build }, pair, use, signal) {
    return (0,zip_content/* withContent */.Qi)(reference.source, pair.reference, (first) => (0,zip_content/* withContent */.Qi)(build.source, pair.build, (second) => use({ reference: first, build: second }), signal), signal);
}

// EXTERNAL MODULE: ./build/compiled/base/words.js
var words = __webpack_require__(50987);
// EXTERNAL MODULE: ./build/compiled/formats/gzip.js
var gzip = __webpack_require__(29885);
// EXTERNAL MODULE: ./build/compiled/io/source.js
var io_source = __webpack_require__(78642);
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
    const archives = (0,sides/* both */.WP)(entry, (bytes) => (0,archive/* readArchive */.b)((0,io_source/* bufferSource */.kq)(entry.name, bytes)));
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
    return withContents(archives, pair, (contents) => explainContent({ name, ...contents }, comparison, depth), signal);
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
    const comments = (0,sides/* both */.WP)(apks, ({ end }) => (0,base_bytes/* withoutTrailingZeros */.Im)(end.comment));
    return (0,sides/* both */.WP)(comments, (sample, side) => (0,sides/* areEqual */.t7)(comments) || sample.length === 0
        ? []
        : [
            {
                place: 'as its ZIP comment',
                offset: apks[side].end.offset + zip_records/* END */.Kp.size,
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
function contentVerdict({ entries, entriesDiffer }) {
    return entriesDiffer || sides/* SIDES */.BV.some((side) => entries.strays[side].length > 0)
        ? 'different'
        : 'equivalent';
}
/**
 * Says why a graft is not the reference. The verdict rests on the comparison of the entries alone,
 * and is settled first: no explanation can turn a difference into none.
 */
async function diagnose(comparison) {
    const verdict = contentVerdict(comparison);
    const findings = await explain(comparison);
    return { verdict, findings: findings.length > 0 ? findings : [(0,zip_metadata/* otherZipStructure */.n)(comparison)] };
}

// EXTERNAL MODULE: ./build/compiled/diagnose/survey.js
var survey = __webpack_require__(54709);
// EXTERNAL MODULE: ./build/compiled/graft/idle-padding.js
var idle_padding = __webpack_require__(75805);
// EXTERNAL MODULE: ./build/compiled/base/mends.js
var base_mends = __webpack_require__(98667);
// EXTERNAL MODULE: ./build/compiled/graft/copier-padding.js
var copier_padding = __webpack_require__(27113);
// EXTERNAL MODULE: ./build/compiled/graft/padding-description.js
var padding_description = __webpack_require__(44745);
// EXTERNAL MODULE: ./build/compiled/zip/entry.js
var entry = __webpack_require__(81674);
;// CONCATENATED MODULE: ./build/compiled/mend/describe.js





/** Its step, for a list of entries. */
function stepOf(mend) {
    switch (mend.code) {
        case 'line-endings':
            return (entries) => `End the lines of ${entries} in ${mend.to}.`;
        case 'r8-map-id':
            return (entries) => `Set R8's map ID to ${(0,base_mends/* spellId */.GU)(mend.id, mend.digits)} in ${entries}, with the checksums that follow from it.`;
        case 'elf-build-id':
            return (entries) => `Set the build ID of ${entries} to ${(0,words/* listOf */.c3)(mend.ids.map((id) => id.toString(16).replace(/^(..)*.$/, '0$&')))}.`;
        case 'compression':
            return (entries) => mend.level === 0 ? `Store ${entries}.` : `Deflate ${entries} at level ${mend.level}.`;
        case 'zip-metadata':
            return (entries) => `Take the reference's ${(0,words/* listOf */.c3)(Object.keys(mend.fields), 6)} for ${entries}.`;
        case 'entry-order':
            return () => "Put the entries in the reference's order.";
    }
}
function stepsOf(mends) {
    const steps = new Map();
    for (const mend of mends) {
        const step = stepOf(mend);
        const shared = steps.get(step('')) ?? { step, names: [] };
        steps.set(step(''), shared);
        if ('key' in mend)
            shared.names.push((0,entry/* keyAsName */.Zd)(mend.key));
    }
    return Array.from(steps.values(), ({ step, names }) => step((0,words/* listOf */.c3)(names, 3)));
}
function fdroidLine(mend, reference) {
    const fix = `${copier_padding/* FDROID_TOOLS */.JS}/inplace-fix.py ${(0,copier_padding/* pageSizeFlag */.Ry)(reference)}`;
    if (mend.code === 'r8-map-id')
        return [`${fix} fix-pg-map-id $$OUT$$ '${(0,base_mends/* spellId */.GU)(mend.id, mend.digits)}'`];
    if (mend.code !== 'line-endings' || mend.to !== 'CRLF')
        return [];
    // The name is the APK author's text, and goes into a shell command as a pattern.
    return [`${fix} fix-newlines $$OUT$$ '${(0,entry/* keyAsName */.Zd)(mend.key).replace(/^-|[^\w./@+-]/gu, '?')}'`];
}
function describeMends(mends, reference, allowed) {
    const codes = base_mends/* MEND_CODES */.MB.filter((code) => mends.some((mend) => mend.code === code));
    const lines = [...new Set(mends.flatMap((mend) => fdroidLine(mend, reference)))];
    return {
        codes,
        applied: codes.every((code) => allowed.includes(code)),
        steps: stepsOf(mends),
        fdroid: lines.length > 0 && (0,padding_description/* isRepadded */.QQ)(reference) ? [...lines, ...(0,copier_padding/* repaddingLines */.sd)(reference)] : lines,
    };
}

// EXTERNAL MODULE: ./build/compiled/graft/planner.js
var planner = __webpack_require__(95895);
// EXTERNAL MODULE: ./build/compiled/apk/apk.js + 1 modules
var apk = __webpack_require__(67516);
// EXTERNAL MODULE: ./build/compiled/io/window.js
var io_window = __webpack_require__(78415);
// EXTERNAL MODULE: ./build/compiled/zip/end-record.js
var end_record = __webpack_require__(77157);
// EXTERNAL MODULE: ./build/compiled/graft/plan.js
var graft_plan = __webpack_require__(47356);
;// CONCATENATED MODULE: ./build/compiled/graft/edited-apk.js








const SUMS_SIZE = 12;
function describeData({ data, isStored, crc, size }, { local, record }, descriptor) {
    const sums = Buffer.concat([(0,base_bytes/* u32 */.DH)(crc), (0,base_bytes/* u32 */.DH)(data.length), (0,base_bytes/* u32 */.DH)(size)]);
    const method = isStored ? zip_records/* STORED */.SD : zip_records/* DEFLATED */.aE;
    local.writeUInt16LE(method, zip_records/* LOCAL */.G8.method);
    record.writeUInt16LE(method, zip_records/* CENTRAL */.w8.method);
    sums.copy(record, zip_records/* CENTRAL */.w8.crc);
    if (descriptor.length > 0)
        sums.copy(descriptor, descriptor.length - SUMS_SIZE);
    if (descriptor.length === 0 || local.readUInt32LE(zip_records/* LOCAL */.G8.crc) !== 0)
        sums.copy(local, zip_records/* LOCAL */.G8.crc);
}
/** An APK with some entries changed, and without its signing block and gaps. Nothing is written. */
function editedApk({ source, end }, edits) {
    const plan = new graft_plan/* Plan */.c();
    const records = new Map();
    const reader = new io_window/* ReadAhead */._(source);
    for (const entry of edits.inFile) {
        const { key, offset, dataOffset, compressedSize } = entry;
        const headers = {
            local: (0,io_source/* readBytes */.io)(reader, offset, dataOffset - offset),
            record: Buffer.from(entry.record),
        };
        const descriptor = (0,io_source/* readBytes */.io)(source, dataOffset + compressedSize, entry.end - dataOffset - compressedSize);
        const changed = edits.data.get(key);
        if (changed)
            describeData(changed, headers, descriptor);
        edits.editHeaders?.(key, headers);
        headers.record.writeUInt32LE(Math.min(plan.size, zip_records/* MAX_U32 */.q4), zip_records/* CENTRAL */.w8.offset);
        records.set(entry, headers.record);
        plan.addBytes('build', headers.local);
        if (changed)
            plan.addBytes('build', changed.data);
        else
            plan.add('build', source, dataOffset, compressedSize);
        plan.addBytes('build', descriptor);
    }
    const directory = Buffer.concat(edits.inDirectory.map((entry) => records.get(entry) ?? base_bytes/* NO_BYTES */.CR));
    (0,limits/* enforceLimit */.y8)('fileSize', plan.size + directory.length, source.name);
    const counts = {
        entryCount: records.size,
        directoryOffset: plan.size,
        directorySize: directory.length,
    };
    for (const bytes of [directory, (0,end_record/* encodeEndRecord */.R0)(counts, end.comment.length), end.comment])
        plan.addBytes('build', bytes);
    return (0,apk/* readApk */.nN)(plan.asSource(source.name));
}

// EXTERNAL MODULE: ./build/compiled/zip/java-deflate.js + 1 modules
var java_deflate = __webpack_require__(59364);
// EXTERNAL MODULE: ./build/compiled/formats/dex/dex-file.js
var dex_file = __webpack_require__(35041);
// EXTERNAL MODULE: ./build/compiled/formats/dex/markers.js
var markers = __webpack_require__(99828);
// EXTERNAL MODULE: ./build/compiled/formats/elf.js
var elf = __webpack_require__(36048);
// EXTERNAL MODULE: ./build/compiled/formats/profile.js
var profile = __webpack_require__(37336);
;// CONCATENATED MODULE: ./build/compiled/mend/contents.js
/** The mends of an entry's content. None of this sees the reference. */







const [CR, LF] = [0x0d, 0x0a];
const ADLER_MODULUS = 65521;
/** In a record's header, after the sizes of its name, classes and hot methods. */
const PROFILE_RECORD = { checksum: 8, size: 16 };
function withLineEndings(text, to) {
    const mended = Buffer.allocUnsafe(to === 'LF' ? text.length : text.length * 2);
    let length = 0;
    for (let at = 0; at < text.length; at++) {
        const byte = text[at];
        if (byte === CR && text[at + 1] === LF)
            continue;
        if (byte === LF && to === 'CRLF')
            mended[length++] = CR;
        mended[length++] = byte;
    }
    return mended.subarray(0, length);
}
function adler32(bytes) {
    let [low, high] = [1, 0];
    for (let at = 0; at < bytes.length; at++) {
        low = (low + bytes[at]) % ADLER_MODULUS;
        high = (high + low) % ADLER_MODULUS;
    }
    return high * 0x10000 + low;
}
function withMapId(dex, newId) {
    for (const { offset, id } of (0,markers/* mapIdsIn */.G3)(dex))
        dex.write(newId.slice(0, id.length), offset, 'latin1');
    const { start, end } = dex_file/* DEX_CHECKSUMS */.xI;
    (0,base_bytes/* digestOf */.ol)('sha1', dex.subarray(end)).copy(dex, start + 4);
    dex.writeUInt32LE(adler32(dex.subarray(start + 4)), start);
    return dex;
}
function withBuildIds(library, ids) {
    (0,elf/* readElf */.oU)(library)
        .buildIds.filter(({ length }) => length <= base_mends/* BUILD_IDS */.I8.size)
        .forEach(({ offset, length }, index) => {
        const id = ids[index];
        if (id !== undefined && length > 0)
            library.write((0,base_mends/* spellId */.GU)(id, length * 2), offset, 'hex');
    });
    return library;
}
/** It may change `content` in place. */
function mendedContent(content, mend) {
    if (mend.code === 'line-endings')
        return withLineEndings(content, mend.to);
    if (mend.code === 'r8-map-id' && (0,dex_file/* isDex */.ST)(content))
        return withMapId(content, (0,base_mends/* spellId */.GU)(mend.id, mend.digits));
    return mend.code === 'elf-build-id' ? withBuildIds(content, mend.ids) : content;
}
/**
 * A baseline profile holds each DEX file's CRC. It is deflated again at its own level.
 *
 * @param crcs from each mended file's old CRC to its new one
 */
function profileWithCrcs(bytes, crcs) {
    const { header, compressed, inflated, records } = (0,profile/* readProfile */.er)(bytes);
    const level = (0,java_deflate/* levelOf */.In)(inflated, compressed.subarray(2, -4));
    if (!level || !records.some(({ checksum }) => crcs.has(checksum ?? -1)))
        return undefined;
    let at = 0;
    for (const { checksum = 0 } of records) {
        inflated.writeUInt32LE(crcs.get(checksum) ?? checksum, at + PROFILE_RECORD.checksum);
        at += PROFILE_RECORD.size + inflated.readUInt16LE(at);
    }
    const trailer = (0,base_bytes/* u32 */.DH)(adler32(inflated)).reverse();
    return Buffer.concat([
        header,
        (0,base_bytes/* sized */.Sk)(compressed.subarray(0, 2), (0,java_deflate/* deflateAsJava */.eI)(inflated, level), trailer),
    ]);
}

;// CONCATENATED MODULE: ./build/compiled/mend/apply.js
/** Applies mends to a build. It gets only the build and the mends, and never the reference. */











const PROFILE = /^assets\/dexopt\/[^/]+\.prof$/;
function packed(content, level) {
    return {
        data: level === 0 ? content : (0,java_deflate/* deflateAsJava */.eI)(content, level),
        isStored: level === 0,
        crc: content.length > 0 ? (0,external_node_zlib_.crc32)(content) : 0,
        size: content.length,
    };
}
/** An entry keeps the build's level, unless a mend gives it another. */
async function repack({ source }, entry, change, given) {
    await (0,scan/* yieldToEventLoop */.h5)();
    const { content } = (0,zip_content/* readContent */.c_)(source, entry, 'explainedEntry');
    const level = given ??
        (entry.isStored
            ? 0
            : ((0,java_deflate/* levelOf */.In)(content, (0,io_source/* readBytes */.io)(source, entry.dataOffset, entry.compressedSize)) ?? 6));
    const changed = change(content);
    return changed && packed(changed, level);
}
async function newDataFor(build, mends, signal) {
    const made = new Map();
    const crcs = new Map();
    let held = 0;
    for (const mend of mends) {
        if (mend.code === 'entry-order' || mend.code === 'zip-metadata')
            continue;
        (0,failures/* throwIfAborted */.Te)(signal);
        const entry = build.byKey.get(mend.key);
        const level = mend.code === 'compression' ? mend.level : undefined;
        const data = entry && (await repack(build, entry, (content) => mendedContent(content, mend), level));
        if (!data)
            continue;
        (0,limits/* enforceLimit */.y8)('mended', (held += data.data.length));
        made.set(mend.key, data);
        if (mend.code === 'r8-map-id')
            crcs.set(entry.crc, data.crc);
    }
    for (const entry of crcs.size > 0 ? build.entries.filter(({ key }) => PROFILE.test(key)) : []) {
        const data = await repack(build, entry, (content) => profileWithCrcs(content, crcs));
        if (data)
            made.set(entry.key, data);
    }
    return made;
}
function setFields(fields, { local, record }) {
    for (const [name, given] of Object.entries(fields)) {
        const place = base_mends/* HEADER_FIELDS */.WY[name];
        const own = record.readUIntLE(place.central, place.size);
        // Whether a descriptor follows the data is the entry's structure, and not its metadata.
        const value = name === 'flags' ? (given & ~zip_records/* FLAG_DESCRIPTOR */.rh) | (own & zip_records/* FLAG_DESCRIPTOR */.rh) : given;
        record.writeUIntLE(value, place.central, place.size);
        if (place.local !== undefined)
            local.writeUIntLE(value, place.local, place.size);
    }
}
function ordered(entries, keys = []) {
    const ranks = new Map(keys.map((key, rank) => [key, rank]));
    const rank = ({ key }) => ranks.get(key) ?? keys.length;
    return entries.toSorted((a, b) => rank(a) - rank(b));
}
/** The mended build is no file: all but the mended entries is read from the build. */
async function applyMends(build, isTaken, mends, signal) {
    const order = mends.find((mend) => mend.code === 'entry-order');
    const fields = new Map(mends.flatMap((mend) => (mend.code === 'zip-metadata' ? [[mend.key, mend.fields]] : [])));
    return editedApk(build, {
        inFile: ordered(build.inFileOrder.filter(isTaken), order?.inFile),
        inDirectory: ordered(build.entries.filter(isTaken), order?.inDirectory),
        data: await newDataFor(build, mends, signal),
        editHeaders: (key, headers) => setFields(fields.get(key) ?? {}, headers),
    });
}

;// CONCATENATED MODULE: ./build/compiled/mend/prove.js
/** Asks the causes for their mends, applies those to the build, and sees whether that suffices. */









/** Whether every cause that was found has a mend. */
function isMendable(findings) {
    return findings.every(({ code, symptomOf }) => symptomOf ?? base_mends/* MEND_CODES */.MB.some((own) => own === code));
}
async function contentMends({ archives, entries, shared }) {
    const mends = [];
    for (const pair of entries.changed) {
        const ask = (contents) => shared.causes.map((cause) => cause.mendContent?.(pair.build.key, contents)).find(Boolean);
        (0,limits/* enforceLimit */.y8)('explainedEntry', Math.max(pair.reference.size, pair.build.size));
        const mend = await withContents(archives, pair, ask, shared.control.signal);
        if (mend)
            mends.push(mend);
    }
    return mends;
}
function packagingMends(comparison) {
    const lists = comparison.shared.causes.map((cause) => cause.mendPackaging ? cause.mendPackaging(comparison) : []);
    return lists.every((list) => list !== undefined) ? lists.flat() : undefined;
}
async function tryMends({ reference, build, recipe }, first, sha256) {
    const { signal } = first.shared.control;
    const isTaken = (0,graft_recipe/* takenFromBuild */.wR)(build, recipe);
    let [mended, comparison] = [build, first];
    const ofContent = await contentMends(first);
    if (ofContent.length > 0) {
        mended = await applyMends(build, isTaken, ofContent, signal);
        comparison = await compareEntries({ reference, build: mended, recipe, strays: { reference: [], build: [] } }, { signal });
    }
    const ofPackaging = comparison.entriesDiffer ? undefined : packagingMends(comparison);
    if (!ofPackaging)
        return undefined;
    if (ofPackaging.length > 0)
        mended = await applyMends(mended, isTaken, ofPackaging, signal);
    const { plan } = (0,planner/* planGraft */.mY)(mended, recipe);
    const isReference = plan.size === reference.source.size &&
        (await (0,scan/* sha256Of */.Bj)(plan.asSource(build.source.name), { signal })) === sha256;
    const mends = [...ofContent, ...ofPackaging];
    return isReference && mends.length > 0 ? { mends, plan } : undefined;
}
/** Gives nothing unless the graft of the mended build has the reference's `sha256`. */
async function proveMends(...given) {
    try {
        return await tryMends(...given);
    }
    catch (thrown) {
        // What cannot be read, or is past a limit, has no mend. The verdict stands.
        if (thrown instanceof failures/* Malformed */.sG || (0,failures/* isUnsoundInput */.f)(thrown))
            return undefined;
        throw thrown;
    }
}

// EXTERNAL MODULE: ./build/compiled/signature/misleading.js
var misleading = __webpack_require__(49008);
// EXTERNAL MODULE: ./build/compiled/base/findings.js
var base_findings = __webpack_require__(89730);
// EXTERNAL MODULE: ./build/compiled/diagnose/causes/version-mismatch.js
var version_mismatch = __webpack_require__(22841);
// EXTERNAL MODULE: ./build/compiled/apk/app.js
var app = __webpack_require__(79668);
// EXTERNAL MODULE: ./build/compiled/formats/resource-chunks.js
var resource_chunks = __webpack_require__(1204);
// EXTERNAL MODULE: ./build/compiled/base/byte-reader.js
var byte_reader = __webpack_require__(452);
// EXTERNAL MODULE: ./build/compiled/formats/binary-xml.js
var binary_xml = __webpack_require__(70208);
;// CONCATENATED MODULE: ./build/compiled/formats/xml-document.js
/**
 * A compiled XML file with every byte accounted for, so that it can be edited and written again.
 * Two files give the same bytes back only if they agree in all but the order of their strings.
 */





const CHUNK = { ...binary_xml/* XML */._9, namespaceStart: 0x0100, namespaceEnd: 0x0101 };
const POOL_HEADER_SIZE = 28;
/** Offsets in a node's chunk. */
const NODE = { comment: 12, namespace: 16, name: 20, layout: 24, attributes: 36 };
const XML_ATTRIBUTE = { namespace: 0, name: 4, raw: 8, type: 15, data: 16, size: 20 };
function poolString(text, poolFlags, id = 0) {
    const body = Buffer.from(text, poolFlags & resource_chunks/* UTF8_FLAG */.PR ? 'utf8' : 'utf16le');
    const parts = poolFlags & resource_chunks/* UTF8_FLAG */.PR
        ? [Buffer.of(text.length, body.length), body, Buffer.of(0)]
        : [(0,base_bytes/* u16 */.NX)(text.length), body, (0,base_bytes/* u16 */.NX)(0)];
    return { text, bytes: Buffer.concat(parts), id };
}
function chunkOf(type, header, body) {
    const [head, rest] = [Buffer.concat(header), Buffer.concat(body)];
    return Buffer.concat([
        (0,base_bytes/* u16 */.NX)(type),
        (0,base_bytes/* u16 */.NX)(8 + head.length),
        (0,base_bytes/* u32 */.DH)(8 + head.length + rest.length),
        head,
        rest,
    ]);
}
function encodePool(strings, flags) {
    let size = 0;
    const offsets = strings.map(({ bytes }) => (0,base_bytes/* u32 */.DH)((size += bytes.length) - bytes.length));
    const header = [strings.length, 0, flags, POOL_HEADER_SIZE + strings.length * 4, 0].map(base_bytes/* u32 */.DH);
    return chunkOf(resource_chunks/* STRING_POOL_CHUNK */.TD, header, [
        ...offsets,
        ...strings.map(({ bytes }) => bytes),
        Buffer.alloc((0,base_bytes/* paddingTo */.x$)(4, size)),
    ]);
}
function readPool(chunk, ids) {
    const pool = new resource_chunks/* StringPool */.q7(chunk);
    const flags = new byte_reader/* ByteReader */.k(chunk.bytes, 16).u32();
    if (pool.count * 4 > chunk.bytes.length || ids.length > pool.count * 4 || ids.length % 4 !== 0)
        throw new failures/* Malformed */.sG('its pool or its resource map is too long');
    const strings = Array.from({ length: pool.count }, (_, index) => ({
        text: pool.get(index),
        bytes: pool.bytesOf(index),
        id: index * 4 < ids.length ? ids.readUInt32LE(index * 4) : 0,
    }));
    const size = strings.reduce((sum, { bytes }) => sum + bytes.length, 0);
    if (size > chunk.bytes.length || !encodePool(strings, flags).equals(chunk.bytes))
        throw new failures/* Malformed */.sG('its pool holds more than its strings');
    return { strings, flags };
}
/** Where a chunk holds indexes of strings, and of those, of attributes' names. */
function stringPlaces({ type, bytes, headerSize }) {
    if (type === resource_chunks/* STRING_POOL_CHUNK */.TD || type === binary_xml/* XML */._9.resourceMap)
        throw new failures/* Malformed */.sG('it has a second pool or resource map');
    if (type < CHUNK.namespaceStart || type > CHUNK.text)
        return { all: [], names: [] };
    if (headerSize !== NODE.namespace)
        throw new failures/* Malformed */.sG('a node has an unusual header');
    const typed = (at) => (bytes[at] === resource_chunks/* VALUE */.Qg.string ? [at + 1] : []);
    if (type === CHUNK.text)
        return { all: [NODE.comment, NODE.namespace, ...typed(NODE.name + 3)], names: [] };
    const own = [NODE.comment, NODE.namespace, NODE.name];
    if (type !== CHUNK.start)
        return { all: own, names: [] };
    const layout = new byte_reader/* ByteReader */.k(bytes, NODE.layout);
    const [start, size, length] = [layout.u16(), layout.u16(), layout.u16()];
    if (start !== NODE.attributes - headerSize ||
        size !== XML_ATTRIBUTE.size ||
        NODE.attributes + length * size > bytes.length)
        throw new failures/* Malformed */.sG('an element has an unusual layout');
    const starts = Array.from({ length }, (_, index) => NODE.attributes + index * size);
    return {
        all: [
            ...own,
            ...starts.flatMap((at) => [
                at,
                at + XML_ATTRIBUTE.name,
                at + XML_ATTRIBUTE.raw,
                ...typed(at + XML_ATTRIBUTE.type),
            ]),
        ],
        names: starts.map((at) => at + XML_ATTRIBUTE.name),
    };
}
function readXmlDocument(bytes) {
    const [document] = (0,binary_xml/* isBinaryXml */.Hb)(bytes) ? (0,resource_chunks/* chunksIn */.ol)(bytes) : [];
    const chunks = document ? [...(0,resource_chunks/* chunksIn */.ol)(document.bytes, document.headerSize)] : [];
    const size = chunks.reduce((sum, chunk) => sum + chunk.bytes.length, 8);
    const first = chunks.shift();
    if (first?.type !== resource_chunks/* STRING_POOL_CHUNK */.TD || size !== document?.bytes.length)
        throw new failures/* Malformed */.sG('it is not whole binary XML');
    const map = chunks[0]?.type === binary_xml/* XML */._9.resourceMap && chunks[0].headerSize === 8 ? chunks.shift() : undefined;
    const { strings: pool, flags } = readPool(first, map?.bytes.subarray(8) ?? base_bytes/* NO_BYTES */.CR);
    const unused = new Set(pool);
    const nodes = chunks.map((chunk) => {
        const node = {
            type: chunk.type,
            bytes: Buffer.from(chunk.bytes),
            strings: new Map(),
        };
        const { all, names } = stringPlaces(chunk);
        const namePlaces = new Set(names);
        for (const at of all) {
            const index = new byte_reader/* ByteReader */.k(chunk.bytes, at).u32();
            if (index === resource_chunks/* NO_STRING */.Y6)
                continue;
            const string = pool[index];
            if (!string)
                throw new failures/* Malformed */.sG(`string ${index} is not in the pool`);
            // Only an attribute's name makes use of its ID.
            if (string.id === 0 || namePlaces.has(at))
                unused.delete(string);
            node.strings.set(at, namePlaces.has(at) ? string : { ...string, id: 0 });
            node.bytes.writeUInt32LE(0, at);
        }
        return node;
    });
    return { poolFlags: flags, nodes, unused: [...unused], tail: bytes.subarray(size) };
}
const keyOfBytes = (0,base_bytes/* memoized */.x)((bytes) => bytes.toString('latin1'));
const keyOf = ({ id, bytes }) => `${id} ${keyOfBytes(bytes)}`;
function isSameNode(a, b) {
    const stringsOf = ({ strings }) => JSON.stringify([...strings].sort(([x], [y]) => x - y).map(([at, string]) => [at, keyOf(string)]));
    return a !== undefined && a.bytes.equals(b.bytes) && stringsOf(a) === stringsOf(b);
}
function encodeXmlDocument({ poolFlags, nodes, unused, tail }) {
    const used = new Map(nodes.flatMap(({ strings }) => Array.from(strings.values(), (string) => [keyOf(string), string])));
    const sorted = unused.toSorted((a, b) => a.id - b.id || a.bytes.compare(b.bytes));
    const pool = [...used.values(), ...sorted].sort((a, b) => Number(a.id === 0) - Number(b.id === 0));
    const indexes = new Map(pool.map((string, index) => [string, index]));
    const chunks = nodes.map(({ bytes, strings }) => {
        const chunk = Buffer.from(bytes);
        for (const [at, string] of strings)
            chunk.writeUInt32LE(indexes.get(used.get(keyOf(string)) ?? string) ?? 0, at);
        return chunk;
    });
    const map = chunkOf(binary_xml/* XML */._9.resourceMap, [], pool.flatMap(({ id }) => (id ? (0,base_bytes/* u32 */.DH)(id) : [])));
    return Buffer.concat([
        chunkOf(binary_xml/* XML */._9.document, [], [encodePool(pool, poolFlags), map, ...chunks]),
        tail,
    ]);
}

;// CONCATENATED MODULE: ./build/compiled/store/play-languages.js


const FORMS = [
    ['he', 'iw'],
    ['id', 'in'],
    ['yi', 'ji'],
];
const OTHER_FORM = new Map(FORMS.flatMap(([a, b]) => [
    [a, b],
    [b, a],
]));
/** Where an attribute's text stands: as its raw value, and as its typed one. */
function placesOf({ strings, bytes }, name) {
    for (let at = NODE.attributes; at < bytes.length; at += XML_ATTRIBUTE.size)
        if (strings.get(at + XML_ATTRIBUTE.name)?.text === name)
            return [at + XML_ATTRIBUTE.data, at + XML_ATTRIBUTE.raw].filter((place) => strings.has(place));
    return [];
}
function play_languages_valueOf({ start }, name = 'key') {
    return start.strings.get(placesOf(start, name)[0] ?? -1)?.text ?? '';
}
function isStartOf(name, node) {
    return node?.type === binary_xml/* XML */._9.start && node.strings.get(NODE.name)?.text === name;
}
/** Each `<language>`'s entries, and the index of the first. */
function languagesIn({ nodes }) {
    return nodes.flatMap((node, index) => {
        if (!isStartOf('language', node))
            return [];
        const entries = [];
        for (let at = index + 1;; at += 2) {
            const [start, end] = [nodes[at], nodes[at + 1]];
            if (!isStartOf('entry', start) || end?.type !== binary_xml/* XML */._9.end)
                return [{ first: index + 1, entries }];
            entries.push({ start, end });
        }
    });
}
function replace({ start }, name, [from, to], poolFlags) {
    for (const at of placesOf(start, name))
        if (start.strings.get(at)?.bytes.equals(poolString(from, poolFlags).bytes))
            start.strings.set(at, poolString(to, poolFlags));
}
const byKey = (a, b) => Number(play_languages_valueOf(a) > play_languages_valueOf(b)) - Number(play_languages_valueOf(a) < play_languages_valueOf(b));
/** Gives the reference's languages the build's spelling and order, and says which had another. */
function undoLanguageEdits({ reference, build }) {
    const built = languagesIn(build);
    return languagesIn(reference).flatMap(({ first, entries }, index) => {
        if (entries.toSorted(byKey).some((entry, at) => entry !== entries[at]))
            return [];
        const own = new Set(entries.map((entry) => play_languages_valueOf(entry)));
        const wanted = new Map(built[index]?.entries.map((entry) => [play_languages_valueOf(entry), entry]));
        const edits = entries.flatMap((entry) => {
            const [key, other = ''] = [play_languages_valueOf(entry), OTHER_FORM.get(play_languages_valueOf(entry))];
            const twin = other === '' || wanted.has(key) || own.has(other) ? undefined : wanted.get(other);
            if (!twin)
                return [];
            replace(entry, 'key', [key, other], reference.poolFlags);
            // A split is named after its language.
            const split = play_languages_valueOf(entry, 'split');
            const follows = /^(\w{1,60}\.)?config\.\w\w$/.test(split) &&
                split.endsWith(`.${key}`) &&
                play_languages_valueOf(twin, 'split') === split.slice(0, -2) + other;
            if (follows)
                replace(entry, 'split', [split, play_languages_valueOf(twin, 'split')], reference.poolFlags);
            return [
                `Play has the language key ${key}${follows ? ` and the split ${split}` : ''}, where the build has ${other}.`,
            ];
        });
        entries.toSorted(byKey).forEach(({ start, end }, at) => {
            reference.nodes[first + at * 2] = start;
            reference.nodes[first + at * 2 + 1] = end;
        });
        return edits;
    });
}

;// CONCATENATED MODULE: ./build/compiled/store/play-manifest.js
/** The elements that Play adds to a manifest. */




const ANDROID = 'http://schemas.android.com/apk/res/android';
const ID = { name: 0x01010003, value: 0x01010024 };
const DERIVED_ID = 'com.android.vending.derived.apk.id';
const SPLITS = 'com.android.vending.splits';
const STAMP = [
    ['com.android.stamp.source', 'https://play.google.com/store'],
    ['com.android.stamp.type', 'STAMP_TYPE_DISTRIBUTION_APK'],
];
/** The start and the end of a `<meta-data>` as Play writes it, to the byte. */
function metaData(name, value, poolFlags) {
    const string = (text, id) => poolString(text, poolFlags, id);
    const node = (type, fields) => {
        const words = [
            0x100000 + type,
            24 + fields.length * 4,
            0,
            resource_chunks/* NO_STRING */.Y6,
            resource_chunks/* NO_STRING */.Y6,
            string('meta-data'),
            ...fields,
        ];
        return {
            type,
            bytes: Buffer.concat(words.map((word) => (0,base_bytes/* u32 */.DH)(typeof word === 'number' ? word : 0))),
            strings: new Map(words.flatMap((word, index) => (typeof word === 'number' ? [] : [[index * 4, word]]))),
        };
    };
    const attribute = (key, given) => [
        string(ANDROID),
        string(key, ID[key]),
        ...(typeof given === 'string'
            ? [string(given), (resource_chunks/* VALUE */.Qg.string << 24) + 8, string(given)]
            : [resource_chunks/* NO_STRING */.Y6, (resource_chunks/* VALUE */.Qg.decimal << 24) + 8, given]),
    ];
    const layout = [XML_ATTRIBUTE.size * 0x10001, 2, 0];
    return [
        node(binary_xml/* XML */._9.start, [...layout, ...attribute('name', name), ...attribute('value', value)]),
        node(binary_xml/* XML */._9.end, []),
    ];
}
/** The indexes of the starts of the children of `<application>`, and of its end. */
function applicationIn(nodes) {
    const children = [];
    let [depth, isInside] = [0, false];
    for (const [index, { type, strings }] of nodes.entries()) {
        if (type === binary_xml/* XML */._9.start && ++depth === 2)
            isInside = strings.get(NODE.name)?.text === 'application';
        if (type === binary_xml/* XML */._9.start && depth === 3 && isInside)
            children.push(index);
        if (type === binary_xml/* XML */._9.end && depth-- === 2 && isInside)
            return { children, end: index };
    }
    return { children: [], end: 0 };
}
function isMetaData(node, name) {
    const textAt = (at) => node?.strings.get(at)?.text;
    return textAt(NODE.name) === 'meta-data' && textAt(NODE.attributes + XML_ATTRIBUTE.data) === name;
}
/** Takes Play's elements out of the reference, unless the build has them too, and says which. */
function undoManifestEdits({ reference, build }, isBase) {
    const { nodes, poolFlags } = reference;
    const { children, end } = applicationIn(nodes);
    const takeOut = (before, elements) => {
        const expected = elements.flatMap(([name, value]) => metaData(name, value, poolFlags));
        const start = before - expected.length;
        const isThere = children.includes(start) &&
            expected.every((node, index) => isSameNode(nodes[start + index], node));
        if (!isThere || elements.some(([name]) => build.nodes.some((node) => isMetaData(node, name))))
            return [];
        nodes.splice(start, expected.length);
        return elements.map(([name, value]) => `Play added the meta-data ${name} = ${value}.`);
    };
    const last = nodes[end - 2]?.bytes ?? base_bytes/* NO_BYTES */.CR;
    const ofId = takeOut(end, [
        [DERIVED_ID, last.length > 4 ? last.readUInt32LE(last.length - 4) : 0],
    ]);
    const splits = children.find((index) => isMetaData(nodes[index], SPLITS));
    return [...(isBase && splits !== undefined ? takeOut(splits, STAMP) : []), ...ofId];
}

;// CONCATENATED MODULE: ./build/compiled/store/play-edits.js
/** The closed list of Google Play's edits. Each is taken out of a copy; no file is ever skipped. */








const TABLE = { package: 0x0200, type: 0x0201, typeSpec: 0x0202 };
const [TYPE_ID_AT, TYPE_COUNT_AT] = [8, 10];
function inXml(contents, undo) {
    const documents = (0,sides/* both */.WP)(contents, readXmlDocument);
    const edits = undo(documents);
    return { edits, contents: (0,sides/* both */.WP)(documents, encodeXmlDocument) };
}
/** Sets each type-spec's count of types to 0, as older aapt2 writes it, if the count is true. */
function clearTypeCounts(table) {
    const [whole] = (0,resource_chunks/* chunksIn */.ol)(table);
    const packages = whole ? [...(0,resource_chunks/* chunksIn */.ol)(whole.bytes, whole.headerSize)] : [];
    return packages
        .filter(({ type }) => type === TABLE.package)
        .flatMap(({ bytes, headerSize }) => {
        const chunks = [...(0,resource_chunks/* chunksIn */.ol)(bytes, headerSize)].filter((chunk) => chunk.headerSize > TYPE_COUNT_AT + 1);
        const counts = new Map();
        for (const { type, bytes: { [TYPE_ID_AT]: id }, } of chunks)
            if (type === TABLE.type)
                counts.set(id, (counts.get(id) ?? 0) + 1);
        return chunks
            .filter(({ type }) => type === TABLE.typeSpec)
            .map(({ bytes: spec }) => {
            const stated = spec.readUInt16LE(TYPE_COUNT_AT);
            if (stated === counts.get(spec[TYPE_ID_AT]))
                spec.writeUInt16LE(0, TYPE_COUNT_AT);
            return stated;
        });
    });
}
function inTable(given) {
    const contents = (0,sides/* both */.WP)(given, (bytes) => Buffer.from(bytes));
    const counts = (0,sides/* both */.WP)(contents, (table) => (0,words/* listOf */.c3)(clearTypeCounts(table).map(String), 40));
    return {
        contents,
        edits: (0,sides/* areEqual */.t7)(counts) ? [] : [`The type-specs' counts of types are ${(0,sides/* contrast */.v2)(counts)}.`],
    };
}
/** The entries that Play edits, and how to undo that. */
const PLAY_EDITS = new Map([
    [
        apk/* MANIFEST_ENTRY */.xX,
        (contents, isBase) => inXml(contents, (documents) => undoManifestEdits(documents, isBase)),
    ],
    ['res/xml/splits0.xml', (contents) => inXml(contents, undoLanguageEdits)],
    [app/* RESOURCES_ENTRY */.T, inTable],
]);

;// CONCATENATED MODULE: ./build/compiled/store/play.js
/** Compares an APK from Google Play with its build, without the edits that Play is known to make. */














const TITLE = "Google Play's edits";
const PACKAGING = ['compression', 'entry-order', 'zip-metadata'];
async function withoutPlayEdits(mismatch, first) {
    const isBase = !(0,apk/* isSplit */.pF)(mismatch.reference);
    const data = { reference: new Map(), build: new Map() };
    const edits = [];
    for (const pair of first.entries.changed) {
        const { key, name } = pair.reference;
        const undo = PLAY_EDITS.get(key);
        const undone = undo && (0,sides/* onBoth */.XQ)(pair, ({ size }) => size <= limits/* LIMITS */.b1.explainedEntry.max)
            ? (0,failures/* attempt */.CD)(() => undo(first.contentsOf(pair), isBase))
            : undefined;
        // What cannot be read whole, or has no listed edit, stays the difference that it is.
        if (!undone || undone instanceof failures/* Malformed */.sG || undone.edits.length === 0)
            continue;
        for (const side of sides/* SIDES */.BV) {
            const content = undone.contents[side];
            data[side].set(key, {
                data: content,
                isStored: true,
                crc: (0,external_node_zlib_.crc32)(content),
                size: content.length,
            });
        }
        edits.push((0,base_findings/* notice */.lm)('store-rewritten', undone.edits.join(' '), { entry: name, title: TITLE }));
    }
    if (edits.length === 0)
        return { comparison: first, edits };
    const lists = comparedEntries(mismatch);
    const apks = (0,sides/* both */.WP)(lists, (entries, side) => editedApk(mismatch[side], { inFile: entries, inDirectory: entries, data: data[side] }));
    const { control } = first.shared;
    const entries = await pairEntries(apks, (0,sides/* both */.WP)(apks, ({ inFileOrder }) => inFileOrder), control);
    // The copies have no gaps, so the stray bytes are those of the files themselves.
    return {
        comparison: new Comparison(apks, { ...entries, strays: first.entries.strays }, sharedBy(cause_list/* CAUSES */.h, control), apks),
        edits,
    };
}
/** Play's automatic protection adds its own classes and library. */
function protection(comparison) {
    const added = [
        ...(0,sides/* exclusive */.jC)(comparison.once(version_mismatch/* manifestLines */.Rl)).reference,
        ...comparison.entries.only.reference.map(({ name }) => name),
    ];
    const mark = added
        .map((text) => /com\.pairip[\w.]*|libpairipcore\.so/.exec(text)?.[0])
        .find(Boolean);
    if (!mark)
        return [];
    const message = `The reference has ${mark}: Play's automatic protection rewrote its code, so no build can match it.`;
    const fix = 'Turn off automatic protection in the Play Console, under App integrity, and release again.';
    return [(0,base_findings/* error */.z3)('store-rewritten', message, { title: 'Protected by Google Play', fix })];
}
/** The verdict and the findings of a check that allows Play's edits. */
async function judgeAsPlay({ comparison, edits }, first) {
    if (contentVerdict(comparison) === 'equivalent') {
        const count = first.entries.recompressed.length;
        const packaging = (0,base_findings/* notice */.lm)('store-rewritten', `The packaging differs${count > 0 ? `: ${(0,words/* plural */.LS)(count, 'entry is', 'entries are')} compressed differently` : ''}.`, { title: TITLE });
        return {
            verdict: 'store-equivalent',
            findings: count > 0 || edits.length === 0 ? [...edits, packaging] : edits,
        };
    }
    const changed = new Set(comparison.entries.changed.map(({ reference }) => reference.name));
    const isNoise = ({ code, entry = '' }) => code === 'store-rewritten' || (PACKAGING.includes(code) && !changed.has(entry));
    const { findings } = await diagnose(comparison);
    return {
        verdict: 'different',
        findings: [...protection(first), ...findings.filter((finding) => !isNoise(finding))],
    };
}
/** For a check that does not allow them: says whether it would pass if it did. */
function withPlayAdvice(findings, { comparison }, first) {
    const option = '`--store play` (in the action, `store: play`)';
    const wouldPass = contentVerdict(comparison) === 'equivalent';
    const [isProtected] = protection(first);
    return findings.map((finding) => {
        if (finding.code !== 'store-rewritten')
            return wouldPass
                ? {
                    ...finding,
                    symptomOf: finding.symptomOf ?? apk/* MANIFEST_ENTRY */.xX,
                    fix: 'Allow the edits of Google Play.',
                }
                : finding;
        if (isProtected)
            return {
                ...finding,
                message: `${finding.message} ${isProtected.message}`,
                fix: isProtected.fix,
            };
        return {
            ...finding,
            message: `${finding.message} ${wouldPass ? `Only its known edits differ, so this would pass with ${option}.` : `More than its known edits differs, so this would not pass with ${option} either.`}`,
            fix: wouldPass
                ? `Allow them with ${option}.`
                : `To see the rest without Play's edits, use ${option}.`,
        };
    });
}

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
/** It is tried for a check that would fail, and for one that allows any. */
async function mendOf(grafted, comparison, { verdict, findings }, settings) {
    const { mends: allowed } = settings;
    if ((allowed.length === 0 && (0,judge/* meetsRequirement */.an)(verdict, settings)) || !isMendable(findings))
        return {};
    const { reference, sha256, verification } = grafted;
    const proof = await proveMends(grafted, comparison, sha256.reference);
    if (!proof)
        return {};
    const mend = describeMends(proof.mends, reference, allowed);
    if (!mend.applied)
        return { mend };
    return {
        mend,
        graft: (0,judge/* describeGraft */.Gd)(proof.plan, sha256.reference),
        signed: verification.verified ? proof.plan : undefined,
    };
}
async function asBuilt(grafted, mismatch, comparison, settings) {
    const found = await diagnose(comparison);
    if (comparison.found('store-rewritten')) {
        const without = await withoutPlayEdits(mismatch, comparison);
        return { ...found, findings: withPlayAdvice(found.findings, without, comparison) };
    }
    const mended = await mendOf(grafted, comparison, found, settings);
    return {
        ...found,
        ...(found.verdict === 'equivalent' && !mended.graft && (await v1Graft(grafted, settings))),
        ...mended,
    };
}
/** For a graft that is not the reference. A passing check loads none of this. */
async function notReproduced(grafted, strays, settings) {
    const { reference, build, recipe } = grafted;
    const builtWith = {
        reference: await (0,survey/* builtWithOf */.A)(reference, settings),
        build: await (0,survey/* builtWithOf */.A)(build, settings),
    };
    const mismatch = { reference, build, recipe, strays };
    const comparison = await compareEntries(mismatch, settings);
    const found = settings.store
        ? await judgeAsPlay(await withoutPlayEdits(mismatch, comparison), comparison)
        : await asBuilt(grafted, mismatch, comparison, settings);
    const mayPass = found.verdict !== 'different' || found.mend;
    const carried = mayPass
        ? [...(0,unexplained_bytes/* packagingPayloads */.R)(comparison), ...(0,idle_padding/* idlePadding */.Y)(grafted), ...(0,misleading/* otherLocalMethods */.Ie)(build)]
        : [];
    return { ...found, findings: [...found.findings, ...carried], builtWith };
}


/***/ }),

/***/ 59312:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Z: () => (/* binding */ verifyPlan),
/* harmony export */   v: () => (/* binding */ planV1Graft)
/* harmony export */ });
/* harmony import */ var _apk_apk_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(67516);
/* harmony import */ var _graft_planner_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(95895);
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
