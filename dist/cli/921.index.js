"use strict";
exports.id = 921;
exports.ids = [921];
exports.modules = {

/***/ 5921:
/***/ (function(__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) {

// ESM COMPAT FLAG
__webpack_require__.r(__webpack_exports__);

// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  notReproduced: function() { return /* binding */ notReproduced; }
});

// EXTERNAL MODULE: ./build/compiled/android/signature/misleading.js
var misleading = __webpack_require__(9628);
// EXTERNAL MODULE: ./build/compiled/compare/diagnose/causes/unexplained-bytes.js
var unexplained_bytes = __webpack_require__(4725);
// EXTERNAL MODULE: ./build/compiled/base/bytes.js
var base_bytes = __webpack_require__(5353);
// EXTERNAL MODULE: ./build/compiled/base/sides.js
var sides = __webpack_require__(8434);
// EXTERNAL MODULE: ./build/compiled/compare/graft/recipe.js
var graft_recipe = __webpack_require__(9145);
// EXTERNAL MODULE: ./build/compiled/compare/diagnose/cause-list.js + 72 modules
var cause_list = __webpack_require__(4173);
// EXTERNAL MODULE: ./build/compiled/compare/diagnose/causes/zip-metadata.js
var zip_metadata = __webpack_require__(6921);
// EXTERNAL MODULE: ./build/compiled/android/zip/entry-data.js + 1 modules
var entry_data = __webpack_require__(2631);
// EXTERNAL MODULE: ./build/compiled/base/limits.js
var limits = __webpack_require__(316);
// EXTERNAL MODULE: ./build/compiled/compare/diagnose/subtraction.js
var subtraction = __webpack_require__(6213);
// EXTERNAL MODULE: ./build/compiled/compare/diagnose/text/lockstep.js
var lockstep = __webpack_require__(9806);
;// CONCATENATED MODULE: ./build/compiled/compare/diagnose/comparison.js





const MOST_FINDINGS_WITH_DIFFS = 200;
const MOST_STEPS_IN_ALL = 10_000;
/** @param causes those that show inside text are kept for `subtractText` */
function sharedBy(causes, control) {
    return {
        textCauses: causes.flatMap(({ inText }) => inText ?? []),
        control,
        diffsLeft: MOST_FINDINGS_WITH_DIFFS,
        stepsLeft: MOST_STEPS_IN_ALL,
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
        /** What has been found so far. Only `add` adds to it. */
        this.findings = [];
        // An APK can give tens of thousands of findings, so they are never searched.
        this.reported = new Set();
        this.firstCauses = new Map();
        this.namedEntries = new Set();
        this.takenOut = new Map();
        this.attributions = [];
        this.known = new Map();
        this.contents = new Map();
        this.pending = entries;
    }
    /** Whether any entry's content differs, or is on one side only. */
    get entriesDiffer() {
        const { changed, only } = this.entries;
        return changed.length + only.reference.length + only.build.length > 0;
    }
    /** For a file inside a tar or gzip file: it may have an entry's name, and is not that entry. */
    forInnerFile() {
        const none = () => ({ reference: [], build: [] });
        const entries = { only: none(), strays: none(), same: [], recompressed: [], changed: [] };
        const archives = (0,sides/* both */.WP)(this.archives, (archive) => ({
            ...archive,
            entries: [],
            inFileOrder: [],
            byKey: new Map(),
        }));
        return new Comparison(archives, entries, this.shared);
    }
    /** For work on an entry that takes long enough for someone to wait. */
    showProgress(entry, done, total) {
        if (this.apks)
            this.shared.control.onProgress?.({ phase: 'compare', path: entry, done, total });
    }
    /** Calls each function only once for this comparison, so that causes can share its result. */
    once(compute) {
        if (!this.known.has(compute))
            this.known.set(compute, compute(this));
        return this.known.get(compute);
    }
    /** For the few entries that several causes read. It stays in memory. */
    contentOf(side, entry) {
        let content = this.contents.get(entry);
        if (!content)
            this.contents.set(entry, (content = (0,entry_data/* readContent */.c_)(this.archives[side].source, entry, 'explainedEntry').content));
        return content;
    }
    contentsOf(pair) {
        return (0,sides/* both */.WP)(pair, (entry, side) => this.contentOf(side, entry));
    }
    /**
     * Says that a finding accounts for an entry's difference, but for `rest`, which goes on to the
     * other causes. It counts only once that very object is among the findings, so a cause that
     * throws or stays silent loses no entry. For one entry, the last call counts.
     */
    takeOut(name, by, rest = subtraction/* NOTHING_LEFT */.A) {
        this.takenOut.set(name, [...(this.takenOut.get(name) ?? []), { by, rest }]);
    }
    /** What `takeOut` left of an entry, or `undefined` if nothing was taken out of it. */
    restOf({ name }) {
        return this.takenOut.get(name)?.findLast(({ by }) => this.reported.has(by))?.rest;
    }
    /** For `inPair`: the differences that it covers are still reported, but as its symptoms. */
    attribute(attribution) {
        this.attributions.push(attribution);
    }
    attributionOf(difference) {
        return this.attributions.find((item) => this.reported.has(item.cause) && item.covers(difference));
    }
    /**
     * Takes every date, random ID, path and line ending that differs out of two texts, also beside
     * other differences. Give it only what can hold text: a string, and not machine code.
     *
     * @param derived stretches that only follow from the others, such as a checksum
     */
    subtractText(entry, texts, ...derived) {
        const bytes = (0,sides/* both */.WP)(texts, (text) => typeof text === 'string' ? Buffer.from(text) : text);
        const causes = this.shared.textCauses;
        const { rest, samples } = (0,lockstep/* subtractStretches */.Gh)(bytes, [...derived, ...causes], this.shared);
        const findings = causes.flatMap((cause) => {
            const found = samples.get(cause);
            return found ? cause.finding(entry, found, bytes) : [];
        });
        return { findings, rest: findings.length > 0 ? rest : bytes };
    }
    /** The first finding that is no symptom, of one of these causes. */
    found(...codes) {
        return [...this.firstCauses.values()].find(({ code }) => codes.includes(code));
    }
    isReported(finding) {
        return this.reported.has(finding);
    }
    hasFindingAbout(entry) {
        return this.namedEntries.has(entry);
    }
    add(findings) {
        for (const finding of findings) {
            this.findings.push(finding);
            this.reported.add(finding);
            this.namedEntries.add(finding.entry);
            const isCause = finding.symptomOf === undefined && finding.severity !== 'notice';
            if (isCause && !this.firstCauses.has(finding.code))
                this.firstCauses.set(finding.code, finding);
        }
    }
    /** A finding's diff, while a report still has room for one. */
    diff(compute) {
        const diff = this.shared.diffsLeft-- > 0 ? compute() : [];
        return diff.length > 0 ? { diff } : {};
    }
}

// EXTERNAL MODULE: external "node:crypto"
var external_node_crypto_ = __webpack_require__(7598);
// EXTERNAL MODULE: external "node:zlib"
var external_node_zlib_ = __webpack_require__(8522);
// EXTERNAL MODULE: ./build/compiled/base/failures.js
var failures = __webpack_require__(2991);
// EXTERNAL MODULE: ./build/compiled/base/io/concurrency.js
var concurrency = __webpack_require__(8856);
// EXTERNAL MODULE: ./build/compiled/base/io/scan.js
var scan = __webpack_require__(2614);
// EXTERNAL MODULE: ./build/compiled/compare/graft/stray-bytes.js
var stray_bytes = __webpack_require__(8036);
;// CONCATENATED MODULE: ./build/compiled/compare/diagnose/entry-pairs.js








const BYTES_BETWEEN_YIELDS = 4 * 1024 * 1024;
function haveSameRawBytes(archives, pair) {
    const { reference, build } = pair;
    if (reference.method !== build.method ||
        reference.crc !== build.crc ||
        reference.size !== build.size ||
        reference.compressedSize !== build.compressedSize)
        return false;
    const buildChunks = (0,entry_data/* rawChunks */.Fv)(archives.build.source, pair.build);
    for (const chunk of (0,entry_data/* rawChunks */.Fv)(archives.reference.source, pair.reference)) {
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
    strays.push(...(0,stray_bytes/* afterDeflateStream */._0)(source, entry, await (0,entry_data/* streamContent */.M4)(source, entry, take, signal)));
    if (crc !== entry.crc)
        throw (0,entry_data/* damagedEntry */.Qz)(source, entry, 'its content does not match its CRC');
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
        const [ofReference, ofBuild] = await (0,concurrency/* allSettled */.v)(sides/* SIDES */.BV.map((side) => fingerprint(archives[side], pair[side], pairs.strays[side], signal)));
        const isSame = ofReference === ofBuild;
        for (const list of isSame ? [pairs.same, pairs.recompressed] : [pairs.changed])
            list.push(pair);
    }
    onProgress?.({ phase: 'compare', path, done: total, total });
    pairs.only.build = [...unpaired.values()];
    return pairs;
}
/** The contents are valid only until `use` returns. */
function withContents({ reference, build }, pair, use, signal) {
    return (0,entry_data/* withContent */.Qi)(reference.source, pair.reference, (first) => (0,entry_data/* withContent */.Qi)(build.source, pair.build, (second) => use({ reference: first, build: second }), signal), signal);
}

// EXTERNAL MODULE: ./build/compiled/base/findings.js
var base_findings = __webpack_require__(9730);
// EXTERNAL MODULE: ./build/compiled/android/formats/gzip.js
var gzip = __webpack_require__(1897);
// EXTERNAL MODULE: ./build/compiled/android/formats/resource-leftovers.js
var resource_leftovers = __webpack_require__(5888);
// EXTERNAL MODULE: ./build/compiled/compare/diagnose/dates.js
var diagnose_dates = __webpack_require__(7486);
// EXTERNAL MODULE: ./build/compiled/compare/diagnose/resources/leftover-changes.js
var leftover_changes = __webpack_require__(6054);
// EXTERNAL MODULE: ./build/compiled/base/groups.js
var base_groups = __webpack_require__(6744);
// EXTERNAL MODULE: ./build/compiled/base/words.js
var base_words = __webpack_require__(987);
// EXTERNAL MODULE: ./build/compiled/compare/diagnose/text/diff.js
var text_diff = __webpack_require__(1972);
;// CONCATENATED MODULE: ./build/compiled/compare/diagnose/archives/inner.js








/** Counts bytes that are unpacked against the limit for all inner archives together. */
function spendUnpacked(shared, size) {
    if (size > shared.nestedBytesLeft)
        throw new failures/* Malformed */.sG('it holds too much');
    shared.nestedBytesLeft -= size;
}
/** A line for bytes outside an archive's files, unless they are zeros. */
function dataLines(place, bytes) {
    const data = (0,base_bytes/* withoutTrailingZeros */.Im)(bytes);
    const zeros = data.findIndex((byte) => byte !== 0);
    if (zeros < 0)
        return [];
    const after = zeros > 0 ? `${place} and ${(0,base_words/* plural */.LS)(zeros, 'zero')}` : place;
    return [(0,resource_leftovers/* describeBytes */.nI)(after, data.subarray(zeros))];
}
/** Evidence of bytes outside an archive's files, if they differ in more than zeros at their end. */
function otherData(place, data) {
    return (0,leftover_changes/* loneData */.VY)((0,sides/* both */.WP)(data, (bytes) => dataLines(place, bytes)));
}
function dataOutsideFiles(evidence) {
    const summary = 'It holds data outside its files, and that data differs.';
    return (0,leftover_changes/* leftoverFindings */.S_)('content', summary, evidence, {
        title: 'Other data in an archive',
        fix: 'The app can read this data. Find what writes the archive, and make it with the same tool and options in every build, or commit it.',
    });
}
/** What several files show alike is one item. */
function mergedEvidence(findings, fileOf) {
    const items = findings.flatMap((finding) => (finding.evidence ?? []).map((item) => ({ item, file: fileOf(finding) })));
    return Array.from((0,base_groups/* groupBy */.$)(items, ({ item }) => JSON.stringify(item)).values(), (alike) => {
        const [{ item }] = alike;
        const files = alike.flatMap(({ file }) => file || []);
        const where = [item.where, (0,base_words/* listOf */.c3)(files, 2)].filter(Boolean).join(' in ');
        return where ? { ...item, where } : item;
    });
}
/** Findings of one kind as one, which names every file. */
function merged(entry, findings) {
    const [first, ...others] = findings;
    const fileOf = (finding) => finding.entry === entry ? undefined : finding.entry;
    const names = [...new Set(others.flatMap((finding) => fileOf(finding) ?? []))].filter((name) => name !== first.entry);
    const lead = fileOf(first) ? `Inside the archive, in ${first.entry}: ` : '';
    const tail = names.length > 0 ? ` The same kind of difference is in ${(0,base_words/* listOf */.c3)(names, 3)}.` : '';
    const evidence = mergedEvidence(findings, fileOf);
    const hidden = findings.reduce((sum, { moreEvidence = 0 }) => sum + moreEvidence, 0);
    const diff = findings
        .slice(0, 60)
        .flatMap((finding) => finding.diff && fileOf(finding)
        ? [`@ ${finding.entry}`, ...finding.diff]
        : (finding.diff ?? []));
    const isAllEvidence = findings.every((finding) => finding.evidence && finding.summary);
    return {
        ...first,
        entry,
        message: lead + first.message + tail,
        summary: isAllEvidence ? `${lead && 'Inside the archive: '}${first.summary}` : undefined,
        ...(evidence.length > 0 && (0,text_diff/* asEvidence */.QF)(evidence, evidence.length + hidden)),
        ...(diff.length > 0 && { diff: (0,text_diff/* bounded */.Mm)(diff) }),
        ...(first.symptomOf !== undefined && { symptomOf: entry }),
    };
}
/** One finding for each cause, as if it were the archive's own. */
function asOuter(entry, inner) {
    const groups = (0,base_groups/* groupBy */.$)(inner, ({ code, title, fix, symptomOf }) => `${code} ${title} ${fix} ${symptomOf === undefined}`);
    return [...groups.values()].map((findings) => merged(entry, findings));
}

;// CONCATENATED MODULE: ./build/compiled/compare/diagnose/archives/gzip.js






const AFTER_THE_END = 'after the compressed data';
const LEVEL_HINT = 'the hint at the level';
/** Each field of the header but the date, by what it is. */
function fieldsOf({ flags, system, levelHint, name, comment, extra }) {
    return new Map([
        ['the set of flags', String(flags)],
        ['the operating system', String(system)],
        [LEVEL_HINT, String(levelHint)],
        ['the file name', name ? (0,resource_leftovers/* spellBytes */.Gy)(name) : 'none'],
        ['the comment', comment ? (0,resource_leftovers/* spellBytes */.Gy)(comment) : 'none'],
        ['the extra field', extra ? (0,resource_leftovers/* spellBytes */.Gy)(extra) : 'none'],
    ]);
}
function otherHeader(files, hasOtherCompression) {
    const fields = (0,sides/* both */.WP)(files, fieldsOf);
    const evidence = [...fields.reference.keys()]
        .filter((label) => label !== LEVEL_HINT || !hasOtherCompression)
        .map((label) => ({ label, ...(0,sides/* both */.WP)(fields, (own) => own.get(label) ?? '') }))
        .filter((item) => !(0,sides/* areEqual */.t7)(item));
    return (0,leftover_changes/* leftoverFindings */.S_)('content', 'The gzip header differs.', evidence, {
        title: 'Another gzip header',
        fix: 'Compress it with the same tool in every build, and with no name, as `gzip -n` does.',
    });
}
const gzipFormat = {
    is: gzip/* isGzip */.b,
    unpack(name, bytes, largest) {
        const file = (0,gzip/* readGzip */.H)(bytes, largest);
        const index = [
            `the date: ${(0,diagnose_dates/* spellEpoch */.gy)(file.time || undefined)}`,
            ...Array.from(fieldsOf(file), ([label, value]) => `${label}: ${value}`),
            ...dataLines(AFTER_THE_END, file.trailing),
        ];
        const inner = name.replace(/^.*\/|\.gz(ip)?$/gs, '');
        return { index, files: new Map([[inner, file.content]]) };
    },
    async explain(entry, explainer) {
        const { shared } = explainer.comparison;
        const files = (0,sides/* both */.WP)(entry, (bytes) => (0,gzip/* readGzip */.H)(bytes, shared.nestedBytesLeft));
        const contents = (0,sides/* both */.WP)(files, ({ content }) => content);
        spendUnpacked(shared, Math.max(contents.reference.length, contents.build.length));
        const packing = explainer.inGzip(entry.name, files);
        const hasOtherCompression = packing.some(({ code }) => code === 'compression');
        const trailing = (0,sides/* both */.WP)(files, (file) => file.trailing);
        return [
            ...packing,
            ...otherHeader(files, hasOtherCompression),
            ...dataOutsideFiles(otherData(AFTER_THE_END, trailing)),
            ...((0,sides/* areEqual */.t7)(contents) ? [] : await explainer.content({ name: entry.name, ...contents })),
        ];
    },
};

// EXTERNAL MODULE: ./build/compiled/base/byte-reader.js
var byte_reader = __webpack_require__(452);
;// CONCATENATED MODULE: ./build/compiled/android/formats/tar.js
/** A tar archive: POSIX's ustar and pax formats, and GNU tar's long names. */



const BLOCK = 512;
const MOST_MEMBERS = 100_000;
const MOST_EXTENSIONS = 8;
const LARGEST_EXTENSION = 64 * 1024;
/** Each field of a header: where it starts and ends. */
const FIELD = {
    name: [0, 100],
    mode: [100, 108],
    'owner ID': [108, 116],
    'group ID': [116, 124],
    size: [124, 136],
    time: [136, 148],
    checksum: [148, 156],
    type: [156, 157],
    link: [157, 257],
    format: [257, 265],
    owner: [265, 297],
    group: [297, 329],
    device: [329, 345],
    prefix: [345, 500],
    'unused bytes': [500, 512],
};
/** Headers that only say more about the next member. */
const EXTENSION = { longName: 'L', longLink: 'K', pax: 'x' };
const PAX_TIME = /^\d+ ([mac]time)=(-?[\d.]{1,32})$/;
const USUAL_FORMS = {
    size: '00000000000',
    time: '00000000000',
    checksum: '000000\0 ',
};
const isExtension = (type) => Object.values(EXTENSION).includes(type);
const fieldOf = (header, name) => header.subarray(...FIELD[name]);
const textOf = (bytes) => (0,base_bytes/* withoutTrailingZeros */.Im)(bytes).toString('latin1');
function octal(header, name) {
    return parseInt(/^ *([0-7]+)[ \0]*$/.exec(textOf(fieldOf(header, name)))?.[1] ?? '', 8);
}
/** The checksum is the sum of the header's bytes, with spaces in its own place. */
function isHeader(header) {
    if (header.length < BLOCK)
        return false;
    const sum = (bytes) => bytes.reduce((total, byte) => total + byte, 0);
    return octal(header, 'checksum') === sum(header) - sum(fieldOf(header, 'checksum')) + 8 * 0x20;
}
function isTar(bytes) {
    return isHeader(bytes.subarray(0, BLOCK));
}
function readRecord(reader) {
    const header = reader.take(BLOCK);
    const data = reader.take(octal(header, 'size'));
    const type = textOf(fieldOf(header, 'type'));
    if (isExtension(type) && data.length > LARGEST_EXTENSION)
        throw new failures/* Malformed */.sG('a header is too long');
    return { type, header, data, padding: reader.take(-data.length & (BLOCK - 1)) };
}
function addFields({ times, fields }, { header, padding }, lead) {
    times.set(`${lead}time`, octal(header, 'time'));
    for (const name of Object.keys(FIELD)) {
        const text = textOf(fieldOf(header, name));
        const usualForm = USUAL_FORMS[name];
        // The value of such a number is known, so only how it is written is left.
        const form = usualForm && !Number.isNaN(octal(header, name)) && text.replace(/\d/g, '0');
        if (form && form !== usualForm)
            fields.set(`${lead}form of the ${name}`, form);
        if (!form && text)
            fields.set(lead + name, text);
    }
    if (!(0,base_bytes/* isZero */.be)(padding))
        fields.set(`${lead}padding`, textOf(padding).replace(/^\0+/, ({ length }) => `(${length} zeros) `));
}
function addExtension({ times, fields }, { type, data }, lead) {
    const lines = [];
    for (const line of data.toString('latin1').split('\n')) {
        const [, key, time] = (type === EXTENSION.pax && PAX_TIME.exec(line)) || [];
        if (key && !times.has(key))
            times.set(key, Number(time));
        else
            lines.push(line);
    }
    fields.set(`${lead}data`, lines.join('\n'));
}
function headersOf({ name, bytes }) {
    const headers = { times: new Map(), fields: new Map() };
    const reader = new byte_reader/* ByteReader */.k(bytes);
    for (let number = 1; reader.remaining > 0; number++) {
        const record = readRecord(reader);
        const lead = isExtension(record.type) ? `extended header ${number}, ` : '';
        addFields(headers, record, lead);
        if (lead)
            addExtension(headers, record, lead);
    }
    if (headers.fields.get('name') === name)
        headers.fields.delete('name');
    return headers;
}
function nameIn({ type, header, data }) {
    if (type === EXTENSION.longName)
        return textOf(data);
    if (type === EXTENSION.pax)
        return /^\d+ path=(.*)$/m.exec(data.toString('latin1'))?.[1];
    if (type === EXTENSION.longLink)
        return undefined;
    // GNU tar keeps other things where POSIX has the prefix.
    const isPosix = textOf(fieldOf(header, 'format')) === 'ustar\x0000';
    return [isPosix && textOf(fieldOf(header, 'prefix')), textOf(fieldOf(header, 'name'))]
        .filter(Boolean)
        .join('/');
}
function readTar(bytes) {
    const reader = new byte_reader/* ByteReader */.k(bytes);
    const members = [];
    let [start, extensions] = [0, 0];
    let name;
    while (isTar(bytes.subarray(reader.position))) {
        const record = readRecord(reader);
        name ??= nameIn(record);
        if (isExtension(record.type)) {
            if (++extensions > MOST_EXTENSIONS)
                throw new failures/* Malformed */.sG('a member has too many headers');
            continue;
        }
        const member = {
            name: name ?? '',
            content: record.data,
            bytes: bytes.subarray(start, reader.position),
        };
        if (members.push(member) > MOST_MEMBERS)
            throw new failures/* Malformed */.sG('it has too many members');
        [start, extensions, name] = [reader.position, 0, undefined];
    }
    const trailing = bytes.subarray(start);
    if (!(0,base_bytes/* isZero */.be)(trailing.subarray(0, BLOCK)))
        throw new failures/* Malformed */.sG('a header is damaged');
    return { members, trailing };
}

// EXTERNAL MODULE: ./build/compiled/android/zip/entry.js
var zip_entry = __webpack_require__(1918);
;// CONCATENATED MODULE: ./build/compiled/compare/diagnose/archives/tar.js








const tar_AFTER_THE_END = 'after the last file';
const TAR_FIX = 'Pack it with fixed dates, owners and order: `tar --sort=name --mtime=@$SOURCE_DATE_EPOCH --owner=0 --group=0 --numeric-owner`. Take the date from the commit: `SOURCE_DATE_EPOCH=$(git log -1 --format=%ct)`.';
const MODE_FIX = 'Give the files the same permissions in every build, as `tar --mode=go=rX,u+rw,a-s` does.';
/** An archive may hold one name several times. */
function byName({ members }) {
    const named = new Map();
    const uses = new Map();
    for (const member of members) {
        const use = (uses.get(member.name) ?? 0) + 1;
        uses.set(member.name, use);
        named.set(use > 1 ? `${member.name}\0${use}` : member.name, member);
    }
    return named;
}
function otherDates(entry, dates) {
    return (0,base_findings/* error */.z3)('timestamp', `It is dated ${(0,sides/* contrast */.v2)(dates)}.`, {
        entry,
        summary: 'Files have other dates.',
        evidence: [{ label: 'date', ...dates }],
        fix: TAR_FIX,
    });
}
function otherHeaders(name, members) {
    if ((0,sides/* areEqual */.t7)((0,sides/* both */.WP)(members, ({ bytes }) => bytes)))
        return [];
    const pair = (0,sides/* both */.WP)(members, headersOf);
    const keysOf = (map) => [
        ...new Set([...pair.reference[map].keys(), ...pair.build[map].keys()]),
    ];
    const time = keysOf('times').find((key) => !Object.is(pair.reference.times.get(key), pair.build.times.get(key)));
    const dates = time && (0,sides/* both */.WP)(pair, ({ times }) => (0,diagnose_dates/* spellEpoch */.gy)(times.get(time)));
    const evidence = keysOf('fields').flatMap((key) => {
        const values = (0,sides/* both */.WP)(pair, ({ fields }) => JSON.stringify(fields.get(key) ?? ''));
        return (0,sides/* areEqual */.t7)(values) ? [] : [{ label: `the ${key}`, ...values }];
    });
    const fix = evidence.some(({ label }) => label === 'the mode')
        ? `${TAR_FIX} ${MODE_FIX}`
        : TAR_FIX;
    return [
        ...(dates ? [otherDates(name, dates)] : []),
        ...(0,leftover_changes/* leftoverFindings */.S_)('zip-metadata', "A file's header differs.", evidence, {
            entry: name,
            title: 'Tar headers differ',
            fix,
        }),
    ];
}
function otherOrder(members) {
    const shared = (0,sides/* both */.WP)(members, (own, side) => [...own.keys()].filter((name) => members[(0,sides/* otherSide */._P)(side)].has(name)));
    const index = shared.reference.findIndex((name, at) => name !== shared.build[at]);
    if (index < 0)
        return [];
    const names = (0,sides/* contrast */.v2)((0,sides/* both */.WP)(shared, (list) => (0,zip_entry/* keyAsName */.Zd)(list[index] ?? '')));
    return [
        (0,base_findings/* error */.z3)('entry-order', `The files are in another order: number ${(0,base_words/* formatCount */.B4)(index + 1)} is ${names}.`, { fix: TAR_FIX }),
    ];
}
const tarFormat = {
    is: isTar,
    unpack(_name, bytes) {
        const tar = readTar(bytes);
        const members = [...byName(tar)].map(([key, member]) => [(0,zip_entry/* keyAsName */.Zd)(key).replace('\0', ' '), member]);
        const index = members.flatMap(([name, member]) => {
            const { times, fields } = headersOf(member);
            const values = [
                ...Array.from(times, ([label, time]) => `${label}=${(0,diagnose_dates/* spellEpoch */.gy)(time)}`),
                ...Array.from(fields, ([label, value]) => `${label}=${JSON.stringify(value)}`),
            ];
            return `${name}: ${values.join(' ')}`;
        });
        return {
            index: [...index, ...dataLines(tar_AFTER_THE_END, tar.trailing)],
            files: new Map(members.map(([name, { content }]) => [name, content])),
        };
    },
    async explain(entry, explainer) {
        const archives = (0,sides/* both */.WP)(entry, readTar);
        const members = (0,sides/* both */.WP)(archives, byName);
        const findings = otherOrder(members);
        for (const [key, reference] of members.reference) {
            const build = members.build.get(key);
            if (!build)
                continue;
            const name = (0,zip_entry/* keyAsName */.Zd)(reference.name);
            const contents = { reference: reference.content, build: build.content };
            findings.push(...otherHeaders(name, { reference, build }));
            if (!(0,sides/* areEqual */.t7)(contents))
                findings.push(...(await explainer.content({ name, ...contents })));
        }
        for (const side of sides/* SIDES */.BV)
            for (const [key, { name, content }] of members[side]) {
                if (members[(0,sides/* otherSide */._P)(side)].has(key))
                    continue;
                const message = `Only ${sides/* SIDE_NAMES */.Jy[side]} has this file (${(0,base_words/* formatBytes */.z3)(content.length)}).`;
                const fix = 'Pack the same files in every build. A folder can hold caches and other files that git does not track.';
                findings.push((0,base_findings/* error */.z3)(`entry-only-in-${side}`, message, { entry: (0,zip_entry/* keyAsName */.Zd)(name), fix }));
            }
        const trailing = (0,sides/* both */.WP)(archives, (archive) => archive.trailing);
        return [...findings, ...dataOutsideFiles(otherData(tar_AFTER_THE_END, trailing))];
    },
};

// EXTERNAL MODULE: ./build/compiled/android/zip/archive.js
var archive = __webpack_require__(2808);
// EXTERNAL MODULE: ./build/compiled/android/zip/extra-field.js
var extra_field = __webpack_require__(2517);
// EXTERNAL MODULE: ./build/compiled/android/zip/records.js
var records = __webpack_require__(7224);
// EXTERNAL MODULE: ./build/compiled/base/io/source.js
var io_source = __webpack_require__(5642);
;// CONCATENATED MODULE: ./build/compiled/compare/diagnose/archives/zip.js














const [DATE, LOCAL_HEADER, RECORD] = ['date', 'local header', 'directory record'];
/** Unlike an APK, an inner archive may have bytes after its end record. */
function readInnerZip(name, bytes) {
    const at = bytes.subarray(0, bytes.length - records/* END */.Kp.size + 4).lastIndexOf((0,base_bytes/* u32 */.DH)(records/* END */.Kp.signature));
    if (at < 0)
        throw new failures/* Malformed */.sG('it has no end record');
    const end = at + records/* END */.Kp.size + bytes.readUInt16LE(at + records/* END */.Kp.commentLength);
    return { archive: (0,archive/* readArchive */.b)((0,io_source/* bufferSource */.kq)(name, bytes.subarray(0, end))), bytes };
}
/** A line for each run of bytes that is neither a record nor zeros. */
function dataOutsideEntries({ archive, bytes }) {
    const { offset, directoryOffset, directorySize, comment } = archive.end;
    const ends = [0, ...archive.inFileOrder.map(({ end }) => end)];
    return [
        ...archive.inFileOrder.flatMap((entry, index) => dataLines(`before ${entry.name}`, bytes.subarray(ends[index], entry.offset))),
        ...dataLines('after the last file', bytes.subarray(ends.at(-1), directoryOffset)),
        ...dataLines('after the central directory', bytes.subarray(directoryOffset + directorySize, offset)),
        ...dataLines("as the archive's comment", comment),
        ...dataLines('after the end of the archive', bytes.subarray(archive.source.size)),
    ];
}
/** An entry's headers, with zeros for its date and for each number that follows from its content. */
function headerParts({ bytes }, entry, hasOtherDate) {
    const zeroed = (record, offset, values) => {
        values.forEach((value, index) => {
            const at = offset + index * 4;
            if (at >= 0 && record.readUInt32LE(at) === value)
                record.writeUInt32LE(0, at);
        });
        return record;
    };
    const derived = [entry.crc, entry.compressedSize, entry.size];
    const copy = (start, end) => Buffer.from(bytes.subarray(start, end));
    const local = copy(entry.offset, entry.offset + records/* LOCAL */.G8.nameLength);
    const central = Buffer.from(entry.record.subarray(0, records/* CENTRAL */.w8.offset)).fill(0, records/* CENTRAL */.w8.nameLength, records/* CENTRAL */.w8.disk);
    const descriptor = copy(entry.dataOffset + entry.compressedSize, entry.end);
    const fieldsOf = (extra) => hasOtherDate ? (0,diagnose_dates/* withoutTimes */.lX)(extra) : Buffer.concat((0,extra_field/* dataParts */.H1)(extra).map((part) => part.bytes));
    return new Map([
        [DATE, (0,records/* spellDosDate */.PL)(entry.dosDateTime)],
        [
            LOCAL_HEADER,
            zeroed(local, records/* LOCAL */.G8.dosDateTime, [entry.dosDateTime, ...derived]).toString('hex'),
        ],
        [RECORD, zeroed(central, records/* CENTRAL */.w8.dosDateTime, [entry.dosDateTime, ...derived]).toString('hex')],
        ['data descriptor', (0,resource_leftovers/* spellBytes */.Gy)(zeroed(descriptor, descriptor.length - 12, derived))],
        ['local extra field', (0,resource_leftovers/* spellBytes */.Gy)(fieldsOf(entry.localExtra))],
        ['extra field', (0,resource_leftovers/* spellBytes */.Gy)(fieldsOf(entry.centralExtra))],
        ['comment', (0,resource_leftovers/* spellBytes */.Gy)(entry.comment)],
    ]);
}
function inHeaders(zips, pair, skipped) {
    const hasOtherDate = !(0,sides/* areEqualBy */.c_)(pair, ({ dosDateTime }) => dosDateTime);
    const parts = (0,sides/* both */.WP)(pair, (entry, side) => headerParts(zips[side], entry, hasOtherDate));
    return [...parts.reference.keys()]
        .filter((part) => !skipped.includes(part) && !(0,sides/* areEqualBy */.c_)(parts, (own) => own.get(part)))
        .map((part) => ({
        label: `the ${part} of ${pair.build.name}`,
        ...(0,sides/* both */.WP)(parts, (own) => own.get(part)),
    }));
}
/** A line for each part of an entry's extra fields that poses as padding. */
function dataInPadding({ name, localExtra, centralExtra }) {
    return [localExtra, centralExtra]
        .flatMap(extra_field/* dataParts */.H1)
        .flatMap((part) => dataLines(`in the extra field of ${name}`, (0,extra_field/* strayPart */.tJ)(part) ?? base_bytes/* NO_BYTES */.CR));
}
/** Whatever bytes of the archive the causes have not named. */
function otherPackaging(zips, { entries }, findings) {
    const namedBy = (code) => new Set(findings.filter((finding) => finding.code === code).map(({ entry }) => entry));
    const [withHeaders, recompressed] = [namedBy('zip-metadata'), namedBy('compression')];
    const dated = namedBy('timestamp');
    const inEntries = [...entries.same, ...entries.changed].flatMap((pair) => {
        const { name } = pair.build;
        // That finding shows every field, but not the padding.
        if (withHeaders.has(name))
            return (0,leftover_changes/* loneData */.VY)((0,sides/* both */.WP)(pair, dataInPadding));
        // Another method changes the version and the flags too.
        const hasOtherMethod = recompressed.has(name) && !(0,sides/* areEqualBy */.c_)(pair, ({ method }) => method);
        return inHeaders(zips, pair, [
            ...(dated.has(name) ? [DATE] : []),
            ...(hasOtherMethod ? [LOCAL_HEADER, RECORD] : []),
        ]);
    });
    return dataOutsideFiles([...(0,leftover_changes/* loneData */.VY)((0,sides/* both */.WP)(zips, dataOutsideEntries)), ...inEntries]);
}
function unpackedSize(entries) {
    return entries.reduce((sum, { size }) => sum + size + records/* CENTRAL */.w8.size, 0);
}
const zipFormat = {
    is: (bytes) => bytes.toString('latin1', 0, 2) === 'PK' && bytes.length >= records/* END */.Kp.size,
    unpack(name, bytes, largest) {
        const zip = readInnerZip(name, bytes);
        const { inFileOrder, source } = zip.archive;
        if (unpackedSize(inFileOrder) > largest)
            throw new failures/* Malformed */.sG('it holds too much');
        const index = inFileOrder.flatMap((entry) => [
            entry.name,
            `    compressed size: ${entry.compressedSize}`,
            ...[...headerParts(zip, entry, false)].map(([part, value]) => `    ${part}: ${value}`),
        ]);
        const files = inFileOrder.map((entry) => [entry.name, (0,entry_data/* readContent */.c_)(source, entry, 'explainedEntry').content]);
        return { index: [...index, ...dataOutsideEntries(zip)], files: new Map(files) };
    },
    async explain(entry, explainer) {
        const { shared } = explainer.comparison;
        const zips = (0,sides/* both */.WP)(entry, (bytes) => readInnerZip(entry.name, bytes));
        const archives = (0,sides/* both */.WP)(zips, ({ archive }) => archive);
        const lists = (0,sides/* both */.WP)(archives, ({ inFileOrder }) => inFileOrder);
        const sizes = sides/* SIDES */.BV.map((side) => unpackedSize(lists[side]));
        spendUnpacked(shared, Math.max(...sizes));
        const pairs = await pairEntries(archives, lists, { signal: shared.control.signal });
        const comparison = new Comparison(archives, pairs, shared);
        const findings = await explainer.archives(comparison);
        return [...findings, ...otherPackaging(zips, comparison, findings)];
    },
};

;// CONCATENATED MODULE: ./build/compiled/compare/diagnose/archives/formats.js



/** The archives that are opened. They are known by their content, whatever their names are. */
const ARCHIVE_FORMATS = [gzipFormat, zipFormat, tarFormat];
const DEEPEST_NESTING = 4;

// EXTERNAL MODULE: ./build/compiled/compare/diagnose/causes/content.js
var content = __webpack_require__(8549);
// EXTERNAL MODULE: ./build/compiled/compare/diagnose/resources/resource-names.js
var resource_names = __webpack_require__(2640);
;// CONCATENATED MODULE: ./build/compiled/compare/diagnose/symptoms.js

const LONGEST_CHAIN = 16;
/**
 * Points every symptom at the root of its chain of causes. One whose chain leads to no cause
 * becomes a cause itself, so that no difference is lost among the symptoms.
 */
function withRootCauses(findings) {
    const resolved = findings.map((finding) => ({ ...finding }));
    const byEntry = (0,base_groups/* groupBy */.$)(resolved.filter(({ severity }) => severity !== 'notice'), ({ entry }) => entry);
    const causeOf = (symptom) => {
        const others = byEntry.get(symptom.symptomOf)?.filter((other) => other !== symptom) ?? [];
        const named = others.filter(({ code }) => code === symptom.causeCode);
        const isCause = ({ symptomOf }) => symptomOf === undefined;
        const leadsAway = ({ symptomOf, entry }) => symptomOf !== entry;
        return named.find(isCause) ?? named[0] ?? others.find(isCause) ?? others.find(leadsAway);
    };
    for (const symptom of resolved.filter(({ symptomOf }) => symptomOf !== undefined)) {
        const chain = [symptom];
        for (let last = symptom; last.symptomOf !== undefined && chain.length < LONGEST_CHAIN;) {
            const cause = causeOf(last);
            if (!cause || chain.includes(cause))
                break;
            chain.push((last = cause));
        }
        const root = chain.at(-1);
        if (root.symptomOf !== undefined) {
            delete root.symptomOf;
            delete root.causeCode;
            delete root.effect;
        }
        if (root !== symptom)
            Object.assign(symptom, { symptomOf: root.entry, causeCode: root.code });
    }
    return resolved;
}

;// CONCATENATED MODULE: ./build/compiled/compare/diagnose/explain.js













const ENTRIES_BETWEEN_YIELDS = 16;
/** Lets each cause take its kind out of an entry, and reports what is left. */
function subtractAll(entry, comparison) {
    let findings = [];
    let rest = entry;
    for (const cause of cause_list/* CAUSES */.h) {
        // What a cause cannot read is left to the next, and in the end to `content`.
        const taken = (0,failures/* unlessMalformed */.M5)(() => cause.subtract?.(rest, comparison));
        if (!taken || taken.findings.length === 0)
            continue;
        findings = findings.concat(taken.findings);
        const { reference, build, part = rest.part } = taken.rest;
        rest = { name: entry.name, reference, build, part };
        if ((0,sides/* areEqual */.t7)(rest))
            return findings;
    }
    const before = comparison.restOf(entry);
    for (const cause of cause_list/* CAUSES */.h) {
        const described = (0,failures/* unlessMalformed */.M5)(() => cause.describe?.(rest, comparison));
        if (described?.length)
            return findings.concat(described);
        const taken = comparison.restOf(entry);
        // A cause may find that an earlier finding already shows all of it.
        if (taken && taken !== before && (0,sides/* areEqual */.t7)(taken))
            break;
    }
    return findings;
}
/** No findings if the entry is no archive, cannot be read, or differs in nothing that has a name. */
async function insideArchive(entry, comparison, depth) {
    const format = ARCHIVE_FORMATS.find((item) => (0,sides/* onBoth */.XQ)(entry, (bytes) => item.is(bytes)));
    if (!format || depth >= DEEPEST_NESTING)
        return [];
    const explainer = {
        comparison,
        content: (inner) => explainContent(inner, comparison.forInnerFile(), depth + 1),
        archives: (inner) => explain(inner, depth + 1),
        inGzip: (name, files) => cause_list/* CAUSES */.h.flatMap((cause) => cause.inGzip?.(name, files) ?? []),
    };
    try {
        const findings = await format.explain(entry, explainer);
        // A gzip file is only a wrapper, so what it holds goes by the same name.
        return format === gzipFormat
            ? findings.map((finding) => ({ ...finding, entry: entry.name }))
            : asOuter(entry.name, findings);
    }
    catch (thrown) {
        if (thrown instanceof failures/* Malformed */.sG || (0,failures/* isUnsoundInput */.f)(thrown))
            return [];
        throw thrown;
    }
}
async function explainContent(entry, comparison, depth) {
    (0,failures/* throwIfAborted */.Te)(comparison.shared.control.signal);
    const inner = await insideArchive(entry, comparison, depth);
    return inner.length > 0 ? inner : subtractAll(entry, comparison);
}
async function explainChanged(pair, comparison, depth) {
    const { name } = pair.reference;
    const rest = comparison.restOf(pair.reference);
    if (rest)
        return (0,sides/* areEqual */.t7)(rest) ? [] : subtractAll({ ...rest, name }, comparison);
    if (!(0,sides/* onBoth */.XQ)(pair, ({ size }) => size <= limits/* LIMITS */.b1.explainedEntry.max))
        return [(0,content/* tooLargeToOpen */.NK)(pair, comparison)];
    return withContents(comparison.archives, pair, (contents) => explainContent({ name, ...contents }, comparison, depth), comparison.shared.control.signal);
}
function explainLone(side, entry, comparison) {
    const rest = comparison.restOf(entry);
    if (rest && (0,sides/* areEqual */.t7)(rest))
        return [];
    for (const cause of cause_list/* CAUSES */.h) {
        const finding = (0,failures/* unlessMalformed */.M5)(() => cause.inLoneEntry?.(side, entry, comparison));
        if (finding)
            return [finding];
    }
    return [];
}
/** The file of a resource also follows what its resource follows. */
function attributionOf(name, comparison, only) {
    const own = comparison.attributionOf({ kind: 'entry', name, only });
    if (own || !resource_names/* RESOURCE_FILE */.Yz.test(name))
        return own;
    const label = comparison.once(resource_names/* resourcesOf */.F3)[only ?? 'reference']?.files.get(name);
    return label
        ? comparison.attributionOf({ kind: 'resource', name: (0,resource_names/* splitLabel */.dT)(label).name, only })
        : undefined;
}
/** Findings about an entry that only follows from another cause become that cause's symptoms. */
function attributed(findings, name, comparison, only) {
    // A lone file may already follow its resource, but that follows the attribution in turn.
    const isOpen = ({ symptomOf }) => only !== undefined || symptomOf === undefined;
    const attribution = findings.some(isOpen) && attributionOf(name, comparison, only);
    if (!attribution)
        return findings;
    const symptom = (0,base_findings/* causedBy */.$z)(attribution.cause, attribution.effect);
    return findings.map((finding) => (isOpen(finding) ? { ...finding, ...symptom } : finding));
}
/** Causes first, in the order of the list; then what only follows from them. */
function byImportance(findings) {
    const isSymptom = ({ symptomOf }) => Number(symptomOf !== undefined);
    return findings.toSorted((a, b) => isSymptom(a) - isSymptom(b) || (0,cause_list/* rankOf */.I)(a) - (0,cause_list/* rankOf */.I)(b));
}
async function explain(comparison, depth = 0) {
    for (const cause of cause_list/* CAUSES */.h) {
        try {
            comparison.add((await cause.inPair?.(comparison)) ?? []);
        }
        catch (thrown) {
            if (!(thrown instanceof failures/* Malformed */.sG))
                throw thrown;
        }
    }
    const { changed, only } = comparison.pending;
    const total = changed.reduce((sum, { reference }) => sum + reference.size, 0);
    let done = 0;
    // The files under META-INF/ tell of the commit and the tools, which bears on the advice for the rest.
    const isEarly = ({ build }) => Number(build.key.startsWith('META-INF/'));
    for (const [index, pair] of changed.toSorted((a, b) => isEarly(b) - isEarly(a)).entries()) {
        if (index % ENTRIES_BETWEEN_YIELDS === 0)
            await (0,scan/* yieldToEventLoop */.h5)();
        comparison.showProgress(pair.reference.name, done, total);
        done += pair.reference.size;
        comparison.add(attributed(await explainChanged(pair, comparison, depth), pair.reference.name, comparison));
    }
    for (const side of sides/* SIDES */.BV)
        for (const entry of only[side])
            comparison.add(attributed(explainLone(side, entry, comparison), entry.name, comparison, side));
    return byImportance(withRootCauses((0,resource_names/* withResourceNames */.B9)(comparison.findings, comparison)));
}

;// CONCATENATED MODULE: ./build/compiled/compare/diagnose/diagnose.js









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
    // A signer keeps the build's ZIP comment, so only one that the two sides do not share is stray.
    const hasOneComment = (0,sides/* areEqual */.t7)((0,sides/* both */.WP)(apks, ({ end }) => (0,base_bytes/* withoutTrailingZeros */.Im)(end.comment)));
    entries.strays = (0,sides/* both */.WP)(entries.strays, (own, side) => mismatch.strays[side].concat(own, hasOneComment ? [] : ((0,unexplained_bytes/* commentAsStray */.bo)(apks[side]) ?? [])));
    return new Comparison(apks, entries, sharedBy(cause_list/* CAUSES */.h, control), apks);
}
function contentVerdict({ entries, entriesDiffer }) {
    return entriesDiffer || sides/* SIDES */.BV.some((side) => entries.strays[side].length > 0)
        ? 'different'
        : 'equivalent';
}
/**
 * Says why the build does not reproduce the reference. The verdict rests on the comparison of the
 * entries alone, and is settled first: no explanation can turn a difference into none.
 */
