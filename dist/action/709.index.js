export const id = 709;
export const ids = [709,494];
export const modules = {

/***/ 55043:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  h: () => (/* binding */ CAUSES)
});

// EXTERNAL MODULE: ./build/compiled/base/bytes.js
var base_bytes = __webpack_require__(65353);
// EXTERNAL MODULE: ./build/compiled/base/failures.js
var failures = __webpack_require__(12991);
// EXTERNAL MODULE: ./build/compiled/base/findings.js
var base_findings = __webpack_require__(89730);
// EXTERNAL MODULE: ./build/compiled/base/limits.js
var limits = __webpack_require__(90316);
// EXTERNAL MODULE: ./build/compiled/base/sides.js
var base_sides = __webpack_require__(28434);
// EXTERNAL MODULE: ./build/compiled/base/words.js
var words = __webpack_require__(50987);
// EXTERNAL MODULE: ./build/compiled/formats/dex/dex-file.js
var dex_file = __webpack_require__(35041);
// EXTERNAL MODULE: ./build/compiled/formats/profile.js
var profile = __webpack_require__(37336);
// EXTERNAL MODULE: ./build/compiled/formats/dex/markers.js
var dex_markers = __webpack_require__(99828);
// EXTERNAL MODULE: ./build/compiled/diagnose/lockstep.js
var lockstep = __webpack_require__(90154);
// EXTERNAL MODULE: ./build/compiled/diagnose/resource-names.js
var resource_names = __webpack_require__(97670);
// EXTERNAL MODULE: external "node:crypto"
var external_node_crypto_ = __webpack_require__(77598);
// EXTERNAL MODULE: ./build/compiled/base/byte-reader.js
var byte_reader = __webpack_require__(452);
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
/** One opcode for all those that differ only in how much room they give an operand. */
const CANONICAL_OPCODES = Int32Array.from({ length: 256 }, (_, code) => {
    const family = (name = '') => /^(const(-wide|-string)?(?=\/|$)|goto)|switch$/.exec(name)?.[0];
    const own = family(OPCODES[code]?.name);
    return own ? OPCODES.findIndex((opcode) => family(opcode?.name) === own) : code;
});

;// CONCATENATED MODULE: ./build/compiled/formats/dex/tokens.js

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
const WORDS = Array.from({ length: 256 }, (_, code) => OPCODES[code]?.name ?? '');
function word(text) {
    return WORDS.push(text) - 1;
}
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
            this.dex.spend(this.length);
            const larger = new Int32Array(this.length * 2);
            larger.set(this.items);
            this.items = larger;
        }
        this.items[this.length++] = kind;
        this.items[this.length++] = value;
    }
    restart(dex) {
        this.dex.spend(this.length >> 1);
        this.dex = dex;
        this.length = 0;
        return this;
    }
}

;// CONCATENATED MODULE: ./build/compiled/formats/dex/values.js


const DEEPEST_VALUE = 64;
const LAST_FIELD_HANDLE = 3;
const ANNOTATION = word('.annotation');
const [OPEN, CLOSE, EQUALS, NULL, HANDLE] = [
    word('{'),
    word('}'),
    word('='),
    word('null'),
    word('handle'),
];
const [FALSE, TRUE, FLOAT, DOUBLE, PARAMETER] = [
    word('false'),
    word('true'),
    word('float bits'),
    word('double bits'),
    word('on parameter'),
];
const VISIBILITIES = ['build', 'runtime', 'system'].map(word);
const SMALL_NUMBERS = new Map([
    [0x00, word('byte')],
    [0x02, word('short')],
    [0x03, word('char')],
]);
const POOLS = new Map([
    [0x15, KIND.proto],
    [0x17, KIND.string],
    [0x18, KIND.type],
    [0x19, KIND.field],
    [0x1a, KIND.method],
    [0x1b, KIND.field],
]);
function addMethodHandle(out, index) {
    const item = out.dex.item('methodHandle', index);
    const kind = item.u32() & 0xffff;
    out.add(KIND.word, HANDLE);
    out.add(KIND.number, kind);
    out.add(kind <= LAST_FIELD_HANDLE ? KIND.field : KIND.method, item.u16());
}
function addWide(out, bytes) {
    out.add(KIND.wide, bytes.readInt32LE(0));
    out.add(KIND.number, bytes.readInt32LE(4));
}
function addScalar(out, type, bytes) {
    const { length } = bytes;
    if (type === 0x06)
        return addWide(out, Buffer.concat([bytes, Buffer.alloc(8, bytes.readInt8(length - 1) >> 7)]));
    if (type === 0x10 || type === 0x11) {
        // Floating-point values leave out their low bytes.
        const whole = Buffer.concat([Buffer.alloc(8), bytes]).subarray(-8);
        out.add(KIND.word, type === 0x10 ? FLOAT : DOUBLE);
        return type === 0x10 ? out.add(KIND.literal, whole.readInt32LE(4)) : addWide(out, whole);
    }
    if (length > 4)
        throw new failures/* Malformed */.sG('a value is too long');
    const [pool, small] = [POOLS.get(type), SMALL_NUMBERS.get(type)];
    if (pool)
        return out.add(pool, bytes.readUIntLE(0, length));
    if (type === 0x16)
        return addMethodHandle(out, bytes.readUIntLE(0, length));
    if (small)
        out.add(KIND.word, small);
    else if (type !== 0x04)
        throw new failures/* Malformed */.sG(`a value has the unknown type ${type}`);
    out.add(KIND.literal, type === 0x03 ? bytes.readUIntLE(0, length) : bytes.readIntLE(0, length));
}
function addValue(out, reader, depth = 0) {
    if (depth > DEEPEST_VALUE)
        throw new failures/* Malformed */.sG('a value is nested too deeply');
    const header = reader.u8();
    const [type, argument] = [header & 0x1f, header >> 5];
    if (type === 0x1c)
        addArray(out, reader, depth + 1);
    else if (type === 0x1d)
        addAnnotation(out, reader, depth + 1);
    else if (type === 0x1e)
        out.add(KIND.word, NULL);
    else if (type === 0x1f)
        out.add(KIND.word, argument ? TRUE : FALSE);
    else
        addScalar(out, type, reader.take(argument + 1));
}
/** Whether the value is the one that a field has anyway. A file leaves those out, but only at the end. */
function isDefaultValue({ bytes }, offset) {
    const header = bytes[offset] ?? 0;
    return header === 0x1e || header === 0x1f || (header <= 0x11 && bytes[offset + 1] === 0);
}
function addArray(out, reader, depth = 0) {
    out.add(KIND.word, OPEN);
    for (let left = reader.uleb128(); left > 0; left--)
        addValue(out, reader, depth);
    out.add(KIND.word, CLOSE);
}
function addAnnotation(out, reader, depth) {
    out.add(KIND.type, reader.uleb128());
    out.add(KIND.word, OPEN);
    for (let left = reader.uleb128(); left > 0; left--) {
        out.add(KIND.string, reader.uleb128());
        out.add(KIND.word, EQUALS);
        addValue(out, reader, depth);
    }
    out.add(KIND.word, CLOSE);
}
/** A file sorts a set by the names of its types, which renaming changes. This order it does not. */
function rankOf(dex, offset) {
    const item = dex.at(offset + 1);
    const [type, count] = [dex.type(item.uleb128()), item.uleb128()];
    const name = count > 0 ? dex.string(item.uleb128()) : '';
    return `${/[/L$]\w{1,3};$/.test(type) ? '' : type} ${count} ${name} ${count > 0 ? item.u8() & 0x1f : 0}`;
}
/** One line for each annotation of a set. */
function addAnnotations(out, setOffset, parameter) {
    if (setOffset === 0)
        return;
    const { dex } = out;
    const set = dex.at(setOffset);
    const length = set.u32();
    dex.spend(length);
    const items = Array.from({ length }, () => set.u32())
        .map((offset) => ({ offset, rank: length > 1 ? rankOf(dex, offset) : '' }))
        .sort((a, b) => Number(a.rank > b.rank) - Number(a.rank < b.rank));
    for (const { offset } of items) {
        const item = dex.at(offset);
        out.add(KIND.line, ANNOTATION);
        out.add(KIND.word, VISIBILITIES[item.u8()] ?? NULL);
        addAnnotation(out, item, 0);
        if (parameter === undefined)
            continue;
        out.add(KIND.word, PARAMETER);
        out.add(KIND.number, parameter);
    }
}

;// CONCATENATED MODULE: ./build/compiled/formats/dex/operands.js


const POOL_KINDS = {
    string: KIND.string,
    type: KIND.type,
    field: KIND.field,
    method: KIND.method,
    proto: KIND.proto,
};
const CONST_WIDE = { first: 0x16, last: 0x19 };
const THROUGH = word('..');
function addPoolItem(out, { pool }, index) {
    if (pool === 'callSite')
        addArray(out, out.dex.at(out.dex.item('callSite', index).u32()));
    else if (pool === 'methodHandle')
        addMethodHandle(out, index);
    else if (pool)
        out.add(POOL_KINDS[pool], index);
}
function addArguments(out, format, high, registers) {
    if (format[1] === 'r') {
        if (high === 0)
            return;
        out.add(KIND.register, registers);
        out.add(KIND.word, THROUGH);
        return out.add(KIND.register, registers + high - 1);
    }
    const packed = registers | ((high & 0xf) << 16);
    for (let index = 0; index < high >> 4; index++)
        out.add(KIND.register, (packed >> (index * 4)) & 0xf);
}
function addConstant(out, code, low, high = low >> 31) {
    if (code < CONST_WIDE.first || code > CONST_WIDE.last)
        return out.add(KIND.literal, low);
    out.add(KIND.wide, low);
    out.add(KIND.number, high);
}
/** How far a branch goes, or the table of a switch or an array lies, in 16-bit units. */
function branchOf({ format }, code, at) {
    if (format[2] !== 't')
        return undefined;
    if (format === '10t')
        return code.getInt8(at + 1);
    return format[0] === '2' ? code.getInt16(at + 2, true) : code.getInt32(at + 2, true);
}
/** All but a branch's target. */
function addOperands(out, opcode, code, at) {
    const { format } = opcode;
    const [value, high] = [code.getUint8(at), code.getUint8(at + 1)];
    const second = opcode.units > 1 ? code.getUint16(at + 2, true) : 0;
    switch (format) {
        case '10x':
        case '10t':
        case '20t':
        case '30t':
            return;
        case '11n':
            out.add(KIND.register, high & 0xf);
            return out.add(KIND.literal, (high << 24) >> 28);
        case '12x':
        case '22t':
        case '22s':
        case '22c':
            out.add(KIND.register, high & 0xf);
            out.add(KIND.register, high >> 4);
            return format === '22s'
                ? out.add(KIND.literal, (second << 16) >> 16)
                : addPoolItem(out, opcode, second);
        case '32x':
            out.add(KIND.register, second);
            return out.add(KIND.register, code.getUint16(at + 4, true));
        case '35c':
        case '3rc':
        case '45cc':
        case '4rcc':
            addArguments(out, format, high, code.getUint16(at + 4, true));
            addPoolItem(out, opcode, second);
            return opcode.units === 4 ? out.add(KIND.proto, code.getUint16(at + 6, true)) : undefined;
    }
    out.add(KIND.register, high);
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
            return out.add(KIND.register, second);
        case '22b':
        case '23x':
            out.add(KIND.register, second & 0xff);
            return format === '22b'
                ? out.add(KIND.literal, (second << 16) >> 24)
                : out.add(KIND.register, second >> 8);
        case '21c':
            return addPoolItem(out, opcode, second);
        case '31c':
            return addPoolItem(out, opcode, code.getUint32(at + 2, true));
    }
}

;// CONCATENATED MODULE: ./build/compiled/formats/dex/code.js





const PAYLOAD = { packedSwitch: 0x0100, sparseSwitch: 0x0200, arrayData: 0x0300 };
const [REGISTERS, CASE, ELEMENTS] = [word('.registers'), word('.case'), word('.elements')];
const [CATCH, CATCH_ALL] = [word('.catch'), word('.catchall')];
const ELEMENTS_ON_A_LINE = 16;
/**
 * A method's instructions. Places are numbered by instruction, since the same code takes more room
 * in a file with more strings. The tables of switches and arrays go with the code that uses them.
 */
class Code {
    constructor(dex, offset) {
        this.dex = dex;
        /** Where each instruction starts, in 16-bit units. */
        this.starts = [];
        /** The number of the first instruction at or after an address. */
        this.indexAt = (address) => {
            let [low, high] = [0, this.starts.length];
            while (low < high) {
                const middle = (low + high) >> 1;
                if ((this.starts[middle] ?? 0) < address)
                    low = middle + 1;
                else
                    high = middle;
            }
            return low;
        };
        const reader = dex.at(offset);
        this.registers = reader.u16();
        reader.skip(4); // argument counts, which follow from the signatures
        this.tries = { reader, count: reader.u16() };
        this.debugOffset = reader.u32();
        const units = reader.u32();
        this.view = new DataView(dex.bytes.buffer, dex.bytes.byteOffset + reader.skip(units * 2), units * 2);
        reader.position += (units % 2) * 2;
        dex.spend(units);
        for (let address = 0; address < units;) {
            const first = this.view.getUint16(address * 2, true);
            const length = first & 0xff || first === 0 ? OPCODES[first & 0xff]?.units : this.table(address).units;
            if (!length || address + length > units)
                throw new failures/* Malformed */.sG('an instruction is unknown or cut off');
            // A nop only aligns the table after it.
            if (first & 0xff)
                this.starts.push(address);
            address += length;
        }
    }
    addTo(out) {
        out.add(KIND.line, REGISTERS);
        out.add(KIND.number, this.registers);
        for (const address of this.starts) {
            const value = this.view.getUint8(address * 2);
            const opcode = OPCODES[value];
            out.add(KIND.line, value);
            addOperands(out, opcode, this.view, address * 2);
            const branch = branchOf(opcode, this.view, address * 2);
            if (branch === undefined)
                continue;
            if (opcode.format === '31t')
                this.addTable(out, address, address + branch);
            else
                out.add(KIND.label, this.indexAt(address + branch));
        }
        this.addHandlers(out);
    }
    table(address) {
        const { buffer, byteOffset, byteLength } = this.view;
        const reader = new byte_reader/* ByteReader */.k(Buffer.from(buffer, byteOffset, byteLength), address * 2);
        const [kind, size] = [reader.u16(), reader.u16()];
        if (!Object.values(PAYLOAD).includes(kind))
            throw new failures/* Malformed */.sG('a table is of an unknown kind');
        const length = kind === PAYLOAD.arrayData
            ? size * reader.u32()
            : kind === PAYLOAD.packedSwitch
                ? 4 + size * 4
                : size * 8;
        const data = new byte_reader/* ByteReader */.k(reader.take(length));
        return { kind, size, data, units: Math.ceil(reader.position / 2) - address };
    }
    addTable(out, from, address) {
        const { kind, size, data } = this.table(address);
        if (kind === PAYLOAD.arrayData) {
            out.add(KIND.number, size);
            const width = Math.min(size, 4);
            for (let index = 0; data.remaining > 0; index++) {
                if (index % ELEMENTS_ON_A_LINE === 0)
                    out.add(KIND.line, ELEMENTS);
                out.add(KIND.literal, data.bytes.readIntLE(data.skip(width), width));
            }
            return;
        }
        const first = kind === PAYLOAD.packedSwitch ? data.i32() : undefined;
        const targets = new byte_reader/* ByteReader */.k(data.bytes, first === undefined ? size * 4 : 4);
        for (let index = 0; index < size; index++) {
            const key = first === undefined ? data.i32() : first + index;
            const target = this.indexAt(from + targets.i32());
            // A packed table fills its holes with cases that fall through, and shifted IDs make other holes.
            if (target === this.indexAt(from) + 1)
                continue;
            out.add(KIND.line, CASE);
            out.add(KIND.literal, key);
            out.add(KIND.label, target);
        }
    }
    addHandlers(out) {
        const { reader, count } = this.tries;
        const handlersOffset = reader.position + count * 8;
        for (let left = count; left > 0; left--) {
            const [start, length] = [reader.u32(), reader.u16()];
            const handlers = this.dex.at(handlersOffset + reader.u16());
            const size = handlers.sleb128();
            for (let index = 0; index < Math.abs(size) + Number(size <= 0); index++) {
                out.add(KIND.line, index < Math.abs(size) ? CATCH : CATCH_ALL);
                if (index < Math.abs(size))
                    out.add(KIND.type, handlers.uleb128());
                for (const address of [start, start + length, handlers.uleb128()])
                    out.add(KIND.label, this.indexAt(address));
            }
        }
    }
}

;// CONCATENATED MODULE: ./build/compiled/formats/dex/classes.js




const HEADS = { class: word('.class'), field: word('.field'), method: word('.method') };
const [SUPER, IMPLEMENTS, SOURCE, classes_EQUALS] = [
    word('.super'),
    word('.implements'),
    word('.source'),
    word('='),
];
/** Offsets of annotation sets: the class's own, and by the index of a field, a method, or a method for its parameters. */
function readAnnotationDirectory(dex, offset) {
    if (offset === 0)
        return { own: 0, sets: [] };
    const reader = dex.at(offset);
    const own = reader.u32();
    const sets = [reader.u32(), reader.u32(), reader.u32()].map((length) => {
        dex.spend(length);
        return new Map(Array.from({ length }, () => [reader.u32(), reader.u32()]));
    });
    return { own, sets };
}
/** A class's header, and then its members. */
function readClass(scratch, dex, number) {
    const item = dex.item('class', number);
    const [offset, index, flags] = [item.position, item.u32(), item.u32()];
    item.skip(12);
    const { own, sets } = readAnnotationDirectory(dex, item.u32());
    const all = [
        { dex, kind: 'class', index, flags, offset, annotations: own, parameterAnnotations: 0 },
    ];
    const [dataOffset, valuesOffset] = [item.u32(), item.u32()];
    if (dataOffset === 0)
        return all;
    const [data, values] = [dex.at(dataOffset), dex.at(valuesOffset)];
    const valueCount = valuesOffset === 0 ? 0 : values.uleb128();
    // Static fields, instance fields, direct methods and virtual methods.
    [data.uleb128(), data.uleb128(), data.uleb128(), data.uleb128()].forEach((count, list) => {
        const isField = list < 2;
        dex.spend(count * 16);
        for (let position = 0, index = 0; position < count; position++) {
            index += data.uleb128();
            const flags = data.uleb128();
            let offset = isField ? 0 : data.uleb128();
            if (list === 0 && position < valueCount) {
                if (!isDefaultValue(dex, values.position))
                    offset = values.position;
                addValue(scratch.restart(dex), values);
            }
            const annotations = sets[isField ? 0 : 1]?.get(index) ?? 0;
            const parameterAnnotations = isField ? 0 : (sets[2]?.get(index) ?? 0);
            all.push({
                dex,
                kind: isField ? 'field' : 'method',
                index,
                flags,
                offset,
                annotations,
                parameterAnnotations,
            });
        }
    });
    return all;
}
/** The indexes of a class's superclass and interfaces. */
function supertypesOf({ dex, offset }) {
    const item = dex.at(offset + 8);
    const [parent, listOffset] = [item.u32(), item.u32()];
    const list = dex.at(listOffset);
    const length = listOffset === 0 ? 0 : list.u32();
    dex.spend(length);
    return {
        parent: parent === dex_file/* NO_INDEX */.lg ? undefined : parent,
        interfaces: Array.from({ length }, () => list.u16()),
    };
}
function addHeader(out, definition) {
    const line = (head, kind, value) => {
        out.add(KIND.line, head);
        out.add(kind, value);
    };
    const { parent, interfaces } = supertypesOf(definition);
    if (parent !== undefined)
        line(SUPER, KIND.type, parent);
    for (const type of interfaces)
        line(IMPLEMENTS, KIND.type, type);
    const source = out.dex.at(definition.offset + 16).u32();
    if (source !== dex_file/* NO_INDEX */.lg)
        line(SOURCE, KIND.string, source);
}
/** All that a definition holds, but for its own name and its debug information. It gives a method's code. */
function tokenize(out, definition) {
    const { dex, kind, index, flags, offset, annotations, parameterAnnotations } = definition;
    out.restart(dex).add(KIND.line, HEADS[kind]);
    out.add(KIND.flags, flags);
    if (kind === 'class')
        addHeader(out, definition);
    else
        out.add(kind === 'field' ? KIND.type : KIND.proto, dex.at(dex.item(kind, index).position + 2).u16());
    if (kind === 'field' && offset !== 0) {
        out.add(KIND.word, classes_EQUALS);
        addValue(out, dex.at(offset));
    }
    addAnnotations(out, annotations);
    if (parameterAnnotations !== 0) {
        const sets = dex.at(parameterAnnotations);
        for (let parameter = 0, total = sets.u32(); parameter < total; parameter++) {
            dex.spend(1);
            addAnnotations(out, sets.u32(), parameter);
        }
    }
    const code = kind === 'method' && offset !== 0 ? new Code(dex, offset) : undefined;
    code?.addTo(out);
    return code;
}

;// CONCATENATED MODULE: ./build/compiled/formats/dex/debug-info.js

const FIRST_SPECIAL_OPCODE = 0x0a;
const LINE_BASE = -4;
const LINE_RANGE = 15;
const [LINE, debug_info_PARAMETER, LOCAL, debug_info_SOURCE] = [
    word('.line'),
    word('.param'),
    word('.local'),
    word('.source'),
];
const MARKS = ['.end local', '.restart local', '.prologue', '.epilogue'].map(word);
/**
 * A method's line numbers and the names of its variables.
 *
 * @param indexAt gives the number of the instruction at an address
 */
function addDebugInfo(out, offset, indexAt) {
    const reader = out.dex.at(offset);
    const optional = (kind) => {
        const index = reader.uleb128() - 1;
        if (index >= 0)
            out.add(kind, index);
    };
    let [line, address] = [reader.uleb128(), 0];
    for (let left = reader.uleb128(); left > 0; left--) {
        out.add(KIND.line, debug_info_PARAMETER);
        optional(KIND.string);
    }
    for (let opcode = reader.u8(); opcode !== 0; opcode = reader.u8()) {
        out.dex.spend(1);
        if (opcode >= FIRST_SPECIAL_OPCODE) {
            address += Math.floor((opcode - FIRST_SPECIAL_OPCODE) / LINE_RANGE);
            line += LINE_BASE + ((opcode - FIRST_SPECIAL_OPCODE) % LINE_RANGE);
            out.add(KIND.line, LINE);
            out.add(KIND.number, line);
            out.add(KIND.label, indexAt(address));
        }
        else if (opcode === 0x01)
            address += reader.uleb128();
        else if (opcode === 0x02)
            line += reader.sleb128();
        else if (opcode === 0x09) {
            out.add(KIND.line, debug_info_SOURCE);
            optional(KIND.string);
        }
        else {
            out.add(KIND.line, MARKS[opcode - 0x05] ?? LOCAL);
            if (opcode <= 0x06)
                out.add(KIND.register, reader.uleb128());
            if (opcode > 0x04)
                continue;
            optional(KIND.string);
            optional(KIND.type);
            if (opcode === 0x04)
                optional(KIND.string);
        }
    }
}

;// CONCATENATED MODULE: ./build/compiled/diagnose/dex/program.js
/**
 * One side's DEX files as a graph. A node keeps what survives R8 as its shape, and the program's
 * own classes and members only as references to their nodes, so no name is in either.
 */







