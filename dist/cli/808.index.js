"use strict";
exports.id = 808;
exports.ids = [808];
exports.modules = {

/***/ 8808:
/***/ (function(__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  ResourceTable: function() { return /* binding */ ResourceTable; },
  NO: function() { return /* binding */ TABLE_CHUNK; },
  o$: function() { return /* binding */ TYPE_FLAG; },
  vJ: function() { return /* binding */ stringResources; }
});

// EXTERNAL MODULE: ./build/compiled/base/budget.js
var base_budget = __webpack_require__(6769);
// EXTERNAL MODULE: ./build/compiled/base/byte-reader.js
var byte_reader = __webpack_require__(452);
// EXTERNAL MODULE: ./build/compiled/base/failures.js
var failures = __webpack_require__(2991);
// EXTERNAL MODULE: ./build/compiled/android/formats/resource-chunks.js
var resource_chunks = __webpack_require__(328);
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


/***/ })

};
;