async function diagnose(comparison) {
    const verdict = contentVerdict(comparison);
    const findings = await explain(comparison);
    return { verdict, findings: findings.length > 0 ? findings : [(0,zip_metadata/* otherZipStructure */.n)(comparison)] };
}

// EXTERNAL MODULE: ./build/compiled/android/apk/apk.js + 1 modules
var apk = __webpack_require__(9714);
// EXTERNAL MODULE: ./build/compiled/android/apk/app.js
var app = __webpack_require__(1488);
// EXTERNAL MODULE: ./build/compiled/android/formats/xml-listing.js
var xml_listing = __webpack_require__(9449);
// EXTERNAL MODULE: ./build/compiled/android/formats/xml-reader.js
var xml_reader = __webpack_require__(9922);
;// CONCATENATED MODULE: ./build/compiled/compare/source/source-xml.js
/** The elements of an XML source file, with the lines that they and their attributes stand in. */
/** A comment, a CDATA section or a tag. One that is never closed takes the rest, so no text is searched twice. */
const MARKUP = /<!--[^]*?(?:-->|$)|<!\[CDATA\[[^]*?(?:\]\]>|$)|<(\/?)([\w.:$-]+)|(?<=\s)([\w.:-]+)\s*=\s*(?:"([^"<]*)"|'([^'<]*)')|\/?>/g;
function sourceElementsIn(lines) {
    const text = lines.join('\n');
    const elements = [];
    let open;
    let isInTag = false;
    let [line, lineEnd] = [1, lines[0]?.length ?? 0];
    for (const match of text.matchAll(MARKUP)) {
        const [whole, closing, tag, name, doubleQuoted, singleQuoted] = match;
        while (match.index > lineEnd)
            lineEnd += 1 + (lines[line++]?.length ?? 0);
        if (tag && !closing) {
            elements.push((open = { tag, line, parent: open, attributes: new Map() }));
            isInTag = true;
        }
        else if (name) {
            const value = doubleQuoted ?? singleQuoted ?? '';
            // The build drops the attributes that are meant for tools.
            if (isInTag && !name.startsWith('tools:'))
                open?.attributes.set(name.replace(/.*:/, ''), { value, line });
        }
        else {
            if (closing || (isInTag && whole === '/>'))
                open = open?.parent;
            isInTag = false;
        }
    }
    return elements;
}

// EXTERNAL MODULE: ./build/compiled/compare/diagnose/text/hunks.js
var text_hunks = __webpack_require__(498);
// EXTERNAL MODULE: ./build/compiled/compare/diagnose/resources/xml-changes.js
var xml_changes = __webpack_require__(8540);
;// CONCATENATED MODULE: ./build/compiled/compare/diagnose/resources/source-places.js
/** Gives findings about resources, assets and the manifest their place, when exactly one source can be meant. */