const NO_NODES = [];
const CLASS_IN_TEXT = /L[^;<()[]+(?=[;<])/g;
const DEEPEST_HIERARCHY = 200;
function mix(hash, value) {
    const product = Math.imul(hash ^ (hash >>> 15), 0x2c1b3c6d) + Math.imul(value + 1, 0x297a2d39);
    return Math.imul(product ^ (product >>> 13), 0x85ebca6b) >>> 2;
}
/** Gives equal texts equal numbers, on both sides. */
class Numbering extends Map {
    of(text) {
        let number = this.get(text);
        if (number === undefined)
            this.set(text, (number = this.size));
        return number;
    }
}
function newNode(definition, owner) {
    const { dex, kind, index } = definition;
    const { name, type } = kind === 'class' ? { name: dex.type(index), type: '' } : dex.member(kind, index);
    return {
        definition,
        name,
        type,
        owner,
        members: NO_NODES,
        shape: 0,
        refs: NO_NODES,
        gist: 0,
        resourceIds: 0,
        debug: 0,
        keptName: undefined,
        partner: undefined,
        pair: 0,
    };
}
class Program {
    /** @param files each DEX file, with the name of its entry */
    constructor(files, numbering, resourceNames) {
        this.files = files;
        this.numbering = numbering;
        this.resourceNames = resourceNames;
        this.classes = [];
        /** Every class, each followed by its members. */
        this.nodes = [];
        this.byName = new Map();
        this.membersByKey = new Map();
        this.references = new Map();
        for (const dex of files.keys()) {
            const pools = [];
            for (const pool of ['string', 'type', 'proto', 'field', 'method'])
                pools[KIND[pool]] = new Array(dex.count(pool));
            this.references.set(dex, pools);
            this.tokens ??= new Tokens(dex);
            for (let number = 0; number < dex.count('class'); number++) {
                const [header, ...members] = readClass(this.tokens, dex, number);
                const node = newNode(header);
                node.members = members.map((member) => newNode(member, node));
                if (!this.byName.has(node.name))
                    this.byName.set(node.name, node);
                this.classes.push(node);
                this.nodes.push(node);
                for (const member of node.members)
                    this.nodes.push(member);
            }
        }
        for (const node of this.nodes)
            this.summarize(node, this.tokens);
    }
    classNamed(descriptor) {
        return this.byName.get(descriptor);
    }
    /** A class and those of its supertypes that the program has: its superclasses first. */
    hierarchyOf(start) {
        const found = new Set([start]);
        for (const pick of ['parent', 'all']) {
            for (const { definition } of found) {
                const { parent = [], interfaces } = supertypesOf(definition);
                for (const type of pick === 'parent' ? [parent].flat() : [parent, interfaces].flat())
                    found.add(this.byName.get(definition.dex.type(type)) ?? start);
                if (found.size > DEEPEST_HIERARCHY)
                    throw new failures/* Malformed */.sG('a class has too many supertypes');
            }
        }
        return [...found];
    }
    reference(dex, kind, index) {
        const pool = this.references.get(dex)?.[kind] ?? [];
        return (pool[index] ??= this.resolve(dex, kind, index));
    }
    memberOf(owner, key) {
        let members = this.membersByKey.get(owner);
        if (!members)
            this.membersByKey.set(owner, (members = new Map(owner.members.map((member) => [`${member.name} ${member.type}`, member]))));
        return members.get(key);
    }
    withoutClasses(text, refs) {
        return text.replace(CLASS_IN_TEXT, (name) => {
            const node = this.byName.get(`${name};`);
            return node && refs.push(node) ? '\0' : name;
        });
    }
    resolve(dex, kind, index) {
        const refs = [];
        let text;
        if (kind === KIND.string) {
            // R8 renames classes in generic signatures, and in the strings that reflection takes.
            const string = (0,dex_markers/* withoutMapId */.iJ)(dex.string(index)).replaceAll('\0', '\0\0');
            const named = /^[\w$]+(\.[\w$]+)+$/.test(string) && this.byName.get(`L${string.replaceAll('.', '/')};`);
            if (named)
                refs.push(named);
            text = named
                ? '\0.'
                : /^[[(L][\w$/;<>()[*+-]*[;<VZBSCIJFD]$/.test(string)
                    ? this.withoutClasses(string, refs)
                    : string;
        }
        else if (kind === KIND.type || kind === KIND.proto) {
            text = this.withoutClasses(kind === KIND.type ? dex.type(index) : dex.proto(index), refs);
        }
        else {
            const { owner, name, type } = dex.member(kind === KIND.field ? 'field' : 'method', index);
            const [start, key] = [this.byName.get(owner), `${name} ${type}`];
            const own = start && this.memberOf(start, key);
            if (own)
                return { text: -1, refs: [own], target: own };
            for (const ancestor of start ? this.hierarchyOf(start) : []) {
                const target = this.memberOf(ancestor, key);
                if (target && start)
                    return { text: -2, refs: [start, target], target };
            }
            text = `${this.withoutClasses(owner, refs)} ${name} ${this.withoutClasses(type, refs)}`;
        }
        return { text: this.numbering.of(text), refs: refs.length > 0 ? refs : NO_NODES };
    }
    summarize(node, tokens) {
        const { dex, kind: nodeKind } = node.definition;
        const code = tokenize(tokens, node.definition);
        const { items, length } = tokens;
        const refs = [];
        const innerName = nodeKind === 'class' ? /\$([^$]+);$/.exec(node.name)?.[1] : undefined;
        let isCode = false;
        for (let at = 0; at < length; at += 2) {
            const [kind, value] = [items[at], items[at + 1]];
            if (kind === KIND.line) {
                isCode = value < CANONICAL_OPCODES.length;
                if (isCode)
                    items[at + 1] = CANONICAL_OPCODES[value];
            }
            else if (kind === KIND.literal) {
                const name = value >>> 24 ? this.resourceNames?.get(value >>> 0) : undefined;
                if (name === undefined)
                    continue;
                node.resourceIds = mix(node.resourceIds, value);
                items.set([-kind, this.numbering.of(name)], at);
            }
            else if (kind === KIND.string && innerName && dex.string(value) === innerName) {
                items[at + 1] = -1;
            }
            else if (kind >= KIND.string) {
                const { text, refs: own } = this.reference(dex, kind, value);
                items[at + 1] = text;
                for (const ref of own)
                    refs.push(ref);
                if (isCode && text >= 0 && kind !== KIND.type)
                    node.gist = (node.gist + mix(1, text)) & 0x3fffffff;
            }
        }
        // Two shapes are taken for equal on this alone, so it must be a hash that cannot be forged.
        node.shape = this.numbering.of((0,external_node_crypto_.hash)('sha256', items.subarray(0, length), 'binary'));
        if (refs.length > 0)
            node.refs = refs.slice();
        if (!code?.debugOffset)
            return;
        addDebugInfo(tokens.restart(dex), code.debugOffset, code.indexAt);
        for (let at = 0; at < tokens.length; at += 2) {
            const [kind, value] = [tokens.items[at], tokens.items[at + 1]];
            node.debug = mix(node.debug, kind >= KIND.string ? this.reference(dex, kind, value).text : value);
        }
    }
}

;// CONCATENATED MODULE: ./build/compiled/diagnose/dex/kept-names.js
/** Which names mean something. The others say nothing about which class is which. */



const SHORT_CLASS = /[L/$][a-zA-Z][a-zA-Z0-9]{0,2};$/;
/** Words of three small letters, such as `run`, are commoner than classes with that many members. */
const SHORT_MEMBER = /^(?![a-z]{3})[a-zA-Z][a-zA-Z0-9]{0,2}$/;
/** javac, kotlinc and D8 number what they make, so one more lambda renames the others. */
const NUMBERED = /\$\d+(;$|\$|$)|\$\$(External|Internal|Lambda)|\$r8\$|\$lambda-\d/;
const NATIVE = 0x100;
/** So many long names that changed while their classes did not are a dictionary's. */
const DICTIONARY = { least: 4, share: 0.2 };
/** A class with its members, in whatever order. */
function wholeShape({ shape, members }) {
    return members.reduce((sum, member) => (sum + mix(2, member.shape)) & 0x3fffffff, mix(3, shape));
}
/** The nodes whose key is one node's alone, on each side. */
function uniquePairs(nodes, keyOf) {
    const found = new Map();
    for (const node of nodes.reference) {
        const key = keyOf(node);
        if (key !== undefined)
            found.set(key, [found.has(key) ? null : node]);
    }
    for (const node of found.size > 0 ? nodes.build : []) {
        const pair = found.get(keyOf(node) ?? NaN);
        if (pair)
            pair[1] = pair.length > 1 ? null : node;
    }
    return [...found.values()].filter((pair) => Boolean(pair[0] && pair[1]));
}
/** Sets each node's `keptName`, and says whether the program was minified. */
function markKeptNames(programs) {
    const twins = uniquePairs((0,base_sides/* both */.WP)(programs, ({ classes }) => classes), wholeShape).filter(([a]) => !NUMBERED.test(a.name));
    const renamed = twins.filter(([a, b]) => a.name !== b.name);
    const isShort = (pair) => pair.every(({ name }) => SHORT_CLASS.test(name));
    const longRenamed = renamed.filter((pair) => !isShort(pair)).length;
    const hasDictionary = longRenamed >= Math.max(DICTIONARY.least, twins.length * DICTIONARY.share);
    const isByR8 = base_sides/* SIDES */.BV.some((side) => [...programs[side].files.keys()].flatMap(dex_markers/* markersOf */.Bs).some(({ tool }) => tool === 'R8'));
    const isMinified = isByR8 || hasDictionary || renamed.length - longRenamed > 1;
    for (const node of base_sides/* SIDES */.BV.flatMap((side) => programs[side].nodes)) {
        const { name, owner, definition } = node;
        const isFixed = name.startsWith('<') || (definition.kind === 'method' && definition.flags & NATIVE);
        const isHandedOut = hasDictionary ||
            NUMBERED.test(name) ||
            (isMinified && (owner ? SHORT_MEMBER : SHORT_CLASS).test(name));
        if (isFixed || !isHandedOut)
            node.keptName = name;
    }
    return isMinified;
}

;// CONCATENATED MODULE: ./build/compiled/diagnose/dex/matching.js
/**
 * Finds each class's and member's counterpart. It starts from what is certain, lets each pair vouch
 * for its neighbours, and goes on to weaker evidence only when that runs out.
 */



const STATIC = 0x8;
const MOST_ROUNDS = 12;
/** What a neighbour is known as: by its pair, or until then by its shape. */
function labelOf(node) {
    return node ? node.pair || -1 - node.shape : 0;
}
function withRefs(start, { refs }) {
    return refs.reduce((hash, ref) => mix(hash, labelOf(ref)), start);
}
/** Its shape, and all that is known of its owner, its members and what it refers to. */
function surroundings(node) {
    const inside = node.members.reduce((sum, member) => (sum + withRefs(labelOf(member), member)) & 0x3fffffff, 0);
    return withRefs(mix(mix(node.shape, labelOf(node.owner)), inside), node);
}
function canPair(a, b) {
    return (!a.partner && !b.partner && a.definition.kind === b.definition.kind && a.keptName === b.keptName);
}
/** R8 moves static members from class to class. Others stay with their owners. */
function canStayWithOwner({ owner, definition }, b) {
    return (!owner ||
        Boolean(definition.flags & STATIC) ||
        owner.partner === b.owner ||
        (!owner.partner && !b.owner?.partner));
}
class Matching {
    constructor(programs) {
        this.programs = programs;
        this.pairs = 0;
        /** The reference's nodes that were paired, and have yet to vouch for their neighbours. */
        this.fresh = [];
        this.open = (0,base_sides/* both */.WP)(programs, ({ nodes }) => nodes);
    }
    run() {
        const inOwner = (key) => (node) => node.owner?.pair ? `${node.owner.pair} ${key(node)}` : undefined;
        const erased = ({ type }) => type.replace(/L[^;]*;/g, 'L');
        const classes = (key) => (node) => node.owner ? undefined : key(node);
        this.pairBy(classes(({ keptName }) => keptName), false);
        this.pairBy(inOwner(({ keptName, type }) => `${keptName} ${type}`), false, (a, b) => a.keptName !== undefined && a.shape === b.shape && this.hasKeptTypes(a));
        const certain = [
            classes(wholeShape),
            (node) => (node.owner?.pair ? mix(node.owner.pair, node.shape) : undefined),
            (node) => node.keptName && node.owner?.pair
                ? `${node.owner.pair} ${node.keptName} ${erased(node)}`
                : undefined,
            surroundings,
            (node) => (node.gist ? node.shape : undefined),
        ];
        const likely = [
            inOwner((node) => `${node.keptName} ${erased(node)} ${node.gist}`),
            (node) => (node.keptName ? inOwner(({ name, type }) => `${name} ${type}`)(node) : undefined),
            (node) => (node.gist ? mix(node.gist, node.definition.flags) : undefined),
            inOwner((node) => `${node.keptName} ${erased(node)}`),
            classes((node) => mix(withRefs(node.shape, node), node.members.length)),
        ];
        const untilStuck = (keys) => {
            for (let round = 0, before = -1; round < MOST_ROUNDS && before < this.pairs; round++) {
                before = this.pairs;
                for (const key of keys)
                    this.pairBy(key);
                this.pairByUsers();
            }
        };
        untilStuck(certain);
        this.breakTies(surroundings);
        for (const key of likely)
            this.pairBy(key);
        untilStuck(certain);
        this.breakTies((node) => node.owner && !node.owner.pair ? undefined : mix(labelOf(node.owner), wholeShape(node)));
        this.pairBy(classes(({ name, shape }) => `${name} ${shape}`));
        this.breakTies((node) => (node.owner?.pair ? mix(node.owner.pair, node.shape) : undefined));
        this.pairBy(inOwner((node) => `${node.name} ${erased(node)}`));
    }
    hasKeptTypes({ type }) {
        const { reference } = this.programs;
        return (type.match(/L[^;]*;/g) ?? []).every((name) => reference.classNamed(name)?.keptName ?? !reference.classNamed(name));
    }
    pair(a, b) {
        if (!canPair(a, b))
            return;
        [a.partner, b.partner] = [b, a];
        a.pair = b.pair = ++this.pairs;
        this.fresh.push(a);
    }
    stillOpen() {
        return (this.open = (0,base_sides/* both */.WP)(this.open, (nodes) => nodes.filter(({ partner }) => !partner)));
    }
    pairBy(key, spreads = true, fits) {
        for (const [a, b] of uniquePairs(this.stillOpen(), key))
            if (fits?.(a, b) ?? true)
                this.pair(a, b);
        if (spreads)
            this.spread();
    }
    /** Tells like nodes apart by the pairs that refer to them. */
    pairByUsers() {
        const users = new Map();
        for (const { nodes } of [this.programs.reference, this.programs.build]) {
            for (const { pair, refs } of nodes)
                for (const ref of pair ? refs : [])
                    if (!ref.partner)
                        users.set(ref, ((users.get(ref) ?? 0) + mix(4, pair)) & 0x3fffffff);
        }
        this.pairBy((node) => (users.has(node) ? mix(node.shape, users.get(node) ?? 0) : undefined));
    }
    /** Nodes that nothing tells apart can pair in any way, as long as their neighbours follow. */
    breakTies(key) {
        const groups = new Map();
        const open = this.stillOpen();
        for (const side of base_sides/* SIDES */.BV) {
            for (const node of open[side]) {
                const own = key(node);
                if (own === undefined || (node.owner && !node.owner.pair))
                    continue;
                if (!groups.has(own))
                    groups.set(own, { reference: [], build: [] });
                groups.get(own)?.[side].push(node);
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
                if (!a || !b || !canPair(a, b) || !canStayWithOwner(a, b))
                    return;
                if (!votes.has(a))
                    votes.set(a, new Map());
                const counts = votes.get(a);
                counts.set(b, (counts.get(b) ?? 0) + (a.shape === b.shape ? 1000 : 1));
            };
            for (const a of this.fresh.splice(0)) {
                const b = a.partner;
                if (!(a.definition.flags & STATIC))
                    vote(a.owner, b.owner);
                if (a.shape === b.shape)
                    a.refs.forEach((ref, index) => vote(ref, b.refs[index]));
                else
                    alignEnds(a.refs, b.refs, vote);
                if (a.members.length > 0)
                    for (const [x, y] of uniquePairs({ reference: a.members, build: b.members }, memberKey))
                        vote(x, y);
            }
            const ranked = [...votes].flatMap(([a, counts]) => [...counts].map(([b, count]) => ({ a, b, count })));
            for (const { a, b } of ranked.sort((x, y) => y.count - x.count))
                if (canStayWithOwner(a, b))
                    this.pair(a, b);
        }
    }
}
function memberKey({ keptName, shape }) {
    return keptName ? `${keptName} ${shape}` : shape;
}
/** A changed method still refers to the same things before and after the change. */
function alignEnds(a, b, vote) {
    const shortest = Math.min(a.length, b.length);
    let agreed = 0;
    for (const [first, step] of [
        [0, 1],
        [-1, -1],
    ]) {
        for (let at = first; agreed < shortest && labelOf(a.at(at)) === labelOf(b.at(at)); at += step, agreed++)
            vote(a.at(at), b.at(at));
    }
}
/** Sets each node's `partner`. */
function matchPrograms(programs) {
    new Matching(programs).run();
}

;// CONCATENATED MODULE: ./build/compiled/diagnose/dex/changes.js
/** What is left of two programs once their classes and members are matched. */





function isSame(a, b) {
    return a.shape === b.shape && a.refs.every((ref, index) => ref.partner === b.refs[index]);
}
function entryOf({ files }, { definition }) {
    return files.get(definition.dex) ?? '';
}
/** Compares DEX files, each given with the name of its entry, as one program. */
function compareProgram(files, resources) {
    const numbering = new Numbering();
    const programs = (0,base_sides/* both */.WP)(files, (list, side) => {
        const named = list.flatMap(([name, bytes]) => (0,dex_file/* dexFilesIn */._J)(bytes).map((dex) => [dex, name]));
        return new Program(new Map(named), numbering, resources?.[side]?.names);
    });
    const entries = [...new Set([...files.reference, ...files.build].map(([name]) => name))];
    const isMinified = markKeptNames(programs);
    matchPrograms(programs);
    const result = {
        programs,
        entries,
        mapIdOnly: [],
        changes: [],
        renumbered: [],
        renamed: [],
        rehomed: [],
        moved: [],
        hasShiftedIds: false,
    };
    // A class that R8 only used as a home for static members is no change when they move out.
    const isEmptied = ({ members }) => members.length > 0 && members.every(({ partner }) => partner);
    for (const reference of programs.reference.nodes) {
        const { partner: build, owner } = reference;
        if (!build) {
            if (!isEmptied(reference))
                result.changes.push({ reference });
            continue;
        }
        // Without R8, a line number is the source's own.
        const isRenumbered = reference.debug !== build.debug;
        if (!isSame(reference, build) || (isRenumbered && !isMinified))
            result.changes.push({ reference, build });
        else if (isRenumbered)
            result.renumbered.push(reference);
        if (reference.name !== build.name)
            result.renamed.push(reference);
        if (owner && owner.partner !== build.owner)
            result.rehomed.push(reference);
        if (!owner && entryOf(programs.reference, reference) !== entryOf(programs.build, build))
            result.moved.push(reference);
        result.hasShiftedIds ||=
            reference.shape === build.shape && reference.resourceIds !== build.resourceIds;
    }
    for (const build of programs.build.nodes)
        if (!build.partner && !isEmptied(build))
            result.changes.push({ build });
    return result;
}
/** The class of a change: the reference's, if it has one. */
function classOf({ reference, build }) {
    const node = (reference ?? build);
    const own = node.owner ?? node;
    return reference ? own : (own.partner ?? own);
}

;// CONCATENATED MODULE: ./build/compiled/diagnose/dex/app-code.js








/** The map ID is all that differs, with the checksums that follow from it. */
function differsInMapIdAlone(files) {
    const checksums = (0,lockstep/* atPlaces */.ms)(() => [dex_file/* DEX_CHECKSUMS */.xI]);
    const ids = (0,lockstep/* byPattern */.wI)(new RegExp(dex_markers/* MAP_ID */.Xw), 96);
    const found = files.reference.length === files.build.length ? (0,lockstep/* accountFor */.NR)(files, [checksums, ids]) : undefined;
    return found?.has(ids) ?? false;
}
function compareDexEntries(comparison, names) {
    const files = (0,base_sides/* both */.WP)(comparison.archives, ({ byKey }, side) => names.flatMap((name) => {
        const entry = byKey.get(name);
        return entry ? [[name, comparison.contentOf(side, entry)]] : [];
    }));
    return compareProgram(files, names.length > 0 ? comparison.once(resource_names/* resourcesOf */.F3) : undefined);
}
/** The app's DEX files that differ, as one program. Nothing if they are too large or cannot be read. */
function appCodeOf(comparison) {
    const { changed, only } = comparison.entries;
    const isDexEntry = ({ key }) => dex_markers/* APP_DEX */.qT.test(key);
    const pairs = changed.filter(({ build }) => isDexEntry(build));
    const all = (0,base_sides/* both */.WP)(only, (own, side) => [
        ...pairs.map((pair) => pair[side]),
        ...own.filter(isDexEntry),
    ]);
    const names = [...new Set([...all.reference, ...all.build].map(({ name }) => name))];
    const isSmallEnough = (0,base_sides/* onBoth */.XQ)(all, (list) => list.reduce((sum, { size }) => sum + size, 0) <= limits/* LIMITS */.b1.explainedEntry.max);
    if (names.length === 0 || !isSmallEnough)
        return undefined;
    const mapIdOnly = pairs
        .filter((pair) => (0,base_sides/* areEqualBy */.c_)(pair, ({ size }) => size) && differsInMapIdAlone(comparison.contentsOf(pair)))
        .map(({ build }) => build.name);
    const code = (0,failures/* attempt */.CD)(() => compareDexEntries(comparison, names.filter((name) => !mapIdOnly.includes(name))));
    if (code instanceof failures/* Malformed */.sG)
        return undefined;
    for (const name of names)
        comparison.settle(name);
    return { ...code, mapIdOnly };
}

// EXTERNAL MODULE: ./build/compiled/diagnose/diff.js
var diagnose_diff = __webpack_require__(88536);
// EXTERNAL MODULE: ./build/compiled/io/source.js
var io_source = __webpack_require__(78642);
// EXTERNAL MODULE: ./build/compiled/zip/content.js + 1 modules
var zip_content = __webpack_require__(60359);
// EXTERNAL MODULE: ./build/compiled/zip/java-deflate.js + 1 modules
var java_deflate = __webpack_require__(59364);
// EXTERNAL MODULE: ./build/compiled/diagnose/causes/entry-order.js
var entry_order = __webpack_require__(37945);
;// CONCATENATED MODULE: ./build/compiled/diagnose/causes/compression.js








const STANDARD_ZLIB_FIX = 'Build with a JDK that has the standard zlib, such as Temurin: the JDKs of Fedora, Arch and some others use zlib-ng, which gives other bytes. Do not repack the APK after Gradle.';
/** Finding a level means deflating again, in JavaScript, so only this much is tried. */
const BUDGET = { entries: 40, bytes: 12 * limits/* MIB */.D6 };
/** Small entries come out alike at several levels, and are cheap enough to try them all. */
const TRY_ALL_LEVELS_UP_TO = 64 * 1024;
/** Such as " at level 6". */
function deflateLevels(content, raw) {
    if (content.length > BUDGET.bytes)
        return '';
    const gives = (level) => (0,java_deflate.deflatesTo)(content, level, raw);
    const levels = content.length <= TRY_ALL_LEVELS_UP_TO
        ? java_deflate/* LEVELS */.A_.filter(gives).sort()
        : [java_deflate/* LEVELS */.A_.find(gives) ?? []].flat();
    const [first = 0] = levels;
    if (levels.length === 0)
        return ' by something other than the standard zlib, such as zlib-ng,';
    if (levels.length > 2 && levels.at(-1) === first + levels.length - 1)
        return ` at any level from ${first} to ${levels.at(-1)}`;
    return ` at level ${(0,words/* listOf */.c3)(levels.map(String), 9).replace(' and ', ' or ')}`;
}
function levelOfEntry(source, entry, likeliest) {
    if (entry.isStored)
        return 0;
    return (0,java_deflate/* levelOf */.In)((0,zip_content/* readContent */.c_)(source, entry, 'explainedEntry').content, (0,io_source/* readBytes */.io)(source, entry.dataOffset, entry.compressedSize), likeliest);
}
function levelsOf({ source }, entry) {
    return deflateLevels((0,zip_content/* readContent */.c_)(source, entry, 'explainedEntry').content, (0,io_source/* readBytes */.io)(source, entry.dataOffset, entry.compressedSize));
}
function recompressed({ archives, apks, entries: { recompressed: pairs } }) {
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
            : `deflated${probed.has(pair) ? levelsOf(archives[side], entry).replace(/,$/, '') : ''} (${(0,words/* formatCount */.B4)(entry.compressedSize)} bytes)`);
        const fix = !apks
            ? entry_order/* NESTED_FIX */.mB
            : pair.reference.isStored === pair.build.isStored
                ? STANDARD_ZLIB_FIX
                : "Use the same `androidResources.noCompress` and `packaging.jniLibs.useLegacyPackaging` in the module's Gradle file, and do not repack the APK.";
        return (0,base_findings/* error */.z3)('compression', `The content is the same, but it is ${(0,base_sides/* contrast */.v2)(ways)}.`, {
            entry: pair.build.name,
            fix,
        });
    });
}
const compression = {
    code: 'compression',
    title: 'Compressed differently',
    inPair: recompressed,
    mendPackaging({ archives: { reference: { source }, }, entries, }) {
        const mends = [];
        let level;
        for (const { reference: entry } of entries.recompressed) {
            level = levelOfEntry(source, entry, level);
            if (level === undefined)
                return undefined;
            mends.push({ code: 'compression', key: entry.key, level });
        }
        return mends;
    },
    inGzip(entry, files) {
        if (!(0,base_sides/* areEqual */.t7)((0,base_sides/* both */.WP)(files, ({ content }) => content)) ||
            (0,base_sides/* areEqual */.t7)((0,base_sides/* both */.WP)(files, ({ compressed }) => compressed)))
            return [];
        const ways = (0,base_sides/* both */.WP)(files, ({ content, compressed }) => `deflated${deflateLevels(content, compressed)}`);
        return [
            (0,base_findings/* error */.z3)('compression', `The content is the same, but it is ${(0,base_sides/* contrast */.v2)(ways)}.`, {
                entry,
                fix: entry_order/* NESTED_FIX */.mB,
            }),
        ];
    },
};

;// CONCATENATED MODULE: ./build/compiled/diagnose/causes/baseline-profile.js











const UPDATE_PLUGIN = 'Use one version of the Android Gradle plugin, 8.1 or later, and one JDK on both sides.';
const COMMIT_PROFILE = `Commit baseline-prof.txt and do not generate it during the release build. ${UPDATE_PLUGIN}`;
function summaryOf({ records }) {
    return records.map(({ dex, checksum, classes, data }) => {
        const crc = checksum === undefined ? '' : `CRC ${(0,words/* hex */.uh)(checksum)}, `;
        return `${dex}: ${crc}${(0,words/* plural */.LS)(classes, 'class', 'classes')}, data ${(0,base_bytes/* digestOf */.ol)('sha256', data).toString('hex', 0, 8)}`;
    });
}
/** Such as `a.b.C.run (hot)`, by the names in that side's own DEX files. */
function markedIn({ records }, side, comparison) {
    return records.flatMap((record) => {
        const entry = comparison.archives[side].byKey.get(record.dex.replace(/.*[!:]/, ''));
        if (!entry || entry.size > limits/* LIMITS */.b1.explainedEntry.max)
            throw new failures/* Malformed */.sG('its DEX file is not there');
        const dex = new dex_file/* DexFile */.Ij(comparison.contentOf(side, entry));
        return (0,profile/* marksOf */.Ok)(record).map(({ mark, pool, index }) => {
            if (pool === 'type')
                return `${(0,dex_file/* javaName */.WB)(dex.type(index))} (${mark})`;
            const { owner, name, type } = dex.member('method', index);
            return `${(0,dex_file/* javaName */.WB)(owner)}.${name}${type} (${mark})`;
        });
    });
}
/** The DEX file that the profile only follows, if there is one. */
function followedDex(profiles, comparison) {
    const code = comparison.once(appCodeOf);
    // Other code also renumbers the classes and methods that the profile lists.
    if (code?.entries[0])
        return code.entries[0];
    const withoutCrcs = (profile) => summaryOf({
        ...profile,
        records: profile.records.map((record) => ({ ...record, checksum: undefined })),
    }).join();
    return profiles.build.records.length > 0 && (0,base_sides/* areEqualBy */.c_)(profiles, withoutCrcs)
        ? code?.mapIdOnly[0]
        : undefined;
}
function otherProfile(entry, comparison) {
    if (!(0,base_sides/* onBoth */.XQ)(entry, profile/* isProfile */.S9))
        return undefined;
    const profiles = (0,base_sides/* both */.WP)(entry, profile/* readProfile */.er);
    const inflated = (0,base_sides/* both */.WP)(profiles, (profile) => profile.inflated);
    const report = (message, fix, more = {}) => [
        (0,base_findings/* error */.z3)('baseline-profile', message, { entry: entry.name, fix, ...more }),
    ];
    if ((0,base_sides/* areEqual */.t7)(inflated)) {
        if (!(0,base_sides/* areEqual */.t7)((0,base_sides/* both */.WP)(profiles, ({ header }) => header)))
            return report("The profile's header differs.", UPDATE_PLUGIN);
        const ways = (0,base_sides/* both */.WP)(profiles, ({ compressed }, side) => `deflated${deflateLevels(inflated[side], compressed.subarray(2, -4))}`);
        return [
            (0,base_findings/* error */.z3)('compression', `The profile inside is the same, but it is ${(0,base_sides/* contrast */.v2)(ways)}.`, {
                entry: entry.name,
                fix: STANDARD_ZLIB_FIX,
            }),
        ];
    }
    const lines = (0,base_sides/* both */.WP)(profiles, summaryOf);
    const hasRecords = (0,base_sides/* onBoth */.XQ)(lines, ({ length }) => length > 0);
    if (hasRecords && (0,base_sides/* areEqualBy */.c_)(lines, (list) => list.toSorted().join('\n')))
        return report('The profile lists the same DEX files in another order.', UPDATE_PLUGIN);
    const symptomOf = followedDex(profiles, comparison);
    if (symptomOf)
        return report(`The profile holds each DEX file's CRC and numbering, so it follows ${symptomOf}.`, 'Mend the DEX file first.', { symptomOf });
    const marked = (0,failures/* attempt */.CD)(() => (0,base_sides/* exclusive */.jC)((0,base_sides/* both */.WP)(profiles, (profile, side) => markedIn(profile, side, comparison))));
    const sides = marked instanceof failures/* Malformed */.sG ? [] : base_sides/* SIDES */.BV.filter((side) => marked[side].length > 0);
    if (marked instanceof failures/* Malformed */.sG || sides.length === 0) {
        const diff = comparison.diff(() => hasRecords ? (0,diagnose_diff/* lineDiff */.gf)(lines, () => 'DEX files') : (0,diagnose_diff/* byteDiff */.I$)(inflated, 'inflated'));
        return report('The profile lists other classes, methods or DEX files.', COMMIT_PROFILE, diff);
    }
    const evidence = sides
        .map((side) => `Only the ${side}'s profile marks ${(0,words/* listOf */.c3)(marked[side], 3)}.`)
        .join(' ');
    const diff = () => (0,diagnose_diff/* bounded */.Mm)(sides.flatMap((side) => marked[side].slice(0, 30).map((line) => (side === 'build' ? '+' : '-') + line)));
    return report(evidence, COMMIT_PROFILE, marked.reference.length + marked.build.length > 3 ? comparison.diff(diff) : {});
}
const baselineProfile = {
    code: 'baseline-profile',
    title: 'The baseline profile differs',
    inEntry: otherProfile,
};

// EXTERNAL MODULE: ./build/compiled/apk/apk.js + 1 modules
var apk = __webpack_require__(67516);
// EXTERNAL MODULE: ./build/compiled/apk/app.js
var app = __webpack_require__(79668);
// EXTERNAL MODULE: ./build/compiled/formats/binary-xml.js
var binary_xml = __webpack_require__(70208);
// EXTERNAL MODULE: ./build/compiled/formats/xml-listing.js
var xml_listing = __webpack_require__(90805);
;// CONCATENATED MODULE: ./build/compiled/diagnose/causes/binary-xml.js










/** `version-mismatch` reports these. */
const VERSION_ATTRIBUTE = /^ {4}android:version(Code|Name)=/;
function changedElements(entry, lines, comparison) {
    const proved = comparison.prove(entry, (0,base_sides/* both */.WP)(lines, (list) => list.join('\n')));
    if (proved)
        return proved;
    const enclosing = (index) => lines.reference
        .slice(0, Math.max(1, index))
        .findLast((line) => /^ *</.test(line))
        ?.trim() ?? '';
    const diff = (0,diagnose_diff/* lineDiff */.gf)(lines, (index) => `near ${enclosing(index)}`);
    const fix = entry === apk/* MANIFEST_ENTRY */.xX
        ? 'Build the released commit and variant. app/build/outputs/logs/manifest-merger-release-report.txt says which file or library each element comes from.'
        : 'Build the released commit and variant, with the same versions of all dependencies.';
    return [
        (0,base_findings/* error */.z3)('binary-xml', `The XML differs: ${(0,diagnose_diff/* firstChanges */.qt)(diff)}.`, {
            entry,
            fix,
            ...comparison.diff(() => diff),
        }),
    ];
}
function otherXml(entry, comparison) {
    if (!(0,base_sides/* onBoth */.XQ)(entry, binary_xml/* isBinaryXml */.Hb))
        return undefined;
    const { name } = entry;
    const tables = comparison.once(resource_names/* resourcesOf */.F3);
    if ((0,lockstep/* accountFor */.NR)(entry, [(0,resource_names/* shiftedIds */.qC)(tables)])) {
        const message = 'The XML is the same, but the resources that it refers to have other IDs.';
        return [
            (0,base_findings/* error */.z3)('binary-xml', message, {
                entry: name,
                fix: `Mend ${app/* RESOURCES_ENTRY */.T} first.`,
                symptomOf: app/* RESOURCES_ENTRY */.T,
            }),
        ];
    }
    const whole = (0,base_sides/* both */.WP)(entry, (bytes, side) => (0,xml_listing/* listXml */.E)(bytes, (0,resource_names/* namerOf */.hi)(tables[side])));
    const lines = name === apk/* MANIFEST_ENTRY */.xX && comparison.found('version-mismatch')
        ? (0,base_sides/* both */.WP)(whole, (list) => list.filter((line) => !VERSION_ATTRIBUTE.test(line)))
        : whole;
    const asText = (list) => list.join('\n');
    if (!(0,base_sides/* areEqualBy */.c_)(lines, asText))
        return changedElements(name, lines, comparison);
    if (!(0,base_sides/* areEqualBy */.c_)(whole, asText))
        return [];
    const message = `No element or attribute was found to differ. From byte ${(0,words/* formatCount */.B4)((0,diagnose_diff/* firstDifference */.at)(entry))} on, something else does, such as its line numbers, its encoding or a string that nothing uses.`;
    const fix = 'Use one version of the Android Gradle plugin on both sides, and build the released commit.';
    return [
        (0,base_findings/* error */.z3)('binary-xml', message, { entry: name, fix, ...comparison.diff(() => (0,diagnose_diff/* byteDiff */.I$)(entry)) }),
    ];
}
const binaryXml = {
    code: 'binary-xml',
    title: 'XML differs',
    inEntry: otherXml,
};

;// CONCATENATED MODULE: ./build/compiled/formats/hermes.js
/** React Native's JavaScript, compiled by Hermes. */


const MAGIC = Buffer.from('c61fbc03c103191f', 'hex');
const JS_BUNDLE = /^assets\/.*\.(bundle|hbc)$/;
const HEADER_SIZE = 128;
const COUNTS_AT = 40;
/** The size of a function's header changes with the version. */
const FUNCTION_HEADER_SIZES = [16, 12, 8, 20, 24, 28, 32];
const OVERFLOWS = 0xff;
/** The SHA-1 of the source and the file's length, which follow from the rest. So does the last SHA-1. */
const HERMES_DERIVED = { start: 12, end: 36, footer: 20 };
function isHermes(bytes) {
    return bytes.length >= HEADER_SIZE && bytes.subarray(0, MAGIC.length).equals(MAGIC);
}
function hermesVersion(bytes) {
    return bytes.readUInt32LE(MAGIC.length);
}
function readStrings(bytes, functionHeaderSize) {
    const header = new byte_reader/* ByteReader */.k(bytes, COUNTS_AT);
    const [functions, kinds, identifiers] = [header.u32(), header.u32(), header.u32()];
    const [count, overflows, storageSize] = [header.u32(), header.u32(), header.u32()];
    const reader = new byte_reader/* ByteReader */.k(bytes, HEADER_SIZE + functions * functionHeaderSize);
    const runs = new byte_reader/* ByteReader */.k(reader.take(kinds * 4));
    let counted = 0;
    while (runs.remaining > 0)
        counted += runs.u32() & 0x7fffffff;
    if (counted !== count || count === 0)
        throw new failures/* Malformed */.sG('its strings are elsewhere');
    reader.skip(identifiers * 4);
    const [small, large, storage] = [
        new byte_reader/* ByteReader */.k(reader.take(count * 4)),
        reader.take(overflows * 8),
        reader.take(storageSize),
    ];
    // Strings may overlap, so a small file could otherwise unfold without bound.
    let budget = storageSize * 16 + 100_000;
    return Array.from({ length: count }, () => {
        const entry = small.u32();
        let [offset, length] = [(entry >>> 1) & 0x7fffff, entry >>> 24];
        if (length === OVERFLOWS) {
            const overflow = new byte_reader/* ByteReader */.k(large, offset * 8);
            [offset, length] = [overflow.u32(), overflow.u32()];
        }
        if ((budget -= length) < 0)
            throw new failures/* Malformed */.sG('it unfolds to far more than its size');
        const text = new byte_reader/* ByteReader */.k(storage, offset);
        return entry & 1
            ? text.take(length * 2).toString('utf16le')
            : text.take(length).toString('latin1');
    });
}
/**
 * The table of strings, or `undefined` for a layout that is not known. It goes by whether the
 * table's own counts add up and not by the version, so most new versions are read too.
 */
function hermesStrings(bytes) {
    for (const size of FUNCTION_HEADER_SIZES) {
        const strings = (0,failures/* attempt */.CD)(() => readStrings(bytes, size));
        if (!(strings instanceof failures/* Malformed */.sG))
            return strings;
    }
    return undefined;
}

;// CONCATENATED MODULE: ./build/compiled/diagnose/own-libraries.js
const LIBRARY = /^lib\/[^/]+\/[^/]+\.so$/;
/** Flutter, React Native and their plugins come as source. */
const FROM_SOURCE = /^(app|dartjni|appmodules|react_codegen_\w+|reanimated|worklets|rnscreens|expo-modules-core)$/;
/** Android Studio's template. */
const TEMPLATE = 'native-lib';
const MODULE_SOURCES = /[/\\]app[/\\]+(src[/\\]+main|\.cxx)[/\\]/;
const MOST_PLACES = 64;
/** The text around each of the first places where a piece of a path stands, with either slash. */
function textsAround(bytes, mark, reach = 400) {
    const texts = [];
    for (const spelling of new Set([mark, mark.replaceAll('/', '\\')]))
        for (let at = bytes.indexOf(spelling); at >= 0 && texts.length < MOST_PLACES; at = bytes.indexOf(spelling, at + mark.length))
            texts.push(bytes.toString('latin1', Math.max(0, at - reach), at + reach));
    return texts;
}
/** By its name, or by a path into the app's own module. */
function isOwnLibrary({ name, bytes }, { app }) {
    const stem = name.replace(/^.*\/(lib)?|\.so$/g, '').toLowerCase();
    const words = stem.split(/[-_]/);
    const appWords = (app?.package ?? '').toLowerCase().split('.').slice(1);
    return (FROM_SOURCE.test(stem) ||
        stem === TEMPLATE ||
        appWords.some((word) => word.length > 3 && word !== 'android' && words.includes(word)) ||
        ['src/main/', '.cxx/'].some((mark) => textsAround(bytes, mark, 20).some((text) => MODULE_SOURCES.test(text))));
}

;// CONCATENATED MODULE: ./build/compiled/diagnose/causes/build-path.js






const BUILD_ROOTS = 'home|Users|builds?|tmp|root|opt|var|work|workspace|mnt|usr|private|__w|github|Volumes';
const PART = String.raw `[\w.@+~-]{1,128}`;
/** Rust and Dart do not end their strings, so a well-known root starts a path anywhere. */
const PATH = new RegExp(String.raw `(?:(?<![\w:/.-])(?=/)|(?<=file://)(?=/)|(?<!/${PART}|/)(?=/(?:${BUILD_ROOTS})/)|(?<!\w)[A-Za-z]:)(?:(?:/|\\{1,2})${PART}){2,40}`, 'g');
const IN_BUILD_ROOT = new RegExp(String.raw `^(/(${BUILD_ROOTS})/|[A-Za-z]:)`);
const SOURCE_FILE = /\.(c|cc|cpp|cxx|h|hpp|S|rs|go|dart|java|kt|proto|zig|bundle)$/;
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
/** Other things look like paths, such as an API's routes. */
function isOneFile(paths) {
    return ((0,base_sides/* areEqualBy */.c_)(paths, (path) => partsOf(path).at(-1)) &&
        (SOURCE_FILE.test(paths.reference) || (0,base_sides/* onBoth */.XQ)(paths, (path) => IN_BUILD_ROOT.test(path))));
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
        if (build && isOneFile({ reference, build }))
            moved.set(reference, build);
    }
    return moved;
}
function withMovedPaths(text, moved) {
    return moved.size === 0 ? text : text.replace(PATH, (path) => moved.get(path) ?? path);
}
/** The folder that a path's project lies in, as far as the two paths show it. */
function folderOf(paths) {
    const [own, other] = [partsOf(paths.reference), partsOf(paths.build)];
    return paths.reference.replace(new RegExp(`([/\\\\]+[^/\\\\]+){${sharedTail(own, other)}}$`), '');
}
function fixFor(entry, path, folder) {
    if (entry.endsWith('/libapp.so') || path.includes('.dart_tool'))
        return `Flutter builds this path in, and no flag removes it. Build in ${path.replace(/[/\\]+\.dart_tool.*/, '') || folder} on both sides, and keep the pub cache in one place too (\`PUB_CACHE\`).`;
    if (/\.(bundle|hbc)$/.test(entry))
        return `Build in ${folder} on both sides. If the path is the bundle's own, it is Hermes's debug information, which \`-output-source-map\` in \`hermesFlags\` keeps out.`;
    if (!entry.endsWith('.so'))
        return `Make the task that writes this use a relative path, or build in ${folder} on both sides.`;
    return `Build in ${folder} on both sides, or take the folder out: \`-ffile-prefix-map=$PWD=.\` for C and C++, \`--remap-path-prefix=$PWD=.\` for Rust, \`-trimpath\` for Go.`;
}
function buildPathFinding(entry, moved) {
    const [[reference = '', build = ''] = []] = moved;
    const others = moved.size > 1 ? ` (and ${(0,words/* plural */.LS)(moved.size - 1, 'more path')})` : '';
    return (0,base_findings/* error */.z3)('build-path', `The build folder is built in: ${(0,base_sides/* contrast */.v2)({ reference, build })}${others}.`, {
        entry,
        fix: fixFor(entry, reference, folderOf({ reference, build }) || 'one folder'),
    });
}
/** The first absolute path that holds one of the marks, and the folder before that mark. */
function markedPath(bytes, marks) {
    for (const mark of marks) {
        const inPath = new RegExp(`[/\\\\]+${mark.replaceAll('.', '\\.').replaceAll('/', '[/\\\\]+')}`);
        const path = textsAround(bytes, mark)
            .flatMap((text) => text.match(PATH) ?? [])
            .find((text) => text.search(inPath) > 0);
        if (path)
            return { path, folder: path.slice(0, path.search(inPath)) };
    }
    return undefined;
}
function pathHazard(entry, { path, folder }, isOwn) {
    const details = {
        entry,
        title: buildPath.title,
        fix: fixFor(entry, path, folder).replace(' on both sides', ' every time'),
    };
    return isOwn
        ? (0,base_findings/* warning */.$e)('build-path', `It holds the path ${path}, so a rebuild in another folder differs.`, details)
        : (0,base_findings/* notice */.lm)('build-path', `It holds the path ${path}. That matters only if your build compiles this library.`, details);
}
const NATIVE_MARKS = [
    '.dart_tool',
    'src/main/',
    '.cxx/',
    'node_modules',
    '.pub-cache',
    '.cargo/',
    'go/pkg/mod',
];
const inLibrary = {
    names: LIBRARY,
    hazards(sample, subject) {
        const isOwn = isOwnLibrary(sample, subject);
        // In the app's own library, any folder that a user has will do.
        const found = markedPath(sample.bytes, NATIVE_MARKS) ?? (isOwn ? homePath(sample.bytes) : undefined);
        return found ? [pathHazard(sample.name, found, isOwn)] : [];
    },
};
function homePath(bytes) {
    const path = ['/home/', '/Users/', '/builds/']
        .flatMap((root) => textsAround(bytes, root))
        .flatMap((text) => text.match(PATH) ?? [])
        .find((text) => SOURCE_FILE.test(text) && IN_BUILD_ROOT.test(text));
    return path === undefined ? undefined : { path, folder: 'one folder' };
}
/** Packages bring paths of their own, but only this build's lead to the bundle or into node_modules. */
const inBundle = {
    names: JS_BUNDLE,
    hazards({ name, bytes }) {
        const found = markedPath(bytes, [
            name.slice(name.lastIndexOf('/') + 1).replace(/[^\w.-]/g, '.'),
            'node_modules',
        ]);
        return found && IN_BUILD_ROOT.test(found.path) ? [pathHazard(name, found, true)] : [];
    },
};
const buildPath = {
    code: 'build-path',
    title: 'The build folder is built in',
    probes: [inLibrary, inBundle],
    inText: {
        ...(0,lockstep/* byPattern */.wI)(new RegExp(PATH), 400, (matches) => isOneFile((0,base_sides/* both */.WP)(matches, ({ text }) => text))),
        finding: (entry, found) => buildPathFinding(entry, new Map(found.map(({ reference, build }) => [reference, build]))),
    },
};

