import { n as __exportAll } from "./rolldown-runtime.js";
import { $r as describeValue, Qr as chunksIn, Xr as StringPool, Zr as VALUE, di as ByteReader, ei as headerOf, fi as Malformed, ti as readTypedValue } from "./core.js";
// build/compiled/formats/resource-configuration.js
const SIZE = 64;
const DENSITIES = {
	120: "ldpi",
	160: "mdpi",
	213: "tvdpi",
	240: "hdpi",
	320: "xhdpi",
	480: "xxhdpi",
	640: "xxxhdpi",
	65534: "anydpi",
	65535: "nodpi"
};
const number = (offset, spell) => (config) => {
	const value = config.readUInt16LE(offset);
	return value === 0 ? "" : spell(value);
};
const text = (offset, length, prefix = "") => (config) => {
	const value = config.toString("latin1", offset, offset + length).replaceAll("\0", "");
	return value && prefix + value;
};
const localePart = (offset, base, prefix = "") => (config) => {
	const packed = config.readUInt16BE(offset);
	if (!(packed & 32768)) return text(offset, 2, prefix)(config);
	return prefix + String.fromCharCode(...[
		0,
		5,
		10
	].map((shift) => base.charCodeAt(0) + (packed >> shift & 31)));
};
const QUALIFIERS = [
	number(4, (value) => `mcc${value}`),
	number(6, (value) => `mnc${value}`),
	localePart(8, "a"),
	text(36, 4),
	localePart(10, "0", "r"),
	text(40, 8),
	[
		19,
		3,
		"neuter feminine masculine"
	],
	[
		28,
		192,
		"ldltr ldrtl"
	],
	number(30, (value) => `sw${value}dp`),
	number(32, (value) => `w${value}dp`),
	number(34, (value) => `h${value}dp`),
	[
		28,
		15,
		"small normal large xlarge"
	],
	[
		28,
		48,
		"notlong long"
	],
	[
		48,
		3,
		"notround round"
	],
	[
		49,
		3,
		"nowidecg widecg"
	],
	[
		49,
		12,
		"lowdr highdr"
	],
	[
		12,
		255,
		"port land square"
	],
	[
		29,
		15,
		"normal desk car television appliance watch vrheadset"
	],
	[
		29,
		48,
		"notnight night"
	],
	number(14, (value) => DENSITIES[value] ?? `${value}dpi`),
	[
		13,
		255,
		"notouch stylus finger"
	],
	[
		18,
		3,
		"keysexposed keyshidden keyssoft"
	],
	[
		16,
		255,
		"nokeys qwerty 12key"
	],
	[
		18,
		12,
		"navexposed navhidden"
	],
	[
		17,
		255,
		"nonav dpad trackball wheel"
	],
	number(20, (value) => `${value}px`),
	number(22, (value) => `x${value}px`),
	number(24, (value) => `v${value}`)
];
function choose([offset, mask, names], config) {
	const value = (config.readUInt8(offset) & mask) / (mask & -mask);
	return value === 0 ? "" : names.split(" ")[value - 1] ?? `${offset}:${value}`;
}
function describeConfiguration(bytes) {
	const config = Buffer.concat([bytes], SIZE);
	return QUALIFIERS.map((qualifier) => Array.isArray(qualifier) ? choose(qualifier, config) : qualifier(config)).filter(Boolean).join("-");
}
// build/compiled/formats/resource-table.js
var resource_table_exports = __exportAll({ ResourceTable: () => ResourceTable });
const CHUNK = {
	table: 2,
	package: 512,
	type: 513
};
const TYPE_FLAG = {
	sparse: 1,
	shortOffsets: 2
};
const ENTRY_FLAG = {
	complex: 1,
	compact: 8
};
const PACKAGE_NAME_SIZE = 256;
function* entryOffsets(table, flags, count) {
	for (let index = 0; index < count; index++) if (flags & TYPE_FLAG.sparse) yield [table.u16(), table.u16() * 4];
	else if (flags & TYPE_FLAG.shortOffsets) {
		const offset = table.u16();
		if (offset !== 65535) yield [index, offset * 4];
	} else {
		const offset = table.u32();
		if (offset !== 0xffffffff) yield [index, offset];
	}
}
var ResourceTable = class {
	constructor(bytes) {
		this.resources = [];
		this.names = new Map();
		this.packages = 0;
		this.budget = bytes.length / 2;
		const [table] = chunksIn(bytes);
		if (table?.type !== CHUNK.table) throw new Malformed("it is not a resource table");
		const [pool] = chunksIn(table.bytes, table.headerSize);
		if (pool?.type !== 1) throw new Malformed("it has no string pool");
		this.strings = new StringPool(pool);
		for (const chunk of chunksIn(table.bytes, table.headerSize)) if (chunk.type === CHUNK.package) this.readPackage(chunk);
	}
	describe({ value }, nameOf) {
		const describe = (item) => describeValue(item, this.strings, nameOf);
		if ("type" in value) return describe(value);
		const items = value.items.map(([key, item]) => `${nameOf(key)}=${describe(item)}`);
		return `{${[...value.parent ? [`parent=@${nameOf(value.parent)}`] : [], ...items].join(", ")}}`;
	}
	stringOf(id) {
		const resource = this.resources.find((item) => item.id === id && item.configuration === "");
		return resource && this.textOf(resource);
	}
	textOf({ value }) {
		return "type" in value && value.type === VALUE.string ? this.strings.get(value.data) : void 0;
	}
	readPackage(chunk) {
		const header = headerOf(chunk);
		const packageId = header.u32() & 255;
		const [name = ""] = header.take(PACKAGE_NAME_SIZE).toString("utf16le").split("\0");
		const owner = {
			id: packageId,
			prefix: this.packages++ > 0 ? `${name}:` : ""
		};
		const nextPool = () => {
			const [pool] = chunksIn(chunk.bytes, header.u32());
			header.skip(4);
			if (!pool) throw new Malformed("a package has no names");
			return new StringPool(pool);
		};
		const [types, keys] = [nextPool(), nextPool()];
		for (const child of chunksIn(chunk.bytes, chunk.headerSize)) if (child.type === CHUNK.type) this.readType(child, owner, types, keys);
	}
	readType(chunk, owner, types, keys) {
		const header = headerOf(chunk);
		const [typeId, flags] = [header.u8(), header.u8()];
		header.skip(2);
		const [count, entriesStart] = [header.u32(), header.u32()];
		const configuration = describeConfiguration(chunk.bytes.subarray(header.position, chunk.headerSize));
		const type = types.get(typeId - 1);
		for (const [index, offset] of entryOffsets(new ByteReader(chunk.bytes, chunk.headerSize), flags, count)) {
			const id = owner.id * 16777216 + typeId * 65536 + index;
			const { key, value } = this.readEntry(new ByteReader(chunk.bytes, entriesStart + offset));
			const name = this.names.get(id) ?? `${owner.prefix}${type}/${keys.get(key)}`;
			this.names.set(id, name);
			this.resources.push({
				id,
				configuration,
				value
			});
		}
	}
	readEntry(reader) {
		const start = reader.position;
		const [size, flags, keyOrData] = [
			reader.u16(),
			reader.u16(),
			reader.u32()
		];
		this.spend(1);
		if (flags & ENTRY_FLAG.compact) return {
			key: size,
			value: {
				type: flags >> 8,
				data: keyOrData
			}
		};
		const values = new ByteReader(reader.bytes, start + size);
		if (!(flags & ENTRY_FLAG.complex)) return {
			key: keyOrData,
			value: readTypedValue(values)
		};
		const [parent, length] = [reader.u32(), reader.u32()];
		this.spend(length);
		return {
			key: keyOrData,
			value: {
				parent,
				items: Array.from({ length }, () => [values.u32(), readTypedValue(values)])
			}
		};
	}
	spend(values) {
		this.budget -= values;
		if (this.budget < 0) throw new Malformed("it holds more values than its size allows");
	}
};
function stringResources(bytes, word) {
	if (!bytes.includes(word) && !bytes.includes(word, 0, "utf16le")) return [];
	const table = new ResourceTable(bytes);
	return table.resources.flatMap((resource) => {
		const name = table.names.get(resource.id);
		return name?.includes(word) ? [`${name}=${table.textOf(resource) ?? ""}`] : [];
	});
}
export { resource_table_exports as n, stringResources as r, ResourceTable as t };