const MOST_FINDINGS_PLACED = 50;
const MOST_LOCATIONS = 5;
function only(items) {
    return items.length === 1 ? items[0] : undefined;
}
function changedLinesOf({ diff = [] }) {
    return diff.filter((line) => /^[+-]/.test(line)).map((line) => line.slice(1));
}
class SourcePlaces {
    constructor(tree, comparison) {
        this.tree = tree;
        this.comparison = comparison;
        this.elements = new Map();
    }
    of(finding) {
        const { entry, code, evidence = [] } = finding;
        if (entry === app/* RESOURCES_ENTRY */.T)
            return evidence.flatMap((item) => this.ofResource(item) ?? []);
        const { changed, only: lone } = this.comparison.pending;
        const pair = changed.find(({ reference }) => reference.name === entry);
        const build = pair?.build ?? lone.build.find(({ name }) => name === entry);
        if (!build || build.size > limits/* LIMITS */.b1.sourceFile.max)
            return [];
        const label = this.comparison.once(resource_names/* resourcesOf */.F3).build?.files.get(build.name) ?? '';
        const { name: resource, configuration } = (0,resource_names/* splitLabel */.dT)(label);
        const files = resource
            ? this.filesOfResource(resource, configuration)
            : this.filesAt(build.name);
        if (files.length === 0)
            return [];
        const content = this.comparison.contentOf('build', build);
        const contents = pair && pair.reference.size <= limits/* LIMITS */.b1.sourceFile.max
            ? this.comparison.contentsOf(pair)
            : undefined;
        if ((0,xml_reader/* isBinaryXml */.Hb)(content)) {
            if (entry === apk/* MANIFEST_ENTRY */.xX && code !== 'binary-xml')
                return [];
            const parts = contents && (0,sides/* onBoth */.XQ)(contents, xml_reader/* isBinaryXml */.Hb) ? this.changedParts(contents, finding) : [];
            return entry === apk/* MANIFEST_ENTRY */.xX
                ? parts.flatMap((part) => this.inManifests(files, part) ?? [])
                : this.inResourceXml(files, parts, content);
        }
        // aapt2 encodes images again, and every other file is packed as it is.
        const copies = files.filter((file) => resource || this.tree.bytesOf(file)?.equals(content));
        const file = only(this.tree.strongest(copies));
        return file ? [this.tree.locationIn(file, contents && changedLine(contents, finding))] : [];
    }
    /** The files that would be packed under an entry's name. */
    filesAt(entry) {
        const path = `/${entry.replace(/^assets\/(flutter_assets\/)?/, '')}`;
        // Flutter's assets lie anywhere in the project, and all else in a source set.
        const folder = entry.startsWith('assets/') ? /./ : /(^|\/)src\//;
        const files = this.tree.filesNamed(path.replace(/.*\//, ''));
        return this.tree.ofVariant(files.filter((file) => `/${file}`.endsWith(path) && folder.test(file)));
    }
    /** aapt2 adds the API level that a qualifier needs, so `night-v8` comes from `night`. */
    filesIn(type, qualifiers = '', name) {
        this.resourceFiles ??= this.tree.ofVariant(this.tree.filesMatching(/(^|\/)res\/[^/]+\/[^/]+$/));
        const inFolder = (suffix) => (this.resourceFiles ?? []).filter((file) => {
            const [folder, own = ''] = file.split('/').slice(-2);
            return (folder === (suffix ? `${type}-${suffix}` : type) && (!name || own.startsWith(`${name}.`)));
        });
        const exact = inFolder(qualifiers);
        return exact.length > 0 ? exact : inFolder(qualifiers.replace(/(^|-)v\d+$/, ''));
    }
    filesOfResource(resource, qualifiers) {
        const [type = '', name = '?'] = resource.split('/');
        return this.filesIn(type, qualifiers, name);
    }
    ofResource({ label, where, build }) {
        const [type = '', name] = label.split('/');
        if (build === undefined || name === undefined)
            return undefined;
        const defines = ({ tag, parent, attributes }) => parent?.tag === 'resources' &&
            attributes.get('name')?.value === name &&
            (attributes.get('type')?.value ?? tag.replace(/^\w+-array$/, 'array')) === type;
        const inValues = this.filesIn('values', where).filter((file) => this.elementsIn(file).some(defines));
        const file = only(this.tree.strongest([...inValues, ...this.filesOfResource(label, where)]));
        const element = file && inValues.includes(file) ? only(this.elementsIn(file).filter(defines)) : undefined;
        return file === undefined ? undefined : this.tree.locationIn(file, element?.line);
    }
    /** The build's side of each change that the finding shows. */
    changedParts(contents, finding) {
        const tables = this.comparison.once(resource_names/* resourcesOf */.F3);
        const lines = (0,sides/* both */.WP)(contents, (bytes, side) => (0,xml_listing/* readXmlListing */.I)(bytes, tables[side]?.app).lines);
        const isShown = (change) => {
            const { label, where } = (0,xml_changes/* evidenceOf */.X1)(change);
            return (finding.evidence?.some((item) => item.label === label && item.where === where) ?? false);
        };
        const changes = (0,xml_changes/* changesIn */.N0)(lines).slice(0, MOST_FINDINGS_PLACED).filter(isShown);
        return changes.flatMap(({ first, build: [own] }) => {
            if (own)
                return { element: own.element, attribute: own.attribute?.replace(/.*:/, '') };
            // An attribute that the build lacks would stand in the build's element.
            const twins = lines.build.filter(({ element }, at) => element.start === at && element.label === first.element.label);
            const twin = first.attribute ? only(twins) : undefined;
            return twin ? { element: twin.element } : [];
        });
    }
    /** The compiled manifest is merged from several, so an element is found by its name and its parents. */
    inManifests(files, { element, attribute }) {
        const linesIn = (file) => this.elementsIn(file)
            .filter((own) => isSourceOf(own, element))
            .flatMap((own) => (attribute ? (own.attributes.get(attribute)?.line ?? []) : own.line));
        const file = only(this.tree.strongest(files.filter((each) => linesIn(each).length > 0)));
        return file === undefined ? undefined : this.tree.locationIn(file, only(linesIn(file)));
    }
    inResourceXml(files, parts, content) {
        const file = only(this.tree.strongest(files));
        if (file === undefined)
            return [];
        const own = this.elementsIn(file);
        const compiled = [...new Set((0,xml_listing/* readXmlListing */.I)(content).lines.map(({ element }) => element))];
        // Data binding and inline resources change the elements, and then only the file is sure.
        const isAsWritten = own.length === compiled.length && own.every(({ tag }, at) => tag === compiled[at]?.tag);
        if (!isAsWritten || parts.length === 0)
            return [{ file }];
        return parts.map(({ element, attribute = '' }) => {
            const written = own[compiled.findIndex(({ start }) => start === element.start)];
            return this.tree.locationIn(file, (written?.attributes.get(attribute) ?? written)?.line);
        });
    }
    elementsIn(file) {
        let elements = this.elements.get(file);
        if (!elements)
            this.elements.set(file, (elements = sourceElementsIn(this.tree.linesOf(file) ?? [])));
        return elements;
    }
}
/** A manifest may leave out the package of a class. */
function isSourceOf(source, element) {
    if (!source || !element?.parent)
        return !source && !element?.parent;
    const written = source.attributes.get('name')?.value;
    const isNamedSo = element.tag === 'application' ||
        written === element.name ||
        (written !== undefined && element.name?.endsWith(written.replace(/^\.?/, '.')) === true);
    return source.tag === element.tag && isNamedSo && isSourceOf(source.parent, element.parent);
}
/** The build's line at the first difference that a finding about a text shows. */
function changedLine(contents, finding) {
    if (sides/* SIDES */.BV.some((side) => contents[side].includes(0)))
        return undefined;
    const lines = (0,sides/* both */.WP)(contents, (bytes) => bytes.toString().split(/\r?\n/));
    const hunks = (0,text_hunks/* hunksOf */.H)(lines);
    const shown = new Set(changedLinesOf(finding));
    const hunk = only(hunks) ??
        hunks.find((each) => sides/* SIDES */.BV.some((side) => each[side].end > each[side].start && shown.has(lines[side][each[side].start] ?? '')));
    // A line that only the published file has stands after the build's line before it.
    return hunk && Math.max(1, hunk.build.start + Number(hunk.build.end > hunk.build.start));
}
/** The findings with their places in the source, followed by the warnings about mappings. */
function withSourcePlaces(findings, comparison) {
    const { source } = comparison;
    if (!source)
        return findings;
    const places = new SourcePlaces(source.tree, comparison);
    let left = MOST_FINDINGS_PLACED;
    const placed = findings.map((finding) => {
        const { entry, severity, symptomOf, locations } = finding;
        if (entry === undefined || severity !== 'error' || symptomOf || locations || left-- <= 0)
            return finding;
        const found = (0,failures/* unlessMalformed */.M5)(() => places.of(finding)) ?? [];
        return found.length > 0 ? { ...finding, locations: found.slice(0, MOST_LOCATIONS) } : finding;
    });
    return [...placed, ...source.warnings];
}

// EXTERNAL MODULE: ./build/compiled/compare/diagnose/survey.js
var survey = __webpack_require__(5857);
// EXTERNAL MODULE: ./build/compiled/android/formats/dex/markers.js
var markers = __webpack_require__(9832);
// EXTERNAL MODULE: ./build/compiled/android/formats/elf.js
var formats_elf = __webpack_require__(6244);
// EXTERNAL MODULE: ./build/compiled/compare/diagnose/dex/app-code.js
var app_code = __webpack_require__(3098);
// EXTERNAL MODULE: ./build/compiled/compare/diagnose/dex/changes.js
var changes = __webpack_require__(1292);
// EXTERNAL MODULE: ./build/compiled/compare/diagnose/dex/showing/code-diff.js
var code_diff = __webpack_require__(6070);
// EXTERNAL MODULE: ./build/compiled/compare/diagnose/dex/showing/names.js
var showing_names = __webpack_require__(8025);
// EXTERNAL MODULE: ./build/compiled/android/formats/dex/dex-file.js
var dex_file = __webpack_require__(2077);
// EXTERNAL MODULE: ./build/compiled/compare/diagnose/dex/matching/equal-classes.js
var equal_classes = __webpack_require__(372);
;// CONCATENATED MODULE: ./build/compiled/compare/diagnose/dex/showing/rest-diff.js
/** For the diff file: all that differs in two programs besides their members' code. */





function* restDiffsOf(code) {
    for (const node of new Set([...code.renamed, ...code.rehomed])) {
        const lines = (0,sides/* both */.WP)((0,changes/* withPartner */.lY)(node), (own) => [(0,showing_names/* labelOf */.Wy)(own)]);
        yield { entry: node.file.entry, heading: `the name of a ${node.definition.kind}`, lines };
    }
    for (const places of code.places) {
        const entries = (0,sides/* both */.WP)(places, ({ file }) => file.entry);
        if ((0,sides/* areEqual */.t7)(entries))
            continue;
        const heading = `the file of ${(0,dex_file/* javaName */.WB)((0,equal_classes/* descriptorOf */.nb)(places.reference))}`;
        yield { entry: entries.reference, heading, lines: (0,sides/* both */.WP)(entries, (entry) => [entry]) };
    }
    // A class's checksum only repeats that it changed.
    const leftovers = (0,sides/* both */.WP)(code.leftovers, (own) => own.filter(({ kind }) => kind !== 'checksum'));
    const [first] = [...leftovers.reference, ...leftovers.build];
    const lines = (0,sides/* both */.WP)(leftovers, (own) => own.map(({ entry, label, text }) => `${entry}, ${label}: ${text}`));
    if (first)
        yield { entry: first.entry, heading: 'outside the classes', lines };
}

// EXTERNAL MODULE: ./build/compiled/compare/diagnose/dex/showing/spelling.js
var spelling = __webpack_require__(2488);
;// CONCATENATED MODULE: ./build/compiled/compare/diagnose/dex/showing/whole-diff.js
/** All the code that differs, uncut, for the diff file. */







function memberDiff(change, code, names) {
    const listings = (0,spelling/* listChange */.h6)(change, code);
    const readable = (0,sides/* both */.WP)(listings, (listing) => listing?.lines.map((_, at) => listing.text(at, names)) ?? []);
    // Two members can have one original name, as when R8 made two copies of it.
    const lines = (0,sides/* areEqualBy */.c_)(readable, (own) => own.join('\n'))
        ? (0,sides/* both */.WP)(listings, (listing) => (0,spelling/* exactLines */.b6)(listing, new showing_names/* Names */.fS(code.programs)))
        : readable;
    return { entry: (0,changes/* nodeOf */.E7)(change).file.entry, heading: (0,code_diff/* headingOf */.Wm)(change, names), lines };
}
/** The app's members that differ, one at a time. Nothing if its code could not be read. */
function* codeDiffsOf(comparison) {
    const code = comparison.once(app_code/* appCodeOf */.C);
    if (!code)
        return;
    let names;
    for (const change of code.allChanges)
        yield memberDiff(change, code, (names ??= (0,showing_names/* namesOf */.eZ)(code, comparison)));
    yield* restDiffsOf(code);
}

;// CONCATENATED MODULE: ./build/compiled/compare/diff-file/diff-writer.js


/** Lines are written, and searched for credentials, about this many characters at a time. */
const BATCH = 64 * 1024;
/** Keeps tabs, so that a diff of ordinary text can be applied. */
const harmless = (line) => line.split('\t').map(base_words/* printable */.g$).join('\t');
/** Writes the lines of a diff as harmless text, with credentials hidden, up to the limit. */
class DiffWriter {
    constructor(file, secrets) {
        this.file = file;
        this.secrets = secrets;
    }
    get isFull() {
        return this.file.size >= limits/* LIMITS */.b1.diffFile.max;
    }
    /** A line outside every hunk, which `patch` and diff viewers pass over. */
    comment(text) {
        this.write([`# ${text}`]);
    }
    /**
     * Writes nothing if there are no lines, and says whether there were any.
     *
     * @param only the side that has the file, if the other lacks it
     */
    section(name, lines, only) {
        const header = [
            `--- ${only === 'build' ? '/dev/null' : `reference/${name}`}`,
            `+++ ${only === 'reference' ? '/dev/null' : `build/${name}`}`,
        ];
        let batch;
        let length = 0;
        for (const line of lines) {
            if (this.isFull)
                return true;
            if (!batch)
                this.write(header);
            (batch ??= []).push(line);
            if ((length += line.length) < BATCH)
                continue;
            this.writeHidingSecrets(batch);
            [batch, length] = [[], 0];
        }
        if (batch)
            this.writeHidingSecrets(batch);
        return batch !== undefined;
    }
    /** The marks are set aside, since a name and its value can stand on two lines. */
    writeHidingSecrets(lines) {
        const text = lines.map((line) => harmless(line.slice(1))).join('\n');
        this.secrets.learnFrom(text);
        const shown = this.secrets.hide(text).split('\n');
        this.append(lines.map((line, index) => `${line[0]}${shown[index]}\n`).join(''));
    }
    write(lines) {
        this.append(lines.map((line) => `${harmless(line)}\n`).join(''));
    }
    append(text) {
        if (this.isFull)
            return;
        this.file.append(text);
        if (this.isFull)
            this.file.append(`# The diff ends here, at its limit of ${(0,base_words/* formatBytes */.z3)(limits/* LIMITS */.b1.diffFile.max)}.\n`);
    }
}

;// CONCATENATED MODULE: ./build/compiled/compare/diff-file/unified.js
/** The hunks of a unified diff, as GNU diffutils' manual describes them under "Unified Format". */



const CONTEXT_LINES = 3;
/** @param starts counted from 0 */
function hunkHeader(starts, counts, heading = '') {
    // An empty stretch is named by the line before it.
    const { reference, build } = (0,sides/* both */.WP)(counts, (count, side) => `${starts[side] + Math.min(count, 1)},${count}`);
    return `@@ -${reference} +${build} @@${heading && ` ${heading}`}`;
}
/** Changes whose context would touch are printed together. */
function* neighbours(hunks) {
    let group = [];
    for (const hunk of hunks) {
        const last = group.at(-1);
        if (last && hunk.reference.start - last.reference.end > 2 * CONTEXT_LINES) {
            yield group;
            group = [];
        }
        group.push(hunk);
    }
    if (group.length > 0)
        yield group;
}
/** @param heading what the lines are, for the header of each hunk */
function* unifiedLines(lines, heading = '') {
    for (const group of neighbours((0,text_hunks/* hunksOf */.H)(lines))) {
        const [first, last] = [group[0], group.at(-1)];
        const before = Math.min(CONTEXT_LINES, first.reference.start);
        const after = Math.min(CONTEXT_LINES, lines.reference.length - last.reference.end);
        const starts = (0,sides/* both */.WP)(first, ({ start }) => start - before);
        const counts = (0,sides/* both */.WP)(last, ({ end }, side) => end + after - starts[side]);
        yield hunkHeader(starts, counts, heading);
        let next = starts.reference;
        for (const hunk of group) {
            for (; next < hunk.reference.start; next++)
                yield ` ${lines.reference[next]}`;
            for (const side of sides/* SIDES */.BV)
                for (let at = hunk[side].start; at < hunk[side].end; at++)
                    yield text_diff/* MARKS */.j7[side] + lines[side][at];
            next = hunk.reference.end;
        }
        for (const line of lines.reference.slice(next, next + after))
            yield ` ${line}`;
    }
}

;// CONCATENATED MODULE: ./build/compiled/compare/diff-file/hex-rows.js
/** Bytes that have no readable form, as rows of hex. */







/** Of contents of two lengths, this much is searched for what they share. */
const MOST_SEARCHED = 4 * 1024 * 1024;
/** Stretches of whole rows, for contents in which nothing has moved. */
function* changedInPlace(contents) {
    const { length } = contents.build;
    for (let at = (0,lockstep/* sameFrom */.B$)(contents, 0, 0); at < length; at += (0,lockstep/* sameFrom */.B$)(contents, at, at)) {
        const start = at - (at % text_diff/* HEX_ROW */.Rc);
        const isSameRow = (row) => contents.reference
            .subarray(row, row + text_diff/* HEX_ROW */.Rc)
            .equals(contents.build.subarray(row, row + text_diff/* HEX_ROW */.Rc));
        for (at = start; at < length && !isSameRow(at);)
            at = Math.min(at + text_diff/* HEX_ROW */.Rc, length);
        yield { reference: { start, end: at }, build: { start, end: at } };
    }
}
/** Cuts bytes where their values say, so that the cuts fall alike again after an insertion. */
function cutsIn(bytes, { start, end }) {
    const cuts = [start];
    for (let at = start + 4; at < end; at++) {
        const length = at - cuts.at(-1);
        const isCut = Math.imul(bytes.readInt32LE(at - 4), 0x9e3779b1) >>> 28 === 7;
        if (length >= 16 * text_diff/* HEX_ROW */.Rc || (length >= text_diff/* HEX_ROW */.Rc && isCut))
            cuts.push(at);
    }
    return [...cuts, end];
}
function changedOrMoved(contents) {
    const start = (0,lockstep/* sameFrom */.B$)(contents, 0, 0);
    const shortest = Math.min(contents.reference.length, contents.build.length);
    let tail = 0;
    while (start + tail < shortest &&
        contents.reference.at(-1 - tail) === contents.build.at(-1 - tail))
        tail++;
    const middle = (0,sides/* both */.WP)(contents, ({ length }) => ({ start, end: length - tail }));
    if (sides/* SIDES */.BV.some((side) => middle[side].end - start > MOST_SEARCHED))
        return [middle];
    const cuts = (0,sides/* both */.WP)(contents, (bytes, side) => cutsIn(bytes, middle[side]));
    const pieces = (0,sides/* both */.WP)(cuts, (own, side) => own.slice(1).map((end, index) => contents[side].toString('latin1', own[index], end)));
    return (0,text_hunks/* hunksOf */.H)(pieces).map((hunk) => (0,sides/* both */.WP)(hunk, (range, side) => ({
        start: cuts[side][range.start],
        end: cuts[side][range.end],
    })));
}
/** @param part what the bytes are of their file, such as `.text` */
function* hexLines(contents, part = '') {
    const isInPlace = contents.reference.length === contents.build.length;
    let left = limits/* LIMITS */.b1.diffBytes.max;
    for (const whole of isInPlace ? changedInPlace(contents) : changedOrMoved(contents)) {
        const ranges = (0,sides/* both */.WP)(whole, ({ start, end }) => ({ start, end: Math.min(end, start + left) }));
        const sizes = (0,sides/* both */.WP)(whole, ({ start, end }) => end - start);
        yield hunkHeader((0,sides/* both */.WP)(ranges, ({ start }) => Math.floor(start / text_diff/* HEX_ROW */.Rc)), (0,sides/* both */.WP)(ranges, ({ start, end }) => Math.ceil((end - start) / text_diff/* HEX_ROW */.Rc)), `${part && `${part}, `}from byte ${(0,base_words/* formatCount */.B4)(ranges.reference.start)}`);
        for (const side of sides/* SIDES */.BV)
            for (const row of (0,text_diff/* hexRows */.TO)(contents[side], ranges[side]))
                yield text_diff/* MARKS */.j7[side] + row;
        left -= Math.max(sizes.reference, sizes.build);
        if (left > 0)
            continue;
        yield `# Only the first ${(0,base_words/* formatBytes */.z3)(limits/* LIMITS */.b1.diffBytes.max)} of the bytes that differ are shown.`;
        return;
    }
}

// EXTERNAL MODULE: ./build/compiled/base/mends.js
var base_mends = __webpack_require__(8667);
;// CONCATENATED MODULE: ./build/compiled/compare/diff-file/packaging.js






function packaging_headersOf(entry) {
    const fields = Object.entries(base_mends/* HEADER_FIELDS */.WY).map(([name, { central, size }]) => {
        const value = entry.record.readUIntLE(central, size);
        return `${name} ${name === 'date' ? (0,records/* spellDosDate */.PL)(value) : (0,base_words/* hex */.uh)(value, size * 2)}`;
    });
    const data = (label, bytes) => bytes.length > 0 ? [`${label} ${bytes.toString('hex')}`] : [];
    const withoutPadding = (extra) => Buffer.concat((0,extra_field/* dataParts */.H1)(extra).map(({ bytes }) => bytes));
    return [
        `${entry.name}: ${entry.isStored ? 'stored' : 'deflated'}`,
        ...fields,
        ...data('extra', withoutPadding(entry.centralExtra)),
        ...data('local extra', withoutPadding(entry.localExtra)),
        ...data('comment', entry.comment),
    ].join(', ');
}
function* packagingLines({ same, changed, recompressed, strays, }) {
    const shared = (0,sides/* both */.WP)(strays, (_, side) => [...same, ...changed].map((pair) => pair[side]));
    const inOrder = (place) => (0,sides/* both */.WP)(shared, (entries) => entries.toSorted((a, b) => place(a) - place(b)));
    const inFile = inOrder(({ offset }) => offset);
    const inDirectory = inOrder(({ index }) => index);
    yield* unifiedLines((0,sides/* both */.WP)(inFile, (entries) => entries.map(packaging_headersOf)), 'in the order of the file');
    if (sides/* SIDES */.BV.some((side) => inDirectory[side].some((entry, at) => entry !== inFile[side][at])))
        yield* unifiedLines((0,sides/* both */.WP)(inDirectory, (entries) => entries.map(({ name }) => name)), 'in the order of the directory');
    yield* unifiedLines((0,sides/* both */.WP)(strays, (_, side) => recompressed.map((pair) => `${pair[side].name}: as ${sides/* SIDE_NAMES */.Jy[side]} packs it, ${pair[side].compressedSize} bytes`)), 'the same content, compressed differently');
    yield* unifiedLines((0,sides/* both */.WP)(strays, (own) => own.map(({ length, place, sample }) => `${(0,base_words/* formatBytes */.z3)(length)} ${place}: ${(0,base_words/* preview */.VH)(sample)}`)), 'outside the files');
}

// EXTERNAL MODULE: ./build/compiled/compare/diagnose/resources/resource-changes.js
var resource_changes = __webpack_require__(2782);
// EXTERNAL MODULE: ./build/compiled/compare/diagnose/text/text-parts.js
var text_parts = __webpack_require__(1907);
;// CONCATENATED MODULE: ./build/compiled/compare/diff-file/readable-forms.js
/** An entry's whole content in the form that people can read best, for the diff of everything. */














const MOST_LINES = 2_000_000;
const asText = (lines) => lines.join('\n');
const isOrIsMissing = (contents, is) => (0,sides/* onBoth */.XQ)(contents, (bytes) => bytes.length === 0 || is(bytes));
function linesOn(side, evidence) {
    return evidence.flatMap((item) => item[side] === undefined ? [] : (0,leftover_changes/* leftoverLine */.Y5)(item, item[side]));
}
/** @param isInStep whether the sides have the same elements or values, so that their storage compares */
function leftoverLines(leftovers, isInStep) {
    const evidence = [
        ...(0,leftover_changes/* strayBytesIn */.a3)(leftovers),
        ...(0,leftover_changes/* unusedStringsIn */.K)(leftovers),
        ...(isInStep ? (0,leftover_changes/* otherStorageIn */.vr)(leftovers, Infinity) : []),
    ];
    return (0,sides/* both */.WP)(leftovers, (_, side) => linesOn(side, evidence));
}
function xmlLines(contents, comparison) {
    const tables = comparison.once(resource_names/* resourcesOf */.F3);
    const listings = (0,sides/* both */.WP)(contents, (bytes, side) => bytes.length > 0 ? (0,xml_listing/* readXmlListing */.I)(bytes, tables[side]?.app) : undefined);
    const lines = (0,sides/* both */.WP)(listings, (listing) => listing?.lines.map(xml_changes/* withNote */.dW) ?? []);
    const { reference, build } = (0,sides/* both */.WP)(listings, (listing) => listing?.leftovers());
    if (!reference || !build) {
        const { strayBytes = [], unusedStrings = [] } = reference ?? build ?? {};
        const more = [...strayBytes, ...unusedStrings.map((text) => `unused string: ${text}`)];
        return (0,sides/* both */.WP)(lines, (own, side) => (listings[side] ? [...own, ...more] : own));
    }
    const more = leftoverLines({ reference, build }, (0,sides/* areEqualBy */.c_)(lines, ({ length }) => length));
    const ids = (0,sides/* both */.WP)(listings, (listing) => listing?.ids ?? []);
    const shifted = (0,sides/* areEqualBy */.c_)(lines, asText)
        ? [...ids.reference.keys()].filter((at) => ids.reference[at] !== ids.build[at])
        : [];
    return (0,sides/* both */.WP)(lines, (own, side) => {
        const idLines = shifted
            .map((at) => ids[side][at] ?? 0)
            .map((id) => `the ID of ${tables[side]?.names.get(id)}: ${(0,base_words/* hex */.uh)(id)}`);
        return [...own, ...more[side], ...new Set(idLines)];
    });
}
function valueLines(label, value) {
    if (typeof value !== 'object')
        return value === undefined ? [] : [`${label} = ${value}`];
    const [open, close] = value.isArray ? '[]' : '{}';
    return [`${label} = ${open}`, ...value.items.map((item) => `    ${item}`), `${close}`];
}
/** Only the resources that differ, since a table can have a million values. */
function tableLines(comparison) {
    const { reference, build } = comparison.once(resource_names/* resourcesOf */.F3);
    const leftovers = comparison.once(resource_changes/* leftoversOfTables */.Ts);
    if (!reference || !build || !leftovers)
        return undefined;
    const changes = (0,resource_changes/* changedValues */.Ji)({ reference, build });
    const ids = (0,resource_changes/* shiftedIds */.qC)({ reference, build });
    const isInStep = ids.length === 0 &&
        changes.every((change) => typeof change.reference === 'string' && typeof change.build === 'string');
    return (0,sides/* both */.WP)(leftoverLines(leftovers, isInStep), (more, side) => [
        ...changes.flatMap((change) => valueLines((0,resource_changes/* labelOf */.Wy)(change), change[side])),
        ...more,
        ...(changes.length === 0 ? linesOn(side, ids) : []),
    ]);
}
/** A line keeps its CR. */
function textLines(text) {
    const lines = [];
    for (let start = 0; start < text.length;) {
        const end = text.indexOf(0x0a, start);
        if (lines.push((0,text_parts/* decodeLine */.Hj)(text.subarray(start, end < 0 ? undefined : end))) > MOST_LINES)
            throw new failures/* Malformed */.sG('it has too many lines');
        if (end < 0)
            return [...lines, '(no newline at the end)'];
        start = end + 1;
    }
    return lines;
}
function linesOf(name, contents, comparison) {
    if (name === app/* RESOURCES_ENTRY */.T)
        return tableLines(comparison);
    if (isOrIsMissing(contents, xml_reader/* isBinaryXml */.Hb))
        return xmlLines(contents, comparison);
    return (0,sides/* onBoth */.XQ)(contents, text_parts/* isText */.KH) ? (0,sides/* both */.WP)(contents, textLines) : undefined;
}
function* partsOf(name, contents, comparison, unpacking) {
    const { depth, room } = unpacking;
    const format = depth < DEEPEST_NESTING &&
        ARCHIVE_FORMATS.find((item) => isOrIsMissing(contents, (bytes) => item.is(bytes)));
    const archives = format &&
        (0,failures/* unlessUnreadable */.Mh)(() => (0,sides/* both */.WP)(contents, (bytes, side) => {
            const unpacked = bytes.length > 0
                ? format.unpack(name, bytes, room[side].bytes)
                : { index: [], files: new Map() };
            for (const { length } of unpacked.files.values())
                room[side].bytes -= length;
            return unpacked;
        }));
    const lines = archives
        ? (0,sides/* both */.WP)(archives, ({ index }) => index)
        : (0,failures/* unlessUnreadable */.Mh)(() => linesOf(name, contents, comparison));
    let isShown = lines !== undefined && !(0,sides/* areEqualBy */.c_)(lines, asText);
    if (lines && isShown)
        yield { name, lines };
    const files = archives ? sides/* SIDES */.BV.flatMap((side) => [...archives[side].files.keys()]) : [];
    for (const file of new Set(files)) {
        const inner = (0,sides/* both */.WP)(archives, (own) => own.files.get(file) ?? base_bytes/* NO_BYTES */.CR);
        if ((0,sides/* areEqual */.t7)(inner))
            continue;
        isShown = true;
        yield* partsOf(`${name}!/${file}`, inner, comparison.forInnerFile(), {
            depth: depth + 1,
            room,
        });
    }
    if (!isShown)
        yield { name, bytes: contents };
}
/**
 * At least one part whose sides differ: as lines for text, binary XML, the resource table and the
 * headers of an archive, and as bytes for all else. Each file of an archive that differs is a part too.
 *
 * @param contents they must differ; an entry that one side lacks is empty there
 */
function readableParts(name, contents, comparison) {
    const room = (0,sides/* both */.WP)(contents, () => ({ bytes: limits/* LIMITS */.b1.explainedEntry.max }));
    return partsOf(name, contents, comparison, { depth: 0, room });
}

;// CONCATENATED MODULE: ./build/compiled/compare/diff-file/write-diff.js
/**
 * Every difference between two APKs, uncut, as a unified diff. It goes by the files and not by the
 * findings, so it also shows what they count as harmless or as a symptom.
 */
















const { max: LARGEST_OPENED } = limits/* LIMITS */.b1.explainedEntry;
/** A whole file in hex would tell nobody anything. */
function summaryLines(contents, only) {
    return unifiedLines((0,sides/* both */.WP)(contents, (bytes, side) => bytes.length > 0 || side === only
        ? [
            `${(0,base_words/* plural */.LS)(bytes.length, 'byte')} with the SHA-256 ${(0,base_bytes/* digestOf */.ol)('sha256', bytes).toString('hex')}`,
        ]
        : []));
}
/** A native library is compared section by section, since one that grows moves all after it. */
function changedSections(contents) {
    const sections = (0,sides/* both */.WP)(contents, (bytes) => new Map((0,formats_elf/* readElf */.oU)(bytes).stretches.map((part) => [part.name, part.bytes])));
    return [...new Set([...sections.reference.keys(), ...sections.build.keys()])].flatMap((name) => {
        const bytes = (0,sides/* both */.WP)(sections, (own) => own.get(name) ?? base_bytes/* NO_BYTES */.CR);
        return (0,sides/* areEqual */.t7)(bytes) ? [] : [[name, bytes]];
    });
}
function* byteLines(contents) {
    const sections = (0,failures/* unlessMalformed */.M5)(() => changedSections(contents));
    if (!sections?.length)
        yield* hexLines(contents);
    else
        for (const [name, bytes] of sections)
            yield* hexLines(bytes, name);
}
/** @param pair without the side that lacks the entry */
async function writeEntry(pair, comparison, writer) {
    const { archives, shared } = comparison;
    const { reference, build } = pair;
    const entry = (reference ?? build);
    const only = sides/* SIDES */.BV.find((side) => pair[side] && !(reference && build));
    if (Object.values(pair).some(({ size }) => size > LARGEST_OPENED))
        return writer.comment(`${entry.name} differs. Files over ${(0,base_words/* formatBytes */.z3)(LARGEST_OPENED)} are not opened.`);
    const write = (contents) => {
        for (const part of readableParts(entry.name, contents, comparison)) {
            const lines = 'lines' in part
                ? unifiedLines(part.lines)
                : (0,sides/* onBoth */.XQ)(part.bytes, ({ length }) => length > 0)
                    ? byteLines(part.bytes)
                    : summaryLines(part.bytes, only);
            writer.section(part.name, lines, only);
        }
    };
    const { signal } = shared.control;
    try {
        if (!only)
            return await withContents(archives, pair, write, signal);
        const writeAlone = (content) => write({ reference: base_bytes/* NO_BYTES */.CR, build: base_bytes/* NO_BYTES */.CR, [only]: content });
        await (0,entry_data/* withContent */.Qi)(archives[only].source, entry, writeAlone, signal);
    }
    catch (thrown) {
        if (!(0,failures/* isUnsoundInput */.f)(thrown))
            throw thrown;
        writer.comment(`${entry.name} differs, and cannot be read: ${thrown.message}`);
    }
}
function* codeLines(comparison) {
    for (const { heading, lines } of codeDiffsOf(comparison))
        yield* unifiedLines(lines, heading);
}
/** The entries that differ, as the causes paired them, and then those that only got another name. */
function entriesToShow({ entries, pending }) {
    const paired = new Set(pending.changed.flatMap(({ reference, build }) => [reference, build]));
    const alone = sides/* SIDES */.BV.flatMap((side) => [...entries.changed.map((pair) => pair[side]), ...entries.only[side]]
        .filter((entry) => !paired.has(entry))
        .map((entry) => ({ [side]: entry })));
    return [...pending.changed, ...alone];
}
async function writeDiff(comparison, file, secrets) {
    const writer = new DiffWriter(file, secrets);
    const { reference, build } = (0,sides/* both */.WP)(comparison.archives, ({ source }) => source.name);
    writer.comment(`Lines with - are from ${reference}, and lines with + from ${build}.`);
    // The DEX files are one program, and a changed member moves nearly all of their bytes.
    const hasCode = (0,failures/* unlessMalformed */.M5)(() => writer.section('classes*.dex', codeLines(comparison))) === true;
    const isShownAsCode = ({ key, name }) => hasCode &&
        markers/* APP_DEX */.qT.test(key) &&
        !comparison.findings.some(({ code, entry }) => entry === name && (code === 'content' || code === 'unexplained-bytes'));
    for (const pair of entriesToShow(comparison)) {
        await (0,scan/* yieldToEventLoop */.h5)();
        (0,failures/* throwIfAborted */.Te)(comparison.shared.control.signal);
        if (writer.isFull)
            return;
        if (!Object.values(pair).some(isShownAsCode))
            await writeEntry(pair, comparison, writer);
    }
    writer.section('(ZIP headers)', packagingLines(comparison.entries));
}

// EXTERNAL MODULE: ./build/compiled/compare/graft/idle-padding.js
var idle_padding = __webpack_require__(6665);
// EXTERNAL MODULE: ./build/compiled/compare/graft/planner.js
var planner = __webpack_require__(2715);
// EXTERNAL MODULE: ./build/compiled/android/zip/java-deflate.js
var java_deflate = __webpack_require__(6622);
// EXTERNAL MODULE: ./build/compiled/compare/graft/edited-apk.js
var edited_apk = __webpack_require__(9689);
// EXTERNAL MODULE: ./build/compiled/android/formats/dex/audit.js
var audit = __webpack_require__(8524);
// EXTERNAL MODULE: ./build/compiled/android/formats/profile.js
var profile = __webpack_require__(3044);
// EXTERNAL MODULE: external "node:buffer"
var external_node_buffer_ = __webpack_require__(4573);
// EXTERNAL MODULE: ./build/compiled/base/budget.js
var base_budget = __webpack_require__(6769);
;// CONCATENATED MODULE: ./build/compiled/android/formats/elf-pointers.js
/** Finds out whether anything in a native library points into a range of its own addresses. */




/** The System V ABI's section types, and those of bionic's `elf.h` for Android's packed forms. */
const SECTION = {
    symbols: [2, 11],
    dynamic: 6,
    rela: 4,
    rel: 9,
    relr: [19, 0x6fffff00],
    packedRel: 0x60000001,
    packedRela: 0x60000002,
};
/** A symbol for a section, a file or thread-local data, whose value is no pointer. */
const NO_POINTER = [3, 4, 6];
const FIRST_RESERVED_SECTION = 0xff00;
/** DT_INIT and DT_FINI, which the loader calls. */
const CALLED_AT_LOAD = [12, 13];
const ENTRY_POINT_AT = 24;
const GROUPED = { byInfo: 1, byOffsetDelta: 2, byAddend: 4, withAddend: 8 };
const wordOf = (elf, reader) => elf.is64Bit ? reader.u64() : reader.u32();
function hasSymbol(elf, { bytes }, isInside) {
    for (const table = new byte_reader/* ByteReader */.k(bytes); table.remaining > 0;) {
        table.skip(4);
        const early = elf.is64Bit ? undefined : [table.u32(), table.u32()];
        const [info, , section] = [table.u8(), table.u8(), table.u16()];
        const [value = 0, size = 0] = early ?? [table.u64(), table.u64()];
        const isDefined = section > 0 && section < FIRST_RESERVED_SECTION;
        // A local label without a size, such as ARM's `$d`, only says where data starts.
        if (isDefined && info + size > 0 && !NO_POINTER.includes(info & 0xf) && isInside(value, size))
            return true;
    }
    return false;
}
function* plainRelocations(elf, { bytes, type }) {
    for (const table = new byte_reader/* ByteReader */.k(bytes); table.remaining > 0;) {
        const [place, info] = [wordOf(elf, table), wordOf(elf, table)];
        yield { place, info, addend: type === SECTION.rela ? wordOf(elf, table) : undefined };
    }
}
/** An even word is a place. An odd one has a bit for each of the words that follow. */
function* relrRelocations({ is64Bit }, { bytes }) {
    const size = is64Bit ? 8 : 4;
    let next = 0;
    for (const table = new byte_reader/* ByteReader */.k(bytes); table.remaining > 0;) {
        const word = table.take(size);
        if (word.readUInt8() % 2 === 0) {
            next = word.readUInt32LE() + size;
            yield { place: next - size };
            continue;
        }
        for (let bit = 1; bit < size * 8; bit++, next += size)
            if (word.readUInt8(bit >> 3) & (1 << (bit & 7)))
                yield { place: next };
    }
}
/** Android's APS2: groups of differences, each a SLEB128 number, as bionic's linker reads them. */
function* packedRelocations(elf, { bytes, type }) {
    const table = new byte_reader/* ByteReader */.k(bytes);
    if (table.take(4).toString('latin1') !== 'APS2')
        throw new failures/* Malformed */.sG('its relocations are packed in an unknown way');
    // It has up to 64 bits, which is more than `ByteReader` takes.
    const readInfo = () => {
        let value = 0;
        for (let byte = 0x80, scale = 1; byte & 0x80; scale *= 128)
            value += ((byte = table.u8()) & 0x7f) * scale;
        return value;
    };
    const budget = new base_budget/* Budget */._(elf.bytes.length, 1);
    let [left, place, addend] = [table.sleb128(), table.sleb128(), 0];
    while (left > 0) {
        const [count, flags] = [table.sleb128(), table.sleb128()];
        budget.spend(Math.max(1, count));
        const step = flags & GROUPED.byOffsetDelta ? table.sleb128() : undefined;
        const sharedInfo = flags & GROUPED.byInfo ? readInfo() : undefined;
        if (!(flags & GROUPED.withAddend))
            addend = 0;
        else if (flags & GROUPED.byAddend)
            addend += table.sleb128();
        for (let index = 0; index < count; index++, left--) {
            place += step ?? table.sleb128();
            const info = sharedInfo ?? readInfo();
            if (flags & GROUPED.withAddend && !(flags & GROUPED.byAddend))
                addend += table.sleb128();
            yield { place, info, addend: type === SECTION.packedRela ? addend : undefined };
        }
    }
}
function relocationsIn(elf, section) {
    const { type } = section;
    if (type === SECTION.rel || type === SECTION.rela)
        return plainRelocations(elf, section);
    if (type === SECTION.packedRel || type === SECTION.packedRela)
        return packedRelocations(elf, section);
    return SECTION.relr.includes(type) ? relrRelocations(elf, section) : [];
}
function hasRelocation(elf, section, isInside) {
    const loaded = elf.segments.filter(({ type }) => type === formats_elf/* SEGMENT_TYPE */.vo.load);
    const budget = new base_budget/* Budget */._(elf.bytes.length, 16);
    const wordAt = (place) => {
        budget.spend(loaded.length);
        const segment = loaded.find(({ address, fileSize }) => place >= address && place < address + fileSize);
        return segment
            ? wordOf(elf, new byte_reader/* ByteReader */.k(elf.bytes, segment.offset + place - segment.address))
            : 0;
    };
    for (const { place, addend, info = 0 } of relocationsIn(elf, section)) {
        const isFromSymbol = info >= (elf.is64Bit ? 2 ** 32 : 2 ** 8);
        if (isInside(place) || (!isFromSymbol && isInside(addend ?? wordAt(place))))
            return true;
    }
    return false;
}
function hasLoaderCall(elf, { bytes }, isInside) {
    for (const table = new byte_reader/* ByteReader */.k(bytes); table.remaining > 0;) {
        const [tag, value] = [wordOf(elf, table), wordOf(elf, table)];
        if (CALLED_AT_LOAD.includes(tag) && isInside(value))
            return true;
    }
    return false;
}
/** A call, a jump or a RIP-relative operand: 32 bits that count from the instruction's end. */
function hasX86Operand({ bytes, address }, isInside) {
    for (let at = 1; at + 4 <= bytes.length; at++) {
        const before = bytes[at - 1];
        const isRelative = before === 0xe8 ||
            before === 0xe9 ||
            (before & 0xc7) === 0x05 ||
            (before >> 4 === 8 && bytes[at - 2] === 0x0f);
        if (isRelative && isInside(address + at + 4 + bytes.readInt32LE(at)))
            return true;
    }
    return false;
}
/** How many instructions after an ADRP are searched for the one that adds the rest of the address. */
const ADRP_REACH = 8;
/** B, BL, ADR, a literal load, and ADRP with its ADD or load, as the Arm ARM encodes them for A64. */
function hasArm64Operand({ bytes, address }, isInside) {
    const pages = Array.from({ length: 32 }, () => ({ page: 0, until: -1 }));
    for (let at = 0; at + 4 <= bytes.length; at += 4) {
        const [word, here] = [bytes.readInt32LE(at), address + at];
        const offset19 = ((word << 8) >> 13) * 4;
        const offset21 = offset19 + ((word >> 29) & 3);
        const base = pages[(word >> 5) & 31];
        const page = base && at <= base.until ? base.page : NaN;
        const low = (word >> 10) & 0xfff;
        let target = NaN;
        if (((word >> 26) & 0x1f) === 0x05)
            target = here + ((word << 6) >> 4);
        else if ((word & 0x3b000000) === 0x18000000)
            target = here + offset19;
        else if (((word >>> 24) & 0x9f) === 0x10)
            target = here + offset21;
        else if (((word >>> 24) & 0x9f) === 0x90)
            pages[word & 31] = {
                page: here - (here % 4096) + offset21 * 4096,
                until: at + ADRP_REACH * 4,
            };
        else if (word >>> 22 === 0x244)
            target = page + low;
        else if ((word & 0x3b000000) === 0x39000000) {
            const isQuad = (word & 0x04800000) === 0x04800000;
            target = page + (low << (isQuad ? 4 : word >>> 30));
        }
        if (isInside(target))
            return true;
    }
    return false;
}
/**
 * Whether the entry point, a symbol, a relocation or a direct operand in x86-64 or arm64 code
 * points into the range. An address that code computes cannot be seen, and 32-bit code computes all
 * but those of its calls and jumps, of which x86's are read.
 */
function pointsInto(elf, range) {
    const isInside = (address, size = 0) => address < range.end && address + Math.max(size, 1) > range.start;
    const isX86 = elf.machine === formats_elf/* MACHINE */.Wp.x86 || elf.machine === formats_elf/* MACHINE */.Wp.x86_64;
    const inSection = (section) => {
        if (SECTION.symbols.includes(section.type))
            return hasSymbol(elf, section, isInside);
        if (section.type === SECTION.dynamic)
            return hasLoaderCall(elf, section, isInside);
        if (!(section.flags & formats_elf/* SECTION_FLAG */.P4.executable))
            return hasRelocation(elf, section, isInside);
        if (elf.machine === formats_elf/* MACHINE */.Wp.arm64)
            return hasArm64Operand(section, isInside);
        return isX86 && hasX86Operand(section, isInside);
    };
    return (isInside(wordOf(elf, new byte_reader/* ByteReader */.k(elf.bytes, ENTRY_POINT_AT))) || elf.sections.some(inSection));
}

// EXTERNAL MODULE: ./build/compiled/android/formats/dex/classes.js
var classes = __webpack_require__(6363);
// EXTERNAL MODULE: ./build/compiled/android/formats/dex/tokens.js
var dex_tokens = __webpack_require__(981);
;// CONCATENATED MODULE: ./build/compiled/compare/mend/map-id-uses.js
/** Finds R8's map ID in a DEX file, and whether any code can read it. */


/** The whole of R8's marker, or of the name that R8 gives to every class's source file. */
const HOLDS_MAP_ID = /^(~~R8\w*\{[ -~]*?"pg-map-id":"|r8-map-id-)([0-9a-f]{7,64})("[ -~]*\})?$/;
const LONGEST_MARKER = 1000;
const OPCODE_COUNT = 256;
const CONST_STRING_AND_RETURN = [0x1a, 0x11].join();
/** Where an item of each pool has the index of its name. */
const NAME_AT = { type: 0, field: 4, method: 4 };
function mapIdsOf(dex) {
    return dex.strings().flatMap((text, index) => {
        const [, lead, id] = (text.length <= LONGEST_MARKER && HOLDS_MAP_ID.exec(text)) || [];
        if (!lead || !id)
            return [];
        const data = dex.at(dex.item('string', index).u32());
        data.uleb128();
        return [{ id, index, offset: data.position + lead.length }];
    });
}
const nameIndexOf = (dex, pool, index) => dex.at(dex.item(pool, index).position + NAME_AT[pool]).u32();
/** A static field, or a static method that does nothing but return the string. */
function onlyHolds({ kind, flags }, { items, length }) {
    const opcodes = [];
    for (let at = 0; at < length; at += 2)
        if (items[at] === dex_tokens/* KIND */.Nd.line && items[at + 1] < OPCODE_COUNT)
            opcodes.push(items[at + 1]);
    const isPlain = kind === 'field' || opcodes.join() === CONST_STRING_AND_RETURN;
    return kind !== 'class' && (flags & classes/* ACCESS */.Pe.static) !== 0 && isPlain;
}
/**
 * Whether anything but a class's source-file attribute uses one of these strings. A member that only
 * holds R8's marker is no use of it, as long as nothing has that member's name.
 *
 * @param isNamedElsewhere says whether another DEX file of the app has a name
 */
function isAnyUsed(dex, ids, isNamedElsewhere) {
    const wanted = new Set(ids.map(({ index }) => index));
    for (const pool of ['type', 'field', 'method'])
        for (let index = 0; index < dex.count(pool); index++)
            if (wanted.has(nameIndexOf(dex, pool, index)))
                return true;
    const isReferredTo = new Uint8Array(dex.count('string'));
    const holders = new Set();
    const tokens = new dex_tokens/* Tokens */.DQ(dex);
    for (let number = 0; number < dex.count('class'); number++) {
        for (const definition of (0,classes/* readClass */.hH)(tokens, dex, number)) {
            (0,classes/* tokenize */.qw)(tokens, definition);
            const { items, length } = tokens;
            let isHolder;
            for (let at = 0; at < length; at += 2) {
                const [kind, value] = [items[at], items[at + 1]];
                if (kind === dex_tokens/* KIND */.Nd.field || kind === dex_tokens/* KIND */.Nd.method)
                    isReferredTo[nameIndexOf(dex, kind === dex_tokens/* KIND */.Nd.field ? 'field' : 'method', value)] = 1;
                const isSourceFile = items[at - 2] === dex_tokens/* KIND */.Nd.line && items[at - 1] === classes/* SOURCE_FILE */.n6;
                if (kind !== dex_tokens/* KIND */.Nd.string || isSourceFile)
                    continue;
                isReferredTo[value] = 1;
                if (!wanted.has(value))
                    continue;
                isHolder ??= onlyHolds(definition, tokens);
                if (!isHolder || !dex.string(value).startsWith('~~'))
                    return true;
                holders.add(nameIndexOf(dex, definition.kind === 'field' ? 'field' : 'method', definition.index));
            }
        }
    }
    return [...holders].some((name) => isReferredTo[name] || isNamedElsewhere(dex.string(name)));
}

;// CONCATENATED MODULE: ./build/compiled/compare/mend/unseen.js
/**
 * Equal bytes are not enough for a mend: a key can differ by a CR, and a password can look like a
 * map ID. These prove, on the build alone, that the app makes no use of what a mend would change.
 */






/** Its message is a clause about the entry, such as "it is not text". */
class SeenByApp extends failures/* Malformed */.sG {
}
/** Formats that count their bytes, even where all of them happen to be printable. */
const BINARY_NAME = /\.(bin|der|pdf|pb|raw|db|tar|arsc|dex|so)$/i;
const TEXT_NAME = /\.(txt|md|html?|css|js|json|xml|csv|ini|properties|sql|srt)$/i;
const SHELL_SCRIPT = /^#!\s*\S*\/(env\s+)?\w*sh\b/;
const WHITESPACE = [0x09, 0x0a, 0x0c, 0x0d];
/** In a Latin alphabet, most letters are ASCII. In random data, half of the bytes are not. */
const MOST_BEYOND_ASCII = 1 / 5;
function requireText(name, content) {
    let beyondAscii = 0;
    for (let at = 0; at < content.length; at++) {
        const byte = content[at];
        if (byte > 0x7f)
            beyondAscii++;
        else if (byte === 0x7f || (byte < 0x20 && !WHITESPACE.includes(byte)))
            throw new SeenByApp('it has control characters, so it is not plain text');
    }
    const isReadable = (0,external_node_buffer_.isUtf8)(content) || TEXT_NAME.test(name) || beyondAscii <= content.length * MOST_BEYOND_ASCII;
    if (!isReadable || BINARY_NAME.test(name))
        throw new SeenByApp('it is not a text file');
    if (content.includes('\r\r\n'))
        throw new SeenByApp('it would lose or gain lines');
    if (SHELL_SCRIPT.test(content.toString('latin1', 0, 80)))
        throw new SeenByApp('it is a shell script, and a shell takes a CR for part of a command');
}
/**
 * Where the file has R8's map ID. Throws `SeenByApp` if any code can read it.
 *
 * @param otherFiles reads the app's other DEX files
 */
function unusedMapIds(bytes, otherFiles = () => []) {
    const files = (0,dex_file/* dexFilesIn */._J)(bytes);
    return files.flatMap((dex) => {
        let others;
        const isNamedElsewhere = (name) => {
            others ??= [...files.filter((file) => file !== dex), ...otherFiles().flatMap(dex_file/* dexFilesIn */._J)];
            return others.some((file) => file.hasString(name));
        };
        const ids = mapIdsOf(dex);
        if (ids.length > 0 && isAnyUsed(dex, ids, isNamedElsewhere))
            throw new SeenByApp('the code uses the string that holds the map ID');
        return ids;
    });
}
/** Where the library has its build IDs. Each lies in a note and in nothing else, and nothing points at it. */
function unusedBuildIds(bytes) {
    const elf = (0,formats_elf/* readElf */.oU)(bytes);
    for (const { offset, length } of elf.buildIds) {
        const overlaps = (start, size) => start < offset + length && offset < start + size;
        // A stretch is a whole section only if no header and no earlier section has any of its bytes.
        const [stretch, ...others] = elf.stretches.filter((item) => overlaps(item.offset, item.bytes.length));
        const sections = elf.sections.filter((item) => overlaps(item.offset, item.bytes.length));
        const note = stretch?.section;
        if (!note || others.length > 0 || sections.length > 1)
            throw new SeenByApp('its build ID does not lie in a note section of its own');
        // Linkers put notes and code into one executable segment, so only a section says what is code.
        const segments = elf.segments.filter((item) => overlaps(item.offset, item.fileSize));
        const loaded = segments.filter(({ type }) => type === formats_elf/* SEGMENT_TYPE */.vo.load);
        const notes = segments.filter(({ type }) => type === formats_elf/* SEGMENT_TYPE */.vo.note);
        if (loaded.length + notes.length < segments.length ||
            notes.some(({ flags }) => flags & (formats_elf/* SEGMENT_FLAG */.JA.executable | formats_elf/* SEGMENT_FLAG */.JA.writable)) ||
            (note.flags & formats_elf/* SECTION_FLAG */.P4.loaded && notes.length === 0))
            throw new SeenByApp('its build ID is not loaded as a note');
        for (const segment of loaded) {
            const start = segment.address + note.offset - segment.offset;
            if (pointsInto(elf, { start, end: start + note.bytes.length }))
                throw new SeenByApp('its code or data points into the note that holds the build ID');
        }
    }
    return elf.buildIds;
}

;// CONCATENATED MODULE: ./build/compiled/compare/mend/byte-edits.js
/**
 * The mends of an entry's content. None of this sees the reference, and each first proves that the
 * app does not use what it changes.
 */







const [CR, LF] = [0x0d, 0x0a];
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
function withMapId(dex, newId, otherCode) {
    for (const { offset, id } of unusedMapIds(dex, otherCode))
        dex.write(newId.slice(0, id.length), offset, 'latin1');
    const { start, end } = dex_file/* DEX_CHECKSUMS */.xI;
    (0,base_bytes/* digestOf */.ol)('sha1', dex.subarray(end)).copy(dex, start + 4);
    dex.writeUInt32LE((0,audit/* adler32 */.k)(dex.subarray(start + 4)), start);
    return dex;
}
function withBuildIds(library, ids) {
    for (const [index, { offset, length }] of unusedBuildIds(library).entries()) {
        const id = ids[index]?.id;
        if (id !== undefined && length > 0)
            library.write((0,base_mends/* spellId */.GU)(id, length * 2), offset, 'hex');
    }
    return library;
}
/** It may change `content` in place. Throws `SeenByApp` if the app could tell the change. */
function mendedContent(content, mend, otherCode) {
    switch (mend.code) {
        case 'line-endings':
            requireText(mend.key, content);
            return withLineEndings(content, mend.to);
        case 'r8-map-id':
            return withMapId(content, (0,base_mends/* spellId */.GU)(mend.id, mend.digits), otherCode);
        case 'elf-build-id':
            return withBuildIds(content, mend.ids);
        default:
            return content;
    }
}
/**
 * A baseline profile holds each DEX file's CRC. It is deflated again at its own level.
 *
 * @param crcs from each mended file's old CRC to its new one
 */
function profileWithCrcs(bytes, crcs) {
    const { header, compressed, inflated, records } = (0,profile/* readProfile */.er)(bytes);
    const level = (0,java_deflate/* levelOf */.In)(inflated, compressed.subarray(2, -4));
    const stale = records.flatMap(({ header }) => header && crcs.has(header.checksum) ? header : []);
    if (!level || stale.length === 0)
        return undefined;
    for (const { checksum, checksumAt } of stale)
        inflated.writeUInt32LE(crcs.get(checksum) ?? checksum, checksumAt);
    const trailer = (0,base_bytes/* u32 */.DH)((0,audit/* adler32 */.k)(inflated)).reverse();
    return Buffer.concat([
        header,
        (0,base_bytes/* sized */.Sk)(compressed.subarray(0, 2), (0,java_deflate/* deflateAsJava */.eI)(inflated, level), trailer),
    ]);
}

;// CONCATENATED MODULE: ./build/compiled/compare/mend/apply.js
/** Applies mends to a build. It gets only the build and the mends, and never the reference. */












const PROFILE = /^assets\/dexopt\/[^/]+\.prof$/;
/**
 * The flags that Android does not read (APPNOTE 4.4.4): the two that hint at the deflate level, and
 * the one for names in UTF-8. The others say how the data is laid out or encrypted.
 */
const IDLE_FLAGS = 0x0806;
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
    const { content } = (0,entry_data/* readContent */.c_)(source, entry, 'explainedEntry');
    const level = given ??
        (entry.isStored
            ? 0
            : ((0,java_deflate/* levelOf */.In)(content, (0,io_source/* readBytes */.io)(source, entry.dataOffset, entry.compressedSize)) ?? 6));
    const changed = change(content);
    return changed && packed(changed, level);
}
async function newDataFor(build, mends, signal) {
    const newData = new Map();
    const newCrcs = new Map();
    let bytesInMemory = 0;
    for (const mend of mends) {
        if (mend.code === 'entry-order' || mend.code === 'zip-metadata')
            continue;
        (0,failures/* throwIfAborted */.Te)(signal);
        const entry = build.byKey.get(mend.key);
        const level = mend.code === 'compression' ? mend.level : undefined;
        if (!entry)
            continue;
        const otherCode = () => build.entries
            .filter((other) => other !== entry && markers/* APP_DEX */.qT.test(other.key))
            .map((other) => (0,entry_data/* readContent */.c_)(build.source, other, 'explainedEntry').content);
        const change = (content) => mendedContent(content, mend, otherCode);
        const data = await repack(build, entry, change, level).catch((thrown) => {
            throw thrown instanceof SeenByApp ? Object.assign(thrown, { mend }) : thrown;
        });
        if (!data)
            continue;
        (0,limits/* enforceLimit */.y8)('mended', (bytesInMemory += data.data.length));
        newData.set(mend.key, data);
        if (mend.code === 'r8-map-id')
            newCrcs.set(entry.crc, data.crc);
    }
    if (newCrcs.size === 0)
        return newData;
    for (const entry of build.entries.filter(({ key }) => PROFILE.test(key))) {
        const data = await repack(build, entry, (content) => profileWithCrcs(content, newCrcs));
        if (data)
            newData.set(entry.key, data);
    }
    return newData;
}
function setFields(fields, { local, record }) {
    for (const [name, given] of Object.entries(fields)) {
        const place = base_mends/* HEADER_FIELDS */.WY[name];
        const own = record.readUIntLE(place.central, place.size);
        const value = name === 'flags' ? (given & IDLE_FLAGS) | (own & ~IDLE_FLAGS) : given;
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
    return (0,edited_apk/* editedApk */.y)(build, {
        inFile: ordered(build.inFileOrder.filter(isTaken), order?.inFile),
        inDirectory: ordered(build.entries.filter(isTaken), order?.inDirectory),
        data: await newDataFor(build, mends, signal),
        editHeaders: (key, headers) => setFields(fields.get(key) ?? {}, headers),
    });
}

;// CONCATENATED MODULE: ./build/compiled/compare/mend/describe.js
/** Mends in words. */





function stepOf(mend, files) {
    switch (mend.code) {
        case 'line-endings':
            return `End the lines of ${files} in ${mend.to}.`;
        case 'r8-map-id':
            return `Set R8's map ID to ${(0,base_mends/* spellId */.GU)(mend.id, mend.digits)} in ${files}, and update the checksums.`;
        case 'elf-build-id':
            return `Set the build ID of ${files} to ${(0,base_words/* listOf */.c3)(mend.ids.map(({ id, digits }) => (0,base_mends/* spellId */.GU)(id, digits)))}.`;
        case 'compression':
            return mend.level === 0
                ? `Store ${files} uncompressed.`
                : `Compress ${files} at level ${mend.level}.`;
        case 'zip-metadata':
            return `Give ${files} the ${(0,base_words/* listOf */.c3)(Object.keys(mend.fields), 6)} from the ZIP headers of ${sides/* SIDE_NAMES */.Jy.reference}.`;
        case 'entry-order':
            return `Put the files in the order of ${sides/* SIDE_NAMES */.Jy.reference}.`;
    }
}
/** Mends that do the same to several entries share a sentence. */
function stepsOf(mends) {
    return Array.from((0,base_groups/* groupBy */.$)(mends, (mend) => stepOf(mend, '')).values(), (group) => {
        const names = group.flatMap((mend) => ('key' in mend ? (0,zip_entry/* keyAsName */.Zd)(mend.key) : []));
        return stepOf(group[0], (0,base_words/* listOf */.c3)(names, 3));
    });
}

// EXTERNAL MODULE: ./build/compiled/compare/fdroid/copier-padding.js
var copier_padding = __webpack_require__(4105);
// EXTERNAL MODULE: ./build/compiled/compare/fdroid/zipalign-script.js
var zipalign_script = __webpack_require__(1063);
// EXTERNAL MODULE: ./build/compiled/compare/graft/padding-description.js
var padding_description = __webpack_require__(3357);
;// CONCATENATED MODULE: ./build/compiled/compare/mend/name-patterns.js
/**
 * Entries' names as arguments of reproducible-apk-tools. A name is the APK author's text, and on its
 * way passes through YAML, F-Droid's `$$` variables, a shell and Python's fnmatch.
 */



/** From this many of a folder's files on, one pattern is clearer than their names. */
const WORTH_A_WILDCARD = 4;
/** Special to fnmatch, to YAML, to F-Droid or, at the start, to an option parser. */
const NEEDS_BRACKETS = /^-|[[*?:#$]/g;
/** No brackets can spell a leading `!`, which negates a pattern. */
const CANNOT_BE_SPELLED = new RegExp(`^!|[\\ufffe\\uffff]|${base_words/* UNPRINTABLE */.bX.source}`, 'gu');
const ANY_CHARACTER = '\0';
/** Nothing if only a pattern that matches another entry too could stand for it. */
function exactPattern({ key, name }, all) {
    if (!(0,external_node_buffer_.isUtf8)(Buffer.from(key, 'latin1')))
        return undefined;
    const masked = name.replace(CANNOT_BE_SPELLED, ANY_CHARACTER);
    const wanted = [...masked];
    const fits = (other) => {
        const characters = [...other.name];
        return (characters.length === wanted.length &&
            wanted.every((character, at) => character === ANY_CHARACTER || character === characters[at]));
    };
    if (masked !== name && all.filter(fits).length > 1)
        return undefined;
    return masked.replace(NEEDS_BRACKETS, '[$&]').replaceAll(ANY_CHARACTER, '?');
}
/** Its folder and its extension, such as `assets/*.txt`. Empty if the folder's name is not plain. */
function wildcardFor({ key }) {
    const [, folder, extension = ''] = /^([\w./@+]+\/)[^/]*?(\.\w+)?$/.exec(key) ?? [];
    return folder ? `${folder}*${extension}` : '';
}
/** Quoted patterns that match these entries and no others of `all`, if there are such. */
function patternsFor(entries, all) {
    const byWildcard = (0,base_groups/* groupBy */.$)(entries, wildcardFor);
    const patterns = [...byWildcard].flatMap(([wildcard, own]) => {
        const [start = '', end = ''] = wildcard.split('*');
        const isExact = wildcard !== '' &&
            own.length >= WORTH_A_WILDCARD &&
            all.filter(({ key }) => key.startsWith(start) && key.endsWith(end)).length === own.length;
        return isExact ? wildcard : own.map((entry) => exactPattern(entry, all));
    });
    return patterns.every((pattern) => pattern !== undefined)
        ? patterns.map((pattern) => `'${pattern.replaceAll("'", "'\\''")}'`).join(' ')
        : undefined;
}

// EXTERNAL MODULE: ./build/compiled/compare/diagnose/causes/entry-order.js
var entry_order = __webpack_require__(8189);
;// CONCATENATED MODULE: ./build/compiled/compare/mend/propose.js
/** Reads from the reference the few numbers that each mend needs. Nothing relies on them until they are proved. */










function contentMend(key, reference) {
    if ((0,dex_file/* isDex */.ST)(reference)) {
        const [id] = (0,markers/* mapIdsIn */.G3)(reference)
            .map((place) => place.id)
            .sort((a, b) => b.length - a.length);
        return id ? { code: 'r8-map-id', key, id: BigInt(`0x${id}`), digits: id.length } : undefined;
    }
    if ((0,formats_elf/* isElf */.aB)(reference)) {
        const ids = (0,formats_elf/* readElf */.oU)(reference).buildIds.map(({ offset, length }) => reference.toString('hex', offset, offset + length));
        return {
            code: 'elf-build-id',
            key,
            ids: ids.map((id) => ({ id: BigInt(`0x0${id}`), digits: id.length })),
        };
    }
    // A baseline profile is mended with its DEX file.
    if ((0,profile/* isProfile */.S9)(reference))
        return undefined;
    return { code: 'line-endings', key, to: reference.includes('\r\n') ? 'CRLF' : 'LF' };
}
/** At most one for each entry whose content differs. */
function contentMends({ archives, entries }) {
    return entries.changed.flatMap(({ reference, build }) => {
        (0,limits/* enforceLimit */.y8)('explainedEntry', build.size);
        const { content } = (0,entry_data/* readContent */.c_)(archives.reference.source, reference, 'explainedEntry');
        return contentMend(build.key, content) ?? [];
    });
}
/** The zlib level that gives the entry's compressed bytes, or 0 if it is stored. */
function levelOfEntry(source, entry, likeliest) {
    if (entry.isStored)
        return 0;
    return (0,java_deflate/* levelOf */.In)((0,entry_data/* readContent */.c_)(source, entry, 'explainedEntry').content, (0,io_source/* readBytes */.io)(source, entry.dataOffset, entry.compressedSize), likeliest);
}
function compressionMends({ archives, entries }) {
    const mends = [];
    let level;
    for (const { reference } of entries.recompressed) {
        level = levelOfEntry(archives.reference.source, reference, level);
        if (level === undefined)
            return undefined;
        mends.push({ code: 'compression', key: reference.key, level });
    }
    return mends;
}
function orderMend(comparison) {
    if (!(0,entry_order/* firstOutOfOrder */.Mk)(comparison))
        return [];
    const { reference, build } = comparison.archives;
    const keysOf = (entries) => entries.flatMap(({ key }) => build.byKey.get(key)?.key ?? []);
    const [inFile, inDirectory] = [keysOf(reference.inFileOrder), keysOf(reference.entries)];
    return [{ code: 'entry-order', inFile, inDirectory }];
}
function headerMend({ reference, build }) {
    const fields = Object.entries(base_mends/* HEADER_FIELDS */.WY).flatMap(([name, { central, size }]) => {
        const value = reference.record.readUIntLE(central, size);
        return value === build.record.readUIntLE(central, size) ? [] : [[name, value]];
    });
    return fields.length > 0
        ? [{ code: 'zip-metadata', key: build.key, fields: Object.fromEntries(fields) }]
        : [];
}
/** For two APKs whose contents are equal. There are none if the reference has another deflater. */
function packagingMends(comparison) {
    const ofCompression = compressionMends(comparison);
    const ofHeaders = comparison.entries.same.flatMap(headerMend);
    return ofCompression && [...ofCompression, ...orderMend(comparison), ...ofHeaders];
}

;// CONCATENATED MODULE: ./build/compiled/compare/mend/postbuild.js
/**
 * Mends as the `postbuild` lines of an F-Droid recipe, for reproducible-apk-tools v0.3.0. What its
 * scripts do and refuse was found by running them. A line is given only where it would work.
 */



















/** Each script deflates every entry again, and stops at one that none of these levels gives. */
const GUESSED_LEVELS = [1, 4, 6, 9];
const SHORT_MAP_ID = 7;
/** Two levels that agree on this many bytes rarely part later. */
const ENOUGH_TO_TELL = 128 * 1024;
/** `fix-pg-map-id` deflates a baseline profile at this level, as the Android Gradle plugin does. */
const PROFILE_LEVEL = 1;
/** `fix-newlines` stops at text that is not UTF-8, so `fix-files` runs these on it. */
const SED = { CRLF: String.raw `'sed -z s/\r\?\n/\r\n/g'`, LF: String.raw `'sed -z s/\r\n/\n/g'` };
const NO_LINES = { fdroid: [], fdroidComplete: false };
const contentOf = ({ source }, entry) => (0,entry_data/* readContent */.c_)(source, entry, 'explainedEntry').content;
const rawOf = ({ source }, entry) => (0,io_source/* readBytes */.io)(source, entry.dataOffset, entry.compressedSize);
/** The scripts drop local extra fields, write in the directory's order, and recode unflagged names. */
function survivesRewriting({ entries, inFileOrder }) {
    return entries.every((entry, index) => entry === inFileOrder[index] &&
        (0,extra_field/* dataParts */.H1)(entry.localExtra).length === 0 &&
        (!/[\x80-\xff]/.test(entry.key) || entry.flags & records/* FLAG_UTF8 */.Tq));
}
/** The entries of the build that the mends gave other bytes, each with its mended form. */
function changedEntries({ build, mended }) {
    return build.entries.flatMap((before) => {
        const after = mended.byKey.get(before.key);
        const isChanged = after && (after.crc !== before.crc || after.compressedSize !== before.compressedSize);
        return isChanged ? [[before, after]] : [];
    });
}
/** The levels that the scripts must try, if any list makes them deflate as the reference is. */
async function levelsToTry(apks, mends, signal) {
    const { build, mended } = apks;
    const used = new Set();
    let level;
    for (const entry of build.entries.filter(({ isStored }) => !isStored)) {
        await (0,scan/* yieldToEventLoop */.h5)();
        (0,failures/* throwIfAborted */.Te)(signal);
        level = levelOfEntry(build.source, entry, level);
        if (level === undefined)
            return undefined;
        used.add(level);
    }
    // Several levels can give the old bytes of a short entry, and not all of them the new ones.
    const recompressed = new Set(mends.flatMap((mend) => (mend.code === 'compression' ? mend.key : [])));
    const edited = changedEntries(apks).filter(([{ isStored, key }]) => !isStored && !recompressed.has(key));
    const givesMended = (candidate) => edited.every(([before, after]) => !(0,java_deflate.deflatesTo)(contentOf(build, before), candidate, rawOf(build, before), ENOUGH_TO_TELL) ||
        (0,java_deflate.deflatesTo)(contentOf(mended, after), candidate, rawOf(mended, after), ENOUGH_TO_TELL));
    return [GUESSED_LEVELS, [...used].sort()].find((levels) => [...used].every((own) => levels.includes(own)) && levels.every(givesMended));
}
/** One command for each group of mends that `argumentsOf` gives the same text. */
function commandsByName({ entries, byKey }, mends, argumentsOf) {
    const entryOf = ({ key }) => byKey.get(key);
    const groups = (0,base_groups/* groupBy */.$)(mends.filter(({ key }) => byKey.has(key)), (mend) => argumentsOf(mend, entryOf(mend)));
    return [...groups].flatMap(([start, group]) => {
        const patterns = start && patternsFor(group.map(entryOf), entries);
        return patterns ? [{ text: `${start} ${patterns}`, mends: group }] : [];
    });
}
function lineEndingCommands(build, mends, levels) {
    const option = levels === GUESSED_LEVELS ? '' : ` --compresslevel '*:${levels.join()}'`;
    const own = mends.filter((mend) => mend.code === 'line-endings');
    return commandsByName(build, own, ({ to }, entry) => (0,external_node_buffer_.isUtf8)(contentOf(build, entry))
        ? `fix-newlines $$OUT$$${option}${to === 'LF' ? ' --from-crlf' : ''}`
        : `fix-files $$OUT$$${option} ${SED[to]}`);
}
/** The script sets an ID of 7 digits, in the marker alone, in all of the app's DEX files at once. */
function mapIdCommands(apks, mends) {
    const { build, mended } = apks;
    const own = mends.filter((mend) => mend.code === 'r8-map-id');
    const [id, ...otherIds] = new Set(own.map((mend) => (0,base_mends/* spellId */.GU)(mend.id, mend.digits)));
    if (id?.length !== SHORT_MAP_ID || otherIds.length > 0)
        return [];
    const hasOnlyThatMarker = (entry) => {
        const dex = contentOf(mended, entry);
        const isMarked = !dex.includes('"pg-map-id":"') || dex.includes(`"pg-map-id":"${id}"`);
        return isMarked && !dex.includes('r8-map-id-');
    };
    const isAtProfileLevel = (entry) => {
        const { inflated, compressed } = (0,profile/* readProfile */.er)(contentOf(mended, entry));
        return (0,java_deflate.deflatesTo)(inflated, PROFILE_LEVEL, compressed.subarray(2, -4));
    };
    const isPossible = own.every(({ key }) => markers/* APP_DEX */.qT.test(key) && build.byKey.has(key)) &&
        mended.entries.filter(({ key }) => markers/* APP_DEX */.qT.test(key)).every(hasOnlyThatMarker) &&
        changedEntries(apks).every(([, after]) => !PROFILE.test(after.key) || isAtProfileLevel(after));
    return isPossible ? [{ text: `fix-pg-map-id $$OUT$$ '${id}'`, mends: own }] : [];
}
function compressionCommands(build, mends) {
    const own = mends.filter((mend) => mend.code === 'compression');
    return commandsByName(build, own, ({ level }, { isStored }) => !isStored && GUESSED_LEVELS.includes(level) ? `fix-compresslevel $$OUT$$ ${level}` : undefined);
}
/** The build as the scripts leave it before they align it: mended, and with no padding. */
function rewritten(apks) {
    const { build, mended } = apks;
    const data = new Map(changedEntries(apks).map(([{ key }, after]) => {
        const { isStored, crc, size } = after;
        return [key, { data: rawOf(mended, after), isStored, crc, size }];
    }));
    return (0,edited_apk/* editedApk */.y)(build, { inFile: build.inFileOrder, inDirectory: build.entries, data });
}
async function scriptLines(apks, mends, signal) {
    const { reference, build, recipe } = apks;
    const hasScript = mends.some(({ code }) => ['line-endings', 'r8-map-id', 'compression'].includes(code));
    const levels = hasScript && survivesRewriting(build) && (await levelsToTry(apks, mends, signal));
    if (!levels)
        return NO_LINES;
    const commands = [
        ...lineEndingCommands(build, mends, levels),
        // These two scripts cannot be told which levels to try.
        ...(levels === GUESSED_LEVELS
            ? [...mapIdCommands(apks, mends), ...compressionCommands(build, mends)]
            : []),
    ];
    const fdroidComplete = commands.flatMap((command) => command.mends).length === mends.length;
    // While a step is missing, the layout cannot be foreseen, and the reference's is the best guess.
    const alignment = fdroidComplete
        ? (0,copier_padding/* alignmentForCopier */.NR)(reference, rewritten(apks), recipe, { isRewritten: true })
        : { pageSize: (0,padding_description/* pageSizeOf */.IY)(reference, [16384, 4096]) ?? 16384, withField: (0,padding_description/* isRepadded */.QQ)(reference) };
    if (!alignment || commands.length === 0)
        return NO_LINES;
    const script = `${zipalign_script/* FDROID_TOOLS */.JS}/inplace-fix.py --internal --page-size ${alignment.pageSize / 1024}`;
    const fdroid = [
        ...commands.map(({ text }) => `${script} ${text}`),
        ...(alignment.withField ? (0,zipalign_script/* repaddingLines */.sd)(alignment) : []),
    ];
    return { fdroid, fdroidComplete };
}
async function postbuildLines(apks, mends, signal) {
    try {
        return await scriptLines(apks, mends, signal);
    }
    catch (thrown) {
        // An entry that is too large to open leaves it unknown whether the scripts would work.
        if ((0,failures/* isUnsoundInput */.f)(thrown))
            return NO_LINES;
        throw thrown;
    }
}

;// CONCATENATED MODULE: ./build/compiled/compare/mend/prove.js













/** Whether every cause that was found has a mend. */
function isMendable(findings) {
    return findings.every(({ code, symptomOf }) => symptomOf ?? base_mends/* MEND_CODES */.MB.some((own) => own === code));
}
/** Contents come first, since only equal contents show how the packaging differs. */
async function tryMends({ reference, build, recipe }, original, sha256) {
    const { signal } = original.shared.control;
    const isTaken = (0,graft_recipe/* takenFromBuild */.wR)(build, recipe);
    let [mended, comparison] = [build, original];
    const ofContent = contentMends(original);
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
    return isReference && mends.length > 0 ? { mends, mended, plan } : undefined;
}
function refusalNotices({ mend, message }, allowed) {
    if (!mend || !('key' in mend) || !allowed.includes(mend.code))
        return [];
    return [
        (0,base_findings/* notice */.lm)(mend.code, `\`--mend ${mend.code}\` does not apply to this file, because the app could tell the difference: ${message}.`, { entry: (0,zip_entry/* keyAsName */.Zd)(mend.key), title: 'This difference cannot be accepted' }),
    ];
}
async function mendBuild(pair, comparison, sha256, allowed) {
    let proof;
    try {
        proof = await tryMends(pair, comparison, sha256);
    }
    catch (thrown) {
        if (thrown instanceof SeenByApp)
            return { notices: refusalNotices(thrown, allowed) };
        // What cannot be read, or is past a limit, has no mend. The verdict stands.
        if (!(thrown instanceof failures/* Malformed */.sG) && !(0,failures/* isUnsoundInput */.f)(thrown))
            throw thrown;
    }
    if (!proof)
        return { notices: [] };
    const { mends, mended, plan } = proof;
    const codes = base_mends/* MEND_CODES */.MB.filter((code) => mends.some((mend) => mend.code === code));
    const mend = {
        codes,
        applied: codes.every((code) => allowed.includes(code)),
        steps: stepsOf(mends),
        ...(await postbuildLines({ ...pair, mended }, mends, comparison.shared.control.signal)),
    };
    return { proved: { mend, plan }, notices: [] };
}

// EXTERNAL MODULE: ./build/compiled/android/apk/signing-block.js
var signing_block = __webpack_require__(368);
;// CONCATENATED MODULE: ./build/compiled/android/formats/code-transparency.js
/**
 * The file that `bundletool add-transparency` makes: a list of the hashes of an app's code, signed
 * as a compact JWS (RFC 7515). Its fields are those of bundletool's `code_transparency.proto`.
 * It is held to bundletool's spelling, or else it could carry other data.
 */


const TRANSPARENCY_ENTRY = 'META-INF/code_transparency_signed.jwt';
/** As bundletool's `AddTransparencyCommand` requires. */
const SHORTEST_KEY = 3072;
const MODULE = String.raw `\w{1,64}`;
const DEX_PATH = new RegExp(String.raw `^${MODULE}/dex/classes\d{0,4}\.dex$`);
const LIBRARY_PATH = new RegExp(String.raw `^${MODULE}/(lib/[\w-]{1,16}/[\w.+@~-]{1,128}\.so)$`);
/** The code of the stub that stands in for an archived app. It comes with bundletool. */
const ARCHIVE_PATH = /^\/com\/android\/tools\/build\/bundletool\/archive\/dex\/[\w/]{0,24}classes\.dex$/;
function decode(text, encoding) {
    const bytes = Buffer.from(typeof text === 'string' ? text : '', encoding);
    if (bytes.length === 0 || bytes.toString(encoding) !== text)
        throw new failures/* Malformed */.sG('it is not a signed token');
    return bytes;
}
function code_transparency_fieldsOf(value, allowed) {
    if (typeof value !== 'object' || value === null || Array.isArray(value))
        throw new failures/* Malformed */.sG('it is not in the form that bundletool writes');
    const other = Object.keys(value).find((name) => !allowed.includes(name));
    if (other !== undefined)
        throw new failures/* Malformed */.sG(`it has a field that bundletool does not write, ${JSON.stringify(other)}`);
    return value;
}
function parseJson(bytes) {
    try {
        return JSON.parse(bytes.toString('latin1'));
    }
    catch {
        throw new failures/* Malformed */.sG('it is not JSON inside');
    }
}
/** JSON as protobuf's `JsonFormat` lays it out, which bundletool uses for the list. */
function indented(value, indent = '') {
    if (Array.isArray(value))
        return `[${value.map((item) => indented(item, indent)).join(', ')}]`;
    if (typeof value !== 'object' || value === null)
        return JSON.stringify(value);
    const fields = Object.entries(value).map(([name, item]) => `\n${indent}  "${name}": ${indented(item, `${indent}  `)}`);
    return `{${fields.join(',')}\n${indent}}`;
}
/** JSON.parse passes over a repeated field, an escape and white space, each of which can spell data. */
function requirePlainJson(bytes, value) {
    const text = bytes.toString('latin1');
    if (text !== JSON.stringify(value) && text !== indented(value))
        throw new failures/* Malformed */.sG('its JSON holds more than its fields');
}
function readCertificate(text) {
    const bytes = decode(text, 'base64');
    try {
        const certificate = new external_node_crypto_.X509Certificate(bytes);
        if (certificate.raw.equals(bytes) && certificate.publicKey)
            return certificate;
    }
    catch {
        // OpenSSL's own words would say nothing to the reader.
    }
    throw new failures/* Malformed */.sG('a certificate in it cannot be read');
}
function readHeader(bytes) {
    const header = code_transparency_fieldsOf(parseJson(bytes), ['alg', 'x5c']);
    const [signer, ...others] = Array.isArray(header.x5c) ? header.x5c.map(readCertificate) : [];
    const key = signer?.publicKey;
    const bits = key?.asymmetricKeyType === 'rsa' ? key.asymmetricKeyDetails?.modulusLength : 0;
    if (header.alg !== 'RS256' || !signer || (bits ?? 0) < SHORTEST_KEY)
        throw new failures/* Malformed */.sG('it is not signed with RS256 and a key of at least 3,072 bits');
    requirePlainJson(bytes, header);
    return [signer, ...others];
}
function readFile(item, isLast) {
    const fields = code_transparency_fieldsOf(item, ['path', 'type', 'apkPath', 'sha256', 'bundletoolRepoPath']);
    if (!Object.values(fields).every((value) => typeof value === 'string'))
        throw new failures/* Malformed */.sG('a file in its list has a field that is not text');
    // Before bundletool 1.8.1, a DEX file had no type.
    const { path, type = 'DEX', apkPath, sha256 = '', bundletoolRepoPath, } = fields;
    const isDex = type === 'DEX' && apkPath === undefined;
    const isKnown = bundletoolRepoPath === undefined
        ? isDex
            ? DEX_PATH.test(path ?? '')
            : type === 'NATIVE_LIBRARY' && !!apkPath && LIBRARY_PATH.exec(path ?? '')?.[1] === apkPath
        : isDex && isLast && path === undefined && ARCHIVE_PATH.test(bundletoolRepoPath);
    if (!isKnown || !/^[0-9a-f]{64}$/.test(sha256))
        throw new failures/* Malformed */.sG('it lists something that is neither a DEX file nor a native library');
    return { path, apkPath, sha256 };
}
function readFiles(bytes) {
    const payload = code_transparency_fieldsOf(parseJson(bytes), ['codeRelatedFile', 'version']);
    const { codeRelatedFile: items = [], version = 1 } = payload;
    if (version !== 1 || !Array.isArray(items))
        throw new failures/* Malformed */.sG('its version is unknown');
    const files = items.map((item, index) => readFile(item, index === items.length - 1));
    if (files.some(({ path }, index) => path && path <= (files[index - 1]?.path ?? '')))
        throw new failures/* Malformed */.sG('its files are not in order');
    requirePlainJson(bytes, payload);
    return files;
}
/** Throws `Malformed`, with a clause about the file, unless it is well formed and its signature holds. */
function readCodeTransparency(token) {
    const [header, payload, last, ...more] = token.toString('latin1').split('.', 4);
    if (more.length > 0)
        throw new failures/* Malformed */.sG('it is not a signed token');
    const signature = decode(last, 'base64url');
    const certificates = readHeader(decode(header, 'base64url'));
    const signed = token.subarray(0, token.lastIndexOf('.'));
    if (!(0,external_node_crypto_.verify)('sha256', signed, certificates[0].publicKey, signature))
        throw new failures/* Malformed */.sG('its signature is wrong');
    return { certificates, signature, files: readFiles(decode(payload, 'base64url')) };
}

// EXTERNAL MODULE: ./build/compiled/android/signature/sdk.js
var sdk = __webpack_require__(8279);
// EXTERNAL MODULE: ./build/compiled/compare/diagnose/gradle/stated-facts.js
var stated_facts = __webpack_require__(430);
// EXTERNAL MODULE: ./build/compiled/android/formats/resource-chunks.js
var resource_chunks = __webpack_require__(328);
;// CONCATENATED MODULE: ./build/compiled/android/formats/xml-document.js
/**
 * A compiled XML file with every byte accounted for, so that it can be edited and written again.
 * Two files give the same bytes back only if they agree in all but the order of their strings.
 */






/** Every node and string becomes an object. The manifests of the largest apps are far smaller. */
const LARGEST = { bytes: 2 * limits/* MIB */.D6, chunks: 40_000 };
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
    const header = [strings.length, 0, flags, resource_chunks/* POOL_HEADER_SIZE */.D6 + strings.length * 4, 0].map(base_bytes/* u32 */.DH);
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
        bytes: pool.stored(index).bytes,
        id: index * 4 < ids.length ? ids.readUInt32LE(index * 4) : 0,
    }));
    const size = strings.reduce((sum, { bytes }) => sum + bytes.length, 0);
    if (size > chunk.bytes.length || !encodePool(strings, flags).equals(chunk.bytes))
        throw new failures/* Malformed */.sG('its pool holds more than its strings');
    return { strings, flags };
}
/** Where a chunk holds indexes of strings, and of those, of attributes' names. */
function stringPlaces({ type, bytes, headerSize }) {
    if (type === resource_chunks/* STRING_POOL_CHUNK */.TD || type === xml_reader/* XML */._9.resourceMap)
        throw new failures/* Malformed */.sG('it has a second pool or resource map');
    if (type < xml_reader/* XML */._9.namespaceStart || type > xml_reader/* XML */._9.text)
        return { all: [], names: [] };
    if (headerSize !== xml_reader/* NODE_SIZE */.hD.header)
        throw new failures/* Malformed */.sG('a node has an unusual header');
    const typed = (at) => (bytes[at] === resource_chunks/* VALUE */.Qg.string ? [at + 1] : []);
    if (type === xml_reader/* XML */._9.text)
        return { all: [xml_reader/* NODE */.NW.comment, xml_reader/* NODE */.NW.namespace, ...typed(xml_reader/* NODE */.NW.name + 3)], names: [] };
    const own = [xml_reader/* NODE */.NW.comment, xml_reader/* NODE */.NW.namespace, xml_reader/* NODE */.NW.name];
    if (type !== xml_reader/* XML */._9.start)
        return { all: own, names: [] };
    const layout = new byte_reader/* ByteReader */.k(bytes, xml_reader/* NODE */.NW.layout);
    const [start, size, length] = [layout.u16(), layout.u16(), layout.u16()];
    if (start !== xml_reader/* NODE */.NW.attributes - headerSize ||
        size !== xml_reader/* ATTRIBUTE */.bc.size ||
        xml_reader/* NODE */.NW.attributes + length * size > bytes.length)
        throw new failures/* Malformed */.sG('an element has an unusual layout');
    const starts = Array.from({ length }, (_, index) => xml_reader/* NODE */.NW.attributes + index * size);
    return {
        all: [
            ...own,
            ...starts.flatMap((at) => [
                at,
                at + xml_reader/* ATTRIBUTE */.bc.name,
                at + xml_reader/* ATTRIBUTE */.bc.raw,
                ...typed(at + xml_reader/* ATTRIBUTE */.bc.type),
            ]),
        ],
        names: starts.map((at) => at + xml_reader/* ATTRIBUTE */.bc.name),
    };
}
function readXmlDocument(bytes) {
    const [document] = (0,xml_reader/* isBinaryXml */.Hb)(bytes) ? (0,resource_chunks/* chunksIn */.ol)(bytes) : [];
    if (!document || document.bytes.length > LARGEST.bytes)
        throw new failures/* Malformed */.sG('it is not binary XML, or too large');
    const chunks = [];
    for (const chunk of (0,resource_chunks/* chunksIn */.ol)(document.bytes, document.headerSize))
        if (chunks.push(chunk) > LARGEST.chunks)
            throw new failures/* Malformed */.sG('it has too many chunks');
    const size = chunks.reduce((sum, chunk) => sum + chunk.bytes.length, 8);
    const first = chunks.shift();
    if (first?.type !== resource_chunks/* STRING_POOL_CHUNK */.TD || size !== document.bytes.length)
        throw new failures/* Malformed */.sG('it is not whole binary XML');
    const map = chunks[0]?.type === xml_reader/* XML */._9.resourceMap && chunks[0].headerSize === 8 ? chunks.shift() : undefined;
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
/** A hash, since thousands of attributes may share one long string. */
const keyOfBytes = (0,base_bytes/* memoized */.x)((bytes) => (0,base_bytes/* digestOf */.ol)('sha256', bytes).toString('base64'));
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
    const map = chunkOf(xml_reader/* XML */._9.resourceMap, [], pool.flatMap(({ id }) => (id ? (0,base_bytes/* u32 */.DH)(id) : [])));
    return Buffer.concat([
        chunkOf(xml_reader/* XML */._9.document, [], [encodePool(pool, poolFlags), map, ...chunks]),
        tail,
    ]);
}

