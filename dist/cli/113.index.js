"use strict";
exports.id = 113;
exports.ids = [113,494];
exports.modules = {

/***/ 8494:
/***/ (function(__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) {

// ESM COMPAT FLAG
__webpack_require__.r(__webpack_exports__);

// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  notReproduced: function() { return /* binding */ notReproduced; }
});

// EXTERNAL MODULE: ./build/compiled/base/bytes.js
var base_bytes = __webpack_require__(5353);
// EXTERNAL MODULE: ./build/compiled/base/findings.js
var base_findings = __webpack_require__(9730);
// EXTERNAL MODULE: ./build/compiled/base/sides.js
var base_sides = __webpack_require__(8434);
// EXTERNAL MODULE: ./build/compiled/graft/stray-bytes.js
var stray_bytes = __webpack_require__(8688);
// EXTERNAL MODULE: ./build/compiled/zip/records.js
var records = __webpack_require__(4836);
// EXTERNAL MODULE: ./build/compiled/base/limits.js
var limits = __webpack_require__(316);
// EXTERNAL MODULE: ./build/compiled/base/words.js
var words = __webpack_require__(987);
// EXTERNAL MODULE: ./build/compiled/io/source.js
var io_source = __webpack_require__(8642);
// EXTERNAL MODULE: ./build/compiled/zip/content.js
var zip_content = __webpack_require__(9095);
// EXTERNAL MODULE: ./build/compiled/zip/java-deflate.js
var java_deflate = __webpack_require__(5450);
;// CONCATENATED MODULE: ./build/compiled/diagnose/causes/compression.js







const LEVELS = [6, 9, 1, 2, 3, 4, 5, 7, 8];
/** Finding a level means deflating again, in JavaScript, so only this much is tried. */
const BUDGET = { entries: 40, bytes: 12 * limits/* MIB */.D6 };
/** Small entries come out alike at several levels, and are cheap enough to try them all. */
const TRY_ALL_LEVELS_UP_TO = 64 * 1024;
function levelsOf({ source }, entry) {
    const { content } = (0,zip_content/* readContent */.c_)(source, entry, 'explainedEntry');
    const raw = (0,io_source/* readBytes */.io)(source, entry.dataOffset, entry.compressedSize);
    const gives = (level) => (0,java_deflate/* deflatesTo */.E)(content, level, raw);
    const levels = entry.size <= TRY_ALL_LEVELS_UP_TO
        ? LEVELS.filter(gives).sort()
        : [LEVELS.find(gives) ?? []].flat();
    const [first = 0] = levels;
    if (levels.length === 0)
        return ' by something other than zlib';
    if (levels.length > 2 && levels.at(-1) === first + levels.length - 1)
        return ` at any level from ${first} to ${levels.at(-1)}`;
    return ` at level ${(0,words/* listOf */.c3)(levels.map(String), 9).replace(' and ', ' or ')}`;
}
function compression(apks, pairs) {
    let spent = 0;
    const probed = new Set(pairs
        .toSorted((a, b) => b.build.size - a.build.size)
        .filter(({ reference, build }) => {
        const cost = Math.max(build.size, build.compressedSize, reference.compressedSize, BUDGET.bytes / BUDGET.entries);
        return spent + cost <= BUDGET.bytes && (spent += cost);
    }));
    // Those with a level come first, so that the one shown is the most telling.
    return [...probed, ...pairs.filter((pair) => !probed.has(pair))].map((pair) => {
        const ways = (0,base_sides/* both */.WP)(pair, (entry, side) => entry.isStored
            ? 'stored'
            : `deflated${probed.has(pair) ? levelsOf(apks[side], entry) : ''} (${(0,words/* formatCount */.B4)(entry.compressedSize)} bytes)`);
        const fix = pair.reference.isStored === pair.build.isStored
            ? "Do not repack the APK after Gradle, and build with a JDK that has the standard zlib, such as Temurin (Fedora's uses zlib-ng)."
            : "Use the same `androidResources.noCompress` and `packaging.jniLibs.useLegacyPackaging` in the module's Gradle file, and do not repack the APK.";
        return (0,base_findings/* error */.z3)('compression', `The content is the same, but it is ${(0,base_sides/* contrast */.v2)(ways)}.`, {
            entry: pair.build.name,
            fix,
        });
    });
}

// EXTERNAL MODULE: ./node_modules/diff/libesm/diff/array.js + 1 modules
var array = __webpack_require__(8965);
;// CONCATENATED MODULE: ./build/compiled/diagnose/diff.js


const CONTEXT_LINES = 2;
const LONGEST_LINE = 200;
const MOST_EDITS = 400;
const MOST_DIFF_LINES = 60;
function runsOf({ reference, build }) {
    let start = 0;
    while (start < reference.length && reference[start] === build[start])
        start++;
    let tail = 0;
    while (start + tail < Math.min(reference.length, build.length) &&
        reference.at(-1 - tail) === build.at(-1 - tail))
        tail++;
    const [removed, added] = [
        reference.slice(start, reference.length - tail),
        build.slice(start, build.length - tail),
    ];
    const changes = (0,array/* diffArrays */.E)(removed, added, { maxEditLength: MOST_EDITS });
    const middle = changes?.map((change) => ({
        mark: change.added ? '+' : change.removed ? '-' : ' ',
        lines: change.value,
    })) ?? [
        { mark: '-', lines: removed },
        { mark: '+', lines: added },
    ];
    return [
        { mark: ' ', lines: reference.slice(0, start) },
        ...middle,
        { mark: ' ', lines: reference.slice(reference.length - tail) },
    ];
}
/** A long line is cut to the part where it starts to differ from its counterpart. */
function aroundDifference(line, other = '') {
    if (line.length <= LONGEST_LINE && other.length <= LONGEST_LINE)
        return line;
    let column = 0;
    while (column < line.length && line[column] === other[column])
        column++;
    const start = column < LONGEST_LINE / 2 ? 0 : column - 40;
    return (start > 0 ? '…' : '') + (0,words/* shorten */.ml)(line.slice(start), LONGEST_LINE);
}
function firstOf(lines, most) {
    return lines.length <= most
        ? lines
        : [...lines.slice(0, most - 1), `@ ${(0,words/* plural */.LS)(lines.length - most + 1, 'more line')}`];
}
function bounded(diff, most = MOST_DIFF_LINES) {
    return firstOf(diff, most).map((line) => (0,words/* shorten */.ml)(line, LONGEST_LINE + 2));
}
/**
 * The changed lines with a little context, as a finding's `diff`.
 *
 * @param headingAt names the place where a hunk starts, given the reference's line index
 */
function lineDiff(sides, headingAt = (index) => `line ${(0,words/* formatCount */.B4)(index + 1)}`) {
    const runs = runsOf(sides);
    const diff = [];
    let position = 0;
    runs.forEach(({ mark, lines }, index) => {
        const [isFirst, isLast] = [index === 0, index === runs.length - 1];
        const context = (kept) => kept.map((line) => ` ${(0,words/* shorten */.ml)(line, LONGEST_LINE)}`);
        if (mark !== '+')
            position += lines.length;
        if (mark !== ' ') {
            const counterpart = [runs[index + 1], runs[index - 1]].find((run) => run && run.mark !== ' ')?.lines;
            const marked = lines.map((line, row) => row < MOST_DIFF_LINES ? mark + aroundDifference(line, counterpart?.[row]) : mark);
            diff.push(...firstOf(marked, MOST_DIFF_LINES / 3));
        }
        else if (!isFirst && !isLast && lines.length <= 2 * CONTEXT_LINES) {
            diff.push(...context(lines));
        }
        else {
            if (!isFirst)
                diff.push(...context(lines.slice(0, CONTEXT_LINES)));
            if (!isLast)
                diff.push(`@ ${headingAt(position)}`, ...context(lines.slice(-CONTEXT_LINES)));
        }
    });
    return bounded(diff);
}
/** The first changed lines of a diff, in a phrase. */
function firstChanges(diff, most = 2) {
    const quote = (mark) => diff
        .filter((line) => line.startsWith(mark))
        .slice(0, most)
        .map((line) => `\`${(0,words/* shorten */.ml)(line.slice(1).trim(), 100)}\``)
        .join(', ');
    const [reference, build] = [quote('-'), quote('+')];
    if (reference && build)
        return `the reference has ${reference} where the build has ${build}`;
    return reference ? `only the reference has ${reference}` : `only the build has ${build}`;
}
function firstDifference({ reference, build }) {
    const step = 4096;
    let at = 0;
    while (at < reference.length &&
        reference.subarray(at, at + step).equals(build.subarray(at, at + step)))
        at += step;
    at = Math.min(at, reference.length);
    while (at < reference.length && reference[at] === build[at])
        at++;
    return at;
}
/** Two rows of hex from each side, from the first byte that differs. */
function byteDiff(sides, heading = '') {
    const at = firstDifference(sides);
    const start = at - (at % 16);
    const rows = (mark, bytes) => [start, start + 16]
        .filter((offset) => offset < bytes.length)
        .map((offset) => {
        const row = bytes.subarray(offset, offset + 16);
        const digits = row.toString('hex').replace(/..../g, '$& ').padEnd(40);
        return `${mark}${offset.toString(16).padStart(8, '0')}  ${digits} ${row.toString('latin1').replace(/[^ -~]/g, '.')}`;
    });
    return [
        `@ ${heading}${heading && ', '}from byte ${(0,words/* formatCount */.B4)(at)}`,
        ...rows('-', sides.reference),
        ...rows('+', sides.build),
    ];
}

;// CONCATENATED MODULE: ./build/compiled/diagnose/causes/entry-order.js




const PACKAGING_FIX = 'Build on the command line with `./gradlew clean assembleRelease` and Android Gradle plugin 7.1 or later, sign with apksigner, and do not repack the APK.';
function entryOrder(apks, shared) {
    for (const [list, place] of [
        ['inFileOrder', 'file'],
        ['entries', 'central directory'],
    ]) {
        const entries = (0,base_sides/* both */.WP)(apks, (apk) => apk[list].filter(({ key }) => shared.has(key)));
        const index = entries.reference.findIndex(({ key }, at) => key !== entries.build[at]?.key);
        if (index < 0)
            continue;
        const names = (0,base_sides/* both */.WP)(entries, (ordered) => ordered.map(({ name }) => name));
        const message = `The entries are in another order in the ${place}: number ${(0,words/* formatCount */.B4)(index + 1)} is ${(0,base_sides/* contrast */.v2)((0,base_sides/* both */.WP)(names, (ordered) => ordered[index] ?? ''))}.`;
        return [
            (0,base_findings/* error */.z3)('entry-order', message, {
                fix: PACKAGING_FIX,
                diff: lineDiff(names, (at) => `entry ${(0,words/* formatCount */.B4)(at + 1)}`),
            }),
        ];
    }
    return [];
}

// EXTERNAL MODULE: ./build/compiled/graft/recipe.js
var graft_recipe = __webpack_require__(7245);
;// CONCATENATED MODULE: ./build/compiled/diagnose/causes/one-sided.js



const FIXES = {
    reference: 'Build the released commit and variant. If the file was added to the release by hand or by a script, put it into the source.',
    build: 'Build the released commit and variant from a fresh clone: files that git does not track end up in the APK too.',
};
function noteOn(side, entry) {
    if (side !== 'reference')
        return '';
    if (entry.key === 'pinlist.meta')
        return ' apksigner generates it from assets/com.android.hints.pins.txt, and it is no part of a signature.';
    if (!(0,graft_recipe/* isDroppedBySigners */.H6)(entry))
        return '';
    const what = entry.isDirectory
        ? 'a directory entry'
        : 'named like a signature file, but no part of a valid signature';
    return ` It is ${what}. Signers drop such entries, so a build that was signed again has lost it.`;
}
function oneSided(side, entry) {
    const message = `Only the ${side} has this entry (${(0,words/* formatBytes */.z3)(entry.size)}).${noteOn(side, entry)}`;
    return (0,base_findings/* error */.z3)(`entry-only-in-${side}`, message, { entry: entry.name, fix: FIXES[side] });
}

// EXTERNAL MODULE: ./build/compiled/apk/signing-block.js
var signing_block = __webpack_require__(1356);
;// CONCATENATED MODULE: ./build/compiled/diagnose/causes/store-rewritten.js




const PLAY_METADATA = /"(com\.android\.(?:vending\.derived\.apk\.id|vending\.splits[\w.]*|stamp\.\w+))"/;
function storeRewritten(apks, manifests) {
    const added = (0,base_sides/* exclusive */.jC)(manifests).reference.flatMap((line) => PLAY_METADATA.exec(line)?.[1] ?? []);
    const evidence = [
        ...((0,signing_block/* findPair */.c6)(apks.reference.block, signing_block/* PAIR_ID */.jc.frosting)
            ? ["Google Play's frosting pair in its signing block"]
            : []),
        ...(added.length > 0 ? [`${(0,words/* listOf */.c3)(added, 3)} in its manifest`] : []),
    ];
    if (evidence.length === 0)
        return [];
    return [
        (0,base_findings/* error */.z3)('store-rewritten', `The reference comes from Google Play: it has ${(0,words/* listOf */.c3)(evidence)}. Play edits the manifest and resources, so its APKs cannot match a local build.`, {
            fix: 'Use an APK that the developer published directly, such as one from a GitHub release, as the reference.',
        }),
    ];
}

// EXTERNAL MODULE: ./build/compiled/apk/apk.js + 1 modules
var apk_apk = __webpack_require__(7516);
// EXTERNAL MODULE: ./build/compiled/apk/app.js
var app = __webpack_require__(9668);
// EXTERNAL MODULE: ./build/compiled/base/failures.js
var failures = __webpack_require__(2991);
// EXTERNAL MODULE: ./build/compiled/formats/binary-xml.js
var binary_xml = __webpack_require__(208);
// EXTERNAL MODULE: ./build/compiled/formats/resource-chunks.js
var resource_chunks = __webpack_require__(1204);
// EXTERNAL MODULE: external "node:buffer"
var external_node_buffer_ = __webpack_require__(4573);
;// CONCATENATED MODULE: ./build/compiled/diagnose/text-causes.js



/** An entry's text, or `undefined` if it is binary. Other bytes give other text. */
function asText(bytes) {
    if (bytes.includes(0))
        return undefined;
    return (0,external_node_buffer_.isUtf8)(bytes)
        ? bytes.toString()
        : bytes
            .toString('latin1')
            .replace(/[\x80-\xff]/g, (char) => String.fromCharCode(0xdc00 + char.charCodeAt(0)));
}
function textDiff(texts) {
    // A last newline that both sides have starts no further line.
    const end = (0,base_sides/* onBoth */.XQ)(texts, (text) => text.endsWith('\n')) ? -1 : undefined;
    return lineDiff((0,base_sides/* both */.WP)(texts, (text) => text.slice(0, end).split('\n')));
}
/**
 * Names the causes without which the texts would be equal, or gives `undefined` if something else
 * differs too.
 */
function proveCauses(entry, texts, causes, diff) {
    const areEqualWithout = (removed) => (0,base_sides/* areEqual */.t7)(removed.reduce((rest, cause) => cause.remove(rest), texts));
    if ((0,base_sides/* areEqual */.t7)(texts) || !areEqualWithout(causes))
        return undefined;
    let needed = causes;
    for (const cause of causes) {
        const others = needed.filter((other) => other !== cause);
        if (areEqualWithout(others))
            needed = others;
    }
    return needed.map((cause) => cause.finding(entry, texts, diff()));
}

;// CONCATENATED MODULE: ./build/compiled/diagnose/causes/build-path.js



const BUILD_ROOTS = 'home|Users|builds?|tmp|root|opt|var|work|workspace|mnt|usr|private|__w|github|Volumes';
const PART = String.raw `[\w.@+~-]{1,128}`;
/** Rust and Dart do not end their strings, so a well-known root starts a path anywhere. */
const PATH = new RegExp(String.raw `(?:(?<![\w:/.-])(?=/)|(?<=file://)(?=/)|(?<!/${PART}|/)(?=/(?:${BUILD_ROOTS})/)|(?<!\w)[A-Za-z]:)(?:(?:/|\\{1,2})${PART}){2,40}`, 'g');
const IN_BUILD_ROOT = new RegExp(String.raw `^(/(${BUILD_ROOTS})/|[A-Za-z]:)`);
const SOURCE_FILE = /\.(c|cc|cpp|cxx|h|hpp|S|rs|go|dart|java|kt|proto|zig)$/;
const MOST_CANDIDATES = 64;
function partsOf(path) {
    return path.split(/[/\\]+/);
}
function sharedTail(a, b) {
    let count = 0;
    while (count < Math.min(a.length, b.length) - 1 && a.at(-1 - count) === b.at(-1 - count))
        count++;
    return count;
}
/** Absolute paths that name the same file under another folder, from the reference's to the build's. */
function movedPaths(texts) {
    const own = (0,base_sides/* exclusive */.jC)((0,base_sides/* both */.WP)(texts, (text) => text.match(PATH) ?? []));
    const byFileName = new Map();
    for (const path of own.build) {
        const name = partsOf(path).at(-1);
        byFileName.set(name, [...(byFileName.get(name) ?? []), path].slice(0, MOST_CANDIDATES));
    }
    const moved = new Map();
    for (const reference of own.reference) {
        const parts = partsOf(reference);
        const [build] = byFileName
            .get(parts.at(-1))
            ?.toSorted((a, b) => sharedTail(parts, partsOf(b)) - sharedTail(parts, partsOf(a))) ?? [];
        // Other things look like paths, such as an API's routes.
        if (build &&
            (SOURCE_FILE.test(reference) ||
                (0,base_sides/* onBoth */.XQ)({ reference, build }, (path) => IN_BUILD_ROOT.test(path))))
            moved.set(reference, build);
    }
    return moved;
}
function withMovedPaths(text, moved) {
    return moved.size === 0 ? text : text.replace(PATH, (path) => moved.get(path) ?? path);
}
function buildPathFinding(entry, moved) {
    const pairs = [...moved].slice(0, 10);
    const [reference = '', build = ''] = pairs[0] ?? [];
    const others = moved.size > 1 ? ` (and ${(0,words/* plural */.LS)(moved.size - 1, 'more path')})` : '';
    return (0,base_findings/* error */.z3)('build-path', `The build folder is built in: ${(0,base_sides/* contrast */.v2)({ reference, build })}${others}.`, {
        entry,
        fix: 'Build in the same folder on both sides, or take the folder out: `-ffile-prefix-map=$PWD=.` for C and C++, `--remap-path-prefix=$PWD=.` for Rust, `-trimpath` for Go.',
        diff: pairs.flatMap(([from, to]) => [`-${from}`, `+${to}`]),
    });
}
const buildPath = {
    remove: (texts) => ({ ...texts, reference: withMovedPaths(texts.reference, movedPaths(texts)) }),
    finding: (entry, texts) => buildPathFinding(entry, movedPaths(texts)),
};

;// CONCATENATED MODULE: ./build/compiled/diagnose/causes/timestamp.js



const MONTH = '(?:Jan|Feb|Mar|Apr|May|Jun|Jul|Aug|Sep|Oct|Nov|Dec)[a-z]{0,6}';
const WEEKDAY = '(?:(?:Mon|Tue|Wed|Thu|Fri|Sat|Sun)[a-z]{0,6},? )?';
const YEAR = '(?:19[789]|20\\d)\\d';
const DAY = '(?:[12]\\d|3[01]|0?[1-9])';
const CLOCK = '(?:[01]\\d|2[0-3]):[0-5]\\d';
const ZONE = '(?:Z| ?(?:UTC|GMT)(?:[+-]\\d\\d:?\\d\\d)?| ?[+-]\\d\\d:?\\d\\d| [A-Z]{1,3}T\\b)?';
const TIME = `${CLOCK}(?::[0-5]\\d(?:[.,]\\d{1,9})?)?${ZONE}`;
const DATES = [
    `${YEAR}[-/](?:0[1-9]|1[0-2])[-/]${DAY}(?:[T _]${TIME})?`, // ISO 8601
    `${WEEKDAY}${MONTH} {1,2}${DAY},? (?:${TIME} )?${YEAR}(?:,? ${TIME})?`, // Java's Date, C's __DATE__
    `${WEEKDAY}${DAY} ${MONTH} ${YEAR}(?: ${TIME})?`, // RFC 1123
    `${DAY}[./]${DAY}[./]${YEAR}(?:,? ${TIME})?`,
    `${CLOCK}:[0-5]\\d`, // C's __TIME__
];
const DATE = new RegExp(`(?<![\\d.]|\\d:)(?:${DATES.join('|')})(?!\\d|[.:]\\d)`, 'g');
/** Seconds or milliseconds since 1970, or a date without separators. */
const NUMERIC_DATE = new RegExp(`(?<![\\w.])(?:1[2-9]\\d{8}(?:\\d{3})?|${YEAR}[01]\\d[0-3]\\d(?:[T_-]?\\d{4}(?:\\d\\d)?Z?)?)(?![\\d.])`, 'g');
/** A bare number is a date only where a name just before it says so. */
const NAMES_A_DATE = /(time(?!out)|(?<![a-z])date|[a-z]Date|stamp|built|generated|created|epoch)[^\n,]{0,32}$/i;
function numericDatesIn(text) {
    const named = new Set();
    for (const { 0: number, index } of text.matchAll(NUMERIC_DATE)) {
        if (NAMES_A_DATE.test(text.slice(Math.max(0, index - 48), index)))
            named.add(number);
    }
    return named;
}
function datesIn(text) {
    return [...(text.match(DATE) ?? []), ...numericDatesIn(text)];
}
function withoutDates(text) {
    // Compilers copy a constant to where it is used, without its name.
    const numeric = numericDatesIn(text);
    return text
        .replace(DATE, '<date>')
        .replace(NUMERIC_DATE, (number) => (numeric.has(number) ? '<date>' : number));
}
const timestamp = {
    remove: (texts) => (0,base_sides/* both */.WP)(texts, withoutDates),
    finding(entry, texts, diff) {
        const dates = (0,base_sides/* both */.WP)(texts, datesIn);
        const shown = (0,base_sides/* both */.WP)((0,base_sides/* exclusive */.jC)(dates), (own, side) => (0,words/* listOf */.c3)(own.length > 0 ? own : dates[side], 2));
        const fix = /aboutlibraries/i.test(entry) || /"generated"/.test(texts.build)
            ? 'Leave the date out; with AboutLibraries: `aboutLibraries { excludeFields = arrayOf("generated") }`. Or take it from the commit: `git log -1 --format=%cI`.'
            : 'Leave the date out, or take it from the commit: `git log -1 --format=%cI`. C compilers read `SOURCE_DATE_EPOCH`.';
        return (0,base_findings/* error */.z3)('timestamp', `A date is built in: ${(0,base_sides/* contrast */.v2)(shown)}.`, { entry, fix, diff });
    },
};

;// CONCATENATED MODULE: ./build/compiled/diagnose/causes/binary-xml.js












const DEEPEST_INDENT = 16;
const LARGEST_LISTING = 32 * 1024 * 1024;
/** `version-mismatch` reports these. */
const VERSION_ATTRIBUTE = /^ {4}android:version(Code|Name)=/;
function attributeLines(element, nameOf) {
    return element.attributes().map(({ name, namespace, resourceId, value }) => {
        const uri = namespace();
        const prefix = uri.endsWith('/res-auto')
            ? 'app:'
            : uri && `${uri.slice(uri.lastIndexOf('/') + 1)}:`;
        return `${prefix}${name() || (0,words/* hex */.uh)(resourceId)}=${(0,resource_chunks/* describeValue */.bp)(value, element.strings, nameOf)}`;
    });
}
/** An element on one line with the attribute that names it, and each other attribute on its own. */
function listXml(bytes, nameOf) {
    const lines = [];
    let size = 0;
    for (const node of (0,binary_xml/* readBinaryXml */._)(bytes)) {
        const indent = '  '.repeat(Math.max(0, Math.min(node.depth - 1, DEEPEST_INDENT)));
        const attributes = node.kind === 'element' ? attributeLines(node, nameOf) : [];
        const label = attributes.find((line) => /^android:(name|id)=/.test(line));
        const first = node.kind === 'element' ? `<${node.name}${label ? ` ${label}` : ''}>` : node.text();
        for (const line of [
            first,
            ...attributes.filter((item) => item !== label).map((item) => `    ${item}`),
        ]) {
            size += line.length;
            if (size > LARGEST_LISTING)
                throw new failures/* Malformed */.sG('it unfolds to far more than its size');
            lines.push(indent + line);
        }
    }
    return lines;
}
function changedElements(entry, lines) {
    const enclosing = (index) => lines.reference
        .slice(0, Math.max(1, index))
        .findLast((line) => /^ *</.test(line))
        ?.trim() ?? '';
    const diff = lineDiff(lines, (index) => `near ${enclosing(index)}`);
    const fix = entry === apk_apk/* MANIFEST_ENTRY */.xX
        ? 'Build the released commit and variant. app/build/outputs/logs/manifest-merger-release-report.txt says which file or library each element comes from.'
        : 'Build the released commit and variant, with the same versions of all dependencies.';
    return (proveCauses(entry, (0,base_sides/* both */.WP)(lines, (list) => list.join('\n')), [buildPath, timestamp], () => diff) ?? [(0,base_findings/* error */.z3)('binary-xml', `The XML differs: ${firstChanges(diff)}.`, { entry, fix, diff })]);
}
const binaryXml = (entry, { resources, isOtherVersion }) => {
    if (!(0,base_sides/* onBoth */.XQ)(entry, binary_xml/* isBinaryXml */.H))
        return undefined;
    const { name } = entry;
    const tables = resources();
    const whole = (0,base_sides/* both */.WP)(entry, (bytes, side) => listXml(bytes, tables[side]?.nameOf));
    const lines = name === apk_apk/* MANIFEST_ENTRY */.xX && isOtherVersion
        ? (0,base_sides/* both */.WP)(whole, (list) => list.filter((line) => !VERSION_ATTRIBUTE.test(line)))
        : whole;
    const differ = (sides) => !(0,base_sides/* areEqual */.t7)((0,base_sides/* both */.WP)(sides, (list) => list.join('\n')));
    if (differ(lines))
        return changedElements(name, lines);
    if (differ(whole))
        return [];
    if (differ((0,base_sides/* both */.WP)(entry, (bytes) => listXml(bytes)))) {
        const message = 'The XML is the same, but the resources that it refers to have other IDs.';
        return [
            (0,base_findings/* error */.z3)('binary-xml', message, {
                entry: name,
                fix: `Mend ${app/* RESOURCES_ENTRY */.T} first.`,
                symptomOf: app/* RESOURCES_ENTRY */.T,
            }),
        ];
    }
    const message = 'The elements and attributes are the same; their encoding or their source line numbers are not.';
    const fix = 'Use one version of the Android Gradle plugin on both sides, and build the released commit.';
    return [(0,base_findings/* error */.z3)('binary-xml', message, { entry: name, fix, diff: byteDiff(entry) })];
};

;// CONCATENATED MODULE: ./build/compiled/diagnose/causes/version-mismatch.js







/** The manifest's lines, or none if it cannot be read. */
function manifestLines(apk) {
    const entry = apk.byKey.get(apk_apk/* MANIFEST_ENTRY */.xX);
    const lines = entry && (0,failures/* attempt */.CD)(() => listXml((0,zip_content/* readContent */.c_)(apk.source, entry, 'manifest').content));
    return lines && !(lines instanceof failures/* Malformed */.sG) ? lines : [];
}
async function versionMismatch(apks, manifests) {
    const [reference, build] = [await (0,app/* describeApp */.N)(apks.reference), await (0,app/* describeApp */.N)(apks.build)];
    if (!reference || !build)
        return [];
    const traits = (spell) => (0,base_sides/* both */.WP)({ reference, build }, spell);
    const compared = [
        ['The package is', traits((app) => app.package)],
        [
            'The version is',
            traits(({ versionName, versionCode }) => `${versionName} (${versionCode})`.trim()),
        ],
        ['The split is', traits(({ split }) => split ?? 'the base')],
        ['The ABIs are', traits(({ abis }) => abis.join(', ') || 'none')],
        [
            'The app is',
            (0,base_sides/* both */.WP)(manifests, (lines) => lines.some((line) => line.trim() === 'android:debuggable=true')
                ? 'debuggable'
                : 'not debuggable'),
        ],
    ];
    const mismatches = compared.filter(([, sides]) => !(0,base_sides/* areEqual */.t7)(sides));
    if (mismatches.length === 0)
        return [];
    const isOtherVersion = mismatches.some(([lead]) => lead === 'The version is');
    const fix = isOtherVersion
        ? `Check out the tag of version ${reference.versionName || reference.versionCode} and build that, or take the reference from the release of ${build.versionName || build.versionCode}. Other differences may only follow from this.`
        : 'Build the variant (flavour, build type and ABIs) that was published. Other differences may only follow from this.';
    const evidence = mismatches.map(([lead, sides]) => `${lead} ${(0,base_sides/* contrast */.v2)(sides)}.`).join(' ');
    return [
        (0,base_findings/* error */.z3)('version-mismatch', `The build is another ${isOtherVersion ? 'version' : 'variant'} of the app. ${evidence}`, { entry: apk_apk/* MANIFEST_ENTRY */.xX, fix }),
    ];
}

// EXTERNAL MODULE: ./build/compiled/zip/extra-field.js
var extra_field = __webpack_require__(6145);
;// CONCATENATED MODULE: ./build/compiled/diagnose/causes/zip-metadata.js








function spellDate(dosDateTime) {
    const part = (shift, mask, scale = 1) => String(((dosDateTime >>> shift) & mask) * scale).padStart(2, '0');
    return `${1980 + (dosDateTime >>> 25)}-${part(21, 0xf)}-${part(16, 0x1f)} ${part(11, 0x1f)}:${part(5, 0x3f)}:${part(0, 0x1f, 2)}`;
}
const at = (header, offset, size) => (headers) => headers[header].subarray(offset, offset + size);
const asNumber = (bytes) => (0,words/* hex */.uh)(bytes.readUIntLE(0, bytes.length), bytes.length * 2);
const asDate = (bytes) => spellDate(bytes.readUInt32LE());
const asBytes = (bytes) => (bytes.length === 0 ? 'empty' : (0,words/* preview */.VH)(bytes));
/** Padding is regenerated and stray bytes are reported as such, so neither counts here. */
const fieldsOf = (0,base_bytes/* memoized */.x)((extra) => Buffer.concat((0,extra_field/* dataParts */.H1)(extra)
    .filter((part) => !(0,extra_field/* strayPart */.tJ)(part))
    .map(({ bytes }) => bytes)));
const FIELDS = [
    ['date', at('central', records/* CENTRAL */.w8.dosDateTime, 4), asDate],
    ['date', at('local', records/* LOCAL */.G8.dosDateTime, 4), asDate],
    ['flags', at('central', records/* CENTRAL */.w8.flags, 2), asNumber],
    ['flags', at('local', records/* LOCAL */.G8.flags, 2), asNumber],
    ['needed ZIP version', at('central', records/* CENTRAL */.w8.version, 2), asNumber],
    ['needed ZIP version', at('local', records/* LOCAL */.G8.version, 2), asNumber],
    ['extra field', ({ entry }) => fieldsOf(entry.centralExtra), asBytes],
    ['extra field', ({ entry }) => fieldsOf(entry.localExtra), asBytes],
    ['creator version', at('central', records/* CENTRAL */.w8.madeBy, 2), asNumber],
    ['file attributes', at('central', records/* CENTRAL */.w8.externalAttributes, 4), asNumber],
    ['internal attributes', at('central', records/* CENTRAL */.w8.disk, 4), asNumber],
    ['comment', ({ entry }) => entry.comment, asBytes],
    [
        'data descriptor',
        ({ entry }) => Buffer.of(entry.end - entry.dataOffset - entry.compressedSize),
        (size) => `${size[0]} bytes`,
    ],
    ['CRC in the local header', at('local', records/* LOCAL */.G8.crc, 4), asNumber],
];
/** For entries whose content is the same. */
function zipMetadata(apks, pair) {
    const headers = (0,base_sides/* both */.WP)(pair, (entry, side) => ({
        entry,
        local: (0,io_source/* readBytes */.io)(apks[side].source, entry.offset, records/* LOCAL */.G8.size),
        central: entry.record,
    }));
    const differences = new Map();
    for (const [name, read, spell] of FIELDS) {
        const values = (0,base_sides/* both */.WP)(headers, read);
        if (!differences.has(name) && !(0,base_sides/* areEqual */.t7)(values))
            differences.set(name, `${name}: ${(0,base_sides/* contrast */.v2)((0,base_sides/* both */.WP)(values, spell))}`);
    }
    if (differences.size === 0)
        return [];
    const message = `The content is the same, but the ZIP headers are not (${[...differences.values()].slice(0, 3).join('; ')}${differences.size > 3 ? `; also ${(0,words/* listOf */.c3)([...differences.keys()].slice(3))}` : ''}).`;
    return [(0,base_findings/* error */.z3)('zip-metadata', message, { entry: pair.build.name, fix: PACKAGING_FIX })];
}
/** For the rare graft that differs in nothing that has a name. */
function otherZipStructure({ reference }) {
    const { directoryOffset, directorySize, offset } = reference.end;
    const detail = directoryOffset + directorySize < offset
        ? 'the reference has zeros after its central directory'
        : 'their ZIP structure differs';
    return (0,base_findings/* error */.z3)('zip-metadata', `Every entry is the same, but ${detail}.`, { fix: PACKAGING_FIX });
}

// EXTERNAL MODULE: ./build/compiled/formats/resource-table.js + 1 modules
var resource_table = __webpack_require__(4494);
// EXTERNAL MODULE: ./build/compiled/io/scan.js
var scan = __webpack_require__(4334);
;// CONCATENATED MODULE: ./build/compiled/diagnose/causes/line-endings.js


function styleOf(text) {
    if (!text.includes('\r\n'))
        return 'LF';
    return /(^|[^\r])\n/.test(text) ? 'a mix of CRLF and LF' : 'CRLF';
}
const lineEndings = {
    remove: (texts) => (0,base_sides/* both */.WP)(texts, (text) => text.replaceAll('\r\n', '\n')),
    finding: (entry, texts, diff) => (0,base_findings/* error */.z3)('line-endings', `The lines end in ${(0,base_sides/* contrast */.v2)((0,base_sides/* both */.WP)(texts, styleOf))}. One side was built on Windows.`, {
        entry,
        fix: 'Build releases on Linux or macOS. For files from the repository, add `* text=auto eol=lf` to .gitattributes.',
        diff,
    }),
};

;// CONCATENATED MODULE: ./build/compiled/diagnose/causes/content.js






const REBUILD_CLEAN = 'Build from a fresh clone of the released tag (`./gradlew clean assembleRelease --no-build-cache`), and compare what goes into this file.';
function sizesOf(sizes) {
    return sizes.reference === sizes.build
        ? `${(0,words/* formatBytes */.z3)(sizes.build)} on both sides`
        : (0,base_sides/* contrast */.v2)((0,base_sides/* both */.WP)(sizes, (size) => `${(0,words/* formatCount */.B4)(size)} bytes`));
}
/** Text that differs for no known reason. */
function changedText(entry, texts) {
    // With other line endings too, every line would show as changed.
    const endingsDiffer = texts.reference.includes('\r\n') !== texts.build.includes('\r\n');
    const diff = textDiff(lineEndings.remove(texts));
    const message = `The text differs: ${firstChanges(diff)}.${endingsDiffer ? ' Its lines end differently too.' : ''}`;
    return (0,base_findings/* error */.z3)('content', message, { entry, fix: REBUILD_CLEAN, diff });
}
/** Bytes that differ for no known reason. */
function changedBytes(entry, what = 'The content differs') {
    const message = `${what}, from byte ${(0,words/* formatCount */.B4)(firstDifference(entry))} on (${sizesOf((0,base_sides/* both */.WP)(entry, ({ length }) => length))}).`;
    return (0,base_findings/* error */.z3)('content', message, {
        entry: entry.name,
        fix: REBUILD_CLEAN,
        diff: byteDiff(entry),
    });
}

// EXTERNAL MODULE: ./build/compiled/base/byte-reader.js
var byte_reader = __webpack_require__(452);
;// CONCATENATED MODULE: ./build/compiled/formats/dex/dex-file.js


/** Where the header keeps each table's size and offset, and how large the table's items are. */
const TABLES = {
    string: { header: 56, itemSize: 4 },
    type: { header: 64, itemSize: 4 },
    proto: { header: 72, itemSize: 12 },
    field: { header: 80, itemSize: 8 },
    method: { header: 88, itemSize: 8 },
    class: { header: 96, itemSize: 32 },
};
const MAP_OFFSET_AT = 52;
const MAPPED_TABLES = {
    callSite: { type: 7, itemSize: 4 },
    methodHandle: { type: 8, itemSize: 8 },
};
const HEADER_SIZE = 0x70;
const MOST_PARAMETERS = 255;
const NO_INDEX = 0xffffffff;
/** The checksum and the SHA-1, which change with any other byte. */
const DEX_CHECKSUMS = { start: 8, end: 32 };
function isDex(bytes) {
    return bytes.length >= HEADER_SIZE && /^dex\n\d{3}\0$/.test(bytes.toString('latin1', 0, 8));
}
/** DEX keeps each UTF-16 unit in one to three bytes, so surrogates and NUL are not plain UTF-8. */
function decodeModifiedUtf8(bytes) {
    return bytes
        .toString('latin1')
        .replace(/[\xc0-\xdf][\x80-\xbf]|[\xe0-\xef][\x80-\xbf]{2}/g, (unit) => {
        const [a = 0, b = 0, c] = Buffer.from(unit, 'latin1');
        return String.fromCharCode(c === undefined
            ? ((a & 0x1f) << 6) | (b & 0x3f)
            : ((a & 0x0f) << 12) | ((b & 0x3f) << 6) | (c & 0x3f));
    });
}
/** A DEX file's pools, with every index resolved to the text that it stands for. */
class DexFile {
    /** @param normalize rewrites each string, to take a known cause out of every comparison */
    constructor(bytes, normalize = (text) => text) {
        this.bytes = bytes;
        this.normalize = normalize;
        this.tables = new Map();
        if (!isDex(bytes))
            throw new failures/* Malformed */.sG('it is not a DEX file');
        this.budget = bytes.length * 48 + 100_000;
        const addTable = (name, reader, itemSize) => {
            const [count, offset] = [reader.u32(), reader.u32()];
            this.at(offset).skip(count * itemSize);
            this.tables.set(name, { count, offset, itemSize, cache: new Map() });
        };
        for (const [name, { header, itemSize }] of Object.entries(TABLES))
            addTable(name, this.at(header), itemSize);
        const map = this.at(this.at(MAP_OFFSET_AT).u32());
        for (let left = map.u32(); left > 0; left--) {
            const item = new byte_reader/* ByteReader */.k(map.take(12));
            const type = item.u32() & 0xffff;
            const known = Object.entries(MAPPED_TABLES).find(([, table]) => table.type === type);
            if (known)
                addTable(known[0], item, known[1].itemSize);
        }
    }
    at(offset) {
        return new byte_reader/* ByteReader */.k(this.bytes, offset);
    }
    spend(work) {
        this.budget -= work;
        if (this.budget < 0)
            throw new failures/* Malformed */.sG('it unfolds to far more than its size');
    }
    count(name) {
        return this.tables.get(name)?.count ?? 0;
    }
    item(name, index) {
        const table = this.tables.get(name);
        if (!table || index >= table.count)
            throw new failures/* Malformed */.sG(`${name} ${index} does not exist`);
        return this.at(table.offset + index * table.itemSize);
    }
    cached(name, index, read) {
        const cache = this.tables.get(name)?.cache;
        let text = cache?.get(index);
        if (text === undefined) {
            text = read(this.item(name, index));
            this.spend(text.length);
            cache?.set(index, text);
        }
        return text;
    }
    rawString(index) {
        return this.cached('string', index, (item) => {
            const data = this.at(item.u32());
            data.uleb128();
            return decodeModifiedUtf8(data.take(this.bytes.indexOf(0, data.position) - data.position));
        });
    }
    string(index) {
        return this.normalize(this.rawString(index));
    }
    strings() {
        return Array.from({ length: this.count('string') }, (_, index) => this.rawString(index));
    }
    type(index) {
        return this.cached('type', index, (item) => this.rawString(item.u32()));
    }
    typeList(offset, most = 0xffff) {
        if (offset === 0)
            return [];
        const list = this.at(offset);
        const length = list.u32();
        if (length > most)
            throw new failures/* Malformed */.sG('a list of types is too long');
        const types = Array.from({ length }, () => this.type(list.u16()));
        this.spend(types.reduce((sum, type) => sum + type.length, 0));
        return types;
    }
    proto(index) {
        return this.cached('proto', index, (item) => {
            item.skip(4);
            const result = this.type(item.u32());
            return `(${this.typeList(item.u32(), MOST_PARAMETERS).join('')})${result}`;
        });
    }
    /** As `Lowner;->name:Type`. */
    field(index) {
        return this.cached('field', index, (item) => {
            const [owner, type] = [this.type(item.u16()), this.type(item.u16())];
            return `${owner}->${this.rawString(item.u32())}:${type}`;
        });
    }
    /** As `Lowner;->name(Parameters)Result`. */
    method(index) {
        return this.cached('method', index, (item) => {
            const [owner, proto] = [this.type(item.u16()), this.proto(item.u16())];
            return `${owner}->${this.rawString(item.u32())}${proto}`;
        });
    }
    methodHandle(index) {
        return this.cached('methodHandle', index, (item) => {
            const [kind, target] = [item.u32() & 0xffff, item.u16()];
            return `handle-${kind}@${kind <= 3 ? this.field(target) : this.method(target)}`;
        });
    }
}

;// CONCATENATED MODULE: ./build/compiled/formats/dex/opcodes.js
/** The Dalvik instruction set. */
const opcodes_words = (text) => text.split(' ');
const prefixed = (prefix, names, suffix = '') => names.map((name) => prefix + name + suffix);
const VALUE_KINDS = ['', '-wide', '-object', '-boolean', '-byte', '-char', '-short'];
const COMPARISONS = opcodes_words('eq ne lt ge gt le');
const INVOKES = opcodes_words('virtual super direct static interface');
const INTEGER_MATH = opcodes_words('add sub mul div rem and or xor shl shr ushr');
const BINARY = [
    ...prefixed('', INTEGER_MATH, '-int'),
    ...prefixed('', INTEGER_MATH, '-long'),
    ...prefixed('', INTEGER_MATH.slice(0, 5), '-float'),
    ...prefixed('', INTEGER_MATH.slice(0, 5), '-double'),
];
const LITERAL_MATH = INTEGER_MATH.map((name) => (name === 'sub' ? 'rsub' : name));
const NUMBERS = opcodes_words('int long float double');
const UNARY = [
    ...opcodes_words('neg-int not-int neg-long not-long neg-float neg-double'),
    ...NUMBERS.flatMap((from) => prefixed(`${from}-to-`, NUMBERS.filter((to) => to !== from))),
    ...prefixed('int-to-', opcodes_words('byte char short')),
];
/** Runs of consecutive opcodes: the first one, their names, and their one format or a format each. */
const RUNS = [
    [0x00, ['nop'], '10x'],
    [0x01, opcodes_words('move move/from16 move/16'), '12x 22x 32x'],
    [0x04, prefixed('move-wide', ['', '/from16', '/16']), '12x 22x 32x'],
    [0x07, prefixed('move-object', ['', '/from16', '/16']), '12x 22x 32x'],
    [0x0a, opcodes_words('move-result move-result-wide move-result-object move-exception'), '11x'],
    [0x0e, opcodes_words('return-void return return-wide return-object'), '10x 11x 11x 11x'],
    [0x12, opcodes_words('const/4 const/16 const const/high16'), '11n 21s 31i 21h'],
    [0x16, prefixed('const-wide', ['/16', '/32', '', '/high16']), '21s 31i 51l 21h'],
    [0x1a, opcodes_words('const-string const-string/jumbo'), '21c 31c', 'string'],
    [0x1c, ['const-class'], '21c', 'type'],
    [0x1d, opcodes_words('monitor-enter monitor-exit'), '11x'],
    [0x1f, opcodes_words('check-cast instance-of'), '21c 22c', 'type'],
    [0x21, ['array-length'], '12x'],
    [
        0x22,
        opcodes_words('new-instance new-array filled-new-array filled-new-array/range'),
        '21c 22c 35c 3rc',
        'type',
    ],
    [
        0x26,
        opcodes_words('fill-array-data throw goto goto/16 goto/32 packed-switch sparse-switch'),
        '31t 11x 10t 20t 30t 31t 31t',
    ],
    [0x2d, opcodes_words('cmpl-float cmpg-float cmpl-double cmpg-double cmp-long'), '23x'],
    [0x32, prefixed('if-', COMPARISONS), '22t'],
    [0x38, prefixed('if-', COMPARISONS, 'z'), '21t'],
    [0x44, [...prefixed('aget', VALUE_KINDS), ...prefixed('aput', VALUE_KINDS)], '23x'],
    [0x52, [...prefixed('iget', VALUE_KINDS), ...prefixed('iput', VALUE_KINDS)], '22c', 'field'],
    [0x60, [...prefixed('sget', VALUE_KINDS), ...prefixed('sput', VALUE_KINDS)], '21c', 'field'],
    [0x6e, prefixed('invoke-', INVOKES), '35c', 'method'],
    [0x74, prefixed('invoke-', INVOKES, '/range'), '3rc', 'method'],
    [0x7b, UNARY, '12x'],
    [0x90, BINARY, '23x'],
    [0xb0, prefixed('', BINARY, '/2addr'), '12x'],
    [0xd0, prefixed('', LITERAL_MATH.slice(0, 8), '-int/lit16'), '22s'],
    [0xd8, prefixed('', LITERAL_MATH, '-int/lit8'), '22b'],
    [0xfa, opcodes_words('invoke-polymorphic invoke-polymorphic/range'), '45cc 4rcc', 'method'],
    [0xfc, opcodes_words('invoke-custom invoke-custom/range'), '35c 3rc', 'callSite'],
    [0xfe, ['const-method-handle'], '21c', 'methodHandle'],
    [0xff, ['const-method-type'], '21c', 'proto'],
];
const OPCODES = [];
for (const [first, names, formats, pool] of RUNS) {
    names.forEach((name, index) => {
        const format = opcodes_words(formats)[index] ?? formats;
        OPCODES[first + index] = { name, format, units: Number(format[0]), pool };
    });
}

;// CONCATENATED MODULE: ./build/compiled/formats/dex/values.js

const DEEPEST_VALUE = 64;
const VISIBILITIES = ['build', 'runtime', 'system'];
function unsigned(bytes) {
    return bytes.readUIntLE(0, Math.min(bytes.length, 4));
}
function signed(bytes) {
    return BigInt.asIntN(bytes.length * 8, Buffer.concat([bytes], 8).readBigUInt64LE()).toString();
}
/** Floating-point values leave out their low bytes. */
function floating(bytes, size) {
    const whole = Buffer.concat([Buffer.alloc(8), bytes]).subarray(-size);
    const value = size === 4 ? whole.readFloatLE() : whole.readDoubleLE();
    return Object.is(value, -0) ? '-0' : String(value);
}
function listScalar(out, type, bytes) {
    const { dex } = out;
    switch (type) {
        case 0x00:
        case 0x02:
        case 0x04:
        case 0x06:
            return out.add(signed(bytes), { 0x00: 't', 0x02: 's', 0x04: '', 0x06: 'L' }[type]);
        case 0x03:
            return out.add('char ', unsigned(bytes));
        case 0x10:
            return out.add(floating(bytes, 4), 'f');
        case 0x11:
            return out.add(floating(bytes, 8), 'd');
        case 0x15:
            return out.add(dex.proto(unsigned(bytes)));
        case 0x16:
            return out.add(dex.methodHandle(unsigned(bytes)));
        case 0x17:
            return out.quoted(dex.string(unsigned(bytes)));
        case 0x18:
            return out.add(dex.type(unsigned(bytes)));
        case 0x19:
        case 0x1b:
            return out.add(dex.field(unsigned(bytes)));
        case 0x1a:
            return out.add(dex.method(unsigned(bytes)));
        default:
            throw new failures/* Malformed */.sG(`a value has the unknown type ${type}`);
    }
}
function listValue(out, reader, depth = 0) {
    if (depth > DEEPEST_VALUE)
        throw new failures/* Malformed */.sG('a value is nested too deeply');
    const header = reader.u8();
    const [type, argument] = [header & 0x1f, header >> 5];
    if (type === 0x1c)
        listArray(out, reader, depth + 1);
    else if (type === 0x1d)
        listAnnotation(out, reader, depth + 1);
    else if (type === 0x1e)
        out.add('null');
    else if (type === 0x1f)
        out.add(argument ? 'true' : 'false');
    else
        listScalar(out, type, reader.take(argument + 1));
}
function listArray(out, reader, depth = 0) {
    out.add('{');
    for (let left = reader.uleb128(); left > 0; left--) {
        listValue(out, reader, depth);
        if (left > 1)
            out.add(', ');
    }
    out.add('}');
}
function listAnnotation(out, reader, depth) {
    out.add(out.dex.type(reader.uleb128()));
    for (let left = reader.uleb128(); left > 0; left--) {
        out.add(' ', out.dex.string(reader.uleb128()), '=');
        listValue(out, reader, depth);
    }
}
/** One line for each annotation of a set. */
function listAnnotations(out, setOffset, lead) {
    if (!setOffset)
        return;
    const set = out.dex.at(setOffset);
    for (let left = set.u32(); left > 0; left--) {
        const item = out.dex.at(set.u32());
        out.line(lead, '.annotation ', VISIBILITIES[item.u8()] ?? 'unknown', ' ');
        listAnnotation(out, item, 0);
    }
}

;// CONCATENATED MODULE: ./build/compiled/formats/dex/instructions.js



const PAYLOAD = { packedSwitch: 0x0100, sparseSwitch: 0x0200, arrayData: 0x0300 };
function listPoolItem(out, { pool }, index) {
    if (pool === 'string')
        out.quoted(out.dex.string(index));
    else if (pool === 'callSite')
        listArray(out, out.dex.at(out.dex.item('callSite', index).u32()));
    else if (pool)
        out.add(out.dex[pool](index));
}
function listArguments(out, format, code, at) {
    const [high, registers] = [code.readUInt8(at + 1), code.readUInt16LE(at + 4)];
    if (format[1] === 'r')
        return out.add(' {v', registers, ' .. v', registers + high - 1, '}, ');
    const packed = registers | ((high & 0xf) << 16);
    out.add(' {');
    for (let index = 0; index < high >> 4; index++)
        out.add(index > 0 ? ', v' : 'v', (packed >> (index * 4)) & 0xf);
    out.add('}, ');
}
function listOperands(out, opcode, code, at) {
    const { format } = opcode;
    const high = code.readUInt8(at + 1);
    switch (format) {
        case '10x':
            return;
        case '10t':
            return out.add(' ', code.readInt8(at + 1));
        case '11x':
            return out.add(' v', high);
        case '11n':
            return out.add(' v', high & 0xf, ', ', code.readInt8(at + 1) >> 4);
        case '12x':
            return out.add(' v', high & 0xf, ', v', high >> 4);
        case '20t':
            return out.add(' ', code.readInt16LE(at + 2));
        case '21s':
        case '21t':
            return out.add(' v', high, ', ', code.readInt16LE(at + 2));
        case '21h':
            return out.add(' v', high, ', high bits ', code.readUInt16LE(at + 2));
        case '22x':
            return out.add(' v', high, ', v', code.readUInt16LE(at + 2));
        case '22b':
            return out.add(' v', high, ', v', code.readUInt8(at + 2), ', ', code.readInt8(at + 3));
        case '22s':
        case '22t':
            return out.add(' v', high & 0xf, ', v', high >> 4, ', ', code.readInt16LE(at + 2));
        case '23x':
            return out.add(' v', high, ', v', code.readUInt8(at + 2), ', v', code.readUInt8(at + 3));
        case '30t':
            return out.add(' ', code.readInt32LE(at + 2));
        case '31i':
        case '31t':
            return out.add(' v', high, ', ', code.readInt32LE(at + 2));
        case '32x':
            return out.add(' v', code.readUInt16LE(at + 2), ', v', code.readUInt16LE(at + 4));
        case '51l':
            return out.add(' v', high, ', ', code.readBigInt64LE(at + 2).toString());
        case '21c':
        case '31c':
            out.add(' v', high, ', ');
            break;
        case '22c':
            out.add(' v', high & 0xf, ', v', high >> 4, ', ');
            break;
        default:
            listArguments(out, format, code, at);
    }
    listPoolItem(out, opcode, format === '31c' ? code.readUInt32LE(at + 2) : code.readUInt16LE(at + 2));
    if (format.endsWith('cc'))
        out.add(', ', out.dex.proto(code.readUInt16LE(at + 6)));
}
/** The tables of switches and array literals lie among the instructions. */
function listPayload(out, kind, code) {
    const size = code.u16();
    const length = kind === PAYLOAD.arrayData
        ? size * code.u32()
        : kind === PAYLOAD.packedSwitch
            ? 4 + size * 4
            : size * 8;
    out.line(kind === PAYLOAD.arrayData ? '    .array-data ' : '    .switch-data ', size, ' ', code.take(length + (length % 2)).toString('hex'));
}
/** Lists the instruction that the reader is at, and moves past it. */
function listInstruction(out, code) {
    const at = code.position;
    const first = code.u16();
    if (first === PAYLOAD.packedSwitch ||
        first === PAYLOAD.sparseSwitch ||
        first === PAYLOAD.arrayData) {
        return listPayload(out, first, code);
    }
    const opcode = OPCODES[first & 0xff];
    if (!opcode)
        throw new failures/* Malformed */.sG(`the opcode ${first & 0xff} is unknown`);
    code.skip((opcode.units - 1) * 2);
    out.line('    ', opcode.name);
    listOperands(out, opcode, code.bytes, at);
}

;// CONCATENATED MODULE: ./build/compiled/formats/dex/code.js


const FIRST_SPECIAL_OPCODE = 0x0a;
const LINE_BASE = -4;
const LINE_RANGE = 15;
/** Runs a method's debug program, which gives line numbers and the names of variables. */
class DebugInfo {
    constructor(out, reader) {
        this.out = out;
        this.reader = reader;
        this.address = 0;
        this.isLinePending = false;
        this.isDone = false;
        this.line = reader.uleb128();
        for (let index = 0, count = reader.uleb128(); index < count; index++) {
            const name = this.optional('string');
            out.dex.spend(1);
            if (name)
                out.line('    .param ', index, ' ', name);
        }
    }
    /** Lists what holds from the instruction at `address` on. */
    listUpTo(address) {
        while (!this.isDone && this.address <= address) {
            if (this.isLinePending)
                this.out.line('    .line ', this.line);
            this.isLinePending = false;
            this.out.dex.spend(1);
            this.step(this.reader.u8());
        }
    }
    optional(pool) {
        const index = this.reader.uleb128() - 1;
        return index < 0 ? '' : this.out.dex[pool](index);
    }
    step(opcode) {
        const { out, reader } = this;
        if (opcode >= FIRST_SPECIAL_OPCODE) {
            this.address += Math.floor((opcode - FIRST_SPECIAL_OPCODE) / LINE_RANGE);
            this.line += LINE_BASE + ((opcode - FIRST_SPECIAL_OPCODE) % LINE_RANGE);
            this.isLinePending = true;
        }
        else if (opcode === 0x00)
            this.isDone = true;
        else if (opcode === 0x01)
            this.address += reader.uleb128();
        else if (opcode === 0x02)
            this.line += reader.sleb128();
        else if (opcode <= 0x04) {
            out.line('    .local v', reader.uleb128(), ' ', this.optional('string'), ':', this.optional('type'));
            if (opcode === 0x04)
                out.add(' ', this.optional('string'));
        }
        else if (opcode <= 0x06)
            out.line(opcode === 0x05 ? '    .end local v' : '    .restart local v', reader.uleb128());
        else if (opcode <= 0x08)
            out.line(opcode === 0x07 ? '    .prologue' : '    .epilogue');
        else
            out.line('    .source ', this.optional('string'));
    }
}
function listHandlers(out, tries, count) {
    const handlersOffset = tries.position + count * 8;
    for (let left = count; left > 0; left--) {
        const [start, length] = [tries.u32(), tries.u16()];
        const handlers = out.dex.at(handlersOffset + tries.u16());
        const size = handlers.sleb128();
        for (let index = 0; index < Math.abs(size); index++) {
            out.line('    .catch ', out.dex.type(handlers.uleb128()), ' {', start, ' .. ', start + length, '} ', handlers.uleb128());
        }
        if (size <= 0)
            out.line('    .catchall {', start, ' .. ', start + length, '} ', handlers.uleb128());
    }
}
function listCode(out, offset) {
    const item = out.dex.at(offset);
    out.line('    .registers ', item.u16());
    item.skip(4); // argument counts, which follow from the signatures
    const [tryCount, debugOffset, units] = [item.u16(), item.u32(), item.u32()];
    const code = new byte_reader/* ByteReader */.k(item.take(units * 2));
    const debug = debugOffset === 0 ? undefined : new DebugInfo(out, out.dex.at(debugOffset));
    while (code.remaining > 0) {
        debug?.listUpTo(code.position / 2);
        listInstruction(out, code);
    }
    if (tryCount === 0)
        return;
    item.skip((units % 2) * 2);
    listHandlers(out, item, tryCount);
}

;// CONCATENATED MODULE: ./build/compiled/formats/dex/listing.js
/**
 * A class in a smali-like notation, kept as tokens. Most classes are only compared, which needs no
 * text to be built.
 */
class Listing {
    constructor(dex) {
        this.dex = dex;
        this.tokens = [];
    }
    add(...tokens) {
        let work = 1;
        for (const token of tokens) {
            this.tokens.push(token);
            if (typeof token === 'string')
                work += token.length >> 2;
        }
        this.dex.spend(work);
    }
    line(...tokens) {
        this.add('\n', ...tokens);
    }
    /** Quoted text may hold newlines of its own, so it is marked for `lines` to escape. */
    quoted(text) {
        this.add('"', text, '"');
    }
    equals({ tokens }) {
        return (tokens.length === this.tokens.length &&
            tokens.every((token, index) => token === this.tokens[index]));
    }
    lines() {
        const lines = [];
        let line = '';
        for (let index = 0; index < this.tokens.length; index++) {
            const token = this.tokens[index];
            if (token === '"') {
                line += JSON.stringify(this.tokens[index + 1]);
                index += 2;
            }
            else if (token === '\n') {
                lines.push(line);
                line = '';
            }
            else {
                line += String(token);
            }
        }
        return [...lines.slice(1), line];
    }
}

;// CONCATENATED MODULE: ./build/compiled/formats/dex/classes.js




/** Access flags from the lowest bit up. Two bits mean one thing on a field and another on a method. */
const FLAG_NAMES = 'public private protected static final synchronized volatile transient native interface abstract strictfp synthetic annotation enum reserved constructor declared-synchronized'.split(' ');
const METHOD_FLAG_NAMES = FLAG_NAMES.with(6, 'bridge').with(7, 'varargs');
function spellFlags(flags, names = FLAG_NAMES) {
    let text = flags >>> names.length ? `${flags} ` : '';
    for (let bit = 0; bit < names.length; bit++)
        if (flags & (1 << bit))
            text += `${names[bit]} `;
    return text;
}
function readAnnotationDirectory(dex, offset) {
    if (offset === 0)
        return undefined;
    const reader = dex.at(offset);
    const [own, fieldCount, methodCount, parameterCount] = [
        reader.u32(),
        reader.u32(),
        reader.u32(),
        reader.u32(),
    ];
    const readMap = (length) => {
        dex.spend(length);
        return new Map(Array.from({ length }, () => [reader.u32(), reader.u32()]));
    };
    return {
        own,
        fields: readMap(fieldCount),
        methods: readMap(methodCount),
        parameters: readMap(parameterCount),
    };
}
function ownName(member) {
    return member.slice(member.indexOf(';->') + 3);
}
function listFields(out, data, count, annotations, values) {
    const valueCount = values?.uleb128() ?? 0;
    for (let position = 0, index = 0; position < count; position++) {
        index += data.uleb128();
        out.line('.field ', spellFlags(data.uleb128()), ownName(out.dex.field(index)));
        if (values && position < valueCount) {
            out.add(' = ');
            listValue(out, values);
        }
        listAnnotations(out, annotations?.fields.get(index), '    ');
    }
}
function listMethods(out, data, count, annotations) {
    for (let left = count, index = 0; left > 0; left--) {
        index += data.uleb128();
        out.line('.method ', spellFlags(data.uleb128(), METHOD_FLAG_NAMES), ownName(out.dex.method(index)));
        listAnnotations(out, annotations?.methods.get(index), '    ');
        const parametersOffset = annotations?.parameters.get(index);
        if (parametersOffset) {
            const sets = out.dex.at(parametersOffset);
            for (let parameter = 0, total = sets.u32(); parameter < total; parameter++) {
                out.dex.spend(1);
                listAnnotations(out, sets.u32(), `    .param ${parameter} `);
            }
        }
        const codeOffset = data.uleb128();
        if (codeOffset !== 0)
            listCode(out, codeOffset);
    }
}
/** The file's classes by their Java names, each with the index of its definition. */
function classesOf(dex) {
    return Array.from({ length: dex.count('class') }, (_, index) => {
        const descriptor = dex.type(dex.item('class', index).u32());
        dex.spend(descriptor.length);
        return [descriptor.replace(/^L|;$/g, '').replaceAll('/', '.'), index];
    });
}
/** A class with every index resolved, so that it reads the same wherever and however it is stored. */
function listClass(dex, index) {
    const out = new Listing(dex);
    const definition = dex.item('class', index);
    const type = dex.type(definition.u32());
    out.line('.class ', spellFlags(definition.u32()), type);
    const superclass = definition.u32();
    if (superclass !== NO_INDEX)
        out.line('.super ', dex.type(superclass));
    for (const name of dex.typeList(definition.u32()))
        out.line('.implements ', name);
    const sourceFile = definition.u32();
    if (sourceFile !== NO_INDEX) {
        out.line('.source ');
        out.quoted(dex.string(sourceFile));
    }
    const annotations = readAnnotationDirectory(dex, definition.u32());
    listAnnotations(out, annotations?.own, '');
    const [dataOffset, valuesOffset] = [definition.u32(), definition.u32()];
    if (dataOffset === 0)
        return out;
    const data = dex.at(dataOffset);
    const [statics, instances, directs, virtuals] = [
        data.uleb128(),
        data.uleb128(),
        data.uleb128(),
        data.uleb128(),
    ];
    listFields(out, data, statics, annotations, valuesOffset === 0 ? undefined : dex.at(valuesOffset));
    listFields(out, data, instances, annotations);
    listMethods(out, data, directs, annotations);
    listMethods(out, data, virtuals, annotations);
    return out;
}

;// CONCATENATED MODULE: ./build/compiled/diagnose/class-changes.js



const MOST_CLASSES_SHOWN = 12;
const MOST_LINES_FOR_A_CLASS = 30;
const MOST_LINES = 160;
/** Past this much text, a changed class is only named. */
const MOST_LISTED_CHARACTERS = 48 * 1024 * 1024;
function append(lists, key, item) {
    const list = lists.get(key) ?? [];
    list.push(item);
    lists.set(key, list);
}
/** Compares classes by name, whichever file each side keeps them in. */
function compareClasses(files) {
    const places = (0,base_sides/* both */.WP)(files, (byName) => new Map([...byName].flatMap(([file, dex]) => classesOf(dex).map(([name, index]) => [name, { file, dex, index }]))));
    const result = { changes: new Map(), moved: new Map() };
    let listed = 0;
    for (const name of new Set([...places.reference.keys(), ...places.build.keys()])) {
        const { reference, build } = (0,base_sides/* both */.WP)(places, (byName) => byName.get(name));
        if (!reference || !build) {
            append(result.changes, (reference ?? build)?.file ?? '', reference ? { name, reference: [] } : { name, build: [] });
            continue;
        }
        const listings = (0,base_sides/* both */.WP)({ reference, build }, ({ dex, index }) => listClass(dex, index));
        if (!listings.reference.equals(listings.build)) {
            const lines = (0,base_sides/* both */.WP)(listings, (listing, side) => listed < MOST_LISTED_CHARACTERS ? listing.lines() : [`(as in the ${side})`]);
            listed += lines.reference.reduce((sum, line) => sum + 2 * line.length, 0);
            append(result.changes, reference.file, { name, ...lines });
        }
        else if (reference.file !== build.file) {
            for (const { file } of [reference, build])
                append(result.moved, file, name);
        }
    }
    return result;
}
function memberKey(line) {
    const [, kind, signature] = /^\.(field|method) (?:[\w-]+ )*?(\S+[:(]\S*)/.exec(line) ?? [];
    return kind && `${kind} ${signature}`;
}
/** A class's lines by member, such as `method run()V`. Those before any member go under `its header`. */
function membersOf(lines) {
    const members = new Map();
    let key = 'its header';
    for (const line of lines) {
        key = (line.startsWith('.') ? memberKey(line) : undefined) ?? key;
        append(members, key, line);
    }
    return members;
}
/**
 * One new source line renumbers all that follow, which would bury the change itself. Gives
 * `undefined` if nothing but the numbers differs.
 */
function beyondLineNumbers(lines) {
    const rest = (0,base_sides/* both */.WP)(lines, (list) => list.filter((line) => !/^ +\.line /.test(line)));
    return (0,base_sides/* areEqual */.t7)((0,base_sides/* both */.WP)(rest, (list) => list.join('\n'))) ? undefined : rest;
}
function classDiffs(changes) {
    const diffs = changes.slice(0, MOST_CLASSES_SHOWN).flatMap(({ name, reference, build }) => {
        if (!reference || !build)
            return [`${reference ? '-' : '+'}class ${name}`];
        const lines = beyondLineNumbers({ reference, build }) ?? { reference, build };
        const headingAt = (index) => {
            const method = lines.reference.slice(0, index).findLast((line) => line.startsWith('.method'));
            return `${name}${method ? `, ${memberKey(method)}` : ''}`;
        };
        return bounded(lineDiff(lines, headingAt), MOST_LINES_FOR_A_CLASS);
    });
    return bounded(diffs, MOST_LINES);
}

;// CONCATENATED MODULE: ./build/compiled/diagnose/causes/dex-code.js





const FIX = 'The release was probably built from uncommitted changes, a stale cache or another commit. Build both from a fresh clone of the tag: `./gradlew clean assembleRelease --no-build-cache`. ' +
    'If two clean builds still differ, use Android Gradle plugin 8.8 or later, and the same number of CPU cores.';
const MOST_STRINGS = 8;
function describeMembers(lines) {
    const code = beyondLineNumbers(lines);
    if (!code)
        return 'only line numbers';
    const members = (0,base_sides/* both */.WP)(code, membersOf);
    const only = (0,base_sides/* exclusive */.jC)((0,base_sides/* both */.WP)(members, (map) => map.keys()));
    const changed = [...members.reference].filter(([key, body]) => members.build.has(key) && members.build.get(key)?.join('\n') !== body.join('\n'));
    const label = (key) => key.replace(/[(:].*/, '');
    const phrase = (lead, keys) => keys.length === 0 ? [] : [`${lead}: ${(0,words/* listOf */.c3)(keys.map(label), 3)}`];
    return ([
        ...phrase('changed', changed.map(([key]) => key)),
        ...phrase('only in the reference', only.reference),
        ...phrase('only in the build', only.build),
    ].join('; ') || 'the order of its members');
}
function stringLines(strings) {
    const quoted = (0,base_sides/* both */.WP)(strings, (list, side) => list
        .slice(0, MOST_STRINGS)
        .map((text) => (side === 'build' ? '+' : '-') + JSON.stringify((0,words/* shorten */.ml)(text, 160))));
    return quoted.reference.length + quoted.build.length === 0
        ? []
        : ['@ strings on one side only', ...quoted.reference, ...quoted.build];
}
/** Classes whose lines were merely renumbered go last. */
function byInterest(changes) {
    const renumbered = new Set(changes.filter(({ reference, build }) => reference && build && !beyondLineNumbers({ reference, build })));
    return [...changes.filter((change) => !renumbered.has(change)), ...renumbered];
}
function dexCode(entry, all, strings) {
    const changes = byInterest(all);
    const namesWhere = (test) => changes.filter(test).map(({ name }) => name);
    const classes = {
        changed: namesWhere(({ reference, build }) => reference && build),
        onlyInReference: namesWhere(({ build }) => !build),
        onlyInBuild: namesWhere(({ reference }) => !reference),
    };
    const changed = changes
        .filter(({ reference, build }) => reference && build)
        .map(({ name, reference = [], build = [] }, index) => index < 3 ? `${name} (${describeMembers({ reference, build })})` : name);
    const sentence = (names, one, many) => names.length === 0
        ? []
        : [`${(0,words/* plural */.LS)(names.length, `class ${one}`, `classes ${many}`)}: ${(0,words/* listOf */.c3)(names, 8)}.`];
    const message = [
        ...sentence(changed, 'differs', 'differ'),
        ...sentence(classes.onlyInReference, 'is only in the reference', 'are only in the reference'),
        ...sentence(classes.onlyInBuild, 'is only in the build', 'are only in the build'),
    ].join(' ');
    return (0,base_findings/* error */.z3)('dex-code', message, {
        entry,
        fix: FIX,
        classes,
        diff: [...classDiffs(changes), ...stringLines(strings)],
    });
}
/** A DEX file that differs although none of its classes does. */
function dexLayout(entry, moved, strings, symptomOf) {
    const cause = moved.length > 0
        ? `${(0,words/* listOf */.c3)(moved, 3)} went to another DEX file`
        : "the file's layout, unused strings or compiler marker differ";
    const diff = bounded(stringLines(strings));
    return (0,base_findings/* error */.z3)('dex-code', `Its classes are the same, but ${cause}.`, {
        entry,
        fix: FIX,
        ...(symptomOf && { symptomOf }),
        ...(diff.length > 0 && { diff }),
    });
}

;// CONCATENATED MODULE: ./build/compiled/diagnose/causes/jdk-version.js




/** Annotations that one JDK's javac writes and another's does not. */
const TELLTALES = [
    {
        annotation: 'dalvik/annotation/MethodParameters',
        hint: 'javac writes it from JDK 21 on, and not in 17',
    },
    {
        annotation: 'dalvik/annotation/Signature',
        hint: 'javac in JDK 11 and in 17 writes it for other members',
    },
];
/** Takes out the telltale annotations that a member has on one side only. */
function withoutJdkAnnotations(lines) {
    const members = (0,base_sides/* both */.WP)(lines, membersOf);
    const found = new Map();
    const rest = (0,base_sides/* both */.WP)(members, (own, side) => [...own].flatMap(([member, body]) => {
        const other = members[side === 'build' ? 'reference' : 'build'].get(member);
        return body.filter((line) => {
            const isAbout = ({ annotation }, text = line) => text.trimStart().startsWith(`.annotation system L${annotation};`);
            const telltale = TELLTALES.find((item) => isAbout(item));
            if (!telltale || !other || other.some((text) => isAbout(telltale, text)))
                return true;
            found.set(telltale, side);
            return false;
        });
    }));
    return { rest, found };
}
/** Splits off the classes that differ in nothing but such annotations. */
function jdkVersion(entry, changes) {
    const evidence = new Map();
    const explained = new Set(changes.filter(({ reference, build }) => {
        if (!reference || !build)
            return false;
        const { rest, found } = withoutJdkAnnotations({ reference, build });
        if (found.size === 0 || !(0,base_sides/* areEqual */.t7)((0,base_sides/* both */.WP)(rest, (lines) => lines.join('\n'))))
            return false;
        for (const [telltale, side] of found)
            evidence.set(telltale, `only the ${side} has ${telltale.annotation} (${telltale.hint})`);
        return true;
    }));
    if (explained.size === 0)
        return { others: changes };
    const names = [...explained].map(({ name }) => name);
    const finding = (0,base_findings/* error */.z3)('jdk-version', `The two sides were compiled by different JDKs: in ${(0,words/* plural */.LS)(names.length, 'class', 'classes')} (${(0,words/* listOf */.c3)(names, 3)}), ${(0,words/* listOf */.c3)([...evidence.values()])}.`, {
        entry,
        fix: "Build with the JDK that the release used. Pin it in the module's Gradle file, as in `java { toolchain { languageVersion = JavaLanguageVersion.of(17) } }`, and in `actions/setup-java`.",
        diff: classDiffs([...explained]),
    });
    return { finding, others: changes.filter((change) => !explained.has(change)) };
}

;// CONCATENATED MODULE: ./build/compiled/diagnose/causes/r8-map-id.js



/** In R8's marker, and since AGP 8.12 as every class's source file too. */
const MAP_ID = /(?<="pg-map-id":"|r8-map-id-)[0-9a-f]{7,64}/g;
function withoutMapId(text) {
    return text.includes('-map-id') ? text.replace(MAP_ID, '<id>') : text;
}
/** Gives a finding if the two DEX files are equal but for the ID and the checksums that follow it. */
function r8MapId(entry, files) {
    if (files.reference.length !== files.build.length || !files.build.includes('-map-id'))
        return undefined;
    const bodies = (0,base_sides/* both */.WP)(files, (bytes) => bytes.toString('latin1', 0, DEX_CHECKSUMS.start) +
        bytes.toString('latin1', DEX_CHECKSUMS.end));
    if ((0,base_sides/* areEqual */.t7)(bodies) || !(0,base_sides/* areEqual */.t7)((0,base_sides/* both */.WP)(bodies, withoutMapId)))
        return undefined;
    const ids = (0,base_sides/* both */.WP)(bodies, (text) => text.match(MAP_ID)?.[0] ?? 'none');
    return (0,base_findings/* error */.z3)('r8-map-id', `Only R8's map ID differs: ${(0,base_sides/* contrast */.v2)(ids)}. The code is the same, but the two mapping files are not.`, {
        entry,
        fix: 'Build with the same JDK, Android Gradle plugin and operating system. To see why, compare app/build/outputs/mapping/release/mapping.txt from both sides.',
    });
}

;// CONCATENATED MODULE: ./build/compiled/diagnose/causes/tool-version.js






const VERSION_FILES = /(^|\/)(app-metadata\.properties|kotlin-tooling-metadata\.json)$|^META-INF\/[^/]+\.version$/;
const VERSION = /\b\d{1,9}(?:\.\d{1,9}){1,5}(?:-[\w.]{1,40})?/g;
const TOOL_NAMES = {
    androidGradlePluginVersion: 'The Android Gradle plugin',
    buildSystemVersion: 'Gradle',
    buildPluginVersion: 'The Kotlin plugin',
};
/** Each version in the text, by the key before it. */
function versionsIn(text, fallbackName) {
    return new Map(Array.from(text.matchAll(VERSION), ({ 0: version, index }) => {
        const key = /([\w.]+)"?\s*[=:]\s*"?$/.exec(text.slice(Math.max(0, index - 80), index))?.[1] ??
            fallbackName;
        return [Object.hasOwn(TOOL_NAMES, key) ? (TOOL_NAMES[key] ?? key) : key, version];
    }));
}
/** The tools that both sides name, with other versions. */
function toolVersionFinding(entry, versions, diff) {
    const changed = [...versions.reference].flatMap(([tool, reference]) => {
        const build = versions.build.get(tool);
        return build === undefined || build === reference ? [] : [{ tool, reference, build }];
    });
    const [first] = changed;
    if (!first)
        return undefined;
    const fix = /Android Gradle|^[RDL]8$/.test(first.tool)
        ? `Use one Android Gradle plugin, which brings its own R8, on both sides. To match the release, pin ${first.tool.replace(/^The/, 'the')} to ${first.reference}, and build with \`./gradlew\`.`
        : `Pin it to ${first.reference} in the Gradle files, with no \`+\` or \`latest\` in any version, and build with \`./gradlew\`.`;
    const message = `${(0,words/* listOf */.c3)(changed.map((item) => `${item.tool} is ${(0,base_sides/* contrast */.v2)(item)}`), 3)}.`;
    return (0,base_findings/* error */.z3)('tool-version', message, { entry, fix, ...(diff && { diff }) });
}
const toolVersion = (entry) => {
    if (!VERSION_FILES.test(entry.name))
        return undefined;
    const texts = (0,base_sides/* both */.WP)(entry, String);
    const library = entry.name.replace(/^META-INF\/|\.version$/g, '');
    const finding = toolVersionFinding(entry.name, (0,base_sides/* both */.WP)(texts, (text) => versionsIn(text, library)), textDiff(texts));
    if (!finding)
        return undefined;
    const rest = (0,base_sides/* both */.WP)(texts, (text) => text.replace(VERSION, '<version>'));
    if ((0,base_sides/* areEqual */.t7)(rest))
        return [finding];
    return [
        finding,
        (0,base_sides/* areEqual */.t7)(lineEndings.remove(rest))
            ? lineEndings.finding(entry.name, rest, textDiff(texts))
            : changedText(entry.name, rest),
    ];
};

;// CONCATENATED MODULE: ./build/compiled/diagnose/explain-dex.js










const APP_DEX = /^classes\d*\.dex$/;
const MARKER = /^~~([RDL]8)\{.*"version":"([^"]+)"/;
function compilerVersions(strings) {
    const markers = strings
        .filter((text) => text.startsWith('~~'))
        .map((text) => MARKER.exec(text) ?? []);
    return new Map(markers.flatMap(([, tool, version]) => (tool && version ? [[tool, version]] : [])));
}
/** Type names and markers show up elsewhere in the report. */
function isPlainString(text) {
    return !/^(\[*L.*;$|~~|r8-map-id-)/s.test(text);
}
function explainClasses(entry, changes, strings) {
    const { finding, others } = jdkVersion(entry, changes);
    if (others.length === 0)
        return finding ? [finding] : [];
    const texts = (0,base_sides/* both */.WP)(strings, (_, side) => others.flatMap((change) => (change[side] ? [change.name, ...change[side]] : [])).join('\n'));
    const explained = proveCauses(entry, texts, [buildPath, timestamp], () => classDiffs(others));
    return [...(finding ? [finding] : []), ...(explained ?? [dexCode(entry, others, strings)])];
}
/**
 * Explains the DEX files that differ, or that one side lacks, as one program: a class may move from
 * one file to another. Every file that both sides have gets a finding.
 */
function explainDex(contents) {
    const findings = [];
    const files = (0,base_sides/* both */.WP)(contents, (byName) => new Map([...byName].map(([name, bytes]) => [name, new DexFile(bytes, withoutMapId)])));
    for (const [name, reference] of contents.reference) {
        const build = contents.build.get(name);
        const finding = build && r8MapId(name, { reference, build });
        if (!finding)
            continue;
        findings.push(finding);
        (0,base_sides/* both */.WP)(files, (byName) => byName.delete(name));
    }
    const { changes, moved } = compareClasses(files);
    const everywhere = (0,base_sides/* both */.WP)(files, (byName) => [...byName.values()].flatMap((dex) => dex.strings()));
    const onOneSide = (0,base_sides/* both */.WP)((0,base_sides/* exclusive */.jC)(everywhere), (strings) => new Set(strings.filter(isPlainString)));
    const unexplained = [];
    for (const name of new Set([...files.reference.keys(), ...files.build.keys()])) {
        const all = (0,base_sides/* both */.WP)(files, (byName) => byName.get(name)?.strings() ?? []);
        const strings = (0,base_sides/* both */.WP)(all, (list, side) => list.filter((text) => onOneSide[side].has(text)));
        const own = [
            toolVersionFinding(name, (0,base_sides/* both */.WP)(all, compilerVersions)) ?? [],
            explainClasses(name, changes.get(name) ?? [], strings),
        ].flat();
        findings.push(...own);
        if (own.length > 0 || !files.reference.has(name) || !files.build.has(name))
            continue;
        unexplained.push([name, (0,base_sides/* both */.WP)((0,base_sides/* exclusive */.jC)(all), (list) => (moved.has(name) ? [] : list))]);
    }
    // Changed code moves classes from file to file.
    const cause = findings.find(({ code }) => code === 'dex-code')?.entry;
    return [
        ...findings,
        ...unexplained.map(([name, strings]) => dexLayout(name, moved.get(name) ?? [], strings, moved.has(name) ? cause : undefined)),
    ];
}

// EXTERNAL MODULE: external "node:zlib"
var external_node_zlib_ = __webpack_require__(8522);
;// CONCATENATED MODULE: ./build/compiled/formats/profile.js




const LARGEST_PROFILE = 32 * limits/* MIB */.D6;
function isProfile(bytes) {
    return /^pr[om]\0\d{3}\0$/.test(bytes.toString('latin1', 0, 8));
}
/** baseline.prof: every file's header, then every file's methods, classes and method flags. */
function readProfileRecords(body, count) {
    const headers = Array.from({ length: count }, () => {
        const [nameLength, classes, hotSize, checksum, methods] = [
            body.u16(),
            body.u16(),
            body.u32(),
            body.u32(),
            body.u32(),
        ];
        return {
            dex: body.take(nameLength).toString(),
            checksum,
            classes,
            size: hotSize + classes * 2 + Math.ceil(methods / 4),
        };
    });
    return headers.map(({ size, ...header }) => ({ ...header, data: body.take(size) }));
}
/** baseline.profm 002: each file's index, name, type count and classes. */
function readMetadataRecords(body, count) {
    return Array.from({ length: count }, () => {
        body.skip(2);
        const dex = body.take(body.u16()).toString();
        const start = body.skip(4);
        const classes = body.u16();
        body.skip(classes * 2);
        return { dex, classes, data: body.bytes.subarray(start, body.position) };
    });
}
/** baseline.profm 001: every file's name, then every file's classes. */
function readOldMetadataRecords(body, count) {
    const headers = Array.from({ length: count }, () => {
        const [nameLength, classes] = [body.u16(), body.u16()];
        return { dex: body.take(nameLength).toString(), classes };
    });
    return headers.map((header) => ({ ...header, data: body.take(header.classes * 2) }));
}
const RECORD_READERS = new Map([
    ['pro 010', readProfileRecords],
    ['prm 001', readOldMetadataRecords],
    ['prm 002', readMetadataRecords],
]);
/** Reads the baseline profiles that the Android Gradle plugin puts into an APK. */
function readProfile(bytes) {
    const reader = new byte_reader/* ByteReader */.k(bytes);
    const format = reader.take(8).toString('latin1', 0, 7).replace('\0', ' ');
    const readRecords = RECORD_READERS.get(format);
    if (!readRecords)
        throw new failures/* Malformed */.sG('its version is unknown');
    const count = format === 'prm 002' ? reader.u16() : reader.u8();
    reader.skip(4);
    const compressed = reader.sized();
    if (reader.remaining > 0)
        throw new failures/* Malformed */.sG('bytes follow its end');
    let inflated;
    try {
        inflated = (0,external_node_zlib_.inflateSync)(compressed, { maxOutputLength: LARGEST_PROFILE });
    }
    catch (error) {
        throw new failures/* Malformed */.sG((0,failures/* messageOf */.bD)(error));
    }
    let records = [];
    try {
        const body = new byte_reader/* ByteReader */.k(inflated);
        const read = readRecords(body, count);
        if (body.remaining === 0)
            records = read;
    }
    catch (error) {
        // Without records, the inflated bytes can still be compared.
        if (!(error instanceof failures/* Malformed */.sG))
            throw error;
    }
    return { format, inflated, records };
}

;// CONCATENATED MODULE: ./build/compiled/diagnose/causes/baseline-profile.js






function linesOf({ records }) {
    return records.map(({ dex, checksum, classes, data }) => {
        const crc = checksum === undefined ? '' : `CRC ${(0,words/* hex */.uh)(checksum)}, `;
        return `${dex}: ${crc}${(0,words/* plural */.LS)(classes, 'class', 'classes')}, data ${(0,base_bytes/* digestOf */.ol)('sha256', data).toString('hex', 0, 8)}`;
    });
}
const baselineProfile = (entry, { apks, dexFindings }) => {
    if (!(0,base_sides/* onBoth */.XQ)(entry, isProfile))
        return undefined;
    const profiles = (0,base_sides/* both */.WP)(entry, readProfile);
    const inflated = (0,base_sides/* both */.WP)(profiles, (profile) => profile.inflated);
    const lines = (0,base_sides/* both */.WP)(profiles, linesOf);
    const hasRecords = (0,base_sides/* onBoth */.XQ)(lines, ({ length }) => length > 0);
    const report = (message, fix, symptomOf) => {
        const diff = hasRecords ? lineDiff(lines, () => 'DEX files') : byteDiff(inflated, 'inflated');
        return [
            (0,base_findings/* error */.z3)('baseline-profile', message, {
                entry: entry.name,
                fix,
                ...(symptomOf && { symptomOf }),
                ...(!(0,base_sides/* areEqual */.t7)(inflated) && { diff }),
            }),
        ];
    };
    const updatePlugin = 'Use one version of the Android Gradle plugin, 8.1 or later, and one JDK on both sides.';
    if ((0,base_sides/* areEqual */.t7)(inflated))
        return report('The profile is the same once inflated; its header or compression is not.', updatePlugin);
    if (hasRecords && (0,base_sides/* areEqual */.t7)((0,base_sides/* both */.WP)(lines, (list) => list.toSorted().join('\n')))) {
        return report('The profile lists the same DEX files in another order.', updatePlugin);
    }
    const changedDex = [...new Set(dexFindings.flatMap((finding) => finding.entry ?? []))];
    const crcs = (0,base_sides/* both */.WP)(apks, (apk) => changedDex.flatMap((name) => apk.byKey.get(name)?.crc ?? []));
    const withoutCrcs = (0,base_sides/* both */.WP)(inflated, (bytes, side) => crcs[side].reduce((text, crc) => text.replaceAll((0,base_bytes/* u32 */.DH)(crc).toString('latin1'), '<crc>'), bytes.toString('latin1')));
    // Changed code also renumbers the classes and methods that the profile lists.
    const renumbered = dexFindings.find(({ code }) => code === 'dex-code');
    const cause = (0,base_sides/* areEqual */.t7)(withoutCrcs) ? (renumbered?.entry ?? changedDex[0]) : renumbered?.entry;
    if (cause) {
        const message = `The profile holds each DEX file's CRC and numbering, so it follows ${(0,words/* listOf */.c3)(changedDex, 3)}.`;
        return report(message, 'Mend the DEX file first.', cause);
    }
    return report('The profile lists other classes or methods.', `Commit baseline-prof.txt and do not generate it during the release build. ${updatePlugin}`);
};

;// CONCATENATED MODULE: ./build/compiled/diagnose/causes/line-order.js


const lineOrder = {
    remove: (texts) => (0,base_sides/* both */.WP)(texts, (text) => text.split('\n').sort().join('\n')),
    finding: (entry, _texts, diff) => (0,base_findings/* error */.z3)('line-order', 'Both sides have the same lines, in another order.', {
        entry,
        fix: 'Sort the lines in the task that writes this file. For META-INF/services, update the Android Gradle plugin.',
        diff,
    }),
};

// EXTERNAL MODULE: ./node_modules/pngjs/lib/png.js
var png = __webpack_require__(359);
;// CONCATENATED MODULE: ./build/compiled/formats/png.js




const MAGIC = Buffer.from('89504e470d0a1a0a', 'hex');
const MOST_PIXELS = 4096 * 4096;
const COLOUR_TYPES = ['grey', '', 'RGB', 'palette', 'grey with alpha', '', 'RGBA'];
function isPng(bytes) {
    return bytes.subarray(0, MAGIC.length).equals(MAGIC);
}
function readPng(bytes) {
    const reader = new byte_reader/* ByteReader */.k(bytes, MAGIC.length);
    const chunks = [];
    while (chunks.at(-1)?.type !== 'IEND') {
        const length = reader.take(4).readUInt32BE();
        chunks.push({ type: reader.take(4).toString('latin1'), data: reader.take(length) });
        reader.skip(4);
    }
    const [header, ...others] = chunks.filter(({ type }) => type === 'IHDR').map(({ data }) => data);
    if (header?.length !== 13 || others.length > 0)
        throw new failures/* Malformed */.sG('it has no single header');
    const [width, height, depth] = [
        header.readUInt32BE(0),
        header.readUInt32BE(4),
        header.readUInt8(8),
    ];
    if (width * height === 0 || width * height > MOST_PIXELS)
        throw new failures/* Malformed */.sG('it has no pixels, or too many');
    const encoding = `${depth}-bit ${COLOUR_TYPES[header.readUInt8(9)] ?? ''}${header.readUInt8(12) ? ', interlaced' : ''}`;
    try {
        // pngjs sets no bound on what an interlaced image inflates to, so that is tried first.
        const compressed = Buffer.concat(chunks.filter(({ type }) => type === 'IDAT').map(({ data }) => data));
        (0,external_node_zlib_.inflateSync)(compressed, { maxOutputLength: (width + 2) * (height + 8) * 8 });
        const { data } = png/* PNG */.O.sync.read(bytes.subarray(0, reader.position), {
            skipRescale: depth === 16,
        });
        return { width, height, encoding, chunks, trailing: reader.rest(), samples: data };
    }
    catch (error) {
        throw new failures/* Malformed */.sG((0,failures/* messageOf */.bD)(error));
    }
}

;// CONCATENATED MODULE: ./build/compiled/diagnose/causes/png-encoding.js





/** Chunks that only say how the pixels are stored, or that encoders add and drop at will. */
const ENCODING_CHUNKS = /^(IHDR|PLTE|tRNS|IDAT|IEND|tEXt|zTXt|iTXt|tIME|pHYs|bKGD|sBIT|sRGB|gAMA|cHRM|iCCP|eXIf)$/;
/** Nine-patch borders, animation frames, and whatever else is not the still image. */
function otherData({ chunks, trailing }) {
    const others = chunks.filter(({ type }) => !ENCODING_CHUNKS.test(type));
    return Buffer.concat([
        ...others.flatMap(({ type, data }) => [Buffer.from(type), data]),
        trailing,
    ]);
}
function comparePixels(images) {
    const { reference: a, build: b } = (0,base_sides/* both */.WP)(images, ({ samples }) => samples);
    const [scaleA, scaleB] = [a instanceof Uint16Array ? 1 : 257, b instanceof Uint16Array ? 1 : 257];
    const isSame = (at) => (a[at] ?? 0) * scaleA === (b[at] ?? 0) * scaleB;
    let [count, first] = [0, 0];
    for (let at = 0; at < a.length; at += 4) {
        // Encoders clear the colour of pixels that cannot be seen.
        if (isSame(at + 3) && (a[at + 3] === 0 || (isSame(at) && isSame(at + 1) && isSame(at + 2))))
            continue;
        if (count++ === 0)
            first = at / 4;
    }
    return { count, first };
}
const pngEncoding = (entry) => {
    if (!(0,base_sides/* onBoth */.XQ)(entry, isPng))
        return undefined;
    const images = (0,base_sides/* both */.WP)(entry, readPng);
    const changed = (message) => [
        (0,base_findings/* error */.z3)('content', message, { entry: entry.name, fix: REBUILD_CLEAN }),
    ];
    const sizes = (0,base_sides/* both */.WP)(images, ({ width, height }) => `${width}×${height}`);
    if (!(0,base_sides/* areEqual */.t7)(sizes))
        return changed(`The image is ${(0,base_sides/* contrast */.v2)(sizes)}.`);
    const { count, first } = comparePixels(images);
    const { width, height } = images.build;
    if (count > 0) {
        const place = `${first % width},${Math.floor(first / width)}`;
        return changed(`The image differs in ${(0,words/* formatCount */.B4)(count)} of its ${(0,words/* plural */.LS)(width * height, 'pixel')}, first at ${place}.`);
    }
    if (!(0,base_sides/* areEqual */.t7)((0,base_sides/* both */.WP)(images, otherData)))
        return [changedBytes(entry, 'The pixels are the same, but other data in the image differs')];
    const encodings = (0,base_sides/* both */.WP)(images, ({ encoding, chunks }, side) => {
        const extras = new Set(chunks.map(({ type }) => type).filter((type) => /^[a-z]/.test(type)));
        return `${(0,words/* formatBytes */.z3)(entry[side].length)} of ${encoding}${extras.size > 0 ? ` with ${(0,words/* listOf */.c3)([...extras])}` : ''}`;
    });
    return [
        (0,base_findings/* error */.z3)('png-encoding', `The pixels are the same and their encoding is not: ${(0,base_sides/* contrast */.v2)(encodings)}.`, {
            entry: entry.name,
            fix: "In the module's Gradle file: `android { buildTypes { release { isCrunchPngs = false } } }`. For PNGs made from vectors, also `vectorDrawables.generatedDensities()` in defaultConfig.",
        }),
    ];
};

;// CONCATENATED MODULE: ./build/compiled/diagnose/causes/resources.js








const KNOWN_FIXES = [
    [
        /react_native_dev_server_ip/,
        'Fix the value in the module\'s Gradle file: `android { buildTypes { release { resValue("string", "react_native_dev_server_ip", "localhost") } } }`',
    ],
    [
        /crashlytics.*(mapping_file_id|build_id)/,
        "Turn off the random ID in the module's Gradle file: `firebaseCrashlytics { mappingFileUploadEnabled = false }` in the release build type.",
    ],
];
const GENERAL_FIX = "Build the released commit and variant. If the build makes this value up, fix it with `resValue` in the module's Gradle file.";
function byNameAndConfiguration({ resources }) {
    return new Map(resources.map((item) => [
        item.configuration ? `${item.name} [${item.configuration}]` : item.name,
        item,
    ]));
}
function changedValues(tables) {
    const maps = (0,base_sides/* both */.WP)(tables, byNameAndConfiguration);
    return [...new Set([...maps.reference.keys(), ...maps.build.keys()])].flatMap((key) => {
        const values = (0,base_sides/* both */.WP)(maps, (map, side) => {
            const resource = map.get(key);
            return resource && tables[side].describe(resource);
        });
        return values.reference === values.build ? [] : [{ key, ...values }];
    });
}
const resources = (entry, context) => {
    if (entry.name !== app/* RESOURCES_ENTRY */.T)
        return undefined;
    const { reference, build } = context.resources();
    if (!reference || !build)
        return undefined;
    const changes = changedValues({ reference, build });
    if (changes.length === 0) {
        const message = 'Every resource has the same value; their IDs, order, text styles or encoding are not the same.';
        const fix = 'Use one version of the Android Gradle plugin on both sides, and build from a clean tree.';
        return [(0,base_findings/* error */.z3)('resources', message, { entry: entry.name, fix, diff: byteDiff(entry) })];
    }
    const line = (mark, key, value) => value === undefined ? [] : [`${mark}${key} = ${value}`];
    const diff = bounded(changes.flatMap((change) => [
        ...line('-', change.key, change.reference),
        ...line('+', change.key, change.build),
    ]), MOST_DIFF_LINES);
    const texts = (0,base_sides/* both */.WP)({ reference, build }, (_, side) => changes.flatMap((change) => line('', change.key, change[side])).join('\n'));
    const described = changes
        .slice(0, 3)
        .map(({ key, ...values }) => `${key} is ${(0,base_sides/* contrast */.v2)((0,base_sides/* both */.WP)(values, (value) => (0,words/* shorten */.ml)(value ?? 'missing', 80)))}`);
    const rest = changes.length > 3 ? [(0,words/* plural */.LS)(changes.length - 3, 'more differs', 'more differ')] : [];
    const fix = KNOWN_FIXES.find(([pattern]) => changes.some(({ key }) => pattern.test(key)))?.[1] ??
        GENERAL_FIX;
    return (proveCauses(entry.name, texts, [buildPath, timestamp], () => diff) ?? [
        (0,base_findings/* error */.z3)('resources', `The resource ${(0,words/* listOf */.c3)([...described, ...rest])}.`, {
            entry: entry.name,
            fix,
            diff,
        }),
    ]);
};

;// CONCATENATED MODULE: ./build/compiled/diagnose/causes/vcs-info.js




const VCS_INFO_ENTRY = 'META-INF/version-control-info.textproto';
const REVISION = /revision: *"([0-9a-f]{4,64})"/;
const REASONS = {
    NO_VALID_GIT_FOUND: 'built in a git worktree, or before the first commit',
    NO_SUPPORTED_VCS_FOUND: 'built without a .git folder',
};
/** The lines that the Android Gradle plugin writes. */
const KNOWN_LINE = /^\s*(repositories \{|\}|system: \w+|local_root_path: "\$PROJECT_DIR"|revision: "\w*"|generate_error_reason: \w+)?\s*$/;
function stateOf(text) {
    const reason = /NO_[A-Z_]+_FOUND/.exec(text)?.[0];
    if (reason)
        return `${reason} (${REASONS[reason] ?? 'no commit was found'})`;
    const revision = REVISION.exec(text)?.[1];
    return revision ? `commit ${revision}` : 'no commit';
}
const vcsInfo = (entry) => {
    if (entry.name !== VCS_INFO_ENTRY)
        return undefined;
    const texts = (0,base_sides/* both */.WP)(entry, String);
    const states = (0,base_sides/* both */.WP)(texts, stateOf);
    if ((0,base_sides/* areEqual */.t7)(states))
        return undefined;
    const released = REVISION.exec(texts.reference)?.[1];
    let fix = 'Build the release again in an ordinary clone, after committing and tagging. Or leave the file out: `vcsInfo.include = false` in the release build type.';
    if (released) {
        const inClone = REVISION.test(texts.build)
            ? ''
            : 'Build in an ordinary clone, with its .git folder. ';
        fix = `${inClone}Check out the commit that the release names: \`git checkout ${released}\`. If that is not the tag, the release was built too early: commit and tag first.`;
    }
    const finding = (0,base_findings/* error */.z3)('vcs-info', `The APK records the commit that it was built from: ${(0,base_sides/* contrast */.v2)(states)}.`, { entry: entry.name, fix, diff: textDiff(texts) });
    const rest = (0,base_sides/* both */.WP)(texts, (text) => text
        .split('\n')
        .filter((line) => !KNOWN_LINE.test(line))
        .join('\n'));
    return (0,base_sides/* areEqual */.t7)(rest) ? [finding] : [finding, changedText(entry.name, rest)];
};

;// CONCATENATED MODULE: ./build/compiled/formats/elf.js


const SECTION_WITHOUT_BYTES = 8;
const NOTE_SEGMENT = 4;
const MOST_SECTIONS = 4096;
const LONGEST_NAME = 256;
/** The note types of GNU's build ID and of Go's. */
const BUILD_ID_NOTES = new Map([
    ['GNU', 3],
    ['Go', 4],
]);
function isElf(bytes) {
    return bytes.toString('latin1', 0, 4) === '\x7fELF';
}
function buildIdsIn(bytes, offset, size) {
    const reader = new byte_reader/* ByteReader */.k(bytes.subarray(0, offset + Math.min(size, 4096)), offset);
    const padded = (length) => Math.ceil(length / 4) * 4;
    const found = [];
    while (reader.remaining >= 12) {
        const [nameSize, length, type] = [reader.u32(), reader.u32(), reader.u32()];
        if (padded(nameSize) + length > reader.remaining)
            break;
        const owner = reader.take(padded(nameSize)).toString('latin1').replaceAll('\0', '');
        if (BUILD_ID_NOTES.get(owner) === type)
            found.push({ offset: reader.position, length });
        reader.position += padded(length);
    }
    return found;
}
/** Reads a little-endian ELF file, as every Android ABI is. */
function readElf(bytes) {
    if (!isElf(bytes) || bytes[5] !== 1)
        throw new failures/* Malformed */.sG('it is not a little-endian ELF file');
    const is64Bit = bytes[4] === 2;
    const word = (reader) => (is64Bit ? reader.u64() : reader.u32());
    const header = new byte_reader/* ByteReader */.k(bytes, is64Bit ? 32 : 28);
    const [segmentsOffset, sectionsOffset] = [word(header), word(header)];
    header.skip(6);
    const readTable = (offset) => {
        const [size, length] = [header.u16(), header.u16()];
        if (length > MOST_SECTIONS)
            throw new failures/* Malformed */.sG('it has too many sections');
        return Array.from({ length }, (_, index) => new byte_reader/* ByteReader */.k(bytes, offset + index * size));
    };
    const [segments, sectionHeaders] = [readTable(segmentsOffset), readTable(sectionsOffset)];
    const rows = sectionHeaders.map((row) => {
        const [nameOffset, type] = [row.u32(), row.u32()];
        word(row); // flags
        const [address, offset, size] = [word(row), word(row), word(row)];
        const content = type === SECTION_WITHOUT_BYTES ? Buffer.alloc(0) : new byte_reader/* ByteReader */.k(bytes, offset).take(size);
        return { nameOffset, address, offset, bytes: content };
    });
    if (rows.reduce((sum, row) => sum + row.bytes.length, 0) > bytes.length)
        throw new failures/* Malformed */.sG('its sections overlap');
    const names = rows[header.u16()]?.bytes;
    const sections = rows.slice(1).map(({ nameOffset, ...row }) => {
        const name = names?.toString('latin1', nameOffset, nameOffset + LONGEST_NAME).split('\0')[0] ?? '';
        return { name, ...row };
    });
    const notes = [
        ...sections
            .filter(({ name }) => name.startsWith('.note'))
            .map(({ offset, bytes: note }) => [offset, note.length]),
        ...segments
            .filter((row) => row.u32() === NOTE_SEGMENT)
            .map((row) => {
            if (is64Bit)
                row.skip(4);
            const [offset, , , size] = [word(row), word(row), word(row), word(row)];
            return [offset, size];
        }),
    ];
    const buildIds = new Map(notes
        .flatMap(([offset = 0, size = 0]) => buildIdsIn(bytes, offset, size))
        .map((id) => [id.offset, id]));
    return { bytes, sections, buildIds: [...buildIds.values()] };
}

;// CONCATENATED MODULE: ./build/compiled/diagnose/causes/elf-build-id.js



function buildIdOf({ bytes, buildIds }) {
    return (buildIds
        .map(({ offset, length }) => bytes.toString('hex', offset, offset + Math.min(length, 32)))
        .join(', ') || 'none');
}
function withoutBuildId({ bytes, buildIds }) {
    const copy = Buffer.from(bytes);
    for (const { offset, length } of buildIds)
        copy.fill(0, offset, offset + length);
    return readElf(copy);
}
function buildIdFinding(entry, files, isSymptom) {
    const ids = (0,base_sides/* contrast */.v2)((0,base_sides/* both */.WP)(files, buildIdOf));
    if (isSymptom) {
        const message = `The build ID is a hash of the library, so it follows the rest: ${ids}.`;
        return (0,base_findings/* error */.z3)('elf-build-id', message, {
            entry,
            fix: 'Mend the other difference in this library first.',
            symptomOf: entry,
        });
    }
    return (0,base_findings/* error */.z3)('elf-build-id', `Only the build ID differs: ${ids}. It was computed before paths and debug data were stripped.`, {
        entry,
        fix: 'Link with `-Wl,--build-id=none` (in CMake: `add_link_options("LINKER:--build-id=none")`), or keep the NDK and the source at the same paths on both sides.',
    });
}

;// CONCATENATED MODULE: ./build/compiled/diagnose/causes/elf-sections.js





const DEBUG_SECTION = /^\.(symtab|strtab|z?debug_\w+|gnu_debug\w+)$/;
/** The names of the sections, which only repeats which of them there are. */
const SECTION_NAMES = '.shstrtab';
function compareSections(files) {
    const byName = (0,base_sides/* both */.WP)(files, ({ sections }) => new Map(sections.map((section) => [section.name, section])));
    const changed = [...byName.reference].flatMap(([name, reference]) => {
        const build = byName.build.get(name);
        return build && name !== SECTION_NAMES && !build.bytes.equals(reference.bytes)
            ? [{ name, reference, build }]
            : [];
    });
    return { changed, only: (0,base_sides/* exclusive */.jC)((0,base_sides/* both */.WP)(byName, (sections) => sections.keys())) };
}
function compilersOf({ bytes }) {
    return bytes.toString('latin1', 0, 4096).split('\0').filter(Boolean);
}
function sectionsFinding(entry, files, { changed, only }, note = '') {
    const sentences = [];
    let fix = 'Build the released commit from a clean tree, with the same NDK and the same compiler flags.';
    const comment = changed.find(({ name }) => name === '.comment');
    if (comment) {
        const compilers = (0,base_sides/* both */.WP)((0,base_sides/* exclusive */.jC)((0,base_sides/* both */.WP)(comment, compilersOf)), (names) => names[0] ? `"${names[0]}"` : 'no other');
        sentences.push(`.comment names another compiler: ${(0,base_sides/* contrast */.v2)(compilers)}.`);
        fix =
            'Pin the NDK in the module\'s Gradle file, to the version that the release used: `android { ndkVersion = "…" }`';
    }
    for (const side of ['reference', 'build']) {
        if (only[side].length === 0)
            continue;
        const isStripping = only[side].every((name) => DEBUG_SECTION.test(name));
        sentences.push(`Only the ${side} has ${(0,words/* listOf */.c3)(only[side])}${isStripping ? ': the other side was stripped of symbols' : ''}.`);
        if (isStripping && !comment) {
            fix =
                'Install the same NDK on both sides, since Gradle strips libraries only when it finds one. Or strip on neither: `android { packaging { jniLibs.keepDebugSymbols += "**/*.so" } }`';
        }
    }
    const others = changed.filter((section) => section !== comment);
    if (others.length > 0)
        sentences.push(`These sections differ: ${(0,words/* listOf */.c3)(others.map(({ name }) => name), 8)}.`);
    if (sentences.length === 0)
        sentences.push('Its sections are the same; its headers, or the bytes between sections, are not.');
    const whole = (0,base_sides/* both */.WP)(files, ({ bytes }) => bytes);
    const diffs = changed.map(({ name, ...sides }) => {
        const bytes = (0,base_sides/* both */.WP)(sides, (section) => section.bytes);
        return byteDiff(bytes, `${name} (${sizesOf((0,base_sides/* both */.WP)(bytes, ({ length }) => length))})`);
    });
    const diff = diffs.length > 0 || (0,base_sides/* areEqual */.t7)(whole) ? bounded(diffs.flat()) : byteDiff(whole);
    return (0,base_findings/* error */.z3)('elf-sections', [...sentences, note].join(' ').trim(), { entry, fix, diff });
}

;// CONCATENATED MODULE: ./build/compiled/diagnose/moved-addresses.js


/** With more shifts than this, almost any change would pass for one. */
const MOST_SHIFTS = 12;
/** Where an AArch64 `add` keeps its offset. */
const ARM64_IMMEDIATE_SCALE = 1024;
/** Every amount by which the distance between two addresses can have changed. */
function possibleChanges(files, holders, moved) {
    const addresses = new Map(files.reference.sections.map(({ name, address }) => [name, address]));
    const shifts = new Set([
        0,
        ...files.build.sections.map(({ name, address }) => address - (addresses.get(name) ?? address)),
    ]);
    for (const holder of holders) {
        const starts = (0,base_sides/* both */.WP)(holder, ({ bytes, address }) => Array.from(bytes.toString('latin1').matchAll(/[^\0]+/g), ({ index }) => address + index));
        starts.build.forEach((start, index) => shifts.add(start - (starts.reference[index] ?? start)));
    }
    if (shifts.size > MOST_SHIFTS)
        return new Set();
    const lengths = [...moved].map(([from, to]) => to.length - from.length);
    return new Set([...[...shifts].flatMap((a) => [...shifts].map((b) => a - b)), ...lengths]);
}
function differsOnlyBy(changes, { reference, build }) {
    if (reference.length !== build.length)
        return false;
    const changeAt = (at) => at < 0 || at + 4 > build.length ? NaN : (build.readInt32LE(at) - reference.readInt32LE(at)) | 0;
    for (let at = 0; at < build.length; at++) {
        if (reference[at] === build[at])
            continue;
        const word = at - (at % 4);
        const start = [at, at - 1].find((offset) => changes.has(changeAt(offset))) ??
            (changes.has(changeAt(word) / ARM64_IMMEDIATE_SCALE) ? word : undefined);
        if (start === undefined)
            return false;
        at = start + 3;
    }
    return true;
}
/**
 * The changed sections that the paths do not account for. A path of another length moves what
 * follows it, so a section is also accounted for if it changed only by such a move.
 */
function beyondMovedPaths(files, { changed, only }, moved) {
    const holders = changed.filter((section) => {
        const texts = (0,base_sides/* both */.WP)(section, ({ bytes }) => bytes.toString('latin1'));
        const reference = withMovedPaths(texts.reference, moved);
        // A longer string can change the padding after it.
        return (reference !== texts.reference &&
            (0,base_sides/* areEqual */.t7)((0,base_sides/* both */.WP)({ ...texts, reference }, (text) => text.replace(/\0+/g, '\0').replace(/\0$/, ''))));
    });
    const changes = possibleChanges(files, holders, moved);
    return {
        changed: changed.filter((section) => !holders.includes(section) &&
            !differsOnlyBy(changes, (0,base_sides/* both */.WP)(section, ({ bytes }) => bytes))),
        only,
    };
}

;// CONCATENATED MODULE: ./build/compiled/diagnose/explain-elf.js









/** Explains two libraries that differ in more than their build IDs. */
function explainContent(entry, files) {
    const bytes = (0,base_sides/* both */.WP)(files, (file) => file.bytes);
    const texts = (0,base_sides/* both */.WP)(bytes, (content) => content.toString('latin1'));
    const moved = movedPaths(texts);
    if (moved.size === 0) {
        const dated = bytes.reference.length === bytes.build.length &&
            proveCauses(entry, texts, [timestamp], () => byteDiff(bytes));
        return dated || [sectionsFinding(entry, files, compareSections(files))];
    }
    const path = buildPathFinding(entry, moved);
    if (withMovedPaths(texts.reference, moved) === texts.build)
        return [path];
    const hasOtherLength = [...moved].some(([from, to]) => from.length !== to.length);
    const rest = beyondMovedPaths(files, compareSections(files), moved);
    const isAccountedFor = hasOtherLength &&
        files.build.sections.length > 0 &&
        rest.changed.length + rest.only.reference.length + rest.only.build.length === 0;
    if (isAccountedFor)
        return [path];
    const note = hasOtherLength
        ? 'A path of another length also moves addresses, so mend the path first and check again.'
        : '';
    return [path, sectionsFinding(entry, files, rest, note)];
}
const explainElf = (entry) => {
    if (!(0,base_sides/* onBoth */.XQ)(entry, isElf))
        return undefined;
    const files = (0,base_sides/* both */.WP)(entry, readElf);
    const masked = (0,base_sides/* both */.WP)(files, withoutBuildId);
    if ((0,base_sides/* areEqual */.t7)((0,base_sides/* both */.WP)(masked, ({ bytes }) => bytes)))
        return [buildIdFinding(entry.name, files, false)];
    const findings = explainContent(entry.name, masked);
    const idFollows = findings.some(({ code }) => code !== 'elf-sections') && !(0,base_sides/* areEqual */.t7)((0,base_sides/* both */.WP)(files, buildIdOf));
    return idFollows ? [...findings, buildIdFinding(entry.name, files, true)] : findings;
};

;// CONCATENATED MODULE: ./build/compiled/diagnose/explain-entry.js



















const NEWLINE = 0x0a;
/** A DEX file among the assets is a program of its own. */
const loneDex = (entry) => (0,base_sides/* onBoth */.XQ)(entry, isDex) && !APP_DEX.test(entry.name)
    ? explainDex((0,base_sides/* both */.WP)(entry, (bytes) => new Map([[entry.name, bytes]])))
    : undefined;
/** Text takes many times its size to split, sort and search. */
function isShortText(bytes) {
    if (bytes.length > limits/* LIMITS */.b1.explainedText.max)
        return false;
    let lines = 0;
    for (let at = bytes.indexOf(NEWLINE); at >= 0; at = bytes.indexOf(NEWLINE, at + 1)) {
        if (++lines > limits/* LIMITS */.b1.explainedLines.max)
            return false;
    }
    return true;
}
const explain_entry_text = (entry) => {
    const { reference, build } = (0,base_sides/* both */.WP)(entry, asText);
    if (reference === undefined || build === undefined)
        return undefined;
    const texts = { reference, build };
    const causes = [lineEndings, buildPath, timestamp, lineOrder];
    return (proveCauses(entry.name, texts, causes, () => textDiff(texts)) ?? [
        changedText(entry.name, texts),
    ]);
};
const textInsideBinary = (entry) => proveCauses(entry.name, (0,base_sides/* both */.WP)(entry, (bytes) => bytes.toString('latin1')), [buildPath, timestamp], () => byteDiff(entry));
/** Every way to explain an entry. The first that knows its kind has the word. */
const BY_FORMAT = [
    binaryXml,
    resources,
    loneDex,
    explainElf,
    pngEncoding,
    baselineProfile,
];
const AS_TEXT = [vcsInfo, toolVersion, explain_entry_text, textInsideBinary];
function explainEntry(entry, context) {
    const explainers = (0,base_sides/* onBoth */.XQ)(entry, isShortText) ? [...BY_FORMAT, ...AS_TEXT] : BY_FORMAT;
    for (const explain of explainers) {
        const findings = (0,failures/* attempt */.CD)(() => explain(entry, context));
        if (findings instanceof failures/* Malformed */.sG)
            break;
        if (findings)
            return findings;
    }
    return [changedBytes(entry)];
}

;// CONCATENATED MODULE: ./build/compiled/diagnose/changed-entries.js












const { max: LARGEST_EXPLAINED } = limits/* LIMITS */.b1.explainedEntry;
function contentOf({ source }, entry) {
    return (0,zip_content/* readContent */.c_)(source, entry, 'explainedEntry').content;
}
function resourcesOf(apk) {
    const entry = apk.byKey.get(app/* RESOURCES_ENTRY */.T);
    try {
        return entry && new resource_table.ResourceTable(contentOf(apk, entry));
    }
    catch (failure) {
        if (failure instanceof failures/* Malformed */.sG || (0,failures/* isUnsoundInput */.f)(failure))
            return undefined;
        throw failure;
    }
}
/** No findings if the files are too large or cannot be read; each is then explained by itself. */
function dexFindingsOf(apks, { changed, only }) {
    const entries = (0,base_sides/* both */.WP)(only, (own, side) => [...changed.map((pair) => pair[side]), ...own].filter(({ key }) => APP_DEX.test(key)));
    if (!(0,base_sides/* onBoth */.XQ)(entries, (list) => list.reduce((sum, { size }) => sum + size, 0) <= LARGEST_EXPLAINED))
        return [];
    const findings = (0,failures/* attempt */.CD)(() => explainDex((0,base_sides/* both */.WP)(entries, (list, side) => new Map(list.map((entry) => [entry.name, contentOf(apks[side], entry)])))));
    return findings instanceof failures/* Malformed */.sG ? [] : findings;
}
async function explainChangedEntries(apks, pairs, isOtherVersion, signal) {
    let tables;
    const dexFindings = dexFindingsOf(apks, pairs);
    const context = {
        apks,
        dexFindings,
        isOtherVersion,
        resources: () => (tables ??= (0,base_sides/* both */.WP)(apks, resourcesOf)),
    };
    const findings = [...dexFindings];
    for (const pair of pairs.changed) {
        const { name } = pair.build;
        if (dexFindings.some(({ entry }) => entry === name))
            continue;
        await (0,scan/* yieldToEventLoop */.h5)();
        (0,failures/* throwIfAborted */.Te)(signal);
        if ((0,base_sides/* onBoth */.XQ)(pair, ({ size }) => size <= LARGEST_EXPLAINED)) {
            findings.push(...explainEntry({ name, ...(0,base_sides/* both */.WP)(pair, (entry, side) => contentOf(apks[side], entry)) }, context));
        }
        else {
            const message = `The content differs (${sizesOf((0,base_sides/* both */.WP)(pair, ({ size }) => size))}). Entries over ${(0,words/* formatBytes */.z3)(LARGEST_EXPLAINED)} are not looked into.`;
            findings.push((0,base_findings/* error */.z3)('content', message, { entry: name, fix: REBUILD_CLEAN }));
        }
    }
    return findings;
}

// EXTERNAL MODULE: external "node:crypto"
var external_node_crypto_ = __webpack_require__(7598);
;// CONCATENATED MODULE: ./build/compiled/diagnose/entry-pairs.js








const BYTES_BETWEEN_YIELDS = 4 * 1024 * 1024;
function haveSameRawBytes(apks, pair) {
    if (!(0,base_sides/* areEqual */.t7)((0,base_sides/* both */.WP)(pair, ({ method, crc, size, compressedSize }) => [method, crc, size, compressedSize].join())))
        return false;
    const buildChunks = (0,zip_content/* rawChunks */.Fv)(apks.build.source, pair.build);
    for (const chunk of (0,zip_content/* rawChunks */.Fv)(apks.reference.source, pair.reference)) {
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
async function pairEntries(apks, recipe, { signal, onProgress }) {
    const signatureKeys = new Set(recipe.signatureEntries.map(({ key }) => key));
    const unpaired = new Map(apks.build.inFileOrder
        .filter((0,graft_recipe/* takenFromBuild */.wR)(apks.build, recipe))
        .map((entry) => [entry.key, entry]));
    const pairs = {
        only: { reference: [], build: [] },
        same: [],
        recompressed: [],
        changed: [],
        strays: { reference: [], build: [] },
    };
    const { name: path, size: total } = apks.reference.source;
    let reported = 0;
    for (const reference of apks.reference.inFileOrder.filter(({ key }) => !signatureKeys.has(key))) {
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
        if (haveSameRawBytes(apks, pair)) {
            pairs.same.push(pair);
            continue;
        }
        const ofReference = await fingerprint(apks.reference, reference, pairs.strays.reference, signal);
        const isSame = ofReference === (await fingerprint(apks.build, build, pairs.strays.build, signal));
        for (const list of isSame ? [pairs.same, pairs.recompressed] : [pairs.changed])
            list.push(pair);
    }
    onProgress?.({ phase: 'compare', path, done: total, total });
    pairs.only.build = [...unpaired.values()];
    return pairs;
}

;// CONCATENATED MODULE: ./build/compiled/diagnose/diagnose.js













const MOST_FINDINGS_WITH_DIFFS = 200;
/** A signer keeps the build's ZIP comment, so only one that the two sides do not share is stray. */
function strayComments(apks) {
    const comments = (0,base_sides/* both */.WP)(apks, ({ end }) => (0,base_bytes/* withoutTrailingZeros */.Im)(end.comment));
    return (0,base_sides/* both */.WP)(comments, (sample, side) => (0,base_sides/* areEqual */.t7)(comments) || sample.length === 0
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
/** Root causes first, in the order of the list of codes; then what only follows from them. */
function byImportance(findings) {
    const rank = ({ code, symptomOf }) => base_findings/* FINDING_CODES */.f2.indexOf(code) + (symptomOf ? base_findings/* FINDING_CODES */.f2.length : 0);
    return findings.toSorted((a, b) => rank(a) - rank(b));
}
async function contentFindings(apks, pairs, signal) {
    const manifests = (0,base_sides/* both */.WP)(apks, manifestLines);
    const otherVersion = await versionMismatch(apks, manifests);
    return [
        ...storeRewritten(apks, manifests),
        ...otherVersion,
        ...base_sides/* SIDES */.BV.flatMap((side) => pairs.only[side].map((entry) => oneSided(side, entry))),
        ...(await explainChangedEntries(apks, pairs, otherVersion.length > 0, signal)),
    ];
}
function packagingFindings(apks, { same, recompressed, changed }) {
    const shared = new Set([...same, ...changed].map(({ build }) => build.key));
    return [
        ...compression(apks, recompressed),
        ...entryOrder(apks, shared),
        ...same.flatMap((pair) => zipMetadata(apks, pair)),
    ];
}
/**
 * Says why a graft is not the reference. The verdict rests on the comparison of the entries alone:
 * no explanation can turn a difference into none.
 */
async function diagnose(mismatch, control) {
    const apks = (0,base_sides/* both */.WP)(mismatch, (apk) => apk);
    const pairs = await pairEntries(apks, mismatch.recipe, control);
    const strays = base_sides/* SIDES */.BV.flatMap((side) => [mismatch.strays, pairs.strays, strayComments(apks)]
        .flatMap((found) => found[side])
        .map((stray) => (0,stray_bytes/* strayFinding */.fq)(side, stray)));
    const entriesDiffer = pairs.changed.length + pairs.only.reference.length + pairs.only.build.length > 0;
    const content = entriesDiffer ? await contentFindings(apks, pairs, control.signal) : [];
    const findings = byImportance([...content, ...strays, ...packagingFindings(apks, pairs)]);
    if (findings.length === 0)
        findings.push(otherZipStructure(apks));
    for (const finding of findings.slice(MOST_FINDINGS_WITH_DIFFS))
        delete finding.diff;
    return { verdict: entriesDiffer || strays.length > 0 ? 'different' : 'equivalent', findings };
}

// EXTERNAL MODULE: ./build/compiled/check/judge.js
var judge = __webpack_require__(3818);
// EXTERNAL MODULE: ./build/compiled/check/plan-verification.js
var plan_verification = __webpack_require__(9312);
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
    const { verdict, findings } = await diagnose({ reference, build, recipe, strays }, settings);
    return { verdict, findings, ...(verdict === 'equivalent' && (await v1Graft(grafted, settings))) };
}


/***/ }),

/***/ 9312:
/***/ (function(__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Z: function() { return /* binding */ verifyPlan; },
/* harmony export */   v: function() { return /* binding */ planV1Graft; }
/* harmony export */ });
/* harmony import */ var _apk_apk_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(7516);
/* harmony import */ var _graft_planner_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(3397);
/* harmony import */ var _graft_recipe_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(7245);
/* harmony import */ var _graft_signer_padding_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(7845);
/* harmony import */ var _io_scan_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(4334);
/* harmony import */ var _signature_signatures_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(6968);
/* harmony import */ var _signature_verification_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(3734);
/* harmony import */ var _zip_records_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(4836);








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


/***/ }),

/***/ 4494:
/***/ (function(__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  ResourceTable: function() { return /* binding */ ResourceTable; }
});

// EXTERNAL MODULE: ./build/compiled/base/byte-reader.js
var byte_reader = __webpack_require__(452);
// EXTERNAL MODULE: ./build/compiled/base/failures.js
var failures = __webpack_require__(2991);
// EXTERNAL MODULE: ./build/compiled/base/words.js
var words = __webpack_require__(987);
// EXTERNAL MODULE: ./build/compiled/formats/resource-chunks.js
var resource_chunks = __webpack_require__(1204);
;// CONCATENATED MODULE: ./build/compiled/formats/resource-configuration.js
/** Spells a resource configuration as a folder's qualifiers, such as `de-rAT-night-v21`. */
const SIZE = 64;
const DENSITIES = {
    120: 'ldpi',
    160: 'mdpi',
    213: 'tvdpi',
    240: 'hdpi',
    320: 'xhdpi',
    480: 'xxhdpi',
    640: 'xxxhdpi',
    0xfffe: 'anydpi',
    0xffff: 'nodpi',
};
const number = (offset, spell) => (config) => {
    const value = config.readUInt16LE(offset);
    return value === 0 ? '' : spell(value);
};
const resource_configuration_text = (offset, length, prefix = '') => (config) => {
    const value = config.toString('latin1', offset, offset + length).replaceAll('\0', '');
    return value && prefix + value;
};
/** Two letters, or three packed into five bits each. */
const localePart = (offset, base, prefix = '') => (config) => {
    const packed = config.readUInt16BE(offset);
    if (!(packed & 0x8000))
        return resource_configuration_text(offset, 2, prefix)(config);
    return (prefix +
        String.fromCharCode(...[0, 5, 10].map((shift) => base.charCodeAt(0) + ((packed >> shift) & 0x1f))));
};
const QUALIFIERS = [
    number(4, (value) => `mcc${value}`),
    number(6, (value) => `mnc${value}`),
    localePart(8, 'a'),
    resource_configuration_text(36, 4),
    localePart(10, '0', 'r'),
    resource_configuration_text(40, 8),
    [19, 0x03, 'neuter feminine masculine'],
    [28, 0xc0, 'ldltr ldrtl'],
    number(30, (value) => `sw${value}dp`),
    number(32, (value) => `w${value}dp`),
    number(34, (value) => `h${value}dp`),
    [28, 0x0f, 'small normal large xlarge'],
    [28, 0x30, 'notlong long'],
    [48, 0x03, 'notround round'],
    [49, 0x03, 'nowidecg widecg'],
    [49, 0x0c, 'lowdr highdr'],
    [12, 0xff, 'port land square'],
    [29, 0x0f, 'normal desk car television appliance watch vrheadset'],
    [29, 0x30, 'notnight night'],
    number(14, (value) => DENSITIES[value] ?? `${value}dpi`),
    [13, 0xff, 'notouch stylus finger'],
    [18, 0x03, 'keysexposed keyshidden keyssoft'],
    [16, 0xff, 'nokeys qwerty 12key'],
    [18, 0x0c, 'navexposed navhidden'],
    [17, 0xff, 'nonav dpad trackball wheel'],
    number(20, (value) => `${value}px`),
    number(22, (value) => `x${value}px`),
    number(24, (value) => `v${value}`),
];
function choose([offset, mask, names], config) {
    const value = (config.readUInt8(offset) & mask) / (mask & -mask);
    return value === 0 ? '' : (names.split(' ')[value - 1] ?? `${offset}:${value}`);
}
function describeConfiguration(bytes) {
    // Older tables have a shorter structure; the fields that they lack are unset.
    const config = Buffer.concat([bytes], SIZE);
    return QUALIFIERS.map((qualifier) => Array.isArray(qualifier) ? choose(qualifier, config) : qualifier(config))
        .filter(Boolean)
        .join('-');
}

;// CONCATENATED MODULE: ./build/compiled/formats/resource-table.js





const CHUNK = { table: 0x0002, package: 0x0200, type: 0x0201 };
const TYPE_FLAG = { sparse: 0x01, shortOffsets: 0x02 };
const ENTRY_FLAG = { complex: 0x01, compact: 0x08 };
const PACKAGE_NAME_SIZE = 256;
/** Each entry's index within its type, and its offset among the entries. */
function* entryOffsets(table, flags, count) {
    for (let index = 0; index < count; index++) {
        if (flags & TYPE_FLAG.sparse) {
            yield [table.u16(), table.u16() * 4];
        }
        else if (flags & TYPE_FLAG.shortOffsets) {
            const offset = table.u16();
            if (offset !== 0xffff)
                yield [index, offset * 4];
        }
        else {
            const offset = table.u32();
            if (offset !== 0xffffffff)
                yield [index, offset];
        }
    }
}
/** resources.arsc, as a flat list of values. */
class ResourceTable {
    constructor(bytes) {
        this.resources = [];
        this.names = new Map();
        this.nameOf = (id) => this.names.get(id) ?? (0,words/* hex */.uh)(id);
        this.budget = bytes.length / 2;
        const [table] = (0,resource_chunks/* chunksIn */.ol)(bytes);
        if (table?.type !== CHUNK.table)
            throw new failures/* Malformed */.sG('it is not a resource table');
        const [pool] = (0,resource_chunks/* chunksIn */.ol)(table.bytes, table.headerSize);
        if (pool?.type !== resource_chunks/* STRING_POOL_CHUNK */.TD)
            throw new failures/* Malformed */.sG('it has no string pool');
        this.strings = new resource_chunks/* StringPool */.q7(pool);
        for (const chunk of (0,resource_chunks/* chunksIn */.ol)(table.bytes, table.headerSize)) {
            if (chunk.type === CHUNK.package)
                this.readPackage(chunk);
        }
    }
    describe({ value }) {
        const describe = (item) => (0,resource_chunks/* describeValue */.bp)(item, this.strings, this.nameOf);
        if ('type' in value)
            return describe(value);
        const items = value.items.map(([key, item]) => `${this.nameOf(key)}=${describe(item)}`);
        return `{${[...(value.parent ? [`parent=@${this.nameOf(value.parent)}`] : []), ...items].join(', ')}}`;
    }
    /** A string resource's text in the default configuration. */
    stringOf(id) {
        const value = this.resources.find((item) => item.id === id && item.configuration === '')?.value;
        return value && 'type' in value && value.type === resource_chunks/* VALUE */.Qg.string
            ? this.strings.get(value.data)
            : undefined;
    }
    readPackage(chunk) {
        const header = (0,resource_chunks/* headerOf */.rR)(chunk);
        const packageId = header.u32() & 0xff;
        header.skip(PACKAGE_NAME_SIZE);
        const nextPool = () => {
            const [pool] = (0,resource_chunks/* chunksIn */.ol)(chunk.bytes, header.u32());
            header.skip(4);
            if (!pool)
                throw new failures/* Malformed */.sG('a package has no names');
            return new resource_chunks/* StringPool */.q7(pool);
        };
        const [types, keys] = [nextPool(), nextPool()];
        for (const child of (0,resource_chunks/* chunksIn */.ol)(chunk.bytes, chunk.headerSize)) {
            if (child.type === CHUNK.type)
                this.readType(child, packageId, types, keys);
        }
    }
    readType(chunk, packageId, types, keys) {
        const header = (0,resource_chunks/* headerOf */.rR)(chunk);
        const [typeId, flags] = [header.u8(), header.u8()];
        header.skip(2);
        const [count, entriesStart] = [header.u32(), header.u32()];
        const configuration = describeConfiguration(chunk.bytes.subarray(header.position, chunk.headerSize));
        const type = types.get(typeId - 1);
        for (const [index, offset] of entryOffsets(new byte_reader/* ByteReader */.k(chunk.bytes, chunk.headerSize), flags, count)) {
            const id = packageId * 0x1000000 + typeId * 0x10000 + index;
            const { key, value } = this.readEntry(new byte_reader/* ByteReader */.k(chunk.bytes, entriesStart + offset));
            const name = this.names.get(id) ?? `${type}/${keys.get(key)}`;
            this.names.set(id, name);
            this.resources.push({ id, name, configuration, value });
        }
    }
    readEntry(reader) {
        const start = reader.position;
        const [size, flags, keyOrData] = [reader.u16(), reader.u16(), reader.u32()];
        this.spend(1);
        // A compact entry keeps its key where the size would be, and its type in the flags.
        if (flags & ENTRY_FLAG.compact)
            return { key: size, value: { type: flags >> 8, data: keyOrData } };
        const values = new byte_reader/* ByteReader */.k(reader.bytes, start + size);
        if (!(flags & ENTRY_FLAG.complex))
            return { key: keyOrData, value: (0,resource_chunks/* readTypedValue */.u_)(values) };
        const [parent, length] = [reader.u32(), reader.u32()];
        this.spend(length);
        const items = Array.from({ length }, () => [
            values.u32(),
            (0,resource_chunks/* readTypedValue */.u_)(values),
        ]);
        return { key: keyOrData, value: { parent, items } };
    }
    spend(values) {
        this.budget -= values;
        if (this.budget < 0)
            throw new failures/* Malformed */.sG('it holds more values than its size allows');
    }
}


/***/ }),

/***/ 5450:
/***/ (function(__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   E: function() { return /* binding */ deflatesTo; },
/* harmony export */   e: function() { return /* binding */ deflateAsJava; }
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
/** Whether that level gives `expected`. Stops at the first byte that differs. */
function deflatesTo(content, level, expected) {
    const step = 64 * 1024;
    const deflater = new pako__WEBPACK_IMPORTED_MODULE_0__/* .Deflate */ .Gy({ level, raw: true, legacyHash: true, chunkSize: 4096 });
    let matched = 0;
    deflater.onData = (chunk) => {
        const isNext = matched >= 0 && expected.subarray(matched, matched + chunk.length).equals(chunk);
        matched = isNext ? matched + chunk.length : -1;
    };
    for (let at = 0; at <= content.length && matched >= 0; at += step) {
        deflater.push(content.subarray(at, at + step), at + step > content.length);
    }
    return matched === expected.length;
}


/***/ })

};
;