// EXTERNAL MODULE: ./build/compiled/diagnose/causes/content.js
var content = __webpack_require__(98745);
;// CONCATENATED MODULE: ./build/compiled/formats/dex/listing.js


/** Access flags from the lowest bit up. Two bits mean one thing on a field and another on a method. */
const FLAG_NAMES = 'public private protected static final synchronized volatile transient native interface abstract strictfp synthetic annotation enum reserved constructor declared-synchronized'.split(' ');
const METHOD_FLAG_NAMES = FLAG_NAMES.with(6, 'bridge').with(7, 'varargs');
function spellFlags(flags, isMethod) {
    const names = isMethod ? METHOD_FLAG_NAMES : FLAG_NAMES;
    const set = names.filter((_, bit) => flags & (1 << bit));
    return [...(flags >>> names.length ? [flags] : []), ...set].join(' ');
}
function wideAt({ items }, at) {
    return (BigInt(items[at + 3] ?? 0) << 32n) | BigInt((items[at + 1] ?? 0) >>> 0);
}
/**
 * Tokens in a smali-like notation.
 *
 * @param name stands in the first line, after the flags
 * @param spell gives the text of a literal or of an item of a pool
 */
function linesOf(tokens, name, spell) {
    const { items, length } = tokens;
    const lines = [];
    let line = '';
    for (let at = 0; at < length; at += 2) {
        const [kind, value] = [items[at] ?? 0, items[at + 1] ?? 0];
        const lead = items[at - 2] === KIND.register && kind !== KIND.word ? ', ' : ' ';
        if (kind === KIND.line) {
            if (at > 0)
                lines.push(line);
            line = (Object.values(HEADS).includes(value) ? '' : '    ') + WORDS[value];
        }
        else if (kind === KIND.flags)
            line += ` ${spellFlags(value, items[1] === HEADS.method)} ${name}`.replace('  ', ' ');
        else if (kind === KIND.word)
            line += lead + WORDS[value];
        else if (kind === KIND.register)
            line += `${lead}v${value}`;
        else if (kind === KIND.number)
            line += lead + value;
        else if (kind === KIND.label)
            line += `${lead}:${value}`;
        else if (kind === KIND.wide) {
            line += `${lead}${wideAt(tokens, at)}L`;
            at += 2;
        }
        else
            line +=
                (items[at - 2] !== KIND.flags ? lead : kind === KIND.type ? ':' : '') + spell(kind, value);
    }
    return length > 0 ? [...lines, line] : [];
}

;// CONCATENATED MODULE: ./build/compiled/diagnose/dex/evidence.js
/**
 * What one side's changed code has and the other's lacks. It is pooled over all changes, so code
 * that R8 only inlined elsewhere cancels out.
 */