;// CONCATENATED MODULE: ./build/compiled/compare/play/play-languages.js
/**
 * Hebrew, Indonesian and Yiddish each have an old code and a new one. Java changed from one to the
 * other in version 17, so Play's `res/xml/splits0.xml` may not have the same as a local build's.
 */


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
    for (let at = xml_reader/* NODE */.NW.attributes; at < bytes.length; at += xml_reader/* ATTRIBUTE */.bc.size)
        if (strings.get(at + xml_reader/* ATTRIBUTE */.bc.name)?.text === name)
            return [at + xml_reader/* ATTRIBUTE */.bc.data, at + xml_reader/* ATTRIBUTE */.bc.raw].filter((place) => strings.has(place));
    return [];
}
function play_languages_valueOf({ start }, name = 'key') {
    return start.strings.get(placesOf(start, name)[0] ?? -1)?.text ?? '';
}
function isStartOf(name, node) {
    return node?.type === xml_reader/* XML */._9.start && node.strings.get(xml_reader/* NODE */.NW.name)?.text === name;
}
/** Each `<language>`'s entries, and the index of the first. */
function languagesIn({ nodes }) {
    return nodes.flatMap((node, index) => {
        if (!isStartOf('language', node))
            return [];
        const entries = [];
        for (let at = index + 1;; at += 2) {
            const [start, end] = [nodes[at], nodes[at + 1]];
            if (!isStartOf('entry', start) || end?.type !== xml_reader/* XML */._9.end)
                return [{ first: index + 1, entries }];
            entries.push({ start, end });
        }
    });
}
function replaceValue({ start }, name, [from, to], poolFlags) {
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
            replaceValue(entry, 'key', [key, other], reference.poolFlags);
            const split = play_languages_valueOf(entry, 'split');
            const isNamedAfterKey = /^(\w{1,60}\.)?config\.\w\w$/.test(split) &&
                split.endsWith(`.${key}`) &&
                play_languages_valueOf(twin, 'split') === split.slice(0, -2) + other;
            if (isNamedAfterKey)
                replaceValue(entry, 'split', [split, play_languages_valueOf(twin, 'split')], reference.poolFlags);
            return [
                `the language key ${key}${isNamedAfterKey ? ` and the split ${split}` : ''}, for ${other}`,
            ];
        });
        entries.toSorted(byKey).forEach(({ start, end }, at) => {
            reference.nodes[first + at * 2] = start;
            reference.nodes[first + at * 2 + 1] = end;
        });
        return edits;
    });
}

