export const id = 494;
export const ids = [494];
export const modules = {

/***/ 4494:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  ResourceTable: () => (/* binding */ ResourceTable),
  v: () => (/* binding */ stringResources)
});

// EXTERNAL MODULE: ./build/compiled/base/byte-reader.js
var byte_reader = __webpack_require__(452);
// EXTERNAL MODULE: ./build/compiled/base/failures.js
var failures = __webpack_require__(2991);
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


/***/ })

};