/** How much each kind of clue tells a reader. */
const WEIGHT = {
    newString: 9,
    string: 7,
    constant: 6,
    platform: 5,
    keptName: 4,
    smallConstant: 3,
    ownMember: 2,
    instruction: 1,
};
/** More changes than this are other code altogether, and their strings are enough to show it. */
const MOST_CHANGES_READ = 3000;
const MILLISECONDS = { least: 1.2e12, most: 4e12 };
function memberClue(spelt, kind, target) {
    const [, owner = '', name] = /^(.*?)->([^(:]*)/s.exec(spelt) ?? [];
    const weight = !target
        ? WEIGHT.platform
        : target.keptName && target.owner?.keptName
            ? WEIGHT.keptName
            : WEIGHT.ownMember;
    return [`${kind === KIND.method ? 'a call to' : 'a use of'} ${(0,dex_file/* javaName */.WB)(owner)}.${name}`, weight];
}
function wideClue(value) {
    const isDate = value > MILLISECONDS.least && value < MILLISECONDS.most;
    const date = isDate ? ` (as a time, ${new Date(Number(value)).toISOString()})` : '';
    return [
        `the constant ${value}${date}`,
        value > 16n || value < -1n ? WEIGHT.constant : WEIGHT.smallConstant,
    ];
}
function cluesIn(changes, side, program, speller, onlyStrings) {
    const clues = new Map();
    for (const change of changes) {
        const node = change[side];
        if (!node)
            continue;
        const { dex } = node.definition;
        const add = (text, weight) => {
            const known = clues.get(text);
            if (known)
                known.count++;
            else
                clues.set(text, { text, weight, count: 1, change });
        };
        const tokens = speller.tokensOf(node);
        for (let at = 0; at < tokens.length; at += 2) {
            const [kind, value] = [tokens.items[at], tokens.items[at + 1]];
            if (kind === KIND.string) {
                // A class's own strings are its source file and its annotations.
                if (node.owner && program.reference(dex, kind, value).refs.length === 0)
                    add(`the string ${speller.spell(dex, kind, value)}`, WEIGHT.string);
            }
            else if (onlyStrings)
                continue;
            else if (kind === KIND.wide)
                add(...wideClue(wideAt(tokens, at)));
            else if (kind === KIND.literal) {
                const spelt = speller.spell(dex, kind, value);
                add(`the ${spelt.startsWith('@') ? 'resource' : 'constant'} ${spelt}`, value > 16 || value < -1 ? WEIGHT.constant : WEIGHT.smallConstant);
            }
            else if (kind === KIND.field || kind === KIND.method)
                add(...memberClue(speller.spell(dex, kind, value), kind, program.reference(dex, kind, value).target));
            else if (kind === KIND.line &&
                /^(if-(lt|ge|gt|le)|add|sub|mul|div|rem|and|or|xor|u?sh|neg|not|throw)/.test(WORDS[value] ?? ''))
                add(`the instruction ${WORDS[value]?.replace(/\/.*/, '')}`, WEIGHT.instruction);
        }
    }
    return clues;
}
/** Each side's own clues, the most telling first. */
function cluesOf({ changes, programs }, spellers) {
    const all = (0,base_sides/* both */.WP)(programs, (program, side) => cluesIn(changes, side, program, spellers[side], changes.length > MOST_CHANGES_READ));
    return (0,base_sides/* both */.WP)(all, (own, side) => {
        const other = (0,base_sides/* otherSide */._P)(side);
        const elsewhere = new Set([...programs[other].files.keys()].flatMap((dex) => dex.strings()));
        const isNew = ({ text, weight }) => weight === WEIGHT.string &&
            !elsewhere.has(JSON.parse(text.slice(text.indexOf('"'))));
        return [...own.values()]
            .flatMap((clue) => {
            const theirs = all[other].get(clue.text)?.count ?? 0;
            if (theirs === 0)
                return isNew(clue) ? { ...clue, weight: WEIGHT.newString } : clue;
            return clue.count > theirs
                ? { ...clue, text: `${clue.text} more often`, weight: clue.weight / 10 }
                : [];
        })
            .sort((a, b) => b.weight - a.weight);
    });
}

;// CONCATENATED MODULE: ./build/compiled/diagnose/dex/renaming-proof.js






const NOT_VIRTUAL = 0x2 | 0x8 | 0x10000;
/** The methods that an object of the class has, each with the first one of its name and signature. */
function overriders(program, start) {
    const firsts = new Map();
    const methods = program
        .hierarchyOf(start)
        .flatMap(({ members }) => members)
        .filter(({ definition }) => definition.kind === 'method' && !(definition.flags & NOT_VIRTUAL));
    start.definition.dex.spend(methods.length >> 3);
    return new Map(methods.map((method) => {
        const key = method.name + method.type;
        if (!firsts.has(key))
            firsts.set(key, method);
        return [method, firsts.get(key)];
    }));
}
/**
 * Whether the two programs are equal under one renaming. Equal code and references are not enough:
 * a name also decides which method overrides which.
 */
function isConsistentRenaming({ programs, changes, rehomed }) {
    if (changes.length + rehomed.length > 0 ||
        !(0,base_sides/* onBoth */.XQ)(programs, ({ nodes }) => nodes.every(({ partner }) => partner)))
        return false;
    return programs.reference.classes.every((node) => {
        const theirs = overriders(programs.build, node.partner);
        return [...overriders(programs.reference, node)].every(([method, first]) => theirs.get(method.partner) === first.partner);
    });
}
/** The same for the whole app, whose unchanged DEX files could still use an old name. */
function isAppOnlyRenamed(comparison) {
    const code = comparison.once(appCodeOf);
    if (!code || code.renamed.length === 0 || code.changes.length > 0)
        return false;
    const files = (0,base_sides/* both */.WP)(comparison.archives, ({ entries }) => entries.filter(({ key }) => dex_markers/* APP_DEX */.qT.test(key)));
    const all = [...new Set([...files.reference, ...files.build].map(({ name }) => name))];
    if (!(0,base_sides/* onBoth */.XQ)(files, (list) => list.reduce((sum, { size }) => sum + size, 0) <= limits/* LIMITS */.b1.explainedEntry.max))
        return false;
    return ((0,failures/* attempt */.CD)(() => isConsistentRenaming(all.length === code.entries.length ? code : compareDexEntries(comparison, all))) === true);
}
function describeRenamed({ renamed }) {
    const classes = renamed.filter(({ owner }) => !owner).length;
    const counts = [
        classes > 0 ? (0,words/* plural */.LS)(classes, 'class', 'classes') : [],
        classes < renamed.length ? (0,words/* plural */.LS)(renamed.length - classes, 'member') : [],
    ];
    return (0,words/* listOf */.c3)(counts.flat());
}

;// CONCATENATED MODULE: ./build/compiled/diagnose/dex/spelling.js
/** Code as text. The build's classes and members go by the names that the reference gives them. */









const CLASS_NAME = /L[^;<()[]+(?=[;<])/g;
/** `a.b.C`, or `a.b.C.run`. */
function spelling_labelOf({ name, owner }) {
    return owner ? `${(0,dex_file/* javaName */.WB)(owner.name)}.${name}` : (0,dex_file/* javaName */.WB)(name);
}
class Speller {
    constructor(program, side) {
        this.program = program;
        this.side = side;
    }
    /** A name that was handed out means something else in the reference, so the build's own gets a mark. */
    nameOf(node) {
        if (this.side === 'reference' || node.keptName)
            return node.name;
        return node.partner?.name ?? node.name.replace(/;?$/, "'$&");
    }
    tokensOf(node) {
        const tokens = this.program.tokens;
        tokenize(tokens, node.definition);
        return tokens;
    }
    linesOf(node, withDebugInfo = false) {
        const { dex } = node.definition;
        const tokens = this.program.tokens;
        const code = tokenize(tokens, node.definition);
        if (withDebugInfo && code?.debugOffset)
            addDebugInfo(tokens, code.debugOffset, code.indexAt);
        return linesOf(tokens, this.nameOf(node), (kind, value) => this.spell(dex, kind, value));
    }
    spell(dex, kind, value) {
        if (kind === KIND.literal) {
            const name = this.program.resourceNames?.get(value >>> 0);
            return name === undefined ? String(value) : `@${name}`;
        }
        const { refs, target } = this.program.reference(dex, kind, value);
        if (kind === KIND.string) {
            const text = (0,dex_markers/* withoutMapId */.iJ)(dex.string(value));
            if (refs[0] && text === (0,dex_file/* javaName */.WB)(refs[0].name))
                return JSON.stringify((0,dex_file/* javaName */.WB)(this.nameOf(refs[0])));
            return JSON.stringify(refs[0] ? this.translated(text) : text);
        }
        if (kind === KIND.type || kind === KIND.proto)
            return this.translated(kind === KIND.type ? dex.type(value) : dex.proto(value));
        const separator = kind === KIND.field ? ':' : '';
        const known = this.side === 'build' && refs.length === 1 ? target?.partner : undefined;
        if (known)
            return `${known.owner?.name}->${known.name}${separator}${known.type}`;
        const { owner, name, type } = dex.member(kind === KIND.field ? 'field' : 'method', value);
        return `${this.translated(owner)}->${target ? this.nameOf(target) : name}${separator}${this.translated(type)}`;
    }
    translated(text) {
        if (this.side === 'reference')
            return text;
        return text.replace(CLASS_NAME, (name) => {
            const node = this.program.classNamed(`${name};`);
            return node ? this.nameOf(node).slice(0, -1) : name;
        });
    }
}
function spellersOf({ programs }) {
    return (0,base_sides/* both */.WP)(programs, (program, side) => new Speller(program, side));
}
/** A change's lines on each side. Debug information shows only where nothing else differs. */
function listingsOf(change, spellers) {
    const { reference, build } = change;
    const withDebugInfo = reference !== undefined && build !== undefined && isSame(reference, build);
    return (0,base_sides/* both */.WP)({ reference, build }, (node, side) => node ? spellers[side].linesOf(node, withDebugInfo) : []);
}
const MOST_CHANGES_SHOWN = 12;
const MOST_LINES_FOR_A_CHANGE = 30;
const MOST_LINES = 160;
/** One more instruction gives many others another register or label, which is no news. */
function withoutPlaces(line) {
    return line
        .replace(/^ +\.registers.*/, '')
        .replace(/ [v:]\d+(,| \.\.)?|\/(from16|16|32|4|jumbo|range|2addr|high16)\b/g, '');
}
function changeDiffs(changes, spellers) {
    const diffs = changes.slice(0, MOST_CHANGES_SHOWN).flatMap((change) => {
        const { reference, build } = change;
        const names = [...new Set([reference, build].flatMap((node) => (node ? spelling_labelOf(node) : [])))];
        const heading = names[1] ? `${names[0]} (in the build, ${names[1]})` : `${names[0]}`;
        const lines = listingsOf(change, spellers);
        const loose = (0,diagnose_diff/* lineDiff */.gf)(lines, () => heading, withoutPlaces);
        return (0,diagnose_diff/* bounded */.Mm)(loose.length > 0 ? loose : (0,diagnose_diff/* lineDiff */.gf)(lines, () => heading), MOST_LINES_FOR_A_CHANGE);
    });
    return (0,diagnose_diff/* bounded */.Mm)(diffs, MOST_LINES);
}

// EXTERNAL MODULE: ./build/compiled/diagnose/text-parts.js
var text_parts = __webpack_require__(89671);
;// CONCATENATED MODULE: ./build/compiled/diagnose/causes/dex-names.js






const SERVICES = 'META-INF/services/';
const LARGEST_LIST = 64 * 1024;
function onlyRenamed(code, entry) {
    const [first] = code.renamed.filter(({ owner }) => !owner).concat(code.renamed);
    const example = first?.partner
        ? ` One is ${(0,base_sides/* contrast */.v2)((0,base_sides/* both */.WP)({ reference: first, build: first.partner }, spelling_labelOf))}.`
        : '';
    const lines = code.renumbered.length > 0 ? ' Line numbers differ too.' : '';
    return (0,base_findings/* error */.z3)('dex-names', `The code is the same, but ${describeRenamed(code)} have other names.${example}${lines}`, {
        entry,
        fix: 'R8 hands out names in the order of the original names, and as its rules say. Compare app/build/outputs/mapping/release/mapping.txt and configuration.txt from both sides: look for a renamed source class, and for `-applymapping`, a dictionary or `-repackageclasses` on one side.',
    });
}
/** A list of services is named after a class and names classes, so R8 renames both. */
function renamedServices(comparison, { programs }, symptomOf) {
    const { changed, only } = comparison.entries;
    const lists = (0,base_sides/* both */.WP)(only, (own, side) => [...own, ...changed.map((pair) => pair[side])].filter(({ key, size }) => key.startsWith(SERVICES) && size <= LARGEST_LIST));
    const translated = (text) => text.replace(/[\w$.]+/g, (name) => {
        const partner = programs.build.classNamed(`L${name.replaceAll('.', '/')};`)?.partner;
        return partner ? spelling_labelOf(partner) : name;
    });
    const describe = (side, entry) => `${entry.key.slice(SERVICES.length)}\n${comparison.contentOf(side, entry).toString('latin1')}`;
    const wanted = new Set(lists.reference.map((entry) => describe('reference', entry)));
    const isAllRenamed = lists.build.length > 0 &&
        lists.build.length === wanted.size &&
        lists.build.every((entry) => wanted.has(translated(describe('build', entry))));
    if (!isAllRenamed)
        return [];
    for (const { name } of [...lists.reference, ...lists.build])
        comparison.settle(name);
    const message = `${(0,words/* plural */.LS)(wanted.size, 'list')} of services name the same classes, under their other names.`;
    return [
        (0,base_findings/* error */.z3)('dex-names', message, {
            entry: lists.reference[0]?.name,
            symptomOf,
            fix: 'Mend the code first.',
        }),
    ];
}
const dexNames = {
    code: 'dex-names',
    title: 'The same code, under other names',
    inPair(comparison) {
        const code = comparison.once(appCodeOf);
        const [entry] = code?.entries ?? [];
        if (!code || entry === undefined || code.renamed.length === 0)
            return [];
        // Beside a real change, other names are only counted.
        const cause = comparison.findings.find((finding) => code.entries.includes(finding.entry ?? ''));
        const own = !cause && comparison.once(isAppOnlyRenamed) ? [onlyRenamed(code, entry)] : [];
        return [...own, ...renamedServices(comparison, code, cause?.entry ?? entry)];
    },
};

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
/** More changes than this come from more than a JDK, and are not listed to find out. */
const jdk_version_MOST_CHANGES_READ = 20_000;
/** What shows another JDK in a member, if nothing else in it differs. */
function evidenceIn(lines) {
    const evidence = new Set();
    const isAbout = (line, { annotation }) => line.trimStart().startsWith(`.annotation system L${annotation};`);
    const rest = (0,base_sides/* both */.WP)(lines, (own, side) => own.filter((line) => {
        const telltale = TELLTALES.find((item) => isAbout(line, item));
        if (!telltale || lines[(0,base_sides/* otherSide */._P)(side)].some((text) => isAbout(text, telltale)))
            return true;
        evidence.add(`only the ${side} has ${telltale.annotation} (${telltale.hint})`);
        return false;
    }));
    return (0,base_sides/* areEqualBy */.c_)(rest, (list) => list.join('\n')) ? [...evidence] : [];
}
/** Takes out the classes that differ in nothing but such annotations. */
function otherJdk(code) {
    if (code.changes.length > jdk_version_MOST_CHANGES_READ)
        return [];
    const spellers = spellersOf(code);
    const evidence = code.changes.map((change) => {
        const { reference, build } = change;
        return reference && build && reference.gist === build.gist && reference.shape !== build.shape
            ? evidenceIn(listingsOf(change, spellers))
            : [];
    });
    const unexplained = new Set(code.changes.filter((_, index) => evidence[index]?.length === 0).map(classOf));
    const explained = code.changes.filter((change) => !unexplained.has(classOf(change)));
    const first = explained[0]?.reference;
    if (!first)
        return [];
    const names = [...new Set(explained.map(classOf))].map(spelling_labelOf);
    const shown = new Set(evidence.filter((_, index) => !unexplained.has(classOf(code.changes[index]))).flat());
    code.changes = code.changes.filter((change) => unexplained.has(classOf(change)));
    return [
        (0,base_findings/* error */.z3)('jdk-version', `The two sides were compiled by different JDKs: in ${(0,words/* plural */.LS)(names.length, 'class', 'classes')} (${(0,words/* listOf */.c3)(names, 3)}), ${(0,words/* listOf */.c3)([...shown])}.`, {
            entry: entryOf(code.programs.reference, first),
            fix: "Build with the JDK that the release used. Pin it in the module's Gradle file, as in `java { toolchain { languageVersion = JavaLanguageVersion.of(17) } }`, and in `actions/setup-java`.",
        }),
    ];
}
const jdkVersion = {
    code: 'jdk-version',
    title: 'Another JDK',
    inPair(comparison) {
        const code = comparison.once(appCodeOf);
        return code ? otherJdk(code) : [];
    },
};

// EXTERNAL MODULE: ./build/compiled/formats/elf.js
var formats_elf = __webpack_require__(36048);
;// CONCATENATED MODULE: ./build/compiled/diagnose/tool-statements.js
/** Where an APK names the tools that made it. `tool-version` compares them. */






/** The version of Dart that Flutter's engine names. */
function dartVersionIn(library) {
    for (let at = library.indexOf(') on "android_'); at >= 0; at = library.indexOf(') on "android_', at + 1)) {
        const version = /(?<![\w.])(\d+\.\d+\.\d+[\w.+-]*) \(\w+\) \([^()]*$/.exec(library.toString('latin1', Math.max(0, at - 120), at))?.[1];
        if (version)
            return version;
    }
    return undefined;
}
function tool_statements_valueOf(key, { bytes }) {
    return new RegExp(`\\b${key}"?\\s*[=:]\\s*"?(\\d[\\w.+-]{0,60})`).exec(String(bytes))?.[1];
}
/** `META-INF/<group>_<name>.version`. Some hold a Gradle task's name by mistake. */
function libraryIn({ name, bytes }) {
    const version = /^\d[\w.+-]{0,60}$/.exec(String(bytes).trim())?.[0];
    const library = name.replace(/^META-INF\/|\.version$/g, '').replace(/^([^_]*\.[^_]*)_/, '$1:');
    return version ? { libraries: { [library]: version } } : {};
}
/** The note's header and owner, and then an API level, come before the NDK's name. */
const NDK_NAME_AT = 24;
function nativeToolsIn({ name, bytes }) {
    const elf = (0,formats_elf/* readElf */.oU)(bytes);
    const ident = (0,formats_elf/* sectionOf */.ZE)(elf, '.note.android.ident')?.toString('latin1', NDK_NAME_AT, NDK_NAME_AT + 32);
    return {
        clang: (0,formats_elf/* toolsIn */.ji)((0,formats_elf/* sectionOf */.ZE)(elf, '.comment')).flatMap((tool) => /clang version (\d[\w.-]{0,30})/.exec(tool)?.[1] ?? []),
        ndk: /^r\d[\w.-]*/.exec(ident ?? '')?.slice(0, 1),
        dart: name.endsWith('/libflutter.so') ? dartVersionIn(bytes) : undefined,
    };
}
/** The desugared library is compiled apart, and its file has L8's marker. */
function compilerIn({ bytes }) {
    const markers = (0,dex_file/* dexFilesIn */._J)(bytes).flatMap(dex_markers/* markersOf */.Bs);
    if (markers.some(({ tool }) => tool === 'L8'))
        return {};
    return { r8: (markers.find(({ tool }) => tool === 'R8') ?? markers[0])?.version };
}
const TOOL_STATEMENTS = [
    {
        names: /^META-INF\/com\/android\/build\/gradle\/app-metadata\.properties$/,
        largest: limits/* MIB */.D6,
        states: (sample) => ({ androidGradlePlugin: tool_statements_valueOf('androidGradlePluginVersion', sample) }),
    },
    {
        names: /^kotlin-tooling-metadata\.json$/,
        largest: limits/* MIB */.D6,
        states: (sample) => ({
            gradle: tool_statements_valueOf('buildSystemVersion', sample),
            kotlin: tool_statements_valueOf('buildPluginVersion', sample),
        }),
    },
    { names: /^META-INF\/[^/]+\.version$/, largest: 1024, states: libraryIn },
    { names: dex_markers/* APP_DEX */.qT, states: compilerIn },
    { names: LIBRARY, states: nativeToolsIn },
    {
        names: JS_BUNDLE,
        states: ({ bytes }) => (isHermes(bytes) ? { hermesBytecode: hermesVersion(bytes) } : {}),
    },
];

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
function otherVersions(entry, versions, ownFix) {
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
    return (0,base_findings/* error */.z3)('tool-version', message, { entry, fix: ownFix ?? fix });
}
function inVersionFile(entry, comparison) {
    if (!VERSION_FILES.test(entry.name) || !(0,base_sides/* onBoth */.XQ)(entry, ({ length }) => length < limits/* MIB */.D6))
        return undefined;
    const texts = (0,base_sides/* both */.WP)(entry, (bytes) => bytes.toString('latin1'));
    const library = entry.name.replace(/^META-INF\/|\.version$/g, '');
    const finding = otherVersions(entry.name, (0,base_sides/* both */.WP)(texts, (text) => versionsIn(text, library)));
    if (!finding)
        return undefined;
    const rest = (0,base_sides/* both */.WP)(texts, (text) => Buffer.from(text.replace(VERSION, '<version>'), 'latin1'));
    if ((0,base_sides/* areEqual */.t7)(rest))
        return [finding];
    return [
        finding,
        ...(comparison.prove(entry.name, rest) ?? [
            (0,content/* changedText */.m8)({ name: entry.name, ...rest }, comparison),
        ]),
    ];
}
/** The engine comes prebuilt with the SDK, so another version accounts for all of it. */
function inFlutterEngine(entry) {
    if (!entry.name.endsWith('/libflutter.so'))
        return undefined;
    const { reference, build } = (0,base_sides/* both */.WP)(entry, dartVersionIn);
    if (!reference || !build || reference === build)
        return undefined;
    return [
        (0,base_findings/* error */.z3)('tool-version', `The two come from other Flutter SDKs: the engine's Dart is ${(0,base_sides/* contrast */.v2)({ reference, build })}.`, {
            entry: entry.name,
            fix: `Build with the Flutter release that has Dart ${reference}, and pin it, as with \`flutter-version\` in your workflow or a git submodule.`,
        }),
    ];
}
/** A database's header names the SQLite that last wrote it. */
const SQLITE = { magic: 'SQLite format 3\0', version: { start: 96, end: 100 } };
function inDatabase(entry, comparison) {
    const isDatabase = (bytes) => bytes.length >= SQLITE.version.end && bytes.toString('latin1', 0, 16) === SQLITE.magic;
    if (!(0,base_sides/* onBoth */.XQ)(entry, isDatabase))
        return undefined;
    const versions = (0,base_sides/* both */.WP)(entry, (bytes) => {
        const number = bytes.readUInt32BE(SQLITE.version.start);
        return [1e6, 1e3, 1].map((scale) => Math.floor(number / scale) % 1000).join('.');
    });
    if ((0,base_sides/* areEqual */.t7)(versions))
        return undefined;
    const finding = (0,base_findings/* error */.z3)('tool-version', `The SQLite that wrote the database is ${(0,base_sides/* contrast */.v2)(versions)}.`, {
        entry: entry.name,
        fix: `Commit the finished database, or write it with SQLite ${versions.reference} on both sides, as a pinned sqlite-jdbc does.`,
    });
    const isAll = (0,lockstep/* accountFor */.NR)(entry, [(0,lockstep/* atPlaces */.ms)(() => [SQLITE.version])]);
    return isAll
        ? [finding]
        : [finding, (0,content/* changedBytes */.eb)(entry, comparison, 'The database differs in more than that')];
}
function compilersOf(programs, entry) {
    const versions = (0,base_sides/* both */.WP)(programs, ({ files }) => new Map([...files.keys()].flatMap(dex_markers/* markersOf */.Bs).map(({ tool, version }) => [tool, version])));
    return [otherVersions(entry, versions) ?? []].flat();
}
const toolVersion = {
    code: 'tool-version',
    title: 'Another tool version',
    inPair(comparison) {
        const code = comparison.once(appCodeOf);
        return code?.entries[0] ? compilersOf(code.programs, code.entries[0]) : [];
    },
    inEntry: (entry, comparison) => inVersionFile(entry, comparison) ?? inFlutterEngine(entry) ?? inDatabase(entry, comparison),
    probes: TOOL_STATEMENTS,
};

// EXTERNAL MODULE: ./build/compiled/diagnose/causes/version-mismatch.js
var version_mismatch = __webpack_require__(22841);
;// CONCATENATED MODULE: ./build/compiled/diagnose/causes/dex-code.js



















const FIX = 'The release was probably built from uncommitted changes, a stale cache or another commit. Build both from a fresh clone of the tag: `./gradlew clean assembleRelease --no-build-cache`. ' +
    'If two clean builds still differ, use Android Gradle plugin 8.8 or later, and the same number of CPU cores.';
const AFTER_TOOLS_FIX = 'Another tool or library gives other code from the same source. Pin that version first, and check again.';
const MOST_CLUES = 4;
/** More changes than this are more than a date or a path, and are not listed to find out. */
const MOST_CHANGES_TO_PROVE = 500;
const R_CLASS = /[/L]R(\$\w+)?;$/;
function describeClass(changes) {
    const phrase = (lead, test) => {
        const nodes = changes.filter(test).map(({ reference, build }) => (reference ?? build));
        const labels = nodes.map(({ owner, name, definition }) => owner ? `${definition.kind} ${name}` : 'its header');
        return labels.length > 0 ? [`${lead}: ${(0,words/* listOf */.c3)(labels, 3)}`] : [];
    };
    const isRenumbered = ({ reference, build }) => reference && build && isSame(reference, build);
    if (changes.every(isRenumbered))
        return 'only line numbers or other debug information';
    return [
        ...phrase('changed', (change) => change.reference && change.build && !isRenumbered(change)),
        ...phrase('only in the reference', ({ build }) => !build),
        ...phrase('only in the build', ({ reference }) => !reference),
    ].join('; ');
}
function describeClues(clues) {
    const best = Math.max(...base_sides/* SIDES */.BV.map((side) => clues[side][0]?.weight ?? 0));
    const sides = base_sides/* SIDES */.BV.toSorted((a, b) => (clues[b][0]?.weight ?? 0) - (clues[a][0]?.weight ?? 0));
    const phrases = sides.flatMap((side) => {
        // Beside a string or a constant, what the optimiser did about it is noise.
        const telling = clues[side].filter(({ weight }) => weight * 3 > best);
        const [first] = telling;
        const node = first?.change[side];
        if (!node)
            return [];
        const texts = telling.map(({ text }, index) => index === 0 ? `${(0,words/* shorten */.ml)(text, 160)} (in ${spelling_labelOf(node)})` : (0,words/* shorten */.ml)(text, 160));
        return `${first.weight < 1 ? '' : 'only '}the ${side} has ${(0,words/* listOf */.c3)(texts, MOST_CLUES)}`;
    });
    return phrases.length > 0 ? [`In the code that changed, ${phrases.join('; ')}.`] : [];
}
function changedCode(code, comparison) {
    const spellers = spellersOf(code);
    const clues = cluesOf(code, spellers);
    const weights = new Map();
    for (const { change, weight } of [...clues.reference, ...clues.build])
        weights.set(change, Math.max(weight, weights.get(change) ?? 0));
    const rank = (change) => weights.get(change) ??
        (change.reference && change.build && isSame(change.reference, change.build) ? -1 : 0);
    const changes = code.changes.toSorted((a, b) => rank(b) - rank(a));
    const byClass = new Map();
    for (const change of changes)
        if (!byClass.get(classOf(change))?.push(change))
            byClass.set(classOf(change), [change]);
    const isInBuild = ({ definition }) => code.programs.build.files.has(definition.dex);
    const all = [...byClass.keys()];
    const changed = all.filter(({ partner }) => partner);
    const classes = {
        changed: changed.map(spelling_labelOf),
        onlyInReference: all.filter((node) => !node.partner && !isInBuild(node)).map(spelling_labelOf),
        onlyInBuild: all.filter((node) => !node.partner && isInBuild(node)).map(spelling_labelOf),
    };
    const sentence = (names, one, many) => names.length === 0
        ? []
        : [`${(0,words/* plural */.LS)(names.length, `class ${one}`, `classes ${many}`)}: ${(0,words/* listOf */.c3)(names, 5)}.`];
    const detailed = changed.map((node, index) => index < 3 ? `${spelling_labelOf(node)} (${describeClass(byClass.get(node) ?? [])})` : spelling_labelOf(node));
    const message = [
        ...describeClues(clues),
        ...sentence(detailed, 'differs', 'differ'),
        ...sentence(classes.onlyInReference, 'is only in the reference', 'are only in the reference'),
        ...sentence(classes.onlyInBuild, 'is only in the build', 'are only in the build'),
        ...(code.renamed.length > 0
            ? [`Apart from that, ${describeRenamed(code)} only got other names.`]
            : []),
    ].join(' ');
    const { reference, build } = changes[0];
    return (0,base_findings/* error */.z3)('dex-code', message, {
        entry: reference
            ? entryOf(code.programs.reference, reference)
            : entryOf(code.programs.build, build),
        fix: comparison.found('tool-version') ? AFTER_TOOLS_FIX : FIX,
        classes,
        ...comparison.diff(() => changeDiffs(changes, spellers)),
    });
}
/** The changed members as one text for each side, if they are few and both sides have them all. */
function listingOf(code) {
    const { changes } = code;
    if (changes.length > MOST_CHANGES_TO_PROVE ||
        !changes.every(({ reference, build }) => reference && build))
        return undefined;
    const listings = changes.map((change) => listingsOf(change, spellersOf(code)));
    // A constant's size decides which form of the instruction loads it.
    return (0,base_sides/* both */.WP)(code.programs, (_, side) => Buffer.from(listings
        .flatMap((lines) => lines[side])
        .join('\n')
        .replace(/^( +const[\w-]*)\/\w+/gm, '$1')));
}
function explainChanges(code, comparison, versions = []) {
    const listing = listingOf(code);
    const first = code.changes[0]?.reference;
    const proved = listing && first && comparison.prove(entryOf(code.programs.reference, first), listing);
    if (proved)
        return proved;
    const finding = changedCode(code, comparison);
    const isVersion = listing && !(0,base_sides/* areEqual */.t7)(listing) && (0,lockstep/* accountFor */.NR)(listing, versions);
    return [
        isVersion
            ? { ...finding, symptomOf: apk/* MANIFEST_ENTRY */.xX, fix: 'Build the same version first.' }
            : finding,
    ];
}
/** For files in whose classes nothing was found. It claims no sameness, as not every byte was read. */
function otherBytes(code, entry) {
    const strings = (0,base_sides/* exclusive */.jC)((0,base_sides/* both */.WP)(code.programs, ({ files }) => [...files.keys()].flatMap((dex) => dex.strings().map(dex_markers/* withoutMapId */.iJ))));
    const markers = (0,base_sides/* both */.WP)(strings, (own) => own
        .filter((text) => text.startsWith('~~'))
        .flatMap((text) => text.match(/"[\w-]+":("[^"]*"|\w+)/g) ?? []));
    const settings = (0,base_sides/* exclusive */.jC)(markers);
    let evidence = (0,text_parts/* describeOwn */.U3)(strings) || 'What differs is their layout, or data that no class uses.';
    if (code.rehomed.length + code.renamed.length > 0)
        evidence = 'R8 put members into other classes, or named them so that others are overridden.';
    else if (settings.reference.length + settings.build.length > 0)
        evidence = `The compiler's marker has ${(0,base_sides/* contrast */.v2)((0,base_sides/* both */.WP)(settings, (own) => (0,words/* listOf */.c3)(own) || 'nothing more'))}.`;
    return (0,base_findings/* error */.z3)('dex-code', `No changed instruction was found. ${evidence}`, {
        entry,
        fix: 'Use one Android Gradle plugin, one minSdkVersion and the same R8 rules on both sides, and build without the cache.',
    });
}
/** `R` classes only repeat the table of resources. */
function followsResources(code, comparison) {
    const { reference, build } = comparison.once(resource_names/* resourcesOf */.F3);
    if (!reference || !build || reference.table === build.table)
        return false;
    const { length } = code.changes;
    const own = (0,base_sides/* exclusive */.jC)({ reference: reference.names.values(), build: build.names.values() });
    const names = new Set([...own.reference, ...own.build].map((name) => name.replace(/.*\//, '').replaceAll('.', '_')));
    code.changes = code.changes.filter((change) => {
        const node = (change.reference ?? change.build);
        return !(R_CLASS.test(classOf(change).name) &&
            node.definition.kind === 'field' &&
            names.has(node.name));
    });
    return code.hasShiftedIds || code.changes.length < length;
}
async function inAppCode(comparison) {
    const code = comparison.once(appCodeOf);
    const [entry] = code?.entries ?? [];
    if (!code || entry === undefined)
        return [];
    const isSymptom = followsResources(code, comparison);
    if (code.changes.length > 0)
        return explainChanges(code, comparison, await (0,version_mismatch/* versionStretches */.w$)(comparison));
    if (isSymptom) {
        const message = 'The code refers to the same resources, which have other IDs.';
        return [
            (0,base_findings/* error */.z3)('dex-code', message, {
                entry,
                fix: `Mend ${app/* RESOURCES_ENTRY */.T} first.`,
                symptomOf: app/* RESOURCES_ENTRY */.T,
            }),
        ];
    }
    const isExplained = comparison.findings.some((finding) => code.entries.includes(finding.entry ?? ''));
    if (isExplained || comparison.once(isAppOnlyRenamed))
        return [];
    if (code.renumbered.length > 0 && code.renamed.length + code.rehomed.length === 0)
        return [
            changedCode({
                ...code,
                changes: code.renumbered.map((reference) => ({ reference, build: reference.partner })),
            }, comparison),
        ];
    return code.moved.length > 0 && code.renamed.length + code.rehomed.length === 0
        ? []
        : [otherBytes(code, entry)];
}
/** A DEX file among the assets is a program of its own. */
function inLoneDex(entry, comparison) {
    if (dex_markers/* APP_DEX */.qT.test(entry.name) || !(0,base_sides/* onBoth */.XQ)(entry, dex_file/* isDex */.ST) || differsInMapIdAlone(entry))
        return undefined;
    const code = compareProgram((0,base_sides/* both */.WP)(entry, (bytes) => [[entry.name, bytes]]));
    const findings = [...compilersOf(code.programs, entry.name), ...otherJdk(code)];
    if (code.changes.length > 0)
        return [...findings, ...explainChanges(code, comparison)];
    if (findings.length > 0)
        return findings;
    return [
        code.renamed.length > 0 && isConsistentRenaming(code)
            ? onlyRenamed(code, entry.name)
            : otherBytes(code, entry.name),
    ];
}
const dexCode = {
    code: 'dex-code',
    title: 'The code differs',
    inPair: inAppCode,
    inEntry: inLoneDex,
};

;// CONCATENATED MODULE: ./build/compiled/diagnose/causes/dex-layout.js







const PROFILE_FIX = 'A startup profile decides what goes into classes.dex, and size decides the rest. Commit the profile (`src/main/generated/baselineProfiles`, `startup-prof.txt`) and do not generate it during the release build, or turn this off with `dexLayoutOptimization = false`. Use one Android Gradle plugin on both sides.';
const NUMBER_FIX = 'Without R8, each module is compiled by itself, and the files are numbered in the order that they are merged. Build both from a clean tree on the command line, with one Android Gradle plugin, since an incremental build keeps earlier numbers.';
function otherLayout(comparison) {
    const code = comparison.once(appCodeOf);
    // Changed code moves classes from file to file by itself.
    const isFirst = code && !comparison.findings.some(({ entry }) => code.entries.includes(entry ?? ''));
    if (!isFirst || code.moved.length === 0)
        return [];
    const { programs, moved } = code;
    const placeOf = (node) => ({
        reference: entryOf(programs.reference, node),
        build: entryOf(programs.build, node.partner),
    });
    const routes = new Set(programs.reference.classes.map((node) => JSON.stringify(placeOf(node))));
    const counts = (0,base_sides/* both */.WP)(programs, ({ files }) => new Set(files.values()).size);
    const first = placeOf(moved[0]);
    if (routes.size === counts.reference && routes.size === counts.build) {
        const message = `The same classes lie in DEX files with other numbers: ${first.reference} in the reference is ${first.build} in the build.`;
        return [(0,base_findings/* error */.z3)('dex-layout', message, { entry: first.reference, fix: NUMBER_FIX })];
    }
    const files = (0,base_sides/* both */.WP)(comparison.archives, ({ entries }) => (0,words/* plural */.LS)(entries.filter(({ key }) => dex_markers/* APP_DEX */.qT.test(key)).length, 'file'));
    const message = `The same classes are shared out among the DEX files in another way${(0,base_sides/* areEqual */.t7)(files) ? '' : ` (${(0,base_sides/* contrast */.v2)(files)})`}. ` +
        `${(0,words/* plural */.LS)(moved.length, 'class', 'classes')} went to another file: ${(0,words/* listOf */.c3)(moved.map(spelling_labelOf), 3)}. The first is in ${first.reference} in the reference and in ${first.build} in the build.`;
    return [(0,base_findings/* error */.z3)('dex-layout', message, { entry: first.reference, fix: PROFILE_FIX })];
}
const dexLayout = {
    code: 'dex-layout',
    title: 'The same classes, in other DEX files',
    inPair: otherLayout,
};

// EXTERNAL MODULE: ./build/compiled/base/mends.js
var mends = __webpack_require__(98667);
;// CONCATENATED MODULE: ./build/compiled/diagnose/causes/elf-build-id.js






function buildIdOf({ bytes, buildIds }) {
    return (buildIds
        .map(({ offset, length }) => bytes.toString('hex', offset, offset + Math.min(length, 32)))
        .join(', ') || 'none');
}
function buildIdPlaces(files) {
    return (0,lockstep/* atPlaces */.ms)((side) => files[side].buildIds.map(({ offset, length }) => ({ start: offset, end: offset + length })));
}
function buildIdFix(entry) {
    if (entry.endsWith('/libdartjni.so'))
        return 'It comes from the `jni` package. After `flutter pub get`, add `add_link_options("LINKER:--build-id=none")` to that package\'s src/CMakeLists.txt in the pub cache.';
    if (entry.endsWith('/libapp.so'))
        return 'Dart computes it, and no linker flag applies. Use one Flutter SDK, and build in the same folder on both sides.';
    return 'Link with `-Wl,--build-id=none` (in CMake: `add_link_options("LINKER:--build-id=none")`), or keep the NDK and the source at the same paths on both sides.';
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
    return (0,base_findings/* error */.z3)('elf-build-id', `Only the build ID differs: ${ids}. It is computed before paths and debug data are stripped.`, { entry, fix: buildIdFix(entry) });
}
function differsInBuildIdAlone(files) {
    return ((0,lockstep/* accountFor */.NR)((0,base_sides/* both */.WP)(files, ({ bytes }) => bytes), [buildIdPlaces(files)]) !== undefined);
}
const inOwnLibrary = {
    names: LIBRARY,
    hazards(sample, subject) {
        const { name, bytes } = sample;
        const elf = (0,formats_elf/* readElf */.oU)(bytes);
        // Dart's is a hash of the finished library, so it only follows the rest.
        if (elf.buildIds.length === 0 || name.endsWith('/libapp.so') || !isOwnLibrary(sample, subject))
            return [];
        const message = `It has the build ID ${buildIdOf(elf)}. That is computed before paths and debug data are stripped, so it varies with the folders of the source and the NDK.`;
        return [
            (0,base_findings/* warning */.$e)('elf-build-id', message, {
                entry: name,
                title: 'A build ID that varies',
                fix: buildIdFix(name).replace(' on both sides', ' in every build'),
            }),
        ];
    },
};
const elfBuildId = {
    code: 'elf-build-id',
    title: 'Another build ID',
    probes: [inOwnLibrary],
    mendContent(key, { reference }) {
        if (!(0,formats_elf/* isElf */.aB)(reference))
            return undefined;
        const ids = (0,formats_elf/* readElf */.oU)(reference)
            .buildIds.filter(({ length }) => length <= mends/* BUILD_IDS */.I8.size)
            .slice(0, mends/* BUILD_IDS */.I8.count);
        return {
            code: 'elf-build-id',
            key,
            ids: ids.map(({ offset, length }) => BigInt(`0x0${reference.toString('hex', offset, offset + length)}`)),
        };
    },
    inEntry(entry) {
        if (!(0,base_sides/* onBoth */.XQ)(entry, formats_elf/* isElf */.aB))
            return undefined;
        const files = (0,base_sides/* both */.WP)(entry, formats_elf/* readElf */.oU);
        return differsInBuildIdAlone(files) ? [buildIdFinding(entry.name, files, false)] : undefined;
    },
};

;// CONCATENATED MODULE: ./build/compiled/diagnose/section-changes.js



/** The names of the sections only repeat which there are, and a build ID is a hash of the rest. */
const DERIVED = /^\.(shstrtab|note\.gnu\.build-id|note\.go\.buildid)$/;
function compareSections(files) {
    const byName = (0,base_sides/* both */.WP)(files, ({ sections }) => new Map(sections.map((section) => [section.name, section])));
    const changed = [...byName.reference].flatMap(([name, reference]) => {
        const build = byName.build.get(name);
        return build && !DERIVED.test(name) && !build.bytes.equals(reference.bytes)
            ? [{ name, reference, build }]
            : [];
    });
    return { changed, only: (0,base_sides/* exclusive */.jC)((0,base_sides/* both */.WP)(byName, (sections) => sections.keys())) };
}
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
        if (!(0,base_sides/* onBoth */.XQ)(section, ({ bytes }) => bytes.length <= limits/* LIMITS */.b1.explainedText.max))
            return false;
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

;// CONCATENATED MODULE: ./build/compiled/diagnose/causes/elf-sections.js










const DEBUG_SECTION = /^\.(symtab|strtab|z?debug_\w+|gnu_debug\w+)$/;
/** How the NDK's clang was optimised for the system that it runs on. */
const HOST_FLAGS = /[+-](pgo|bolt|lto|mlgo), /g;
const FIXES = {
    code: 'Build the released commit from a clean tree, with the same NDK and the same compiler flags.',
    ndk: 'Pin the NDK in the module\'s Gradle file, to the version that the release used: `android { ndkVersion = "…" }`',
    host: 'Build on the operating system that made the release, or release from Linux. Or remove the section on both sides: `llvm-objcopy --remove-section .comment`.',
    stripping: 'Install the same NDK on both sides, since Gradle strips libraries only when it finds one. Or strip on neither: `android { packaging { jniLibs.keepDebugSymbols += "**/*.so" } }`',
    dart: 'This is the compiled Dart code, which no NDK touches. Build the released commit with the same Flutter SDK and pubspec.lock, in the same folder, and with the same `--obfuscate`, `--split-debug-info` and `--dart-define`.',
    engine: 'Flutter brings this library prebuilt. Use one Flutter SDK and one build mode on both sides.',
};
function aboutCompilers(comment) {
    const own = (0,base_sides/* exclusive */.jC)((0,base_sides/* both */.WP)(comment, ({ bytes }) => (0,formats_elf/* toolsIn */.ji)(bytes)));
    const names = (0,base_sides/* contrast */.v2)((0,base_sides/* both */.WP)(own, ([name]) => (name ? `"${name}"` : 'no other')));
    const isOneNdk = own.build.length > 0 && (0,base_sides/* areEqualBy */.c_)(own, (list) => list.join().replace(HOST_FLAGS, ''));
    return isOneNdk
        ? {
            sentence: `.comment names the same NDK, as built for another operating system: ${names}.`,
            fix: FIXES.host,
        }
        : { sentence: `.comment names another compiler: ${names}.`, fix: FIXES.ndk };
}
function movesAddresses(moved) {
    return [...moved].some(([from, to]) => from.length !== to.length);
}
function ownStrings(contents, moved) {
    const texts = (0,text_parts/* differingText */.Ow)(contents);
    return (0,text_parts/* ownRuns */.F_)({ ...texts, reference: withMovedPaths(texts.reference, moved) });
}
function sectionsFinding(entry, { changed, only }, comparison, moved) {
    const comment = changed.find(({ name }) => name === '.comment');
    const compilers = comment && aboutCompilers(comment);
    const sentences = compilers ? [compilers.sentence] : [];
    let fix = compilers?.fix ?? FIXES.code;
    for (const side of base_sides/* SIDES */.BV.filter((own) => only[own].length > 0)) {
        const isStripping = only[side].every((name) => DEBUG_SECTION.test(name));
        sentences.push(`Only the ${side} has ${(0,words/* listOf */.c3)(only[side])}${isStripping ? ': the other side was stripped of symbols' : ''}.`);
        if (isStripping && !comment)
            fix = FIXES.stripping;
    }
    if (entry.name.endsWith('/libapp.so'))
        fix = FIXES.dart;
    if (entry.name.endsWith('/libflutter.so') && fix !== FIXES.stripping)
        fix = FIXES.engine;
    const others = changed.filter((section) => section !== comment);
    const bytesOf = (section) => (0,base_sides/* both */.WP)(section, ({ bytes }) => bytes);
    if (others.length > 0)
        sentences.push(`These sections differ: ${(0,words/* listOf */.c3)(others.map(({ name }) => name), 8)}.`);
    const data = others.find(({ name }) => name === '.rodata');
    if (data)
        sentences.push((0,text_parts/* describeOwn */.U3)(ownStrings(bytesOf(data), moved)));
    const isUnplaced = sentences.length === 0;
    if (isUnplaced)
        sentences.push(`It differs from byte ${(0,words/* formatCount */.B4)((0,diagnose_diff/* firstDifference */.at)(entry))} on, and no section of code or data takes that in.`);
    const diff = () => isUnplaced
        ? (0,diagnose_diff/* byteDiff */.I$)(entry)
        : (0,diagnose_diff/* bounded */.Mm)(others
            .slice(0, 12)
            .flatMap((section) => (0,diagnose_diff/* byteDiff */.I$)(bytesOf(section), `${section.name} (${(0,content/* sizesOf */.gN)((0,base_sides/* both */.WP)(bytesOf(section), ({ length }) => length))})`)));
    if (movesAddresses(moved))
        sentences.push('A path of another length also moves addresses, so mend the path first and check again.');
    return (0,base_findings/* error */.z3)('elf-sections', sentences.filter(Boolean).join(' '), {
        entry: entry.name,
        fix,
        ...comparison.diff(diff),
    });
}
/** A path of another length moves what follows it, so it cannot be taken out byte for byte. */
function bySections(entry, files, comparison) {
    const changes = compareSections(files);
    const moved = movedPaths((0,text_parts/* differingText */.Ow)(entry));
    if (moved.size === 0)
        return [sectionsFinding(entry, changes, comparison, moved)];
    const path = buildPathFinding(entry.name, moved);
    const rest = beyondMovedPaths(files, changes, moved);
    const isLeft = rest.changed.length + rest.only.reference.length + rest.only.build.length > 0;
    if (movesAddresses(moved) && files.build.sections.length > 0 && !isLeft)
        return [path];
    if (!entry.name.endsWith('/libapp.so') ||
        !(0,base_sides/* onBoth */.XQ)(ownStrings(entry, moved), ({ length }) => length === 0))
        return [path, sectionsFinding(entry, rest, comparison, moved)];
    const message = 'Other bytes of the Dart snapshot differ too, as they do with the path: it holds lengths and hashes of its strings. Whether the code changed as well shows only once the path is mended.';
    return [
        path,
        (0,base_findings/* error */.z3)('elf-sections', message, {
            entry: entry.name,
            symptomOf: entry.name,
            fix: 'Mend the path first.',
        }),
    ];
}
function otherLibrary(entry, comparison) {
    if (!(0,base_sides/* onBoth */.XQ)(entry, formats_elf/* isElf */.aB))
        return undefined;
    const files = (0,base_sides/* both */.WP)(entry, formats_elf/* readElf */.oU);
    if (differsInBuildIdAlone(files))
        return undefined;
    const findings = comparison.prove(entry.name, entry, buildIdPlaces(files)) ??
        bySections(entry, files, comparison);
    const idFollows = findings.some(({ code }) => code !== 'elf-sections') && !(0,base_sides/* areEqualBy */.c_)(files, buildIdOf);
    return idFollows ? [...findings, buildIdFinding(entry.name, files, true)] : findings;
}
const elfSections = {
    code: 'elf-sections',
    title: 'A native library differs',
    inEntry: otherLibrary,
};

// EXTERNAL MODULE: ./build/compiled/graft/recipe.js
var recipe = __webpack_require__(77245);
;// CONCATENATED MODULE: ./build/compiled/diagnose/causes/entry-only.js



const entry_only_FIXES = {
    reference: 'Build the released commit and variant. If the file was added to the release by hand or by a script, put it into the source.',
    build: 'Build the released commit and variant from a fresh clone: files that git does not track end up in the APK too.',
};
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
function onlyIn(own) {
    return {
        code: `entry-only-in-${own}`,
        title: `Only in the ${own}`,
        inLoneEntry(side, entry, { apks }) {
            if (side !== own)
                return undefined;
            const message = `Only the ${side} has this entry (${(0,words/* formatBytes */.z3)(entry.size)}).${apks ? noteOn(side, entry) : ''}`;
            return (0,base_findings/* error */.z3)(`entry-only-in-${side}`, message, { entry: entry.name, fix: entry_only_FIXES[side] });
        },
    };
}
const entryOnlyInReference = onlyIn('reference');
const entryOnlyInBuild = onlyIn('build');

// EXTERNAL MODULE: ./build/compiled/apk/unsound.js
var unsound = __webpack_require__(43321);
;// CONCATENATED MODULE: ./build/compiled/diagnose/causes/entry-renamed.js





/** Entries that one side lacks by name, with the entry of the other side that is the same resource or has the same content. */
function counterparts(comparison) {
    const lone = (0,base_sides/* both */.WP)(comparison.entries.only, (own) => own.filter((entry) => !comparison.isSettled(entry) && entry.size > 0));
    if (!(0,base_sides/* onBoth */.XQ)(lone, ({ length }) => length > 0))
        return [];
    const resources = comparison.once(resource_names/* resourcesOf */.F3);
    const identities = (0,base_sides/* both */.WP)(lone, (entries, side) => {
        const byIdentity = new Map();
        for (const entry of entries) {
            const identity = resources[side]?.files.get(entry.name) ?? `${entry.crc} ${entry.size}`;
            byIdentity.set(identity, byIdentity.has(identity) ? undefined : entry);
        }
        return byIdentity;
    });
    return [...identities.reference].flatMap(([identity, reference]) => {
        const build = identities.build.get(identity);
        return reference && build ? [{ reference, build }] : [];
    });
}
async function renamed(comparison) {
    const findings = [];
    const { archives, entries, shared } = comparison;
    for (const pair of counterparts(comparison)) {
        const { reference, build } = pair;
        const digestOn = (side) => (0,zip_content/* digestEntry */.H4)(archives[side].source, pair[side], ['sha256'], shared.control.signal);
        const { value: isSame } = await (0,unsound/* orFinding */.X)(async () => String(await digestOn('reference')) === String(await digestOn('build')));
        const isResource = comparison.once(resource_names/* resourcesOf */.F3).reference?.files.has(reference.name);
        if (isSame === undefined || (!isSame && !isResource))
            continue;
        comparison.settle(build.name);
        if (isSame)
            comparison.settle(reference.name);
        else {
            entries.only.reference = entries.only.reference.filter((entry) => entry !== reference);
            entries.changed.push(pair);
        }
        const fix = isResource
            ? "The Android Gradle plugin shortens a resource's path by a hash of it. Use one version of it on both sides, and set `android.enableResourceOptimizations` alike."
            : 'Find what names this file: a hash, a date or a counter in its name must be the same in every build. Names can also differ in case or Unicode form between operating systems.';
        findings.push((0,base_findings/* error */.z3)('entry-renamed', `The build has ${isSame ? 'the same content' : 'this resource'} as ${build.name}.`, { entry: reference.name, fix }));
    }
    return findings;
}
const entryRenamed = {
    code: 'entry-renamed',
    title: 'An entry has another name',
    inPair: renamed,
};

;// CONCATENATED MODULE: ./build/compiled/diagnose/causes/js-bundle.js








const js_bundle_FIX = 'Build the released commit from a fresh clone, with the lock file (`npm ci`), the same Node and the same `.env` values. Metro keeps old code in its cache: clear it with `--reset-cache`.';
/** The few numbers before the debug information's file name that depend on its length. */
const NAME_HEADER = 64;
/** hermesc writes the path of its input among the debug information. */
function sourcePath(files, moved) {
    const [[reference = '', build = ''] = []] = moved;
    const paths = { reference, build };
    return (0,lockstep/* atPlaces */.ms)((side) => {
        const at = files[side].lastIndexOf(paths[side], undefined, 'latin1');
        return [{ start: at - NAME_HEADER, end: at + paths[side].length }];
    });
}
function otherBundle(entry, comparison) {
    const { name } = entry;
    const isCompiled = (0,base_sides/* both */.WP)(entry, isHermes);
    if (!isCompiled.reference && !isCompiled.build)
        return undefined;
    const formats = (0,base_sides/* both */.WP)(entry, (bytes) => isHermes(bytes) ? `Hermes bytecode of version ${hermesVersion(bytes)}` : 'no Hermes bytecode');
    if (!(0,base_sides/* areEqual */.t7)(formats)) {
        const fix = 'Use one version of React Native, which brings its own Hermes: install from the lock file. Set `hermesEnabled` alike on both sides.';
        return [(0,base_findings/* error */.z3)('js-bundle', `The bundle is ${(0,base_sides/* contrast */.v2)(formats)}.`, { entry: name, fix })];
    }
    const texts = (0,text_parts/* differingText */.Ow)(entry);
    const moved = movedPaths(texts);
    const derived = (0,lockstep/* atPlaces */.ms)((side) => [
        HERMES_DERIVED,
        { start: entry[side].length - HERMES_DERIVED.footer, end: entry[side].length },
    ]);
    const path = moved.size > 0 ? [buildPathFinding(name, moved)] : [];
    if (moved.size === 1 && (0,lockstep/* accountFor */.NR)(entry, [derived, sourcePath(entry, moved)]))
        return path;
    const proved = comparison.prove(name, entry, derived);
    if (proved)
        return proved;
    const { reference, build } = (0,base_sides/* both */.WP)(entry, hermesStrings);
    const own = reference && build ? (0,base_sides/* exclusive */.jC)({ reference, build }) : (0,text_parts/* ownRuns */.F_)(texts);
    const listed = (0,base_sides/* both */.WP)(own, (strings) => strings.toSorted().join('\n'));
    const inStrings = reference && build ? comparison.prove(name, listed) : undefined;
    if (inStrings) {
        const message = 'Its bytecode differs too. A string of another length moves the others, so whether the code changed as well shows only once that is mended.';
        return [
            ...inStrings,
            (0,base_findings/* error */.z3)('js-bundle', message, {
                entry: name,
                symptomOf: name,
                fix: 'Mend the other difference in this bundle first.',
            }),
        ];
    }
    // An address or a sentence tells more than a minified name.
    const telling = (0,base_sides/* both */.WP)(own, (strings) => strings.toSorted((a, b) => Math.min(b.length, 20) - Math.min(a.length, 20)));
    const evidence = (0,text_parts/* describeOwn */.U3)(telling, reference && build ? 'string' : 'text') ||
        `${reference && build ? 'Both have the same strings; the' : 'The'} bytecode differs (${(0,content/* sizesOf */.gN)((0,base_sides/* both */.WP)(entry, ({ length }) => length))}).`;
    const diff = comparison.diff(() => (0,diagnose_diff/* bounded */.Mm)(base_sides/* SIDES */.BV.flatMap((side) => telling[side]
        .slice(0, 25)
        .map((text) => (side === 'build' ? '+' : '-') + JSON.stringify(text)))));
    return [
        ...path,
        (0,base_findings/* error */.z3)('js-bundle', `The JavaScript differs. ${evidence}`, { entry: name, fix: js_bundle_FIX, ...diff }),
    ];
}
const jsBundle = {
    code: 'js-bundle',
    title: 'The JavaScript bundle differs',
    inEntry: otherBundle,
};

;// CONCATENATED MODULE: ./build/compiled/diagnose/causes/line-endings.js








const [CR, LF, BACKSLASH] = [0x0d, 0x0a, 0x5c];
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
function crlfFix(isInCode) {
    return `${isInCode ? 'A code generator copied them from its input or its system.' : 'Tools write CRLF on Windows, and git can check files out with it.'} Build releases on Linux or macOS, and add \`* text=auto eol=lf\` to .gitattributes.`;
}
function otherLineEndings(entry, texts) {
    const styles = (0,base_sides/* both */.WP)(texts, lineEndingsOf);
    const isInCode = entry.endsWith('.dex');
    // Libraries bring files with CRLF, and Gradle joins those with the rest on every system.
    if (Object.values(styles).every((style) => style !== 'LF')) {
        return (0,base_findings/* error */.z3)('line-endings', 'Both sides have CRLF line endings, and not on the same lines.', {
            entry,
            fix: 'Each line keeps the ending of the file that it came from. Give those files one ending (`* text=auto eol=lf` in .gitattributes), and use the same versions of all dependencies.',
        });
    }
    const lead = isInCode ? 'The lines of a string in the code end in' : 'The lines end in';
    return (0,base_findings/* error */.z3)('line-endings', `${lead} ${(0,base_sides/* contrast */.v2)(styles)}.`, {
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
        const { content } = (0,zip_content/* readContent */.c_)(apk.source, entry, 'manifest');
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
    names: dex_markers/* APP_DEX */.qT,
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
    title: 'Other line endings',
    probes: [inGeneratedText, inQueries],
    mendContent(key, texts) {
        if (!(0,base_sides/* onBoth */.XQ)(texts, text_parts/* isText */.KH))
            return undefined;
        return { code: 'line-endings', key, to: texts.reference.includes('\r\n') ? 'CRLF' : 'LF' };
    },
    inText: {
        at({ reference, build }, places) {
            const lengths = {
                reference: returnAt(reference, places.reference),
                build: returnAt(build, places.build),
            };
            if (lengths.reference + lengths.build === 0)
                return undefined;
            return (0,base_sides/* both */.WP)(places, (start, side) => ({ start, end: start + lengths[side] }));
        },
        finding: (entry, _, texts) => otherLineEndings(entry, texts),
    },
};

;// CONCATENATED MODULE: ./build/compiled/diagnose/causes/line-order.js





/** The same in whatever order the lines are, and however they end. */
function checksumOf(text) {
    let [sum, line] = [0, 0];
    for (let at = 0; at < text.length; at++) {
        const byte = text[at];
        if (byte === 0x0a)
            [sum, line] = [(sum + Math.imul(line, line | 1)) | 0, 0];
        else if (byte !== 0x0d)
            line = Math.imul(line + byte, 0x01000193);
    }
    return (sum + Math.imul(line, line | 1)) | 0;
}
function reordered(entry, comparison) {
    const isSmallText = (bytes) => bytes.length <= limits/* LIMITS */.b1.reorderedText.max && (0,text_parts/* isText */.KH)(bytes);
    if (!(0,base_sides/* onBoth */.XQ)(entry, isSmallText) ||
        !(0,base_sides/* areEqualBy */.c_)(entry, checksumOf) ||
        comparison.prove(entry.name, entry))
        return undefined;
    const lines = (0,base_sides/* both */.WP)(entry, (bytes) => bytes.toString('latin1').split('\n').sort());
    const endings = (0,base_sides/* areEqualBy */.c_)(lines, (list) => list.join('\n'))
        ? []
        : [otherLineEndings(entry.name, entry)];
    if (endings.length > 0 &&
        !(0,base_sides/* areEqualBy */.c_)(lines, (list) => list
            .map((line) => line.replace(/\r$/, ''))
            .sort()
            .join('\n')))
        return undefined;
    const fix = 'Sort the lines in the task that writes this file. For META-INF/services, update the Android Gradle plugin.';
    return [
        ...endings,
        (0,base_findings/* error */.z3)('line-order', 'Both sides have the same lines, in another order.', {
            entry: entry.name,
            fix,
        }),
    ];
}
const lineOrder = {
    code: 'line-order',
    title: 'Lines in another order',
    inEntry: reordered,
};

// EXTERNAL MODULE: external "node:zlib"
var external_node_zlib_ = __webpack_require__(38522);
// EXTERNAL MODULE: ./node_modules/pngjs/lib/png.js
var png = __webpack_require__(10359);
;// CONCATENATED MODULE: ./build/compiled/formats/png.js




const png_MAGIC = Buffer.from('89504e470d0a1a0a', 'hex');
const MOST_PIXELS = 4096 * 4096;
const COLOUR_TYPES = ['grey', '', 'RGB', 'palette', 'grey with alpha', '', 'RGBA'];
function isPng(bytes) {
    return bytes.subarray(0, png_MAGIC.length).equals(png_MAGIC);
}
function readPng(bytes) {
    const reader = new byte_reader/* ByteReader */.k(bytes, png_MAGIC.length);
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
function otherImage(entry, comparison) {
    if (!(0,base_sides/* onBoth */.XQ)(entry, isPng))
        return undefined;
    const images = (0,base_sides/* both */.WP)(entry, readPng);
    const changed = (message) => [
        (0,base_findings/* error */.z3)('content', message, { entry: entry.name, fix: content/* REBUILD_CLEAN */.IW }),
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
        return [
            (0,content/* changedBytes */.eb)(entry, comparison, 'The pixels are the same, but other data in the image differs'),
        ];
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
}
const pngEncoding = {
    code: 'png-encoding',
    title: 'Same pixels, other encoding',
    inEntry: otherImage,
};

;// CONCATENATED MODULE: ./build/compiled/diagnose/causes/r8-map-id.js





function otherMapId(entry, files, symptomOf) {
    const ids = (0,base_sides/* contrast */.v2)((0,base_sides/* both */.WP)(files, (bytes) => (0,dex_markers/* mapIdsIn */.G3)(bytes)[0]?.id ?? 'none'));
    if (symptomOf)
        return (0,base_findings/* error */.z3)('r8-map-id', `R8's map ID is a hash of all the code, so it follows ${symptomOf}: ${ids}.`, { entry, symptomOf, fix: 'Mend the code first.' });
    return (0,base_findings/* error */.z3)('r8-map-id', `Only R8's map ID differs: ${ids}. The code is the same, but the two mapping files are not.`, {
        entry,
        fix: 'Build with the same JDK, Android Gradle plugin and operating system. To see why, compare app/build/outputs/mapping/release/mapping.txt from both sides.',
    });
}
const r8MapId = {
    code: 'r8-map-id',
    title: 'Another R8 map ID',
    mendContent(key, { reference }) {
        const [id] = (0,dex_file/* isDex */.ST)(reference)
            ? (0,dex_markers/* mapIdsIn */.G3)(reference)
                .map((place) => place.id)
                .sort((a, b) => b.length - a.length)
            : [];
        return id ? { code: 'r8-map-id', key, id: BigInt(`0x${id}`), digits: id.length } : undefined;
    },
    inPair(comparison) {
        const code = comparison.once(appCodeOf);
        return comparison.entries.changed
            .filter(({ build }) => code?.mapIdOnly.includes(build.name))
            .map((pair) => otherMapId(pair.build.name, comparison.contentsOf(pair), code?.entries[0]));
    },
    inEntry: (entry) => (0,base_sides/* onBoth */.XQ)(entry, dex_file/* isDex */.ST) && differsInMapIdAlone(entry)
        ? [otherMapId(entry.name, entry)]
        : undefined,
};

// EXTERNAL MODULE: ./build/compiled/formats/resource-table.js + 1 modules
var resource_table = __webpack_require__(74494);
;// CONCATENATED MODULE: ./build/compiled/diagnose/dex/build-config.js






/** The constants of the app's own BuildConfig, as `NAME = value`. A library's has no APPLICATION_ID. */
const buildConfigOf = (0,base_bytes/* memoized */.x)((bytes) => {
    if (!bytes.includes('APPLICATION_ID'))
        return [];
    return (0,dex_file/* dexFilesIn */._J)(bytes).flatMap((dex) => {
        const tokens = new Tokens(dex);
        const constants = [];
        for (let number = 0; number < dex.count('class'); number++) {
            if (!dex.type(dex.item('class', number).u32()).endsWith('/BuildConfig;'))
                continue;
            const fields = readClass(tokens, dex, number).filter(({ kind, offset }) => kind === 'field' && offset !== 0);
            const lines = fields.map(({ index, offset }) => {
                addValue(tokens.restart(dex), dex.at(offset));
                const [kind, value = 0] = tokens.items;
                const text = kind === KIND.string ? dex.string(value) : kind === KIND.wide ? wideAt(tokens, 0) : value;
                return `${dex.member('field', index).name} = ${text}`;
            });
            if (lines.some((line) => line.startsWith('APPLICATION_ID ')))
                constants.push(...lines);
        }
        return constants;
    });
});

;// CONCATENATED MODULE: ./build/compiled/diagnose/causes/random-id.js








const ID = /(?<![0-9a-z])(?:[0-9a-f]{8}(?:-[0-9a-f]{4}){3}-[0-9a-f]{12}|[0-9a-f]{32})(?![0-9a-z])/gi;
/** A UUID of version 4 is random by definition. */
const RANDOM_UUID = /^.{14}4.{4}[89ab].{16}$/i;
/** Tools that put a new ID into every build, by the name that they give it. */
const MAKERS = [
    [
        /crashlytics\S*(mapping_file_id|build_id)/i,
        "Turn off Crashlytics' ID in the module's Gradle file: `firebaseCrashlytics { mappingFileUploadEnabled = false }` in the release build type.",
    ],
    [
        /bugsnag\S*BUILD_UUID/i,
        "Bugsnag's Gradle plugin makes it. Give it a fixed value, such as the commit, or apply the plugin only to the flavours that need it.",
    ],
    [
        /io\.sentry\.(ProguardUuids|proguard-uuid|bundle-ids)/i,
        "Sentry's Gradle plugin makes it. In the module's Gradle file: `sentry { includeProguardMapping = false; includeSourceContext = false }`",
    ],
];
const OTHER_MAKER = /build[_.-]?(uu)?id\W{0,8}$/i;
const OTHER_FIX = 'If the build makes it up, as with `UUID.randomUUID()`, derive it from the commit instead. If it stands in the source, the two sides are not the same source.';
function isMadeUp({ text, before }) {
    return (RANDOM_UUID.test(text) || OTHER_MAKER.test(before) || MAKERS.some(([name]) => name.test(before)));
}
/** What the text just before an ID says of who made it. */
function makerFix(text, id) {
    const at = text.indexOf(id);
    return MAKERS.find(([name]) => name.test(text.toString('latin1', Math.max(0, at - 160), at)))?.[1];
}
/** An ID in the source stays as it is, so only its name can show that the build makes it up. */
function madeUpIn(entry, text) {
    for (const { 0: id, index } of text.matchAll(new RegExp(ID.source, 'gi'))) {
        const before = text
            .slice(Math.max(0, index - 160), index)
            .split('\n')
            .at(-1) ?? '';
        const fix = MAKERS.find(([name]) => name.test(before))?.[1];
        if (/^[0-]+$/.test(id) || !(fix ?? (OTHER_MAKER.test(before) && RANDOM_UUID.test(id))))
            continue;
        const message = `It holds an ID that each build makes anew: ${before.trim()}${id}.`;
        return [
            (0,base_findings/* warning */.$e)('random-id', message, {
                entry,
                title: randomId.title,
                fix: fix ?? 'Derive it from the commit, or leave it out.',
            }),
        ];
    }
    return [];
}
const PROBES = [
    {
        names: /^assets\/.*\.properties$/,
        largest: limits/* MIB */.D6,
        hazards: ({ name, bytes }) => madeUpIn(name, bytes.toString('latin1')),
    },
    {
        names: /^AndroidManifest\.xml$/,
        hazards: ({ name, bytes }) => madeUpIn(name, (0,xml_listing/* listXml */.E)(bytes)
            .join('\n')
            .replace(/^ *<meta-data android:name="(.*)">\n *android:value="/gm, '$1=')),
    },
    {
        names: /^resources\.arsc$/,
        hazards: ({ name, bytes }) => madeUpIn(name, (0,resource_table/* stringResources */.v)(bytes, 'crashlytics').join('\n')),
    },
    { names: dex_markers/* APP_DEX */.qT, hazards: ({ name, bytes }) => madeUpIn(name, buildConfigOf(bytes).join('\n')) },
];
const randomId = {
    code: 'random-id',
    title: 'A random ID is built in',
    probes: PROBES,
    inText: {
        ...(0,lockstep/* byPattern */.wI)(ID, 160, (matches) => (0,base_sides/* onBoth */.XQ)(matches, isMadeUp)),
        finding(entry, found, texts) {
            const [ids = { reference: '', build: '' }] = found;
            const fix = makerFix(texts.build, ids.build);
            const message = `${fix ? 'A random ID is built in' : 'An ID of the random kind differs'}: ${(0,base_sides/* contrast */.v2)(ids)}.`;
            return (0,base_findings/* error */.z3)('random-id', message, { entry, fix: fix ?? OTHER_FIX });
        },
    },
};

;// CONCATENATED MODULE: ./build/compiled/diagnose/causes/resources.js







const DEV_SERVER_FIX = 'Fix the value in the module\'s Gradle file: `android { buildTypes { release { resValue("string", "react_native_dev_server_ip", "localhost") } } }`';
const VALUE_FIX = "Build the released commit and variant. If the build makes this value up, fix it with `resValue` in the module's Gradle file.";
const SET_FIX = 'Build the released commit and variant, with the same versions of all dependencies: they bring resources too.';
function valuesOf(resources) {
    const values = new Map();
    const nameOf = (0,resource_names/* namerOf */.hi)(resources);
    for (const resource of resources.table.resources) {
        const [key, value] = [
            (0,resource_names/* labelIn */.o2)(resources.names, resource),
            resources.table.describe(resource, nameOf),
        ];
        // Two values under one name and configuration must not hide each other.
        values.set(key, values.has(key) ? `${values.get(key)} and ${value}` : value);
    }
    return values;
}
function changedValues(tables) {
    const values = (0,base_sides/* both */.WP)(tables, valuesOf);
    return [...new Set([...values.reference.keys(), ...values.build.keys()])]
        .map((key) => ({ key, ...(0,base_sides/* both */.WP)(values, (byKey) => byKey.get(key)) }))
        .filter(({ reference, build }) => reference !== build);
}
function describeChange({ key, reference, build }) {
    if (reference === undefined || build === undefined)
        return `${key} (${(0,words/* shorten */.ml)(reference ?? build ?? '', 80)}) is only in the ${reference === undefined ? 'build' : 'reference'}`;
    return `${key} is ${(0,base_sides/* contrast */.v2)({ reference: (0,diagnose_diff/* aroundDifference */.lp)(reference, build, 100), build: (0,diagnose_diff/* aroundDifference */.lp)(build, reference, 100) })}`;
}
function otherValues(entry, comparison) {
    const { name } = entry;
    const { reference, build } = name === app/* RESOURCES_ENTRY */.T ? comparison.once(resource_names/* resourcesOf */.F3) : {};
    if (!reference || !build)
        return undefined;
    const all = changedValues({ reference, build });
    const isPath = (change) => base_sides/* SIDES */.BV.every((side) => ({ reference, build })[side].files.has(change[side]?.slice(1, -1) ?? '')) && comparison.found('entry-renamed') !== undefined;
    const changes = all.filter((change) => !isPath(change));
    if (changes.length === 0 && all.length > 0) {
        const message = `It holds the paths of ${(0,words/* plural */.LS)(all.length, 'renamed file')}.`;
        return [
            (0,base_findings/* error */.z3)('resources', message, {
                entry: name,
                fix: 'Mend the names first.',
                symptomOf: comparison.found('entry-renamed')?.entry,
            }),
        ];
    }
    if (changes.length === 0) {
        const moved = [...reference.names].find(([id, own]) => build.names.get(id) !== own);
        const evidence = moved
            ? `IDs do: ${(0,words/* hex */.uh)(moved[0])} is ${(0,base_sides/* contrast */.v2)({ reference: moved[1], build: build.names.get(moved[0]) ?? 'not used' })}.`
            : `From byte ${(0,words/* formatCount */.B4)((0,diagnose_diff/* firstDifference */.at)(entry))} on, something else does, such as flags, order or a string that nothing uses.`;
        const fix = 'Use one version of the Android Gradle plugin on both sides, and build from a clean tree.';
        return [
            (0,base_findings/* error */.z3)('resources', `No value was found to differ. ${evidence}`, {
                entry: name,
                fix,
                ...comparison.diff(() => (moved ? [] : (0,diagnose_diff/* byteDiff */.I$)(entry))),
            }),
        ];
    }
    const linesOn = (side, change) => change[side] === undefined ? [] : [`${change.key} = ${change[side]}`];
    const proved = comparison.prove(name, (0,base_sides/* both */.WP)({ reference, build }, (_, side) => changes.flatMap((change) => linesOn(side, change)).join('\n')));
    if (proved)
        return proved;
    const rest = changes.length > 3 ? [(0,words/* plural */.LS)(changes.length - 3, 'more differs', 'more differ')] : [];
    let fix = changes.every((change) => change.reference === undefined || change.build === undefined)
        ? SET_FIX
        : VALUE_FIX;
    if (changes.some(({ key }) => key.includes('react_native_dev_server_ip')))
        fix = DEV_SERVER_FIX;
    const diff = () => (0,diagnose_diff/* bounded */.Mm)(changes
        .slice(0, 100)
        .flatMap((change) => base_sides/* SIDES */.BV.flatMap((side) => linesOn(side, change).map((line) => (side === 'build' ? '+' : '-') + line))));
    return [
        (0,base_findings/* error */.z3)('resources', `The resource ${(0,words/* listOf */.c3)([...changes.slice(0, 3).map(describeChange), ...rest])}.`, { entry: name, fix, ...comparison.diff(diff) }),
    ];
}
/** The file of a resource that only one side has. */
function fileOfLoneResource(side, { name }, comparison) {
    if (!comparison.found('resources'))
        return undefined;
    const tables = comparison.once(resource_names/* resourcesOf */.F3);
    const label = tables[side]?.files.get(name);
    if (label === undefined || comparison.once(resource_names/* fileLabels */.Yr)[(0,base_sides/* otherSide */._P)(side)].has(label))
        return undefined;
    return (0,base_findings/* error */.z3)(`entry-only-in-${side}`, `It is the file of a resource that only the ${side} has.`, {
        entry: name,
        fix: `Mend ${app/* RESOURCES_ENTRY */.T} first.`,
        symptomOf: app/* RESOURCES_ENTRY */.T,
    });
}
const devServer = {
    names: /^resources\.arsc$/,
    hazards: ({ name, bytes }) => (0,resource_table/* stringResources */.v)(bytes, 'react_native_dev_server_ip')
        .filter((line) => /=(?!127\.)\d/.test(line))
        .map((line) => (0,base_findings/* warning */.$e)('resources', `React Native put in the address of the machine that built it: ${line}.`, { entry: name, title: "The machine's address is built in", fix: DEV_SERVER_FIX })),
};
const resources = {
    code: 'resources',
    title: 'Resources differ',
    probes: [devServer],
    inEntry: otherValues,
    inLoneEntry: fileOfLoneResource,
};

// EXTERNAL MODULE: ./build/compiled/apk/signing-block.js
var signing_block = __webpack_require__(61356);
;// CONCATENATED MODULE: ./build/compiled/diagnose/causes/store-rewritten.js





const PLAY_METADATA = /"(com\.android\.(?:vending\.derived\.apk\.id|vending\.splits[\w.]*|stamp\.\w+))"/;
function fromPlay(comparison) {
    const { apks } = comparison;
    if (!apks || !comparison.entriesDiffer)
        return [];
    const added = (0,base_sides/* exclusive */.jC)(comparison.once(version_mismatch/* manifestLines */.Rl)).reference.flatMap((line) => PLAY_METADATA.exec(line)?.[1] ?? []);
    const evidence = [
        ...((0,signing_block/* findPair */.c6)(apks.reference.block, signing_block/* PAIR_ID */.jc.frosting)
            ? ["Google Play's frosting pair in its signing block"]
            : []),
        ...(added.length > 0 ? [`${(0,words/* listOf */.c3)(added, 3)} in its manifest`] : []),
    ];
    if (evidence.length === 0)
        return [];
    return [
        (0,base_findings/* error */.z3)('store-rewritten', `The reference comes from Google Play: it has ${(0,words/* listOf */.c3)(evidence)}. Play edits the manifest and resources.`),
    ];
}
const storeRewritten = {
    code: 'store-rewritten',
    title: 'Rewritten by Google Play',
    inPair: fromPlay,
};

// EXTERNAL MODULE: ./build/compiled/formats/gzip.js
var gzip = __webpack_require__(29885);
// EXTERNAL MODULE: ./build/compiled/zip/records.js
var records = __webpack_require__(94836);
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
/** Compilers copy a constant to where it is used, without its name, so any of its places may name it. */
function isNamedDate(number, text) {
    for (let at = text.indexOf(number), tries = 0; at >= 0 && tries < 100; at = text.indexOf(number, at + 1), tries++)
        if (NAMES_A_DATE.test(text.toString('latin1', Math.max(0, at - 48), at)))
            return true;
    return false;
}
const written = (0,lockstep/* byPattern */.wI)(DATE, 64);
const numeric = (0,lockstep/* byPattern */.wI)(NUMERIC_DATE, 64, (matches, texts) => base_sides/* SIDES */.BV.every((side) => NAMES_A_DATE.test(matches[side].before) ||
    (texts[side].length < limits/* MIB */.D6 && isNamedDate(matches[side].text, texts[side]))));
function dateFix(entry, text) {
    return /aboutlibraries/i.test(entry) || text.includes('"generated"')
        ? 'Leave the date out; with AboutLibraries: `aboutLibraries { excludeFields = arrayOf("generated") }`. Or take it from the commit: `git log -1 --format=%cI`.'
        : `Leave the date out, or take it from the commit: \`git log -1 --format=%cI\`.${entry.endsWith('.so') ? ' C compilers read `SOURCE_DATE_EPOCH`.' : ''}`;
}
const DAY_MS = 86_400_000;
const BUILD_TIME_KEY = /(build|built|compile)[_.-]?(time|date|at|on)\w{0,8}\W{1,6}$/i;
const GENERATED_KEY = /generated(_?at|_?on)?\W{1,6}$/i;
/** Data files say when they were generated too, but these are made by the build. */
const MADE_BY_THE_BUILD = /licen[cs]|librar|notice|build|version/i;
function dateHazard(entry, what, text) {
    return (0,base_findings/* warning */.$e)('timestamp', `It holds ${what}, which a rebuild will not have.`, {
        entry,
        title: timestamp.title,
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
        return date ? [dateHazard(name, `the date of its making, ${date}`, bytes)] : [];
    },
};
const inBuildConfig = {
    names: dex_markers/* APP_DEX */.qT,
    hazards: ({ name, bytes }) => buildConfigOf(bytes)
        .filter((line) => dateAfter((before) => BUILD_TIME_KEY.test(before) || /^TIMESTAMP = $/.test(before), line))
        .map((line) => dateHazard(name, `the date of the build in BuildConfig.${line}`, base_bytes/* NO_BYTES */.CR)),
};
/** A committed archive has dates too, so only one from the last day shows that this build packed it. */
const inArchive = {
    names: /^(assets|res)\/.*\.(zip|jar|gz|tgz|gzip)$/,
    largest: 16 * limits/* MIB */.D6,
    hazards({ name, bytes }) {
        if (bytes.length < records/* LOCAL */.G8.size)
            return [];
        const isZip = bytes.readUInt32LE() === records/* LOCAL */.G8.signature;
        const time = isZip
            ? Date.parse(`${(0,records/* spellDosDate */.PL)(bytes.readUInt32LE(records/* LOCAL */.G8.dosDateTime))}Z`)
            : (0,gzip/* isGzip */.b)(bytes)
                ? bytes.readUInt32LE(4) * 1000
                : 0;
        if (!(time > Date.UTC(2000, 0)))
            return [];
        const message = `The archive is dated ${new Date(time).toISOString().slice(0, 10)}.`;
        const details = {
            entry: name,
            title: timestamp.title,
            fix: entry_order/* NESTED_FIX */.mB.replace('with one tool on both sides, ', ''),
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
    title: 'A date is built in',
    probes: [timestamp_inGeneratedText, inBuildConfig, inArchive],
    inText: {
        at: (texts, places) => written.at(texts, places) ?? numeric.at(texts, places),
        finding(entry, found, texts) {
            const shown = (0,base_sides/* both */.WP)(texts, (_, side) => (0,words/* listOf */.c3)([...new Set(found.map((dates) => dates[side]))], 2));
            return (0,base_findings/* error */.z3)('timestamp', `A date is built in: ${(0,base_sides/* contrast */.v2)(shown)}.`, {
                entry,
                fix: dateFix(entry, texts.build),
            });
        },
    },
    inGzip(entry, files) {
        const times = (0,base_sides/* both */.WP)(files, ({ time }) => time ? new Date(time * 1000).toISOString().replace('.000', '') : 'none');
        const fix = 'Compress it with no date, as `gzip -n` does.';
        return (0,base_sides/* areEqual */.t7)(times)
            ? []
            : [(0,base_findings/* error */.z3)('timestamp', `Its gzip header holds a date: ${(0,base_sides/* contrast */.v2)(times)}.`, { entry, fix })];
    },
};

// EXTERNAL MODULE: ./build/compiled/diagnose/causes/unexplained-bytes.js
var unexplained_bytes = __webpack_require__(44265);
// EXTERNAL MODULE: ./build/compiled/apk/revision.js
var apk_revision = __webpack_require__(16442);
;// CONCATENATED MODULE: ./build/compiled/diagnose/causes/vcs-info.js






const REASONS = {
    NO_VALID_GIT_FOUND: 'built in a git worktree, on a branch whose ref is packed, or before the first commit',
    NO_SUPPORTED_VCS_FOUND: 'built without a .git folder',
};
/** The lines that the Android Gradle plugin writes. */
const KNOWN_LINE = /^\s*(repositories \{|\}|system: \w+|local_root_path: "\$PROJECT_DIR"|revision: "\w*"|generate_error_reason: \w+)?\s*$/;
function stateOf(text) {
    const reason = /NO_[A-Z_]+_FOUND/.exec(text)?.[0];
    if (reason)
        return `${reason} (${REASONS[reason] ?? 'no commit was found'})`;
    const revision = (0,apk_revision/* revisionIn */.jQ)(text);
    return revision ? `commit ${revision}` : 'no commit';
}
const ORDINARY_CLONE = 'Build in an ordinary clone with its .git folder, on a detached HEAD (`git checkout --detach`).';
function vcs_info_fixFor(texts, isAllThatDiffers) {
    const released = (0,apk_revision/* revisionIn */.jQ)(texts.reference);
    if (!released)
        return `The release names no commit, so the build must name none either: build it the same way. For the next release: ${ORDINARY_CLONE}`;
    const checkout = `Check out the commit that the release names: \`git checkout ${released}\`.`;
    const fetch = 'actions/checkout has that commit only with `fetch-depth: 0`.';
    if (!(0,apk_revision/* revisionIn */.jQ)(texts.build))
        return `${ORDINARY_CLONE} ${checkout}`;
    if (!isAllThatDiffers)
        return `${checkout} ${fetch} If it is not the tag, the release was built too early: commit and tag first.`;
    return `All else is the same, so the release was probably built before its last changes were committed. Keep your files, and name its commit: \`git reset --soft ${released}\`. ${fetch} Next time, commit and tag before you build.`;
}
function otherCommit(entry, comparison) {
    if (entry.name !== apk_revision/* VCS_INFO_ENTRY */.z_ || !(0,base_sides/* onBoth */.XQ)(entry, ({ length }) => length < limits/* MIB */.D6))
        return undefined;
    const texts = (0,base_sides/* both */.WP)(entry, String);
    const states = (0,base_sides/* both */.WP)(texts, stateOf);
    if ((0,base_sides/* areEqual */.t7)(states))
        return undefined;
    const { changed, only } = comparison.entries;
    const fix = vcs_info_fixFor(texts, changed.length + only.reference.length + only.build.length === 1);
    const message = `The APK records the commit that it was built from: ${(0,base_sides/* contrast */.v2)(states)}.`;
    const finding = (0,base_findings/* error */.z3)('vcs-info', message, { entry: entry.name, fix, diff: (0,text_parts/* textDiff */.PD)(entry) });
    const rest = (0,base_sides/* both */.WP)(texts, (text) => Buffer.from(text
        .split('\n')
        .filter((line) => !KNOWN_LINE.test(line))
        .join('\n')));
    return (0,base_sides/* areEqual */.t7)(rest)
        ? [finding]
        : [finding, (0,content/* changedText */.m8)({ name: entry.name, ...rest }, comparison)];
}
function leftOut(side, { name, size }, comparison) {
    const entry = name === apk_revision/* VCS_INFO_ENTRY */.z_ && size < limits/* MIB */.D6 ? comparison.archives[side].byKey.get(name) : undefined;
    if (!entry)
        return undefined;
    const state = stateOf(String(comparison.contentOf(side, entry)));
    const fix = side === 'build'
        ? "Leave it out of the build too, in the module's Gradle file: `android { buildTypes { release { vcsInfo.include = false } } }`. The Android Gradle plugin writes it from 8.3 on, and only for release builds."
        : 'Do not set `vcsInfo.include = false` or exclude the file, and build the release variant with Android Gradle plugin 8.3 or later.';
    return (0,base_findings/* error */.z3)('vcs-info', `Only the ${side} records what it was built from: ${state}.`, {
        entry: name,
        title: 'The commit is on one side only',
        fix,
    });
}
const NO_COMMIT = 'No commit is named';
const record = {
    names: /^META-INF\/version-control-info\.textproto$/,
    largest: limits/* MIB */.D6,
    states: ({ bytes }) => ({ revision: (0,apk_revision/* revisionIn */.jQ)(String(bytes)) }),
    hazards({ name, bytes }) {
        if ((0,apk_revision/* revisionIn */.jQ)(String(bytes)))
            return [];
        const message = `The APK records ${stateOf(String(bytes))}. A rebuild in an ordinary clone records its commit, and so differs.`;
        return [(0,base_findings/* warning */.$e)('vcs-info', message, { entry: name, title: NO_COMMIT, fix: ORDINARY_CLONE })];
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
                title: vcsInfo.title,
                fix,
            }),
        ];
    }
    const fix = `The Android Gradle plugin records it from 8.3 on, in release builds, unless \`vcsInfo.include\` is false. ${ORDINARY_CLONE}`;
    if (wanted !== undefined)
        return [
            (0,base_findings/* warning */.$e)('vcs-info', `The APK names no commit, so whether it was built from ${wanted} cannot be told.`, { title: NO_COMMIT, fix }),
        ];
    const [major = 0, minor = 0] = androidGradlePlugin.split('.').map(Number);
    if (apk.byKey.has(apk_revision/* VCS_INFO_ENTRY */.z_) || major * 100 + minor < 803)
        return [];
    return [
        (0,base_findings/* notice */.lm)('vcs-info', 'The APK does not record its commit. A rebuild must leave that out too, and be told which commit to build.', { title: NO_COMMIT, fix }),
    ];
}
const vcsInfo = {
    code: 'vcs-info',
    title: 'Built from another commit',
    inEntry: otherCommit,
    inLoneEntry: leftOut,
    probes: [record],
    inApk: otherThanWanted,
};

// EXTERNAL MODULE: ./build/compiled/diagnose/causes/zip-metadata.js
var zip_metadata = __webpack_require__(6917);
;// CONCATENATED MODULE: ./build/compiled/diagnose/cause-list.js




























/** Every cause, in the order that they are tried and shown: the likeliest root cause first. */
const CAUSES = [
    storeRewritten,
    version_mismatch/* versionMismatch */.pN,
    vcsInfo,
    toolVersion,
    jdkVersion,
    unexplained_bytes/* unexplainedBytes */.H,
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


/***/ }),

/***/ 98745:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   IW: () => (/* binding */ REBUILD_CLEAN),
/* harmony export */   NK: () => (/* binding */ tooLargeToOpen),
/* harmony export */   Qs: () => (/* binding */ content),
/* harmony export */   eb: () => (/* binding */ changedBytes),
/* harmony export */   gN: () => (/* binding */ sizesOf),
/* harmony export */   m8: () => (/* binding */ changedText)
/* harmony export */ });
/* harmony import */ var _base_findings_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(89730);
/* harmony import */ var _base_limits_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(90316);
/* harmony import */ var _base_sides_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(28434);
/* harmony import */ var _base_words_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(50987);
/* harmony import */ var _diff_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(88536);
/* harmony import */ var _text_parts_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(89671);






const REBUILD_CLEAN = 'Build from a fresh clone of the released tag (`./gradlew clean assembleRelease --no-build-cache`), and compare what goes into this file.';
function sizesOf(sizes) {
    return sizes.reference === sizes.build
        ? `${(0,_base_words_js__WEBPACK_IMPORTED_MODULE_2__/* .formatBytes */ .z3)(sizes.build)} on both sides`
        : (0,_base_sides_js__WEBPACK_IMPORTED_MODULE_5__/* .contrast */ .v2)((0,_base_sides_js__WEBPACK_IMPORTED_MODULE_5__/* .both */ .WP)(sizes, (size) => `${(0,_base_words_js__WEBPACK_IMPORTED_MODULE_2__/* .formatCount */ .B4)(size)} bytes`));
}
/** Text that differs for no known reason. */
function changedText(entry, comparison) {
    const { diff } = comparison.diff(() => (0,_text_parts_js__WEBPACK_IMPORTED_MODULE_4__/* .textDiff */ .PD)(entry));
    const lines = diff ?? (0,_text_parts_js__WEBPACK_IMPORTED_MODULE_4__/* .textDiff */ .PD)(entry, true);
    if (lines.length === 0)
        return changedBytes(entry, comparison);
    const endings = (0,_base_sides_js__WEBPACK_IMPORTED_MODULE_5__/* .areEqualBy */ .c_)(entry, (bytes) => bytes.includes('\r\n'))
        ? ''
        : ' Its lines end differently too.';
    return (0,_base_findings_js__WEBPACK_IMPORTED_MODULE_0__/* .error */ .z3)('content', `The text differs: ${(0,_diff_js__WEBPACK_IMPORTED_MODULE_3__/* .firstChanges */ .qt)(lines)}.${endings}`, {
        entry: entry.name,
        fix: REBUILD_CLEAN,
        ...(diff && { diff }),
    });
}
/** Bytes that differ for no known reason. */
function changedBytes(entry, comparison, what = 'The content differs') {
    const message = `${what}, from byte ${(0,_base_words_js__WEBPACK_IMPORTED_MODULE_2__/* .formatCount */ .B4)((0,_diff_js__WEBPACK_IMPORTED_MODULE_3__/* .firstDifference */ .at)(entry))} on (${sizesOf((0,_base_sides_js__WEBPACK_IMPORTED_MODULE_5__/* .both */ .WP)(entry, ({ length }) => length))}).`;
    return (0,_base_findings_js__WEBPACK_IMPORTED_MODULE_0__/* .error */ .z3)('content', message, {
        entry: entry.name,
        fix: REBUILD_CLEAN,
        ...comparison.diff(() => (0,_diff_js__WEBPACK_IMPORTED_MODULE_3__/* .byteDiff */ .I$)(entry)),
    });
}
function tooLargeToOpen(pair) {
    const message = `The content differs (${sizesOf((0,_base_sides_js__WEBPACK_IMPORTED_MODULE_5__/* .both */ .WP)(pair, ({ size }) => size))}). Entries over ${(0,_base_words_js__WEBPACK_IMPORTED_MODULE_2__/* .formatBytes */ .z3)(_base_limits_js__WEBPACK_IMPORTED_MODULE_1__/* .LIMITS */ .b1.explainedEntry.max)} are not looked into.`;
    return (0,_base_findings_js__WEBPACK_IMPORTED_MODULE_0__/* .error */ .z3)('content', message, { entry: pair.reference.name, fix: REBUILD_CLEAN });
}
const content = {
    code: 'content',
    title: 'The content differs',
    inEntry: (entry, comparison) => comparison.prove(entry.name, entry) ?? [
        ((0,_base_sides_js__WEBPACK_IMPORTED_MODULE_5__/* .onBoth */ .XQ)(entry, _text_parts_js__WEBPACK_IMPORTED_MODULE_4__/* .isText */ .KH) ? changedText : changedBytes)(entry, comparison),
    ],
    inGzip: (entry, files) => (0,_base_sides_js__WEBPACK_IMPORTED_MODULE_5__/* .areEqual */ .t7)((0,_base_sides_js__WEBPACK_IMPORTED_MODULE_5__/* .both */ .WP)(files, ({ header }) => header))
        ? []
        : [
            (0,_base_findings_js__WEBPACK_IMPORTED_MODULE_0__/* .error */ .z3)('content', 'Its gzip header names another file or operating system.', {
                entry,
                fix: 'Compress it with one tool on both sides, and with no name, as `gzip -n` does.',
            }),
        ],
};


/***/ }),

/***/ 37945:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   T7: () => (/* binding */ entryOrder),
/* harmony export */   mB: () => (/* binding */ NESTED_FIX),
/* harmony export */   mK: () => (/* binding */ PACKAGING_FIX)
/* harmony export */ });
/* harmony import */ var _base_findings_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(89730);
/* harmony import */ var _base_sides_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(28434);
/* harmony import */ var _base_words_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(50987);



const PACKAGING_FIX = 'Build on the command line with `./gradlew clean assembleRelease` and Android Gradle plugin 7.1 or later, sign with apksigner, and do not repack the APK.';
const NESTED_FIX = 'Make the archive with one tool on both sides, with sorted entries and fixed dates. In a Gradle `Zip` or `Jar` task: `isReproducibleFileOrder = true` and `isPreserveFileTimestamps = false`. Or commit it.';
function otherOrder({ archives, apks, entries: { same, changed } }) {
    const shared = new Set([...same, ...changed]
        .filter((pair) => (0,_base_sides_js__WEBPACK_IMPORTED_MODULE_2__/* .areEqualBy */ .c_)(pair, ({ key }) => key))
        .map(({ build }) => build.key));
    for (const [list, place] of [
        ['inFileOrder', 'file'],
        ['entries', 'central directory'],
    ]) {
        const entries = (0,_base_sides_js__WEBPACK_IMPORTED_MODULE_2__/* .both */ .WP)(archives, (archive) => archive[list].filter(({ key }) => shared.has(key)));
        const index = entries.reference.findIndex(({ key }, at) => key !== entries.build[at]?.key);
        if (index < 0)
            continue;
        const message = `The entries are in another order in the ${place}: number ${(0,_base_words_js__WEBPACK_IMPORTED_MODULE_1__/* .formatCount */ .B4)(index + 1)} is ${(0,_base_sides_js__WEBPACK_IMPORTED_MODULE_2__/* .contrast */ .v2)((0,_base_sides_js__WEBPACK_IMPORTED_MODULE_2__/* .both */ .WP)(entries, (ordered) => ordered[index]?.name ?? ''))}.`;
        return [(0,_base_findings_js__WEBPACK_IMPORTED_MODULE_0__/* .error */ .z3)('entry-order', message, { fix: apks ? PACKAGING_FIX : NESTED_FIX })];
    }
    return [];
}
const entryOrder = {
    code: 'entry-order',
    title: 'Entries in another order',
    inPair: otherOrder,
    mendPackaging(comparison) {
        if (otherOrder(comparison).length === 0)
            return [];
        const { reference, build } = comparison.archives;
        const keysOf = (entries) => entries.flatMap(({ key }) => build.byKey.get(key)?.key ?? []);
        return [
            {
                code: 'entry-order',
                inFile: keysOf(reference.inFileOrder),
                inDirectory: keysOf(reference.entries),
            },
        ];
    },
};


/***/ }),

/***/ 44265:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   H: () => (/* binding */ unexplainedBytes),
/* harmony export */   R: () => (/* binding */ packagingPayloads)
/* harmony export */ });
/* harmony import */ var _apk_channel_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(49044);
/* harmony import */ var _base_bytes_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(65353);
/* harmony import */ var _base_findings_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(89730);
/* harmony import */ var _base_sides_js__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(28434);
/* harmony import */ var _base_words_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(50987);
/* harmony import */ var _graft_stray_bytes_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(18688);
/* harmony import */ var _zip_content_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(60359);
/* harmony import */ var _zip_extra_field_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(66145);
/* harmony import */ var _zip_records_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(94836);









function findingFor(side, stray, { apks }) {
    const channel = side === 'reference' && apks && stray.offset > apks.reference.end.offset
        ? (0,_apk_channel_js__WEBPACK_IMPORTED_MODULE_0__/* .channelInComment */ .Cu)(apks.reference.end.comment)
        : undefined;
    const finding = (0,_graft_stray_bytes_js__WEBPACK_IMPORTED_MODULE_4__/* .strayFinding */ .fq)(side, stray);
    if (!channel)
        return finding;
    return {
        ...finding,
        message: `The reference's ZIP comment holds the VasDolly channel "${(0,_base_words_js__WEBPACK_IMPORTED_MODULE_3__/* .shorten */ .ml)(channel.channel, 80)}" (${(0,_base_words_js__WEBPACK_IMPORTED_MODULE_3__/* .formatBytes */ .z3)(stray.length)}), which was added after the build.`,
        fix: 'Use the APK from before the channel was added as the reference. With a v2 signature, `apkgraft channel write` marks an APK and keeps it reproducible.',
    };
}
function inLoneApk({ apk, signature }) {
    const sample = (0,_base_bytes_js__WEBPACK_IMPORTED_MODULE_1__/* .withoutTrailingZeros */ .Im)(apk.end.comment);
    const comment = {
        place: 'as its ZIP comment',
        offset: apk.end.offset + _zip_records_js__WEBPACK_IMPORTED_MODULE_7__/* .END */ .Kp.size,
        length: sample.length,
        sample,
    };
    const fix = 'Build from a clean tree (`./gradlew clean`), and change nothing after signing.';
    return [...(0,_graft_stray_bytes_js__WEBPACK_IMPORTED_MODULE_4__/* .findStrays */ ._i)(apk, signature), ...(sample.length > 0 ? [comment] : [])].map((stray) => ({
        ...(0,_graft_stray_bytes_js__WEBPACK_IMPORTED_MODULE_4__/* .strayFinding */ .fq)('APK', stray),
        severity: 'warning',
        fix,
    }));
}
const unexplainedBytes = {
    code: 'unexplained-bytes',
    title: _graft_stray_bytes_js__WEBPACK_IMPORTED_MODULE_4__/* .UNEXPLAINED_TITLE */ .Db,
    inApk: inLoneApk,
    inPair: (comparison) => _base_sides_js__WEBPACK_IMPORTED_MODULE_8__/* .SIDES */ .BV.flatMap((side) => comparison.entries.strays[side].map((stray) => findingFor(side, stray, comparison))),
};
function ownPackaging({ reference, build }, isRecompressed, source) {
    const ownFields = (header) => (0,_zip_extra_field_js__WEBPACK_IMPORTED_MODULE_6__/* .dataParts */ .H1)(reference[header])
        .filter((field, index, all) => !(0,_graft_stray_bytes_js__WEBPACK_IMPORTED_MODULE_4__/* .isRoutine */ .r8)(field, index, all) &&
        !(0,_zip_extra_field_js__WEBPACK_IMPORTED_MODULE_6__/* .dataParts */ .H1)(build[header]).some(({ bytes }) => bytes.equals(field.bytes)))
        .reduce((sum, { bytes }) => sum + bytes.length, 0);
    const { comment } = reference;
    return [
        [ownFields('localExtra') + ownFields('centralExtra'), 'its extra field'],
        [comment.equals(build.comment) ? 0 : comment.length, 'its comment'],
        [isRecompressed ? (0,_zip_content_js__WEBPACK_IMPORTED_MODULE_5__/* .idleDeflateBytes */ .BM)(source, reference) : 0, 'deflate blocks that hold nothing'],
    ];
}
/** Equal contents say nothing of the data that only the reference packs around them. */
function packagingPayloads({ archives, entries }) {
    const recompressed = new Set([...entries.recompressed, ...entries.changed]);
    return [...entries.same, ...entries.changed].flatMap((pair) => {
        const found = ownPackaging(pair, recompressed.has(pair), archives.reference.source).filter(([size]) => size > 0);
        if (found.length === 0)
            return [];
        const message = `Only the reference has ${(0,_base_words_js__WEBPACK_IMPORTED_MODULE_3__/* .listOf */ .c3)(found.map(([size, place]) => `${(0,_base_words_js__WEBPACK_IMPORTED_MODULE_3__/* .formatBytes */ .z3)(size)} in ${place}`))}. They do not come from the source, yet the app can read them.`;
        const fix = 'Find the step between building and publishing that adds them, and sign a clean build with v2 or later.';
        return [
            (0,_base_findings_js__WEBPACK_IMPORTED_MODULE_2__/* .warning */ .$e)('unexplained-bytes', message, {
                entry: pair.reference.name,
                title: _graft_stray_bytes_js__WEBPACK_IMPORTED_MODULE_4__/* .UNEXPLAINED_TITLE */ .Db,
                fix,
            }),
        ];
    });
}


/***/ }),

/***/ 22841:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Rl: () => (/* binding */ manifestLines),
/* harmony export */   pN: () => (/* binding */ versionMismatch),
/* harmony export */   w$: () => (/* binding */ versionStretches)
/* harmony export */ });
/* harmony import */ var _apk_apk_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(67516);
/* harmony import */ var _apk_app_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(79668);
/* harmony import */ var _base_failures_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(12991);
/* harmony import */ var _base_findings_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(89730);
/* harmony import */ var _base_sides_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(28434);
/* harmony import */ var _base_words_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(50987);
/* harmony import */ var _formats_xml_listing_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(90805);
/* harmony import */ var _zip_entry_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(81674);
/* harmony import */ var _lockstep_js__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(90154);