;// CONCATENATED MODULE: ./build/compiled/compare/play/play-manifest.js
/** What Play adds to a manifest, and the one value that it changes there. */





const ATTRIBUTE_ID = { name: 0x01010003, value: 0x01010024, minSdkVersion: 0x0101020c };
const DERIVED_ID = 'com.android.vending.derived.apk.id';
const SPLITS = 'com.android.vending.splits';
const STAMP = [
    { name: 'com.android.stamp.source', value: 'https://play.google.com/store' },
    { name: 'com.android.stamp.type', value: 'STAMP_TYPE_DISTRIBUTION_APK' },
];
const TYPED_VALUE_SIZE = 8;
/** Android takes a larger number for a negative one. */
const LARGEST_LEVEL = 0x7fffffff;
/** The start and the end of an element with no children, to the byte as bundletool writes it. */
function play_manifest_element(tag, attributes, poolFlags) {
    const string = (text, id) => poolString(text, poolFlags, id);
    const node = (type, body) => {
        const [line, comment, namespace] = [0, resource_chunks/* NO_STRING */.Y6, resource_chunks/* NO_STRING */.Y6];
        const fields = [line, comment, namespace, string(tag), ...body];
        const words = [(xml_reader/* NODE_SIZE */.hD.header << 16) + type, 8 + fields.length * 4, ...fields];
        return {
            type,
            bytes: Buffer.concat(words.map((word) => (0,base_bytes/* u32 */.DH)(typeof word === 'number' ? word : 0))),
            strings: new Map(words.flatMap((word, index) => (typeof word === 'number' ? [] : [[index * 4, word]]))),
        };
    };
    const list = Object.entries(attributes).map(([name, value]) => [
        string(xml_reader/* ANDROID_NAMESPACE */.gL),
        string(name, ATTRIBUTE_ID[name]),
        ...(typeof value === 'string'
            ? [string(value), (resource_chunks/* VALUE */.Qg.string << 24) + TYPED_VALUE_SIZE, string(value)]
            : [resource_chunks/* NO_STRING */.Y6, (resource_chunks/* VALUE */.Qg.decimal << 24) + TYPED_VALUE_SIZE, value]),
    ]);
    const attributesStartAndSize = (xml_reader/* ATTRIBUTE */.bc.size << 16) + xml_reader/* NODE_SIZE */.hD.element;
    return [
        node(xml_reader/* XML */._9.start, [attributesStartAndSize, list.length, 0, ...list.flat()]),
        node(xml_reader/* XML */._9.end, []),
    ];
}
const tagOf = (node) => node?.strings.get(xml_reader/* NODE */.NW.name)?.text;
/** The indexes of the starts of an element's children, and of its end. */
function insideOf(nodes, start) {
    const children = [];
    for (let index = start + 1, depth = 0; start >= 0 && index < nodes.length; index++) {
        const type = nodes[index]?.type;
        if (type === xml_reader/* XML */._9.start && depth++ === 0)
            children.push(index);
        if (type === xml_reader/* XML */._9.end && depth-- === 0)
            return { children, end: index };
    }
    return { children: [], end: 0 };
}
const insideRoot = (nodes) => insideOf(nodes, nodes.findIndex(({ type }) => type === xml_reader/* XML */._9.start));
const childOfRoot = (nodes, tag) => insideRoot(nodes).children.find((index) => tagOf(nodes[index]) === tag) ?? -1;
function isMetaData(node, name) {
    const firstValue = node?.strings.get(xml_reader/* NODE */.NW.attributes + xml_reader/* ATTRIBUTE */.bc.data)?.text;
    return tagOf(node) === 'meta-data' && firstValue === name;
}
/** The value of an element's last attribute, if that is a number. */
const lastNumberOf = (node) => node ? node.bytes.readUInt32LE(node.bytes.length - 4) : 0;
/** Takes these nodes out if they stand just before `end`. */
function takeOut(nodes, end, expected) {
    const start = end - expected.length;
    const isThere = start > 0 && expected.every((node, at) => isSameNode(nodes[start + at], node));
    if (isThere)
        nodes.splice(start, expected.length);
    return isThere;
}
function undoMetaData({ reference, build }, isBase) {
    const { nodes, poolFlags } = reference;
    const { children, end } = insideOf(nodes, childOfRoot(nodes, 'application'));
    const undo = (before, items) => {
        const isBuilt = items.some(({ name }) => build.nodes.some((node) => isMetaData(node, name)));
        const expected = items.flatMap((item) => play_manifest_element('meta-data', item, poolFlags));
        return !isBuilt && takeOut(nodes, before, expected)
            ? items.map(({ name, value }) => `meta-data ${name} = ${value}`)
            : [];
    };
    // The last goes first, so that the other's index still holds.
    const ofId = undo(end, [{ name: DERIVED_ID, value: lastNumberOf(nodes[end - 2]) }]);
    const splits = children.find((index) => isMetaData(nodes[index], SPLITS));
    return [...(isBase && splits !== undefined ? undo(splits, STAMP) : []), ...ofId];
}
/** The four bytes of an element's minSdkVersion, if it is a plain integer. */
function minSdkIn({ bytes, strings }) {
    for (let at = xml_reader/* NODE */.NW.attributes; at < bytes.length; at += xml_reader/* ATTRIBUTE */.bc.size) {
        if (strings.get(at + xml_reader/* ATTRIBUTE */.bc.name)?.id !== ATTRIBUTE_ID.minSdkVersion)
            continue;
        return bytes[at + xml_reader/* ATTRIBUTE */.bc.type] === resource_chunks/* VALUE */.Qg.decimal
            ? bytes.subarray(at + xml_reader/* ATTRIBUTE */.bc.data, at + xml_reader/* ATTRIBUTE */.bc.size)
            : undefined;
    }
    return undefined;
}
/** Play states the first API level that each variant is for: in `<uses-sdk>`, which a config split gains. */
function undoMinSdk(documents, { isBase, baseMinSdk }) {
    const usesSdk = (0,sides/* both */.WP)(documents, ({ nodes }) => nodes[childOfRoot(nodes, 'uses-sdk')]);
    if (usesSdk.build) {
        const { reference, build } = (0,sides/* both */.WP)(usesSdk, (node) => node && minSdkIn(node));
        if (!reference || !build || reference.readInt32LE() <= build.readInt32LE())
            return [];
        const edit = `minSdkVersion raised from ${build.readInt32LE()} to ${reference.readInt32LE()}`;
        build.copy(reference);
        return [edit];
    }
    const { nodes, poolFlags } = documents.reference;
    const { end } = insideRoot(nodes);
    const minSdkVersion = lastNumberOf(nodes[end - 2]);
    const isAllowed = !isBase && minSdkVersion >= baseMinSdk && minSdkVersion <= LARGEST_LEVEL;
    return isAllowed && takeOut(nodes, end, play_manifest_element('uses-sdk', { minSdkVersion }, poolFlags))
        ? [`minSdkVersion ${minSdkVersion} in a split`]
        : [];
}
/** Takes Play's edits out of the reference, and says which it found. */
function undoManifestEdits(documents, split) {
    return [...undoMetaData(documents, split.isBase), ...undoMinSdk(documents, split)];
}

