export const id = 658;
export const ids = [658,808,622];
export const modules = {

/***/ 58524:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   k: () => (/* binding */ adler32),
/* harmony export */   s: () => (/* binding */ audit)
/* harmony export */ });
/* harmony import */ var _base_bytes_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(65353);
/* harmony import */ var _base_words_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(50987);
/* harmony import */ var _coverage_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(19925);
/* harmony import */ var _dex_file_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(22077);
/**
 * What a DEX file holds besides its classes and pools. Each such byte must have the value that the
 * format gives it, or it is handed back. It can be asked only once every class has been read.
 */




const SIGNATURE_AT = 12;
const ENDIAN_TAG = 0x12345678;
const CONTAINER_HEADER_SIZE = 0x78;
const MAP_TYPE = { header: 0, map: 0x1000 };
const MAP_ITEM_SIZE = 12;
const ALIGNMENT = 4;
/** RFC 1950, section 8.2. */
function adler32(bytes) {
    // The most bytes after which the sums still fit 31 bits.
    const RUN = 3800;
    let low = 1;
    let high = 0;
    for (let at = 0; at < bytes.length;) {
        for (const end = Math.min(at + RUN, bytes.length); at < end; at++) {
            low = (low + bytes[at]) | 0;
            high = (high + low) | 0;
        }
        low %= 65521;
        high %= 65521;
    }
    return high * 0x10000 + low;
}
const isInContainer = ({ version }) => version >= _dex_file_js__WEBPACK_IMPORTED_MODULE_3__/* .FIRST_CONTAINER_VERSION */ .Q4;
function auditHeader(dex) {
    const { bytes, start, coverage } = dex;
    const field = (at) => dex.u32(start + at);
    const expect = (name, at, value) => {
        if (field(at) !== value)
            coverage.addOddity(`${name} in the header is off by ${field(at) - value}`);
    };
    const headerSize = isInContainer(dex) ? CONTAINER_HEADER_SIZE : _dex_file_js__WEBPACK_IMPORTED_MODULE_3__/* .HEADER */ .El.size;
    expect('file_size', _dex_file_js__WEBPACK_IMPORTED_MODULE_3__/* .HEADER */ .El.fileSizeAt, dex.size);
    expect('header_size', 36, headerSize);
    expect('endian_tag', 40, ENDIAN_TAG);
    expect('link_size', 44, 0);
    expect('link_off', 48, 0);
    for (const [name, { header }] of Object.entries(_dex_file_js__WEBPACK_IMPORTED_MODULE_3__/* .TABLES */ .CG))
        if (header && field(header) === 0)
            expect(`the offset of the empty ${name} table`, header + 4, 0);
    if (isInContainer(dex)) {
        expect('data_size', 104, 0);
        expect('data_off', 108, 0);
        expect('container_size', 112, bytes.length);
        expect('header_offset', 116, start);
    }
    else {
        const dataStart = Math.min(...dex.map.map(({ type, offset }) => (type >= MAP_TYPE.map ? offset : bytes.length)));
        expect('data_size', 104, field(_dex_file_js__WEBPACK_IMPORTED_MODULE_3__/* .HEADER */ .El.fileSizeAt) - dataStart);
        expect('data_off', 108, dataStart);
    }
    coverage.bytes.add(start, start + headerSize);
}
function wrongChecksumsOf({ bytes, start, size }) {
    const file = bytes.subarray(start, start + size);
    const [checksum, signature] = [
        file.readUInt32LE(_dex_file_js__WEBPACK_IMPORTED_MODULE_3__/* .DEX_CHECKSUMS */ .xI.start),
        file.subarray(SIGNATURE_AT, _dex_file_js__WEBPACK_IMPORTED_MODULE_3__/* .DEX_CHECKSUMS */ .xI.end),
    ];
    return [
        signature.equals((0,_base_bytes_js__WEBPACK_IMPORTED_MODULE_0__/* .digestOf */ .ol)('sha1', file.subarray(_dex_file_js__WEBPACK_IMPORTED_MODULE_3__/* .DEX_CHECKSUMS */ .xI.end)))
            ? []
            : `the SHA-1 in the header is wrong (${signature.toString('hex')})`,
        checksum === adler32(file.subarray(SIGNATURE_AT))
            ? []
            : `the checksum in the header is wrong (${(0,_base_words_js__WEBPACK_IMPORTED_MODULE_1__/* .hex */ .uh)(checksum)})`,
    ].flat();
}
/** A string starts with its length in UTF-16 units. */
function auditStrings(dex) {
    const { bytes, coverage } = dex;
    for (let index = 0; index < dex.count('string'); index++) {
        const offset = dex.u32(dex.offsetOf('string', index));
        const reader = dex.at(offset);
        let excess = reader.uleb128();
        let end = reader.position;
        for (let byte; (byte = bytes[end]); end++)
            if ((byte & 0xc0) !== 0x80)
                excess--;
        dex.spend((end - offset) >> 2);
        if (excess !== 0)
            coverage.addOddity(`the length of the string ${JSON.stringify(dex.string(index).slice(0, 80))} is off by ${excess}`);
        coverage.addItem(_coverage_js__WEBPACK_IMPORTED_MODULE_2__/* .SECTION */ .wn.stringData, offset, end + 1);
    }
}
/** A prototype repeats its types in a short form, a letter each, with `L` for arrays too. */
function auditPrototypes(dex) {
    const { bytes } = dex;
    const [ARRAY, OBJECT] = [0x5b, 0x4c];
    for (let index = 0; index < dex.count('proto'); index++) {
        const shortForm = dex.u32(dex.offsetOf('proto', index));
        let at = dex.stringStart(shortForm);
        const fits = dex.protoTypes(index).every((type) => {
            const letter = bytes[dex.stringStart(dex.u32(dex.offsetOf('type', type)))];
            return bytes[at++] === (letter === ARRAY ? OBJECT : letter);
        });
        if (!fits || bytes[at] !== 0)
            dex.coverage.addOddity(`the signature ${dex.proto(index)} has the short form ${dex.string(shortForm)}`);
    }
}
/** The map states how many items of each type there are, and where the first lies. */
function auditMap(dex) {
    const { coverage, map } = dex;
    const mapOffset = dex.u32(dex.start + _dex_file_js__WEBPACK_IMPORTED_MODULE_3__/* .HEADER */ .El.mapOffsetAt);
    coverage.bytes.add(mapOffset, mapOffset + 4 + map.length * MAP_ITEM_SIZE);
    // Compilers start this section with one or two empty sets for old versions of Android, used or not.
    const sets = map.find(({ type, count }) => type === _coverage_js__WEBPACK_IMPORTED_MODULE_2__/* .SECTION */ .wn.annotationSet && count > 0);
    for (let index = 0; sets && index < Math.min(sets.count, 2); index++) {
        const offset = sets.offset + index * 4;
        if (dex.u32(offset) === 0 && (index === 0 || !coverage.bytes.has(offset)))
            coverage.addItem(sets.type, offset, offset + 4);
    }
    const actual = new Map(coverage.sections);
    actual.set(MAP_TYPE.header, { count: 1, offset: dex.start });
    actual.set(MAP_TYPE.map, { count: 1, offset: mapOffset });
    for (const [name, { type, header }] of Object.entries(_dex_file_js__WEBPACK_IMPORTED_MODULE_3__/* .TABLES */ .CG)) {
        const { count, offset, itemSize } = dex.tables[name];
        // Of the tables that only the map states, the items that were read are counted.
        if (!header || count === 0)
            continue;
        actual.set(type, { count, offset });
        coverage.bytes.add(offset, offset + count * itemSize);
    }
    for (const { type, count, offset } of map) {
        const items = actual.get(type);
        actual.delete(type);
        if (items?.count === count && items.offset === offset)
            continue;
        const place = items && items.offset !== offset ? `, ${offset - items.offset} bytes off` : '';
        coverage.addOddity(`the map counts ${count - (items?.count ?? 0)} more items of type ${(0,_base_words_js__WEBPACK_IMPORTED_MODULE_1__/* .hex */ .uh)(type, 4)} than are used${place}`);
    }
    for (const type of actual.keys())
        coverage.addOddity(`the map lacks the items of type ${(0,_base_words_js__WEBPACK_IMPORTED_MODULE_1__/* .hex */ .uh)(type, 4)}`);
}
const MOST_STRETCHES = 1000;
/** @param files the one file of an entry, or all of a container */
function audit(files) {
    for (const dex of files) {
        auditHeader(dex);
        auditStrings(dex);
        auditPrototypes(dex);
        auditMap(dex);
    }
    const { bytes, coverage } = files[0];
    const unusedBytes = [];
    for (const { start, end } of coverage.bytes.gaps()) {
        const isPadding = end - start < ALIGNMENT && end % ALIGNMENT === 0 && (0,_base_bytes_js__WEBPACK_IMPORTED_MODULE_0__/* .isZero */ .be)(bytes.subarray(start, end));
        if (isPadding)
            continue;
        const isLast = unusedBytes.length === MOST_STRETCHES;
        unusedBytes.push({ offset: start, bytes: bytes.subarray(start, isLast ? bytes.length : end) });
        if (isLast)
            break;
    }
    return {
        oddities: files.flatMap((dex) => [...dex.coverage.oddities]),
        wrongChecksums: files.flatMap(wrongChecksumsOf),
        unusedBytes,
    };
}


/***/ }),

/***/ 86363:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Pe: () => (/* binding */ ACCESS),
/* harmony export */   SU: () => (/* binding */ supertypesOf),
/* harmony export */   hH: () => (/* binding */ readClass),
/* harmony export */   mo: () => (/* binding */ HEADS),
/* harmony export */   n6: () => (/* binding */ SOURCE_FILE),
/* harmony export */   qw: () => (/* binding */ tokenize)
/* harmony export */ });
/* harmony import */ var _base_failures_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(12991);
/* harmony import */ var _code_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(53134);
/* harmony import */ var _coverage_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(19925);
/* harmony import */ var _dex_file_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(22077);
/* harmony import */ var _tokens_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(981);
/* harmony import */ var _values_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(69953);






const HEADS = { class: (0,_tokens_js__WEBPACK_IMPORTED_MODULE_4__/* .word */ .Vm)('.class'), field: (0,_tokens_js__WEBPACK_IMPORTED_MODULE_4__/* .word */ .Vm)('.field'), method: (0,_tokens_js__WEBPACK_IMPORTED_MODULE_4__/* .word */ .Vm)('.method') };
const SOURCE_FILE = (0,_tokens_js__WEBPACK_IMPORTED_MODULE_4__/* .word */ .Vm)('.source');
const [SUPER, IMPLEMENTS, EQUALS] = [(0,_tokens_js__WEBPACK_IMPORTED_MODULE_4__/* .word */ .Vm)('.super'), (0,_tokens_js__WEBPACK_IMPORTED_MODULE_4__/* .word */ .Vm)('.implements'), (0,_tokens_js__WEBPACK_IMPORTED_MODULE_4__/* .word */ .Vm)('=')];
/** The access flags that the comparison asks about. */
const ACCESS = {
    public: 0x1,
    private: 0x2,
    protected: 0x4,
    static: 0x8,
    final: 0x10,
    native: 0x100,
    interface: 0x200,
    abstract: 0x400,
    synthetic: 0x1000,
    constructor: 0x10000,
};
/** Where a class's definition keeps its fields, after its type. */
const CLASS_DEF = {
    flags: 4,
    parent: 8,
    interfaces: 12,
    source: 16,
    annotations: 20,
    data: 24,
    values: 28,
};
function readAnnotationDirectory(dex, offset) {
    if (offset === 0)
        return [];
    const reader = dex.at(offset + 16);
    const lists = [4, 8, 12].map((countAt) => {
        const count = dex.u32(offset + countAt);
        dex.spend(count);
        const sets = new Map();
        for (let left = count; left > 0; left--)
            sets.set(reader.u32(), reader.u32());
        return sets;
    });
    dex.coverage.addItem(_coverage_js__WEBPACK_IMPORTED_MODULE_2__/* .SECTION */ .wn.annotationDirectory, offset, reader.position);
    return lists;
}
function takeAnnotations(sets, index) {
    const offset = sets?.get(index);
    if (offset === undefined)
        return 0;
    sets?.delete(index);
    return offset;
}
/** A class's header, and then its members. */
function readClass(scratch, dex, number) {
    const offset = dex.offsetOf('class', number);
    const directory = dex.u32(offset + CLASS_DEF.annotations);
    const header = {
        dex,
        kind: 'class',
        index: dex.u32(offset),
        flags: dex.u32(offset + CLASS_DEF.flags),
        offset,
        annotations: directory && dex.u32(directory),
        parameterAnnotations: 0,
    };
    const annotations = readAnnotationDirectory(dex, directory);
    const all = [header];
    const staticFields = addMembers(all, annotations);
    addFirstValues(scratch, all, staticFields);
    if (annotations.some(({ size }) => size > 0))
        dex.coverage.addOddity(`annotations of members that ${dex.type(header.index)} does not have`);
    return all;
}
/** Gives the number of static fields, which come first. */
function addMembers(all, annotations) {
    const { dex, offset, index: owner } = all[0];
    const start = dex.u32(offset + CLASS_DEF.data);
    if (start === 0)
        return 0;
    const data = dex.at(start);
    // Static fields, instance fields, direct methods and virtual methods.
    const counts = [data.uleb128(), data.uleb128(), data.uleb128(), data.uleb128()];
    counts.forEach((count, list) => {
        const kind = list < 2 ? 'field' : 'method';
        dex.spend(count * 8);
        for (let position = 0, index = 0; position < count; position++) {
            const step = data.uleb128();
            index += step;
            // Android's verifier refuses both, and without them a file has no more members than its pools.
            if ((step === 0 && position > 0) || dex.u16(dex.offsetOf(kind, index)) !== owner)
                throw new _base_failures_js__WEBPACK_IMPORTED_MODULE_0__/* .Malformed */ .sG('a class defines a member twice, or one of another class');
            all.push({
                dex,
                kind,
                index,
                flags: data.uleb128(),
                offset: kind === 'field' ? 0 : data.uleb128(),
                annotations: takeAnnotations(annotations[list >> 1], index),
                parameterAnnotations: kind === 'field' ? 0 : takeAnnotations(annotations[2], index),
            });
        }
    });
    dex.coverage.addItem(_coverage_js__WEBPACK_IMPORTED_MODULE_2__/* .SECTION */ .wn.classData, start, data.position);
    return counts[0];
}
function addFirstValues(scratch, all, staticFields) {
    const { dex, offset } = all[0];
    const start = dex.u32(offset + CLASS_DEF.values);
    if (start === 0)
        return;
    const values = dex.at(start);
    const count = values.uleb128();
    if (count > staticFields)
        throw new _base_failures_js__WEBPACK_IMPORTED_MODULE_0__/* .Malformed */ .sG('a class has more values than static fields');
    for (const field of all.slice(1, 1 + count)) {
        if (!(0,_values_js__WEBPACK_IMPORTED_MODULE_5__/* .isDefaultValue */ .xb)(dex, values.position, field.index))
            field.offset = values.position;
        (0,_values_js__WEBPACK_IMPORTED_MODULE_5__/* .addValue */ .dM)(scratch.restart(dex), values);
    }
    dex.coverage.addItem(_coverage_js__WEBPACK_IMPORTED_MODULE_2__/* .SECTION */ .wn.encodedArray, start, values.position);
}
/** The indexes of a class's superclass and interfaces. */
function supertypesOf({ dex, offset }) {
    const parent = dex.u32(offset + CLASS_DEF.parent);
    return {
        parent: parent === _dex_file_js__WEBPACK_IMPORTED_MODULE_3__/* .NO_INDEX */ .lg ? undefined : parent,
        interfaces: dex.typeList(dex.u32(offset + CLASS_DEF.interfaces)),
    };
}
function addHeader(out, definition) {
    const line = (head, kind, value) => {
        out.add(_tokens_js__WEBPACK_IMPORTED_MODULE_4__/* .KIND */ .Nd.line, head);
        out.add(kind, value);
    };
    const { parent, interfaces } = supertypesOf(definition);
    if (parent !== undefined)
        line(SUPER, _tokens_js__WEBPACK_IMPORTED_MODULE_4__/* .KIND */ .Nd.type, parent);
    for (const type of interfaces)
        line(IMPLEMENTS, _tokens_js__WEBPACK_IMPORTED_MODULE_4__/* .KIND */ .Nd.type, type);
    const source = out.dex.u32(definition.offset + CLASS_DEF.source);
    if (source !== _dex_file_js__WEBPACK_IMPORTED_MODULE_3__/* .NO_INDEX */ .lg)
        line(SOURCE_FILE, _tokens_js__WEBPACK_IMPORTED_MODULE_4__/* .KIND */ .Nd.string, source);
}
function addParameterAnnotations(out, offset) {
    const { dex } = out;
    const count = dex.u32(offset);
    dex.spend(count);
    for (let parameter = 0; parameter < count; parameter++)
        (0,_values_js__WEBPACK_IMPORTED_MODULE_5__/* .addAnnotations */ .Sr)(out, dex.u32(offset + 4 + parameter * 4), parameter);
    dex.coverage.addItem(_coverage_js__WEBPACK_IMPORTED_MODULE_2__/* .SECTION */ .wn.annotationSetList, offset, offset + 4 + count * 4);
}
/** All that a definition holds, but for its own name and its debug information. It gives a method's code. */
function tokenize(out, definition) {
    const { dex, kind, index, flags, offset, annotations, parameterAnnotations } = definition;
    out.restart(dex).add(_tokens_js__WEBPACK_IMPORTED_MODULE_4__/* .KIND */ .Nd.line, HEADS[kind]);
    out.add(_tokens_js__WEBPACK_IMPORTED_MODULE_4__/* .KIND */ .Nd.flags, flags);
    if (kind === 'class')
        addHeader(out, definition);
    else
        out.add(kind === 'field' ? _tokens_js__WEBPACK_IMPORTED_MODULE_4__/* .KIND */ .Nd.type : _tokens_js__WEBPACK_IMPORTED_MODULE_4__/* .KIND */ .Nd.proto, dex.u16(dex.offsetOf(kind, index) + 2));
    if (kind === 'field' && offset !== 0) {
        out.add(_tokens_js__WEBPACK_IMPORTED_MODULE_4__/* .KIND */ .Nd.word, EQUALS);
        (0,_values_js__WEBPACK_IMPORTED_MODULE_5__/* .addValue */ .dM)(out, dex.at(offset));
    }
    (0,_values_js__WEBPACK_IMPORTED_MODULE_5__/* .addAnnotations */ .Sr)(out, annotations);
    if (parameterAnnotations !== 0)
        addParameterAnnotations(out, parameterAnnotations);
    const code = kind === 'method' && offset !== 0 ? new _code_js__WEBPACK_IMPORTED_MODULE_1__/* .Code */ .C(dex, offset) : undefined;
    code?.addTo(out);
    return code;
}


/***/ }),

/***/ 53134:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  C: () => (/* binding */ Code)
});

// EXTERNAL MODULE: ./build/compiled/base/byte-reader.js
var byte_reader = __webpack_require__(452);
// EXTERNAL MODULE: ./build/compiled/base/failures.js
var failures = __webpack_require__(12991);
// EXTERNAL MODULE: ./build/compiled/android/formats/dex/coverage.js
var dex_coverage = __webpack_require__(19925);
// EXTERNAL MODULE: ./build/compiled/android/formats/dex/opcodes.js
var opcodes = __webpack_require__(61892);
// EXTERNAL MODULE: ./build/compiled/android/formats/dex/tokens.js
var tokens = __webpack_require__(981);
// EXTERNAL MODULE: ./build/compiled/android/formats/dex/values.js
var values = __webpack_require__(69953);
;// CONCATENATED MODULE: ./build/compiled/android/formats/dex/operands.js
/** The formats are those of https://source.android.com/docs/core/runtime/instruction-formats. */



const POOL_KINDS = {
    string: tokens/* KIND */.Nd.string,
    type: tokens/* KIND */.Nd.type,
    field: tokens/* KIND */.Nd.field,
    method: tokens/* KIND */.Nd.method,
    proto: tokens/* KIND */.Nd.proto,
};
const CONST_WIDE = { first: 0x16, last: 0x19 };
const MOST_LISTED_ARGUMENTS = 5;
const THROUGH = (0,tokens/* word */.Vm)('..');
function addPoolItem(out, { pool }, index) {
    if (pool === 'callSite')
        (0,values/* addCallSite */.TG)(out, index);
    else if (pool === 'methodHandle')
        (0,values/* addMethodHandle */.jS)(out, index);
    else if (pool)
        out.add(POOL_KINDS[pool], index);
}
function addArguments(out, format, high, registers) {
    if (format[1] === 'r') {
        if (high === 0)
            return;
        out.add(tokens/* KIND */.Nd.register, registers);
        out.add(tokens/* KIND */.Nd.word, THROUGH);
        return out.add(tokens/* KIND */.Nd.register, registers + high - 1);
    }
    const packed = registers | ((high & 0xf) << 16);
    for (let index = 0; index < high >> 4; index++)
        out.add(tokens/* KIND */.Nd.register, (packed >> (index * 4)) & 0xf);
}
function addConstant(out, code, low, high = low >> 31) {
    if (code < CONST_WIDE.first || code > CONST_WIDE.last)
        return out.add(tokens/* KIND */.Nd.literal, low);
    out.add(tokens/* KIND */.Nd.wide, low);
    out.add(tokens/* KIND */.Nd.number, high);
}
/** How far a branch goes, or the table of a switch or an array lies, in 16-bit units. */
function branchOf({ format }, code, at) {
    if (format[2] !== 't')
        return undefined;
    if (format === '10t')
        return code.getInt8(at + 1);
    return format[0] === '2' ? code.getInt16(at + 2, true) : code.getInt32(at + 2, true);
}
/** The bits of an instruction that its format leaves unused. */
function spareBitsOf({ format }, code, at) {
    const high = code.getUint8(at + 1);
    switch (format) {
        case '10x':
        case '20t':
        case '30t':
        case '32x':
            return high;
        case '35c':
        case '45cc':
            if (high >> 4 > MOST_LISTED_ARGUMENTS)
                throw new failures/* Malformed */.sG('a call has too many arguments');
            return (code.getUint16(at + 4, true) | ((high & 0xf) << 16)) >> ((high >> 4) * 4);
        case '3rc':
        case '4rcc':
            return high === 0 ? code.getUint16(at + 4, true) : 0;
        default:
            return 0;
    }
}
/** All but a branch's target. */
function addOperands(out, opcode, code, at) {
    const { format } = opcode;
    const value = code.getUint8(at);
    const high = code.getUint8(at + 1);
    const second = opcode.units > 1 ? code.getUint16(at + 2, true) : 0;
    switch (format) {
        case '10x':
        case '10t':
        case '20t':
        case '30t':
            return;
        case '11n':
            out.add(tokens/* KIND */.Nd.register, high & 0xf);
            return out.add(tokens/* KIND */.Nd.literal, (high << 24) >> 28);
        case '12x':
        case '22t':
        case '22s':
        case '22c':
            out.add(tokens/* KIND */.Nd.register, high & 0xf);
            out.add(tokens/* KIND */.Nd.register, high >> 4);
            return format === '22s'
                ? out.add(tokens/* KIND */.Nd.literal, (second << 16) >> 16)
                : addPoolItem(out, opcode, second);
        case '32x':
            out.add(tokens/* KIND */.Nd.register, second);
            return out.add(tokens/* KIND */.Nd.register, code.getUint16(at + 4, true));
        case '35c':
        case '3rc':
        case '45cc':
        case '4rcc':
            addArguments(out, format, high, code.getUint16(at + 4, true));
            addPoolItem(out, opcode, second);
            return opcode.units === 4 ? out.add(tokens/* KIND */.Nd.proto, code.getUint16(at + 6, true)) : undefined;
    }
    out.add(tokens/* KIND */.Nd.register, high);
    switch (format) {
        case '21s':
            return addConstant(out, value, (second << 16) >> 16);
        case '21h':
            return value === CONST_WIDE.last
                ? addConstant(out, value, 0, second << 16)
                : addConstant(out, value, second << 16);
        case '31i':
            return addConstant(out, value, code.getInt32(at + 2, true));
        case '51l':
            return addConstant(out, value, code.getInt32(at + 2, true), code.getInt32(at + 6, true));
        case '22x':
            return out.add(tokens/* KIND */.Nd.register, second);
        case '22b':
        case '23x':
            out.add(tokens/* KIND */.Nd.register, second & 0xff);
            return format === '22b'
                ? out.add(tokens/* KIND */.Nd.literal, (second << 16) >> 24)
                : out.add(tokens/* KIND */.Nd.register, second >> 8);
        case '21c':
            return addPoolItem(out, opcode, second);
        case '31c':
            return addPoolItem(out, opcode, code.getUint32(at + 2, true));
    }
}

;// CONCATENATED MODULE: ./build/compiled/android/formats/dex/code.js






/** Where a code item keeps its fields, after its number of registers. */
const CODE_ITEM = { ins: 2, outs: 4, tries: 6, debugInfo: 8, units: 12, instructions: 16 };
const TRY_SIZE = 8;
/** The first unit of each kind of table. */
const TABLE = { packedSwitch: 0x0100, sparseSwitch: 0x0200, arrayData: 0x0300 };
const TABLE_BY_INSTRUCTION = {
    'packed-switch': TABLE.packedSwitch,
    'sparse-switch': TABLE.sparseSwitch,
    'fill-array-data': TABLE.arrayData,
};
const [REGISTERS, CASE, ELEMENTS] = [(0,tokens/* word */.Vm)('.registers'), (0,tokens/* word */.Vm)('.case'), (0,tokens/* word */.Vm)('.elements')];
const [CATCH, CATCH_ALL] = [(0,tokens/* word */.Vm)('.catch'), (0,tokens/* word */.Vm)('.catchall')];
const [INS, OUTS] = [(0,tokens/* word */.Vm)('ins'), (0,tokens/* word */.Vm)('outs')];
const ELEMENTS_ON_A_LINE = 16;
/** A label that points into an instruction holds, from this bit up, how far. */
const MISALIGNMENT_SHIFT = 20;
/**
 * A method's instructions. Places are numbered by instruction, since the same code takes more room
 * in a file with more strings. The tables of switches and arrays go with the code that uses them.
 */
class Code {
    constructor(dex, offset) {
        this.dex = dex;
        this.offset = offset;
        /** Where each instruction starts, in 16-bit units. */
        this.starts = [];
        /** Where the last instruction ends, in those units. */
        this.end = 0;
        /** The number of the instruction at an address. Any other address gives a number that no instruction has. */
        this.indexAt = (address) => {
            const { starts } = this;
            let low = 0;
            for (let high = starts.length; low < high;) {
                const middle = (low + high) >> 1;
                if (starts[middle] < address)
                    low = middle + 1;
                else
                    high = middle;
            }
            const distance = (low < starts.length ? starts[low] : this.end) - address;
            return low + (distance << MISALIGNMENT_SHIFT);
        };
        const { view } = dex;
        this.debugOffset = dex.u32(offset + CODE_ITEM.debugInfo);
        const units = (this.units = dex.u32(offset + CODE_ITEM.units));
        const base = (this.base = dex.at(offset + CODE_ITEM.instructions).skip(units * 2));
        dex.spend(units);
        for (let address = 0; address < units;) {
            const first = view.getUint16(base + address * 2, true);
            const isInstruction = (first & 0xff) !== 0 || (first === 0 && !this.alignsTable(address));
            const length = isInstruction
                ? opcodes/* OPCODES */.q[first & 0xff]?.units
                : first
                    ? this.table(address).units
                    : 1;
            if (!length || address + length > units)
                throw new failures/* Malformed */.sG('an instruction is unknown or cut off');
            if (isInstruction) {
                this.starts.push(address);
                this.end = address + length;
            }
            address += length;
        }
    }
    addTo(out) {
        const { dex, offset, base } = this;
        const { view, coverage } = dex;
        out.add(tokens/* KIND */.Nd.line, REGISTERS);
        out.add(tokens/* KIND */.Nd.number, dex.u16(offset));
        out.add(tokens/* KIND */.Nd.word, INS);
        out.add(tokens/* KIND */.Nd.number, dex.u16(offset + CODE_ITEM.ins));
        out.add(tokens/* KIND */.Nd.word, OUTS);
        out.add(tokens/* KIND */.Nd.number, dex.u16(offset + CODE_ITEM.outs));
        // A table counts as read only if an instruction uses it.
        let coveredFrom = offset;
        let at = base;
        coverage.addItem(dex_coverage/* SECTION */.wn.code, offset, base);
        for (const address of this.starts) {
            if (at !== base + address * 2) {
                coverage.bytes.add(coveredFrom, at);
                coveredFrom = at = base + address * 2;
            }
            const value = view.getUint8(at);
            const opcode = opcodes/* OPCODES */.q[value];
            out.add(tokens/* KIND */.Nd.line, value);
            addOperands(out, opcode, view, at);
            const branch = branchOf(opcode, view, at);
            if (opcode.format === '31t')
                this.addTable(out, opcode, address, address + (branch ?? 0));
            else if (branch !== undefined)
                out.add(tokens/* KIND */.Nd.label, this.indexAt(address + branch));
            const spare = spareBitsOf(opcode, view, at);
            if (spare !== 0)
                out.addSpare(spare);
            at += opcode.units * 2;
        }
        coverage.bytes.add(coveredFrom, at);
        this.addHandlers(out);
    }
    /** Whether the nop at this address only brings the table after it to a multiple of four bytes. */
    alignsTable(address) {
        if (address % 2 === 0 || address + 1 >= this.units)
            return false;
        const next = this.dex.u16(this.base + address * 2 + 2);
        return next !== 0 && (next & 0xff) === 0;
    }
    table(address) {
        const code = this.dex.bytes.subarray(this.base, this.base + this.units * 2);
        const reader = new byte_reader/* ByteReader */.k(code, address * 2);
        const [kind, size] = [reader.u16(), reader.u16()];
        if (!Object.values(TABLE).includes(kind))
            throw new failures/* Malformed */.sG('a table is of an unknown kind');
        const length = kind === TABLE.arrayData
            ? size * reader.u32()
            : kind === TABLE.packedSwitch
                ? 4 + size * 4
                : size * 8;
        const data = new byte_reader/* ByteReader */.k(reader.take(length));
        return { kind, size, data, units: Math.ceil(reader.position / 2) - address };
    }
    addTable(out, { name }, from, address) {
        const { kind, size, data, units } = this.table(address);
        if (kind !== TABLE_BY_INSTRUCTION[name] ||
            (kind === TABLE.arrayData && ![1, 2, 4, 8].includes(size)))
            throw new failures/* Malformed */.sG('a table does not fit its instruction');
        this.dex.spend(units);
        const start = this.base + address * 2;
        this.dex.coverage.bytes.add(start, start + units * 2 - (data.bytes.length % 2));
        if (kind === TABLE.arrayData) {
            out.add(tokens/* KIND */.Nd.number, size);
            const width = Math.min(size, 4);
            for (let index = 0; data.remaining > 0; index++) {
                if (index % ELEMENTS_ON_A_LINE === 0)
                    out.add(tokens/* KIND */.Nd.line, ELEMENTS);
                out.add(tokens/* KIND */.Nd.literal, data.bytes.readIntLE(data.skip(width), width));
            }
            return;
        }
        const first = kind === TABLE.packedSwitch ? data.i32() : undefined;
        const targets = new byte_reader/* ByteReader */.k(data.bytes, first === undefined ? size * 4 : 4);
        const next = this.indexAt(from) + 1;
        for (let index = 0; index < size; index++) {
            const key = first === undefined ? data.i32() : first + index;
            const target = this.indexAt(from + targets.i32());
            // A packed table fills its holes with cases that fall through, and shifted IDs make other holes.
            if (target === next && first !== undefined && index > 0 && index < size - 1)
                continue;
            out.add(tokens/* KIND */.Nd.line, CASE);
            out.add(tokens/* KIND */.Nd.literal, key);
            out.add(tokens/* KIND */.Nd.label, target);
        }
    }
    addHandlers(out) {
        const { dex } = this;
        const count = dex.u16(this.offset + CODE_ITEM.tries);
        if (count === 0)
            return;
        const start = this.base + (this.units + (this.units % 2)) * 2;
        const tries = dex.at(start);
        const listOffset = start + count * TRY_SIZE;
        const used = new Set();
        for (let left = count; left > 0; left--) {
            const [first, length, handlerOffset] = [tries.u32(), tries.u16(), listOffset + tries.u16()];
            const handlers = dex.at(handlerOffset);
            // A size that is not positive says that a handler for all types follows the others.
            const size = handlers.sleb128();
            for (let index = 0; index < Math.abs(size) + Number(size <= 0); index++) {
                out.add(tokens/* KIND */.Nd.line, index < Math.abs(size) ? CATCH : CATCH_ALL);
                if (index < Math.abs(size))
                    out.add(tokens/* KIND */.Nd.type, handlers.uleb128());
                for (const address of [first, first + length, handlers.uleb128()])
                    out.add(tokens/* KIND */.Nd.label, this.indexAt(address));
            }
            used.add(handlerOffset);
            dex.coverage.bytes.add(handlerOffset, handlers.position);
        }
        const list = dex.at(listOffset);
        const unused = list.uleb128() - used.size;
        if (unused !== 0)
            out.addSpare(unused);
        dex.coverage.bytes.add(start, list.position);
    }
}


/***/ }),

/***/ 19925:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   wn: () => (/* binding */ SECTION),
/* harmony export */   xN: () => (/* binding */ Coverage)
/* harmony export */ });
/* unused harmony export ByteSet */
/** Which bytes of a DEX file were read as part of an item, so that the others can be reported. */
/** The types of items that lie outside the tables, as the file's map numbers them. */
const SECTION = {
    typeList: 0x1001,
    annotationSetList: 0x1002,
    annotationSet: 0x1003,
    classData: 0x2000,
    code: 0x2001,
    stringData: 0x2002,
    debugInfo: 0x2003,
    annotation: 0x2004,
    encodedArray: 0x2005,
    annotationDirectory: 0x2006,
};
/** One bit for each byte of a file. */
class ByteSet {
    constructor(size) {
        this.size = size;
        this.words = new Int32Array((size >> 5) + 1);
    }
    has(offset) {
        return (this.words[offset >> 5] & (1 << offset)) !== 0;
    }
    add(start, end) {
        const { words } = this;
        for (let at = start; at < end; at = (at | 31) + 1) {
            const count = Math.min(end - at, 32 - (at & 31));
            words[at >> 5] = words[at >> 5] | ((-1 >>> (32 - count)) << at);
        }
    }
    addAll(other) {
        other.words.forEach((word, index) => (this.words[index] = this.words[index] | word));
    }
    /** The stretches that are not in the set. */
    *gaps() {
        for (let at = 0; at < this.size; at++) {
            const missing = ~this.words[at >> 5] >>> at;
            if (missing === 0) {
                at |= 31;
                continue;
            }
            at += 31 - Math.clz32(missing & -missing);
            if (at >= this.size)
                return;
            const start = at;
            while (at < this.size && !this.has(at))
                at++;
            yield { start, end: at };
        }
    }
}
const MOST_ODDITIES = 100;
class Coverage {
    /** @param bytes is shared by the files of a container */
    constructor(size, bytes = new ByteSet(size)) {
        this.bytes = bytes;
        /** How many items of each type were read, and where the first lies. */
        this.sections = new Map();
        /** What was read and is in no token, though a compiler would not have written it. */
        this.oddities = new Set();
        this.starts = new ByteSet(size);
    }
    addItem(section, start, end) {
        if (this.starts.has(start))
            return;
        this.starts.add(start, start + 1);
        this.bytes.add(start, end);
        const seen = this.sections.get(section);
        if (!seen)
            this.sections.set(section, { count: 1, offset: start });
        else {
            seen.count++;
            seen.offset = Math.min(seen.offset, start);
        }
    }
    /** Takes on all that was read of another file, which has the same bytes in those places. */
    takeOver(other) {
        this.bytes.addAll(other.bytes);
        this.starts.addAll(other.starts);
        for (const [section, items] of other.sections)
            this.sections.set(section, { ...items });
        for (const text of other.oddities)
            this.oddities.add(text);
    }
    addOddity(text) {
        if (this.oddities.size < MOST_ODDITIES)
            this.oddities.add(text);
    }
}


/***/ }),

/***/ 86201:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   F: () => (/* binding */ forEachLine),
/* harmony export */   l: () => (/* binding */ addDebugInfo)
/* harmony export */ });
/* harmony import */ var _coverage_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(19925);
/* harmony import */ var _tokens_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(981);
/** A method's debug information is a program for a small machine, which steps an address and a line. */


const OPCODE = {
    end: 0x00,
    advanceAddress: 0x01,
    advanceLine: 0x02,
    startLocal: 0x03,
    startLocalWithSignature: 0x04,
    endLocal: 0x05,
    restartLocal: 0x06,
    setFile: 0x09,
    firstSpecial: 0x0a,
};
const OPERAND_COUNTS = [0, 1, 1, 3, 4, 1, 1, 0, 0, 1];
const LINE_BASE = -4;
const LINE_RANGE = 15;
const LINE = (0,_tokens_js__WEBPACK_IMPORTED_MODULE_1__/* .word */ .Vm)('.line');
const PARAMETER = (0,_tokens_js__WEBPACK_IMPORTED_MODULE_1__/* .word */ .Vm)('.param');
const [FROM_OFFSET, NONE] = [(0,_tokens_js__WEBPACK_IMPORTED_MODULE_1__/* .word */ .Vm)('offset +'), (0,_tokens_js__WEBPACK_IMPORTED_MODULE_1__/* .word */ .Vm)('none')];
/** The words for the opcodes from `startLocal` to `setFile`. */
const EVENTS = [
    '.local',
    '.local',
    '.end local',
    '.restart local',
    '.prologue',
    '.epilogue',
    '.source',
].map(_tokens_js__WEBPACK_IMPORTED_MODULE_1__/* .word */ .Vm);
/** The special opcodes that start a line where the machine stands, and one unit and one line on. */
const [SAME_PLACE, NEXT_UNIT] = [0x0e, 0x1e];
const SHORTEST_OFFSET_TABLE = 8;
const offsetTableEnds = new WeakMap();
/**
 * R8 gives many methods one table in which each offset is a line, as long as the longest of them
 * needs. If the opcodes that start here are such a table, it gives their end.
 */
function endOfOffsetTable(dex, start) {
    const { bytes } = dex;
    if (bytes[start] !== SAME_PLACE || bytes[start + 1] !== NEXT_UNIT)
        return undefined;
    const ends = offsetTableEnds.get(dex) ?? new Map();
    let end = ends.get(start);
    if (end === undefined) {
        for (end = start + 1; bytes[end] === NEXT_UNIT;)
            end++;
        dex.spend(end - start);
        offsetTableEnds.set(dex, ends.set(start, end));
    }
    return bytes[end] === OPCODE.end && end - start >= SHORTEST_OFFSET_TABLE ? end + 1 : undefined;
}
/** An index that is stored plus one, so that zero stands for none. */
function addOptional(out, kind, stored) {
    if (stored > 0)
        out.add(kind, stored - 1);
    else
        out.add(_tokens_js__WEBPACK_IMPORTED_MODULE_1__/* .KIND */ .Nd.word, NONE);
}
/**
 * A method's line numbers and the names of its variables.
 *
 * @param indexAt gives the number of the instruction at an address
 */
function addDebugInfo(out, offset, indexAt) {
    const { dex } = out;
    const reader = dex.at(offset);
    let line = reader.uleb128();
    let address = 0;
    for (let left = reader.uleb128(); left > 0; left--) {
        out.add(_tokens_js__WEBPACK_IMPORTED_MODULE_1__/* .KIND */ .Nd.line, PARAMETER);
        addOptional(out, _tokens_js__WEBPACK_IMPORTED_MODULE_1__/* .KIND */ .Nd.string, reader.uleb128());
    }
    const tableEnd = endOfOffsetTable(dex, reader.position);
    if (tableEnd) {
        out.add(_tokens_js__WEBPACK_IMPORTED_MODULE_1__/* .KIND */ .Nd.line, LINE);
        out.add(_tokens_js__WEBPACK_IMPORTED_MODULE_1__/* .KIND */ .Nd.word, FROM_OFFSET);
        out.add(_tokens_js__WEBPACK_IMPORTED_MODULE_1__/* .KIND */ .Nd.number, line);
        return dex.coverage.addItem(_coverage_js__WEBPACK_IMPORTED_MODULE_0__/* .SECTION */ .wn.debugInfo, offset, tableEnd);
    }
    let shownLine = 0;
    let shownAddress = 0;
    for (let opcode = reader.u8(); opcode !== OPCODE.end; opcode = reader.u8()) {
        if (opcode === OPCODE.advanceAddress)
            address += reader.uleb128();
        else if (opcode === OPCODE.advanceLine)
            line += reader.sleb128();
        else if (opcode >= OPCODE.firstSpecial) {
            address += ((opcode - OPCODE.firstSpecial) / LINE_RANGE) | 0;
            line += LINE_BASE + ((opcode - OPCODE.firstSpecial) % LINE_RANGE);
            out.add(_tokens_js__WEBPACK_IMPORTED_MODULE_1__/* .KIND */ .Nd.line, LINE);
            out.add(_tokens_js__WEBPACK_IMPORTED_MODULE_1__/* .KIND */ .Nd.number, (shownLine = line));
            out.add(_tokens_js__WEBPACK_IMPORTED_MODULE_1__/* .KIND */ .Nd.label, indexAt((shownAddress = address)));
        }
        else {
            out.add(_tokens_js__WEBPACK_IMPORTED_MODULE_1__/* .KIND */ .Nd.line, EVENTS[opcode - OPCODE.startLocal]);
            if (opcode <= OPCODE.restartLocal)
                out.add(_tokens_js__WEBPACK_IMPORTED_MODULE_1__/* .KIND */ .Nd.register, reader.uleb128());
            if (opcode <= OPCODE.startLocalWithSignature) {
                addOptional(out, _tokens_js__WEBPACK_IMPORTED_MODULE_1__/* .KIND */ .Nd.string, reader.uleb128());
                addOptional(out, _tokens_js__WEBPACK_IMPORTED_MODULE_1__/* .KIND */ .Nd.type, reader.uleb128());
            }
            if (opcode === OPCODE.startLocalWithSignature || opcode === OPCODE.setFile)
                addOptional(out, _tokens_js__WEBPACK_IMPORTED_MODULE_1__/* .KIND */ .Nd.string, reader.uleb128());
            out.add(_tokens_js__WEBPACK_IMPORTED_MODULE_1__/* .KIND */ .Nd.label, indexAt((shownAddress = address)));
        }
    }
    if (line !== shownLine)
        out.addSpare(line);
    if (address !== shownAddress)
        out.addSpare(indexAt(address));
    dex.spend(reader.position - offset);
    dex.coverage.addItem(_coverage_js__WEBPACK_IMPORTED_MODULE_0__/* .SECTION */ .wn.debugInfo, offset, reader.position);
}
/** Calls `visit` with each address that starts a line, until it returns false. */
function forEachLine(dex, offset, visit) {
    const reader = dex.at(offset);
    let [line, address] = [reader.uleb128(), 0];
    for (let left = reader.uleb128(); left > 0; left--)
        reader.uleb128();
    for (let opcode = reader.u8(); opcode !== OPCODE.end; opcode = reader.u8()) {
        if (opcode === OPCODE.advanceAddress)
            address += reader.uleb128();
        else if (opcode === OPCODE.advanceLine)
            line += reader.sleb128();
        else if (opcode >= OPCODE.firstSpecial) {
            address += ((opcode - OPCODE.firstSpecial) / LINE_RANGE) | 0;
            line += LINE_BASE + ((opcode - OPCODE.firstSpecial) % LINE_RANGE);
            if (!visit(address, line))
                break;
        }
        else
            for (let left = OPERAND_COUNTS[opcode] ?? 0; left > 0; left--)
                reader.uleb128();
    }
    dex.spend(reader.position - offset);
}


/***/ }),

/***/ 22077:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   CG: () => (/* binding */ TABLES),
/* harmony export */   El: () => (/* binding */ HEADER),
/* harmony export */   Ij: () => (/* binding */ DexFile),
/* harmony export */   Kz: () => (/* binding */ SHORT_CLASS),
/* harmony export */   Q4: () => (/* binding */ FIRST_CONTAINER_VERSION),
/* harmony export */   ST: () => (/* binding */ isDex),
/* harmony export */   WB: () => (/* binding */ javaName),
/* harmony export */   Zc: () => (/* binding */ offsetIn),
/* harmony export */   _J: () => (/* binding */ dexFilesIn),
/* harmony export */   lg: () => (/* binding */ NO_INDEX),
/* harmony export */   qv: () => (/* binding */ OBJECT),
/* harmony export */   xI: () => (/* binding */ DEX_CHECKSUMS)
/* harmony export */ });
/* harmony import */ var _base_budget_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(86769);
/* harmony import */ var _base_byte_reader_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(452);
/* harmony import */ var _base_failures_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(12991);
/* harmony import */ var _modified_utf8_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(31784);
/* harmony import */ var _coverage_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(19925);
/** The layout is that of https://source.android.com/docs/core/runtime/dex-format. */





/**
 * Each table's type in the map, and the size of its items. The header holds the size and offset of
 * the first six, and only the map those of the others.
 */
const TABLES = {
    string: { type: 1, itemSize: 4, header: 56 },
    type: { type: 2, itemSize: 4, header: 64 },
    proto: { type: 3, itemSize: 12, header: 72 },
    field: { type: 4, itemSize: 8, header: 80 },
    method: { type: 5, itemSize: 8, header: 88 },
    class: { type: 6, itemSize: 32, header: 96 },
    callSite: { type: 7, itemSize: 4, header: 0 },
    methodHandle: { type: 8, itemSize: 8, header: 0 },
};
const HEADER = { fileSizeAt: 32, mapOffsetAt: 52, size: 0x70 };
const FIRST_CONTAINER_VERSION = '041';
const MOST_IN_A_CONTAINER = 256;
const MOST_MAP_ITEMS = 64;
const MOST_PARAMETERS = 255;
/** Reading all of a real file once takes about one step for each byte, and some are read several times. */
const WORK_PER_BYTE = 32;
const OBJECT = 'Ljava/lang/Object;';
const NO_INDEX = 0xffffffff;
/** The checksum and the SHA-1, which change with any other byte. */
const DEX_CHECKSUMS = { start: 8, end: 32 };
function isDex(bytes) {
    return bytes.length >= HEADER.size && /^dex\n\d{3}\0$/.test(bytes.toString('latin1', 0, 8));
}
function offsetIn({ name, count, offset, itemSize }, index) {
    if (!(index >= 0 && index < count))
        throw new _base_failures_js__WEBPACK_IMPORTED_MODULE_2__/* .Malformed */ .sG(`${name} ${index} does not exist`);
    return offset + index * itemSize;
}
/** A DEX file's pools, with every index resolved to the text that it stands for. */
class DexFile {
    /**
     * @param start where its header lies. In a container, offsets still count from the container's start.
     * @param covered the bytes that other files of the container account for
     */
    constructor(bytes, start = 0, size = bytes.length, covered) {
        this.bytes = bytes;
        this.start = start;
        this.size = size;
        this.tables = {};
        if (!isDex(bytes.subarray(start)))
            throw new _base_failures_js__WEBPACK_IMPORTED_MODULE_2__/* .Malformed */ .sG('it is not a DEX file');
        this.view = new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
        this.budget = new _base_budget_js__WEBPACK_IMPORTED_MODULE_0__/* .Budget */ ._(size, WORK_PER_BYTE);
        this.coverage = new _coverage_js__WEBPACK_IMPORTED_MODULE_3__/* .Coverage */ .xN(bytes.length, covered);
        const map = this.at(this.u32(start + HEADER.mapOffsetAt));
        const length = map.u32();
        if (length > MOST_MAP_ITEMS)
            throw new _base_failures_js__WEBPACK_IMPORTED_MODULE_2__/* .Malformed */ .sG('its map is too long');
        this.map = Array.from({ length }, () => ({
            type: map.u32(),
            count: map.u32(),
            offset: map.u32(),
        }));
        for (const [name, { type, itemSize, header }] of Object.entries(TABLES)) {
            const { count = 0, offset = 0 } = header
                ? { count: this.u32(start + header), offset: this.u32(start + header + 4) }
                : (this.map.find((item) => item.type === type) ?? {});
            this.at(offset).skip(count * itemSize);
            this.tables[name] = { name, count, offset, itemSize, texts: undefined };
        }
    }
    /** Such as `038`. */
    get version() {
        return this.bytes.toString('latin1', this.start + 4, this.start + 7);
    }
    at(offset) {
        return new _base_byte_reader_js__WEBPACK_IMPORTED_MODULE_1__/* .ByteReader */ .k(this.bytes, offset);
    }
    u16(offset) {
        if (offset + 2 > this.bytes.length)
            throw new _base_failures_js__WEBPACK_IMPORTED_MODULE_2__/* .Malformed */ .sG('an offset lies past its end');
        return this.view.getUint16(offset, true);
    }
    u32(offset) {
        if (offset + 4 > this.bytes.length)
            throw new _base_failures_js__WEBPACK_IMPORTED_MODULE_2__/* .Malformed */ .sG('an offset lies past its end');
        return this.view.getUint32(offset, true);
    }
    spend(work) {
        this.budget.spend(work);
    }
    count(name) {
        return this.tables[name].count;
    }
    offsetOf(name, index) {
        return offsetIn(this.tables[name], index);
    }
    item(name, index) {
        return this.at(this.offsetOf(name, index));
    }
    cached(name, index, read) {
        const table = this.tables[name];
        const offset = this.offsetOf(name, index);
        table.texts ??= new Array(table.count);
        let text = table.texts[index];
        if (text === undefined) {
            table.texts[index] = text = read(offset);
            this.spend(text.length);
        }
        return text;
    }
    /** Where a string's bytes start, after its length. */
    stringStart(index) {
        const offset = this.u32(offsetIn(this.tables.string, index));
        if (this.bytes[offset] < 0x80)
            return offset + 1;
        const data = this.at(offset);
        data.uleb128();
        return data.position;
    }
    /** Where the string whose bytes start here ends. */
    stringEnd(start) {
        const { bytes } = this;
        let end = start;
        while (bytes[end])
            end++;
        if (end >= bytes.length)
            throw new _base_failures_js__WEBPACK_IMPORTED_MODULE_2__/* .Malformed */ .sG('a string has no end');
        this.spend((end - start) >> 2);
        return end;
    }
    string(index) {
        return (this.tables.string.texts?.[index] ??
            this.cached('string', index, () => {
                const start = this.stringStart(index);
                return (0,_modified_utf8_js__WEBPACK_IMPORTED_MODULE_4__/* .decodeModifiedUtf8 */ .v)(this.bytes, start, this.stringEnd(start));
            }));
    }
    strings() {
        return Array.from({ length: this.count('string') }, (_, index) => this.string(index));
    }
    /** The index of the first string that is not before `text`. The pool is sorted by UTF-16 units, as JavaScript compares. */
    firstStringFrom(text) {
        let [low, high] = [0, this.count('string')];
        while (low < high) {
            const middle = (low + high) >> 1;
            if (this.string(middle) < text)
                low = middle + 1;
            else
                high = middle;
        }
        return low;
    }
    hasString(text) {
        const index = this.firstStringFrom(text);
        return index < this.count('string') && this.string(index) === text;
    }
    type(index) {
        return this.string(this.u32(offsetIn(this.tables.type, index)));
    }
    /** The descriptors of the classes that it defines. */
    classNames() {
        return Array.from({ length: this.count('class') }, (_, number) => this.type(this.u32(this.offsetOf('class', number))));
    }
    /** The indexes of the types in a list. */
    typeList(offset, most = 0xffff) {
        const types = [];
        if (offset === 0)
            return types;
        const length = this.u32(offset);
        if (length > most)
            throw new _base_failures_js__WEBPACK_IMPORTED_MODULE_2__/* .Malformed */ .sG('a list of types is too long');
        this.spend(length);
        for (let index = 0; index < length; index++)
            types.push(this.u16(offset + 4 + index * 2));
        this.coverage.addItem(_coverage_js__WEBPACK_IMPORTED_MODULE_3__/* .SECTION */ .wn.typeList, offset, offset + 4 + length * 2);
        return types;
    }
    /** The indexes of a prototype's types: its result, and then its parameters. */
    protoTypes(index) {
        const offset = this.offsetOf('proto', index);
        return [this.u32(offset + 4), ...this.typeList(this.u32(offset + 8), MOST_PARAMETERS)];
    }
    proto(index) {
        return this.cached('proto', index, () => {
            const [result, ...parameters] = this.protoTypes(index).map((type) => this.type(type));
            // Before they are joined, since each can be as long as the file.
            this.spend(parameters.reduce((sum, type) => sum + type.length, 0));
            return `(${parameters.join('')})${result}`;
        });
    }
    member(kind, index) {
        const offset = this.offsetOf(kind, index);
        const typeIndex = this.u16(offset + 2);
        return {
            owner: this.type(this.u16(offset)),
            type: kind === 'field' ? this.type(typeIndex) : this.proto(typeIndex),
            name: this.string(this.u32(offset + 4)),
        };
    }
    /** The strings that hold an ASCII text. Few do, so it is looked for before any is decoded. */
    stringsWith(text) {
        const startOf = (index) => this.item('string', index).u32();
        const count = this.count('string');
        const found = new Set();
        const last = count > 0 ? this.bytes.indexOf(0, startOf(count - 1) + 1) : -1;
        let index = 0;
        // Compilers write the strings in the order of the pool.
        for (let at = last < 0 ? -1 : this.bytes.indexOf(text, startOf(0)); at >= 0 && at < last; at = this.bytes.indexOf(text, at + 1)) {
            while (index + 1 < count && startOf(index + 1) <= at)
                index++;
            found.add(index);
        }
        return [...found].map((each) => this.string(each)).filter((each) => each.includes(text));
    }
    /** The strings that start so. The pool is sorted, and markers come last. */
    lastStrings(prefix) {
        const found = [];
        for (let index = this.count('string') - 1; index >= 0 && this.string(index) >= prefix; index--)
            if (this.string(index).startsWith(prefix))
                found.unshift(this.string(index));
        return found;
    }
}
/** From version 041 on, one file can hold several. */
function dexFilesIn(bytes) {
    if (bytes.toString('latin1', 4, 7) < FIRST_CONTAINER_VERSION)
        return [new DexFile(bytes)];
    const files = [];
    for (let start = 0; start < bytes.length;) {
        const size = new _base_byte_reader_js__WEBPACK_IMPORTED_MODULE_1__/* .ByteReader */ .k(bytes, start + HEADER.fileSizeAt).u32();
        if (size < HEADER.size || files.length >= MOST_IN_A_CONTAINER)
            throw new _base_failures_js__WEBPACK_IMPORTED_MODULE_2__/* .Malformed */ .sG('its container is damaged');
        const covered = files[0]?.coverage.bytes;
        files.push(new DexFile(bytes, start, Math.min(size, bytes.length - start), covered));
        start += size;
    }
    return files;
}
/** A descriptor whose last part is as short as the names that R8 hands out. */
const SHORT_CLASS = /[L/$][a-zA-Z][a-zA-Z0-9]{0,2};$/;
/** `La/b/C;` as `a.b.C`. */
function javaName(descriptor) {
    const isClass = descriptor.startsWith('L') && descriptor.endsWith(';');
    const name = isClass ? descriptor.slice(1, -1) : descriptor.replace(/^(\[*)L|;$/g, '$1');
    return name.replaceAll('/', '.');
}


/***/ }),

/***/ 32647:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   FL: () => (/* binding */ isInstruction),
/* harmony export */   Jr: () => (/* binding */ spellLine),
/* harmony export */   NX: () => (/* binding */ wideAt),
/* harmony export */   Se: () => (/* binding */ readLines),
/* harmony export */   fK: () => (/* binding */ operandOf)
/* harmony export */ });
/* harmony import */ var _classes_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(86363);
/* harmony import */ var _tokens_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(981);
/** A class's header or a member as lines, in a notation like smali's. */


/** Access flags from the lowest bit up. Two bits mean one thing on a field and another on a method. */
const FLAG_NAMES = 'public private protected static final synchronized volatile transient native interface abstract strictfp synthetic annotation enum reserved constructor declared-synchronized'.split(' ');
const METHOD_FLAG_NAMES = FLAG_NAMES.with(6, 'bridge').with(7, 'varargs');
const HEAD_NAMES = Object.values(_classes_js__WEBPACK_IMPORTED_MODULE_0__/* .HEADS */ .mo).map((word) => _tokens_js__WEBPACK_IMPORTED_MODULE_1__/* .WORDS */ .q9[word]);
const OPCODE_COUNT = 256;
function spellFlags(flags, isMethod) {
    const names = isMethod ? METHOD_FLAG_NAMES : FLAG_NAMES;
    const set = names.filter((_, bit) => flags & (1 << bit));
    return [...(flags >>> names.length ? [flags] : []), ...set].join(' ');
}
function wideAt({ items }, at) {
    return (BigInt(items[at + 3] ?? 0) << 32n) | BigInt((items[at + 1] ?? 0) >>> 0);
}
function readLines(tokens) {
    const { items, length } = tokens;
    const lines = [];
    let operands = [];
    let instructions = 0;
    let isFraction = false;
    for (let at = 0; at < length; at += 2) {
        const [kind, value] = [items[at], items[at + 1]];
        if (kind === _tokens_js__WEBPACK_IMPORTED_MODULE_1__/* .KIND */ .Nd.line) {
            const instruction = value < OPCODE_COUNT ? instructions++ : undefined;
            lines.push({ name: _tokens_js__WEBPACK_IMPORTED_MODULE_1__/* .WORDS */ .q9[value], operands: (operands = []), instruction });
        }
        else if (kind === _tokens_js__WEBPACK_IMPORTED_MODULE_1__/* .KIND */ .Nd.word && _tokens_js__WEBPACK_IMPORTED_MODULE_1__/* .WORDS */ .q9[value]?.endsWith(' bits')) {
            isFraction = true;
        }
        else {
            const wide = kind === _tokens_js__WEBPACK_IMPORTED_MODULE_1__/* .KIND */ .Nd.wide ? wideAt(tokens, at) : undefined;
            operands.push({ kind, value, wide, isFraction });
            isFraction = false;
            if (wide !== undefined)
                at += 2;
        }
    }
    return lines;
}
const isInstruction = ({ name }) => !name.startsWith('.');
function operandOf({ operands }, ...kinds) {
    return operands.find(({ kind }) => kinds.includes(kind));
}
/**
 * @param name stands in the first line, after the flags
 * @param spell gives the text of a constant or of an item of a pool
 */
function spellLine(line, name, spell) {
    let text = (HEAD_NAMES.includes(line.name) ? '' : '    ') + line.name;
    let previous;
    for (const operand of line.operands) {
        const { kind, value } = operand;
        const lead = previous === _tokens_js__WEBPACK_IMPORTED_MODULE_1__/* .KIND */ .Nd.register && kind !== _tokens_js__WEBPACK_IMPORTED_MODULE_1__/* .KIND */ .Nd.word ? ', ' : ' ';
        if (kind === _tokens_js__WEBPACK_IMPORTED_MODULE_1__/* .KIND */ .Nd.flags)
            text += ` ${spellFlags(value, line.name === _tokens_js__WEBPACK_IMPORTED_MODULE_1__/* .WORDS */ .q9[_classes_js__WEBPACK_IMPORTED_MODULE_0__/* .HEADS */ .mo.method])} ${name}`.replace('  ', ' ');
        else if (kind === _tokens_js__WEBPACK_IMPORTED_MODULE_1__/* .KIND */ .Nd.word)
            text += lead + _tokens_js__WEBPACK_IMPORTED_MODULE_1__/* .WORDS */ .q9[value];
        else if (kind === _tokens_js__WEBPACK_IMPORTED_MODULE_1__/* .KIND */ .Nd.register)
            text += `${lead}v${value}`;
        else if (kind === _tokens_js__WEBPACK_IMPORTED_MODULE_1__/* .KIND */ .Nd.number)
            text += lead + value;
        else if (kind === _tokens_js__WEBPACK_IMPORTED_MODULE_1__/* .KIND */ .Nd.label)
            text += `${lead}:${value}`;
        else
            text += (previous !== _tokens_js__WEBPACK_IMPORTED_MODULE_1__/* .KIND */ .Nd.flags ? lead : kind === _tokens_js__WEBPACK_IMPORTED_MODULE_1__/* .KIND */ .Nd.type ? ':' : '') + spell(operand);
        previous = kind;
    }
    return text;
}


/***/ }),

/***/ 79832:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Bs: () => (/* binding */ markersOf),
/* harmony export */   G3: () => (/* binding */ mapIdsIn),
/* harmony export */   NV: () => (/* binding */ loadOrder),
/* harmony export */   gY: () => (/* binding */ parseMarker),
/* harmony export */   iJ: () => (/* binding */ withoutMapId),
/* harmony export */   q$: () => (/* binding */ isByR8),
/* harmony export */   qT: () => (/* binding */ APP_DEX)
/* harmony export */ });
/** R8 writes `~~R8Partial` when it optimises only some packages. */
function parseMarker(text) {
    const tool = /^~~([RDL]8)(?:Partial)?\{/.exec(text)?.[1];
    const setting = (name) => new RegExp(`"${name}":"?([^",}]{1,200})`).exec(text)?.[1];
    const version = tool && setting('version');
    if (!tool || !version)
        return undefined;
    const minApi = Number(setting('min-api')) || undefined;
    return {
        tool,
        version,
        mapId: setting('pg-map-id'),
        minApi,
        mode: setting('compilation-mode'),
        text,
    };
}
function markersOf(dex) {
    return dex.lastStrings('~~').flatMap((text) => parseMarker(text) ?? []);
}
function isByR8(files) {
    return [...files].flatMap(markersOf).some(({ tool }) => tool === 'R8');
}
/** In R8's marker, and since AGP 8.12 as every class's source file too. */
const MAP_ID = /(?<="pg-map-id":"|r8-map-id-)[0-9a-f]{7,64}/g;
function withoutMapId(text) {
    return text.includes('-map-id') ? text.replace(MAP_ID, '…') : text;
}
const APP_DEX = /^classes\d*\.dex$/;
const MOST_MAP_IDS = 16;
/** Where a DEX file's map ID stands, the marker's first. That one may be a short form of the other. */
function mapIdsIn(dex) {
    const places = [];
    for (const lead of ['"pg-map-id":"', 'r8-map-id-']) {
        for (let at = dex.indexOf(lead); at >= 0 && places.length < MOST_MAP_IDS; at = dex.indexOf(lead, at + 1)) {
            const offset = at + lead.length;
            const id = /^[0-9a-f]{7,64}/.exec(dex.toString('latin1', offset, offset + 64))?.[0];
            if (id)
                places.push({ offset, id });
        }
    }
    return places;
}
/** Android loads `classes.dex`, then `classes2.dex` and so on. Zero for a name that it never asks for. */
function loadOrder(entry) {
    return entry === 'classes.dex'
        ? 1
        : Number(/^classes([2-9]|[1-9]\d+)\.dex$/.exec(entry)?.[1] ?? 0);
}


/***/ }),

/***/ 61892:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   F: () => (/* binding */ CANONICAL_OPCODES),
/* harmony export */   q: () => (/* binding */ OPCODES)
/* harmony export */ });
/** The instructions of https://source.android.com/docs/core/runtime/dalvik-bytecode. */
const words = (text) => text.split(' ');
const prefixed = (prefix, names, suffix = '') => names.map((name) => prefix + name + suffix);
const VALUE_KINDS = ['', '-wide', '-object', '-boolean', '-byte', '-char', '-short'];
const COMPARISONS = words('eq ne lt ge gt le');
const INVOKES = words('virtual super direct static interface');
const INTEGER_MATH = words('add sub mul div rem and or xor shl shr ushr');
const BINARY = [
    ...prefixed('', INTEGER_MATH, '-int'),
    ...prefixed('', INTEGER_MATH, '-long'),
    ...prefixed('', INTEGER_MATH.slice(0, 5), '-float'),
    ...prefixed('', INTEGER_MATH.slice(0, 5), '-double'),
];
const LITERAL_MATH = INTEGER_MATH.map((name) => (name === 'sub' ? 'rsub' : name));
const NUMBERS = words('int long float double');
const UNARY = [
    ...words('neg-int not-int neg-long not-long neg-float neg-double'),
    ...NUMBERS.flatMap((from) => prefixed(`${from}-to-`, NUMBERS.filter((to) => to !== from))),
    ...prefixed('int-to-', words('byte char short')),
];
/** Runs of consecutive opcodes: the first one, their names, and their one format or a format each. */
const RUNS = [
    [0x00, ['nop'], '10x'],
    [0x01, words('move move/from16 move/16'), '12x 22x 32x'],
    [0x04, prefixed('move-wide', ['', '/from16', '/16']), '12x 22x 32x'],
    [0x07, prefixed('move-object', ['', '/from16', '/16']), '12x 22x 32x'],
    [0x0a, words('move-result move-result-wide move-result-object move-exception'), '11x'],
    [0x0e, words('return-void return return-wide return-object'), '10x 11x 11x 11x'],
    [0x12, words('const/4 const/16 const const/high16'), '11n 21s 31i 21h'],
    [0x16, prefixed('const-wide', ['/16', '/32', '', '/high16']), '21s 31i 51l 21h'],
    [0x1a, words('const-string const-string/jumbo'), '21c 31c', 'string'],
    [0x1c, ['const-class'], '21c', 'type'],
    [0x1d, words('monitor-enter monitor-exit'), '11x'],
    [0x1f, words('check-cast instance-of'), '21c 22c', 'type'],
    [0x21, ['array-length'], '12x'],
    [
        0x22,
        words('new-instance new-array filled-new-array filled-new-array/range'),
        '21c 22c 35c 3rc',
        'type',
    ],
    [
        0x26,
        words('fill-array-data throw goto goto/16 goto/32 packed-switch sparse-switch'),
        '31t 11x 10t 20t 30t 31t 31t',
    ],
    [0x2d, words('cmpl-float cmpg-float cmpl-double cmpg-double cmp-long'), '23x'],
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
    [0xfa, words('invoke-polymorphic invoke-polymorphic/range'), '45cc 4rcc', 'method'],
    [0xfc, words('invoke-custom invoke-custom/range'), '35c 3rc', 'callSite'],
    [0xfe, ['const-method-handle'], '21c', 'methodHandle'],
    [0xff, ['const-method-type'], '21c', 'proto'],
];
const OPCODES = [];
for (const [first, names, formats, pool] of RUNS) {
    names.forEach((name, index) => {
        const format = words(formats)[index] ?? formats;
        OPCODES[first + index] = { name, format, units: Number(format[0]), pool };
    });
}
/** One opcode for all those that differ only in how much room they give an operand. */
const CANONICAL_OPCODES = Int32Array.from({ length: 256 }, (_, code) => {
    const family = (name = '') => /^(const(-wide|-string)?(?=\/|$)|goto)|switch$/.exec(name)?.[0];
    const own = family(OPCODES[code]?.name);
    return own ? OPCODES.findIndex((opcode) => family(opcode?.name) === own) : code;
});


/***/ }),

/***/ 72119:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   J: () => (/* binding */ instructionsOf),
/* harmony export */   X: () => (/* binding */ sourceFileOf)
/* harmony export */ });
/* harmony import */ var _code_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(53134);
/* harmony import */ var _debug_info_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(86201);
/* harmony import */ var _dex_file_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(22077);



const SOURCE_FILE_AT = 16;
/** In the order of the method's tokens. Other definitions have none. */
function instructionsOf({ dex, kind, offset }) {
    if (kind !== 'method' || offset === 0)
        return [];
    const { starts, debugOffset } = new _code_js__WEBPACK_IMPORTED_MODULE_0__/* .Code */ .C(dex, offset);
    const instructions = starts.map((start) => ({ offset: start }));
    if (debugOffset === 0)
        return instructions;
    let next = 0;
    let current;
    const assignBefore = (address) => {
        for (; next < starts.length && starts[next] < address; next++)
            instructions[next].line = current;
    };
    (0,_debug_info_js__WEBPACK_IMPORTED_MODULE_1__/* .forEachLine */ .F)(dex, debugOffset, (address, line) => {
        assignBefore(address);
        current = line;
        return next < starts.length;
    });
    assignBefore(Infinity);
    return instructions;
}
/** The file that a class says it was compiled from. */
function sourceFileOf({ dex, offset }) {
    const index = dex.at(offset + SOURCE_FILE_AT).u32();
    return index === _dex_file_js__WEBPACK_IMPORTED_MODULE_2__/* .NO_INDEX */ .lg ? undefined : dex.string(index);
}


/***/ }),

/***/ 48092:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   AL: () => (/* binding */ writesRegister),
/* harmony export */   J$: () => (/* binding */ argumentTypes),
/* harmony export */   P6: () => (/* binding */ endsFlow),
/* harmony export */   Vc: () => (/* binding */ inputsOf),
/* harmony export */   gD: () => (/* binding */ registersOf),
/* harmony export */   hc: () => (/* binding */ typeInUse),
/* harmony export */   nl: () => (/* binding */ Flow),
/* harmony export */   r6: () => (/* binding */ canThrow)
/* harmony export */ });
/* harmony import */ var _listing_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(32647);
/* harmony import */ var _tokens_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(981);


const MOST_STEPS = 400;
const NEARBY_LINES = 40;
/** From "Dalvik bytecode" in Android's documentation. */
const WRITES_FIRST_REGISTER = /^(move|const|instance-of|array-length|new-|cmp|[ais]get|neg-|not-|\w+-to-|(add|r?sub|mul|div|rem|and|or|xor|u?sh[lr])-)/;
const CAN_THROW = /^(invoke|[ais](get|put)|new-|filled-new|check-cast|instance-of|array-length|throw|monitor|const-class|(div|rem)-(int|long))/;
const ENDS_FLOW = /^(goto|return|throw)/;
/** In a release build, only these are sure to have a position of their own. */
function canThrow(line) {
    return CAN_THROW.test(line.name);
}
function endsFlow(line) {
    return ENDS_FLOW.test(line.name);
}
function registersOf(line) {
    const registers = line.operands.flatMap(({ kind, value }) => kind === _tokens_js__WEBPACK_IMPORTED_MODULE_1__/* .KIND */ .Nd.register ? value : []);
    const [first = 0, last = -1] = registers;
    return line.name.endsWith('/range')
        ? Array.from({ length: last - first + 1 }, (_, index) => first + index)
        : registers;
}
/** Whether the instruction puts its result into its first register. */
function writesRegister(line) {
    return WRITES_FIRST_REGISTER.test(line.name);
}
/** Whether it does so without reading that register first. */
function replacesRegister(line) {
    return writesRegister(line) && !line.name.endsWith('/2addr');
}
/** The registers that an instruction reads. */
function inputsOf(line) {
    return registersOf(line).slice(replacesRegister(line) ? 1 : 0);
}
/** A method's lines, with the ways from one instruction to the next. */
class Flow {
    constructor(lines) {
        this.lines = lines;
        this.lineOfInstruction = [];
        lines.forEach(({ instruction }, at) => {
            if (instruction !== undefined)
                this.lineOfInstruction.push(at);
        });
    }
    /** The nearest instruction that reads what the one in this line wrote, through any copies. */
    useOf(at) {
        const [register] = registersOf(this.lines[at]);
        return register === undefined ? undefined : this.readerFrom(this.successorsOf(at), register);
    }
    /** Whether another value can reach the same use, as from the two branches of an `if`. */
    hasOtherSource(at, use) {
        const start = Math.max(0, at - NEARBY_LINES);
        return this.lines.slice(start, at + NEARBY_LINES).some((line, offset) => {
            const index = start + offset;
            const isWrite = index !== at && replacesRegister(line);
            const other = isWrite && !/^move(?!-result)/.test(line.name) ? this.useOf(index) : undefined;
            return other?.at === use.at && other.slot === use.slot;
        });
    }
    /** The use of the register that holds one of the method's arguments at its start. */
    useOfArgument(register) {
        return this.readerFrom(this.lineOfInstruction.slice(0, 1), register);
    }
    /** The first line that branches to the instruction in this one. */
    branchTo(at) {
        const { instruction } = this.lines[at];
        return this.lines.findIndex(({ operands }) => {
            const last = operands.at(-1);
            return last?.kind === _tokens_js__WEBPACK_IMPORTED_MODULE_1__/* .KIND */ .Nd.label && last.value === instruction;
        });
    }
    successorsOf(at) {
        const line = this.lines[at];
        const next = this.lineOfInstruction[(line.instruction ?? Infinity) + 1];
        // A switch's cases are the lines between it and the next instruction.
        const branching = line.name.endsWith('switch')
            ? this.lines.slice(at, Math.min(next ?? at, at + MOST_STEPS))
            : [line];
        const targets = branching.flatMap((each) => this.lineOfInstruction[(0,_listing_js__WEBPACK_IMPORTED_MODULE_0__/* .operandOf */ .fK)(each, _tokens_js__WEBPACK_IMPORTED_MODULE_1__/* .KIND */ .Nd.label)?.value ?? -1] ?? []);
        return next === undefined || endsFlow(line) ? targets : [next, ...targets];
    }
    readerFrom(starts, first) {
        const queue = starts.map((at) => ({ at, register: first }));
        const seen = new Set();
        for (const { at, register } of queue) {
            const state = at * 0x10000 + register;
            if (seen.has(state))
                continue;
            if (seen.add(state).size > MOST_STEPS)
                break;
            const line = this.lines[at];
            const registers = registersOf(line);
            const writes = replacesRegister(line);
            const slot = registers.indexOf(register, Number(writes));
            if (slot >= 0 && !line.name.startsWith('move'))
                return { at, slot };
            const holders = [
                ...(slot >= 0 ? registers.slice(0, 1) : []),
                ...(writes && registers[0] === register ? [] : [register]),
            ];
            for (const next of this.successorsOf(at))
                for (const holder of holders)
                    queue.push({ at: next, register: holder });
        }
        return undefined;
    }
}
/** The types of a descriptor's parameters, twice for those that take two registers. */
function argumentTypes(proto) {
    const types = proto.slice(1, proto.indexOf(')')).match(/\[*(L[^;]*;|.)/g) ?? [];
    return types.flatMap((type) => (type === 'J' || type === 'D' ? [type, type] : type));
}
/** The descriptor of the type that an instruction takes a register for, if the instruction says. */
function typeInUse(dex, lines, { at, slot }) {
    const line = lines[at];
    const word = line.name;
    const { kind, value = 0 } = (0,_listing_js__WEBPACK_IMPORTED_MODULE_0__/* .operandOf */ .fK)(line, _tokens_js__WEBPACK_IMPORTED_MODULE_1__/* .KIND */ .Nd.field, _tokens_js__WEBPACK_IMPORTED_MODULE_1__/* .KIND */ .Nd.method) ?? {};
    if (kind === _tokens_js__WEBPACK_IMPORTED_MODULE_1__/* .KIND */ .Nd.field)
        return slot === 0 ? dex.member('field', value).type : undefined;
    if (kind === _tokens_js__WEBPACK_IMPORTED_MODULE_1__/* .KIND */ .Nd.method)
        return argumentTypes(dex.member('method', value).type)[slot - Number(!word.includes('static'))];
    if (word.startsWith('return')) {
        const proto = (0,_listing_js__WEBPACK_IMPORTED_MODULE_0__/* .operandOf */ .fK)(lines[0], _tokens_js__WEBPACK_IMPORTED_MODULE_1__/* .KIND */ .Nd.proto);
        return proto && dex.proto(proto.value).replace(/.*\)/, '');
    }
    if (word.startsWith('if-'))
        return 'I';
    const number = /int|long|float|double/.exec(word)?.[0];
    return number && { int: 'I', long: 'J', float: 'F', double: 'D' }[number];
}


/***/ }),

/***/ 981:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   DQ: () => (/* binding */ Tokens),
/* harmony export */   Nd: () => (/* binding */ KIND),
/* harmony export */   Vm: () => (/* binding */ word),
/* harmony export */   q9: () => (/* binding */ WORDS)
/* harmony export */ });
/* harmony import */ var _base_failures_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(12991);
/* harmony import */ var _opcodes_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(61892);


/** What a token's value is. Those from `string` on are indexes into the file's pools. */
const KIND = {
    /** Starts a line, and is an index into `WORDS`. */
    line: 0,
    word: 1,
    register: 2,
    /** A number that is part of the structure, such as access flags. */
    number: 3,
    /** A 32-bit constant, which may be a resource ID. */
    literal: 4,
    /** The low half of a 64-bit constant. The next token is the high half. */
    wide: 5,
    /** The number of a place in the code. */
    label: 6,
    flags: 7,
    string: 8,
    type: 9,
    proto: 10,
    field: 11,
    method: 12,
};
/** The words of a listing. The first 256 are the opcodes'. */
const WORDS = Array.from({ length: 256 }, (_, code) => _opcodes_js__WEBPACK_IMPORTED_MODULE_1__/* .OPCODES */ .q[code]?.name ?? '');
function word(text) {
    return WORDS.push(text) - 1;
}
/** Starts a line that shows bits which no compiler sets, so that they are compared too. */
const SPARE = word('.spare');
/**
 * A class's header or one of its members, with nothing in it that depends on where it is stored.
 * One buffer serves for all of a program in turn, and most of it is hashed and never becomes text.
 */
class Tokens {
    constructor(dex) {
        this.dex = dex;
        /** A kind and a value, by turns. */
        this.items = new Int32Array(4096);
        this.length = 0;
    }
    add(kind, value) {
        if (this.length === this.items.length) {
            if (this.length > 4 * this.dex.size + 100_000)
                throw new _base_failures_js__WEBPACK_IMPORTED_MODULE_0__/* .Malformed */ .sG('a member unfolds to far more than the size of its file');
            const larger = new Int32Array(this.length * 2);
            larger.set(this.items);
            this.items = larger;
        }
        this.items[this.length++] = kind;
        this.items[this.length++] = value;
    }
    addSpare(bits) {
        this.add(KIND.line, SPARE);
        this.add(KIND.number, bits);
    }
    restart(dex) {
        this.dex.spend(this.length >> 1);
        this.dex = dex;
        this.length = 0;
        return this;
    }
}


/***/ }),

/***/ 69953:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Sr: () => (/* binding */ addAnnotations),
/* harmony export */   TG: () => (/* binding */ addCallSite),
/* harmony export */   dM: () => (/* binding */ addValue),
/* harmony export */   jS: () => (/* binding */ addMethodHandle),
/* harmony export */   xb: () => (/* binding */ isDefaultValue)
/* harmony export */ });
/* harmony import */ var _base_failures_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(12991);
/* harmony import */ var _coverage_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(19925);
/* harmony import */ var _dex_file_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(22077);
/* harmony import */ var _tokens_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(981);




const DEEPEST_VALUE = 64;
const LAST_FIELD_HANDLE = 3;
const ANNOTATION = (0,_tokens_js__WEBPACK_IMPORTED_MODULE_3__/* .word */ .Vm)('.annotation');
const [OPEN, CLOSE, EQUALS, NULL, HANDLE] = [
    (0,_tokens_js__WEBPACK_IMPORTED_MODULE_3__/* .word */ .Vm)('{'),
    (0,_tokens_js__WEBPACK_IMPORTED_MODULE_3__/* .word */ .Vm)('}'),
    (0,_tokens_js__WEBPACK_IMPORTED_MODULE_3__/* .word */ .Vm)('='),
    (0,_tokens_js__WEBPACK_IMPORTED_MODULE_3__/* .word */ .Vm)('null'),
    (0,_tokens_js__WEBPACK_IMPORTED_MODULE_3__/* .word */ .Vm)('handle'),
];
const [FALSE, TRUE, FLOAT, DOUBLE, PARAMETER] = [
    (0,_tokens_js__WEBPACK_IMPORTED_MODULE_3__/* .word */ .Vm)('false'),
    (0,_tokens_js__WEBPACK_IMPORTED_MODULE_3__/* .word */ .Vm)('true'),
    (0,_tokens_js__WEBPACK_IMPORTED_MODULE_3__/* .word */ .Vm)('float bits'),
    (0,_tokens_js__WEBPACK_IMPORTED_MODULE_3__/* .word */ .Vm)('double bits'),
    (0,_tokens_js__WEBPACK_IMPORTED_MODULE_3__/* .word */ .Vm)('on parameter'),
];
const VISIBILITIES = ['build', 'runtime', 'system'].map(_tokens_js__WEBPACK_IMPORTED_MODULE_3__/* .word */ .Vm);
/** The types of encoded values. For the last five, which have no length, it is the whole first byte. */
const VALUE = {
    byte: 0x00,
    short: 0x02,
    char: 0x03,
    int: 0x04,
    long: 0x06,
    float: 0x10,
    double: 0x11,
    methodType: 0x15,
    methodHandle: 0x16,
    string: 0x17,
    type: 0x18,
    field: 0x19,
    method: 0x1a,
    enum: 0x1b,
    array: 0x1c,
    annotation: 0x1d,
    null: 0x1e,
    false: 0x1f,
    true: 0x3f,
};
const LABELS = new Map(['byte', 'short', 'char', 'enum'].map((type) => [VALUE[type], (0,_tokens_js__WEBPACK_IMPORTED_MODULE_3__/* .word */ .Vm)(type)]));
const POOLS = new Map([
    [VALUE.methodType, _tokens_js__WEBPACK_IMPORTED_MODULE_3__/* .KIND */ .Nd.proto],
    [VALUE.string, _tokens_js__WEBPACK_IMPORTED_MODULE_3__/* .KIND */ .Nd.string],
    [VALUE.type, _tokens_js__WEBPACK_IMPORTED_MODULE_3__/* .KIND */ .Nd.type],
    [VALUE.field, _tokens_js__WEBPACK_IMPORTED_MODULE_3__/* .KIND */ .Nd.field],
    [VALUE.method, _tokens_js__WEBPACK_IMPORTED_MODULE_3__/* .KIND */ .Nd.method],
    [VALUE.enum, _tokens_js__WEBPACK_IMPORTED_MODULE_3__/* .KIND */ .Nd.field],
]);
const DEFAULT_HEADERS = new Map(Object.entries({
    B: VALUE.byte,
    S: VALUE.short,
    C: VALUE.char,
    I: VALUE.int,
    J: VALUE.long,
    F: VALUE.float,
    D: VALUE.double,
    Z: VALUE.false,
}));
function addMethodHandle(out, index) {
    const { dex } = out;
    const offset = dex.offsetOf('methodHandle', index);
    const kind = dex.u16(offset);
    out.add(_tokens_js__WEBPACK_IMPORTED_MODULE_3__/* .KIND */ .Nd.word, HANDLE);
    out.add(_tokens_js__WEBPACK_IMPORTED_MODULE_3__/* .KIND */ .Nd.number, kind);
    out.add(kind <= LAST_FIELD_HANDLE ? _tokens_js__WEBPACK_IMPORTED_MODULE_3__/* .KIND */ .Nd.field : _tokens_js__WEBPACK_IMPORTED_MODULE_3__/* .KIND */ .Nd.method, dex.u16(offset + 4));
    // The two bytes after each are unused.
    dex.coverage.addItem(_dex_file_js__WEBPACK_IMPORTED_MODULE_2__/* .TABLES */ .CG.methodHandle.type, offset, offset + 2);
    dex.coverage.bytes.add(offset + 4, offset + 6);
}
function addCallSite(out, index) {
    const { dex } = out;
    const offset = dex.offsetOf('callSite', index);
    const reader = dex.at(dex.u32(offset));
    addArray(out, reader);
    dex.coverage.addItem(_dex_file_js__WEBPACK_IMPORTED_MODULE_2__/* .TABLES */ .CG.callSite.type, offset, offset + 4);
    dex.coverage.addItem(_coverage_js__WEBPACK_IMPORTED_MODULE_1__/* .SECTION */ .wn.encodedArray, dex.u32(offset), reader.position);
}
function addWide(out, bytes) {
    out.add(_tokens_js__WEBPACK_IMPORTED_MODULE_3__/* .KIND */ .Nd.wide, bytes.readInt32LE(0));
    out.add(_tokens_js__WEBPACK_IMPORTED_MODULE_3__/* .KIND */ .Nd.number, bytes.readInt32LE(4));
}
function addScalar(out, type, reader, length) {
    const { bytes } = reader;
    const start = reader.skip(length);
    if (length > (type === VALUE.long || type === VALUE.double ? 8 : 4))
        throw new _base_failures_js__WEBPACK_IMPORTED_MODULE_0__/* .Malformed */ .sG('a value is too long');
    if (type === VALUE.long) {
        const whole = Buffer.alloc(8, bytes.readInt8(start + length - 1) >> 7);
        bytes.copy(whole, 0, start, start + length);
        return addWide(out, whole);
    }
    if (type === VALUE.float || type === VALUE.double) {
        // Floating-point values leave out their low bytes.
        const whole = Buffer.alloc(8);
        bytes.copy(whole, 8 - length, start, start + length);
        out.add(_tokens_js__WEBPACK_IMPORTED_MODULE_3__/* .KIND */ .Nd.word, type === VALUE.float ? FLOAT : DOUBLE);
        return type === VALUE.float ? out.add(_tokens_js__WEBPACK_IMPORTED_MODULE_3__/* .KIND */ .Nd.literal, whole.readInt32LE(4)) : addWide(out, whole);
    }
    if (type === VALUE.methodHandle)
        return addMethodHandle(out, bytes.readUIntLE(start, length));
    const pool = POOLS.get(type);
    const label = LABELS.get(type);
    if (label)
        out.add(_tokens_js__WEBPACK_IMPORTED_MODULE_3__/* .KIND */ .Nd.word, label);
    else if (!pool && type !== VALUE.int)
        throw new _base_failures_js__WEBPACK_IMPORTED_MODULE_0__/* .Malformed */ .sG(`a value has the unknown type ${type}`);
    const isSigned = !pool && type !== VALUE.char;
    out.add(pool ?? _tokens_js__WEBPACK_IMPORTED_MODULE_3__/* .KIND */ .Nd.literal, isSigned ? bytes.readIntLE(start, length) : bytes.readUIntLE(start, length));
}
function addValue(out, reader, depth = 0) {
    if (depth > DEEPEST_VALUE)
        throw new _base_failures_js__WEBPACK_IMPORTED_MODULE_0__/* .Malformed */ .sG('a value is nested too deeply');
    const header = reader.u8();
    if (header === VALUE.array)
        addArray(out, reader, depth + 1);
    else if (header === VALUE.annotation)
        addAnnotation(out, reader, depth + 1);
    else if (header === VALUE.null)
        out.add(_tokens_js__WEBPACK_IMPORTED_MODULE_3__/* .KIND */ .Nd.word, NULL);
    else if (header === VALUE.false)
        out.add(_tokens_js__WEBPACK_IMPORTED_MODULE_3__/* .KIND */ .Nd.word, FALSE);
    else if (header === VALUE.true)
        out.add(_tokens_js__WEBPACK_IMPORTED_MODULE_3__/* .KIND */ .Nd.word, TRUE);
    else
        addScalar(out, header & 0x1f, reader, (header >> 5) + 1);
}
/** Whether the value is the one that the field has anyway. A file leaves those out, but only at the end. */
function isDefaultValue(dex, offset, field) {
    const header = dex.bytes[offset] ?? 0;
    if (header !== VALUE.null && header !== VALUE.false && dex.bytes[offset + 1] !== 0)
        return false;
    const type = dex.type(dex.u16(dex.offsetOf('field', field) + 2));
    return header === (DEFAULT_HEADERS.get(type) ?? VALUE.null);
}
function addArray(out, reader, depth = 0) {
    out.add(_tokens_js__WEBPACK_IMPORTED_MODULE_3__/* .KIND */ .Nd.word, OPEN);
    for (let left = reader.uleb128(); left > 0; left--)
        addValue(out, reader, depth);
    out.add(_tokens_js__WEBPACK_IMPORTED_MODULE_3__/* .KIND */ .Nd.word, CLOSE);
}
function addAnnotation(out, reader, depth) {
    out.add(_tokens_js__WEBPACK_IMPORTED_MODULE_3__/* .KIND */ .Nd.type, reader.uleb128());
    out.add(_tokens_js__WEBPACK_IMPORTED_MODULE_3__/* .KIND */ .Nd.word, OPEN);
    for (let left = reader.uleb128(); left > 0; left--) {
        out.add(_tokens_js__WEBPACK_IMPORTED_MODULE_3__/* .KIND */ .Nd.string, reader.uleb128());
        out.add(_tokens_js__WEBPACK_IMPORTED_MODULE_3__/* .KIND */ .Nd.word, EQUALS);
        addValue(out, reader, depth);
    }
    out.add(_tokens_js__WEBPACK_IMPORTED_MODULE_3__/* .KIND */ .Nd.word, CLOSE);
}
/** A file sorts a set by the names of its types, which renaming changes. This order it does not. */
function rankOf(dex, offset) {
    const item = dex.at(offset + 1);
    const [type, count] = [dex.type(item.uleb128()), item.uleb128()];
    const name = count > 0 ? dex.string(item.uleb128()) : '';
    dex.spend(type.length + name.length);
    return `${_dex_file_js__WEBPACK_IMPORTED_MODULE_2__/* .SHORT_CLASS */ .Kz.test(type) ? '' : type} ${count} ${name} ${count > 0 ? item.u8() & 0x1f : 0}`;
}
function inStableOrder(dex, offsets) {
    const isRenamed = (offset) => _dex_file_js__WEBPACK_IMPORTED_MODULE_2__/* .SHORT_CLASS */ .Kz.test(dex.type(dex.at(offset + 1).uleb128()).slice(-5));
    if (offsets.length < 2 || !offsets.some(isRenamed))
        return offsets;
    return offsets
        .map((offset) => ({ offset, rank: rankOf(dex, offset) }))
        .sort((a, b) => Number(a.rank > b.rank) - Number(a.rank < b.rank))
        .map(({ offset }) => offset);
}
/** One line for each annotation of a set. */
function addAnnotations(out, setOffset, parameter) {
    if (setOffset === 0)
        return;
    const { dex } = out;
    const length = dex.u32(setOffset);
    dex.spend(length);
    const offsets = [];
    for (let index = 0; index < length; index++)
        offsets.push(dex.u32(setOffset + 4 + index * 4));
    dex.coverage.addItem(_coverage_js__WEBPACK_IMPORTED_MODULE_1__/* .SECTION */ .wn.annotationSet, setOffset, setOffset + 4 + length * 4);
    for (const offset of inStableOrder(dex, offsets)) {
        const item = dex.at(offset);
        const visibility = VISIBILITIES[item.u8()];
        if (!visibility)
            throw new _base_failures_js__WEBPACK_IMPORTED_MODULE_0__/* .Malformed */ .sG('an annotation has an unknown visibility');
        out.add(_tokens_js__WEBPACK_IMPORTED_MODULE_3__/* .KIND */ .Nd.line, ANNOTATION);
        out.add(_tokens_js__WEBPACK_IMPORTED_MODULE_3__/* .KIND */ .Nd.word, visibility);
        addAnnotation(out, item, 0);
        dex.coverage.addItem(_coverage_js__WEBPACK_IMPORTED_MODULE_1__/* .SECTION */ .wn.annotation, offset, item.position);
        if (parameter === undefined)
            continue;
        out.add(_tokens_js__WEBPACK_IMPORTED_MODULE_3__/* .KIND */ .Nd.word, PARAMETER);
        out.add(_tokens_js__WEBPACK_IMPORTED_MODULE_3__/* .KIND */ .Nd.number, parameter);
    }
}


/***/ }),

/***/ 36244:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   JA: () => (/* binding */ SEGMENT_FLAG),
/* harmony export */   P4: () => (/* binding */ SECTION_FLAG),
/* harmony export */   Tr: () => (/* binding */ SECTION_TYPE),
/* harmony export */   Wp: () => (/* binding */ MACHINE),
/* harmony export */   ZE: () => (/* binding */ sectionOf),
/* harmony export */   aB: () => (/* binding */ isElf),
/* harmony export */   ji: () => (/* binding */ toolsIn),
/* harmony export */   oU: () => (/* binding */ readElf),
/* harmony export */   vo: () => (/* binding */ SEGMENT_TYPE)
/* harmony export */ });
/* harmony import */ var _base_budget_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(86769);
/* harmony import */ var _base_byte_reader_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(452);
/* harmony import */ var _base_bytes_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(65353);
/* harmony import */ var _base_failures_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(12991);
/** Reads the layout of a native library, as the System V ABI's chapters 4 and 5 define it. */




const SECTION_TYPE = { note: 7, withoutBytes: 8 };
const SECTION_FLAG = { writable: 1, loaded: 2, executable: 4 };
const SEGMENT_TYPE = { load: 1, note: 4 };
const SEGMENT_FLAG = { executable: 1, writable: 2 };
const MACHINE = { x86: 3, arm: 40, x86_64: 62, arm64: 183 };
/** Linkers write a few dozen of each. */
const MOST_TABLE_ROWS = 4096;
const LONGEST_NAME = 256;
const LONGEST_NOTES = 4096;
/** The note types of GNU's build ID and of Go's, by the note's owner. */
const BUILD_ID_NOTES = new Map([
    ['GNU', 3],
    ['Go', 4],
]);
/** The longest in use is Go's, of 83 bytes. */
const LONGEST_BUILD_ID = 96;
function isElf(bytes) {
    return bytes.toString('latin1', 0, 4) === '\x7fELF';
}
/** Only a note that is declared as one counts, whatever a section is named. */
function buildIdsOf({ bytes, sections, segments }) {
    const notes = sections.length > 0
        ? sections
            .filter(({ type }) => type === SECTION_TYPE.note)
            .filter(({ flags }) => !(flags & (SECTION_FLAG.executable | SECTION_FLAG.writable)))
        : segments
            .filter(({ type }) => type === SEGMENT_TYPE.note)
            .map(({ offset, fileSize }) => ({ offset, size: fileSize }));
    const budget = new _base_budget_js__WEBPACK_IMPORTED_MODULE_0__/* .Budget */ ._(bytes.length, 1);
    const byOwner = new Map();
    for (const { offset, size } of notes) {
        const end = offset + Math.min(size, LONGEST_NOTES);
        const reader = new _base_byte_reader_js__WEBPACK_IMPORTED_MODULE_1__/* .ByteReader */ .k(bytes.subarray(0, end), offset);
        while (reader.remaining >= 12) {
            budget.spend();
            const [ownerSize, length, type] = [reader.u32(), reader.u32(), reader.u32()];
            const paddedOwner = ownerSize + (0,_base_bytes_js__WEBPACK_IMPORTED_MODULE_2__/* .paddingTo */ .x$)(4, ownerSize);
            if (paddedOwner + length > reader.remaining)
                break;
            const owner = reader.take(paddedOwner).toString('latin1').replaceAll('\0', '');
            if (BUILD_ID_NOTES.get(owner) === type && length <= LONGEST_BUILD_ID && !byOwner.has(owner))
                byOwner.set(owner, { offset: reader.position, length });
            reader.position += length + (0,_base_bytes_js__WEBPACK_IMPORTED_MODULE_2__/* .paddingTo */ .x$)(4, length);
        }
    }
    const liesInAnotherSection = (id) => sections.some(({ type, offset, bytes: { length } }) => type !== SECTION_TYPE.note && offset < id.offset + id.length && id.offset < offset + length);
    return [...byOwner.values()].filter((id) => !liesInAnotherSection(id));
}
/** Gives each name that was given before a number, so that neither of its bearers is hidden. */
function uniqueNamer() {
    const uses = new Map();
    return (name) => {
        let unique = name;
        while (uses.has(unique)) {
            const count = (uses.get(name) ?? 0) + 1;
            uses.set(name, count);
            unique = `${name} (number ${count})`;
        }
        uses.set(unique, 1);
        return unique;
    };
}
/** Where parts overlap, the shared bytes go to the one that starts first. */
function coverFile(bytes, parts) {
    const stretches = [];
    let covered = 0;
    const addGap = (end) => {
        if (end <= covered)
            return;
        const name = `the bytes after ${stretches.at(-1)?.name}`;
        stretches.push({ name, kind: 'gap', offset: covered, bytes: bytes.subarray(covered, end) });
        covered = end;
    };
    for (const part of parts.toSorted((a, b) => a.offset - b.offset)) {
        const end = part.offset + part.bytes.length;
        if (part.bytes.length === 0 || end <= covered)
            continue;
        addGap(part.offset);
        stretches.push(part.offset === covered
            ? part
            : { name: part.name, kind: 'gap', offset: covered, bytes: bytes.subarray(covered, end) });
        covered = end;
    }
    addGap(bytes.length);
    const unique = uniqueNamer();
    return stretches.map((stretch) => ({ ...stretch, name: unique(stretch.name) }));
}
function readSegment(row, is64Bit) {
    const word = () => (is64Bit ? row.u64() : row.u32());
    const type = row.u32();
    // The two classes keep the flags in different places.
    const earlyFlags = is64Bit ? row.u32() : undefined;
    const [offset, address, physicalAddress] = [word(), word(), word()];
    const [fileSize, memorySize] = [word(), word()];
    const flags = earlyFlags ?? row.u32();
    return { type, flags, offset, address, physicalAddress, fileSize, memorySize, alignment: word() };
}
function readSections(bytes, rows, is64Bit, namesIndex) {
    const budget = new _base_budget_js__WEBPACK_IMPORTED_MODULE_0__/* .Budget */ ._(bytes.length, 1);
    const unnamed = rows.map((row) => {
        const word = () => (is64Bit ? row.u64() : row.u32());
        const [nameOffset, type] = [row.u32(), row.u32()];
        const [flags, address, offset, size] = [word(), word(), word(), word()];
        const [link, info, alignment, entrySize] = [row.u32(), row.u32(), word(), word()];
        const content = type === SECTION_TYPE.withoutBytes ? _base_bytes_js__WEBPACK_IMPORTED_MODULE_2__/* .NO_BYTES */ .CR : new _base_byte_reader_js__WEBPACK_IMPORTED_MODULE_1__/* .ByteReader */ .k(bytes, offset).take(size);
        budget.spend(content.length);
        const fields = { type, flags, address, offset, size, link, info, alignment, entrySize };
        return { nameOffset, ...fields, bytes: content };
    });
    const names = unnamed[namesIndex]?.bytes ?? _base_bytes_js__WEBPACK_IMPORTED_MODULE_2__/* .NO_BYTES */ .CR;
    const unique = uniqueNamer();
    return unnamed.slice(1).map(({ nameOffset, ...section }) => {
        const [name] = names.toString('latin1', nameOffset, nameOffset + LONGEST_NAME).split('\0');
        return { name: unique(name || '(unnamed)'), ...section };
    });
}
/** Reads a little-endian ELF file, as every Android ABI is. */
function readElf(bytes) {
    if (!isElf(bytes) || bytes[5] !== 1)
        throw new _base_failures_js__WEBPACK_IMPORTED_MODULE_3__/* .Malformed */ .sG('it is not a little-endian ELF file');
    const is64Bit = bytes[4] === 2;
    const machine = new _base_byte_reader_js__WEBPACK_IMPORTED_MODULE_1__/* .ByteReader */ .k(bytes, 18).u16();
    const header = new _base_byte_reader_js__WEBPACK_IMPORTED_MODULE_1__/* .ByteReader */ .k(bytes, is64Bit ? 32 : 28);
    const word = () => (is64Bit ? header.u64() : header.u32());
    const [segmentsOffset, sectionsOffset] = [word(), word()];
    header.skip(6);
    const parts = [];
    const readTable = (kind, offset, rowSize) => {
        const [statedSize, length] = [header.u16(), header.u16()];
        if (length === 0)
            return [];
        if (length > MOST_TABLE_ROWS)
            throw new _base_failures_js__WEBPACK_IMPORTED_MODULE_3__/* .Malformed */ .sG(`it has too many ${kind}`);
        if (statedSize !== rowSize)
            throw new _base_failures_js__WEBPACK_IMPORTED_MODULE_3__/* .Malformed */ .sG(`its ${kind} have the wrong size`);
        const table = new _base_byte_reader_js__WEBPACK_IMPORTED_MODULE_1__/* .ByteReader */ .k(bytes, offset).take(length * rowSize);
        parts.push({ name: `the ${kind}`, kind, offset, bytes: table });
        return Array.from({ length }, (_, index) => new _base_byte_reader_js__WEBPACK_IMPORTED_MODULE_1__/* .ByteReader */ .k(table, index * rowSize));
    };
    const segments = readTable('program headers', segmentsOffset, is64Bit ? 56 : 32).map((row) => readSegment(row, is64Bit));
    const sectionRows = readTable('section headers', sectionsOffset, is64Bit ? 64 : 40);
    const sections = readSections(bytes, sectionRows, is64Bit, header.u16());
    const stretches = coverFile(bytes, [
        {
            name: 'the ELF header',
            kind: 'header',
            offset: 0,
            bytes: bytes.subarray(0, header.position),
        },
        ...parts,
        ...sections.map((section) => {
            const { name, offset, bytes: content } = section;
            return { name, kind: 'section', offset, bytes: content, section };
        }),
    ]);
    const layout = { bytes, is64Bit, machine, sections, segments, stretches };
    return { ...layout, buildIds: buildIdsOf(layout) };
}
function sectionOf({ sections }, name) {
    return sections.find((section) => section.name === name)?.bytes;
}
/** The compilers and linkers that a `.comment` section names. */
function toolsIn(comment = _base_bytes_js__WEBPACK_IMPORTED_MODULE_2__/* .NO_BYTES */ .CR) {
    return comment.toString('latin1', 0, 4096).split('\0').filter(Boolean);
}


/***/ }),

/***/ 71897:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   H: () => (/* binding */ readGzip),
/* harmony export */   b: () => (/* binding */ isGzip)
/* harmony export */ });
/* harmony import */ var node_zlib__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(38522);
/* harmony import */ var _base_byte_reader_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(452);
/* harmony import */ var _base_bytes_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(65353);
/* harmony import */ var _base_failures_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(12991);
/** A gzip file, as RFC 1952 describes it. */




const FLAG = { headerCrc: 2, extra: 4, name: 8, comment: 16 };
const FLAGS_AT = 3;
function isGzip(bytes) {
    return bytes[0] === 0x1f && bytes[1] === 0x8b && bytes[2] === 8;
}
function inflate(bytes, largest) {
    try {
        const options = { info: true, maxOutputLength: Math.max(1, largest) };
        return (0,node_zlib__WEBPACK_IMPORTED_MODULE_0__.inflateRawSync)(bytes, options);
    }
    catch {
        throw new _base_failures_js__WEBPACK_IMPORTED_MODULE_3__/* .Malformed */ .sG('it is damaged, or too large');
    }
}
/** @param largest the most that it may hold */
function readGzip(bytes, largest) {
    const reader = new _base_byte_reader_js__WEBPACK_IMPORTED_MODULE_1__/* .ByteReader */ .k(bytes, FLAGS_AT);
    const [flags, time, levelHint, system] = [reader.u8(), reader.u32(), reader.u8(), reader.u8()];
    const text = (flag) => {
        if (!(flags & flag))
            return undefined;
        const end = bytes.indexOf(0, reader.position);
        if (end < 0)
            throw new _base_failures_js__WEBPACK_IMPORTED_MODULE_3__/* .Malformed */ .sG('its header is cut off');
        return reader.take(end + 1 - reader.position).subarray(0, -1);
    };
    const extra = flags & FLAG.extra ? reader.take(reader.u16()) : undefined;
    const [name, comment] = [text(FLAG.name), text(FLAG.comment)];
    const header = bytes.subarray(0, reader.position);
    if (flags & FLAG.headerCrc && reader.u16() !== ((0,node_zlib__WEBPACK_IMPORTED_MODULE_0__.crc32)(header) & 0xffff))
        throw new _base_failures_js__WEBPACK_IMPORTED_MODULE_3__/* .Malformed */ .sG('its header does not match its CRC');
    const { buffer, engine } = inflate(bytes.subarray(reader.position), largest);
    const content = buffer.length > 0 ? buffer : _base_bytes_js__WEBPACK_IMPORTED_MODULE_2__/* .NO_BYTES */ .CR;
    const compressed = reader.take(engine.bytesWritten);
    const [crc, size] = [reader.u32(), reader.u32()];
    if (size !== content.length || crc !== (size === 0 ? 0 : (0,node_zlib__WEBPACK_IMPORTED_MODULE_0__.crc32)(content)))
        throw new _base_failures_js__WEBPACK_IMPORTED_MODULE_3__/* .Malformed */ .sG('its content does not match its CRC');
    return {
        flags: flags & ~(FLAG.extra | FLAG.name | FLAG.comment),
        ...{ time, levelHint, system, extra, name, comment, compressed, content },
        trailing: reader.rest(),
    };
}


/***/ }),

/***/ 48315:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   LW: () => (/* binding */ PLATFORM_ENUMS),
/* harmony export */   il: () => (/* binding */ PLATFORM_FLAGS),
/* harmony export */   q4: () => (/* binding */ PLATFORM_RESOURCES)
/* harmony export */ });
// Made by scripts/make-platform-names.js from the Android Open Source Project's resources.
/** By the type's ID: its name, and its public resources in the order of their IDs. A gap is empty. */
const PLATFORM_RESOURCES = {
    '1': [
        'attr',
        'theme label icon name manageSpaceActivity allowClearUserData permission readPermission writePermission protectionLevel permissionGroup sharedUserId hasCode persistent enabled debuggable exported process taskAffinity multiprocess finishOnTaskLaunch clearTaskOnLaunch stateNotNeeded excludeFromRecents authorities syncable initOrder grantUriPermissions priority launchMode screenOrientation configChanges description targetPackage handleProfiling functionalTest value resource mimeType scheme host port path pathPrefix pathPattern action data targetClass colorForeground colorBackground backgroundDimAmount disabledAlpha textAppearance textAppearanceInverse textColorPrimary textColorPrimaryDisableOnly textColorSecondary textColorPrimaryInverse textColorSecondaryInverse textColorPrimaryNoDisable textColorSecondaryNoDisable textColorPrimaryInverseNoDisable textColorSecondaryInverseNoDisable textColorHintInverse textAppearanceLarge textAppearanceMedium textAppearanceSmall textAppearanceLargeInverse textAppearanceMediumInverse textAppearanceSmallInverse textCheckMark textCheckMarkInverse buttonStyle buttonStyleSmall buttonStyleInset buttonStyleToggle galleryItemBackground listPreferredItemHeight expandableListPreferredItemPaddingLeft expandableListPreferredChildPaddingLeft expandableListPreferredItemIndicatorLeft expandableListPreferredItemIndicatorRight expandableListPreferredChildIndicatorLeft expandableListPreferredChildIndicatorRight windowBackground windowFrame windowNoTitle windowIsFloating windowIsTranslucent windowContentOverlay windowTitleSize windowTitleStyle windowTitleBackgroundStyle alertDialogStyle panelBackground panelFullBackground panelColorForeground panelColorBackground panelTextAppearance scrollbarSize scrollbarThumbHorizontal scrollbarThumbVertical scrollbarTrackHorizontal scrollbarTrackVertical scrollbarAlwaysDrawHorizontalTrack scrollbarAlwaysDrawVerticalTrack absListViewStyle autoCompleteTextViewStyle checkboxStyle dropDownListViewStyle editTextStyle expandableListViewStyle galleryStyle gridViewStyle imageButtonStyle imageWellStyle listViewStyle listViewWhiteStyle popupWindowStyle progressBarStyle progressBarStyleHorizontal progressBarStyleSmall progressBarStyleLarge seekBarStyle ratingBarStyle ratingBarStyleSmall radioButtonStyle scrollbarStyle scrollViewStyle spinnerStyle starStyle tabWidgetStyle textViewStyle webViewStyle dropDownItemStyle spinnerDropDownItemStyle dropDownHintAppearance spinnerItemStyle mapViewStyle preferenceScreenStyle preferenceCategoryStyle preferenceInformationStyle preferenceStyle checkBoxPreferenceStyle yesNoPreferenceStyle dialogPreferenceStyle editTextPreferenceStyle ringtonePreferenceStyle preferenceLayoutChild textSize typeface textStyle textColor textColorHighlight textColorHint textColorLink state_focused state_window_focused state_enabled state_checkable state_checked state_selected state_active state_single state_first state_middle state_last state_pressed state_expanded state_empty state_above_anchor ellipsize x y windowAnimationStyle gravity autoLink linksClickable entries layout_gravity windowEnterAnimation windowExitAnimation windowShowAnimation windowHideAnimation activityOpenEnterAnimation activityOpenExitAnimation activityCloseEnterAnimation activityCloseExitAnimation taskOpenEnterAnimation taskOpenExitAnimation taskCloseEnterAnimation taskCloseExitAnimation taskToFrontEnterAnimation taskToFrontExitAnimation taskToBackEnterAnimation taskToBackExitAnimation orientation keycode fullDark topDark centerDark bottomDark fullBright topBright centerBright bottomBright bottomMedium centerMedium id tag scrollX scrollY background padding paddingLeft paddingTop paddingRight paddingBottom focusable focusableInTouchMode visibility fitsSystemWindows scrollbars fadingEdge fadingEdgeLength nextFocusLeft nextFocusRight nextFocusUp nextFocusDown clickable longClickable saveEnabled drawingCacheQuality duplicateParentState clipChildren clipToPadding layoutAnimation animationCache persistentDrawingCache alwaysDrawnWithCache addStatesFromChildren descendantFocusability layout inflatedId layout_width layout_height layout_margin layout_marginLeft layout_marginTop layout_marginRight layout_marginBottom listSelector drawSelectorOnTop stackFromBottom scrollingCache textFilterEnabled transcriptMode cacheColorHint dial hand_hour hand_minute format checked button checkMark foreground measureAllChildren groupIndicator childIndicator indicatorLeft indicatorRight childIndicatorLeft childIndicatorRight childDivider animationDuration spacing horizontalSpacing verticalSpacing stretchMode columnWidth numColumns src antialias filter dither scaleType adjustViewBounds maxWidth maxHeight tint baselineAlignBottom cropToPadding textOn textOff baselineAligned baselineAlignedChildIndex weightSum divider dividerHeight choiceMode itemTextAppearance horizontalDivider verticalDivider headerBackground itemBackground itemIconDisabledAlpha rowHeight maxRows maxItemsPerRow moreIcon max progress secondaryProgress indeterminate indeterminateOnly indeterminateDrawable progressDrawable indeterminateDuration indeterminateBehavior minWidth minHeight interpolator thumb thumbOffset numStars rating stepSize isIndicator checkedButton stretchColumns shrinkColumns collapseColumns layout_column layout_span bufferType text hint textScaleX cursorVisible maxLines lines height minLines maxEms ems width minEms scrollHorizontally password singleLine selectAllOnFocus includeFontPadding maxLength shadowColor shadowDx shadowDy shadowRadius numeric digits phoneNumber inputMethod capitalize autoText editable freezesText drawableTop drawableBottom drawableLeft drawableRight drawablePadding completionHint completionHintView completionThreshold dropDownSelector popupBackground inAnimation outAnimation flipInterval fillViewport prompt startYear endYear mode layout_x layout_y layout_weight layout_toLeftOf layout_toRightOf layout_above layout_below layout_alignBaseline layout_alignLeft layout_alignTop layout_alignRight layout_alignBottom layout_alignParentLeft layout_alignParentTop layout_alignParentRight layout_alignParentBottom layout_centerInParent layout_centerHorizontal layout_centerVertical layout_alignWithParentIfMissing layout_scale visible variablePadding constantSize oneshot duration drawable shape innerRadiusRatio thicknessRatio startColor endColor useLevel angle type centerX centerY gradientRadius color dashWidth dashGap radius topLeftRadius topRightRadius bottomLeftRadius bottomRightRadius left top right bottom minLevel maxLevel fromDegrees toDegrees pivotX pivotY insetLeft insetRight insetTop insetBottom shareInterpolator fillBefore fillAfter startOffset repeatCount repeatMode zAdjustment fromXScale toXScale fromYScale toYScale fromXDelta toXDelta fromYDelta toYDelta fromAlpha toAlpha delay animation animationOrder columnDelay rowDelay direction directionPriority factor cycles searchMode searchSuggestAuthority searchSuggestPath searchSuggestSelection searchSuggestIntentAction searchSuggestIntentData queryActionMsg suggestActionMsg suggestActionMsgColumn menuCategory orderInCategory checkableBehavior title titleCondensed alphabeticShortcut numericShortcut checkable selectable orderingFromXml key summary order widgetLayout dependency defaultValue shouldDisableView summaryOn summaryOff disableDependentsState dialogTitle dialogMessage dialogIcon positiveButtonText negativeButtonText dialogLayout entryValues ringtoneType showDefault showSilent scaleWidth scaleHeight scaleGravity ignoreGravity foregroundGravity tileMode targetActivity alwaysRetainTaskState allowTaskReparenting searchButtonText colorForegroundInverse textAppearanceButton listSeparatorTextViewStyle streamType clipOrientation centerColor minSdkVersion windowFullscreen unselectedAlpha progressBarStyleSmallTitle ratingBarStyleIndicator apiKey textColorTertiary textColorTertiaryInverse listDivider soundEffectsEnabled keepScreenOn lineSpacingExtra lineSpacingMultiplier listChoiceIndicatorSingle listChoiceIndicatorMultiple versionCode versionName marqueeRepeatLimit windowNoDisplay backgroundDimEnabled inputType isDefault windowDisablePreview privateImeOptions editorExtras settingsActivity fastScrollEnabled reqTouchScreen reqKeyboardType reqHardKeyboard reqNavigation windowSoftInputMode imeFullscreenBackground noHistory headerDividersEnabled footerDividersEnabled candidatesTextStyleSpans smoothScrollbar reqFiveWayNav keyBackground keyTextSize labelTextSize keyTextColor keyPreviewLayout keyPreviewOffset keyPreviewHeight verticalCorrection popupLayout state_long_pressable keyWidth keyHeight horizontalGap verticalGap rowEdgeFlags codes popupKeyboard popupCharacters keyEdgeFlags isModifier isSticky isRepeatable iconPreview keyOutputText keyLabel keyIcon keyboardMode isScrollContainer fillEnabled updatePeriodMillis initialLayout voiceSearchMode voiceLanguageModel voicePromptText voiceLanguage voiceMaxResults bottomOffset topOffset allowSingleTap handle content animateOnClick configure hapticFeedbackEnabled innerRadius thickness sharedUserLabel dropDownWidth dropDownAnchor imeOptions imeActionLabel imeActionId  imeExtractEnterAnimation imeExtractExitAnimation tension extraTension anyDensity searchSuggestThreshold includeInGlobalSearch onClick targetSdkVersion maxSdkVersion testOnly contentDescription gestureStrokeWidth gestureColor uncertainGestureColor fadeOffset fadeDuration gestureStrokeType gestureStrokeLengthThreshold gestureStrokeSquarenessThreshold gestureStrokeAngleThreshold eventsInterceptionEnabled fadeEnabled backupAgent allowBackup glEsVersion queryAfterZeroResults dropDownHeight smallScreens normalScreens largeScreens progressBarStyleInverse progressBarStyleSmallInverse progressBarStyleLargeInverse searchSettingsDescription textColorPrimaryInverseDisableOnly autoUrlDetect resizeable required accountType contentAuthority userVisible windowShowWallpaper wallpaperOpenEnterAnimation wallpaperOpenExitAnimation wallpaperCloseEnterAnimation wallpaperCloseExitAnimation wallpaperIntraOpenEnterAnimation wallpaperIntraOpenExitAnimation wallpaperIntraCloseEnterAnimation wallpaperIntraCloseExitAnimation supportsUploading killAfterRestore restoreNeedsApplication smallIcon accountPreferences textAppearanceSearchResultSubtitle textAppearanceSearchResultTitle summaryColumn detailColumn detailSocialSummary thumbnail detachWallpaper finishOnCloseSystemDialogs scrollbarFadeDuration scrollbarDefaultDelayBeforeFade fadeScrollbars colorBackgroundCacheHint dropDownHorizontalOffset dropDownVerticalOffset quickContactBadgeStyleWindowSmall quickContactBadgeStyleWindowMedium quickContactBadgeStyleWindowLarge quickContactBadgeStyleSmallWindowSmall quickContactBadgeStyleSmallWindowMedium quickContactBadgeStyleSmallWindowLarge author autoStart expandableListViewWhiteStyle installLocation vmSafeMode webTextViewStyle restoreAnyVersion tabStripLeft tabStripRight tabStripEnabled logo xlargeScreens immersive overScrollMode overScrollHeader overScrollFooter filterTouchesWhenObscured textSelectHandleLeft textSelectHandleRight textSelectHandle textSelectHandleWindowStyle popupAnimationStyle screenSize screenDensity allContactsName windowActionBar actionBarStyle navigationMode displayOptions subtitle customNavigationLayout hardwareAccelerated measureWithLargestChild animateFirstView dropDownSpinnerStyle actionDropDownStyle actionButtonStyle showAsAction previewImage actionModeBackground actionModeCloseDrawable windowActionModeOverlay valueFrom valueTo valueType propertyName ordering fragment windowActionBarOverlay fragmentOpenEnterAnimation fragmentOpenExitAnimation fragmentCloseEnterAnimation fragmentCloseExitAnimation fragmentFadeEnterAnimation fragmentFadeExitAnimation actionBarSize imeSubtypeLocale imeSubtypeMode imeSubtypeExtraValue splitMotionEvents listChoiceBackgroundIndicator spinnerMode animateLayoutChanges actionBarTabStyle actionBarTabBarStyle actionBarTabTextStyle actionOverflowButtonStyle actionModeCloseButtonStyle titleTextStyle subtitleTextStyle iconifiedByDefault actionLayout actionViewClass activatedBackgroundIndicator state_activated listPopupWindowStyle popupMenuStyle textAppearanceLargePopupMenu textAppearanceSmallPopupMenu breadCrumbTitle breadCrumbShortTitle listDividerAlertDialog textColorAlertDialogListItem loopViews dialogTheme alertDialogTheme dividerVertical homeAsUpIndicator enterFadeDuration exitFadeDuration selectableItemBackground autoAdvanceViewId useIntrinsicSizeAsMinimum actionModeCutDrawable actionModeCopyDrawable actionModePasteDrawable textEditPasteWindowLayout textEditNoPasteWindowLayout textIsSelectable windowEnableSplitTouch indeterminateProgressStyle progressBarPadding animationResolution state_accelerated baseline homeLayout opacity alpha transformPivotX transformPivotY translationX translationY scaleX scaleY rotation rotationX rotationY showDividers dividerPadding borderlessButtonStyle dividerHorizontal itemPadding buttonBarStyle buttonBarButtonStyle segmentedButtonStyle staticWallpaperPreview allowParallelSyncs isAlwaysSyncable verticalScrollbarPosition fastScrollAlwaysVisible fastScrollThumbDrawable fastScrollPreviewBackgroundLeft fastScrollPreviewBackgroundRight fastScrollTrackDrawable fastScrollOverlayPosition customTokens nextFocusForward firstDayOfWeek showWeekNumber minDate maxDate shownWeekCount selectedWeekBackgroundColor focusedMonthDateColor unfocusedMonthDateColor weekNumberColor weekSeparatorLineColor selectedDateVerticalBar weekDayTextAppearance dateTextAppearance solidColor spinnersShown calendarViewShown state_multiline detailsElementBackground textColorHighlightInverse textColorLinkInverse editTextColor editTextBackground horizontalScrollViewStyle layerType alertDialogIcon windowMinWidthMajor windowMinWidthMinor queryHint fastScrollTextColor largeHeap windowCloseOnTouchOutside datePickerStyle calendarViewStyle textEditSidePasteWindowLayout textEditSideNoPasteWindowLayout actionMenuTextAppearance actionMenuTextColor textCursorDrawable resizeMode requiresSmallestWidthDp compatibleWidthLimitDp largestWidthLimitDp state_hovered state_drag_can_accept state_drag_hovered stopWithTask switchTextOn switchTextOff switchPreferenceStyle switchTextAppearance track switchMinWidth switchPadding thumbTextPadding textSuggestionsWindowStyle textEditSuggestionItemLayout rowCount rowOrderPreserved columnCount columnOrderPreserved useDefaultMargins alignmentMode layout_row layout_rowSpan layout_columnSpan actionModeSelectAllDrawable isAuxiliary accessibilityEventTypes packageNames accessibilityFeedbackType notificationTimeout accessibilityFlags canRetrieveWindowContent listPreferredItemHeightLarge listPreferredItemHeightSmall actionBarSplitStyle actionProviderClass backgroundStacked backgroundSplit textAllCaps colorPressedHighlight colorLongPressedHighlight colorFocusedHighlight colorActivatedHighlight colorMultiSelectHighlight drawableStart drawableEnd actionModeStyle minResizeWidth minResizeHeight actionBarWidgetTheme uiOptions subtypeLocale subtypeExtraValue actionBarDivider actionBarItemBackground actionModeSplitBackground textAppearanceListItem textAppearanceListItemSmall targetDescriptions directionDescriptions overridesImplicitlyEnabledSubtype listPreferredItemPaddingLeft listPreferredItemPaddingRight requiresFadingEdge publicKey parentActivityName  isolatedProcess importantForAccessibility keyboardLayout fontFamily mediaRouteButtonStyle mediaRouteTypes supportsRtl textDirection textAlignment layoutDirection paddingStart paddingEnd layout_marginStart layout_marginEnd layout_toStartOf layout_toEndOf layout_alignStart layout_alignEnd layout_alignParentStart layout_alignParentEnd listPreferredItemPaddingStart listPreferredItemPaddingEnd singleUser presentationTheme subtypeId initialKeyguardLayout  widgetCategory permissionGroupFlags labelFor permissionFlags checkedTextViewStyle showOnLockScreen format12Hour format24Hour timeZone mipMap mirrorForRtl windowOverscan requiredForAllUsers indicatorStart indicatorEnd childIndicatorStart childIndicatorEnd restrictedAccountType requiredAccountType canRequestTouchExplorationMode canRequestEnhancedWebAccessibility canRequestFilterKeyEvents layoutMode keySet targetId fromScene toScene transition transitionOrdering fadingMode startDelay ssp sspPrefix sspPattern addPrintersActivity vendor category isAsciiCapable autoMirrored supportsSwitchingToNextInputMethod requireDeviceUnlock apduServiceBanner accessibilityLiveRegion windowTranslucentStatus windowTranslucentNavigation advancedPrintOptionsActivity banner windowSwipeToDismiss isGame allowEmbedded setupActivity fastScrollStyle windowContentTransitions windowContentTransitionManager translationZ tintMode controlX1 controlY1 controlX2 controlY2 transitionName transitionGroup viewportWidth viewportHeight fillColor pathData strokeColor strokeWidth trimPathStart trimPathEnd trimPathOffset strokeLineCap strokeLineJoin strokeMiterLimit                            colorControlNormal colorControlActivated colorButtonNormal colorControlHighlight persistableMode titleTextAppearance subtitleTextAppearance slideEdge actionBarTheme textAppearanceListItemSecondary colorPrimary colorPrimaryDark colorAccent nestedScrollingEnabled windowEnterTransition windowExitTransition windowSharedElementEnterTransition windowSharedElementExitTransition windowAllowReturnTransitionOverlap windowAllowEnterTransitionOverlap sessionService stackViewStyle switchStyle elevation excludeId excludeClass hideOnContentScroll actionOverflowMenuStyle documentLaunchMode maxRecents autoRemoveFromRecents stateListAnimator toId fromId reversible splitTrack targetName excludeName matchOrder windowDrawsSystemBarBackgrounds statusBarColor navigationBarColor contentInsetStart contentInsetEnd contentInsetLeft contentInsetRight paddingMode layout_rowWeight layout_columnWeight translateX translateY selectableItemBackgroundBorderless elegantTextHeight searchKeyphraseId searchKeyphrase searchKeyphraseSupportedLocales windowTransitionBackgroundFadeDuration overlapAnchor progressTint progressTintMode progressBackgroundTint progressBackgroundTintMode secondaryProgressTint secondaryProgressTintMode indeterminateTint indeterminateTintMode backgroundTint backgroundTintMode foregroundTint foregroundTintMode buttonTint buttonTintMode thumbTint thumbTintMode fullBackupOnly propertyXName propertyYName relinquishTaskIdentity tileModeX tileModeY actionModeShareDrawable actionModeFindDrawable actionModeWebSearchDrawable transitionVisibilityMode minimumHorizontalAngle minimumVerticalAngle maximumAngle searchViewStyle closeIcon goIcon searchIcon voiceIcon commitIcon suggestionRowLayout queryBackground submitBackground buttonBarPositiveButtonStyle buttonBarNeutralButtonStyle buttonBarNegativeButtonStyle popupElevation actionBarPopupTheme multiArch touchscreenBlocksFocus windowElevation launchTaskBehindTargetAnimation launchTaskBehindSourceAnimation restrictionType dayOfWeekBackground dayOfWeekTextAppearance headerMonthTextAppearance headerDayOfMonthTextAppearance headerYearTextAppearance yearListItemTextAppearance yearListSelectorColor calendarTextColor recognitionService timePickerStyle timePickerDialogTheme headerTimeTextAppearance headerAmPmTextAppearance numbersTextColor numbersBackgroundColor numbersSelectorColor amPmTextColor amPmBackgroundColor searchKeyphraseRecognitionFlags checkMarkTint checkMarkTintMode popupTheme toolbarStyle windowClipToOutline datePickerDialogTheme showText windowReturnTransition windowReenterTransition windowSharedElementReturnTransition windowSharedElementReenterTransition resumeWhilePausing datePickerMode timePickerMode inset letterSpacing fontFeatureSettings outlineProvider contentAgeHint country windowSharedElementsUseOverlay reparent reparentWithOverlay ambientShadowAlpha spotShadowAlpha navigationIcon navigationContentDescription fragmentExitTransition fragmentEnterTransition fragmentSharedElementEnterTransition fragmentReturnTransition fragmentSharedElementReturnTransition fragmentReenterTransition fragmentAllowEnterTransitionOverlap fragmentAllowReturnTransitionOverlap patternPathData strokeAlpha fillAlpha windowActivityTransitions colorEdgeEffect resizeClip collapseContentDescription accessibilityTraversalBefore accessibilityTraversalAfter dialogPreferredPadding searchHintIcon revisionCode drawableTint drawableTintMode fraction trackTint trackTintMode start end breakStrategy hyphenationFrequency allowUndo windowLightStatusBar numbersInnerTextColor colorBackgroundFloating titleTextColor subtitleTextColor thumbPosition scrollIndicators contextClickable fingerprintAuthDrawable logoDescription extractNativeLibs fullBackupContent usesCleartextTraffic lockTaskMode autoVerify showForAllUsers supportsAssist supportsLaunchVoiceAssistFromKeyguard listMenuViewStyle subMenuArrow defaultWidth defaultHeight resizeableActivity supportsPictureInPicture titleMargin titleMarginStart titleMarginEnd titleMarginTop titleMarginBottom maxButtonHeight buttonGravity collapseIcon level contextPopupMenuStyle textAppearancePopupMenuHeader windowBackgroundFallback defaultToDeviceProtectedStorage directBootAware preferenceFragmentStyle canControlMagnification languageTag pointerIcon tickMark tickMarkTint tickMarkTintMode canPerformGestures externalService supportsLocalInteraction startX startY endX endY offset use32bitAbi bitmap hotSpotX hotSpotY version backupInForeground countDown canRecord tunerCount fillType popupEnterTransition popupExitTransition forceHasOverlappingRendering contentInsetStartWithNavigation contentInsetEndWithActions numberPickerStyle enableVrMode hash networkSecurityConfig shortcutId shortcutShortLabel shortcutLongLabel shortcutDisabledMessage roundIcon contextUri contextDescription showMetadataInPreview colorSecondary visibleToInstantApps font fontWeight tooltipText autoSizeTextType autoSizeStepGranularity autoSizePresetSizes autoSizeMinTextSize min rotationAnimation layout_marginHorizontal layout_marginVertical paddingHorizontal paddingVertical fontStyle keyboardNavigationCluster targetProcesses nextClusterForward colorError focusedByDefault appCategory autoSizeMaxTextSize recreateOnConfigChanges certDigest splitName colorMode isolatedSplits targetSandboxVersion canRequestFingerprintGestures alphabeticModifiers numericModifiers fontProviderAuthority fontProviderQuery primaryContentAlpha secondaryContentAlpha requiredFeature requiredNotFeature autofillHints fontProviderPackage importantForAutofill recycleEnabled isStatic isFeatureSplit singleLineTitle fontProviderCerts iconTint iconTintMode maxAspectRatio iconSpaceReserved defaultFocusHighlightEnabled persistentWhenFeatureAvailable windowSplashscreenContent requiredSystemPropertyName requiredSystemPropertyValue justificationMode autofilledHighlight showWhenLocked turnScreenOn classLoader windowLightNavigationBar navigationBarDividerColor cantSaveState ttcIndex fontVariationSettings dialogCornerRadius compileSdkVersion compileSdkVersionCodename screenReaderFocusable buttonCornerRadius versionCodeMajor versionMajor isVrOnly widgetFeatures appComponentFactory fallbackLineSpacing accessibilityPaneTitle firstBaselineToTopHeight lastBaselineToBottomHeight lineHeight accessibilityHeading outlineSpotShadowColor outlineAmbientShadowColor maxLongVersionCode userRestriction textFontWeight windowLayoutInDisplayCutoutMode packageType opticalInsetLeft opticalInsetTop opticalInsetRight opticalInsetBottom forceDarkAllowed supportsAmbientMode usesNonSdkApi nonInteractiveUiTimeout isLightTheme isSplitRequired textLocale settingsSliceUri shell interactiveUiTimeout supportsMultipleDisplays useAppZygote selectionDividerHeight foregroundServiceType hasFragileUserData minAspectRatio inheritShowWhenLocked zygotePreloadName useEmbeddedDex forceUriPermissions                                                                                                 allowClearUserDataOnFailedRestore allowAudioPlaybackCapture secureElementName requestLegacyExternalStorage enforceStatusBarContrast enforceNavigationBarContrast identifier',
    ],
    '2': [
        'id',
        'background checkbox content edit empty hint icon icon1 icon2 input list message primary progress selectedIcon secondaryProgress summary tabcontent tabhost tabs text1 text2 title toggle widget_frame button1 button2 button3 extractArea candidatesArea inputArea selectAll cut copy paste copyUrl switchInputMethod inputExtractEditText keyboardView closeButton startSelectingText stopSelectingText addToDictionary custom home selectTextMode mask statusBarBackground navigationBarBackground pasteAsPlainText undo redo replaceText shareText accessibilityActionShowOnScreen accessibilityActionScrollToPosition accessibilityActionScrollUp accessibilityActionScrollLeft accessibilityActionScrollDown accessibilityActionScrollRight accessibilityActionContextClick accessibilityActionSetProgress icon_frame list_container switch_widget textAssist accessibilityActionMoveWindow autofill accessibilityActionShowTooltip accessibilityActionHideTooltip accessibilityActionPageUp accessibilityActionPageDown accessibilityActionPageLeft accessibilityActionPageRight',
    ],
    '3': [
        'style',
        'Animation Animation.Activity Animation.Dialog Animation.Translucent Animation.Toast Theme Theme.NoTitleBar Theme.NoTitleBar.Fullscreen Theme.Black Theme.Black.NoTitleBar Theme.Black.NoTitleBar.Fullscreen Theme.Dialog Theme.Light Theme.Light.NoTitleBar Theme.Light.NoTitleBar.Fullscreen Theme.Translucent Theme.Translucent.NoTitleBar Theme.Translucent.NoTitleBar.Fullscreen Widget Widget.AbsListView Widget.Button Widget.Button.Inset Widget.Button.Small Widget.Button.Toggle Widget.CompoundButton Widget.CompoundButton.CheckBox Widget.CompoundButton.RadioButton Widget.CompoundButton.Star Widget.ProgressBar Widget.ProgressBar.Large Widget.ProgressBar.Small Widget.ProgressBar.Horizontal Widget.SeekBar Widget.RatingBar Widget.TextView Widget.EditText Widget.ExpandableListView Widget.ImageWell Widget.ImageButton Widget.AutoCompleteTextView Widget.Spinner Widget.TextView.PopupMenu Widget.TextView.SpinnerItem Widget.DropDownItem Widget.DropDownItem.Spinner Widget.ScrollView Widget.ListView Widget.ListView.White Widget.ListView.DropDown Widget.ListView.Menu Widget.GridView Widget.WebView Widget.TabWidget Widget.Gallery Widget.PopupWindow MediaButton MediaButton.Previous MediaButton.Next MediaButton.Play MediaButton.Ffwd MediaButton.Rew MediaButton.Pause TextAppearance TextAppearance.Inverse TextAppearance.Theme TextAppearance.DialogWindowTitle TextAppearance.Large TextAppearance.Large.Inverse TextAppearance.Medium TextAppearance.Medium.Inverse TextAppearance.Small TextAppearance.Small.Inverse TextAppearance.Theme.Dialog TextAppearance.Widget TextAppearance.Widget.Button TextAppearance.Widget.IconMenu.Item TextAppearance.Widget.EditText TextAppearance.Widget.TabWidget TextAppearance.Widget.TextView TextAppearance.Widget.TextView.PopupMenu TextAppearance.Widget.DropDownHint TextAppearance.Widget.DropDownItem TextAppearance.Widget.TextView.SpinnerItem TextAppearance.WindowTitle Theme.InputMethod Theme.NoDisplay Animation.InputMethod Widget.KeyboardView ButtonBar Theme.Panel Theme.Light.Panel Widget.ProgressBar.Inverse Widget.ProgressBar.Large.Inverse Widget.ProgressBar.Small.Inverse Theme.Wallpaper Theme.Wallpaper.NoTitleBar Theme.Wallpaper.NoTitleBar.Fullscreen Theme.WallpaperSettings Theme.Light.WallpaperSettings TextAppearance.SearchResult.Title TextAppearance.SearchResult.Subtitle TextAppearance.StatusBar.Title TextAppearance.StatusBar.Icon TextAppearance.StatusBar.EventContent TextAppearance.StatusBar.EventContent.Title Theme.WithActionBar Theme.NoTitleBar.OverlayActionModes Theme.Holo Theme.Holo.NoActionBar Theme.Holo.NoActionBar.Fullscreen Theme.Holo.Light Theme.Holo.Dialog Theme.Holo.Dialog.MinWidth Theme.Holo.Dialog.NoActionBar Theme.Holo.Dialog.NoActionBar.MinWidth Theme.Holo.Light.Dialog Theme.Holo.Light.Dialog.MinWidth Theme.Holo.Light.Dialog.NoActionBar Theme.Holo.Light.Dialog.NoActionBar.MinWidth Theme.Holo.DialogWhenLarge Theme.Holo.DialogWhenLarge.NoActionBar Theme.Holo.Light.DialogWhenLarge Theme.Holo.Light.DialogWhenLarge.NoActionBar Theme.Holo.Panel Theme.Holo.Light.Panel Theme.Holo.Wallpaper Theme.Holo.Wallpaper.NoTitleBar Theme.Holo.InputMethod TextAppearance.Widget.PopupMenu.Large TextAppearance.Widget.PopupMenu.Small Widget.ActionBar Widget.Spinner.DropDown Widget.ActionButton Widget.ListPopupWindow Widget.PopupMenu Widget.ActionButton.Overflow Widget.ActionButton.CloseMode Widget.FragmentBreadCrumbs Widget.Holo Widget.Holo.Button Widget.Holo.Button.Small Widget.Holo.Button.Inset Widget.Holo.Button.Toggle Widget.Holo.TextView Widget.Holo.AutoCompleteTextView Widget.Holo.CompoundButton.CheckBox Widget.Holo.ListView.DropDown Widget.Holo.EditText Widget.Holo.ExpandableListView Widget.Holo.GridView Widget.Holo.ImageButton Widget.Holo.ListView Widget.Holo.PopupWindow Widget.Holo.ProgressBar Widget.Holo.ProgressBar.Horizontal Widget.Holo.ProgressBar.Small Widget.Holo.ProgressBar.Small.Title Widget.Holo.ProgressBar.Large Widget.Holo.SeekBar Widget.Holo.RatingBar Widget.Holo.RatingBar.Indicator Widget.Holo.RatingBar.Small Widget.Holo.CompoundButton.RadioButton Widget.Holo.ScrollView Widget.Holo.HorizontalScrollView Widget.Holo.Spinner Widget.Holo.CompoundButton.Star Widget.Holo.TabWidget Widget.Holo.WebTextView Widget.Holo.WebView Widget.Holo.DropDownItem Widget.Holo.DropDownItem.Spinner Widget.Holo.TextView.SpinnerItem Widget.Holo.ListPopupWindow Widget.Holo.PopupMenu Widget.Holo.ActionButton Widget.Holo.ActionButton.Overflow Widget.Holo.ActionButton.TextButton Widget.Holo.ActionMode Widget.Holo.ActionButton.CloseMode Widget.Holo.ActionBar Widget.Holo.Light Widget.Holo.Light.Button Widget.Holo.Light.Button.Small Widget.Holo.Light.Button.Inset Widget.Holo.Light.Button.Toggle Widget.Holo.Light.TextView Widget.Holo.Light.AutoCompleteTextView Widget.Holo.Light.CompoundButton.CheckBox Widget.Holo.Light.ListView.DropDown Widget.Holo.Light.EditText Widget.Holo.Light.ExpandableListView Widget.Holo.Light.GridView Widget.Holo.Light.ImageButton Widget.Holo.Light.ListView Widget.Holo.Light.PopupWindow Widget.Holo.Light.ProgressBar Widget.Holo.Light.ProgressBar.Horizontal Widget.Holo.Light.ProgressBar.Small Widget.Holo.Light.ProgressBar.Small.Title Widget.Holo.Light.ProgressBar.Large Widget.Holo.Light.ProgressBar.Inverse Widget.Holo.Light.ProgressBar.Small.Inverse Widget.Holo.Light.ProgressBar.Large.Inverse Widget.Holo.Light.SeekBar Widget.Holo.Light.RatingBar Widget.Holo.Light.RatingBar.Indicator Widget.Holo.Light.RatingBar.Small Widget.Holo.Light.CompoundButton.RadioButton Widget.Holo.Light.ScrollView Widget.Holo.Light.HorizontalScrollView Widget.Holo.Light.Spinner Widget.Holo.Light.CompoundButton.Star Widget.Holo.Light.TabWidget Widget.Holo.Light.WebTextView Widget.Holo.Light.WebView Widget.Holo.Light.DropDownItem Widget.Holo.Light.DropDownItem.Spinner Widget.Holo.Light.TextView.SpinnerItem Widget.Holo.Light.ListPopupWindow Widget.Holo.Light.PopupMenu Widget.Holo.Light.ActionButton Widget.Holo.Light.ActionButton.Overflow Widget.Holo.Light.ActionMode Widget.Holo.Light.ActionButton.CloseMode Widget.Holo.Light.ActionBar Widget.Holo.Button.Borderless Widget.Holo.Tab Widget.Holo.Light.Tab Holo.ButtonBar Holo.Light.ButtonBar Holo.ButtonBar.AlertDialog Holo.Light.ButtonBar.AlertDialog Holo.SegmentedButton Holo.Light.SegmentedButton Widget.CalendarView Widget.Holo.CalendarView Widget.Holo.Light.CalendarView Widget.DatePicker Widget.Holo.DatePicker Theme.Holo.Light.NoActionBar Theme.Holo.Light.NoActionBar.Fullscreen Widget.ActionBar.TabView Widget.ActionBar.TabText Widget.ActionBar.TabBar Widget.Holo.ActionBar.TabView Widget.Holo.ActionBar.TabText Widget.Holo.ActionBar.TabBar Widget.Holo.Light.ActionBar.TabView Widget.Holo.Light.ActionBar.TabText Widget.Holo.Light.ActionBar.TabBar TextAppearance.Holo TextAppearance.Holo.Inverse TextAppearance.Holo.Large TextAppearance.Holo.Large.Inverse TextAppearance.Holo.Medium TextAppearance.Holo.Medium.Inverse TextAppearance.Holo.Small TextAppearance.Holo.Small.Inverse TextAppearance.Holo.SearchResult.Title TextAppearance.Holo.SearchResult.Subtitle TextAppearance.Holo.Widget TextAppearance.Holo.Widget.Button TextAppearance.Holo.Widget.IconMenu.Item TextAppearance.Holo.Widget.TabWidget TextAppearance.Holo.Widget.TextView TextAppearance.Holo.Widget.TextView.PopupMenu TextAppearance.Holo.Widget.DropDownHint TextAppearance.Holo.Widget.DropDownItem TextAppearance.Holo.Widget.TextView.SpinnerItem TextAppearance.Holo.Widget.EditText TextAppearance.Holo.Widget.PopupMenu TextAppearance.Holo.Widget.PopupMenu.Large TextAppearance.Holo.Widget.PopupMenu.Small TextAppearance.Holo.Widget.ActionBar.Title TextAppearance.Holo.Widget.ActionBar.Subtitle TextAppearance.Holo.Widget.ActionMode.Title TextAppearance.Holo.Widget.ActionMode.Subtitle TextAppearance.Holo.WindowTitle TextAppearance.Holo.DialogWindowTitle TextAppearance.SuggestionHighlight Theme.Holo.Light.DarkActionBar Widget.Holo.Button.Borderless.Small Widget.Holo.Light.Button.Borderless.Small TextAppearance.Holo.Widget.ActionBar.Title.Inverse TextAppearance.Holo.Widget.ActionBar.Subtitle.Inverse TextAppearance.Holo.Widget.ActionMode.Title.Inverse TextAppearance.Holo.Widget.ActionMode.Subtitle.Inverse TextAppearance.Holo.Widget.ActionBar.Menu Widget.Holo.ActionBar.Solid Widget.Holo.Light.ActionBar.Solid Widget.Holo.Light.ActionBar.Solid.Inverse Widget.Holo.Light.ActionBar.TabBar.Inverse Widget.Holo.Light.ActionBar.TabView.Inverse Widget.Holo.Light.ActionBar.TabText.Inverse Widget.Holo.Light.ActionMode.Inverse Theme.DeviceDefault Theme.DeviceDefault.NoActionBar Theme.DeviceDefault.NoActionBar.Fullscreen Theme.DeviceDefault.Light Theme.DeviceDefault.Light.NoActionBar Theme.DeviceDefault.Light.NoActionBar.Fullscreen Theme.DeviceDefault.Dialog Theme.DeviceDefault.Dialog.MinWidth Theme.DeviceDefault.Dialog.NoActionBar Theme.DeviceDefault.Dialog.NoActionBar.MinWidth Theme.DeviceDefault.Light.Dialog Theme.DeviceDefault.Light.Dialog.MinWidth Theme.DeviceDefault.Light.Dialog.NoActionBar Theme.DeviceDefault.Light.Dialog.NoActionBar.MinWidth Theme.DeviceDefault.DialogWhenLarge Theme.DeviceDefault.DialogWhenLarge.NoActionBar Theme.DeviceDefault.Light.DialogWhenLarge Theme.DeviceDefault.Light.DialogWhenLarge.NoActionBar Theme.DeviceDefault.Panel Theme.DeviceDefault.Light.Panel Theme.DeviceDefault.Wallpaper Theme.DeviceDefault.Wallpaper.NoTitleBar Theme.DeviceDefault.InputMethod Theme.DeviceDefault.Light.DarkActionBar Widget.DeviceDefault Widget.DeviceDefault.Button Widget.DeviceDefault.Button.Small Widget.DeviceDefault.Button.Inset Widget.DeviceDefault.Button.Toggle Widget.DeviceDefault.Button.Borderless.Small Widget.DeviceDefault.TextView Widget.DeviceDefault.AutoCompleteTextView Widget.DeviceDefault.CompoundButton.CheckBox Widget.DeviceDefault.ListView.DropDown Widget.DeviceDefault.EditText Widget.DeviceDefault.ExpandableListView Widget.DeviceDefault.GridView Widget.DeviceDefault.ImageButton Widget.DeviceDefault.ListView Widget.DeviceDefault.PopupWindow Widget.DeviceDefault.ProgressBar Widget.DeviceDefault.ProgressBar.Horizontal Widget.DeviceDefault.ProgressBar.Small Widget.DeviceDefault.ProgressBar.Small.Title Widget.DeviceDefault.ProgressBar.Large Widget.DeviceDefault.SeekBar Widget.DeviceDefault.RatingBar Widget.DeviceDefault.RatingBar.Indicator Widget.DeviceDefault.RatingBar.Small Widget.DeviceDefault.CompoundButton.RadioButton Widget.DeviceDefault.ScrollView Widget.DeviceDefault.HorizontalScrollView Widget.DeviceDefault.Spinner Widget.DeviceDefault.CompoundButton.Star Widget.DeviceDefault.TabWidget Widget.DeviceDefault.WebTextView Widget.DeviceDefault.WebView Widget.DeviceDefault.DropDownItem Widget.DeviceDefault.DropDownItem.Spinner Widget.DeviceDefault.TextView.SpinnerItem Widget.DeviceDefault.ListPopupWindow Widget.DeviceDefault.PopupMenu Widget.DeviceDefault.ActionButton Widget.DeviceDefault.ActionButton.Overflow Widget.DeviceDefault.ActionButton.TextButton Widget.DeviceDefault.ActionMode Widget.DeviceDefault.ActionButton.CloseMode Widget.DeviceDefault.ActionBar Widget.DeviceDefault.Button.Borderless Widget.DeviceDefault.Tab Widget.DeviceDefault.CalendarView Widget.DeviceDefault.DatePicker Widget.DeviceDefault.ActionBar.TabView Widget.DeviceDefault.ActionBar.TabText Widget.DeviceDefault.ActionBar.TabBar Widget.DeviceDefault.ActionBar.Solid Widget.DeviceDefault.Light Widget.DeviceDefault.Light.Button Widget.DeviceDefault.Light.Button.Small Widget.DeviceDefault.Light.Button.Inset Widget.DeviceDefault.Light.Button.Toggle Widget.DeviceDefault.Light.Button.Borderless.Small Widget.DeviceDefault.Light.TextView Widget.DeviceDefault.Light.AutoCompleteTextView Widget.DeviceDefault.Light.CompoundButton.CheckBox Widget.DeviceDefault.Light.ListView.DropDown Widget.DeviceDefault.Light.EditText Widget.DeviceDefault.Light.ExpandableListView Widget.DeviceDefault.Light.GridView Widget.DeviceDefault.Light.ImageButton Widget.DeviceDefault.Light.ListView Widget.DeviceDefault.Light.PopupWindow Widget.DeviceDefault.Light.ProgressBar Widget.DeviceDefault.Light.ProgressBar.Horizontal Widget.DeviceDefault.Light.ProgressBar.Small Widget.DeviceDefault.Light.ProgressBar.Small.Title Widget.DeviceDefault.Light.ProgressBar.Large Widget.DeviceDefault.Light.ProgressBar.Inverse Widget.DeviceDefault.Light.ProgressBar.Small.Inverse Widget.DeviceDefault.Light.ProgressBar.Large.Inverse Widget.DeviceDefault.Light.SeekBar Widget.DeviceDefault.Light.RatingBar Widget.DeviceDefault.Light.RatingBar.Indicator Widget.DeviceDefault.Light.RatingBar.Small Widget.DeviceDefault.Light.CompoundButton.RadioButton Widget.DeviceDefault.Light.ScrollView Widget.DeviceDefault.Light.HorizontalScrollView Widget.DeviceDefault.Light.Spinner Widget.DeviceDefault.Light.CompoundButton.Star Widget.DeviceDefault.Light.TabWidget Widget.DeviceDefault.Light.WebTextView Widget.DeviceDefault.Light.WebView Widget.DeviceDefault.Light.DropDownItem Widget.DeviceDefault.Light.DropDownItem.Spinner Widget.DeviceDefault.Light.TextView.SpinnerItem Widget.DeviceDefault.Light.ListPopupWindow Widget.DeviceDefault.Light.PopupMenu Widget.DeviceDefault.Light.Tab Widget.DeviceDefault.Light.CalendarView Widget.DeviceDefault.Light.ActionButton Widget.DeviceDefault.Light.ActionButton.Overflow Widget.DeviceDefault.Light.ActionMode Widget.DeviceDefault.Light.ActionButton.CloseMode Widget.DeviceDefault.Light.ActionBar Widget.DeviceDefault.Light.ActionBar.TabView Widget.DeviceDefault.Light.ActionBar.TabText Widget.DeviceDefault.Light.ActionBar.TabBar Widget.DeviceDefault.Light.ActionBar.Solid Widget.DeviceDefault.Light.ActionBar.Solid.Inverse Widget.DeviceDefault.Light.ActionBar.TabBar.Inverse Widget.DeviceDefault.Light.ActionBar.TabView.Inverse Widget.DeviceDefault.Light.ActionBar.TabText.Inverse Widget.DeviceDefault.Light.ActionMode.Inverse TextAppearance.DeviceDefault TextAppearance.DeviceDefault.Inverse TextAppearance.DeviceDefault.Large TextAppearance.DeviceDefault.Large.Inverse TextAppearance.DeviceDefault.Medium TextAppearance.DeviceDefault.Medium.Inverse TextAppearance.DeviceDefault.Small TextAppearance.DeviceDefault.Small.Inverse TextAppearance.DeviceDefault.SearchResult.Title TextAppearance.DeviceDefault.SearchResult.Subtitle TextAppearance.DeviceDefault.WindowTitle TextAppearance.DeviceDefault.DialogWindowTitle TextAppearance.DeviceDefault.Widget TextAppearance.DeviceDefault.Widget.Button TextAppearance.DeviceDefault.Widget.IconMenu.Item TextAppearance.DeviceDefault.Widget.TabWidget TextAppearance.DeviceDefault.Widget.TextView TextAppearance.DeviceDefault.Widget.TextView.PopupMenu TextAppearance.DeviceDefault.Widget.DropDownHint TextAppearance.DeviceDefault.Widget.DropDownItem TextAppearance.DeviceDefault.Widget.TextView.SpinnerItem TextAppearance.DeviceDefault.Widget.EditText TextAppearance.DeviceDefault.Widget.PopupMenu TextAppearance.DeviceDefault.Widget.PopupMenu.Large TextAppearance.DeviceDefault.Widget.PopupMenu.Small TextAppearance.DeviceDefault.Widget.ActionBar.Title TextAppearance.DeviceDefault.Widget.ActionBar.Subtitle TextAppearance.DeviceDefault.Widget.ActionMode.Title TextAppearance.DeviceDefault.Widget.ActionMode.Subtitle TextAppearance.DeviceDefault.Widget.ActionBar.Title.Inverse TextAppearance.DeviceDefault.Widget.ActionBar.Subtitle.Inverse TextAppearance.DeviceDefault.Widget.ActionMode.Title.Inverse TextAppearance.DeviceDefault.Widget.ActionMode.Subtitle.Inverse TextAppearance.DeviceDefault.Widget.ActionBar.Menu DeviceDefault.ButtonBar DeviceDefault.ButtonBar.AlertDialog DeviceDefault.SegmentedButton DeviceDefault.Light.ButtonBar DeviceDefault.Light.ButtonBar.AlertDialog DeviceDefault.Light.SegmentedButton Widget.Holo.MediaRouteButton Widget.Holo.Light.MediaRouteButton Widget.DeviceDefault.MediaRouteButton Widget.DeviceDefault.Light.MediaRouteButton Widget.Holo.CheckedTextView Widget.Holo.Light.CheckedTextView Widget.DeviceDefault.CheckedTextView Widget.DeviceDefault.Light.CheckedTextView Theme.Holo.NoActionBar.Overscan Theme.Holo.Light.NoActionBar.Overscan Theme.DeviceDefault.NoActionBar.Overscan Theme.DeviceDefault.Light.NoActionBar.Overscan Theme.Holo.NoActionBar.TranslucentDecor Theme.Holo.Light.NoActionBar.TranslucentDecor Theme.DeviceDefault.NoActionBar.TranslucentDecor Theme.DeviceDefault.Light.NoActionBar.TranslucentDecor Widget.FastScroll Widget.StackView Widget.Toolbar Widget.Toolbar.Button.Navigation Widget.DeviceDefault.FastScroll Widget.DeviceDefault.StackView Widget.DeviceDefault.Light.FastScroll Widget.DeviceDefault.Light.StackView TextAppearance.Material TextAppearance.Material.Button TextAppearance.Material.Body2 TextAppearance.Material.Body1 TextAppearance.Material.Caption TextAppearance.Material.DialogWindowTitle TextAppearance.Material.Display4 TextAppearance.Material.Display3 TextAppearance.Material.Display2 TextAppearance.Material.Display1 TextAppearance.Material.Headline TextAppearance.Material.Inverse TextAppearance.Material.Large TextAppearance.Material.Large.Inverse TextAppearance.Material.Medium TextAppearance.Material.Medium.Inverse TextAppearance.Material.Menu TextAppearance.Material.Notification TextAppearance.Material.Notification.Emphasis TextAppearance.Material.Notification.Info TextAppearance.Material.Notification.Line2 TextAppearance.Material.Notification.Time TextAppearance.Material.Notification.Title TextAppearance.Material.SearchResult.Subtitle TextAppearance.Material.SearchResult.Title TextAppearance.Material.Small TextAppearance.Material.Small.Inverse TextAppearance.Material.Subhead TextAppearance.Material.Title TextAppearance.Material.WindowTitle TextAppearance.Material.Widget TextAppearance.Material.Widget.ActionBar.Menu TextAppearance.Material.Widget.ActionBar.Subtitle TextAppearance.Material.Widget.ActionBar.Subtitle.Inverse TextAppearance.Material.Widget.ActionBar.Title TextAppearance.Material.Widget.ActionBar.Title.Inverse TextAppearance.Material.Widget.ActionMode.Subtitle TextAppearance.Material.Widget.ActionMode.Subtitle.Inverse TextAppearance.Material.Widget.ActionMode.Title TextAppearance.Material.Widget.ActionMode.Title.Inverse TextAppearance.Material.Widget.Button TextAppearance.Material.Widget.DropDownHint TextAppearance.Material.Widget.DropDownItem TextAppearance.Material.Widget.EditText TextAppearance.Material.Widget.IconMenu.Item TextAppearance.Material.Widget.PopupMenu TextAppearance.Material.Widget.PopupMenu.Large TextAppearance.Material.Widget.PopupMenu.Small TextAppearance.Material.Widget.TabWidget TextAppearance.Material.Widget.TextView TextAppearance.Material.Widget.TextView.PopupMenu TextAppearance.Material.Widget.TextView.SpinnerItem TextAppearance.Material.Widget.Toolbar.Subtitle TextAppearance.Material.Widget.Toolbar.Title Theme.DeviceDefault.Settings Theme.Material Theme.Material.Dialog Theme.Material.Dialog.Alert Theme.Material.Dialog.MinWidth Theme.Material.Dialog.NoActionBar Theme.Material.Dialog.NoActionBar.MinWidth Theme.Material.Dialog.Presentation Theme.Material.DialogWhenLarge Theme.Material.DialogWhenLarge.NoActionBar Theme.Material.InputMethod Theme.Material.NoActionBar Theme.Material.NoActionBar.Fullscreen Theme.Material.NoActionBar.Overscan Theme.Material.NoActionBar.TranslucentDecor Theme.Material.Panel Theme.Material.Settings Theme.Material.Voice Theme.Material.Wallpaper Theme.Material.Wallpaper.NoTitleBar Theme.Material.Light Theme.Material.Light.DarkActionBar Theme.Material.Light.Dialog Theme.Material.Light.Dialog.Alert Theme.Material.Light.Dialog.MinWidth Theme.Material.Light.Dialog.NoActionBar Theme.Material.Light.Dialog.NoActionBar.MinWidth Theme.Material.Light.Dialog.Presentation Theme.Material.Light.DialogWhenLarge Theme.Material.Light.DialogWhenLarge.NoActionBar Theme.Material.Light.NoActionBar Theme.Material.Light.NoActionBar.Fullscreen Theme.Material.Light.NoActionBar.Overscan Theme.Material.Light.NoActionBar.TranslucentDecor Theme.Material.Light.Panel Theme.Material.Light.Voice ThemeOverlay ThemeOverlay.Material ThemeOverlay.Material.ActionBar ThemeOverlay.Material.Light ThemeOverlay.Material.Dark ThemeOverlay.Material.Dark.ActionBar Widget.Material Widget.Material.ActionBar Widget.Material.ActionBar.Solid Widget.Material.ActionBar.TabBar Widget.Material.ActionBar.TabText Widget.Material.ActionBar.TabView Widget.Material.ActionButton Widget.Material.ActionButton.CloseMode Widget.Material.ActionButton.Overflow Widget.Material.ActionMode Widget.Material.AutoCompleteTextView Widget.Material.Button Widget.Material.Button.Borderless Widget.Material.Button.Borderless.Colored Widget.Material.Button.Borderless.Small Widget.Material.Button.Inset Widget.Material.Button.Small Widget.Material.Button.Toggle Widget.Material.ButtonBar Widget.Material.ButtonBar.AlertDialog Widget.Material.CalendarView Widget.Material.CheckedTextView Widget.Material.CompoundButton.CheckBox Widget.Material.CompoundButton.RadioButton Widget.Material.CompoundButton.Star Widget.Material.DatePicker Widget.Material.DropDownItem Widget.Material.DropDownItem.Spinner Widget.Material.EditText Widget.Material.ExpandableListView Widget.Material.FastScroll Widget.Material.GridView Widget.Material.HorizontalScrollView Widget.Material.ImageButton Widget.Material.ListPopupWindow Widget.Material.ListView Widget.Material.ListView.DropDown Widget.Material.MediaRouteButton Widget.Material.PopupMenu Widget.Material.PopupMenu.Overflow Widget.Material.PopupWindow Widget.Material.ProgressBar Widget.Material.ProgressBar.Horizontal Widget.Material.ProgressBar.Large Widget.Material.ProgressBar.Small Widget.Material.ProgressBar.Small.Title Widget.Material.RatingBar Widget.Material.RatingBar.Indicator Widget.Material.RatingBar.Small Widget.Material.ScrollView Widget.Material.SearchView Widget.Material.SeekBar Widget.Material.SegmentedButton Widget.Material.StackView Widget.Material.Spinner Widget.Material.Spinner.Underlined Widget.Material.Tab Widget.Material.TabWidget Widget.Material.TextView Widget.Material.TextView.SpinnerItem Widget.Material.TimePicker Widget.Material.Toolbar Widget.Material.Toolbar.Button.Navigation Widget.Material.WebTextView Widget.Material.WebView Widget.Material.Light Widget.Material.Light.ActionBar Widget.Material.Light.ActionBar.Solid Widget.Material.Light.ActionBar.TabBar Widget.Material.Light.ActionBar.TabText Widget.Material.Light.ActionBar.TabView Widget.Material.Light.ActionButton Widget.Material.Light.ActionButton.CloseMode Widget.Material.Light.ActionButton.Overflow Widget.Material.Light.ActionMode Widget.Material.Light.AutoCompleteTextView Widget.Material.Light.Button Widget.Material.Light.Button.Borderless Widget.Material.Light.Button.Borderless.Colored Widget.Material.Light.Button.Borderless.Small Widget.Material.Light.Button.Inset Widget.Material.Light.Button.Small Widget.Material.Light.Button.Toggle Widget.Material.Light.ButtonBar Widget.Material.Light.ButtonBar.AlertDialog Widget.Material.Light.CalendarView Widget.Material.Light.CheckedTextView Widget.Material.Light.CompoundButton.CheckBox Widget.Material.Light.CompoundButton.RadioButton Widget.Material.Light.CompoundButton.Star Widget.Material.Light.DatePicker Widget.Material.Light.DropDownItem Widget.Material.Light.DropDownItem.Spinner Widget.Material.Light.EditText Widget.Material.Light.ExpandableListView Widget.Material.Light.FastScroll Widget.Material.Light.GridView Widget.Material.Light.HorizontalScrollView Widget.Material.Light.ImageButton Widget.Material.Light.ListPopupWindow Widget.Material.Light.ListView Widget.Material.Light.ListView.DropDown Widget.Material.Light.MediaRouteButton Widget.Material.Light.PopupMenu Widget.Material.Light.PopupMenu.Overflow Widget.Material.Light.PopupWindow Widget.Material.Light.ProgressBar Widget.Material.Light.ProgressBar.Horizontal Widget.Material.Light.ProgressBar.Inverse Widget.Material.Light.ProgressBar.Large Widget.Material.Light.ProgressBar.Large.Inverse Widget.Material.Light.ProgressBar.Small Widget.Material.Light.ProgressBar.Small.Inverse Widget.Material.Light.ProgressBar.Small.Title Widget.Material.Light.RatingBar Widget.Material.Light.RatingBar.Indicator Widget.Material.Light.RatingBar.Small Widget.Material.Light.ScrollView Widget.Material.Light.SearchView Widget.Material.Light.SeekBar Widget.Material.Light.SegmentedButton Widget.Material.Light.StackView Widget.Material.Light.Spinner Widget.Material.Light.Spinner.Underlined Widget.Material.Light.Tab Widget.Material.Light.TabWidget Widget.Material.Light.TextView Widget.Material.Light.TextView.SpinnerItem Widget.Material.Light.TimePicker Widget.Material.Light.WebTextView Widget.Material.Light.WebView Theme.Leanback.FormWizard Theme.DeviceDefault.Dialog.Alert Theme.DeviceDefault.Light.Dialog.Alert Widget.Material.Button.Colored TextAppearance.Material.Widget.Button.Inverse Theme.Material.Light.LightStatusBar ThemeOverlay.Material.Dialog ThemeOverlay.Material.Dialog.Alert Theme.Material.Light.DialogWhenLarge.DarkActionBar Widget.Material.SeekBar.Discrete Widget.Material.CompoundButton.Switch Widget.Material.Light.CompoundButton.Switch Widget.Material.NumberPicker Widget.Material.Light.NumberPicker TextAppearance.Material.Widget.Button.Colored TextAppearance.Material.Widget.Button.Borderless.Colored Widget.DeviceDefault.Button.Colored Widget.DeviceDefault.Button.Borderless.Colored Theme.DeviceDefault.DocumentsUI Theme.DeviceDefault.DayNight ThemeOverlay.DeviceDefault.Accent.DayNight',
    ],
    '4': [
        'string',
        'cancel copy copyUrl cut defaultVoiceMailAlphaTag defaultMsisdnAlphaTag emptyPhoneNumber httpErrorBadUrl httpErrorUnsupportedScheme no ok paste search_go selectAll unknownName untitled VideoView_error_button VideoView_error_text_unknown VideoView_error_title yes dialog_alert_title VideoView_error_text_invalid_progressive_playback selectTextMode status_bar_notification_info_overflow fingerprint_icon_content_description paste_as_plain_text autofill config_helpPackageNameKey config_helpPackageNameValue config_helpIntentExtraKey config_helpIntentNameKey config_feedbackIntentExtraKey config_feedbackIntentNameKey config_defaultAssistant config_defaultBrowser config_defaultDialer config_defaultSms',
    ],
    '5': [
        'dimen',
        'app_icon_size thumbnail_height thumbnail_width dialog_min_width_major dialog_min_width_minor notification_large_icon_width notification_large_icon_height config_restrictedIconSize',
    ],
    '6': [
        'color',
        'darker_gray primary_text_dark primary_text_dark_nodisable primary_text_light primary_text_light_nodisable secondary_text_dark secondary_text_dark_nodisable secondary_text_light secondary_text_light_nodisable tab_indicator_text widget_edittext_dark white black transparent background_dark background_light tertiary_text_dark tertiary_text_light holo_blue_light holo_blue_dark holo_green_light holo_green_dark holo_red_light holo_red_dark holo_orange_light holo_orange_dark holo_purple holo_blue_bright system_notification_accent_color',
    ],
    '7': [
        'array',
        'emailAddressTypes imProtocols organizationTypes phoneTypes postalAddressTypes config_keySystemUuidMapping',
    ],
    '8': [
        'drawable',
        'alert_dark_frame alert_light_frame arrow_down_float arrow_up_float btn_default btn_default_small btn_dropdown btn_minus btn_plus btn_radio btn_star btn_star_big_off btn_star_big_on button_onoff_indicator_on button_onoff_indicator_off checkbox_off_background checkbox_on_background dialog_frame divider_horizontal_bright divider_horizontal_textfield divider_horizontal_dark divider_horizontal_dim_dark edit_text btn_dialog editbox_background editbox_background_normal editbox_dropdown_dark_frame editbox_dropdown_light_frame gallery_thumb ic_delete ic_lock_idle_charging ic_lock_idle_lock ic_lock_idle_low_battery ic_media_ff ic_media_next ic_media_pause ic_media_play ic_media_previous ic_media_rew ic_dialog_alert ic_dialog_dialer ic_dialog_email ic_dialog_map ic_input_add ic_input_delete ic_input_get ic_lock_idle_alarm ic_lock_lock ic_lock_power_off ic_lock_silent_mode ic_lock_silent_mode_off ic_menu_add ic_menu_agenda ic_menu_always_landscape_portrait ic_menu_call ic_menu_camera ic_menu_close_clear_cancel ic_menu_compass ic_menu_crop ic_menu_day ic_menu_delete ic_menu_directions ic_menu_edit ic_menu_gallery ic_menu_help ic_menu_info_details ic_menu_manage ic_menu_mapmode ic_menu_month ic_menu_more ic_menu_my_calendar ic_menu_mylocation ic_menu_myplaces ic_menu_preferences ic_menu_recent_history ic_menu_report_image ic_menu_revert ic_menu_rotate ic_menu_save ic_menu_search ic_menu_send ic_menu_set_as ic_menu_share ic_menu_slideshow ic_menu_today ic_menu_upload ic_menu_upload_you_tube ic_menu_view ic_menu_week ic_menu_zoom ic_notification_clear_all ic_notification_overlay ic_partial_secure ic_popup_disk_full ic_popup_reminder ic_popup_sync ic_search_category_default ic_secure list_selector_background menu_frame menu_full_frame menuitem_background picture_frame presence_away presence_busy presence_invisible presence_offline presence_online progress_horizontal progress_indeterminate_horizontal radiobutton_off_background radiobutton_on_background spinner_background spinner_dropdown_background star_big_on star_big_off star_on star_off stat_notify_call_mute stat_notify_chat stat_notify_error stat_notify_more stat_notify_sdcard stat_notify_sdcard_usb stat_notify_sync stat_notify_sync_noanim stat_notify_voicemail stat_notify_missed_call stat_sys_data_bluetooth stat_sys_download stat_sys_download_done stat_sys_headset stat_sys_phone_call stat_sys_phone_call_forward stat_sys_phone_call_on_hold stat_sys_speakerphone stat_sys_upload stat_sys_upload_done stat_sys_warning status_bar_item_app_background status_bar_item_background sym_action_call sym_action_chat sym_action_email sym_call_incoming sym_call_missed sym_call_outgoing sym_def_app_icon sym_contact_card title_bar toast_frame zoom_plate screen_background_dark screen_background_light bottom_bar ic_dialog_info ic_menu_sort_alphabetically ic_menu_sort_by_size       ic_btn_speak_now dark_header title_bar_tall stat_sys_vp_phone_call stat_sys_vp_phone_call_on_hold screen_background_dark_transparent screen_background_light_transparent stat_notify_sdcard_prepare presence_video_away presence_video_busy presence_video_online presence_audio_away presence_audio_busy presence_audio_online dialog_holo_dark_frame dialog_holo_light_frame ic_info',
    ],
    '9': [
        'layout',
        'activity_list_item expandable_list_content preference_category simple_list_item_1 simple_list_item_2 simple_list_item_checked simple_expandable_list_item_1 simple_expandable_list_item_2 simple_spinner_item simple_spinner_dropdown_item simple_dropdown_item_1line simple_gallery_item test_list_item two_line_list_item browser_link_context_header simple_list_item_single_choice simple_list_item_multiple_choice select_dialog_item select_dialog_singlechoice select_dialog_multichoice list_content simple_selectable_list_item simple_list_item_activated_1 simple_list_item_activated_2',
    ],
    '10': [
        'anim',
        'fade_in fade_out slide_in_left slide_out_right accelerate_decelerate_interpolator accelerate_interpolator decelerate_interpolator anticipate_interpolator overshoot_interpolator anticipate_overshoot_interpolator bounce_interpolator linear_interpolator cycle_interpolator',
    ],
    '11': ['animator', 'fade_in fade_out'],
    '12': [
        'interpolator',
        'accelerate_quad decelerate_quad accelerate_cubic decelerate_cubic accelerate_quint decelerate_quint accelerate_decelerate anticipate overshoot anticipate_overshoot bounce linear cycle fast_out_slow_in linear_out_slow_in fast_out_linear_in           fast_out_extra_slow_in',
    ],
    '13': ['mipmap', 'sym_def_app_icon'],
    '14': [
        'integer',
        'config_shortAnimTime config_mediumAnimTime config_longAnimTime status_bar_notification_info_maxnum',
    ],
    '15': [
        'transition',
        'no_transition move fade explode slide_bottom slide_top slide_right slide_left',
    ],
    '16': ['raw', 'loaderror nodomain'],
    '17': [
        'bool',
        'config_sendPackageName config_showDefaultAssistant config_showDefaultEmergency config_showDefaultHome config_perDisplayFocusEnabled',
    ],
};
/** By the attribute's name. */
const PLATFORM_ENUMS = {
    launchMode: 'singleInstance=3 singleTask=2 singleTop=1 standard=0',
    screenOrientation: 'behind=3 fullSensor=10 fullUser=13 landscape=0 locked=14 nosensor=5 portrait=1 reverseLandscape=8 reversePortrait=9 sensor=4 sensorLandscape=6 sensorPortrait=7 unspecified=-1 user=2 userLandscape=11 userPortrait=12',
    scrollbarStyle: 'insideInset=16777216 insideOverlay=0 outsideInset=50331648 outsideOverlay=33554432',
    typeface: 'monospace=3 normal=0 sans=1 serif=2',
    ellipsize: 'end=3 marquee=4 middle=2 none=0 start=1',
    orientation: 'horizontal=0 vertical=1',
    keycode: 'KEYCODE_0=7 KEYCODE_1=8 KEYCODE_11=227 KEYCODE_12=228 KEYCODE_2=9 KEYCODE_3=10 KEYCODE_3D_MODE=206 KEYCODE_4=11 KEYCODE_5=12 KEYCODE_6=13 KEYCODE_7=14 KEYCODE_8=15 KEYCODE_9=16 KEYCODE_A=29 KEYCODE_ALL_APPS=284 KEYCODE_ALT_LEFT=57 KEYCODE_ALT_RIGHT=58 KEYCODE_APOSTROPHE=75 KEYCODE_APP_SWITCH=187 KEYCODE_ASSIST=219 KEYCODE_AT=77 KEYCODE_AVR_INPUT=182 KEYCODE_AVR_POWER=181 KEYCODE_B=30 KEYCODE_BACK=4 KEYCODE_BACKSLASH=73 KEYCODE_BOOKMARK=174 KEYCODE_BREAK=121 KEYCODE_BRIGHTNESS_DOWN=220 KEYCODE_BRIGHTNESS_UP=221 KEYCODE_BUTTON_1=188 KEYCODE_BUTTON_10=197 KEYCODE_BUTTON_11=198 KEYCODE_BUTTON_12=199 KEYCODE_BUTTON_13=200 KEYCODE_BUTTON_14=201 KEYCODE_BUTTON_15=202 KEYCODE_BUTTON_16=203 KEYCODE_BUTTON_2=189 KEYCODE_BUTTON_3=190 KEYCODE_BUTTON_4=191 KEYCODE_BUTTON_5=192 KEYCODE_BUTTON_6=193 KEYCODE_BUTTON_7=194 KEYCODE_BUTTON_8=195 KEYCODE_BUTTON_9=196 KEYCODE_BUTTON_A=96 KEYCODE_BUTTON_B=97 KEYCODE_BUTTON_C=98 KEYCODE_BUTTON_L1=102 KEYCODE_BUTTON_L2=104 KEYCODE_BUTTON_MODE=110 KEYCODE_BUTTON_R1=103 KEYCODE_BUTTON_R2=105 KEYCODE_BUTTON_SELECT=109 KEYCODE_BUTTON_START=108 KEYCODE_BUTTON_THUMBL=106 KEYCODE_BUTTON_THUMBR=107 KEYCODE_BUTTON_X=99 KEYCODE_BUTTON_Y=100 KEYCODE_BUTTON_Z=101 KEYCODE_C=31 KEYCODE_CALCULATOR=210 KEYCODE_CALENDAR=208 KEYCODE_CALL=5 KEYCODE_CAMERA=27 KEYCODE_CAPS_LOCK=115 KEYCODE_CAPTIONS=175 KEYCODE_CHANNEL_DOWN=167 KEYCODE_CHANNEL_UP=166 KEYCODE_CLEAR=28 KEYCODE_COMMA=55 KEYCODE_CONTACTS=207 KEYCODE_COPY=278 KEYCODE_CTRL_LEFT=113 KEYCODE_CTRL_RIGHT=114 KEYCODE_CUT=277 KEYCODE_D=32 KEYCODE_DEL=67 KEYCODE_DPAD_CENTER=23 KEYCODE_DPAD_DOWN=20 KEYCODE_DPAD_DOWN_LEFT=269 KEYCODE_DPAD_DOWN_RIGHT=271 KEYCODE_DPAD_LEFT=21 KEYCODE_DPAD_RIGHT=22 KEYCODE_DPAD_UP=19 KEYCODE_DPAD_UP_LEFT=268 KEYCODE_DPAD_UP_RIGHT=270 KEYCODE_DVR=173 KEYCODE_E=33 KEYCODE_EISU=212 KEYCODE_ENDCALL=6 KEYCODE_ENTER=66 KEYCODE_ENVELOPE=65 KEYCODE_EQUALS=70 KEYCODE_ESCAPE=111 KEYCODE_EXPLORER=64 KEYCODE_F=34 KEYCODE_F1=131 KEYCODE_F10=140 KEYCODE_F11=141 KEYCODE_F12=142 KEYCODE_F2=132 KEYCODE_F3=133 KEYCODE_F4=134 KEYCODE_F5=135 KEYCODE_F6=136 KEYCODE_F7=137 KEYCODE_F8=138 KEYCODE_F9=139 KEYCODE_FOCUS=80 KEYCODE_FORWARD=125 KEYCODE_FORWARD_DEL=112 KEYCODE_FUNCTION=119 KEYCODE_G=35 KEYCODE_GRAVE=68 KEYCODE_GUIDE=172 KEYCODE_H=36 KEYCODE_HEADSETHOOK=79 KEYCODE_HELP=259 KEYCODE_HENKAN=214 KEYCODE_HOME=3 KEYCODE_I=37 KEYCODE_INFO=165 KEYCODE_INSERT=124 KEYCODE_J=38 KEYCODE_K=39 KEYCODE_KANA=218 KEYCODE_KATAKANA_HIRAGANA=215 KEYCODE_L=40 KEYCODE_LANGUAGE_SWITCH=204 KEYCODE_LAST_CHANNEL=229 KEYCODE_LEFT_BRACKET=71 KEYCODE_M=41 KEYCODE_MANNER_MODE=205 KEYCODE_MEDIA_AUDIO_TRACK=222 KEYCODE_MEDIA_CLOSE=128 KEYCODE_MEDIA_EJECT=129 KEYCODE_MEDIA_FAST_FORWARD=90 KEYCODE_MEDIA_NEXT=87 KEYCODE_MEDIA_PAUSE=127 KEYCODE_MEDIA_PLAY=126 KEYCODE_MEDIA_PLAY_PAUSE=85 KEYCODE_MEDIA_PREVIOUS=88 KEYCODE_MEDIA_RECORD=130 KEYCODE_MEDIA_REWIND=89 KEYCODE_MEDIA_SKIP_BACKWARD=273 KEYCODE_MEDIA_SKIP_FORWARD=272 KEYCODE_MEDIA_SLEEP=223 KEYCODE_MEDIA_STEP_BACKWARD=275 KEYCODE_MEDIA_STEP_FORWARD=274 KEYCODE_MEDIA_STOP=86 KEYCODE_MEDIA_TOP_MENU=226 KEYCODE_MEDIA_WAKEUP=224 KEYCODE_MENU=82 KEYCODE_META_LEFT=117 KEYCODE_META_RIGHT=118 KEYCODE_MINUS=69 KEYCODE_MOVE_END=123 KEYCODE_MOVE_HOME=122 KEYCODE_MUHENKAN=213 KEYCODE_MUSIC=209 KEYCODE_MUTE=91 KEYCODE_N=42 KEYCODE_NAVIGATE_IN=262 KEYCODE_NAVIGATE_NEXT=261 KEYCODE_NAVIGATE_OUT=263 KEYCODE_NAVIGATE_PREVIOUS=260 KEYCODE_NOTIFICATION=83 KEYCODE_NUM=78 KEYCODE_NUMPAD_0=144 KEYCODE_NUMPAD_1=145 KEYCODE_NUMPAD_2=146 KEYCODE_NUMPAD_3=147 KEYCODE_NUMPAD_4=148 KEYCODE_NUMPAD_5=149 KEYCODE_NUMPAD_6=150 KEYCODE_NUMPAD_7=151 KEYCODE_NUMPAD_8=152 KEYCODE_NUMPAD_9=153 KEYCODE_NUMPAD_ADD=157 KEYCODE_NUMPAD_COMMA=159 KEYCODE_NUMPAD_DIVIDE=154 KEYCODE_NUMPAD_DOT=158 KEYCODE_NUMPAD_ENTER=160 KEYCODE_NUMPAD_EQUALS=161 KEYCODE_NUMPAD_LEFT_PAREN=162 KEYCODE_NUMPAD_MULTIPLY=155 KEYCODE_NUMPAD_RIGHT_PAREN=163 KEYCODE_NUMPAD_SUBTRACT=156 KEYCODE_NUM_LOCK=143 KEYCODE_O=43 KEYCODE_P=44 KEYCODE_PAGE_DOWN=93 KEYCODE_PAGE_UP=92 KEYCODE_PAIRING=225 KEYCODE_PASTE=279 KEYCODE_PERIOD=56 KEYCODE_PICTSYMBOLS=94 KEYCODE_PLUS=81 KEYCODE_POUND=18 KEYCODE_POWER=26 KEYCODE_PROFILE_SWITCH=288 KEYCODE_PROG_BLUE=186 KEYCODE_PROG_GRED=183 KEYCODE_PROG_GREEN=184 KEYCODE_PROG_YELLOW=185 KEYCODE_Q=45 KEYCODE_R=46 KEYCODE_REFRESH=285 KEYCODE_RIGHT_BRACKET=72 KEYCODE_RO=217 KEYCODE_S=47 KEYCODE_SCROLL_LOCK=116 KEYCODE_SEARCH=84 KEYCODE_SEMICOLON=74 KEYCODE_SETTINGS=176 KEYCODE_SHIFT_LEFT=59 KEYCODE_SHIFT_RIGHT=60 KEYCODE_SLASH=76 KEYCODE_SOFT_LEFT=1 KEYCODE_SOFT_RIGHT=2 KEYCODE_SOFT_SLEEP=276 KEYCODE_SPACE=62 KEYCODE_STAR=17 KEYCODE_STB_INPUT=180 KEYCODE_STB_POWER=179 KEYCODE_STEM_1=265 KEYCODE_STEM_2=266 KEYCODE_STEM_3=267 KEYCODE_STEM_PRIMARY=264 KEYCODE_SWITCH_CHARSET=95 KEYCODE_SYM=63 KEYCODE_SYSRQ=120 KEYCODE_SYSTEM_NAVIGATION_DOWN=281 KEYCODE_SYSTEM_NAVIGATION_LEFT=282 KEYCODE_SYSTEM_NAVIGATION_RIGHT=283 KEYCODE_SYSTEM_NAVIGATION_UP=280 KEYCODE_T=48 KEYCODE_TAB=61 KEYCODE_THUMBS_DOWN=287 KEYCODE_THUMBS_UP=286 KEYCODE_TV=170 KEYCODE_TV_ANTENNA_CABLE=242 KEYCODE_TV_AUDIO_DESCRIPTION=252 KEYCODE_TV_AUDIO_DESCRIPTION_MIX_DOWN=254 KEYCODE_TV_AUDIO_DESCRIPTION_MIX_UP=253 KEYCODE_TV_CONTENTS_MENU=256 KEYCODE_TV_DATA_SERVICE=230 KEYCODE_TV_INPUT=178 KEYCODE_TV_INPUT_COMPONENT_1=249 KEYCODE_TV_INPUT_COMPONENT_2=250 KEYCODE_TV_INPUT_COMPOSITE_1=247 KEYCODE_TV_INPUT_COMPOSITE_2=248 KEYCODE_TV_INPUT_HDMI_1=243 KEYCODE_TV_INPUT_HDMI_2=244 KEYCODE_TV_INPUT_HDMI_3=245 KEYCODE_TV_INPUT_HDMI_4=246 KEYCODE_TV_INPUT_VGA_1=251 KEYCODE_TV_MEDIA_CONTEXT_MENU=257 KEYCODE_TV_NETWORK=241 KEYCODE_TV_NUMBER_ENTRY=234 KEYCODE_TV_POWER=177 KEYCODE_TV_RADIO_SERVICE=232 KEYCODE_TV_SATELLITE=237 KEYCODE_TV_SATELLITE_BS=238 KEYCODE_TV_SATELLITE_CS=239 KEYCODE_TV_SATELLITE_SERVICE=240 KEYCODE_TV_TELETEXT=233 KEYCODE_TV_TERRESTRIAL_ANALOG=235 KEYCODE_TV_TERRESTRIAL_DIGITAL=236 KEYCODE_TV_TIMER_PROGRAMMING=258 KEYCODE_TV_ZOOM_MODE=255 KEYCODE_U=49 KEYCODE_UNKNOWN=0 KEYCODE_V=50 KEYCODE_VOICE_ASSIST=231 KEYCODE_VOLUME_DOWN=25 KEYCODE_VOLUME_MUTE=164 KEYCODE_VOLUME_UP=24 KEYCODE_W=51 KEYCODE_WINDOW=171 KEYCODE_X=52 KEYCODE_Y=53 KEYCODE_YEN=216 KEYCODE_Z=54 KEYCODE_ZENKAKU_HANKAKU=211 KEYCODE_ZOOM_IN=168 KEYCODE_ZOOM_OUT=169',
    focusable: 'auto=16',
    visibility: 'gone=2 invisible=1 visible=0',
    drawingCacheQuality: 'auto=0 high=2 low=1',
    descendantFocusability: 'afterDescendants=1 beforeDescendants=0 blocksDescendants=2',
    layout_width: 'match_parent=-1 wrap_content=-2',
    layout_height: 'match_parent=-1 wrap_content=-2',
    transcriptMode: 'alwaysScroll=2 disabled=0 normal=1',
    stretchMode: 'columnWidth=2 none=0 spacingWidth=1 spacingWidthUniform=3',
    numColumns: 'auto_fit=-1',
    scaleType: 'center=5 centerCrop=6 centerInside=7 fitCenter=3 fitEnd=4 fitStart=2 fitXY=1 matrix=0',
    choiceMode: 'multipleChoice=2 multipleChoiceModal=3 none=0 singleChoice=1',
    indeterminateBehavior: 'cycle=2 repeat=1',
    bufferType: 'editable=2 normal=0 spannable=1',
    capitalize: 'characters=3 none=0 sentences=1 words=2',
    mode: 'collapsing=2 oneLine=1 twoLine=3',
    shape: 'line=2 oval=1 rectangle=0 ring=3',
    type: 'linear=0 radial=1 sweep=2',
    repeatCount: 'infinite=-1',
    repeatMode: 'restart=1 reverse=2',
    zAdjustment: 'bottom=-1 normal=0 top=1',
    animationOrder: 'normal=0 random=2 reverse=1',
    directionPriority: 'column=1 none=0 row=2',
    menuCategory: 'alternative=262144 container=65536 secondary=196608 system=131072',
    checkableBehavior: 'all=1 none=0 single=2',
    tileMode: 'clamp=0 disabled=-1 mirror=2 repeat=1',
    streamType: 'alarm=4 music=3 ring=2 system=1 voice=0',
    marqueeRepeatLimit: 'marquee_forever=-1',
    reqTouchScreen: 'finger=3 notouch=1 stylus=2 undefined=0',
    reqKeyboardType: 'nokeys=1 qwerty=2 twelvekey=3 undefined=0',
    reqNavigation: 'dpad=2 nonav=1 trackball=3 undefined=0 wheel=4',
    dropDownWidth: 'match_parent=-1 wrap_content=-2',
    gestureStrokeType: 'multiple=1 single=0',
    dropDownHeight: 'match_parent=-1 wrap_content=-2',
    installLocation: 'auto=0 internalOnly=1 preferExternal=2',
    overScrollMode: 'always=0 ifContentScrolls=1 never=2',
    screenSize: 'large=400 normal=300 small=200 xlarge=500',
    screenDensity: 'hdpi=240 ldpi=120 mdpi=160 xhdpi=320 xxhdpi=480 xxxhdpi=640',
    navigationMode: 'listMode=1 normal=0 tabMode=2',
    valueType: 'colorType=3 floatType=0 intType=1 pathType=2',
    ordering: 'sequentially=1 together=0',
    actionBarSize: 'wrap_content=0',
    spinnerMode: 'dialog=0 dropdown=1',
    opacity: 'opaque=-1 translucent=-3 transparent=-2',
    verticalScrollbarPosition: 'defaultPosition=0 left=1 right=2',
    fastScrollOverlayPosition: 'aboveThumb=2 atThumb=1 floating=0',
    layerType: 'hardware=2 none=0 software=1',
    alignmentMode: 'alignBounds=0 alignMargins=1',
    importantForAccessibility: 'auto=0 no=2 noHideDescendants=4 yes=1',
    mediaRouteTypes: 'liveAudio=1 user=8388608',
    textDirection: 'anyRtl=2 firstStrong=1 firstStrongLtr=6 firstStrongRtl=7 inherit=0 locale=5 ltr=3 rtl=4',
    textAlignment: 'center=4 gravity=1 inherit=0 textEnd=3 textStart=2 viewEnd=6 viewStart=5',
    layoutDirection: 'inherit=2 locale=3 ltr=0 rtl=1',
    layoutMode: 'clipBounds=0 opticalBounds=1',
    transitionOrdering: 'sequential=1 together=0',
    fadingMode: 'fade_in=1 fade_in_out=3 fade_out=2',
    accessibilityLiveRegion: 'assertive=2 none=0 polite=1',
    tintMode: 'add=16 multiply=14 screen=15 src_atop=9 src_in=5 src_over=3',
    strokeLineCap: 'butt=0 round=1 square=2',
    strokeLineJoin: 'bevel=2 miter=0 round=1',
    persistableMode: 'persistAcrossReboots=2 persistNever=1 persistRootOnly=0',
    slideEdge: 'bottom=80 end=8388613 left=3 right=5 start=8388611 top=48',
    documentLaunchMode: 'always=2 intoExisting=1 never=3 none=0',
    paddingMode: 'nest=0 stack=1',
    progressTintMode: 'add=16 multiply=14 screen=15 src_atop=9 src_in=5 src_over=3',
    progressBackgroundTintMode: 'add=16 multiply=14 screen=15 src_atop=9 src_in=5 src_over=3',
    secondaryProgressTintMode: 'add=16 multiply=14 screen=15 src_atop=9 src_in=5 src_over=3',
    indeterminateTintMode: 'add=16 multiply=14 screen=15 src_atop=9 src_in=5 src_over=3',
    backgroundTintMode: 'add=16 multiply=14 screen=15 src_atop=9 src_in=5 src_over=3',
    foregroundTintMode: 'add=16 multiply=14 screen=15 src_atop=9 src_in=5 src_over=3',
    buttonTintMode: 'add=16 multiply=14 screen=15 src_atop=9 src_in=5 src_over=3',
    thumbTintMode: 'add=16 multiply=14 screen=15 src_atop=9 src_in=5 src_over=3',
    tileModeX: 'clamp=0 disabled=-1 mirror=2 repeat=1',
    tileModeY: 'clamp=0 disabled=-1 mirror=2 repeat=1',
    restrictionType: 'bool=1 bundle=7 bundle_array=8 choice=2 hidden=0 integer=5 string=6',
    checkMarkTintMode: 'add=16 multiply=14 screen=15 src_atop=9 src_in=5 src_over=3',
    datePickerMode: 'calendar=2 spinner=1',
    timePickerMode: 'clock=2 spinner=1',
    outlineProvider: 'background=0 bounds=2 none=1 paddedBounds=3',
    drawableTintMode: 'add=16 multiply=14 screen=15 src_atop=9 src_in=5 src_over=3',
    trackTintMode: 'add=16 multiply=14 screen=15 src_atop=9 src_in=5 src_over=3',
    breakStrategy: 'balanced=2 high_quality=1 simple=0',
    hyphenationFrequency: 'full=2 none=0 normal=1',
    thumbPosition: 'inside=1 midpoint=0',
    lockTaskMode: 'always=2 if_whitelisted=3 never=1 normal=0',
    pointerIcon: 'alias=1010 all_scroll=1013 arrow=1000 cell=1006 context_menu=1001 copy=1011 crosshair=1007 grab=1020 grabbing=1021 hand=1002 help=1003 horizontal_double_arrow=1014 no_drop=1012 none=0 text=1008 top_left_diagonal_double_arrow=1017 top_right_diagonal_double_arrow=1016 vertical_double_arrow=1015 vertical_text=1009 wait=1004 zoom_in=1018 zoom_out=1019',
    tickMarkTintMode: 'add=16 multiply=14 screen=15 src_atop=9 src_in=5 src_over=3',
    fillType: 'evenOdd=1 nonZero=0',
    autoSizeTextType: 'none=0 uniform=1',
    fontStyle: 'italic=1 normal=0',
    appCategory: 'audio=1 game=0 image=3 maps=6 news=5 productivity=7 social=4 video=2',
    colorMode: 'default=0 hdr=2 wideColorGamut=1',
    iconTintMode: 'add=16 multiply=14 screen=15 src_atop=9 src_in=5 src_over=3',
    justificationMode: 'inter_word=1 none=0',
    windowLayoutInDisplayCutoutMode: 'default=0 never=2 shortEdges=1',
};
/** By the attribute's name. */
const PLATFORM_FLAGS = {
    protectionLevel: 'appPredictor=2097152 appop=64 configurator=524288 dangerous=1 development=32 documenter=262144 incidentReportApprover=1048576 installer=256 instant=4096 normal=0 oem=16384 pre23=128 preinstalled=1024 privileged=16 runtime=8192 setup=2048 signature=2 signatureOrSystem=3 system=16 textClassifier=65536 vendorPrivileged=32768 verifier=512 wellbeing=131072',
    configChanges: 'colorMode=16384 density=4096 fontScale=1073741824 keyboard=16 keyboardHidden=32 layoutDirection=8192 locale=4 mcc=1 mnc=2 navigation=64 orientation=128 screenLayout=256 screenSize=1024 smallestScreenSize=2048 touchscreen=8 uiMode=512',
    textStyle: 'bold=1 italic=2 normal=0',
    gravity: 'bottom=80 center=17 center_horizontal=1 center_vertical=16 clip_horizontal=8 clip_vertical=128 end=8388613 fill=119 fill_horizontal=7 fill_vertical=112 left=3 right=5 start=8388611 top=48',
    autoLink: 'all=15 email=2 map=8 none=0 phone=4 web=1',
    layout_gravity: 'bottom=80 center=17 center_horizontal=1 center_vertical=16 clip_horizontal=8 clip_vertical=128 end=8388613 fill=119 fill_horizontal=7 fill_vertical=112 left=3 right=5 start=8388611 top=48',
    scrollbars: 'horizontal=256 none=0 vertical=512',
    fadingEdge: 'horizontal=4096 none=0 vertical=8192',
    persistentDrawingCache: 'all=3 animation=1 none=0 scrolling=2',
    numeric: 'decimal=5 integer=1 signed=3',
    direction: 'bottom_to_top=2 left_to_right=0 right_to_left=1 top_to_bottom=0',
    searchMode: 'queryRewriteFromData=16 queryRewriteFromText=32 showSearchIconAsBadge=8 showSearchLabelAsBadge=4',
    ringtoneType: 'alarm=4 all=7 notification=2 ringtone=1',
    scaleGravity: 'bottom=80 center=17 center_horizontal=1 center_vertical=16 clip_horizontal=8 clip_vertical=128 end=8388613 fill=119 fill_horizontal=7 fill_vertical=112 left=3 right=5 start=8388611 top=48',
    foregroundGravity: 'bottom=80 center=17 center_horizontal=1 center_vertical=16 clip_horizontal=8 clip_vertical=128 fill=119 fill_horizontal=7 fill_vertical=112 left=3 right=5 top=48',
    clipOrientation: 'horizontal=1 vertical=2',
    inputType: 'date=20 datetime=4 none=0 number=2 numberDecimal=8194 numberPassword=18 numberSigned=4098 phone=3 text=1 textAutoComplete=65537 textAutoCorrect=32769 textCapCharacters=4097 textCapSentences=16385 textCapWords=8193 textEmailAddress=33 textEmailSubject=49 textFilter=177 textImeMultiLine=262145 textLongMessage=81 textMultiLine=131073 textNoSuggestions=524289 textPassword=129 textPersonName=97 textPhonetic=193 textPostalAddress=113 textShortMessage=65 textUri=17 textVisiblePassword=145 textWebEditText=161 textWebEmailAddress=209 textWebPassword=225 time=36',
    windowSoftInputMode: 'adjustNothing=48 adjustPan=32 adjustResize=16 adjustUnspecified=0 stateAlwaysHidden=3 stateAlwaysVisible=5 stateHidden=2 stateUnchanged=1 stateUnspecified=0 stateVisible=4',
    rowEdgeFlags: 'bottom=8 top=4',
    keyEdgeFlags: 'left=1 right=2',
    voiceSearchMode: 'launchRecognizer=4 launchWebSearch=2 showVoiceSearchButton=1',
    imeOptions: 'actionDone=6 actionGo=2 actionNext=5 actionNone=1 actionPrevious=7 actionSearch=3 actionSend=4 actionUnspecified=0 flagForceAscii=-2147483648 flagNavigateNext=134217728 flagNavigatePrevious=67108864 flagNoAccessoryAction=536870912 flagNoEnterAction=1073741824 flagNoExtractUi=268435456 flagNoFullscreen=33554432 flagNoPersonalizedLearning=16777216 normal=0',
    displayOptions: 'disableHome=32 homeAsUp=4 none=0 showCustom=16 showHome=2 showTitle=8 useLogo=1',
    showAsAction: 'always=2 collapseActionView=8 ifRoom=1 never=0 withText=4',
    showDividers: 'beginning=1 end=4 middle=2 none=0',
    resizeMode: 'horizontal=1 none=0 vertical=2',
    accessibilityEventTypes: 'typeAllMask=-1 typeAnnouncement=16384 typeAssistReadingContext=16777216 typeContextClicked=8388608 typeGestureDetectionEnd=524288 typeGestureDetectionStart=262144 typeNotificationStateChanged=64 typeTouchExplorationGestureEnd=1024 typeTouchExplorationGestureStart=512 typeTouchInteractionEnd=2097152 typeTouchInteractionStart=1048576 typeViewAccessibilityFocusCleared=65536 typeViewAccessibilityFocused=32768 typeViewClicked=1 typeViewFocused=8 typeViewHoverEnter=128 typeViewHoverExit=256 typeViewLongClicked=2 typeViewScrolled=4096 typeViewSelected=4 typeViewTextChanged=16 typeViewTextSelectionChanged=8192 typeViewTextTraversedAtMovementGranularity=131072 typeWindowContentChanged=2048 typeWindowStateChanged=32 typeWindowsChanged=4194304',
    accessibilityFeedbackType: 'feedbackAllMask=-1 feedbackAudible=4 feedbackGeneric=16 feedbackHaptic=2 feedbackSpoken=1 feedbackVisual=8',
    accessibilityFlags: 'flagDefault=1 flagEnableAccessibilityVolume=128 flagIncludeNotImportantViews=2 flagReportViewIds=16 flagRequestAccessibilityButton=256 flagRequestEnhancedWebAccessibility=8 flagRequestFilterKeyEvents=32 flagRequestFingerprintGestures=512 flagRequestShortcutWarningDialogSpokenFeedback=1024 flagRequestTouchExplorationMode=4 flagRetrieveInteractiveWindows=64',
    uiOptions: 'none=0 splitActionBarWhenNarrow=1',
    requiresFadingEdge: 'horizontal=4096 none=0 vertical=8192',
    widgetCategory: 'home_screen=1 keyguard=2 searchbox=4',
    permissionGroupFlags: 'personalInfo=1',
    permissionFlags: 'costsMoney=1 hardRestricted=4 immutablyRestricted=16 removed=2 softRestricted=8',
    transitionVisibilityMode: 'mode_in=1 mode_out=2',
    searchKeyphraseRecognitionFlags: 'none=0 userIdentification=2 voiceTrigger=1',
    scrollIndicators: 'bottom=2 end=32 left=4 none=0 right=8 start=16 top=1',
    buttonGravity: 'bottom=80 top=48',
    rotationAnimation: 'crossfade=1 jumpcut=2 rotate=0 seamless=3',
    recreateOnConfigChanges: 'mcc=1 mnc=2',
    alphabeticModifiers: 'ALT=2 CTRL=4096 FUNCTION=8 META=65536 SHIFT=1 SYM=4',
    numericModifiers: 'ALT=2 CTRL=4096 FUNCTION=8 META=65536 SHIFT=1 SYM=4',
    importantForAutofill: 'auto=0 no=2 noExcludeDescendants=8 yes=1 yesExcludeDescendants=4',
    widgetFeatures: 'hide_from_picker=2 reconfigurable=1',
    foregroundServiceType: 'connectedDevice=16 dataSync=1 location=8 mediaPlayback=2 mediaProjection=32 phoneCall=4',
};


/***/ }),

/***/ 70466:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   I1: () => (/* binding */ platformValueName),
/* harmony export */   Nk: () => (/* binding */ platformResourceName),
/* harmony export */   n$: () => (/* binding */ platformAttributeName),
/* harmony export */   oJ: () => (/* binding */ spellFlags)
/* harmony export */ });
/* harmony import */ var _base_words_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(50987);
/* harmony import */ var _platform_names_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(48315);
/** Names for the platform's public resources, up to Android 10. Android never changes such an ID. */


const PLATFORM_PACKAGE = 0x01;
const ATTRIBUTE_TYPE = 0x01;
const namesByType = new Map();
function lookUp(id) {
    const typeId = (id >>> 16) & 0xff;
    const known = id >>> 24 === PLATFORM_PACKAGE ? _platform_names_js__WEBPACK_IMPORTED_MODULE_1__/* .PLATFORM_RESOURCES */ .q4[typeId] : undefined;
    if (!known)
        return undefined;
    if (!namesByType.has(typeId))
        namesByType.set(typeId, known[1].split(' '));
    const name = namesByType.get(typeId)?.[id & 0xffff];
    return name ? { type: known[0], name } : undefined;
}
/** Such as `android:color/white` or `android:attr/debuggable`. */
function platformResourceName(id) {
    const resource = lookUp(id);
    return resource && `android:${resource.type}/${resource.name}`;
}
/** Such as `debuggable`. Android goes by an attribute's ID, whatever name the file gives it. */
function platformAttributeName(id) {
    return ((id >>> 16) & 0xff) === ATTRIBUTE_TYPE ? lookUp(id)?.name : undefined;
}
const bitCount = (value) => (value >>> 0).toString(2).replaceAll('0', '').length;
/** Such as `center_vertical|end`. Bits that have no name stay a number, so no two values look alike. */
function spellFlags(flags, value) {
    const exact = flags.find(([, bits]) => (bits | 0) === (value | 0));
    if (exact)
        return exact[0];
    const names = [];
    let unnamed = value | 0;
    for (const [name, bits] of flags.toSorted((a, b) => bitCount(b[1]) - bitCount(a[1]))) {
        if ((bits & ~value) !== 0 || (bits & unnamed) === 0)
            continue;
        names.push(name);
        unnamed &= ~bits;
    }
    if (names.length === 0)
        return undefined;
    return [...names.sort(), ...(unnamed ? [(0,_base_words_js__WEBPACK_IMPORTED_MODULE_0__/* .hex */ .uh)(unnamed >>> 0)] : [])].join('|');
}
function parseValues(list = '') {
    return Array.from(list.matchAll(/(\w+)=(\S+)/g), ([, name = '', value]) => [name, Number(value)]);
}
/** An integer as the source spells it for this attribute, such as `vertical` or `bold|italic`. */
function platformValueName(attributeId, value) {
    const attribute = platformAttributeName(attributeId) ?? '';
    const flags = _platform_names_js__WEBPACK_IMPORTED_MODULE_1__/* .PLATFORM_FLAGS */ .il[attribute];
    if (flags)
        return spellFlags(parseValues(flags), value);
    return parseValues(_platform_names_js__WEBPACK_IMPORTED_MODULE_1__/* .PLATFORM_ENUMS */ .LW[attribute]).find(([, number]) => number === (value | 0))?.[0];
}


/***/ }),

/***/ 73044:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Ok: () => (/* binding */ marksOf),
/* harmony export */   S9: () => (/* binding */ isProfile),
/* harmony export */   er: () => (/* binding */ readProfile),
/* harmony export */   j7: () => (/* binding */ MARKS)
/* harmony export */ });
/* harmony import */ var node_zlib__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(38522);
/* harmony import */ var _base_byte_reader_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(452);
/* harmony import */ var _base_failures_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(12991);
/* harmony import */ var _base_limits_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(90316);
/** The baseline profiles of the Android Gradle plugin, as androidx's `ProfileTranscoder` reads them. */




/** Those of the largest apps have under 2 MiB. */
const LARGEST_PROFILE = 8 * _base_limits_js__WEBPACK_IMPORTED_MODULE_3__/* .MIB */ .D6;
/** A DEX file numbers its methods in 16 bits. */
const MOST_METHODS = 0x10000;
function isProfile(bytes) {
    return /^pr[om]\0\d{3}\0$/.test(bytes.toString('latin1', 0, 8));
}
/** baseline.prof: every file's header, then every file's methods, classes and method flags. */
function readProfileRecords(body, count) {
    const starts = Array.from({ length: count }, () => {
        const [nameLength, classes, hotSize] = [body.u16(), body.u16(), body.u32()];
        const [checksumAt, checksum, methods] = [body.position, body.u32(), body.u32()];
        if (methods > MOST_METHODS || hotSize > methods * 4 + _base_limits_js__WEBPACK_IMPORTED_MODULE_3__/* .MIB */ .D6)
            throw new _base_failures_js__WEBPACK_IMPORTED_MODULE_2__/* .Malformed */ .sG('it has more methods than a DEX file can');
        const header = { checksum, checksumAt, hotSize, methods };
        return { dex: body.take(nameLength).toString(), classes, header };
    });
    return starts.map((record) => {
        const { hotSize, methods } = record.header;
        return { ...record, data: body.take(hotSize + record.classes * 2 + Math.ceil(methods / 4)) };
    });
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
    const starts = Array.from({ length: count }, () => {
        const [nameLength, classes] = [body.u16(), body.u16()];
        return { dex: body.take(nameLength).toString(), classes };
    });
    return starts.map((record) => ({ ...record, data: body.take(record.classes * 2) }));
}
const RECORD_READERS = new Map([
    ['pro 010', readProfileRecords],
    ['prm 001', readOldMetadataRecords],
    ['prm 002', readMetadataRecords],
]);
function inflate(compressed, size) {
    try {
        const options = { info: true, maxOutputLength: Math.min(size + 1, LARGEST_PROFILE) };
        const { buffer, engine } = (0,node_zlib__WEBPACK_IMPORTED_MODULE_0__.inflateSync)(compressed, options);
        if (buffer.length !== size || engine.bytesWritten < compressed.length)
            throw new _base_failures_js__WEBPACK_IMPORTED_MODULE_2__/* .Malformed */ .sG('its sizes are wrong');
        return buffer;
    }
    catch (error) {
        throw new _base_failures_js__WEBPACK_IMPORTED_MODULE_2__/* .Malformed */ .sG((0,_base_failures_js__WEBPACK_IMPORTED_MODULE_2__/* .messageOf */ .bD)(error));
    }
}
/** @param spend is told the inflated size before the work is done */
function readProfile(bytes, spend) {
    const reader = new _base_byte_reader_js__WEBPACK_IMPORTED_MODULE_1__/* .ByteReader */ .k(bytes);
    const format = reader.take(8).toString('latin1', 0, 7).replace('\0', ' ');
    const readRecords = RECORD_READERS.get(format);
    if (!readRecords)
        throw new _base_failures_js__WEBPACK_IMPORTED_MODULE_2__/* .Malformed */ .sG('its version is unknown');
    const [count, size] = [format === 'prm 002' ? reader.u16() : reader.u8(), reader.u32()];
    const header = bytes.subarray(0, reader.position);
    const compressed = reader.sized();
    if (reader.remaining > 0)
        throw new _base_failures_js__WEBPACK_IMPORTED_MODULE_2__/* .Malformed */ .sG('bytes follow its end');
    spend?.(Math.min(size, LARGEST_PROFILE));
    const inflated = inflate(compressed, size);
    const body = new _base_byte_reader_js__WEBPACK_IMPORTED_MODULE_1__/* .ByteReader */ .k(inflated);
    const records = (0,_base_failures_js__WEBPACK_IMPORTED_MODULE_2__/* .unlessMalformed */ .M5)(() => readRecords(body, count));
    return { header, compressed, inflated, records: records && body.remaining === 0 ? records : [] };
}
const MARKS = ['hot method', 'startup class', 'startup method', 'later method'];
/** For each of `MARKS`, the indexes in the DEX file of the methods or types that have it. */
function marksOf({ data, classes, header }) {
    if (!header)
        return [];
    const [hot, startupClasses] = [new Set(), new Set()];
    const reader = new _base_byte_reader_js__WEBPACK_IMPORTED_MODULE_1__/* .ByteReader */ .k(data);
    // Each index is given as its distance from the one before.
    for (let index = 0; reader.position < header.hotSize;) {
        hot.add((index += reader.u16()));
        if (reader.u16() !== 0 || index >= MOST_METHODS)
            throw new _base_failures_js__WEBPACK_IMPORTED_MODULE_2__/* .Malformed */ .sG('it has inline caches, or a method that cannot exist');
    }
    for (let left = classes, index = 0; left > 0; left--)
        startupClasses.add((index += reader.u16()));
    const bits = reader.rest();
    const flagged = (firstBit) => {
        const methods = new Set();
        for (let index = 0, bit = firstBit; index < header.methods; index++, bit++)
            if ((bits[bit >> 3] ?? 0) & (1 << (bit & 7)))
                methods.add(index);
        return methods;
    };
    return [hot, startupClasses, flagged(0), flagged(header.methods)];
}


/***/ }),

/***/ 87576:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   AL: () => (/* binding */ isSynthetic),
/* harmony export */   Hb: () => (/* binding */ readClassLine),
/* harmony export */   W3: () => (/* binding */ readComment),
/* harmony export */   ln: () => (/* binding */ ClassMapping)
/* harmony export */ });
/** The lines of R8's mapping.txt. The format is in doc/retrace.md of R8's source. */
const CLASS_LINE = /^(\S+) -> (\S+):$/;
const MEMBER_LINE = /^\s+(?:(\d+):(\d+):)?([^\s:]+) ([^\s(]+)(?:(\([^)]*\))(?::(\d+)(?::(\d+))?)?)? -> \S+$/;
const R8_COMMENT = 'com.android.tools.r8.';
/** Not every version of R8 marks these as synthesized. */
const SYNTHETIC_CLASS = /\$\$(External|Internal)Synthetic|\$\$Lambda\$|-\$\$Lambda/;
const SYNTHETIC_METHOD = /^(\$r8\$|-\$\$Nest\$|access\$)/;
function readClassLine(line) {
    const [, original, renamed] = CLASS_LINE.exec(line) ?? [];
    return original && renamed ? { original, renamed } : undefined;
}
/** A comment that holds a JSON object, which says more about the line above it. */
function readComment(line) {
    const text = line.trimStart();
    if (!text.startsWith('# {'))
        return undefined;
    try {
        return JSON.parse(text.slice(2));
    }
    catch {
        return undefined;
    }
}
function isSynthetic(className, member = '') {
    return SYNTHETIC_CLASS.test(className) || SYNTHETIC_METHOD.test(member);
}
function readMemberLine(text, owner) {
    const [, start, end, type, name, parameters = '', line, lastLine] = MEMBER_LINE.exec(text) ?? [];
    if (!type || !name)
        return undefined;
    // A qualified name is that of a member which came from another class.
    const dot = name.lastIndexOf('.');
    const [className, member] = [dot < 0 ? owner : name.slice(0, dot), name.slice(dot + 1)];
    return {
        class: className,
        member,
        type: parameters + type,
        range: start ? { start: Number(start), end: Number(end) } : undefined,
        line: line ? Number(line) : undefined,
        lastLine: lastLine ? Number(lastLine) : undefined,
        isSynthesized: isSynthetic(className, member),
    };
}
function addComment(member, text) {
    const { id, signature, positions } = readComment(text) ?? {};
    if (id === `${R8_COMMENT}synthesized`)
        member.isSynthesized = true;
    else if (id === `${R8_COMMENT}outline`)
        member.isOutline = true;
    else if (id === `${R8_COMMENT}residualsignature`)
        member.residualType = String(signature);
    else if (id === `${R8_COMMENT}outlineCallsite` && positions && typeof positions === 'object')
        member.outlinePositions = positions;
}
function frameAt(member, position) {
    const { range, line, lastLine = line } = member;
    const isStretch = range && line !== undefined && lastLine !== line;
    const exact = isStretch ? line + position - range.start : (line ?? position);
    return {
        class: member.class,
        member: member.member,
        // Line 0 is no line, and a line past its range is not what R8 wrote.
        line: exact > 0 && exact <= (lastLine ?? exact) ? exact : undefined,
        isSynthesized: member.isSynthesized,
    };
}
function holds([{ range }], position) {
    return range !== undefined && range.start <= position && position <= range.end;
}
const outermostOf = (stack) => stack.at(-1);
/** The members of one class. Only those that are asked for are parsed. */
class ClassMapping {
    /** @param text what follows the class's own line */
    constructor(original, text) {
        this.original = original;
        this.linesByName = new Map();
        this.stacksByName = new Map();
        let lines = [];
        for (const line of text.split(/\r?\n/)) {
            const arrow = /^\s+[^\s#]/.test(line) ? line.lastIndexOf(' -> ') : -1;
            if (arrow > 0) {
                const name = line.slice(arrow + 4);
                this.linesByName.set(name, (lines = this.linesByName.get(name) ?? []));
            }
            lines.push(line);
        }
    }
    /** The frames at a position of a method, the innermost first. */
    framesAt(method, position) {
        return this.stackAt(method, position)?.map((member) => frameAt(member, position)) ?? [];
    }
    /** A method without ranges has its own lines in the DEX file, if it has any. */
    hasRanges(method) {
        return this.stacksOf(method).some(([{ range }]) => range !== undefined);
    }
    /** R8 pulled such a method out of several callers. Its code has a place only in each of them. */
    isOutline(method) {
        return this.stacksOf(method).some((stack) => stack.some(({ isOutline }) => isOutline));
    }
    callsOutline(method, position) {
        return this.stackAt(method, position)?.some((member) => member.outlinePositions) ?? false;
    }
    /** For a call of an outline: the position in the caller that stands for one in the outline. */
    positionForOutline(method, call, inOutline) {
        const positions = this.stackAt(method, call)?.find((member) => member.outlinePositions);
        const position = positions?.outlinePositions?.[inOutline];
        return typeof position === 'number' ? position : undefined;
    }
    /** The member of the source that a field or method was, if the mapping leaves no doubt. */
    originalOf({ name, descriptor, originalType, position }) {
        const isMethod = descriptor.startsWith('(');
        const stacks = this.stacksOf(name).filter(([{ type }]) => type.startsWith('(') === isMethod);
        const only = (list) => {
            const names = list.map(outermostOf).map((member) => `${member.class} ${member.member}`);
            return new Set(names).size === 1 ? list : undefined;
        };
        const atPosition = (at = position()) => at === undefined ? [] : stacks.filter((stack) => holds(stack, at));
        const own = only(stacks) ??
            only(stacks.filter((stack) => stack.some((member) => member.residualType === descriptor))) ??
            only(atPosition()) ??
            only(stacks.filter((stack) => outermostOf(stack).type === originalType()));
        if (!own?.[0])
            return undefined;
        // A lambda's method is named for its body, unless R8 merged several bodies into it.
        const written = own.flatMap((stack) => stack.findLast((frame) => !frame.isSynthesized) ?? []);
        const member = only(written.map((frame) => [frame]))?.[0]?.[0] ?? outermostOf(own[0]);
        return { class: member.class, member: member.member, isSynthesized: member.isSynthesized };
    }
    stackAt(method, position) {
        const stacks = this.stacksOf(method).filter(([{ type }]) => type.startsWith('('));
        const matches = stacks.filter((stack) => holds(stack, position));
        return matches.length === 1 ? matches[0] : undefined;
    }
    stacksOf(name) {
        let stacks = this.stacksByName.get(name);
        if (stacks)
            return stacks;
        this.stacksByName.set(name, (stacks = []));
        let previous;
        for (const text of this.linesByName.get(name) ?? []) {
            const member = readMemberLine(text, this.original);
            if (!member) {
                if (previous)
                    addComment(previous, text);
                continue;
            }
            const [own, above] = [member.range, previous?.range];
            if (own && own.start === above?.start && own.end === above.end)
                stacks.at(-1)?.push(member);
            else
                stacks.push([member]);
            previous = member;
        }
        return stacks;
    }
}


/***/ }),

/***/ 75888:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Gy: () => (/* binding */ spellBytes),
/* harmony export */   I9: () => (/* binding */ poolStorage),
/* harmony export */   iw: () => (/* binding */ stringsOf),
/* harmony export */   km: () => (/* binding */ LeftoverList),
/* harmony export */   nI: () => (/* binding */ describeBytes),
/* harmony export */   xN: () => (/* binding */ Coverage)
/* harmony export */ });
/* harmony import */ var _base_bytes_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(65353);
/* harmony import */ var _base_failures_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(12991);
/* harmony import */ var _base_words_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(50987);
/* harmony import */ var _resource_chunks_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(20328);
/* harmony import */ var _resource_values_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(30320);
/** What a binary XML file or a resource table holds beside its elements and values. */





const MOST_STRINGS = 4_000_000;
const MOST_LEFTOVERS = 200_000;
/** aapt pads a pool to four bytes, and ends its styles with two more end marks. */
const LONGEST_PADDING = 3;
const STYLES_END = Buffer.alloc(8, 0xff);
/** A preview, with a hash if that leaves anything out, so that other bytes never look the same. */
function spellBytes(bytes) {
    if (bytes.length === 0)
        return 'empty';
    const shown = (0,_base_words_js__WEBPACK_IMPORTED_MODULE_2__/* .preview */ .VH)(bytes);
    const isWhole = shown === bytes.toString('hex', 0, 64) || shown === `"${bytes.toString('latin1', 0, 64)}"`;
    return isWhole ? shown : `${shown} (hash ${(0,_base_bytes_js__WEBPACK_IMPORTED_MODULE_0__/* .digestOf */ .ol)('sha256', bytes).toString('hex', 0, 8)})`;
}
function describeBytes(place, bytes) {
    return `${(0,_base_words_js__WEBPACK_IMPORTED_MODULE_2__/* .formatBytes */ .z3)(bytes.length)} ${place}: ${spellBytes(bytes)}`;
}
/** Marks which bytes of a buffer have been read, to find those that nothing refers to. */
class Coverage {
    constructor(bytes) {
        this.bytes = bytes;
        this.isRead = Buffer.alloc(bytes.length);
    }
    /** @param part a view of the same buffer */
    add(part) {
        const start = part.byteOffset - this.bytes.byteOffset;
        this.addRange(start, start + part.length);
    }
    addRange(start, end) {
        Uint8Array.prototype.fill.call(this.isRead, 1, start, end);
    }
    *gaps() {
        for (let start = this.isRead.indexOf(0); start >= 0;) {
            const end = this.isRead.indexOf(1, start);
            yield this.bytes.subarray(start, end < 0 ? undefined : end);
            start = end < 0 ? -1 : this.isRead.indexOf(0, end);
        }
    }
}
/** Whether the bytes are the one way that aapt writes this text. */
function isStoredPlainly({ bytes, body, units }, text) {
    const terminator = bytes.subarray(body.byteOffset - bytes.byteOffset + body.length);
    if (terminator.length === 0 || !(0,_base_bytes_js__WEBPACK_IMPORTED_MODULE_0__/* .isZero */ .be)(terminator) || units !== text.length)
        return false;
    if (terminator.length === 2)
        return true;
    const plainLength = Buffer.byteLength(text);
    // Modified UTF-8 takes six bytes for an emoji, where UTF-8 takes four.
    const surrogates = body.length === plainLength ? 0 : (text.match(/[\ud800-\udfff]/g)?.length ?? 0);
    return body.length === plainLength + surrogates && !text.includes('\ufffd');
}
class LeftoverList {
    constructor() {
        this.strayBytes = [];
        this.unusedStrings = [];
    }
    addBytes(place, bytes) {
        if (bytes.length > 0)
            this.add(this.strayBytes, describeBytes(place, bytes));
    }
    addChunk({ type, bytes }) {
        this.addBytes(`in a chunk of type ${(0,_base_words_js__WEBPACK_IMPORTED_MODULE_2__/* .hex */ .uh)(type, 4)}`, bytes);
    }
    /**
     * Call it once every string that is in use has been asked for.
     *
     * @param remarkOn gives what else the file says of a string
     */
    addPool(pool, remarkOn = () => '') {
        const { chunk, count, styleCount } = pool;
        if (count > MOST_STRINGS || styleCount > count || count * 4 > chunk.bytes.length)
            throw new _base_failures_js__WEBPACK_IMPORTED_MODULE_1__/* .Malformed */ .sG('its pool has too many strings');
        const isUsed = pool.asked.slice();
        const coverage = new Coverage(chunk.bytes);
        coverage.addRange(0, _resource_chunks_js__WEBPACK_IMPORTED_MODULE_3__/* .POOL_HEADER_SIZE */ .D6);
        coverage.addRange(chunk.headerSize, chunk.headerSize + (count + styleCount) * 4);
        let bytesLeft = chunk.bytes.length * 2;
        for (let index = 0; index < count; index++) {
            // Obfuscators break the strings that Android never reads.
            const stored = (0,_base_failures_js__WEBPACK_IMPORTED_MODULE_1__/* .unlessMalformed */ .M5)(() => pool.stored(index));
            if (!stored) {
                const at = chunk.headerSize + index * 4;
                this.addBytes('as the offset of a broken string', chunk.bytes.subarray(at, at + 4));
                continue;
            }
            const style = pool.styleOf(index)?.bytes;
            bytesLeft -= stored.bytes.length + (style?.length ?? 0);
            if (bytesLeft < 0)
                throw new _base_failures_js__WEBPACK_IMPORTED_MODULE_1__/* .Malformed */ .sG('the strings of a pool overlap');
            coverage.add(stored.bytes);
            if (style)
                coverage.add(style);
            if (!isStoredPlainly(stored, pool.get(index)))
                this.addBytes('in a string that is stored in an unusual way', stored.bytes);
            if (!isUsed[index])
                this.add(this.unusedStrings, (0,_resource_values_js__WEBPACK_IMPORTED_MODULE_4__/* .spellString */ .uS)(pool, index) + remarkOn(index));
        }
        for (const gap of coverage.gaps()) {
            const isPadding = gap.length <= LONGEST_PADDING && (0,_base_bytes_js__WEBPACK_IMPORTED_MODULE_0__/* .isZero */ .be)(gap);
            if (!isPadding && !(styleCount > 0 && gap.equals(STYLES_END)))
                this.addBytes('between the strings', gap);
        }
    }
    add(list, line) {
        if (list.push(line) > MOST_LEFTOVERS)
            throw new _base_failures_js__WEBPACK_IMPORTED_MODULE_1__/* .Malformed */ .sG('most of it belongs to nothing');
    }
}
/** The fields of a pool's header that do not follow from its strings. */
function poolStorage({ chunk, flags, styleCount, stylesStart }) {
    return [
        { place: 'the flags of the string pool', value: (0,_base_words_js__WEBPACK_IMPORTED_MODULE_2__/* .hex */ .uh)(flags) },
        { place: "the size of the string pool's header", value: String(chunk.headerSize) },
        { place: 'the number of styled strings', value: String(styleCount) },
        { place: 'the offset of the styles', value: styleCount > 0 ? 'in use' : String(stylesStart) },
    ];
}
function stringsOf(pool) {
    return Array.from({ length: pool.count }, (_, index) => (0,_base_failures_js__WEBPACK_IMPORTED_MODULE_1__/* .unlessMalformed */ .M5)(() => pool.get(index)) ?? '');
}


/***/ }),

/***/ 99796:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   GJ: () => (/* binding */ onOneLine),
/* harmony export */   Tx: () => (/* binding */ tableLeftovers),
/* harmony export */   d8: () => (/* binding */ spellResource),
/* harmony export */   pS: () => (/* binding */ appNamesOf)
/* harmony export */ });
/* harmony import */ var _base_bytes_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(65353);
/* harmony import */ var _platform_resources_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(70466);
/* harmony import */ var _resource_chunks_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(20328);
/* harmony import */ var _resource_leftovers_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(75888);
/* harmony import */ var _resource_table_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(8808);
/* harmony import */ var _resource_values_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(30320);






/** The keys of `ResTable_map` that are no resources, from 0x01000000 up. */
const INTERNAL_KEYS = 'format min max localized other zero one two few many'.split(' ');
const FIRST_INTERNAL_KEY = 0x01000000;
/** An array's items count up from one of these, by the version of aapt. */
const FIRST_ARRAY_KEYS = [0x02000000, 0x01000001];
const FORMAT = { enum: 1 << 16, flags: 1 << 17 };
const MOST_NAMED_VALUES = 256;
/** Where a chunk states its size. */
const SIZE_FIELD = [4, 8];
function isArray(type, { items }) {
    return (/(^|:)array$/.test(type) &&
        (items.every(([key]) => key === 0) ||
            FIRST_ARRAY_KEYS.some((first) => items.every(([key], index) => key === first + index))));
}
/** @param budget for the characters, since a table can repeat a long string at no cost to itself */
function spellResource(table, { id, value }, app, budget) {
    const counted = (text) => {
        budget?.spend(text.length);
        return text;
    };
    if ('type' in value)
        return counted((0,_resource_values_js__WEBPACK_IMPORTED_MODULE_5__/* .spellValue */ .qt)(value, table.strings, app));
    const isList = isArray(table.names.get(id)?.split('/')[0] ?? '', value);
    const items = value.items.map(([key, item]) => {
        const name = INTERNAL_KEYS[key - FIRST_INTERNAL_KEY] ?? (0,_resource_values_js__WEBPACK_IMPORTED_MODULE_5__/* .resourceName */ .Iy)(key, app);
        const spelled = (0,_resource_values_js__WEBPACK_IMPORTED_MODULE_5__/* .spellValue */ .qt)(item, table.strings, app, key);
        return counted(isList ? spelled : `${name.replace(/^(android:)?attr\//, '$1')}=${spelled}`);
    });
    const parent = value.parent ? [counted(`parent=@${(0,_resource_values_js__WEBPACK_IMPORTED_MODULE_5__/* .resourceName */ .Iy)(value.parent, app)}`)] : [];
    return { isArray: isList, items: [...parent, ...items] };
}
function onOneLine(value) {
    if (typeof value === 'string')
        return value;
    return value.isArray ? `[${value.items.join(', ')}]` : `{${value.items.join(', ')}}`;
}
/** @param names the name to show for each ID */
function appNamesOf(table, names) {
    const definitions = new Map();
    for (const block of table.blocks.filter(({ type }) => type === 'attr'))
        for (const { id, value } of block.resources()) {
            if (!('items' in value) || value.items.length > MOST_NAMED_VALUES)
                continue;
            const format = value.items.find(([key]) => key === FIRST_INTERNAL_KEY)?.[1].data ?? 0;
            const values = value.items.flatMap(([key, { data }]) => {
                const name = /^id\/(\w+)$/.exec(names.get(key) ?? '')?.[1];
                return name ? [[name, data]] : [];
            });
            if (values.length > 0)
                definitions.set(id, { format, values });
        }
    return {
        resource: (id) => names.get(id),
        value(attributeId, { type, data }) {
            const { format = 0, values = [] } = definitions.get(attributeId) ?? {};
            const name = type === _resource_chunks_js__WEBPACK_IMPORTED_MODULE_2__/* .VALUE */ .Qg.hexadecimal
                ? format & FORMAT.flags && (0,_platform_resources_js__WEBPACK_IMPORTED_MODULE_1__/* .spellFlags */ .oJ)(values, data)
                : format & FORMAT.enum && values.find(([, number]) => number === data)?.[0];
            // The two sides may give one name to other numbers.
            return name ? `${name} (${data | 0})` : undefined;
        },
    };
}
function placeOf({ type, configuration }) {
    return `the resources of type ${type}${configuration && ` [${configuration}]`}`;
}
function valuesOf({ value }) {
    return 'type' in value ? [value] : value.items.map(([, item]) => item);
}
function addBlock(list, block, { strings }) {
    const coverage = new _resource_leftovers_js__WEBPACK_IMPORTED_MODULE_3__/* .Coverage */ .xN(block.chunk.bytes);
    coverage.addRange(0, block.offsetsEnd);
    for (const resource of block.resources()) {
        coverage.addRange(resource.start, resource.end);
        for (const { type, data } of valuesOf(resource)) {
            if (type !== _resource_chunks_js__WEBPACK_IMPORTED_MODULE_2__/* .VALUE */ .Qg.string || strings.asked[data])
                continue;
            strings.get(data);
            strings.styleOf(data);
        }
    }
    for (const gap of coverage.gaps())
        if (gap.length > 2 || !(0,_base_bytes_js__WEBPACK_IMPORTED_MODULE_0__/* .isZero */ .be)(gap))
            list.addBytes(`among ${placeOf(block)}`, gap);
}
/** A chunk's children, and the bytes after the last. */
function childrenOf({ bytes, headerSize }, use) {
    let end = headerSize;
    for (const child of (0,_resource_chunks_js__WEBPACK_IMPORTED_MODULE_2__/* .chunksIn */ .ol)(bytes, headerSize)) {
        use(child);
        end += child.bytes.length;
    }
    return bytes.subarray(end);
}
function maskedBlock(block) {
    const bytes = Buffer.from(block.chunk.bytes);
    for (const resource of block.resources())
        for (const value of valuesOf(resource))
            if ((0,_resource_values_js__WEBPACK_IMPORTED_MODULE_5__/* .isSpelledInFull */ .Uq)(value))
                bytes.writeUInt32LE(0, value.dataOffset);
    return bytes;
}
function* storageOf(table) {
    const header = ({ bytes, headerSize }) => Buffer.from(bytes.subarray(0, headerSize)).fill(0, ...SIZE_FIELD);
    const blocks = new Map(table.blocks.map((block) => [block.chunk.bytes.byteOffset, block]));
    yield { place: "the table's header", value: header(table.chunk) };
    yield* (0,_resource_leftovers_js__WEBPACK_IMPORTED_MODULE_3__/* .poolStorage */ .I9)(table.strings);
    for (const { chunk, types } of table.packages) {
        yield { place: "the package's header", value: header(chunk) };
        for (const { type, bytes } of (0,_resource_chunks_js__WEBPACK_IMPORTED_MODULE_2__/* .chunksIn */ .ol)(chunk.bytes, chunk.headerSize)) {
            const block = blocks.get(bytes.byteOffset);
            const typeIndex = type === _resource_table_js__WEBPACK_IMPORTED_MODULE_4__/* .TABLE_CHUNK */ .NO.typeSpec ? (bytes[8] ?? 0) - 1 : -1;
            if (block)
                yield { place: `the encoding of ${placeOf(block)}`, value: maskedBlock(block) };
            else if (typeIndex >= 0 && typeIndex < types.count)
                yield { place: `the flags of the type ${types.get(typeIndex)}`, value: bytes };
            else
                yield { place: "the package's names or other data", value: bytes };
        }
    }
}
/** Call it only once for a table, since it asks for every string. */
function tableLeftovers(table) {
    const list = new _resource_leftovers_js__WEBPACK_IMPORTED_MODULE_3__/* .LeftoverList */ .km();
    const isAt = (a, b) => a.bytes.byteOffset === b.bytes.byteOffset;
    const afterPackages = childrenOf(table.chunk, (child) => {
        if (child.type !== _resource_table_js__WEBPACK_IMPORTED_MODULE_4__/* .TABLE_CHUNK */ .NO.package && !isAt(child, table.strings.chunk))
            list.addChunk(child);
    });
    for (const { chunk, types, keys } of table.packages) {
        const afterTypes = childrenOf(chunk, (child) => {
            const isKnown = child.type === _resource_table_js__WEBPACK_IMPORTED_MODULE_4__/* .TABLE_CHUNK */ .NO.type || child.type === _resource_table_js__WEBPACK_IMPORTED_MODULE_4__/* .TABLE_CHUNK */ .NO.typeSpec;
            if (!isKnown && !isAt(child, types.chunk) && !isAt(child, keys.chunk))
                list.addChunk(child);
        });
        list.addBytes('at the end of a package', afterTypes);
        list.addPool(keys, () => ' among the names');
    }
    for (const block of table.blocks)
        addBlock(list, block, table);
    list.addPool(table.strings);
    list.addBytes('after the last package', afterPackages);
    list.addBytes('after the table', table.bytes.subarray(table.chunk.bytes.length));
    return { ...list, strings: () => (0,_resource_leftovers_js__WEBPACK_IMPORTED_MODULE_3__/* .stringsOf */ .iw)(table.strings), storage: () => storageOf(table) };
}


/***/ }),

/***/ 8808:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  ResourceTable: () => (/* binding */ ResourceTable),
  NO: () => (/* binding */ TABLE_CHUNK),
  o$: () => (/* binding */ TYPE_FLAG),
  vJ: () => (/* binding */ stringResources)
});

// EXTERNAL MODULE: ./build/compiled/base/budget.js
var base_budget = __webpack_require__(86769);
// EXTERNAL MODULE: ./build/compiled/base/byte-reader.js
var byte_reader = __webpack_require__(452);
// EXTERNAL MODULE: ./build/compiled/base/failures.js
var failures = __webpack_require__(12991);
// EXTERNAL MODULE: ./build/compiled/android/formats/resource-chunks.js
var resource_chunks = __webpack_require__(20328);
;// CONCATENATED MODULE: ./build/compiled/android/formats/resource-configuration.js
/**
 * Spells a resource configuration as a folder's qualifiers, such as `de-rAT-night-v21`. The offsets
 * are those of `ResTable_config` in Android's libandroidfw.
 */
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

;// CONCATENATED MODULE: ./build/compiled/android/formats/resource-table.js
/** resources.arsc, as `LoadedArsc` in Android's libandroidfw reads it. */





const TABLE_CHUNK = { table: 0x0002, package: 0x0200, type: 0x0201, typeSpec: 0x0202 };
const TYPE_FLAG = { sparse: 0x01, shortOffsets: 0x02 };
const ENTRY_FLAG = { complex: 0x01, compact: 0x08 };
const PACKAGE_NAME_SIZE = 256;
/** Entries may share their bytes, but each has an offset of two bytes or more, and few share. */
const VALUES_PER_BYTE = 1 / 6;
const MOST_VALUES = 4_000_000;
const MOST_RESOURCES = 300_000;
const MOST_BLOCKS = 100_000;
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
function readEntry(reader) {
    const start = reader.position;
    const [size, flags, keyOrData] = [reader.u16(), reader.u16(), reader.u32()];
    // A compact entry keeps its key where the size would be, and its type in the flags.
    if (flags & ENTRY_FLAG.compact)
        return { key: size, value: { type: flags >> 8, data: keyOrData, dataOffset: start + 4 } };
    const isBag = (flags & ENTRY_FLAG.complex) !== 0;
    const [parent, length] = isBag ? [reader.u32(), reader.u32()] : [0, 0];
    reader.skip(start + size - reader.position);
    if (!isBag)
        return { key: keyOrData, value: (0,resource_chunks/* readTypedValue */.u_)(reader) };
    if (length > MOST_RESOURCES)
        throw new failures/* Malformed */.sG('a resource has too many items');
    const items = [];
    while (items.length < length)
        items.push([reader.u32(), (0,resource_chunks/* readTypedValue */.u_)(reader)]);
    return { key: keyOrData, value: { parent, items } };
}
function readBlock(chunk, owner) {
    const header = (0,resource_chunks/* headerOf */.rR)(chunk);
    const [typeId, flags] = [header.u8(), header.u8()];
    header.skip(2);
    const [count, entriesStart] = [header.u32(), header.u32()];
    // An ID has 16 bits for the entry.
    if (count > 0x10000)
        throw new failures/* Malformed */.sG('a type has too many entries');
    const configuration = describeConfiguration(chunk.bytes.subarray(header.position, chunk.headerSize));
    const isShort = (flags & (TYPE_FLAG.sparse | TYPE_FLAG.shortOffsets)) === TYPE_FLAG.shortOffsets;
    return {
        chunk,
        owner,
        type: owner.prefix + owner.types.get(typeId - 1),
        configuration,
        offsetsEnd: chunk.headerSize + count * (isShort ? 2 : 4),
        *resources() {
            const offsets = new byte_reader/* ByteReader */.k(chunk.bytes, chunk.headerSize);
            for (const [index, offset] of entryOffsets(offsets, flags, count)) {
                const start = entriesStart + offset;
                const reader = new byte_reader/* ByteReader */.k(chunk.bytes, start);
                const { key, value } = readEntry(reader);
                const id = owner.id * 0x1000000 + typeId * 0x10000 + index;
                yield { id, configuration, value, key, start, end: reader.position };
            }
        },
    };
}
function readPackage(chunk, isFirst) {
    const header = (0,resource_chunks/* headerOf */.rR)(chunk);
    const id = header.u32() & 0xff;
    const [name = ''] = header.take(PACKAGE_NAME_SIZE).toString('utf16le').split('\0');
    const nextPool = () => {
        const [pool] = (0,resource_chunks/* chunksIn */.ol)(chunk.bytes, header.u32());
        header.skip(4);
        if (!pool)
            throw new failures/* Malformed */.sG('a package has no names');
        return new resource_chunks/* StringPool */.q7(pool);
    };
    return { chunk, id, prefix: isFirst ? '' : `${name}:`, types: nextPool(), keys: nextPool() };
}
function* resourcesIn(blocks) {
    for (const block of blocks)
        yield* block.resources();
}
class ResourceTable {
    constructor(bytes) {
        this.bytes = bytes;
        this.packages = [];
        this.blocks = [];
        /** Such as `string/app_name`. They need not be unique: `aapt2 optimize` can collapse them. */
        this.names = new Map();
        const [table] = (0,resource_chunks/* chunksIn */.ol)(bytes);
        if (table?.type !== TABLE_CHUNK.table)
            throw new failures/* Malformed */.sG('it is not a resource table');
        const [pool] = (0,resource_chunks/* chunksIn */.ol)(table.bytes, table.headerSize);
        if (pool?.type !== resource_chunks/* STRING_POOL_CHUNK */.TD)
            throw new failures/* Malformed */.sG('it has no string pool');
        this.chunk = table;
        this.strings = new resource_chunks/* StringPool */.q7(pool);
        for (const chunk of (0,resource_chunks/* chunksIn */.ol)(table.bytes, table.headerSize)) {
            if (chunk.type !== TABLE_CHUNK.package)
                continue;
            const owner = readPackage(chunk, this.packages.length === 0);
            if (this.packages.push(owner) > 0xff)
                throw new failures/* Malformed */.sG('it has too many packages');
            for (const child of (0,resource_chunks/* chunksIn */.ol)(chunk.bytes, chunk.headerSize))
                if (child.type === TABLE_CHUNK.type &&
                    this.blocks.push(readBlock(child, owner)) > MOST_BLOCKS)
                    throw new failures/* Malformed */.sG('it has too many configurations');
        }
        this.readNames();
    }
    get resources() {
        return resourcesIn(this.blocks);
    }
    /** A string resource's text in the default configuration. */
    stringOf(id) {
        for (const resource of this.resources)
            if (resource.id === id && resource.configuration === '')
                return this.textOf(resource);
        return undefined;
    }
    /** A string, or the path of a resource that is a file. */
    textOf({ value }) {
        return 'type' in value && value.type === resource_chunks/* VALUE */.Qg.string
            ? this.strings.get(value.data)
            : undefined;
    }
    /** This first pass over the entries also proves that later ones end soon. */
    readNames() {
        const size = Math.min(this.bytes.length, MOST_VALUES / VALUES_PER_BYTE);
        const values = new base_budget/* Budget */._(size, VALUES_PER_BYTE);
        const characters = new base_budget/* Budget */._(this.bytes.length, 4);
        for (const block of this.blocks) {
            for (const { id, key, value } of block.resources()) {
                values.spend(1 + ('items' in value ? value.items.length : 0));
                const name = block.owner.keys.get(key);
                if (this.names.has(id))
                    continue;
                characters.spend(block.type.length + name.length);
                if (this.names.set(id, `${block.type}/${name}`).size > MOST_RESOURCES)
                    throw new failures/* Malformed */.sG('it has too many resources');
            }
        }
    }
}
/** The strings whose names hold a word, as `name=text`. Most tables have none, and are not parsed. */
function stringResources(bytes, word) {
    if (!bytes.includes(word) && !bytes.includes(word, 0, 'utf16le'))
        return [];
    const table = new ResourceTable(bytes);
    const budget = new base_budget/* Budget */._(bytes.length, 1);
    const lines = [];
    for (const resource of table.resources) {
        const name = table.names.get(resource.id);
        if (!name?.includes(word))
            continue;
        const line = `${name}=${table.textOf(resource) ?? ''}`;
        budget.spend(line.length);
        lines.push(line);
    }
    return lines;
}


/***/ }),

/***/ 30320:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   A_: () => (/* binding */ isReference),
/* harmony export */   Iy: () => (/* binding */ resourceName),
/* harmony export */   Uq: () => (/* binding */ isSpelledInFull),
/* harmony export */   oC: () => (/* binding */ spellName),
/* harmony export */   qt: () => (/* binding */ spellValue),
/* harmony export */   uS: () => (/* binding */ spellString)
/* harmony export */ });
/* harmony import */ var _base_words_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(50987);
/* harmony import */ var _platform_names_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(48315);
/* harmony import */ var _platform_resources_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(70466);
/* harmony import */ var _resource_chunks_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(20328);
/** Spells a compiled value as the source would. Values that Android tells apart never look alike. */




const REFERENCE_TYPES = [
    _resource_chunks_js__WEBPACK_IMPORTED_MODULE_3__/* .VALUE */ .Qg.reference,
    _resource_chunks_js__WEBPACK_IMPORTED_MODULE_3__/* .VALUE */ .Qg.attribute,
    _resource_chunks_js__WEBPACK_IMPORTED_MODULE_3__/* .VALUE */ .Qg.dynamicReference,
    _resource_chunks_js__WEBPACK_IMPORTED_MODULE_3__/* .VALUE */ .Qg.dynamicAttribute,
];
const DIMENSION_UNITS = ['px', 'dp', 'sp', 'pt', 'in', 'mm'];
const FRACTION_UNITS = ['%', '%p'];
/** The bits after the point in the 24-bit mantissa of a dimension or fraction, by its radix. */
const FRACTION_BITS = [0, 7, 15, 23];
function resourceName(id, app) {
    return app?.resource(id) ?? (0,_platform_resources_js__WEBPACK_IMPORTED_MODULE_2__/* .platformResourceName */ .Nk)(id) ?? (0,_base_words_js__WEBPACK_IMPORTED_MODULE_0__/* .hex */ .uh)(id);
}
/** The number with the fewest digits that still `fits`. */
function shortest(value, fits) {
    for (let digits = 1; digits < 17; digits++) {
        const rounded = Number(value.toPrecision(digits));
        if (fits(rounded))
            return String(rounded);
    }
    return String(value);
}
function spellFloat(data) {
    const value = new Float32Array(Uint32Array.of(data).buffer)[0];
    if (!Number.isFinite(value) || Object.is(value, -0))
        return `float ${(0,_base_words_js__WEBPACK_IMPORTED_MODULE_0__/* .hex */ .uh)(data)}`;
    const text = shortest(value, (rounded) => Math.fround(rounded) === value);
    return /^-?\d+$/.test(text) ? `${text}.0` : text;
}
function spellMeasure(data, units, scale) {
    const unit = units[data & 0xf];
    const [mantissa, bits] = [data >> 8, FRACTION_BITS[(data >> 4) & 3]];
    // In single precision, aapt rounds to 23 bits after the point, and cuts off those that do not fit.
    const mantissaOf = (value) => {
        const size = Math.fround(Math.fround(Math.abs(value)) * Math.fround(1 / scale));
        return Math.sign(value) * Math.trunc(Math.fround(size * 2 ** 23 + 0.5) / 2 ** (23 - bits));
    };
    const value = (mantissa / 2 ** bits) * scale;
    const middle = bits > 0 && bits < 23 ? value + (Math.sign(value) * scale) / 2 ** (bits + 1) : value;
    return unit && shortest(middle, (rounded) => mantissaOf(rounded) === mantissa) + unit;
}
function spellInteger(value, attributeId, app) {
    const isFlags = Object.hasOwn(_platform_names_js__WEBPACK_IMPORTED_MODULE_1__/* .PLATFORM_FLAGS */ .il, (0,_platform_resources_js__WEBPACK_IMPORTED_MODULE_2__/* .platformAttributeName */ .n$)(attributeId) ?? '');
    const isHexadecimal = value.type === _resource_chunks_js__WEBPACK_IMPORTED_MODULE_3__/* .VALUE */ .Qg.hexadecimal;
    // aapt writes flags as hexadecimal and an enum's value as decimal.
    const name = app?.value(attributeId, value) ??
        (isFlags === isHexadecimal ? (0,_platform_resources_js__WEBPACK_IMPORTED_MODULE_2__/* .platformValueName */ .I1)(attributeId, value.data) : undefined);
    return name ?? (isHexadecimal ? (0,_base_words_js__WEBPACK_IMPORTED_MODULE_0__/* .hex */ .uh)(value.data) : String(value.data | 0));
}
/** Quoted, on one line, with its markup: `"Hello" <b 0-4>`. */
function spellString(strings, index) {
    const markup = strings
        .styleOf(index)
        ?.spans.map(({ tag, first, last }) => ` <${spellName(tag)} ${first}-${last}>`);
    return JSON.stringify(strings.get(index)) + (markup?.join('') ?? '');
}
/** Quoted if it could be taken for more than a name. */
function spellName(name) {
    return /^[\w.:;=#$-]*$/.test(name) ? name : JSON.stringify(name);
}
/** @param attributeId the attribute that has this value, which may have names for its numbers */
function spellValue(value, strings, app, attributeId = 0) {
    const { type, data } = value;
    const unknown = () => `${(0,_base_words_js__WEBPACK_IMPORTED_MODULE_0__/* .hex */ .uh)(data)} (type ${type})`;
    switch (type) {
        case _resource_chunks_js__WEBPACK_IMPORTED_MODULE_3__/* .VALUE */ .Qg.empty:
            return ['@undefined', '@empty'][data] ?? unknown();
        case _resource_chunks_js__WEBPACK_IMPORTED_MODULE_3__/* .VALUE */ .Qg.reference:
        case _resource_chunks_js__WEBPACK_IMPORTED_MODULE_3__/* .VALUE */ .Qg.dynamicReference:
            return data === 0 ? '@null' : `@${resourceName(data, app)}`;
        case _resource_chunks_js__WEBPACK_IMPORTED_MODULE_3__/* .VALUE */ .Qg.attribute:
        case _resource_chunks_js__WEBPACK_IMPORTED_MODULE_3__/* .VALUE */ .Qg.dynamicAttribute:
            return `?${resourceName(data, app)}`;
        case _resource_chunks_js__WEBPACK_IMPORTED_MODULE_3__/* .VALUE */ .Qg.string:
            return spellString(strings, data);
        case _resource_chunks_js__WEBPACK_IMPORTED_MODULE_3__/* .VALUE */ .Qg.float:
            return spellFloat(data);
        case _resource_chunks_js__WEBPACK_IMPORTED_MODULE_3__/* .VALUE */ .Qg.dimension:
            return spellMeasure(data, DIMENSION_UNITS, 1) ?? unknown();
        case _resource_chunks_js__WEBPACK_IMPORTED_MODULE_3__/* .VALUE */ .Qg.fraction:
            return spellMeasure(data, FRACTION_UNITS, 100) ?? unknown();
        case _resource_chunks_js__WEBPACK_IMPORTED_MODULE_3__/* .VALUE */ .Qg.decimal:
        case _resource_chunks_js__WEBPACK_IMPORTED_MODULE_3__/* .VALUE */ .Qg.hexadecimal:
            return spellInteger(value, attributeId, app);
        case _resource_chunks_js__WEBPACK_IMPORTED_MODULE_3__/* .VALUE */ .Qg.boolean:
            return String(data !== 0);
        case _resource_chunks_js__WEBPACK_IMPORTED_MODULE_3__/* .VALUE */ .Qg.argb8:
        case _resource_chunks_js__WEBPACK_IMPORTED_MODULE_3__/* .VALUE */ .Qg.rgb8:
        case _resource_chunks_js__WEBPACK_IMPORTED_MODULE_3__/* .VALUE */ .Qg.argb4:
        case _resource_chunks_js__WEBPACK_IMPORTED_MODULE_3__/* .VALUE */ .Qg.rgb4:
            return `#${(0,_base_words_js__WEBPACK_IMPORTED_MODULE_0__/* .hex */ .uh)(data).slice(2)}`;
        default:
            return unknown();
    }
}
/** Whether its data is the ID of a resource or of an attribute. */
function isReference({ type }) {
    return REFERENCE_TYPES.includes(type);
}
/**
 * Whether `spellValue` shows all of a value's data, which may then differ without the rest of the
 * file differing: it is an index, an ID, or a number that a date or a version can be.
 */
function isSpelledInFull(value) {
    return isReference(value) || value.type === _resource_chunks_js__WEBPACK_IMPORTED_MODULE_3__/* .VALUE */ .Qg.string || value.type === _resource_chunks_js__WEBPACK_IMPORTED_MODULE_3__/* .VALUE */ .Qg.decimal;
}


/***/ }),

/***/ 79449:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   E: () => (/* binding */ listXml),
/* harmony export */   I: () => (/* binding */ readXmlListing)
/* harmony export */ });
/* harmony import */ var _base_budget_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(86769);
/* harmony import */ var _base_byte_reader_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(452);
/* harmony import */ var _base_bytes_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(65353);
/* harmony import */ var _base_failures_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(12991);
/* harmony import */ var _base_words_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(50987);
/* harmony import */ var _platform_resources_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(70466);
/* harmony import */ var _resource_chunks_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(20328);
/* harmony import */ var _resource_leftovers_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(75888);
/* harmony import */ var _resource_values_js__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(30320);
/* harmony import */ var _xml_reader_js__WEBPACK_IMPORTED_MODULE_9__ = __webpack_require__(39922);
/** Binary XML as lines that people can read, with all that the lines leave out kept beside them. */










const DEEPEST_INDENT = 16;
/** Of chunks and lines together. */
const MOST_PARTS = 120_000;
const DEEPEST_NESTING = 256;
/** An attribute of 20 bytes can name a long string that others name too. */
const CHARACTERS_PER_BYTE = 32;
const LARGEST_LISTING = 32 * 1024 * 1024;
const PREFIXES = new Map([
    ['', ''],
    [_xml_reader_js__WEBPACK_IMPORTED_MODULE_9__/* .ANDROID_NAMESPACE */ .gL, 'android:'],
    ['http://schemas.android.com/apk/res-auto', 'app:'],
]);
/** Obfuscators break the strings that Android never reads. */
function leniently(lookUp) {
    const text = (0,_base_failures_js__WEBPACK_IMPORTED_MODULE_3__/* .attempt */ .CD)(lookUp);
    return text instanceof _base_failures_js__WEBPACK_IMPORTED_MODULE_3__/* .Malformed */ .sG ? `(${text.message})` : text;
}
function prefixOf(uri) {
    return PREFIXES.get(uri) ?? `{${JSON.stringify(uri).slice(1, -1)}}`;
}
/** Android goes by an attribute's ID and its typed value, whatever name and raw value it has. */
function listAttribute(attribute, strings, app) {
    const { resourceId: id, value } = attribute;
    const ownName = leniently(attribute.name);
    const written = prefixOf(leniently(attribute.namespace)) + (0,_resource_values_js__WEBPACK_IMPORTED_MODULE_8__/* .spellName */ .oC)(ownName);
    const platformName = (0,_platform_resources_js__WEBPACK_IMPORTED_MODULE_5__/* .platformAttributeName */ .n$)(id);
    const name = platformName ? `android:${platformName}` : ownName ? written : (0,_base_words_js__WEBPACK_IMPORTED_MODULE_4__/* .hex */ .uh)(id);
    const spelled = (0,_resource_values_js__WEBPACK_IMPORTED_MODULE_8__/* .spellValue */ .qt)(value, strings, app, id);
    const notes = [];
    if (name !== written)
        notes.push(`the file calls ${name} ${written || 'nothing'}`);
    if (id === 0 && written.includes(':'))
        notes.push(`${name} has no ID`);
    else if (id !== 0 && !platformName && (0,_resource_values_js__WEBPACK_IMPORTED_MODULE_8__/* .resourceName */ .Iy)(id, app) !== `attr/${ownName}`)
        notes.push(`${name} has the ID ${(0,_resource_values_js__WEBPACK_IMPORTED_MODULE_8__/* .resourceName */ .Iy)(id, app)}`);
    if (attribute.rawIndex !== _resource_chunks_js__WEBPACK_IMPORTED_MODULE_6__/* .NO_STRING */ .Y6) {
        const raw = leniently(() => strings.get(attribute.rawIndex));
        if (raw !== (value.type === _resource_chunks_js__WEBPACK_IMPORTED_MODULE_6__/* .VALUE */ .Qg.string ? strings.get(value.data) : spelled))
            notes.push(`the raw value of ${name} is ${JSON.stringify(raw)}`);
    }
    return { name, text: `${name}=${spelled}`, notes };
}
function stringAt({ bytes }, offset, strings) {
    const index = new _base_byte_reader_js__WEBPACK_IMPORTED_MODULE_1__/* .ByteReader */ .k(bytes, offset).u32();
    return index === _resource_chunks_js__WEBPACK_IMPORTED_MODULE_6__/* .NO_STRING */ .Y6 ? undefined : leniently(() => strings.get(index));
}
/** How many string indexes a node's body starts with, and where its fields end. */
function layoutOf(node) {
    const { headerSize } = node.chunk;
    if (node.kind === 'text')
        return { indexes: 1, end: headerSize + _xml_reader_js__WEBPACK_IMPORTED_MODULE_9__/* .NODE_SIZE */ .hD.text };
    if (node.kind !== 'element')
        return { indexes: 2, end: headerSize + 8 };
    const last = node.attributes().at(-1);
    return { indexes: 2, end: last ? last.offset + _xml_reader_js__WEBPACK_IMPORTED_MODULE_9__/* .ATTRIBUTE */ .bc.size : headerSize + _xml_reader_js__WEBPACK_IMPORTED_MODULE_9__/* .NODE_SIZE */ .hD.element };
}
/** A node's bytes without its line number, and without what the listing shows. */
function maskedBytes(node, strings) {
    const { chunk } = node;
    const bytes = Buffer.from(chunk.bytes);
    const maskIndex = (offset) => {
        if (new _base_byte_reader_js__WEBPACK_IMPORTED_MODULE_1__/* .ByteReader */ .k(bytes, offset).u32() !== _resource_chunks_js__WEBPACK_IMPORTED_MODULE_6__/* .NO_STRING */ .Y6)
            bytes.writeUInt32LE(0, offset);
    };
    const offsets = [chunk.headerSize, chunk.headerSize + 4].slice(0, layoutOf(node).indexes);
    bytes.writeUInt32LE(0, _xml_reader_js__WEBPACK_IMPORTED_MODULE_9__/* .NODE */ .NW.line);
    [_xml_reader_js__WEBPACK_IMPORTED_MODULE_9__/* .NODE */ .NW.comment, ...offsets].forEach(maskIndex);
    for (const { offset, value } of node.kind === 'element' ? node.attributes() : []) {
        [_xml_reader_js__WEBPACK_IMPORTED_MODULE_9__/* .ATTRIBUTE */ .bc.namespace, _xml_reader_js__WEBPACK_IMPORTED_MODULE_9__/* .ATTRIBUTE */ .bc.name, _xml_reader_js__WEBPACK_IMPORTED_MODULE_9__/* .ATTRIBUTE */ .bc.raw].forEach((at) => maskIndex(offset + at));
        if ((0,_resource_values_js__WEBPACK_IMPORTED_MODULE_8__/* .isSpelledInFull */ .Uq)(value))
            bytes.writeUInt32LE(0, value.dataOffset);
    }
    const endNames = node.kind === 'end' || node.kind === 'namespace-end'
        ? offsets.map((offset) => `\0${stringAt(chunk, offset, strings) ?? ''}`)
        : [];
    return Buffer.concat([bytes, Buffer.from(endNames.join(''))]);
}
class Lister {
    constructor(size, app) {
        this.app = app;
        this.lines = [];
        this.ids = [];
        this.document = { tag: '', label: 'the file', children: [], start: 0, end: 0 };
        /** Each node, with the element that it starts, ends or lies in. */
        this.nodes = [];
        this.open = this.document;
        /** Comments and namespaces, which go with the next line. */
        this.waitingNotes = [];
        this.budget = new _base_budget_js__WEBPACK_IMPORTED_MODULE_0__/* .Budget */ ._(Math.min(size, LARGEST_LISTING / CHARACTERS_PER_BYTE), CHARACTERS_PER_BYTE);
    }
    add(node) {
        if (this.nodes.length + this.lines.length > MOST_PARTS || node.depth > DEEPEST_NESTING)
            throw new _base_failures_js__WEBPACK_IMPORTED_MODULE_3__/* .Malformed */ .sG('it has too many elements');
        if (node.kind !== 'other') {
            const { chunk, strings } = node;
            if (chunk.headerSize < _xml_reader_js__WEBPACK_IMPORTED_MODULE_9__/* .NODE_SIZE */ .hD.header)
                throw new _base_failures_js__WEBPACK_IMPORTED_MODULE_3__/* .Malformed */ .sG('a node has a short header');
            const [comment, first, second] = [_xml_reader_js__WEBPACK_IMPORTED_MODULE_9__/* .NODE */ .NW.comment, chunk.headerSize, chunk.headerSize + 4].map((offset, index) => index > layoutOf(node).indexes ? undefined : stringAt(chunk, offset, strings));
            this.budget.spend((comment?.length ?? 0) + (first?.length ?? 0) + (second?.length ?? 0));
            if (comment !== undefined)
                this.waitingNotes.push(`comment ${JSON.stringify(comment)}`);
            if (node.kind === 'namespace')
                this.waitingNotes.push(`xmlns:${(0,_resource_values_js__WEBPACK_IMPORTED_MODULE_8__/* .spellName */ .oC)(first ?? '')}=${JSON.stringify(second ?? '')}`);
        }
        if (node.kind === 'element')
            this.addElement(node);
        if (node.kind === 'text')
            this.addLine(node.depth, JSON.stringify(node.text()), []);
        this.nodes.push([node, this.open]);
        if (node.kind === 'end')
            this.open = this.open.parent ?? this.document;
    }
    /** Ends the listing, with the notes that no line followed. */
    finish() {
        if (this.waitingNotes.length > 0)
            this.addLine(1, '(the end)', []);
    }
    addElement(node) {
        const attributes = node.attributes();
        const listed = attributes.map((attribute) => {
            const line = listAttribute(attribute, node.strings, this.app);
            this.budget.spend(line.text.length + line.notes.join().length);
            return line;
        });
        for (const { resourceId, value } of attributes)
            this.ids.push(resourceId, (0,_resource_values_js__WEBPACK_IMPORTED_MODULE_8__/* .isReference */ .A_)(value) ? value.data : 0);
        const naming = listed.find(({ name }) => name === 'android:name' || name === 'android:id');
        const value = attributes[listed.findIndex(({ name }) => name === 'android:name')]?.value;
        const tag = prefixOf(leniently(node.namespace)) + (0,_resource_values_js__WEBPACK_IMPORTED_MODULE_8__/* .spellName */ .oC)(node.name);
        const element = {
            tag,
            label: `<${tag}${naming ? ` ${naming.text}` : ''}>`,
            name: value?.type === _resource_chunks_js__WEBPACK_IMPORTED_MODULE_6__/* .VALUE */ .Qg.string ? node.strings.get(value.data) : undefined,
            parent: this.open,
            children: [],
            start: this.lines.length,
            end: this.lines.length,
        };
        this.open.children.push(element);
        this.open = element;
        this.addLine(node.depth, element.label, naming?.notes ?? []);
        for (const line of listed)
            if (line !== naming)
                this.addLine(node.depth, `    ${line.text}`, line.notes, line.name);
    }
    addLine(depth, text, notes, attribute) {
        const indent = '  '.repeat(Math.max(0, Math.min(depth - 1, DEEPEST_INDENT)));
        const note = [...this.waitingNotes.splice(0), ...notes].join('; ');
        const isFirst = this.open !== this.document && this.open.start === this.lines.length;
        this.lines.push({ text: indent + text, note, element: this.open, isFirst, attribute });
        for (let around = this.open; around; around = around.parent)
            around.end = this.lines.length;
    }
}
function leftoversOf(bytes, nodes) {
    const document = (0,_xml_reader_js__WEBPACK_IMPORTED_MODULE_9__/* .documentOf */ .lM)(bytes);
    const list = new _resource_leftovers_js__WEBPACK_IMPORTED_MODULE_7__/* .LeftoverList */ .km();
    let [pool, map] = [];
    let end = document.headerSize;
    list.addBytes('before the XML', bytes.subarray(0, document.bytes.byteOffset - bytes.byteOffset));
    list.addBytes('in the header', document.bytes.subarray(8, end));
    for (const [node, { label }] of nodes) {
        const { chunk } = node;
        end += chunk.bytes.length;
        pool ??= node.strings;
        if (node.kind !== 'other')
            list.addBytes(`in ${label}`, chunk.bytes.subarray(layoutOf(node).end));
        else if (chunk.type === _xml_reader_js__WEBPACK_IMPORTED_MODULE_9__/* .XML */ ._9.resourceMap)
            map = chunk.bytes.subarray(chunk.headerSize);
        else if (chunk !== node.strings?.chunk)
            list.addChunk(chunk);
        if (chunk.type === _xml_reader_js__WEBPACK_IMPORTED_MODULE_9__/* .XML */ ._9.resourceMap)
            list.addBytes('in the map of IDs', chunk.bytes.subarray(8, chunk.headerSize));
    }
    list.addBytes('after the last element', document.bytes.subarray(end));
    const documentEnd = document.bytes.byteOffset - bytes.byteOffset + document.bytes.length;
    list.addBytes('after the XML', bytes.subarray(documentEnd));
    const strings = pool;
    if (!strings)
        throw new _base_failures_js__WEBPACK_IMPORTED_MODULE_3__/* .Malformed */ .sG('it has no string pool');
    if (map)
        list.addBytes('in the map of IDs', map.subarray(Math.min(map.length & ~3, strings.count * 4)));
    list.addPool(strings, (index) => map && index * 4 + 4 <= map.length ? ` with the ID ${(0,_base_words_js__WEBPACK_IMPORTED_MODULE_4__/* .hex */ .uh)(map.readUInt32LE(index * 4))}` : '');
    return {
        ...list,
        strings: () => (0,_resource_leftovers_js__WEBPACK_IMPORTED_MODULE_7__/* .stringsOf */ .iw)(strings),
        *storage() {
            yield* (0,_resource_leftovers_js__WEBPACK_IMPORTED_MODULE_7__/* .poolStorage */ .I9)(strings);
            for (const [node, { label }] of nodes) {
                const { chunk } = node;
                const place = node.kind === 'end' ? `the end of ${label}` : label;
                if (node.kind === 'other') {
                    yield { place: 'the type of a chunk', value: (0,_base_bytes_js__WEBPACK_IMPORTED_MODULE_2__/* .u32 */ .DH)(chunk.type) };
                    continue;
                }
                const line = String(chunk.bytes.readUInt32LE(_xml_reader_js__WEBPACK_IMPORTED_MODULE_9__/* .NODE */ .NW.line));
                yield { place: `the line number of ${place}`, value: line };
                yield { place: `the encoding of ${place}`, value: maskedBytes(node, strings) };
            }
        },
    };
}
/** An element on one line with the attribute that names it, and each other attribute on its own. */
function readXmlListing(bytes, app) {
    const lister = new Lister(bytes.length, app);
    for (const node of (0,_xml_reader_js__WEBPACK_IMPORTED_MODULE_9__/* .nodesIn */ .vx)(bytes))
        lister.add(node);
    lister.finish();
    const { lines, document, ids, nodes } = lister;
    return { lines, document, ids, leftovers: () => leftoversOf(bytes, nodes) };
}
function listXml(bytes) {
    return readXmlListing(bytes).lines.map(({ text }) => text);
}


/***/ }),

/***/ 36622:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   A_: () => (/* binding */ LEVELS),
/* harmony export */   In: () => (/* binding */ levelOf),
/* harmony export */   deflatesTo: () => (/* binding */ deflatesTo),
/* harmony export */   eI: () => (/* binding */ deflateAsJava)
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
/**
 * Whether that level gives `expected`. Stops at the first byte that differs.
 *
 * @param enough stops it once so many bytes agree, for a good guess in bounded time
 */
function deflatesTo(content, level, expected, enough = Infinity) {
    const step = 16 * 1024;
    const deflater = new pako__WEBPACK_IMPORTED_MODULE_0__/* .Deflate */ .Gy({ level, raw: true, legacyHash: true, chunkSize: 4096 });
    /** How many bytes agree so far, or -1 once one does not. */
    let matched = 0;
    deflater.onData = (chunk) => {
        const isNext = matched >= 0 && expected.subarray(matched, matched + chunk.length).equals(chunk);
        matched = isNext ? matched + chunk.length : -1;
    };
    for (let at = 0; at <= content.length && matched >= 0; at += step) {
        deflater.push(content.subarray(at, at + step), at + step > content.length);
        if (matched >= enough)
            return true;
    }
    return matched === expected.length;
}
/** The likeliest first. */
const LEVELS = [6, 9, 1, 2, 3, 4, 5, 7, 8];
/** Two levels that agree on this much of their output rarely part later. */
const ENOUGH = 128 * 1024;
/** A level that seems to give these bytes. */
function levelOf(content, raw, likeliest) {
    const levels = new Set([likeliest || 6, ...LEVELS]);
    return [...levels].find((level) => deflatesTo(content, level, raw, ENOUGH));
}


/***/ }),

/***/ 53231:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Sb: () => (/* binding */ Secrets),
/* harmony export */   Sc: () => (/* binding */ hideSecretsInBytes),
/* harmony export */   s0: () => (/* binding */ hideSecrets),
/* harmony export */   uo: () => (/* binding */ isCredential)
/* harmony export */ });
/* harmony import */ var node_crypto__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(77598);
/**
 * A CI log is often public, and a build can hold a key that the release does not. So a value that
 * looks like a credential is shown only by its first characters and a short hash.
 */

/** Tokens whose issuers give them a prefix. */
const PREFIXED = new RegExp(`(?:${[
    'AIza[\\w-]{30,}', // Google
    'GOCSPX-[\\w-]{20,}',
    '(?:AKIA|ASIA)[A-Z0-9]{16}', // Amazon
    '(?:gh[pousr]|github_pat|npm|hf|whsec|[sr]k_live|[sr]k_test)_\\w{16,}', // GitHub, Stripe and others
    '(?<![a-z])(?:glpat|sk|xox[a-z])-(?=[\\w-]{0,40}\\d)[\\w-]{20,}', // GitLab, OpenAI, Slack
    'SG\\.[\\w-]{16,}\\.[\\w-]{16,}', // SendGrid
    '(?<!\\d)\\d{8,10}:AA[\\w-]{30,}', // Telegram
    '(?:[ps]k\\.)?eyJ[\\w-]{8,500}\\.[\\w.-]{16,}', // A JSON Web Token
].join('|')})`, 'g');
/** What its surroundings show to be a credential: the first group of each. */
const IN_CONTEXT = [
    /:\/\/[^\s/:@"']{0,100}:([^\s/@"']{3,200})@/dg,
    /:\/\/([0-9a-f]{32})@/dg,
    /\b(?:Bearer|Basic) ((?=[\w.+/=-]{0,40}\d)[\w.+/=-]{12,})/dg,
    /(?:hooks\.slack\.com\/services|discord(?:app)?\.com\/api\/webhooks)\/([\w/-]{16,})/dg,
    /PRIVATE KEY-----(?:\s|\\[rn]){0,8}([\w+/=](?:[\w+/=]|\\[rn]){15,8000})/dg,
];
/** Digests look as random as keys do, and say what they are. */
const LONG_TOKEN = /(?<![\w+/-]|h1:)(?!sha\d{1,3}[-/])[\w+/-]{24,}={0,2}/g;
/** The words of a name that mark its value as a credential, by themselves or before "key". */
const SECRET_WORD = /^(\w*(secret|passw(or)?d|apikey|token)s?|pass(phrase|code)|pwd|credentials?|dsn|bearer)$/;
const KIND_OF_KEY = /^(api|app|access|private|auth|licen[cs]e|signing|encryption|client|sdk|master)$/;
/** Words that only say that a text names something, as in `pref_password`. */
const NAMING_WORD = /^(prefs?|key|extra|arg|param)$/;
/** A name, then what source code, XML, properties and our own listings put before its value. */
const NAME = /(?<![\w.-])[\w.-]{0,80}(?:secret|pass|pwd|token|key|credential|dsn)[\w.-]{0,40}/gi;
const BEFORE_VALUE = /(?: ?\[[^\]\n]{0,60}\]|: ?[\w/]{0,12}String[;?]?|\s{1,40}android:value| \w{1,20}="(?:true|false)"|[ \t"'`\\=:,>]){1,40}/y;
const QUOTED_VALUE = /[^"'`<\\\n]{1,4000}/y;
const BARE_VALUE = /[^\s"'`<\\&,;]{1,4000}/y;
function wordsOf(name) {
    return name.match(/[A-Z]+(?![a-z])|[A-Z]?[a-z]+|\d+/g)?.map((word) => word.toLowerCase()) ?? [];
}
/** Words keep to one kind of character for a while, and random text does not. */
function looksRandom(token) {
    const runs = token.match(/[A-Z]?[a-z]+|[A-Z]+|\d+/g) ?? [];
    const inWords = (token.match(/[a-z]{4,}/g) ?? []).join('').length;
    const isMixed = token
        .split(/[/_-]/)
        .some((piece) => piece.length >= 12 && [/[a-z]/, /[A-Z]/, /\d/].every((kind) => kind.test(piece)));
    return isMixed && runs.length > token.length / 3.2 && inWords < token.length / 2.5;
}
/** Whether a resource, field or setting of this name and value looks like a credential. */
function isCredential(name, value) {
    if (!/^[!-~]{6,}$/.test(value) || /^([@?$-]|\w+:\/\/|\[*L[\w$]+\/)/.test(value))
        return false;
    const words = wordsOf(name);
    const keyAt = words.findIndex((word) => word === 'key' || word === 'keys');
    if (words.includes('public'))
        return false;
    // By itself, "pass" is more often a verb.
    const isPassword = words.length > 1 && words.at(-1) === 'pass';
    if (!isPassword &&
        !words.some((word) => SECRET_WORD.test(word)) &&
        !KIND_OF_KEY.test(words[keyAt - 1] ?? ''))
        return keyAt >= 0 && /^(?=\D*\d\D*\d)(?=.*[a-z])[\w+/=-]{16,}$/i.test(value);
    const isLabel = /^[A-Z][a-z]+[:.]?$/.test(value);
    const repeatsName = wordsOf(value).every((word) => words.includes(word) || NAMING_WORD.test(word));
    return !isLabel && !repeatsName;
}
function matchAt(pattern, text, at) {
    pattern.lastIndex = at;
    return pattern.exec(text)?.[0] ?? '';
}
function* namedValues(text) {
    for (const { 0: name, index } of text.matchAll(NAME)) {
        const between = matchAt(BEFORE_VALUE, text, index + name.length);
        const start = index + name.length + between.length;
        const isQuoted = /["'`>]$/.test(between);
        const value = matchAt(isQuoted ? QUOTED_VALUE : BARE_VALUE, text, start);
        const isCode = !isQuoted && (value.includes('(') || (/^[a-z._]+$/i.test(value) && /[.A-Z]/.test(value)));
        const isHidden = text.startsWith('…[', start + value.length);
        // A sentence may name a token and then quote something else.
        const isAssigned = /[=:,>]/.test(between);
        if (isAssigned && !isCode && !isHidden && isCredential(name, value))
            yield { start, value };
    }
}
/** The credentials in a text, in order and without overlaps. */
function credentialsIn(text) {
    const places = [...namedValues(text)];
    for (const { 0: value, index } of text.matchAll(PREFIXED))
        places.push({ start: index, value });
    for (const pattern of IN_CONTEXT)
        for (const { 1: value = '', indices } of text.matchAll(pattern))
            places.push({ start: indices?.[1]?.[0] ?? 0, value });
    for (const { 0: value, index } of text.matchAll(LONG_TOKEN))
        if (looksRandom(value))
            places.push({ start: index, value });
    const apart = [];
    for (const place of places.sort((a, b) => a.start - b.start)) {
        const last = apart.at(-1);
        const overlap = last ? last.start + last.value.length - place.start : 0;
        if (last && overlap > 0)
            last.value += place.value.slice(overlap);
        else
            apart.push(place);
    }
    return apart;
}
/** Such as `AIza…[hidden 3fa9c1]`. Equal values look equal, so the sides can still be compared. */
function hidden(value) {
    const hash = (0,node_crypto__WEBPACK_IMPORTED_MODULE_0__.createHash)('sha256').update(value).digest('hex').slice(0, 6);
    return `${value.slice(0, Math.min(4, value.length / 4))}…[hidden ${hash}]`;
}
/** Call it before a text is cut, since a piece of a credential may not look like one. */
function hideSecrets(text) {
    let [result, done] = ['', 0];
    for (const { start, value } of credentialsIn(text)) {
        result += text.slice(done, start) + hidden(value);
        done = start + value.length;
    }
    return result + text.slice(done);
}
/** For a dump in hex: a copy of the same length, with each credential's end starred out. */
function hideSecretsInBytes(bytes) {
    const copy = Buffer.from(bytes);
    for (const { start, value } of credentialsIn(bytes.toString('latin1'))) {
        const shown = hidden(value).replace(/…\[hidden (\w+)\]/, '*$1');
        copy.write(shown.padEnd(value.length, '*'), start, value.length, 'latin1');
    }
    return copy;
}
const MOST_KNOWN = 1000;
/** Also hides a value where it stands without its name, as a constant does where code uses it. */
class Secrets {
    constructor() {
        this.known = new Set();
    }
    learnFrom(text) {
        for (const { value } of namedValues(text))
            this.learn(value);
    }
    learn(value) {
        if (this.known.size < MOST_KNOWN)
            this.known.add(value);
    }
    hide(text) {
        let result = hideSecrets(text);
        for (const value of this.known)
            if (result.includes(value))
                result = result.replaceAll(value, () => hidden(value));
        return result;
    }
}


/***/ }),

/***/ 76722:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   VY: () => (/* binding */ secretsIn),
/* harmony export */   cT: () => (/* binding */ withoutSecrets),
/* harmony export */   ue: () => (/* binding */ asTwoBuilds)
/* harmony export */ });
/* harmony import */ var _base_secrets_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(53231);
/* harmony import */ var _base_sides_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(28434);
/* harmony import */ var _base_words_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(50987);



/** Applies `change` to each of the fields that `item` has. */
function withChanged(item, fields, change) {
    const changed = fields.flatMap((field) => typeof item[field] === 'string' ? [[field, change(item[field])]] : []);
    return { ...item, ...Object.fromEntries(changed) };
}
const SENTENCES = ['title', 'message', 'summary', 'fix', 'effect'];
/** The values that the findings show under a name such as `api_key`. */
function secretsIn(findings) {
    const secrets = new _base_secrets_js__WEBPACK_IMPORTED_MODULE_0__/* .Secrets */ .Sb();
    for (const { message, evidence = [], diff = [], locations = [] } of findings) {
        const source = locations.flatMap(({ excerpt }) => excerpt?.lines ?? []);
        secrets.learnFrom([message, ...diff.map((line) => line.slice(1)), ...source].join('\n'));
        for (const item of evidence)
            for (const side of _base_sides_js__WEBPACK_IMPORTED_MODULE_1__/* .SIDES */ .BV) {
                const value = item[side]?.replace(/^"|"$/g, '') ?? '';
                // Of a place such as `Sync.API_KEY`, only the member names the value.
                const member = /[A-Z_]+$/.exec(item.where ?? '')?.[0] ?? '';
                if ((0,_base_secrets_js__WEBPACK_IMPORTED_MODULE_0__/* .isCredential */ .uo)(`${item.label} ${member}`, value))
                    secrets.learn(value);
            }
    }
    return secrets;
}
function withoutSecrets(findings, secrets = secretsIn(findings)) {
    const hide = (text) => secrets.hide(text);
    const hideLine = (line) => line.slice(0, 1) + hide(line.slice(1));
    return findings.map(({ ...finding }) => {
        finding.evidence &&= finding.evidence.map((item) => withChanged(item, ['label', ..._base_sides_js__WEBPACK_IMPORTED_MODULE_1__/* .SIDES */ .BV], hide));
        finding.diff &&= finding.diff.map(hideLine);
        finding.locations &&= finding.locations.map(({ ...location }) => {
            location.excerpt &&= { ...location.excerpt, lines: location.excerpt.lines.map(hide) };
            return location;
        });
        return withChanged(finding, SENTENCES, hide);
    });
}
/** What a sentence quotes is the APK's own text, which must stay as it is. */
const QUOTATION = /("(?:[^"\\]|\\.)*"|`[^`]*`)/;
/** With an unsigned reference nothing was published, so the sides go by other names. */
function asTwoBuilds(findings) {
    const renameIn = (text) => _base_sides_js__WEBPACK_IMPORTED_MODULE_1__/* .SIDES */ .BV.reduce((result, side) => result
        .replaceAll(_base_sides_js__WEBPACK_IMPORTED_MODULE_1__/* .SIDE_NAMES */ .Jy[side], _base_words_js__WEBPACK_IMPORTED_MODULE_2__/* .TWO_BUILDS */ .pB[side])
        .replaceAll((0,_base_words_js__WEBPACK_IMPORTED_MODULE_2__/* .capitalised */ .Iu)(_base_sides_js__WEBPACK_IMPORTED_MODULE_1__/* .SIDE_NAMES */ .Jy[side]), (0,_base_words_js__WEBPACK_IMPORTED_MODULE_2__/* .capitalised */ .Iu)(_base_words_js__WEBPACK_IMPORTED_MODULE_2__/* .TWO_BUILDS */ .pB[side])), text);
    const rename = (text) => text
        .split(QUOTATION)
        .map((part, index) => (index % 2 ? part : renameIn(part)))
        .join('');
    return findings.map((finding) => withChanged(finding, SENTENCES, rename));
}


/***/ }),

/***/ 84173:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  h: () => (/* binding */ CAUSES),
  I: () => (/* binding */ rankOf)
});

// EXTERNAL MODULE: ./build/compiled/android/formats/dex/dex-file.js
var dex_file = __webpack_require__(22077);
// EXTERNAL MODULE: ./build/compiled/android/formats/dex/markers.js
var markers = __webpack_require__(79832);
// EXTERNAL MODULE: ./build/compiled/android/formats/profile.js
var profile = __webpack_require__(73044);
// EXTERNAL MODULE: ./build/compiled/base/bytes.js
var base_bytes = __webpack_require__(65353);
// EXTERNAL MODULE: ./build/compiled/base/failures.js
var failures = __webpack_require__(12991);
// EXTERNAL MODULE: ./build/compiled/base/findings.js + 1 modules
var base_findings = __webpack_require__(20985);
// EXTERNAL MODULE: ./build/compiled/base/limits.js
var limits = __webpack_require__(90316);
// EXTERNAL MODULE: ./build/compiled/base/sides.js
var sides = __webpack_require__(28434);
// EXTERNAL MODULE: ./build/compiled/base/words.js
var words = __webpack_require__(50987);
// EXTERNAL MODULE: ./build/compiled/base/budget.js
var base_budget = __webpack_require__(86769);
;// CONCATENATED MODULE: ./build/compiled/compare/diagnose/costly-work.js
/**
 * Decoding an image, or deflating again to find a level, can cost a thousand times an entry's size.
 * All such work of one explanation shares a budget, so that many small entries cannot add up.
 */


/** A few seconds of it. */
const FOR_ANY_APK = 160 * limits/* MIB */.D6;
const FOR_EACH_BYTE = 32;
/** Throws `Malformed` once the budget is used up, so that the entry gets a plainer finding. */
function spendOnCostlyWork({ shared, archives }, bytes) {
    const size = archives.reference.source.size + FOR_ANY_APK / FOR_EACH_BYTE;
    shared.costlyWork ??= new base_budget/* Budget */._(size, FOR_EACH_BYTE);
    shared.costlyWork.spend(bytes);
}

// EXTERNAL MODULE: ./build/compiled/compare/diagnose/text/diff.js
var text_diff = __webpack_require__(31972);
// EXTERNAL MODULE: ./build/compiled/android/zip/entry-data.js + 1 modules
var entry_data = __webpack_require__(42631);
// EXTERNAL MODULE: ./build/compiled/android/zip/java-deflate.js
var java_deflate = __webpack_require__(36622);
// EXTERNAL MODULE: ./build/compiled/base/io/source.js
var io_source = __webpack_require__(55642);
// EXTERNAL MODULE: ./build/compiled/compare/diagnose/causes/entry-order.js
var entry_order = __webpack_require__(8189);
;// CONCATENATED MODULE: ./build/compiled/compare/diagnose/causes/compression.js








const STANDARD_ZLIB_FIX = 'Build with a JDK that has the standard zlib, such as Temurin. The JDKs of Fedora, Arch and some others use zlib-ng, which gives other bytes. Do not repack the APK after Gradle.';
const SAME_LEVEL_FIX = 'Both were deflated by the standard zlib, at different levels. Publish the APK that `./gradlew assembleRelease` makes, signed with apksigner, and let no other tool repack it. Use the same Android Gradle plugin in every build.';
const DEFLATED = 'deflated';
const BY_OTHER_LIBRARY = 'deflated by another library, such as zlib-ng';
/** Finding a level means deflating again, in JavaScript, so only this much is tried. */
const MOST_TRIED = { entries: 40, bytes: 12 * limits/* MIB */.D6 };
/** Small entries come out alike at several levels, and are cheap enough to try them all. */
const TRY_ALL_LEVELS_UP_TO = 64 * 1024;
/** Such as "deflated at level 6". */
function howDeflated(content, stream) {
    if (content.length > MOST_TRIED.bytes)
        return DEFLATED;
    const givesStream = (level) => (0,java_deflate.deflatesTo)(content, level, stream);
    const levels = content.length <= TRY_ALL_LEVELS_UP_TO
        ? java_deflate/* LEVELS */.A_.filter(givesStream).sort()
        : [java_deflate/* LEVELS */.A_.find(givesStream) ?? []].flat();
    const [first = 0] = levels;
    if (levels.length === 0)
        return BY_OTHER_LIBRARY;
    if (levels.length > 2 && levels.at(-1) === first + levels.length - 1)
        return `deflated at any level from ${first} to ${levels.at(-1)}`;
    return `deflated at level ${(0,words/* listOf */.c3)(levels.map(String), 9).replace(' and ', ' or ')}`;
}
function otherWay(subject, ways, details) {
    const summary = `${subject} is the same, but it is compressed in another way.`;
    return (0,base_findings/* error */.z3)('compression', `${summary} It is ${(0,sides/* contrast */.v2)(ways)}.`, {
        summary,
        evidence: [{ label: details.entry ?? 'compression', ...ways }],
        ...details,
    });
}
/** Unless the streams are known to be zlib's, another library is the likelier cause. */
function deflaterFix(methods) {
    return methods.includes(BY_OTHER_LIBRARY) || methods.every((method) => method === DEFLATED)
        ? STANDARD_ZLIB_FIX
        : SAME_LEVEL_FIX;
}
/** For one content that two deflate streams hold. */
function otherDeflater(subject, entry, content, streams) {
    const methods = (0,sides/* both */.WP)(streams, (stream) => howDeflated(content, stream));
    const ways = (0,sides/* both */.WP)(methods, (method, side) => `${method} (${(0,words/* formatBytes */.z3)(streams[side].length)})`);
    return otherWay(subject, ways, { entry, fix: deflaterFix([methods.reference, methods.build]) });
}
function isStoredOnOneSide({ reference, build }) {
    return reference.isStored !== build.isStored;
}
function storingFix({ build }) {
    const kind = build.key.endsWith('.so') ? 'jniLibs' : build.key.endsWith('.dex') && 'dex';
    const setting = kind ? `packaging.${kind}.useLegacyPackaging` : 'androidResources.noCompress';
    return {
        fix: `Set \`${setting}\` in the module's Gradle file, to the same value in every build. Do not repack the APK.`,
        gradleSetting: kind ? 'useLegacyPackaging' : 'noCompress',
    };
}
/** The largest entries that fit into `MOST_TRIED`. */
function worthTrying(pairs) {
    const chosen = new Set();
    let left = MOST_TRIED.bytes;
    for (const pair of pairs.toSorted((a, b) => b.build.size - a.build.size)) {
        const sizes = [pair.build.size, pair.build.compressedSize, pair.reference.compressedSize];
        const cost = Math.max(...sizes, MOST_TRIED.bytes / MOST_TRIED.entries);
        if (cost > left)
            continue;
        left -= cost;
        chosen.add(pair);
    }
    return chosen;
}
function recompressed({ archives, apks, entries }) {
    // An APK can hold any number of archives, and their fix does not depend on the level.
    const tried = worthTrying(apks ? entries.recompressed : []);
    // Those with a level come first, so that the one shown is the most telling.
    const described = [...new Set([...tried, ...entries.recompressed])].map((pair) => ({
        pair,
        methods: (0,sides/* both */.WP)(pair, (entry, side) => {
            if (entry.isStored)
                return 'stored';
            if (!tried.has(pair))
                return DEFLATED;
            const { source } = archives[side];
            return howDeflated((0,entry_data/* readContent */.c_)(source, entry, 'explainedEntry').content, (0,io_source/* readBytes */.io)(source, entry.dataOffset, entry.compressedSize));
        }),
    }));
    const ofDeflater = deflaterFix(described
        .filter(({ pair }) => !isStoredOnOneSide(pair))
        .flatMap(({ methods }) => [methods.reference, methods.build]));
    return described.map(({ pair, methods }) => {
        const ways = (0,sides/* both */.WP)(methods, (method, side) => pair[side].isStored ? method : `${method} (${(0,words/* formatBytes */.z3)(pair[side].compressedSize)})`);
        const advice = apks && isStoredOnOneSide(pair) ? storingFix(pair) : { fix: apks ? ofDeflater : entry_order/* NESTED_FIX */.mB };
        return otherWay('The content', ways, { entry: pair.build.name, ...advice });
    });
}
const compression = {
    code: 'compression',
    inPair: recompressed,
    inGzip(entry, files) {
        const streams = (0,sides/* both */.WP)(files, ({ compressed }) => compressed);
        if (!(0,sides/* areEqual */.t7)((0,sides/* both */.WP)(files, ({ content }) => content)) || (0,sides/* areEqual */.t7)(streams))
            return [];
        // The gzip program has a deflater of its own, so zlib's levels would say nothing.
        const ways = (0,sides/* both */.WP)(streams, ({ length }) => `${DEFLATED} (${(0,words/* formatBytes */.z3)(length)})`);
        return [otherWay('The content', ways, { entry, fix: entry_order/* NESTED_FIX */.mB })];
    },
};

;// CONCATENATED MODULE: ./build/compiled/compare/diagnose/causes/baseline-profile.js












const SAME_TOOLS = 'Use the same Android Gradle plugin, 8.1 or later, and the same JDK in every build.';
const COMMIT_PROFILE = `Commit \`baseline-prof.txt\`, and do not generate it during the release build. ${SAME_TOOLS}`;
const MOST_SHOWN = 10;
/** What a byte of a profile costs to compare, in bytes of other costly work. It can hold eight marks. */
const COST_OF_A_BYTE = 24;
/** These change a DEX file's CRC, and leave the numbers of its methods and classes as they are. */
const IN_STRINGS_ALONE = [
    'r8-map-id',
    'timestamp',
    'random-id',
    'build-path',
    'line-endings',
];
/** A record may name its file as `base.apk!classes2.dex`. */
function dexEntryOf({ dex }, side, comparison) {
    return comparison.archives[side].byKey.get(dex.replace(/^.*[!:]/s, ''));
}
/** The inflated profile, with zeros for each CRC that is truly that of this side's DEX file. */
function withoutTrueCrcs({ inflated, records }, side, comparison) {
    const copy = Buffer.from(inflated);
    for (const record of records)
        if (record.header && record.header.checksum === dexEntryOf(record, side, comparison)?.crc)
            copy.writeUInt32LE(0, record.header.checksumAt);
    return copy;
}
/** How many classes and marks of each kind a profile has, which renumbering does not change. */
function countsOf({ records }) {
    const counts = profile/* MARKS */.j7.map(() => 0);
    for (const record of records)
        (0,profile/* marksOf */.Ok)(record).forEach(({ size }, kind) => (counts[kind] = (counts[kind] ?? 0) + size));
    return [records.reduce((sum, { classes }) => sum + classes, 0), ...counts].join();
}
/** The difference in the code that the profile only follows, if it does. */
function followedCause(profiles, comparison) {
    const inCode = comparison.findings.filter(({ entry = '' }) => markers/* APP_DEX */.qT.test(entry));
    const [first] = inCode.toSorted((a, b) => Number(!!a.symptomOf) - Number(!!b.symptomOf));
    if (!first || !(0,sides/* onBoth */.XQ)(profiles, ({ records }) => records.length > 0))
        return undefined;
    const isRenumbered = inCode.some(({ code }) => !IN_STRINGS_ALONE.includes(code));
    // Other code, or a startup profile that moves classes to other files, changes the marks too.
    const follows = inCode.some(({ code }) => code === 'dex-code' || code === 'dex-layout') ||
        (0,sides/* areEqual */.t7)((0,sides/* both */.WP)(profiles, (profile, side) => withoutTrueCrcs(profile, side, comparison))) ||
        (isRenumbered && (0,sides/* areEqualBy */.c_)(profiles, countsOf));
    if (!follows)
        return undefined;
    return first.symptomOf ? { code: first.causeCode ?? first.code, entry: first.symptomOf } : first;
}
/** What only this side marks, by the names in its own DEX files. Only the first few get a name. */
function ownMarks(profiles, comparison) {
    const named = { reference: [], build: [] };
    let count = 0;
    const built = new Map(profiles.build.records.map((record) => [record.dex, record]));
    for (const reference of profiles.reference.records) {
        const records = { reference, build: built.get(reference.dex) ?? reference };
        if ((0,sides/* areEqual */.t7)((0,sides/* both */.WP)(records, ({ data }) => data)))
            continue;
        const marks = (0,sides/* both */.WP)(records, profile/* marksOf */.Ok);
        for (const [kind, label] of profile/* MARKS */.j7.entries()) {
            const own = (0,sides/* exclusive */.jC)((0,sides/* both */.WP)(marks, (sets) => sets[kind] ?? []));
            for (const side of sides/* SIDES */.BV) {
                count += own[side].length;
                const indexes = own[side].slice(0, MOST_SHOWN - named[side].length);
                if (indexes.length === 0)
                    continue;
                const entry = dexEntryOf(records[side], side, comparison);
                if (!entry || entry.size > limits/* LIMITS */.b1.explainedEntry.max)
                    throw new failures/* Malformed */.sG('its DEX file is not there');
                const dex = new dex_file/* DexFile */.Ij(comparison.contentOf(side, entry));
                for (const index of indexes) {
                    const method = label === 'startup class' ? undefined : dex.member('method', index);
                    const name = method
                        ? `${(0,dex_file/* javaName */.WB)(method.owner)}.${method.name}${method.type}`
                        : (0,dex_file/* javaName */.WB)(dex.type(index));
                    named[side].push({ label, [side]: (0,words/* shorten */.ml)(name, 200) });
                }
            }
        }
    }
    return { evidence: [...named.reference, ...named.build], count };
}
function recordLines({ records }) {
    return records.map(({ dex, header, classes, data }) => {
        const facts = header
            ? `CRC ${(0,words/* hex */.uh)(header.checksum)}, ${(0,words/* plural */.LS)(header.methods, 'method')}, `
            : '';
        return `${dex}: ${facts}${(0,words/* plural */.LS)(classes, 'class', 'classes')}, data ${(0,base_bytes/* digestOf */.ol)('sha256', data).toString('hex', 0, 8)}`;
    });
}
function otherContents(entry, profiles, comparison) {
    const lines = (0,sides/* both */.WP)(profiles, recordLines);
    const hasOtherRecords = (0,sides/* onBoth */.XQ)(lines, ({ length }) => length > 0) && !(0,sides/* areEqualBy */.c_)(lines, (list) => list.join('\n'));
    if (hasOtherRecords && (0,sides/* areEqualBy */.c_)(lines, (list) => list.toSorted().join('\n'))) {
        const message = 'The profile lists the same DEX files in another order.';
        return (0,base_findings/* error */.z3)('baseline-profile', message, { entry, fix: SAME_TOOLS });
    }
    const details = {
        entry,
        fix: COMMIT_PROFILE,
        ...comparison.diff(() => hasOtherRecords
            ? (0,text_diff/* lineDiff */.gf)(lines, () => 'DEX files')
            : (0,text_diff/* byteDiff */.I$)((0,sides/* both */.WP)(profiles, ({ inflated }) => inflated), 'inflated')),
    };
    const marks = (0,failures/* unlessMalformed */.M5)(() => ownMarks(profiles, comparison));
    if (!marks || marks.count === 0)
        return (0,base_findings/* error */.z3)('baseline-profile', 'The profile lists other classes, methods or DEX files.', details);
    const { evidence, count } = marks;
    const summary = 'The profile asks Android to compile other code in advance.';
    const sentences = sides/* SIDES */.BV.flatMap((side) => {
        const names = evidence.flatMap((item) => (item[side] ? `${item[side]} (${item.label})` : []));
        return names.length > 0 ? `Only ${sides/* SIDE_NAMES */.Jy[side]} lists ${(0,words/* listOf */.c3)(names, 3)}.` : [];
    });
    return (0,base_findings/* error */.z3)('baseline-profile', [summary, ...sentences].join(' '), {
        ...details,
        summary,
        evidence,
        ...(count > evidence.length && { moreEvidence: count - evidence.length }),
    });
}
function otherProfile(entry, comparison) {
    if (!(0,sides/* onBoth */.XQ)(entry, profile/* isProfile */.S9))
        return undefined;
    const profiles = (0,sides/* both */.WP)(entry, (bytes) => (0,profile/* readProfile */.er)(bytes, (size) => spendOnCostlyWork(comparison, size * COST_OF_A_BYTE)));
    if ((0,sides/* areEqual */.t7)((0,sides/* both */.WP)(profiles, ({ inflated }) => inflated))) {
        if (!(0,sides/* areEqual */.t7)((0,sides/* both */.WP)(profiles, ({ header }) => header)))
            return undefined;
        // A zlib stream has two bytes before the deflated data, and a checksum after it.
        const streams = (0,sides/* both */.WP)(profiles, ({ compressed }) => compressed.subarray(2, -4));
        return (0,sides/* areEqual */.t7)(streams)
            ? undefined
            : [otherDeflater('The profile inside', entry.name, profiles.build.inflated, streams)];
    }
    const cause = followedCause(profiles, comparison);
    if (!cause)
        return [otherContents(entry.name, profiles, comparison)];
    const message = `The profile holds each DEX file's checksum and the numbers of its methods, so it follows ${cause.entry}.`;
    return [
        (0,base_findings/* error */.z3)('baseline-profile', message, {
            entry: entry.name,
            fix: `It needs no fix of its own once ${cause.entry} is the same.`,
            ...(0,base_findings/* causedBy */.$z)(cause, 'the checksums changed'),
        }),
    ];
}
const baselineProfile = {
    code: 'baseline-profile',
    describe: otherProfile,
};

// EXTERNAL MODULE: ./build/compiled/android/apk/apk.js + 1 modules
var apk = __webpack_require__(9714);
// EXTERNAL MODULE: ./build/compiled/android/apk/app.js
var app = __webpack_require__(31488);
// EXTERNAL MODULE: ./build/compiled/android/formats/xml-listing.js
var xml_listing = __webpack_require__(79449);
// EXTERNAL MODULE: ./build/compiled/android/formats/xml-reader.js
var xml_reader = __webpack_require__(39922);
// EXTERNAL MODULE: ./build/compiled/base/groups.js
var base_groups = __webpack_require__(56744);
;// CONCATENATED MODULE: ./build/compiled/compare/diagnose/gradle/code-causes.js
const WIDEST_FIRST = ['libraries', 'keep-rules', 'compiler'];
/** With `comparison.once`, this gives each comparison one list. */
const notedCauses = () => [];
function noteCodeCause(comparison, cause) {
    comparison.once(notedCauses).push(cause);
}
/** Of those that have been reported, the one that can account for the most. */
function causeOfOtherCode(comparison) {
    const reported = comparison.once(notedCauses).filter(({ cause }) => comparison.isReported(cause));
    return WIDEST_FIRST.flatMap((kind) => reported.filter((item) => item.kind === kind))[0];
}

// EXTERNAL MODULE: ./build/compiled/compare/diagnose/resources/leftover-changes.js
var leftover_changes = __webpack_require__(46054);
// EXTERNAL MODULE: ./build/compiled/compare/diagnose/resources/resource-names.js
var resource_names = __webpack_require__(72640);
// EXTERNAL MODULE: ./build/compiled/compare/diagnose/resources/xml-changes.js
var xml_changes = __webpack_require__(38540);
;// CONCATENATED MODULE: ./build/compiled/compare/diagnose/sentences.js
/** Messages that list what differs, a sentence for each. */




const MOST_IN_MESSAGE = 6;
/** A sentence for each of the first items, and then one such as "7 more resources differ." */
function firstSentences(items, most, inWords, noun = 'thing') {
    const sentences = items.slice(0, most).map(inWords);
    const unsaid = items.length - most;
    if (unsaid > 0)
        sentences.push(`${(0,words/* plural */.LS)(unsaid, `more ${noun} differs`, `more ${noun}s differ`)}.`);
    return sentences.join(' ');
}
/** A label at the start of a sentence. A name such as `R8` or `group:library` needs no article. */
function asSubject(label) {
    if (/^(the|one|an?) /.test(label))
        return (0,words/* capitalised */.Iu)(label);
    return /^[a-z][\w ]*$|^Android /.test(label) ? `The ${label}` : label;
}
/** "The minSdk is 21 in the published APK and 24 in your build." */
function sentenceOf({ label, reference, build }) {
    if (reference !== undefined && build !== undefined)
        return `${asSubject(label)} is ${(0,sides/* contrast */.v2)({ reference, build })}.`;
    const side = reference === undefined ? 'build' : 'reference';
    return `Only in ${sides/* SIDE_NAMES */.Jy[side]}: ${label} ${reference ?? build}.`;
}
/** An error whose message is the summary, and then the first of the items. */
function statedFinding(code, summary, items, details) {
    const message = `${summary} ${firstSentences(items, MOST_IN_MESSAGE, sentenceOf)}`.trimEnd();
    return (0,base_findings/* error */.z3)(code, message, {
        ...details,
        ...(items.length > 0 && { summary, ...(0,text_diff/* asEvidence */.QF)(items) }),
    });
}

;// CONCATENATED MODULE: ./build/compiled/compare/diagnose/text/reordering.js
/** Finds the lists, in two trees, that hold the very same items in another order. */



/** What lies before each child, and after the last. */
function gapsOf({ start, end, children }) {
    return [...children, { start: end }].map((next, index) => ({
        start: children[index - 1]?.end ?? start,
        end: next.start,
    }));
}
/** Gives two items one number only if they are equal but for the order of their lists. */
function identitiesIn(trees, textOf) {
    const numbers = new Map();
    const identities = new Map();
    const identify = (item, side) => {
        const children = item.children.map((child) => identify(child, side)).sort((a, b) => a - b);
        const key = JSON.stringify([gapsOf(item).map((gap) => textOf(side, gap)), children]);
        const identity = numbers.get(key) ?? numbers.size;
        numbers.set(key, identity);
        identities.set(item, identity);
        return identity;
    };
    (0,sides/* both */.WP)(trees, identify);
    return identities;
}
/** For each of the build's items, the reference's that has its label and its rank under that label. */
function namesakes({ reference, build }) {
    const theirs = (0,base_groups/* groupBy */.$)(reference, ({ label }) => label);
    const pairs = new Map();
    for (const [label, own] of (0,base_groups/* groupBy */.$)(build, (item) => item.label)) {
        const others = theirs.get(label) ?? [];
        if (others.length === own.length)
            own.forEach((item, index) => pairs.set(item, others[index]));
    }
    return pairs;
}
/** A list counts only if all its items are on both sides. */
function findReordering(trees, textOf) {
    const identities = identitiesIn(trees, textOf);
    const result = { lists: [], pieces: [] };
    const inReferenceOrder = (lists) => {
        const unused = (0,base_groups/* groupBy */.$)(lists.build.toReversed(), (item) => identities.get(item));
        const ordered = lists.reference.flatMap((item) => unused.get(identities.get(item))?.pop() ?? []);
        return ordered.length === lists.reference.length && ordered.length === lists.build.length
            ? ordered
            : undefined;
    };
    const align = (reference, build, around) => {
        if (!reference || build.children.length === 0) {
            result.pieces.push(build);
            return;
        }
        const lists = { reference: reference.children, build: build.children };
        const path = [...around, build.label];
        const ordered = inReferenceOrder(lists);
        const index = ordered?.findIndex((item, at) => item !== lists.build[at]) ?? -1;
        if (index >= 0) {
            const items = (0,sides/* both */.WP)(lists, (list) => list[index]);
            result.lists.push({ path, length: lists.build.length, index, items });
        }
        const partners = ordered ? undefined : namesakes(lists);
        gapsOf(build).forEach((gap, at) => {
            result.pieces.push(gap);
            const child = (ordered ?? lists.build)[at];
            if (child)
                align(partners ? partners.get(child) : lists.reference[at], child, path);
        });
    };
    align(trees.reference, trees.build, []);
    return result;
}
const MOST_ITEMS = 200_000;
const DEEPEST_NESTING = 200;
/** Builds a tree from the starts and ends of its items. */
class ItemTree {
    constructor(length) {
        this.count = 0;
        this.root = { label: '', start: 0, end: length, children: [] };
        this.open = [this.root];
    }
    get isWhole() {
        return this.open.length === 1;
    }
    start(label, start) {
        if (++this.count > MOST_ITEMS || this.open.length > DEEPEST_NESTING)
            throw new failures/* Malformed */.sG('it has too many items');
        const item = { label, start, end: start, children: [] };
        this.open.at(-1)?.children.push(item);
        this.open.push(item);
    }
    end(end) {
        if (this.isWhole)
            throw new failures/* Malformed */.sG('it ends what it did not start');
        this.open.pop().end = end;
    }
}

// EXTERNAL MODULE: ./build/compiled/compare/diagnose/causes/content.js
var content = __webpack_require__(18549);
// EXTERNAL MODULE: ./build/compiled/compare/diagnose/text/text-parts.js
var text_parts = __webpack_require__(21907);
;// CONCATENATED MODULE: ./build/compiled/compare/diagnose/causes/item-order.js
/** The same items in another order. Order can change what an app does, so this is never harmless. */








const ORDER_FIX = 'Sort the items in the task or tool that generates them. A listing of a folder, a `HashSet` or a `HashMap` can give another order on each machine.';
const WHOLE_FILE = 'the file';
function orderFinding(entry, lists, fix = ORDER_FIX) {
    const first = lists[0];
    const others = lists.length > 1 ? ` The same goes for ${(0,words/* plural */.LS)(lists.length - 1, 'more list')}.` : '';
    const subject = first.list === WHOLE_FILE ? 'It' : `\`${first.list}\``;
    const lead = `${subject} has the same ${(0,words/* plural */.LS)(first.length, 'item')} in both APKs, in another order.${others}`;
    const warning = 'Order can change what the app does.';
    const evidence = lists.map(({ list, index, reference, build }) => ({
        label: `item ${(0,words/* formatCount */.B4)(index + 1)}`,
        ...(list !== WHOLE_FILE && { where: list }),
        ...(0,text_diff/* cutToDifference */.$d)({ reference, build }),
    }));
    const { reference = '', build = '' } = evidence[0] ?? {};
    const example = `Item ${(0,words/* formatCount */.B4)(first.index + 1)} is ${(0,sides/* contrast */.v2)({ reference: `\`${reference}\``, build: `\`${build}\`` })}.`;
    return (0,base_findings/* error */.z3)('item-order', `${lead} ${example} ${warning}`, {
        entry,
        summary: `${lead} ${warning}`,
        ...(0,text_diff/* asEvidence */.QF)(evidence),
        fix,
    });
}
/** Where a JSON string that starts here ends. */
function endOfString(text, start) {
    for (let at = start + 1; at < text.length; at += text[at] === '\\' ? 2 : 1)
        if (text[at] === '"')
            return at + 1;
    throw new failures/* Malformed */.sG('a string does not end');
}
/** An item is a value of an array, or a key of an object with its value. */
function jsonItems(text) {
    const tree = new ItemTree(text.length);
    const tokens = /["[\]{},]|[^"[\]{},\s]+/g;
    /** For each open array or object: its bracket, and whether one of its items is open. */
    const lists = [];
    let lastEnd = 0;
    for (let token = tokens.exec(text); token; token = tokens.exec(text)) {
        const { 0: mark, index } = token;
        if (mark === '"')
            tokens.lastIndex = endOfString(text, index);
        const list = lists.at(-1);
        if (mark === ',' || mark === ']' || mark === '}') {
            if (!list)
                throw new failures/* Malformed */.sG('it is not JSON');
            if (list.hasOpenItem)
                tree.end(lastEnd);
            list.hasOpenItem = false;
            if (mark !== ',')
                lists.pop();
        }
        else {
            if (list && !list.hasOpenItem) {
                tree.start(list.bracket === '{' ? text.slice(index, tokens.lastIndex) : '', index);
                list.hasOpenItem = true;
            }
            if (mark === '[' || mark === '{')
                lists.push({ bracket: mark, hasOpenItem: false });
        }
        lastEnd = tokens.lastIndex;
    }
    if (lists.length > 0)
        throw new failures/* Malformed */.sG('it is not JSON');
    return tree.root;
}
/** How each kind of markup that is no tag starts and ends. */
const OTHER_MARKUP = [
    ['<!--', '-->'],
    ['<![CDATA[', ']]>'],
    ['<?', '?>'],
    ['<!', '>'],
];
function endOfTag(text, start) {
    for (let at = start; at > -1 && at < text.length; at++) {
        if (text[at] === '>')
            return at + 1;
        if (text[at] === '"' || text[at] === "'")
            at = text.indexOf(text[at], at + 1);
        if (at < 0)
            break;
    }
    return -1;
}
/** An item is an element. */
function xmlItems(text) {
    const tree = new ItemTree(text.length);
    for (let start = text.indexOf('<'), end; start >= 0; start = text.indexOf('<', end)) {
        const [, closing] = OTHER_MARKUP.find(([opening]) => text.startsWith(opening, start)) ?? [];
        end = closing ? text.indexOf(closing, start) : endOfTag(text, start);
        if (end <= start)
            throw new failures/* Malformed */.sG('it is not XML');
        if (closing)
            continue;
        const isEnd = text[start + 1] === '/';
        if (!isEnd)
            tree.start(`${/^<[^\s/>]*/.exec(text.slice(start, end))?.[0]}>`, start);
        if (isEnd || text[end - 2] === '/')
            tree.end(end);
    }
    if (!tree.isWhole)
        throw new failures/* Malformed */.sG('it is not XML');
    return tree.root;
}
const READERS = {
    '{': jsonItems,
    '[': jsonItems,
    '<': xmlItems,
};
function isReorderableText(bytes) {
    return bytes.length <= limits/* LIMITS */.b1.reorderedText.max && (0,text_parts/* isText */.KH)(bytes);
}
function inStructuredText(entry) {
    if (!(0,sides/* onBoth */.XQ)(entry, isReorderableText))
        return undefined;
    const texts = (0,sides/* both */.WP)(entry, (bytes) => bytes.toString('latin1'));
    const read = READERS[/^(?:\xef\xbb\xbf)?\s*([{[<])/.exec(texts.reference)?.[1] ?? ''];
    if (!read)
        return undefined;
    const { lists, pieces } = findReordering((0,sides/* both */.WP)(texts, read), (side, { start, end }) => texts[side].slice(start, end));
    if (lists.length === 0)
        return undefined;
    const readable = (text) => (0,text_parts/* decodeLine */.Hj)(Buffer.from(text, 'latin1')).replace(/\s+/g, ' ');
    const orders = lists.map(({ path, items, ...place }) => ({
        ...place,
        list: readable(path.filter(Boolean).slice(-2).join(' ')) || WHOLE_FILE,
        ...(0,sides/* both */.WP)(items, ({ start, end }, side) => readable(texts[side].slice(start, Math.min(end, start + 2000)))),
    }));
    const build = pieces.map(({ start, end }) => texts.build.slice(start, end)).join('');
    return {
        findings: [orderFinding(entry.name, orders)],
        rest: { reference: entry.reference, build: Buffer.from(build, 'latin1') },
    };
}
/** Binary XML, the resource table and code find this kind among their own items. */
const itemOrder = {
    code: 'item-order',
    subtract: inStructuredText,
};

;// CONCATENATED MODULE: ./build/compiled/compare/diagnose/causes/binary-xml.js

















const MOST_SENTENCES = 3;
const MERGER_REPORT = 'app/build/outputs/logs/manifest-merger-release-report.txt says which file or library each element comes from.';
const MERGE_ORDER_FIX = `Gradle merges manifests in the order of the dependencies, so declare those in a fixed order. If a task or plugin adds the elements, sort them there. ${MERGER_REPORT}`;
const STORAGE_FIX = 'Other line numbers mean that the source file has other comments or line breaks: build the commit that was published. For anything else, use the same Android Gradle plugin as the release.';
function withoutOtherOrder(entry, listings, comparison) {
    const lines = (0,sides/* both */.WP)(listings, (listing) => listing.lines);
    const { lists, pieces } = findReordering((0,sides/* both */.WP)(listings, ({ document }) => document), (side, { start, end }) => lines[side].slice(start, end).map(xml_changes/* withNote */.dW).join('\n'));
    if (lists.length === 0)
        return { findings: [], lines };
    const orders = lists.map(({ path, items, ...place }) => ({
        ...place,
        list: path.at(-1) ?? '',
        ...(0,sides/* both */.WP)(items, ({ start, end }, side) => lines[side]
            .slice(start, (0,sides/* areEqualBy */.c_)(items, ({ label }) => label) ? Math.min(end, start + 50) : start + 1)
            .map(({ text }) => text.trim())
            .join(' ')),
    }));
    const isManifest = entry === apk/* MANIFEST_ENTRY */.xX;
    const finding = orderFinding(entry, orders, isManifest ? MERGE_ORDER_FIX : ORDER_FIX);
    // Other versions of libraries depend on each other in another order.
    const otherCode = isManifest ? causeOfOtherCode(comparison) : undefined;
    const library = otherCode?.kind === 'libraries' ? otherCode : undefined;
    return {
        findings: [
            { ...finding, ...(library && (0,base_findings/* causedBy */.$z)(library.cause, 'the order of elements changed')) },
        ],
        lines: { ...lines, build: pieces.flatMap(({ start, end }) => lines.build.slice(start, end)) },
    };
}
function withoutTextCauses(entry, lines, comparison) {
    const { findings, rest } = comparison.subtractText(entry, (0,sides/* both */.WP)(lines, (own) => own.map(({ text }) => text).join('\n')));
    const texts = String(rest.build).split('\n');
    if (findings.length === 0 || texts.length !== lines.build.length)
        return { findings: [], lines };
    const build = lines.build.map((line, index) => ({ ...line, text: texts[index] }));
    return { findings, lines: { ...lines, build } };
}
function attributionOf(change, comparison) {
    for (const difference of (0,xml_changes/* differencesOf */.g6)(change)) {
        const attribution = comparison.attributionOf(difference);
        if (attribution)
            return attribution;
    }
    return undefined;
}
function changedXml(entry, changes, moreDiff, comparison) {
    const isManifest = entry === apk/* MANIFEST_ENTRY */.xX;
    return (0,base_findings/* error */.z3)('binary-xml', firstSentences(changes, MOST_SENTENCES, xml_changes/* sentenceOf */.$N), {
        entry,
        ...(isManifest && { title: 'The manifest differs' }),
        summary: `${isManifest ? 'The merged manifest' : 'The XML'} differs in ${(0,words/* plural */.LS)(changes.length, 'place')}.`,
        ...(0,text_diff/* asEvidence */.QF)(changes.slice(0, 20).map(xml_changes/* evidenceOf */.X1), changes.length),
        fix: `${(0,content/* otherSourceFix */.Nl)(comparison)}${isManifest ? ` ${MERGER_REPORT}` : ''}`,
        ...comparison.diff(() => (0,text_diff/* bounded */.Mm)([...(0,xml_changes/* diffOf */.n_)(changes), ...moreDiff])),
    });
}
function otherXml(entry, comparison) {
    if (!(0,sides/* onBoth */.XQ)(entry, xml_reader/* isBinaryXml */.Hb))
        return undefined;
    const { name } = entry;
    const tables = comparison.once(resource_names/* resourcesOf */.F3);
    const listings = (0,sides/* both */.WP)(entry, (bytes, side) => (0,xml_listing/* readXmlListing */.I)(bytes, tables[side]?.app));
    const leftovers = (0,sides/* both */.WP)(listings, (listing) => listing.leftovers());
    const order = withoutOtherOrder(name, listings, comparison);
    const text = withoutTextCauses(name, order.lines, comparison);
    const changes = (0,xml_changes/* changesIn */.N0)(text.lines);
    const findings = [...order.findings, ...text.findings];
    let shownBy;
    let unused = (0,leftover_changes/* unusedStringsIn */.K)(leftovers);
    // Then line numbers and the like differ as a matter of course.
    let hasOtherLines = order.findings.length > 0 || changes.some(({ only, isMoved }) => only ?? isMoved);
    const byCause = (0,base_groups/* groupBy */.$)(changes, (change) => name === apk/* MANIFEST_ENTRY */.xX ? attributionOf(change, comparison) : undefined);
    for (const [attribution, own] of byCause) {
        if (attribution && !attribution.effect) {
            shownBy = attribution.cause;
            continue;
        }
        findings.push({
            ...changedXml(name, own, (0,leftover_changes/* leftoverDiff */.h6)(unused), comparison),
            ...(attribution && (0,base_findings/* causedBy */.$z)(attribution.cause, attribution.effect)),
        });
        [unused, hasOtherLines] = [[], true];
    }
    const strays = (0,leftover_changes/* strayBytesIn */.a3)(leftovers);
    const storage = [
        ...unused,
        ...(hasOtherLines || strays.length > 0 ? [] : (0,leftover_changes/* otherStorageIn */.vr)(leftovers)),
    ];
    findings.push(...(0,leftover_changes/* leftoverFindings */.S_)('binary-xml', 'It holds data that is no part of the XML.', strays, {
        entry: name,
        fix: leftover_changes/* STRAY_FIX */.iR,
    }), ...(0,leftover_changes/* leftoverFindings */.S_)('binary-xml', 'The file differs outside its elements and attributes.', storage, { entry: name, fix: STORAGE_FIX }));
    if (changes.length === 0 && !hasOtherLines && !(0,sides/* areEqualBy */.c_)(listings, ({ ids }) => ids.join()))
        findings.push((0,base_findings/* error */.z3)('binary-xml', 'It refers to the same resources, which have other IDs.', {
            entry: name,
            ...(0,base_findings/* causedBy */.$z)({ code: 'resources', entry: app/* RESOURCES_ENTRY */.T }, 'resource IDs shifted'),
            fix: 'The IDs match again once both APKs have the same resources.',
        }));
    if (shownBy && findings.length === 0)
        comparison.takeOut(name, shownBy);
    return findings;
}
const binaryXml = {
    code: 'binary-xml',
    describe: otherXml,
};

// EXTERNAL MODULE: ./build/compiled/android/formats/elf.js
var formats_elf = __webpack_require__(36244);
// EXTERNAL MODULE: ./build/compiled/base/byte-reader.js
var byte_reader = __webpack_require__(452);
;// CONCATENATED MODULE: ./build/compiled/android/formats/go-build-info.js
/** The record that Go 1.18 and later leave in a program, as its package debug/buildinfo describes it. */



const MAGIC = '\xff Go buildinf:';
const FLAGS_AT = 15;
const STRINGS_ARE_INLINE = 2;
const STRINGS_AT = 32;
/** Fixed bytes before and after the modules' text. */
const SENTINEL = 16;
const LONGEST_TEXT = 1024 * 1024;
const MAIN_MODULE = 'the main module';
function parse(text) {
    const settings = new Map();
    const modules = new Map();
    const replacements = new Map();
    const add = (map, key, value) => {
        if (map.has(key))
            throw new failures/* Malformed */.sG(`Go's record states ${key} twice`);
        map.set(key, value);
    };
    let module = '';
    for (const line of text.split('\n').filter(Boolean)) {
        const [kind, first = '', ...others] = line.split('\t');
        const fields = [first, ...others].join(' ').trim();
        if (kind === 'build')
            add(settings, first.split('=')[0], fields.replace(/^[^=]*=?/, ''));
        else if (kind === 'path')
            add(settings, 'package', fields);
        else if (kind === 'mod')
            add(modules, (module = MAIN_MODULE), fields);
        else if (kind === 'dep')
            add(modules, (module = first), others.join(' ').trim());
        else if (kind === '=>')
            add(replacements, module, fields.replace(/ \(devel\)$/, ''));
        else
            throw new failures/* Malformed */.sG("Go's record has a line of an unknown kind");
    }
    return { settings, modules, replacements };
}
/** Nothing if the file has no such record, or one that cannot be read. */
function readGoBuildInfo(elf) {
    const section = (0,formats_elf/* sectionOf */.ZE)(elf, '.go.buildinfo');
    if (section?.toString('latin1', 0, MAGIC.length) !== MAGIC)
        return undefined;
    if (!((section[FLAGS_AT] ?? 0) & STRINGS_ARE_INLINE))
        return undefined;
    return (0,failures/* unlessMalformed */.M5)(() => {
        const reader = new byte_reader/* ByteReader */.k(section, STRINGS_AT);
        const [version = '', framed = ''] = [0, 1].map(() => {
            const length = reader.uleb128();
            if (length > LONGEST_TEXT)
                throw new failures/* Malformed */.sG("Go's record is too long");
            return reader.take(length).toString('latin1');
        });
        if (!/^(go|devel )[ -~]{1,100}$/.test(version))
            throw new failures/* Malformed */.sG('it names no version of Go');
        const text = framed.slice(SENTINEL, -SENTINEL);
        const encoded = section.toString('latin1', STRINGS_AT, reader.position);
        return { version, text, framed, encoded, ...parse(text) };
    });
}

// EXTERNAL MODULE: ./build/compiled/android/formats/gzip.js
var gzip = __webpack_require__(71897);
;// CONCATENATED MODULE: ./build/compiled/android/formats/hermes.js
/** React Native's JavaScript, compiled by Hermes. The layout is that of its `BytecodeFileFormat.h`. */





const JS_BUNDLE = /^assets\/.*\.(bundle|hbc)$/;
const hermes_MAGIC = Buffer.from('c61fbc03c103191f', 'hex');
const HEADER = { sourceHash: 12, fileLength: 32, counts: 40, afterCounts: 64, size: 128 };
/** The SHA-1 of the JavaScript that it was compiled from. */
const SOURCE_HASH = { start: HEADER.sourceHash, end: HEADER.fileLength };
const FOOTER_SIZE = 20;
/** The size of a function's header changes with the version. */
const FUNCTION_HEADER_SIZES = [16, 12, 8, 20, 24, 28, 32];
/** In place of a length: the string's place is in the table of long strings. */
const OVERFLOWS = 0xff;
/** Each becomes an object, so memory bounds them. */
const MOST_STRINGS = { count: 400_000, bytes: 16 * limits/* MIB */.D6 };
const LONGEST_DEBUG_HEADER = 40;
const LONGEST_PATH = 4096;
function isHermes(bytes) {
    return bytes.length >= HEADER.size && bytes.subarray(0, hermes_MAGIC.length).equals(hermes_MAGIC);
}
function hermesVersion(bytes) {
    return bytes.readUInt32LE(hermes_MAGIC.length);
}
function readStrings(bytes, functionHeaderSize) {
    const header = new byte_reader/* ByteReader */.k(bytes, HEADER.counts);
    const [functions, kinds, identifiers] = [header.u32(), header.u32(), header.u32()];
    const [count, overflows, storageSize] = [header.u32(), header.u32(), header.u32()];
    if (count > MOST_STRINGS.count || storageSize > MOST_STRINGS.bytes)
        throw new failures/* Malformed */.sG('it has too many strings');
    const reader = new byte_reader/* ByteReader */.k(bytes, HEADER.size + functions * functionHeaderSize);
    const runsOfOneKind = new byte_reader/* ByteReader */.k(reader.take(kinds * 4));
    let counted = 0;
    while (runsOfOneKind.remaining > 0)
        counted += runsOfOneKind.u32() & 0x7fffffff;
    if (counted !== count || count === 0)
        throw new failures/* Malformed */.sG('its strings are elsewhere');
    reader.skip(identifiers * 4);
    const [table, longStrings] = [new byte_reader/* ByteReader */.k(reader.take(count * 4)), reader.take(overflows * 8)];
    const storageStart = reader.skip(storageSize);
    // Hermes lets strings share their bytes, which saves far less than half.
    const budget = new base_budget/* Budget */._(storageSize, 2);
    return Array.from({ length: count }, () => {
        const entry = table.u32();
        const isUtf16 = (entry & 1) === 1;
        let [offset, length] = [(entry >>> 1) & 0x7fffff, entry >>> 24];
        if (length === OVERFLOWS) {
            const place = new byte_reader/* ByteReader */.k(longStrings, offset * 8);
            [offset, length] = [place.u32(), place.u32()];
        }
        const start = storageStart + offset;
        const end = start + length * (isUtf16 ? 2 : 1);
        budget.spend(end - start);
        if (end > storageStart + storageSize)
            throw new failures/* Malformed */.sG('a string runs past the others');
        return { text: bytes.toString(isUtf16 ? 'utf16le' : 'latin1', start, end), start, end };
    });
}
/**
 * The table of strings, or `undefined` for a layout that is not known. It goes by whether the
 * table's own counts add up and not by the version, so most new versions are read too.
 */
function hermesStrings(bytes) {
    for (const size of FUNCTION_HEADER_SIZES) {
        const strings = (0,failures/* unlessMalformed */.M5)(() => readStrings(bytes, size));
        if (strings)
            return strings;
    }
    return undefined;
}
/**
 * The debug information starts with its number of files and the size of their names. After a few
 * more numbers come the first name's offset and size, and the name. Which of the header's words
 * points there changes with the version.
 */
function sourcePathIn(bytes) {
    for (let at = HEADER.afterCounts; at < HEADER.size; at += 4) {
        const offset = bytes.readUInt32LE(at);
        const debug = bytes.subarray(offset, offset + LONGEST_DEBUG_HEADER);
        if (offset < HEADER.size || debug.length < 8 || debug.readUInt32LE() !== 1)
            continue;
        const size = debug.readUInt32LE(4);
        const place = debug.lastIndexOf(Buffer.concat([(0,base_bytes/* u32 */.DH)(0), (0,base_bytes/* u32 */.DH)(size)]));
        const start = offset + place + 8;
        if (place >= 8 && size <= LONGEST_PATH && start + size <= bytes.length)
            return { sizeAt: offset + 4, start, end: start + size };
    }
    return undefined;
}
/**
 * Splits a bundle into the path that it was compiled from, and a copy of all else. The copy lacks
 * the file's length and the SHA-1 at its end, unless they are wrong.
 */
function withoutSourcePath(bytes) {
    const body = bytes.subarray(0, -FOOTER_SIZE);
    const hasFooter = (0,base_bytes/* digestOf */.ol)('sha1', body).equals(bytes.subarray(-FOOTER_SIZE));
    const whole = hasFooter && body.length >= HEADER.size ? body : bytes;
    const path = sourcePathIn(whole);
    const rest = Buffer.concat(path ? [whole.subarray(0, path.start - 4), whole.subarray(path.end)] : [whole]);
    if (path)
        rest.writeUInt32LE(0, path.sizeAt);
    if (rest.readUInt32LE(HEADER.fileLength) === bytes.length)
        rest.writeUInt32LE(0, HEADER.fileLength);
    return { path: path && bytes.toString('latin1', path.start, path.end), rest };
}

;// CONCATENATED MODULE: ./build/compiled/compare/diagnose/native/own-libraries.js
const LIBRARY = /^lib\/[^/]+\/[^/]+\.so$/;
/** The libraries that Flutter, React Native, their plugins and gomobile compile for each app. */
const FROM_SOURCE = /^(app|gojni|dartjni|appmodules|react_codegen_\w+|reanimated|worklets|rnscreens|expo-modules-core)$/;
/** What Android Studio's template for C++ names its library. */
const TEMPLATE = 'native-lib';
const MODULE_SOURCES = /[/\\]app[/\\]+(src[/\\]+main|\.cxx)[/\\]/;
const MOST_PLACES = 64;
/** The text around each of the first places where a piece of a path stands, with either slash. */
function textsAround(bytes, piece, reach = 400) {
    const texts = [];
    for (const spelling of new Set([piece, piece.replaceAll('/', '\\')]))
        for (let at = bytes.indexOf(spelling); at >= 0 && texts.length < MOST_PLACES; at = bytes.indexOf(spelling, at + piece.length))
            texts.push(bytes.toString('latin1', Math.max(0, at - reach), at + reach));
    return texts;
}
/** It is the app's own if its name says so, or if it holds a path into the app's module. */
function isOwnLibrary({ name, bytes }, { app }) {
    const stem = name.replace(/^.*\/(lib)?|\.so$/g, '').toLowerCase();
    const words = stem.split(/[-_]/);
    const appWords = (app?.package ?? '').toLowerCase().split('.').slice(1);
    return (FROM_SOURCE.test(stem) ||
        stem === TEMPLATE ||
        appWords.some((word) => word.length > 3 && word !== 'android' && words.includes(word)) ||
        ['src/main/', '.cxx/'].some((piece) => textsAround(bytes, piece, 20).some((text) => MODULE_SOURCES.test(text))));
}

// EXTERNAL MODULE: ./build/compiled/compare/diagnose/subtraction.js
var subtraction = __webpack_require__(46213);
;// CONCATENATED MODULE: ./build/compiled/compare/diagnose/text/build-folders.js
/** Finds the build machine's paths in text, and tells whose folder each lies in. */


const ROOTS = 'home|Users|builds?|tmp|root|opt|var|work|workspace|mnt|usr|private|__w|github|Volumes|cargo|srv|nix';
const PART = String.raw `[\w.@+~!-]{1,128}`;
const SLASH = String.raw `(?:/|\\{1,2})`;
/** A user's name may have a space in it. */
const STEP = String.raw `${SLASH}(?:(?<=Users${SLASH})${PART} ${PART}(?=${SLASH})|${PART})`;
/** Rust and Dart do not end their strings, so a well-known root starts a path anywhere. */
const START = String.raw `(?=/|[A-Za-z]:)(?:(?<![\w:/.-])(?=/)|(?<=file://|\.rs)(?=/)|(?<!/${PART}|/)(?=/(?:${ROOTS})/)|(?<![A-Z])[A-Z]:|(?<!\w)[a-z]:)`;
const PATH = new RegExp(String.raw `${START}(?:(?:${STEP}){1,40}?${SLASH}[\w-]{1,128}\.rs|(?:${STEP}){2,40})`, 'g');
const UNDER_BUILD_ROOT = new RegExp(String.raw `^(/(${ROOTS})/|[A-Za-z]:)`);
const SOURCE_FILE = /\.(c|cc|cpp|cxx|h|hpp|[Ss]|rs|go|dart|java|kt|proto|zig|py|bundle)$/;
/** No phone has these, so the app cannot mean to open them. */
const ON_BUILD_MACHINE = /^(\/(home|Users|builds|__w|github)\/[^/]+\/|[A-Za-z]:)/;
/** Android's own folders. `/rustc/` and a commit stands for Rust's library, wherever that was. */
const NOT_A_BUILD_FOLDER = /^\/(data\/(data|local|user|app)|sdcard|storage|system|vendor|apex|proc|dev|rustc|rust\/deps)\//;
const PROJECT_PART = /^(app|android|src|lib|jni|cpp|build|node_modules|\.[\w-]+)$/;
/** The largest libraries name a few thousand source files. What is past these counts is reported as it is. */
const MOST_PATHS = 50_000;
const MOST_MOVED = 10_000;
const MOST_CANDIDATES = 64;
/** What follows the folder of a toolchain or of a package cache in a path, with forward slashes. */
const INSIDE = [
    ['cargo', /\/(registry\/src|git\/checkouts)\//],
    ['rustup', /\/lib\/rustlib\/src\//],
    ['go-modules', /\/pkg\/mod\/[^@]+@/],
    ['go', /\/src\/(runtime|internal\/(abi|bytealg|cpu))\/[\w/]+\.(go|s)$/],
    ['ndk', /\/(toolchains\/llvm\/prebuilt|sources\/cxx-stl)\//],
    ['pub', /\/hosted\/pub\.(dev|dartlang\.org)\//],
    ['gradle', /\/caches\/([\d.]+\/)?(transforms|modules-2)/],
];
const partsOf = (path) => path.split(/[/\\]+/);
function withoutLastParts(path, count) {
    return path.replace(new RegExp(`([/\\\\]+[^/\\\\]+){${count}}$`), '');
}
/** The toolchain's or the cache's folder that a path lies in, and the rest of the path. */
function knownFolderOf(path) {
    const plain = partsOf(path).join('/');
    for (const [kind, pattern] of INSIDE) {
        const at = plain.search(pattern);
        if (at < 0)
            continue;
        const rest = plain.slice(at);
        return { kind, folder: withoutLastParts(path, partsOf(rest).length - 1), rest };
    }
    return undefined;
}
/** How many parts at their ends two paths share. */
function sharedTail(paths) {
    const { reference, build } = (0,sides/* both */.WP)(paths, partsOf);
    let count = 0;
    while (count < Math.min(reference.length, build.length) - 1 &&
        reference.at(-1 - count) === build.at(-1 - count))
        count++;
    return count;
}
/** Whether two paths are one file of the build, in two folders. An app's own paths and routes are not. */
function isOneFile(paths) {
    const shared = sharedTail(paths);
    if (shared === 0 || !(0,sides/* onBoth */.XQ)(paths, (path) => !NOT_A_BUILD_FOLDER.test(path)))
        return false;
    const { reference, build } = (0,sides/* both */.WP)(paths, knownFolderOf);
    // Another version of a package is not the same file elsewhere. The registry's own name may change.
    const inCache = (known) => known?.rest.replace(/^\/registry\/src\/[^/]+/, '');
    if (/^(cargo|go-modules|pub)$/.test(reference?.kind ?? ''))
        return inCache(reference) === inCache(build) && reference?.folder !== build?.folder;
    if (SOURCE_FILE.test(paths.reference) || (0,sides/* onBoth */.XQ)(paths, (path) => ON_BUILD_MACHINE.test(path)))
        return true;
    const sharedFolders = partsOf(paths.reference).slice(-shared, -1);
    return ((0,sides/* onBoth */.XQ)(paths, (path) => UNDER_BUILD_ROOT.test(path)) &&
        sharedFolders.some((part) => /^(src|build|node_modules|\.dart_tool|\.gradle|\.cxx)$/.test(part)));
}
function pathsIn(text) {
    const paths = [];
    for (const [path] of text.matchAll(PATH))
        if (paths.push(path) === MOST_PATHS)
            break;
    return paths;
}
/** Absolute paths that name the same file under another folder, from the reference's to the build's. */
function movedPaths(texts) {
    const own = (0,sides/* both */.WP)((0,sides/* exclusive */.jC)((0,sides/* both */.WP)(texts, pathsIn)), (paths) => paths.slice(0, MOST_MOVED));
    const byFileName = (0,base_groups/* groupBy */.$)(own.build, (path) => partsOf(path).at(-1));
    const moved = new Map();
    const ownInBuild = new Set(own.build);
    const folders = [];
    const underMovedFolder = (path) => folders
        .filter(({ reference }) => path.startsWith(reference) && !/^[^/\\]/.test(path.slice(reference.length)))
        .map(({ reference, build }) => build + path.slice(reference.length))
        .find((other) => ownInBuild.has(other));
    for (const reference of own.reference) {
        const likeness = (build) => sharedTail({ reference, build });
        const build = underMovedFolder(reference) ??
            byFileName
                .get(partsOf(reference).at(-1))
                ?.slice(0, MOST_CANDIDATES)
                .reduce((best, path) => (likeness(path) > likeness(best) ? path : best));
        if (!build || !isOneFile({ reference, build }))
            continue;
        moved.set(reference, build);
        const folder = (0,sides/* both */.WP)({ reference, build }, (path) => withoutLastParts(path, likeness(build)));
        if (folders.length < MOST_CANDIDATES &&
            !folders.some((known) => known.reference === folder.reference))
            folders.push(folder);
    }
    // Whatever else lies in a folder that moved, such as that folder itself, moved with it.
    for (const reference of own.reference.filter((path) => !moved.has(path))) {
        const build = underMovedFolder(reference);
        if (build)
            moved.set(reference, build);
    }
    return moved;
}
/** The folders that differ, and with them the shared ones up to the first that a project has inside. */
function projectFolder(paths) {
    const parts = partsOf(paths.reference);
    const shared = sharedTail(paths);
    const isInHome = (index) => /^(home|Users)$/.test(parts[index - 2] ?? '');
    const inside = parts.findIndex((part, index) => index >= parts.length - shared && PROJECT_PART.test(part) && !isInHome(index));
    const isFile = /\.\w+$/.test(paths.reference);
    const count = inside >= 0 ? parts.length - inside : Math.min(shared, Number(isFile));
    return (0,sides/* both */.WP)(paths, (path) => withoutLastParts(path, count) || '/');
}
/** Each folder that moved, once. The project's comes first. */
function movedFolders(moved) {
    const byMove = new Map();
    const known = [];
    const others = [];
    for (const [reference, build] of moved) {
        const example = { reference, build };
        const folders = (0,sides/* both */.WP)(example, knownFolderOf);
        if (!folders.reference || !folders.build || folders.reference.folder === folders.build.folder) {
            others.push(example);
            continue;
        }
        const folder = {
            kind: folders.reference.kind,
            reference: folders.reference.folder,
            build: folders.build.folder,
            example,
        };
        if (known.length < MOST_CANDIDATES &&
            !known.some((item) => item.reference === folder.reference && item.build === folder.build))
            known.push(folder);
    }
    for (const example of others) {
        const isInKnown = known.some(({ kind, reference, build }) => kind === 'go' &&
            example.reference.startsWith(reference) &&
            build + example.reference.slice(reference.length) === example.build);
        if (isInKnown)
            continue;
        const move = Object.values((0,sides/* both */.WP)(example, (path) => withoutLastParts(path, sharedTail(example)))).join('\n');
        const folder = { kind: 'project', ...projectFolder(example), example };
        if (folder.reference.length < (byMove.get(move)?.reference.length ?? Infinity))
            byMove.set(move, folder);
    }
    return [...byMove.values(), ...known];
}

// EXTERNAL MODULE: ./build/compiled/compare/diagnose/text/lockstep.js
var lockstep = __webpack_require__(89806);
;// CONCATENATED MODULE: ./build/compiled/compare/diagnose/text/python-bytecode.js

const python_bytecode_HEADER = 16;
const python_bytecode_FLAGS_AT = 4;
/** Python 3.7 to 3.14 number their bytecode within this range. */
const python_bytecode_MAGIC = { least: 3390, most: 3999 };
/** Set in an object's type if later objects refer to it. */
const IS_SHARED = 0x80;
const LARGEST = 16 * 1024 * 1024;
const SOURCE_DATE = { start: 8, end: 12 };
function isPythonBytecode(bytes) {
    if (bytes.length <= python_bytecode_HEADER || bytes.length > LARGEST || bytes.toString('latin1', 2, 4) !== '\r\n')
        return false;
    const magic = bytes.readUInt16LE(0);
    return magic >= python_bytecode_MAGIC.least && magic <= python_bytecode_MAGIC.most;
}
/** When the source file was last changed, unless the header holds its hash instead. */
function sourceDateIn(bytes) {
    return bytes.readUInt32LE(python_bytecode_FLAGS_AT) === 0
        ? new Date(bytes.readUInt32LE(SOURCE_DATE.start) * 1000).toISOString().replace('.000', '')
        : undefined;
}
/** The first string that is the absolute path of a `.py` file. Its range takes in its length. */
function python_bytecode_sourcePathIn(bytes) {
    const text = bytes.toString('latin1');
    for (let end = text.indexOf('.py') + 3, tries = 0; end >= 3 && tries < 64; end = text.indexOf('.py', end) + 3, tries++) {
        for (let start = Math.max(python_bytecode_HEADER + 5, end - 1024); start < end; start++) {
            const typeAt = (back) => String.fromCharCode((bytes[start - back] ?? 0) & ~IS_SHARED);
            const isShort = bytes[start - 1] === end - start && 'zZ'.includes(typeAt(2));
            const isLong = bytes.readUInt32LE(start - 4) === end - start && 'aAut'.includes(typeAt(5));
            if (!isShort && !isLong)
                continue;
            const path = text.slice(start, end);
            if (path.match(PATH)?.[0] === path)
                return { start: start - (isShort ? 1 : 4), end, path };
        }
    }
    return undefined;
}

;// CONCATENATED MODULE: ./build/compiled/compare/diagnose/causes/build-path.js
/** A folder of the build machine, written into a library, a bundle or a text. */














const setting = (variable) => (folder) => `set \`${variable}=${folder}\``;
const installing = (tool) => (folder) => `install ${tool} in ${folder}`;
/** What each kind of folder is called, and the step that puts it in a given place. */
const KINDS = {
    project: { label: 'project folder', step: (folder) => `build in ${folder}` },
    cargo: { label: "Cargo's home (CARGO_HOME)", step: setting('CARGO_HOME') },
    rustup: { label: 'Rust toolchain', step: installing('Rust') },
    'go-modules': { label: "Go's module cache (GOPATH)", step: setting('GOPATH') },
    go: { label: "Go's own folder (GOROOT)", step: installing('Go') },
    ndk: { label: 'NDK folder', step: installing('the same NDK') },
    pub: { label: 'pub cache (PUB_CACHE)', step: setting('PUB_CACHE') },
    gradle: { label: "Gradle's cache (GRADLE_USER_HOME)", step: setting('GRADLE_USER_HOME') },
};
/** The flag that keeps a folder out of later releases, where there is one. */
function flagFor(entry, { kind, folder, path }) {
    if (kind === 'cargo')
        return 'To keep it out of later releases, add `--remap-path-prefix=${CARGO_HOME:-$HOME/.cargo}=/cargo` to RUSTFLAGS.';
    if (kind === 'rustup')
        return 'To keep it out of later releases, add `--remap-path-prefix=$(rustc --print sysroot)=/rust` to RUSTFLAGS.';
    if (entry.endsWith('/libapp.so') || path.includes('.dart_tool'))
        return 'Flutter writes this path into the app, and no flag removes it.';
    if (path === folder && entry.endsWith('.so'))
        return 'Go records the folder of a `replace` line, as gomobile writes one, even with `-trimpath`.';
    if (kind === 'go' || kind === 'go-modules' || path.endsWith('.go'))
        return 'To keep it out of later releases, run Go with `-trimpath`.';
    if (path.endsWith('.py'))
        return `To keep it out of later releases, compile the .pyc files with \`python -m compileall -s ${folder}\`.`;
    if (/\.(bundle|hbc)$/.test(entry))
        return "If the path is the bundle's own, it is Hermes's debug information, which `-output-source-map` in `hermesFlags` keeps out.";
    if (!entry.endsWith('.so'))
        return 'For later releases, make the task that writes this file use a relative path.';
    return path.endsWith('.rs')
        ? 'To keep it out of later releases, add `--remap-path-prefix=$PWD=.` to RUSTFLAGS.'
        : `To keep it out of later releases, compile with \`-ffile-prefix-map=${folder}=.\`, naming each machine's own folder.`;
}
function fixFor(entry, folders, lead) {
    const firsts = Array.from((0,base_groups/* groupBy */.$)(folders, ({ kind }) => kind).values(), ([first]) => first);
    const steps = firsts.map(({ kind, folder }) => KINDS[kind].step(folder));
    const flags = new Set(firsts.map((folder) => flagFor(entry, folder)));
    return [`${lead}, ${steps.join(', and ')}.`, ...flags].join(' ');
}
/** @param moved paths, from the reference's to the build's */
function buildPathFinding(entry, moved) {
    const folders = movedFolders(moved);
    const examples = folders
        .slice(0, 1)
        .filter(({ example, reference }) => example.reference !== reference);
    const items = [
        ...folders.map(({ kind, reference, build }) => ({
            label: KINDS[kind].label,
            reference,
            build,
        })),
        ...examples.map(({ example }) => ({ label: 'one of the paths', ...example })),
    ];
    const published = folders.map(({ kind, reference, example }) => ({
        kind,
        folder: reference,
        path: example.reference,
    }));
    const fix = fixFor(entry, published, 'To match this release');
    return statedFinding('build-path', 'It holds paths of the machine that built it.', items, {
        entry,
        fix,
    });
}
function inPythonBytecode(entry) {
    if (!(0,sides/* onBoth */.XQ)(entry, isPythonBytecode))
        return undefined;
    const findings = [];
    const places = [];
    const dates = (0,sides/* both */.WP)(entry, sourceDateIn);
    if (dates.reference && dates.build && dates.reference !== dates.build) {
        const fix = 'Compile with `python -m compileall --invalidation-mode checked-hash`, or set `SOURCE_DATE_EPOCH`, which does the same.';
        findings.push(statedFinding('timestamp', 'A .pyc file records when its source was last changed.', [{ label: 'date', reference: dates.reference, build: dates.build }], { entry: entry.name, fix }));
        places.push({ reference: SOURCE_DATE, build: SOURCE_DATE });
    }
    const { reference, build } = (0,sides/* both */.WP)(entry, python_bytecode_sourcePathIn);
    if (reference &&
        build &&
        reference.path !== build.path &&
        isOneFile({ reference: reference.path, build: build.path })) {
        findings.push(buildPathFinding(entry.name, new Map([[reference.path, build.path]])));
        places.push({ reference, build });
    }
    return { findings, rest: (0,subtraction/* withoutPlaces */.B)(entry, places) };
}
/** The first absolute path that passes through one of these folders, and the folder before that one. */
function pathThrough(bytes, innerFolders) {
    for (const inner of innerFolders) {
        const inPath = new RegExp(`[/\\\\]+${inner.replaceAll('.', '\\.').replaceAll('/', '[/\\\\]+')}`);
        const path = textsAround(bytes, inner)
            .flatMap((text) => text.match(PATH) ?? [])
            .find((text) => text.search(inPath) > 0);
        if (!path)
            continue;
        const { kind = 'project', folder = path.slice(0, path.search(inPath)).replace(/[/\\]+app$/, ''), } = knownFolderOf(path) ?? {};
        // That is where the usual flag puts Cargo's home.
        if (folder !== '/cargo')
            return { kind, folder, path };
    }
    return undefined;
}
function pathInHome(bytes) {
    const path = ['/home/', '/Users/', '/builds/']
        .flatMap((root) => textsAround(bytes, root))
        .flatMap((text) => text.match(PATH) ?? [])
        .find((text) => SOURCE_FILE.test(text) && UNDER_BUILD_ROOT.test(text));
    if (path === undefined)
        return undefined;
    return {
        kind: 'project',
        folder: path.replace(/[/\\]+(src[/\\].*|[^/\\]*)$/, ''),
        ...knownFolderOf(path),
        path,
    };
}
function pathHazard(entry, folder, isCompiledHere) {
    const details = { entry, fix: fixFor(entry, [folder], 'For a rebuild to match') };
    const holds = `It holds the path ${folder.path}`;
    return isCompiledHere
        ? (0,base_findings/* warning */.$e)('build-path', `${holds}, so a rebuild on a machine with other folders will differ.`, details)
        : (0,base_findings/* notice */.lm)('build-path', `${holds}. That matters only if your build compiles this library.`, details);
}
const INNER_FOLDERS = [
    '.dart_tool',
    'src/main/',
    '.cxx/',
    'node_modules',
    '.pub-cache',
    'registry/src/',
    'git/checkouts/',
    'pkg/mod/',
    'src/runtime/proc.go',
];
const inLibrary = {
    names: LIBRARY,
    hazards(sample, subject) {
        const elf = (0,formats_elf/* readElf */.oU)(sample.bytes);
        const isOwn = isOwnLibrary(sample, subject);
        const replaced = [...(readGoBuildInfo(elf)?.replacements.values() ?? [])].find((path) => path.match(PATH)?.[0] === path);
        if (replaced)
            return [
                pathHazard(sample.name, { kind: 'project', folder: replaced, path: replaced }, isOwn),
            ];
        // Machine code is most of a library, and holds no text.
        const data = elf.stretches.filter(({ section }) => !((section?.flags ?? 0) & formats_elf/* SECTION_FLAG */.P4.executable));
        for (const { bytes } of data) {
            // In the app's own library, any folder that a user has will do.
            const folder = pathThrough(bytes, INNER_FOLDERS) ?? (isOwn ? pathInHome(bytes) : undefined);
            if (folder)
                return [pathHazard(sample.name, folder, isOwn)];
        }
        return [];
    },
};
/** Packages bring paths of their own, but only this build's lead to the bundle or into node_modules. */
const inBundle = {
    names: JS_BUNDLE,
    hazards({ name, bytes }) {
        const fileName = name.slice(name.lastIndexOf('/') + 1).replace(/[^\w.-]/g, '.');
        const folder = pathThrough(bytes, [fileName, 'node_modules']);
        return folder && UNDER_BUILD_ROOT.test(folder.path) ? [pathHazard(name, folder, true)] : [];
    },
};
/** python-for-android packs the app's own modules into `private.tar`, which is gzipped. */
const inPythonApp = {
    names: /^assets\/(private\.(tar|mp3)|(.*\/)?main\.pyc)$/,
    hazards({ name, bytes }) {
        const content = (0,gzip/* isGzip */.b)(bytes) ? (0,gzip/* readGzip */.H)(bytes, limits/* LIMITS */.b1.explainedEntry.max).content : bytes;
        const path = textsAround(content, 'main.py')
            .flatMap((text) => text.match(PATH) ?? [])
            .map((text) => /^.*[/\\]main\.py/.exec(text)?.[0] ?? '')
            .find((text) => UNDER_BUILD_ROOT.test(text));
        if (!path)
            return [];
        const folder = path.replace(/[/\\]+(\.buildozer[/\\].*|main\.py)$/, '');
        return [pathHazard(name, { kind: 'project', folder, path }, true)];
    },
};
const buildPath = {
    code: 'build-path',
    subtract: inPythonBytecode,
    probes: [inLibrary, inBundle, inPythonApp],
    inText: {
        ...(0,lockstep/* byPattern */.wI)(new RegExp(PATH), 400, (matches) => isOneFile((0,sides/* both */.WP)(matches, ({ text }) => text))),
        finding: (entry, paths) => buildPathFinding(entry, new Map(paths.map(({ reference, build }) => [reference, build]))),
    },
};

// EXTERNAL MODULE: ./build/compiled/compare/diagnose/dex/app-code.js
var app_code = __webpack_require__(13098);
;// CONCATENATED MODULE: ./build/compiled/compare/diagnose/gradle/gradle-lines.js
const GRADLE_FILE = /(^|\/)((build|settings)\.gradle(\.kts)?|[\w-]+\.versions\.toml|gradle(-wrapper)?\.properties)$/;
const MOST_FILES = 150;
const LONGEST_LINE = 500;
function gradleLinesOf({ source }) {
    const files = source?.tree.filesMatching(GRADLE_FILE) ?? [];
    // In a part of the files, a line could seem to be the only one.
    if (!source || files.length > MOST_FILES)
        return [];
    return files
        .flatMap((file) => (source.tree.linesOf(file) ?? []).map((text, index) => ({ file, number: index + 1, text })))
        .filter(({ text }) => text.length <= LONGEST_LINE && !/^\s*(\/\/|#)/.test(text));
}
const escaped = (text) => text.replace(/\W/g, '\\$&');
function linesMatching(comparison, pattern) {
    return comparison.once(gradleLinesOf).filter(({ text }) => pattern.test(text));
}
/** A wrong line is worse than none, so there must be only one. */
function asLocations(lines, { source }) {
    const [line] = lines;
    return line && source && lines.length === 1
        ? { locations: [source.tree.locationIn(line.file, line.number)] }
        : {};
}
/** The line on which the name of a setting comes before the build's value. */
function placeOfSetting(comparison, name, value) {
    const pattern = new RegExp(`(?:${name.source}).*(?<![\\w.])${escaped(value)}(?![\\w.])`, 'i');
    return asLocations(linesMatching(comparison, pattern), comparison);
}
/** @param library such as `androidx.core:core-ktx` */
function declarationsOf(comparison, library) {
    const [group = '', artifact = ''] = library.split(':').map(escaped);
    return linesMatching(comparison, new RegExp(`["']${group}(:|["'], *name *[=:] *["'])${artifact}["':]`));
}
function isDeclared(comparison, library) {
    return declarationsOf(comparison, library).length > 0;
}
/** The line that declares a library, or for its version the line of the catalog that it refers to. */
function placeOfLibrary(comparison, library, isAboutVersion) {
    const lines = declarationsOf(comparison, library);
    const key = isAboutVersion
        ? /version\.ref *= *"([\w.-]+)"/.exec(lines[0]?.text ?? '')?.[1]
        : undefined;
    return asLocations(key ? linesMatching(comparison, new RegExp(`^${escaped(key)} *= *"`)) : lines, comparison);
}

// EXTERNAL MODULE: ./build/compiled/compare/diagnose/dex/matching/kept-names.js
var kept_names = __webpack_require__(59884);
;// CONCATENATED MODULE: ./build/compiled/compare/diagnose/gradle/keep-rules.js
/** Sees other R8 rules in code that keeps its names on one side only. */




/** Fewer classes than this can be the work of one changed source file. */
const FEWEST_CLASSES = 5;
/** Of the names that one side keeps, how many the other side must have shortened in their place. */
const LEAST_SHORTENED = 0.25;
const NAMED_BY_A_PERSON = /(^|\.)[A-Z](?=\w*[a-z]{2})(?!\w*\d[a-z])[\w$]*$/;
const packageOf = (name) => name.slice(0, Math.max(0, name.lastIndexOf('.')));
/** The longest package that holds more than half of the classes, or else the one that holds most. */
function mainPackageOf(classes) {
    const prefixes = classes.flatMap((name) => packageOf(name)
        .split('.')
        .map((_, index, parts) => parts.slice(0, index + 1).join('.')));
    const counts = [...(0,base_groups/* groupBy */.$)(prefixes, (prefix) => prefix)].filter(([name]) => name.includes('.'));
    const ranked = counts.toSorted(([, a], [, b]) => b.length - a.length);
    const ofMost = ranked.filter(([, { length }]) => 2 * length > classes.length);
    return (ofMost.toSorted(([a], [b]) => b.length - a.length)[0] ?? ranked[0])?.[0] ?? '';
}
/** A dictionary gives long names too. They are not as a person names classes, or its members get the same ones. */
function areFromDictionary({ programs }, side, classes) {
    if (2 * classes.filter((name) => NAMED_BY_A_PERSON.test(name)).length < classes.length)
        return true;
    const own = new Set(classes);
    const simpleNames = new Set(classes.map((name) => name.slice(name.lastIndexOf('.') + 1)));
    const sharing = programs[side].classes.filter(({ name, members }) => own.has((0,dex_file/* javaName */.WB)(name)) && members.some((member) => simpleNames.has(member.name)));
    return 2 * sharing.length >= classes.length;
}
/** @param isOfOtherLibrary a library that was added or upgraded brings keep rules of its own */
function keptOnOneSide(code, isOfOtherLibrary) {
    const counts = (0,kept_names/* countKeptNames */.kB)(code.programs);
    for (const side of sides/* SIDES */.BV) {
        const [own, other] = [counts[side], counts[(0,sides/* otherSide */._P)(side)]];
        const classes = own.keptOnlyHere.filter((name) => !isOfOtherLibrary(name));
        if (classes.length < FEWEST_CLASSES || classes.length < 4 * other.keptOnlyHere.length)
            continue;
        // New code adds names, and takes no short ones away.
        const moreShortNames = other.classes - other.kept - (own.classes - own.kept);
        const names = new Set(classes);
        const renamed = code.renamed.filter((node) => names.has((0,dex_file/* javaName */.WB)((side === 'build' ? node.partner : node)?.name ?? '')));
        const shortened = Math.max(renamed.length, Math.min(moreShortNames, own.kept - other.kept));
        if (shortened < LEAST_SHORTENED * classes.length && !keepsUnusedCode(classes, own.classes))
            continue;
        if (areFromDictionary(code, side, classes))
            continue;
        const isNotObfuscated = own.classes - own.kept < 0.02 * own.classes;
        return { side, classes, mainPackage: mainPackageOf(classes), isNotObfuscated };
    }
    return undefined;
}
/** R8 removes or merges most classes that no rule keeps, so a wide rule shows as many more of them. */
function keepsUnusedCode(classes, all) {
    return classes.length >= Math.max(4 * FEWEST_CLASSES, all / 5);
}

// EXTERNAL MODULE: ./build/compiled/compare/diagnose/gradle/stated-facts.js
var stated_facts = __webpack_require__(10430);
;// CONCATENATED MODULE: ./build/compiled/compare/diagnose/native/abis.js


function nativeLibrariesOf({ archives, }) {
    return (0,sides/* both */.WP)(archives, ({ entries }) => {
        const paths = entries
            .filter(({ name }) => LIBRARY.test(name))
            .map(({ name }) => name.split('/'));
        return {
            abis: new Set(paths.map(([, abi = '']) => abi)),
            files: new Set(paths.map(([, , file = '']) => file)),
        };
    });
}
/** Whether it is a library that both sides have, for an ABI that the other side lacks. */
function isOfAnotherAbi(difference, comparison) {
    if (difference.kind !== 'entry' || !difference.only || !LIBRARY.test(difference.name))
        return false;
    const [, abi = '', file = ''] = difference.name.split('/');
    const other = comparison.once(nativeLibrariesOf)[(0,sides/* otherSide */._P)(difference.only)];
    return !other.abis.has(abi) && other.files.has(file);
}

;// CONCATENATED MODULE: ./build/compiled/compare/diagnose/gradle/version-files.js
/** Such a file has a few lines. */
const LARGEST_VERSION_FILE = 64 * 1024;
const VERSION = String.raw `(\d[\w.+-]{0,60})`;
function matchesOf(pattern, bytes) {
    return Array.from(bytes.toString('latin1').matchAll(new RegExp(pattern, 'gmd')), (match) => {
        const [start = 0, end = 0] = match.indices?.[1] ?? [];
        return { version: match[1], start, end };
    });
}
/** The value of `key=1.2` or `"key": "1.2"`. */
function versionAt(key, bytes) {
    return matchesOf(String.raw `(?<![\w.])${key}"? ?[=:] ?"?${VERSION}`, bytes)[0];
}
/** AndroidX and kotlinx write the first kind, Google Play services and Firebase the second, and Maven the third. */
const LIBRARY_FILE = /^(?:META-INF\/([\w.-]+)\.version|((?:play-services|firebase|transport|billing|review|app-update|integrity)[\w-]*)\.properties|META-INF\/maven\/([\w.-]+\/[\w.-]+)\/pom\.properties)$/;
const TASK_NAME = /^task '[\w:.-]{1,200}' property 'version'$/;
const LINE_OF_PROPERTIES = /^((version|client|[\w-]+_client|groupId|artifactId)=[\w.+-]{1,100}|#.{0,80})$/;
function libraryIn(entry, bytes) {
    const [, versionFile, client, maven] = LIBRARY_FILE.exec(entry) ?? [];
    const text = bytes.toString('latin1').trim();
    if (versionFile) {
        const name = versionFile.replace(/^([^_]*\.[^_]*)_/, '$1:');
        const statements = matchesOf(String.raw `^${VERSION}\r?$`, bytes).slice(0, 1);
        const isPlain = TASK_NAME.test(text) || text === statements[0]?.version;
        return statements.length > 0 || isPlain ? { name, statements, isPlain } : undefined;
    }
    const name = client ?? maven?.replace('/', ':');
    const statements = matchesOf(String.raw `^(?:version|[\w-]+_client)=${VERSION}`, bytes);
    const isPlain = text.split(/\r?\n/).every((line) => LINE_OF_PROPERTIES.test(line));
    return name && statements.length > 0 ? { name, statements, isPlain } : undefined;
}

;// CONCATENATED MODULE: ./build/compiled/compare/diagnose/gradle/library-traces.js
/**
 * Tells what a library brings into an APK. An APK does not record that, so it goes by names: what
 * no name ties to a library that differs is not put down to one.
 */







/** What well-known libraries bring under names that do not say so. */
const WELL_KNOWN = [
    {
        library: /^androidx\.appcompat:/,
        resources: /^abc_|AppCompat|^(support_simple|select_dialog|tooltip)_|_material_(dark|light)$/,
    },
    {
        library: /^com\.google\.android\.material:/,
        resources: /^\$?(m3|mtrl|material|design|avd)_|^(Base\.|Platform\.)?(V\d+\.)?\w*\.?(Material3|MaterialComponents|M3|Design)\b|^indeterminate_static$/,
    },
    { library: /^androidx\.compose\./, resources: /^m3c_|(Dialog|Window)Theme$/ },
    {
        library: /^androidx\.core:/,
        resources: /^(call_notification|notification|notify_panel|compat|ic_call)_|Compat\.Notification/,
        permissions: /\.DYNAMIC_RECEIVER_NOT_EXPORTED_PERMISSION$/,
    },
    {
        library: /^androidx\.media3:/,
        resources: /^exo_|^Exo/,
        permissions: /\.(ACCESS_NETWORK_STATE|WAKE_LOCK)$/,
    },
    { library: /^androidx\.fragment:/, resources: /^fragment_(open|close|fade|fast)_/ },
    { library: /^androidx\.preference:/, resources: /^(preference_|Preference|BasePreference)/ },
    {
        library: /^androidx\.core:core-splashscreen/,
        resources: /^splashscreen_|^(Base\.)?(v\d+\.)?Theme\.SplashScreen/,
    },
    { library: /^androidx\.cardview:/, resources: /^cardview_|CardView$/ },
    { library: /^androidx\.recyclerview:/, resources: /^(fastscroll|item_touch_helper)_/ },
    { library: /^androidx\.browser:/, resources: /^browser_actions_/ },
    { library: /^androidx\.navigation:/, resources: /^nav_default_/ },
    {
        library: /^androidx\.work:/,
        resources: /^(workmanager_|enable_system_\w+_default$)/,
        permissions: /\.(WAKE_LOCK|ACCESS_NETWORK_STATE|RECEIVE_BOOT_COMPLETED|FOREGROUND_SERVICE)$/,
    },
    {
        library: /^androidx\.biometric:/,
        resources: /^fingerprint_/,
        permissions: /\.USE_(BIOMETRIC|FINGERPRINT)$/,
    },
    { library: /^kotlinx_coroutines/, packages: ['kotlinx.coroutines.'] },
    {
        library: /^play-services/,
        packages: ['com.google.android.gms.'],
        resources: /^(common_(google|full|open|signin)|googleg|google_play_services)_/,
    },
    { library: /^firebase/, packages: ['com.google.firebase.'] },
    { library: /^transport/, packages: ['com.google.android.datatransport.'] },
    { library: /^billing/, packages: ['com.android.billingclient.'], permissions: /\.BILLING$/ },
];
/** Words that name a part of any library, or as likely a thing of the app's own. */
const COMMON_WORDS = /^(android|androidx|google|base|common|core|runtime|compat|activity|services?|text|main|view|data|layout|icons)$/;
/** Files that only the jar of a library holds. */
const FROM_A_JAR = /^(META-INF\/(.*\/)?(LICENSE|NOTICE|AL2\.0|LGPL2\.1)[\w.-]*|META-INF\/versions\/\d+\/OSGI-INF\/MANIFEST\.MF|(?!assets\/|res\/)[\w/]+\.proto|kotlin\/[\w/]+\.kotlin_builtins|DebugProbesKt\.bin)$/;
/** They have no value that a user sees. What uses one of the app's own differs too, and is reported. */
const NAME_ONLY_RESOURCE = /^(attr|id|styleable)\//;
/** AndroidX and Material translate each string into over 80 languages. */
const LANGUAGES_OF_A_LIBRARY = 75;
const DECLARED_NAME = /<(?!item name)[\w-]+ [^<>]{0,200}?\bname="([^"]+)"/g;
/** R8 gives a list of services the short name of their interface, which other code changes. */
const RENAMED_SERVICE = /^META-INF\/services\/(\w{1,3}\.)?\w{1,3}$/;
const SHORT_NAME = /^(\w{1,3}\.)?\w{1,3}$/;
const LONGEST_SERVICE_LIST = 4096;
function wordsOf(name) {
    return name
        .replace(/([a-z])([A-Z])/g, '$1 $2')
        .toLowerCase()
        .split(/[^a-z0-9]+/)
        .filter(Boolean);
}
const singular = (word) => word.replace(/s$/, '');
/** A native library names the classes that call it, in its JNI functions or to register them. */
function isCalledFrom(nativeLibrary, javaPackage) {
    return (nativeLibrary.includes(`Java_${javaPackage.replaceAll('.', '_')}`) ||
        nativeLibrary.includes(`\0${javaPackage.replaceAll('.', '/')}`));
}
function widelyTranslated(comparison) {
    const translated = new Set();
    for (const side of sides/* SIDES */.BV) {
        const { table, names } = comparison.once(resource_names/* resourcesOf */.F3)[side] ?? {};
        const counts = new Map();
        for (const { id } of table?.resources ?? []) {
            counts.set(id, (counts.get(id) ?? 0) + 1);
            if (counts.get(id) === LANGUAGES_OF_A_LIBRARY)
                translated.add(names?.get(id));
        }
    }
    return translated;
}
/** The names of the resources that the build's own source declares, without their types. */
function resourcesInSource({ source }) {
    const files = source?.tree.filesMatching(/(^|\/)src\/[^/]+\/res\/[^/]+\/[^/]+$/) ?? [];
    return new Set(files.flatMap((file) => {
        if (!/\/values[^/]*\/[^/]+$/.test(file))
            return file.replace(/.*\/|\..*/g, '');
        const text = source?.tree.linesOf(file)?.join(' ') ?? '';
        return Array.from(text.matchAll(DECLARED_NAME), ([, name = '']) => name);
    }));
}
/** What a set of libraries brings. */
class LibraryTraces {
    /** @param libraries such as `androidx.work:work-runtime`, or a Java package */
    constructor(libraries, comparison) {
        this.comparison = comparison;
        const appPackage = (0,stated_facts/* appPackageOf */.zj)(comparison);
        this.known = WELL_KNOWN.filter(({ library }) => libraries.some((name) => library.test(name)));
        const groups = libraries.flatMap((name) => {
            const [group = '', artifact = ''] = name.split(':');
            if (!group.includes('.') && /[-_]/.test(group))
                return [];
            // A group that holds the app too says nothing by itself.
            const isShared = `${appPackage}.`.startsWith(`${group}.`);
            return isShared ? `${group}.${wordsOf(artifact)[0]}.` : `${group}.`;
        });
        this.packages = [
            ...new Set([...groups, ...this.known.flatMap(({ packages = [] }) => packages)]),
        ];
        const appWords = wordsOf(appPackage);
        this.words = new Set(libraries
            // AndroidX's names are everyday words, as in an app's own `fragment_home`.
            .filter((name) => !name.startsWith('androidx.'))
            .map((name) => wordsOf(name.replace(name.includes(':') ? /.*:/ : /.*\./, ''))[0] ?? '')
            .filter((word) => word.length > 3 && !COMMON_WORDS.test(word) && !appWords.includes(word))
            .map(singular));
    }
    brings(difference) {
        if (difference.kind === 'entry')
            return this.bringsEntry(difference.name, difference.only ?? 'build');
        if (difference.kind === 'resource')
            return this.bringsResource(difference.name);
        const { tag, names } = difference;
        const isItsPermission = tag.includes('permission') &&
            this.known.some(({ permissions }) => permissions?.test(names[0] ?? ''));
        return isItsPermission || names.some((name) => this.isInPackage(name));
    }
    isNamedAfterOne(name) {
        return this.words.has(singular(wordsOf(name)[0] ?? ''));
    }
    isInPackage(name) {
        return this.packages.some((start) => name.startsWith(start));
    }
    bringsEntry(name, side) {
        // What is left of a version file is not the library's doing. Maven's has a date too.
        if (LIBRARY_FILE.test(name) && !name.startsWith('META-INF/maven/'))
            return false;
        const ownPart = name.replace(/^(lib\/[^/]+\/(lib)?|META-INF\/(services\/)?|assets\/)/, '');
        if (FROM_A_JAR.test(name) ||
            this.isInPackage(ownPart.replaceAll('/', '.')) ||
            this.isNamedAfterOne(ownPart))
            return true;
        const { byKey, source } = this.comparison.archives[side];
        const entry = LIBRARY.test(name) || RENAMED_SERVICE.test(name) ? byKey.get(name) : undefined;
        if (!entry || entry.size > limits/* LIMITS */.b1.explainedEntry.max)
            return false;
        const { content } = (0,entry_data/* readContent */.c_)(source, entry, 'explainedEntry');
        if (LIBRARY.test(name))
            return this.packages.some((start) => isCalledFrom(content, start));
        const providers = content.toString('latin1', 0, LONGEST_SERVICE_LIST + 1);
        return (providers.length <= LONGEST_SERVICE_LIST &&
            providers
                .trim()
                .split('\n')
                .every((provider) => SHORT_NAME.test(provider) || this.isInPackage(provider)));
    }
    bringsResource(typeAndName) {
        const name = typeAndName.slice(typeAndName.indexOf('/') + 1);
        if (this.comparison.once(resourcesInSource).has(name))
            return false;
        return (NAME_ONLY_RESOURCE.test(typeAndName) ||
            this.isNamedAfterOne(name) ||
            this.known.some(({ resources }) => resources?.test(name)) ||
            this.comparison.once(widelyTranslated).has(typeAndName));
    }
}

;// CONCATENATED MODULE: ./build/compiled/compare/diagnose/gradle/lone-packages.js
/** Most libraries leave no file with their version. They show as a Java package that only one side has. */









/** One source file can give a few classes. */
const lone_packages_FEWEST_CLASSES = 10;
const MOST_PACKAGES = 50;
/** A maker's name, and for those that make many libraries the library's too. R8's own short names do not match. */
const ROOT = /^(?:(?:com\.(?:google(?:\.android)?|github\.\w+|squareup|facebook)|io\.github\.\w+|org\.(?:apache|jetbrains))\.[a-z]\w+|(?:[a-z]{2,3}|androidx|kotlinx)\.[a-z]\w{2,}|[a-z]\w{3,})(?=\.)/;
/** D8 writes these itself. */
const COMPILERS_OWN = /^(java|javax|com\.android)$/;
function packagesOf({ files }) {
    const classes = [...files].flatMap(([dex, entry]) => Array.from({ length: dex.count('class') }, (_, number) => ({
        root: ROOT.exec((0,dex_file/* javaName */.WB)(dex.type(dex.item('class', number).u32())))?.[0] ?? '',
        entry,
    })));
    const groups = [...(0,base_groups/* groupBy */.$)(classes, ({ root }) => root)].filter(([root]) => root && !COMPILERS_OWN.test(root));
    return new Map(groups.map(([root, group]) => [root, group.map(({ entry }) => entry)]));
}
/** Those that a native library or a component of the manifest names, which only the same side has. */
function withOtherTraces(names, side, comparison) {
    if (names.length === 0)
        return new Set();
    const manifests = (0,sides/* both */.WP)(comparison.once(stated_facts/* manifestLines */.Rl), (lines) => lines.join('\n'));
    const traced = new Set(names.filter((name) => manifests[side].includes(`"${name}.`) && !manifests[(0,sides/* otherSide */._P)(side)].includes(`"${name}.`)));
    const libraries = comparison.entries.only[side].filter(({ name, size }) => LIBRARY.test(name) && size <= limits/* LIMITS */.b1.explainedEntry.max);
    // One ABI is enough.
    for (const [entry] of (0,base_groups/* groupBy */.$)(libraries, ({ name }) => name.split('/')[2]).values()) {
        const { content } = (0,entry_data/* readContent */.c_)(comparison.archives[side].source, entry, 'explainedEntry');
        for (const name of names)
            if (isCalledFrom(content, `${name}.`))
                traced.add(name);
    }
    return traced;
}
/** Under R8 a package may only have lost its name, so there it takes a second trace. */
function lonePackages(comparison) {
    const markers = comparison.once(stated_facts/* compilerMarkers */.tJ);
    if (!comparison.apks || (markers && !(0,sides/* areEqualBy */.c_)(markers, ({ tool }) => tool)))
        return [];
    const code = comparison.once(app_code/* appCodeOf */.C);
    if (!code || code.changes.length === 0)
        return [];
    const packages = (0,sides/* both */.WP)(code.programs, packagesOf);
    const appPackage = `${(0,stated_facts/* appPackageOf */.zj)(comparison)}.`;
    return sides/* SIDES */.BV.flatMap((only) => {
        const lone = [...packages[only]]
            .filter(([name]) => !packages[(0,sides/* otherSide */._P)(only)].has(name) && !appPackage.startsWith(`${name}.`))
            .slice(0, MOST_PACKAGES);
        const traced = withOtherTraces(lone.map(([name]) => name), only, comparison);
        return lone
            .filter(([name, entries]) => traced.has(name) || (!code.isMinified && entries.length >= lone_packages_FEWEST_CLASSES))
            .map(([name, entries]) => ({
            name,
            only,
            classes: entries.length,
            entry: entries[0],
        }));
    });
}

;// CONCATENATED MODULE: ./build/compiled/compare/diagnose/causes/dependencies.js












/** Other libraries bring these along, so a Gradle file is the least likely to have changed them. */
const FOUNDATIONS = /^(androidx\.(annotation|arch|autofill|collection|concurrent|core|cursoradapter|customview|documentfile|drawerlayout|emoji2|graphics|interpolator|legacy|lifecycle|loader|localbroadcastmanager|print|profileinstaller|savedstate|sqlite|startup|tracing|transition|vectordrawable|versionedparcelable|viewpager|window)[.:]|kotlinx_|play-services-(base|tasks)|transport-)/;
/** How many libraries are looked for in the Gradle files. */
const MOST_SOUGHT = 500;
const UNSTATED = '(no version)';
const BRINGS = 'what the libraries bring differs';
function readLibrary(comparison, side, entry) {
    return entry.size <= LARGEST_VERSION_FILE && LIBRARY_FILE.test(entry.name)
        ? libraryIn(entry.name, comparison.contentOf(side, entry))
        : undefined;
}
const versionOf = ({ statements }) => statements[0]?.version ?? UNSTATED;
function upgraded(comparison, pair) {
    const { reference, build } = (0,sides/* both */.WP)(pair, (entry, side) => readLibrary(comparison, side, entry));
    if (!reference || !build)
        return [];
    const versions = (0,sides/* both */.WP)({ reference, build }, versionOf);
    if (versions.reference === versions.build)
        return [];
    const contents = comparison.contentsOf(pair);
    const places = reference.statements.flatMap((statement, index) => {
        const other = build.statements[index];
        return statement.version === versions.reference && other?.version === versions.build
            ? { reference: statement, build: other }
            : [];
    });
    const rest = places.length === 0 && reference.isPlain && build.isPlain
        ? subtraction/* NOTHING_LEFT */.A
        : (0,subtraction/* withoutPlaces */.B)(contents, places);
    return [{ label: build.name, ...versions, entry: pair.build.name, rest }];
}
function changedLibraries(comparison) {
    const { changed, only } = comparison.entries;
    const lone = sides/* SIDES */.BV.flatMap((side) => only[side].flatMap((entry) => {
        const library = readLibrary(comparison, side, entry);
        if (!library?.isPlain)
            return [];
        const { name: label } = library;
        return [
            { label, [side]: versionOf(library), entry: entry.name, only: side, rest: subtraction/* NOTHING_LEFT */.A },
        ];
    }));
    const stated = [...lone, ...changed.flatMap((pair) => upgraded(comparison, pair))];
    const { packages } = tracesOf(stated, comparison);
    const unstated = lonePackages(comparison)
        .filter(({ name }) => !packages.some((start) => start.startsWith(`${name}.`) || name.startsWith(start)))
        .map(({ name, only: side, classes, entry }) => ({
        label: name,
        [side]: `(${(0,words/* plural */.LS)(classes, 'class', 'classes')})`,
        entry,
        only: side,
    }));
    return [...likeliestFirst(stated, comparison), ...unstated];
}
const groupOf = (library) => library.split(':')[0];
/** The first is the one that a Gradle file most likely names. Each group is then named once before any is named twice. */
function likeliestFirst(libraries, comparison) {
    const declared = new Set(libraries.slice(0, MOST_SOUGHT).filter(({ label }) => isDeclared(comparison, label)));
    const groups = [...(0,base_groups/* groupBy */.$)(libraries, ({ label }) => groupOf(label)).values()].map((group) => group.sort((a, b) => Number(declared.has(b)) - Number(declared.has(a)) ||
        Number(a.only !== undefined) - Number(b.only !== undefined) ||
        a.label.length - b.label.length));
    groups.sort((a, b) => Number(FOUNDATIONS.test(a[0].label)) - Number(FOUNDATIONS.test(b[0].label)) ||
        Number(declared.has(b[0])) - Number(declared.has(a[0])) ||
        b.length - a.length);
    return [...groups.map(([first]) => first), ...groups.flatMap((group) => group.slice(1))];
}
function stepFor({ label, reference, only, rest }) {
    if (!rest)
        return `${only === 'build' ? 'Remove' : 'Add'} the dependency that brings the package ${label}. If you know of none, look closely at that code.`;
    const version = reference === UNSTATED ? '' : `${label.includes(':') ? ':' : ' '}${reference}`;
    if (only === 'reference')
        return `Add \`${label}${version}\` to your dependencies.`;
    const step = only
        ? `Remove \`${label}\` from your dependencies.`
        : `Use \`${label}${version}\`, as ${sides/* SIDE_NAMES */.Jy.reference} does.`;
    const artifact = label.slice(label.indexOf(':') + 1).replaceAll('_', '-');
    return `${step} If no Gradle file names it, \`./gradlew :app:dependencyInsight --configuration releaseRuntimeClasspath --dependency ${artifact}\` shows what brings it in.`;
}
function dependencies_fixFor([first, ...others], comparison) {
    const sentences = [stepFor(first)];
    if (others.some(({ label }) => !FOUNDATIONS.test(label) && groupOf(label) !== groupOf(first.label)))
        sentences.push("Do the same for the others that your Gradle files name, or restore the release's version catalog.");
    if ((0,stated_facts/* isOneCommit */.CX)(comparison))
        sentences.push('Both APKs record the same commit, so the change was not committed, or a version has `+` or `latest` in it.');
    return sentences.join(' ');
}
function causeFor(libraries, comparison) {
    const [first] = libraries;
    const summary = libraries.length === 1
        ? 'The two APKs were not built with the same dependencies.'
        : `The two APKs differ in ${libraries.length} libraries. One changed dependency often brings several others with it.`;
    return statedFinding('tool-version', summary, libraries.map(({ label, reference, build }) => ({
        label,
        ...(reference && { reference }),
        ...(build && { build }),
    })), {
        entry: first.entry,
        title: first.only ? 'A dependency is on one side only' : 'Another version of a dependency',
        fix: dependencies_fixFor(libraries, comparison),
        gradleSetting: 'dependencies',
        ...placeOfLibrary(comparison, first.label, first.only === undefined),
    });
}
function tracesOf(libraries, comparison) {
    return new LibraryTraces(libraries.map(({ label }) => label), comparison);
}
function attributeTraces(cause, libraries, comparison) {
    const tracesIf = (test) => libraries.some(test) ? tracesOf(libraries.filter(test), comparison) : undefined;
    // What one side alone has can come only from a library of that side, and what changed only from an upgrade.
    const traces = {
        reference: tracesIf(({ only }) => only !== 'build'),
        build: tracesIf(({ only }) => only !== 'reference'),
        upgraded: tracesIf(({ only }) => only === undefined),
    };
    comparison.attribute({
        cause,
        effect: BRINGS,
        covers: (difference) => traces[difference.only ?? 'upgraded']?.brings(difference) ?? false,
    });
    noteCodeCause(comparison, {
        cause,
        kind: 'libraries',
        packages: comparison.once(packagesOfOtherLibraries),
    });
}
/** How the names of classes start in the libraries that differ. */
function packagesOfOtherLibraries(comparison) {
    return tracesOf(comparison.once(changedLibraries), comparison).packages;
}
function otherDependencies(comparison) {
    const [first, ...others] = comparison.once(changedLibraries);
    if (!first)
        return [];
    const cause = causeFor([first, ...others], comparison);
    if (first.rest)
        comparison.takeOut(first.entry, cause, first.rest);
    attributeTraces(cause, [first, ...others], comparison);
    const symptoms = others
        .filter(({ rest }) => rest)
        .map((library) => {
        const symptom = (0,base_findings/* error */.z3)(library.only ? `entry-only-in-${library.only}` : 'tool-version', sentenceOf(library), {
            entry: library.entry,
            fix: `Use the same dependencies on both sides, starting with ${first.label}.`,
            ...(0,base_findings/* causedBy */.$z)(cause, BRINGS),
        });
        comparison.takeOut(library.entry, symptom, library.rest);
        return symptom;
    });
    return [cause, ...symptoms];
}
const dependencies = {
    code: 'tool-version',
    inPair: otherDependencies,
};

;// CONCATENATED MODULE: ./build/compiled/compare/diagnose/causes/build-setting.js
/** Settings of the Gradle build that an APK gives away, in its manifest or in the compiler's marker. */














const AS_PUBLISHED = `as ${sides/* SIDE_NAMES */.Jy.reference} has it`;
const RUN_BUTTON = 'Android Studio sets `testOnly` when its Run button builds an APK, and leaves out the ABIs and screen densities that the device does not need.';
/** Once minSdk reaches 21, aapt2 drops a resource's `-v21` and the older values that this one replaces. */
function dependsOnMinSdk(levels, comparison) {
    const lowerSide = levels.reference < levels.build ? 'reference' : 'build';
    const isReached = (configuration) => {
        const level = Number(/\bv(\d+)$/.exec(configuration)?.[1]);
        return levels[lowerSide] < level && level <= levels[(0,sides/* otherSide */._P)(lowerSide)];
    };
    const namesWithSuchValue = () => {
        const { table, names } = comparison.once(resource_names/* resourcesOf */.F3)[lowerSide] ?? {};
        const reached = new Set();
        for (const { id, configuration } of table?.resources ?? [])
            if (isReached(configuration))
                reached.add(names?.get(id));
        return reached;
    };
    return (difference) => difference.kind === 'resource' && comparison.once(namesWithSuchValue).has(difference.name);
}
function inManifest(comparison) {
    const manifests = comparison.once(stated_facts/* manifestLines */.Rl);
    if (!(0,sides/* onBoth */.XQ)(manifests, ({ length }) => length > 0))
        return [];
    const valuesOf = (tag, name, unset) => (0,sides/* both */.WP)(manifests, (lines) => (0,stated_facts/* attributeIn */.yo)(lines, tag, `android:${name}`) ?? unset);
    const settings = [];
    const addLevel = (setting, values, more) => {
        if ((0,sides/* areEqual */.t7)(values) || !(0,sides/* onBoth */.XQ)(values, (value) => /^\d+$/.test(value)))
            return;
        settings.push({
            evidence: { label: `${setting}Version`, ...values },
            entry: apk/* MANIFEST_ENTRY */.xX,
            fix: `Set \`${setting} = ${values.reference}\` in the module's Gradle file, ${AS_PUBLISHED}.`,
            gradleSetting: setting,
            attributes: [`android:${setting}Version`],
            ...more,
        });
    };
    const testOnly = valuesOf('application', 'testOnly', 'false');
    if (!(0,sides/* areEqual */.t7)(testOnly))
        settings.push({
            evidence: { label: 'testOnly', ...testOnly },
            entry: apk/* MANIFEST_ENTRY */.xX,
            fix: testOnly.build === 'true'
                ? `${RUN_BUTTON} Build with \`./gradlew assembleRelease\` instead.`
                : `${RUN_BUTTON} That is how ${sides/* SIDE_NAMES */.Jy.reference} was made. Publish a new release that \`./gradlew assembleRelease\` built.`,
            attributes: ['android:testOnly'],
            // The Run button compiles for the device's API level, and not for minSdk.
            code: { kind: 'compiler' },
            follows: {
                effect: 'the ABIs differ',
                covers: (difference) => isOfAnotherAbi(difference, comparison),
            },
        });
    // A split has no <uses-sdk>.
    const minSdk = valuesOf('uses-sdk', 'minSdkVersion', '');
    addLevel('minSdk', minSdk, {
        code: { kind: 'compiler' },
        follows: {
            effect: 'the resources for old versions of Android differ',
            covers: dependsOnMinSdk((0,sides/* both */.WP)(minSdk, Number), comparison),
        },
    });
    addLevel('targetSdk', valuesOf('uses-sdk', 'targetSdkVersion', ''), {});
    addLevel('compileSdk', valuesOf('manifest', 'compileSdkVersion', ''), {
        attributes: [
            'android:compileSdkVersion',
            'android:compileSdkVersionCodename',
            'platformBuildVersionCode',
            'platformBuildVersionName',
        ],
        code: { kind: 'compiler' },
    });
    const extracts = valuesOf('application', 'extractNativeLibs', 'true');
    if (!(0,sides/* areEqual */.t7)(extracts) && (0,sides/* onBoth */.XQ)(extracts, (value) => /^(true|false)$/.test(value)))
        settings.push({
            evidence: { label: 'extractNativeLibs', ...extracts },
            entry: apk/* MANIFEST_ENTRY */.xX,
            // Its default follows minSdk.
            fix: settings.some(({ gradleSetting }) => gradleSetting === 'minSdk')
                ? ''
                : `Set \`android { packaging { jniLibs.useLegacyPackaging = ${extracts.reference} } }\`, ${AS_PUBLISHED}.`,
            gradleSetting: 'packaging',
            attributes: ['android:extractNativeLibs'],
        });
    return settings;
}
function settingIn({ text }, key) {
    return new RegExp(`"${key}":"?([\\w-]{1,40})`).exec(text)?.[1];
}
function inMarker(comparison, ofManifest) {
    const markers = comparison.once(stated_facts/* compilerMarkers */.tJ);
    if (!markers)
        return [];
    const { entry } = markers;
    const isMinified = (0,sides/* both */.WP)(markers, ({ tool }) => String(tool === 'R8'));
    if (!(0,sides/* areEqual */.t7)(isMinified))
        return [
            {
                evidence: { label: 'isMinifyEnabled', ...isMinified },
                entry,
                fix: `Set \`isMinifyEnabled = ${isMinified.reference}\` in the release build type, ${AS_PUBLISHED}, and build that type.`,
                gradleSetting: 'isMinifyEnabled',
                code: {
                    kind: 'keep-rules',
                    keepsMore: isMinified.build === 'true' ? 'reference' : 'build',
                },
            },
        ];
    const settings = [];
    const differing = (key) => {
        const { reference, build } = (0,sides/* both */.WP)(markers, (marker) => settingIn(marker, key));
        return reference && build && reference !== build ? { reference, build } : undefined;
    };
    const mode = differing('r8-mode');
    if (mode)
        settings.push({
            evidence: { label: "R8's mode", ...mode },
            entry,
            fix: `Set \`android.enableR8.fullMode=${mode.reference === 'full'}\` in gradle.properties, ${AS_PUBLISHED}. Look in ~/.gradle/gradle.properties too.`,
            code: { kind: 'keep-rules', keepsMore: mode.build === 'full' ? 'reference' : 'build' },
        });
    const level = differing('min-api');
    if (level &&
        !ofManifest.some(({ evidence }) => /^(minSdkVersion|testOnly)$/.test(evidence.label)))
        settings.push({
            evidence: { label: 'minSdk of the code', ...level },
            entry,
            fix: `Build with \`minSdk = ${level.reference}\` and \`./gradlew assembleRelease\`. Android Studio's Run button compiles for the device's API level instead.`,
            gradleSetting: 'minSdk',
            code: { kind: 'compiler' },
        });
    const isDesugared = (0,sides/* both */.WP)(markers, ({ text }) => String(text.includes('"desugared-library-identifiers"')));
    if (!(0,sides/* areEqual */.t7)(isDesugared))
        settings.push({
            evidence: { label: 'isCoreLibraryDesugaringEnabled', ...isDesugared },
            entry,
            fix: `Set \`isCoreLibraryDesugaringEnabled = ${isDesugared.reference}\` in \`compileOptions\`, ${AS_PUBLISHED}.`,
            gradleSetting: 'compileOptions',
            code: { kind: 'keep-rules', keepsMore: isDesugared.build === 'true' ? 'build' : 'reference' },
        });
    return settings;
}
function inClassNames(comparison) {
    const markers = comparison.once(stated_facts/* compilerMarkers */.tJ);
    const code = markers && (0,sides/* onBoth */.XQ)(markers, ({ tool }) => tool === 'R8') && comparison.once(app_code/* appCodeOf */.C);
    if (!code)
        return [];
    const packages = comparison.once(packagesOfOtherLibraries);
    const kept = keptOnOneSide(code, (name) => packages.some((start) => name.startsWith(start)));
    if (!kept)
        return [];
    const { side, classes, mainPackage, isNotObfuscated } = kept;
    const keep = `\`-keep class ${mainPackage && `${mainPackage}.`}** { *; }\``;
    const rule = isNotObfuscated ? `\`-dontobfuscate\` or ${keep}` : keep;
    const step = side === 'reference'
        ? `Add the rule that ${sides/* SIDE_NAMES */.Jy.reference} was built with to proguard-rules.pro, such as ${rule}.`
        : `Remove the rule that keeps these classes in ${sides/* SIDE_NAMES */.Jy.build}, such as ${rule}.`;
    const example = classes.find((name) => name.startsWith(mainPackage) && !name.includes('$')) ?? classes[0];
    return [
        {
            evidence: {
                label: 'kept by R8',
                [side]: `${(0,words/* plural */.LS)(classes.length, 'more class', 'more classes')}, such as ${example}`,
            },
            entry: markers.entry,
            fix: `${step} app/build/outputs/mapping/release/configuration.txt lists every rule of your build, and the file or library that it came from.`,
            gradleSetting: 'proguardFiles',
            code: { kind: 'keep-rules', keepsMore: side },
        },
    ];
}
function otherSettings(comparison) {
    if (!comparison.apks || !comparison.entriesDiffer)
        return [];
    const ofManifest = inManifest(comparison);
    const settings = [
        ...ofManifest,
        ...inMarker(comparison, ofManifest),
        ...inClassNames(comparison),
    ];
    const [first] = settings;
    if (!first)
        return [];
    // A debug build is not minified, so what only its code shows follows from the variant.
    const variant = comparison.found('version-mismatch');
    const followsVariant = ofManifest.length === 0 && variant?.evidence?.some(({ label }) => label === 'debuggable');
    const cause = statedFinding('build-setting', `The two APKs were built with ${settings.length > 1 ? 'other settings' : 'another setting'}.`, settings.map((setting) => setting.evidence), {
        entry: first.entry,
        ...(variant && followsVariant && (0,base_findings/* causedBy */.$z)(variant, 'the code was compiled otherwise')),
        fix: settings.flatMap(({ fix }) => fix || []).join(' '),
        ...(first.gradleSetting && { gradleSetting: first.gradleSetting }),
        ...(first.gradleSetting &&
            first.evidence.build &&
            placeOfSetting(comparison, new RegExp(first.gradleSetting), first.evidence.build)),
    });
    for (const { attributes = [], code, follows } of settings) {
        comparison.attribute({
            cause,
            covers: (difference) => difference.kind === 'element' &&
                /^(manifest|uses-sdk|application)$/.test(difference.tag) &&
                attributes.includes(difference.attribute ?? ''),
        });
        if (follows)
            comparison.attribute({ cause, ...follows });
        if (code)
            noteCodeCause(comparison, { cause, packages: [], ...code });
    }
    return [cause];
}
const fromRunButton = {
    names: apk/* MANIFEST_ENTRY */.xX,
    hazards({ name, bytes }) {
        const lines = (0,xml_listing/* listXml */.E)(bytes);
        // A debuggable APK gets the same advice from `version-mismatch`.
        if (!(0,stated_facts/* hasFlag */.Lt)(lines, 'testOnly') || (0,stated_facts/* hasFlag */.Lt)(lines, 'debuggable'))
            return [];
        return [
            (0,base_findings/* warning */.$e)('build-setting', `The manifest sets \`testOnly\`, so a rebuild will differ and phones refuse to install it. ${RUN_BUTTON}`, {
                entry: name,
                title: 'Built by the Run button',
                fix: 'Publish what `./gradlew assembleRelease` builds.',
            }),
        ];
    },
};
const buildSetting = {
    code: 'build-setting',
    inPair: otherSettings,
    probes: [fromRunButton],
};

;// CONCATENATED MODULE: ./build/compiled/compare/source/class-files.js
/** Which source file a class was written in, and so whether it is the app's or a library's. */

/** What R8 and D8 put in place of a file's name does not end so. */
const FILE_NAME = /^[^/\\]{1,200}\.(java|kt)$/;
const PACKAGE_LINE = /^[ \t\ufeff]*package[ \t]+([^\s;/]+)/m;
/** The `package` line comes first, after at most a licence. */
const LONGEST_HEAD = 16 * 1024;
/** Only at the start of a line, since an indented class is inside another. */
const DECLARATION = /^(?:[@\w]+ ){0,8}?(?:class|interface|object|enum|record) (?!class )(\w+)/;
const JVM_NAME = /^@file:JvmName\("(\w+)"\)/;
/** For a check that has no source to go by. */
const WELL_KNOWN_LIBRARY = /^(androidx?|kotlinx?|javax?|j\$|okhttp3|okio|retrofit2|dagger|coil3?|io\.(flutter|ktor|reactivex)|com\.(facebook|squareup|bumptech|google\.(android\.(gms|material)|common|firebase|gson|protobuf))|org\.(apache|bouncycastle|jetbrains|koin))\./;
function class_files_packageOf(className) {
    return className.slice(0, Math.max(0, className.lastIndexOf('.')));
}
function isFileName(name) {
    return name !== undefined && FILE_NAME.test(name);
}
function outermostOf(className) {
    return className.slice(className.lastIndexOf('.') + 1).replace(/\$.*/s, '');
}
/** The names that javac and kotlinc take a class's file to have, if nothing says otherwise. */
function usualFileNames(className) {
    const outermost = outermostOf(className);
    const names = [`${outermost}.java`, `${outermost}.kt`];
    return outermost.endsWith('Kt') ? [`${outermost.slice(0, -2)}.kt`, ...names] : names;
}
/** The classes that a file declares, and those that kotlinc makes of its top-level functions. */
function classesDeclaredIn(lines) {
    const matches = lines.map((line) => DECLARATION.exec(line) ?? JVM_NAME.exec(line));
    return new Set(matches.flatMap((match) => match?.[1] ?? []));
}
class ClassFiles {
    /** @param appPackage the one in the manifest */
    constructor(tree, appPackage) {
        this.tree = tree;
        this.appPackage = appPackage;
        this.known = new Map();
        this.declared = new Map();
    }
    /** Nothing unless exactly one file can be meant. */
    fileOf(className, sourceFile) {
        const files = this.candidatesFor(className, sourceFile);
        const own = files.length > 1 ? (this.tree?.ofVariant(files) ?? []) : files;
        return own.length === 1 ? own[0] : undefined;
    }
    authorOf(className, sourceFile) {
        if (this.appPackage && className.startsWith(`${this.appPackage}.`))
            return 'app';
        if (this.candidatesFor(className, sourceFile).length > 0)
            return 'app';
        if (WELL_KNOWN_LIBRARY.test(className))
            return 'library';
        // Generated classes have no file here, but they lie in or just below a package that has some.
        const name = class_files_packageOf(className).replace(/\.(databinding|generated\.\w+)$/, '');
        if (name === '' || this.packages.size === 0)
            return undefined;
        return this.packages.has(name) ? 'app' : 'library';
    }
    /** It reads every file, so it is asked only about a class that its name does not lead to. */
    get packages() {
        const files = () => this.tree?.filesMatching(/\.(java|kt)$/) ?? [];
        return (this.byPackage ??= (0,base_groups/* groupBy */.$)(files(), (file) => this.packageIn(file)));
    }
    /** Folders need not match packages, and names repeat, so a file's `package` line decides. */
    candidatesFor(className, sourceFile) {
        const own = class_files_packageOf(className);
        const names = isFileName(sourceFile) ? [sourceFile] : usualFileNames(className);
        const key = `${own} ${names.join()}`;
        let files = this.known.get(key);
        if (!files) {
            files = names
                .flatMap((name) => this.tree?.filesNamed(name) ?? [])
                .filter((file) => this.packageIn(file) === own);
            // Some versions of R8 name no file for a class that they inlined or merged away.
            if (files.length === 0 && !isFileName(sourceFile) && !WELL_KNOWN_LIBRARY.test(className))
                files = (this.packages.get(own) ?? []).filter((file) => this.declares(file, outermostOf(className)));
            this.known.set(key, files);
        }
        return files;
    }
    declares(file, name) {
        if (!this.declared.has(file))
            this.declared.set(file, classesDeclaredIn(this.tree?.linesOf(file) ?? []));
        return this.declared.get(file)?.has(name) ?? false;
    }
    packageIn(file) {
        const head = this.tree?.bytesOf(file)?.toString('utf8', 0, LONGEST_HEAD);
        return head === undefined
            ? undefined
            : (PACKAGE_LINE.exec(head)?.[1] ?? '').replaceAll('`', '');
    }
}

// EXTERNAL MODULE: ./build/compiled/compare/diagnose/dex/changes.js
var dex_changes = __webpack_require__(81292);
// EXTERNAL MODULE: ./build/compiled/compare/diagnose/dex/compare-program.js + 7 modules
var compare_program = __webpack_require__(50456);
// EXTERNAL MODULE: ./build/compiled/compare/diagnose/dex/showing/clues.js
var showing_clues = __webpack_require__(47459);
// EXTERNAL MODULE: external "node:util"
var external_node_util_ = __webpack_require__(57975);
// EXTERNAL MODULE: ./build/compiled/android/formats/dex/positions.js
var positions = __webpack_require__(72119);
// EXTERNAL MODULE: ./build/compiled/compare/diagnose/dex/showing/code-diff.js
var code_diff = __webpack_require__(26070);
// EXTERNAL MODULE: ./build/compiled/android/formats/dex/classes.js
var classes = __webpack_require__(86363);
// EXTERNAL MODULE: ./build/compiled/android/formats/dex/tokens.js
var dex_tokens = __webpack_require__(981);
// EXTERNAL MODULE: ./build/compiled/compare/diagnose/dex/showing/names.js
var showing_names = __webpack_require__(68025);
// EXTERNAL MODULE: ./build/compiled/compare/diagnose/dex/showing/spelling.js
var spelling = __webpack_require__(60107);
;// CONCATENATED MODULE: ./build/compiled/compare/diagnose/dex/showing/evidence.js
/**
 * What one side's changed code has and the other's lacks. It is pooled over all changes, so code
 * that R8 only inlined elsewhere cancels out.
 */









/** More changes than this are other code altogether, and their new strings are enough to show it. */
const MOST_CHANGES_POOLED = 3000;
const MOST_CHANGES_WITH_NEW_STRINGS = 300;
/** Only so many clues are traced to their lines, which takes a diff of their methods. */
const MOST_CLUES_TRACED = 120;
const MOST_HOLDERS_TRIED = 4;
/** In a longer hunk, two values of one kind need not stand for each other. */
const LONGEST_EDIT = 8;
const LITERAL_KINDS = [dex_tokens/* KIND */.Nd.string, dex_tokens/* KIND */.Nd.literal, dex_tokens/* KIND */.Nd.wide];
const FACTOR = { newString: 1.2, moreOften: 0.3, edited: 1.2, app: 1.5, library: 0.6 };
class ClueFinder {
    constructor(context) {
        this.context = context;
        this.alignments = new Map();
        this.tallies = { reference: new Map(), build: new Map() };
        const { code } = context;
        this.exactNames = new showing_names/* Names */.fS(code.programs);
        this.isPooled = code.changes.length + code.optimized.length <= MOST_CHANGES_POOLED;
        for (const side of sides/* SIDES */.BV) {
            const changes = this.isPooled
                ? [...code.changes, ...code.optimized]
                : this.withNewStrings(side);
            for (const change of changes)
                this.tally(change, side);
        }
    }
    alignmentOf(change) {
        let alignment = this.alignments.get(change);
        if (!alignment) {
            alignment = new code_diff/* Alignment */.C1(change, this.context.code, this.context.hasCompose);
            this.alignments.set(change, alignment);
        }
        return alignment;
    }
    /** The most telling first, and how many more there are that were not traced. */
    find() {
        const candidates = sides/* SIDES */.BV.flatMap((side) => this.candidatesOn(side)).sort((a, b) => b.weight - a.weight);
        const open = new Map(candidates.map((item) => [`${item.side} ${item.key}`, item]));
        const clues = [];
        for (const candidate of candidates.slice(0, MOST_CLUES_TRACED)) {
            const clue = open.delete(`${candidate.side} ${candidate.key}`) && this.trace(candidate, open);
            if (clue)
                clues.push(clue);
        }
        return {
            clues: clues.sort((a, b) => b.weight - a.weight),
            untraced: [...open.values()].map(({ weight }) => weight),
        };
    }
    isNewString(side, text) {
        const others = this.context.code.programs[(0,sides/* otherSide */._P)(side)].files.keys();
        return ![...others].some((dex) => dex.hasString(text));
    }
    /** The app's own changes are tried first, so that thousands in libraries do not hide them. */
    withNewStrings(side) {
        const { code, places } = this.context;
        const tokens = code.programs[side].tokens;
        const hasNewString = ({ definition }) => {
            (0,classes/* tokenize */.qw)(tokens, definition);
            for (let at = 0; at < tokens.length; at += 2) {
                const isString = tokens.items[at] === dex_tokens/* KIND */.Nd.string;
                if (isString &&
                    this.isNewString(side, definition.dex.string(tokens.items[at + 1])))
                    return true;
            }
            return false;
        };
        const withStrings = code.changes.filter(({ [side]: node }) => node?.owner && node.hasStrings);
        const own = [...(0,base_groups/* groupBy */.$)(withStrings, (change) => change[side]?.owner)].flatMap(([owner, changes]) => (places.authorOf(owner) === 'app' ? changes : []));
        const chosen = new Set();
        for (const change of [...own, ...withStrings]) {
            if (chosen.size >= MOST_CHANGES_WITH_NEW_STRINGS)
                break;
            if (hasNewString(change[side]))
                chosen.add(change);
        }
        return [...chosen];
    }
    listingOf(change, side) {
        return new spelling/* Listing */.ll(change[side], side, this.context.code.programs[side]);
    }
    tally(change, side) {
        if (!change[side])
            return;
        const listing = this.listingOf(change, side);
        listing.lines.forEach((line, at) => {
            for (const operand of (0,showing_clues/* clueOperands */.wq)(line)) {
                if (!this.isPooled && operand.kind !== dex_tokens/* KIND */.Nd.string)
                    continue;
                const key = (0,showing_clues/* clueKey */.pX)(listing, operand, this.exactNames);
                const tally = this.tallies[side].get(key) ?? { count: 0, holders: [], operand, at };
                if (tally.count++ === 0)
                    this.tallies[side].set(key, tally);
                if (tally.holders.length < MOST_HOLDERS_TRIED && tally.holders.at(-1) !== change)
                    tally.holders.push(change);
            }
        });
    }
    /** A version in a string or a number is explained if the other side has its own version there. */
    isVersion(side, key) {
        const { versions } = this.context;
        const other = (0,sides/* otherSide */._P)(side);
        return (versions?.[side] ?? []).some((version, field) => {
            const swapped = key.replaceAll(version, () => versions?.[other][field] ?? '');
            const isWhole = key.startsWith('"') || key.replace(/L$/, '') === version;
            return isWhole && swapped !== key && this.tallies[other].has(swapped);
        });
    }
    candidatesOn(side) {
        const candidates = [];
        let listing;
        for (const [key, tally] of this.tallies[side]) {
            const { holders, operand, at, count } = tally;
            const theirs = this.tallies[(0,sides/* otherSide */._P)(side)].get(key)?.count ?? 0;
            if (count <= theirs || this.isVersion(side, key))
                continue;
            // Tallies are in the order of their first holders, so each is listed once.
            const holder = holders[0];
            if (!listing || listing.node !== holder[side])
                listing = this.listingOf(holder, side);
            const isNew = operand.kind === dex_tokens/* KIND */.Nd.string && this.isNewString(side, listing.dex.string(operand.value));
            if (!this.isPooled && !isNew)
                continue;
            const rarity = theirs > 0 ? FACTOR.moreOften : isNew ? FACTOR.newString : 1;
            const author = this.factorFor(this.context.places.authorOf(listing.node));
            const weight = (0,showing_clues/* weigh */.vi)(listing, at, operand, this.context) * rarity * author;
            candidates.push({ ...tally, side, key, rarity, weight, isExclusive: theirs === 0 });
        }
        return candidates;
    }
    factorFor(author) {
        return author ? FACTOR[author] : 1;
    }
    /** Finds a row of the diff that holds the candidate, and what stands in its place on the other side. */
    trace(candidate, open) {
        const { side, key, holders, operand, weight, isExclusive } = candidate;
        const other = (0,sides/* otherSide */._P)(side);
        for (const holder of holders) {
            const alignment = this.alignmentOf(holder);
            const all = { start: 0, end: alignment.rows.length };
            const own = this.firstSpot(alignment, side, all, operand.kind, (each) => each === key);
            if (!own)
                continue;
            const hunk = alignment.hunkAt(own.row);
            const length = hunk.end - hunk.start;
            const standsForIt = (each) => {
                const counterpart = open.get(`${other} ${each}`);
                if (!counterpart || length > LONGEST_EDIT)
                    return false;
                if (counterpart.isExclusive === isExclusive)
                    return length === 2 || counterpart.weight * 3 > weight;
                // A value that both sides have elsewhere stands for a new one only if no other new one can.
                const isRival = (item) => item.side === other &&
                    item.isExclusive &&
                    item.operand.kind === operand.kind &&
                    item.holders.includes(holder);
                return length === 2 && ![...open.values()].some(isRival);
            };
            const theirs = this.firstSpot(alignment, other, hunk, operand.kind, standsForIt);
            if (theirs)
                open.delete(`${other} ${theirs.key}`);
            return this.clueAt(candidate, alignment, { [side]: own, [other]: theirs });
        }
        return undefined;
    }
    clueAt(candidate, alignment, spots) {
        const { side, rarity, isExclusive } = candidate;
        const { names, places } = this.context;
        const described = (0,sides/* both */.WP)(alignment.listings, (listing, each) => {
            const spot = spots[each];
            return listing && spot && (0,showing_clues/* describeClue */.rV)(listing, spot.at, spot.operand, names);
        });
        const rows = sides/* SIDES */.BV.flatMap((each) => spots[each]?.row ?? []);
        const isEdit = rows.length > 1;
        const place = places.ofRow(alignment, rows.at(-1));
        const [first] = alignment.change.build ? place.locations : [];
        const label = described[side]?.label ?? '';
        // The candidate was weighed where it first stands, which need not be where it differs.
        const { at, operand } = spots[side];
        const kindWeight = (0,showing_clues/* weigh */.vi)(alignment.listings[side], at, operand, this.context);
        const factor = isEdit && kindWeight > showing_clues/* WEIGHT */.Xh.renamedMember ? Math.max(rarity, 1) * FACTOR.edited : rarity;
        return {
            ...place,
            evidence: {
                label: isExclusive || isEdit ? label : `${label}, more often`,
                ...(0,text_diff/* cutToDifference */.$d)((0,sides/* both */.WP)(described, (item) => item?.value)),
                where: first?.member
                    ? `${first.class}.${first.member}`
                    : names.label(alignment.change[side]),
            },
            weight: kindWeight * factor * this.factorFor(place.author),
            kindWeight,
            alignment,
            rows,
            isLiteral: LITERAL_KINDS.includes(operand.kind),
            isExclusive,
        };
    }
    /** The first clue of one kind, in the rows that only this side has, whose key passes a test. */
    firstSpot({ rows, listings }, side, { start, end }, kind, test) {
        const listing = listings[side];
        for (let row = start; listing && row < end; row++) {
            const at = rows[row]?.[side];
            if (at === undefined || (0,code_diff/* isShared */.yM)(rows[row]))
                continue;
            for (const operand of (0,showing_clues/* clueOperands */.wq)(listing.lines[at])) {
                const key = operand.kind === kind ? (0,showing_clues/* clueKey */.pX)(listing, operand, this.exactNames) : undefined;
                if (key !== undefined && test(key))
                    return { row, at, key, operand };
            }
        }
        return undefined;
    }
}

;// CONCATENATED MODULE: ./build/compiled/compare/diagnose/dex/showing/code-account.js
/** The facts of a finding about code: its clues, its classes, its diff and its places in the source. */










const MOST_CLUES = 20;
/** The message quotes so many, and the diff is sure to show them. */
const QUOTED_CLUES = 4;
const MOST_LOCATIONS = 10;
const MOST_CHANGES_SHOWN = 12;
const MOST_DIFF_LINES = 160;
class CodeAccount {
    /** @param isWanted picks the clues to lead with */
    constructor(context, isWanted = () => []) {
        this.context = context;
        const { code } = context;
        this.finder = new ClueFinder(context);
        const { clues, untraced } = this.finder.find();
        this.allClues = clues;
        // Beside a string or a constant, what the optimiser did about it is noise.
        const least = Math.max((clues[0]?.weight ?? 0) / 2.5, showing_clues/* WEIGHT */.Xh.instruction * 0.6);
        const telling = clues.filter(({ weight, kindWeight, isExclusive, rows }) => {
            if (isExclusive && kindWeight >= showing_clues/* WEIGHT */.Xh.constant)
                return true;
            const isEdit = isExclusive || rows.length > 1;
            return (weight >= least && kindWeight > (isEdit ? showing_clues/* WEIGHT */.Xh.compilerMade : showing_clues/* WEIGHT */.Xh.describedMember));
        });
        const ranked = [...new Set([...isWanted(clues), ...telling])];
        this.clues = ranked.slice(0, MOST_CLUES);
        this.moreClues =
            ranked.length - this.clues.length + untraced.filter((weight) => weight >= least).length;
        // What only moved because the source above it changed is counted, and not listed.
        const debugOnly = code.changes.filter(dex_changes/* isDebugInfoOnly */.Mo);
        const keysOnly = code.changes.filter((change) => this.hasOtherKeysOnly(change));
        const moved = new Set([...debugOnly, ...keysOnly]);
        const rest = code.changes.filter((change) => !moved.has(change));
        this.isGroupKeysOnly = rest.length === 0 && keysOnly.length > 0;
        this.moved =
            rest.length > 0 ? { lines: debugOnly, groupKeys: keysOnly } : { lines: [], groupKeys: [] };
        this.changes = [
            ...new Set([
                ...ranked.map(({ alignment }) => alignment.change),
                ...rest.filter((change) => this.isOwn(change)),
                ...(rest.length > 0 ? rest : [...keysOnly, ...debugOnly]),
            ]),
        ];
    }
    classes() {
        const { names, code } = this.context;
        // Without R8, a line number is the source's own, so its class has changed.
        const changes = code.isMinified ? this.changes : [...this.changes, ...this.moved.lines];
        const lists = {
            changed: new Set(),
            reference: new Set(),
            build: new Set(),
        };
        for (const [rank, change] of changes.entries()) {
            const own = (0,dex_changes/* classOf */.Kl)(change);
            // Which class a member was written in takes the lines of its host in the mapping.
            const name = names.classLabel(names.mapping && rank < dex_changes/* MOST_CHANGES_READ */.hq ? (0,dex_changes/* nodeOf */.E7)(change) : own);
            lists[own.partner || (change.reference && change.build) ? 'changed' : names.sideOf(own)].add(name);
        }
        const only = (0,sides/* both */.WP)(lists, (own) => [...own].filter((name) => !lists.changed.has(name)));
        return {
            changed: [...lists.changed],
            onlyInReference: only.reference,
            onlyInBuild: only.build,
        };
    }
    diff() {
        const quoted = this.clues.slice(0, QUOTED_CLUES);
        const parts = this.changes.slice(0, MOST_CHANGES_SHOWN).map((change) => {
            const alignment = this.finder.alignmentOf(change);
            const isHere = (clue) => clue.alignment === alignment;
            const wanted = [...quoted.filter(isHere), ...this.clues.filter(isHere).slice(0, 2)];
            return alignment.diff(this.context.names, wanted.flatMap(({ rows }) => rows));
        });
        const lines = parts.flat();
        const isCut = this.changes.length > MOST_CHANGES_SHOWN && lines.at(-1) !== base_findings/* DIFF_IS_CUT */.k3;
        return (0,text_diff/* bounded */.Mm)(isCut ? [...lines, base_findings/* DIFF_IS_CUT */.k3] : lines, MOST_DIFF_LINES);
    }
    /** Those of the listed clues. If they have none, as in a method that the build lacks, those of other changes. */
    places() {
        const isKnown = ({ locations }) => locations.length > 0;
        const hasLine = ({ locations }) => locations[0]?.line !== undefined;
        const ofClues = this.clues;
        if (ofClues.some(hasLine) || !this.context.places.hasLines)
            return ofClues;
        const ofChanges = this.changes
            .slice(0, MOST_CHANGES_SHOWN)
            .map((change) => this.placeOf(change));
        const isInBuild = this.clues.some((clue) => clue.alignment.change.build && isKnown(clue));
        if (isInBuild)
            return ofClues;
        const all = [
            ...this.allClues.filter(({ kindWeight }) => kindWeight > showing_clues/* WEIGHT */.Xh.compilerMade),
            ...ofChanges,
        ];
        return [...all.filter(hasLine), ...ofClues, ...ofChanges];
    }
    locations() {
        const { tree } = this.context.places.files;
        const all = [];
        const frames = this.places().flatMap(({ locations }) => locations);
        const narrow = frames.filter(({ member, line }) => member !== undefined || line !== undefined);
        for (const frame of narrow.length > 0 ? narrow : frames) {
            const location = {
                ...frame,
                ...(frame.file !== undefined && tree?.locationIn(frame.file, frame.line)),
            };
            const known = Object.fromEntries(Object.entries(location).filter(([, value]) => value !== undefined));
            if (all.length < MOST_LOCATIONS && !all.some((other) => (0,external_node_util_.isDeepStrictEqual)(other, known)))
                all.push(known);
        }
        return all;
    }
    /** The classes of libraries that differ, or nothing unless it is sure that the app's own code does not. */
    libraryClasses() {
        const { names, places } = this.context;
        if (this.changes.length > dex_changes/* MOST_CHANGES_READ */.hq)
            return [];
        const byClue = new Map(this.clues.toReversed().map((clue) => [clue.alignment.change, clue]));
        if (this.clues.some(({ author }) => author !== 'library'))
            return [];
        const classes = this.changes.map((change) => {
            const node = (0,dex_changes/* nodeOf */.E7)(change);
            const place = byClue.get(change) ??
                (places.authorOf(node) === 'library' ? this.placeOf(change) : undefined);
            return place?.author === 'library'
                ? (place.locations[0]?.class ?? names.classLabel(node))
                : undefined;
        });
        return classes.every((name) => name !== undefined) ? classes : [];
    }
    placeOf(change) {
        const alignment = this.finder.alignmentOf(change);
        const row = alignment.rows.findIndex((each) => !(0,code_diff/* isShared */.yM)(each));
        const { places } = this.context;
        return row < 0 || (0,dex_changes/* isDebugInfoOnly */.Mo)(change)
            ? places.ofNode((0,dex_changes/* nodeOf */.E7)(change))
            : places.ofRow(alignment, row);
    }
    hasOtherKeysOnly(change) {
        const { code, hasCompose } = this.context;
        const { reference, build } = change;
        if (!hasCompose || !reference || !build || code.changes.length > dex_changes/* MOST_CHANGES_READ */.hq)
            return false;
        return ((0,sides/* areEqualBy */.c_)({ reference, build }, ({ definition }) => (0,positions/* instructionsOf */.J)(definition).length) &&
            this.finder.alignmentOf(change).isGroupKeysOnly);
    }
    isOwn(change) {
        return (this.context.code.changes.length <= dex_changes/* MOST_CHANGES_READ */.hq &&
            this.context.places.authorOf((0,dex_changes/* nodeOf */.E7)(change)) === 'app');
    }
}
/** Whether the members differ only where each side has its own version name or code. */
function differsInVersionAlone({ code, names, versions }) {
    if (!versions || code.changes.length > dex_changes/* MOST_CHANGES_READ */.hq)
        return false;
    return code.changes.every((change) => {
        const lines = (0,sides/* both */.WP)((0,spelling/* listChange */.h6)(change, code), (listing) => (0,spelling/* exactLines */.b6)(listing, names));
        const withoutVersion = (at) => sides/* SIDES */.BV.map((side) => {
            const [name = '', number = ''] = versions[side];
            // A constant's size decides which form of the instruction loads it.
            return (lines[side][at] ?? '')
                .replace(/^( +const[\w-]*)\/\w+/, '$1')
                .replace(/".*"/, (text) => (name ? text.replaceAll(name, '\0') : text))
                .replace(new RegExp(`(?<![\\w.:-])${number}(?=L?$|\\b.*"$)`), '\x01');
        });
        return (lines.reference.length === lines.build.length &&
            lines.reference.every((line, at) => line === lines.build[at] || new Set(withoutVersion(at)).size === 1));
    });
}

// EXTERNAL MODULE: ./build/compiled/android/formats/dex/listing.js
var dex_listing = __webpack_require__(32647);
// EXTERNAL MODULE: ./build/compiled/android/formats/dex/register-use.js
var register_use = __webpack_require__(48092);
;// CONCATENATED MODULE: ./build/compiled/android/formats/kotlin-smap.js
/**
 * kotlinc numbers the lines of an inlined function past the end of the caller's file, and explains
 * those numbers in a source map in the format of JSR 45.
 */
/** `7#2,5:23` says that lines 23 to 27 are lines 7 to 11 of file 2. */
const LINE_INFO = /^(\d+)#(\d+)(?:,(\d+))?:(\d+)(?:,(\d+))?$/gm;
function lookUp(stratum, output) {
    for (const [, first, file = '', count = 1, start, step = 1] of stratum.matchAll(LINE_INFO)) {
        const distance = Math.floor((output - Number(start)) / Number(step));
        if (distance >= 0 && distance < Number(count))
            return { file, line: Number(first) + distance };
    }
    return undefined;
}
/** Nothing for a line of the class's own file. */
function inlinedLineIn(smap, output) {
    const [copies = '', calls = ''] = smap.split('*S KotlinDebug');
    const origin = lookUp(copies, output);
    if (!origin || (origin.file === '1' && origin.line === output))
        return undefined;
    const [, sourceFile = '', path = ''] = new RegExp(`^\\+ ${origin.file} (.*)\\n(.*)`, 'm').exec(copies) ?? [];
    return {
        class: path.replaceAll('/', '.'),
        sourceFile,
        line: origin.line,
        callLine: lookUp(calls, output)?.line,
    };
}

// EXTERNAL MODULE: ./build/compiled/android/formats/r8-mapping.js
var r8_mapping = __webpack_require__(87576);
;// CONCATENATED MODULE: ./build/compiled/compare/source/literals.js
/** A call over several lines has one position. The source itself can say which line holds a constant. */
/** How far from the position a constant is sought. A call's arguments mostly follow its line. */
const REACH = { before: 8, after: 30 };
const COMMENT = /^\s*(\/\/|\/?\*)/;
const NUMBER = /(?<![\w.])(0x[\da-f_]+|\d[\d_]*(\.\d+)?)/gi;
/** Smaller whole numbers are too common to be told from others nearby. */
const LEAST_TELLING = 10;
/** Tests a line of source for a string, a number or a resource, written as a listing writes it. */
function testFor(literal) {
    if (literal.startsWith('"')) {
        // A template or a concatenation cuts a string up, and only a long piece is still telling.
        const isLong = literal.length > 10;
        return (line) => line.includes(isLong ? literal.slice(1, -1) : literal);
    }
    const resource = /^@(?:android:)?(\w+)\/(\w+)$/.exec(literal);
    if (resource)
        return (line) => new RegExp(`R\\.${resource[1]}\\.${resource[2]}\\b`).test(line);
    const value = Math.abs(Number(literal.startsWith('0x') ? literal.slice(0, 10) : literal.replace(/[fL]$/, '')));
    if (!(value >= LEAST_TELLING || (value > 1 && literal.includes('.')) || value % 1))
        return undefined;
    return (line) => (line.match(NUMBER) ?? []).some((text) => Number(text.replaceAll('_', '')) === value);
}
/**
 * The number of the one line that holds the literal, or `undefined` if none or several do.
 *
 * @param near the line of the code that uses it. Without one, the whole file is searched.
 */
function lineOfLiteral(lines, literal, near) {
    const test = testFor(literal);
    const holds = (line = '') => !COMMENT.test(line) && (test?.(line) ?? false);
    if (near !== undefined && holds(lines[near - 1]))
        return near;
    const [start, end] = near === undefined ? [0, Infinity] : [near - 1 - REACH.before, near + REACH.after];
    const all = [...lines.keys()].filter((at) => holds(lines[at]));
    const nearby = all.filter((at) => at >= start && at < end);
    // A string or a long number that stands once is the one, however far away.
    const [first, second] = nearby.length > 0 || !/^"|\d.*\d.*\d/.test(literal) ? nearby : all;
    return first !== undefined && second === undefined ? first + 1 : undefined;
}
/** Whether a line that holds a constant can be taken to be in the method of the line that uses it. */
function isInSameMethod(lines, line, use) {
    const isDeclaration = /\b(static final|final static|const val)\b/.test(lines[line - 1] ?? '');
    return (line === use || (!isDeclaration && line >= use - REACH.before && line <= use + REACH.after));
}

;// CONCATENATED MODULE: ./build/compiled/compare/diagnose/dex/showing/code-places.js
/** Where a line of the build's code was written. A wrong line is worse than none. */













/** How many instructions away a real line is sought, for one that has none. */
const FARTHEST_NEIGHBOUR = 200;
const KOTLIN_CLASS = /Kt($|[$_])|^kotlinx?\./;
/** A lambda's body and Kotlin's helpers are named for the method that holds them. */
function asWritten(member) {
    if (/^lambda\$new\$\d+$/.test(member))
        return '<init>';
    return ((/^lambda\$([^$]+)\$\d+$/.exec(member) ?? /^([^$]+)\$(lambda|default)/.exec(member))?.[1] ??
        member);
}
const isSameMethod = (a, b) => a?.class === b?.class && a?.member === b?.member;
class CodePlaces {
    constructor(code, names, files) {
        this.code = code;
        this.names = names;
        this.files = files;
        this.instructions = new WeakMap();
        this.sourceMaps = new Map();
        this.hasLines = names.mapping !== undefined || !(0,markers/* isByR8 */.q$)(code.programs.build.files.keys());
    }
    /** By the name alone. R8 inlines, so the code in a member may be someone else's. */
    authorOf(node) {
        const own = this.names.inBuild(node.owner ?? node);
        const className = this.names.classLabel(node);
        if (own && this.names.mapping)
            return this.files.authorOf(className, this.names.mapping.sourceFileOf(className));
        const { keptName, definition } = node.owner ?? node;
        if (this.code.isMinified && !keptName)
            return undefined;
        const author = this.files.authorOf(className, (0,positions/* sourceFileOf */.X)(definition));
        return this.code.isMinified && author === 'library' ? undefined : author;
    }
    /** The class or member alone, with no line. */
    ofNode(node) {
        const own = this.names.inBuild(node) ?? (node.owner && this.names.inBuild(node.owner));
        const frame = own && this.hasLines ? this.frameOf(own) : undefined;
        return { locations: frame ? [frame] : [], author: this.authorOf(node) };
    }
    /** For a row that only the reference has, the place in the build where it would stand. */
    ofRow(alignment, row) {
        const { reference, build } = alignment.listings;
        const at = alignment.rows[row]?.build;
        const { node } = (build ?? reference);
        const place = build && this.hasLines
            ? at === undefined
                ? this.placeOf(this.framesOfGap(alignment, build, row))
                : this.ofLine(build, at)
            : undefined;
        return place && place.locations.length > 0 ? place : this.ofNode(node);
    }
    ofLine(listing, at) {
        const { lines, flow } = listing;
        const line = lines[at];
        // The cases of a switch and the elements of an array follow their instruction.
        const own = lines.findLastIndex((each, index) => index <= at && (0,dex_listing/* isInstruction */.FL)(each));
        if (own < 0) {
            const place = this.ofNode(listing.node);
            return this.byLiteral(listing, at, place.locations) ?? place;
        }
        // A constant has no position of its own, except for a string under newer versions of R8.
        const isString = (0,dex_listing/* operandOf */.fK)(line, dex_tokens/* KIND */.Nd.string) !== undefined;
        const isConstant = line.name.startsWith('const') && !(0,register_use/* canThrow */.r6)(line);
        const use = isConstant && !(isString && this.startsPosition(listing, at)) ? flow.useOf(at) : undefined;
        const user = use?.at ?? own;
        const frames = this.framesAt(listing, user, use?.slot);
        const isExact = ((0,register_use/* canThrow */.r6)(lines[user]) || this.startsPosition(listing, user)) &&
            !(use && flow.hasOtherSource(at, use));
        const around = [-1, 1].flatMap((step) => this.framesBeside(listing, at, step));
        const written = this.byLiteral(listing, at, [...frames, ...around]);
        if (written)
            return written;
        if (!isExact)
            return this.placeOf(frames.slice(-1).map((frame) => ({ ...frame, line: undefined })));
        // A string that the app passed to a library's inlined method would stand in the app's file.
        return this.placeOf(frames, isString);
    }
    /** The source line that holds a line's constant, in the frame that is nearest to it. */
    byLiteral(listing, at, frames) {
        const operand = (0,spelling/* constantIn */.Ot)(listing.lines[at]);
        if (!operand)
            return undefined;
        const literal = operand.kind === dex_tokens/* KIND */.Nd.string
            ? JSON.stringify(listing.dex.string(operand.value))
            : listing.constantText(at, operand);
        const matches = frames.flatMap((frame) => {
            const lines = frame.file === undefined ? undefined : this.files.tree?.linesOf(frame.file);
            const line = lines && lineOfLiteral(lines, literal, frame.line);
            return line ? { frame, line, distance: Math.abs(line - (frame.line ?? line)) } : [];
        });
        // Of two lines that hold it, the one for the code that uses it comes first.
        const [first] = matches;
        const [nearest] = matches
            .filter(({ frame, line }) => frame.file === first?.frame.file && line === first?.line)
            .sort((a, b) => a.distance - b.distance);
        if (!nearest)
            return undefined;
        const { frame, line } = nearest;
        const lines = this.files.tree?.linesOf(frame.file ?? '') ?? [];
        const locations = isInSameMethod(lines, line, frame.line ?? line)
            ? [{ ...frame, line }]
            : [{ ...frame, member: undefined, line }, frame];
        return { locations, author: 'app' };
    }
    startsPosition(listing, at) {
        return !(0,external_node_util_.isDeepStrictEqual)(this.rawFramesAt(listing, at), this.rawFramesAt(listing, at - 1));
    }
    /** The frames of the code that runs just before a row of the reference would. */
    framesOfGap(alignment, build, row) {
        const { rows } = alignment;
        const reference = alignment.listings.reference;
        let at = rows[row]?.reference ?? 0;
        if (reference.lines[at].name.startsWith('const'))
            at = reference.flow.useOf(at)?.at ?? at;
        const shared = new Map(rows.filter(code_diff/* isShared */.yM).map((each) => [each.reference, each.build]));
        const twin = shared.get(at);
        if (twin !== undefined && (0,register_use/* canThrow */.r6)(build.lines[twin]))
            return this.framesAt(build, twin);
        // A block that follows a return or a jump is reached by a branch, from elsewhere.
        for (let steps = rows.length; at > 0 && !shared.has(at) && steps > 0; steps--)
            at = (0,register_use/* endsFlow */.P6)(reference.lines[at - 1]) ? reference.flow.branchTo(at) : at - 1;
        const anchor = shared.get(at);
        if (anchor === undefined || !reference.lines.some(dex_listing/* isInstruction */.FL))
            return [];
        const before = this.framesBeside(build, anchor + 1, -1);
        const after = this.framesBeside(build, anchor, 1);
        // What follows in the build is the code that took its place, if the two sides differ there.
        const hunk = alignment.hunkAt(alignment.rowOf('build', anchor) + 1);
        const isReplaced = rows
            .slice(hunk.start, hunk.end)
            .some((each) => each.build !== undefined && (0,register_use/* canThrow */.r6)(build.lines[each.build]));
        // If R8 inlined a method on one side only, the two sides' lines no longer stand side by side.
        if (isReplaced && unmatchedCallee(reference, rows[row]?.reference))
            return after.map((frame) => ({ ...frame, line: undefined }));
        const [callee] = rows
            .slice(hunk.start, hunk.end)
            .flatMap((each) => unmatchedCallee(build, each.build) ?? []);
        if (callee)
            return this.ofNode(callee).locations;
        if (before.length === 0 || (isReplaced && after.length > 0))
            return after;
        if (after.length === 0)
            return before;
        // Between an inlined method and its caller, only the caller is sure to hold the place.
        let depth = 1;
        while (depth < before.length && isSameMethod(before.at(-1 - depth), after.at(-1 - depth)))
            depth++;
        return before.slice(-depth);
    }
    /** Those of the nearest instruction in one direction that has a position of its own. */
    framesBeside(listing, from, step) {
        for (let distance = 1; distance <= FARTHEST_NEIGHBOUR; distance++) {
            const at = from + step * distance;
            const line = listing.lines[at];
            if (!line)
                break;
            const frames = (0,register_use/* canThrow */.r6)(line) ? this.framesAt(listing, at) : [];
            if (frames.some((frame) => frame.line !== undefined))
                return frames;
        }
        return [];
    }
    /** The app's own frame comes before that of a library's method which was inlined into it. */
    placeOf(frames, isInnermostMeant = false) {
        const authors = frames.map((frame) => this.files.authorOf(frame.class, frame.sourceFile));
        const own = frames[authors.indexOf('app')];
        const [innermost] = frames;
        if (!innermost)
            return { locations: [] };
        if (!own || own === innermost)
            return { locations: [innermost], author: authors[0] };
        return isInnermostMeant && own.file !== undefined && authors[0] === 'library'
            ? { locations: [innermost, own], author: 'library' }
            : { locations: [own, innermost], author: 'app' };
    }
    /** The frames that a person wrote, the innermost first, with real lines or none. */
    framesAt(listing, at, slot) {
        return this.rawFramesAt(listing, at, slot).map((frame) => {
            if (this.isRealLine(frame))
                return frame;
            // The nearest real line of the same method is at the call of the inline function.
            for (let distance = 1; distance <= FARTHEST_NEIGHBOUR && frame.file; distance++) {
                const near = [at - distance, at + distance]
                    .flatMap((index) => this.rawFramesAt(listing, index))
                    .find((other) => isSameMethod(other, frame) && other.line && this.isRealLine(other));
                if (near)
                    return near;
            }
            return { ...frame, line: undefined };
        });
    }
    /** kotlinc numbers inlined code past the end of the file, and R8 does not always undo that. */
    isRealLine({ class: name, file, sourceFile, line = 0 }) {
        if (file !== undefined)
            return line <= (this.files.tree?.linesOf(file)?.length ?? 0);
        const isKotlin = sourceFile ? sourceFile.endsWith('.kt') : KOTLIN_CLASS.test(name);
        return !this.names.mapping || !isKotlin;
    }
    rawFramesAt(listing, at, slot) {
        const { node } = listing;
        const { mapping } = this.names;
        const position = this.positionAt(listing, at);
        if (position === undefined || !node.owner)
            return [];
        if (!mapping) {
            const own = this.frameOf(node);
            const inlined = inlinedLineIn(this.sourceMapOf(node.owner), position);
            if (!own || !inlined)
                return own ? [{ ...own, line: position || undefined }] : [];
            const body = this.withFile({ class: inlined.class, line: inlined.line }, inlined.sourceFile);
            return [body, { ...own, line: inlined.callLine }];
        }
        const members = mapping.membersOf((0,dex_file/* javaName */.WB)(node.owner.name));
        if (members?.isOutline(node.name))
            return [];
        if (!members?.hasRanges(node.name)) {
            // R8 gives many methods one table, in which the line follows the offset.
            const hasOwnLines = this.instructionsIn(listing).some(({ line = 0, offset }) => line > offset + 1);
            const own = hasOwnLines ? this.frameOf(node) : undefined;
            return own ? [{ ...own, line: position || undefined }] : [];
        }
        const inOutline = members.callsOutline(node.name, position) && this.positionInOutline(listing, at, slot);
        const own = typeof inOutline === 'number'
            ? members.positionForOutline(node.name, position, inOutline)
            : undefined;
        return members
            .framesAt(node.name, own ?? position)
            .filter(({ isSynthesized }) => !isSynthesized)
            .map(({ class: name, member, line }) => this.withFile({ class: name, member: asWritten(member), line }, mapping.sourceFileOf(name)));
    }
    /** For a call of an outline: the position in it of the code that reads one argument, or of its start. */
    positionInOutline(listing, at, slot) {
        const { program, lines } = listing;
        const method = (0,dex_listing/* operandOf */.fK)(lines[at], dex_tokens/* KIND */.Nd.method);
        const callee = method && listing.calleeOf(method);
        if (!callee)
            return undefined;
        const outline = new spelling/* Listing */.ll(callee, 'build', program);
        // Arguments are in a method's last registers.
        const registers = outline.lines.find((line) => line.name === '.registers')?.operands[0]?.value ?? 0;
        const first = registers - (0,register_use/* argumentTypes */.J$)(callee.type).length;
        const use = slot === undefined ? undefined : outline.flow.useOfArgument(first + slot);
        return this.positionAt(outline, use?.at ?? outline.lines.findIndex(register_use/* canThrow */.r6));
    }
    instructionsIn(listing) {
        if (!this.instructions.has(listing))
            this.instructions.set(listing, (0,positions/* instructionsOf */.J)(listing.node.definition));
        return this.instructions.get(listing) ?? [];
    }
    positionAt(listing, at) {
        const all = this.instructionsIn(listing);
        const instruction = all[listing.lines[at]?.instruction ?? -1];
        const isByOffset = this.names.mapping?.mapsOffsets && all.at(-1)?.line === undefined;
        return isByOffset ? instruction?.offset : instruction?.line;
    }
    frameOf(node) {
        const { mapping } = this.names;
        const className = this.names.classLabel(node);
        const member = node.owner && this.names.nameOf(node);
        if ((0,r8_mapping/* isSynthetic */.AL)(className, member) || (mapping && this.names.originalOf(node)?.isSynthesized))
            return undefined;
        const sourceFile = mapping
            ? mapping.sourceFileOf(className)
            : (0,positions/* sourceFileOf */.X)((node.owner ?? node).definition);
        // Without a mapping, a class that names no file may have had its names and lines changed.
        if (!mapping &&
            (!isFileName(sourceFile) || (this.code.isMinified && !(node.owner ?? node).keptName)))
            return undefined;
        const name = mapping ? className : (0,dex_file/* javaName */.WB)((node.owner ?? node).name);
        return this.withFile({ class: name, member: member && asWritten(mapping ? member : node.name) }, sourceFile);
    }
    withFile(frame, stated) {
        const file = this.files.fileOf(frame.class, stated);
        const sourceFile = isFileName(stated) ? stated : file?.replace(/.*\//, '');
        return { ...frame, sourceFile, file };
    }
    /** D8 keeps Kotlin's source map in an annotation of the class. */
    sourceMapOf(owner) {
        let text = this.sourceMaps.get(owner);
        if (text === undefined) {
            const { lines, dex } = new spelling/* Listing */.ll(owner, 'build', this.code.programs.build);
            const strings = lines.flatMap(({ operands }) => operands.filter(({ kind }) => kind === dex_tokens/* KIND */.Nd.string));
            text =
                strings.map(({ value }) => dex.string(value)).find((each) => each.startsWith('SMAP\n')) ??
                    '';
            this.sourceMaps.set(owner, text);
        }
        return text;
    }
}
/** The method that a line calls, if the other side lacks it. */
function unmatchedCallee({ lines, program, dex }, at = -1) {
    const call = lines[at] && (0,dex_listing/* operandOf */.fK)(lines[at], dex_tokens/* KIND */.Nd.method);
    const target = call && program.reference(dex, call.kind, call.value).target;
    return target?.partner ? undefined : target;
}

;// CONCATENATED MODULE: ./build/compiled/compare/diagnose/dex/showing/code-wording.js






const FRESH_CLONE = '`./gradlew clean assembleRelease --no-build-cache`';
const FIXES = {
    source: `The release was probably built with uncommitted changes, or from another commit. Build it from a fresh clone of the tag: ${FRESH_CLONE}.`,
    version: 'The two APKs are different versions. Build the version that was released.',
    library: 'Give both builds the same version of that library. `./gradlew dependencies --configuration releaseRuntimeClasspath` shows the one that Gradle picks. Replace any range, `+` or snapshot with an exact version.',
    compiler: `Build both from a fresh clone of the tag: ${FRESH_CLONE}. If two such builds still differ, use Android Gradle plugin 8.8 or later, and the same number of CPU cores.`,
};
const LIBRARY_ROOT = /^([a-z]{2,3}\.[^.]+(\.android(?=\.))?(\.[^.]+)?|(androidx?|kotlinx)\.[^.]+|[^.]+)/;
const NOUNS = { call: 'a call to', field: 'a use of' };
const countClasses = (count) => (0,words/* plural */.LS)(count, 'class', 'classes');
/** `com.squareup.moshi` or `okhttp3`, for a class deep inside. */
function libraryOf(className) {
    return LIBRARY_ROOT.exec(class_files_packageOf(className))?.[0] ?? className;
}
function quote({ label, reference, build, where }) {
    const [kind = '', oftener] = label.split(', ');
    const place = where === undefined ? '' : ` (in ${where})`;
    const noun = NOUNS[kind] ?? `the ${kind}`;
    if (reference !== undefined && build !== undefined)
        return `The ${kind} is ${(0,sides/* contrast */.v2)({ reference, build })}${place}.`;
    const side = sides/* SIDE_NAMES */.Jy[reference === undefined ? 'build' : 'reference'];
    const subject = oftener ? (0,words/* capitalised */.Iu)(side) : `Only ${side}`;
    return `${subject} has ${noun} ${reference ?? build}${oftener ? ' more often' : ''}${place}.`;
}
/** For changes in which no line is a clue. */
function membersAsEvidence({ changes, context: { names } }) {
    return changes.slice(0, 8).map((change) => {
        const { reference, build } = change;
        const node = (0,dex_changes/* nodeOf */.E7)(change);
        const [{ kind }, name] = [node.definition, names.label(node)];
        if (reference && build)
            return { label: `changed ${kind}: ${name}` };
        return reference ? { label: kind, reference: name } : { label: kind, build: name };
    });
}
function describeClasses({ changed, onlyInReference, onlyInBuild }, most) {
    const part = (names, one, many) => names.length === 0
        ? []
        : [
            (0,words/* plural */.LS)(names.length, `class ${one}`, `classes ${many}`) +
                (most ? ` (${(0,words/* listOf */.c3)(names, most)})` : ''),
        ];
    const only = { reference: onlyInReference, build: onlyInBuild };
    const parts = [
        ...part(changed, 'differs', 'differ'),
        ...sides/* SIDES */.BV.flatMap((side) => part(only[side], `is only in ${sides/* SIDE_NAMES */.Jy[side]}`, `are only in ${sides/* SIDE_NAMES */.Jy[side]}`)),
    ];
    return `${(0,words/* listOf */.c3)(parts)}.`;
}
function describeEffect({ context: { code }, moved }) {
    const clause = (words, count) => count > 0 ? [`${words} ${countClasses(count)}`] : [];
    const classesOf = (changes) => new Set(changes.map(dex_changes/* classOf */.Kl)).size;
    const compiler = code.isByR8 ? 'R8' : 'the compiler';
    const clauses = [
        ...clause(`${compiler} renamed`, code.renamed.filter(({ owner }) => !owner).length),
        ...clause(`${compiler} rearranged the code of`, classesOf(code.optimized)),
        ...clause("Compose's group keys changed in", classesOf(moved.groupKeys)),
        ...clause('line numbers moved in', classesOf(moved.lines)),
    ];
    return clauses.join(', ') || undefined;
}
function diagnose(account, beside) {
    const { code, releasedCommit, versions } = account.context;
    const sourceFix = releasedCommit
        ? `The two APKs name different commits. Build the one that was released: \`git checkout ${releasedCommit}\`.`
        : versions
            ? FIXES.version
            : FIXES.source;
    const libraries = [...new Set(account.libraryClasses().map(libraryOf))];
    if (libraries.length > 0)
        return {
            title: "A library's code differs",
            remark: `All of it is in ${libraries.length > 1 ? 'the libraries' : 'the library'} ${(0,words/* listOf */.c3)(libraries)}: its version differs, or ${code.isByR8 ? 'R8 treated it otherwise' : 'it was changed'}.`,
            fix: FIXES.library,
        };
    if (account.changes.every(dex_changes/* isDebugInfoOnly */.Mo))
        return {
            remark: 'Only line numbers or other debug information differ, as when a comment or a blank line is added.',
            fix: sourceFix,
        };
    if (account.isGroupKeysOnly)
        return {
            remark: 'Only large numbers differ that look like the group keys of Compose. Those follow from where a call stands in its file, so a comment or a space above it changes them.',
            fix: sourceFix,
        };
    if (beside)
        return {
            remark: 'The other tool, setting or dependency does not account for all of it.',
            fix: `Correct that first, and check again. If this is still there: ${sourceFix.replace(/^The/, 'the')}`,
        };
    if (account.clues.length > 0 || sourceFix !== FIXES.source)
        return { fix: sourceFix };
    return { remark: 'No string, constant or call was added or removed.', fix: FIXES.compiler };
}
function aboutNames({ context: { places, names } }, text) {
    if (!places.hasLines)
        return ["The names are R8's: pass `--mapping` for the original ones."];
    return names.mapping && text.includes(showing_names/* NAME_MARKS */.vq.reference)
        ? [`A name with ${showing_names/* NAME_MARKS */.vq.reference} is R8's own, for code that your build does not have.`]
        : [];
}
/** @param beside a cause of other code that leaves some of this unexplained */
function describeCode(account, comparison, beside) {
    const classes = account.classes();
    const { title, remark = [], fix } = diagnose(account, beside);
    const clues = account.clues.map(({ evidence }) => evidence);
    const evidence = clues.length > 0 ? clues : membersAsEvidence(account);
    const moreEvidence = clues.length > 0 ? account.moreClues : account.changes.length - evidence.length;
    const diff = comparison.diff(() => account.diff());
    const note = aboutNames(account, JSON.stringify([evidence, classes, diff]));
    const locations = account.locations();
    const effect = describeEffect(account);
    const quoted = clues.slice(0, QUOTED_CLUES).map(quote);
    return {
        ...(title && { title }),
        message: [...quoted, describeClasses(classes, 3), remark, ...note].flat().join(' '),
        summary: [describeClasses(classes), remark, ...note].flat().join(' '),
        evidence,
        ...(moreEvidence > 0 && { moreEvidence }),
        ...(locations.length > 0 && { locations }),
        fix,
        ...(effect && { effect }),
        classes,
        ...diff,
    };
}

;// CONCATENATED MODULE: ./build/compiled/compare/diagnose/dex/lines.js
/** A node read again, in a form that can be compared with its partner's line by line. */


function keyOf({ name, operands }) {
    return `${name} ${operands.map(({ key }) => key).join(' ')}`;
}
function identityOf({ pair, symbol, fixedName }, { side }) {
    if (pair)
        return `#${pair}`;
    // A name that was handed out means nothing on the other side.
    return fixedName ? `$${symbol}` : `?${side}${symbol}`;
}
/** All of a node but its name and its debug information. */
function linesOf(program, node) {
    const tokens = program.tokens;
    (0,classes/* tokenize */.qw)(tokens, node.definition);
    const stored = tokens.items.slice(0, tokens.length);
    const refsAt = new Map();
    program.normalize(node, tokens, (at, refs) => refsAt.set(at, refs));
    const lines = [];
    for (let at = 0; at < tokens.length; at += 2) {
        const [kind, normalized] = [tokens.items[at], tokens.items[at + 1]];
        if (kind === dex_tokens/* KIND */.Nd.line) {
            lines.push({ name: dex_tokens/* WORDS */.q9[normalized], operands: [] });
            continue;
        }
        const refs = refsAt.get(at) ?? [];
        const key = `${kind}:${normalized}${refs.map((ref) => identityOf(ref, program)).join('')}`;
        lines.at(-1)?.operands.push({ kind, value: stored[at + 1], key, refs });
    }
    return lines;
}

;// CONCATENATED MODULE: ./build/compiled/compare/diagnose/dex/item-order.js
/**
 * Proves that two methods handle the same items in another order. Registers and array indexes move
 * with the items, so each method is read as a graph of operations and the values that they take.
 */





const MOST_LINES = 100_000;
/** Each round takes in the operations that are one step further away. */
const MOST_ROUNDS = 16;
const WRITES_TWO_REGISTERS = /^(?!cmp).*(-wide|-long|-double)(\/|$)/;
const ENDS_A_BLOCK = /^(if-|goto|return|throw)|switch$/;
/** A stretch of instructions with no branch into or out of its middle. */
class Block {
    /** @param inherited gains the registers that the block reads before it writes them */
    constructor(number, inherited) {
        this.number = number;
        this.inherited = inherited;
        this.operations = [];
        this.registers = new Map();
    }
    read(register) {
        const value = this.registers.get(register);
        if (!value)
            this.inherited.add(register);
        return value ?? { text: `v${register}`, inputs: [], isConstant: true };
    }
    add(text, inputs, more) {
        const operation = { text: `${this.number} ${text}`, inputs, ...more };
        this.operations.push(operation);
        return operation;
    }
}
/** Adds an instruction to its block, and gives the operation that a `move-result` after it would take. */
function execute(block, line, text, node, result) {
    const { name, operands } = line;
    const registers = (0,register_use/* registersOf */.gD)(line);
    const writes = (0,register_use/* writesRegister */.AL)(line);
    const inputs = (0,register_use/* inputsOf */.Vc)(line).map((register) => block.read(register));
    const item = operands.find(({ kind }) => kind >= dex_tokens/* KIND */.Nd.string || kind === dex_tokens/* KIND */.Nd.literal);
    let value;
    if (name.startsWith('move-result'))
        value = result;
    else if (name.startsWith('move') && name !== 'move-exception')
        value = inputs[0];
    else if (name.startsWith('const'))
        value = { text, inputs, isConstant: true, item };
    else if (name.startsWith('aput') &&
        inputs[1]?.text.includes(' new-array ') &&
        inputs[2]?.isConstant) {
        const [element, array, index] = inputs;
        block.add(text, [element, array]);
        block.add(`index ${index.text}`, [array]);
    }
    else if (item?.kind === dex_tokens/* KIND */.Nd.method) {
        const { name: callee, owner, type } = node.definition.dex.member('method', item.value);
        value = block.add(text, inputs, { item, callee });
        // A builder hands itself back, and would otherwise chain its items in order.
        if (!name.startsWith('invoke-static') &&
            type.endsWith(`)${owner}`) &&
            /^(put|add)/.test(callee))
            value = inputs[0];
    }
    else
        value = block.add(text, inputs, { item, isList: name.startsWith('filled-new-array') });
    const [target] = registers;
    if (writes && value && target !== undefined) {
        block.registers.set(target, value);
        if (WRITES_TWO_REGISTERS.test(name))
            block.registers.set(target + 1, { text: 'high half', inputs: [], isConstant: true });
    }
    return value;
}
function readMethod(lines, node) {
    const instructions = lines.filter(dex_listing/* isInstruction */.FL);
    const starts = new Set([0]);
    instructions.forEach(({ name }, index) => ENDS_A_BLOCK.test(name) && starts.add(index + 1));
    for (const { operands } of lines)
        for (const { kind, value } of operands)
            if (kind === dex_tokens/* KIND */.Nd.label)
                starts.add(value);
    const blockAt = new Map([...starts].sort((a, b) => a - b).map((start, number) => [start, number]));
    const textOf = ({ name, operands }) => {
        const keys = operands
            .filter(({ kind }) => kind !== dex_tokens/* KIND */.Nd.register && (kind !== dex_tokens/* KIND */.Nd.word || !name.endsWith('/range')))
            .map(({ kind, value, key }) => (kind === dex_tokens/* KIND */.Nd.label ? `block ${blockAt.get(value)}` : key));
        return `${name.replace(/\/(range|2addr)$/, '')} ${keys.join(' ')}`;
    };
    const inherited = new Set();
    const blocks = [];
    const frame = [];
    let [count, result] = [0, undefined];
    for (const line of lines) {
        if ((0,dex_listing/* isInstruction */.FL)(line)) {
            if (starts.has(count++))
                blocks.push(new Block(blocks.length, inherited));
            result = execute(blocks.at(-1), line, textOf(line), node, result);
        }
        else if (line.name === '.elements' && result?.text.endsWith(`${dex_tokens/* KIND */.Nd.number}:4`)) {
            result.isList = true;
            for (const item of line.operands)
                result.inputs.push({ text: item.key, inputs: [], isConstant: true, item });
        }
        else
            frame.push(line.name === '.registers' ? keyOf(line) : `${blocks.length} ${textOf(line)}`);
    }
    for (const block of blocks) {
        node.definition.dex.spend(block.registers.size);
        for (const [register, value] of [...block.registers].sort(([a], [b]) => a - b))
            if (inherited.has(register) && block !== blocks.at(-1))
                block.add(`leaves v${register}`, [value]);
    }
    return { operations: blocks.flatMap(({ operations }) => operations), frame: frame.join('\n') };
}
/** Whether the graphs are the same: each operation has a counterpart with the same inputs and users, as far as they reach. */
function haveSameGraph(methods) {
    const all = [...methods.reference.operations, ...methods.build.operations];
    let colors = new Map();
    const colorOf = (operation) => String(colors.get(operation) ?? operation.text);
    for (let round = 0, kinds = 0; round < MOST_ROUNDS; round++) {
        const users = new Map(all.map((operation) => [operation, []]));
        for (const user of all)
            user.inputs.forEach((input, position) => users.get(input)?.push(`${colorOf(user)}@${user.isList ? '' : position}`));
        const palette = new Map();
        colors = new Map(all.map((operation) => {
            const inputs = operation.inputs.map(colorOf);
            const text = JSON.stringify([
                colorOf(operation),
                operation.isList ? inputs.sort() : inputs,
                users.get(operation)?.sort(),
            ]);
            if (!palette.has(text))
                palette.set(text, palette.size);
            return [operation, palette.get(text)];
        }));
        if (!(0,sides/* areEqualBy */.c_)(methods, ({ operations }) => operations.map(colorOf).sort().join()))
            return false;
        if (palette.size === kinds)
            return true;
        kinds = palette.size;
    }
    return false;
}
/** The calls that are made for their effect. Only calls of one name may trade places: `lock` and `unlock` are no items. */
function statementsOf({ operations }) {
    const used = new Set(operations.flatMap(({ inputs }) => inputs));
    return operations
        .filter((operation) => operation.callee && operation.callee !== '<init>' && !used.has(operation))
        .map(({ callee }) => callee)
        .join();
}
/** The strings, classes, fields and numbers in the order of their first use. */
function itemsOf({ operations }) {
    const items = new Map();
    for (const operation of operations) {
        const constants = operation.inputs.filter(({ isConstant }) => isConstant);
        for (const { item } of [operation, ...constants])
            if (item && !items.has(item.key))
                items.set(item.key, item);
    }
    return [...items.values()];
}
/** The items that stand in another order, as each side has them. Nothing if more than their order differs. */
function reorderedItems(programs, nodes) {
    if (nodes.reference.definition.kind !== 'method' || !(0,sides/* areEqualBy */.c_)(nodes, ({ gist }) => gist))
        return undefined;
    const lines = (0,sides/* both */.WP)(nodes, (node, side) => linesOf(programs[side], node));
    if (lines.reference.length + lines.build.length > MOST_LINES)
        return undefined;
    const methods = (0,sides/* both */.WP)(lines, (own, side) => readMethod(own, nodes[side]));
    if (!(0,sides/* areEqualBy */.c_)(methods, ({ frame }) => frame) ||
        !(0,sides/* areEqualBy */.c_)(methods, statementsOf) ||
        !haveSameGraph(methods))
        return undefined;
    const items = (0,sides/* both */.WP)(methods, itemsOf);
    const moved = (0,sides/* both */.WP)(items, (own) => own.filter((_, index) => items.reference[index]?.key !== items.build[index]?.key));
    return moved.reference.length > 1 ? moved : undefined;
}

// EXTERNAL MODULE: ./build/compiled/compare/diagnose/dex/matching/symbols.js
var symbols = __webpack_require__(30588);
;// CONCATENATED MODULE: ./build/compiled/compare/diagnose/dex/essence.js
/**
 * What a member does, less what R8 is free to choose: registers, casts, and which classes it merged
 * into one. A merged class has a synthetic `int` field, which its constructors take and its methods
 * switch on.
 */







const LEFT_TO_R8 = /^(move|goto|nop|return|check-cast|new-instance|\.registers|\.source)/;
const FLAGS_LEFT_TO_R8 = classes/* ACCESS */.Pe.public | classes/* ACCESS */.Pe.private | classes/* ACCESS */.Pe.protected | classes/* ACCESS */.Pe.final | classes/* ACCESS */.Pe.synthetic;
/** R8 turns a condition round when it lays the branches out in the other order. */
const OPPOSITE_CONDITIONS = { ne: 'eq', ge: 'lt', le: 'gt' };
const LARGEST_SMALL_NUMBER = 255;
/** This also bounds how deep calls of constructors are followed. */
const MOST_CONSTRUCTORS = 2000;
function isClassId(member) {
    const { kind, flags } = member.definition;
    return (kind === 'field' &&
        (flags & classes/* ACCESS */.Pe.synthetic) !== 0 &&
        !member.isStatic &&
        !member.isNameKept &&
        member.type === 'I');
}
/** R8 drops a parameter for which all callers pass one constant, and a result that none uses. */
function takesSameArguments(method) {
    const formOf = ({ type, isStatic }) => type.replace(/\[*L[^;]*;|\[+./g, 'L').replace('(', isStatic ? '(' : '(L');
    return method.partner !== undefined && formOf(method) === formOf(method.partner);
}
class Essences {
    constructor() {
        this.known = new Map();
        this.idArguments = new Map();
        this.merged = new Map();
    }
    /** Whether the class stands for several, on either side, as far as that shows. */
    isMerged(node) {
        let isMerged = this.merged.get(node);
        if (isMerged === undefined) {
            const versions = node.partner ? [node, node.partner] : [node];
            const hasOtherMembers = ({ members, partner }) => !partner || members.some((member) => member.partner?.owner !== partner);
            // Abstract classes without state are merged with no ID.
            const isStateless = ({ definition, members }) => (definition.flags & (classes/* ACCESS */.Pe.abstract | classes/* ACCESS */.Pe.interface)) === classes/* ACCESS */.Pe.abstract &&
                members.every((member) => member.isStatic || member.definition.kind === 'method');
            isMerged =
                !node.isNameKept &&
                    versions.some((own) => own.members.some(isClassId) ||
                        (isStateless(own) && !own.members.some(({ isVirtual }) => isVirtual)) ||
                        hasOtherMembers(own));
            this.merged.set(node, isMerged);
        }
        return isMerged;
    }
    of(program, node) {
        let essence = this.known.get(node);
        if (!essence)
            this.known.set(node, (essence = this.read(program, node)));
        return essence;
    }
    /** The arguments of a constructor that only say which class it makes, or that it does not use. */
    idArgumentsOf(program, constructor) {
        let positions = this.idArguments.get(constructor);
        if (positions)
            return positions;
        // Empty until it is known, in case constructors call each other in a circle.
        this.idArguments.set(constructor, new Set());
        const lines = linesOf(program, constructor);
        const [registers = 0, , count = 0] = lines.find(({ name }) => name === '.registers')?.operands.map(({ value }) => value) ?? [];
        positions = new Set(Array.from({ length: count }, (_, position) => position).slice(1));
        const overwritten = new Set();
        for (const line of lines.filter(dex_listing/* isInstruction */.FL)) {
            const target = line.operands.at(-1)?.refs.at(-1);
            const passedOn = target?.name === '<init>' && this.idArguments.size < MOST_CONSTRUCTORS
                ? this.idArgumentsOf(program, target)
                : undefined;
            const isIdUse = line.name.endsWith('switch') || (target !== undefined && isClassId(target));
            (0,register_use/* inputsOf */.Vc)(line).forEach((register, position) => {
                if (!isIdUse && !passedOn?.has(position) && !overwritten.has(register))
                    positions.delete(register - (registers - count));
            });
            if ((0,register_use/* writesRegister */.AL)(line))
                overwritten.add((0,register_use/* registersOf */.gD)(line)[0] ?? -1);
        }
        this.idArguments.set(constructor, positions);
        return positions;
    }
    /** An operand's key, in which all merged classes are alike. */
    keyOf({ key, refs, kind, value }, merging) {
        if (kind === dex_tokens/* KIND */.Nd.flags) {
            merging.push(key);
            return String(value & ~FLAGS_LEFT_TO_R8);
        }
        const isMember = kind === dex_tokens/* KIND */.Nd.field || kind === dex_tokens/* KIND */.Nd.method;
        const target = refs.at(-1);
        if (isMember && target?.owner)
            return target.pair ? `#${target.pair}` : key;
        if (!refs.some((ref) => this.isMerged(ref)))
            return key;
        merging.push(key);
        return `${/^\d+:-?\d+/.exec(key)?.[0]}${refs.map((ref) => (this.isMerged(ref) ? '*' : `#${ref.pair}`)).join('')}`;
    }
    /** R8 also merges a superclass into its only subclass. */
    isPlainParent({ definition }, { refs: [parent], value }) {
        return parent ? this.isMerged(parent) : definition.dex.type(value) === dex_file/* OBJECT */.qv;
    }
    read(program, node) {
        const { dex } = node.definition;
        const [head, conditions, merging] = [[], [], []];
        const steps = [];
        /** The constant in each register, going by the order of the instructions. `null` stands for a class's ID. */
        const values = new Map();
        const forget = (register) => {
            const value = values.get(register);
            if (value && !value.isUsed)
                steps.push(value.step);
            values.delete(register);
        };
        let [cases, isInIdSwitch] = [1, false];
        const textOf = ({ name, operands }) => `${name.replace(/\/.*/, '')} ${operands
            .filter(({ kind }) => kind !== dex_tokens/* KIND */.Nd.register &&
            kind !== dex_tokens/* KIND */.Nd.label &&
            (kind !== dex_tokens/* KIND */.Nd.word || name.startsWith('.')))
            .map((operand) => this.keyOf(operand, merging))
            .join(' ')}`;
        for (const line of linesOf(program, node)) {
            const { name, operands } = line;
            if (!(0,dex_listing/* isInstruction */.FL)(line)) {
                if (name === '.case' && isInIdSwitch)
                    merging.push(`case ${cases++} ${operands[0]?.key}`);
                else if (/^\.(case|elements|catch)/.test(name))
                    steps.push({ text: textOf(line), isTelling: name === '.elements' });
                else if (name === '.super' && this.isPlainParent(node, operands[0]))
                    merging.push(operands[0]?.key ?? '');
                else if (!LEFT_TO_R8.test(name))
                    head.push(textOf(line));
                continue;
            }
            const registers = (0,register_use/* registersOf */.gD)(line);
            const item = operands.find(({ kind }) => kind >= dex_tokens/* KIND */.Nd.string || kind === dex_tokens/* KIND */.Nd.literal || kind === dex_tokens/* KIND */.Nd.wide);
            const isMember = item?.kind === dex_tokens/* KIND */.Nd.field || item?.kind === dex_tokens/* KIND */.Nd.method;
            const target = isMember && item.refs.at(-1)?.owner ? item.refs.at(-1) : undefined;
            const id = isMember
                ? dex.member(item.kind === dex_tokens/* KIND */.Nd.field ? 'field' : 'method', item.value)
                : undefined;
            const isOfMerged = target?.owner !== undefined && this.isMerged(target.owner);
            const isSynthetic = target !== undefined && (target.definition.flags & classes/* ACCESS */.Pe.synthetic) !== 0;
            const isMergedConstructor = isOfMerged && id?.name === '<init>';
            const writes = (0,register_use/* writesRegister */.AL)(line);
            isInIdSwitch = name.endsWith('switch') && values.get(registers[0] ?? -1) === null;
            const idArguments = isMergedConstructor ? this.idArgumentsOf(program, target) : undefined;
            for (const [position, register] of (0,register_use/* inputsOf */.Vc)(line).entries()) {
                const value = values.get(register);
                if (!value)
                    continue;
                value.isUsed = true;
                const isId = idArguments?.has(position) ?? (target && isClassId(target));
                if (isId)
                    merging.push(value.step.text);
                else
                    steps.push(value.step);
            }
            const [first = -1] = registers;
            if (writes)
                forget(first);
            const isTelling = item !== undefined &&
                item.refs.length === 0 &&
                (item.kind >= dex_tokens/* KIND */.Nd.string ||
                    item.kind === symbols/* RESOURCE */.bD ||
                    Math.abs(item.value) > LARGEST_SMALL_NUMBER);
            if (name.startsWith('const'))
                values.set(first, {
                    step: { text: textOf(line), isTelling, isConstant: true },
                    isUsed: false,
                });
            else if (isMergedConstructor ||
                isInIdSwitch ||
                (isOfMerged && isSynthetic && item?.kind === dex_tokens/* KIND */.Nd.field)) {
                merging.push(item?.key ?? name);
                if (writes && target && isClassId(target))
                    values.set(first, null);
            }
            else if (name.startsWith('if-')) {
                conditions.push(name);
                steps.push({
                    text: name.replace(/ne|ge|le/, (sense) => OPPOSITE_CONDITIONS[sense]),
                    isTelling: false,
                });
            }
            else if (LEFT_TO_R8.test(name) || (id?.name === '<init>' && id.owner === dex_file/* OBJECT */.qv)) {
                if (item)
                    merging.push(item.key);
            }
            else {
                const loneCallee = target?.definition.kind === 'method' && !takesSameArguments(target) ? target : undefined;
                // R8 makes a method static or direct when it can.
                steps.push({ text: textOf(line).replace(/^invoke-\w+/, 'invoke'), isTelling, loneCallee });
            }
        }
        for (const register of [...values.keys()])
            forget(register);
        return {
            head: head.join('\n'),
            steps,
            conditions: conditions.join(),
            merging: merging.join(),
            cases,
        };
    }
}

;// CONCATENATED MODULE: ./build/compiled/compare/diagnose/dex/optimized.js
/**
 * One edit makes R8 decide otherwise all over an app. This finds the changes that show nothing but
 * such a decision. It is no proof that they do the same, so it is asked only beside other changes.
 */




/** More changes than this come from another compiler or library, and are not read to find out. */
const MOST_CHANGES_TRIED = 4000;
const DEEPEST_INLINING = 4;
const MOST_INLINED_STEPS = 20_000;
function countSteps(steps) {
    const counts = new Map();
    for (const { text, isConstant } of steps)
        counts.set(text, isConstant ? 1 : (counts.get(text) ?? 0) + 1);
    return counts;
}
/** The steps that each side has more often than the other. */
function surplusOf(steps) {
    const counts = (0,sides/* both */.WP)(steps, countSteps);
    return (0,sides/* both */.WP)(steps, (own, side) => own.filter(({ text }) => (counts[side].get(text) ?? 0) > (counts[(0,sides/* otherSide */._P)(side)].get(text) ?? 0)));
}
const isEmpty = ({ reference, build }) => reference.length + build.length === 0;
class Optimizations {
    constructor(code) {
        this.code = code;
        this.explained = new Set();
        this.essences = new Essences();
    }
    /** The same steps, with merged classes in other groups, or with methods inlined that the other side calls. */
    findEqualSteps() {
        for (const change of this.code.changes.filter(dex_changes/* isPair */.tO)) {
            const essences = (0,sides/* both */.WP)(change, (node, side) => this.essenceOf(side, node));
            const inlined = new Set();
            const steps = (0,sides/* both */.WP)(essences, ({ steps: own }, side) => this.withCalleesInlined(side, own, inlined));
            if (!isEmpty(surplusOf(steps)) || !this.haveLikeHeads(change, essences))
                continue;
            const isRegrouped = !(0,sides/* areEqualBy */.c_)(essences, ({ merging }) => merging);
            const isInOrder = (0,sides/* areEqualBy */.c_)(essences, ({ conditions }) => conditions) &&
                (0,sides/* areEqualBy */.c_)(steps, (own) => own.flatMap(({ text, isConstant }) => (isConstant ? [] : text)).join());
            const hasOtherCases = !(0,sides/* areEqualBy */.c_)(essences, ({ cases }) => cases);
            // With neither, what differs is which value goes where, or a condition, and that can be an edit.
            const isInlined = inlined.size > 0 && !isEmpty(surplusOf((0,sides/* both */.WP)(essences, (own) => own.steps)));
            if (!isInlined &&
                !(isRegrouped && (isInOrder || hasOtherCases || essences.reference.cases > 1)))
                continue;
            for (const node of [change.reference, ...inlined])
                this.explained.add(node).add(node.partner ?? node);
        }
    }
    /** Code that went from one merged class to another: what one method lost, others gained. */
    findMovedCode() {
        const candidates = this.open()
            .filter((change) => sides/* SIDES */.BV.some((side) => change[side]?.definition.kind === 'method' && this.isInMergedClass(change[side])))
            .map((change) => {
            const essences = (0,sides/* both */.WP)(change, (node, side) => node && this.essenceOf(side, node));
            const hasOtherCases = !(0,sides/* areEqualBy */.c_)(essences, (own) => own?.cases);
            return {
                change,
                hasOtherCases,
                surplus: surplusOf((0,sides/* both */.WP)(essences, (own) => own?.steps ?? [])),
            };
        });
        const pools = (0,sides/* both */.WP)(this.code.programs, (_, side) => new Set(candidates.flatMap(({ surplus }) => surplus[side].map(({ text }) => text))));
        for (const { change, surplus, hasOtherCases } of candidates) {
            const isMoved = sides/* SIDES */.BV.every((side) => surplus[side].every(({ text, loneCallee }) => loneCallee ? this.hasMoved(side, loneCallee, pools) : pools[(0,sides/* otherSide */._P)(side)].has(text)));
            const isEvident = hasOtherCases || sides/* SIDES */.BV.some((side) => surplus[side].some(({ isTelling }) => isTelling));
            if (isMoved && isEvident)
                for (const side of sides/* SIDES */.BV)
                    if (change[side])
                        this.explained.add(change[side]);
        }
    }
    /** The fields and headers that come and go with the code of merged classes. */
    findDeclarations() {
        const open = this.open();
        for (const { reference, build } of open) {
            const nodes = [reference ?? [], build ?? []].flat();
            const isSyntheticField = (node) => node.definition.kind === 'field' &&
                (node.definition.flags & classes/* ACCESS */.Pe.synthetic) !== 0 &&
                this.isInMergedClass(node);
            if (nodes.every(isSyntheticField))
                for (const node of nodes)
                    this.explained.add(node);
        }
        for (const change of open.filter((own) => !(0,dex_changes/* isPair */.tO)(own))) {
            const node = (0,dex_changes/* nodeOf */.E7)(change);
            const isGone = (member) => member.partner !== undefined || this.explained.has(member);
            // A class with no code, such as an exception, could not be told from one that was added.
            const hasMoved = (node.definition.flags & classes/* ACCESS */.Pe.abstract) !== 0 ||
                node.members.some(({ definition, name }) => definition.kind === 'method' && name !== '<init>');
            if (!node.owner && !node.isNameKept && hasMoved && node.members.every(isGone))
                this.explained.add(node);
        }
    }
    open() {
        return this.code.changes.filter((change) => !this.explained.has((0,dex_changes/* nodeOf */.E7)(change)));
    }
    essenceOf(side, node) {
        return this.essences.of(this.code.programs[side], node);
    }
    isInMergedClass({ owner }) {
        return owner !== undefined && this.essences.isMerged(owner);
    }
    /** R8 gives a merged class's constructors other parameters, and changes flags as it moves members. */
    haveLikeHeads(nodes, essences) {
        const { reference } = nodes;
        return ((0,sides/* areEqualBy */.c_)(essences, ({ head }) => head) ||
            (reference.name === '<init>' && this.isInMergedClass(reference)));
    }
    hasMoved(side, callee, pools) {
        return (this.explained.has(callee) ||
            this.essenceOf(side, callee).steps.every(({ text }) => pools[(0,sides/* otherSide */._P)(side)].has(text)));
    }
    /** @param inlined gains the methods whose steps were taken in */
    withCalleesInlined(side, steps, inlined) {
        let all = steps;
        for (let depth = 0; depth < DEEPEST_INLINING && all.some(({ loneCallee }) => loneCallee); depth++) {
            const length = all.reduce((sum, { loneCallee }) => sum + (loneCallee ? this.essenceOf(side, loneCallee).steps.length : 1), 0);
            if (length > MOST_INLINED_STEPS)
                break;
            all = all.flatMap((step) => {
                const { loneCallee } = step;
                if (!loneCallee)
                    return step;
                inlined.add(loneCallee);
                loneCallee.definition.dex.spend(this.essenceOf(side, loneCallee).steps.length);
                // An abstract method goes with its class into whichever R8 merged that with.
                return loneCallee.definition.offset === 0
                    ? { text: 'abstract call', isTelling: false }
                    : this.essenceOf(side, loneCallee).steps;
            });
        }
        return all;
    }
}
/** Moves such changes from `changes` to `optimized`, unless no other would be left. */
function setAsideOptimized(code) {
    if (!code.isByR8 || code.changes.length > MOST_CHANGES_TRIED)
        return;
    const optimizations = new Optimizations(code);
    optimizations.findEqualSteps();
    optimizations.findMovedCode();
    optimizations.findDeclarations();
    const open = new Set(optimizations.open());
    if (open.size === 0)
        return;
    code.optimized.push(...code.changes.filter((change) => !open.has(change)));
    code.changes = [...open];
}

;// CONCATENATED MODULE: ./build/compiled/compare/diagnose/dex/subtract.js
/** Takes the changes that have a cause of their own out of a program's. */













/** How many lines after a constant may store it in a field, whose name then says what it is. */
const LINES_TO_A_FIELD = 6;
function spellValue({ definition: { dex } }, operands, index) {
    const { kind, value, refs } = operands[index];
    if (kind === dex_tokens/* KIND */.Nd.string && refs.length === 0)
        return JSON.stringify(dex.string(value));
    if (kind === dex_tokens/* KIND */.Nd.literal)
        return String(value);
    const low = kind === dex_tokens/* KIND */.Nd.wide ? index : operands[index - 1]?.kind === dex_tokens/* KIND */.Nd.wide ? index - 1 : undefined;
    return low === undefined
        ? undefined
        : String((BigInt(operands[low + 1]?.value ?? 0) << 32n) | BigInt((operands[low]?.value ?? 0) >>> 0));
}
function nameOfValue(node, lines, at) {
    const store = lines.slice(at, at + LINES_TO_A_FIELD).find(({ name }) => /^[is]put/.test(name));
    const field = store?.operands.at(-1);
    return field
        ? node.definition.dex.member('field', field.value).name
        : node.owner
            ? node.name
            : (0,dex_file/* javaName */.WB)(node.name);
}
/** The strings and numbers that differ, as `name = value`. Nothing if anything else in the two differs. */
function otherValues({ programs }, nodes) {
    if (nodes.reference.length !== nodes.build.length ||
        !(0,dex_changes/* hasSameDebugInfo */.Ej)(nodes.reference, nodes.build))
        return undefined;
    const lines = (0,sides/* both */.WP)(nodes, (node, side) => linesOf(programs[side], node));
    if (lines.reference.length !== lines.build.length)
        return undefined;
    const values = [];
    for (const [at, line] of lines.reference.entries()) {
        const pair = { reference: line, build: lines.build[at] };
        if (line.name !== pair.build.name || line.operands.length !== pair.build.operands.length)
            return undefined;
        for (const [index, { key, kind }] of line.operands.entries()) {
            const theirs = pair.build.operands[index];
            if (key === theirs.key)
                continue;
            const { reference, build } = (0,sides/* both */.WP)(pair, ({ operands }, side) => spellValue(nodes[side], operands, index));
            const holdsText = /^(const|\.field|\.annotation|\.source)/.test(line.name);
            if (!holdsText || kind !== theirs.kind || !reference || !build || reference === build)
                return undefined;
            const name = JSON.stringify(nameOfValue(nodes.reference, lines.reference, at)).slice(1, -1);
            values.push({ reference: `${name} = ${reference}`, build: `${name} = ${build}` });
        }
    }
    return values;
}
/** Dates, random IDs, paths and line endings, in members that are the same but for those. */
function subtractValues(code, comparison) {
    const all = code.changes
        .filter(dex_changes/* isPair */.tO)
        .map((change) => ({ change, values: otherValues(code, change) ?? [] }));
    const byEntry = (0,base_groups/* groupBy */.$)(all.filter(({ values }) => values.length > 0), ({ change }) => change.reference.file.entry);
    return [...byEntry].flatMap(([entry, candidates]) => {
        const subtract = (list) => comparison.subtractText(entry, (0,sides/* both */.WP)(code.programs, (_, side) => list.flatMap(({ values }) => values.map((value) => value[side])).join('\n')));
        const rest = (0,sides/* both */.WP)(subtract(candidates).rest, (bytes) => bytes.toString('latin1').split('\n'));
        let line = 0;
        const explained = candidates.filter(({ values }) => values.map(() => rest.reference[line] === rest.build[line++]).every(Boolean));
        // Once more, so that the findings speak of nothing that is still a change.
        const taken = subtract(explained);
        if (explained.length === 0 || !(0,sides/* areEqual */.t7)(taken.rest))
            return [];
        code.changes = code.changes.filter((change) => !explained.some((item) => item.change === change));
        return taken.findings;
    });
}
function spellItems(node, items, names) {
    const className = (descriptor) => (0,dex_file/* javaName */.WB)(names.typeText(names.sideOf(node), descriptor));
    const { dex } = node.definition;
    const spellers = [
        [dex_tokens/* KIND */.Nd.string, (index) => JSON.stringify((0,words/* shorten */.ml)(dex.string(index), 60))],
        [dex_tokens/* KIND */.Nd.type, (index) => className(dex.type(index))],
        [dex_tokens/* KIND */.Nd.field, (index) => names.member(names.sideOf(node), dex, dex_tokens/* KIND */.Nd.field, index).name],
        [dex_tokens/* KIND */.Nd.method, (index) => className(dex.member('method', index).owner)],
    ];
    const [kind, spell] = spellers.find(([own]) => items.some((item) => item.kind === own)) ?? [
        items[0]?.kind,
        String,
    ];
    return (0,words/* listOf */.c3)(items.filter((item) => item.kind === kind).map(({ value }) => spell(value)), 6);
}
function subtractOrder(code, comparison) {
    const reordered = code.changes.filter(dex_changes/* isPair */.tO).flatMap((change) => {
        const items = reorderedItems(code.programs, change);
        return items ? { change, items } : [];
    });
    const [first] = reordered;
    // Beside a real change, R8 puts things in another order by itself.
    const isRest = reordered.length < code.changes.length;
    if (!first ||
        (code.isMinified &&
            isRest &&
            !reordered.some(({ items }) => items.reference.filter(({ kind }) => kind === dex_tokens/* KIND */.Nd.string).length > 2)))
        return [];
    code.changes = code.changes.filter((change) => !reordered.some((item) => item.change === change));
    const names = (0,showing_names/* namesOf */.eZ)(code, comparison);
    const evidence = reordered.map(({ change, items }) => ({
        label: names.label(change.reference),
        ...(0,sides/* both */.WP)(items, (own, side) => spellItems(change[side], own, names)),
    }));
    const summary = 'The code handles the same items, but in another order. Order can change what the app does.';
    const [shown] = evidence;
    const others = evidence.length > 1
        ? ` Likewise in ${(0,words/* listOf */.c3)(evidence.slice(1).map(({ label }) => label), 3)}.`
        : '';
    return [
        (0,base_findings/* error */.z3)('item-order', `${summary} In ${shown.label}, they are ${(0,sides/* contrast */.v2)(shown)}.${others}`, {
            entry: first.change.reference.file.entry,
            summary,
            ...(0,text_diff/* asEvidence */.QF)(evidence),
            fix: ORDER_FIX,
        }),
    ];
}
/** R8 gives methods of one class and name separate ranges of lines, so a new name can mean new lines. */
function isRenumberedByName(node) {
    const nodes = [node, node.partner];
    const namesakes = nodes.flatMap(({ owner, nameSymbol }) => (owner?.members ?? []).filter((member) => member.definition.kind === 'method' && member.nameSymbol === nameSymbol));
    node.definition.dex.spend(node.owner?.members.length ?? 0);
    return (namesakes.length > 2 &&
        namesakes.some((member) => member.nameSymbol !== member.partner?.nameSymbol) &&
        !nodes.some(({ hasDebugNames }) => hasDebugNames));
}
/** Gives the findings for the changes that it takes out of `code.changes`. */
function subtractFromCode(code, comparison) {
    const isFew = code.changes.length <= dex_changes/* MOST_CHANGES_READ */.hq;
    const findings = isFew
        ? [...subtractValues(code, comparison), ...subtractOrder(code, comparison)]
        : [];
    if (code.changes.length > 0)
        setAsideOptimized(code);
    // With no change for them to follow from, other line numbers are the change.
    else
        code.changes = code.renumbered.filter((node) => !isRenumberedByName(node)).map(dex_changes/* withPartner */.lY);
    return findings;
}

// EXTERNAL MODULE: ./build/compiled/compare/diagnose/dex/matching/equal-classes.js
var equal_classes = __webpack_require__(20372);
;// CONCATENATED MODULE: ./build/compiled/compare/diagnose/dex/symptoms.js


/** Makes the finding a symptom, if another compiler, setting or dependency was reported. */
function afterOtherCompiler(finding, comparison, effect) {
    const cause = causeOfOtherCode(comparison)?.cause;
    return cause ? { ...finding, ...(0,base_findings/* causedBy */.$z)(cause, effect) } : finding;
}

;// CONCATENATED MODULE: ./build/compiled/compare/diagnose/causes/dex-leftovers.js
/** What differs in two programs though no class's code does: bytes, pools, markers, and where members lie. */









const LONGEST_VALUE = 200;
const EDITED_FIX = 'Compilers do not write this, so a tool probably changed the DEX file afterwards. Find that step, and remove it or add it to both builds. Until you know what it is, do not trust the file.';
const COMPILER_FIX = 'Use the same Android Gradle plugin, JDK, `minSdk` and build type for both builds, and build from a fresh clone.';
function ofKinds({ leftovers }, ...kinds) {
    return (0,sides/* both */.WP)(leftovers, (own) => own.filter(({ kind }) => kinds.includes(kind)));
}
/** The marker may hold a short form of the ID that the classes have as their source file. */
function mapIdsOf({ programs }) {
    return (0,sides/* both */.WP)(programs, ({ files }) => {
        const ids = [
            ...new Set([...files.keys()].flatMap(({ bytes }) => (0,markers/* mapIdsIn */.G3)(bytes).map(({ id }) => id))),
        ].sort();
        return ids.filter((id, index) => !ids[index + 1]?.startsWith(id)).join(', ');
    });
}
/** The entries that differ for a reason that this file or `r8-map-id` reports. */
function entriesWithLeftovers(code) {
    const leftovers = sides/* SIDES */.BV.flatMap((side) => code.leftovers[side]);
    const isInAllFiles = leftovers.some(({ kind }) => kind === 'marker' || kind === 'version') ||
        !(0,sides/* areEqual */.t7)(mapIdsOf(code));
    return new Set(isInAllFiles ? code.entries : leftovers.map(({ entry }) => entry));
}
function describe(evidence) {
    const phrases = evidence.map(({ label, reference, build }) => reference !== undefined && build !== undefined
        ? `${label}: ${(0,sides/* contrast */.v2)({ reference, build })}`
        : `${label}: ${reference ?? build}, only in ${sides/* SIDE_NAMES */.Jy[build === undefined ? 'reference' : 'build']}`);
    return `${phrases.slice(0, 3).join('; ')}${phrases.length > 3 ? `; and ${phrases.length - 3} more` : ''}.`;
}
/** One finding for each entry with bytes or items that no class uses, or values that break the format. */
function unusedData(code) {
    // Where neither side's maker writes right checksums, changed code explains why they differ.
    const isNeverRight = code.changes.length > 0 && (0,sides/* onBoth */.XQ)(ofKinds(code, 'wrong-checksum'), ({ length }) => length > 0);
    const leftovers = ofKinds(code, 'bytes', 'unused', 'oddity', ...(isNeverRight ? [] : ['wrong-checksum']));
    const entries = new Set(sides/* SIDES */.BV.flatMap((side) => leftovers[side].map(({ entry }) => entry)));
    return [...entries].map((entry) => {
        const own = sides/* SIDES */.BV.flatMap((side) => leftovers[side].filter((item) => item.entry === entry).map((item) => ({ side, ...item })));
        const evidence = own.slice(0, 20).map(({ side, kind, label, text }) => ({
            label: kind === 'unused' ? `unused ${label}` : label,
            [side]: (0,words/* shorten */.ml)(text, LONGEST_VALUE),
        }));
        const hasData = own.some(({ kind }) => kind === 'bytes' || kind === 'unused');
        const summary = hasData
            ? 'The DEX file holds data that no class uses.'
            : 'The DEX file holds a value that does not fit the rest of it.';
        return (0,base_findings/* error */.z3)(own.some(({ kind }) => kind === 'bytes') ? 'unexplained-bytes' : 'dex-code', `${summary} ${(0,words/* capitalised */.Iu)(describe(evidence))}`, {
            entry,
            title: 'A DEX file differs outside its classes',
            summary,
            ...(0,text_diff/* asEvidence */.QF)(evidence, own.length),
            fix: EDITED_FIX,
        });
    });
}
/** The settings in which the markers differ, or the markers themselves if that is not all. */
function markerEvidence(code) {
    const own = (0,sides/* both */.WP)(ofKinds(code, 'marker'), (list) => list.map(({ text }) => text));
    const SETTING = /"([\w-]{1,40})":("[^"]{0,200}"|\w+)/g;
    const forms = (0,sides/* both */.WP)(own, (texts) => [...new Set(texts.map((text) => text.replace(SETTING, '').replace(/,+/g, ',')))].join());
    if (!(0,sides/* areEqual */.t7)(forms))
        return sides/* SIDES */.BV.flatMap((side) => own[side].map((text) => ({ label: 'marker', [side]: (0,words/* shorten */.ml)(text, 2 * LONGEST_VALUE) })));
    const settings = (0,sides/* exclusive */.jC)((0,sides/* both */.WP)(own, (texts) => texts.flatMap((text) => text.match(SETTING) ?? [])));
    const nameOf = (setting) => setting.slice(1, setting.indexOf('":'));
    const names = new Set(sides/* SIDES */.BV.flatMap((side) => settings[side].map(nameOf)));
    if (names.size === 0 && own.build.length > 0)
        return [{ label: 'marker', ...(0,sides/* both */.WP)(own, (texts) => texts.join(' ')) }];
    return [...names].map((label) => ({
        label,
        ...(0,sides/* both */.WP)(settings, (list) => (0,words/* listOf */.c3)(list.filter((item) => nameOf(item) === label).map((item) => item.slice(label.length + 3))) || 'not set'),
    }));
}
/** What the compiler says of itself: its marker, the format's version, and its checksums of classes that are otherwise equal. */
function compilerStatements(code) {
    const versions = (0,sides/* both */.WP)(code.programs, ({ files }) => (0,words/* listOf */.c3)([...new Set([...files.keys()].map(({ version }) => version))].sort()));
    const hasFiles = sides/* SIDES */.BV.every((side) => code.programs[side].files.size > 0);
    // A class that changed has another checksum anyway.
    const checksums = (0,sides/* both */.WP)(ofKinds(code, 'checksum'), (own) => code.changes.length > 0
        ? []
        : own.filter(({ label }) => sides/* SIDES */.BV.every((side) => !code.programs[side].classNamed(label))));
    const classes = [
        ...new Set(sides/* SIDES */.BV.flatMap((side) => checksums[side].map(({ label }) => (0,dex_file/* javaName */.WB)(label)))),
    ];
    const hasBoth = sides/* SIDES */.BV.every((side) => checksums[side].length > 0);
    const evidence = [
        ...markerEvidence(code),
        ...((0,sides/* areEqual */.t7)(versions) ? [] : [{ label: 'DEX version', ...versions }]),
        ...(classes.length === 0
            ? []
            : [
                {
                    label: `checksums of ${(0,words/* plural */.LS)(classes.length, 'class file')}, such as ${classes[0]}`,
                    ...(0,sides/* both */.WP)(checksums, (own, side) => hasBoth
                        ? (own[0]?.text ?? '')
                        : checksums[(0,sides/* otherSide */._P)(side)].length > 0
                            ? 'missing'
                            : 'present'),
                },
            ]),
    ];
    const entry = sides/* SIDES */.BV.flatMap((side) => ofKinds(code, 'marker', 'version', 'checksum')[side])[0]
        ?.entry;
    if (evidence.length === 0 || !hasFiles)
        return [];
    const summary = "The compiler's record of how it ran differs.";
    return [
        (0,base_findings/* error */.z3)('dex-code', `${summary} ${(0,words/* capitalised */.Iu)(describe(evidence))}`, {
            entry,
            title: 'The code was compiled with other settings',
            summary,
            ...(0,text_diff/* asEvidence */.QF)(evidence),
            fix: COMPILER_FIX,
        }),
    ];
}
/** Members in other classes, with no change for that to follow from. */
function otherHomes({ changes, rehomed }) {
    const [first] = rehomed;
    if (!first || changes.length > 0)
        return [];
    const evidence = rehomed.slice(0, 20).map((node) => ({
        label: node.definition.kind,
        ...(0,sides/* both */.WP)((0,dex_changes/* withPartner */.lY)(node), showing_names/* labelOf */.Wy),
    }));
    const summary = `${(0,words/* plural */.LS)(rehomed.length, 'member is', 'members are')} the same, but in another class.`;
    return [
        (0,base_findings/* error */.z3)('dex-code', `${summary} ${(0,words/* capitalised */.Iu)(describe(evidence))}`, {
            entry: first.file.entry,
            summary,
            ...(0,text_diff/* asEvidence */.QF)(evidence, rehomed.length),
            fix: COMPILER_FIX,
        }),
    ];
}
function besideTheClasses(code, comparison) {
    return [
        ...otherHomes(code).map((finding) => afterOtherCompiler(finding, comparison, 'members went to other classes')),
        ...unusedData(code),
        ...compilerStatements(code).map((finding) => afterOtherCompiler(finding, comparison, "the compiler's record of its settings differs")),
    ];
}

;// CONCATENATED MODULE: ./build/compiled/compare/diagnose/causes/dex-layout.js
/** The same classes, in other files or in another order. */










const MOST_CLASSES_SHOWN = 5;
const PROFILE_FIX = 'A startup profile decides what goes into classes.dex, and size decides the rest. Commit the profile (`src/main/generated/baselineProfiles`) and do not generate it during the release build, or set `dexLayoutOptimization = false`. Use the same Android Gradle plugin for both builds.';
const MERGE_FIX = 'Without R8, each module is compiled by itself, and the way that they are merged decides the files. Build both from a clean tree on the command line, with the same Android Gradle plugin, and run no other tool on the DEX files.';
const entriesOf = (places) => (0,sides/* both */.WP)(places, ({ file }) => file.entry);
/** Android stops at the first number that is missing. */
function unloadedFiles({ archives }, moved) {
    const loaded = (0,sides/* both */.WP)(archives, ({ entries }) => {
        const numbers = new Set(entries.map(({ key }) => (0,markers/* loadOrder */.NV)(key)));
        let count = 0;
        while (numbers.has(count + 1))
            count++;
        return (entry) => (0,markers/* loadOrder */.NV)(entry) > 0 && (0,markers/* loadOrder */.NV)(entry) <= count;
    });
    return sides/* SIDES */.BV.flatMap((side) => {
        const lost = moved.filter((places) => sides/* SIDES */.BV.every((own) => loaded[own](places[own].file.entry) === (own !== side)));
        const entry = lost[0]?.[side].file.entry;
        if (!entry)
            return [];
        const message = `Android does not load ${entry} in ${sides/* SIDE_NAMES */.Jy[side]}, since it stops at the first number that is missing. The app then lacks ${(0,words/* plural */.LS)(lost.length, 'class', 'classes')}: ${(0,words/* listOf */.c3)(lost.map((places) => (0,dex_file/* javaName */.WB)((0,equal_classes/* descriptorOf */.nb)(places[side]))), 3)}.`;
        return (0,base_findings/* error */.z3)('dex-code', message, { entry, fix: MERGE_FIX });
    });
}
/** Of two classes with one name, Android takes the first. A class that moves can pass its namesake in a file that did not change. */
function passedNamesakes(comparison, moved) {
    const byName = new Map(moved.map((places) => [(0,equal_classes/* descriptorOf */.nb)(places.reference), entriesOf(places)]));
    return (comparison.once(app_code/* equalDexFilesOf */.U) ?? []).flatMap(([entry, bytes]) => {
        const isAfter = (other) => (0,markers/* loadOrder */.NV)(other) > (0,markers/* loadOrder */.NV)(entry);
        const names = new dex_file/* DexFile */.Ij(bytes).classNames().filter((name) => {
            const entries = byName.get(name);
            return entries && isAfter(entries.reference) !== isAfter(entries.build);
        });
        const entries = byName.get(names[0] ?? '');
        if (!entries)
            return [];
        const message = `${(0,words/* listOf */.c3)(names.map(dex_file/* javaName */.WB), 3)} ${names.length === 1 ? 'is' : 'are'} also defined in ${entry}, and Android takes the first. The other copy is in ${(0,sides/* contrast */.v2)(entries)}.`;
        return (0,base_findings/* error */.z3)('dex-code', message, { entry: entries.reference, fix: MERGE_FIX });
    });
}
function otherFiles({ places, isMinified }, moved, comparison) {
    const first = entriesOf(moved[0]);
    const routes = new Map(places.map(entriesOf).map((route) => [JSON.stringify(route), route]));
    const isRenumbering = sides/* SIDES */.BV.every((side) => new Set([...routes.values()].map((route) => route[side])).size === routes.size);
    if (isRenumbering) {
        const summary = 'The same classes are in DEX files with other numbers.';
        const evidence = [...routes.values()]
            .filter((route) => !(0,sides/* areEqual */.t7)(route))
            .map((route) => ({ label: 'file', ...route }));
        return (0,base_findings/* error */.z3)('dex-layout', `${summary} One is ${(0,sides/* contrast */.v2)(first)}.`, {
            entry: first.reference,
            summary,
            ...(0,text_diff/* asEvidence */.QF)(evidence),
            fix: MERGE_FIX,
        });
    }
    const files = (0,sides/* both */.WP)(comparison.archives, ({ entries }) => (0,words/* plural */.LS)(entries.filter(({ key }) => markers/* APP_DEX */.qT.test(key)).length, 'file'));
    const summary = `The same classes are divided among the DEX files in another way${(0,sides/* areEqual */.t7)(files) ? '' : `: ${(0,sides/* contrast */.v2)(files)}`}. ${(0,words/* plural */.LS)(moved.length, 'class is', 'classes are')} in another file.`;
    const evidence = moved
        .slice(0, MOST_CLASSES_SHOWN)
        .map((own) => ({ label: (0,dex_file/* javaName */.WB)((0,equal_classes/* descriptorOf */.nb)(own.reference)), ...entriesOf(own) }));
    const others = evidence.length > 1
        ? ` Others are ${(0,words/* listOf */.c3)(evidence.slice(1).map(({ label }) => label))}.`
        : '';
    return (0,base_findings/* error */.z3)('dex-layout', `${summary} ${evidence[0]?.label} is in ${(0,sides/* contrast */.v2)(first)}.${others}`, {
        entry: first.reference,
        summary,
        ...(0,text_diff/* asEvidence */.QF)(evidence, moved.length),
        fix: isMinified ? PROFILE_FIX : MERGE_FIX,
    });
}
/**
 * The files that differ though nothing in them does.
 *
 * @param explained the entries that other findings give a reason for
 */
function otherOrder(code, explained) {
    if (code.changes.length + code.renamed.length + code.rehomed.length > 0)
        return [];
    const reordered = code.places.filter(({ reference, build }) => reference.number !== build.number);
    return code.entries.flatMap((entry) => {
        const first = reordered.find(({ reference }) => reference.file.entry === entry);
        if (!first && (explained.has(entry) || code.entriesWithChanges.has(entry)))
            return [];
        const message = first
            ? `The file holds the same classes in another order: ${(0,dex_file/* javaName */.WB)((0,equal_classes/* descriptorOf */.nb)(first.reference))} is ${(0,sides/* contrast */.v2)((0,sides/* both */.WP)(first, ({ number }) => `number ${number + 1}`))}.`
            : 'The file holds the same classes, but their parts are stored in another order or encoding.';
        return (0,base_findings/* error */.z3)('dex-layout', message, {
            entry,
            title: 'The same classes, stored in another way',
            fix: MERGE_FIX,
        });
    });
}
function inAppCode(comparison) {
    const code = comparison.once(app_code/* appCodeOf */.C);
    if (!code)
        return [];
    const moved = code.places.filter((places) => !(0,sides/* areEqual */.t7)(entriesOf(places)));
    const findings = besideTheClasses(code, comparison);
    if (moved.length === 0)
        findings.push(...otherOrder(code, entriesWithLeftovers(code)));
    else {
        const effects = [...unloadedFiles(comparison, moved), ...passedNamesakes(comparison, moved)];
        // Changed code moves classes from file to file by itself.
        findings.push(...(effects.length > 0 || code.changes.length > 0
            ? effects
            : [
                afterOtherCompiler(otherFiles(code, moved, comparison), comparison, 'classes went to other DEX files'),
            ]));
    }
    // Every byte of these entries is now in a finding, unless the report of the changes could not be made.
    const all = [...comparison.findings, ...findings];
    const by = all.find(({ entry = '', classes }) => code.changes.length > 0 ? classes : code.entries.includes(entry));
    if (by)
        for (const entry of code.entries)
            comparison.takeOut(entry, by);
    return findings;
}
const dexLayout = {
    code: 'dex-layout',
    inPair: inAppCode,
};

// EXTERNAL MODULE: ./build/compiled/android/formats/resource-chunks.js
var resource_chunks = __webpack_require__(20328);
;// CONCATENATED MODULE: ./build/compiled/compare/diagnose/dex/outside-names.js
/** The names of classes and methods that Android finds outside the code, and then looks up in it. */









const SERVICES = 'META-INF/services/';
const LARGEST_FILE = limits/* LIMITS */.b1.manifest.max;
function* namesInXml(bytes) {
    let appPackage = '';
    for (const element of (0,xml_reader/* readBinaryXml */.Hj)(bytes)) {
        if (element.kind !== 'element')
            continue;
        yield element.name;
        for (const { name, value } of element.attributes()) {
            if (value.type !== resource_chunks/* VALUE */.Qg.string)
                continue;
            const text = element.strings.get(value.data);
            if (element.name === 'manifest' && name() === 'package')
                appPackage = text;
            yield text;
            // A manifest may name a class relative to its package.
            if (appPackage && text.lastIndexOf('.') <= 0)
                yield `${appPackage}.${text.replace(/^\./, '')}`;
        }
    }
}
/** Each side's names, each with an entry that holds it. Lists of services that changed are left out: R8 rewrites those. */
function outsideNamesOf(comparison) {
    const unchanged = new Set(comparison.entries.same.map(({ build }) => build.key));
    return (0,sides/* both */.WP)(comparison.archives, ({ source, entries }, side) => {
        const names = new Map();
        const table = comparison.once(resource_names/* resourcesOf */.F3)[side]?.table;
        // Styles and string resources can name a class, such as a layout's behaviour.
        (0,failures/* attempt */.CD)(() => {
            for (const resource of table?.resources ?? []) {
                const values = 'items' in resource.value ? resource.value.items.map(([, own]) => own) : [resource.value];
                for (const value of values)
                    names.set(table?.textOf({ ...resource, value }) ?? '', app/* RESOURCES_ENTRY */.T);
            }
        });
        let bytesLeft = limits/* LIMITS */.b1.explainedEntry.max;
        for (const entry of entries) {
            const { key, name, size } = entry;
            const isList = key.startsWith(SERVICES) && unchanged.has(key);
            if (!(isList || key === apk/* MANIFEST_ENTRY */.xX || /^(res|r)\/.*\.xml$/.test(key)))
                continue;
            if (size > LARGEST_FILE || (bytesLeft -= size) < 0)
                continue;
            const { content } = (0,entry_data/* readContent */.c_)(source, entry, 'explainedEntry');
            (0,failures/* attempt */.CD)(() => {
                const own = isList
                    ? [name.slice(SERVICES.length), ...content.toString().split(/\s+/)]
                    : (0,xml_reader/* isBinaryXml */.Hb)(content)
                        ? namesInXml(content)
                        : [];
                for (const text of own)
                    names.set(text, name);
            });
        }
        return names;
    });
}

;// CONCATENATED MODULE: ./build/compiled/compare/diagnose/dex/renaming-proof.js
/** Equal code and references do not make a renaming harmless: a name can also decide what runs. */





/** The shortest name that is unlikely to be in a string by chance. */
const SHORTEST_LOOKED_UP_NAME = 4;
/** Android loads its own class of such a name, if it has one, and not the app's. */
const PLATFORM_CLASS = /^(java|javax|dalvik|android(?!\.support|\.arch))\./;
const CLICK_HANDLER = '(Landroid/view/View;)V';
/** The methods that an object of the class has, each with the one that runs in its place. */
function overriders(program, start) {
    const byKey = new Map();
    const result = new Map();
    for (const owner of program.hierarchyOf(start)) {
        start.definition.dex.spend(owner.members.length >> 2);
        for (const method of owner.members.filter(({ isVirtual }) => isVirtual)) {
            const key = method.name + method.type;
            const namesakes = byKey.get(key) ?? [];
            byKey.set(key, namesakes);
            namesakes.push(method);
            const isOpen = method.isOpenToOtherPackages;
            result.set(method, namesakes.find((other) => isOpen || other.owner?.package === owner.package));
        }
    }
    return result;
}
/** Where the new names make another method override one. What only one side has is left out: it is a change anyway. */
function otherOverrides({ programs }) {
    const found = new Map();
    for (const node of programs.reference.classes) {
        if (!node.partner || programs.reference.hierarchyOf(node).length === 1)
            continue;
        const theirs = overriders(programs.build, node.partner);
        for (const [method, reference] of overriders(programs.reference, node)) {
            const build = method.partner && theirs.get(method.partner);
            if (build?.partner && reference.partner && build !== reference.partner && !found.has(method))
                found.set(method, { class: node, method, runs: { reference, build } });
        }
    }
    return [...found.values()];
}
/** The symbols of the strings that instructions load. */
function loadedStrings(program) {
    const symbols = new Set();
    const tokens = program.tokens;
    for (const { hasStrings, definition, file } of program.nodes) {
        if (!hasStrings || definition.kind !== 'method')
            continue;
        (0,classes/* tokenize */.qw)(tokens, definition);
        for (let at = 0; at < tokens.length; at += 2)
            if (tokens.items[at] === dex_tokens/* KIND */.Nd.string && tokens.items[at - 2] === dex_tokens/* KIND */.Nd.register)
                symbols.add(file.of(dex_tokens/* KIND */.Nd.string, tokens.items[at + 1]));
    }
    return symbols;
}
/** @param outside the names that each side's manifest, layouts and other files hold, each with its entry */
function namesInUse({ programs, renamed }, outside) {
    const isLookedUp = ({ owner, name }) => Boolean(owner) && name.length >= SHORTEST_LOOKED_UP_NAME;
    const strings = (0,sides/* both */.WP)(programs, (program) => renamed.some(isLookedUp) ? loadedStrings(program) : new Set());
    const userOf = (node, name, side) => {
        if (!node.owner && PLATFORM_CLASS.test(name))
            return 'Android itself';
        if (node.owner && isLookedUp(node) && strings[side].has(node.nameSymbol))
            return 'a string in the code';
        return (node.owner
            ? node.type === CLICK_HANDLER
            : name.includes('.') || name.length >= SHORTEST_LOOKED_UP_NAME)
            ? outside[side].get(name)
            : undefined;
    };
    return renamed.flatMap((node) => sides/* SIDES */.BV.flatMap((side) => {
        const own = side === 'reference' ? node : node.partner;
        const name = own.owner ? own.name : (0,dex_file/* javaName */.WB)(own.name);
        const user = userOf(own, name, side);
        return user ? { node, name, user } : [];
    }).slice(0, 1));
}
function describeRenamed({ renamed }) {
    const classes = renamed.filter(({ owner }) => !owner).length;
    const counts = [
        classes > 0 ? (0,words/* plural */.LS)(classes, 'class', 'classes') : [],
        classes < renamed.length ? (0,words/* plural */.LS)(renamed.length - classes, 'member') : [],
    ];
    return (0,words/* listOf */.c3)(counts.flat());
}

;// CONCATENATED MODULE: ./build/compiled/compare/diagnose/causes/dex-names.js










const LARGEST_LIST = 64 * 1024;
const MOST_NAMES_SHOWN = 5;
const HASH_IN_NAME = /[0-9a-f]{8}(_[0-9a-f]{4}){3}_[0-9a-f]{12}|[0-9a-f]{16}/;
const SHRINKER_FIX = 'A shrinker picks names by the order of the original names, and by its rules. Compare `mapping.txt` and `configuration.txt` of both builds, in `app/build/outputs/mapping/release`. Look for a renamed source class, and for `-applymapping`, a dictionary or `-repackageclasses` on one side.';
const HASH_FIX = 'A code generator names the class after a hash of its input, and lists that input in another order on each machine. Update the generator, or give it its input sorted. Glide does this when a module holds more than one `@GlideModule`.';
const SOURCE_FIX = 'Build both from a fresh clone of the same commit. If a code generator picks the name, make it pick the same one each time.';
const REAL_CHANGE_FIX = 'The two apps can behave differently, so treat this as changed code. Build both from a fresh clone of the same commit, with the same R8 rules.';
const namesOf = (node) => (0,sides/* both */.WP)((0,dex_changes/* withPartner */.lY)(node), showing_names/* labelOf */.Wy);
const kindOf = ({ definition }) => definition.kind;
function renamedFinding(renamed, lead, fix) {
    const evidence = renamed
        .toSorted((a, b) => Number(Boolean(a.owner)) - Number(Boolean(b.owner)))
        .slice(0, MOST_NAMES_SHOWN)
        .map((node) => ({ label: kindOf(node), ...namesOf(node) }));
    const summary = `${lead}${describeRenamed({ renamed })} ${renamed.length === 1 ? 'has another name' : 'have other names'}.`;
    const message = `${summary} ${renamed.length === 1 ? 'It' : 'One'} is ${(0,sides/* contrast */.v2)(evidence[0])}.`;
    return (0,base_findings/* error */.z3)('dex-names', message, {
        entry: renamed[0]?.file.entry,
        summary,
        ...(0,text_diff/* asEvidence */.QF)(evidence, renamed.length),
        fix,
    });
}
/** What the new names change, though no instruction does. */
function effectsOfNames(code, outside) {
    const report = (node, summary, evidence, first) => node
        ? [
            (0,base_findings/* error */.z3)('dex-code', `${summary} ${first}`, {
                entry: node.file.entry,
                summary,
                ...(0,text_diff/* asEvidence */.QF)(evidence),
                fix: REAL_CHANGE_FIX,
            }),
        ]
        : [];
    // Beside changed code, other supertypes or signatures can have the same effect, and are reported there.
    const overrides = code.changes.length > 0 ? [] : otherOverrides(code);
    const calls = overrides.map(({ method, class: own, runs }) => ({
        label: `a call of ${(0,showing_names/* labelOf */.Wy)(method)} on ${(0,showing_names/* labelOf */.Wy)(own)} runs`,
        ...(0,sides/* both */.WP)(runs, (node) => node === method || node.partner === method ? 'that method' : (0,showing_names/* labelOf */.Wy)(node)),
    }));
    const inUse = namesInUse(code, outside);
    const uses = inUse.map(({ node, user }) => ({
        label: `${kindOf(node)} that ${user} ${user === 'Android itself' ? 'may have' : 'names'}`,
        ...namesOf(node),
    }));
    const example = (items, verb) => items[0] ? `For example, ${items[0].label} ${verb}${(0,sides/* contrast */.v2)(items[0])}.` : '';
    return [
        ...report(overrides[0]?.method, 'Methods have other names, and so other methods are overridden.', calls, example(calls, '')),
        ...report(inUse[0]?.node, 'Code that is looked up by its name has another name.', uses, example(uses, 'is ').replace('example, ', 'example, the ')),
    ];
}
/**
 * The findings about names.
 *
 * @param outside gives the names that other entries hold
 */
function otherNames(code, outside) {
    // Beside changed code, the names that a compiler handed out are only counted.
    const hasChanges = code.changes.length > 0;
    const renamed = hasChanges ? code.renamed.filter(({ isNameKept }) => isNameKept) : code.renamed;
    if (renamed.length === 0)
        return [];
    const effects = effectsOfNames({ ...code, renamed }, outside());
    if (effects.length > 0)
        return effects;
    const kept = renamed.filter(({ isNameKept }) => isNameKept);
    const handedOut = renamed.filter(({ isNameKept }) => !isNameKept);
    const isAllSame = !hasChanges &&
        code.isRenamingComplete &&
        code.rehomed.length === 0 &&
        [...code.allChanges].length === code.renumbered.length;
    const lines = code.renumbered.length > 0 ? ' apart from line numbers' : '';
    const lead = isAllSame ? `The code is the same${lines}, but ` : '';
    const isHashed = kept.every(({ name }) => HASH_IN_NAME.test(name));
    return [
        ...(kept.length > 0
            ? [renamedFinding(kept, handedOut.length > 0 ? '' : lead, isHashed ? HASH_FIX : SOURCE_FIX)]
            : []),
        ...(handedOut.length > 0
            ? [renamedFinding(handedOut, lead, code.isMinified ? SHRINKER_FIX : SOURCE_FIX)]
            : []),
    ];
}
/** A list of services is named after a class and names classes, so R8 renames both. */
function renamedServices(comparison, code, cause) {
    const { changed, only } = comparison.entries;
    const lists = (0,sides/* both */.WP)(only, (own, side) => {
        const entries = [...own, ...changed.map((pair) => pair[side])].filter(({ key, size }) => key.startsWith(SERVICES) && size <= LARGEST_LIST);
        // Beside changed code, a class with no partner is reported there, and its name means nothing.
        const identityOf = (name) => {
            const node = code.programs[side].classNamed(`L${name.replaceAll('.', '/')};`);
            return node?.pair
                ? `\0${node.pair}`
                : node && !node.isNameKept && code.changes.length > 0
                    ? '\0'
                    : name;
        };
        const textOf = (entry) => `${entry.key.slice(SERVICES.length)}\n${comparison.contentOf(side, entry).toString('latin1')}`.replace(/[\w$.]+|\0/g, (name) => (name === '\0' ? '\0\0' : identityOf(name)));
        return new Map(entries.map((entry) => [entry.name, textOf(entry)]));
    });
    const renamed = (0,sides/* both */.WP)(lists, (own, side) => {
        const theirs = new Set(lists[(0,sides/* otherSide */._P)(side)].values());
        return [...own.keys()].filter((name) => theirs.has(own.get(name)));
    });
    if (renamed.reference.length === 0 || renamed.reference.length !== renamed.build.length)
        return [];
    const finding = (0,base_findings/* error */.z3)('dex-names', `Lists of services follow the other names of their classes: ${(0,words/* listOf */.c3)(renamed.reference, 3)}.`, {
        entry: renamed.reference[0],
        ...(0,base_findings/* causedBy */.$z)(cause, 'the names of services changed'),
        fix: 'This goes away once the code is the same.',
    });
    // One name can be two lists, of which only one is explained.
    for (const name of [...renamed.reference, ...renamed.build])
        if (sides/* SIDES */.BV.every((side) => renamed[side].includes(name) || !lists[side].has(name)))
            comparison.takeOut(name, finding);
    return [finding];
}
const dexNames = {
    code: 'dex-names',
    inPair(comparison) {
        const code = comparison.once(app_code/* appCodeOf */.C);
        if (!code || code.renamed.length === 0)
            return [];
        const own = otherNames(code, () => outsideNamesOf(comparison)).map((finding) => finding.code === 'dex-names'
            ? afterOtherCompiler(finding, comparison, 'classes have other names')
            : finding);
        const cause = [...comparison.findings.filter(({ classes }) => classes), ...own][0];
        return [...own, ...(cause ? renamedServices(comparison, code, cause) : [])];
    },
};

;// CONCATENATED MODULE: ./build/compiled/compare/diagnose/causes/r8-map-id.js




const FIX = 'Build both with the same JDK, Android Gradle plugin and operating system. To see what differs, compare `app/build/outputs/mapping/release/mapping.txt` of both builds.';
/** The ID is a hash of the mapping file, which lists every name and line number. */
function changesTheMapping({ changes, renamed, rehomed, renumbered }) {
    return changes.length + renamed.length + rehomed.length + renumbered.length > 0;
}
function finding(entry, ids, summary, more) {
    const shown = (0,sides/* both */.WP)(ids, (id) => id || 'none');
    return (0,base_findings/* error */.z3)('r8-map-id', `${summary} It is ${(0,sides/* contrast */.v2)(shown)}.`, {
        entry,
        summary,
        evidence: [{ label: 'map ID', ...shown }],
        ...more,
    });
}
/** @param earlier the findings about the rest of the code */
function otherMapId(code, earlier) {
    const ids = mapIdsOf(code);
    const { entries, mapIdOnly } = code;
    if ((0,sides/* areEqual */.t7)(ids))
        return [];
    const cause = earlier.find(({ entry = '' }) => entries.includes(entry));
    if (cause && changesTheMapping(code)) {
        const summary = "R8's map ID is a hash of its mapping file, so it follows the code.";
        const more = {
            ...(0,base_findings/* causedBy */.$z)(cause, "R8's map ID changed"),
            fix: 'This goes away once the code is the same.',
        };
        return mapIdOnly.map((entry) => finding(entry, ids, summary, more));
    }
    // The marker's own finding shows an ID that one side lacks.
    if (!ids.reference || !ids.build)
        return [];
    const summary = `${entries.length > 0 ? '' : 'Only '}R8's map ID differs. It is a hash of the mapping file, so the two mapping files differ${entries.length > 0 ? '' : ', though the code is the same'}.`;
    return (mapIdOnly.length > 0 ? mapIdOnly : entries.slice(0, 1)).map((entry) => finding(entry, ids, summary, { fix: FIX }));
}
const r8MapId = {
    code: 'r8-map-id',
    inPair(comparison) {
        const code = comparison.once(app_code/* appCodeOf */.C);
        const findings = code ? otherMapId(code, comparison.findings) : [];
        for (const entry of code?.mapIdOnly ?? [])
            if (findings[0])
                comparison.takeOut(entry, findings[0]);
        return findings;
    },
};

;// CONCATENATED MODULE: ./build/compiled/compare/diagnose/causes/dex-rest.js





/**
 * All that differs in a DEX file among the assets, besides its changes.
 *
 * @param earlier the findings about those
 */
function explainRest(code, comparison, earlier) {
    const findings = [
        ...otherNames(code, () => (0,sides/* both */.WP)(code.programs, () => new Map())),
        ...besideTheClasses(code, comparison),
        ...otherOrder(code, entriesWithLeftovers(code)),
    ];
    return [...findings, ...otherMapId(code, [...earlier, ...findings])];
}

;// CONCATENATED MODULE: ./build/compiled/compare/diagnose/causes/jdk-version.js








const METHOD_PARAMETERS = 'Ldalvik/annotation/MethodParameters;';
/** Annotations that one JDK's javac writes and another's does not. A flag or a type argument adds them too. */
const TELLTALES = new Map([
    [METHOD_PARAMETERS, 'javac writes it from JDK 21 on, and not in 17'],
    ['Ldalvik/annotation/Signature;', 'javac in JDK 11 and in 17 writes it for other members'],
]);
/** More changes than this come from more than a JDK, and are not read to find out. */
const MOST_CHANGES_READ = 20_000;
/** The telltale annotations that one side lacks, if nothing else in the member differs. */
function signsIn({ programs }, { reference, build }) {
    if (!reference || !build || reference.gist !== build.gist || !(0,dex_changes/* hasSameDebugInfo */.Ej)(reference, build))
        return [];
    const nodes = { reference, build };
    if ((0,sides/* areEqualBy */.c_)(nodes, ({ shape }) => shape) ||
        sides/* SIDES */.BV.every((side) => nodes[side].definition.annotations === 0))
        return [];
    const lines = (0,sides/* both */.WP)(nodes, (node, side) => linesOf(programs[side], node));
    const annotationOf = ({ name, operands }, side) => name === '.annotation' && operands[1]?.kind === dex_tokens/* KIND */.Nd.type
        ? nodes[side].definition.dex.type(operands[1].value)
        : '';
    const present = (0,sides/* both */.WP)(lines, (own, side) => new Set(own.map((line) => annotationOf(line, side))));
    const isSign = (annotation, side) => TELLTALES.has(annotation) && !present[(0,sides/* otherSide */._P)(side)].has(annotation);
    const rest = (0,sides/* both */.WP)(lines, (own, side) => own.filter((line) => !isSign(annotationOf(line, side), side)));
    if (!(0,sides/* areEqualBy */.c_)(rest, (own) => own.map(keyOf).join('\n')))
        return [];
    return sides/* SIDES */.BV.flatMap((side) => [...present[side]]
        .filter((name) => isSign(name, side))
        .map((annotation) => ({ side, annotation })));
}
/** Which JDK each side probably had. Only one of the annotations tells. */
function likelyJdks(signs) {
    const [newer, other] = signs.filter(({ annotation }) => annotation === METHOD_PARAMETERS);
    return newer && !other
        ? (0,sides/* both */.WP)(sides/* SIDE_NAMES */.Jy, (_, side) => (side === newer.side ? '21 or newer' : '17 or older'))
        : undefined;
}
function jdk_version_fixFor(jdks) {
    const version = jdks ? parseInt(jdks.reference) : 17;
    return `Build with the JDK that built ${sides/* SIDE_NAMES */.Jy.reference}. Pin it in \`actions/setup-java\` and in the module's Gradle file, as in \`java { toolchain { languageVersion = JavaLanguageVersion.of(${version}) } }\`.`;
}
/** Takes out the members that differ in nothing but such annotations. */
function otherJdk(code) {
    if (code.changes.length > MOST_CHANGES_READ)
        return [];
    const signs = new Map(code.changes.map((change) => [change, signsIn(code, change)]));
    // In a class with other changes, the annotation may have come with those.
    const changedClasses = new Set(code.changes.filter((change) => signs.get(change)?.length === 0).map(dex_changes/* classOf */.Kl));
    const explained = code.changes.filter((change) => !changedClasses.has((0,dex_changes/* classOf */.Kl)(change)));
    const first = explained[0]?.reference;
    if (!first)
        return [];
    code.changes = code.changes.filter((change) => changedClasses.has((0,dex_changes/* classOf */.Kl)(change)));
    const classes = [...new Set(explained.map(dex_changes/* classOf */.Kl))].map(showing_names/* labelOf */.Wy);
    const kinds = new Map(explained
        .flatMap((change) => signs.get(change) ?? [])
        .map((sign) => [sign.side + sign.annotation, sign]));
    const shown = [...kinds.values()].map(({ side, annotation }) => ({
        side,
        name: annotation.slice(1, -1),
        hint: TELLTALES.get(annotation),
    }));
    const summary = `The two builds probably used different JDKs. ${(0,words/* plural */.LS)(classes.length, 'class differs', 'classes differ')} only in an annotation that javac adds.`;
    const jdks = likelyJdks([...kinds.values()]);
    const phrases = shown.map(({ side, name, hint }) => `only ${sides/* SIDE_NAMES */.Jy[side]} has ${name} (${hint})`);
    return [
        (0,base_findings/* error */.z3)('jdk-version', `${summary} In ${(0,words/* listOf */.c3)(classes, 3)}, ${(0,words/* listOf */.c3)(phrases)}.`, {
            entry: first.file.entry,
            summary,
            evidence: [
                ...(jdks ? [{ label: 'JDK, probably', ...jdks }] : []),
                ...shown.map(({ side, name }) => ({
                    label: 'annotation',
                    [side]: name,
                    where: (0,words/* listOf */.c3)(classes, 3),
                })),
            ],
            fix: jdk_version_fixFor(jdks),
            gradleSetting: 'toolchain',
        }),
    ];
}
const jdkVersion = {
    code: 'jdk-version',
    inPair(comparison) {
        const code = comparison.once(app_code/* appCodeOf */.C);
        return code ? otherJdk(code) : [];
    },
};

// EXTERNAL MODULE: ./build/compiled/android/apk/revision.js
var apk_revision = __webpack_require__(61358);
;// CONCATENATED MODULE: ./build/compiled/compare/diagnose/gradle/gradle-tools.js
const KOTLIN_METADATA = 'kotlin-tooling-metadata.json';
const PLUGIN = {
    label: 'Android Gradle plugin',
    title: 'Another version of the Android Gradle plugin',
    field: 'androidGradlePlugin',
    entry: 'META-INF/com/android/build/gradle/app-metadata.properties',
    key: 'androidGradlePluginVersion',
    inGradle: /agp|android[.-]?(application|gradle)|tools\.build/,
    fix: (version) => `Set the Android Gradle plugin (\`com.android.application\`) to ${version}, in the version catalog or the root Gradle file.`,
};
const KOTLIN = {
    label: 'Kotlin plugin',
    title: 'Another version of Kotlin',
    field: 'kotlin',
    entry: KOTLIN_METADATA,
    key: 'buildPluginVersion',
    inGradle: /kotlin/,
    fix: (version) => `Set the Kotlin plugin to ${version}.`,
};
const GRADLE = {
    label: 'Gradle',
    title: 'Another version of Gradle',
    field: 'gradle',
    entry: KOTLIN_METADATA,
    key: 'buildSystemVersion',
    inGradle: /distributionUrl/,
    fix: (version) => `Run \`./gradlew wrapper --gradle-version ${version}\`, and build with \`./gradlew\`.`,
};
const GRADLE_TOOLS = [PLUGIN, KOTLIN, GRADLE];
/** The Android Gradle plugin records the commit from this version on. */
function recordsCommit(pluginVersion) {
    const [major = 0, minor = 0] = pluginVersion.split('.').map(Number);
    return major > 8 || (major === 8 && minor >= 3);
}

;// CONCATENATED MODULE: ./build/compiled/compare/diagnose/native/stated-tools.js
/** The compilers that a native library names. */

const DART_PLATFORM = ') on "android_';
/** In the NDK's note: after the header, the owner and an API level come its name and its build number. */
const NDK_NOTE = { name: 24, build: 88, length: 64 };
/** The version of Dart that Flutter's engine names. */
function dartVersionIn(library) {
    for (let at = library.indexOf(DART_PLATFORM); at >= 0; at = library.indexOf(DART_PLATFORM, at + 1)) {
        const before = library.toString('latin1', Math.max(0, at - 120), at);
        const version = /(?<![\w.])(\d+\.\d+\.\d+[\w.+-]*) \(\w+\) \([^()]*$/.exec(before)?.[1];
        if (version)
            return version;
    }
    return undefined;
}
const commentOf = (elf) => (0,formats_elf/* toolsIn */.ji)((0,formats_elf/* sectionOf */.ZE)(elf, '.comment'));
const clangVersionIn = (line) => /clang version (\d[\w.-]{0,30})/.exec(line)?.[1];
const rustVersionIn = (line) => /^rustc version (\d[\w.-]{0,30})/.exec(line)?.[1];
/** The NDK's name, such as `r27b`, and what Gradle calls it, such as `27.1.12297006`. */
function ndkOf(elf) {
    const note = (0,formats_elf/* sectionOf */.ZE)(elf, '.note.android.ident');
    const textAt = (at) => note?.toString('latin1', at, at + NDK_NOTE.length) ?? '';
    const [name, major, letter] = /^r(\d+)([a-z]?)[\w.-]*/.exec(textAt(NDK_NOTE.name)) ?? [];
    if (!name)
        return undefined;
    const build = /^\d+(?=\0)/.exec(textAt(NDK_NOTE.build))?.[0];
    const minor = letter ? letter.charCodeAt(0) - 'a'.charCodeAt(0) : 0;
    return { name, ...(build && { version: `${major}.${minor}.${build}` }) };
}

;// CONCATENATED MODULE: ./build/compiled/compare/diagnose/gradle/tool-statements.js
/** Where one APK names the tools and libraries that made it, for `builtWith`. */










function libraryVersionIn({ name, bytes }) {
    const library = libraryIn(name, bytes);
    const version = library?.statements[0]?.version;
    return library && version ? { libraries: { [library.name]: version } } : {};
}
function nativeToolsIn({ name, bytes }) {
    const elf = (0,formats_elf/* readElf */.oU)(bytes);
    const comment = commentOf(elf);
    return {
        clang: comment.flatMap((line) => clangVersionIn(line) ?? []),
        rustc: comment.flatMap((line) => rustVersionIn(line) ?? []),
        ndk: [ndkOf(elf)?.name ?? []].flat(),
        go: [readGoBuildInfo(elf)?.version ?? []].flat(),
        dart: name.endsWith('/libflutter.so') ? dartVersionIn(bytes) : undefined,
    };
}
const TOOL_STATEMENTS = [
    ...GRADLE_TOOLS.map(({ entry, key, field }) => ({
        names: entry,
        largest: LARGEST_VERSION_FILE,
        states: ({ bytes }) => ({ [field]: versionAt(key, bytes)?.version }),
    })),
    { names: /^META-INF\/[^/]+\.version$/, largest: LARGEST_VERSION_FILE, states: libraryVersionIn },
    {
        names: markers/* APP_DEX */.qT,
        states: ({ bytes }) => ({ r8: (0,stated_facts/* appCompilerIn */.aH)((0,dex_file/* dexFilesIn */._J)(bytes).flatMap(markers/* markersOf */.Bs))?.version }),
    },
    { names: LIBRARY, states: nativeToolsIn },
    {
        names: JS_BUNDLE,
        states: ({ bytes }) => (isHermes(bytes) ? { hermesBytecode: hermesVersion(bytes) } : {}),
    },
];

;// CONCATENATED MODULE: ./build/compiled/compare/diagnose/causes/tool-version.js
/** Another version of a tool that names itself in what it writes. */














/** R8 and D8 are none of these. */
const gradleToolOf = ({ label }) => GRADLE_TOOLS.find((tool) => tool.label === label);
function inToolFiles(comparison) {
    return [...(0,base_groups/* groupBy */.$)(GRADLE_TOOLS, ({ entry }) => entry)].flatMap(([name, tools]) => {
        const pair = comparison.entries.changed.find(({ build }) => build.name === name);
        if (!pair || !(0,sides/* onBoth */.XQ)(pair, ({ size }) => size <= LARGEST_VERSION_FILE))
            return [];
        const contents = comparison.contentsOf(pair);
        const places = tools.flatMap(({ key, label }) => {
            const { reference, build } = (0,sides/* both */.WP)(contents, (bytes) => versionAt(key, bytes));
            return reference && build && reference.version !== build.version
                ? { label, reference, build }
                : [];
        });
        if (places.length === 0)
            return [];
        return {
            entry: name,
            tools: places.map(({ label, reference, build }) => ({
                label,
                reference: reference.version,
                build: build.version,
            })),
            rest: (0,subtraction/* withoutPlaces */.B)(contents, places),
        };
    });
}
function otherCompiler({ reference, build }) {
    return reference && build && reference.version !== build.version
        ? { label: reference.tool, reference: reference.version, build: build.version }
        : undefined;
}
function inMarkers(comparison) {
    const markers = comparison.once(stated_facts/* compilerMarkers */.tJ);
    const compiler = markers && otherCompiler(markers);
    return compiler ? [{ entry: markers.entry, tools: [compiler] }] : [];
}
function compilerFix({ label, reference }) {
    const plugin = /^(?:[7-9]|\d\d)\.\d+/.exec(reference)?.[0];
    return `${label} comes with the Android Gradle plugin. Use the plugin${plugin ? ` ${plugin} release` : ''} that has ${label} ${reference}, or pin \`com.android.tools:r8:${reference}\` on the build script's classpath.`;
}
function tool_version_fixFor(tools) {
    const hasOtherPlugin = tools.some(({ label }) => label === PLUGIN.label);
    return tools
        .flatMap((tool) => gradleToolOf(tool)?.fix(tool.reference) ?? (hasOtherPlugin ? [] : compilerFix(tool)))
        .join(' ');
}
function toolFinding(code, entry, tools) {
    const [first] = tools;
    return statedFinding(code, 'The two APKs were not built with the same tools.', tools, {
        entry,
        title: gradleToolOf(first)?.title ?? `Another version of ${first.label}`,
        fix: tool_version_fixFor(tools),
    });
}
/** Gradle itself only runs the tools that compile. */
const canChangeCode = ({ label }) => label !== GRADLE.label;
function tool_version_attributeTraces(cause, tools, comparison) {
    if (tools.some(canChangeCode))
        noteCodeCause(comparison, { cause, kind: 'compiler', packages: [] });
    const plugin = tools.find(({ label }) => label === PLUGIN.label);
    if (plugin && recordsCommit(plugin.reference) !== recordsCommit(plugin.build))
        comparison.attribute({
            cause,
            effect: 'only the newer plugin records the commit',
            covers: (difference) => difference.kind === 'entry' &&
                difference.name === apk_revision/* VCS_INFO_ENTRY */.z_ &&
                difference.only !== undefined &&
                recordsCommit(plugin[difference.only]),
        });
    if (tools.some(({ label }) => label === KOTLIN.label)) {
        // The Kotlin plugin brings the standard library of its own version.
        noteCodeCause(comparison, { cause, kind: 'libraries', packages: ['kotlin.'] });
        comparison.attribute({
            cause,
            effect: "Kotlin's metadata changed",
            covers: (difference) => difference.kind === 'entry' && /\.kotlin_(builtins|metadata|module)$/.test(difference.name),
        });
    }
}
/**
 * One cause for all of Gradle's tools, which are upgraded together. Where they gave other code it
 * is a `build-setting`, and each file that records a version is its symptom.
 */
function otherTools(comparison) {
    const records = [...inToolFiles(comparison), ...inMarkers(comparison)];
    const [first] = records;
    if (!first)
        return [];
    const tools = records.flatMap((record) => record.tools);
    const changesCode = tools.some(canChangeCode) && (comparison.once(app_code/* appCodeOf */.C)?.changes.length ?? 0) > 0;
    const [firstTool] = tools;
    const cause = {
        ...toolFinding(changesCode ? 'build-setting' : 'tool-version', first.entry, tools),
        ...placeOfSetting(comparison, gradleToolOf(firstTool)?.inGradle ?? /r8/, firstTool.build),
    };
    tool_version_attributeTraces(cause, tools, comparison);
    const findings = records.map((record) => {
        const finding = record === first && !changesCode
            ? cause
            : (0,base_findings/* error */.z3)('tool-version', record.tools.map(sentenceOf).join(' '), {
                entry: record.entry,
                fix: tool_version_fixFor(record.tools),
                ...(0,base_findings/* causedBy */.$z)(cause, 'other versions are recorded'),
            });
        if (record.rest)
            comparison.takeOut(record.entry, finding, record.rest);
        return finding;
    });
    return [...new Set([cause, ...findings])];
}
/** For a DEX file that is no part of the app's own code. */
function compilersOf(programs, entry) {
    const compiler = otherCompiler((0,sides/* both */.WP)(programs, ({ files }) => (0,stated_facts/* appCompilerIn */.aH)([...files.keys()].flatMap(markers/* markersOf */.Bs))));
    return compiler ? [toolFinding('tool-version', entry, [compiler])] : [];
}
/** SQLite's file format, "The Database Header": it names the version that last wrote the file. */
const SQLITE = { magic: 'SQLite format 3\0', version: { start: 96, end: 100 } };
function sqliteVersionIn(bytes) {
    if (bytes.length < SQLITE.version.end || bytes.toString('latin1', 0, 16) !== SQLITE.magic)
        return undefined;
    const number = bytes.readUInt32BE(SQLITE.version.start);
    const parts = [Math.floor(number / 1e6), Math.floor(number / 1e3) % 1000, number % 1000];
    return parts[0] === 3 ? parts.join('.') : undefined;
}
function inDatabase(entry) {
    const { reference, build } = (0,sides/* both */.WP)(entry, sqliteVersionIn);
    if (!reference || !build || reference === build)
        return undefined;
    const fix = `Commit the finished database, or write it with SQLite ${reference}, as for ${sides/* SIDE_NAMES */.Jy.reference}. A pinned sqlite-jdbc does that.`;
    return {
        findings: [
            statedFinding('tool-version', 'The database was written by another SQLite.', [{ label: 'SQLite', reference, build }], { entry: entry.name, fix }),
        ],
        rest: (0,subtraction/* withoutPlaces */.B)(entry, [{ reference: SQLITE.version, build: SQLITE.version }]),
    };
}
const toolVersion = {
    code: 'tool-version',
    inPair: otherTools,
    subtract: inDatabase,
    probes: TOOL_STATEMENTS,
};

;// CONCATENATED MODULE: ./build/compiled/compare/diagnose/causes/dex-code.js
























/** A method of Compose's view. R8 keeps its name, as it does for every getter of a view. */
const COMPOSE_GETTER = 'getShouldCreateCompositionOnAttachedToWindow';
const R_CLASS = /[/L]R(\$\w+)?;$/;
/** More clues than this, in code whose author is not known, are taken for a tool's or a library's doing. */
const MOST_CLUES_OF_AN_EDIT = 10;
/** Whether another tool, setting or dependency could give this clue from the same source. */
function accountsFor({ kind, keepsMore, packages }, clue) {
    const { evidence, kindWeight, isExclusive, isLiteral, author, locations } = clue;
    if (!isExclusive)
        return true;
    if (kind === 'libraries') {
        if (author === 'library' || packages.some((name) => evidence.where?.startsWith(name)))
            return true;
        // Another library does not change which calls stand in the app's own lines.
        const isOwnLine = author === 'app' && locations.length === 1 && locations[0]?.line !== undefined;
        if (isOwnLine && kindWeight >= showing_clues/* WEIGHT */.Xh.namedMember)
            return false;
    }
    if (!isLiteral)
        return true;
    if (evidence.reference !== undefined && evidence.build !== undefined)
        return kindWeight < (author === 'app' ? showing_clues/* WEIGHT */.Xh.smallConstant : showing_clues/* WEIGHT */.Xh.messageText);
    // A number on one side only can be what the compiler made of the same source.
    return (kindWeight < showing_clues/* WEIGHT */.Xh.resource || (keepsMore !== undefined && evidence[keepsMore] !== undefined));
}
function unexplainedBy(cause, clues) {
    const telling = clues.filter((clue) => !accountsFor(cause, clue));
    const own = telling.filter(({ author }) => author === 'app');
    return own.length > 0 || telling.length > MOST_CLUES_OF_AN_EDIT ? own : telling;
}
/** Among so many changes an edit cannot be told from a library's, so none may be passed off as one. */
function possibleEdits(cause, clues, entry) {
    const items = clues.filter((clue) => !accountsFor(cause, clue)).map(({ evidence }) => evidence);
    if (items.length === 0)
        return [];
    const summary = "So much code differs that an edit to the app's own code cannot be ruled out. See whether any of this is yours.";
    const fix = 'Correct the other cause first, and check again. What then still differs is an edit.';
    const details = { entry, fix, title: "The app's own code may differ too" };
    return [{ ...statedFinding('dex-code', summary, items, details), severity: 'notice' }];
}
function contextOf(code, comparison, names) {
    const { archives, apks, source } = comparison;
    const manifest = apks?.build.manifest;
    const appPackage = manifest instanceof failures/* Malformed */.sG ? undefined : manifest?.package;
    const files = new ClassFiles(source?.tree, appPackage);
    const hasCompose = archives.build.entries.some(({ key }) => key.startsWith('META-INF/androidx.compose.')) ||
        [...code.programs.build.files.keys()].some((dex) => dex.hasString(COMPOSE_GETTER));
    return { code, names, places: new CodePlaces(code, names, files), hasCompose };
}
function changedCode(context, comparison, cause) {
    const account = new CodeAccount(context, (clues) => (cause ? unexplainedBy(cause, clues) : []));
    const isSymptom = cause && unexplainedBy(cause, account.allClues).length === 0;
    const { message, ...details } = describeCode(account, comparison, isSymptom ? undefined : cause);
    const { entry } = (0,dex_changes/* nodeOf */.E7)(account.changes[0]).file;
    const finding = (0,base_findings/* error */.z3)('dex-code', message, { entry, ...details });
    if (isSymptom) {
        const count = Object.values(details.classes ?? {}).flat().length;
        const fix = 'Another tool, setting or dependency gives other code from the same source. Correct that first, and check again.';
        const effect = `${(0,words/* plural */.LS)(count, 'class', 'classes')} changed`;
        return [
            { ...finding, fix, ...(0,base_findings/* causedBy */.$z)(cause.cause, effect) },
            ...possibleEdits(cause, account.allClues, entry),
        ];
    }
    const version = comparison.found('version-mismatch');
    return version && differsInVersionAlone(context)
        ? [{ ...finding, ...(0,base_findings/* causedBy */.$z)(version, 'the version changed') }]
        : [finding];
}
/** Takes out the fields of `R` classes, which only repeat the table, and says whether code follows the resources. */
function followsResources(code, comparison) {
    const { reference, build } = comparison.once(resource_names/* resourcesOf */.F3);
    if (!reference || !build || reference.table === build.table)
        return false;
    const { length } = code.changes;
    const own = (0,sides/* exclusive */.jC)({ reference: reference.names.values(), build: build.names.values() });
    const names = new Set([...own.reference, ...own.build].map((name) => name.replace(/.*\//, '').replaceAll('.', '_')));
    code.changes = code.changes.filter((change) => {
        const node = (0,dex_changes/* nodeOf */.E7)(change);
        return !(R_CLASS.test((0,dex_changes/* classOf */.Kl)(change).name) &&
            node.definition.kind === 'field' &&
            names.has(node.name));
    });
    return code.hasShiftedIds || code.changes.length < length;
}
function shiftedIds(entry) {
    return (0,base_findings/* error */.z3)('dex-code', 'The code refers to the same resources, which have other IDs.', {
        entry,
        fix: 'This goes away once both APKs have the same resources.',
        ...(0,base_findings/* causedBy */.$z)({ code: 'resources', entry: app/* RESOURCES_ENTRY */.T }, 'resource IDs shifted'),
    });
}
/** Each side's version name and code, if a finding has said that they differ. */
async function explainedVersions(comparison) {
    const { apks } = comparison;
    if (!apks || !comparison.found('version-mismatch'))
        return undefined;
    const apps = {
        reference: await (0,app/* describeApp */.N)(apks.reference),
        build: await (0,app/* describeApp */.N)(apks.build),
    };
    const versions = (0,sides/* both */.WP)(apps, (app) => [app?.versionName ?? '', String(app?.versionCode ?? 0)]);
    return versions.reference.join() === versions.build.join() ? undefined : versions;
}
function otherCommit(comparison) {
    const { reference, build } = comparison.once(stated_facts/* commitsOf */.g3);
    return build !== undefined && reference !== build ? reference : undefined;
}
async function dex_code_inAppCode(comparison) {
    const code = comparison.once(app_code/* appCodeOf */.C);
    const [entry] = code?.entries ?? [];
    if (!code || entry === undefined)
        return [];
    const hasShiftedIds = followsResources(code, comparison);
    const findings = subtractFromCode(code, comparison);
    if (code.changes.length === 0)
        return hasShiftedIds ? [...findings, shiftedIds(entry)] : findings;
    const context = {
        ...contextOf(code, comparison, (0,showing_names/* namesOf */.eZ)(code, comparison)),
        versions: await explainedVersions(comparison),
        releasedCommit: otherCommit(comparison),
    };
    return [...changedCode(context, comparison, causeOfOtherCode(comparison)), ...findings];
}
/** A DEX file among the assets is a program of its own, which the build's mapping is not for. */
function inLoneDex(entry, comparison) {
    if (markers/* APP_DEX */.qT.test(entry.name) || entry.part || !(0,sides/* onBoth */.XQ)(entry, dex_file/* isDex */.ST))
        return undefined;
    const code = (0,compare_program/* compareProgram */.G)((0,sides/* both */.WP)(entry, (bytes) => [[entry.name, bytes]]));
    const findings = [
        ...compilersOf(code.programs, entry.name),
        ...otherJdk(code),
        ...subtractFromCode(code, comparison),
    ];
    if (code.changes.length > 0)
        findings.push(...changedCode(contextOf(code, comparison, new showing_names/* Names */.fS(code.programs)), comparison));
    return [...findings, ...explainRest(code, comparison, findings)];
}
const dexCode = {
    code: 'dex-code',
    inPair: dex_code_inAppCode,
    describe: inLoneDex,
};

;// CONCATENATED MODULE: ./build/compiled/compare/diagnose/causes/elf-build-id.js
/** The hash that a linker puts into a native library. */







const WHY_IT_VARIES = 'The linker computes it before paths and debug data are stripped, so it varies with the folders of the source and of the NDK.';
/** Go's ID is text. */
function buildIdOf({ bytes, buildIds }) {
    const ids = buildIds.map(({ offset, length }) => {
        const id = bytes.subarray(offset, offset + length);
        return id.toString(/^[\w/-]{24,}$/.test(id.toString('latin1')) ? 'latin1' : 'hex');
    });
    return ids.join(', ') || 'none';
}
function buildIdFix(entry, { sections }) {
    if (entry.endsWith('/libdartjni.so'))
        return 'It comes from the `jni` package. After `flutter pub get`, add `add_link_options("LINKER:--build-id=none")` to that package\'s src/CMakeLists.txt in the pub cache.';
    if (entry.endsWith('/libapp.so'))
        return 'Dart computes it, and no linker flag applies. Use the same Flutter SDK and the same folder in every build.';
    if (sections.some(({ name }) => name === '.note.go.buildid'))
        return 'Run Go with `-trimpath -ldflags=-buildid=` in every build, which leaves the ID out.';
    return 'Link with `-Wl,--build-id=none` (in CMake: `add_link_options("LINKER:--build-id=none")`).';
}
/** For libraries that differ in something else too. */
function buildIdSymptom(entry, files, cause) {
    const ids = (0,sides/* both */.WP)(files, buildIdOf);
    if ((0,sides/* areEqual */.t7)(ids) || !(0,sides/* onBoth */.XQ)(files, ({ buildIds }) => buildIds.length > 0))
        return [];
    return [
        (0,base_findings/* error */.z3)('elf-build-id', `The build ID is a hash of the library, so it differs too: ${(0,sides/* contrast */.v2)(ids)}.`, {
            entry,
            fix: 'Remove the other difference in this library first.',
            ...(0,base_findings/* causedBy */.$z)(cause, 'the build ID changed'),
        }),
    ];
}
/** For a library that was linked with a build ID on one side only. */
function loneBuildId(entry, files) {
    const hasId = (0,sides/* both */.WP)(files, ({ buildIds }) => buildIds.length > 0);
    if (hasId.reference === hasId.build)
        return [];
    const fix = hasId.build
        ? `Leave it out, as in ${sides/* SIDE_NAMES */.Jy.reference}. ${buildIdFix(entry, files.build)}`
        : 'Remove `--build-id=none` from the linker flags of your build, or publish again with that flag.';
    return [
        statedFinding('elf-build-id', 'The library was linked with a build ID on one side only.', [{ label: 'build ID', ...(0,sides/* both */.WP)(files, buildIdOf) }], {
            entry,
            title: 'A build ID is on one side only',
            fix,
        }),
    ];
}
/** Beside another difference the ID is only a symptom, which `elf-sections` reports. */
function buildIdAlone(entry) {
    if (!(0,sides/* onBoth */.XQ)(entry, formats_elf/* isElf */.aB))
        return undefined;
    const files = (0,sides/* both */.WP)(entry, formats_elf/* readElf */.oU);
    const places = (0,lockstep/* atPlaces */.ms)((side) => files[side].buildIds.map(({ offset, length }) => ({ start: offset, end: offset + length })));
    if (!(0,lockstep/* accountFor */.NR)(entry, [places]))
        return undefined;
    const fix = `${buildIdFix(entry.name, files.reference)} To match this release, put the source and the toolchain at the paths that it was built with.`;
    return {
        findings: [
            statedFinding('elf-build-id', `Only the build ID differs. ${WHY_IT_VARIES}`, [{ label: 'build ID', ...(0,sides/* both */.WP)(files, buildIdOf) }], { entry: entry.name, fix }),
        ],
        rest: subtraction/* NOTHING_LEFT */.A,
    };
}
const inOwnLibrary = {
    names: LIBRARY,
    hazards(sample, subject) {
        const { name, bytes } = sample;
        const elf = (0,formats_elf/* readElf */.oU)(bytes);
        // Dart's is a hash of the finished library, and Go's of its inputs, so they only follow the rest.
        const onlyFollows = name.endsWith('/libapp.so') ||
            elf.sections.some((section) => section.name === '.go.buildinfo');
        if (elf.buildIds.length === 0 || onlyFollows || !isOwnLibrary(sample, subject))
            return [];
        return [
            (0,base_findings/* warning */.$e)('elf-build-id', `It has the build ID ${buildIdOf(elf)}. ${WHY_IT_VARIES}`, {
                entry: name,
                title: 'A build ID that varies',
                summary: `It has a build ID. ${WHY_IT_VARIES}`,
                fix: buildIdFix(name, elf),
            }),
        ];
    },
};
const elfBuildId = {
    code: 'elf-build-id',
    subtract: buildIdAlone,
    probes: [inOwnLibrary],
};

;// CONCATENATED MODULE: ./build/compiled/compare/diagnose/native/aligned-section.js
/** Lines up one section of two libraries, around the strings that are known to differ. */




/** In a section with more bytes than this that differ, they are not looked at one by one. */
const MOST_DIFFERENCES = 200_000;
/** The most zeros that align a string. */
const LONGEST_PADDING = 64;
/** How far a number in a table can be expected to move. */
const LONGEST_MOVE = 0x1000;
/** Many paths share this many first bytes, so one search for those finds them all. */
const SHARED_START = 6;
function holdsText({ flags, type, name }) {
    return (!(flags & formats_elf/* SECTION_FLAG */.P4.executable) &&
        type !== formats_elf/* SECTION_TYPE */.Tr.note &&
        !/^\.(rela?|hash|gnu\.hash|dynsym|symtab|eh_frame)/.test(name));
}
/** Of two strings that start at one place, the longer counts. */
function occurrences(bytes, replacements, side, budget) {
    const places = [];
    const sought = replacements.filter((item) => item[side] !== '');
    for (const [start, group] of (0,base_groups/* groupBy */.$)(sought, (item) => item[side].slice(0, SHARED_START))) {
        const byText = new Map(group.map((item) => [item[side], item]));
        const lengths = [...new Set(group.map((item) => item[side].length))].sort((a, b) => b - a);
        const longest = lengths[0];
        budget.spend(bytes.length / 16);
        for (let offset = bytes.indexOf(start, 0, 'latin1'); offset >= 0; offset = bytes.indexOf(start, offset + 1, 'latin1')) {
            budget.spend(lengths.length + longest);
            const text = bytes.toString('latin1', offset, offset + longest);
            const replacement = lengths.map((length) => byText.get(text.slice(0, length))).find(Boolean);
            if (replacement)
                places.push({ offset, length: replacement[side].length, replacement });
        }
    }
    return places.sort((a, b) => a.offset - b.offset);
}
function cutOut(bytes, places) {
    const cuts = [];
    const kept = [];
    let [from, removed] = [0, 0];
    for (const place of places) {
        if (place.offset < from)
            continue;
        kept.push(bytes.subarray(from, place.offset));
        cuts.push({ ...place, offsetInRest: place.offset - removed });
        [from, removed] = [place.offset + place.length, removed + place.length];
    }
    return { rest: cuts.length > 0 ? Buffer.concat([...kept, bytes.subarray(from)]) : bytes, cuts };
}
/** The cuts of the two sides in pairs, or nothing if a string is there more often on one side. */
function pairCuts(cuts) {
    const groups = (0,sides/* both */.WP)(cuts, (list) => (0,base_groups/* groupBy */.$)(list.filter(({ replacement }) => (0,sides/* onBoth */.XQ)(replacement, Boolean)), ({ replacement }) => replacement));
    if (groups.reference.size !== groups.build.size)
        return undefined;
    const pairs = [];
    for (const [replacement, own] of groups.reference) {
        const others = groups.build.get(replacement);
        if (others?.length !== own.length)
            return undefined;
        own.forEach((reference, index) => pairs.push({ reference, build: others[index] }));
    }
    return pairs;
}
/** A string's start, and the end that both sides share: linkers store a string that ends another only once. */
function piecesOfString(cuts, sections) {
    const { reference, build } = cuts.build.replacement;
    let length = 0;
    while (length < build.length && reference.at(-1 - length) === build.at(-1 - length))
        length++;
    const starts = (0,sides/* both */.WP)(cuts, ({ offset }, side) => sections[side].address + offset);
    return [
        { ...starts, length: 0 },
        { ...(0,sides/* both */.WP)(starts, (start, side) => start + cuts[side].length - length), length },
    ];
}
/** Walks both sides of a section in step, and notes where they differ. */
class Walk {
    /** @param mayRepad whether the zeros that pad strings may differ in number, once a cut is passed */
    constructor(sections, rest, cuts, mayRepad) {
        this.rest = rest;
        this.cuts = cuts;
        this.mayRepad = mayRepad;
        this.pieces = [];
        this.differences = [];
        this.offsets = { reference: 0, build: 0 };
        this.cutsPassed = { reference: 0, build: 0 };
        this.zerosSkipped = 0;
        this.bases = (0,sides/* both */.WP)(sections, ({ address }) => address);
    }
    /** Whether both sides ended together. */
    run() {
        const { offsets, rest } = this;
        while (this.differences.length < MOST_DIFFERENCES) {
            const toNextCut = Math.min(...sides/* SIDES */.BV.map((side) => this.passCuts(side)));
            const ahead = (0,sides/* both */.WP)(rest, (bytes, side) => bytes.subarray(offsets[side], Math.min(bytes.length, offsets[side] + toNextCut)));
            const same = (0,lockstep/* sameFrom */.B$)(ahead, 0, 0);
            const padded = same === 0 ? this.sideWithPadding() : undefined;
            if (padded) {
                offsets[padded]++;
                this.zerosSkipped++;
            }
            else if (same > 0)
                this.advance(same);
            else if ((0,sides/* onBoth */.XQ)(ahead, ({ length }) => length > 0)) {
                this.differences.push({ offsets: { ...offsets }, addresses: this.addresses() });
                this.advance(1);
            }
            else
                return (0,sides/* onBoth */.XQ)(ahead, ({ length }) => length === 0);
        }
        return false;
    }
    addresses() {
        return (0,sides/* both */.WP)(this.bases, (base, side) => base + this.offsets[side]);
    }
    /** Gives the distance to the side's next cut. */
    passCuts(side) {
        for (;;) {
            const cut = this.cuts[side][this.cutsPassed[side]];
            const distance = (cut?.offsetInRest ?? Infinity) - this.offsets[side];
            if (!cut || distance > 0)
                return distance;
            this.bases[side] += cut.length;
            this.cutsPassed[side]++;
        }
    }
    sideWithPadding() {
        const isAfterCut = this.cutsPassed.reference + this.cutsPassed.build > 0;
        if (!this.mayRepad || !isAfterCut || this.zerosSkipped >= LONGEST_PADDING || this.isInNumber())
            return undefined;
        return sides/* SIDES */.BV.find((side) => this.rest[side][this.offsets[side]] === 0);
    }
    /** A zero may also be the low byte of a number in a table. */
    isInNumber() {
        const backs = (0,sides/* both */.WP)(this.addresses(), (address) => address % 4);
        const { reference, build } = (0,sides/* both */.WP)(this.rest, (bytes, side) => {
            const start = this.offsets[side] - backs[side];
            return start >= 0 && start + 4 <= bytes.length ? bytes.readInt32LE(start) : 0;
        });
        return (backs.reference === backs.build &&
            Math.min(Math.abs(reference), Math.abs(build)) > 0xff &&
            Math.abs(reference - build) < LONGEST_MOVE);
    }
    advance(length) {
        // What follows padding may itself start with zeros, so those belong to its piece too.
        let zeros = 0;
        const isZero = (side) => this.rest[side][this.offsets[side] - zeros - 1] === 0;
        while (this.zerosSkipped > 0 && zeros < LONGEST_PADDING && sides/* SIDES */.BV.every(isZero))
            zeros++;
        const { reference, build } = (0,sides/* both */.WP)(this.addresses(), (address) => address - zeros);
        const last = this.pieces.at(-1);
        if (last && last.reference + last.length === reference && last.build + last.length === build)
            last.length += zeros + length;
        else
            this.pieces.push({ reference, build, length: zeros + length });
        for (const side of sides/* SIDES */.BV)
            this.offsets[side] += length;
        this.zerosSkipped = 0;
    }
}
/** Nothing if the known strings do not pair up. */
function alignSection(sections, contents, { replacements, subtractText }, budget) {
    const { name } = sections.reference;
    const isText = (0,sides/* onBoth */.XQ)(sections, holdsText) && !(0,sides/* areEqual */.t7)(contents);
    const sought = isText ? replacements.filter(({ section = name }) => section === name) : [];
    const cut = (0,sides/* both */.WP)(contents, (bytes, side) => cutOut(bytes, occurrences(bytes, sought, side, budget)));
    const cuts = (0,sides/* both */.WP)(cut, (own) => own.cuts);
    const pairs = pairCuts(cuts);
    if (!pairs)
        return undefined;
    const left = (0,sides/* both */.WP)(cut, (own) => own.rest);
    const rest = isText && !(0,sides/* areEqual */.t7)(left) ? subtractText(left) : left;
    const movesOthers = rest.build.length !== left.build.length ||
        !(0,sides/* areEqualBy */.c_)(cuts, (list) => list.map(({ offset, length }) => `${offset}+${length}`).join()) ||
        pairs.some((pair) => !(0,sides/* areEqualBy */.c_)(pair, ({ offset }) => offset));
    const walk = new Walk(sections, rest, cuts, movesOthers);
    const differences = walk.run() ? walk.differences : undefined;
    const pieces = [...walk.pieces, ...pairs.flatMap((pair) => piecesOfString(pair, sections))];
    return { sections, rest, pieces, differences, movesOthers };
}

;// CONCATENATED MODULE: ./build/compiled/compare/diagnose/native/moved-addresses.js
/**
 * A string of another length moves what follows it, and the linker then writes other addresses.
 * This tells such an address from any other number, by the forms that each processor's ABI gives it.
 */


const PAGE = 4096;
/** How many instructions back the one that loads a page's address is sought. */
const FARTHEST_PAGE_LOAD = 512;
class AddressMap {
    constructor(pieces) {
        this.pieces = pieces.toSorted((a, b) => a.reference - b.reference);
    }
    /** Whether an address of the reference, or one up to `slack` bytes after it, moved as `build` says. */
    has({ reference, build }, slack = 0) {
        return this.near(reference, slack).some((piece) => piece.build - piece.reference === build - reference);
    }
    /** Whether something in the reference's page moved to the build's page. */
    hasPage(pages) {
        return this.near(pages.reference, PAGE - 1).some((piece) => Math.abs(piece.build - piece.reference - (pages.build - pages.reference)) < PAGE);
    }
    near(address, slack) {
        let [low, high] = [0, this.pieces.length];
        while (low < high) {
            const middle = (low + high) >> 1;
            if (this.pieces[middle].reference <= address + slack)
                low = middle + 1;
            else
                high = middle;
        }
        // A piece's end counts as its own, since code points there too.
        return this.pieces
            .slice(Math.max(0, low - 16), low)
            .filter(({ reference, length }) => address <= reference + length);
    }
}
const plus = (a, b) => (0,sides/* both */.WP)(a, (value, side) => value + b[side]);
const startsOf = (section) => (0,sides/* both */.WP)(section, ({ address }) => address);
function valuesAt({ contents, offsets }, back = 0) {
    return (0,sides/* both */.WP)(contents, (bytes, side) => bytes.readInt32LE(offsets[side] - back));
}
/** Whether the word, read as a distance from its own address, leads to the same thing on both sides. */
function leadsAlike(word, map, distanceOf) {
    return map.has(plus(word.addresses, (0,sides/* both */.WP)(valuesAt(word), distanceOf)));
}
function signed(value, bits) {
    return (value << (32 - bits)) >> (32 - bits);
}
const isPageLoad = (instruction) => (instruction & 0x9f000000) === (0x90000000 | 0);
const distanceIn = (instruction) => signed(((instruction >> 3) & 0x1ffffc) | ((instruction >> 29) & 3), 21);
/** `adrp` gives a page, and an `add`, a load or a store the place in it. `adr` gives both at once. */
function isArm64Address(word, map) {
    const instructions = valuesAt(word);
    const { reference: instruction, build } = instructions;
    const pagesAt = (back) => (0,sides/* both */.WP)(valuesAt(word, back), (load, side) => (Math.floor((word.addresses[side] - back) / PAGE) + distanceIn(load)) * PAGE);
    if ((instruction & 0x1f000000) === 0x10000000) {
        if ((instruction ^ build) & 0x9f00001f)
            return false;
        return isPageLoad(instruction) ? map.hasPage(pagesAt(0)) : leadsAlike(word, map, distanceIn);
    }
    const isBranch = (instruction & 0x7c000000) === 0x14000000 && (instruction ^ build) >>> 26 === 0;
    if (isBranch)
        return leadsAlike(word, map, (value) => 4 * signed(value, 26));
    const isAdd = (instruction & 0xffc00000) === (0x91000000 | 0);
    const isLoadOrStore = (instruction & 0x3b000000) === 0x39000000;
    if ((!isAdd && !isLoadOrStore) || (instruction ^ build) & ~0x3ffc00)
        return false;
    const isVector = (instruction & 0x04800000) === 0x04800000;
    const scale = isAdd ? 1 : isVector ? 16 : 1 << (instruction >>> 30);
    const inPage = (0,sides/* both */.WP)(instructions, (value) => ((value >> 10) & 0xfff) * scale);
    const farthest = Math.min(word.offsets.reference, word.offsets.build, 4 * FARTHEST_PAGE_LOAD);
    for (let back = 4; back <= farthest; back += 4) {
        const earlier = word.contents.reference.readInt32LE(word.offsets.reference - back);
        if (isPageLoad(earlier) &&
            (earlier & 31) === ((instruction >> 5) & 31) &&
            map.has(plus(pagesAt(back), inPage)))
            return true;
    }
    return false;
}
function thumbDistanceIn(instruction) {
    const sign = (instruction >> 10) & 1;
    const bit = (at) => 1 ^ ((instruction >> at) & 1) ^ sign;
    const top = (sign << 23) | (bit(29) << 22) | (bit(27) << 21);
    return 4 + 2 * signed(top | ((instruction & 0x3ff) << 11) | ((instruction >> 16) & 0x7ff), 24);
}
/** `bl`, `blx` and `b.w` in Thumb code, and `b` and `bl` in ARM code. */
function isArmCall(word, map) {
    const instructions = valuesAt(word);
    const changed = instructions.reference ^ instructions.build;
    if (word.addresses.reference % 2 !== 0)
        return false;
    if ((instructions.reference & 0x8000f800) === (0x8000f000 | 0) && !(changed & 0xd000f800))
        return leadsAlike(word, map, thumbDistanceIn);
    const isBranch = (instructions.reference & 0x0e000000) === 0x0a000000 && changed >>> 24 === 0;
    return (isBranch &&
        word.addresses.reference % 4 === 0 &&
        leadsAlike(word, map, (value) => 8 + 4 * signed(value, 24)));
}
function isAddressInCode(word, { files, map }) {
    const { machine } = files.reference;
    const isAligned = word.addresses.reference % 4 === 0;
    if (machine === formats_elf/* MACHINE */.Wp.arm64)
        return isAligned && isArm64Address(word, map);
    const target = plus(word.addresses, valuesAt(word));
    const isNearTarget = (offset, slack = 0) => map.has((0,sides/* both */.WP)(target, (address) => address + offset), slack);
    // Beside calls, there are constants after a function, counted from the instruction that uses them.
    if (machine === formats_elf/* MACHINE */.Wp.arm)
        return isArmCall(word, map) || (isAligned && isNearTarget(-PAGE, PAGE + 4));
    const before = word.contents.reference[word.offsets.reference - 1] ?? 0;
    const isCallOrJump = before === 0xe8 || before === 0xe9;
    // Counted from the instruction's end, where a constant of up to four bytes may still follow.
    if (isCallOrJump || (machine === formats_elf/* MACHINE */.Wp.x86_64 && (before & 0xc7) === 0x05))
        return isNearTarget(4, isCallOrJump ? 0 : 4);
    if (machine !== formats_elf/* MACHINE */.Wp.x86)
        return false;
    // 32-bit code counts from the table of global offsets, which it first finds by its distance.
    const tables = (0,sides/* both */.WP)(files, ({ sections }) => {
        const table = sections.find(({ name }) => name === '.got.plt') ??
            sections.find(({ name }) => name === '.got');
        return table?.address ?? NaN;
    });
    const pastTable = (0,sides/* both */.WP)(target, (address, side) => address - tables[side]);
    if (pastTable.reference === pastTable.build && Math.abs(pastTable.build) <= 16)
        return true;
    const previous = word.contents.reference[word.offsets.reference - 2] ?? 0;
    const isDisplacement = (before & 0xc0) === 0x80 || (previous & 0xc7) === 0x84;
    return isDisplacement && map.has(plus(tables, valuesAt(word)));
}
/** A symbol names its section by its number, which one more section changes. */
function isRenumberedSection(word, { files }) {
    const values = valuesAt(word);
    const names = (0,sides/* both */.WP)(values, (value, side) => files[side].sections[(value >>> 16) - 1]?.name);
    const { reference: offset } = word.offsets;
    const isAtNumber = files.reference.is64Bit ? offset % 24 === 4 : offset % 16 === 12;
    return (isAtNumber &&
        (values.reference ^ values.build) << 16 === 0 &&
        names.reference !== undefined &&
        names.reference === names.build);
}
/** Go's table of lines (runtime/symtab.go, pcHeader) counts from its own start, and from that of its file names. */
function isGoTableOffset(word, section, map) {
    const fileNames = (0,sides/* both */.WP)(section, ({ bytes }) => {
        const at = 8 + 5 * (bytes[7] ?? 0);
        return at + 4 <= bytes.length ? bytes.readUInt32LE(at) : NaN;
    });
    const targets = plus(valuesAt(word), startsOf(section));
    const isInHeader = word.offsets.reference < 8 + 8 * (section.reference.bytes[7] ?? 0);
    return isInHeader
        ? map.has(targets)
        : word.offsets.reference < fileNames.reference && map.has(plus(targets, fileNames));
}
/** Whether both sides' words are one address, as each side has it. */
function isMovedAddress(word, section, linked) {
    if (section.reference.flags & formats_elf/* SECTION_FLAG */.P4.executable)
        return isAddressInCode(word, linked);
    const { map, lengths } = linked;
    const values = valuesAt(word);
    const { name, flags } = section.reference;
    // Only the records for unwinding are packed.
    if (word.addresses.reference % 4 !== 0 && name !== '.eh_frame')
        return false;
    if (name === '.ARM.exidx' || name === '.ARM.extab')
        return leadsAlike(word, map, (value) => signed(value, 31));
    if (name === '.eh_frame_hdr' && map.has(plus(values, startsOf(section))))
        return true;
    if (/^\.(eh_frame|gcc_except_table|rodata)/.test(name))
        return map.has(plus(word.addresses, values));
    if (name.endsWith('.gopclntab') && isGoTableOffset(word, section, map))
        return true;
    if (map.has(values) || (name === '.dynsym' && isRenumberedSection(word, linked)))
        return true;
    if (!(flags & formats_elf/* SECTION_FLAG */.P4.writable))
        return false;
    if (lengths.has(`${values.reference} ${values.build}`))
        return true;
    // A slice of Go's is an address, a length and a capacity.
    const pointerSize = linked.files.reference.is64Bit ? 8 : 4;
    return [pointerSize, 2 * pointerSize].some((back) => {
        if (word.offsets.reference < back || word.offsets.build < back)
            return false;
        const starts = valuesAt(word, back);
        return starts.reference > 0 && map.has(starts) && map.has(plus(starts, values));
    });
}

;// CONCATENATED MODULE: ./build/compiled/compare/diagnose/native/moved-layout.js
/** Whether the headers and the padding of two libraries differ only as moved sections make them. */




/** Linkers fill the space between sections with zeros, or in code with a trap: x86's or ARM's. */
const FILLS = [0xcc, 0xd4];
/** The size of a section's header, and where some of its fields start. */
const SECTION_ROW_32 = { rowSize: 40, address: 12, link: 24, alignment: 32 };
const SECTION_ROW_64 = { rowSize: 64, address: 16, link: 40, alignment: 48 };
function isPadding(bytes) {
    return (0,base_bytes/* isZero */.be)(bytes) || FILLS.some((fill) => bytes.every((byte) => byte === fill));
}
function without(bytes, ranges) {
    const copy = Buffer.from(bytes);
    for (const [start, end] of ranges)
        copy.fill(0, Math.min(start, copy.length), Math.min(end, copy.length));
    return copy;
}
/** All but the entry point, which must have moved with the code, and where the section headers are. */
function isSameHeader(headers, { is64Bit }, map) {
    const entryPoints = (0,sides/* both */.WP)(headers, (bytes) => bytes.readUInt32LE(24));
    const sectionsOffset = is64Bit ? [40, 48] : [32, 36];
    return ((0,sides/* areEqual */.t7)((0,sides/* both */.WP)(headers, (bytes) => without(bytes, [[24, 28], sectionsOffset]))) &&
        (entryPoints.reference === entryPoints.build || map.has(entryPoints)));
}
function areSameSegments(files, map) {
    return ((0,sides/* areEqualBy */.c_)(files, ({ segments }) => segments.length) &&
        files.reference.segments.every((reference, index) => {
            const pair = { reference, build: files.build.segments[index] };
            const hasMoved = (addresses) => addresses.reference === addresses.build || map.has(addresses);
            const firstSection = (0,sides/* both */.WP)(pair, ({ offset, address }, side) => files[side].sections.findIndex((section) => section.offset === offset && section.address === address));
            const ends = (0,sides/* both */.WP)(pair, ({ address, memorySize }) => address + memorySize);
            // The part that becomes read-only is rounded up to a page.
            const endsAtPage = reference.type !== formats_elf/* SEGMENT_TYPE */.vo.load && (0,sides/* onBoth */.XQ)(ends, (end) => end % PAGE === 0);
            return ((0,sides/* areEqualBy */.c_)(pair, ({ type, flags, alignment, address, physicalAddress }) => [type, flags, alignment, address - physicalAddress].join()) &&
                (firstSection.reference >= 0
                    ? firstSection.build >= 0
                    : (0,sides/* areEqualBy */.c_)(pair, ({ offset }) => offset)) &&
                hasMoved((0,sides/* both */.WP)(pair, ({ address }) => address)) &&
                ((0,sides/* areEqualBy */.c_)(pair, ({ fileSize, memorySize }) => memorySize - fileSize) ||
                    hasMoved((0,sides/* both */.WP)(pair, ({ address, fileSize }) => address + fileSize))) &&
                (hasMoved(ends) || (endsAtPage && Math.abs(ends.reference - ends.build) <= 4 * PAGE)));
        }));
}
/** A section that is loaded has the address that its segment gives it. */
function isWhereItsSegmentIs({ segments }, section) {
    if (!(section.flags & formats_elf/* SECTION_FLAG */.P4.loaded))
        return section.address === 0;
    const hasBytes = section.type !== formats_elf/* SECTION_TYPE */.Tr.withoutBytes;
    return segments.some(({ address, offset, memorySize }) => address <= section.address &&
        section.address + section.size <= address + memorySize &&
        (!hasBytes || section.address - address === section.offset - offset));
}
function areSameSections(tables, files) {
    const { is64Bit, sections } = files.reference;
    const { rowSize, ...at } = is64Bit ? SECTION_ROW_64 : SECTION_ROW_32;
    const rows = sections.flatMap((_, index) => {
        const row = (index + 1) * rowSize;
        // The address, offset and size may differ, and so may the alignment, which a longer string can raise.
        return [
            [row + at.address, row + at.link],
            [row + at.alignment, row + at.alignment + 1],
        ];
    });
    if (!(0,sides/* areEqual */.t7)((0,sides/* both */.WP)(tables, (bytes) => without(bytes, rows))))
        return false;
    return sections.every((reference, index) => {
        const pair = { reference, build: files.build.sections[index] };
        const isSameSize = (0,sides/* areEqualBy */.c_)(pair, ({ size }) => size);
        const isAligned = ({ address, alignment }) => (alignment & (alignment - 1)) === 0 && address % alignment === 0;
        // Nothing reads the offset of a section without bytes, so it is held to that of the section before.
        const isInOrder = (0,sides/* areEqualBy */.c_)(pair, ({ offset }) => offset) ||
            reference.bytes.length > 0 ||
            (0,sides/* onBoth */.XQ)((0,sides/* both */.WP)(pair, ({ offset }, side) => {
                const before = files[side].sections
                    .slice(0, index)
                    .findLast(({ bytes }) => bytes.length > 0);
                return offset - (before ? before.offset + before.bytes.length : 0);
            }), (distance) => distance >= 0 && distance < Math.max(reference.alignment, 1) + 16);
        return (isInOrder &&
            (0,sides/* areEqualBy */.c_)((0,sides/* both */.WP)(pair, (section, side) => isWhereItsSegmentIs(files[side], section)), Boolean) &&
            (isSameSize ||
                reference.type !== formats_elf/* SECTION_TYPE */.Tr.withoutBytes ||
                reference.name === '.relro_padding') &&
            ((0,sides/* areEqualBy */.c_)(pair, ({ alignment }) => alignment) || (!isSameSize && (0,sides/* onBoth */.XQ)(pair, isAligned))));
    });
}
/** For a header or a table of headers that differs. */
function onlyFollowsSections(stretches, files, map) {
    const contents = (0,sides/* both */.WP)(stretches, ({ bytes }) => bytes);
    if (!(0,sides/* areEqualBy */.c_)(contents, ({ length }) => length) ||
        !(0,sides/* areEqualBy */.c_)(files, ({ sections }) => sections.length))
        return false;
    if (stretches.reference.kind === 'header')
        return isSameHeader(contents, files.reference, map);
    if (stretches.reference.kind === 'program headers')
        return areSameSegments(files, map);
    return stretches.reference.kind === 'section headers' && areSameSections(contents, files);
}

;// CONCATENATED MODULE: ./build/compiled/compare/diagnose/native/library-changes.js
/** What is left of the difference between two native libraries once known strings are taken out. */







/** Bounds the memory that the bytes which differ take, over all sections. */
const library_changes_MOST_DIFFERENCES = 400_000;
const FROM_THE_START = { reference: 0, build: 0 };
/** Both files' parts by name. Build IDs follow from the rest, so they are blanked. */
function pairStretches(files) {
    const pairs = new Map();
    for (const side of sides/* SIDES */.BV)
        for (const stretch of files[side].stretches) {
            const ids = files[side].buildIds
                .map(({ offset, length }) => ({
                start: offset - stretch.offset,
                end: offset - stretch.offset + length,
            }))
                .filter(({ start, end }) => start >= 0 && end <= stretch.bytes.length);
            const bytes = ids.length > 0 ? Buffer.from(stretch.bytes) : stretch.bytes;
            for (const { start, end } of ids)
                bytes.fill(0, start, end);
            pairs.set(stretch.name, { ...pairs.get(stretch.name), [side]: { ...stretch, bytes } });
        }
    return pairs;
}
function alignSections(files, stretches, known) {
    const budget = new base_budget/* Budget */._(files.reference.bytes.length + files.build.bytes.length, 16);
    const aligned = new Map();
    let differences = 0;
    for (const [name, { reference, build }] of stretches) {
        if (!reference?.section || !build?.section || differences > library_changes_MOST_DIFFERENCES)
            continue;
        const sections = { reference: reference.section, build: build.section };
        const section = alignSection(sections, { reference: reference.bytes, build: build.bytes }, known, budget);
        if (!section)
            continue;
        aligned.set(name, section);
        // A section that fell out of step may have cost as much as any.
        differences +=
            section.differences?.length ?? Math.min(build.bytes.length, library_changes_MOST_DIFFERENCES / 8);
    }
    return aligned;
}
/** Where each thing that is loaded lies on the two sides. */
function addressMapOf(files, aligned) {
    const inBuild = new Map(files.build.sections.map((section) => [section.name, section]));
    const pieces = files.reference.sections.flatMap((reference) => {
        const build = inBuild.get(reference.name);
        if (!build || !(reference.flags & formats_elf/* SECTION_FLAG */.P4.loaded))
            return [];
        const end = { ...(0,sides/* both */.WP)({ reference, build }, ({ address, size }) => address + size), length: 0 };
        // A section such as .bss has addresses, but no bytes in the file.
        const whole = { reference: reference.address, build: build.address, length: reference.size };
        return [
            end,
            ...(reference.bytes.length > 0 ? (aligned.get(reference.name)?.pieces ?? []) : [whole]),
        ];
    });
    return new AddressMap(pieces);
}
/** The first place where the sides differ in something else than an address. */
function firstOtherChange({ sections, rest: contents, differences }, linked) {
    if (!differences)
        return FROM_THE_START;
    let explainedTo = 0;
    for (const { offsets, addresses } of differences) {
        if (offsets.reference < explainedTo)
            continue;
        // The byte that differs may be any of a word's four.
        const word = [0, 1, 2, 3]
            .map((back) => ({
            contents,
            offsets: (0,sides/* both */.WP)(offsets, (offset) => offset - back),
            addresses: (0,sides/* both */.WP)(addresses, (address) => address - back),
        }))
            .find((candidate) => candidate.offsets.reference >= explainedTo &&
            sides/* SIDES */.BV.every((side) => candidate.offsets[side] >= 0 && candidate.offsets[side] + 4 <= contents[side].length) &&
            isMovedAddress(candidate, sections, linked));
        if (!word)
            return offsets;
        explainedTo = word.offsets.reference + 4;
    }
    return undefined;
}
/** The contents made equal up to these places, so that a diff starts there. */
function equalUpTo({ reference, build }, places) {
    if (places === FROM_THE_START)
        return { reference, build };
    return {
        reference,
        build: Buffer.concat([reference.subarray(0, places.reference), build.subarray(places.build)]),
    };
}
function libraryChanges(files, known) {
    const stretches = pairStretches(files);
    const aligned = alignSections(files, stretches, known);
    const hasMoved = [...aligned.values()].some(({ movesOthers }) => movesOthers) ||
        !(0,sides/* areEqualBy */.c_)(files, ({ buildIds }) => buildIds.length);
    const map = addressMapOf(files, aligned);
    const lengths = new Set(known.replacements.map(({ reference, build }) => `${reference.length} ${build.length}`));
    const changes = { changed: [], readdressed: [], hasMoved };
    for (const [name, { reference, build }] of stretches) {
        const section = aligned.get(name);
        const contents = section?.rest ?? {
            reference: reference?.bytes ?? base_bytes/* NO_BYTES */.CR,
            build: build?.bytes ?? base_bytes/* NO_BYTES */.CR,
        };
        if ((0,sides/* areEqual */.t7)(contents) || section?.differences?.length === 0)
            continue;
        const { kind, offset, bytes, section: header } = (reference ?? build);
        const isAtEnd = offset + bytes.length === files[reference ? 'reference' : 'build'].bytes.length;
        const isOnlyPadding = kind === 'gap' && !isAtEnd && (0,sides/* onBoth */.XQ)(contents, isPadding);
        if (hasMoved && isOnlyPadding)
            continue;
        if (hasMoved && reference && build && onlyFollowsSections({ reference, build }, files, map))
            continue;
        const from = hasMoved && section ? firstOtherChange(section, { files, map, lengths }) : FROM_THE_START;
        if (!from) {
            changes.readdressed.push(name);
            continue;
        }
        changes.changed.push({
            name,
            kind,
            holdsText: header ? holdsText(header) : kind === 'gap',
            isLayout: isOnlyPadding || (kind !== 'gap' && kind !== 'section'),
            ...equalUpTo(contents, from),
        });
    }
    return changes;
}

;// CONCATENATED MODULE: ./build/compiled/compare/diagnose/native/other-compilers.js
/** Two native libraries that name other compilers, page sizes or versions of a Rust crate. */





/** How the NDK's clang was optimised for the system that it runs on. */
const HOST_FLAGS = /[+-](pgo|bolt|lto|mlgo), /g;
const C_TOOL = /clang version \d|^GCC: |^Linker: LLD \d/;
/** A panic's message holds the path of its file, in Cargo's registry. */
const CRATE = /registry[/\\]src[/\\][\w.-]{1,80}[/\\]([\w-]{1,64}?)-(\d+\.\d+\.\d+[\w.+-]{0,40})[/\\]/g;
/** The lines of `.comment` of one kind that the sides do not share, side by side. */
function otherLines(files, isOfKind) {
    const own = (0,sides/* exclusive */.jC)((0,sides/* both */.WP)(files, (elf) => commentOf(elf).filter(isOfKind).sort()));
    return Array.from({ length: Math.max(own.reference.length, own.build.length) }, (_, index) => (0,sides/* both */.WP)(own, (lines) => lines[index] ?? ''));
}
const inComment = (lines) => lines.map((line) => ({ ...line, section: '.comment' }));
function evidenceOf(label, { reference, build }) {
    return { label, ...(reference && { reference }), ...(build && { build }) };
}
function otherRust(entry, files) {
    const lines = otherLines(files, rustVersionIn);
    const [first] = lines;
    if (!first || !(0,sides/* onBoth */.XQ)(first, Boolean))
        return [];
    const version = rustVersionIn(first.reference) ?? '';
    const channel = /-(nightly|beta)/.exec(version)?.[1];
    const pin = channel
        ? `the ${channel} toolchain whose \`rustc --version\` is ${first.reference.replace('rustc version ', '')}, by its date`
        : `\`channel = "${version}"\``;
    const finding = statedFinding('tool-version', 'The library was compiled by another version of Rust.', lines.map((line) => evidenceOf('rustc', (0,sides/* both */.WP)(line, (text) => text.replace('rustc version ', '')))), {
        entry,
        title: 'Another version of Rust',
        fix: `Pin Rust in rust-toolchain.toml: ${pin}. Flutter's cargokit asks for \`stable\` whatever that file says, so change it there too.`,
    });
    return [{ finding, replacements: inComment(lines), recompiles: true }];
}
function otherNdk(entry, files) {
    const lines = otherLines(files, (line) => C_TOOL.test(line));
    if (lines.length === 0)
        return [];
    const items = lines.map((line) => evidenceOf('compiler', line));
    const replacements = inComment(lines);
    if (lines.every((line) => (0,sides/* areEqualBy */.c_)(line, (text) => text.replace(HOST_FLAGS, '')))) {
        const summary = 'The `.comment` section names the same NDK, as built for another operating system.';
        const finding = statedFinding('elf-sections', summary, items, {
            entry,
            title: 'The NDK of another operating system',
            fix: 'Build on the operating system that made the release, or release from Linux. Or remove the section in every build, with `llvm-objcopy --remove-section .comment`.',
        });
        return [{ finding, replacements, recompiles: false }];
    }
    const ndks = (0,sides/* both */.WP)(files, ndkOf);
    const names = (0,sides/* both */.WP)(ndks, (ndk) => ndk?.name ?? '');
    const version = ndks.reference?.version;
    const isNdk = names.reference !== '' || lines.some(({ reference }) => reference.includes('clang'));
    const pin = version
        ? `Set \`ndkVersion = "${version}"\` in the \`android\` block of the module's Gradle file, as ${sides/* SIDE_NAMES */.Jy.reference} was built with that NDK.`
        : `Set \`ndkVersion\` in the module's Gradle file to the NDK that has the compiler of ${sides/* SIDE_NAMES */.Jy.reference}.`;
    const finding = statedFinding('elf-sections', 'The `.comment` section names another compiler.', [...((0,sides/* areEqual */.t7)(names) ? [] : [evidenceOf('NDK', names)]), ...items], isNdk
        ? {
            entry,
            title: 'Another NDK',
            fix: `${pin} If the library comes prebuilt, use the same version of its dependency instead.`,
            gradleSetting: 'ndkVersion',
        }
        : {
            entry,
            title: 'Another C compiler',
            fix: `Build with the compiler that ${sides/* SIDE_NAMES */.Jy.reference} names.`,
        });
    return [{ finding, replacements, recompiles: true }];
}
/** The engine comes prebuilt with the SDK. */
function otherFlutter(entry, files) {
    if (!entry.endsWith('/libflutter.so'))
        return [];
    const { reference, build } = (0,sides/* both */.WP)(files, ({ bytes }) => dartVersionIn(bytes));
    if (!reference || !build || reference === build)
        return [];
    const finding = statedFinding('tool-version', 'The two APKs were built with different versions of Flutter.', [{ label: 'Dart', reference, build }], {
        entry,
        title: 'Another version of Flutter',
        fix: `Build with the Flutter release that has Dart ${reference}. Pin it with \`flutter-version\` in your workflow, or with a git submodule.`,
    });
    return [{ finding, recompiles: true }];
}
/** Android 15 brought pages of 16 KiB, and a linker flag for them. */
function otherPageSize(entry, files) {
    const sizes = (0,sides/* both */.WP)(files, ({ segments }) => [
        ...new Set(segments.filter(({ type }) => type === formats_elf/* SEGMENT_TYPE */.vo.load).map(({ alignment }) => alignment)),
    ].join());
    if ((0,sides/* areEqual */.t7)(sizes) || !(0,sides/* onBoth */.XQ)(sizes, (size) => /^(4096|16384|65536)$/.test(size)))
        return [];
    const finding = statedFinding('build-setting', 'The library was linked for another size of memory page.', [{ label: 'max-page-size', ...sizes }], {
        entry,
        title: 'Linked for another page size',
        fix: `Link with \`-Wl,-z,max-page-size=${sizes.reference}\`. If the library comes prebuilt, use the same version of its dependency instead.`,
    });
    return [{ finding, recompiles: true }];
}
function otherCompilers(entry, files) {
    const flutter = otherFlutter(entry, files);
    if (flutter.length > 0)
        return flutter;
    const ndk = otherNdk(entry, files);
    // The default page size changed with NDK r28.
    const pageSize = ndk.some(({ recompiles }) => recompiles) ? [] : otherPageSize(entry, files);
    return [...otherRust(entry, files), ...ndk, ...pageSize];
}
/** Only a crate that can panic leaves its path, so one that is named on one side alone proves nothing. */
function otherCrates(entry, texts) {
    const crates = (0,sides/* both */.WP)(texts, (text) => (0,base_groups/* groupBy */.$)(text.matchAll(CRATE), ([, name = '']) => name));
    const items = [...crates.reference.keys()].flatMap((label) => {
        const versions = (0,sides/* both */.WP)(crates, (own) => [...new Set(own.get(label)?.map(([, , version]) => version))].sort().join(', '));
        return versions.build && !(0,sides/* areEqual */.t7)(versions) ? { label, ...versions } : [];
    });
    const [first] = items;
    if (!first)
        return [];
    const finding = statedFinding('tool-version', 'The library was built with other versions of Rust crates.', items, {
        entry,
        title: 'Another version of a Rust crate',
        fix: `Commit Cargo.lock, and build with \`--locked\`. To match this release, run \`cargo update ${first.label} --precise ${first.reference.split(',')[0]}\`.`,
    });
    return [{ finding, recompiles: true }];
}

;// CONCATENATED MODULE: ./build/compiled/compare/diagnose/native/other-go-build.js




const ABSOLUTE = /^(\/|[A-Za-z]:[/\\])/;
const NO_STAMP = 'For later releases, `-buildvcs=false` leaves the commit out.';
function differing(maps) {
    return [...new Set([...maps.reference.keys(), ...maps.build.keys()])].flatMap((label) => {
        const { reference, build } = (0,sides/* both */.WP)(maps, (map) => map.get(label));
        if (reference === build)
            return [];
        return {
            label,
            ...(reference !== undefined && { reference }),
            ...(build !== undefined && { build }),
        };
    });
}
function stampFix(records) {
    const commits = (0,sides/* both */.WP)(records, ({ settings }) => settings.get('vcs.revision') ?? '');
    const isDirty = (0,sides/* both */.WP)(records, ({ settings }) => settings.get('vcs.modified') === 'true');
    if (!commits.reference)
        return `Run Go with \`-buildvcs=false\`, as ${sides/* SIDE_NAMES */.Jy.reference} records no commit.`;
    if (!commits.build)
        return `Build the Go code in a git clone at commit ${commits.reference}, without \`-buildvcs=false\`.`;
    if (!(0,sides/* areEqual */.t7)(commits))
        return `In the Go module's repository, run \`git checkout ${commits.reference}\`. ${NO_STAMP}`;
    if (isDirty.reference === isDirty.build)
        return `Go takes the module's version from git's tags, so fetch them (\`fetch-depth: 0\` in actions/checkout). ${NO_STAMP}`;
    return isDirty.build
        ? `Go counts even an untracked file as a change. Build in a tree where \`git status --porcelain\` prints nothing. ${NO_STAMP}`
        : `The release was built in a tree with a changed or untracked file. If it was only untracked, any untracked file makes your build match. ${NO_STAMP}`;
}
function settingStep({ label, reference }) {
    if (label === 'DefaultGODEBUG')
        return "the release's `go` and `godebug` lines in go.mod";
    if (label === 'package')
        return `the main package ${reference}`;
    if (reference === undefined)
        return `no \`${label}\``;
    return `\`${label}=${reference}\``;
}
function otherGoBuild(entry, files) {
    const changes = { causes: [], folders: new Map(), replacements: [] };
    const { reference, build } = (0,sides/* both */.WP)(files, readGoBuildInfo);
    if (!reference || !build || reference.encoded === build.encoded)
        return changes;
    const records = { reference, build };
    const add = (finding, recompiles) => {
        changes.causes.push({ finding, recompiles });
    };
    const allSettings = differing((0,sides/* both */.WP)(records, ({ settings }) => settings));
    const stamps = allSettings.filter(({ label }) => /^vcs(\.|$)/.test(label));
    let settings = allSettings.filter((item) => !stamps.includes(item));
    let modules = differing((0,sides/* both */.WP)(records, (record) => record.modules));
    if (reference.version !== build.version) {
        // The defaults of GODEBUG change with the compiler.
        const defaults = settings.filter(({ label }) => label === 'DefaultGODEBUG');
        settings = settings.filter((item) => !defaults.includes(item));
        const items = [{ label: 'Go', ...(0,sides/* both */.WP)(records, ({ version }) => version) }, ...defaults];
        const finding = statedFinding('tool-version', 'The library was compiled by another version of Go.', items, {
            entry,
            title: 'Another version of Go',
            fix: `Set \`GOTOOLCHAIN=${reference.version.split(' ')[0]}\` for the build. The \`go\` and \`toolchain\` lines of go.mod only set a minimum.`,
        });
        add(finding, true);
    }
    // The main module's version repeats the commit, and comes from its tags.
    const isOneModule = (0,sides/* areEqual */.t7)((0,sides/* both */.WP)(records, (record) => record.modules.get(MAIN_MODULE)?.split(' ')[0] ?? ''));
    const ownVersion = modules.filter(({ label }) => label === MAIN_MODULE && isOneModule);
    modules = modules.filter((item) => !ownVersion.includes(item));
    if (stamps.length + ownVersion.length > 0) {
        const summary = "Go records the commit of its module's repository, and whether the tree was clean.";
        const details = {
            entry,
            title: 'Go recorded another state of the repository',
            fix: stampFix(records),
        };
        add(statedFinding('vcs-info', summary, [...stamps, ...ownVersion], details), false);
    }
    if (settings.length > 0) {
        const fix = `Build the Go code with ${(0,words/* listOf */.c3)(settings.map(settingStep), 6)}, as ${sides/* SIDE_NAMES */.Jy.reference} was. \`go version -m\` prints these settings for a library.`;
        const details = { entry, title: 'Go was run with other settings', fix };
        add(statedFinding('build-setting', 'Go records the settings of each build.', settings, details), true);
    }
    for (const item of differing((0,sides/* both */.WP)(records, ({ replacements }) => replacements))) {
        const { reference: from = '', build: to = '' } = item;
        if (ABSOLUTE.test(from) && ABSOLUTE.test(to))
            changes.folders.set(from, to);
        else
            modules.push({ ...item, label: `The replacement of ${item.label}` });
    }
    if (modules.length > 0) {
        const finding = statedFinding('tool-version', 'The library was built with other Go modules.', modules, {
            entry,
            title: 'Another version of a Go module',
            fix: 'Commit go.mod and go.sum, and build with those of the release. Do not run `go get` or `go mod tidy` in the build.',
        });
        add(finding, true);
    }
    // With the same lines in another order, no finding would show the difference.
    const lines = (0,sides/* exclusive */.jC)((0,sides/* both */.WP)(records, ({ text }) => text.split('\n')));
    const isShown = lines.reference.length + lines.build.length > 0 || reference.text === build.text;
    if (isShown && (0,sides/* areEqual */.t7)((0,sides/* both */.WP)(records, ({ framed, text }) => framed.replace(text, ''))))
        changes.replacements.push({ ...(0,sides/* both */.WP)(records, ({ encoded }) => encoded), section: '.go.buildinfo' }, ...(reference.text === build.text
            ? []
            : [{ ...(0,sides/* both */.WP)(records, ({ framed }) => framed), section: '.rodata' }]));
    return changes;
}

;// CONCATENATED MODULE: ./build/compiled/compare/diagnose/causes/elf-sections.js
/** Explains two native libraries: first what they state, then paths and dates, and then what is left. */














const DEBUG_SECTION = /^\.(symtab|strtab|z?debug_\w+|gnu_debug\w+)$/;
const SECTION_NAMES = '.shstrtab';
const WEB_ADDRESS = /\b(?:https?|wss?):\/\/[a-z\d][a-z\d.-]{0,100}\.[a-z]{2,12}/g;
/** Standard libraries point to these in their messages. */
const TOOLCHAINS_HOST = /\/\/([\w-]+\.)*(go\.dev|golang\.org|rust-lang\.org|llvm\.org|googlesource\.com|github\.com|dart\.dev|flutter\.dev)/;
const elf_sections_MOST_STRINGS = 3;
const MOST_PARTS_SHOWN = 12;
const elf_sections_FIXES = {
    c: 'The C or C++ source differs, or the flags that it was compiled with. Build the released commit with its submodules, after deleting `app/.cxx`. If the library comes prebuilt, use the same version of its dependency.',
    rust: 'The Rust source differs, or its profile or RUSTFLAGS. Build the released commit with its Cargo.lock (`--locked`), and look for flags in ~/.cargo/config.toml.',
    go: 'The Go or C source differs. Build the released commit, with nothing uncommitted.',
    stripping: 'Gradle strips libraries only when it finds the NDK, so install the one that `ndkVersion` names on both machines. Or strip on neither: `android { packaging { jniLibs.keepDebugSymbols += "**/*.so" } }`',
    dart: 'This is the compiled Dart code. Build the released commit with the same Flutter SDK and pubspec.lock, in the same folder, and with the same `--obfuscate`, `--split-debug-info` and `--dart-define`.',
    engine: 'Flutter brings this library prebuilt. Use the same Flutter SDK and build mode as the release.',
    outside: 'A linker leaves no data outside the sections. Look for a step that changed the library after it was linked.',
    later: 'Remove the other cause in this library first, and check again.',
};
function sourceFix(entry, { reference }) {
    if (entry.endsWith('/libapp.so'))
        return elf_sections_FIXES.dart;
    if (entry.endsWith('/libflutter.so'))
        return elf_sections_FIXES.engine;
    if (reference.sections.some(({ name }) => name === '.go.buildinfo'))
        return elf_sections_FIXES.go;
    return commentOf(reference).some(rustVersionIn) ? elf_sections_FIXES.rust : elf_sections_FIXES.c;
}
const quoted = (label, own) => sides/* SIDES */.BV.flatMap((side) => own[side].slice(0, elf_sections_MOST_STRINGS).map((text) => ({ label, [side]: JSON.stringify(text) })));
/** Web addresses are apart from other strings, since no change of compiler brings one. */
function ownStrings(parts) {
    const texts = parts
        .filter(({ holdsText }) => holdsText)
        .slice(0, MOST_PARTS_SHOWN)
        .map(text_parts/* differingText */.Ow);
    const joined = (0,sides/* both */.WP)({ reference: '', build: '' }, (_, side) => texts.map((text) => text[side]).join('\0'));
    const addresses = (0,sides/* exclusive */.jC)((0,sides/* both */.WP)(joined, (text) => (text.match(WEB_ADDRESS) ?? []).filter((address) => !TOOLCHAINS_HOST.test(address))));
    return {
        addresses: quoted('address', addresses),
        others: quoted('string', (0,text_parts/* ownRuns */.F_)(joined)),
    };
}
/** Symbols and debug data on one side only. */
function strippingFinding(parts, entry) {
    const items = parts.map(({ name, reference }) => ({
        label: 'section',
        [reference.length > 0 ? 'reference' : 'build']: name,
    }));
    // Stripping can add a small section of its own, such as `.gnu_debuglink`.
    const surplus = parts.reduce((sum, { reference, build }) => sum + reference.length - build.length, 0);
    const stripped = surplus > 0 ? 'build' : 'reference';
    return statedFinding('elf-sections', `In ${sides/* SIDE_NAMES */.Jy[stripped]}, the library was stripped of symbols.`, items, {
        entry,
        title: 'Stripped on one side only',
        fix: elf_sections_FIXES.stripping,
        gradleSetting: 'ndkVersion',
    });
}
function restFinding(parts, { entry, files, comparison, recompiler, hasMoved }) {
    const { addresses, others } = ownStrings(parts);
    const names = (0,words/* listOf */.c3)(parts.map(({ name }) => name), 8);
    const isSymptom = recompiler !== undefined && addresses.length === 0;
    const mayBeAddresses = !recompiler && hasMoved && addresses.length + others.length === 0;
    const caveat = isSymptom
        ? ' That follows from how it was built, and would hide a change in its source.'
        : mayBeAddresses
            ? ' The other difference moves addresses, but that could not be shown to be all: the code may have changed too.'
            : '';
    const diff = () => (0,text_diff/* bounded */.Mm)(parts.slice(0, MOST_PARTS_SHOWN).flatMap((part) => (0,text_diff/* byteDiff */.I$)(part, part.name)));
    return statedFinding('elf-sections', `The library differs in ${names}.${caveat}`, recompiler || others.length === 0 ? [...addresses, ...others] : others, {
        entry,
        ...(mayBeAddresses && { title: 'The library may differ in more than that' }),
        fix: isSymptom || mayBeAddresses
            ? elf_sections_FIXES.later
            : files.reference.sections.length > 0 && parts.every(({ kind }) => kind === 'gap')
                ? elf_sections_FIXES.outside
                : sourceFix(entry, files),
        ...(isSymptom && (0,base_findings/* causedBy */.$z)(recompiler, 'the compiled code differs')),
        ...comparison.diff(diff),
    });
}
function findingsFor(changed, context) {
    const sections = changed.filter(({ kind }) => kind === 'section');
    const lone = sections.filter((part) => !(0,sides/* onBoth */.XQ)(part, ({ length }) => length > 0));
    const symbols = lone.filter(({ name }) => DEBUG_SECTION.test(name));
    const resized = sections.filter((part) => !(0,sides/* areEqualBy */.c_)(part, ({ length }) => length));
    const movesSegments = resized.some((part) => !symbols.includes(part) && part.name !== SECTION_NAMES);
    // Headers and padding follow from the sizes of the sections, so naming them too would say nothing.
    const onlyFollows = ({ name, kind, isLayout }) => kind === 'program headers'
        ? movesSegments
        : (isLayout && resized.length > 0) || (name === SECTION_NAMES && lone.length > 0);
    const isLoneBuildId = (part) => context.hasLoneBuildId && lone.includes(part) && part.name === '.note.gnu.build-id';
    const rest = changed.filter((part) => !symbols.includes(part) && !onlyFollows(part) && !isLoneBuildId(part));
    return [
        ...(symbols.length > 0 ? [strippingFinding(symbols, context.entry)] : []),
        ...(rest.length > 0 ? [restFinding(rest, context)] : []),
    ];
}
function movedAddresses(entry, sections, cause) {
    const message = `What follows the other difference has moved. In ${(0,words/* listOf */.c3)(sections, 8)}, only the addresses of what moved differ.`;
    return (0,base_findings/* error */.z3)('elf-sections', message, {
        entry,
        fix: elf_sections_FIXES.later,
        ...(0,base_findings/* causedBy */.$z)(cause, 'addresses moved'),
    });
}
function otherLibrary(entry, comparison) {
    if (entry.part !== undefined || !(0,sides/* onBoth */.XQ)(entry, formats_elf/* isElf */.aB))
        return undefined;
    const { name } = entry;
    const files = (0,sides/* both */.WP)(entry, formats_elf/* readElf */.oU);
    const texts = (0,text_parts/* differingText */.Ow)(entry);
    const go = otherGoBuild(name, files);
    const stated = [...go.causes, ...otherCompilers(name, files), ...otherCrates(name, texts)];
    const recompiler = stated.find(({ recompiles }) => recompiles)?.finding;
    const moved = new Map([...movedPaths(texts), ...go.folders]);
    const loneId = loneBuildId(name, files);
    const findings = [
        ...stated.map(({ finding }) => finding),
        ...(moved.size > 0 ? [buildPathFinding(name, moved)] : []),
        ...loneId,
    ];
    const { changed, readdressed, hasMoved } = libraryChanges(files, {
        replacements: [
            ...go.replacements,
            ...stated.flatMap((cause) => cause.replacements ?? []),
            ...Array.from(moved, ([reference, build]) => ({ reference, build })),
        ],
        subtractText(contents) {
            // Another toolchain brings dates of its own.
            if (recompiler)
                return contents;
            const taken = comparison.subtractText(name, contents);
            const messages = new Set(findings.map(({ message }) => message));
            findings.push(...taken.findings.filter(({ message }) => !messages.has(message)));
            return taken.rest;
        },
    });
    const hasLoneBuildId = loneId.length > 0;
    findings.push(...findingsFor(changed, {
        entry: name,
        files,
        comparison,
        recompiler,
        hasMoved,
        hasLoneBuildId,
    }));
    const [cause] = findings;
    if (!cause)
        return undefined;
    return [
        ...findings,
        ...(readdressed.length > 0 ? [movedAddresses(name, readdressed, cause)] : []),
        ...buildIdSymptom(name, files, cause),
    ];
}
const elfSections = {
    code: 'elf-sections',
    describe: otherLibrary,
};

// EXTERNAL MODULE: ./build/compiled/compare/graft/recipe.js
var recipe = __webpack_require__(59145);
;// CONCATENATED MODULE: ./build/compiled/compare/diagnose/causes/entry-only.js





const entry_only_FIXES = {
    reference: 'If git does not track the file, or a script added it to the release, commit it. Otherwise build the commit and the variant that were released.',
    build: 'Files that git does not track end up in the APK too: `git status --ignored` lists them. Otherwise build the commit and the variant that were released.',
};
const NATIVE_FIXES = {
    reference: 'Add the dependency that brings this library, or the step that compiles it. A library that is compiled here is left out if its submodule or toolchain is missing.',
    build: 'Remove the dependency that brings this library, or delete it from `src/main/jniLibs` if an earlier build left it there.',
};
const SERVICES_FIX = 'It lists the classes that provide a service. Such a list comes from `src/main/resources` or from a dependency, and R8 renames or removes it along with those classes. Give both builds the same code and dependencies first.';
function entry_only_fixFor(side, { name }, isNative) {
    if (name.startsWith('META-INF/services/'))
        return SERVICES_FIX;
    return (isNative ? NATIVE_FIXES : entry_only_FIXES)[side];
}
function noteOn(side, entry) {
    if (side !== 'reference')
        return '';
    if (entry.key === 'pinlist.meta')
        return ' apksigner generates it from assets/com.android.hints.pins.txt, and it is no part of a signature.';
    if (!(0,recipe/* isDroppedBySigners */.H6)(entry))
        return '';
    const what = entry.isDirectory
        ? 'a directory entry'
        : 'named like a signature file, but no part of a valid signature';
    return ` It is ${what}. Signers drop such entries, so a build that was signed again has lost it.`;
}
function loneEntry(side, entry, { apks }) {
    const isNative = apks !== undefined && LIBRARY.test(entry.name);
    const lead = `Only ${sides/* SIDE_NAMES */.Jy[side]} has this ${isNative ? 'native library' : 'file'}`;
    const note = apks ? noteOn(side, entry) : '';
    return (0,base_findings/* error */.z3)(`entry-only-in-${side}`, `${lead} (${(0,words/* formatBytes */.z3)(entry.size)}).${note}`, {
        entry: entry.name,
        ...(isNative && { title: `A native library is only in ${sides/* SIDE_NAMES */.Jy[side]}` }),
        summary: `${lead}.${note}`,
        fix: entry_only_fixFor(side, entry, isNative),
    });
}
function onlyIn(own) {
    return {
        code: `entry-only-in-${own}`,
        inLoneEntry: (side, entry, comparison) => side === own ? loneEntry(side, entry, comparison) : undefined,
    };
}
const entryOnlyInReference = onlyIn('reference');
const entryOnlyInBuild = onlyIn('build');

// EXTERNAL MODULE: ./build/compiled/android/apk/unsound.js
var unsound = __webpack_require__(51013);
// EXTERNAL MODULE: ./build/compiled/android/zip/entry.js
var zip_entry = __webpack_require__(41918);
;// CONCATENATED MODULE: ./build/compiled/compare/diagnose/causes/entry-renamed.js
/** Pairs the entries that go by other names on the two sides. */









/** webpack and Angular write `main.<hex>.js`, Vite and esbuild `index-<8 of base64url>.js`. */
const HASH = /(?<=^|[./_-])[0-9a-f]{7,64}(?=[./_-]|$)|(?<=-)[\w-]{8}(?=\.\w+(?:\.\w+)?$)/g;
/** Eight letters may be a word, and in a file that is no script or style sheet, several. */
const ONE_WORD = /^[A-Za-z][a-z-]+$/;
const WORDS = /^(?:[_-]?(?:[A-Z]?[a-z]{2,}|\d+))+$/;
const NEIGHBOURS = 8;
const entry_renamed_FIXES = {
    resource: "The Android Gradle plugin shortens a resource's path to a hash of it. Use the same version of the plugin as the release, and the same `android.enableResourceOptimizations`.",
    hash: 'The name holds a hash. Find what the tool that names the file puts into it, such as an absolute path or the order of its input.',
    content: 'Find what names this file: a date or a counter in its name must be the same in every build. Names can also differ in case or Unicode form between operating systems.',
};
function hashesIn({ key }) {
    const words = /\.(m?js|css)(\.\w+)?$/.test(key) ? ONE_WORD : WORDS;
    return (key.match(HASH) ?? []).filter((hash) => /^[0-9a-f]+$/.test(hash) || !words.test(hash));
}
function withoutHashes(entry) {
    const hashes = hashesIn(entry);
    return hashes.length > 0
        ? entry.key.replace(HASH, (hash) => (hashes.includes(hash) ? '*' : hash))
        : undefined;
}
/** Pairs entries of like sizes. Each is only tried with its neighbours in the order of size. */
function pairBySize(group) {
    const inBuild = new Set(group.build);
    const all = [...group.reference, ...group.build].sort((a, b) => a.size - b.size || a.crc - b.crc);
    const candidates = all.flatMap((entry, index) => all
        .slice(index + 1, index + 1 + NEIGHBOURS)
        .filter((other) => inBuild.has(other) !== inBuild.has(entry))
        .map((other) => inBuild.has(other)
        ? { reference: entry, build: other }
        : { reference: other, build: entry }));
    const distance = ({ reference, build }) => Math.abs(reference.size - build.size) + (reference.crc === build.crc ? 0 : 0.5);
    const paired = new Set();
    return candidates
        .sort((a, b) => distance(a) - distance(b))
        .filter(({ reference, build }) => !paired.has(reference) && !paired.has(build) && paired.add(reference).add(build));
}
/** Pairs the entries that have one key, and takes them out of `lone`. */
function pairBy(lone, by, keyOfEntry) {
    const groups = (0,sides/* both */.WP)(lone, (entries) => (0,base_groups/* groupBy */.$)(entries, keyOfEntry));
    const pairs = [...groups.reference].flatMap(([key, reference]) => {
        const build = groups.build.get(key);
        if (key === undefined || !build)
            return [];
        // Many files can have one content, and then it says nothing of which is which.
        return by === 'hash' || reference.length + build.length === 2
            ? pairBySize({ reference, build })
            : [];
    });
    for (const side of sides/* SIDES */.BV)
        for (const pair of pairs)
            lone[side].delete(pair[side]);
    return pairs.map((pair) => ({ ...pair, by }));
}
/** A shortened path such as `res/m7.xml` can stand for another resource on each side. */
function pairResources(lone, comparison) {
    const tables = comparison.once(resource_names/* resourcesOf */.F3);
    const paths = comparison.once(resource_names/* fileLabels */.Yr);
    const pairs = [];
    for (const side of sides/* SIDES */.BV)
        for (const entry of lone[side]) {
            const other = (0,sides/* otherSide */._P)(side);
            const path = paths[other].get(tables[side]?.files.get(entry.name) ?? '');
            const partner = path && comparison.archives[other].byKey.get((0,zip_entry/* keyOf */.TN)(path));
            if (!partner || partner.key === entry.key)
                continue;
            lone[side].delete(entry);
            lone[other].delete(partner);
            const [reference, build] = side === 'reference' ? [entry, partner] : [partner, entry];
            pairs.push({ reference, build, by: 'resource' });
        }
    return pairs;
}
function isOneResource(pair, comparison) {
    if (!resource_names/* RESOURCE_FILE */.Yz.test(pair.build.key))
        return true;
    const labels = (0,sides/* both */.WP)(comparison.once(resource_names/* resourcesOf */.F3), (table, side) => table?.files.get(pair[side].name));
    if (labels.reference === undefined || labels.build === undefined)
        return true;
    return labels.reference === labels.build;
}
/** `undefined` if one of them cannot be read. */
async function haveSameContent(pair, { archives, shared }) {
    const digestOn = async (side) => String(await (0,entry_data/* digestEntry */.H4)(archives[side].source, pair[side], ['sha256'], shared.control.signal));
    const { value } = await (0,unsound/* orFinding */.X)(async () => (await digestOn('reference')) === (await digestOn('build')));
    return value;
}
function renamingFinding({ reference, build, by }, isSame) {
    const what = isSame ? 'the same content' : by === 'resource' ? 'this resource' : 'this file';
    return (0,base_findings/* error */.z3)('entry-renamed', `Your build has ${what} as ${build.name}.`, {
        entry: reference.name,
        summary: `The file has another name${isSame ? ', and the same content' : ''}.`,
        evidence: [{ label: 'name', reference: reference.name, build: build.name }],
        fix: entry_renamed_FIXES[by],
    });
}
/** By the reference's hash in a file's name: the build's, and the file. `noteHashes` fills it. */
function hashesOfRenamed() {
    return new Map();
}
function noteHashes(pair, comparison) {
    const hashes = (0,sides/* both */.WP)(pair, hashesIn);
    hashes.reference.forEach((hash, index) => {
        const build = hashes.build[index] ?? hash;
        if (build !== hash)
            comparison.once(hashesOfRenamed).set(hash, { build, entry: pair.reference.name });
    });
}
async function renamed(comparison) {
    const { changed, only } = comparison.pending;
    const mispaired = new Set(changed.filter((pair) => !isOneResource(pair, comparison)));
    const unpaired = (0,sides/* both */.WP)(only, (own, side) => [...own, ...[...mispaired].map((pair) => pair[side])]);
    // What an earlier cause accounts for, such as a library's version file, is not paired.
    const takenOut = (0,sides/* both */.WP)(unpaired, (own) => own.filter((entry) => comparison.restOf(entry)));
    const lone = (0,sides/* both */.WP)(unpaired, (own) => new Set(own.filter((entry) => !comparison.restOf(entry))));
    if (mispaired.size === 0 && !(0,sides/* onBoth */.XQ)(lone, ({ size }) => size > 0))
        return [];
    const tables = comparison.once(resource_names/* resourcesOf */.F3);
    const isResource = ({ name }) => sides/* SIDES */.BV.some((side) => tables[side]?.files.has(name));
    const renamings = [
        ...pairResources(lone, comparison),
        ...pairBy(lone, 'hash', (entry) => (isResource(entry) ? undefined : withoutHashes(entry))),
        ...pairBy(lone, 'content', (entry) => entry.size > 0 && !isResource(entry) ? `${entry.crc} ${entry.size}` : undefined),
    ];
    const stillChanged = changed.filter((pair) => !mispaired.has(pair));
    const hasOtherResources = !(0,sides/* areEqualBy */.c_)(comparison.once(resource_names/* fileLabels */.Yr), (labels) => [...labels.keys()].sort().join());
    const findings = [];
    for (const pair of renamings) {
        const isSame = await haveSameContent(pair, comparison);
        if (isSame === undefined || (!isSame && pair.by === 'content')) {
            for (const side of sides/* SIDES */.BV)
                lone[side].add(pair[side]);
            continue;
        }
        if (!isSame)
            stillChanged.push(pair);
        const finding = renamingFinding(pair, isSame);
        if (pair.by === 'resource' && hasOtherResources)
            Object.assign(finding, (0,base_findings/* causedBy */.$z)({ code: 'resources', entry: app/* RESOURCES_ENTRY */.T }, 'shortened paths changed'));
        if (pair.by === 'hash' && !isSame)
            Object.assign(finding, (0,base_findings/* causedBy */.$z)({ code: 'content', entry: pair.reference.name }, 'the hash in the name changed'));
        if (pair.by === 'hash')
            noteHashes(pair, comparison);
        findings.push(finding);
    }
    comparison.pending = {
        changed: stillChanged,
        only: (0,sides/* both */.WP)(lone, (own, side) => [...own, ...takenOut[side]]),
    };
    return findings;
}
function lengthsOfHashes(comparison) {
    return new Set(Array.from(comparison.once(hashesOfRenamed).keys(), ({ length }) => length));
}
/** The two hashes of a renamed file, if a difference lies within them. */
function hashesAround(texts, places, comparison) {
    const hashes = comparison.once(hashesOfRenamed);
    const nearestStart = Math.min(places.reference, places.build);
    for (const length of comparison.once(lengthsOfHashes))
        for (let back = 0; back < length && back <= nearestStart; back++) {
            const [from, to] = [places.reference - back, places.build - back];
            const hash = hashes.get(texts.reference.toString('latin1', from, from + length))?.build;
            if (hash && hash === texts.build.toString('latin1', to, to + hash.length))
                return {
                    reference: { start: from, end: from + length },
                    build: { start: to, end: to + hash.length },
                };
        }
    return undefined;
}
/** A page or a script that names such files only follows them. */
function withoutOtherHashes(entry, comparison) {
    const hashes = comparison.once(hashesOfRenamed);
    if (hashes.size === 0)
        return undefined;
    const inNames = { at: (texts, places) => hashesAround(texts, places, comparison) };
    const { samples, rest } = (0,lockstep/* subtractStretches */.Gh)(entry, [inNames]);
    const files = (samples.get(inNames) ?? []).map(({ reference }) => hashes.get(reference)?.entry);
    const file = files.find((name) => name !== entry.name) ?? files[0];
    if (!file)
        return undefined;
    const finding = (0,base_findings/* error */.z3)('content', `It names ${file}, whose name holds a hash of its content.`, {
        entry: entry.name,
        ...(0,base_findings/* causedBy */.$z)({ code: 'entry-renamed', entry: file }, 'the names of files changed'),
        fix: `This part matches again once ${file} does.`,
    });
    return { findings: [finding], rest };
}
const entryRenamed = {
    code: 'entry-renamed',
    inPair: renamed,
    subtract: withoutOtherHashes,
};

;// CONCATENATED MODULE: ./build/compiled/compare/diagnose/causes/js-bundle.js







const js_bundle_FIX = 'Build the released commit from a fresh clone, with the lock file (`npm ci`), the same Node and the same `.env` values. Metro keeps old code in its cache: clear it with `--reset-cache`.';
const js_bundle_MOST_SHOWN = 10;
const LONGEST_SHOWN = 120;
/** Enough for a credential to be recognised, and hidden. */
const MARGIN = 2000;
/** With more than this, the code has changed anyway, and dates among the strings are not looked for. */
const MOST_SEARCHED = { count: 1000, characters: 256 * 1024 };
function js_bundle_otherCompiler(entry) {
    const formats = (0,sides/* both */.WP)(entry, (bytes) => isHermes(bytes) ? `Hermes bytecode of version ${hermesVersion(bytes)}` : 'no Hermes bytecode');
    if ((0,sides/* areEqual */.t7)(formats))
        return undefined;
    return (0,base_findings/* error */.z3)('js-bundle', `The bundle is ${(0,sides/* contrast */.v2)(formats)}.`, {
        entry: entry.name,
        summary: 'The JavaScript was compiled in another way.',
        evidence: [{ label: 'format', ...formats }],
        fix: 'Install from the lock file (`npm ci`): each version of React Native brings its own Hermes. Give `hermesEnabled` the same value in every build.',
    });
}
function otherSourcePath(entry, paths) {
    if ((0,sides/* areEqual */.t7)(paths))
        return [];
    const decoded = (0,sides/* both */.WP)(paths, (path) => Buffer.from(path, 'latin1').toString());
    if ((0,sides/* areEqualBy */.c_)(paths, (path) => path.split(/[/\\]/).at(-1)))
        return [buildPathFinding(entry, new Map([[decoded.reference, decoded.build]]))];
    const message = `The JavaScript was compiled from ${(0,sides/* contrast */.v2)(decoded)}.`;
    return [(0,base_findings/* error */.z3)('js-bundle', message, { entry, fix: js_bundle_FIX })];
}
/** The strings that only one side has, if both tables can be read. */
function js_bundle_ownStrings(bundles) {
    const reference = hermesStrings(bundles.reference);
    const build = reference && hermesStrings(bundles.build);
    if (!reference || !build)
        return undefined;
    const tables = { reference, build };
    return (0,sides/* both */.WP)(tables, (strings, side) => {
        const others = new Set(tables[(0,sides/* otherSide */._P)(side)].map(({ text }) => text));
        return strings.filter(({ text }) => !others.has(text));
    });
}
/** Takes dates, random IDs and paths out of the strings, and gives those that still differ. */
function subtractFromStrings(entry, own, comparison) {
    const isFew = (texts) => texts.length > 0 &&
        texts.length <= MOST_SEARCHED.count &&
        texts.reduce((sum, { length }) => sum + length, 0) <= MOST_SEARCHED.characters;
    if (!(0,sides/* onBoth */.XQ)(own, isFew))
        return { findings: [], left: own };
    const lines = (0,sides/* both */.WP)(own, (texts) => texts.map((text) => JSON.stringify(text)));
    const { findings, rest } = comparison.subtractText(entry, (0,sides/* both */.WP)(lines, (list) => list.join('\n')));
    const after = (0,sides/* both */.WP)(rest, (text) => text.toString().split('\n'));
    const still = (0,sides/* both */.WP)((0,sides/* exclusive */.jC)(after), (list) => new Set(list));
    const left = (0,sides/* both */.WP)(own, (texts, side) => texts.filter((_, row) => after[side].length !== texts.length || still[side].has(after[side][row] ?? '')));
    return { findings, left };
}
/** A string can have megabytes, so only the part near its first difference is looked at. */
function js_bundle_quote(text, other = '') {
    let column = 0;
    while (column < text.length && text[column] === other[column])
        column++;
    const [start, end] = [Math.max(0, column - MARGIN), column + MARGIN];
    return JSON.stringify((0,text_diff/* aroundDifference */.lp)(text.slice(start, end), other.slice(start, end), LONGEST_SHOWN));
}
function otherStrings(entry, own, comparison) {
    // An address or a sentence tells more than a minified name.
    const telling = (0,sides/* both */.WP)(own, (texts) => texts.toSorted((a, b) => Math.min(b.length, 20) - Math.min(a.length, 20)).slice(0, js_bundle_MOST_SHOWN));
    const quoted = (0,sides/* both */.WP)(telling, (texts, side) => texts.map((text, row) => js_bundle_quote(text, telling[(0,sides/* otherSide */._P)(side)][row])));
    const evidence = sides/* SIDES */.BV.flatMap((side) => quoted[side].map((text) => ({ label: 'string', [side]: text })));
    const sentences = sides/* SIDES */.BV.filter((side) => own[side].length > 0).map((side) => `Only ${sides/* SIDE_NAMES */.Jy[side]} has the string${own[side].length > 1 ? 's' : ''} ${(0,words/* listOf */.c3)(quoted[side], 3)}.`);
    const more = own.reference.length + own.build.length - evidence.length;
    const summary = 'The JavaScript differs.';
    return (0,base_findings/* error */.z3)('js-bundle', [summary, ...sentences].join(' '), {
        entry,
        summary,
        evidence,
        ...(more > 0 && { moreEvidence: more }),
        fix: js_bundle_FIX,
        ...comparison.diff(() => (0,text_diff/* bounded */.Mm)([
            ...quoted.reference.map((text) => `-${text}`),
            ...quoted.build.map((text) => `+${text}`),
            ...(more > 0 ? [base_findings/* DIFF_IS_CUT */.k3] : []),
        ])),
    });
}
function otherBundle(entry, comparison) {
    if (!isHermes(entry.reference) && !isHermes(entry.build))
        return undefined;
    const ofCompiler = js_bundle_otherCompiler(entry);
    if (ofCompiler)
        return [ofCompiler];
    const { name } = entry;
    const parts = (0,sides/* both */.WP)(entry, withoutSourcePath);
    const bundles = (0,sides/* both */.WP)(parts, ({ rest }) => rest);
    const ofPath = otherSourcePath(name, (0,sides/* both */.WP)(parts, ({ path = 'no file' }) => path));
    if ((0,sides/* areEqual */.t7)(bundles))
        return ofPath;
    const strings = js_bundle_ownStrings(bundles);
    const { findings, left } = strings
        ? subtractFromStrings(name, (0,sides/* both */.WP)(strings, (list) => list.map(({ text }) => text)), comparison)
        : { findings: [], left: (0,text_parts/* ownRuns */.F_)((0,text_parts/* differingText */.Ow)(bundles)) };
    if (left.reference.length + left.build.length > 0)
        return [...ofPath, ...findings, otherStrings(name, left, comparison)];
    const hashes = (0,sides/* both */.WP)(bundles, (bytes) => bytes.toString('hex', SOURCE_HASH.start, SOURCE_HASH.end));
    for (const side of sides/* SIDES */.BV)
        for (const { start, end } of [SOURCE_HASH, ...(strings?.[side] ?? [])])
            bundles[side].fill(0, start, end);
    const isRestEqual = (0,sides/* areEqual */.t7)(bundles);
    if (isRestEqual && findings.length > 0)
        return [...ofPath, ...findings];
    const message = isRestEqual
        ? `The bytecode is the same, but the JavaScript that it came from is not: perhaps a comment differs. Its SHA-1 is ${(0,sides/* contrast */.v2)(hashes)}.`
        : findings.length > 0
            ? 'The bytecode differs too. A string of another length moves all that follows it, so compare again once the strings are the same.'
            : `${strings ? 'Both have the same strings, but the' : 'The'} bytecode differs.`;
    const diff = isRestEqual ? {} : comparison.diff(() => (0,text_diff/* byteDiff */.I$)(bundles));
    return [...ofPath, ...findings, (0,base_findings/* error */.z3)('js-bundle', message, { entry: name, fix: js_bundle_FIX, ...diff })];
}
const jsBundle = {
    code: 'js-bundle',
    describe: otherBundle,
};

;// CONCATENATED MODULE: ./build/compiled/compare/diagnose/causes/line-endings.js







const [TAB, LF, CR, ESCAPE, SPACE, BACKSLASH] = [0x09, 0x0a, 0x0d, 0x1b, 0x20, 0x5c];
const TEXT_AROUND = 32;
function lineEndingsOf(text) {
    if (!text.includes('\r\n'))
        return text.includes('\\r\\n') ? 'CRLF' : 'LF';
    for (let at = 0; at < text.length; at++)
        if (text[at] === LF && text[at - 1] !== CR)
            return 'a mix of CRLF and LF';
    return 'CRLF';
}
/** How long the CR at this place is, if an LF follows. Code and JSON spell both with a backslash. */
function returnAt(text, at) {
    if (text[at] === CR)
        return text[at + 1] === LF ? 1 : 0;
    return text[at - 1] === BACKSLASH && text.toString('latin1', at, at + 3) === 'r\\n' ? 2 : 0;
}
function isControl(byte) {
    return byte < TAB || (byte > CR && byte < SPACE && byte !== ESCAPE);
}
/** In binary data, a CR before an LF is only a byte. */
function isAmidText(bytes, at) {
    return !bytes.subarray(Math.max(0, at - TEXT_AROUND), at + TEXT_AROUND).some(isControl);
}
/** All the text from here on in which only the line endings differ, up to the last that does. */
function otherEndingsFrom({ reference, build }, places) {
    if (!isAmidText(reference, places.reference) || !isAmidText(build, places.build))
        return undefined;
    let [left, right] = [places.reference, places.build];
    let [leftEnd, rightEnd] = [left, right];
    while (left < reference.length && right < build.length) {
        const byte = reference[left];
        if (byte === build[right]) {
            if (isControl(byte))
                break;
            left++;
            right++;
            continue;
        }
        const inReference = returnAt(reference, left);
        const inBuild = returnAt(build, right);
        if (inReference + inBuild === 0)
            break;
        leftEnd = left += inReference;
        rightEnd = right += inBuild;
    }
    return {
        reference: { start: places.reference, end: leftEnd },
        build: { start: places.build, end: rightEnd },
    };
}
function crlfFix(isInCode) {
    return `${isInCode ? 'A code generator copied them from its input or its system.' : 'Tools write CRLF on Windows, and git can check files out with it.'} Build releases on Linux or macOS, and add \`* text=auto eol=lf\` to .gitattributes.`;
}
function otherLineEndings(entry, texts) {
    const styles = (0,sides/* both */.WP)(texts, lineEndingsOf);
    const isInCode = entry.endsWith('.dex');
    // Libraries bring files with CRLF, and Gradle joins those with the rest on every system.
    if (Object.values(styles).every((style) => style !== 'LF')) {
        return (0,base_findings/* error */.z3)('line-endings', 'Both APKs have CRLF line endings, but not on the same lines.', {
            entry,
            fix: 'Each line keeps the ending of the file that it came from. Give those files one ending (`* text=auto eol=lf` in .gitattributes), and use the same versions of all dependencies.',
        });
    }
    const lead = isInCode ? 'The lines of a string in the code end in' : 'The lines end in';
    return (0,base_findings/* error */.z3)('line-endings', `${lead} ${(0,sides/* contrast */.v2)(styles)}.`, {
        entry,
        fix: crlfFix(isInCode),
    });
}
const CRLF_TITLE = 'CRLF in generated text';
const line_endings_SERVICES = 'META-INF/services/';
const MOST_SERVICES = 32;
/** A build on Windows writes CRLF into every list, and comments into none. */
function cameWithLibrary(list, { apk, app }) {
    if (app && list.includes(`${app.package}.`))
        return false;
    const hasLf = (entry) => {
        const { content } = (0,entry_data/* readContent */.c_)(apk.source, entry, 'manifest');
        return content.includes(LF) && !content.includes(CR);
    };
    const lists = apk.entries.filter(({ key, size }) => key.startsWith(line_endings_SERVICES) && size < limits/* MIB */.D6);
    return (list.includes('#') ||
        (lineEndingsOf(list) === 'CRLF' && lists.slice(0, MOST_SERVICES).some(hasLf)));
}
const inGeneratedText = {
    names: /^META-INF\/(services\/.|version-control-info\.|com\/android\/build\/gradle\/)|^kotlin-tooling-metadata\.json$/,
    largest: limits/* MIB */.D6,
    hazards({ name, bytes }, subject) {
        if (!bytes.includes('\r\n'))
            return [];
        const message = `Its lines end in ${lineEndingsOf(bytes)}.`;
        const details = { entry: name, title: CRLF_TITLE, fix: crlfFix(false) };
        return [
            name.startsWith(line_endings_SERVICES) && cameWithLibrary(bytes, subject)
                ? (0,base_findings/* notice */.lm)('line-endings', `${message} That matters only if it is your own file, and not a library's.`, details)
                : (0,base_findings/* warning */.$e)('line-endings', `${message} The build writes or joins this file, and on Linux its own lines end in LF.`, details),
        ];
    },
};
/** Protocols need CRLF and SQL does not: Room copies a query as its source file has it. */
const QUERY = /^\s*(select\s[^]*\sfrom|insert\s[^]*into|update\s[^]*\sset|delete\s+from|create\s+(table|view|trigger|index))\s/i;
const inQueries = {
    names: markers/* APP_DEX */.qT,
    hazards({ name, bytes }) {
        const query = (0,dex_file/* dexFilesIn */._J)(bytes)
            .flatMap((dex) => dex.stringsWith('\r\n'))
            .find((text) => QUERY.test(text.slice(0, 2000)));
        if (query === undefined)
            return [];
        const message = `The lines of a query in the code end in CRLF: ${JSON.stringify((0,words/* shorten */.ml)(query, 80))}.`;
        return [
            (0,base_findings/* warning */.$e)('line-endings', message, { entry: name, title: CRLF_TITLE, fix: crlfFix(true) }),
        ];
    },
};
const lineEndings = {
    code: 'line-endings',
    probes: [inGeneratedText, inQueries],
    inText: {
        isEverywhere: true,
        at: otherEndingsFrom,
        finding: (entry, _, texts) => otherLineEndings(entry, texts),
    },
};

;// CONCATENATED MODULE: ./build/compiled/compare/diagnose/causes/line-order.js








const LONGEST_SOUGHT = 200;
/** A line that only moved is somewhere in the build. Looking for one spares most texts a sort. */
function mayBeReordered(entry) {
    const at = (0,text_diff/* firstDifference */.at)(entry);
    const ahead = entry.reference.toString('latin1', at, at + LONGEST_SOUGHT);
    const [restOfLine = ''] = ahead.split(/[\r\n]/);
    return entry.build.includes(restOfLine, 0, 'latin1');
}
/** Findings only if the order of the lines, and perhaps their endings, is all that differs. */
function reordered(entry) {
    if (!(0,sides/* onBoth */.XQ)(entry, isReorderableText) || !mayBeReordered(entry))
        return [];
    const linesOf = (ending) => (0,sides/* both */.WP)(entry, (bytes) => bytes.toString('latin1').split(ending));
    const sorted = (list) => list.toSorted().join('\n');
    const lines = linesOf(/\r?\n/);
    const index = lines.reference.findIndex((line, at) => line !== lines.build[at]);
    if (index < 0 || !(0,sides/* areEqualBy */.c_)(lines, sorted))
        return [];
    const label = `line ${(0,words/* formatCount */.B4)(index + 1)}`;
    const values = (0,text_diff/* cutToDifference */.$d)((0,sides/* both */.WP)(lines, (list) => (0,text_parts/* decodeLine */.Hj)(Buffer.from(list[index] ?? '', 'latin1'))));
    const quoted = (0,sides/* both */.WP)(lines, (_, side) => `\`${values[side]}\``);
    const summary = 'Both APKs have the same lines, in another order.';
    const fix = entry.name.startsWith('META-INF/services/')
        ? 'Gradle joins this list from your libraries. Update the Android Gradle plugin, and declare the dependencies in a fixed order.'
        : 'Sort the lines in the task that writes this file.';
    return [
        ...((0,sides/* areEqualBy */.c_)(linesOf(/\n/), sorted) ? [] : [otherLineEndings(entry.name, entry)]),
        (0,base_findings/* error */.z3)('line-order', `${summary} The first to differ is ${label}: ${(0,sides/* contrast */.v2)(quoted)}.`, {
            entry: entry.name,
            summary,
            evidence: [{ label, ...values }],
            fix,
        }),
    ];
}
const lineOrder = {
    code: 'line-order',
    // Before dates and IDs are sought, as two lines that swapped places would pass for those.
    subtract: (entry) => ({ findings: reordered(entry), rest: subtraction/* NOTHING_LEFT */.A }),
    // Once a date or an ID is taken out, the order may be all that is left.
    describe: reordered,
};

// EXTERNAL MODULE: external "node:zlib"
var external_node_zlib_ = __webpack_require__(38522);
// EXTERNAL MODULE: ./node_modules/pngjs/lib/png.js
var png = __webpack_require__(10359);
;// CONCATENATED MODULE: ./build/compiled/android/formats/png.js
/** Reads an image as the W3C's PNG specification defines it, with every byte accounted for. */





const png_MAGIC = Buffer.from('89504e470d0a1a0a', 'hex');
const EMPTY_END = Buffer.from('0000000049454e44ae426082', 'hex');
const MOST_CHUNKS = 8192;
/** pngjs makes an object of each row. */
const MOST_ROWS = 32_768;
/** Decoding takes about four times as much memory. It is enough for 2,800 by 2,800 pixels. */
const LARGEST_SAMPLES = 32 * limits/* MIB */.D6;
const PALETTE = 3;
/** By the header's colour type. */
const COLOURS = new Map([
    [0, { name: 'grey', channels: 1 }],
    [2, { name: 'RGB', channels: 3 }],
    [PALETTE, { name: 'palette', channels: 1 }],
    [4, { name: 'grey with alpha', channels: 2 }],
    [6, { name: 'RGBA', channels: 4 }],
]);
/** Each pass of an interlaced image: its first column and row, and the steps between them. */
const ADAM7 = [
    [0, 0, 8, 8],
    [4, 0, 8, 8],
    [0, 4, 4, 8],
    [2, 0, 4, 4],
    [0, 2, 2, 4],
    [1, 0, 2, 2],
    [0, 1, 1, 2],
];
function isPng(bytes) {
    return bytes.subarray(0, png_MAGIC.length).equals(png_MAGIC);
}
function readChunks(reader) {
    const chunks = [];
    while (chunks.at(-1)?.type !== 'IEND') {
        if (chunks.length === MOST_CHUNKS)
            throw new failures/* Malformed */.sG('it has too many chunks');
        const start = reader.position;
        const body = reader.take(4 + reader.take(4).readUInt32BE());
        if (reader.take(4).readUInt32BE() !== (0,external_node_zlib_.crc32)(body))
            throw new failures/* Malformed */.sG('a CRC is wrong');
        const bytes = reader.bytes.subarray(start, reader.position);
        chunks.push({ type: body.toString('latin1', 0, 4), data: body.subarray(4), bytes });
    }
    return chunks;
}
/** How many bytes the rows of pixels take, each with the byte that names its filter. */
function sizeOfRows(width, height, bits, isInterlaced) {
    const passes = isInterlaced ? ADAM7 : [[0, 0, 1, 1]];
    return passes.reduce((sum, [x, y, stepX, stepY]) => {
        const [columns, rows] = [Math.ceil((width - x) / stepX), Math.ceil((height - y) / stepY)];
        return columns > 0 && rows > 0 ? sum + rows * (1 + Math.ceil((columns * bits) / 8)) : sum;
    }, 0);
}
/** pngjs passes over whatever follows the pixels, inside the zlib stream or after it. */
function requireOnlyRows(stream, size) {
    const options = { info: true, maxOutputLength: size };
    const { buffer, engine } = (0,external_node_zlib_.inflateSync)(stream, options);
    if (buffer.length < size || engine.bytesWritten < stream.length)
        throw new failures/* Malformed */.sG('its image data is not just its pixels');
}
function readPng(bytes) {
    const reader = new byte_reader/* ByteReader */.k(bytes, png_MAGIC.length);
    const [header, ...chunks] = readChunks(reader);
    if (header?.type !== 'IHDR' || header.data.length !== 13)
        throw new failures/* Malformed */.sG('it has no header');
    const [width, height] = [header.data.readUInt32BE(0), header.data.readUInt32BE(4)];
    const [depth = 0, colourType = 0, , , interlacing = 0] = header.data.subarray(8);
    const colours = COLOURS.get(colourType);
    const sampleBytes = width * height * (depth === 16 ? 8 : 4);
    if (!colours ||
        depth > 16 ||
        sampleBytes === 0 ||
        sampleBytes > LARGEST_SAMPLES ||
        height > MOST_ROWS)
        throw new failures/* Malformed */.sG('its pixels are of an unknown kind, none, or too many');
    const first = chunks.findIndex(({ type }) => type === 'IDAT');
    if (first < 0)
        throw new failures/* Malformed */.sG('it has no image data');
    const end = chunks.findIndex(({ type }, index) => index > first && type !== 'IDAT');
    const [before, data] = [chunks.slice(0, first), chunks.slice(first, end)];
    const tableTypes = [colourType === PALETTE && 'PLTE', colourType <= PALETTE && 'tRNS'];
    const tables = tableTypes.flatMap((name) => before.find(({ type }) => type === name) ?? []);
    const parts = [header, ...tables, ...data].map((chunk) => chunk.bytes);
    const image = Buffer.concat([png_MAGIC, ...parts, EMPTY_END]);
    return {
        width,
        height,
        encoding: `${depth}-bit ${colours.name}${interlacing ? ', interlaced' : ''}`,
        image,
        before: before.filter((chunk) => !tables.includes(chunk)),
        after: chunks.slice(end).filter((chunk) => !chunk.bytes.equals(EMPTY_END)),
        trailing: reader.rest(),
        decode() {
            try {
                requireOnlyRows(Buffer.concat(data.map((chunk) => chunk.data)), sizeOfRows(width, height, depth * colours.channels, interlacing > 0));
                return png/* PNG */.O.sync.read(image, { skipRescale: depth === 16, checkCRC: false }).data;
            }
            catch (error) {
                throw new failures/* Malformed */.sG((0,failures/* messageOf */.bD)(error));
            }
        },
    };
}

// EXTERNAL MODULE: ./build/compiled/android/formats/resource-table.js + 1 modules
var resource_table = __webpack_require__(8808);
;// CONCATENATED MODULE: ./build/compiled/compare/diagnose/resources/vector-images.js
const NO_PNGS_FROM_VECTORS = {
    fix: 'Stop Gradle from drawing PNGs. In `defaultConfig` of the module that owns the drawable, set `vectorDrawables.useSupportLibrary = true` or call `vectorDrawables.generatedDensities()`.',
    gradleSetting: 'vectorDrawables',
};
/** The drawables that have both an XML for any density and PNGs. */
function vectorImagesIn(table) {
    const drawables = new Map();
    for (const resource of table.resources) {
        const { id, configuration } = resource;
        const name = table.names.get(id) ?? '';
        const density = /\b(any|l|m|x*h)dpi\b/.exec(configuration)?.[0];
        const path = density && name.startsWith('drawable/') && table.textOf(resource);
        if (!path)
            continue;
        const drawable = drawables.get(id) ?? { name, vector: '', images: new Map() };
        drawables.set(id, drawable);
        if (density !== 'anydpi') {
            if (path.endsWith('.png'))
                drawable.images.set(path, density);
        }
        else if (path.endsWith('.xml') && !drawable.vector) {
            drawable.vector = path;
            drawable.level = Number(/\bv(\d+)$/.exec(configuration)?.[1]) || undefined;
        }
    }
    return [...drawables.values()].filter(({ vector, images }) => vector && images.size > 0);
}

;// CONCATENATED MODULE: ./build/compiled/compare/diagnose/causes/png-encoding.js












const FROM_VECTOR = 'A PNG that Gradle drew from a vector';
const NO_CRUNCHING = "Stop Gradle from compressing PNGs again. In the module's Gradle file, set `android { buildTypes { release { isCrunchPngs = false } } }`.";
const png_encoding_LONGEST_SHOWN = 2000;
/** In bytes of other costly work. */
const COST = { row: 200, chunk: 400 };
const FULL = 0xffff;
/** Two renderers disagree on how much of a pixel a shape covers, but not by more than this. */
const MOST_EDGE_DIFFERENCE = FULL / 2;
/** What encoders add and drop at will, and what changes nothing that Android draws, in hex. */
const ROUTINE_CHUNKS = new Map([
    ['tIME', /^.{14}$/],
    ['pHYs', /^.{18}$/],
    ['bKGD', /^.{2,12}$/],
    // These three say only that the colours are sRGB, which Android assumes anyway.
    ['sRGB', /^0[0-3]$/],
    ['gAMA', /^0000b18f$/],
    ['cHRM', /^00007a26000080840000fa00000080e8000075300000ea6000003a9800001770$/],
]);
const ROUTINE_TEXT = /^(Software|Creation Time|date:\w+)\0[ -~]{1,48}$/;
function isRoutine({ type, data }, index, all) {
    if (index >= 16 || data.length > 64)
        return false;
    if (type === 'tEXt')
        return ROUTINE_TEXT.test(data.toString('latin1'));
    const isFirst = all.findIndex((other) => other.type === type) === index;
    return isFirst && (ROUTINE_CHUNKS.get(type)?.test(data.toString('hex')) ?? false);
}
/** Two different runs of bytes never read alike. */
function spell(data) {
    if (data.length > png_encoding_LONGEST_SHOWN) {
        const hash = (0,base_bytes/* digestOf */.ol)('sha256', data).toString('hex');
        return `${(0,words/* formatBytes */.z3)(data.length)} with SHA-256 ${hash}: ${spell(data.subarray(0, 100))}`;
    }
    const text = data.toString('latin1');
    return /[ -~]{8}/.test(text) ? (0,words/* printable */.g$)(JSON.stringify(text)) : data.toString('hex');
}
/** Nine-patch borders, colour profiles, animation frames, and all else that is not the still image. */
function otherDataIn({ before, after, trailing }) {
    const linesOf = (chunks, place) => chunks
        .filter((...chunk) => !isRoutine(...chunk))
        .map(({ type, data }) => `${JSON.stringify(type)} chunk${place}: ${spell(data)}`);
    return [
        ...linesOf(before, ''),
        ...linesOf(after, ' after the pixels'),
        ...(trailing.length > 0 ? [`bytes after the image: ${spell(trailing)}`] : []),
    ];
}
function otherData(entry, images, comparison) {
    const lines = (0,sides/* both */.WP)(images, otherDataIn);
    if ((0,sides/* areEqualBy */.c_)(lines, (list) => list.join('\n')))
        return [];
    const diff = (0,text_diff/* lineDiff */.gf)(lines, () => 'outside the pixels');
    const isReencoded = !(0,sides/* areEqual */.t7)((0,sides/* both */.WP)(images, ({ image }) => image));
    return [
        (0,base_findings/* error */.z3)('content', `The image's data outside its pixels differs: ${(0,text_diff/* firstChanges */.qt)(diff)}.`, {
            entry,
            summary: "The image's data outside its pixels differs.",
            fix: `${(0,content/* otherSourceFix */.Nl)(comparison)}${isReencoded ? ` If both were built from the same image, Gradle rewrote it. ${NO_CRUNCHING}` : ''}`,
            ...comparison.diff(() => diff),
        }),
    ];
}
function routineData({ before, after }) {
    const chunks = [...before.filter(isRoutine), ...after.filter(isRoutine)];
    return chunks.map(({ type, data }) => `${type} ${spell(data)}`).join(', ') || 'none';
}
function samplesOf(image) {
    const samples = image.decode();
    const scale = samples instanceof Uint16Array ? 1 : 257;
    return (at) => (samples[at] ?? 0) * scale;
}
function comparePixels(images, comparison) {
    const changes = { count: 0, first: 0, cleared: 0, areOnEdges: true };
    if ((0,sides/* areEqual */.t7)((0,sides/* both */.WP)(images, ({ image }) => image)))
        return changes;
    const { width, height } = images.build;
    spendOnCostlyWork(comparison, (width * 8 + COST.row) * height);
    const { reference: a, build: b } = (0,sides/* both */.WP)(images, samplesOf);
    const isEqual = (x, at, y, to) => x(at) === y(to) &&
        x(at + 1) === y(to + 1) &&
        x(at + 2) === y(to + 2) &&
        x(at + 3) === y(to + 3);
    const isBlack = (x, at) => x(at) + x(at + 1) + x(at + 2) === 0;
    const seen = (x, at, channel) => channel === 3 ? x(at + 3) : (x(at + channel) * x(at + 3)) / FULL;
    const around = [-1, 0, 1].flatMap((row) => [-1, 0, 1].map((column) => (row * width + column) * 4));
    const isOnEdge = (x, at) => around.some((step) => !isEqual(x, at, x, at + step));
    for (let at = 0; at < width * height * 4; at += 4) {
        if (isEqual(a, at, b, at))
            continue;
        if (a(at + 3) + b(at + 3) === 0 && (isBlack(a, at) || isBlack(b, at))) {
            changes.cleared++;
            continue;
        }
        if (changes.count++ === 0)
            changes.first = at / 4;
        changes.areOnEdges &&=
            isOnEdge(a, at) &&
                isOnEdge(b, at) &&
                [0, 1, 2, 3].every((channel) => Math.abs(seen(a, at, channel) - seen(b, at, channel)) <= MOST_EDGE_DIFFERENCE);
    }
    return changes;
}
function vectorsOf(comparison) {
    const { build } = comparison.once(resource_names/* resourcesOf */.F3);
    return build ? vectorImagesIn(build.table) : [];
}
function otherPixels(entry, { width, height }, { count, first, areOnEdges }, comparison) {
    const pixels = `${(0,words/* formatCount */.B4)(count)} of ${(0,words/* plural */.LS)(width * height, 'pixel')}`;
    const drawable = comparison.once(vectorsOf).find(({ images }) => images.has(entry));
    const hasSameVector = drawable && comparison.entries.same.some(({ build }) => build.name === drawable.vector);
    if (drawable && hasSameVector && areOnEdges) {
        const summary = 'Gradle draws a vector drawable into PNGs for old devices. The vector is the same, but the edges in the PNG are not: each JDK draws them a little differently.';
        const label = `${drawable.name} (${drawable.images.get(entry)}): it differs in ${pixels}`;
        return (0,base_findings/* error */.z3)('png-encoding', `${summary} ${label}.`, {
            entry,
            title: FROM_VECTOR,
            summary,
            evidence: [{ label }],
            ...NO_PNGS_FROM_VECTORS,
        });
    }
    return (0,base_findings/* error */.z3)('content', `The image differs in ${pixels}, first at ${first % width},${Math.floor(first / width)}.`, {
        entry,
        fix: (0,content/* otherSourceFix */.Nl)(comparison),
        ...(drawable &&
            !hasSameVector &&
            (0,base_findings/* causedBy */.$z)({ code: 'binary-xml', entry: drawable.vector }, 'Gradle drew other pixels')),
    });
}
function otherEncoding(entry, images, cleared) {
    const routine = (0,sides/* both */.WP)(images, routineData);
    if ((0,sides/* areEqual */.t7)((0,sides/* both */.WP)(images, ({ image }) => image)) && (0,sides/* areEqual */.t7)(routine))
        return [];
    const summary = 'The image looks the same, but it is stored in another way.';
    const sizes = (0,sides/* both */.WP)(images, ({ encoding, image }) => `${(0,words/* formatBytes */.z3)(image.length)} of ${encoding}`);
    const hidden = `${(0,words/* plural */.LS)(cleared, 'transparent pixel')} with a colour on one side only`;
    const message = [
        summary,
        ...((0,sides/* areEqual */.t7)(sizes) ? [] : [`It is ${(0,sides/* contrast */.v2)(sizes)}.`]),
        ...((0,sides/* areEqual */.t7)(routine) ? [] : [`Its metadata is ${(0,sides/* contrast */.v2)(routine)}.`]),
        ...(cleared > 0 ? [`It has ${hidden}.`] : []),
    ];
    return [
        (0,base_findings/* error */.z3)('png-encoding', message.join(' '), {
            entry,
            summary,
            evidence: [
                ...((0,sides/* areEqual */.t7)(sizes) ? [] : [{ label: 'pixel data', ...sizes }]),
                ...((0,sides/* areEqual */.t7)(routine) ? [] : [{ label: 'metadata', ...routine }]),
                ...(cleared > 0 ? [{ label: hidden }] : []),
            ],
            fix: NO_CRUNCHING,
            gradleSetting: 'buildTypes',
        }),
    ];
}
function otherImage(entry, comparison) {
    if (!(0,sides/* onBoth */.XQ)(entry, isPng))
        return undefined;
    const { name } = entry;
    const images = (0,sides/* both */.WP)(entry, readPng);
    for (const side of sides/* SIDES */.BV)
        spendOnCostlyWork(comparison, (images[side].before.length + images[side].after.length) * COST.chunk);
    const outside = otherData(name, images, comparison);
    const sizes = (0,sides/* both */.WP)(images, ({ width, height }) => `${width}×${height}`);
    if (!(0,sides/* areEqual */.t7)(sizes)) {
        const message = `The image is ${(0,sides/* contrast */.v2)(sizes)}.`;
        return [
            (0,base_findings/* error */.z3)('content', message, { entry: name, fix: (0,content/* otherSourceFix */.Nl)(comparison) }),
            ...outside,
        ];
    }
    const changes = comparePixels(images, comparison);
    if (changes.count > 0)
        return [otherPixels(name, images.build, changes, comparison), ...outside];
    // With other nine-patch borders or another colour profile, equal pixels need not look the same.
    return outside.length > 0 ? outside : otherEncoding(name, images, changes.cleared);
}
/** These libraries bring such PNGs ready-made. */
const OF_LIBRARY = /^drawable\/(abc|design|mtrl|m3|material|exo|mr|notification|ic_call|ic_mtrl)_/;
/** Android Studio's wizard writes icons in these densities into the sources. Gradle draws ldpi too. */
const OF_WIZARD = /^hdpi,mdpi,xhdpi,xxhdpi(,xxxhdpi)?$/;
const drawnInThisBuild = {
    names: app/* RESOURCES_ENTRY */.T,
    hazards({ bytes }, { app }) {
        const drawn = vectorImagesIn(new resource_table.ResourceTable(bytes)).filter(({ name, level = 0 }) => level > (app?.minSdkVersion ?? 0) && !OF_LIBRARY.test(name));
        if (drawn.length === 0)
            return [];
        const certain = drawn.filter(({ images }) => !OF_WIZARD.test([...images.values()].sort().join()));
        const shown = certain.length > 0 ? certain : drawn;
        const names = shown.map(({ name }) => name);
        const message = `${(0,words/* listOf */.c3)(names, 3)} ${names.length > 1 ? 'have' : 'has'} PNGs beside a vector. Gradle draws such PNGs for old devices, and each JDK draws their edges a little differently.`;
        const [entry] = shown[0]?.images.keys() ?? [];
        const details = { entry, title: FROM_VECTOR, ...NO_PNGS_FROM_VECTORS };
        return [
            certain.length > 0
                ? (0,base_findings/* warning */.$e)('png-encoding', message, details)
                : (0,base_findings/* notice */.lm)('png-encoding', `${message} It does not matter if they are in your sources.`, details),
        ];
    },
};
const pngEncoding = {
    code: 'png-encoding',
    probes: [drawnInThisBuild],
    describe: otherImage,
};

// EXTERNAL MODULE: ./build/compiled/android/formats/dex/values.js
var values = __webpack_require__(69953);
;// CONCATENATED MODULE: ./build/compiled/compare/diagnose/dex/build-config.js






/** The constants of the app's own BuildConfig, as `NAME = value`. A library's has no APPLICATION_ID. */
const buildConfigOf = (0,base_bytes/* memoized */.x)((bytes) => {
    if (!bytes.includes('APPLICATION_ID'))
        return [];
    return (0,dex_file/* dexFilesIn */._J)(bytes).flatMap((dex) => {
        const tokens = new dex_tokens/* Tokens */.DQ(dex);
        const constants = [];
        for (let number = 0; number < dex.count('class'); number++) {
            if (!dex.type(dex.item('class', number).u32()).endsWith('/BuildConfig;'))
                continue;
            const fields = (0,classes/* readClass */.hH)(tokens, dex, number).filter(({ kind, offset }) => kind === 'field' && offset !== 0);
            const lines = fields.map(({ index, offset }) => {
                (0,values/* addValue */.dM)(tokens.restart(dex), dex.at(offset));
                const [kind, value = 0] = tokens.items;
                const text = kind === dex_tokens/* KIND */.Nd.string ? dex.string(value) : kind === dex_tokens/* KIND */.Nd.wide ? (0,dex_listing/* wideAt */.NX)(tokens, 0) : value;
                return `${dex.member('field', index).name} = ${text}`;
            });
            if (lines.some((line) => line.startsWith('APPLICATION_ID ')))
                constants.push(...lines);
        }
        return constants;
    });
});

;// CONCATENATED MODULE: ./build/compiled/compare/diagnose/text/expo-manifest.js
/** The package expo-updates writes a random `id` and, as `commitTime`, the time of the build. */
const EXPO_FIX = 'expo-updates has no switch for this. Remove the package from this build, or give `id` and `commitTime` fixed values in its utils/build/createManifestForBuildAsync.js, as with patch-package.';
function isExpoManifest(entry, text) {
    return entry === 'assets/app.manifest' && text.includes('"commitTime"');
}

;// CONCATENATED MODULE: ./build/compiled/compare/diagnose/causes/random-id.js














const ID = /(?<![0-9a-z])(?:[0-9a-f]{8}(?:-[0-9a-f]{4}){3}-[0-9a-f]{12}|[0-9a-f]{32})(?![0-9a-z])/gi;
/** A UUID of version 4 is random by definition. */
const RANDOM_UUID = /^.{14}4.{4}[89ab].{16}$/i;
/** Tools that put a new ID into every build, by the name that they give it. */
const MAKERS = [
    {
        tool: 'Crashlytics',
        name: /crashlytics\S*(mapping_file_id|build_id)/i,
        fix: "Turn off Crashlytics' ID in the module's Gradle file: `firebaseCrashlytics { mappingFileUploadEnabled = false }` in the release build type.",
        gradleSetting: 'buildTypes',
    },
    {
        tool: 'Bugsnag',
        name: /bugsnag\S*BUILD_UUID/i,
        fix: "Bugsnag's Gradle plugin makes it. Give it a fixed value, such as the commit, or apply the plugin only to the flavours that need it.",
    },
    {
        tool: 'Sentry',
        name: /io\.sentry\.(ProguardUuids|proguard-uuid|bundle-ids)/i,
        fix: "Sentry's Gradle plugin makes it. In the module's Gradle file: `sentry { includeProguardMapping = false; includeSourceContext = false }`",
        gradleSetting: 'sentry',
    },
];
const EXPO = { tool: 'expo-updates', fix: EXPO_FIX };
const OTHER_MAKER = /build[_.-]?(uu)?id$/i;
const OTHER_FIX = 'If the build makes it up, as with `UUID.randomUUID()`, derive it from the commit instead. If it stands in the source, the release was built from other source.';
const MOST_QUOTED = 4;
/** Only the ID's own name counts: the line above may be about another. */
function makerOf(before) {
    const own = (0,lockstep/* nameBefore */.H7)(before) ?? '';
    return MAKERS.find(({ name }) => name.test(own));
}
function isMadeUp({ text, before }) {
    return RANDOM_UUID.test(text) || OTHER_MAKER.test((0,lockstep/* nameBefore */.H7)(before) ?? '') || !!makerOf(before);
}
/** One finding for each tool that made IDs, and one for the IDs that no known tool made. */
function otherIds(entry, samples, texts) {
    const isExpo = isExpoManifest(entry, texts.build);
    const groups = (0,base_groups/* groupBy */.$)(samples, ({ before }) => isExpo && (0,lockstep/* nameBefore */.H7)(before) === 'id' ? EXPO : makerOf(before));
    return [...groups].map(([maker, own]) => {
        const distinct = new Map(own.map((sample) => [sample.reference + sample.build, sample]));
        const evidence = Array.from(distinct.values(), ({ before, reference, build }) => ({
            label: (0,lockstep/* nameBefore */.H7)(before) ?? 'ID',
            reference,
            build,
        }));
        const summary = maker
            ? `${maker.tool} puts a new random ID into every build.`
            : 'An ID that looks random differs. apkgraft does not know which tool makes it.';
        const sentences = firstSentences(evidence, MOST_QUOTED, (id) => `${id.label} is ${(0,sides/* contrast */.v2)(id)}.`, 'ID');
        return (0,base_findings/* error */.z3)('random-id', `${summary} ${sentences}`, {
            entry,
            ...(!maker && { title: 'An ID differs' }),
            summary,
            ...(0,text_diff/* asEvidence */.QF)(evidence),
            fix: maker?.fix ?? OTHER_FIX,
            ...(maker?.gradleSetting && { gradleSetting: maker.gradleSetting }),
        });
    });
}
/** An ID in the source stays as it is, so only its name can show that the build makes it up. */
function madeUpIn(entry, text) {
    const findings = new Map();
    for (const { 0: id, index } of text.matchAll(new RegExp(ID.source, 'gi'))) {
        const before = text.slice(Math.max(0, index - 160), index);
        const [name = '', maker] = [(0,lockstep/* nameBefore */.H7)(before), makerOf(before)];
        if (/^[0-]+$/.test(id) || !(maker ?? (OTHER_MAKER.test(name) && RANDOM_UUID.test(id))))
            continue;
        const { fix = 'Derive it from the commit, or leave it out.', gradleSetting } = maker ?? {};
        const message = `It holds an ID that each build makes anew: ${name}=${id}.`;
        if (!findings.has(fix))
            findings.set(fix, (0,base_findings/* warning */.$e)('random-id', message, { entry, fix, ...(gradleSetting && { gradleSetting }) }));
    }
    return [...findings.values()];
}
const inExpoManifest = {
    names: 'assets/app.manifest',
    largest: 16 * limits/* MIB */.D6,
    hazards({ name, bytes }) {
        const id = /"id":\s*"([^"]*)"/.exec(bytes.toString('latin1', 0, 200))?.[1] ?? '';
        if (!isExpoManifest(name, bytes) || !RANDOM_UUID.test(id))
            return [];
        const message = `expo-updates put in a random ID (${id}) and the time of the build, which a rebuild will not have.`;
        return [(0,base_findings/* warning */.$e)('random-id', message, { entry: name, fix: EXPO_FIX })];
    },
};
const PROBES = [
    inExpoManifest,
    {
        names: /^assets\/.*\.properties$/,
        largest: limits/* MIB */.D6,
        hazards: ({ name, bytes }) => madeUpIn(name, bytes.toString('latin1')),
    },
    {
        names: apk/* MANIFEST_ENTRY */.xX,
        hazards: ({ name, bytes }) => madeUpIn(name, (0,xml_listing/* listXml */.E)(bytes).join('\n')),
    },
    {
        names: app/* RESOURCES_ENTRY */.T,
        hazards: ({ name, bytes }) => madeUpIn(name, (0,resource_table/* stringResources */.vJ)(bytes, 'crashlytics').join('\n')),
    },
    { names: markers/* APP_DEX */.qT, hazards: ({ name, bytes }) => madeUpIn(name, buildConfigOf(bytes).join('\n')) },
];
const randomId = {
    code: 'random-id',
    probes: PROBES,
    inText: {
        ...(0,lockstep/* byPattern */.wI)(ID, 160, (matches) => (0,sides/* onBoth */.XQ)(matches, isMadeUp)),
        finding: otherIds,
    },
};

// EXTERNAL MODULE: ./build/compiled/android/formats/resource-listing.js
var resource_listing = __webpack_require__(99796);
// EXTERNAL MODULE: ./build/compiled/compare/diagnose/resources/resource-changes.js
var resource_changes = __webpack_require__(50401);
;// CONCATENATED MODULE: ./build/compiled/compare/diagnose/causes/resources.js














const resources_MOST_SENTENCES = 3;
const DEV_SERVER = 'react_native_dev_server_ip';
const DEV_SERVER_ADVICE = {
    fix: `Give it a fixed value in the module's Gradle file: \`android { buildTypes { release { resValue("string", "${DEV_SERVER}", "localhost") } } }\``,
    gradleSetting: 'buildTypes',
};
const resources_STORAGE_FIX = 'Use the same Android Gradle plugin as the release, and run `./gradlew clean` first: an incremental build keeps the IDs of earlier ones.';
/** The Google Services plugin writes these from google-services.json. */
const GOOGLE_SERVICES = /^string\/(google_(app_id|api_key|crash_reporting_api_key|storage_bucket)|gcm_defaultSenderId|default_web_client_id|firebase_database_url|project_id)$/;
const TABLE_CAUSE = { code: 'resources', entry: app/* RESOURCES_ENTRY */.T };
function otherOrderOf(change) {
    const { reference, build } = change;
    if (typeof reference !== 'object' || typeof build !== 'object')
        return undefined;
    const lists = { reference: reference.items, build: build.items };
    // No item holds a line break.
    if (!reference.isArray ||
        !build.isArray ||
        !(0,sides/* areEqualBy */.c_)(lists, (items) => items.toSorted().join('\n')))
        return undefined;
    const index = lists.reference.findIndex((item, at) => item !== lists.build[at]);
    return {
        list: (0,resource_changes/* labelOf */.Wy)(change),
        length: lists.build.length,
        index,
        ...(0,sides/* both */.WP)(lists, (items) => items[index] ?? ''),
    };
}
function resources_withoutOtherOrder(changes) {
    const orders = changes.map(otherOrderOf);
    const lists = orders.filter((order) => order !== undefined);
    return {
        findings: lists.length > 0 ? [orderFinding(app/* RESOURCES_ENTRY */.T, lists)] : [],
        changes: changes.filter((_, index) => !orders[index]),
    };
}
/** A file that has another path on the other side changes its value in the table. */
function withoutRenamedFiles(changes, tables, comparison) {
    const renamed = new Set(comparison.findings.filter(({ code }) => code === 'entry-renamed').map(({ entry }) => entry));
    const pathOn = (change, side) => (0,resource_listing/* onOneLine */.GJ)(change[side] ?? '').slice(1, -1);
    const isRenamed = (change) => renamed.has(pathOn(change, 'reference')) &&
        sides/* SIDES */.BV.every((side) => tables[side].files.get(pathOn(change, side)) === (0,resource_changes/* labelOf */.Wy)(change));
    const paths = changes.filter(isRenamed);
    if (!paths[0])
        return { findings: [], changes };
    const finding = (0,base_findings/* error */.z3)('resources', `It holds the paths of ${(0,words/* plural */.LS)(paths.length, 'renamed file')}.`, {
        entry: app/* RESOURCES_ENTRY */.T,
        ...(0,base_findings/* causedBy */.$z)({ code: 'entry-renamed', entry: pathOn(paths[0], 'reference') }, 'the paths of resources changed'),
        fix: 'The table matches again once the files have the same names.',
    });
    return { findings: [finding], changes: changes.filter((change) => !isRenamed(change)) };
}
function resources_withoutTextCauses(changes, comparison) {
    const shared = changes.filter((change) => !(0,resource_changes/* onlySideOf */.BI)(change));
    const leadOf = (change) => `${JSON.stringify((0,resource_changes/* labelOf */.Wy)(change)).slice(1, -1)} = `;
    const textOn = (side) => shared.map((change) => leadOf(change) + (0,resource_listing/* onOneLine */.GJ)(change[side] ?? '')).join('\n');
    const { findings, rest } = comparison.subtractText(app/* RESOURCES_ENTRY */.T, {
        reference: textOn('reference'),
        build: textOn('build'),
    });
    const lines = String(rest.build).split('\n');
    if (findings.length === 0 || lines.length !== shared.length)
        return { findings: [], changes };
    const left = shared.flatMap((change, index) => {
        const build = lines[index].slice(leadOf(change).length);
        if (build === (0,resource_listing/* onOneLine */.GJ)(change.reference ?? ''))
            return [];
        return build === (0,resource_listing/* onOneLine */.GJ)(change.build ?? '') ? change : { ...change, build };
    });
    return { findings, changes: [...left, ...changes.filter(resource_changes/* onlySideOf */.BI)] };
}
function resources_sentenceOf(change) {
    const { reference = '', build = '' } = (0,resource_changes/* evidenceOf */.X1)(change);
    const only = (0,resource_changes/* onlySideOf */.BI)(change);
    if (!only)
        return `${(0,resource_changes/* labelOf */.Wy)(change)} is ${(0,sides/* contrast */.v2)({ reference, build })}.`;
    return `Only ${sides/* SIDE_NAMES */.Jy[only]} has ${(0,resource_changes/* labelOf */.Wy)(change)}${change.name.startsWith('id/') ? '' : ` (${reference || build})`}.`;
}
function adviceOn(changes, comparison) {
    if (changes.some(({ name }) => name === `string/${DEV_SERVER}`))
        return DEV_SERVER_ADVICE;
    if (changes.every(({ name }) => GOOGLE_SERVICES.test(name)))
        return {
            fix: 'These values come from google-services.json. Build with the same file as the release.',
        };
    const sides = new Set(changes.map(resource_changes/* onlySideOf */.BI));
    const isLanguage = ({ configuration }) => /^(?!car\b)[a-z]{2,3}(-|$)/.test(configuration);
    if (sides.size === 1 &&
        !sides.has(undefined) &&
        changes.length >= 20 &&
        changes.every(isLanguage))
        return {
            fix: `Only translations differ. Keep the same languages as the release in \`localeFilters\` or \`resourceConfigurations\`. If they are in your own res/ folder: ${(0,content/* otherSourceFix */.Nl)(comparison)}`,
        };
    const hint = sides.has(undefined)
        ? ' If Gradle makes a value with `resValue`, make it the same in every build.'
        : '';
    return { fix: (0,content/* otherSourceFix */.Nl)(comparison) + hint };
}
function changedResources(changes, moreDiff, comparison) {
    const { first, all } = (0,resource_changes/* mostTellingFirst */.xj)(changes);
    const shown = all.slice(0, 60);
    const evidence = shown.map(resource_changes/* evidenceOf */.X1);
    const lines = shown.flatMap((change, index) => sides/* SIDES */.BV.flatMap((side) => {
        const value = evidence[index]?.[side];
        return value === undefined ? [] : `${text_diff/* MARKS */.j7[side]}${(0,resource_changes/* labelOf */.Wy)(change)} = ${value}`;
    }));
    return (0,base_findings/* error */.z3)('resources', firstSentences(first, resources_MOST_SENTENCES, resources_sentenceOf, 'resource'), {
        entry: app/* RESOURCES_ENTRY */.T,
        summary: `${(0,words/* plural */.LS)(first.length, 'resource differs', 'resources differ')}.`,
        ...(0,text_diff/* asEvidence */.QF)(evidence, all.length),
        ...adviceOn(changes, comparison),
        ...comparison.diff(() => (0,text_diff/* bounded */.Mm)([...lines, ...moreDiff])),
    });
}
function otherTable(entry, comparison) {
    const { reference, build } = entry.name === app/* RESOURCES_ENTRY */.T ? comparison.once(resource_names/* resourcesOf */.F3) : {};
    if (!reference || !build)
        return undefined;
    const tables = { reference, build };
    const leftovers = comparison.once(resource_changes/* leftoversOfTables */.Ts);
    if (!leftovers)
        return undefined;
    const order = resources_withoutOtherOrder((0,resource_changes/* changedValues */.Ji)(tables));
    const paths = withoutRenamedFiles(order.changes, tables, comparison);
    const text = resources_withoutTextCauses(paths.changes, comparison);
    const findings = [...order.findings, ...text.findings];
    const byCause = (0,base_groups/* groupBy */.$)(text.changes, (change) => comparison.attributionOf({ kind: 'resource', name: change.name, only: (0,resource_changes/* onlySideOf */.BI)(change) }));
    const unattributedFirst = [...byCause].sort(([a], [b]) => Number(!!a) - Number(!!b));
    let unused = (0,leftover_changes/* unusedStringsIn */.K)(leftovers);
    for (const [attribution, changes] of unattributedFirst) {
        findings.push({
            ...changedResources(changes, (0,leftover_changes/* leftoverDiff */.h6)(unused), comparison),
            ...(attribution && (0,base_findings/* causedBy */.$z)(attribution.cause, attribution.effect)),
        });
        unused = [];
    }
    const strays = (0,leftover_changes/* strayBytesIn */.a3)(leftovers);
    findings.push(
    // After the changed values, which are what the symptoms of this table follow.
    ...paths.findings, ...(0,leftover_changes/* leftoverFindings */.S_)('resources', 'The table holds data that is no part of any resource.', strays, { entry: entry.name, fix: leftover_changes/* STRAY_FIX */.iR }));
    if (text.changes.length > 0)
        return findings;
    const ids = (0,resource_changes/* shiftedIds */.qC)(tables);
    const storage = [
        ...unused,
        ...(ids.length + strays.length > 0 ? ids : (0,leftover_changes/* otherStorageIn */.vr)(leftovers)),
    ];
    const summary = 'The table differs outside the values of its resources.';
    return findings.concat((0,leftover_changes/* leftoverFindings */.S_)('resources', summary, storage, { entry: entry.name, fix: resources_STORAGE_FIX }));
}
/** The file of a resource that only one side has. */
function fileOfLoneResource(side, { name }, comparison) {
    if (!comparison.hasFindingAbout(app/* RESOURCES_ENTRY */.T))
        return undefined;
    const label = comparison.once(resource_names/* resourcesOf */.F3)[side]?.files.get(name);
    if (label === undefined || comparison.once(resource_names/* fileLabels */.Yr)[(0,sides/* otherSide */._P)(side)].has(label))
        return undefined;
    return (0,base_findings/* error */.z3)(`entry-only-in-${side}`, `It is the file of a resource that only ${sides/* SIDE_NAMES */.Jy[side]} has.`, {
        entry: name,
        ...(0,base_findings/* causedBy */.$z)(TABLE_CAUSE, side === 'build' ? 'your build has extra resources' : 'your build lacks resources'),
        fix: 'Both APKs have this file once they have the same resources.',
    });
}
const devServer = {
    names: app/* RESOURCES_ENTRY */.T,
    hazards: ({ name, bytes }) => (0,resource_table/* stringResources */.vJ)(bytes, DEV_SERVER)
        .filter((line) => /=(?!127\.)\d/.test(line))
        .map((line) => (0,base_findings/* warning */.$e)('resources', `React Native put in the address of the machine that built it: ${line}.`, {
        entry: name,
        title: "The machine's address is built in",
        ...DEV_SERVER_ADVICE,
    })),
};
const resources = {
    code: 'resources',
    probes: [devServer],
    describe: otherTable,
    inLoneEntry: fileOfLoneResource,
};

// EXTERNAL MODULE: ./build/compiled/android/apk/signing-block.js
var signing_block = __webpack_require__(20368);
;// CONCATENATED MODULE: ./build/compiled/compare/diagnose/causes/store-rewritten.js






const PLAY_METADATA = /"(com\.android\.(?:vending\.derived\.apk\.id|vending\.splits[\w.]*|stamp\.\w+))"/;
/** compare/play adds whether the check would pass without Play's edits, and the fix. */
function fromPlay(comparison) {
    const { apks } = comparison;
    if (!apks || !comparison.entriesDiffer)
        return [];
    const added = (0,sides/* exclusive */.jC)(comparison.once(stated_facts/* manifestLines */.Rl)).reference.flatMap((line) => PLAY_METADATA.exec(line)?.[1] ?? []);
    const signs = [
        ...((0,signing_block/* findPair */.c6)(apks.reference.block, signing_block/* PAIR_ID */.jc.frosting)
            ? ["Play's data in its signing block"]
            : []),
        ...added.slice(0, 3).map((name) => `the meta-data ${name}`),
    ];
    if (signs.length === 0)
        return [];
    const summary = 'The published APK comes from Google Play, which edits what it delivers.';
    return [
        (0,base_findings/* error */.z3)('store-rewritten', `${summary} It has ${(0,words/* listOf */.c3)(signs)}.`, {
            entry: apk/* MANIFEST_ENTRY */.xX,
            summary,
            evidence: signs.map((label) => ({ label })),
        }),
    ];
}
const storeRewritten = {
    code: 'store-rewritten',
    inPair: fromPlay,
};

// EXTERNAL MODULE: ./build/compiled/android/zip/records.js
var records = __webpack_require__(87224);
// EXTERNAL MODULE: ./build/compiled/compare/diagnose/dates.js
var diagnose_dates = __webpack_require__(87486);
;// CONCATENATED MODULE: ./build/compiled/compare/diagnose/causes/timestamp.js













const MONTH = '(?:Jan|Feb|Mar|Apr|May|Jun|Jul|Aug|Sep|Oct|Nov|Dec)[a-z]{0,6}';
const WEEKDAY = '(?:(?:Mon|Tue|Wed|Thu|Fri|Sat|Sun)[a-z]{0,6},? )?';
const YEAR = '(?:19[789]|20\\d)\\d';
const DAY = '(?:[12]\\d|3[01]|0?[1-9])';
const CLOCK = '(?:[01]\\d|2[0-3]):[0-5]\\d';
const ZONE = '(?:Z| ?(?:UTC|GMT)(?:[+-]\\d\\d:?\\d\\d)?| ?[+-]\\d\\d:?\\d\\d| [A-Z]{1,3}T\\b)?';
const TIME = `${CLOCK}(?::[0-5]\\d(?:[.,]\\d{1,9})?)?${ZONE}`;
const CLOCK_AND_ZONE = new RegExp(`(\\d\\d):(\\d\\d)(?::(\\d\\d)(?:[.,](\\d+))?)?${ZONE}`);
const DATES = [
    `${YEAR}[-/](?:0[1-9]|1[0-2])[-/]${DAY}(?:[T _]${TIME})?`, // ISO 8601
    `${WEEKDAY}${MONTH} {1,2}${DAY},? (?:${TIME} )?${YEAR}(?:,? ${TIME})?`, // Java's Date, C's __DATE__
    `${WEEKDAY}${DAY} ${MONTH} ${YEAR}(?: ${TIME})?`, // RFC 1123
    `${DAY}[./]${DAY}[./]${YEAR}(?:,? ${TIME})?`,
    `${CLOCK}:[0-5]\\d`, // C's __TIME__
];
const DATE = new RegExp(`(?<![\\d.]|\\d:)(?:${DATES.join('|')})(?!\\d|[.:]\\d)`, 'g');
const EPOCH = /(?<![\w.])1[2-9]\d{8}(?:\d{3})?(?![\d.])/;
/** Such as `20260101` or `20260101-093000`. */
const COMPACT_DATE = new RegExp(`(?<![\\dA-Za-uw-z])${YEAR}(?:0[1-9]|1[0-2])(?:0[1-9]|[12]\\d|3[01])(?:[T_.-]?(?:[01]\\d|2[0-3])[0-5]\\d(?:[0-5]\\d)?Z?)?(?!\\d|\\.\\d)`);
const NUMERIC_DATE = new RegExp(`${EPOCH.source}|${COMPACT_DATE.source}`, 'g');
/** So many digits are not a valid date and time by chance. */
const LENGTH_WITH_SECONDS = 14;
/** A shorter number is a date only where a name just before it says so. */
const NAMES_A_DATE = /(time(?!out)|(?<![a-z])date|[a-z]Date|stamp|built|compiled|generated|created|epoch)[^\n,]{0,32}$|(build|nightly|snapshot)[\W_]{0,4}$/i;
/** Compilers copy a constant to where it is used, without its name, so any of its places may name it. */
function isNamedDate(number, text) {
    for (let at = text.indexOf(number), tries = 0; at >= 0 && tries < 100; at = text.indexOf(number, at + 1), tries++)
        if (NAMES_A_DATE.test(text.toString('latin1', Math.max(0, at - 48), at)))
            return true;
    return false;
}
const written = (0,lockstep/* byPattern */.wI)(DATE, 64);
const numeric = (0,lockstep/* byPattern */.wI)(NUMERIC_DATE, 64, (matches, texts) => sides/* SIDES */.BV.every((side) => matches[side].text.length >= LENGTH_WITH_SECONDS ||
    NAMES_A_DATE.test(matches[side].before) ||
    (texts[side].length < limits/* MIB */.D6 / 4 && isNamedDate(matches[side].text, texts[side]))));
const ZONE_FIX = 'Write the date in UTC, or build with `TZ=UTC`. In Gradle, format it with `ZoneOffset.UTC`; with git, use `TZ=UTC git log -1 --format=%cd --date=iso-local`.';
/** What the clock showed, whatever zone the text names. `NaN` if it has no time of day. */
function wallClock(text) {
    const plain = text
        .replace(/^(\d{4})(\d\d)(\d\d)\D?(\d\d)(\d\d)(\d\d)?Z?$/, '$1-$2-$3 $4:$5:$6')
        .replace(/^(\d\d?)\.(\d\d?)\.(\d{4})/, '$3-$2-$1');
    const [whole, hours, minutes, seconds = 0, fraction = 0] = CLOCK_AND_ZONE.exec(plain) ?? [];
    const day = plain
        .replace(whole ?? '', ' ')
        .replace(/(?<=\d)[T_]|:$/, '')
        .trim();
    const midnight = day ? Date.parse(`${day.replaceAll('-', '/')} UTC`) : 0;
    return (midnight +
        (Number(hours) * 60 + Number(minutes) + (Number(seconds) + Number(`0.${fraction}`)) / 60) *
            diagnose_dates/* MINUTE_MS */.kg);
}
function dateFix(entry, text) {
    const fromCommit = 'take it from the commit: `git log -1 --format=%cI`.';
    if (/aboutlibraries/i.test(entry) || text.includes('"generated"'))
        return `Leave the date out; with AboutLibraries: \`aboutLibraries { excludeFields = arrayOf("generated") }\`. Or ${fromCommit}`;
    if (entry.endsWith('.so'))
        return "Set `SOURCE_DATE_EPOCH=$(git log -1 --format=%ct)` for the build: C compilers and CMake then take the commit's date. Or leave the date out.";
    return `Leave the date out, or ${fromCommit}`;
}
function otherDatesIn(entry, samples, texts) {
    const dates = [
        ...new Map(samples.map((pair) => [`${pair.reference} ${pair.build}`, pair])).values(),
    ];
    const shown = (0,sides/* both */.WP)(texts, (_, side) => (0,words/* listOf */.c3)([...new Set(dates.map((pair) => pair[side]))], 3));
    const shift = (0,diagnose_dates/* zoneShift */.H5)(dates.map(({ reference, build }) => wallClock(reference) - wallClock(build)));
    const zone = shift
        ? ` The times are exactly ${shift} apart, so they are probably one moment in two time zones.`
        : '';
    return (0,base_findings/* error */.z3)('timestamp', `A date is built in: ${(0,sides/* contrast */.v2)(shown)}.${zone}`, {
        entry,
        summary: `It holds ${dates.length > 1 ? 'dates that differ' : 'a date that differs'}.${zone}`,
        ...(0,text_diff/* asEvidence */.QF)(dates.map(({ before, reference, build }) => ({
            label: (0,lockstep/* nameBefore */.H7)(before) ?? 'date',
            reference,
            build,
        }))),
        fix: shift ? ZONE_FIX : dateFix(entry, texts.build),
        ...(isExpoManifest(entry, texts.build) && {
            ...(0,base_findings/* causedBy */.$z)({ code: 'random-id', entry }, 'the time of the build differs'),
            fix: EXPO_FIX,
        }),
    });
}
const DAY_MS = 86_400_000;
const BUILD_TIME_KEY = /(build|built|compile)[_.-]?(time|date|at|on)\w{0,8}\W{1,6}$/i;
const GENERATED_KEY = /generated(_?at|_?on)?\W{1,6}$/i;
/** Data files say when they were generated too, but these are made by the build. */
const MADE_BY_THE_BUILD = /licen[cs]|librar|notice|build|version/i;
function dateHazard(entry, what, text) {
    return (0,base_findings/* warning */.$e)('timestamp', `It holds ${what}, which a rebuild will not have.`, {
        entry,
        fix: dateFix(entry, text),
    });
}
/** The first date whose key says that it is the build's. */
function dateAfter(isKey, text) {
    const dates = [DATE, NUMERIC_DATE].flatMap((pattern) => [
        ...text.matchAll(new RegExp(pattern.source, 'g')),
    ]);
    return dates.find(({ index }) => isKey(text.slice(Math.max(0, index - 40), index)))?.[0];
}
const timestamp_inGeneratedText = {
    names: /^(assets|res)\/.*\.(json|properties)$|^(assets|res\/raw)\/.*(build|version)[^/]*\.txt$/i,
    largest: 16 * limits/* MIB */.D6,
    hazards({ name, bytes }) {
        const head = bytes.toString('latin1', 0, 2048);
        const isMade = MADE_BY_THE_BUILD.test(name) || head.includes('"libraries"');
        const date = dateAfter((before) => BUILD_TIME_KEY.test(before) || (isMade && GENERATED_KEY.test(before)), head);
        return date ? [dateHazard(name, `the build date, ${date}`, bytes)] : [];
    },
};
const inBuildConfig = {
    names: markers/* APP_DEX */.qT,
    hazards: ({ name, bytes }) => buildConfigOf(bytes)
        .filter((line) => dateAfter((before) => BUILD_TIME_KEY.test(before) || /^TIMESTAMP = $/.test(before), line))
        .map((line) => dateHazard(name, `the date of the build in BuildConfig.${line}`, base_bytes/* NO_BYTES */.CR)),
};
/** When a ZIP or gzip file was packed, in milliseconds since 1970, or else 0. */
function packingTimeOf(bytes) {
    if (bytes.length < records/* LOCAL */.G8.size)
        return 0;
    if (bytes.readUInt32LE() === records/* LOCAL */.G8.signature)
        return (0,diagnose_dates/* timeOfDosDate */.R4)(bytes.readUInt32LE(records/* LOCAL */.G8.dosDateTime));
    return (0,gzip/* isGzip */.b)(bytes) ? bytes.readUInt32LE(4) * 1000 : 0;
}
/** A committed archive has dates too, so only one from the last day shows that this build packed it. */
const inArchive = {
    names: /^(assets|res)\/.*\.(zip|jar|gz|tgz|gzip)$/,
    largest: 16 * limits/* MIB */.D6,
    hazards({ name, bytes }) {
        const time = packingTimeOf(bytes);
        if (!(time > Date.UTC(2000, 0)))
            return [];
        const message = `The archive is dated ${new Date(time).toISOString().slice(0, 10)}.`;
        const details = {
            entry: name,
            fix: 'Pack it with sorted files and fixed dates. In a Gradle `Zip` or `Jar` task: `isReproducibleFileOrder = true` and `isPreserveFileTimestamps = false`; for gzip, `gzip -n`. Or commit it.',
        };
        return Math.abs(Date.now() - time) < DAY_MS
            ? [
                (0,base_findings/* warning */.$e)('timestamp', `${message} That is within a day, so the build probably packed it.`, details),
            ]
            : [(0,base_findings/* notice */.lm)('timestamp', `${message} That matters only if your build packs it.`, details)];
    },
};
const timestamp = {
    code: 'timestamp',
    probes: [timestamp_inGeneratedText, inBuildConfig, inArchive],
    inText: {
        at: (texts, places) => written.at(texts, places) ?? numeric.at(texts, places),
        finding: otherDatesIn,
    },
    inGzip(entry, files) {
        const times = (0,sides/* both */.WP)(files, ({ time }) => (0,diagnose_dates/* spellEpoch */.gy)(time || undefined));
        const fix = 'Compress it with no date, as `gzip -n` does.';
        return (0,sides/* areEqual */.t7)(times)
            ? []
            : [(0,base_findings/* error */.z3)('timestamp', `Its gzip header holds a date: ${(0,sides/* contrast */.v2)(times)}.`, { entry, fix })];
    },
};

// EXTERNAL MODULE: ./build/compiled/compare/diagnose/causes/unexplained-bytes.js
var unexplained_bytes = __webpack_require__(44725);
;// CONCATENATED MODULE: ./build/compiled/compare/diagnose/causes/vcs-info.js
/** The commit that the Android Gradle plugin records in an APK. */











const REASONS = {
    NO_VALID_GIT_FOUND: 'built in a git worktree, on a branch whose ref is packed, or before the first commit',
    NO_SUPPORTED_VCS_FOUND: 'built without a .git folder',
};
/** What the Android Gradle plugin writes for a git repository, and for none. */
const RECORD = /repositories \{\r?\n {2}system: GIT\r?\n {2}local_root_path: "\$PROJECT_DIR"\r?\n {2}revision: "[0-9a-f]{4,64}"\r?\n\}(\r?\n)?|generate_error_reason: NO_[A-Z_]+_FOUND(\r?\n)?/;
const COMMIT_OR_REASON = /(?<=revision: *")[0-9a-f]{4,64}(?=")|NO_[A-Z_]+_FOUND/;
function stateOf(text) {
    const [value] = COMMIT_OR_REASON.exec(text) ?? ['none'];
    return value.startsWith('NO_') ? `${value} (${REASONS[value] ?? 'no commit was found'})` : value;
}
const ORDINARY_CLONE = 'Build in an ordinary clone with its .git folder, on a detached HEAD (`git checkout --detach`).';
const WHOLE_HISTORY = 'actions/checkout fetches that commit only with `fetch-depth: 0`.';
function vcs_info_fixFor(texts, isAllThatDiffers) {
    const released = (0,apk_revision/* revisionIn */.jQ)(texts.reference);
    if (!released)
        return `The published APK names no commit, so your build must name none either: build it the same way. For the next release: ${ORDINARY_CLONE}`;
    const checkout = `Check out the commit that the published APK names: \`git checkout ${released}\`.`;
    if (!(0,apk_revision/* revisionIn */.jQ)(texts.build))
        return `${ORDINARY_CLONE} ${checkout}`;
    if (!isAllThatDiffers)
        return `${checkout} ${WHOLE_HISTORY} If that commit comes just before the release's tag, the release was built before its changes were committed: in a scratch clone of the tag, \`git reset --soft ${released}\` keeps the tag's files under that commit.`;
    return `All else is the same, so the release was probably built before its last changes were committed. In a scratch clone of the tag, run \`git reset --soft ${released}\`, which keeps the files and goes back to that commit. ${WHOLE_HISTORY} Next time, commit and tag before you build.`;
}
function vcs_info_otherCommit(entry, comparison) {
    if (entry.name !== apk_revision/* VCS_INFO_ENTRY */.z_ || !(0,sides/* onBoth */.XQ)(entry, ({ length }) => length < limits/* MIB */.D6))
        return undefined;
    const texts = (0,sides/* both */.WP)(entry, (bytes) => bytes.toString('latin1'));
    const states = (0,sides/* both */.WP)(texts, stateOf);
    if ((0,sides/* areEqual */.t7)(states) || !(0,sides/* onBoth */.XQ)(texts, (text) => COMMIT_OR_REASON.test(text)))
        return undefined;
    const { changed, only } = comparison.entries;
    const isAllThatDiffers = changed.length + only.reference.length + only.build.length === 1;
    const fix = vcs_info_fixFor(texts, isAllThatDiffers);
    // A commit and a reason for having none stand in different lines.
    const taken = (0,sides/* areEqualBy */.c_)(texts, (text) => text.includes('revision:')) ? COMMIT_OR_REASON : RECORD;
    const { reference, build } = (0,sides/* both */.WP)(texts, (text) => {
        const match = taken.exec(text);
        return match && { start: match.index, end: match.index + match[0].length };
    });
    return {
        findings: [
            statedFinding('vcs-info', 'An APK records the commit that it was built from.', [{ label: 'commit', ...states }], { entry: entry.name, fix, ...comparison.diff(() => (0,text_parts/* textDiff */.PD)(entry)) }),
        ],
        rest: (0,subtraction/* withoutPlaces */.B)(entry, reference && build ? [{ reference, build }] : []),
    };
}
function leftOut(side, entry, comparison) {
    if (entry.name !== apk_revision/* VCS_INFO_ENTRY */.z_ || entry.size >= limits/* MIB */.D6)
        return undefined;
    const text = comparison.contentOf(side, entry).toString('latin1');
    // A file that holds anything else is reported like any other.
    if (RECORD.exec(text)?.[0] !== text)
        return undefined;
    const fix = side === 'build'
        ? "Leave it out of your build too, in the module's Gradle file: `android { buildTypes { release { vcsInfo.include = false } } }`. The Android Gradle plugin writes it from 8.3 on."
        : 'Build the release variant with Android Gradle plugin 8.3 or later. Do not set `vcsInfo.include = false`, and do not exclude the file.';
    return statedFinding('vcs-info', 'Only one APK records what it was built from.', [{ label: 'commit', [side]: stateOf(text) }], {
        entry: entry.name,
        title: 'The commit is recorded on one side only',
        fix,
        gradleSetting: side === 'build' ? 'buildTypes' : 'vcsInfo',
    });
}
const NO_COMMIT = 'No commit is named';
const inRecord = {
    names: apk_revision/* VCS_INFO_ENTRY */.z_,
    largest: limits/* MIB */.D6,
    states: ({ bytes }) => ({ revision: (0,apk_revision/* revisionIn */.jQ)(String(bytes)) }),
    hazards({ name, bytes }) {
        if ((0,apk_revision/* revisionIn */.jQ)(String(bytes)))
            return [];
        const message = `In place of its commit, the APK records ${stateOf(String(bytes))}. A rebuild in an ordinary clone records its commit, and so will differ.`;
        return [(0,base_findings/* warning */.$e)('vcs-info', message, { entry: name, title: NO_COMMIT, fix: ORDINARY_CLONE })];
    },
};
/** Go stamps a tree with any untracked file as modified, which a fresh clone is not. */
const goStamp = {
    names: LIBRARY,
    hazards(sample, subject) {
        const record = readGoBuildInfo((0,formats_elf/* readElf */.oU)(sample.bytes));
        if (record?.settings.get('vcs.modified') !== 'true')
            return [];
        const stamp = 'Go recorded `vcs.modified=true`, as it does when a file is changed or untracked.';
        const details = {
            entry: sample.name,
            title: 'Go code was built in a tree that was not clean',
            fix: 'Build where `git status --porcelain` prints nothing, or run Go with `-buildvcs=false`.',
        };
        return [
            isOwnLibrary(sample, subject)
                ? (0,base_findings/* warning */.$e)('vcs-info', `${stamp} A rebuild from a fresh clone will differ.`, details)
                : (0,base_findings/* notice */.lm)('vcs-info', `${stamp} That matters only if your build compiles this library.`, details),
        ];
    },
};
function otherThanWanted({ apk, revision: wanted }, { revision, androidGradlePlugin = '' }) {
    if (revision) {
        if (wanted === undefined || revision.startsWith(wanted))
            return [];
        const fix = 'Commit and tag first, and then build from a fresh clone of the tag.';
        return [
            (0,base_findings/* error */.z3)('vcs-info', `The APK was built from commit ${revision}, and not from ${wanted}.`, {
                entry: apk_revision/* VCS_INFO_ENTRY */.z_,
                fix,
            }),
        ];
    }
    const fix = `The Android Gradle plugin records it from 8.3 on, in release builds, unless \`vcsInfo.include\` is false. ${ORDINARY_CLONE}`;
    if (wanted !== undefined)
        return [
            (0,base_findings/* warning */.$e)('vcs-info', `The APK names no commit, so it cannot be shown that it was built from ${wanted}.`, { title: NO_COMMIT, fix }),
        ];
    if (apk.byKey.has(apk_revision/* VCS_INFO_ENTRY */.z_) || !recordsCommit(androidGradlePlugin))
        return [];
    return [
        (0,base_findings/* notice */.lm)('vcs-info', 'The APK does not record its commit. Whoever rebuilds it must be told which commit to build, and must leave the record out too.', { title: NO_COMMIT, fix }),
    ];
}
const vcsInfo = {
    code: 'vcs-info',
    subtract: vcs_info_otherCommit,
    inLoneEntry: leftOut,
    probes: [inRecord, goStamp],
    inApk: otherThanWanted,
};

;// CONCATENATED MODULE: ./build/compiled/compare/diagnose/causes/version-mismatch.js
/** The two APKs are not the same version or variant of one app. */











/** The manifest's attributes whose values the finding shows, with its label for each. */
const SHOWN_ATTRIBUTE = /^(?:android:)?(version|package|split|debuggable)(?:Code|Name)?$/;
const FULL_HISTORY = 'If the version comes from git, check out the whole history with its tags (`fetch-depth: 0` and `submodules: recursive` in actions/checkout). A default checkout has one commit.';
/** For version names that hold one commit's hash, cut to two lengths. */
function shortHashFix(apps) {
    const hashes = (0,sides/* both */.WP)(apps, ({ versionName }) => /[0-9a-f]{7,40}(?![0-9a-f])/.exec(versionName)?.[0] ?? '');
    const [short = '', long = ''] = [hashes.reference, hashes.build].sort((a, b) => a.length - b.length);
    if (short === '' || short === long || !long.startsWith(short))
        return undefined;
    const { length } = hashes.reference;
    return `Both name the same commit, but git shortens a hash more in a smaller clone. State the length, as in \`git rev-parse --short=${length}\` or \`git describe --abbrev=${length}\`. To match this release, run \`git config core.abbrev ${length}\` before the build.`;
}
function versionFix(apps, comparison) {
    const [published, built] = sides/* SIDES */.BV.map((side) => apps[side].versionName || apps[side].versionCode);
    if ((0,stated_facts/* isOneCommit */.CX)(comparison))
        return `Both APKs record the same commit, so the version was changed without a commit, or the build computes it. ${FULL_HISTORY}`;
    const step = published === built
        ? `Build the commit and the variant that have versionCode ${apps.reference.versionCode}.`
        : `Check out the tag of version ${published} and build that, or compare with the release of ${built}.`;
    const commits = comparison.once(stated_facts/* commitsOf */.g3);
    // With two commits on record, a shallow checkout is not the reason.
    return (0,sides/* onBoth */.XQ)(commits, Boolean)
        ? `${step} The published APK records commit ${commits.reference}.`
        : `${step} ${FULL_HISTORY}`;
}
function variantFix(label, published) {
    if (label === 'package')
        return `Build the flavour and the build type whose applicationId is ${published}.`;
    if (label === 'debuggable')
        return published === 'true'
            ? `A debug build was published. Publish what \`./gradlew assembleRelease\` builds, or compare ${sides/* SIDE_NAMES */.Jy.reference} with \`assembleDebug\`.`
            : 'Build the release variant, with `./gradlew assembleRelease`.';
    if (label === 'split')
        return `Compare it with the APK of the same split: ${published}.`;
    return `Build the APK for the same ABIs (${published}): see \`abiFilters\` and \`splits.abi\` in the module's Gradle file, or Flutter's \`--split-per-abi\`.`;
}
function version_mismatch_attributeTraces(cause, apps, labels, comparison) {
    comparison.attribute({
        cause,
        covers: (difference) => difference.kind === 'element' &&
            /^(manifest|application)$/.test(difference.tag) &&
            labels.includes(SHOWN_ATTRIBUTE.exec(difference.attribute ?? '')?.[1] ?? ''),
    });
    if (labels.includes('ABIs'))
        comparison.attribute({
            cause,
            effect: 'the ABIs differ',
            covers: (difference) => isOfAnotherAbi(difference, comparison),
        });
    if (labels.includes('package'))
        comparison.attribute({
            cause,
            effect: 'names that hold the package differ',
            covers: (difference) => difference.kind === 'element' &&
                difference.only !== undefined &&
                difference.names[0] ===
                    `${apps[difference.only].package}.DYNAMIC_RECEIVER_NOT_EXPORTED_PERMISSION`,
        });
    if (labels.includes('debuggable'))
        noteCodeCause(comparison, { cause, kind: 'compiler', packages: [] });
}
async function otherVersion(comparison) {
    if (!comparison.apks || !comparison.entriesDiffer)
        return [];
    const [reference, build] = [
        await (0,app/* describeApp */.N)(comparison.apks.reference),
        await (0,app/* describeApp */.N)(comparison.apks.build),
    ];
    if (!reference || !build)
        return [];
    const apps = { reference, build };
    const flagOf = (flag) => (0,sides/* both */.WP)(comparison.once(stated_facts/* manifestLines */.Rl), (lines) => String((0,stated_facts/* hasFlag */.Lt)(lines, flag)));
    // A dependency's libraries can be the only ones, and the Run button builds for one ABI.
    const hasOtherAbis = (0,sides/* areEqual */.t7)(flagOf('testOnly')) &&
        sides/* SIDES */.BV.some((only) => comparison.entries.only[only].some(({ name }) => isOfAnotherAbi({ kind: 'entry', name, only }, comparison)));
    const mismatches = [
        { label: 'package', ...(0,sides/* both */.WP)(apps, (app) => app.package) },
        {
            label: 'version',
            ...(0,sides/* both */.WP)(apps, ({ versionName, versionCode }) => `${versionName} (${versionCode})`.trim()),
        },
        { label: 'split', ...(0,sides/* both */.WP)(apps, ({ split }) => split ?? 'the base') },
        { label: 'debuggable', ...flagOf('debuggable') },
        {
            label: 'ABIs',
            ...(0,sides/* both */.WP)(apps, ({ abis }) => (hasOtherAbis ? abis.join(', ') : '')),
        },
    ].filter((trait) => !(0,sides/* areEqual */.t7)(trait));
    const [first] = mismatches;
    if (!first)
        return [];
    const variant = mismatches.find(({ label }) => label !== 'version');
    // Flavours and ABI splits often have a version code or a suffix of their own.
    const isOtherVersion = !variant || (variant.label === 'ABIs' && !(0,sides/* areEqualBy */.c_)(apps, (app) => app.versionName));
    const kind = isOtherVersion ? 'version' : 'variant';
    const cause = statedFinding('version-mismatch', `Your build is another ${kind} of the app.`, mismatches, {
        entry: apk/* MANIFEST_ENTRY */.xX,
        title: `Another ${kind} of the app`,
        ...(isOtherVersion &&
            ((0,sides/* areEqualBy */.c_)(apps, (app) => app.versionName)
                ? placeOfSetting(comparison, /versionCode/, String(apps.build.versionCode))
                : placeOfSetting(comparison, /versionName/, apps.build.versionName))),
        fix: isOtherVersion
            ? (shortHashFix(apps) ?? versionFix(apps, comparison))
            : variantFix(variant.label, variant.reference),
    });
    version_mismatch_attributeTraces(cause, apps, mismatches.map(({ label }) => label), comparison);
    if (isOtherVersion && !shortHashFix(apps) && (0,sides/* onBoth */.XQ)(comparison.once(stated_facts/* commitsOf */.g3), Boolean))
        comparison.attribute({
            cause,
            effect: 'another commit is recorded',
            covers: (difference) => difference.kind === 'entry' && difference.name === apk_revision/* VCS_INFO_ENTRY */.z_,
        });
    return [cause];
}
const debugBuild = {
    names: apk/* MANIFEST_ENTRY */.xX,
    hazards({ name, bytes }) {
        if (!(0,stated_facts/* hasFlag */.Lt)((0,xml_listing/* listXml */.E)(bytes), 'debuggable'))
            return [];
        const message = 'The manifest sets `android:debuggable`, so this is not a release build. A rebuild of the release variant will differ, and F-Droid refuses such an APK.';
        const fix = 'Publish what `./gradlew assembleRelease` builds, and not what Android Studio runs.';
        return [(0,base_findings/* warning */.$e)('version-mismatch', message, { entry: name, title: 'A debug build', fix })];
    },
};
const versionMismatch = {
    code: 'version-mismatch',
    inPair: otherVersion,
    probes: [debugBuild],
};

// EXTERNAL MODULE: ./build/compiled/compare/diagnose/causes/zip-metadata.js
var zip_metadata = __webpack_require__(36921);
;// CONCATENATED MODULE: ./build/compiled/compare/diagnose/cause-list.js































/** Every cause, in the order that they are tried and shown: the likeliest root cause first. */
const CAUSES = [
    storeRewritten,
    versionMismatch,
    vcsInfo,
    toolVersion,
    buildSetting,
    dependencies,
    jdkVersion,
    unexplained_bytes/* unexplainedBytes */.H4,
    dexCode,
    jsBundle,
    binaryXml,
    resources,
    dexNames,
    dexLayout,
    entryRenamed,
    entryOnlyInReference,
    entryOnlyInBuild,
    buildPath,
    elfSections,
    elfBuildId,
    r8MapId,
    lineEndings,
    itemOrder,
    lineOrder,
    timestamp,
    randomId,
    pngEncoding,
    baselineProfile,
    content/* content */.Qs,
    compression,
    entry_order/* entryOrder */.T7,
    zip_metadata/* zipMetadata */.G,
];
function rankOf({ code }) {
    return CAUSES.findIndex((cause) => cause.code === code);
}


/***/ }),

/***/ 18549:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   NK: () => (/* binding */ tooLargeToOpen),
/* harmony export */   Nl: () => (/* binding */ otherSourceFix),
/* harmony export */   Qs: () => (/* binding */ content)
/* harmony export */ });
/* harmony import */ var _base_findings_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(20985);
/* harmony import */ var _base_limits_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(90316);
/* harmony import */ var _base_sides_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(28434);
/* harmony import */ var _base_words_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(50987);
/* harmony import */ var _text_diff_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(31972);
/* harmony import */ var _text_text_parts_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(21907);






/** Files that a tool makes, by their names, and what makes that tool give other output. */
const GENERATED = [
    [
        /^assets\/flutter_assets\/(NOTICES|AssetManifest|FontManifest|NativeAssetsManifest|shaders\/|fonts\/MaterialIcons)/,
        'Flutter generates this file from your packages, assets and code. Use the same Flutter SDK as the release, and `flutter pub get --enforce-lockfile`.',
    ],
    [
        /^assets\/.*\.(m?js|css|wasm|bundle)(\.map|\.gz)?$/,
        'If a bundler makes this file, install its packages from the lock file (`npm ci`), and give it the same Node and the same `.env` values as the release. If it is committed, build the commit that was published.',
    ],
    [
        /^META-INF\/services\//,
        'Gradle joins this list from your libraries, and R8 renames the classes in it. Build the commit that was published, with the same versions of all dependencies.',
    ],
    [
        /^(META-INF|kotlin)\/|^DebugProbesKt\.bin$|^[^/]+\.properties$/,
        'A library or a plugin brings this file. Use the same versions of all dependencies as the release, with no `+` or `latest` in any of them.',
    ],
    [
        /aboutlibraries|third_party_license|open_source_licenses/i,
        'A plugin generates this list from your dependencies, and may fetch licences from the network. Use the same versions as the release, and turn the fetching off (in AboutLibraries: `offlineMode = true`).',
    ],
];
/** The advice for a file that people write, once nothing points to a tool. */
function otherSourceFix(comparison) {
    const cause = comparison.found('version-mismatch', 'vcs-info');
    return cause
        ? 'This probably follows from building another version or commit. Fix that first, and check again.'
        : 'The release was probably built from other source, such as uncommitted changes. Find the commit that has this change, or publish again from a clean checkout.';
}
function fixFor(entry, comparison) {
    if (comparison.found('version-mismatch', 'vcs-info'))
        return otherSourceFix(comparison);
    return (GENERATED.find(([name]) => name.test(entry))?.[1] ??
        `${otherSourceFix(comparison)} If a task generates the file, give it the same input in every build.`);
}
function sizesOf(sizes) {
    return sizes.reference === sizes.build
        ? `${(0,_base_words_js__WEBPACK_IMPORTED_MODULE_3__/* .formatBytes */ .z3)(sizes.build)} in both`
        : (0,_base_sides_js__WEBPACK_IMPORTED_MODULE_2__/* .contrast */ .v2)((0,_base_sides_js__WEBPACK_IMPORTED_MODULE_2__/* .both */ .WP)(sizes, (size) => `${(0,_base_words_js__WEBPACK_IMPORTED_MODULE_3__/* .formatCount */ .B4)(size)} bytes`));
}
const subjectOf = ({ part }, whole) => part ? `There is a difference in ${part}` : `The ${whole} differs`;
/** Text that differs for no known reason. */
function changedText(entry, comparison) {
    const { diff } = comparison.diff(() => (0,_text_text_parts_js__WEBPACK_IMPORTED_MODULE_5__/* .textDiff */ .PD)(entry));
    const lines = diff ?? (0,_text_text_parts_js__WEBPACK_IMPORTED_MODULE_5__/* .textDiff */ .PD)(entry, true);
    if (lines.length === 0)
        return changedBytes(entry, comparison);
    const endings = (0,_base_sides_js__WEBPACK_IMPORTED_MODULE_2__/* .areEqualBy */ .c_)(entry, (bytes) => bytes.includes('\r\n'))
        ? ''
        : ' Its lines end differently too.';
    return (0,_base_findings_js__WEBPACK_IMPORTED_MODULE_0__/* .error */ .z3)('content', `${subjectOf(entry, 'text')}: ${(0,_text_diff_js__WEBPACK_IMPORTED_MODULE_4__/* .firstChanges */ .qt)(lines)}.${endings}`, {
        entry: entry.name,
        fix: fixFor(entry.name, comparison),
        ...(diff && { summary: `${subjectOf(entry, 'text')}.${endings}`, diff }),
    });
}
/** Bytes that differ for no known reason. */
function changedBytes(entry, comparison, what = subjectOf(entry, 'content')) {
    const sizes = sizesOf((0,_base_sides_js__WEBPACK_IMPORTED_MODULE_2__/* .both */ .WP)(entry, ({ length }) => length));
    const message = `${what}, from byte ${(0,_base_words_js__WEBPACK_IMPORTED_MODULE_3__/* .formatCount */ .B4)((0,_text_diff_js__WEBPACK_IMPORTED_MODULE_4__/* .firstDifference */ .at)(entry))} on (${sizes}).`;
    return (0,_base_findings_js__WEBPACK_IMPORTED_MODULE_0__/* .error */ .z3)('content', message, {
        entry: entry.name,
        fix: fixFor(entry.name, comparison),
        ...comparison.diff(() => (0,_text_diff_js__WEBPACK_IMPORTED_MODULE_4__/* .byteDiff */ .I$)(entry)),
    });
}
function tooLargeToOpen(pair, comparison) {
    const { name } = pair.reference;
    const message = `The content differs (${sizesOf((0,_base_sides_js__WEBPACK_IMPORTED_MODULE_2__/* .both */ .WP)(pair, ({ size }) => size))}). A file over ${(0,_base_words_js__WEBPACK_IMPORTED_MODULE_3__/* .formatBytes */ .z3)(_base_limits_js__WEBPACK_IMPORTED_MODULE_1__/* .LIMITS */ .b1.explainedEntry.max)} is not opened.`;
    return (0,_base_findings_js__WEBPACK_IMPORTED_MODULE_0__/* .error */ .z3)('content', message, { entry: name, fix: fixFor(name, comparison) });
}
function describeRest(entry, comparison) {
    if ((0,_base_sides_js__WEBPACK_IMPORTED_MODULE_2__/* .onBoth */ .XQ)(entry, _text_text_parts_js__WEBPACK_IMPORTED_MODULE_5__/* .isText */ .KH))
        return [changedText(entry, comparison)];
    // A format that is not known can still hold text.
    const { findings, rest } = comparison.subtractText(entry.name, entry);
    if (findings.length > 0 && (0,_base_sides_js__WEBPACK_IMPORTED_MODULE_2__/* .areEqual */ .t7)(rest))
        return findings;
    return [...findings, changedBytes({ ...entry, ...rest }, comparison)];
}
const content = {
    code: 'content',
    subtract: (entry, comparison) => (0,_base_sides_js__WEBPACK_IMPORTED_MODULE_2__/* .onBoth */ .XQ)(entry, _text_text_parts_js__WEBPACK_IMPORTED_MODULE_5__/* .isText */ .KH) ? comparison.subtractText(entry.name, entry) : undefined,
    describe: describeRest,
};


/***/ }),

/***/ 8189:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Mk: () => (/* binding */ firstOutOfOrder),
/* harmony export */   T7: () => (/* binding */ entryOrder),
/* harmony export */   mB: () => (/* binding */ NESTED_FIX),
/* harmony export */   mK: () => (/* binding */ PACKAGING_FIX)
/* harmony export */ });
/* harmony import */ var _base_findings_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(20985);
/* harmony import */ var _base_sides_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(28434);
/* harmony import */ var _base_words_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(50987);



const PACKAGING_FIX = 'Build on the command line with `./gradlew clean assembleRelease` and Android Gradle plugin 7.1 or later. Sign that file with apksigner, and do not repack it.';
/** For an archive inside the APK. */
const NESTED_FIX = 'Commit the archive, or make it with sorted entries, fixed dates and the same tool in every build. In a Gradle `Zip` or `Jar` task, set `isReproducibleFileOrder = true` and `isPreserveFileTimestamps = false`.';
const LISTS = [
    ['inFileOrder', 'the archive'],
    ['entries', "the archive's directory"],
];
/** The first place where the entries that both sides have stand in another order. */
function firstOutOfOrder({ archives, entries: { same, changed }, }) {
    const onBothSides = new Set([...same, ...changed]
        .filter((pair) => (0,_base_sides_js__WEBPACK_IMPORTED_MODULE_1__/* .areEqualBy */ .c_)(pair, ({ key }) => key))
        .map(({ build }) => build.key));
    for (const [list, place] of LISTS) {
        const orders = (0,_base_sides_js__WEBPACK_IMPORTED_MODULE_1__/* .both */ .WP)(archives, (archive) => archive[list].filter(({ key }) => onBothSides.has(key)));
        const index = orders.reference.findIndex(({ key }, at) => key !== orders.build[at]?.key);
        if (index >= 0)
            return { place, index, names: (0,_base_sides_js__WEBPACK_IMPORTED_MODULE_1__/* .both */ .WP)(orders, (order) => order[index]?.name ?? '') };
    }
    return undefined;
}
function otherOrder(comparison) {
    const first = firstOutOfOrder(comparison);
    if (!first)
        return [];
    const summary = `The files are in another order in ${first.place}.`;
    const label = `file ${(0,_base_words_js__WEBPACK_IMPORTED_MODULE_2__/* .formatCount */ .B4)(first.index + 1)}`;
    return [
        (0,_base_findings_js__WEBPACK_IMPORTED_MODULE_0__/* .error */ .z3)('entry-order', `${summary} The first that differs is ${label}: ${(0,_base_sides_js__WEBPACK_IMPORTED_MODULE_1__/* .contrast */ .v2)(first.names)}.`, {
            summary,
            evidence: [{ label, ...first.names }],
            fix: comparison.apks ? PACKAGING_FIX : NESTED_FIX,
        }),
    ];
}
const entryOrder = {
    code: 'entry-order',
    inPair: otherOrder,
};


/***/ }),

/***/ 44725:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   H4: () => (/* binding */ unexplainedBytes),
/* harmony export */   Rz: () => (/* binding */ packagingPayloads),
/* harmony export */   bo: () => (/* binding */ commentAsStray)
/* harmony export */ });
/* harmony import */ var _android_apk_channel_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(92160);
/* harmony import */ var _android_zip_entry_data_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(42631);
/* harmony import */ var _android_zip_extra_field_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(32517);
/* harmony import */ var _android_zip_records_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(87224);
/* harmony import */ var _base_bytes_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(65353);
/* harmony import */ var _base_findings_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(20985);
/* harmony import */ var _base_sides_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(28434);
/* harmony import */ var _base_words_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(50987);
/* harmony import */ var _graft_stray_bytes_js__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(78036);









function findingFor(side, stray, { apks }) {
    const channel = side === 'reference' && apks && stray.offset > apks.reference.end.offset
        ? (0,_android_apk_channel_js__WEBPACK_IMPORTED_MODULE_0__/* .channelInComment */ .Cu)(apks.reference.end.comment)
        : undefined;
    const finding = (0,_graft_stray_bytes_js__WEBPACK_IMPORTED_MODULE_8__/* .strayFinding */ .fq)(side, stray);
    if (!channel)
        return finding;
    return {
        ...finding,
        message: `The published APK's ZIP comment holds the VasDolly channel "${(0,_base_words_js__WEBPACK_IMPORTED_MODULE_7__/* .shorten */ .ml)(channel.channel, 80)}" (${(0,_base_words_js__WEBPACK_IMPORTED_MODULE_7__/* .formatBytes */ .z3)(stray.length)}), which was added after the build.`,
        fix: 'Check the APK from before the channel was added. With a v2 signature, `apkgraft channel write` adds a channel and keeps the APK reproducible.',
    };
}
/** The APK's ZIP comment, unless it is empty or zeros. */
function commentAsStray({ end }) {
    const sample = (0,_base_bytes_js__WEBPACK_IMPORTED_MODULE_4__/* .withoutTrailingZeros */ .Im)(end.comment);
    const { length } = sample;
    return length > 0
        ? { place: 'as its ZIP comment', offset: end.offset + _android_zip_records_js__WEBPACK_IMPORTED_MODULE_3__/* .END */ .Kp.size, length, sample }
        : undefined;
}
function inLoneApk({ apk, signature }) {
    const fix = 'Build from a clean tree (`./gradlew clean`), and change nothing after signing.';
    return (0,_graft_stray_bytes_js__WEBPACK_IMPORTED_MODULE_8__/* .findStrays */ ._i)(apk, signature)
        .concat(commentAsStray(apk) ?? [])
        .map((stray) => ({
        ...(0,_graft_stray_bytes_js__WEBPACK_IMPORTED_MODULE_8__/* .strayFinding */ .fq)('APK', stray),
        severity: 'warning',
        fix,
    }));
}
const unexplainedBytes = {
    code: 'unexplained-bytes',
    inApk: inLoneApk,
    inPair: (comparison) => _base_sides_js__WEBPACK_IMPORTED_MODULE_6__/* .SIDES */ .BV.flatMap((side) => comparison.entries.strays[side].map((stray) => findingFor(side, stray, comparison))),
};
/** How many bytes the reference's entry has that the build's lacks, in each place that can hide some. */
function ownPackaging({ reference, build }, isRecompressed, source) {
    const ownFields = (header) => (0,_android_zip_extra_field_js__WEBPACK_IMPORTED_MODULE_2__/* .dataParts */ .H1)(reference[header])
        .filter((field, index, all) => !(0,_graft_stray_bytes_js__WEBPACK_IMPORTED_MODULE_8__/* .isRoutine */ .r8)(field, index, all) &&
        !(0,_android_zip_extra_field_js__WEBPACK_IMPORTED_MODULE_2__/* .dataParts */ .H1)(build[header]).some(({ bytes }) => bytes.equals(field.bytes)))
        .reduce((sum, { bytes }) => sum + bytes.length, 0);
    const { comment } = reference;
    return [
        [ownFields('localExtra') + ownFields('centralExtra'), 'its extra field'],
        [comment.equals(build.comment) ? 0 : comment.length, 'its comment'],
        [isRecompressed ? (0,_android_zip_entry_data_js__WEBPACK_IMPORTED_MODULE_1__/* .idleDeflateBytes */ .BM)(source, reference) : 0, 'deflate blocks that hold nothing'],
    ];
}
/** Even where the contents are equal, the published APK can pack data of its own around them. */
function packagingPayloads({ archives, entries }) {
    const recompressed = new Set([...entries.recompressed, ...entries.changed]);
    return [...entries.same, ...entries.changed].flatMap((pair) => {
        const extras = ownPackaging(pair, recompressed.has(pair), archives.reference.source).filter(([size]) => size > 0);
        if (extras.length === 0)
            return [];
        const message = `Only ${_base_sides_js__WEBPACK_IMPORTED_MODULE_6__/* .SIDE_NAMES */ .Jy.reference} has ${(0,_base_words_js__WEBPACK_IMPORTED_MODULE_7__/* .listOf */ .c3)(extras.map(([size, place]) => `${(0,_base_words_js__WEBPACK_IMPORTED_MODULE_7__/* .formatBytes */ .z3)(size)} in ${place}`))}. They do not come from the source, yet the app can read them.`;
        const fix = 'Find the step between building and publishing that adds them, and sign a clean build with v2 or later.';
        return [(0,_base_findings_js__WEBPACK_IMPORTED_MODULE_5__/* .warning */ .$e)('unexplained-bytes', message, { entry: pair.reference.name, fix })];
    });
}


/***/ }),

/***/ 36921:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   G: () => (/* binding */ zipMetadata),
/* harmony export */   n: () => (/* binding */ otherZipStructure)
/* harmony export */ });
/* harmony import */ var _android_zip_extra_field_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(32517);
/* harmony import */ var _android_zip_records_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(87224);
/* harmony import */ var _base_bytes_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(65353);
/* harmony import */ var _base_findings_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(20985);
/* harmony import */ var _base_io_source_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(55642);
/* harmony import */ var _base_sides_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(28434);
/* harmony import */ var _base_words_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(50987);
/* harmony import */ var _dates_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(87486);
/* harmony import */ var _text_diff_js__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(31972);
/* harmony import */ var _entry_order_js__WEBPACK_IMPORTED_MODULE_9__ = __webpack_require__(8189);










const LONGEST_SHOWN = 48;
/** 1981-01-01 01:01:02, which the Android Gradle plugin gives to every entry. */
const GRADLE_DATE = 0x02210821;
const ZONE_FIX = 'Set `TZ=UTC` in the environment of every build, or make the tool that packs the files write its dates in UTC.';
const bytesAt = (header, offset, size) => (headers) => headers[header].subarray(offset, offset + size);
const asNumber = (bytes) => (0,_base_words_js__WEBPACK_IMPORTED_MODULE_6__/* .hex */ .uh)(bytes.readUIntLE(0, bytes.length), bytes.length * 2);
const asDate = (bytes) => (0,_android_zip_records_js__WEBPACK_IMPORTED_MODULE_1__/* .spellDosDate */ .PL)(bytes.readUInt32LE());
const asBytes = (bytes, from) => {
    if (bytes.length === 0)
        return 'empty';
    const start = bytes.length <= LONGEST_SHOWN / 3 ? 0 : from;
    return `${start > 0 ? '…' : ''}${(0,_base_words_js__WEBPACK_IMPORTED_MODULE_6__/* .preview */ .VH)(bytes.subarray(start), LONGEST_SHOWN)} (${(0,_base_words_js__WEBPACK_IMPORTED_MODULE_6__/* .formatBytes */ .z3)(bytes.length)})`;
};
/** Padding is regenerated and stray bytes are reported as such, so neither counts here. */
const fieldsOf = (0,_base_bytes_js__WEBPACK_IMPORTED_MODULE_2__/* .memoized */ .x)((extra) => Buffer.concat((0,_android_zip_extra_field_js__WEBPACK_IMPORTED_MODULE_0__/* .dataParts */ .H1)(extra)
    .filter((part) => !(0,_android_zip_extra_field_js__WEBPACK_IMPORTED_MODULE_0__/* .strayPart */ .tJ)(part))
    .map(({ bytes }) => bytes)));
const FIELDS = [
    ['date', bytesAt('central', _android_zip_records_js__WEBPACK_IMPORTED_MODULE_1__/* .CENTRAL */ .w8.dosDateTime, 4), asDate],
    ['date', bytesAt('local', _android_zip_records_js__WEBPACK_IMPORTED_MODULE_1__/* .LOCAL */ .G8.dosDateTime, 4), asDate],
    ['flags', bytesAt('central', _android_zip_records_js__WEBPACK_IMPORTED_MODULE_1__/* .CENTRAL */ .w8.flags, 2), asNumber],
    ['flags', bytesAt('local', _android_zip_records_js__WEBPACK_IMPORTED_MODULE_1__/* .LOCAL */ .G8.flags, 2), asNumber],
    ['needed ZIP version', bytesAt('central', _android_zip_records_js__WEBPACK_IMPORTED_MODULE_1__/* .CENTRAL */ .w8.version, 2), asNumber],
    ['needed ZIP version', bytesAt('local', _android_zip_records_js__WEBPACK_IMPORTED_MODULE_1__/* .LOCAL */ .G8.version, 2), asNumber],
    ['extra field', ({ entry }) => fieldsOf(entry.centralExtra), asBytes],
    ['extra field', ({ entry }) => fieldsOf(entry.localExtra), asBytes],
    ['creator version', bytesAt('central', _android_zip_records_js__WEBPACK_IMPORTED_MODULE_1__/* .CENTRAL */ .w8.madeBy, 2), asNumber],
    ['file attributes', bytesAt('central', _android_zip_records_js__WEBPACK_IMPORTED_MODULE_1__/* .CENTRAL */ .w8.externalAttributes, 4), asNumber],
    ['internal attributes', bytesAt('central', _android_zip_records_js__WEBPACK_IMPORTED_MODULE_1__/* .CENTRAL */ .w8.disk, 4), asNumber],
    ['comment', ({ entry }) => entry.comment, asBytes],
    [
        'data descriptor',
        ({ entry }) => Buffer.of(entry.end - entry.dataOffset - entry.compressedSize),
        (size) => `${size[0]} bytes`,
    ],
    [
        'compression method in the local header',
        ({ entry }) => (entry.localMethod === entry.method ? _base_bytes_js__WEBPACK_IMPORTED_MODULE_2__/* .NO_BYTES */ .CR : (0,_base_bytes_js__WEBPACK_IMPORTED_MODULE_2__/* .u16 */ .NX)(entry.localMethod)),
        (bytes) => (bytes.length > 0 ? asNumber(bytes) : "the directory's"),
    ],
    [
        'CRC in the local header',
        ({ entry, local }) => {
            const crc = local.subarray(_android_zip_records_js__WEBPACK_IMPORTED_MODULE_1__/* .LOCAL */ .G8.crc, _android_zip_records_js__WEBPACK_IMPORTED_MODULE_1__/* .LOCAL */ .G8.crc + 4);
            return crc.readUInt32LE() === entry.crc ? _base_bytes_js__WEBPACK_IMPORTED_MODULE_2__/* .NO_BYTES */ .CR : crc;
        },
        (bytes) => (bytes.length > 0 ? asNumber(bytes) : "the directory's"),
    ],
];
function differencesOf(headers) {
    const differences = new Map();
    for (const [name, read, spell] of FIELDS) {
        const values = (0,_base_sides_js__WEBPACK_IMPORTED_MODULE_5__/* .both */ .WP)(headers, read);
        if ((0,_base_sides_js__WEBPACK_IMPORTED_MODULE_5__/* .areEqual */ .t7)(values))
            continue;
        const spelled = (0,_base_sides_js__WEBPACK_IMPORTED_MODULE_5__/* .both */ .WP)(values, (bytes) => spell(bytes, (0,_text_diff_js__WEBPACK_IMPORTED_MODULE_8__/* .firstDifference */ .at)(values)));
        const known = differences.get(name);
        // The directory and the local header repeat each other, unless someone made them differ.
        if (!known)
            differences.set(name, spelled);
        else if ((0,_base_sides_js__WEBPACK_IMPORTED_MODULE_5__/* .contrast */ .v2)(known) !== (0,_base_sides_js__WEBPACK_IMPORTED_MODULE_5__/* .contrast */ .v2)(spelled))
            differences.set(`${name} in the local header`, spelled);
    }
    return differences;
}
function differsInDateAlone(pair, differences) {
    return (differences.has('date') &&
        [...differences.keys()].every((name) => name === 'date' || name.startsWith('extra field')) &&
        (0,_base_sides_js__WEBPACK_IMPORTED_MODULE_5__/* .areEqual */ .t7)((0,_base_sides_js__WEBPACK_IMPORTED_MODULE_5__/* .both */ .WP)(pair, ({ localExtra }) => (0,_dates_js__WEBPACK_IMPORTED_MODULE_7__/* .withoutTimes */ .lX)(localExtra))) &&
        (0,_base_sides_js__WEBPACK_IMPORTED_MODULE_5__/* .areEqual */ .t7)((0,_base_sides_js__WEBPACK_IMPORTED_MODULE_5__/* .both */ .WP)(pair, ({ centralExtra }) => (0,_dates_js__WEBPACK_IMPORTED_MODULE_7__/* .withoutTimes */ .lX)(centralExtra))));
}
function apkFix(pair) {
    const [side, other] = _base_sides_js__WEBPACK_IMPORTED_MODULE_5__/* .SIDES */ .BV.filter((own) => pair[own].dosDateTime !== GRADLE_DATE);
    return side && !other
        ? `Gradle gives every file one fixed date, so another tool repacked ${_base_sides_js__WEBPACK_IMPORTED_MODULE_5__/* .SIDE_NAMES */ .Jy[side]}, such as \`zip\` or \`jarsigner\`. Leave that step out, and sign with apksigner.`
        : _entry_order_js__WEBPACK_IMPORTED_MODULE_9__/* .PACKAGING_FIX */ .mK;
}
function otherHeaders(comparison) {
    const { archives, apks, entries } = comparison;
    const pairs = [...entries.same, ...entries.changed];
    // ZIP dates are local, so two time zones shift all of them alike.
    const shift = (0,_dates_js__WEBPACK_IMPORTED_MODULE_7__/* .zoneShift */ .H5)(pairs
        .map((pair) => (0,_base_sides_js__WEBPACK_IMPORTED_MODULE_5__/* .both */ .WP)(pair, ({ dosDateTime }) => dosDateTime))
        .filter(({ reference, build }) => reference !== build)
        .map(({ reference, build }) => (0,_dates_js__WEBPACK_IMPORTED_MODULE_7__/* .timeOfDosDate */ .R4)(reference) - (0,_dates_js__WEBPACK_IMPORTED_MODULE_7__/* .timeOfDosDate */ .R4)(build)));
    return pairs.flatMap((pair) => {
        const headers = (0,_base_sides_js__WEBPACK_IMPORTED_MODULE_5__/* .both */ .WP)(pair, (entry, side) => ({
            entry,
            local: (0,_base_io_source_js__WEBPACK_IMPORTED_MODULE_4__/* .readBytes */ .io)(archives[side].source, entry.offset, _android_zip_records_js__WEBPACK_IMPORTED_MODULE_1__/* .LOCAL */ .G8.size),
            central: entry.record,
        }));
        const differences = differencesOf(headers);
        if (differences.size === 0)
            return [];
        const isDateAlone = differsInDateAlone(pair, differences);
        const isShifted = isDateAlone && shift !== undefined;
        const summary = isShifted
            ? `The dates in the ZIP headers are all ${shift} apart, as two time zones are.`
            : `The ${isDateAlone ? 'dates in the ' : ''}ZIP headers differ.`;
        const shown = [...differences].filter(([name]) => !isDateAlone || name === 'date');
        const sentences = shown.map(([name, values]) => `The ${name}: ${(0,_base_sides_js__WEBPACK_IMPORTED_MODULE_5__/* .contrast */ .v2)(values)}.`);
        // Inside an archive that the app ships, a date is part of the app.
        const code = isDateAlone && !apks ? 'timestamp' : 'zip-metadata';
        return (0,_base_findings_js__WEBPACK_IMPORTED_MODULE_3__/* .error */ .z3)(code, [summary, ...sentences].join(' '), {
            entry: pair.build.name,
            summary,
            evidence: shown.map(([label, values]) => ({ label, ...values })),
            fix: isShifted ? ZONE_FIX : apks ? apkFix(pair) : _entry_order_js__WEBPACK_IMPORTED_MODULE_9__/* .NESTED_FIX */ .mB,
        });
    });
}
/** For the rare pair of APKs that differ in nothing that has a name. */
function otherZipStructure({ archives }) {
    const { directoryOffset, directorySize, offset } = archives.reference.end;
    const detail = directoryOffset + directorySize < offset
        ? `${_base_sides_js__WEBPACK_IMPORTED_MODULE_5__/* .SIDE_NAMES */ .Jy.reference} has zeros after its ZIP directory`
        : 'the ZIP structure around them differs';
    return (0,_base_findings_js__WEBPACK_IMPORTED_MODULE_3__/* .error */ .z3)('zip-metadata', `Every file is the same, but ${detail}.`, { fix: _entry_order_js__WEBPACK_IMPORTED_MODULE_9__/* .PACKAGING_FIX */ .mK });
}
const zipMetadata = {
    code: 'zip-metadata',
    inPair: otherHeaders,
};


/***/ }),

/***/ 87486:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   H5: () => (/* binding */ zoneShift),
/* harmony export */   R4: () => (/* binding */ timeOfDosDate),
/* harmony export */   gy: () => (/* binding */ spellEpoch),
/* harmony export */   kg: () => (/* binding */ MINUTE_MS),
/* harmony export */   lX: () => (/* binding */ withoutTimes)
/* harmony export */ });
/* harmony import */ var _android_zip_extra_field_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(32517);
/* harmony import */ var _android_zip_records_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(87224);
/* harmony import */ var _base_words_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(50987);
/** What the causes that meet dates share: in text, in ZIP headers and in other archives. */



const MINUTE_MS = 60_000;
/** Time zones lie up to 26 hours apart, in steps of 15 minutes. */
const ZONE_MINUTES = { step: 15, most: 26 * 60 };
/** Extra fields that repeat an entry's date: where their times start and end (APPNOTE 4.5 and 4.6). */
const TIME_FIELDS = new Map([
    [0x5455, [5, 17]],
    [0x5855, [4, 12]],
    [0x000a, [12, 36]],
]);
/** Seconds since 1970, as a date. */
function spellEpoch(seconds) {
    const date = new Date((seconds ?? NaN) * 1000);
    return Number.isNaN(date.getTime()) ? 'none' : date.toISOString().replace('.000', '');
}
/** A ZIP date in milliseconds since 1970. It names no time zone, so it is read as UTC. */
function timeOfDosDate(dosDateTime) {
    return Date.parse(`${(0,_android_zip_records_js__WEBPACK_IMPORTED_MODULE_1__/* .spellDosDate */ .PL)(dosDateTime).replace(' ', 'T')}Z`);
}
/** Such as `2 hours`, if these shifts in milliseconds are all the same and a time zone could make it. */
function zoneShift(shifts) {
    const [shift = 0, ...others] = new Set(shifts.map(Math.round));
    const minutes = Math.abs(shift) / MINUTE_MS;
    const isZone = minutes > 0 && minutes <= ZONE_MINUTES.most && minutes % ZONE_MINUTES.step === 0;
    if (!isZone || others.length > 0)
        return undefined;
    return minutes % 60 === 0 ? (0,_base_words_js__WEBPACK_IMPORTED_MODULE_2__/* .plural */ .LS)(minutes / 60, 'hour') : (0,_base_words_js__WEBPACK_IMPORTED_MODULE_2__/* .plural */ .LS)(minutes, 'minute');
}
/** A ZIP entry's extra fields without padding, and with zeros for the times in them. */
function withoutTimes(extra) {
    return Buffer.concat((0,_android_zip_extra_field_js__WEBPACK_IMPORTED_MODULE_0__/* .dataParts */ .H1)(extra).map(({ id = 0, bytes }) => {
        const [start = 0, end = 0] = TIME_FIELDS.get(id) ?? [];
        const copy = Buffer.from(bytes);
        copy.subarray(start, end).fill(0);
        return copy;
    }));
}


/***/ }),

/***/ 13098:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   C: () => (/* binding */ appCodeOf),
/* harmony export */   U: () => (/* binding */ equalDexFilesOf)
/* harmony export */ });
/* harmony import */ var _android_apk_app_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(31488);
/* harmony import */ var _android_formats_dex_markers_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(79832);
/* harmony import */ var _base_failures_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(12991);
/* harmony import */ var _base_limits_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(90316);
/* harmony import */ var _base_sides_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(28434);
/* harmony import */ var _resources_resource_names_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(72640);
/* harmony import */ var _compare_program_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(50456);







const isAppDex = ({ key }) => _android_formats_dex_markers_js__WEBPACK_IMPORTED_MODULE_6__/* .APP_DEX */ .qT.test(key);
const fitsLimit = (entries) => entries.reduce((sum, { size }) => sum + size, 0) <= _base_limits_js__WEBPACK_IMPORTED_MODULE_2__/* .LIMITS */ .b1.explainedEntry.max;
function read(comparison, side, entries) {
    return entries
        .toSorted((a, b) => (0,_android_formats_dex_markers_js__WEBPACK_IMPORTED_MODULE_6__/* .loadOrder */ .NV)(a.key) - (0,_android_formats_dex_markers_js__WEBPACK_IMPORTED_MODULE_6__/* .loadOrder */ .NV)(b.key))
        .map((entry) => [entry.name, comparison.contentOf(side, entry)]);
}
/** The app's DEX files that are the same on both sides. Nothing if all its DEX files are too large together. */
function equalDexFilesOf(comparison) {
    if (!(0,_base_sides_js__WEBPACK_IMPORTED_MODULE_3__/* .onBoth */ .XQ)(comparison.archives, ({ entries }) => fitsLimit(entries.filter(isAppDex))))
        return undefined;
    return read(comparison, 'build', comparison.entries.same.map(({ build }) => build).filter(isAppDex));
}
/** The app's DEX files that differ, as one program. Nothing if they are too large or cannot be read. */
function appCodeOf(comparison) {
    const { changed, only } = comparison.entries;
    const entries = (0,_base_sides_js__WEBPACK_IMPORTED_MODULE_3__/* .both */ .WP)(only, (own, side) => [...changed.map((pair) => pair[side]), ...own].filter(isAppDex));
    if ((0,_base_sides_js__WEBPACK_IMPORTED_MODULE_3__/* .onBoth */ .XQ)(entries, ({ length }) => length === 0) || !(0,_base_sides_js__WEBPACK_IMPORTED_MODULE_3__/* .onBoth */ .XQ)(entries, fitsLimit))
        return undefined;
    return (0,_base_failures_js__WEBPACK_IMPORTED_MODULE_1__/* .unlessMalformed */ .M5)(() => (0,_compare_program_js__WEBPACK_IMPORTED_MODULE_5__/* .compareProgram */ .G)((0,_base_sides_js__WEBPACK_IMPORTED_MODULE_3__/* .both */ .WP)(entries, (own, side) => read(comparison, side, own)), {
        resourceNames: (side) => comparison.once(_resources_resource_names_js__WEBPACK_IMPORTED_MODULE_4__/* .resourcesOf */ .F3)[side]?.names,
        haveOtherResources: _base_sides_js__WEBPACK_IMPORTED_MODULE_3__/* .SIDES */ .BV.some((side) => [...changed.map((pair) => pair[side]), ...only[side]].some(({ key }) => key === _android_apk_app_js__WEBPACK_IMPORTED_MODULE_0__/* .RESOURCES_ENTRY */ .T)),
        equalFiles: () => comparison.once(equalDexFilesOf),
        onStep: (done, total) => comparison.showProgress('classes.dex', done, total),
    }));
}


/***/ }),

/***/ 81292:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   E7: () => (/* binding */ nodeOf),
/* harmony export */   Ej: () => (/* binding */ hasSameDebugInfo),
/* harmony export */   Kl: () => (/* binding */ classOf),
/* harmony export */   Mo: () => (/* binding */ isDebugInfoOnly),
/* harmony export */   Y5: () => (/* binding */ sortOutNodes),
/* harmony export */   hq: () => (/* binding */ MOST_CHANGES_READ),
/* harmony export */   lY: () => (/* binding */ withPartner),
/* harmony export */   tO: () => (/* binding */ isPair)
/* harmony export */ });
/* harmony import */ var _base_sides_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(28434);
/* harmony import */ var _matching_equal_classes_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(20372);
/** What is left of two programs once their classes and members are matched. */


/** Past so many changes, they are more than an edit, and are not looked into one by one. */
const MOST_CHANGES_READ = 500;
const isPair = (change) => Boolean(change.reference && change.build);
/** The reference's node, or else the build's. */
const nodeOf = ({ reference, build }) => (reference ?? build);
/** A node of the reference that has a partner, beside that partner. */
const withPartner = (reference) => ({
    reference,
    build: reference.partner,
});
const refersAlike = (a, b) => a.every((ref, index) => ref.partner === b[index]);
/** Whether the node goes by the same name on both sides, if both have it. */
function keepsItsName(node) {
    return node.partner ? node.symbol === node.partner.symbol : node.fixedName !== 0;
}
/** Whether two nodes hold the same, but for names and debug information. */
function isSame(a, b) {
    if (a.shape === b.shape && refersAlike(a.refs, b.refs))
        return true;
    // A call is no change just because what it calls was added, removed or moved to a superclass.
    return (a.length === b.length &&
        a.refs.every(keepsItsName) &&
        b.refs.every(keepsItsName) &&
        a.refs.length + b.refs.length > 0 &&
        (0,_matching_equal_classes_js__WEBPACK_IMPORTED_MODULE_1__/* .haveSameText */ .qN)(a, b));
}
function isDebugInfoOnly(change) {
    return isPair(change) && isSame(change.reference, change.build);
}
function hasSameDebugInfo(a, b) {
    return (a.debugShape === b.debugShape &&
        a.debugRefs.every((ref, index) => ref.partner === b.debugRefs[index]));
}
/** The class of a change: the reference's, if it has one. */
function classOf(change) {
    const node = nodeOf(change);
    const own = node.owner ?? node;
    return change.reference ? own : (own.partner ?? own);
}
/** Puts each node that differs into its list. */
function sortOutNodes(code) {
    const { programs, entriesWithChanges } = code;
    const addChange = (list, change) => {
        list.push(change);
        for (const side of _base_sides_js__WEBPACK_IMPORTED_MODULE_0__/* .SIDES */ .BV)
            if (change[side])
                entriesWithChanges.add(change[side].file.entry);
    };
    // A class that was only a home for static members disappears when they move out.
    const listFor = ({ members }) => members.length > 0 && members.every(({ partner }) => partner) ? code.optimized : code.changes;
    for (const reference of programs.reference.nodes) {
        const { partner: build, owner } = reference;
        if (!build) {
            addChange(listFor(reference), { reference });
            continue;
        }
        const isRenumbered = !hasSameDebugInfo(reference, build);
        // Without R8, a line number is the source's own.
        if (!isSame(reference, build) || (isRenumbered && !code.isMinified))
            addChange(code.changes, { reference, build });
        else if (isRenumbered)
            code.renumbered.push(reference);
        if (reference.nameSymbol !== build.nameSymbol)
            code.renamed.push(reference);
        if (owner && owner.partner !== build.owner)
            code.rehomed.push(reference);
        const hasShiftedIds = reference.shape === build.shape && reference.resourceIds !== build.resourceIds;
        if (hasShiftedIds || isRenumbered)
            entriesWithChanges.add(reference.file.entry).add(build.file.entry);
        code.hasShiftedIds ||= hasShiftedIds;
    }
    for (const build of programs.build.nodes)
        if (!build.partner)
            addChange(listFor(build), { build });
}


/***/ }),

/***/ 50456:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  G: () => (/* binding */ compareProgram)
});

// EXTERNAL MODULE: ./build/compiled/android/formats/dex/classes.js
var dex_classes = __webpack_require__(86363);
// EXTERNAL MODULE: ./build/compiled/android/formats/dex/dex-file.js
var dex_file = __webpack_require__(22077);
// EXTERNAL MODULE: ./build/compiled/android/formats/dex/markers.js
var markers = __webpack_require__(79832);
// EXTERNAL MODULE: ./build/compiled/base/sides.js
var sides = __webpack_require__(28434);
// EXTERNAL MODULE: ./build/compiled/compare/diagnose/dex/changes.js
var dex_changes = __webpack_require__(81292);
// EXTERNAL MODULE: ./build/compiled/android/formats/dex/audit.js
var audit = __webpack_require__(58524);
// EXTERNAL MODULE: ./build/compiled/android/formats/dex/tokens.js
var dex_tokens = __webpack_require__(981);
// EXTERNAL MODULE: ./build/compiled/base/bytes.js
var base_bytes = __webpack_require__(65353);
// EXTERNAL MODULE: ./build/compiled/base/failures.js
var failures = __webpack_require__(12991);
// EXTERNAL MODULE: ./build/compiled/base/words.js
var words = __webpack_require__(50987);
// EXTERNAL MODULE: ./build/compiled/compare/diagnose/dex/matching/symbols.js
var symbols = __webpack_require__(30588);
;// CONCATENATED MODULE: ./build/compiled/compare/diagnose/dex/leftovers.js
/** What DEX files hold outside their classes. With the classes, that is every byte. */









/** In a debug build, D8 keeps a CRC of each class's `.class` file, for Android Studio to tell what changed. */
const CHECKSUMS = /^~~~\{(.*)\}$/s;
const CHECKSUM = /^"(L[^"]+;)":"(-?[0-9a-f]{1,16})"$/;
/** A real file has a marker, and at most a checksum for each of its 65,536 types. */
const MOST_UNUSED = 100_000;
function inUnusedString(text) {
    const marker = (0,markers/* parseMarker */.gY)(text);
    if (marker)
        return [{ kind: 'marker', label: marker.tool, text: (0,markers/* withoutMapId */.iJ)(text) }];
    const checksums = CHECKSUMS.exec(text)?.[1]
        ?.split(',')
        .map((item) => CHECKSUM.exec(item));
    return checksums?.every((match) => match !== null)
        ? checksums.map(([, label = '', crc = '']) => ({ kind: 'checksum', label, text: crc }))
        : [{ kind: 'unused', label: 'string', text: JSON.stringify(text) }];
}
function spell(dex, pool, index) {
    if (pool === 'type' || pool === 'proto')
        return dex[pool](index);
    const { owner, name, type } = dex.member(pool, index);
    dex.spend(owner.length + name.length + type.length);
    return `${owner}->${name}${pool === 'field' ? ':' : ''}${type}`;
}
function isUsedByAny(files, kind, index) {
    return files.some((file) => file.isUsed(kind, index));
}
/** @param files those of one entry. The files of a container share their strings. */
function* unusedItems(files) {
    // From members down to strings, so that the parts of an unused item are not listed again.
    for (const pool of symbols/* POOLS */.wp.toReversed()) {
        const kind = dex_tokens/* KIND */.Nd[pool];
        for (const file of files) {
            const { dex } = file;
            const sharers = files.filter((other) => other.dex.tables[pool].offset === dex.tables[pool].offset);
            for (let index = 0; index < dex.count(pool); index++) {
                if (file.isUsed(kind, index) || isUsedByAny(sharers, kind, index))
                    continue;
                file.markUsed(kind, index);
                if (pool === 'string')
                    yield* inUnusedString(dex.string(index));
                else
                    yield {
                        kind: 'unused',
                        label: pool === 'proto' ? 'signature' : pool,
                        text: spell(dex, pool, index),
                    };
            }
        }
    }
}
/** @param counterpart the other side's file of that name */
function inEntry(files, counterpart) {
    const unused = [];
    for (const item of unusedItems(files))
        if (unused.push(item) > MOST_UNUSED)
            throw new failures/* Malformed */.sG('it holds too much that nothing uses');
    const { oddities, wrongChecksums, unusedBytes } = (0,audit/* audit */.s)(files.map(({ dex }) => dex));
    // Wrong or not, checksums that both sides have are no difference.
    const checksumsOf = (file) => file?.dex.bytes.toString('hex', dex_file/* DEX_CHECKSUMS */.xI.start, dex_file/* DEX_CHECKSUMS */.xI.end);
    const isShared = files.length === 1 && checksumsOf(files[0]) === checksumsOf(counterpart);
    return [
        ...unusedBytes.map(({ offset, bytes }) => ({
            kind: 'bytes',
            label: `${(0,words/* plural */.LS)(bytes.length, 'byte')} at offset ${(0,words/* formatCount */.B4)(offset)}`,
            text: (0,words/* preview */.VH)(bytes),
            digest: (0,base_bytes/* digestOf */.ol)('sha256', bytes).toString('hex'),
        })),
        ...unused,
        ...oddities.map((text) => ({ kind: 'oddity', label: 'format', text })),
        ...(isShared ? [] : wrongChecksums).map((text) => ({
            kind: 'wrong-checksum',
            label: 'format',
            text,
        })),
        ...files.map(({ dex }) => ({
            kind: 'version',
            label: 'DEX version',
            text: dex.version,
        })),
    ];
}
/** Each side's own. It can be asked only once every class has been read. */
function leftoversOf(files) {
    const all = (0,sides/* both */.WP)(files, (own, side) => {
        const byKey = new Map();
        for (const entry of new Set(own.map((file) => file.entry))) {
            const copies = new Map();
            for (const found of inEntry(own.filter((file) => file.entry === entry), files[(0,sides/* otherSide */._P)(side)].find((file) => file.entry === entry))) {
                const { kind, label, text, digest } = found;
                if (digest)
                    copies.set(digest, (copies.get(digest) ?? 0) + 1);
                // Classes move between files, and each file repeats the marker, so only bytes go by their file.
                const key = digest
                    ? `${entry} ${digest} ${copies.get(digest)}`
                    : `${kind} ${label} ${text}`;
                if (!byKey.has(key))
                    byKey.set(key, { entry, ...found });
            }
        }
        return byKey;
    });
    return (0,sides/* both */.WP)(all, (own, side) => [...own].flatMap(([key, leftover]) => (all[(0,sides/* otherSide */._P)(side)].has(key) ? [] : leftover)));
}

// EXTERNAL MODULE: ./build/compiled/compare/diagnose/dex/matching/equal-classes.js
var equal_classes = __webpack_require__(20372);
// EXTERNAL MODULE: ./build/compiled/compare/diagnose/dex/matching/kept-names.js
var kept_names = __webpack_require__(59884);
;// CONCATENATED MODULE: ./build/compiled/compare/diagnose/dex/matching/likeness.js
/** Finds the methods that have most of their content in common. */



/** With more methods unpaired, the programs have little in common. */
const MOST_METHODS = 5000;
/** What more methods than this use says nothing about which is which. */
const MOST_USERS = 20;
const LEAST_SHARED = { count: 2, share: 0.5 };
/** The strings and members that a method uses, as numbers that mean the same on both sides. */
function contentOf(program, { definition }) {
    const content = new Set();
    const tokens = program.tokens;
    (0,dex_classes/* tokenize */.qw)(tokens, definition);
    for (let at = 0; at < tokens.length; at += 2) {
        const kind = tokens.items[at];
        if (kind !== dex_tokens/* KIND */.Nd.string && kind !== dex_tokens/* KIND */.Nd.field && kind !== dex_tokens/* KIND */.Nd.method)
            continue;
        const { text, target } = program.reference(definition.dex, kind, tokens.items[at + 1]);
        if (!target)
            content.add(text);
        else if (target.pair)
            content.add(-target.pair);
    }
    return content;
}
/** The likest first. A node may stand in several pairs. */
function likePairs(nodes, programs) {
    const methods = (0,sides/* both */.WP)(nodes, (own) => own.filter(({ definition }) => definition.kind === 'method' && definition.offset !== 0));
    if (methods.reference.length + methods.build.length > MOST_METHODS)
        return [];
    const contents = (0,sides/* both */.WP)(methods, (own, side) => new Map(own.map((node) => [node, contentOf(programs[side], node)])));
    const users = new Map();
    for (const [node, content] of contents.build)
        for (const item of content)
            if (!users.get(item)?.push(node))
                users.set(item, [node]);
    const pairs = [];
    for (const [a, ours] of contents.reference) {
        const candidates = [...ours]
            .map((item) => users.get(item) ?? [])
            .filter(({ length }) => length <= MOST_USERS);
        for (const b of new Set(candidates.flat())) {
            const theirs = contents.build.get(b);
            a.definition.dex.spend(ours.size >> 3);
            const count = [...ours].filter((item) => theirs.has(item)).length;
            const share = count / (ours.size + theirs.size - count);
            if (count >= LEAST_SHARED.count && share >= LEAST_SHARED.share)
                pairs.push({ nodes: [a, b], share });
        }
    }
    return pairs.sort((x, y) => y.share - x.share).map((pair) => pair.nodes);
}

// EXTERNAL MODULE: ./build/compiled/compare/diagnose/dex/matching/matching-keys.js
var matching_keys = __webpack_require__(42647);
// EXTERNAL MODULE: ./build/compiled/compare/diagnose/dex/matching/numbering.js
var matching_numbering = __webpack_require__(77718);
;// CONCATENATED MODULE: ./build/compiled/compare/diagnose/dex/matching/matching.js
/**
 * Finds each class's and member's counterpart. It starts from what is certain, lets each pair vouch
 * for its neighbours, and goes on to weaker evidence only when that runs out.
 */






const MOST_ROUNDS = 12;
/** With so many nodes left, the programs are unrelated, and a round must pair this share to earn another. */
const UNRELATED = { left: 10_000, share: 0.01 };
/** A vote for two nodes of one shape outweighs so many others. */
const SAME_SHAPE_VOTES = 1000;
/** Pairs the nodes whose key is unique, and then their neighbours. */
const unique = (key) => (matching) => {
    matching.pairUnique(key);
    matching.spread();
};
/** Nodes that nothing tells apart can pair in any way, as long as their neighbours follow. */
const inAnyOrder = (key) => (matching) => matching.breakTies(key);
const untilStuck = (passes) => (matching) => {
    for (let round = 0; round < MOST_ROUNDS; round++) {
        const before = matching.pairs;
        for (const pass of passes)
            pass(matching);
        const left = matching.unpaired().reference.length;
        if (matching.pairs - before <= (left > UNRELATED.left ? left * UNRELATED.share : 0))
            break;
    }
};
const ifFixed = (key) => (node) => node.fixedName ? key(node) : undefined;
const ifGist = (key) => (node) => node.gist ? key(node) : undefined;
const classesOfOneName = (matching) => matching.pairUnique((0,matching_keys/* ofClasses */.qs)(ifFixed(({ fixedName }) => fixedName)));
const membersOfOneNameAndType = (matching) => matching.pairUnique((node) => node.owner?.fixedName && node.fixedName && matching.hasFixedTypes(node)
    ? node.symbol
    : undefined);
/** A generator may name a class after a hash, as Glide does. */
const equalClassesOfOtherNames = (matching) => {
    const withMemberNames = (node) => node.isNameKept
        ? node.members.reduce((sum, { fixedName }) => (0,matching_keys/* add */.WQ)(sum, (0,matching_numbering/* mix */.j)(9, fixedName)), (0,matching_keys/* wholeShape */.xw)(node))
        : undefined;
    for (const [a, b] of (0,matching_keys/* uniquePairs */.Jp)(matching.unpaired(), (0,matching_keys/* ofClasses */.qs)(withMemberNames)))
        if (matching.mayRename(a) && matching.mayRename(b))
            matching.join(a, b);
    matching.dropHopeless();
};
/** Tells like nodes apart by the pairs that refer to them. */
const sameShapeAndUsers = (matching) => {
    const users = matching.usersOfUnpaired();
    unique((node) => (users.has(node) ? (0,matching_numbering/* mix */.j)((0,matching_numbering/* mix */.j)(4, node.shape), users.get(node) ?? 0) : undefined))(matching);
};
/** R8 adds and drops parameters, and an edit changes the gist, but most of what a method uses stays. */
const methodsOfLikeContent = (matching) => {
    for (const [a, b] of likePairs(matching.unpaired(), matching.programs))
        matching.pair(a, b);
    matching.spread();
};
const CERTAIN_PASSES = Object.values({
    classesOfOneShape: unique((0,matching_keys/* ofClasses */.qs)(matching_keys/* wholeShape */.xw)),
    membersOfOneShape: unique((0,matching_keys/* inOwner */.ty)(({ shape }) => shape)),
    membersOfOneFixedName: unique((0,matching_keys/* inOwner */.ty)(ifFixed(matching_keys/* outline */.rj))),
    sameSurroundings: unique(matching_keys/* surroundings */.i5),
    sameTellingShapeAnywhere: unique(ifGist(({ shape }) => shape)),
    sameShapeAndUsers,
});
/** Strongest first. */
const PASSES = Object.values({
    classesOfOneName,
    membersOfOneNameAndType,
    equalClassesOfOtherNames,
    certain: untilStuck(CERTAIN_PASSES),
    twinsInOneSurrounding: inAnyOrder(matching_keys/* surroundings */.i5),
    // From here on, a pair may have changed.
    membersOfOneGist: unique((0,matching_keys/* inOwner */.ty)((node) => (0,matching_numbering/* mix */.j)((0,matching_keys/* outline */.rj)(node), node.gist))),
    overloadsOfOneType: unique((0,matching_keys/* inOwner */.ty)(ifFixed(({ symbol }) => symbol))),
    sameGistAnywhere: unique(ifGist((node) => (0,matching_numbering/* mix */.j)(node.gist, node.definition.flags))),
    membersOfOneOutline: unique((0,matching_keys/* inOwner */.ty)(matching_keys/* outline */.rj)),
    classesOfOneHeader: unique((0,matching_keys/* ofClasses */.qs)((node) => (0,matching_numbering/* mix */.j)((0,matching_keys/* withRefs */.jQ)(node.shape, node), node.members.length))),
    methodsOfLikeContent,
    certainAgain: untilStuck(CERTAIN_PASSES),
    // Only their shapes, or the names that were handed out, are left to go by.
    twinsOfOneShape: inAnyOrder((node) => (0,matching_numbering/* mix */.j)((0,matching_numbering/* mix */.j)(10, (0,matching_keys/* labelOf */.Wy)(node.owner)), (0,matching_keys/* wholeShape */.xw)(node))),
    classesOfOneGivenName: unique((0,matching_keys/* ofClasses */.qs)(({ nameSymbol, shape }) => (0,matching_numbering/* mix */.j)((0,matching_numbering/* mix */.j)(11, nameSymbol), shape))),
    twinMembers: inAnyOrder((0,matching_keys/* inOwner */.ty)(({ shape }) => shape)),
    membersOfOneGivenName: unique((0,matching_keys/* inOwner */.ty)((node) => (0,matching_numbering/* mix */.j)((0,matching_keys/* outline */.rj)(node), node.nameSymbol))),
});
function canPair(a, b) {
    return (!a.partner &&
        !b.partner &&
        a.definition.kind === b.definition.kind &&
        a.fixedName === b.fixedName);
}
/** A changed method still refers to the same things before and after the change. */
function alignEnds(a, b, vote) {
    const shortest = Math.min(a.length, b.length);
    let agreed = 0;
    for (let at = 0; agreed < shortest && (0,matching_keys/* labelOf */.Wy)(a[at]) === (0,matching_keys/* labelOf */.Wy)(b[at]); at++, agreed++)
        vote(a[at], b[at]);
    for (let at = -1; agreed < shortest && (0,matching_keys/* labelOf */.Wy)(a.at(at)) === (0,matching_keys/* labelOf */.Wy)(b.at(at)); at--, agreed++)
        vote(a.at(at), b.at(at));
}
class Matching {
    constructor(programs, isMinified, mayRename) {
        this.programs = programs;
        this.isMinified = isMinified;
        this.mayRename = mayRename;
        this.pairs = 0;
        /** The reference's nodes that were paired, and have yet to vouch for their neighbours. */
        this.fresh = [];
        this.open = (0,sides/* both */.WP)(programs, ({ nodes }) => nodes.filter(({ skimmed }) => skimmed === undefined));
    }
    unpaired() {
        return (this.open = (0,sides/* both */.WP)(this.open, (nodes) => nodes.filter(({ partner }) => !partner)));
    }
    /** Leaves out what can have no partner, since its name or its class is on one side only. */
    dropHopeless() {
        const open = this.unpaired();
        const names = (0,sides/* both */.WP)(open, (nodes) => new Set(nodes.map(({ fixedName }) => fixedName)));
        const isHopeless = (node) => Boolean(node?.fixedName && !node.partner && !node.owner);
        this.open = (0,sides/* both */.WP)(open, (nodes, side) => nodes.filter((node) => names[(0,sides/* otherSide */._P)(side)].has(node.fixedName) &&
            !isHopeless(node) &&
            (!isHopeless(node.owner) || this.canMove(node))));
    }
    /** Whether all classes in a member's type keep their names, so that its type can be compared as text. */
    hasFixedTypes(node) {
        const { dex, kind, index } = node.definition;
        const program = this.programs[this.programs.reference.files.has(dex) ? 'reference' : 'build'];
        const type = dex.u16(dex.offsetOf(kind, index) + 2);
        return program
            .reference(dex, kind === 'field' ? dex_tokens/* KIND */.Nd.type : dex_tokens/* KIND */.Nd.proto, type)
            .refs.every(({ fixedName }) => fixedName);
    }
    join(a, b) {
        a.partner = b;
        b.partner = a;
        a.pair = b.pair = ++this.pairs;
        this.fresh.push(a);
    }
    pairUnique(key) {
        for (const [a, b] of (0,matching_keys/* uniquePairs */.Jp)(this.unpaired(), key))
            this.pair(a, b);
    }
    /** For each unpaired node, a hash of the pairs that refer to it. */
    usersOfUnpaired() {
        const users = new Map();
        for (const side of this.unpaired().reference.length > 0 ? sides/* SIDES */.BV : [])
            for (const { pair, refs } of this.programs[side].nodes)
                if (pair)
                    for (const ref of refs)
                        if (!ref.partner)
                            users.set(ref, (0,matching_keys/* add */.WQ)(users.get(ref) ?? 0, (0,matching_numbering/* mix */.j)(4, pair)));
        return users;
    }
    breakTies(key) {
        const groups = new Map();
        const open = this.unpaired();
        for (const side of sides/* SIDES */.BV) {
            for (const node of open[side]) {
                const own = node.owner && !node.owner.pair ? undefined : key(node);
                if (own === undefined)
                    continue;
                const fullKey = (0,matching_numbering/* mix */.j)(own, node.fixedName);
                if (side === 'reference' && !groups.has(fullKey))
                    groups.set(fullKey, { reference: [], build: [] });
                groups.get(fullKey)?.[side].push(node);
            }
        }
        for (const { reference, build } of groups.values()) {
            let next = 0;
            for (const node of reference) {
                while (build[next]?.partner)
                    next++;
                if (!node.partner && build[next])
                    this.pair(node, build[next]);
                this.spread();
            }
        }
    }
    /** Each new pair votes for the pairs that would make it agree: of its owners, and of what it refers to. */
    spread() {
        while (this.fresh.length > 0) {
            const votes = new Map();
            const vote = (a, b) => {
                if (!a || !b || !canPair(a, b) || !this.fitsOwners(a, b))
                    return;
                let counts = votes.get(a);
                if (!counts)
                    votes.set(a, (counts = new Map()));
                counts.set(b, (counts.get(b) ?? 0) + (a.shape === b.shape ? SAME_SHAPE_VOTES : 1));
            };
            for (const a of this.fresh.splice(0)) {
                const b = a.partner;
                if (!a.isStatic)
                    vote(a.owner, b.owner);
                if (a.shape === b.shape)
                    a.refs.forEach((ref, index) => vote(ref, b.refs[index]));
                else
                    alignEnds(a.refs, b.refs, vote);
                if (!a.members.some(({ partner }) => !partner))
                    continue;
                const members = { reference: a.members, build: b.members };
                for (const [x, y] of (0,matching_keys/* uniquePairs */.Jp)(members, ({ fixedName, shape }) => (0,matching_numbering/* mix */.j)((0,matching_numbering/* mix */.j)(12, fixedName), shape)))
                    vote(x, y);
            }
            const ranked = [...votes].flatMap(([a, counts]) => [...counts].map(([b, count]) => ({ a, b, count })));
            for (const { a, b } of ranked.sort((x, y) => y.count - x.count))
                this.pair(a, b);
        }
    }
    pair(a, b) {
        if (canPair(a, b) && this.fitsOwners(a, b))
            this.join(a, b);
    }
    /** R8 moves static members from class to class, and abstract ones as it merges classes. D8 moves those that it made. */
    canMove(member) {
        if (member.isStatic)
            return this.isMinified || !member.isNameKept;
        return (this.isMinified && !member.isNameKept && (member.definition.flags & dex_classes/* ACCESS */.Pe.abstract) !== 0);
    }
    fitsOwners(a, b) {
        if (!a.owner || !b.owner || a.owner.partner === b.owner || this.canMove(a))
            return true;
        return canPair(a.owner, b.owner);
    }
}
/**
 * Sets each node's `partner`.
 *
 * @param mayRename whether a class can be paired with one of another name, though its name was kept
 */
function matchPrograms(programs, isMinified, mayRename) {
    const matching = new Matching(programs, isMinified, mayRename);
    for (const pass of PASSES)
        pass(matching);
}

// EXTERNAL MODULE: ./build/compiled/android/formats/dex/debug-info.js
var debug_info = __webpack_require__(86201);
// EXTERNAL MODULE: ./build/compiled/base/budget.js
var base_budget = __webpack_require__(86769);
// EXTERNAL MODULE: ./build/compiled/compare/diagnose/dex/matching/node.js
var matching_node = __webpack_require__(82957);
;// CONCATENATED MODULE: ./build/compiled/compare/diagnose/dex/matching/references.js
/** What the items of a file's pools refer to, with the names of the program's own nodes taken out. */



/** The texts of a member that its class defines, of one that it inherits, and of a class's descriptor and Java name. */
const [OWN_MEMBER, INHERITED_MEMBER, OWN_CLASS, JAVA_NAME] = [-1, -2, -3, -4];
const CLASS_IN_TEXT = /L[^;<()[]+(?=[;<])/g;
const SIGNATURE = /^[[(L][\w$/;<>()[*+-]*[;<VZBSCIJFD]$/;
const DOTTED_NAME = /^[\w$]+\.[\w$.]+$/;
/** By byte: whether it can be in either of those. */
const IS_IN_NAMES = Uint8Array.from({ length: 256 }, (_, byte) => Number(/[\w$./;<>()[*+-]/.test(String.fromCharCode(byte))));
const LONGEST_NAME = 2000;
class References {
    constructor(file, classes) {
        this.file = file;
        this.classes = classes;
        /** By the kind of token, and the index into that pool. */
        this.texts = [];
        /** A lone node is kept without an array, as there are hundreds of thousands. */
        this.refs = [];
        for (const pool of symbols/* POOLS */.wp) {
            this.texts[dex_tokens/* KIND */.Nd[pool]] = new Int32Array(file.dex.count(pool));
            this.refs[dex_tokens/* KIND */.Nd[pool]] = new Array(file.dex.count(pool));
        }
    }
    /** Most references are to a member that the same file defines, and need no search by name. */
    define(member) {
        const { kind, index } = member.definition;
        const pool = kind === 'field' ? dex_tokens/* KIND */.Nd.field : dex_tokens/* KIND */.Nd.method;
        this.refs[pool][index] = member;
        this.texts[pool][index] = OWN_MEMBER;
    }
    /** A number for a member's name and type together. */
    keyOf(kind, index) {
        const parts = [];
        this.file.forEachPart(kind, index, (partKind, part) => parts.push(this.file.of(partKind, part)));
        return this.file.numbering.ofList(parts.with(0, kind));
    }
    get(kind, index) {
        const refs = [];
        const text = this.addTo(refs, kind, index);
        const isMember = text === OWN_MEMBER || text === INHERITED_MEMBER;
        return {
            text,
            refs: refs.length > 0 ? refs : matching_node/* NO_NODES */.o,
            target: isMember ? refs.at(-1) : undefined,
        };
    }
    /** Adds the nodes that an item refers to, and gives its text. */
    addTo(list, kind, index) {
        const text = this.texts[kind]?.[index] || this.resolve(kind, index);
        const refs = this.refs[kind]?.[index];
        if (Array.isArray(refs))
            for (const ref of refs)
                list.push(ref);
        else if (refs)
            list.push(refs);
        return text;
    }
    store(kind, index, text, refs) {
        this.file.dex.spend(refs.length);
        this.refs[kind][index] = refs.length > 1 ? refs.slice() : refs[0];
        return (this.texts[kind][index] = text);
    }
    resolve(kind, index) {
        const { file } = this;
        const symbol = file.of(kind, index);
        const refs = [];
        let text;
        if (kind === dex_tokens/* KIND */.Nd.string)
            text = this.inString(index, refs);
        else if (kind === dex_tokens/* KIND */.Nd.type)
            text = this.withoutClasses(file.dex.type(index), refs);
        else if (kind !== dex_tokens/* KIND */.Nd.proto)
            text = this.findMember(kind, index, refs);
        if (text === undefined && kind >= dex_tokens/* KIND */.Nd.proto) {
            const parts = [-kind];
            // A member's name is never a class's.
            file.forEachPart(kind, index, (partKind, part) => parts.push(partKind === dex_tokens/* KIND */.Nd.string ? file.of(partKind, part) : this.addTo(refs, partKind, part)));
            if (refs.length > 0)
                text = file.numbering.ofList(parts);
        }
        return this.store(kind, index, text ?? symbol, refs);
    }
    /** R8 renames classes in generic signatures, and in the strings that reflection takes. */
    inString(index, refs) {
        const { dex } = this.file;
        const start = dex.stringStart(index);
        let end = start;
        while (IS_IN_NAMES[dex.bytes[end] ?? 0] && end - start < LONGEST_NAME)
            end++;
        dex.spend((end - start) >> 2);
        if (dex.bytes[end] !== 0)
            return undefined;
        // Not through the file, which would keep every string that it has decoded.
        const text = dex.bytes.toString('latin1', start, end);
        if (SIGNATURE.test(text))
            return this.withoutClasses(text, refs);
        const named = DOTTED_NAME.test(text) && this.classes.classNamed(`L${text.replaceAll('.', '/')};`);
        if (named)
            refs.push(named);
        return named ? JAVA_NAME : undefined;
    }
    withoutClasses(text, refs) {
        if (text.length > LONGEST_NAME || text.length === 1)
            return undefined;
        // Most are a class's descriptor and nothing more.
        const whole = this.classes.classNamed(text);
        if (whole)
            refs.push(whole);
        if (whole)
            return OWN_CLASS;
        const rest = text.replace(CLASS_IN_TEXT, (name) => {
            const node = this.classes.classNamed(`${name};`);
            if (node)
                refs.push(node);
            return node ? '\0' : name;
        });
        const { numbering } = this.file;
        return refs.length > 0 ? numbering.ofList([0, numbering.ofText(rest)]) : undefined;
    }
    findMember(kind, index, refs) {
        const { classes, file } = this;
        const offset = file.dex.offsetOf(kind === dex_tokens/* KIND */.Nd.field ? 'field' : 'method', index);
        const start = classes.classNamed(file.dex.type(file.dex.u16(offset)));
        if (!start)
            return undefined;
        const key = this.keyOf(kind, index);
        for (const ancestor of classes.hierarchyOf(start)) {
            const target = classes.memberOf(ancestor, key);
            if (!target)
                continue;
            if (ancestor !== start)
                refs.push(start);
            refs.push(target);
            return ancestor === start ? OWN_MEMBER : INHERITED_MEMBER;
        }
        return undefined;
    }
}

;// CONCATENATED MODULE: ./build/compiled/compare/diagnose/dex/matching/skimmed-classes.js
/**
 * When thousands of classes are on one side only, most can have no partner, and nobody will read
 * their members. Such a class is skimmed: it gets a node, and its members only count as read.
 */








/** So many of each side's own classes are read in full. */
const MOST_READ = 500;
const outermostOf = (descriptor) => descriptor.replace(/[$;].*/s, '');
function classesToSkim(files, classes) {
    // Under R8, any class can be the counterpart of any other.
    if (sides/* SIDES */.BV.every((side) => classes[side].length <= MOST_READ) ||
        sides/* SIDES */.BV.some((side) => (0,markers/* isByR8 */.q$)(files[side].map(({ dex }) => dex))))
        return new Set();
    const outermost = (0,sides/* both */.WP)(files, (own) => new Set(own.flatMap(({ dex }) => dex.classNames()).map(outermostOf)));
    return new Set(sides/* SIDES */.BV.flatMap((side) => classes[side]
        .filter((place) => !dex_file/* SHORT_CLASS */.Kz.test((0,equal_classes/* descriptorOf */.nb)(place)) &&
        !outermost[(0,sides/* otherSide */._P)(side)].has(outermostOf((0,equal_classes/* descriptorOf */.nb)(place))))
        // The app's own classes are in the last files.
        .slice(0, -MOST_READ)));
}
/** Counts a definition as read, and leaves its tokens in `tokens`. */
function skim(file, definition, tokens) {
    const code = (0,dex_classes/* tokenize */.qw)(tokens, definition);
    if (code?.debugOffset)
        (0,debug_info/* addDebugInfo */.l)(tokens, code.debugOffset, code.indexAt);
    file.markUsed(dex_tokens/* KIND */.Nd[definition.kind === 'class' ? 'type' : definition.kind], definition.index);
    const { items, length } = tokens;
    for (let at = 0; at < length; at += 2)
        if (items[at] >= dex_tokens/* KIND */.Nd.string)
            file.markUsed(items[at], items[at + 1]);
}
/** New nodes for the members of a class that was skimmed. Nothing for any other node. */
function skimmedMembersOf(node) {
    if (node?.skimmed === undefined)
        return [];
    const { file } = node;
    const [, ...members] = (0,dex_classes/* readClass */.hH)(new dex_tokens/* Tokens */.DQ(file.dex), file.dex, node.skimmed);
    return members.map((member) => Object.assign(new matching_node/* Node */.b(member, file, node), { isNameKept: true }));
}

;// CONCATENATED MODULE: ./build/compiled/compare/diagnose/dex/matching/program.js
/** One side's classes as a graph of nodes. It holds only the classes that were not set aside as equal. */










const MOST_SUPERTYPES = 200;
/** 128 MiB of real code has about 850,000. */
const MOST_NODES = 1_500_000;
const OPCODE_COUNT = 256;
/** The kind of token that stands for a string made from its class's own name. */
const OWN_NAME = 102;
class Program {
    constructor(side, files, classes, skimmed, readResourceNames) {
        this.side = side;
        this.readResourceNames = readResourceNames;
        this.classes = [];
        /** Every class, each followed by its members. */
        this.nodes = [];
        this.byName = new Map();
        this.membersByKey = new Map();
        this.hierarchies = new Map();
        this.references = new Map();
        this.files = new Map(files.map(({ dex, entry }) => [dex, entry]));
        for (const file of files)
            this.references.set(file.dex, new References(file, this));
        const tokens = (this.tokens = files[0] && new dex_tokens/* Tokens */.DQ(files[0].dex));
        if (!tokens)
            return;
        for (const place of classes)
            this.addClass(place, tokens, skimmed.has(place));
        // Methods may share their code, and then each would keep all its references.
        const budget = new base_budget/* Budget */._(files.reduce((sum, { dex }) => sum + dex.size, 0), 1);
        for (const node of this.nodes) {
            if (node.skimmed !== undefined)
                continue;
            this.summarize(node, tokens);
            budget.spend(node.refs.length + node.debugRefs.length);
        }
    }
    get resourceNames() {
        return this.readResourceNames();
    }
    /** Of two classes with one name, the one that Android would load. */
    classNamed(descriptor) {
        return this.byName.get(descriptor);
    }
    /** Whether the class is in one of the files that were read, with a node or without. */
    defines(descriptor) {
        this.allNames ??= new Set([...this.files.keys()].flatMap((dex) => dex.classNames()));
        return this.allNames.has(descriptor);
    }
    /** A class and those of its supertypes that have nodes: its superclasses first. */
    hierarchyOf(start) {
        let hierarchy = this.hierarchies.get(start);
        if (hierarchy)
            return hierarchy;
        const classes = new Set([start]);
        for (const withInterfaces of [false, true]) {
            for (const { definition } of classes) {
                const { parent, interfaces } = (0,dex_classes/* supertypesOf */.SU)(definition);
                for (const type of [parent ?? [], withInterfaces ? interfaces : []].flat())
                    classes.add(this.byName.get(definition.dex.type(type)) ?? start);
                if (classes.size > MOST_SUPERTYPES)
                    throw new failures/* Malformed */.sG('a class has too many supertypes');
            }
        }
        start.definition.dex.spend(classes.size);
        this.hierarchies.set(start, (hierarchy = [...classes]));
        return hierarchy;
    }
    /** @param key from `References.keyOf` */
    memberOf(owner, key) {
        let members = this.membersByKey.get(owner);
        if (!members) {
            const references = this.referencesOf(owner.definition.dex);
            members = new Map();
            for (const member of owner.members) {
                const { kind, index } = member.definition;
                members.set(references.keyOf(dex_tokens/* KIND */.Nd[kind], index), member);
            }
            this.membersByKey.set(owner, members);
        }
        return members.get(key);
    }
    reference(dex, kind, index) {
        return this.referencesOf(dex).get(kind, index);
    }
    referencesOf(dex) {
        return this.references.get(dex);
    }
    addClass({ file, number }, tokens, isSkimmed) {
        const [header, ...members] = (0,dex_classes/* readClass */.hH)(tokens, file.dex, number);
        const node = new matching_node/* Node */.b(header, file);
        if (isSkimmed) {
            node.skimmed = number;
            for (const definition of [header, ...members])
                skim(file, definition, tokens);
        }
        else
            node.members = members.map((member) => new matching_node/* Node */.b(member, file, node));
        const namesake = this.byName.get(node.name);
        if (namesake?.file === file)
            throw new failures/* Malformed */.sG('it defines a class twice');
        if (!namesake) {
            this.byName.set(node.name, node);
            for (const member of node.members)
                this.referencesOf(file.dex).define(member);
        }
        this.classes.push(node);
        this.nodes.push(node);
        for (const member of node.members)
            this.nodes.push(member);
        if (this.nodes.length > MOST_NODES)
            throw new failures/* Malformed */.sG('it has too many members');
    }
    summarize(node, tokens) {
        // Its own name counts as used, though it is in no token.
        if (node.owner)
            node.file.markUsed(dex_tokens/* KIND */.Nd[node.definition.kind], node.definition.index);
        const code = (0,dex_classes/* tokenize */.qw)(tokens, node.definition);
        node.length = tokens.length;
        node.refs = this.normalize(node, tokens);
        node.shape = node.file.numbering.ofList(tokens.items, tokens.length);
        const { items, length } = tokens;
        let isInstruction = false;
        for (let at = 0; at < length; at += 2) {
            const kind = items[at];
            const value = items[at + 1];
            if (kind === dex_tokens/* KIND */.Nd.line)
                isInstruction = value < OPCODE_COUNT;
            else if (kind === dex_tokens/* KIND */.Nd.string)
                node.hasStrings = true;
            const isGist = kind === dex_tokens/* KIND */.Nd.string || kind === dex_tokens/* KIND */.Nd.field || kind === dex_tokens/* KIND */.Nd.method;
            if (isInstruction && isGist && value > 0)
                node.gist = (node.gist + (0,matching_numbering/* mix */.j)(1, value)) & 0x3fffffff;
        }
        if (!code?.debugOffset)
            return;
        (0,debug_info/* addDebugInfo */.l)(tokens.restart(node.definition.dex), code.debugOffset, code.indexAt);
        for (let at = 0; at < tokens.length; at += 2)
            node.hasDebugNames ||= tokens.items[at] >= dex_tokens/* KIND */.Nd.string;
        node.debugRefs = this.normalize(node, tokens);
        node.debugShape = node.file.numbering.ofList(tokens.items, tokens.length);
    }
    /**
     * Rewrites a node's tokens as its shape holds them, and gives the nodes that they referred to.
     *
     * @param visit is called for each token that referred to any
     */
    normalize(node, { items, length }, visit) {
        const { file } = node;
        const references = this.referencesOf(file.dex);
        const refs = [];
        const resourceIds = [];
        for (let at = 0; at < length; at += 2) {
            const value = items[at + 1];
            file.normalize(items, at);
            const kind = items[at];
            if (kind < dex_tokens/* KIND */.Nd.string)
                continue;
            if (kind === symbols/* RESOURCE */.bD)
                resourceIds.push(value);
            if (kind > dex_tokens/* KIND */.Nd.method)
                continue;
            const restOfName = kind === dex_tokens/* KIND */.Nd.string && !node.owner ? afterOwnName(node, items, at, value) : undefined;
            if (restOfName !== undefined) {
                items.set([OWN_NAME, file.numbering.ofText(restOfName)], at);
                continue;
            }
            const before = refs.length;
            items[at + 1] = references.addTo(refs, kind, value);
            if (refs.length > before)
                visit?.(at, refs.slice(before));
        }
        if (resourceIds.length > 0)
            node.resourceIds = file.numbering.ofList(resourceIds);
        return refs.length > 0 ? refs.slice() : matching_node/* NO_NODES */.o;
    }
}
/** A class repeats its name as its source file, and in the annotation of an inner class. Gives what follows the name. */
function afterOwnName({ name, definition }, items, at, index) {
    const { dex } = definition;
    if (items[at - 2] === dex_tokens/* KIND */.Nd.line && items[at - 1] === dex_classes/* SOURCE_FILE */.n6) {
        const outermost = name.slice(Math.max(name.lastIndexOf('/'), 0) + 1, -1).replace(/\$.*/, '');
        const file = dex.string(index);
        return file.startsWith(`${outermost}.`) ? file.slice(outermost.length) : undefined;
    }
    // An element's value follows a word. Kotlin's are long, and are not worth decoding.
    const start = dex.stringStart(index);
    if (items[at - 2] !== dex_tokens/* KIND */.Nd.word ||
        !name.includes('$') ||
        dex.stringEnd(start) - start > name.length)
        return undefined;
    return name.slice(name.lastIndexOf('$') + 1, -1) === dex.string(index) ? '' : undefined;
}

// EXTERNAL MODULE: ./build/compiled/compare/diagnose/text/lockstep.js
var lockstep = __webpack_require__(89806);
;// CONCATENATED MODULE: ./build/compiled/compare/diagnose/dex/same-layout.js
/**
 * A map ID, a date or a typing error changes a few letters and leaves every other byte in its
 * place. Then reading one side tells which classes are touched, which halves the time of a large app.
 */







const MOST_BYTES = 1000;
/** Where two files of one length differ, if that is in few places, and in no table. */
function differingOffsets(files) {
    const bytes = (0,sides/* both */.WP)(files, (dex) => dex.bytes);
    const { length } = bytes.reference;
    if (length !== bytes.build.length || files.reference.size !== length)
        return undefined;
    const offsets = [];
    for (let at = dex_file/* DEX_CHECKSUMS */.xI.end; (at += (0,lockstep/* sameFrom */.B$)(bytes, at, at)) < length; at++)
        if (offsets.push(at) > MOST_BYTES)
            return undefined;
    const tables = (0,sides/* both */.WP)(files, ({ tables: own }) => Object.values(own).map(({ count, offset, itemSize }) => [offset, offset + count * itemSize]));
    const isInTable = (at) => tables.reference.some(([start = 0, end = 0]) => start <= at && at < end);
    return tables.reference.join() === tables.build.join() && !offsets.some(isInTable)
        ? offsets
        : undefined;
}
/** Where each pool's items hold the index of their name. */
const NAME_AT = [
    ['type', 0],
    ['proto', 0],
    ['field', 4],
    ['method', 4],
];
/** Whether one of these strings names a type or a member, or is the short form of a prototype. */
function namesAnything(dex, strings) {
    for (const [pool, nameAt] of NAME_AT)
        for (let index = 0; index < dex.count(pool); index++)
            if (strings.has(dex.u32(dex.offsetOf(pool, index) + nameAt)))
                return true;
    return false;
}
/** The indexes of the strings that hold these bytes, if each is in one, and none names a type or a member. */
function stringsAt(dex, offsets) {
    const [strings, left] = [new Set(), new Set(offsets)];
    const [first = 0, last = 0] = [offsets[0], offsets.at(-1)];
    for (let index = 0; index < dex.count('string'); index++) {
        const start = dex.u32(dex.offsetOf('string', index));
        const end = start > last ? 0 : dex.stringEnd(dex.stringStart(index));
        if (end < first)
            continue;
        dex.spend(offsets.length >> 4);
        for (const at of offsets.filter((own) => start <= own && own <= end)) {
            strings.add(index);
            left.delete(at);
        }
    }
    return left.size === 0 && !namesAnything(dex, strings) ? strings : undefined;
}
/** The numbers of the classes that use one of the strings. Nothing if the differing bytes are more than strings. */
function touchedClasses(files) {
    const { dex } = files.reference;
    const offsets = differingOffsets((0,sides/* both */.WP)(files, (file) => file.dex));
    const strings = offsets && stringsAt(dex, offsets);
    if (!strings)
        return undefined;
    const tokens = new dex_tokens/* Tokens */.DQ(dex);
    const differsAt = (at) => {
        const { reference, build } = (0,sides/* both */.WP)(files, (file) => {
            const pair = tokens.items.slice(at - 2, at + 2);
            file.normalize(pair, 2);
            return pair.join();
        });
        return reference !== build;
    };
    const touched = new Set();
    for (let number = 0; number < dex.count('class'); number++) {
        for (const definition of (0,dex_classes/* readClass */.hH)(tokens, dex, number)) {
            skim(files.reference, definition, tokens);
            const { items, length } = tokens;
            for (let at = 0; at < length; at += 2)
                if (items[at] === dex_tokens/* KIND */.Nd.string && strings.has(items[at + 1]) && differsAt(at))
                    touched.add(number);
        }
    }
    // A string may share its bytes with another item. If none does, the build would have been read in the same way.
    if (offsets.some((at) => dex.coverage.bytes.has(at)))
        return undefined;
    files.build.markUsedLike(files.reference);
    files.build.dex.coverage.takeOver(dex.coverage);
    return touched;
}
/** Nothing unless all files differ in the letters of strings alone.  */
function setAsideUntouchedClasses(files, classes) {
    if (files.reference.length !== files.build.length)
        return undefined;
    const pairs = files.reference.map((reference, index) => ({
        reference,
        build: files.build[index],
    }));
    if (!pairs.every((pair) => pair.reference.entry === pair.build.entry && differingOffsets((0,sides/* both */.WP)(pair, ({ dex }) => dex))))
        return undefined;
    const touched = new Map();
    for (const pair of pairs) {
        const numbers = touchedClasses(pair);
        if (!numbers)
            return undefined;
        touched.set(pair.reference, numbers);
    }
    const result = (0,equal_classes/* noEqualClasses */.si)({ reference: [], build: [] });
    classes.reference.forEach((reference, index) => {
        const build = classes.build[index];
        if (touched.get(reference.file)?.has(reference.number)) {
            result.rest.reference.push(reference);
            result.rest.build.push(build);
        }
        else
            result.pairs.push({ reference, build });
    });
    return result;
}

;// CONCATENATED MODULE: ./build/compiled/compare/diagnose/dex/compare-program.js
/**
 * Compares two programs: equal classes are set aside, the others are read and matched, and the
 * bytes outside all classes are accounted for.
 */














/** Setting equal classes aside, reading the others, matching them, and accounting for the remaining bytes. */
const STEPS = 4;
function readFiles(entries, numbering, resourceNames) {
    const files = entries.flatMap(([name, bytes]) => (0,dex_file/* dexFilesIn */._J)(bytes).map((dex) => ({ name, dex })));
    const mapIds = [
        ...new Set(files.flatMap(({ dex }) => (0,markers/* markersOf */.Bs)(dex).flatMap(({ mapId }) => mapId ?? []))),
    ].slice(0, 16);
    // The marker may hold a short form of the ID.
    const isMapIdFile = (text) => text.startsWith('r8-map-id-') &&
        mapIds.some((id) => text.startsWith(id, 10) && /^[0-9a-f]{0,57}$/.test(text.slice(10 + id.length)));
    return files.map(({ name, dex }) => new symbols/* Symbols */.i3(dex, name, numbering, { resourceNames, isMapIdFile }));
}
function matchClasses(files, equal, around) {
    around.onStep?.(1, STEPS);
    const skimmed = classesToSkim(files, equal.rest);
    const programs = (0,sides/* both */.WP)(files, (own, side) => new Program(side, own, equal.rest[side], skimmed, () => around.resourceNames?.(side)));
    around.onStep?.(2, STEPS);
    const isMinified = (0,kept_names/* markKeptNames */.C_)(programs, equal);
    matchPrograms(programs, isMinified, (node) => !(0,kept_names/* isMentioned */.Uj)(node, equal));
    const code = {
        programs,
        entries: [],
        mapIdOnly: [],
        changes: [],
        allChanges: [],
        optimized: [],
        isMinified,
        isByR8: (0,sides/* onBoth */.XQ)(programs, (own) => (0,markers/* isByR8 */.q$)(own.files.keys())),
        renumbered: [],
        renamed: [],
        rehomed: [],
        isRenamingComplete: true,
        places: [...equal.pairs],
        entriesWithChanges: new Set(equal.withShiftedIds.flatMap((pair) => sides/* SIDES */.BV.map((side) => pair[side].file.entry))),
        hasShiftedIds: equal.withShiftedIds.length > 0,
        leftovers: { reference: [], build: [] },
    };
    const buildPlaces = new Map(programs.build.classes.map((node, index) => [node, equal.rest.build[index]]));
    programs.reference.classes.forEach(({ partner }, index) => {
        const [reference, build] = [equal.rest.reference[index], partner && buildPlaces.get(partner)];
        if (reference && build)
            code.places.push({ reference, build });
    });
    (0,dex_changes/* sortOutNodes */.Y5)(code);
    const renumbered = code.renumbered.map(dex_changes/* withPartner */.lY);
    const all = [code.changes, [...code.optimized], renumbered];
    code.allChanges = { [Symbol.iterator]: () => withSkimmedMembers(all.flat()) };
    return code;
}
function* withSkimmedMembers(changes) {
    for (const change of changes) {
        yield change;
        for (const side of sides/* SIDES */.BV)
            for (const member of skimmedMembersOf(change[side]))
                yield { [side]: member };
    }
}
/** R8 hands out names in order, so after one added class, equal names mean nothing. */
function haveShiftedNames(files, classes) {
    if (!(0,sides/* onBoth */.XQ)(files, (own) => (0,markers/* isByR8 */.q$)(own.map(({ dex }) => dex))))
        return false;
    const names = (0,sides/* both */.WP)(classes, equal_classes/* byUniqueName */.uA);
    return sides/* SIDES */.BV.some((side) => classes[side].some((place) => !names[(0,sides/* otherSide */._P)(side)].has(place.name) && dex_file/* SHORT_CLASS */.Kz.test((0,equal_classes/* descriptorOf */.nb)(place))));
}
/** Whether a class is in another package, and has methods that only their own package can override. */
function canOverrideOtherwise(node) {
    const { definition, members, partner } = node;
    if (node.package === partner?.package || !members.some(({ isVirtual }) => isVirtual))
        return false;
    const { parent } = (0,dex_classes/* supertypesOf */.SU)(definition);
    const isRoot = parent !== undefined && definition.dex.type(parent) === dex_file/* OBJECT */.qv;
    return !isRoot || members.some((member) => member.isVirtual && !member.isOpenToOtherPackages);
}
/** Whether classes that were taken for equal by their text could mean something else under the new names. */
function needsAllClasses({ changes, renamed, rehomed, isMinified }, equalFiles) {
    const oneSided = changes.filter((change) => !(0,dex_changes/* isPair */.tO)(change)).map(dex_changes/* nodeOf */.E7);
    if (isMinified)
        return renamed.length + rehomed.length > 0 || oneSided.some(({ isNameKept }) => !isNameKept);
    // Beside code that only one side has, no sameness is claimed.
    if (oneSided.length > 0 || renamed.length + rehomed.length === 0)
        return false;
    if (rehomed.length > 0 || renamed.some((node) => node.owner || canOverrideOtherwise(node)))
        return true;
    const names = renamed
        .flatMap((node) => [node, node.partner])
        .flatMap(({ name }) => (0,kept_names/* spellingsOf */.Hz)(name));
    return equalFiles()?.some(({ dex }) => names.some((name) => dex.hasString(name))) ?? true;
}
/** Compares DEX files as one program. */
function compareProgram(entries, around = {}) {
    around.onStep?.(0, STEPS);
    const numbering = new matching_numbering/* Numbering */.U();
    const resourceNames = (0,sides/* both */.WP)(entries, (_, side) => around.haveOtherResources ? around.resourceNames?.(side) : undefined);
    const files = (0,sides/* both */.WP)(entries, (own, side) => readFiles(own, numbering, resourceNames[side]));
    const classes = (0,sides/* both */.WP)(files, equal_classes/* classesIn */.q2);
    const equalEntries = () => (around.equalFiles ? around.equalFiles() : []);
    const equalFiles = (side) => {
        const equal = equalEntries();
        return equal && readFiles(equal, numbering, resourceNames[side]);
    };
    const matchAllClasses = () => {
        const all = (0,sides/* both */.WP)(files, (own, side) => [...own, ...(equalFiles(side) ?? [])].sort((a, b) => (0,markers/* loadOrder */.NV)(a.entry) - (0,markers/* loadOrder */.NV)(b.entry)));
        const code = matchClasses(all, (0,equal_classes/* noEqualClasses */.si)((0,sides/* both */.WP)(all, equal_classes/* classesIn */.q2)), around);
        return { ...code, isRenamingComplete: equalEntries() !== undefined };
    };
    const matchUnequalClasses = () => {
        // With other resources, equal bytes can mean something else.
        const untouched = around.haveOtherResources
            ? undefined
            : setAsideUntouchedClasses(files, classes);
        const code = matchClasses(files, untouched ?? (0,equal_classes/* setAsideEqualClasses */.Vm)(classes), around);
        // Nobody noted what the untouched classes refer to.
        if (untouched && code.renamed.length + code.rehomed.length > 0)
            return undefined;
        return needsAllClasses(code, () => equalFiles('reference')) ? undefined : code;
    };
    const code = (haveShiftedNames(files, classes) ? undefined : matchUnequalClasses()) ?? matchAllClasses();
    around.onStep?.(3, STEPS);
    code.leftovers = leftoversOf(files);
    const names = new Set([...entries.reference, ...entries.build].map(([name]) => name));
    const bytes = (0,sides/* both */.WP)(entries, (own) => new Map(own));
    for (const name of names) {
        const [reference, build] = [bytes.reference.get(name), bytes.build.get(name)];
        const isMapIdOnly = reference &&
            build &&
            !code.entriesWithChanges.has(name) &&
            differsInMapIdAlone({ reference, build });
        (isMapIdOnly ? code.mapIdOnly : code.entries).push(name);
    }
    return code;
}
/** The map ID is all that differs, with the checksums that follow from it. */
function differsInMapIdAlone(files) {
    const { reference, build } = files;
    if (reference.length !== build.length)
        return false;
    const places = (0,markers/* mapIdsIn */.G3)(reference).sort((a, b) => a.offset - b.offset);
    let at = dex_file/* DEX_CHECKSUMS */.xI.end;
    const isSameUpTo = (end) => reference.subarray(at, end).equals(build.subarray(at, end));
    if (isSameUpTo(build.length) ||
        !reference.subarray(0, dex_file/* DEX_CHECKSUMS */.xI.start).equals(build.subarray(0, dex_file/* DEX_CHECKSUMS */.xI.start)))
        return false;
    for (const { offset, id } of places) {
        if (!isSameUpTo(offset) ||
            !/^[0-9a-f]+$/.test(build.toString('latin1', offset, offset + id.length)))
            return false;
        at = offset + id.length;
    }
    return isSameUpTo(build.length);
}


/***/ }),

/***/ 20372:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Vm: () => (/* binding */ setAsideEqualClasses),
/* harmony export */   nb: () => (/* binding */ descriptorOf),
/* harmony export */   q2: () => (/* binding */ classesIn),
/* harmony export */   qN: () => (/* binding */ haveSameText),
/* harmony export */   si: () => (/* binding */ noEqualClasses),
/* harmony export */   uA: () => (/* binding */ byUniqueName)
/* harmony export */ });
/* harmony import */ var _android_formats_dex_classes_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(86363);
/* harmony import */ var _android_formats_dex_debug_info_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(86201);
/* harmony import */ var _android_formats_dex_tokens_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(981);
/* harmony import */ var _base_sides_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(28434);
/* harmony import */ var _symbols_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(30588);
/** Sets aside the classes that are the same on both sides, name for name, so that only the others are matched. */





function descriptorOf({ file: { dex }, number }) {
    return dex.type(dex.u32(dex.offsetOf('class', number)));
}
function classesIn(files) {
    return files.flatMap((file) => Array.from({ length: file.dex.count('class') }, (_, number) => ({
        file,
        number,
        name: file.of(_android_formats_dex_tokens_js__WEBPACK_IMPORTED_MODULE_2__/* .KIND */ .Nd.type, file.dex.u32(file.dex.offsetOf('class', number))),
    })));
}
/** The classes by name, but for those that are defined twice. */
function byUniqueName(classes) {
    const places = new Map();
    for (const place of classes)
        places.set(place.name, places.has(place.name) ? undefined : place);
    return places;
}
/** Compares definitions by their text. */
class TextComparer {
    constructor(anyFile) {
        /** Whether a resource had another ID, since this was last cleared. */
        this.sawShiftedId = false;
        /** The kind and index of each pool item that the reference's side used, since this was last cleared. */
        this.used = [];
        this.tokens = { reference: new _android_formats_dex_tokens_js__WEBPACK_IMPORTED_MODULE_2__/* .Tokens */ .DQ(anyFile.dex), build: new _android_formats_dex_tokens_js__WEBPACK_IMPORTED_MODULE_2__/* .Tokens */ .DQ(anyFile.dex) };
    }
    areEqualClasses(places) {
        const files = (0,_base_sides_js__WEBPACK_IMPORTED_MODULE_3__/* .both */ .WP)(places, ({ file }) => file);
        const { reference, build } = (0,_base_sides_js__WEBPACK_IMPORTED_MODULE_3__/* .both */ .WP)(places, ({ file, number }, side) => (0,_android_formats_dex_classes_js__WEBPACK_IMPORTED_MODULE_0__/* .readClass */ .hH)(this.tokens[side], file.dex, number));
        return (reference.length === build.length &&
            reference.every((own, index) => this.areEqual(files, own, build[index], true)));
    }
    areEqual(files, a, b, withDebugInfo) {
        const ours = this.read(this.tokens.reference, a, withDebugInfo);
        const theirs = this.read(this.tokens.build, b, withDebugInfo);
        if (ours.length !== theirs.length)
            return false;
        const { reference, build } = files;
        const { items, length } = ours;
        const others = theirs.items;
        for (let at = 0; at < length; at += 2) {
            const kind = items[at];
            const value = items[at + 1];
            if (kind !== others[at])
                return false;
            if (kind >= _android_formats_dex_tokens_js__WEBPACK_IMPORTED_MODULE_2__/* .KIND */ .Nd.string) {
                this.used.push(kind, value);
                if (reference.of(kind, value) === build.of(kind, others[at + 1]))
                    continue;
            }
            else if (value === others[at + 1] && kind !== _android_formats_dex_tokens_js__WEBPACK_IMPORTED_MODULE_2__/* .KIND */ .Nd.literal)
                continue;
            const isShifted = value !== others[at + 1];
            reference.normalize(items, at);
            build.normalize(others, at);
            if (items[at] !== others[at] || items[at + 1] !== others[at + 1])
                return false;
            if (isShifted && items[at] === _symbols_js__WEBPACK_IMPORTED_MODULE_4__/* .RESOURCE */ .bD)
                this.sawShiftedId = true;
        }
        return true;
    }
    read(tokens, definition, withDebugInfo) {
        const code = (0,_android_formats_dex_classes_js__WEBPACK_IMPORTED_MODULE_0__/* .tokenize */ .qw)(tokens, definition);
        tokens.add(definition.kind === 'class' ? _android_formats_dex_tokens_js__WEBPACK_IMPORTED_MODULE_2__/* .KIND */ .Nd.type : _android_formats_dex_tokens_js__WEBPACK_IMPORTED_MODULE_2__/* .KIND */ .Nd[definition.kind], definition.index);
        if (withDebugInfo && code?.debugOffset)
            (0,_android_formats_dex_debug_info_js__WEBPACK_IMPORTED_MODULE_1__/* .addDebugInfo */ .l)(tokens, code.debugOffset, code.indexAt);
        return tokens;
    }
}
const comparers = new WeakMap();
/** Whether two nodes are equal name for name, but for their debug information. */
function haveSameText(a, b) {
    const comparer = comparers.get(a.file) ?? new TextComparer(a.file);
    comparers.set(a.file, comparer);
    comparer.used.length = 0;
    return comparer.areEqual({ reference: a.file, build: b.file }, a.definition, b.definition, false);
}
/** A set of symbols. */
class SymbolSet {
    constructor() {
        this.flags = new Uint8Array(1024);
    }
    has(symbol) {
        return this.flags[symbol] === 1;
    }
    add(symbol) {
        if (symbol >= this.flags.length) {
            const larger = new Uint8Array(symbol * 2);
            larger.set(this.flags);
            this.flags = larger;
        }
        this.flags[symbol] = 1;
    }
}
function noEqualClasses(classes) {
    return { pairs: [], rest: classes, mentioned: new SymbolSet(), withShiftedIds: [] };
}
function setAsideEqualClasses(classes) {
    const result = noEqualClasses(classes);
    const [first] = classes.reference;
    if (!first)
        return result;
    const comparer = new TextComparer(first.file);
    const { used } = comparer;
    const byName = (0,_base_sides_js__WEBPACK_IMPORTED_MODULE_3__/* .both */ .WP)(classes, byUniqueName);
    const equalNames = new SymbolSet();
    for (const [name, reference] of byName.reference) {
        const build = byName.build.get(name);
        used.length = 0;
        comparer.sawShiftedId = false;
        if (!reference || !build || !comparer.areEqualClasses({ reference, build }))
            continue;
        equalNames.add(name);
        result.pairs.push({ reference, build });
        if (comparer.sawShiftedId)
            result.withShiftedIds.push({ reference, build });
        const mention = (kind, index) => {
            const symbol = reference.file.of(kind, index);
            if (result.mentioned.has(symbol))
                return;
            result.mentioned.add(symbol);
            reference.file.forEachPart(kind, index, mention);
        };
        for (let at = 0; at < used.length; at += 2)
            mention(used[at], used[at + 1]);
    }
    result.rest = (0,_base_sides_js__WEBPACK_IMPORTED_MODULE_3__/* .both */ .WP)(classes, (own) => own.filter(({ name }) => !equalNames.has(name)));
    return result;
}


/***/ }),

/***/ 59884:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   C_: () => (/* binding */ markKeptNames),
/* harmony export */   Hz: () => (/* binding */ spellingsOf),
/* harmony export */   Uj: () => (/* binding */ isMentioned),
/* harmony export */   kB: () => (/* binding */ countKeptNames)
/* harmony export */ });
/* harmony import */ var _android_formats_dex_classes_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(86363);
/* harmony import */ var _android_formats_dex_dex_file_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(22077);
/* harmony import */ var _android_formats_dex_markers_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(79832);
/* harmony import */ var _base_sides_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(28434);
/* harmony import */ var _matching_keys_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(42647);
/** Which names mean something. The others say nothing about which class is which. */





/** Words of three small letters, such as `run`, are commoner than classes with that many members. */
const SHORT_MEMBER = /^(?![a-z]{3})[a-zA-Z][a-zA-Z0-9]{0,2}$/;
/** javac, kotlinc and D8 number what they make, so one more lambda renames the others. */
const NUMBERED = /\$\d+(;$|\$|$)|\$\$(External|Internal|Lambda)|\$r8\$|\$lambda-\d/;
/** So many long names that changed while their classes did not are a dictionary's. */
const DICTIONARY = { least: 4, share: 0.2 };
/** How the platform names its methods. No list of them is at hand, so any such name may be one. */
const LIKE_A_PLATFORM_METHOD = /^([a-z]{3}|(as|at|by|do|eq|gl|in|is|no|of|on|or|to)([A-Z][a-zA-Z]|[a-z]$)|or$)/;
/** What Java and Android look up by name in any class. */
const LOOKED_UP = new Set('equals hashCode toString clone finalize main values valueOf CREATOR serialVersionUID serialPersistentFields readObject readObjectNoData writeObject readResolve writeReplace'.split(' '));
/** The classes whose methods can override the platform's: those with a supertype from outside, and their own supertypes. */
function classesWithCallbacks(program) {
    const hasOutsideSupertype = ({ definition }) => {
        const { parent, interfaces } = (0,_android_formats_dex_classes_js__WEBPACK_IMPORTED_MODULE_0__/* .supertypesOf */ .SU)(definition);
        return [parent ?? [], interfaces]
            .flat()
            .map((type) => definition.dex.type(type))
            .some((name) => name !== _android_formats_dex_dex_file_js__WEBPACK_IMPORTED_MODULE_1__/* .OBJECT */ .qv && !program.classNamed(name));
    };
    const derived = new Set(program.classes.filter(hasOutsideSupertype));
    return new Set(program.classes
        .map((node) => program.hierarchyOf(node))
        .filter((hierarchy) => hierarchy.some((node) => derived.has(node)))
        .flat());
}
/** Whether the platform may find the node by its name, whatever the rest of the program calls it. */
function isNamedByPlatform(node, withCallbacks) {
    const isNative = ({ definition }) => definition.kind === 'method' && (definition.flags & _android_formats_dex_classes_js__WEBPACK_IMPORTED_MODULE_0__/* .ACCESS */ .Pe.native) !== 0;
    const { name, owner } = node;
    if (!owner)
        return node.members.some(isNative);
    return (name.startsWith('<') ||
        isNative(node) ||
        LOOKED_UP.has(name) ||
        (node.isVirtual &&
            withCallbacks.has(owner) &&
            !name.includes('$') &&
            LIKE_A_PLATFORM_METHOD.test(name)));
}
/** Whether an equal class, which keeps its text, refers to the node. */
function isMentioned(node, { mentioned, pairs }) {
    if (pairs.length === 0)
        return false;
    const { name, file } = node;
    return (mentioned.has(node.symbol) ||
        (!node.owner && spellingsOf(name).some((text) => mentioned.has(file.numbering.ofText(text)))));
}
/** The strings by which a file can refer to a class. */
function spellingsOf(descriptor) {
    return [descriptor, `[${descriptor}`, `[[${descriptor}`, (0,_android_formats_dex_dex_file_js__WEBPACK_IMPORTED_MODULE_1__/* .javaName */ .WB)(descriptor)];
}
/** Sets each node's `isNameKept` and `fixedName`, and says whether the program was minified. */
function markKeptNames(programs, equal) {
    const twins = (0,_matching_keys_js__WEBPACK_IMPORTED_MODULE_3__/* .uniquePairs */ .Jp)((0,_base_sides_js__WEBPACK_IMPORTED_MODULE_2__/* .both */ .WP)(programs, ({ classes }) => classes.filter(({ skimmed }) => skimmed === undefined)), _matching_keys_js__WEBPACK_IMPORTED_MODULE_3__/* .wholeShape */ .xw).filter(([a]) => !NUMBERED.test(a.name));
    const renamed = twins.filter(([a, b]) => a.name !== b.name);
    const isShort = (pair) => pair.every(({ name }) => _android_formats_dex_dex_file_js__WEBPACK_IMPORTED_MODULE_1__/* .SHORT_CLASS */ .Kz.test(name));
    const longRenamed = renamed.filter((pair) => !isShort(pair)).length;
    const hasDictionary = longRenamed >=
        Math.max(DICTIONARY.least, (twins.length + equal.pairs.length) * DICTIONARY.share);
    const isMinified = _base_sides_js__WEBPACK_IMPORTED_MODULE_2__/* .SIDES */ .BV.some((side) => (0,_android_formats_dex_markers_js__WEBPACK_IMPORTED_MODULE_4__/* .isByR8 */ .q$)(programs[side].files.keys())) ||
        hasDictionary ||
        renamed.length - longRenamed > 1;
    for (const side of _base_sides_js__WEBPACK_IMPORTED_MODULE_2__/* .SIDES */ .BV) {
        const program = programs[side];
        const withCallbacks = isMinified ? classesWithCallbacks(program) : new Set();
        const copies = new Map();
        for (const node of program.nodes) {
            const { name, owner } = node;
            const isHandedOut = hasDictionary ||
                NUMBERED.test(name) ||
                (isMinified && (owner ? SHORT_MEMBER : _android_formats_dex_dex_file_js__WEBPACK_IMPORTED_MODULE_1__/* .SHORT_CLASS */ .Kz).test(name));
            node.isNameKept =
                !isHandedOut || node.skimmed !== undefined || isNamedByPlatform(node, withCallbacks);
            if (node.isNameKept || isMentioned(node, equal))
                node.fixedName = node.nameSymbol;
            if (owner || program.classNamed(name) === node)
                continue;
            // Android never loads a second class of one name, so it can only be paired with a second one.
            copies.set(name, (copies.get(name) ?? 0) + 1);
            node.fixedName = node.file.numbering.ofList([node.nameSymbol, copies.get(name) ?? 0]);
        }
    }
    return isMinified;
}
function countKeptNames(programs) {
    const names = (0,_base_sides_js__WEBPACK_IMPORTED_MODULE_2__/* .both */ .WP)(programs, ({ files }) => [...files.keys()].flatMap((dex) => dex.classNames()));
    const kept = (0,_base_sides_js__WEBPACK_IMPORTED_MODULE_2__/* .both */ .WP)(names, (own) => own.filter((name) => !_android_formats_dex_dex_file_js__WEBPACK_IMPORTED_MODULE_1__/* .SHORT_CLASS */ .Kz.test(name)));
    return (0,_base_sides_js__WEBPACK_IMPORTED_MODULE_2__/* .both */ .WP)((0,_base_sides_js__WEBPACK_IMPORTED_MODULE_2__/* .exclusive */ .jC)(kept), (own, side) => ({
        classes: names[side].length,
        kept: kept[side].length,
        keptOnlyHere: own.map(_android_formats_dex_dex_file_js__WEBPACK_IMPORTED_MODULE_1__/* .javaName */ .WB),
    }));
}


/***/ }),

/***/ 42647:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Jp: () => (/* binding */ uniquePairs),
/* harmony export */   WQ: () => (/* binding */ add),
/* harmony export */   Wy: () => (/* binding */ labelOf),
/* harmony export */   i5: () => (/* binding */ surroundings),
/* harmony export */   jQ: () => (/* binding */ withRefs),
/* harmony export */   qs: () => (/* binding */ ofClasses),
/* harmony export */   rj: () => (/* binding */ outline),
/* harmony export */   ty: () => (/* binding */ inOwner),
/* harmony export */   xw: () => (/* binding */ wholeShape)
/* harmony export */ });
/* harmony import */ var _android_formats_dex_tokens_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(981);
/* harmony import */ var _numbering_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(77718);
/** The traits by which nodes are paired. They are hashes: a wrong pair only makes a longer list of changes. */


/** A sum that stays a small integer, for what has no order. */
const add = (sum, value) => (sum + value) & 0x3fffffff;
/** The nodes whose key is one node's alone, on each side. */
function uniquePairs(nodes, keyOf) {
    // `null` stands for a key that is not one node's alone.
    const firsts = new Map();
    for (const node of nodes.build.length > 0 ? nodes.reference : []) {
        const key = keyOf(node);
        if (key !== undefined)
            firsts.set(key, firsts.has(key) ? null : node);
    }
    const seconds = new Map();
    for (const node of firsts.size > 0 ? nodes.build : []) {
        const key = keyOf(node);
        const first = key !== undefined && firsts.get(key);
        if (first)
            seconds.set(first, seconds.has(first) ? null : node);
    }
    const pairs = [];
    for (const [first, second] of seconds)
        if (second)
            pairs.push([first, second]);
    return pairs;
}
const ofClasses = (key) => (node) => node.owner ? undefined : key(node);
/** For members, among those of one pair of classes. */
const inOwner = (key) => (node) => {
    const own = node.owner?.pair ? key(node) : undefined;
    return own === undefined ? undefined : (0,_numbering_js__WEBPACK_IMPORTED_MODULE_1__/* .mix */ .j)((0,_numbering_js__WEBPACK_IMPORTED_MODULE_1__/* .mix */ .j)(5, node.owner?.pair ?? 0), own);
};
/** What a neighbour is known as: by its pair, or until then by its shape. */
function labelOf(node) {
    return node ? node.pair || -1 - node.shape : 0;
}
function withRefs(start, { refs }) {
    let hash = (0,_numbering_js__WEBPACK_IMPORTED_MODULE_1__/* .mix */ .j)(6, start);
    for (const ref of refs)
        hash = (0,_numbering_js__WEBPACK_IMPORTED_MODULE_1__/* .mix */ .j)(hash, labelOf(ref));
    return hash;
}
/** A class with its members, in whatever order. */
function wholeShape({ shape, members }) {
    let sum = (0,_numbering_js__WEBPACK_IMPORTED_MODULE_1__/* .mix */ .j)(3, shape);
    for (const member of members)
        sum = add(sum, (0,_numbering_js__WEBPACK_IMPORTED_MODULE_1__/* .mix */ .j)(2, member.shape));
    return sum;
}
/** Its shape, and all that is known of its owner, its members and what it refers to. */
function surroundings(node) {
    let inside = 0;
    for (const member of node.members)
        inside = add(inside, withRefs(labelOf(member), member));
    return withRefs((0,_numbering_js__WEBPACK_IMPORTED_MODULE_1__/* .mix */ .j)((0,_numbering_js__WEBPACK_IMPORTED_MODULE_1__/* .mix */ .j)((0,_numbering_js__WEBPACK_IMPORTED_MODULE_1__/* .mix */ .j)(7, node.shape), labelOf(node.owner)), inside), node);
}
/** A member's name if that is fixed, and which of its parameters are objects and which numbers. */
function outline({ definition, file, fixedName }) {
    const { dex, kind, index } = definition;
    if (kind === 'class')
        return fixedName;
    const type = dex.u16(dex.offsetOf(kind, index) + 2);
    const form = kind === 'method'
        ? file.of(_android_formats_dex_tokens_js__WEBPACK_IMPORTED_MODULE_0__/* .KIND */ .Nd.string, dex.u32(dex.offsetOf('proto', type)))
        : -dex.type(type).charCodeAt(0);
    return (0,_numbering_js__WEBPACK_IMPORTED_MODULE_1__/* .mix */ .j)((0,_numbering_js__WEBPACK_IMPORTED_MODULE_1__/* .mix */ .j)(8, fixedName), form);
}


/***/ }),

/***/ 82957:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   b: () => (/* binding */ Node),
/* harmony export */   o: () => (/* binding */ NO_NODES)
/* harmony export */ });
/* harmony import */ var _android_formats_dex_classes_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(86363);
/* harmony import */ var _android_formats_dex_dex_file_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(22077);
/* harmony import */ var _android_formats_dex_tokens_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(981);



const NO_NODES = [];
/**
 * A class's header, a field or a method. It keeps what survives R8 as its shape, and the program's
 * own classes and members only as references to their nodes, so their names are in neither.
 */
class Node {
    constructor(definition, file, owner) {
        this.definition = definition;
        this.file = file;
        this.owner = owner;
        this.members = NO_NODES;
        /** Equal for two nodes exactly if they hold the same, but for their names and their references. */
        this.shape = 0;
        /** The number of its tokens. */
        this.length = 0;
        /** What it refers to, in order. */
        this.refs = NO_NODES;
        /** Like `shape` and `refs`, for its debug information. */
        this.debugShape = 0;
        this.debugRefs = NO_NODES;
        /** Looser than the shape: a hash of the strings and the platform's members that it uses. */
        this.gist = 0;
        /** Equal if the resources that it uses have the same IDs. The shape holds their names. */
        this.resourceIds = 0;
        this.hasStrings = false;
        /** Whether its debug information holds more than numbers. */
        this.hasDebugNames = false;
        /** For a class that only one side has, whose members were left without nodes: its number in its file. */
        this.skimmed = undefined;
        /** Whether its name means something, and was not handed out by a compiler. */
        this.isNameKept = false;
        /** If it can only be paired with a node of its own name, a number for that name. Else zero. */
        this.fixedName = 0;
        /** Its counterpart on the other side, and a number that the two share. */
        this.partner = undefined;
        this.pair = 0;
    }
    get nameIndex() {
        const { dex, kind, index } = this.definition;
        return kind === 'class'
            ? dex.u32((0,_android_formats_dex_dex_file_js__WEBPACK_IMPORTED_MODULE_1__/* .offsetIn */ .Zc)(dex.tables.type, index))
            : dex.u32((0,_android_formats_dex_dex_file_js__WEBPACK_IMPORTED_MODULE_1__/* .offsetIn */ .Zc)(kind === 'field' ? dex.tables.field : dex.tables.method, index) + 4);
    }
    /** A class's descriptor, or a member's name. */
    get name() {
        return this.definition.dex.string(this.nameIndex);
    }
    get nameSymbol() {
        return this.file.of(_android_formats_dex_tokens_js__WEBPACK_IMPORTED_MODULE_2__/* .KIND */ .Nd.string, this.nameIndex);
    }
    get keptName() {
        return this.isNameKept ? this.name : undefined;
    }
    /** The symbol that code refers to it by. A member's stands for its class, name and type. */
    get symbol() {
        const { kind, index } = this.definition;
        return this.file.of(kind === 'class' ? _android_formats_dex_tokens_js__WEBPACK_IMPORTED_MODULE_2__/* .KIND */ .Nd.type : _android_formats_dex_tokens_js__WEBPACK_IMPORTED_MODULE_2__/* .KIND */ .Nd[kind], index);
    }
    /** A member's type or signature. */
    get type() {
        const { dex, kind, index } = this.definition;
        return kind === 'class' ? '' : dex.member(kind, index).type;
    }
    /** A class's package, as its descriptor spells it. */
    get package() {
        return this.name.slice(0, this.name.lastIndexOf('/') + 1);
    }
    get isStatic() {
        return (this.definition.flags & _android_formats_dex_classes_js__WEBPACK_IMPORTED_MODULE_0__/* .ACCESS */ .Pe.static) !== 0;
    }
    /** The Java Virtual Machine Specification, 5.4.5: otherwise only its own package can override a method. */
    get isOpenToOtherPackages() {
        return (this.definition.flags & (_android_formats_dex_classes_js__WEBPACK_IMPORTED_MODULE_0__/* .ACCESS */ .Pe.public | _android_formats_dex_classes_js__WEBPACK_IMPORTED_MODULE_0__/* .ACCESS */ .Pe.protected)) !== 0;
    }
    /** Whether it is a method that can override another. */
    get isVirtual() {
        const { kind, flags } = this.definition;
        return kind === 'method' && !(flags & (_android_formats_dex_classes_js__WEBPACK_IMPORTED_MODULE_0__/* .ACCESS */ .Pe.private | _android_formats_dex_classes_js__WEBPACK_IMPORTED_MODULE_0__/* .ACCESS */ .Pe.static | _android_formats_dex_classes_js__WEBPACK_IMPORTED_MODULE_0__/* .ACCESS */ .Pe.constructor));
    }
}


/***/ }),

/***/ 77718:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   U: () => (/* binding */ Numbering),
/* harmony export */   j: () => (/* binding */ mix)
/* harmony export */ });
/* harmony import */ var node_crypto__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(77598);

const LARGEST_CHUNK = 1024 * 1024;
/** What `items` keeps of each sequence, in this order. */
const [HASH, START, LENGTH, ITEM_SIZE] = [0, 1, 2, 3];
/** A quick hash, only to find candidates. Nothing is called equal because of it. */
function mix(hash, value) {
    const product = Math.imul(hash ^ (hash >>> 15), 0x2c1b3c6d) + Math.imul(value + 1, 0x297a2d39);
    return Math.imul(product ^ (product >>> 13), 0x85ebca6b) >>> 2;
}
/**
 * Counts sequences from 1 on, so that two have one number exactly if they are equal byte for byte.
 * It holds millions, which as strings in a Map would take ten times the memory.
 */
class Numbering {
    constructor() {
        /** Unknown to a file, which therefore cannot make all its sequences collide. No number depends on it. */
        this.seed = (0,node_crypto__WEBPACK_IMPORTED_MODULE_0__.randomInt)(2 ** 30);
        /** An open hash table of numbers. */
        this.slots = new Int32Array(1024);
        this.items = new Int32Array(ITEM_SIZE * 512);
        /** The bytes that each number's sequence lies in. */
        this.sources = [new Uint8Array()];
        /** Where lists of numbers are written. One that turns out to be new stays there. */
        this.chunk = new Uint8Array();
        this.chunkEnd = 0;
    }
    /** The bytes are not copied, and must not change. */
    ofBytes(bytes, start, end) {
        let hash = this.seed;
        for (let at = start; at < end; at++) {
            hash = Math.imul(hash ^ bytes[at], 0x2c1b3c6d);
            hash ^= hash >>> 15;
        }
        const { slots, items } = this;
        let slot = hash & (slots.length - 1);
        for (let number; (number = slots[slot]); slot = (slot + 1) & (slots.length - 1))
            if (items[number * ITEM_SIZE + HASH] === hash && this.holds(number, bytes, start, end))
                return number;
        const number = this.sources.push(bytes) - 1;
        slots[slot] = number;
        items[number * ITEM_SIZE + HASH] = hash;
        items[number * ITEM_SIZE + START] = start;
        items[number * ITEM_SIZE + LENGTH] = end - start;
        if ((number + 1) * 2 >= slots.length)
            this.grow();
        return number;
    }
    /** The same number as a DEX file's string of this text gets. */
    ofText(text) {
        const bytes = Buffer.from(text);
        return this.ofBytes(bytes, 0, bytes.length);
    }
    ofList(values, length = values.length) {
        const mostBytes = 1 + length * 5;
        if (this.chunkEnd + mostBytes > this.chunk.length) {
            this.chunk = Buffer.alloc(Math.max(Math.min(LARGEST_CHUNK, this.chunk.length * 2 + 4096), mostBytes));
            this.chunkEnd = 0;
        }
        const { chunk, chunkEnd: start } = this;
        // No string starts with a zero. Each value follows, seven bits to a byte.
        chunk[start] = 0;
        let end = start + 1;
        for (let index = 0; index < length; index++) {
            let value = values[index];
            for (; value >>> 7; value >>>= 7)
                chunk[end++] = value | 0x80;
            chunk[end++] = value;
        }
        const next = this.sources.length;
        const number = this.ofBytes(chunk, start, end);
        if (number === next)
            this.chunkEnd = end;
        return number;
    }
    holds(number, bytes, start, end) {
        if (this.items[number * ITEM_SIZE + LENGTH] !== end - start)
            return false;
        const source = this.sources[number];
        const shift = this.items[number * ITEM_SIZE + START] - start;
        for (let at = start; at < end; at++)
            if (source[at + shift] !== bytes[at])
                return false;
        return true;
    }
    grow() {
        const slots = (this.slots = new Int32Array(this.slots.length * 2));
        const items = new Int32Array(this.items.length * 2);
        items.set(this.items);
        this.items = items;
        for (let number = 1; number < this.sources.length; number++) {
            let slot = items[number * ITEM_SIZE + HASH] & (slots.length - 1);
            while (slots[slot])
                slot = (slot + 1) & (slots.length - 1);
            slots[slot] = number;
        }
    }
}


/***/ }),

/***/ 30588:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   bD: () => (/* binding */ RESOURCE),
/* harmony export */   i3: () => (/* binding */ Symbols),
/* harmony export */   wp: () => (/* binding */ POOLS)
/* harmony export */ });
/* harmony import */ var _android_formats_dex_classes_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(86363);
/* harmony import */ var _android_formats_dex_dex_file_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(22077);
/* harmony import */ var _android_formats_dex_markers_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(79832);
/* harmony import */ var _android_formats_dex_opcodes_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(61892);
/* harmony import */ var _android_formats_dex_tokens_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(981);
/* harmony import */ var _base_failures_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(12991);
/**
 * Each DEX file numbers its strings, types and members in its own way. A symbol is a number that
 * stands for the same text in all files of both sides.
 */






const POOLS = ['string', 'type', 'proto', 'field', 'method'];
/** The kinds of token that only comparing makes: a resource by its name, and R8's map ID. */
const RESOURCE = 100;
const MAP_ID = 101;
const USED = -1;
class Symbols {
    constructor(dex, entry, numbering, meanings) {
        this.dex = dex;
        this.entry = entry;
        this.numbering = numbering;
        this.meanings = meanings;
        /** By the kind of token, and the index into that pool. Zero for what nothing has asked for. */
        this.pools = [];
        this.resources = new Map();
        /** For an item that is not compared. It is cheaper than giving it a symbol. */
        this.markUsed = (kind, index) => {
            const pool = this.pools[kind];
            if (pool[index])
                return;
            if (pool[index] === undefined)
                throw new _base_failures_js__WEBPACK_IMPORTED_MODULE_4__/* .Malformed */ .sG('an index lies outside its pool');
            pool[index] = USED;
            if (kind === _android_formats_dex_tokens_js__WEBPACK_IMPORTED_MODULE_3__/* .KIND */ .Nd.proto)
                this.markShortForm(index);
            this.forEachPart(kind, index, this.markUsed);
        };
        for (const pool of POOLS)
            this.pools[_android_formats_dex_tokens_js__WEBPACK_IMPORTED_MODULE_3__/* .KIND */ .Nd[pool]] = new Int32Array(dex.count(pool));
        this.firstMarker = dex.firstStringFrom('~~');
    }
    /** A type has the symbol of its descriptor. */
    of(kind, index) {
        const pool = this.pools[kind];
        const symbol = pool[index];
        return symbol > 0 ? symbol : (pool[index] = this.find(kind, index));
    }
    /** For a file with the same pools as another, which was read in its place. */
    markUsedLike(other) {
        this.pools.forEach((pool, kind) => {
            for (let index = 0; index < pool.length; index++)
                if (!pool[index] && other.isUsed(kind, index))
                    pool[index] = USED;
        });
    }
    /** Once all classes were read, what was never asked for is what no class uses. */
    isUsed(kind, index) {
        return Boolean(this.pools[kind]?.[index]);
    }
    /** Calls `visit` with the kind and index of each item that this one is made of. */
    forEachPart(kind, index, visit) {
        const { dex } = this;
        if (kind === _android_formats_dex_tokens_js__WEBPACK_IMPORTED_MODULE_3__/* .KIND */ .Nd.type)
            visit(_android_formats_dex_tokens_js__WEBPACK_IMPORTED_MODULE_3__/* .KIND */ .Nd.string, dex.u32((0,_android_formats_dex_dex_file_js__WEBPACK_IMPORTED_MODULE_1__/* .offsetIn */ .Zc)(dex.tables.type, index)));
        else if (kind === _android_formats_dex_tokens_js__WEBPACK_IMPORTED_MODULE_3__/* .KIND */ .Nd.proto)
            for (const type of dex.protoTypes(index))
                visit(_android_formats_dex_tokens_js__WEBPACK_IMPORTED_MODULE_3__/* .KIND */ .Nd.type, type);
        else if (kind !== _android_formats_dex_tokens_js__WEBPACK_IMPORTED_MODULE_3__/* .KIND */ .Nd.string) {
            const offset = (0,_android_formats_dex_dex_file_js__WEBPACK_IMPORTED_MODULE_1__/* .offsetIn */ .Zc)(kind === _android_formats_dex_tokens_js__WEBPACK_IMPORTED_MODULE_3__/* .KIND */ .Nd.field ? dex.tables.field : dex.tables.method, index);
            visit(_android_formats_dex_tokens_js__WEBPACK_IMPORTED_MODULE_3__/* .KIND */ .Nd.type, dex.u16(offset));
            visit(_android_formats_dex_tokens_js__WEBPACK_IMPORTED_MODULE_3__/* .KIND */ .Nd.string, dex.u32(offset + 4));
            visit(kind === _android_formats_dex_tokens_js__WEBPACK_IMPORTED_MODULE_3__/* .KIND */ .Nd.field ? _android_formats_dex_tokens_js__WEBPACK_IMPORTED_MODULE_3__/* .KIND */ .Nd.type : _android_formats_dex_tokens_js__WEBPACK_IMPORTED_MODULE_3__/* .KIND */ .Nd.proto, dex.u16(offset + 2));
        }
    }
    /** Rewrites the token at this place, so that it is equal on both sides if it means the same. */
    normalize(items, at) {
        const kind = items[at];
        const value = items[at + 1];
        if (kind === _android_formats_dex_tokens_js__WEBPACK_IMPORTED_MODULE_3__/* .KIND */ .Nd.line) {
            if (value < _android_formats_dex_opcodes_js__WEBPACK_IMPORTED_MODULE_2__/* .CANONICAL_OPCODES */ .F.length)
                items[at + 1] = _android_formats_dex_opcodes_js__WEBPACK_IMPORTED_MODULE_2__/* .CANONICAL_OPCODES */ .F[value];
        }
        else if (kind >= _android_formats_dex_tokens_js__WEBPACK_IMPORTED_MODULE_3__/* .KIND */ .Nd.string) {
            items[at + 1] = this.of(kind, value);
            const isSourceFile = items[at - 1] === _android_formats_dex_classes_js__WEBPACK_IMPORTED_MODULE_0__/* .SOURCE_FILE */ .n6 && items[at - 2] === _android_formats_dex_tokens_js__WEBPACK_IMPORTED_MODULE_3__/* .KIND */ .Nd.line;
            if (isSourceFile && this.meanings.isMapIdFile(this.dex.string(value)))
                items.set([MAP_ID, 0], at);
            else if (kind === _android_formats_dex_tokens_js__WEBPACK_IMPORTED_MODULE_3__/* .KIND */ .Nd.string &&
                value >= this.firstMarker &&
                (0,_android_formats_dex_markers_js__WEBPACK_IMPORTED_MODULE_5__/* .parseMarker */ .gY)(this.dex.string(value)))
                items.set([MAP_ID, this.numbering.ofText((0,_android_formats_dex_markers_js__WEBPACK_IMPORTED_MODULE_5__/* .withoutMapId */ .iJ)(this.dex.string(value)))], at);
        }
        else if (kind === _android_formats_dex_tokens_js__WEBPACK_IMPORTED_MODULE_3__/* .KIND */ .Nd.literal && value >>> 24 !== 0) {
            const resource = this.resourceOf(value >>> 0);
            if (resource)
                items.set([RESOURCE, resource], at);
        }
    }
    resourceOf(id) {
        const name = this.meanings.resourceNames?.get(id);
        if (name !== undefined && !this.resources.has(id))
            this.resources.set(id, this.numbering.ofText(name));
        return name === undefined ? undefined : this.resources.get(id);
    }
    find(kind, index) {
        const { dex, numbering } = this;
        if (kind === _android_formats_dex_tokens_js__WEBPACK_IMPORTED_MODULE_3__/* .KIND */ .Nd.string) {
            const start = dex.stringStart(index);
            return numbering.ofBytes(dex.bytes, start, dex.stringEnd(start));
        }
        if (kind === _android_formats_dex_tokens_js__WEBPACK_IMPORTED_MODULE_3__/* .KIND */ .Nd.type)
            return this.of(_android_formats_dex_tokens_js__WEBPACK_IMPORTED_MODULE_3__/* .KIND */ .Nd.string, dex.u32((0,_android_formats_dex_dex_file_js__WEBPACK_IMPORTED_MODULE_1__/* .offsetIn */ .Zc)(dex.tables.type, index)));
        if (kind === _android_formats_dex_tokens_js__WEBPACK_IMPORTED_MODULE_3__/* .KIND */ .Nd.proto) {
            this.markShortForm(index);
            return numbering.ofList([
                kind,
                ...dex.protoTypes(index).map((type) => this.of(_android_formats_dex_tokens_js__WEBPACK_IMPORTED_MODULE_3__/* .KIND */ .Nd.type, type)),
            ]);
        }
        const offset = (0,_android_formats_dex_dex_file_js__WEBPACK_IMPORTED_MODULE_1__/* .offsetIn */ .Zc)(kind === _android_formats_dex_tokens_js__WEBPACK_IMPORTED_MODULE_3__/* .KIND */ .Nd.field ? dex.tables.field : dex.tables.method, index);
        return numbering.ofList([
            kind,
            this.of(_android_formats_dex_tokens_js__WEBPACK_IMPORTED_MODULE_3__/* .KIND */ .Nd.type, dex.u16(offset)),
            this.of(_android_formats_dex_tokens_js__WEBPACK_IMPORTED_MODULE_3__/* .KIND */ .Nd.string, dex.u32(offset + 4)),
            this.of(kind === _android_formats_dex_tokens_js__WEBPACK_IMPORTED_MODULE_3__/* .KIND */ .Nd.field ? _android_formats_dex_tokens_js__WEBPACK_IMPORTED_MODULE_3__/* .KIND */ .Nd.type : _android_formats_dex_tokens_js__WEBPACK_IMPORTED_MODULE_3__/* .KIND */ .Nd.proto, dex.u16(offset + 2)),
        ]);
    }
    /** The audit checks a prototype's short form against its types. */
    markShortForm(proto) {
        this.markUsed(_android_formats_dex_tokens_js__WEBPACK_IMPORTED_MODULE_3__/* .KIND */ .Nd.string, this.dex.u32(this.dex.offsetOf('proto', proto)));
    }
}


/***/ }),

/***/ 47459:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Xh: () => (/* binding */ WEIGHT),
/* harmony export */   bW: () => (/* binding */ isGroupKey),
/* harmony export */   pX: () => (/* binding */ clueKey),
/* harmony export */   rV: () => (/* binding */ describeClue),
/* harmony export */   vi: () => (/* binding */ weigh),
/* harmony export */   wq: () => (/* binding */ clueOperands)
/* harmony export */ });
/* harmony import */ var _android_formats_dex_dex_file_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(22077);
/* harmony import */ var _android_formats_dex_listing_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(32647);
/* harmony import */ var _android_formats_dex_positions_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(72119);
/* harmony import */ var _android_formats_dex_register_use_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(48092);
/* harmony import */ var _android_formats_dex_tokens_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(981);
/* harmony import */ var _spelling_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(60107);
/** What a line of code would tell the person who wrote it, and what only a compiler put there. */






/** How much each kind of clue tells. */
const WEIGHT = {
    string: 8,
    resource: 7,
    constant: 6,
    /** The text of an exception or of `toString`. New library code brings many. */
    messageText: 5,
    namedMember: 5,
    /** R8 renamed it, but its code or its package says what it is. */
    describedMember: 4,
    smallConstant: 3,
    renamedMember: 2,
    instruction: 1.5,
    compilerMade: 0.5,
};
const OPERATION = /^(if-|add|r?sub|mul|div|rem|and|or|xor|u?sh|neg|not|throw)/;
const COMPILER_STRING = /^$|^this\$\d|^\$this\$|^<\w+(-\?)?>$|^\w[\w<>-]*\(\.\.\.\)$|^null cannot be cast to |^call to '\w+' before '|\.kt(:\d+\)|#\w+)$|^C+[(\d*].*[@:]|^SMAP\n|^[[(]*L[\w$/]+[;<]/;
/** What kotlinc passes to a check for null: a name, or a shortened expression. */
const CHECKED_NAME = /^\S+$|…|\)$/;
const NULL_CHECK = /^\((Ljava\/lang\/Object;)?Ljava\/lang\/String;(Ljava\/lang\/Object;)?\)V$/;
const COMPILER_MEMBER = /^Ljava\/lang\/(Object;->(<init>|getClass)|StringBuilder;->|(Integer|Long|Float|Double|Boolean|Character|Number);->(valueOf|\w+Value|TRUE|FALSE))|^Lkotlin\/(jvm\/internal|Unit|ResultKt)|^Landroidx\/compose\/runtime\/(Composer|internal)|->(this\$\d|val\$|f\$\d|\$|access\$|Companion:|INSTANCE:|label:)/;
const COMPILER_ANNOTATION = /^L(dalvik\/annotation|kotlin)\//;
/** The first elements of Kotlin's `Metadata` and `DebugMetadata`, whose types R8 may rename. */
const KOTLIN_ELEMENT = /^(bv|d1|k|c)$/;
const LINES_TO_A_THROW = 16;
const MOST_MERGED_CLASSES = 128n;
/** A longer method does too many things for one of them to say what it is. */
const LONGEST_DESCRIBED = 80;
/** The names in Compose's runtime, and those that R8 may have given them. */
const TAKES_GROUP_KEY = /Group|Marker|omposableLambda|^<init>$|^\w{1,2}$/;
const LEAST_HASH = 2 ** 20;
const MILLISECONDS = { least: 1.2e12, most: 4e12 };
/** The operands of a line that can be clues. A bare operation stands for itself. */
function clueOperands(line) {
    const operands = line.operands.filter(({ kind }, at) => {
        const next = line.operands[at + 1];
        const isElementName = next?.kind === _android_formats_dex_tokens_js__WEBPACK_IMPORTED_MODULE_4__/* .KIND */ .Nd.word && _android_formats_dex_tokens_js__WEBPACK_IMPORTED_MODULE_4__/* .WORDS */ .q9[next.value] === '=';
        return kind === _android_formats_dex_tokens_js__WEBPACK_IMPORTED_MODULE_4__/* .KIND */ .Nd.string
            ? !isElementName
            : kind === _android_formats_dex_tokens_js__WEBPACK_IMPORTED_MODULE_4__/* .KIND */ .Nd.literal || kind === _android_formats_dex_tokens_js__WEBPACK_IMPORTED_MODULE_4__/* .KIND */ .Nd.wide || kind === _android_formats_dex_tokens_js__WEBPACK_IMPORTED_MODULE_4__/* .KIND */ .Nd.field || kind === _android_formats_dex_tokens_js__WEBPACK_IMPORTED_MODULE_4__/* .KIND */ .Nd.method;
    });
    if (!OPERATION.test(line.name))
        return operands;
    return [...operands, { kind: _android_formats_dex_tokens_js__WEBPACK_IMPORTED_MODULE_4__/* .KIND */ .Nd.word, value: _android_formats_dex_tokens_js__WEBPACK_IMPORTED_MODULE_4__/* .WORDS */ .q9.indexOf(line.name) }];
}
/** Equal for the same clue on either side. */
function clueKey(listing, operand, names) {
    if (operand.kind === _android_formats_dex_tokens_js__WEBPACK_IMPORTED_MODULE_4__/* .KIND */ .Nd.word)
        return (_android_formats_dex_tokens_js__WEBPACK_IMPORTED_MODULE_4__/* .WORDS */ .q9[operand.value] ?? '').replace(/\/.*/, '');
    const text = listing.spell(operand, names);
    if (operand.kind !== _android_formats_dex_tokens_js__WEBPACK_IMPORTED_MODULE_4__/* .KIND */ .Nd.field && operand.kind !== _android_formats_dex_tokens_js__WEBPACK_IMPORTED_MODULE_4__/* .KIND */ .Nd.method)
        return text;
    // R8 drops parameters and narrows types, as from `Map` to `TreeMap`, so a member goes by its name.
    return text.replace(/([(:]).*/s, '$1').replace(/^Ljava\/util\/\w+;->(?!<)/, 'java.util->');
}
function memberName({ side, dex }, { kind, value }, names) {
    const { owner, name } = names.member(side, dex, kind, value);
    return `${(0,_android_formats_dex_dex_file_js__WEBPACK_IMPORTED_MODULE_0__/* .javaName */ .WB)(owner)}.${name}`;
}
function describeClue(listing, at, operand, names) {
    const { kind, wide = 0n } = operand;
    if (kind === _android_formats_dex_tokens_js__WEBPACK_IMPORTED_MODULE_4__/* .KIND */ .Nd.word)
        return { label: 'instruction', value: clueKey(listing, operand, names) };
    if (kind === _android_formats_dex_tokens_js__WEBPACK_IMPORTED_MODULE_4__/* .KIND */ .Nd.string)
        return { label: 'string', value: listing.spell(operand, names) };
    if (kind === _android_formats_dex_tokens_js__WEBPACK_IMPORTED_MODULE_4__/* .KIND */ .Nd.field || kind === _android_formats_dex_tokens_js__WEBPACK_IMPORTED_MODULE_4__/* .KIND */ .Nd.method) {
        const inner = hasTellingName(listing, operand, names)
            ? undefined
            : platformCallIn(listing, operand, names);
        const name = memberName(listing, operand, names);
        return {
            label: kind === _android_formats_dex_tokens_js__WEBPACK_IMPORTED_MODULE_4__/* .KIND */ .Nd.method ? 'call' : 'field',
            value: inner ? `${name}, which calls ${inner}` : name,
        };
    }
    const text = listing.constantText(at, operand);
    const isTime = wide > MILLISECONDS.least && wide < MILLISECONDS.most;
    return {
        label: text.startsWith('@') ? 'resource' : 'constant',
        value: isTime ? `${text} (as a time, ${new Date(Number(wide)).toISOString()})` : text,
    };
}
/** The app's or a library's method that the constant in a line is passed to. */
function calleeIdOf({ flow, lines, dex, program }, at) {
    const use = lines[at].name.startsWith('const') ? flow.useOf(at) : undefined;
    const method = use && (0,_android_formats_dex_listing_js__WEBPACK_IMPORTED_MODULE_1__/* .operandOf */ .fK)(lines[use.at], _android_formats_dex_tokens_js__WEBPACK_IMPORTED_MODULE_4__/* .KIND */ .Nd.method);
    const id = method && dex.member('method', method.value);
    return id && (program.defines(id.owner) || /^L(androidx|kotlin)\//.test(id.owner))
        ? id
        : undefined;
}
/**
 * Compose's compiler passes its runtime a hash of each call's place in its file, so one more
 * character changes all those below it. People write round numbers, colours and floats.
 */
function isGroupKey(listing, at) {
    const operand = (0,_android_formats_dex_listing_js__WEBPACK_IMPORTED_MODULE_1__/* .operandOf */ .fK)(listing.lines[at], _android_formats_dex_tokens_js__WEBPACK_IMPORTED_MODULE_4__/* .KIND */ .Nd.literal);
    if (!operand || Math.abs(operand.value) < LEAST_HASH || operand.value % 1000 === 0)
        return false;
    return (listing.constantText(at, operand) === String(operand.value) &&
        Math.abs(operand.value) < 2 ** 31 - 1 &&
        TAKES_GROUP_KEY.test(calleeIdOf(listing, at)?.name ?? ''));
}
function isBeforeThrow({ lines }, at) {
    const last = lines
        .slice(at, at + LINES_TO_A_THROW)
        .find((line) => (0,_android_formats_dex_register_use_js__WEBPACK_IMPORTED_MODULE_3__/* .endsFlow */ .P6)(line) || line.name.startsWith('if-'));
    return last !== undefined && last.name === 'throw';
}
function weighString(listing, at, { kind, value }) {
    const { dex, program, node } = listing;
    const text = dex.string(value);
    if (COMPILER_STRING.test(text) || program.reference(dex, kind, value).refs.length > 0)
        return WEIGHT.compilerMade;
    if (CHECKED_NAME.test(text) && NULL_CHECK.test(calleeIdOf(listing, at)?.type ?? ''))
        return WEIGHT.renamedMember;
    if (node.name === 'toString' || isBeforeThrow(listing, at))
        return WEIGHT.messageText;
    return /[\p{L}\d].*[\p{L}\d]/su.test(text) ? WEIGHT.string : WEIGHT.messageText;
}
/** Compose passes masks of the parameters that changed, after the composer and last of all. */
function isComposeMask(listing, at, user) {
    const type = calleeIdOf(listing, at)?.type ?? '()';
    const masks = /;(I+)\)/.exec(type)?.[1]?.length ?? 0;
    const slot = masks > 0 ? (listing.flow.useOf(at)?.slot ?? 0) : 0;
    const isTrailing = user.name.includes('static') && slot >= (0,_android_formats_dex_register_use_js__WEBPACK_IMPORTED_MODULE_3__/* .argumentTypes */ .J$)(type).length - masks;
    return (masks > 0 && isTrailing) || /^(and|or|xor|u?sh)/.test(user.name);
}
function weighNumber(listing, at, operand, app) {
    const { lines, flow, node } = listing;
    const line = lines[at];
    if (listing.resourceName(operand))
        return WEIGHT.resource;
    if (app.hasCompose && isGroupKey(listing, at))
        return WEIGHT.compilerMade;
    const size = operand.wide ?? BigInt(operand.value);
    const isInteger = listing.constantText(at, operand) === String(operand.value);
    const user = lines[(line.name.startsWith('const') && flow.useOf(at)?.at) || at];
    if (app.hasCompose && isInteger && isComposeMask(listing, at, user))
        return WEIGHT.instruction;
    // R8 numbers the classes that it merges into one, sets that number in a constructor and switches on it.
    const mayBeClassNumber = app.code.isMinified &&
        isInteger &&
        size >= 0n &&
        size < MOST_MERGED_CLASSES &&
        (calleeIdOf(listing, at)?.name === '<init>' ||
            (node.name === '<init>' && user.name === 'iput'));
    // A switch on a string goes by hash codes.
    if (mayBeClassNumber || line.name === '.case')
        return WEIGHT.instruction;
    if (size >= -1n && size <= 1n)
        return WEIGHT.renamedMember;
    return size > 16n || size < -16n ? WEIGHT.constant : WEIGHT.smallConstant;
}
function isCompilerMadeLine({ lines, dex }, at) {
    const line = lines[at];
    const word = line.name;
    if (word !== '.annotation')
        return /^\.(source|local|param|spare)/.test(word);
    const [type, element] = [(0,_android_formats_dex_listing_js__WEBPACK_IMPORTED_MODULE_1__/* .operandOf */ .fK)(line, _android_formats_dex_tokens_js__WEBPACK_IMPORTED_MODULE_4__/* .KIND */ .Nd.type), (0,_android_formats_dex_listing_js__WEBPACK_IMPORTED_MODULE_1__/* .operandOf */ .fK)(line, _android_formats_dex_tokens_js__WEBPACK_IMPORTED_MODULE_4__/* .KIND */ .Nd.string)];
    return (COMPILER_ANNOTATION.test(type ? dex.type(type.value) : '') ||
        KOTLIN_ELEMENT.test(element ? dex.string(element.value) : ''));
}
function hasTellingName({ program, dex }, { kind, value }, names) {
    const { target } = program.reference(dex, kind, value);
    if (names.mapping && (!target || names.inBuild(target)))
        return true;
    if (target)
        return target.keptName !== undefined && target.owner?.keptName !== undefined;
    const { owner, name } = dex.member(kind === _android_formats_dex_tokens_js__WEBPACK_IMPORTED_MODULE_4__/* .KIND */ .Nd.field ? 'field' : 'method', value);
    return (!program.defines(owner) || (name.length > 2 && !(name === '<init>' && _android_formats_dex_dex_file_js__WEBPACK_IMPORTED_MODULE_0__/* .SHORT_CLASS */ .Kz.test(owner))));
}
/** The last call of the platform in a short method that R8 renamed, which is most often its point. */
function platformCallIn(listing, operand, names) {
    const method = operand.kind === _android_formats_dex_tokens_js__WEBPACK_IMPORTED_MODULE_4__/* .KIND */ .Nd.method ? listing.calleeOf(operand) : undefined;
    if (!method || (0,_android_formats_dex_positions_js__WEBPACK_IMPORTED_MODULE_2__/* .instructionsOf */ .J)(method.definition).length > LONGEST_DESCRIBED)
        return undefined;
    const callee = new _spelling_js__WEBPACK_IMPORTED_MODULE_5__/* .Listing */ .ll(method, listing.side, listing.program);
    const calls = callee.lines.flatMap((line) => (0,_android_formats_dex_listing_js__WEBPACK_IMPORTED_MODULE_1__/* .operandOf */ .fK)(line, _android_formats_dex_tokens_js__WEBPACK_IMPORTED_MODULE_4__/* .KIND */ .Nd.method) ?? []);
    const call = calls.findLast((each) => /^Landroid\/(?!support|.*<init>)/.test(callee.spell(each, names)));
    return call && memberName(callee, call, names);
}
function weigh(listing, at, operand, app) {
    const { kind } = operand;
    const { names } = app;
    if (kind === _android_formats_dex_tokens_js__WEBPACK_IMPORTED_MODULE_4__/* .KIND */ .Nd.word)
        return WEIGHT.instruction;
    if (isCompilerMadeLine(listing, at))
        return WEIGHT.compilerMade;
    if (kind === _android_formats_dex_tokens_js__WEBPACK_IMPORTED_MODULE_4__/* .KIND */ .Nd.string)
        return weighString(listing, at, operand);
    if (kind === _android_formats_dex_tokens_js__WEBPACK_IMPORTED_MODULE_4__/* .KIND */ .Nd.literal || kind === _android_formats_dex_tokens_js__WEBPACK_IMPORTED_MODULE_4__/* .KIND */ .Nd.wide)
        return weighNumber(listing, at, operand, app);
    const text = listing.spell(operand, names);
    if (COMPILER_MEMBER.test(text) || text.includes('$$'))
        return WEIGHT.compilerMade;
    if (hasTellingName(listing, operand, names))
        return WEIGHT.namedMember;
    const isInKeptPackage = !names.mapping && /^L\w+\/\w{4,}\//.test(text);
    return isInKeptPackage || platformCallIn(listing, operand, names)
        ? WEIGHT.describedMember
        : WEIGHT.renamedMember;
}


/***/ }),

/***/ 26070:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   C1: () => (/* binding */ Alignment),
/* harmony export */   Wm: () => (/* binding */ headingOf),
/* harmony export */   yM: () => (/* binding */ isShared)
/* harmony export */ });
/* harmony import */ var _base_findings_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(20985);
/* harmony import */ var _base_sides_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(28434);
/* harmony import */ var _text_diff_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(31972);
/* harmony import */ var _text_hunks_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(40498);
/* harmony import */ var _changes_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(81292);
/* harmony import */ var _clues_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(47459);
/* harmony import */ var _names_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(68025);
/* harmony import */ var _spelling_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(60107);
/** The two sides of a change, line beside line, and the part of that which a finding shows. */








const CONTEXT = 2;
/** A change with more lines than this shows only those around its clues. */
const MOST_LINES_SHOWN_WHOLE = 24;
const AROUND_A_CLUE = 4;
const isShared = ({ reference, build }) => reference !== undefined && build !== undefined;
/** One more instruction gives many others another register or label, which is no news. */
function withoutPlaces(text) {
    if (text.startsWith('    .registers'))
        return '';
    const quote = text.includes('"') ? text.indexOf('"') : text.length;
    const head = text
        .slice(0, quote)
        .replace(/ [v:]\d+(,| \.\.)?|\/(from16|16|32|4|jumbo|range|2addr|high16)\b/g, '');
    return head + text.slice(quote);
}
function rowsOf(keys) {
    const rows = [];
    const next = { reference: 0, build: 0 };
    const ends = (0,_base_sides_js__WEBPACK_IMPORTED_MODULE_1__/* .both */ .WP)(keys, ({ length }) => ({ start: length, end: length }));
    for (const hunk of [...(0,_text_hunks_js__WEBPACK_IMPORTED_MODULE_7__/* .hunksOf */ .H)(keys), ends]) {
        while (next.reference < hunk.reference.start)
            rows.push({ reference: next.reference++, build: next.build++ });
        while (next.reference < hunk.reference.end)
            rows.push({ reference: next.reference++ });
        while (next.build < hunk.build.end)
            rows.push({ build: next.build++ });
    }
    return rows;
}
class Alignment {
    constructor(change, code, hasCompose) {
        this.change = change;
        const names = new _names_js__WEBPACK_IMPORTED_MODULE_5__/* .Names */ .fS(code.programs);
        this.listings = (0,_spelling_js__WEBPACK_IMPORTED_MODULE_6__/* .listChange */ .h6)(change, code);
        const exact = (0,_base_sides_js__WEBPACK_IMPORTED_MODULE_1__/* .both */ .WP)(this.listings, (listing) => (0,_spelling_js__WEBPACK_IMPORTED_MODULE_6__/* .exactLines */ .b6)(listing, names));
        const withoutKeys = (0,_base_sides_js__WEBPACK_IMPORTED_MODULE_1__/* .both */ .WP)(this.listings, (listing, side) => exact[side].map((text, at) => hasCompose && listing && (0,_clues_js__WEBPACK_IMPORTED_MODULE_4__/* .isGroupKey */ .bW)(listing, at) ? text.replace(/\S+$/, 'key') : text));
        const differ = (keys) => !(0,_base_sides_js__WEBPACK_IMPORTED_MODULE_1__/* .areEqualBy */ .c_)(keys, (own) => own.join('\n'));
        const loose = (0,_base_sides_js__WEBPACK_IMPORTED_MODULE_1__/* .both */ .WP)(withoutKeys, (texts) => texts.map(withoutPlaces));
        this.isGroupKeysOnly = differ(exact) && !differ(withoutKeys);
        this.rows = rowsOf([loose, withoutKeys].find(differ) ?? exact);
    }
    rowOf(side, at) {
        return this.rows.findIndex((row) => row[side] === at);
    }
    /** The rows around one that differs, up to the next that both sides have. */
    hunkAt(row) {
        let [start, end] = [row, row];
        while (start > 0 && !isShared(this.rows[start - 1]))
            start--;
        while (end < this.rows.length && !isShared(this.rows[end]))
            end++;
        return { start, end };
    }
    /** @param wanted the rows that must be shown */
    diff(names, wanted) {
        const differing = [...this.rows.keys()].filter((row) => !isShared(this.rows[row]));
        const centres = wanted.length > 0 ? wanted : differing.slice(0, AROUND_A_CLUE);
        const isSmall = differing.length <= MOST_LINES_SHOWN_WHOLE;
        const [around, reach] = isSmall ? [differing, CONTEXT] : [centres, AROUND_A_CLUE];
        const shown = new Set(around.flatMap((row) => Array.from({ length: 2 * reach + 1 }, (_, at) => row - reach + at)));
        const heading = `@ ${headingOf(this.change, names)}`;
        const lines = [...this.rows.keys()]
            .filter((row) => shown.has(row))
            .flatMap((row) => [
            ...(row > 0 && shown.has(row - 1) ? [] : [heading]),
            this.rowText(row, names),
        ]);
        return differing.every((row) => shown.has(row)) ? lines : [...lines, _base_findings_js__WEBPACK_IMPORTED_MODULE_0__/* .DIFF_IS_CUT */ .k3];
    }
    rowText(row, names) {
        const textAt = (side, at) => {
            const index = this.rows[at]?.[side];
            return index === undefined ? undefined : this.listings[side]?.text(index, names);
        };
        if (isShared(this.rows[row]))
            return ` ${textAt('reference', row)}`;
        const side = this.rows[row]?.reference === undefined ? 'build' : 'reference';
        // A line that replaces another is as far into its side of the hunk.
        const { start, end } = this.hunkAt(row);
        const removed = this.rows.slice(start, end).filter(({ build }) => build === undefined).length;
        const counterpart = textAt((0,_base_sides_js__WEBPACK_IMPORTED_MODULE_1__/* .otherSide */ ._P)(side), side === 'build' ? row - removed : row + removed);
        return _text_diff_js__WEBPACK_IMPORTED_MODULE_2__/* .MARKS */ .j7[side] + (0,_text_diff_js__WEBPACK_IMPORTED_MODULE_2__/* .aroundDifference */ .lp)(textAt(side, row) ?? '', counterpart);
    }
}
function headingOf(change, names) {
    const label = names.label((0,_changes_js__WEBPACK_IMPORTED_MODULE_3__/* .nodeOf */ .E7)(change));
    const own = (0,_changes_js__WEBPACK_IMPORTED_MODULE_3__/* .isPair */ .tO)(change) && !names.mapping ? (0,_names_js__WEBPACK_IMPORTED_MODULE_5__/* .labelOf */ .Wy)(change.build) : label;
    return own === label ? label : `${label}, which is ${own}${_names_js__WEBPACK_IMPORTED_MODULE_5__/* .NAME_MARKS */ .vq.build}`;
}


/***/ }),

/***/ 68025:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Wy: () => (/* binding */ labelOf),
/* harmony export */   eZ: () => (/* binding */ namesOf),
/* harmony export */   fS: () => (/* binding */ Names),
/* harmony export */   vq: () => (/* binding */ NAME_MARKS)
/* harmony export */ });
/* harmony import */ var _android_formats_dex_dex_file_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(22077);
/* harmony import */ var _android_formats_dex_markers_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(79832);
/* harmony import */ var _android_formats_dex_positions_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(72119);
/* harmony import */ var _android_formats_dex_tokens_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(981);
/**
 * One name for each class and member, whichever side it is on. With the build's mapping, that is
 * the name in the source. Without, it is the name in the reference. The reference's own short names
 * are never looked up in the mapping, where they mean other classes.
 */




const CLASS_NAME = /L[^;<()[]+(?=[;<])/g;
const PRIMITIVES = {
    V: 'void',
    Z: 'boolean',
    B: 'byte',
    S: 'short',
    C: 'char',
    I: 'int',
    J: 'long',
    F: 'float',
    D: 'double',
};
/** For a name that a compiler handed out on one side, and that could be taken for another class's. */
const NAME_MARKS = { reference: '[published]', build: '[build]' };
const descriptorOf = (name) => `L${name.replaceAll('.', '/')};`;
/** `a.b.C`, or `a.b.C.run`, as the node's own side has it. */
function labelOf({ name, owner }) {
    return owner ? `${(0,_android_formats_dex_dex_file_js__WEBPACK_IMPORTED_MODULE_0__/* .javaName */ .WB)(owner.name)}.${name}` : (0,_android_formats_dex_dex_file_js__WEBPACK_IMPORTED_MODULE_0__/* .javaName */ .WB)(name);
}
/** `(I[Ljava/lang/String;)V` as `(int,java.lang.String[])void`. */
function inJavaNotation(type) {
    return type
        .replace(/(\[*)(L[^;]*;|[A-Z])/g, (_, depth, name) => {
        return `${PRIMITIVES[name] ?? (0,_android_formats_dex_dex_file_js__WEBPACK_IMPORTED_MODULE_0__/* .javaName */ .WB)(name)}${'[]'.repeat(depth.length)},`;
    })
        .replace(/,(?=\)|$)/g, '');
}
class Names {
    constructor(programs, mapping) {
        this.programs = programs;
        this.mapping = mapping;
        this.originals = new Map();
    }
    /** `a.b.C`, or `a.b.C.run`. */
    label(node) {
        const name = this.nameOf(node);
        return node.owner ? `${(0,_android_formats_dex_dex_file_js__WEBPACK_IMPORTED_MODULE_0__/* .javaName */ .WB)(this.ownerOf(node))}.${name}` : (0,_android_formats_dex_dex_file_js__WEBPACK_IMPORTED_MODULE_0__/* .javaName */ .WB)(name);
    }
    /** The Java name of the class itself, or of the one that a member was written in. */
    classLabel(node) {
        return (0,_android_formats_dex_dex_file_js__WEBPACK_IMPORTED_MODULE_0__/* .javaName */ .WB)(node.owner ? this.ownerOf(node) : this.nameOf(node));
    }
    /** A class's descriptor, or a member's name. */
    nameOf(node) {
        const side = this.sideOf(node);
        if (!node.owner)
            return this.className(side, node.name);
        if (this.mapping) {
            const own = this.inBuild(node);
            if (own)
                return this.originalOf(own)?.member ?? own.name;
        }
        else if (side === 'reference' || node.partner) {
            return (side === 'reference' ? node : node.partner)?.name ?? '';
        }
        const others = node.owner.partner?.members;
        const isClear = node.keptName !== undefined ||
            !others ||
            (!this.mapping && others.every(({ name }) => name !== node.name));
        return isClear ? node.name : node.name + NAME_MARKS[side];
    }
    /** A descriptor or a generic signature, with every class in it renamed. */
    typeText(side, text) {
        if (side === 'reference' && !this.mapping)
            return text;
        return text.replace(CLASS_NAME, (name) => this.className(side, `${name};`).slice(0, -1));
    }
    /** A field or a method that code refers to. */
    member(side, dex, kind, index) {
        const id = dex.member(kind === _android_formats_dex_tokens_js__WEBPACK_IMPORTED_MODULE_2__/* .KIND */ .Nd.field ? 'field' : 'method', index);
        const { target } = this.programs[side].reference(dex, kind, index);
        const type = this.typeText(side, id.type);
        if (target) {
            const isInherited = target.owner?.name !== id.owner;
            const owner = isInherited ? this.typeText(side, id.owner) : this.ownerOf(target);
            return { owner, name: this.nameOf(target), type };
        }
        // A class without a node is the same on both sides, names included.
        const original = this.programs[side].classNamed(id.owner) ? undefined : this.lookUp(id);
        return original
            ? { owner: descriptorOf(original.class), name: original.member, type }
            : { owner: this.typeText(side, id.owner), name: id.name, type };
    }
    /** What a member of the build was in the source, if the mapping has it. */
    originalOf(node) {
        if (!this.originals.has(node)) {
            const { owner, name, type, definition } = node;
            const position = () => {
                const last = (0,_android_formats_dex_positions_js__WEBPACK_IMPORTED_MODULE_1__/* .instructionsOf */ .J)(definition).at(-1);
                return last?.line ?? last?.offset;
            };
            this.originals.set(node, owner && this.lookUp({ owner: owner.name, name, type }, position));
        }
        return this.originals.get(node);
    }
    sideOf({ definition }) {
        return this.programs.build.files.has(definition.dex) ? 'build' : 'reference';
    }
    inBuild(node) {
        return this.sideOf(node) === 'build' ? node : node.partner;
    }
    lookUp({ owner, name, type }, position = () => undefined) {
        const originalType = () => inJavaNotation(this.typeText('build', type));
        const members = this.mapping?.membersOf((0,_android_formats_dex_dex_file_js__WEBPACK_IMPORTED_MODULE_0__/* .javaName */ .WB)(owner));
        return members?.originalOf({ name, descriptor: type, originalType, position });
    }
    /** R8 moves members from class to class, so a member's owner is not always its class's name. */
    ownerOf(node) {
        const inReference = this.sideOf(node) === 'reference' ? node : node.partner;
        const own = (this.mapping ? this.inBuild(node) : inReference) ?? node;
        const original = this.mapping && this.sideOf(own) === 'build' && this.originalOf(own);
        // Some versions of R8 name a lambda's members after a class that only R8 ever had.
        return original && !original.class.includes('$$Internal')
            ? descriptorOf(original.class)
            : this.nameOf(own.owner);
    }
    className(side, descriptor) {
        const node = this.programs[side].classNamed(descriptor);
        const marked = () => descriptor.replace(/;?$/, `${NAME_MARKS[side]}$&`);
        if (!this.mapping) {
            if (side === 'reference' || !node)
                return descriptor;
            if (node.partner)
                return node.partner.name;
            return this.programs.reference.classNamed(descriptor) ? marked() : descriptor;
        }
        const renamed = side === 'build' || !node ? descriptor : node.partner?.name;
        if (renamed === undefined)
            return node?.keptName ? descriptor : marked();
        const original = this.mapping.originalName((0,_android_formats_dex_dex_file_js__WEBPACK_IMPORTED_MODULE_0__/* .javaName */ .WB)(renamed));
        return original === undefined ? renamed : descriptorOf(original);
    }
}
/** The ID of the mapping that R8 wrote with the build. Nothing if R8 did not make it. */
function buildMapId({ programs }) {
    const markers = [...programs.build.files.keys()].flatMap(_android_formats_dex_markers_js__WEBPACK_IMPORTED_MODULE_3__/* .markersOf */ .Bs);
    return markers.find(({ tool, mapId }) => tool === 'R8' && mapId)?.mapId;
}
/** The best names there are. It reads the build's mapping, so call it only for a finding. */
function namesOf(code, { source }) {
    return new Names(code.programs, source?.mappingWith(buildMapId(code)));
}


/***/ }),

/***/ 60107:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Ot: () => (/* binding */ constantIn),
/* harmony export */   b6: () => (/* binding */ exactLines),
/* harmony export */   h6: () => (/* binding */ listChange),
/* harmony export */   ll: () => (/* binding */ Listing)
/* harmony export */ });
/* harmony import */ var _android_formats_dex_classes_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(86363);
/* harmony import */ var _android_formats_dex_debug_info_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(86201);
/* harmony import */ var _android_formats_dex_dex_file_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(22077);
/* harmony import */ var _android_formats_dex_listing_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(32647);
/* harmony import */ var _android_formats_dex_markers_js__WEBPACK_IMPORTED_MODULE_11__ = __webpack_require__(79832);
/* harmony import */ var _android_formats_dex_register_use_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(48092);
/* harmony import */ var _android_formats_dex_tokens_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(981);
/* harmony import */ var _android_formats_platform_resources_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(70466);
/* harmony import */ var _base_sides_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(28434);
/* harmony import */ var _base_words_js__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(50987);
/* harmony import */ var _changes_js__WEBPACK_IMPORTED_MODULE_9__ = __webpack_require__(81292);
/* harmony import */ var _matching_node_js__WEBPACK_IMPORTED_MODULE_10__ = __webpack_require__(82957);
/** Code as text, in names that mean the same on both sides. */












const FLOAT_DIGITS = 9;
/** A number that a person typed has few digits, which other bits read as a float seldom have. */
const TYPED_FRACTION = /^-?(?=[\d.]{1,5}$)\d+(\.\d+)?$/;
const withPoint = (text) => text.replace(/^-?\d+$/, '$&.0');
/** The shortest decimal that gives these bits. */
function floatText(bits) {
    const [value = NaN] = new Float32Array(Int32Array.of(bits).buffer);
    for (let digits = 1; digits < FLOAT_DIGITS; digits++)
        if (Math.fround(Number(value.toPrecision(digits))) === value)
            return String(Number(value.toPrecision(digits)));
    return String(Number(value.toPrecision(FLOAT_DIGITS)));
}
/** @param type the descriptor of what the code takes it for, if that is known */
function numberText({ value, wide }, type) {
    const fraction = wide === undefined
        ? floatText(value)
        : String(new Float64Array(BigInt64Array.of(wide).buffer)[0]);
    const isFraction = type ? 'FD'.includes(type) : TYPED_FRACTION.test(fraction) && fraction !== '0';
    // Minus zero, and each NaN, have no decimal of their own.
    if (isFraction && /\d/.test(fraction) && (fraction !== '0' || (wide ?? BigInt(value)) === 0n))
        return withPoint(fraction) + (wide === undefined ? 'f' : '');
    if (wide !== undefined) {
        // An opaque colour as Compose's `Color` takes it, or as it holds it.
        const isColor = wide >> 24n === 0xffn || (value === 0 && wide >> 56n === -1n);
        return isColor ? `0x${BigInt.asUintN(64, wide).toString(16)}L` : `${wide}L`;
    }
    return value >> 24 === -1 && value < -0xffff ? (0,_base_words_js__WEBPACK_IMPORTED_MODULE_8__/* .hex */ .uh)(value) : String(value);
}
const classNumbers = new WeakMap();
function classNumbersOf(dex) {
    let numbers = classNumbers.get(dex);
    if (!numbers)
        classNumbers.set(dex, (numbers = new Map(dex.classNames().map((name, at) => [name, at]))));
    return numbers;
}
/** A class's header or a member. Each line becomes text only when it is asked for. */
class Listing {
    constructor(node, side, program, withDebugInfo = false) {
        this.node = node;
        this.side = side;
        this.program = program;
        const tokens = program.tokens;
        const code = (0,_android_formats_dex_classes_js__WEBPACK_IMPORTED_MODULE_0__/* .tokenize */ .qw)(tokens, node.definition);
        if (withDebugInfo && code?.debugOffset)
            (0,_android_formats_dex_debug_info_js__WEBPACK_IMPORTED_MODULE_1__/* .addDebugInfo */ .l)(tokens, code.debugOffset, code.indexAt);
        this.lines = (0,_android_formats_dex_listing_js__WEBPACK_IMPORTED_MODULE_3__/* .readLines */ .Se)(tokens);
        this.dex = node.definition.dex;
    }
    get flow() {
        return (this.knownFlow ??= new _android_formats_dex_register_use_js__WEBPACK_IMPORTED_MODULE_4__/* .Flow */ .nl(this.lines));
    }
    /** For comparing: a number is as the file has it. */
    exactText(at, names) {
        return this.lineText(at, names, (operand) => this.spell(operand, names));
    }
    /** For reading: a number is as the source would have it. */
    text(at, names) {
        return this.lineText(at, names, (operand) => operand.kind === _android_formats_dex_tokens_js__WEBPACK_IMPORTED_MODULE_5__/* .KIND */ .Nd.literal || operand.kind === _android_formats_dex_tokens_js__WEBPACK_IMPORTED_MODULE_5__/* .KIND */ .Nd.wide
            ? this.constantText(at, operand)
            : this.spell(operand, names));
    }
    /** The method that an operand names, if this DEX file has it. That of a class which was set aside as equal is read anew. */
    calleeOf({ kind, value }) {
        const { dex, program, node } = this;
        const { target } = program.reference(dex, kind, value);
        const number = target ? undefined : classNumbersOf(dex).get(dex.member('method', value).owner);
        if (number === undefined)
            return target;
        const [header, ...members] = (0,_android_formats_dex_classes_js__WEBPACK_IMPORTED_MODULE_0__/* .readClass */ .hH)(program.tokens, dex, number);
        const method = members.find((member) => member.kind === 'method' && member.index === value);
        return method && new _matching_node_js__WEBPACK_IMPORTED_MODULE_10__/* .Node */ .b(method, node.file, new _matching_node_js__WEBPACK_IMPORTED_MODULE_10__/* .Node */ .b(header, node.file));
    }
    constantText(at, operand) {
        return this.resourceName(operand) ?? numberText(operand, this.typeOf(at, operand));
    }
    resourceName({ kind, value, isFraction }) {
        if (kind !== _android_formats_dex_tokens_js__WEBPACK_IMPORTED_MODULE_5__/* .KIND */ .Nd.literal || isFraction || value >>> 24 === 0)
            return undefined;
        const name = this.program.resourceNames?.get(value >>> 0) ?? (0,_android_formats_platform_resources_js__WEBPACK_IMPORTED_MODULE_6__/* .platformResourceName */ .Nk)(value);
        return name === undefined ? undefined : `@${name}`;
    }
    spell(operand, names) {
        const { dex, side } = this;
        const { kind, value, wide } = operand;
        if (operand.isFraction)
            return numberText(operand, 'F');
        if (kind === _android_formats_dex_tokens_js__WEBPACK_IMPORTED_MODULE_5__/* .KIND */ .Nd.wide)
            return `${wide}L`;
        if (kind === _android_formats_dex_tokens_js__WEBPACK_IMPORTED_MODULE_5__/* .KIND */ .Nd.literal)
            return this.resourceName(operand) ?? String(value);
        if (kind === _android_formats_dex_tokens_js__WEBPACK_IMPORTED_MODULE_5__/* .KIND */ .Nd.type)
            return names.typeText(side, dex.type(value));
        if (kind === _android_formats_dex_tokens_js__WEBPACK_IMPORTED_MODULE_5__/* .KIND */ .Nd.proto)
            return names.typeText(side, dex.proto(value));
        if (kind === _android_formats_dex_tokens_js__WEBPACK_IMPORTED_MODULE_5__/* .KIND */ .Nd.string) {
            // R8 renames classes in generic signatures, and in the strings that reflection takes.
            const text = dex.string(value);
            const [named] = this.program.reference(dex, kind, value).refs;
            if (named && text === (0,_android_formats_dex_dex_file_js__WEBPACK_IMPORTED_MODULE_2__/* .javaName */ .WB)(named.name))
                return JSON.stringify(names.label(named));
            return JSON.stringify(named ? names.typeText(side, text) : text);
        }
        const { owner, name, type } = names.member(side, dex, kind, value);
        return `${owner}->${name}${kind === _android_formats_dex_tokens_js__WEBPACK_IMPORTED_MODULE_5__/* .KIND */ .Nd.field ? ':' : ''}${type}`;
    }
    lineText(at, names, spell) {
        const line = this.lines[at];
        const text = (0,_android_formats_dex_listing_js__WEBPACK_IMPORTED_MODULE_3__/* .spellLine */ .Jr)(line, at === 0 ? names.nameOf(this.node) : '', spell);
        return line.name === '.source' ? (0,_android_formats_dex_markers_js__WEBPACK_IMPORTED_MODULE_11__/* .withoutMapId */ .iJ)(text) : text;
    }
    typeOf(at, operand) {
        const line = this.lines[at];
        const word = line.name;
        if (word.startsWith('const')) {
            const use = this.flow.useOf(at);
            return use && (0,_android_formats_dex_register_use_js__WEBPACK_IMPORTED_MODULE_4__/* .typeInUse */ .hc)(this.dex, this.lines, use);
        }
        if (operand.isFraction)
            return 'F';
        return word === '.elements' ? undefined : 'I';
    }
}
/** A change on each side that has it. Debug information shows only where nothing else differs. */
function listChange(change, { programs }) {
    const withDebugInfo = (0,_changes_js__WEBPACK_IMPORTED_MODULE_9__/* .isDebugInfoOnly */ .Mo)(change);
    return (0,_base_sides_js__WEBPACK_IMPORTED_MODULE_7__/* .both */ .WP)({ reference: change.reference, build: change.build }, (node, side) => node && new Listing(node, side, programs[side], withDebugInfo));
}
function exactLines(listing, names) {
    return listing?.lines.map((_, at) => listing.exactText(at, names)) ?? [];
}
function constantIn(line) {
    return (0,_android_formats_dex_listing_js__WEBPACK_IMPORTED_MODULE_3__/* .operandOf */ .fK)(line, _android_formats_dex_tokens_js__WEBPACK_IMPORTED_MODULE_5__/* .KIND */ .Nd.string, _android_formats_dex_tokens_js__WEBPACK_IMPORTED_MODULE_5__/* .KIND */ .Nd.literal, _android_formats_dex_tokens_js__WEBPACK_IMPORTED_MODULE_5__/* .KIND */ .Nd.wide);
}


/***/ }),

/***/ 10430:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   CX: () => (/* binding */ isOneCommit),
/* harmony export */   Lt: () => (/* binding */ hasFlag),
/* harmony export */   Rl: () => (/* binding */ manifestLines),
/* harmony export */   aH: () => (/* binding */ appCompilerIn),
/* harmony export */   g3: () => (/* binding */ commitsOf),
/* harmony export */   tJ: () => (/* binding */ compilerMarkers),
/* harmony export */   yo: () => (/* binding */ attributeIn),
/* harmony export */   zj: () => (/* binding */ appPackageOf)
/* harmony export */ });
/* harmony import */ var _android_apk_apk_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(9714);
/* harmony import */ var _android_apk_revision_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(61358);
/* harmony import */ var _android_formats_dex_dex_file_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(22077);
/* harmony import */ var _android_formats_dex_markers_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(79832);
/* harmony import */ var _android_formats_xml_listing_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(79449);
/* harmony import */ var _base_failures_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(12991);
/* harmony import */ var _base_limits_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(90316);
/* harmony import */ var _base_sides_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(28434);
/** What two APKs state about how they were built, for the causes that compare those statements. */








/** Each manifest's lines, or none if it cannot be read. */
function manifestLines(comparison) {
    return (0,_base_sides_js__WEBPACK_IMPORTED_MODULE_6__/* .both */ .WP)(comparison.archives, ({ byKey }, side) => {
        const entry = byKey.get(_android_apk_apk_js__WEBPACK_IMPORTED_MODULE_0__/* .MANIFEST_ENTRY */ .xX);
        return (entry && (0,_base_failures_js__WEBPACK_IMPORTED_MODULE_4__/* .unlessMalformed */ .M5)(() => (0,_android_formats_xml_listing_js__WEBPACK_IMPORTED_MODULE_3__/* .listXml */ .E)(comparison.contentOf(side, entry)))) ?? [];
    });
}
/** The value of an attribute of the first element with this tag, in a manifest's lines. */
function attributeIn(lines, tag, name) {
    const start = lines.findIndex((line) => /^ *<([\w-]+)/.exec(line)?.[1] === tag);
    for (const line of start < 0 ? [] : lines.slice(start + 1).map((text) => text.trim())) {
        if (line.startsWith('<'))
            break;
        if (line.startsWith(`${name}=`))
            return line.slice(name.length + 1);
    }
    return undefined;
}
/** Whether a manifest's `<application>` sets a flag such as `debuggable`. */
function hasFlag(lines, flag) {
    return attributeIn(lines, 'application', `android:${flag}`) === 'true';
}
function appPackageOf(comparison) {
    const quoted = attributeIn(comparison.once(manifestLines).build, 'manifest', 'package') ?? '';
    return quoted.replaceAll('"', '');
}
/** The commit that each APK records. */
function commitsOf(comparison) {
    return (0,_base_sides_js__WEBPACK_IMPORTED_MODULE_6__/* .both */ .WP)(comparison.archives, _android_apk_revision_js__WEBPACK_IMPORTED_MODULE_1__/* .revisionOf */ .DT);
}
/** Whether both APKs record one commit, so that what differs was not committed or is not pinned. */
function isOneCommit(comparison) {
    const { reference, build } = comparison.once(commitsOf);
    return reference !== undefined && reference === build;
}
/** R8's marker, or else D8's. The desugared library is compiled apart, and has L8's as well. */
function appCompilerIn(markers) {
    if (markers.some(({ tool }) => tool === 'L8'))
        return undefined;
    return markers.find(({ tool }) => tool === 'R8') ?? markers[0];
}
/** The compilers' markers in the first of the app's DEX files that differs and has them. */
function compilerMarkers(comparison) {
    for (const pair of comparison.entries.changed) {
        if (!_android_formats_dex_markers_js__WEBPACK_IMPORTED_MODULE_7__/* .APP_DEX */ .qT.test(pair.build.key))
            continue;
        if (!(0,_base_sides_js__WEBPACK_IMPORTED_MODULE_6__/* .onBoth */ .XQ)(pair, ({ size }) => size <= _base_limits_js__WEBPACK_IMPORTED_MODULE_5__/* .LIMITS */ .b1.explainedEntry.max))
            continue;
        const markers = (0,_base_failures_js__WEBPACK_IMPORTED_MODULE_4__/* .unlessMalformed */ .M5)(() => (0,_base_sides_js__WEBPACK_IMPORTED_MODULE_6__/* .both */ .WP)(comparison.contentsOf(pair), (bytes) => appCompilerIn((0,_android_formats_dex_dex_file_js__WEBPACK_IMPORTED_MODULE_2__/* .dexFilesIn */ ._J)(bytes).flatMap(_android_formats_dex_markers_js__WEBPACK_IMPORTED_MODULE_7__/* .markersOf */ .Bs))));
        const { reference, build } = markers ?? {};
        if (reference && build)
            return { entry: pair.build.name, reference, build };
    }
    return undefined;
}


/***/ }),

/***/ 46054:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   K: () => (/* binding */ unusedStringsIn),
/* harmony export */   S_: () => (/* binding */ leftoverFindings),
/* harmony export */   VY: () => (/* binding */ loneData),
/* harmony export */   Y5: () => (/* binding */ leftoverLine),
/* harmony export */   a3: () => (/* binding */ strayBytesIn),
/* harmony export */   h6: () => (/* binding */ leftoverDiff),
/* harmony export */   iR: () => (/* binding */ STRAY_FIX),
/* harmony export */   vr: () => (/* binding */ otherStorageIn)
/* harmony export */ });
/* harmony import */ var _base_findings_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(20985);
/* harmony import */ var _base_sides_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(28434);
/* harmony import */ var _base_words_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(50987);
/* harmony import */ var _text_diff_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(31972);




/** The label of a value that says by itself what and where it is. */
const DATA = 'data';
const MOST_PIECES = 20;
const SHOWN_BYTES = 12;
/** Each line that one side has more often than the other. */
function surplus(lines) {
    const balance = new Map();
    for (const side of _base_sides_js__WEBPACK_IMPORTED_MODULE_1__/* .SIDES */ .BV)
        for (const line of lines[side])
            balance.set(line, (balance.get(line) ?? 0) + (side === 'reference' ? 1 : -1));
    const linesWith = (sign) => [...balance].filter(([, count]) => Math.sign(count) === sign).map(([line]) => line);
    return { reference: linesWith(1), build: linesWith(-1) };
}
function loneLines(label, lines) {
    const own = surplus(lines);
    return _base_sides_js__WEBPACK_IMPORTED_MODULE_1__/* .SIDES */ .BV.flatMap((side) => own[side].map((line) => ({ label, [side]: line })));
}
/** @param lines each describes a run of bytes */
function loneData(lines) {
    return loneLines(DATA, lines);
}
function strayBytesIn(leftovers) {
    return loneData((0,_base_sides_js__WEBPACK_IMPORTED_MODULE_1__/* .both */ .WP)(leftovers, ({ strayBytes }) => strayBytes));
}
function unusedStringsIn(leftovers) {
    return loneLines('unused string', (0,_base_sides_js__WEBPACK_IMPORTED_MODULE_1__/* .both */ .WP)(leftovers, ({ unusedStrings }) => unusedStrings));
}
function pieceEvidence(pieces) {
    const { reference, build } = pieces;
    if (!reference || !build || reference.place !== build.place)
        return { label: 'the next part', ...(0,_base_sides_js__WEBPACK_IMPORTED_MODULE_1__/* .both */ .WP)(pieces, (piece) => piece?.place ?? 'the end') };
    const values = (0,_base_sides_js__WEBPACK_IMPORTED_MODULE_1__/* .both */ .WP)({ reference, build }, ({ value }) => Buffer.from(value));
    if ((0,_base_sides_js__WEBPACK_IMPORTED_MODULE_1__/* .areEqual */ .t7)(values))
        return undefined;
    if (typeof reference.value === 'string')
        return { label: reference.place, ...(0,_base_sides_js__WEBPACK_IMPORTED_MODULE_1__/* .both */ .WP)(values, String) };
    const at = (0,_text_diff_js__WEBPACK_IMPORTED_MODULE_3__/* .firstDifference */ .at)(values) & ~3;
    return {
        label: `${reference.place}, from byte ${(0,_base_words_js__WEBPACK_IMPORTED_MODULE_2__/* .formatCount */ .B4)(at)}`,
        ...(0,_base_sides_js__WEBPACK_IMPORTED_MODULE_1__/* .both */ .WP)(values, (bytes) => bytes.toString('hex', at, at + SHOWN_BYTES).replace(/..\B/g, '$& ') || 'nothing'),
    };
}
function otherStringOrder(leftovers) {
    const strings = (0,_base_sides_js__WEBPACK_IMPORTED_MODULE_1__/* .both */ .WP)(leftovers, (own) => own.strings());
    const unshared = surplus(strings);
    const skipped = new Set([...unshared.reference, ...unshared.build]);
    const shared = (0,_base_sides_js__WEBPACK_IMPORTED_MODULE_1__/* .both */ .WP)(strings, (list) => list.filter((text) => !skipped.has(text)));
    const index = shared.reference.findIndex((text, at) => text !== shared.build[at]);
    if (index < 0)
        return [];
    const values = (0,_text_diff_js__WEBPACK_IMPORTED_MODULE_3__/* .cutToDifference */ .$d)((0,_base_sides_js__WEBPACK_IMPORTED_MODULE_1__/* .both */ .WP)(shared, (list) => JSON.stringify(list[index])));
    return [{ label: `number ${(0,_base_words_js__WEBPACK_IMPORTED_MODULE_2__/* .formatCount */ .B4)(index + 1)} of the strings that both have`, ...values }];
}
/** Line numbers, flags and the like. An added element or value changes these by itself. */
function otherStorageIn(leftovers, most = MOST_PIECES) {
    const pieces = (0,_base_sides_js__WEBPACK_IMPORTED_MODULE_1__/* .both */ .WP)(leftovers, (own) => own.storage()[Symbol.iterator]());
    const evidence = [];
    while (evidence.length < most) {
        const next = (0,_base_sides_js__WEBPACK_IMPORTED_MODULE_1__/* .both */ .WP)(pieces, (iterator) => iterator.next().value);
        if (!next.reference && !next.build)
            break;
        const item = pieceEvidence(next);
        if (item)
            evidence.push(item);
        if (next.reference?.place !== next.build?.place)
            break;
    }
    return [...evidence, ...otherStringOrder(leftovers)];
}
function leftoverLine({ label }, value) {
    return label === DATA ? value : `${label}: ${value}`;
}
function leftoverDiff(evidence) {
    return evidence
        .slice(0, 100)
        .flatMap((item) => _base_sides_js__WEBPACK_IMPORTED_MODULE_1__/* .SIDES */ .BV.flatMap((side) => item[side] === undefined ? [] : _text_diff_js__WEBPACK_IMPORTED_MODULE_3__/* .MARKS */ .j7[side] + leftoverLine(item, item[side])));
}
function sentenceOf(item) {
    const { label, reference, build } = item;
    if (reference !== undefined && build !== undefined)
        return `${(0,_base_words_js__WEBPACK_IMPORTED_MODULE_2__/* .capitalised */ .Iu)(label)} is ${(0,_base_sides_js__WEBPACK_IMPORTED_MODULE_1__/* .contrast */ .v2)({ reference, build })}.`;
    const side = reference === undefined ? 'build' : 'reference';
    return `Only ${_base_sides_js__WEBPACK_IMPORTED_MODULE_1__/* .SIDE_NAMES */ .Jy[side]} has ${label === DATA ? '' : `the ${label} `}${item[side]?.slice(0, 200)}.`;
}
/** One error if there is any evidence. Its message is the summary, and then the first items. */
function leftoverFindings(code, summary, evidence, details) {
    if (evidence.length === 0)
        return [];
    const shown = evidence.slice(0, 100).map((item) => ({ ...item, ...(0,_text_diff_js__WEBPACK_IMPORTED_MODULE_3__/* .cutToDifference */ .$d)(item) }));
    return [
        (0,_base_findings_js__WEBPACK_IMPORTED_MODULE_0__/* .error */ .z3)(code, [summary, ...shown.slice(0, 2).map(sentenceOf)].join(' '), {
            summary,
            ...(0,_text_diff_js__WEBPACK_IMPORTED_MODULE_3__/* .asEvidence */ .QF)(shown, evidence.length),
            diff: (0,_text_diff_js__WEBPACK_IMPORTED_MODULE_3__/* .bounded */ .Mm)(leftoverDiff(shown)),
            ...details,
        }),
    ];
}
const STRAY_FIX = 'aapt2 writes no such data. Find the step after Gradle that edits this file, and publish an APK that has not been through it.';


/***/ }),

/***/ 50401:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   BI: () => (/* binding */ onlySideOf),
/* harmony export */   Ji: () => (/* binding */ changedValues),
/* harmony export */   Ts: () => (/* binding */ leftoversOfTables),
/* harmony export */   Wy: () => (/* binding */ labelOf),
/* harmony export */   X1: () => (/* binding */ evidenceOf),
/* harmony export */   qC: () => (/* binding */ shiftedIds),
/* harmony export */   xj: () => (/* binding */ mostTellingFirst)
/* harmony export */ });
/* harmony import */ var _android_formats_resource_listing_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(99796);
/* harmony import */ var _base_budget_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(86769);
/* harmony import */ var _base_failures_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(12991);
/* harmony import */ var _base_groups_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(56744);
/* harmony import */ var _base_sides_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(28434);
/* harmony import */ var _base_words_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(50987);
/* harmony import */ var _text_diff_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(31972);
/* harmony import */ var _text_hunks_js__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(40498);
/* harmony import */ var _resource_names_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(72640);









const MOST_CHANGES = 300_000;
/** People recognise these sooner than the IDs, attributes and styles that come with them. */
const TELLING_TYPES = 'string plurals array bool integer color dimen layout drawable mipmap raw xml'.split(' ');
function labelOf({ name, configuration }) {
    return (0,_resource_names_js__WEBPACK_IMPORTED_MODULE_6__/* .joinLabel */ .PF)(name, configuration);
}
function onlySideOf({ reference, build }) {
    if (reference === undefined)
        return 'build';
    return build === undefined ? 'reference' : undefined;
}
function valuesIn(blocks, { table, names, app }, budget) {
    const values = new Map();
    for (const block of blocks)
        for (const resource of block.resources()) {
            const name = names.get(resource.id) ?? '';
            const value = (0,_android_formats_resource_listing_js__WEBPACK_IMPORTED_MODULE_0__/* .spellResource */ .d8)(table, resource, app, budget);
            const earlier = values.get(name);
            // Two values under one name and configuration must not hide each other.
            values.set(name, earlier === undefined ? value : `${(0,_android_formats_resource_listing_js__WEBPACK_IMPORTED_MODULE_0__/* .onOneLine */ .GJ)(earlier)} and ${(0,_android_formats_resource_listing_js__WEBPACK_IMPORTED_MODULE_0__/* .onOneLine */ .GJ)(value)}`);
        }
    return values;
}
/** The values of one type in one configuration at a time, so that a large table takes little memory. */
function* valuesByBlock(tables) {
    const blocks = _base_sides_js__WEBPACK_IMPORTED_MODULE_3__/* .SIDES */ .BV.flatMap((side) => tables[side].table.blocks.map((block) => ({ side, block })));
    const groups = (0,_base_groups_js__WEBPACK_IMPORTED_MODULE_7__/* .groupBy */ .$)(blocks, ({ block }) => `${block.type} ${block.configuration}`);
    const budgets = (0,_base_sides_js__WEBPACK_IMPORTED_MODULE_3__/* .both */ .WP)(tables, ({ table }) => new _base_budget_js__WEBPACK_IMPORTED_MODULE_1__/* .Budget */ ._(table.bytes.length, _resource_names_js__WEBPACK_IMPORTED_MODULE_6__/* .CHARACTERS_PER_BYTE */ ._6));
    for (const group of groups.values())
        yield {
            configuration: group[0].block.configuration,
            ...(0,_base_sides_js__WEBPACK_IMPORTED_MODULE_3__/* .both */ .WP)(tables, (table, side) => {
                const own = group.flatMap((item) => (item.side === side ? item.block : []));
                return valuesIn(own, table, budgets[side]);
            }),
        };
}
function changedValues(tables) {
    const changes = [];
    for (const { configuration, ...values } of valuesByBlock(tables)) {
        for (const [name, reference] of values.reference) {
            const build = values.build.get(name);
            if (build === undefined || (0,_android_formats_resource_listing_js__WEBPACK_IMPORTED_MODULE_0__/* .onOneLine */ .GJ)(reference) !== (0,_android_formats_resource_listing_js__WEBPACK_IMPORTED_MODULE_0__/* .onOneLine */ .GJ)(build))
                changes.push({ name, configuration, reference, build });
        }
        for (const [name, build] of values.build)
            if (!values.reference.has(name))
                changes.push({ name, configuration, build });
        if (changes.length > MOST_CHANGES)
            throw new _base_failures_js__WEBPACK_IMPORTED_MODULE_2__/* .Malformed */ .sG('too many of its values differ');
    }
    return changes;
}
/** Each resource once, in its plainest configuration, and only then its translations and the like. */
function mostTellingFirst(changes) {
    const rank = ({ name }) => {
        const index = TELLING_TYPES.indexOf(name.slice(0, name.indexOf('/')));
        // aapt2 makes a resource with `$` in its name from a part of another.
        const isGenerated = name.includes('/$');
        return ((index < 0 ? TELLING_TYPES.length : index) + (isGenerated ? TELLING_TYPES.length + 1 : 0));
    };
    const sorted = changes.toSorted((a, b) => Number(a.configuration !== '') - Number(b.configuration !== '') || rank(a) - rank(b));
    const first = new Set(Array.from((0,_base_groups_js__WEBPACK_IMPORTED_MODULE_7__/* .groupBy */ .$)(sorted, ({ name }) => name).values(), ([one]) => one));
    return { first: [...first], all: [...first, ...sorted.filter((change) => !first.has(change))] };
}
/** Of an array or a style that both sides have, only the items that differ are shown. */
function shownValues(change) {
    const { name, reference, build } = change;
    const only = onlySideOf(change);
    // aapt2 gives every ID a value that means nothing.
    if (only && name.startsWith('id/') && /^(false|""|@null)$/.test((0,_android_formats_resource_listing_js__WEBPACK_IMPORTED_MODULE_0__/* .onOneLine */ .GJ)(change[only] ?? '')))
        return { [only]: 'an ID' };
    if (typeof reference !== 'object' || typeof build !== 'object')
        return { reference: reference && (0,_android_formats_resource_listing_js__WEBPACK_IMPORTED_MODULE_0__/* .onOneLine */ .GJ)(reference), build: build && (0,_android_formats_resource_listing_js__WEBPACK_IMPORTED_MODULE_0__/* .onOneLine */ .GJ)(build) };
    const hunks = (0,_text_hunks_js__WEBPACK_IMPORTED_MODULE_8__/* .hunksOf */ .H)({ reference: reference.items, build: build.items });
    return (0,_base_sides_js__WEBPACK_IMPORTED_MODULE_3__/* .both */ .WP)({ reference, build }, ({ isArray, items }, side) => {
        const own = hunks.flatMap((hunk) => items.slice(hunk[side].start, hunk[side].end));
        return (0,_android_formats_resource_listing_js__WEBPACK_IMPORTED_MODULE_0__/* .onOneLine */ .GJ)({ isArray, items: own.length < items.length ? [...own, '…'] : own });
    });
}
function evidenceOf(change) {
    const { name, configuration } = change;
    return {
        label: name,
        ...(0,_text_diff_js__WEBPACK_IMPORTED_MODULE_5__/* .cutToDifference */ .$d)(shownValues(change)),
        ...(configuration && { where: configuration }),
    };
}
function shiftedIds({ reference, build }) {
    const idsInBuild = new Map([...build.names].map(([id, name]) => [name, id]));
    return [...reference.names].flatMap(([id, name]) => {
        const other = idsInBuild.get(name) ?? id;
        return other === id
            ? []
            : { label: `the ID of ${name}`, reference: (0,_base_words_js__WEBPACK_IMPORTED_MODULE_4__/* .hex */ .uh)(id), build: (0,_base_words_js__WEBPACK_IMPORTED_MODULE_4__/* .hex */ .uh)(other) };
    });
}
function leftoversOfTables(comparison) {
    const { reference, build } = comparison.once(_resource_names_js__WEBPACK_IMPORTED_MODULE_6__/* .resourcesOf */ .F3);
    return reference && build && (0,_base_sides_js__WEBPACK_IMPORTED_MODULE_3__/* .both */ .WP)({ reference, build }, ({ table }) => (0,_android_formats_resource_listing_js__WEBPACK_IMPORTED_MODULE_0__/* .tableLeftovers */ .Tx)(table));
}


/***/ }),

/***/ 72640:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   B9: () => (/* binding */ withResourceNames),
/* harmony export */   F3: () => (/* binding */ resourcesOf),
/* harmony export */   PF: () => (/* binding */ joinLabel),
/* harmony export */   Yr: () => (/* binding */ fileLabels),
/* harmony export */   Yz: () => (/* binding */ RESOURCE_FILE),
/* harmony export */   _6: () => (/* binding */ CHARACTERS_PER_BYTE),
/* harmony export */   dT: () => (/* binding */ splitLabel)
/* harmony export */ });
/* harmony import */ var _android_apk_app_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(31488);
/* harmony import */ var _android_formats_resource_listing_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(99796);
/* harmony import */ var _android_formats_resource_table_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(8808);
/* harmony import */ var _android_zip_entry_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(41918);
/* harmony import */ var _base_budget_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(86769);
/* harmony import */ var _base_failures_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(12991);
/* harmony import */ var _base_sides_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(28434);
/* harmony import */ var _base_words_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(50987);
/** Resources by name, since one more resource shifts the IDs of many. */








const LONGEST_PATH = 1024;
/** Where the files of resources lie. Tools that shorten their paths use `r/`. */
const RESOURCE_FILE = /^(res|r)\//;
/** How many characters a table's values can take when they are spelled out, for each of its bytes. */
const CHARACTERS_PER_BYTE = 32;
/** Such as `layout/main [land]`, or the name alone for the default configuration. */
function joinLabel(name, configuration) {
    return configuration ? `${name} [${configuration}]` : name;
}
function splitLabel(label) {
    const [, name = label, configuration] = /^(.*) \[([^[\]]*)\]$/s.exec(label) ?? [];
    return { name, configuration };
}
function tableOf(comparison, side) {
    const entry = comparison.archives[side].byKey.get(_android_apk_app_js__WEBPACK_IMPORTED_MODULE_0__/* .RESOURCES_ENTRY */ .T);
    return entry && (0,_base_failures_js__WEBPACK_IMPORTED_MODULE_5__/* .unlessUnreadable */ .Mh)(() => new _android_formats_resource_table_js__WEBPACK_IMPORTED_MODULE_2__.ResourceTable(comparison.contentOf(side, entry)));
}
/** aapt2 can give all resources one and the same name. Each then goes by its first value. */
function namesByValue(table) {
    const uses = new Map();
    const use = (name) => uses.set(name, (uses.get(name) ?? 0) + 1).get(name);
    table.names.forEach(use);
    const names = new Map();
    if (uses.size === table.names.size)
        return names;
    const budget = new _base_budget_js__WEBPACK_IMPORTED_MODULE_4__/* .Budget */ ._(table.bytes.length, CHARACTERS_PER_BYTE);
    // The IDs that a value refers to may have shifted, so they are no part of its name.
    const withoutIds = { resource: () => '', value: () => undefined };
    for (const resource of table.resources) {
        const name = table.names.get(resource.id) ?? '';
        if (uses.get(name) === 1 || names.has(resource.id))
            continue;
        const value = (0,_android_formats_resource_listing_js__WEBPACK_IMPORTED_MODULE_1__/* .onOneLine */ .GJ)((0,_android_formats_resource_listing_js__WEBPACK_IMPORTED_MODULE_1__/* .spellResource */ .d8)(table, resource, withoutIds, budget));
        const own = `${name.replace(/[^/]*$/, '')}(${(0,_base_words_js__WEBPACK_IMPORTED_MODULE_7__/* .shorten */ .ml)(value, 60)})`;
        const count = use(own);
        names.set(resource.id, count > 1 ? `${own} ${count}` : own);
    }
    return names;
}
/** A nameless resource whose value changed has only its ID left to go by. */
function nameChangedById(byValue) {
    const lone = (0,_base_sides_js__WEBPACK_IMPORTED_MODULE_6__/* .both */ .WP)((0,_base_sides_js__WEBPACK_IMPORTED_MODULE_6__/* .exclusive */ .jC)((0,_base_sides_js__WEBPACK_IMPORTED_MODULE_6__/* .both */ .WP)(byValue, (names) => names.values())), (names) => new Set(names));
    for (const [id, name] of byValue.reference) {
        if (!lone.reference.has(name) || !lone.build.has(byValue.build.get(id) ?? ''))
            continue;
        for (const side of _base_sides_js__WEBPACK_IMPORTED_MODULE_6__/* .SIDES */ .BV)
            byValue[side].set(id, `${name.slice(0, name.indexOf('/'))}/${(0,_base_words_js__WEBPACK_IMPORTED_MODULE_7__/* .hex */ .uh)(id)}`);
    }
}
function filesIn(table, names, { byKey }) {
    const files = new Map();
    for (const block of table.blocks.filter(({ type }) => type !== 'string'))
        for (const resource of block.resources()) {
            const path = table.textOf(resource);
            if (path && path.length < LONGEST_PATH && byKey.has((0,_android_zip_entry_js__WEBPACK_IMPORTED_MODULE_3__/* .keyOf */ .TN)(path)))
                files.set(path, joinLabel(names.get(resource.id) ?? '', resource.configuration));
        }
    return files;
}
function resourcesOf(comparison) {
    const reference = tableOf(comparison, 'reference');
    const isSame = comparison.entries.same.some(({ build }) => build.key === _android_apk_app_js__WEBPACK_IMPORTED_MODULE_0__/* .RESOURCES_ENTRY */ .T);
    const tables = { reference, build: isSame ? reference : tableOf(comparison, 'build') };
    const resources = (0,_base_failures_js__WEBPACK_IMPORTED_MODULE_5__/* .unlessMalformed */ .M5)(() => {
        const byValue = (0,_base_sides_js__WEBPACK_IMPORTED_MODULE_6__/* .both */ .WP)(tables, (table) => table ? namesByValue(table) : new Map());
        nameChangedById(byValue);
        return (0,_base_sides_js__WEBPACK_IMPORTED_MODULE_6__/* .both */ .WP)(tables, (table, side) => {
            if (!table)
                return undefined;
            const names = new Map([...table.names, ...byValue[side]]);
            const files = filesIn(table, names, comparison.archives[side]);
            return { table, names, app: (0,_android_formats_resource_listing_js__WEBPACK_IMPORTED_MODULE_1__/* .appNamesOf */ .pS)(table, names), files };
        });
    });
    return resources ?? { reference: undefined, build: undefined };
}
/** `res/m7.xml` says nothing, so a finding about it starts with its resource's name. */
function withResourceNames(findings, comparison) {
    return findings.map((finding) => {
        const { entry = '', message, summary } = finding;
        if (!RESOURCE_FILE.test(entry) || !comparison.entriesDiffer)
            return finding;
        const { reference, build } = comparison.once(resourcesOf);
        const label = reference?.files.get(entry) ?? build?.files.get(entry);
        const name = label && /\/([\w.]+)/.exec(label)?.[1];
        const isInEvidence = finding.evidence?.some((item) => item.label.startsWith(splitLabel(label ?? '').name));
        if (!name || entry.includes(`/${name}.`) || isInEvidence)
            return finding;
        const named = (text) => `This is ${label}. ${text}`;
        return { ...finding, message: named(message), ...(summary && { summary: named(summary) }) };
    });
}
/** The path of each resource that is a file, by its label. */
function fileLabels(comparison) {
    return (0,_base_sides_js__WEBPACK_IMPORTED_MODULE_6__/* .both */ .WP)(comparison.once(resourcesOf), (resources) => new Map([...(resources?.files ?? [])].map(([path, label]) => [label, path])));
}


/***/ }),

/***/ 38540:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   $N: () => (/* binding */ sentenceOf),
/* harmony export */   N0: () => (/* binding */ changesIn),
/* harmony export */   X1: () => (/* binding */ evidenceOf),
/* harmony export */   dW: () => (/* binding */ withNote),
/* harmony export */   g6: () => (/* binding */ differencesOf),
/* harmony export */   n_: () => (/* binding */ diffOf)
/* harmony export */ });
/* harmony import */ var _base_groups_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(56744);
/* harmony import */ var _base_sides_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(28434);
/* harmony import */ var _base_words_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(50987);
/* harmony import */ var _text_diff_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(31972);
/* harmony import */ var _text_hunks_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(40498);





const LONGEST_NAME = 160;
function ancestry(element) {
    const elements = [];
    for (let own = element; own.parent; own = own.parent)
        elements.push(own);
    return elements;
}
function withNote({ text, note }) {
    return note ? `${text}  (${note})` : text;
}
const unindented = (line) => withNote(line).trimStart();
function byElement(lines) {
    return [...(0,_base_groups_js__WEBPACK_IMPORTED_MODULE_3__/* .groupBy */ .$)(lines, ({ element }) => element).values()];
}
/** Many elements of a manifest look alike, so each is known by the component around it too. */
function componentOf([{ element }]) {
    const named = ancestry(element).findLast(({ tag, name }) => name && tag !== 'application');
    return (0,_base_words_js__WEBPACK_IMPORTED_MODULE_1__/* .shorten */ .ml)(named?.name ?? '', LONGEST_NAME);
}
/** What makes two elements one, the surest first. Each is tried on what the earlier left over. */
const LIKENESSES = [
    (lines) => lines.map(unindented).join('\n'),
    ([first]) => first.text.trimStart(),
    ([first]) => first.element.tag,
];
/** The build's element for each of the reference's that has one. Their order is the same. */
function matchElements(elements, partners = new Map(), pass = 0) {
    const likeness = LIKENESSES[pass];
    if (!likeness || elements.reference.length === 0 || elements.build.length === 0)
        return partners;
    const keys = (0,_base_sides_js__WEBPACK_IMPORTED_MODULE_0__/* .both */ .WP)(elements, (own) => own.map((lines) => `${componentOf(lines)}\n${likeness(lines)}`));
    const next = { reference: 0, build: 0 };
    const matchUpTo = (end) => {
        while (next.reference < end)
            partners.set(elements.reference[next.reference++], elements.build[next.build++]);
    };
    for (const hunk of (0,_text_hunks_js__WEBPACK_IMPORTED_MODULE_4__/* .hunksOf */ .H)(keys)) {
        matchUpTo(hunk.reference.start);
        matchElements((0,_base_sides_js__WEBPACK_IMPORTED_MODULE_0__/* .both */ .WP)(hunk, ({ start, end }, side) => elements[side].slice(start, end)), partners, pass + 1);
        for (const side of _base_sides_js__WEBPACK_IMPORTED_MODULE_0__/* .SIDES */ .BV)
            next[side] = hunk[side].end;
    }
    matchUpTo(elements.reference.length);
    return partners;
}
function changedLines(lines) {
    const kindOf = ({ attribute, isFirst }) => attribute ?? (isFirst ? '<' : '"');
    const hunks = (0,_text_hunks_js__WEBPACK_IMPORTED_MODULE_4__/* .hunksOf */ .H)((0,_base_sides_js__WEBPACK_IMPORTED_MODULE_0__/* .both */ .WP)(lines, (own) => own.map(unindented)));
    const own = (0,_base_sides_js__WEBPACK_IMPORTED_MODULE_0__/* .both */ .WP)(lines, (all, side) => hunks.flatMap((hunk) => all.slice(hunk[side].start, hunk[side].end)));
    const unpaired = new Set(own.build);
    const partners = new Map(own.build.toReversed().map((line) => [kindOf(line), line]));
    const changes = own.reference.map((line) => {
        const partner = partners.get(kindOf(line));
        return partner && unindented(partner) !== unindented(line) && unpaired.delete(partner)
            ? { first: line, reference: [line], build: [partner] }
            : { first: line, only: 'reference', reference: [line], build: [] };
    });
    return [
        ...changes,
        ...Array.from(unpaired, (line) => ({
            first: line,
            only: 'build',
            reference: [],
            build: [line],
        })),
    ];
}
function changesIn(lines) {
    const elements = (0,_base_sides_js__WEBPACK_IMPORTED_MODULE_0__/* .both */ .WP)(lines, byElement);
    const partners = matchElements(elements);
    const inBuild = new Map(Array.from(partners, ([own, other]) => [own[0].element, other[0].element]));
    const matched = { reference: new Set(inBuild.keys()), build: new Set(inBuild.values()) };
    /** An element that one side lacks may be a wrapper around those that both have. */
    const sharedParent = ([{ element }], side) => ancestry(element).find((around) => around !== element && matched[side].has(around));
    const changes = [];
    const loneChanges = new Map();
    for (const side of _base_sides_js__WEBPACK_IMPORTED_MODULE_0__/* .SIDES */ .BV)
        for (const own of elements[side]) {
            const [first] = own;
            const partner = partners.get(own);
            if (partner) {
                const parent = sharedParent(own, 'reference');
                if ((parent && inBuild.get(parent)) !== sharedParent(partner, 'build'))
                    changes.push({ first, isMoved: true, reference: [first], build: [partner[0]] });
                changedLines({ reference: own, build: partner }).forEach((change) => changes.push(change));
            }
            else if (!matched[side].has(first.element)) {
                const around = loneChanges.get(first.element.parent);
                const change = around ?? { first, only: side, reference: [], build: [] };
                own.forEach((line) => change[side].push(line));
                loneChanges.set(first.element, change);
                if (!around)
                    changes.push(change);
            }
        }
    return changes;
}
function asDifference({ element, attribute }, only) {
    const names = ancestry(element).flatMap(({ name }) => name ?? []);
    return { kind: 'element', tag: element.tag, names, attribute, only };
}
/** A change as other causes are asked about it: itself, and then each element inside it. */
function differencesOf({ first, only, reference, build }) {
    const inside = only
        ? [...reference, ...build].filter((line) => line.isFirst && line !== first)
        : [];
    return [first, ...inside].map((line) => asDifference(line, only));
}
/** The element that a line belongs to, or for an element's first line the one around it. */
function placeOf({ isFirst, element }) {
    const place = isFirst ? element.parent : element;
    // The package of a view's class only makes its name long.
    return place?.parent && (0,_base_words_js__WEBPACK_IMPORTED_MODULE_1__/* .shorten */ .ml)(place.label.replace(/^<(\w+\.)+/, '<'), LONGEST_NAME);
}
/** A note is shown only where it is what differs. */
function shownLines(change) {
    const hasOneNote = !change.only && change.reference[0]?.note === change.build[0]?.note;
    return (0,_base_sides_js__WEBPACK_IMPORTED_MODULE_0__/* .both */ .WP)(change, (lines) => lines.map((line) => (hasOneNote ? line.text : withNote(line))));
}
function evidenceOf(change) {
    const { first, only } = change;
    if (change.isMoved)
        return {
            label: `the parent of ${(0,_base_words_js__WEBPACK_IMPORTED_MODULE_1__/* .shorten */ .ml)(first.element.label, LONGEST_NAME)}`,
            ...(0,_base_sides_js__WEBPACK_IMPORTED_MODULE_0__/* .both */ .WP)(change, ([line]) => (line && placeOf(line)) ?? 'none'),
        };
    const attributes = (only ? change[only] : [])
        .filter(({ element, attribute }) => attribute && element === first.element)
        .map(({ text }) => ` ${text.trimStart()}`);
    const hasName = first.element.label !== `<${first.element.tag}>`;
    const lone = first.isFirst && !hasName ? `<${first.element.tag}${attributes.join('')}>` : first.text;
    const lines = only ? { [only]: [lone] } : shownLines(change);
    const valueOn = (side) => lines[side]?.[0]?.trimStart().slice(first.attribute ? first.attribute.length + 1 : 0);
    const where = placeOf(first);
    return {
        label: first.attribute ?? (first.isFirst ? 'element' : 'text'),
        ...(0,_text_diff_js__WEBPACK_IMPORTED_MODULE_2__/* .cutToDifference */ .$d)({ reference: valueOn('reference'), build: valueOn('build') }),
        ...(where && where !== '<manifest>' && { where }),
    };
}
function sentenceOf(change) {
    const { label, where, reference = '', build = '' } = evidenceOf(change);
    const { only, first } = change;
    if (only) {
        const text = (0,_text_diff_js__WEBPACK_IMPORTED_MODULE_2__/* .aroundDifference */ .lp)(first.text.trimStart(), '', LONGEST_NAME);
        return `Only ${_base_sides_js__WEBPACK_IMPORTED_MODULE_0__/* .SIDE_NAMES */ .Jy[only]} has \`${text}\`${where && !first.isFirst ? ` in \`${where}\`` : ''}.`;
    }
    const values = (0,_base_sides_js__WEBPACK_IMPORTED_MODULE_0__/* .contrast */ .v2)({ reference: `\`${reference}\``, build: `\`${build}\`` });
    if (change.isMoved)
        return `\`${(0,_base_words_js__WEBPACK_IMPORTED_MODULE_1__/* .shorten */ .ml)(first.text.trimStart(), LONGEST_NAME)}\` lies in ${values}.`;
    if (!first.attribute)
        return `${first.isFirst ? 'An element' : 'A text'} is ${values}.`;
    return `\`${label}\`${where ? ` of \`${where}\`` : ''} is ${values}.`;
}
function diffOf(changes) {
    let lastHeading = '';
    return changes.slice(0, 100).flatMap((change) => {
        const lines = shownLines(change);
        return _base_sides_js__WEBPACK_IMPORTED_MODULE_0__/* .SIDES */ .BV.flatMap((side) => {
            const [first] = change[side];
            if (!first)
                return [];
            const heading = `@ in ${placeOf(change.isMoved ? first : change.first) ?? 'the file'}`;
            const marked = lines[side]
                .slice(0, 100)
                .map((line) => _text_diff_js__WEBPACK_IMPORTED_MODULE_2__/* .MARKS */ .j7[side] + (0,_text_diff_js__WEBPACK_IMPORTED_MODULE_2__/* .aroundDifference */ .lp)(line, lines[(0,_base_sides_js__WEBPACK_IMPORTED_MODULE_0__/* .otherSide */ ._P)(side)][0]));
            return heading === lastHeading ? marked : [(lastHeading = heading), ...marked];
        });
    });
}


/***/ }),

/***/ 46213:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   A: () => (/* binding */ NOTHING_LEFT),
/* harmony export */   B: () => (/* binding */ withoutPlaces)
/* harmony export */ });
/* harmony import */ var _base_bytes_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(65353);
/**
 * A cause does not claim an entry. It takes its own kind of difference out of both sides and hands
 * back the rest, which goes on to the next cause. What is left at the end is reported as it is.
 */

/** The rest after a cause that has proved, or shown, every byte that differs. */
const NOTHING_LEFT = { reference: _base_bytes_js__WEBPACK_IMPORTED_MODULE_0__/* .NO_BYTES */ .CR, build: _base_bytes_js__WEBPACK_IMPORTED_MODULE_0__/* .NO_BYTES */ .CR };
/** The contents with the same bytes in each of these places: the reference's. */
function withoutPlaces(contents, places) {
    const pieces = [];
    let at = 0;
    for (const { reference, build } of places.toSorted((a, b) => a.build.start - b.build.start)) {
        pieces.push(contents.build.subarray(at, build.start), contents.reference.subarray(reference.start, reference.end));
        at = build.end;
    }
    const build = Buffer.concat([...pieces, contents.build.subarray(at)]);
    return { reference: contents.reference, build, part: contents.part };
}


/***/ }),

/***/ 95857:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   A: () => (/* binding */ builtWithOf),
/* harmony export */   x: () => (/* binding */ surveyApk)
/* harmony export */ });
/* harmony import */ var _android_apk_unsound_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(51013);
/* harmony import */ var _android_zip_entry_data_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(42631);
/* harmony import */ var _base_failures_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(12991);
/* harmony import */ var _base_io_concurrency_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(28856);
/* harmony import */ var _base_limits_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(90316);
/* harmony import */ var _cause_list_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(84173);






const PROBES = _cause_list_js__WEBPACK_IMPORTED_MODULE_5__/* .CAUSES */ .h.flatMap((cause) => cause.probes ?? []);
/** Larger entries are opened one at a time, which bounds memory. */
const LARGEST_AT_ONCE = 12 * _base_limits_js__WEBPACK_IMPORTED_MODULE_4__/* .MIB */ .D6;
const FIELDS = [
    'revision',
    'androidGradlePlugin',
    'r8',
    'gradle',
    'kotlin',
    'clang',
    'ndk',
    'rustc',
    'go',
    'dart',
    'hermesBytecode',
    'libraries',
];
const LIST_FIELDS = new Set(['clang', 'ndk', 'rustc', 'go']);
/** Lists are joined. For a single value the first entry that states it wins, such as `classes.dex`. */
function merged(statements) {
    const fields = FIELDS.flatMap((field) => {
        const values = statements.flatMap((statement) => statement[field] ?? []);
        if (values.length === 0)
            return [];
        if (LIST_FIELDS.has(field))
            return [[field, [...new Set(values)].sort()]];
        if (field !== 'libraries')
            return [[field, values[0]]];
        return [[field, Object.fromEntries(values.flatMap((one) => Object.entries(one)))]];
    });
    return Object.fromEntries(fields);
}
/** By name, so that the result does not depend on the order of the archive. */
function entriesFor(allProbes, { entries }) {
    return entries
        .map((entry) => ({
        entry,
        probes: allProbes.filter(({ names, largest = _base_limits_js__WEBPACK_IMPORTED_MODULE_4__/* .LIMITS */ .b1.explainedEntry.max }) => entry.size <= largest &&
            (typeof names === 'string' ? names === entry.key : names.test(entry.key))),
        statements: [],
        hazards: [],
    }))
        .filter(({ probes }) => probes.length > 0)
        .sort((a, b) => (a.entry.key < b.entry.key ? -1 : 1));
}
/** @param subject given if hazards are wanted too */
async function survey(apk, subject, { signal }) {
    const probed = entriesFor(subject ? PROBES : PROBES.filter((probe) => 'states' in probe), apk);
    const open = async ({ entry, probes, statements, hazards }) => {
        const runProbes = (bytes) => {
            const sample = { name: entry.name, bytes };
            for (const probe of probes) {
                statements.push((0,_base_failures_js__WEBPACK_IMPORTED_MODULE_2__/* .unlessMalformed */ .M5)(() => probe.states?.(sample)) ?? {});
                if (subject)
                    hazards.push(...((0,_base_failures_js__WEBPACK_IMPORTED_MODULE_2__/* .unlessMalformed */ .M5)(() => probe.hazards?.(sample, subject)) ?? []));
            }
        };
        const { finding } = await (0,_android_apk_unsound_js__WEBPACK_IMPORTED_MODULE_0__/* .orFinding */ .X)(() => (0,_android_zip_entry_data_js__WEBPACK_IMPORTED_MODULE_1__/* .withContent */ .Qi)(apk.source, entry, runProbes, signal));
        if (finding)
            hazards.push(finding);
    };
    const isSmall = ({ entry }) => entry.size <= LARGEST_AT_ONCE;
    await (0,_base_io_concurrency_js__WEBPACK_IMPORTED_MODULE_3__/* .forEachAtOnce */ .t)(probed.filter(isSmall), signal, open);
    for (const large of probed.filter((item) => !isSmall(item)))
        await open(large);
    return {
        builtWith: merged(probed.flatMap(({ statements }) => statements)),
        hazards: probed.flatMap(({ hazards }) => hazards),
    };
}
async function builtWithOf(apk, control) {
    return (await survey(apk, undefined, control)).builtWith;
}
/** What the APK was built with, and what in it would differ in a rebuild, in the causes' order. */
async function surveyApk(subject, control) {
    const { builtWith, hazards } = await survey(subject.apk, subject, control);
    const ofWhole = _cause_list_js__WEBPACK_IMPORTED_MODULE_5__/* .CAUSES */ .h.flatMap((cause) => (0,_base_failures_js__WEBPACK_IMPORTED_MODULE_2__/* .unlessMalformed */ .M5)(() => cause.inApk?.(subject, builtWith)) ?? []);
    return { builtWith, hazards: [...ofWhole, ...hazards].sort((a, b) => (0,_cause_list_js__WEBPACK_IMPORTED_MODULE_5__/* .rankOf */ .I)(a) - (0,_cause_list_js__WEBPACK_IMPORTED_MODULE_5__/* .rankOf */ .I)(b)) };
}


/***/ }),

/***/ 31972:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   $d: () => (/* binding */ cutToDifference),
/* harmony export */   I$: () => (/* binding */ byteDiff),
/* harmony export */   Mm: () => (/* binding */ bounded),
/* harmony export */   QF: () => (/* binding */ asEvidence),
/* harmony export */   Rc: () => (/* binding */ HEX_ROW),
/* harmony export */   TO: () => (/* binding */ hexRows),
/* harmony export */   at: () => (/* binding */ firstDifference),
/* harmony export */   gf: () => (/* binding */ lineDiff),
/* harmony export */   j7: () => (/* binding */ MARKS),
/* harmony export */   lp: () => (/* binding */ aroundDifference),
/* harmony export */   qt: () => (/* binding */ firstChanges)
/* harmony export */ });
/* harmony import */ var _base_findings_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(20985);
/* harmony import */ var _base_secrets_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(53231);
/* harmony import */ var _base_sides_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(28434);
/* harmony import */ var _base_words_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(50987);
/* harmony import */ var _hunks_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(40498);
/* harmony import */ var _lockstep_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(89806);
/** The short diffs and the evidence that a finding shows. */






const CONTEXT_LINES = 2;
const LONGEST_LINE = 200;
const LONGEST_VALUE = 110;
const MOST_DIFF_LINES = 60;
/** How far beyond what is shown a credential can reach. */
const SECRET_MARGIN = 512;
const MOST_EVIDENCE = 20;
/** The bytes in a row of hex. */
const HEX_ROW = 16;
const MARKS = { reference: '-', build: '+' };
/** The first items, and the number of the others. */
function asEvidence(items, total = items.length) {
    const evidence = items.slice(0, MOST_EVIDENCE);
    return { evidence, ...(total > evidence.length && { moreEvidence: total - evidence.length }) };
}
function sharedStart(line, other) {
    let length = 0;
    while (length < line.length && line[length] === other[length])
        length++;
    return length;
}
/** A long line is cut to the part where it starts to differ from its counterpart. */
function aroundDifference(whole, counterpart = '', most = LONGEST_LINE) {
    if (whole.length <= most && counterpart.length <= most)
        return whole;
    // A credential that has been cut could not be recognised later.
    const from = Math.max(0, sharedStart(whole, counterpart) - 2 * SECRET_MARGIN);
    const around = (text) => (0,_base_secrets_js__WEBPACK_IMPORTED_MODULE_1__/* .hideSecrets */ .s0)(text.slice(from, from + 6 * SECRET_MARGIN));
    const line = around(whole);
    const column = sharedStart(line, around(counterpart));
    const start = column < most / 2 ? 0 : column - 40;
    return (from + start > 0 ? '…' : '') + (0,_base_words_js__WEBPACK_IMPORTED_MODULE_3__/* .shorten */ .ml)(line.slice(start), most);
}
/** Both values, each cut to the part where they start to differ. */
function cutToDifference(values) {
    const { reference, build } = values;
    return {
        ...(reference !== undefined && {
            reference: aroundDifference(reference, build, LONGEST_VALUE),
        }),
        ...(build !== undefined && { build: aroundDifference(build, reference, LONGEST_VALUE) }),
    };
}
function bounded(diff, most = MOST_DIFF_LINES) {
    const lines = diff.length <= most ? diff : [...diff.slice(0, most - 1), _base_findings_js__WEBPACK_IMPORTED_MODULE_0__/* .DIFF_IS_CUT */ .k3];
    return lines.map((line) => (0,_base_words_js__WEBPACK_IMPORTED_MODULE_3__/* .shorten */ .ml)(line, LONGEST_LINE + 2));
}
/**
 * The changed lines with a little context, as a finding's `diff`.
 *
 * @param headingAt names the place where a hunk starts, given the reference's line index
 * @param keyOf gives what counts of a line
 * @param isCut says that the sides go on, so that what differs at their end may only be the cut
 */
function lineDiff(sides, headingAt, keyOf = (line) => line, isCut = false) {
    const hunks = (0,_hunks_js__WEBPACK_IMPORTED_MODULE_5__/* .hunksOf */ .H)((0,_base_sides_js__WEBPACK_IMPORTED_MODULE_2__/* .both */ .WP)(sides, (lines) => lines.map(keyOf)));
    const isAtEnd = _base_sides_js__WEBPACK_IMPORTED_MODULE_2__/* .SIDES */ .BV.some((side) => hunks.at(-1)?.[side].end === sides[side].length);
    const mayBeMore = isCut && hunks.length > 1 && isAtEnd;
    if (mayBeMore)
        hunks.pop();
    const context = (start, end) => sides.reference.slice(Math.max(0, start), end).map((line) => ` ${line}`);
    const diff = [];
    let shownTo = -Infinity;
    for (const [index, hunk] of hunks.entries()) {
        const { start, end } = hunk.reference;
        if (start - shownTo > CONTEXT_LINES)
            diff.push(`@ ${headingAt(start)}`);
        diff.push(...context(Math.max(shownTo, start - CONTEXT_LINES), start));
        const lines = (0,_base_sides_js__WEBPACK_IMPORTED_MODULE_2__/* .both */ .WP)(hunk, (range, side) => sides[side].slice(range.start, Math.min(range.end, range.start + MOST_DIFF_LINES / 3 + 1)));
        for (const side of _base_sides_js__WEBPACK_IMPORTED_MODULE_2__/* .SIDES */ .BV) {
            const marked = lines[side].map((line, row) => MARKS[side] + aroundDifference(line, lines[(0,_base_sides_js__WEBPACK_IMPORTED_MODULE_2__/* .otherSide */ ._P)(side)][row]));
            diff.push(...bounded(marked, MOST_DIFF_LINES / 3));
        }
        shownTo = Math.min(end + CONTEXT_LINES, hunks[index + 1]?.reference.start ?? Infinity);
        diff.push(...context(end, shownTo));
        if (diff.length > MOST_DIFF_LINES)
            break;
    }
    return bounded(mayBeMore && diff.at(-1) !== _base_findings_js__WEBPACK_IMPORTED_MODULE_0__/* .DIFF_IS_CUT */ .k3 ? [...diff, _base_findings_js__WEBPACK_IMPORTED_MODULE_0__/* .DIFF_IS_CUT */ .k3] : diff);
}
/** The first changed lines of a diff, in a phrase. */
function firstChanges(diff) {
    const lines = (0,_base_sides_js__WEBPACK_IMPORTED_MODULE_2__/* .both */ .WP)(MARKS, (mark) => diff
        .filter((line) => line.startsWith(mark))
        .slice(0, 2)
        .map((line) => line.slice(1).trim()));
    const { reference, build } = (0,_base_sides_js__WEBPACK_IMPORTED_MODULE_2__/* .both */ .WP)(lines, (own, side) => own
        .map((line, row) => `\`${aroundDifference(line, lines[(0,_base_sides_js__WEBPACK_IMPORTED_MODULE_2__/* .otherSide */ ._P)(side)][row], 100)}\``)
        .join(', '));
    if (reference && build)
        return `${_base_sides_js__WEBPACK_IMPORTED_MODULE_2__/* .SIDE_NAMES */ .Jy.reference} has ${reference} where ${_base_sides_js__WEBPACK_IMPORTED_MODULE_2__/* .SIDE_NAMES */ .Jy.build} has ${build}`;
    return `only ${reference ? _base_sides_js__WEBPACK_IMPORTED_MODULE_2__/* .SIDE_NAMES */ .Jy.reference : _base_sides_js__WEBPACK_IMPORTED_MODULE_2__/* .SIDE_NAMES */ .Jy.build} has ${reference || build}`;
}
function firstDifference(sides) {
    return (0,_lockstep_js__WEBPACK_IMPORTED_MODULE_4__/* .sameFrom */ .B$)(sides, 0, 0);
}
/** Each row has its offset, its bytes in hex and as letters. Credentials are hidden. */
function* hexRows(bytes, range) {
    const end = Math.min(range.end, bytes.length);
    const from = Math.max(0, range.start - SECRET_MARGIN);
    const shown = (0,_base_secrets_js__WEBPACK_IMPORTED_MODULE_1__/* .hideSecretsInBytes */ .Sc)(bytes.subarray(from, end + SECRET_MARGIN));
    for (let at = range.start; at < end; at += HEX_ROW) {
        const row = shown.subarray(at - from, Math.min(at + HEX_ROW, end) - from);
        const digits = row.toString('hex').replace(/..../g, '$& ').padEnd(40);
        const letters = row.toString('latin1').replace(/[^ -~]/g, '.');
        yield `${at.toString(16).padStart(8, '0')}  ${digits} ${letters}`;
    }
}
/** Two rows of hex from each side, from the first byte that differs. */
function byteDiff(sides, heading = '') {
    const at = firstDifference(sides);
    const start = at - (at % HEX_ROW);
    const range = { start, end: start + 2 * HEX_ROW };
    return [
        `@ ${heading}${heading && ', '}from byte ${(0,_base_words_js__WEBPACK_IMPORTED_MODULE_3__/* .formatCount */ .B4)(at)}`,
        ..._base_sides_js__WEBPACK_IMPORTED_MODULE_2__/* .SIDES */ .BV.flatMap((side) => Array.from(hexRows(sides[side], range), (row) => MARKS[side] + row)),
    ];
}


/***/ }),

/***/ 40498:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   H: () => (/* binding */ hunksOf)
/* harmony export */ });
/* harmony import */ var diff__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(88965);
/**
 * Finds where two lists of lines differ, however long they are. It is Bram Cohen's patience diff:
 * lines that stand once on each side are matched first, and the stretches between them in turn.
 */

/** A stretch with no unique line is searched for this many edits, and else counts as all changed. */
const MOST_EDITS = 400;
/** How often a line may be looked at on average, so that no input takes quadratic time. */
const LOOKS_PER_LINE = 64;
const LEAST_LOOKS = 4_000_000;
/** The longest run of matches that is in order on both sides. They come in the reference's order. */
function longestInOrder(matches) {
    const lastOfLength = [];
    const previous = new Int32Array(matches.length);
    const buildLine = (index) => matches[index][1];
    matches.forEach(([, line], index) => {
        let [low, high] = [0, lastOfLength.length];
        while (low < high) {
            const middle = (low + high) >> 1;
            if (buildLine(lastOfLength[middle]) < line)
                low = middle + 1;
            else
                high = middle;
        }
        previous[index] = lastOfLength[low - 1] ?? -1;
        lastOfLength[low] = index;
    });
    const run = [];
    for (let at = lastOfLength.at(-1) ?? -1; at >= 0; at = previous[at])
        run.push(matches[at]);
    return run.reverse();
}
/** Each line's index, or -1 if it stands more than once. */
function indexesIn(lines, { start, end }) {
    const indexes = new Map();
    for (let at = start; at < end; at++) {
        const line = lines[at];
        indexes.set(line, indexes.has(line) ? -1 : at);
    }
    return indexes;
}
function matchesIn(lines, hunk, spend) {
    const inReference = indexesIn(lines.reference, hunk.reference);
    const inBuild = indexesIn(lines.build, hunk.build);
    const unique = [];
    for (const [line, at] of inReference) {
        const other = inBuild.get(line) ?? -1;
        if (at >= 0 && other >= 0)
            unique.push([at, other]);
    }
    if (unique.length > 0)
        return longestInOrder(unique);
    // A line that the other side lacks cannot be matched, and leaving those out keeps the search short.
    const sharedIn = (own, { start, end }, other) => Array.from({ length: end - start }, (_, index) => start + index).filter((at) => other.has(own[at]));
    const left = sharedIn(lines.reference, hunk.reference, inBuild);
    const right = sharedIn(lines.build, hunk.build, inReference);
    const comparator = (a, b) => {
        spend(1);
        return lines.reference[a] === lines.build[b];
    };
    const runs = (0,diff__WEBPACK_IMPORTED_MODULE_0__/* .diffArrays */ .E)(left, right, { comparator, maxEditLength: MOST_EDITS }) ?? [];
    const matches = [];
    let [nextLeft, nextRight] = [0, 0];
    for (const { count, added, removed } of runs) {
        for (let index = 0; index < count && !added && !removed; index++)
            matches.push([left[nextLeft + index], right[nextRight + index]]);
        if (!added)
            nextLeft += count;
        if (!removed)
            nextRight += count;
    }
    return matches;
}
function trimEqualEnds(lines, { reference, build }) {
    const isLeft = () => reference.start < reference.end && build.start < build.end;
    while (isLeft() && lines.reference[reference.start] === lines.build[build.start]) {
        reference.start++;
        build.start++;
    }
    while (isLeft() && lines.reference[reference.end - 1] === lines.build[build.end - 1]) {
        reference.end--;
        build.end--;
    }
}
/** Every stretch that differs, in order. All lines outside them are equal. */
function hunksOf(lines) {
    let looksLeft = LEAST_LOOKS + LOOKS_PER_LINE * (lines.reference.length + lines.build.length);
    const spend = (looks) => void (looksLeft -= looks);
    const hunks = [];
    const waiting = [
        {
            reference: { start: 0, end: lines.reference.length },
            build: { start: 0, end: lines.build.length },
        },
    ];
    for (let hunk = waiting.pop(); hunk; hunk = waiting.pop()) {
        trimEqualEnds(lines, hunk);
        const { reference, build } = hunk;
        const sizes = [reference.end - reference.start, build.end - build.start];
        if (sizes[0] + sizes[1] === 0)
            continue;
        // Putting a line into a map costs about as much as ten comparisons.
        spend(10 * (sizes[0] + sizes[1]));
        const matches = sizes.includes(0) || looksLeft < 0 ? [] : matchesIn(lines, hunk, spend);
        if (matches.length === 0) {
            hunks.push(hunk);
            continue;
        }
        let ends = [reference.end, build.end];
        for (const match of [...matches.reverse(), [reference.start - 1, build.start - 1]]) {
            if (match[0] + 1 < ends[0] || match[1] + 1 < ends[1])
                waiting.push({
                    reference: { start: match[0] + 1, end: ends[0] },
                    build: { start: match[1] + 1, end: ends[1] },
                });
            ends = match;
        }
    }
    return hunks;
}


/***/ }),

/***/ 89806:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   B$: () => (/* binding */ sameFrom),
/* harmony export */   Gh: () => (/* binding */ subtractStretches),
/* harmony export */   H7: () => (/* binding */ nameBefore),
/* harmony export */   NR: () => (/* binding */ accountFor),
/* harmony export */   ms: () => (/* binding */ atPlaces),
/* harmony export */   wI: () => (/* binding */ byPattern)
/* harmony export */ });
/* harmony import */ var _base_sides_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(28434);

const MOST_SAMPLES = 10_000;
/** How much of the text before a stretch is kept with it. */
const LEAD = 200;
const BLOCK = 4096;
/** So many equal bytes show that two texts are in step again. */
const ANCHOR = 8;
const FARTHEST_STEP = 4096;
/** How many differences of no known kind are stepped over. What follows them is left as it is. */
const MOST_STEPS = 200;
/** So many equal bytes before two stretches show that they stand for the same thing. */
const SURE_LEAD = 24;
/** How often the kinds are asked about one text, in all. */
const MOST_QUESTIONS = 100_000;
/** How much is searched, in all, for whether a value is on the other side too. */
const SEARCHED_BYTES = 2 ** 31;
/** How many bytes are the same from these places on. */
function sameFrom({ reference, build }, from, to) {
    const most = Math.min(reference.length - from, build.length - to);
    let count = 0;
    for (;;) {
        const stop = Math.min(most, count + BLOCK);
        while (count < stop && reference[from + count] === build[to + count])
            count++;
        if (count < stop || count >= most)
            return count;
        while (count + BLOCK <= most &&
            reference.compare(build, to + count, to + count + BLOCK, from + count, from + count + BLOCK) === 0)
            count += BLOCK;
    }
}
/** The nearest places, past a difference, from which the two texts are in step again. */
function backInStep(texts, from) {
    for (let reach = 64; reach <= FARTHEST_STEP; reach *= 8) {
        const { reference, build } = (0,_base_sides_js__WEBPACK_IMPORTED_MODULE_0__/* .both */ .WP)(texts, (bytes, side) => bytes.toString('latin1', from[side], from[side] + reach + ANCHOR));
        const starts = new Map();
        for (let at = build.length - ANCHOR; at >= 0; at--)
            starts.set(build.slice(at, at + ANCHOR), at);
        let best;
        for (let at = 0; at + ANCHOR <= reference.length; at++) {
            if (best && at >= best.reference + best.build)
                break;
            const anchor = reference.slice(at, at + ANCHOR);
            // In a run of equal bytes an anchor fits anywhere, so staying in step comes first.
            const other = build.startsWith(anchor, at) ? at : starts.get(anchor);
            if (other !== undefined && (!best || at + other < best.reference + best.build))
                best = { reference: at, build: other };
        }
        if (best)
            return (0,_base_sides_js__WEBPACK_IMPORTED_MODULE_0__/* .both */ .WP)(best, (at, side) => from[side] + at);
    }
    return undefined;
}
/** Asks kinds about one difference after another, until it has asked too often to go on. */
function askerOf(texts, kinds) {
    let questionsLeft = MOST_QUESTIONS;
    let order = kinds;
    return (places) => {
        for (const kind of order) {
            const ranges = questionsLeft-- > 0 ? kind.at(texts, places) : undefined;
            if (!ranges || _base_sides_js__WEBPACK_IMPORTED_MODULE_0__/* .SIDES */ .BV.every((side) => ranges[side].end <= places[side]))
                continue;
            // The next difference is most likely of the same kind.
            if (kind !== order[0])
                order = [kind, ...kinds.filter((other) => other !== kind)];
            return { kind, ranges };
        }
        return undefined;
    };
}
function addSample(samples, kind, texts, ranges) {
    const own = samples.get(kind) ?? [];
    samples.set(kind, own);
    if (own.length >= MOST_SAMPLES)
        return;
    const { start } = ranges.build;
    own.push({
        ...(0,_base_sides_js__WEBPACK_IMPORTED_MODULE_0__/* .both */ .WP)(ranges, (range, side) => texts[side].toString('utf8', range.start, Math.min(range.end, range.start + BLOCK))),
        before: texts.build.toString('latin1', Math.max(0, start - LEAD), start),
    });
}
/** Moves both places to the next difference, and says whether there is one. */
function skipEqual(texts, places) {
    const same = sameFrom(texts, places.reference, places.build);
    for (const side of _base_sides_js__WEBPACK_IMPORTED_MODULE_0__/* .SIDES */ .BV)
        places[side] += same;
    return _base_sides_js__WEBPACK_IMPORTED_MODULE_0__/* .SIDES */ .BV.some((side) => places[side] < texts[side].length);
}
function skipStretch(texts, places, ranges) {
    for (const side of _base_sides_js__WEBPACK_IMPORTED_MODULE_0__/* .SIDES */ .BV)
        places[side] = Math.max(places[side], Math.min(ranges[side].end, texts[side].length));
}
/** The stretches of each kind that was needed, or `undefined` if something else differs. */
function accountFor(texts, kinds) {
    const samples = new Map();
    const kindAt = askerOf(texts, kinds);
    const places = { reference: 0, build: 0 };
    while (skipEqual(texts, places)) {
        const { kind, ranges } = kindAt(places) ?? {};
        if (!kind || !ranges)
            return undefined;
        addSample(samples, kind, texts, ranges);
        skipStretch(texts, places, ranges);
    }
    return samples;
}
/**
 * Beside other changes, two dates can meet by chance, as when a change log gains an entry. So a
 * stretch counts only if the text before it is the same, and neither value is on the other side.
 */
function isCounterpart(texts, ranges, inStepSince) {
    const lead = texts.build.subarray(inStepSince, ranges.build.start);
    const isLed = inStepSince === 0 || lead.length >= SURE_LEAD || lead.includes('\n');
    return (isLed &&
        _base_sides_js__WEBPACK_IMPORTED_MODULE_0__/* .SIDES */ .BV.every((side) => !texts[(0,_base_sides_js__WEBPACK_IMPORTED_MODULE_0__/* .otherSide */ ._P)(side)].includes(texts[side].subarray(ranges[side].start, ranges[side].end))));
}
/**
 * Takes stretches of these kinds out, also where other things differ too.
 *
 * @param allowance how many other differences may still be stepped over, in this and later texts
 */
function subtractStretches(texts, kinds, allowance = { stepsLeft: MOST_STEPS }) {
    const all = accountFor(texts, kinds);
    if (all)
        return { samples: all, rest: { reference: texts.reference, build: texts.reference } };
    const samples = new Map();
    const kindAt = askerOf(texts, kinds);
    // The build, with the reference's bytes in place of each stretch.
    const rest = Buffer.allocUnsafeSlow(texts.reference.length + texts.build.length);
    let [written, copiedTo, inStepSince, stepsLeft] = [0, 0, 0, MOST_STEPS];
    let searchesLeft = SEARCHED_BYTES / rest.length;
    let places = { reference: 0, build: 0 };
    while (places && skipEqual(texts, places)) {
        const { kind, ranges } = kindAt(places) ?? {};
        const isValue = !kind?.isEverywhere;
        if (!kind ||
            !ranges ||
            (isValue && !(searchesLeft-- > 0 && isCounterpart(texts, ranges, inStepSince)))) {
            places = stepsLeft-- > 0 && allowance.stepsLeft-- > 0 ? backInStep(texts, places) : undefined;
            inStepSince = places?.build ?? 0;
            continue;
        }
        addSample(samples, kind, texts, ranges);
        const from = { ...places };
        skipStretch(texts, places, ranges);
        written += texts.build.copy(rest, written, copiedTo, from.build);
        written += texts.reference.copy(rest, written, from.reference, places.reference);
        copiedTo = places.build;
    }
    if (samples.size === 0)
        return { samples, rest: texts };
    written += texts.build.copy(rest, written, copiedTo);
    return { samples, rest: { reference: texts.reference, build: rest.subarray(0, written) } };
}
/** Stretches at known places, which must be the same places on both sides. */
function atPlaces(rangesOf) {
    const ranges = { reference: rangesOf('reference'), build: rangesOf('build') };
    return {
        at(_, places) {
            const { reference, build } = (0,_base_sides_js__WEBPACK_IMPORTED_MODULE_0__/* .both */ .WP)(ranges, (list, side) => list.find(({ start, end }) => start <= places[side] && places[side] < end));
            return reference && build && places.reference - reference.start === places.build - build.start
                ? { reference, build }
                : undefined;
        },
    };
}
/**
 * Stretches that a global pattern matches on both sides, from the same place on.
 *
 * @param reach how far from the difference a match can start or end
 */
function byPattern(pattern, reach, fits) {
    const matchAround = (bytes, place) => {
        const offset = Math.max(0, place - reach);
        const window = bytes.toString('latin1', offset, place + reach);
        pattern.lastIndex = 0;
        for (let match = pattern.exec(window); match && offset + match.index <= place; match = pattern.exec(window)) {
            const start = offset + match.index;
            const end = start + match[0].length;
            if (end >= place)
                return { start, end, text: match[0], before: window.slice(0, match.index) };
        }
        return undefined;
    };
    return {
        at(texts, places) {
            const reference = matchAround(texts.reference, places.reference);
            const build = reference && matchAround(texts.build, places.build);
            if (!reference || !build || reference.text === build.text)
                return undefined;
            const isInStep = places.reference - reference.start === places.build - build.start;
            return isInStep && (fits?.({ reference, build }, texts) ?? true)
                ? { reference, build }
                : undefined;
        },
    };
}
/** The name that a date or an ID stands under, such as `buildTime` in `"buildTime": "`. */
function nameBefore(before) {
    const text = before.replace(/">\n *android:(value|resource)="?$/, '=');
    return /([A-Za-z_][\w./-]*(?: \[[\w-]+\])?)["']? ?[:=] ?["']?$/.exec(text.slice(-120))?.[1];
}


/***/ }),

/***/ 21907:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   F_: () => (/* binding */ ownRuns),
/* harmony export */   Hj: () => (/* binding */ decodeLine),
/* harmony export */   KH: () => (/* binding */ isText),
/* harmony export */   Ow: () => (/* binding */ differingText),
/* harmony export */   PD: () => (/* binding */ textDiff)
/* harmony export */ });
/* harmony import */ var node_buffer__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(4573);
/* harmony import */ var _base_limits_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(90316);
/* harmony import */ var _base_sides_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(28434);
/* harmony import */ var _base_words_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(50987);
/* harmony import */ var _diff_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(31972);
/* harmony import */ var _lockstep_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(89806);
/** Only the parts of two contents that differ ever become text. */






const NEWLINE = 0x0a;
const CONTEXT = { lines: 2, bytes: 300 };
/** A diff looks this far past the first difference. */
const WINDOW = { lines: 1500, bytes: 256 * 1024 };
const BLOCK = 64 * 1024;
const MARGIN = 1024;
function isText(bytes) {
    return !bytes.includes(0);
}
/** In a line that is not UTF-8, each byte beyond ASCII is escaped, so that no difference is lost. */
function decodeLine(bytes) {
    if ((0,node_buffer__WEBPACK_IMPORTED_MODULE_0__.isUtf8)(bytes))
        return bytes.toString();
    return bytes
        .toString('latin1')
        .replace(/[\x80-\xff]/g, (char) => `\\x${char.charCodeAt(0).toString(16)}`);
}
/** The nearest place before `at` where a UTF-8 character starts. */
function characterAt(bytes, at) {
    let start = Math.max(0, at);
    while (start > 0 && start > at - 3 && ((bytes[start] ?? 0) & 0xc0) === 0x80)
        start--;
    return start;
}
function contextStart(bytes, place) {
    let start = place;
    for (let line = 0; line <= CONTEXT.lines && start > 0; line++)
        start = Math.max(0, bytes.lastIndexOf(NEWLINE, start - 1));
    const first = bytes[start] === NEWLINE && start > 0 ? start + 1 : start;
    return place - first <= CONTEXT.bytes * 3 ? first : characterAt(bytes, place - CONTEXT.bytes);
}
function windowOf(bytes, start, most) {
    const end = Math.min(bytes.length, characterAt(bytes, start + WINDOW.bytes));
    const lines = [];
    let at = start;
    while (at < end && lines.length < most) {
        const newline = bytes.subarray(at, end).indexOf(NEWLINE);
        const stop = newline < 0 ? end : at + newline;
        lines.push(decodeLine(bytes.subarray(at, stop)));
        at = stop + 1;
    }
    return { lines, isCut: at < bytes.length };
}
/** With other line endings too, every line would show as changed. */
function firstRealDifference(texts) {
    const places = { reference: 0, build: 0 };
    for (;;) {
        const same = (0,_lockstep_js__WEBPACK_IMPORTED_MODULE_5__/* .sameFrom */ .B$)(texts, places.reference, places.build);
        for (const side of _base_sides_js__WEBPACK_IMPORTED_MODULE_2__/* .SIDES */ .BV)
            places[side] += same;
        const side = _base_sides_js__WEBPACK_IMPORTED_MODULE_2__/* .SIDES */ .BV.find((own) => texts[own][places[own]] === 0x0d && texts[own][places[own] + 1] === NEWLINE);
        if (!side)
            return places;
        places[side]++;
    }
}
/** @param isBrief asks only for enough to quote the first change */
function textDiff(texts, isBrief = false) {
    const starts = (0,_base_sides_js__WEBPACK_IMPORTED_MODULE_2__/* .both */ .WP)(firstRealDifference(texts), (place, side) => contextStart(texts[side], place));
    const windows = (0,_base_sides_js__WEBPACK_IMPORTED_MODULE_2__/* .both */ .WP)(texts, (bytes, side) => windowOf(bytes, starts[side], isBrief ? 3 * CONTEXT.lines : WINDOW.lines));
    let firstLine = 1;
    for (let at = 0; at < starts.reference; at++)
        if (texts.reference[at] === NEWLINE)
            firstLine++;
    const lines = (0,_base_sides_js__WEBPACK_IMPORTED_MODULE_2__/* .both */ .WP)(windows, (window, side) => {
        const isUnended = !window.isCut && texts[side].at(-1) !== NEWLINE && texts[(0,_base_sides_js__WEBPACK_IMPORTED_MODULE_2__/* .otherSide */ ._P)(side)].at(-1) === NEWLINE;
        return [
            ...window.lines.map((line) => line.replace(/\r$/, '')),
            ...(isUnended ? ['(no newline at the end)'] : []),
        ];
    });
    return (0,_diff_js__WEBPACK_IMPORTED_MODULE_4__/* .lineDiff */ .gf)(lines, (index) => `line ${(0,_base_words_js__WEBPACK_IMPORTED_MODULE_3__/* .formatCount */ .B4)(firstLine + index)}`, undefined, windows.reference.isCut || windows.build.isCut);
}
function sameAtEnd({ reference, build }, most) {
    const tail = (bytes, count) => bytes.subarray(bytes.length - count - MARGIN, bytes.length - count);
    let count = 0;
    while (count + MARGIN <= most && tail(reference, count).equals(tail(build, count)))
        count += MARGIN;
    return count;
}
/** The parts that differ and a margin around them, as Latin-1, for searching. Past the limit, the first ones. */
function differingText(sides) {
    const first = (0,_diff_js__WEBPACK_IMPORTED_MODULE_4__/* .firstDifference */ .at)(sides);
    const { reference, build } = sides;
    const most = _base_limits_js__WEBPACK_IMPORTED_MODULE_1__/* .LIMITS */ .b1.explainedText.max;
    if (reference.length !== build.length) {
        const tail = sameAtEnd(sides, Math.min(reference.length, build.length) - first);
        return (0,_base_sides_js__WEBPACK_IMPORTED_MODULE_2__/* .both */ .WP)(sides, (bytes) => bytes.toString('latin1', Math.max(0, first - MARGIN), Math.min(bytes.length - tail + MARGIN, first + most)));
    }
    const ranges = [];
    for (let at = first, size = 0; at < build.length && size < most; size += BLOCK) {
        const last = ranges.at(-1);
        if (last && at - MARGIN <= last.end)
            last.end = at + BLOCK + MARGIN;
        else
            ranges.push({ start: Math.max(0, at - MARGIN), end: at + BLOCK + MARGIN });
        at += BLOCK + (0,_lockstep_js__WEBPACK_IMPORTED_MODULE_5__/* .sameFrom */ .B$)(sides, at + BLOCK, at + BLOCK);
    }
    return (0,_base_sides_js__WEBPACK_IMPORTED_MODULE_2__/* .both */ .WP)(sides, (bytes) => ranges.map(({ start, end }) => bytes.toString('latin1', start, end)).join('\0'));
}
/** The readable runs that one side has and the other lacks. Each is cut to where it starts to differ. */
function ownRuns(texts) {
    const own = (0,_base_sides_js__WEBPACK_IMPORTED_MODULE_2__/* .exclusive */ .jC)((0,_base_sides_js__WEBPACK_IMPORTED_MODULE_2__/* .both */ .WP)(texts, (text) => (text.match(/[ -~]{8,4096}/g) ?? []).filter((run) => /[a-z]{4}|[A-Z]{4}/.test(run))));
    return (0,_base_sides_js__WEBPACK_IMPORTED_MODULE_2__/* .both */ .WP)(own, (runs, side) => runs.slice(0, 20).map((run, row) => (0,_diff_js__WEBPACK_IMPORTED_MODULE_4__/* .aroundDifference */ .lp)(run, own[(0,_base_sides_js__WEBPACK_IMPORTED_MODULE_2__/* .otherSide */ ._P)(side)][row], 100)));
}


/***/ })

};