const FULL_HISTORY = 'If the version comes from git, check out the whole history with its tags (`fetch-depth: 0` and `submodules: recursive` in actions/checkout): a default checkout has one commit.';
/** Each manifest's lines, or none if it cannot be read. */
function manifestLines(comparison) {
    return (0,_base_sides_js__WEBPACK_IMPORTED_MODULE_7__/* .both */ .WP)(comparison.archives, ({ byKey }, side) => {
        const entry = byKey.get(_apk_apk_js__WEBPACK_IMPORTED_MODULE_0__/* .MANIFEST_ENTRY */ .xX);
        const lines = entry && (0,_base_failures_js__WEBPACK_IMPORTED_MODULE_2__/* .attempt */ .CD)(() => (0,_formats_xml_listing_js__WEBPACK_IMPORTED_MODULE_5__/* .listXml */ .E)(comparison.contentOf(side, entry)));
        return lines && !(lines instanceof _base_failures_js__WEBPACK_IMPORTED_MODULE_2__/* .Malformed */ .sG) ? lines : [];
    });
}
/** The two apps, as their manifests describe them. */
async function appsOf({ apks }) {
    const [reference, build] = apks
        ? [await (0,_apk_app_js__WEBPACK_IMPORTED_MODULE_1__/* .describeApp */ .N)(apks.reference), await (0,_apk_app_js__WEBPACK_IMPORTED_MODULE_1__/* .describeApp */ .N)(apks.build)]
        : [];
    return reference && build && { reference, build };
}
/** The version's name and code, wherever the build copies them to. */
async function versionStretches(comparison) {
    const apps = await comparison.once(appsOf);
    return (apps ? ['versionName', 'versionCode'] : []).map((field) => {
        const versions = (0,_base_sides_js__WEBPACK_IMPORTED_MODULE_7__/* .both */ .WP)(apps, (app) => (0,_zip_entry_js__WEBPACK_IMPORTED_MODULE_6__/* .keyOf */ .TN)(String(app[field])));
        const escaped = [versions.reference, versions.build].map((text) => text.replace(/\W/g, '\\$&'));
        const pattern = new RegExp(`(?<![\\w.])(?:${escaped.sort((a, b) => b.length - a.length).join('|')})(?![\\w.])`, 'g');
        const isIt = (matches) => _base_sides_js__WEBPACK_IMPORTED_MODULE_7__/* .SIDES */ .BV.every((side) => matches[side].text === versions[side]);
        return (0,_base_sides_js__WEBPACK_IMPORTED_MODULE_7__/* .onBoth */ .XQ)(versions, (text) => text !== '')
            ? (0,_lockstep_js__WEBPACK_IMPORTED_MODULE_8__/* .byPattern */ .wI)(pattern, 200, isIt)
            : (0,_lockstep_js__WEBPACK_IMPORTED_MODULE_8__/* .atPlaces */ .ms)(() => []);
    });
}
function versionFix({ reference, build }) {
    const hashes = (0,_base_sides_js__WEBPACK_IMPORTED_MODULE_7__/* .both */ .WP)({ reference, build }, ({ versionName }) => /[0-9a-f]{7,40}(?![0-9a-f])/.exec(versionName)?.[0] ?? '');
    const [short = '', long = ''] = [hashes.reference, hashes.build].sort((a, b) => a.length - b.length);
    if (short !== '' && short !== long && long.startsWith(short)) {
        const { length } = hashes.reference;
        return `It is one commit, whose hash git shortened to two lengths: the default grows with the repository. State the length, as in \`git rev-parse --short=${length}\` or \`git describe --abbrev=${length}\`. To match this release, run \`git config core.abbrev ${length}\` before the build.`;
    }
    const tag = `Check out the tag of version ${reference.versionName || reference.versionCode} and build that, or take the reference from the release of ${build.versionName || build.versionCode}.`;
    return `${reference.versionName === build.versionName ? 'Build the variant and the commit that were published.' : tag} ${FULL_HISTORY}`;
}
async function otherVersion(comparison) {
    const apps = comparison.entriesDiffer ? await comparison.once(appsOf) : undefined;
    if (!apps)
        return [];
    const { reference, build } = apps;
    const manifests = comparison.once(manifestLines);
    const traits = (spell) => (0,_base_sides_js__WEBPACK_IMPORTED_MODULE_7__/* .both */ .WP)({ reference, build }, spell);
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
            (0,_base_sides_js__WEBPACK_IMPORTED_MODULE_7__/* .both */ .WP)(manifests, (lines) => lines.some((line) => line.trim() === 'android:debuggable=true')
                ? 'debuggable'
                : 'not debuggable'),
        ],
    ];
    const mismatches = compared.filter(([, sides]) => !(0,_base_sides_js__WEBPACK_IMPORTED_MODULE_7__/* .areEqual */ .t7)(sides));
    if (mismatches.length === 0)
        return [];
    const isOtherVersion = mismatches.some(([lead]) => lead === 'The version is');
    const fix = isOtherVersion
        ? versionFix(apps)
        : 'Build the variant (flavour, build type and ABIs) that was published.';
    const evidence = mismatches.map(([lead, sides]) => `${lead} ${(0,_base_sides_js__WEBPACK_IMPORTED_MODULE_7__/* .contrast */ .v2)(sides)}.`).join(' ');
    return [
        (0,_base_findings_js__WEBPACK_IMPORTED_MODULE_3__/* .error */ .z3)('version-mismatch', `The build is another ${isOtherVersion ? 'version' : 'variant'} of the app. ${evidence} Other differences may only follow from this.`, { entry: _apk_apk_js__WEBPACK_IMPORTED_MODULE_0__/* .MANIFEST_ENTRY */ .xX, fix }),
    ];
}
const debugBuild = {
    names: /^AndroidManifest\.xml$/,
    hazards({ name, bytes }) {
        const flags = (0,_formats_xml_listing_js__WEBPACK_IMPORTED_MODULE_5__/* .listXml */ .E)(bytes).flatMap((line) => /^ *(android:(?:debuggable|testOnly))=true$/.exec(line)?.[1] ?? []);
        if (flags.length === 0)
            return [];
        const message = `The manifest sets ${(0,_base_words_js__WEBPACK_IMPORTED_MODULE_4__/* .listOf */ .c3)(flags)}, so this is no release build. A rebuild of the release variant differs, and F-Droid refuses it.`;
        const fix = 'Publish what `./gradlew assembleRelease` builds, and not what the IDE runs.';
        return [(0,_base_findings_js__WEBPACK_IMPORTED_MODULE_3__/* .warning */ .$e)('version-mismatch', message, { entry: name, title: 'A debug build', fix })];
    },
};
const versionMismatch = {
    code: 'version-mismatch',
    title: 'Another version or variant',
    inPair: otherVersion,
    probes: [debugBuild],
};