// EXTERNAL MODULE: ./build/compiled/android/formats/resource-table.js + 1 modules
var resource_table = __webpack_require__(8808);
;// CONCATENATED MODULE: ./build/compiled/compare/play/play-table.js
/**
 * Play's two edits of resources.arsc. They are made to the build's table, so the reference's is
 * compared as it is and must be exactly their result. The layout is that of AOSP's `ResourceTypes.h`.
 */





const SIZE_AT = 4;
const TYPE = { id: 8, flags: 9, entryCount: 12, entriesStart: 16, configuration: 20 };
const SPEC = { id: 8, typeCount: 10, headerSize: 16 };
const NO_ENTRY = 0xffffffff;
/** The platform's own table has about 3,000. */
const MOST_CHUNKS = 100_000;
const isType = ({ type, headerSize }) => type === resource_table/* TABLE_CHUNK */.NO.type && headerSize > TYPE.configuration;
const isSpec = ({ type, headerSize }) => type === resource_table/* TABLE_CHUNK */.NO.typeSpec && headerSize >= SPEC.headerSize;
function childrenOf({ bytes, headerSize }) {
    const children = [];
    for (const child of (0,resource_chunks/* chunksIn */.ol)(bytes, headerSize))
        if (children.push(child) > MOST_CHUNKS)
            throw new failures/* Malformed */.sG('it has too many chunks');
    return children;
}
/** A chunk with other children. Its header and any bytes after the last child stay. */
function withChildren(parent, change) {
    const { bytes, headerSize } = parent;
    const children = childrenOf(parent);
    const end = children.reduce((sum, child) => sum + child.bytes.length, headerSize);
    const changed = Buffer.concat([
        bytes.subarray(0, headerSize),
        ...change(children),
        bytes.subarray(end),
    ]);
    changed.writeUInt32LE(changed.length, SIZE_AT);
    return changed;
}
/** A type chunk's type and configuration, which no other of its package has. */
function identityOf({ bytes, headerSize }) {
    return `${bytes[TYPE.id]} ${bytes.toString('latin1', TYPE.configuration, headerSize)}`;
}
/** The index lists only the entries that are there: each one's number, and its offset divided by 4. */
function asSparse({ bytes, headerSize }) {
    const count = bytes.readUInt32LE(TYPE.entryCount);
    const entriesStart = bytes.readUInt32LE(TYPE.entriesStart);
    const isPlain = bytes[TYPE.flags] === 0 && entriesStart === headerSize + count * 4;
    if (!isPlain || count > 0x10000 || entriesStart > bytes.length)
        return undefined;
    const index = [];
    for (let number = 0; number < count; number++) {
        const offset = bytes.readUInt32LE(headerSize + number * 4);
        if (offset === NO_ENTRY)
            continue;
        if (offset % 4 !== 0 || offset / 4 > 0xffff)
            return undefined;
        index.push(Buffer.concat([(0,base_bytes/* u16 */.NX)(number), (0,base_bytes/* u16 */.NX)(offset / 4)]));
    }
    if (index.length === count)
        return undefined;
    const sparse = Buffer.concat([
        bytes.subarray(0, headerSize),
        ...index,
        bytes.subarray(entriesStart),
    ]);
    sparse.writeUInt32LE(sparse.length, SIZE_AT);
    sparse.writeUInt8(resource_table/* TYPE_FLAG */.o$.sparse, TYPE.flags);
    sparse.writeUInt32LE(index.length, TYPE.entryCount);
    sparse.writeUInt32LE(headerSize + index.length * 4, TYPE.entriesStart);
    return sparse;
}
/** The chunks of the build's package, as Play would write them if it wrote `published`. */
function asPublished(built, published, tally) {
    const sparse = new Set(published
        .filter((chunk) => isType(chunk) && chunk.bytes[TYPE.flags] === resource_table/* TYPE_FLAG */.o$.sparse)
        .map(identityOf));
    // An aapt2 counts the types of every type-spec, or writes 0 in all of them.
    const isCounted = published.some((chunk) => isSpec(chunk) && chunk.bytes.readUInt16LE(SPEC.typeCount) > 0);
    const typeCounts = new Uint16Array(256);
    for (const { bytes } of isCounted ? built.filter(isType) : []) {
        const id = bytes.readUInt8(TYPE.id);
        typeCounts[id] = (typeCounts[id] ?? 0) + 1;
    }
    return built.map((chunk) => {
        const changed = isType(chunk) && sparse.has(identityOf(chunk)) && asSparse(chunk);
        if (changed)
            tally.sparse++;
        if (changed || !isSpec(chunk))
            return changed || chunk.bytes;
        const spec = Buffer.from(chunk.bytes);
        spec.writeUInt16LE(typeCounts[spec.readUInt8(SPEC.id)] ?? 0, SPEC.typeCount);
        if (!spec.equals(chunk.bytes))
            tally.counts++;
        return spec;
    });
}
/** The build's table with those edits that the reference's has, and what they are. */
function withTableEdits({ reference, build }) {
    const [[published], [built]] = [(0,resource_chunks/* chunksIn */.ol)(reference), (0,resource_chunks/* chunksIn */.ol)(build)];
    if (published?.type !== resource_table/* TABLE_CHUNK */.NO.table || built?.type !== resource_table/* TABLE_CHUNK */.NO.table)
        throw new failures/* Malformed */.sG('it is not a resource table');
    const publishedParts = childrenOf(published);
    const tally = { sparse: 0, counts: 0 };
    const table = withChildren(built, (parts) => parts.map((part, index) => {
        const twin = publishedParts[index];
        return part.type === resource_table/* TABLE_CHUNK */.NO.package && twin?.type === resource_table/* TABLE_CHUNK */.NO.package
            ? withChildren(part, (chunks) => asPublished(chunks, childrenOf(twin), tally))
            : part.bytes;
    }));
    const edits = [];
    if (tally.sparse > 0)
        edits.push(`a sparse index for ${(0,base_words/* plural */.LS)(tally.sparse, 'group')} of resources`);
    if (tally.counts > 0)
        edits.push(`other counts of types in ${(0,base_words/* plural */.LS)(tally.counts, 'header')}, as another aapt2 writes`);
    return { table: Buffer.concat([table, build.subarray(built.bytes.length)]), edits };
}