/***/ }),

/***/ 6917:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   G: () => (/* binding */ zipMetadata),
/* harmony export */   n: () => (/* binding */ otherZipStructure)
/* harmony export */ });
/* harmony import */ var _base_bytes_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(65353);
/* harmony import */ var _base_findings_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(89730);
/* harmony import */ var _base_mends_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(98667);
/* harmony import */ var _base_sides_js__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(28434);
/* harmony import */ var _base_words_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(50987);
/* harmony import */ var _io_source_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(78642);
/* harmony import */ var _zip_extra_field_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(66145);
/* harmony import */ var _zip_records_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(94836);
/* harmony import */ var _entry_order_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(37945);









const TIME_FIELDS = [0x5455, 0x5855, 0x000a];
const at = (header, offset, size) => (headers) => headers[header].subarray(offset, offset + size);
const asNumber = (bytes) => (0,_base_words_js__WEBPACK_IMPORTED_MODULE_3__/* .hex */ .uh)(bytes.readUIntLE(0, bytes.length), bytes.length * 2);
const asDate = (bytes) => (0,_zip_records_js__WEBPACK_IMPORTED_MODULE_6__/* .spellDosDate */ .PL)(bytes.readUInt32LE());
const asBytes = (bytes) => (bytes.length === 0 ? 'empty' : (0,_base_words_js__WEBPACK_IMPORTED_MODULE_3__/* .preview */ .VH)(bytes));
/** Padding is regenerated and stray bytes are reported as such, so neither counts here. */
const fieldsOf = (0,_base_bytes_js__WEBPACK_IMPORTED_MODULE_0__/* .memoized */ .x)((extra) => Buffer.concat((0,_zip_extra_field_js__WEBPACK_IMPORTED_MODULE_5__/* .dataParts */ .H1)(extra)
    .filter((part) => !(0,_zip_extra_field_js__WEBPACK_IMPORTED_MODULE_5__/* .strayPart */ .tJ)(part))
    .map(({ bytes }) => bytes)));
const FIELDS = [
    ['date', at('central', _zip_records_js__WEBPACK_IMPORTED_MODULE_6__/* .CENTRAL */ .w8.dosDateTime, 4), asDate],
    ['date', at('local', _zip_records_js__WEBPACK_IMPORTED_MODULE_6__/* .LOCAL */ .G8.dosDateTime, 4), asDate],
    ['flags', at('central', _zip_records_js__WEBPACK_IMPORTED_MODULE_6__/* .CENTRAL */ .w8.flags, 2), asNumber],
    ['flags', at('local', _zip_records_js__WEBPACK_IMPORTED_MODULE_6__/* .LOCAL */ .G8.flags, 2), asNumber],
    ['needed ZIP version', at('central', _zip_records_js__WEBPACK_IMPORTED_MODULE_6__/* .CENTRAL */ .w8.version, 2), asNumber],
    ['needed ZIP version', at('local', _zip_records_js__WEBPACK_IMPORTED_MODULE_6__/* .LOCAL */ .G8.version, 2), asNumber],
    ['extra field', ({ entry }) => fieldsOf(entry.centralExtra), asBytes],
    ['extra field', ({ entry }) => fieldsOf(entry.localExtra), asBytes],
    ['creator version', at('central', _zip_records_js__WEBPACK_IMPORTED_MODULE_6__/* .CENTRAL */ .w8.madeBy, 2), asNumber],
    ['file attributes', at('central', _zip_records_js__WEBPACK_IMPORTED_MODULE_6__/* .CENTRAL */ .w8.externalAttributes, 4), asNumber],
    ['internal attributes', at('central', _zip_records_js__WEBPACK_IMPORTED_MODULE_6__/* .CENTRAL */ .w8.disk, 4), asNumber],
    ['comment', ({ entry }) => entry.comment, asBytes],
    [
        'data descriptor',
        ({ entry }) => Buffer.of(entry.end - entry.dataOffset - entry.compressedSize),
        (size) => `${size[0]} bytes`,
    ],
    [
        'compression method in the local header',
        ({ entry }) => (entry.localMethod === entry.method ? _base_bytes_js__WEBPACK_IMPORTED_MODULE_0__/* .NO_BYTES */ .CR : (0,_base_bytes_js__WEBPACK_IMPORTED_MODULE_0__/* .u16 */ .NX)(entry.localMethod)),
        (bytes) => (bytes.length > 0 ? asNumber(bytes) : "the directory's"),
    ],
    ['CRC in the local header', at('local', _zip_records_js__WEBPACK_IMPORTED_MODULE_6__/* .LOCAL */ .G8.crc, 4), asNumber],
];
/** The usual case, told without a look at each field. */
function haveSameHeaders({ reference, build }) {
    const isSameRecord = (start, end) => reference.central.subarray(start, end).equals(build.central.subarray(start, end));
    return (reference.local
        .subarray(0, _zip_records_js__WEBPACK_IMPORTED_MODULE_6__/* .LOCAL */ .G8.extraLength)
        .equals(build.local.subarray(0, _zip_records_js__WEBPACK_IMPORTED_MODULE_6__/* .LOCAL */ .G8.extraLength)) &&
        isSameRecord(0, _zip_records_js__WEBPACK_IMPORTED_MODULE_6__/* .CENTRAL */ .w8.offset) &&
        isSameRecord(_zip_records_js__WEBPACK_IMPORTED_MODULE_6__/* .CENTRAL */ .w8.size) &&
        fieldsOf(reference.entry.localExtra).equals(fieldsOf(build.entry.localExtra)) &&
        reference.entry.end - reference.entry.dataOffset === build.entry.end - build.entry.dataOffset);
}
/** Inside an archive that the app ships, a date is part of the app. Extra fields repeat it. */
function nestedDate(headers, differences) {
    const withoutTimes = ({ entry }) => [entry.localExtra, entry.centralExtra]
        .flatMap(_zip_extra_field_js__WEBPACK_IMPORTED_MODULE_5__/* .dataParts */ .H1)
        .map(({ id = 0, bytes }) => (TIME_FIELDS.includes(id) ? id : bytes.toString('hex')))
        .join();
    const isDateAlone = differences.has('date') &&
        differences.size ===
            (differences.has('extra field') && (0,_base_sides_js__WEBPACK_IMPORTED_MODULE_8__/* .areEqualBy */ .c_)(headers, withoutTimes) ? 2 : 1);
    if (!isDateAlone)
        return undefined;
    const dates = (0,_base_sides_js__WEBPACK_IMPORTED_MODULE_8__/* .both */ .WP)(headers, ({ entry }) => (0,_zip_records_js__WEBPACK_IMPORTED_MODULE_6__/* .spellDosDate */ .PL)(entry.dosDateTime));
    return (0,_base_findings_js__WEBPACK_IMPORTED_MODULE_1__/* .error */ .z3)('timestamp', `The content is the same, but it is dated ${(0,_base_sides_js__WEBPACK_IMPORTED_MODULE_8__/* .contrast */ .v2)(dates)}.`, {
        entry: headers.build.entry.name,
        fix: _entry_order_js__WEBPACK_IMPORTED_MODULE_7__/* .NESTED_FIX */ .mB,
    });
}
/** For entries whose content is the same. */
function otherHeaders({ archives, apks }, pair) {
    const headers = (0,_base_sides_js__WEBPACK_IMPORTED_MODULE_8__/* .both */ .WP)(pair, (entry, side) => ({
        entry,
        local: (0,_io_source_js__WEBPACK_IMPORTED_MODULE_4__/* .readBytes */ .io)(archives[side].source, entry.offset, _zip_records_js__WEBPACK_IMPORTED_MODULE_6__/* .LOCAL */ .G8.size),
        central: entry.record,
    }));
    if (haveSameHeaders(headers))
        return [];
    const differences = new Map();
    for (const [name, read, spell] of FIELDS) {
        const values = (0,_base_sides_js__WEBPACK_IMPORTED_MODULE_8__/* .both */ .WP)(headers, read);
        if (!differences.has(name) && !(0,_base_sides_js__WEBPACK_IMPORTED_MODULE_8__/* .areEqual */ .t7)(values))
            differences.set(name, `${name}: ${(0,_base_sides_js__WEBPACK_IMPORTED_MODULE_8__/* .contrast */ .v2)((0,_base_sides_js__WEBPACK_IMPORTED_MODULE_8__/* .both */ .WP)(values, spell))}`);
    }
    if (differences.size === 0)
        return [];
    const dated = apks ? undefined : nestedDate(headers, differences);
    if (dated)
        return [dated];
    const message = `The content is the same, but the ZIP headers are not (${[...differences.values()].slice(0, 3).join('; ')}${differences.size > 3 ? `; also ${(0,_base_words_js__WEBPACK_IMPORTED_MODULE_3__/* .listOf */ .c3)([...differences.keys()].slice(3))}` : ''}).`;
    return [
        (0,_base_findings_js__WEBPACK_IMPORTED_MODULE_1__/* .error */ .z3)('zip-metadata', message, {
            entry: pair.build.name,
            fix: apks ? _entry_order_js__WEBPACK_IMPORTED_MODULE_7__/* .PACKAGING_FIX */ .mK : _entry_order_js__WEBPACK_IMPORTED_MODULE_7__/* .NESTED_FIX */ .mB,
        }),
    ];
}
/** For the rare graft that differs in nothing that has a name. */
function otherZipStructure({ archives }) {
    const { directoryOffset, directorySize, offset } = archives.reference.end;
    const detail = directoryOffset + directorySize < offset
        ? 'the reference has zeros after its central directory'
        : 'their ZIP structure differs';
    return (0,_base_findings_js__WEBPACK_IMPORTED_MODULE_1__/* .error */ .z3)('zip-metadata', `Every entry is the same, but ${detail}.`, {
        title: zipMetadata.title,
        fix: _entry_order_js__WEBPACK_IMPORTED_MODULE_7__/* .PACKAGING_FIX */ .mK,
    });
}
function headerMend({ reference, build }) {
    const fields = Object.entries(_base_mends_js__WEBPACK_IMPORTED_MODULE_2__/* .HEADER_FIELDS */ .WY).flatMap(([name, { central, size }]) => {
        const value = reference.record.readUIntLE(central, size);
        return value === build.record.readUIntLE(central, size) ? [] : [[name, value]];
    });
    return fields.length > 0
        ? [{ code: 'zip-metadata', key: build.key, fields: Object.fromEntries(fields) }]
        : [];
}
const zipMetadata = {
    code: 'zip-metadata',
    title: 'ZIP headers differ',
    mendPackaging: ({ entries }) => entries.same.flatMap(headerMend),
    inPair: (comparison) => comparison.entries.same.flatMap((pair) => otherHeaders(comparison, pair)),
};


/***/ }),

/***/ 88536:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   I$: () => (/* binding */ byteDiff),
/* harmony export */   Mm: () => (/* binding */ bounded),
/* harmony export */   at: () => (/* binding */ firstDifference),
/* harmony export */   gf: () => (/* binding */ lineDiff),
/* harmony export */   lp: () => (/* binding */ aroundDifference),
/* harmony export */   qt: () => (/* binding */ firstChanges)
/* harmony export */ });
/* harmony import */ var diff__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(88965);
/* harmony import */ var _base_sides_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(28434);
/* harmony import */ var _base_words_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(50987);
/* harmony import */ var _lockstep_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(90154);




const CONTEXT_LINES = 2;
const LONGEST_LINE = 200;
const MOST_EDITS = 300;
const MOST_DIFF_LINES = 60;
function hunksOf(keys) {
    // A line that the other side lacks cannot be matched, and leaving those out keeps the search short.
    const sets = (0,_base_sides_js__WEBPACK_IMPORTED_MODULE_1__/* .both */ .WP)(keys, (list) => new Set(list));
    const shared = (0,_base_sides_js__WEBPACK_IMPORTED_MODULE_1__/* .both */ .WP)(keys, (list, side) => [...list.keys()].filter((at) => sets[(0,_base_sides_js__WEBPACK_IMPORTED_MODULE_1__/* .otherSide */ ._P)(side)].has(list[at])));
    const { reference, build } = (0,_base_sides_js__WEBPACK_IMPORTED_MODULE_1__/* .both */ .WP)(shared, (places, side) => places.map((at) => keys[side][at]));
    let start = 0;
    while (start < reference.length && reference[start] === build[start])
        start++;
    const runs = (0,diff__WEBPACK_IMPORTED_MODULE_2__/* .diffArrays */ .E)(reference.slice(start), build.slice(start), { maxEditLength: MOST_EDITS }) ?? [];
    const hunks = [];
    const [next, after] = [
        { reference: 0, build: 0 },
        { reference: 0, build: 0 },
    ];
    const matchAt = (places) => {
        if (places.reference > after.reference || places.build > after.build)
            hunks.push((0,_base_sides_js__WEBPACK_IMPORTED_MODULE_1__/* .both */ .WP)(places, (end, side) => ({ start: after[side], end })));
        Object.assign(after, (0,_base_sides_js__WEBPACK_IMPORTED_MODULE_1__/* .both */ .WP)(places, (at) => at + 1));
    };
    for (const { count, added, removed } of [
        { count: start, added: false, removed: false },
        ...runs,
    ]) {
        for (let index = 0; index < count && !added && !removed; index++)
            matchAt((0,_base_sides_js__WEBPACK_IMPORTED_MODULE_1__/* .both */ .WP)(shared, (places, side) => places[next[side] + index]));
        if (!added)
            next.reference += count;
        if (!removed)
            next.build += count;
    }
    matchAt((0,_base_sides_js__WEBPACK_IMPORTED_MODULE_1__/* .both */ .WP)(keys, ({ length }) => length));
    return hunks;
}
/** A long line is cut to the part where it starts to differ from its counterpart. */
function aroundDifference(line, other = '', most = LONGEST_LINE) {
    if (line.length <= most && other.length <= most)
        return line;
    let column = 0;
    while (column < line.length && line[column] === other[column])
        column++;
    const start = column < most / 2 ? 0 : column - 40;
    return (start > 0 ? '…' : '') + (0,_base_words_js__WEBPACK_IMPORTED_MODULE_0__/* .shorten */ .ml)(line.slice(start), most);
}
function bounded(diff, most = MOST_DIFF_LINES) {
    const lines = diff.length <= most ? diff : [...diff.slice(0, most - 1), '@ and more'];
    return lines.map((line) => (0,_base_words_js__WEBPACK_IMPORTED_MODULE_0__/* .shorten */ .ml)(line, LONGEST_LINE + 2));
}
/**
 * The changed lines with a little context, as a finding's `diff`.
 *
 * @param headingAt names the place where a hunk starts, given the reference's line index
 * @param keyOf gives what counts of a line
 * @param isCut says that the sides go on, so that what differs at their end may only be the cut
 */
function lineDiff(sides, headingAt, keyOf = (line) => line, isCut = false) {
    const hunks = hunksOf((0,_base_sides_js__WEBPACK_IMPORTED_MODULE_1__/* .both */ .WP)(sides, (lines) => lines.map(keyOf)));
    if (isCut && hunks.length > 1 && hunks.at(-1)?.reference.end === sides.reference.length)
        hunks.pop();
    const context = (start, end) => sides.reference.slice(Math.max(0, start), end).map((line) => ` ${line}`);
    const diff = [];
    let shownTo = -Infinity;
    for (const [index, hunk] of hunks.entries()) {
        const { start, end } = hunk.reference;
        if (start - shownTo > CONTEXT_LINES)
            diff.push(`@ ${headingAt(start)}`);
        diff.push(...context(Math.max(shownTo, start - CONTEXT_LINES), start));
        const lines = (0,_base_sides_js__WEBPACK_IMPORTED_MODULE_1__/* .both */ .WP)(hunk, (range, side) => sides[side].slice(range.start, Math.min(range.end, range.start + MOST_DIFF_LINES / 3 + 1)));
        for (const side of _base_sides_js__WEBPACK_IMPORTED_MODULE_1__/* .SIDES */ .BV) {
            const marked = lines[side].map((line, row) => (side === 'build' ? '+' : '-') + aroundDifference(line, lines[(0,_base_sides_js__WEBPACK_IMPORTED_MODULE_1__/* .otherSide */ ._P)(side)][row]));
            diff.push(...bounded(marked, MOST_DIFF_LINES / 3));
        }
        shownTo = Math.min(end + CONTEXT_LINES, hunks[index + 1]?.reference.start ?? Infinity);
        diff.push(...context(end, shownTo));
        if (diff.length > MOST_DIFF_LINES)
            break;
    }
    return bounded(diff);
}
/** The first changed lines of a diff, in a phrase. */
function firstChanges(diff) {
    const lines = (0,_base_sides_js__WEBPACK_IMPORTED_MODULE_1__/* .both */ .WP)({ reference: '-', build: '+' }, (mark) => diff
        .filter((line) => line.startsWith(mark))
        .slice(0, 2)
        .map((line) => line.slice(1).trim()));
    const { reference, build } = (0,_base_sides_js__WEBPACK_IMPORTED_MODULE_1__/* .both */ .WP)(lines, (own, side) => own
        .map((line, row) => `\`${aroundDifference(line, lines[(0,_base_sides_js__WEBPACK_IMPORTED_MODULE_1__/* .otherSide */ ._P)(side)][row], 100)}\``)
        .join(', '));
    if (reference && build)
        return `the reference has ${reference} where the build has ${build}`;
    return reference ? `only the reference has ${reference}` : `only the build has ${build}`;
}
function firstDifference(sides) {
    return (0,_lockstep_js__WEBPACK_IMPORTED_MODULE_3__/* .sameFrom */ .B$)(sides, 0, 0);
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
        `@ ${heading}${heading && ', '}from byte ${(0,_base_words_js__WEBPACK_IMPORTED_MODULE_0__/* .formatCount */ .B4)(at)}`,
        ...rows('-', sides.reference),
        ...rows('+', sides.build),
    ];
}


/***/ }),

/***/ 90154:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   B$: () => (/* binding */ sameFrom),
/* harmony export */   NR: () => (/* binding */ accountFor),
/* harmony export */   ms: () => (/* binding */ atPlaces),
/* harmony export */   wI: () => (/* binding */ byPattern)
/* harmony export */ });
/* harmony import */ var _base_sides_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(28434);
/**
 * Proves that two texts are equal but for stretches of known kinds. It walks both in step, and at
 * each difference asks who accounts for it. It copies nothing, and stops at the first that nobody does.
 */

const MOST_KEPT = 100;
const BLOCK = 4096;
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
/** The first stretches of each kind that was needed, or `undefined` if something else differs. */
function accountFor(texts, kinds) {
    const found = new Map();
    const order = [...kinds];
    const places = { reference: 0, build: 0 };
    for (;;) {
        const same = sameFrom(texts, places.reference, places.build);
        places.reference += same;
        places.build += same;
        if (places.reference === texts.reference.length && places.build === texts.build.length)
            return found;
        let ranges;
        const kind = order.find((item) => (ranges = item.at(texts, places)));
        if (!kind ||
            !ranges ||
            (ranges.reference.end <= places.reference && ranges.build.end <= places.build))
            return undefined;
        // The next difference is most likely of the same kind.
        if (kind !== order[0])
            order.unshift(...order.splice(order.indexOf(kind), 1));
        const kept = found.get(kind) ?? [];
        if (kept.length < MOST_KEPT)
            found.set(kind, [
                ...kept,
                (0,_base_sides_js__WEBPACK_IMPORTED_MODULE_0__/* .both */ .WP)(ranges, ({ start, end }, side) => texts[side].toString('utf8', start, Math.min(end, start + BLOCK))),
            ]);
        places.reference = Math.min(ranges.reference.end, texts.reference.length);
        places.build = Math.min(ranges.build.end, texts.build.length);
    }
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


/***/ }),

/***/ 97670:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   B9: () => (/* binding */ withResourceNames),
/* harmony export */   F3: () => (/* binding */ resourcesOf),
/* harmony export */   Yr: () => (/* binding */ fileLabels),
/* harmony export */   hi: () => (/* binding */ namerOf),
/* harmony export */   o2: () => (/* binding */ labelIn),
/* harmony export */   qC: () => (/* binding */ shiftedIds)
/* harmony export */ });
/* harmony import */ var _apk_app_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(79668);
/* harmony import */ var _base_failures_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(12991);
/* harmony import */ var _base_sides_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(28434);
/* harmony import */ var _base_words_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(50987);
/* harmony import */ var _formats_resource_table_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(74494);
/* harmony import */ var _zip_entry_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(81674);
/** Resources by name, since one more resource shifts the IDs of many. */






function labelIn(names, { id, configuration }) {
    return `${names.get(id)}${configuration && ` [${configuration}]`}`;
}
function tableOf(comparison, side) {
    const entry = comparison.archives[side].byKey.get(_apk_app_js__WEBPACK_IMPORTED_MODULE_0__/* .RESOURCES_ENTRY */ .T);
    try {
        return entry && new _formats_resource_table_js__WEBPACK_IMPORTED_MODULE_3__.ResourceTable(comparison.contentOf(side, entry));
    }
    catch (thrown) {
        if (thrown instanceof _base_failures_js__WEBPACK_IMPORTED_MODULE_1__/* .Malformed */ .sG || (0,_base_failures_js__WEBPACK_IMPORTED_MODULE_1__/* .isUnsoundInput */ .f)(thrown))
            return undefined;
        throw thrown;
    }
}
/** A resource whose name was collapsed goes by its first value. */
function namesByValue(table) {
    const uses = new Map();
    const use = (name) => uses.set(name, (uses.get(name) ?? 0) + 1).get(name);
    table.names.forEach(use);
    const names = new Map();
    for (const resource of table.resources) {
        const name = table.names.get(resource.id) ?? '';
        if (uses.get(name) === 1 || names.has(resource.id))
            continue;
        const own = `${name.replace(/[^/]*$/, '')}(${(0,_base_words_js__WEBPACK_IMPORTED_MODULE_2__/* .shorten */ .ml)(table.describe(resource, () => ''), 60)})`;
        const count = use(own);
        names.set(resource.id, count > 1 ? `${own} ${count}` : own);
    }
    return names;
}
function resourcesOf(comparison) {
    const reference = tableOf(comparison, 'reference');
    const isSame = comparison.entries.same.some(({ build }) => build.key === _apk_app_js__WEBPACK_IMPORTED_MODULE_0__/* .RESOURCES_ENTRY */ .T);
    const tables = { reference, build: isSame ? reference : tableOf(comparison, 'build') };
    const resources = (0,_base_failures_js__WEBPACK_IMPORTED_MODULE_1__/* .attempt */ .CD)(() => {
        const unnamed = (0,_base_sides_js__WEBPACK_IMPORTED_MODULE_5__/* .both */ .WP)(tables, (table) => table ? namesByValue(table) : new Map());
        // One whose value changed has only its ID left to go by.
        const own = (0,_base_sides_js__WEBPACK_IMPORTED_MODULE_5__/* .both */ .WP)((0,_base_sides_js__WEBPACK_IMPORTED_MODULE_5__/* .exclusive */ .jC)((0,_base_sides_js__WEBPACK_IMPORTED_MODULE_5__/* .both */ .WP)(unnamed, (names) => names.values())), (names) => new Set(names));
        for (const [id, name] of unnamed.reference) {
            if (!own.reference.has(name) || !own.build.has(unnamed.build.get(id) ?? ''))
                continue;
            for (const side of _base_sides_js__WEBPACK_IMPORTED_MODULE_5__/* .SIDES */ .BV)
                unnamed[side].set(id, `${name.slice(0, name.indexOf('/'))}/${(0,_base_words_js__WEBPACK_IMPORTED_MODULE_2__/* .hex */ .uh)(id)}`);
        }
        return (0,_base_sides_js__WEBPACK_IMPORTED_MODULE_5__/* .both */ .WP)(tables, (table, side) => {
            if (!table)
                return undefined;
            const names = new Map([...table.names, ...unnamed[side]]);
            const { byKey } = comparison.archives[side];
            const files = new Map();
            for (const resource of table.resources) {
                const path = table.names.get(resource.id)?.startsWith('string/')
                    ? undefined
                    : table.textOf(resource);
                if (path && byKey.has((0,_zip_entry_js__WEBPACK_IMPORTED_MODULE_4__/* .keyOf */ .TN)(path)))
                    files.set(path, labelIn(names, resource));
            }
            return { table, names, files };
        });
    });
    return resources instanceof _base_failures_js__WEBPACK_IMPORTED_MODULE_1__/* .Malformed */ .sG ? { reference: undefined, build: undefined } : resources;
}
function namerOf(resources) {
    return (id) => resources?.names.get(id) ?? (0,_base_words_js__WEBPACK_IMPORTED_MODULE_2__/* .hex */ .uh)(id);
}
/** IDs in compiled XML that differ, and that stand for the same resource. */
function shiftedIds(resources) {
    return {
        at(texts, places) {
            const ranges = (0,_base_sides_js__WEBPACK_IMPORTED_MODULE_5__/* .both */ .WP)(places, (place) => ({
                start: place - (place % 4),
                end: place - (place % 4) + 4,
            }));
            const names = (0,_base_sides_js__WEBPACK_IMPORTED_MODULE_5__/* .both */ .WP)(ranges, ({ start, end }, side) => end <= texts[side].length
                ? resources[side]?.names.get(texts[side].readUInt32LE(start))
                : undefined);
            return names.reference !== undefined && names.reference === names.build ? ranges : undefined;
        },
    };
}
/** `res/m7.xml` says nothing, so a finding about it starts with its resource's name. */
function withResourceNames(findings, comparison) {
    return findings.map((finding) => {
        const { entry = '', message } = finding;
        if (!/^(res|r)\//.test(entry) || !comparison.entriesDiffer)
            return finding;
        const { reference, build } = comparison.once(resourcesOf);
        const label = reference?.files.get(entry) ?? build?.files.get(entry);
        const name = label && /\/([\w.]+)/.exec(label)?.[1];
        return name && !entry.includes(`/${name}.`)
            ? { ...finding, message: `This is ${label}. ${message}` }
            : finding;
    });
}
/** The path of each resource that is a file, by its label. */
function fileLabels(comparison) {
    return (0,_base_sides_js__WEBPACK_IMPORTED_MODULE_5__/* .both */ .WP)(comparison.once(resourcesOf), (resources) => new Map([...(resources?.files ?? [])].map(([path, label]) => [label, path])));
}


/***/ }),

/***/ 54709:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   A: () => (/* binding */ builtWithOf),
/* harmony export */   x: () => (/* binding */ surveyApk)
/* harmony export */ });
/* harmony import */ var _apk_unsound_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(43321);
/* harmony import */ var _base_failures_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(12991);
/* harmony import */ var _base_limits_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(90316);
/* harmony import */ var _io_scan_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(54334);
/* harmony import */ var _zip_content_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(60359);
/* harmony import */ var _cause_list_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(55043);