;// CONCATENATED MODULE: ./build/compiled/compare/play/play-edits.js
/** The closed list of the files that Google Play edits. No file is ever skipped. */







function inXml(contents, undo) {
    const documents = (0,sides/* both */.WP)(contents, readXmlDocument);
    const edits = undo(documents);
    return { edits, contents: (0,sides/* both */.WP)(documents, encodeXmlDocument) };
}
function inTable(contents) {
    const { table, edits } = withTableEdits(contents);
    return { edits, contents: { reference: contents.reference, build: table } };
}
/** By the entry's name. Each throws `Malformed` for a file that it cannot read whole. */
const PLAY_EDITS = new Map([
    [
        apk/* MANIFEST_ENTRY */.xX,
        (contents, split) => inXml(contents, (documents) => undoManifestEdits(documents, split)),
    ],
    ['res/xml/splits0.xml', (contents) => inXml(contents, undoLanguageEdits)],
    [app/* RESOURCES_ENTRY */.T, inTable],
]);

;// CONCATENATED MODULE: ./build/compiled/compare/play/play-transparency.js
/**
 * The developer signs the code-transparency file with a key of their own, so nobody else can build
 * it. It is checked against the build instead, and what its signer can choose freely is bounded.
 */












const LIBRARY = /^lib\/.*\.so$/;
const LARGEST_TOKEN = limits/* MIB */.D6;
const HASH_SIZE = 32;
/** The bytes that do not follow from the build. One certificate and its signature take about 1,700. */
const FREE_BYTES = { withoutWarning: 8192, most: 16384 };
/** A DEX file goes by its hash alone, since bundletool renumbers those of several modules. */
const play_transparency_identityOf = ({ apkPath = '', sha256 }) => `${apkPath} ${sha256}`;
/** The name of each DEX file and library of the builds, by what the token must list for it. */
async function builtCode(build, splits, signal) {
    const names = new Map();
    const addCodeOf = async ({ source, entries }) => {
        for (const entry of entries.filter(({ key }) => markers/* APP_DEX */.qT.test(key) || LIBRARY.test(key))) {
            const hash = (0,external_node_crypto_.createHash)('sha256');
            await (0,entry_data/* streamContent */.M4)(source, entry, (chunk) => hash.update(chunk), signal);
            const apkPath = LIBRARY.test(entry.key) ? entry.name : undefined;
            names.set(play_transparency_identityOf({ apkPath, sha256: hash.digest('hex') }), entry.name);
        }
    };
    await addCodeOf(build);
    for (const split of splits)
        await (0,apk/* withApk */.N_)(split, addCodeOf);
    return names;
}
function readToken({ source }, entry) {
    if (Math.max(entry.size, entry.compressedSize) > LARGEST_TOKEN)
        throw new failures/* Malformed */.sG(`it is larger than ${(0,base_words/* formatBytes */.z3)(LARGEST_TOKEN)}`);
    const { content, unused } = (0,entry_data/* readContent */.c_)(source, entry, 'explainedEntry');
    const fields = [entry.localExtra, entry.centralExtra].flatMap(extra_field/* dataParts */.H1);
    if (unused + fields.length + entry.comment.length + (0,entry_data/* idleDeflateBytes */.BM)(source, entry) > 0)
        throw new failures/* Malformed */.sG('other data is packed with it');
    return readCodeTransparency(content);
}
/** The certificates, the signature, the modules' names, and all of a file that no build has. */
function freeBytesIn(token, unbuilt) {
    const names = new Set([
        ...token.files.map(({ path = '' }) => path.split('/')[0] ?? ''),
        ...unbuilt.flatMap(({ path = '' }) => path.split('/')),
    ]);
    const parts = [...token.certificates.map(({ raw }) => raw), token.signature, ...names];
    return parts.reduce((sum, { length }) => sum + length, unbuilt.length * HASH_SIZE);
}
async function verifyToken({ reference, build }, entry, splits, signal) {
    const token = readToken(reference, entry);
    const unlisted = await builtCode(build, splits, signal);
    const unbuilt = token.files.filter((file) => !unlisted.delete(play_transparency_identityOf(file)));
    const [missing] = unlisted.values();
    if (missing)
        throw new failures/* Malformed */.sG(`it does not list the hash that ${missing} has in ${sides/* SIDE_NAMES */.Jy.build}`);
    const free = freeBytesIn(token, unbuilt);
    const freedom = `${(0,base_words/* formatBytes */.z3)(free)} in it do not follow from ${sides/* SIDE_NAMES */.Jy.build}`;
    if (free > FREE_BYTES.most)
        throw new failures/* Malformed */.sG(freedom);
    const [signer] = token.certificates;
    const subject = (0,base_words/* shorten */.ml)(signer.subject?.replaceAll('\n', ', ') ?? '', 200);
    const fingerprint = (0,base_bytes/* digestOf */.ol)('sha256', signer.raw).toString('hex');
    const rest = unbuilt.length > 0
        ? ` It also lists ${(0,base_words/* plural */.LS)(unbuilt.length, 'file')} that no built split has.`
        : '';
    const message = `It is signed by ${subject} (${fingerprint}), and has the right hash for every DEX file and native library of ${sides/* SIDE_NAMES */.Jy.build}.${rest}`;
    const findings = [
        (0,base_findings/* notice */.lm)('store-rewritten', message, { entry: entry.name, title: 'Code transparency' }),
    ];
    if (free <= FREE_BYTES.withoutWarning)
        return findings;
    const fix = 'Check against every split, as `bundletool build-apks` makes them with no device spec.';
    return [...findings, (0,base_findings/* warning */.$e)('signature-payload', `${freedom}.`, { entry: entry.name, fix })];
}
/**
 * A notice if the file is valid, and otherwise an error.
 *
 * @param splits the builds of the app's other splits, whose code it lists too
 */
async function transparencyFindings(apks, entry, splits, signal) {
    try {
        return await verifyToken(apks, entry, splits, signal);
    }
    catch (thrown) {
        if (!(thrown instanceof failures/* Malformed */.sG))
            throw thrown;
        const message = `Only ${sides/* SIDE_NAMES */.Jy.reference} has this file, and it cannot be accepted as code transparency: ${(0,base_words/* shorten */.ml)(thrown.message, 300)}.`;
        return [
            (0,base_findings/* error */.z3)('entry-only-in-reference', message, {
                entry: entry.name,
                title: 'The code transparency file is not valid',
                fix: 'Build every split from the commit that was published. If the code is then the same, make the file again with `bundletool add-transparency`, from the very bundle that goes to Google Play.',
            }),
        ];
    }
}

;// CONCATENATED MODULE: ./build/compiled/compare/play/play.js
/** Compares an APK from Google Play with its build, without the edits that Play is known to make. */


















const TITLE = "Google Play's edits";
const PACKAGING = ['compression', 'entry-order', 'zip-metadata'];
const OPTION = '`--store play` (in the action, `store: play`)';
function stored(content) {
    return { data: content, isStored: true, crc: (0,external_node_zlib_.crc32)(content), size: content.length };
}
/** A split that is checked alone has no base to go by. */
function builtMinSdk(builds) {
    const levels = builds.flatMap(({ app }) => (app && !app.split ? (app.minSdkVersion ?? []) : []));
    return levels.length > 0 ? Math.min(...levels) : sdk/* SDK */.hp.splits;
}
/** The new contents of the files that Play edited, and a notice for each. */
function undoEdits(original, split) {
    const data = { reference: new Map(), build: new Map() };
    const notices = [];
    for (const pair of original.entries.changed) {
        const { key, name } = pair.reference;
        const undo = PLAY_EDITS.get(key);
        if (!undo || !(0,sides/* onBoth */.XQ)(pair, ({ size }) => size <= limits/* LIMITS */.b1.explainedEntry.max))
            continue;
        const undone = (0,failures/* unlessMalformed */.M5)(() => undo(original.contentsOf(pair), split));
        // What cannot be read whole, or has no listed edit, stays the difference that it is.
        if (!undone || undone.edits.length === 0)
            continue;
        for (const side of sides/* SIDES */.BV)
            data[side].set(key, stored(undone.contents[side]));
        notices.push((0,base_findings/* notice */.lm)('store-rewritten', `Google Play wrote: ${undone.edits.join('; ')}.`, {
            entry: name,
            title: TITLE,
            summary: 'These edits are known, and allowed:',
            evidence: undone.edits.slice(0, 20).map((label) => ({ label })),
        }));
    }
    return { data, notices };
}
/** @param builds for a split of a set, every build of the same app and version */
async function withoutPlayEdits(mismatch, original, builds = []) {
    const { control } = original.shared;
    const isBase = !(0,apk/* isSplit */.pF)(mismatch.reference);
    const { data, notices } = undoEdits(original, { isBase, baseMinSdk: builtMinSdk(builds) });
    const token = original.entries.only.reference.find(({ key }) => isBase && key === TRANSPARENCY_ENTRY);
    // Other builds of the base are left out: bundletool merges the code of those for old devices.
    const splits = builds.filter(({ app }) => app?.split !== undefined);
    const ofToken = token ? await transparencyFindings(mismatch, token, splits, control.signal) : [];
    const findings = [...notices, ...ofToken];
    if (findings.length === 0)
        return { comparison: original, findings };
    const apks = (0,sides/* both */.WP)(comparedEntries(mismatch), (all, side) => {
        const entries = all.filter((entry) => entry !== token);
        return (0,edited_apk/* editedApk */.y)(mismatch[side], { inFile: entries, inDirectory: entries, data: data[side] });
    });
    const lists = (0,sides/* both */.WP)(apks, ({ inFileOrder }) => inFileOrder);
    // The copies have no gaps, so the stray bytes are those of the files themselves.
    const entries = { ...(await pairEntries(apks, lists, control)), strays: original.entries.strays };
    const comparison = new Comparison(apks, entries, sharedBy(cause_list/* CAUSES */.h, control), apks);
    comparison.source = original.source;
    return { comparison, findings };
}
/** Play's automatic protection adds its own classes, a library and a pair in the signing block. */
function protectionError(comparison) {
    const added = [
        ...(0,sides/* exclusive */.jC)(comparison.once(stated_facts/* manifestLines */.Rl)).reference,
        ...comparison.entries.only.reference.map(({ name }) => name),
    ];
    const sign = added.map((text) => /com\.pairip[\w.]*|libpairipcore\.so/.exec(text)?.[0]).find(Boolean) ??
        ((0,signing_block/* findPair */.c6)(comparison.apks?.reference.block, signing_block/* PAIR_ID */.jc.playProtection) &&
            'its data in the signing block');
    if (!sign)
        return undefined;
    const message = `Google Play's automatic protection rewrote the code of this APK, so no build can match it. It left ${sign}.`;
    const fix = 'Turn off automatic protection in the Play Console, under App integrity, and release again.';
    return (0,base_findings/* error */.z3)('store-rewritten', message, { title: 'Protected by Google Play', fix });
}
function differsInEditsAlone({ comparison, findings }) {
    return contentVerdict(comparison) === 'equivalent' && !(0,base_findings/* fails */.c6)(findings);
}
/** Whether a finding is only about how a file is packed, which Play does in its own way. */
const isPackaging = ({ code }) => PACKAGING.includes(code);
/** The verdict and the findings of a check that allows Play's edits. */
async function judgeAsPlay(without, original) {
    const { comparison, findings } = without;
    if (differsInEditsAlone(without)) {
        const count = original.entries.recompressed.length;
        const detail = count > 0 ? `: ${(0,base_words/* plural */.LS)(count, 'file is', 'files are')} compressed differently` : '';
        const packaging = (0,base_findings/* notice */.lm)('store-rewritten', `The packaging differs${detail}.`, {
            title: TITLE,
        });
        const isWorthSaying = count > 0 || findings.length === 0;
        return {
            verdict: 'store-equivalent',
            findings: isWorthSaying ? [...findings, packaging] : findings,
        };
    }
    const changed = new Set(comparison.entries.changed.map(({ reference }) => reference.name));
    const isReal = (finding) => finding.code !== 'store-rewritten' &&
        (!isPackaging(finding) || (finding.code === 'compression' && changed.has(finding.entry ?? '')));
    const others = (await diagnose(comparison)).findings.filter(isReal);
    const ofToken = findings.filter(({ severity }) => severity === 'error');
    return {
        verdict: 'different',
        findings: [protectionError(original) ?? [], others, ofToken].flat(),
    };
}
/** For a check that does not allow Play's edits: says whether it would pass if it did. */
function withPlayAdvice(findings, without, original) {
    const wouldPass = differsInEditsAlone(without);
    const protection = protectionError(original);
    const outlook = protection?.message ??
        (wouldPass ? 'Only its known edits differ.' : 'More than its known edits differs.');
    const withOption = wouldPass
        ? `Allow them: this would pass with ${OPTION}.`
        : `This would not pass with ${OPTION} either, but that shows the rest without Play's edits.`;
    const advised = (finding) => ({
        ...finding,
        message: `${finding.message} ${outlook}${protection ? '' : ` ${withOption}`}`,
        summary: `${finding.summary} ${outlook}`,
        fix: protection?.fix ?? withOption,
    });
    const { changed, only } = without.comparison.entries;
    const unexplained = new Set([
        ...[...changed.map(({ reference }) => reference), ...only.reference].map(({ name }) => name),
        ...without.findings.filter(({ severity }) => severity === 'error').map(({ entry }) => entry),
    ]);
    const edited = new Set(without.findings.map(({ entry }) => entry));
    const isEdit = (finding) => wouldPass ||
        (!unexplained.has(finding.entry) &&
            finding.code !== 'unexplained-bytes' &&
            (edited.has(finding.entry) || isPackaging(finding)));
    const asSymptom = (finding) => ({
        ...finding,
        ...(0,base_findings/* causedBy */.$z)({ code: 'store-rewritten', entry: apk/* MANIFEST_ENTRY */.xX }, isPackaging(finding) ? 'the packaging differs' : 'the content differs'),
        fix: `Allow the edits of Google Play with ${OPTION}.`,
    });
    return findings.map((finding) => {
        if (finding.code === 'store-rewritten')
            return advised(finding);
        return isEdit(finding) ? asSymptom(finding) : finding;
    });
}

// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(6760);
// EXTERNAL MODULE: ./build/compiled/base/errors.js
var errors = __webpack_require__(2791);
// EXTERNAL MODULE: external "node:fs"
var external_node_fs_ = __webpack_require__(3024);
// EXTERNAL MODULE: ./build/compiled/base/io/small-file.js
var small_file = __webpack_require__(3819);
;// CONCATENATED MODULE: ./build/compiled/compare/source/gradle-layout.js
/** What the place of a built APK tells of its project. */





/** `outputs/apk/<flavours>/<type>` lies this far below a module, with room to spare. */
const MOST_LEVELS_UP = 6;
const PROJECT_FILES = /^(settings\.gradle(\.kts)?|pubspec\.yaml)$/;
const MODULE_FILES = /^build\.gradle(\.kts)?$/;
/** Nothing for a folder that cannot be read. */
function itemsIn(folder) {
    try {
        return (0,external_node_fs_.readdirSync)(folder, { withFileTypes: true });
    }
    catch {
        return [];
    }
}
function foldersAbove(path) {
    const folder = (0,external_node_path_.dirname)(path);
    return folder === path ? [] : [folder, ...foldersAbove(folder)];
}
function has(folder, names) {
    return itemsIn(folder).some(({ name }) => names.test(name));
}
function isProject(folder) {
    return has(folder, PROJECT_FILES);
}
/** The Gradle or Flutter project that an APK lies in. */
function projectOf(apk) {
    return foldersAbove(apk).find(isProject);
}
/** Flutter builds its module `android/app` into `build/app`. */
function moduleOf(apk) {
    const folder = foldersAbove(apk).find((each) => has(each, MODULE_FILES) || isProject(each));
    return folder && has(folder, /^pubspec\.yaml$/) ? (0,external_node_path_.join)(folder, 'android', 'app') : folder;
}
/** Such as `paidRelease`. */
function variantOf(apk) {
    try {
        const metadata = (0,small_file/* readSmallFile */.E)((0,external_node_path_.join)((0,external_node_path_.dirname)(apk), 'output-metadata.json'), 'sourceFile');
        const { variantName } = (JSON.parse(metadata.toString()) ?? {});
        if (typeof variantName === 'string')
            return variantName;
    }
    catch (thrown) {
        if (!(thrown instanceof errors/* ApkgraftError */.j || thrown instanceof SyntaxError))
            throw thrown;
    }
    const words = /[\\/]outputs[\\/]apk[\\/](.+)$/.exec((0,external_node_path_.dirname)(apk))?.[1]?.split(/[\\/]/) ??
        ((0,external_node_path_.basename)((0,external_node_path_.dirname)(apk)) === 'flutter-apk'
            ? /^app-(?:(?:arm64-v8a|armeabi-v7a|x86_64|x86)-)?(.+)\.apk$/
                .exec((0,external_node_path_.basename)(apk))?.[1]
                ?.split('-')
            : undefined);
    return words?.map((word, at) => (at > 0 ? (0,base_words/* capitalised */.Iu)(word) : word)).join('');
}
/** Plugins write `mapping/<variant>/`, and old ones `mapping/<flavour>/<type>/`. */
function mappingsUnder(folder, levels) {
    return itemsIn(folder).flatMap((item) => {
        const path = (0,external_node_path_.join)(folder, item.name);
        if (item.isDirectory())
            return levels > 0 ? mappingsUnder(path, levels - 1) : [];
        return item.isFile() && item.name === 'mapping.txt' ? path : [];
    });
}
function mappingsOfModule(module) {
    return ['outputs', 'build/outputs', 'build/app/outputs'].flatMap((outputs) => mappingsUnder((0,external_node_path_.join)(module, outputs, 'mapping'), 2));
}
/** The mappings of every variant near an APK. Only their IDs can tell which is its own. */
function mappingsNear(apk) {
    return [
        ...mappingsUnder((0,external_node_path_.dirname)(apk), 0),
        ...foldersAbove(apk).slice(0, MOST_LEVELS_UP).flatMap(mappingsOfModule),
    ];
}