const PROBES = _cause_list_js__WEBPACK_IMPORTED_MODULE_5__/* .CAUSES */ .h.flatMap((cause) => cause.probes ?? []);
const FIELDS = [
    'revision',
    'androidGradlePlugin',
    'r8',
    'gradle',
    'kotlin',
    'clang',
    'ndk',
    'dart',
    'hermesBytecode',
    'libraries',
];
/** What a reader cannot read states nothing. */
function orNothing(read) {
    const value = (0,_base_failures_js__WEBPACK_IMPORTED_MODULE_1__/* .attempt */ .CD)(read);
    return value === undefined || value instanceof _base_failures_js__WEBPACK_IMPORTED_MODULE_1__/* .Malformed */ .sG ? [] : [value];
}
/** Lists add up. Of a single value, the first entry's counts, as `classes.dex` comes first. */
function merged(statements) {
    const fields = FIELDS.flatMap((field) => {
        const values = statements.flatMap((statement) => statement[field] ?? []);
        if (values.length === 0)
            return [];
        if (field === 'clang' || field === 'ndk')
            return [[field, [...new Set(values)].sort()]];
        if (field !== 'libraries')
            return [[field, values[0]]];
        return [[field, Object.fromEntries(values.flatMap((one) => Object.entries(one)))]];
    });
    return Object.fromEntries(fields);
}
async function survey(apk, subject, { signal }) {
    const probes = PROBES.filter((probe) => subject ?? 'states' in probe);
    const opened = apk.entries
        .flatMap((entry) => {
        const own = probes.filter(({ names, largest = _base_limits_js__WEBPACK_IMPORTED_MODULE_2__/* .LIMITS */ .b1.explainedEntry.max }) => entry.size <= largest && names.test(entry.key));
        return own.length > 0 ? [{ entry, own }] : [];
    })
        .sort((a, b) => Number(a.entry.key > b.entry.key) - 0.5);
    const statements = [];
    const hazards = [];
    for (const [index, { entry, own }] of opened.entries()) {
        if (index % 16 === 0)
            await (0,_io_scan_js__WEBPACK_IMPORTED_MODULE_3__/* .yieldToEventLoop */ .h5)();
        (0,_base_failures_js__WEBPACK_IMPORTED_MODULE_1__/* .throwIfAborted */ .Te)(signal);
        const look = (bytes) => {
            const sample = { name: entry.name, bytes };
            for (const probe of own) {
                statements.push(...orNothing(() => probe.states?.(sample)));
                if (subject)
                    hazards.push(...orNothing(() => probe.hazards?.(sample, subject)).flat());
            }
        };
        const { finding } = await (0,_apk_unsound_js__WEBPACK_IMPORTED_MODULE_0__/* .orFinding */ .X)(() => (0,_zip_content_js__WEBPACK_IMPORTED_MODULE_4__/* .withContent */ .Qi)(apk.source, entry, look, signal));
        if (finding)
            hazards.push(finding);
    }
    return { builtWith: merged(statements), hazards };
}
async function builtWithOf(apk, control) {
    return (await survey(apk, undefined, control)).builtWith;
}
/** What the APK was built with, and what in it would differ in a rebuild, in the causes' order. */
async function surveyApk(subject, control) {
    const { builtWith, hazards } = await survey(subject.apk, subject, control);
    const ofWhole = _cause_list_js__WEBPACK_IMPORTED_MODULE_5__/* .CAUSES */ .h.flatMap((cause) => orNothing(() => cause.inApk?.(subject, builtWith)).flat());
    const rank = ({ code }) => _cause_list_js__WEBPACK_IMPORTED_MODULE_5__/* .CAUSES */ .h.findIndex((cause) => cause.code === code);
    return { builtWith, hazards: [...ofWhole, ...hazards].sort((a, b) => rank(a) - rank(b)) };
}


/***/ }),

/***/ 89671:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   F_: () => (/* binding */ ownRuns),
/* harmony export */   KH: () => (/* binding */ isText),
/* harmony export */   Ow: () => (/* binding */ differingText),
/* harmony export */   PD: () => (/* binding */ textDiff),
/* harmony export */   U3: () => (/* binding */ describeOwn)
/* harmony export */ });
/* harmony import */ var node_buffer__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(4573);
/* harmony import */ var _base_limits_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(90316);
/* harmony import */ var _base_sides_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(28434);
/* harmony import */ var _base_words_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(50987);
/* harmony import */ var _diff_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(88536);
/* harmony import */ var _lockstep_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(90154);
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
/** Other bytes give other text, also where they are not UTF-8. */
function decode(bytes) {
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
    for (; at < end && lines.length < most;) {
        const newline = bytes.subarray(at, end).indexOf(NEWLINE);
        const stop = newline < 0 ? end : at + newline;
        lines.push(decode(bytes.subarray(at, stop)));
        at = stop + 1;
    }
    return { lines, isCut: at < bytes.length };
}
/** With other line endings too, every line would show as changed. */
function firstRealDifference(texts) {
    const places = { reference: 0, build: 0 };
    for (;;) {
        const same = (0,_lockstep_js__WEBPACK_IMPORTED_MODULE_4__/* .sameFrom */ .B$)(texts, places.reference, places.build);
        for (const side of _base_sides_js__WEBPACK_IMPORTED_MODULE_5__/* .SIDES */ .BV)
            places[side] += same;
        const side = _base_sides_js__WEBPACK_IMPORTED_MODULE_5__/* .SIDES */ .BV.find((own) => texts[own][places[own]] === 0x0d && texts[own][places[own] + 1] === NEWLINE);
        if (!side)
            return places;
        places[side]++;
    }
}
/** @param isBrief asks only for enough to quote the first change */
function textDiff(texts, isBrief = false) {
    const starts = (0,_base_sides_js__WEBPACK_IMPORTED_MODULE_5__/* .both */ .WP)(firstRealDifference(texts), (place, side) => contextStart(texts[side], place));
    const windows = (0,_base_sides_js__WEBPACK_IMPORTED_MODULE_5__/* .both */ .WP)(texts, (bytes, side) => windowOf(bytes, starts[side], isBrief ? 3 * CONTEXT.lines : WINDOW.lines));
    let firstLine = 1;
    for (let at = 0; at < starts.reference; at++)
        if (texts.reference[at] === NEWLINE)
            firstLine++;
    const lines = (0,_base_sides_js__WEBPACK_IMPORTED_MODULE_5__/* .both */ .WP)(windows, (window, side) => {
        const isUnended = !window.isCut && texts[side].at(-1) !== NEWLINE && texts[(0,_base_sides_js__WEBPACK_IMPORTED_MODULE_5__/* .otherSide */ ._P)(side)].at(-1) === NEWLINE;
        return [
            ...window.lines.map((line) => line.replace(/\r$/, '')),
            ...(isUnended ? ['(no newline at the end)'] : []),
        ];
    });
    return (0,_diff_js__WEBPACK_IMPORTED_MODULE_3__/* .lineDiff */ .gf)(lines, (index) => `line ${(0,_base_words_js__WEBPACK_IMPORTED_MODULE_2__/* .formatCount */ .B4)(firstLine + index)}`, undefined, windows.reference.isCut || windows.build.isCut);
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
    const first = (0,_diff_js__WEBPACK_IMPORTED_MODULE_3__/* .firstDifference */ .at)(sides);
    const { reference, build } = sides;
    const most = _base_limits_js__WEBPACK_IMPORTED_MODULE_1__/* .LIMITS */ .b1.explainedText.max;
    if (reference.length !== build.length) {
        const tail = sameAtEnd(sides, Math.min(reference.length, build.length) - first);
        return (0,_base_sides_js__WEBPACK_IMPORTED_MODULE_5__/* .both */ .WP)(sides, (bytes) => bytes.toString('latin1', Math.max(0, first - MARGIN), Math.min(bytes.length - tail + MARGIN, first + most)));
    }
    const ranges = [];
    for (let at = first, size = 0; at < build.length && size < most; size += BLOCK) {
        const last = ranges.at(-1);
        if (last && at - MARGIN <= last.end)
            last.end = at + BLOCK + MARGIN;
        else
            ranges.push({ start: Math.max(0, at - MARGIN), end: at + BLOCK + MARGIN });
        at += BLOCK + (0,_lockstep_js__WEBPACK_IMPORTED_MODULE_4__/* .sameFrom */ .B$)(sides, at + BLOCK, at + BLOCK);
    }
    return (0,_base_sides_js__WEBPACK_IMPORTED_MODULE_5__/* .both */ .WP)(sides, (bytes) => ranges.map(({ start, end }) => bytes.toString('latin1', start, end)).join('\0'));
}
/** The readable runs that one side has and the other lacks. Each is cut to where it starts to differ. */
function ownRuns(texts) {
    const own = (0,_base_sides_js__WEBPACK_IMPORTED_MODULE_5__/* .exclusive */ .jC)((0,_base_sides_js__WEBPACK_IMPORTED_MODULE_5__/* .both */ .WP)(texts, (text) => (text.match(/[ -~]{8,}/g) ?? []).filter((run) => /[a-z]{4}|[A-Z]{4}/.test(run))));
    return (0,_base_sides_js__WEBPACK_IMPORTED_MODULE_5__/* .both */ .WP)(own, (runs, side) => runs.slice(0, 20).map((run, row) => (0,_diff_js__WEBPACK_IMPORTED_MODULE_3__/* .aroundDifference */ .lp)(run, own[(0,_base_sides_js__WEBPACK_IMPORTED_MODULE_5__/* .otherSide */ ._P)(side)][row], 100)));
}
/** `Only the reference has "a" and "b". Only the build has "c".` */
function describeOwn(own, what = 'string') {
    const sentences = _base_sides_js__WEBPACK_IMPORTED_MODULE_5__/* .SIDES */ .BV.filter((side) => own[side].length > 0).map((side) => {
        const quoted = own[side].map((text, index) => index < 3 ? JSON.stringify((0,_base_words_js__WEBPACK_IMPORTED_MODULE_2__/* .shorten */ .ml)(text, 120)) : '');
        return `Only the ${side} has the ${what}${quoted.length > 1 ? 's' : ''} ${(0,_base_words_js__WEBPACK_IMPORTED_MODULE_2__/* .listOf */ .c3)(quoted, 3)}.`;
    });
    return sentences.join(' ');
}


/***/ }),

/***/ 35041:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Ij: () => (/* binding */ DexFile),
/* harmony export */   ST: () => (/* binding */ isDex),
/* harmony export */   WB: () => (/* binding */ javaName),
/* harmony export */   _J: () => (/* binding */ dexFilesIn),
/* harmony export */   lg: () => (/* binding */ NO_INDEX),
/* harmony export */   xI: () => (/* binding */ DEX_CHECKSUMS)
/* harmony export */ });
/* harmony import */ var _base_byte_reader_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(452);
/* harmony import */ var _base_failures_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(12991);
/* harmony import */ var _modified_utf8_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(5068);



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
const FILE_SIZE_AT = 32;
const FIRST_CONTAINER_VERSION = '041';
const MOST_IN_A_CONTAINER = 256;
const MOST_PARAMETERS = 255;
const NO_INDEX = 0xffffffff;
/** The checksum and the SHA-1, which change with any other byte. */
const DEX_CHECKSUMS = { start: 8, end: 32 };
function isDex(bytes) {
    return bytes.length >= HEADER_SIZE && /^dex\n\d{3}\0$/.test(bytes.toString('latin1', 0, 8));
}
/** A DEX file's pools, with every index resolved to the text that it stands for. */
class DexFile {
    /** @param start where its header lies. In a container, offsets still count from the container's start. */
    constructor(bytes, start = 0, size = bytes.length) {
        this.bytes = bytes;
        this.tables = new Map();
        if (!isDex(bytes.subarray(start)))
            throw new _base_failures_js__WEBPACK_IMPORTED_MODULE_1__/* .Malformed */ .sG('it is not a DEX file');
        this.budget = size * 48 + 100_000;
        const addTable = (name, reader, itemSize) => {
            const [count, offset] = [reader.u32(), reader.u32()];
            this.at(offset).skip(count * itemSize);
            this.tables.set(name, {
                count,
                offset,
                itemSize,
                cache: new Array(count),
            });
        };
        for (const [name, { header, itemSize }] of Object.entries(TABLES))
            addTable(name, this.at(start + header), itemSize);
        const map = this.at(this.at(start + MAP_OFFSET_AT).u32());
        for (let left = map.u32(); left > 0; left--) {
            const item = new _base_byte_reader_js__WEBPACK_IMPORTED_MODULE_0__/* .ByteReader */ .k(map.take(12));
            const type = item.u32() & 0xffff;
            const known = Object.entries(MAPPED_TABLES).find(([, table]) => table.type === type);
            if (known)
                addTable(known[0], item, known[1].itemSize);
        }
    }
    at(offset) {
        return new _base_byte_reader_js__WEBPACK_IMPORTED_MODULE_0__/* .ByteReader */ .k(this.bytes, offset);
    }
    spend(work) {
        this.budget -= work;
        if (this.budget < 0)
            throw new _base_failures_js__WEBPACK_IMPORTED_MODULE_1__/* .Malformed */ .sG('it unfolds to far more than its size');
    }
    count(name) {
        return this.tables.get(name)?.count ?? 0;
    }
    item(name, index) {
        const table = this.tables.get(name);
        if (!table || index >= table.count)
            throw new _base_failures_js__WEBPACK_IMPORTED_MODULE_1__/* .Malformed */ .sG(`${name} ${index} does not exist`);
        return this.at(table.offset + index * table.itemSize);
    }
    cached(name, index, read) {
        const cache = this.tables.get(name)?.cache;
        let text = cache?.[index];
        if (text === undefined) {
            text = read(this.item(name, index));
            this.spend(text.length);
            if (cache)
                cache[index] = text;
        }
        return text;
    }
    string(index) {
        return this.cached('string', index, (item) => {
            const data = this.at(item.u32());
            data.uleb128();
            return (0,_modified_utf8_js__WEBPACK_IMPORTED_MODULE_2__/* .decodeModifiedUtf8 */ .v)(this.bytes, data.skip(this.bytes.indexOf(0, data.position) - data.position), data.position);
        });
    }
    strings() {
        return Array.from({ length: this.count('string') }, (_, index) => this.string(index));
    }
    type(index) {
        return this.cached('type', index, (item) => this.string(item.u32()));
    }
    typeList(offset, most = 0xffff) {
        if (offset === 0)
            return [];
        const list = this.at(offset);
        const length = list.u32();
        if (length > most)
            throw new _base_failures_js__WEBPACK_IMPORTED_MODULE_1__/* .Malformed */ .sG('a list of types is too long');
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
    member(kind, index) {
        const item = this.item(kind, index);
        const owner = this.type(item.u16());
        const type = kind === 'field' ? this.type(item.u16()) : this.proto(item.u16());
        return { owner, type, name: this.string(item.u32()) };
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
        const size = new _base_byte_reader_js__WEBPACK_IMPORTED_MODULE_0__/* .ByteReader */ .k(bytes, start + FILE_SIZE_AT).u32();
        if (size < HEADER_SIZE || files.length >= MOST_IN_A_CONTAINER)
            throw new _base_failures_js__WEBPACK_IMPORTED_MODULE_1__/* .Malformed */ .sG('its container is damaged');
        files.push(new DexFile(bytes, start, Math.min(size, bytes.length - start)));
        start += size;
    }
    return files;
}
/** `La/b/C;` as `a.b.C`. */
function javaName(descriptor) {
    return descriptor.replace(/^(\[*)L|;$/g, '$1').replaceAll('/', '.');
}


/***/ }),

/***/ 99828:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Bs: () => (/* binding */ markersOf),
/* harmony export */   G3: () => (/* binding */ mapIdsIn),
/* harmony export */   Xw: () => (/* binding */ MAP_ID),
/* harmony export */   iJ: () => (/* binding */ withoutMapId),
/* harmony export */   qT: () => (/* binding */ APP_DEX)
/* harmony export */ });
function markersOf(dex) {
    return dex.lastStrings('~~').flatMap((text) => {
        const [, tool, version] = /^~~([RDL]8)\{.*"version":"([^"]{1,80})"/.exec(text) ?? [];
        return tool && version ? [{ tool, version, text }] : [];
    });
}
/** In R8's marker, and since AGP 8.12 as every class's source file too. */
const MAP_ID = /(?<="pg-map-id":"|r8-map-id-)[0-9a-f]{7,64}/g;
function withoutMapId(text) {
    return text.includes('-map-id') ? text.replace(MAP_ID, '<id>') : text;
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


/***/ }),

/***/ 36048:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   ZE: () => (/* binding */ sectionOf),
/* harmony export */   aB: () => (/* binding */ isElf),
/* harmony export */   ji: () => (/* binding */ toolsIn),
/* harmony export */   oU: () => (/* binding */ readElf)
/* harmony export */ });
/* harmony import */ var _base_byte_reader_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(452);
/* harmony import */ var _base_bytes_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(65353);
/* harmony import */ var _base_failures_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(12991);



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
    const reader = new _base_byte_reader_js__WEBPACK_IMPORTED_MODULE_0__/* .ByteReader */ .k(bytes.subarray(0, offset + Math.min(size, 4096)), offset);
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
        throw new _base_failures_js__WEBPACK_IMPORTED_MODULE_2__/* .Malformed */ .sG('it is not a little-endian ELF file');
    const is64Bit = bytes[4] === 2;
    const word = (reader) => (is64Bit ? reader.u64() : reader.u32());
    const header = new _base_byte_reader_js__WEBPACK_IMPORTED_MODULE_0__/* .ByteReader */ .k(bytes, is64Bit ? 32 : 28);
    const [segmentsOffset, sectionsOffset] = [word(header), word(header)];
    header.skip(6);
    const readTable = (offset) => {
        const [size, length] = [header.u16(), header.u16()];
        if (length > MOST_SECTIONS)
            throw new _base_failures_js__WEBPACK_IMPORTED_MODULE_2__/* .Malformed */ .sG('it has too many sections');
        return Array.from({ length }, (_, index) => new _base_byte_reader_js__WEBPACK_IMPORTED_MODULE_0__/* .ByteReader */ .k(bytes, offset + index * size));
    };
    const [segments, sectionHeaders] = [readTable(segmentsOffset), readTable(sectionsOffset)];
    const rows = sectionHeaders.map((row) => {
        const [nameOffset, type] = [row.u32(), row.u32()];
        word(row); // flags
        const [address, offset, size] = [word(row), word(row), word(row)];
        const content = type === SECTION_WITHOUT_BYTES ? Buffer.alloc(0) : new _base_byte_reader_js__WEBPACK_IMPORTED_MODULE_0__/* .ByteReader */ .k(bytes, offset).take(size);
        return { nameOffset, address, offset, bytes: content };
    });
    if (rows.reduce((sum, row) => sum + row.bytes.length, 0) > bytes.length)
        throw new _base_failures_js__WEBPACK_IMPORTED_MODULE_2__/* .Malformed */ .sG('its sections overlap');
    const names = rows[header.u16()]?.bytes;
    const uses = new Map();
    const sections = rows.slice(1).map(({ nameOffset, ...row }) => {
        const name = names?.toString('latin1', nameOffset, nameOffset + LONGEST_NAME).split('\0')[0] ?? '';
        // A name that is used twice must not hide either section.
        const count = (uses.get(name) ?? 0) + 1;
        uses.set(name, count);
        return { name: count > 1 ? `${name} (number ${count})` : name, ...row };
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
function sectionOf({ sections }, name) {
    return sections.find((section) => section.name === name)?.bytes;
}
/** The compilers and linkers that a `.comment` section names. */
function toolsIn(comment = _base_bytes_js__WEBPACK_IMPORTED_MODULE_1__/* .NO_BYTES */ .CR) {
    return comment.toString('latin1', 0, 4096).split('\0').filter(Boolean);
}


/***/ }),

/***/ 29885:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   H: () => (/* binding */ readGzip),
/* harmony export */   b: () => (/* binding */ isGzip)
/* harmony export */ });
/* harmony import */ var node_zlib__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(38522);
/* harmony import */ var _base_byte_reader_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(452);
/* harmony import */ var _base_failures_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(12991);



const FLAG = { headerCrc: 2, extra: 4, name: 8, comment: 16 };
const TIME_AT = 4;
const TRAILER_SIZE = 8;
function isGzip(bytes) {
    return bytes[0] === 0x1f && bytes[1] === 0x8b && bytes[2] === 8;
}
/** Takes only a file of one member, with nothing after it. */
function readGzip(bytes, largest) {
    const reader = new _base_byte_reader_js__WEBPACK_IMPORTED_MODULE_1__/* .ByteReader */ .k(bytes, TIME_AT - 1);
    const [flags, time] = [reader.u8(), reader.u32()];
    const systemAt = reader.skip(2) + 1;
    if (flags & FLAG.extra)
        reader.skip(reader.u16());
    for (const flag of [FLAG.name, FLAG.comment])
        if (flags & flag)
            reader.skip(bytes.indexOf(0, reader.position) + 1 - reader.position);
    const header = Buffer.concat([
        bytes.subarray(0, TIME_AT),
        bytes.subarray(systemAt, reader.position),
    ]);
    if (flags & FLAG.headerCrc)
        reader.skip(2);
    const compressed = reader.take(reader.remaining - TRAILER_SIZE);
    const [crc, size] = [reader.u32(), reader.u32()];
    if (size > largest)
        throw new _base_failures_js__WEBPACK_IMPORTED_MODULE_2__/* .Malformed */ .sG('it is too large');
    try {
        const options = { info: true, maxOutputLength: size + 1, chunkSize: size + 64 };
        const { buffer: content, engine } = (0,node_zlib__WEBPACK_IMPORTED_MODULE_0__.inflateRawSync)(compressed, options);
        if (engine.bytesWritten === compressed.length &&
            content.length === size &&
            (size === 0 || (0,node_zlib__WEBPACK_IMPORTED_MODULE_0__.crc32)(content) === crc))
            return { time, header, compressed, content };
    }
    catch {
        // It is refused below.
    }
    throw new _base_failures_js__WEBPACK_IMPORTED_MODULE_2__/* .Malformed */ .sG('it is not one whole gzip stream');
}


/***/ }),

/***/ 37336:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Ok: () => (/* binding */ marksOf),
/* harmony export */   S9: () => (/* binding */ isProfile),
/* harmony export */   er: () => (/* binding */ readProfile)
/* harmony export */ });
/* harmony import */ var node_zlib__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(38522);
/* harmony import */ var _base_byte_reader_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(452);
/* harmony import */ var _base_failures_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(12991);
/* harmony import */ var _base_limits_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(90316);




const LARGEST_PROFILE = 32 * _base_limits_js__WEBPACK_IMPORTED_MODULE_3__/* .MIB */ .D6;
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
            layout: { hotSize, methods },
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
    const reader = new _base_byte_reader_js__WEBPACK_IMPORTED_MODULE_1__/* .ByteReader */ .k(bytes);
    const format = reader.take(8).toString('latin1', 0, 7).replace('\0', ' ');
    const readRecords = RECORD_READERS.get(format);
    if (!readRecords)
        throw new _base_failures_js__WEBPACK_IMPORTED_MODULE_2__/* .Malformed */ .sG('its version is unknown');
    const count = format === 'prm 002' ? reader.u16() : reader.u8();
    const header = bytes.subarray(0, reader.skip(4) + 4);
    const compressed = reader.sized();
    if (reader.remaining > 0)
        throw new _base_failures_js__WEBPACK_IMPORTED_MODULE_2__/* .Malformed */ .sG('bytes follow its end');
    let inflated;
    try {
        const options = { info: true, maxOutputLength: LARGEST_PROFILE };
        const { buffer, engine } = (0,node_zlib__WEBPACK_IMPORTED_MODULE_0__.inflateSync)(compressed, options);
        if (engine.bytesWritten < compressed.length)
            throw new _base_failures_js__WEBPACK_IMPORTED_MODULE_2__/* .Malformed */ .sG('bytes follow its compressed data');
        inflated = buffer;
    }
    catch (error) {
        throw new _base_failures_js__WEBPACK_IMPORTED_MODULE_2__/* .Malformed */ .sG((0,_base_failures_js__WEBPACK_IMPORTED_MODULE_2__/* .messageOf */ .bD)(error));
    }
    let records = [];
    try {
        const body = new _base_byte_reader_js__WEBPACK_IMPORTED_MODULE_1__/* .ByteReader */ .k(inflated);
        const read = readRecords(body, count);
        if (body.remaining === 0)
            records = read;
    }
    catch (error) {
        // Without records, the inflated bytes can still be compared.
        if (!(error instanceof _base_failures_js__WEBPACK_IMPORTED_MODULE_2__/* .Malformed */ .sG))
            throw error;
    }
    return { format, header, compressed, inflated, records };
}
/** What a record marks, by the index of each method or type in its DEX file. */
function marksOf({ data, classes, layout, }) {
    if (!layout)
        return [];
    const marks = [];
    const reader = new _base_byte_reader_js__WEBPACK_IMPORTED_MODULE_1__/* .ByteReader */ .k(data);
    for (let index = 0; reader.position < layout.hotSize;) {
        marks.push({ mark: 'hot', pool: 'method', index: (index += reader.u16()) });
        if (reader.u16() !== 0)
            throw new _base_failures_js__WEBPACK_IMPORTED_MODULE_2__/* .Malformed */ .sG('it has inline caches');
    }
    for (let left = classes, index = 0; left > 0; left--)
        marks.push({ mark: 'startup class', pool: 'type', index: (index += reader.u16()) });
    const bits = reader.rest();
    for (let bit = 0; bit < layout.methods * 2; bit++) {
        if (!((bits[bit >> 3] ?? 0) & (1 << (bit & 7))))
            continue;
        marks.push({
            mark: bit < layout.methods ? 'startup' : 'post-startup',
            pool: 'method',
            index: bit % layout.methods,
        });
    }
    return marks;
}


/***/ }),

/***/ 74494:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  ResourceTable: () => (/* binding */ ResourceTable),
  v: () => (/* binding */ stringResources)
});

// EXTERNAL MODULE: ./build/compiled/base/byte-reader.js
var byte_reader = __webpack_require__(452);
// EXTERNAL MODULE: ./build/compiled/base/failures.js
var failures = __webpack_require__(12991);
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
        /** They need not be unique: `aapt2 optimize` can collapse them all into one. */
        this.names = new Map();
        this.packages = 0;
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
    describe({ value }, nameOf) {
        const describe = (item) => (0,resource_chunks/* describeValue */.bp)(item, this.strings, nameOf);
        if ('type' in value)
            return describe(value);
        const items = value.items.map(([key, item]) => `${nameOf(key)}=${describe(item)}`);
        return `{${[...(value.parent ? [`parent=@${nameOf(value.parent)}`] : []), ...items].join(', ')}}`;
    }
    /** A string resource's text in the default configuration. */
    stringOf(id) {
        const resource = this.resources.find((item) => item.id === id && item.configuration === '');
        return resource && this.textOf(resource);
    }
    /** A string, or the path of a resource that is a file. */
    textOf({ value }) {
        return 'type' in value && value.type === resource_chunks/* VALUE */.Qg.string
            ? this.strings.get(value.data)
            : undefined;
    }
    readPackage(chunk) {
        const header = (0,resource_chunks/* headerOf */.rR)(chunk);
        const packageId = header.u32() & 0xff;
        const [name = ''] = header.take(PACKAGE_NAME_SIZE).toString('utf16le').split('\0');
        const owner = { id: packageId, prefix: this.packages++ > 0 ? `${name}:` : '' };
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
                this.readType(child, owner, types, keys);
        }
    }
    readType(chunk, owner, types, keys) {
        const header = (0,resource_chunks/* headerOf */.rR)(chunk);
        const [typeId, flags] = [header.u8(), header.u8()];
        header.skip(2);
        const [count, entriesStart] = [header.u32(), header.u32()];
        const configuration = describeConfiguration(chunk.bytes.subarray(header.position, chunk.headerSize));
        const type = types.get(typeId - 1);
        for (const [index, offset] of entryOffsets(new byte_reader/* ByteReader */.k(chunk.bytes, chunk.headerSize), flags, count)) {
            const id = owner.id * 0x1000000 + typeId * 0x10000 + index;
            const { key, value } = this.readEntry(new byte_reader/* ByteReader */.k(chunk.bytes, entriesStart + offset));
            const name = this.names.get(id) ?? `${owner.prefix}${type}/${keys.get(key)}`;
            this.names.set(id, name);
            this.resources.push({ id, configuration, value });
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
/** The strings whose names hold a word, as `name=text`. Most tables have none, and are not parsed. */
function stringResources(bytes, word) {
    if (!bytes.includes(word) && !bytes.includes(word, 0, 'utf16le'))
        return [];
    const table = new ResourceTable(bytes);
    return table.resources.flatMap((resource) => {
        const name = table.names.get(resource.id);
        return name?.includes(word) ? [`${name}=${table.textOf(resource) ?? ''}`] : [];
    });
}


/***/ }),

/***/ 90805:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   E: () => (/* binding */ listXml)
/* harmony export */ });
/* harmony import */ var _base_failures_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(12991);
/* harmony import */ var _base_words_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(50987);
/* harmony import */ var _binary_xml_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(70208);
/* harmony import */ var _resource_chunks_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(1204);




const DEEPEST_INDENT = 16;
const LARGEST_LISTING = 32 * 1024 * 1024;
function attributeLines(element, nameOf) {
    return element.attributes().map(({ name, namespace, resourceId, value }) => {
        const uri = namespace();
        const prefix = uri.endsWith('/res-auto')
            ? 'app:'
            : uri && `${uri.slice(uri.lastIndexOf('/') + 1)}:`;
        return `${prefix}${name() || (0,_base_words_js__WEBPACK_IMPORTED_MODULE_1__/* .hex */ .uh)(resourceId)}=${(0,_resource_chunks_js__WEBPACK_IMPORTED_MODULE_3__/* .describeValue */ .bp)(value, element.strings, nameOf)}`;
    });
}
/** An element on one line with the attribute that names it, and each other attribute on its own. */
function listXml(bytes, nameOf) {
    const lines = [];
    let size = 0;
    for (const node of (0,_binary_xml_js__WEBPACK_IMPORTED_MODULE_2__/* .readBinaryXml */ .Hj)(bytes)) {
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
                throw new _base_failures_js__WEBPACK_IMPORTED_MODULE_0__/* .Malformed */ .sG('it unfolds to far more than its size');
            lines.push(indent + line);
        }
    }
    return lines;
}


/***/ })

};