// EXTERNAL MODULE: ./build/compiled/android/formats/r8-mapping.js
var r8_mapping = __webpack_require__(7576);
;// CONCATENATED MODULE: ./build/compiled/compare/source/name-index.js
/** Finds a name's offset in a file without keeping the name, since a mapping can have a million. */
/** A number holds 53 bits: these many of a name's hash, and the rest for its offset. */
const HASH_BITS = 22;
const OFFSETS = 2 ** 31;
/** More names with one hash than this are not chance. */
const MOST_TRIED = 64;
/** FNV-1a. */
function hashOf(bytes, start, end) {
    let hash = 0x811c9dc5;
    for (let at = start; at < end; at++)
        hash = Math.imul(hash ^ bytes[at], 0x01000193);
    return hash >>> (32 - HASH_BITS);
}
class NameIndex {
    constructor() {
        this.items = new Float64Array(1024);
        this.length = 0;
        this.isSorted = false;
    }
    /** @param start and `end` are where the name lies in `bytes` */
    add(bytes, start, end, offset) {
        if (this.length === this.items.length) {
            const larger = new Float64Array(this.length * 2);
            larger.set(this.items);
            this.items = larger;
        }
        this.items[this.length++] = hashOf(bytes, start, end) * OFFSETS + offset;
        this.isSorted = false;
    }
    /** The offsets at which the name may stand, in the order of the file. */
    offsetsOf(name) {
        const items = this.items.subarray(0, this.length);
        if (!this.isSorted)
            items.sort();
        this.isSorted = true;
        const bytes = Buffer.from(name);
        const least = hashOf(bytes, 0, bytes.length) * OFFSETS;
        let [low, high] = [0, items.length];
        while (low < high) {
            const middle = (low + high) >> 1;
            if (items[middle] < least)
                low = middle + 1;
            else
                high = middle;
        }
        const offsets = [];
        for (let at = low; (items[at] ?? Infinity) < least + OFFSETS && at < low + MOST_TRIED; at++)
            offsets.push(items[at] - least);
        return offsets;
    }
}

;// CONCATENATED MODULE: ./build/compiled/compare/source/mapping-file.js
/** A mapping.txt on disk. One pass notes where each class lies, and a class is read when it is needed. */








const [TAB, NEWLINE, RETURN, SPACE, HASH, COLON] = [0x09, 0x0a, 0x0d, 0x20, 0x23, 0x3a];
const LARGEST_HEADER = 16 * 1024;
/** Enough for a class's own line and the comments that follow it. */
const HEAD_SIZE = 4096;
const ARROW = Buffer.from(' -> ');
/** Parsed classes are dropped once their text comes to this much. */
const MOST_CACHED = 4 * limits/* MIB */.D6;
function mapping_file_readHeader(source) {
    const text = (0,io_source/* readBytes */.io)(source, 0, Math.min(source.size, LARGEST_HEADER)).toString('latin1');
    const hash = /^# pg_map_hash: SHA-256 ([0-9a-f]{64})\r?\n/m.exec(text);
    const id = /^# pg_map_id: (.+?)\r?$/m.exec(text)?.[1];
    return {
        hasVersion: text.includes('"com.android.tools.r8.mapping"'),
        id: id && Buffer.from(id, 'latin1').toString(),
        hash: hash?.[1] ? { digest: hash[1], start: hash.index + hash[0].length } : undefined,
    };
}
function using(path, use) {
    const source = new io_source/* FileSource */._n(path);
    try {
        return use(source);
    }
    finally {
        source.close();
    }
}
/** Gives the file in pieces that end with a line. Each is valid until the next. */
function* wholeLines(source, start) {
    const buffer = Buffer.allocUnsafe(Math.min(limits/* MIB */.D6, source.size));
    for (let offset = start; offset < source.size;) {
        const piece = buffer.subarray(0, source.size - offset);
        source.readInto(piece, offset);
        const length = piece.lastIndexOf('\n') + 1;
        if (length === 0)
            throw new failures/* Malformed */.sG(piece.length < limits/* MIB */.D6 ? 'its last line is cut off' : 'a line is too long');
        yield { bytes: piece.subarray(0, length), offset };
        offset += length;
    }
}
/** Turns CRLF into LF in place. As strings, the pieces of a large file would pile up in memory. */
function withoutReturns(bytes) {
    let [length, start] = [0, 0];
    for (let at = bytes.indexOf(RETURN); at >= 0; at = bytes.indexOf(RETURN, at + 1)) {
        if (bytes[at + 1] !== NEWLINE)
            continue;
        bytes.copyWithin(length, start, at);
        length += at - start;
        start = at + 1;
    }
    bytes.copyWithin(length, start);
    return bytes.subarray(0, length + bytes.length - start);
}
/**
 * Whether the file holds what R8 wrote. Build steps append to it, such as the mapping of the
 * desugared library, and Git can change its line endings: neither makes a line wrong.
 */
function matchesHash(source, { digest, start }) {
    const whole = (0,external_node_crypto_.createHash)('sha256');
    for (const { bytes } of wholeLines(source, start))
        whole.update(bytes);
    if (whole.digest('hex') === digest)
        return true;
    const hash = (0,external_node_crypto_.createHash)('sha256');
    const isMatch = () => hash.copy().digest('hex') === digest;
    for (const piece of wholeLines(source, start)) {
        const bytes = withoutReturns(piece.bytes);
        let hashed = 0;
        for (let line = 0; line < bytes.length; line = bytes.indexOf(NEWLINE, line) + 1) {
            // What was appended cannot start with a member's line.
            if (bytes[line] === SPACE)
                continue;
            hash.update(bytes.subarray(hashed, line));
            hashed = line;
            if (isMatch())
                return true;
        }
        hash.update(bytes.subarray(hashed));
    }
    return isMatch();
}
/** The ID that ties a mapping to the DEX files of one build. It reads only the header. */
function mappingIdOf(path) {
    return using(path, mapping_file_readHeader).id;
}
class MappingFile {
    /** Throws `Malformed` for a damaged file, and an `ApkgraftError` for one that is unreadable or too large. */
    constructor(path) {
        this.path = path;
        this.indexes = { original: new NameIndex(), renamed: new NameIndex() };
        this.heads = {
            original: new Map(),
            renamed: new Map(),
        };
        this.cache = new Map();
        this.cachedBytes = 0;
        this.mapsOffsets = using(path, (source) => {
            (0,limits/* enforceLimit */.y8)('mappingFile', source.size, path);
            const { hash, hasVersion } = mapping_file_readHeader(source);
            this.findClasses(source, !hash);
            if (hash && !matchesHash(source, hash))
                throw new failures/* Malformed */.sG('it was cut or edited after R8 wrote it, as its pg_map_hash shows');
            return hasVersion;
        });
    }
    /** @param renamed the Java name of a class in the build's DEX files */
    originalName(renamed) {
        return this.headOf('renamed', renamed)?.original;
    }
    sourceFileOf(original) {
        return this.headOf('original', original)?.sourceFile;
    }
    membersOf(renamed) {
        const head = this.headOf('renamed', renamed);
        if (!head || this.cache.has(head))
            return head && this.cache.get(head);
        if (this.cachedBytes > MOST_CACHED) {
            this.cache.clear();
            this.cachedBytes = 0;
        }
        const text = this.classTextAt(head.offset);
        this.cachedBytes += text?.length ?? 0;
        this.cache.set(head, text === undefined ? undefined : new r8_mapping/* ClassMapping */.ln(head.original, text));
        return this.cache.get(head);
    }
    headOf(kind, name) {
        const known = this.heads[kind];
        if (!known.has(name)) {
            const heads = this.indexes[kind].offsetsOf(name).map((offset) => this.headAt(offset));
            known.set(name, heads.find((head) => head?.[kind] === name));
        }
        return known.get(name);
    }
    headAt(offset) {
        const [first = '', ...comments] = /^.*(\r?\n#.*)*/.exec(this.textAt(offset, HEAD_SIZE))?.[0].split(/\r?\n/) ?? [];
        const names = (0,r8_mapping/* readClassLine */.Hb)(first.trimEnd());
        const fileName = comments.map(r8_mapping/* readComment */.W3).find((item) => item?.id === 'sourceFile')?.fileName;
        // The names are copied, or each would keep all the text that it was cut from.
        return (names &&
            structuredClone({
                ...names,
                offset,
                sourceFile: typeof fileName === 'string' ? fileName : undefined,
            }));
    }
    /** Up to the next class. Nothing if that is too far. */
    classTextAt(offset) {
        for (let size = 2 * HEAD_SIZE; size <= limits/* LIMITS */.b1.mappingClass.max; size *= 4) {
            const text = this.textAt(offset, size);
            const end = text.search(/\n[^\s#]/);
            if (end >= 0)
                return text.slice(0, end);
            if (Buffer.byteLength(text) < size)
                return text;
        }
        return undefined;
    }
    textAt(offset, most) {
        try {
            return using(this.path, (file) => (0,io_source/* readBytes */.io)(file, offset, Math.max(0, Math.min(most, file.size - offset))).toString());
        }
        catch (thrown) {
            // A mapping that is removed during the check must not end it.
            if (thrown instanceof errors/* ApkgraftError */.j)
                return '';
            throw thrown;
        }
    }
    /** @param checksMembers for a file with no hash, whose form is all that can show damage */
    findClasses(source, checksMembers) {
        let [lines, classes] = [0, 0];
        const damaged = () => new failures/* Malformed */.sG(`line ${(0,base_words/* formatCount */.B4)(lines)} is not a line of a mapping`);
        for (const { bytes, offset } of wholeLines(source, 0)) {
            for (let start = 0, end; start < bytes.length; start = end + 1) {
                end = bytes.indexOf(NEWLINE, start);
                lines++;
                const first = bytes[start];
                if (first === SPACE || first === TAB) {
                    if (checksMembers && !/^\s*(#|$)| -> \S+\s*$/.test(bytes.toString('latin1', start, end)))
                        throw damaged();
                }
                else if (first !== HASH && first !== NEWLINE && first !== RETURN) {
                    const last = end - (bytes[end - 1] === RETURN ? 2 : 1);
                    const arrow = bytes.indexOf(ARROW, start);
                    if (arrow < 0 || arrow > last || bytes[last] !== COLON)
                        throw damaged();
                    this.indexes.original.add(bytes, start, arrow, offset + start);
                    this.indexes.renamed.add(bytes, arrow + ARROW.length, last, offset + start);
                    classes++;
                }
            }
            (0,limits/* enforceLimit */.y8)('mappingClasses', classes, this.path);
        }
    }
}

// EXTERNAL MODULE: ./build/compiled/base/secrets.js
var secrets = __webpack_require__(3231);
;// CONCATENATED MODULE: ./build/compiled/compare/source/source-tree.js
/**
 * The source files of the build's project. Names from an APK or a mapping are only ever compared
 * with this list, which holds regular files and follows no link, so nothing outside it is read.
 */








const EXCERPT = { linesAround: 2, longestLine: 200 };
const MOST_FILES_CACHED = 200;
/** What builds write or fetch. Below `src`, these are names of packages. */
const NOT_SOURCE = /^(build|node_modules|Pods|target)$/;
const SOURCE_SET = /^(?:(.*?)\/)??src\/([^/]+)\//;
const TEST_SET = /^(test|androidTest|screenshotTest)|Test$/;
/** Kotlin Multiplatform has its own names for `main`. */
const MAIN_SET = /^(main|commonMain|androidMain)$/;
function realPath(path) {
    try {
        return (0,external_node_fs_.realpathSync)(path);
    }
    catch {
        return (0,external_node_path_.resolve)(path);
    }
}
function inside(root, path) {
    const below = (0,external_node_path_.relative)(root, path);
    return below.split(external_node_path_.sep)[0] === '..' || (0,external_node_path_.isAbsolute)(below) ? undefined : below.replaceAll(external_node_path_.sep, '/');
}
/** `paidRelease` as `-paid-release-`. */
function asWords(name) {
    return `-${name.replace(/[A-Z]/g, '-$&').toLowerCase()}-`;
}
class SourceTree {
    /** @param namedRoot the source root, if the user named one */
    constructor(apk, namedRoot) {
        /** The folders that hold a Gradle file. */
        this.modules = [];
        this.byName = new Map();
        this.texts = new Map();
        this.filesLeft = limits/* LIMITS */.b1.sourceFiles.max;
        const [root, build] = [realPath(namedRoot ?? '.'), realPath(apk)];
        const [project, module] = [projectOf(build), moduleOf(build)];
        this.root = root;
        this.variant = variantOf(build);
        this.appModule = module && inside(root, module);
        const below = project && inside(root, project);
        // An APK of another project says nothing about the folder that the check happens to run in.
        const isRootMeant = namedRoot !== undefined ||
            (project
                ? inside(project, root) !== undefined
                : [root, (0,external_node_path_.join)(root, 'android')].some(isProject));
        if (below !== undefined || isRootMeant)
            this.addFolder(below ?? '');
        // In a part of the list, a file could seem to be the only one of its name.
        if (this.filesLeft < 0)
            this.byName.clear();
    }
    filesNamed(name) {
        return this.byName.get(name) ?? [];
    }
    filesMatching(pattern) {
        return [...this.byName.values()].flat().filter((file) => pattern.test(file));
    }
    /** Leaves out the source sets of other variants. A library module may have other flavours than the app. */
    ofVariant(files) {
        return files.filter((file) => {
            const set = SOURCE_SET.exec(file)?.[2];
            if (set === undefined || MAIN_SET.test(set))
                return true;
            return this.variant === undefined || asWords(this.variant).includes(asWords(set));
        });
    }
    /** Of files that define one resource, those that win when Gradle merges them. */
    strongest(files) {
        const strength = (file) => {
            const [, module = '', set = 'main'] = SOURCE_SET.exec(file) ?? [];
            const overridesMain = this.variant !== undefined && !MAIN_SET.test(set);
            return module === this.appModule ? 1 + Number(overridesMain) : 0;
        };
        const candidates = this.ofVariant(files);
        if (this.variant === undefined)
            return candidates;
        const most = Math.max(...candidates.map(strength));
        return candidates.filter((file) => strength(file) === most);
    }
    bytesOf(file) {
        try {
            return (0,small_file/* readSmallFile */.E)((0,external_node_path_.join)(this.root, file), 'sourceFile');
        }
        catch (thrown) {
            if (thrown instanceof errors/* ApkgraftError */.j)
                return undefined;
            throw thrown;
        }
    }
    linesOf(file) {
        if (!this.texts.has(file)) {
            if (this.texts.size >= MOST_FILES_CACHED)
                this.texts.clear();
            const text = this.bytesOf(file)?.toString();
            this.texts.set(file, text?.replace(/^\ufeff|\r?\n$/g, '').split(/\r?\n/));
        }
        return this.texts.get(file);
    }
    locationIn(file, line) {
        const all = line === undefined ? undefined : this.linesOf(file);
        if (!all || line === undefined || line > all.length)
            return { file };
        const firstLine = Math.max(1, line - EXCERPT.linesAround);
        const lines = all
            .slice(firstLine - 1, line + EXCERPT.linesAround)
            .map((text) => (0,base_words/* shorten */.ml)((0,secrets/* hideSecrets */.s0)(text), EXCERPT.longestLine));
        return { line, file, excerpt: { firstLine, lines } };
    }
    addFolder(folder) {
        const isInSource = /(^|\/)src(\/|$)/.test(folder);
        for (const item of itemsIn((0,external_node_path_.join)(this.root, folder))) {
            if (--this.filesLeft < 0)
                return;
            const { name } = item;
            const path = folder ? `${folder}/${name}` : name;
            if (item.isFile()) {
                if (!this.byName.get(name)?.push(path))
                    this.byName.set(name, [path]);
                if (/^(build\.gradle(\.kts)?|pubspec\.yaml)$/.test(name))
                    this.modules.push((0,external_node_path_.join)(this.root, folder));
            }
            else if (item.isDirectory() && !name.startsWith('.')) {
                const isTests = /(^|\/)src$/.test(folder) && TEST_SET.test(name);
                if (!isTests && (isInSource || !NOT_SOURCE.test(name)))
                    this.addFolder(path);
            }
        }
    }
}

;// CONCATENATED MODULE: ./build/compiled/compare/source/build-source.js








const FIX = 'Use the mapping.txt that R8 wrote with this very APK. Gradle puts it under `build/outputs/mapping/` of the module, where it is found without being named.';
/** Gives the reason in place of the result, if a file cannot be used. */
function tryReading(path, read) {
    try {
        return read();
    }
    catch (thrown) {
        if (thrown instanceof errors/* ApkgraftError */.j)
            return { problem: thrown.message };
        if (thrown instanceof failures/* Malformed */.sG)
            return { problem: `${path} is damaged: ${thrown.message}.` };
        throw thrown;
    }
}
/** The source files and R8's mapping of one build. Nothing is read until a finding asks for it. */
class BuildSource {
    /** @param apk the path of the build */
    constructor(apk, options) {
        this.apk = apk;
        this.options = options;
        /** About mappings that could not be used. */
        this.warnings = [];
        this.mappings = new Map();
    }
    get tree() {
        return (this.knownTree ??= new SourceTree(this.apk, this.options.sourceRoot));
    }
    /** @param id the one in the marker of the build's DEX files, if R8 made them */
    mappingWith(id) {
        if (!this.mappings.has(id))
            this.mappings.set(id, this.findMapping(id));
        return this.mappings.get(id);
    }
    findMapping(id) {
        const fits = (path) => id !== undefined && tryReading(path, () => mappingIdOf(path)) === id;
        const named = [this.options.mapping ?? []].flat();
        // With several builds, each of the named files need fit only one.
        if (!named.some(fits))
            for (const path of named)
                this.warn(this.describeMisfit(path, id));
        if (id === undefined)
            return undefined;
        const path = named.find(fits) ??
            mappingsNear((0,external_node_path_.resolve)(this.apk)).find(fits) ??
            this.tree.modules.flatMap(mappingsOfModule).find(fits);
        const mapping = path === undefined ? undefined : tryReading(path, () => new MappingFile(path));
        if (!mapping || mapping instanceof MappingFile)
            return mapping;
        this.warn(mapping.problem);
        return undefined;
    }
    describeMisfit(path, id) {
        const own = tryReading(path, () => mappingIdOf(path));
        if (typeof own === 'object')
            return own.problem;
        if (own === undefined)
            return `${path} has no pg_map_id, so it is not a mapping from R8.`;
        const wanted = id === undefined ? 'names no mapping' : `was made with ${(0,base_words/* shorten */.ml)(id, 64)}`;
        return `${path} is the mapping of another build: its ID is ${(0,base_words/* shorten */.ml)(own, 64)}, and your build ${wanted}.`;
    }
    warn(problem) {
        this.warnings.push((0,base_findings/* warning */.$e)('mapping-mismatch', `${problem} It was not used.`, { fix: FIX }));
    }
}

// EXTERNAL MODULE: ./build/compiled/commands/check/judge.js
var judge = __webpack_require__(2365);
// EXTERNAL MODULE: ./build/compiled/commands/check/plan-verification.js
var plan_verification = __webpack_require__(5743);
// EXTERNAL MODULE: ./build/compiled/commands/check/shown-findings.js
var shown_findings = __webpack_require__(6722);
;// CONCATENATED MODULE: ./build/compiled/commands/check/not-reproduced.js













/** A v1-only signature holds on a build that is merely equivalent. */
async function v1Graft({ build, recipe, verification, signatures }, settings) {
    if (!verification.verified || signatures.schemes.length > 0)
        return {};
    const signed = (0,plan_verification/* planV1Graft */.v)(build, recipe);
    const own = await (0,plan_verification/* verifyPlan */.Z)(signed, build.source.name, settings);
    return own.verification.verified ? { graft: (0,judge/* describeGraft */.Gd)(signed, own.sha256), signed } : {};
}
/** A mend is looked for if the check would fail, or if the user allows one. */
async function mendOf(grafted, comparison, { verdict, findings }, settings) {
    const { mends: allowed } = settings;
    if ((allowed.length === 0 && (0,judge/* meetsRequirement */.an)(verdict, settings)) || !isMendable(findings))
        return {};
    const { sha256, verification } = grafted;
    const { proved, notices } = await mendBuild(grafted, comparison, sha256.reference, allowed);
    if (!proved)
        return { findings: [...findings, ...notices] };
    const { mend, plan } = proved;
    if (!mend.applied)
        return { mend };
    return {
        mend,
        graft: (0,judge/* describeGraft */.Gd)(plan, sha256.reference),
        signed: verification.verified ? plan : undefined,
    };
}
async function asBuilt(grafted, mismatch, comparison, settings) {
    const diagnosis = await diagnose(comparison);
    if (comparison.found('store-rewritten')) {
        const without = await withoutPlayEdits(mismatch, comparison, settings.builtSplits);
        return { ...diagnosis, findings: withPlayAdvice(diagnosis.findings, without, comparison) };
    }
    const mended = await mendOf(grafted, comparison, diagnosis, settings);
    return {
        ...diagnosis,
        ...(diagnosis.verdict === 'equivalent' && !mended.graft && (await v1Graft(grafted, settings))),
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
    comparison.source = new BuildSource(settings.buildPath ?? build.source.name, settings);
    const conclusion = settings.store
        ? await judgeAsPlay(await withoutPlayEdits(mismatch, comparison, settings.builtSplits), comparison)
        : await asBuilt(grafted, mismatch, comparison, settings);
    const mayPass = conclusion.verdict !== 'different' || conclusion.mend;
    const warnings = mayPass
        ? [...(0,unexplained_bytes/* packagingPayloads */.Rz)(comparison), ...(0,idle_padding/* idlePadding */.Y)(grafted), ...(0,misleading/* otherLocalMethods */.Ie)(build)]
        : [];
    const findings = [...withSourcePlaces(conclusion.findings, comparison), ...warnings];
    const secrets = (0,shown_findings/* secretsIn */.VY)(findings);
    const shown = (0,shown_findings/* withoutSecrets */.cT)(findings, secrets);
    if (settings.diff)
        await writeDiff(comparison, settings.diff, secrets);
    return {
        ...conclusion,
        findings: grafted.verification.verified ? shown : (0,shown_findings/* asTwoBuilds */.ue)(shown),
        builtWith,
    };
}


/***/ }),

/***/ 5743:
/***/ (function(__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Z: function() { return /* binding */ verifyPlan; },
/* harmony export */   v: function() { return /* binding */ planV1Graft; }
/* harmony export */ });
/* harmony import */ var _android_apk_apk_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(9714);
/* harmony import */ var _android_signature_signatures_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(8236);
/* harmony import */ var _android_signature_verification_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(8730);
/* harmony import */ var _android_zip_records_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(7224);
/* harmony import */ var _base_io_scan_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(2614);
/* harmony import */ var _compare_graft_planner_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(2715);
/* harmony import */ var _compare_graft_recipe_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(9145);
/* harmony import */ var _compare_graft_signer_padding_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(6145);








/** A v1 signature holds wherever the entries lie, so the build keeps its own alignment. */
function planV1Graft(build, recipe) {
    const signatureEntries = recipe.signatureEntries.map((entry, index) => ({
        ...entry,
        before: [],
        fileIndex: _android_zip_records_js__WEBPACK_IMPORTED_MODULE_3__/* .MAX_U16 */ .Y0 + index,
        directoryIndex: _android_zip_records_js__WEBPACK_IMPORTED_MODULE_3__/* .MAX_U16 */ .Y0 + index,
    }));
    const { padding } = (0,_compare_graft_signer_padding_js__WEBPACK_IMPORTED_MODULE_7__/* .imitatePadding */ .ng)(build, (0,_compare_graft_recipe_js__WEBPACK_IMPORTED_MODULE_6__/* .takenFromBuild */ .wR)(build, recipe), {
        ..._compare_graft_signer_padding_js__WEBPACK_IMPORTED_MODULE_7__/* .PRESERVING */ .e3,
        closeGaps: true,
    });
    return (0,_compare_graft_planner_js__WEBPACK_IMPORTED_MODULE_5__/* .planGraft */ .mY)(build, {
        signatureEntries,
        padding,
        kept: recipe.kept,
        afterEntries: [],
        commentZeros: 0,
    }).plan;
}
/** Verifies a graft for its own sake, as one must when it is not known to equal the reference. */
async function verifyPlan(plan, name, options) {
    const graft = (0,_android_apk_apk_js__WEBPACK_IMPORTED_MODULE_0__/* .readApk */ .nN)(plan.asSource(name));
    const signatures = await (0,_android_signature_signatures_js__WEBPACK_IMPORTED_MODULE_1__/* .readSignatures */ .yz)(graft, options);
    const hash = new _base_io_scan_js__WEBPACK_IMPORTED_MODULE_4__/* .Sha256Sink */ .vj();
    const { signal, onProgress } = options;
    const verification = await (0,_android_signature_verification_js__WEBPACK_IMPORTED_MODULE_2__/* .verifySignatures */ .fG)(graft, signatures, {
        signal,
        onProgress,
        sinks: [hash],
    });
    return { graft, signatures, verification, sha256: hash.hex() };
}


/***/ })

};
;