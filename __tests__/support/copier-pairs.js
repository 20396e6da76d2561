import { ENTRIES, part, save } from './files.js';
import { v1Entries, withSigningBlock } from './signer.js';
import { asJava, changed, extraField, virtualEntry, writeZip } from './zip.js';

// Reproducible pairs in layouts that apksigcopier may or may not be able to make.
const APP = changed(ENTRIES, { 'AndroidManifest.xml': part('min-24.xml') });
const many = Array.from({ length: 300 }, (_, index) => ({
  name: `res/${index * 7919}.xml`,
  content: `${index}`,
}));

function pair({
  entries = [],
  signed = entries,
  files = (list) => list,
  zip,
  buildZip = zip,
  v2 = true,
  stem,
} = {}) {
  const app = v2 ? APP : ENTRIES;
  const all = [...app, ...signed];
  const listed = all.filter(({ name }) => !String(name).endsWith('/'));
  const unsigned = writeZip(files([...all, ...v1Entries(listed, { stem })]), zip);
  return [
    save(v2 ? withSigningBlock(unsigned) : unsigned),
    save(writeZip([...app, ...entries], buildZip)),
  ];
}

const inV1Files = (change) => (list) =>
  list.map((entry) => (/\.(SF|RSA|MF)$/.test(entry.name) ? { ...entry, ...change(entry) } : entry));
const atLevel = (level) => inV1Files(({ content }) => ({ data: asJava(content, level) }));
const inV1 = (fields) => inV1Files(() => fields);

/** By name: whether apksigcopier 1.1.1 refuses the pair, and how to make it. */
export const COPIER_PAIRS = Object.entries({
  'an ordinary pair': [false, {}],
  'v1 files at level 1': [false, { entries: many, files: atLevel(1) }],
  'v1 files at level 2': [true, { entries: many, files: atLevel(2) }],
  'v1 files at level 2, with no v2': [false, { entries: many, files: atLevel(2), v2: false }],
  'stored v1 files': [
    true,
    { files: inV1({ stored: true, data: undefined, extra: Buffer.alloc(0) }) },
  ],
  'stored v1 files, with no v2': [
    false,
    { files: inV1({ stored: true, data: undefined }), v2: false },
  ],
  'v1 files of another date': [true, { files: inV1({ date: 0x5a210821 }) }],
  'v1 files of another date, with no v2': [false, { files: inV1({ date: 0x5a210821 }), v2: false }],
  'v1 files with no flags': [false, { files: inV1({ flags: 0 }) }],
  'v1 files with other flags': [true, { files: inV1({ flags: 0x802 }) }],
  'v1 files with other flags, with no v2': [false, { files: inV1({ flags: 0x802 }), v2: false }],
  'v1 files with descriptors': [false, { files: inV1({ descriptor: 'signed' }) }],
  'v1 files with usual attributes': [false, { files: inV1({ attributes: 0o100644 * 0x10000 }) }],
  'v1 files with other attributes': [true, { files: inV1({ attributes: 0o100755 * 0x10000 }) }],
  'v1 files with an extra field': [true, { files: inV1({ extra: extraField(0xcafe, '') }) }],
  'v1 files with an unusual name': [true, { stem: 'A+B' }],
  'v1 files with an unusual name, with no v2': [true, { stem: 'A+B', v2: false }],
  'the manifest before the other v1 files': [
    false,
    { files: (list) => [...list.slice(0, -3), list.at(-1), ...list.slice(-3, -1)] },
  ],
  'v1 files before an entry': [
    true,
    {
      entries: [{ name: 'last' }],
      files: (list) => [...list.slice(0, -4), ...list.slice(-3), list.at(-4)],
    },
  ],
  'zeros before the v1 files': [true, { files: inV1({ before: Buffer.alloc(8) }) }],
  'zeros before the block': [false, { zip: { afterEntries: Buffer.alloc(9) }, buildZip: {} }],
  'a virtual entry before the block': [
    true,
    { zip: { afterEntries: virtualEntry(99) }, buildZip: {} },
  ],
  'a directory that the signer dropped': [
    false,
    { entries: [{ name: 'assets/', stored: true }], signed: [] },
  ],
  'a directory that the signer kept': [true, { entries: [{ name: 'assets/', stored: true }] }],
  'a file that the signer dropped': [true, { entries: [{ name: 'META-INF/SIG-A' }], signed: [] }],
  'a manifest that the signer replaced': [
    false,
    { entries: [{ name: 'META-INF/MANIFEST.MF', content: 'a' }], signed: [] },
  ],
  'a name with the UTF-8 flag': [false, { entries: [{ name: 'größe', flags: 0x800 }] }],
  'a name without that flag': [true, { entries: [{ name: 'größe' }] }],
  'a name without that flag, with no v2': [true, { entries: [{ name: 'größe' }], v2: false }],
  'an ASCII name with that flag': [false, { entries: [{ name: 'a', flags: 0x800 }] }],
  'an entry with a bare descriptor': [false, { entries: [{ name: 'a', descriptor: 'bare' }] }],
  'an entry with a comment and fields': [
    false,
    { entries: [{ name: 'a', comment: 'b', centralExtra: extraField(7, 'c') }] },
  ],
  'zeros in a central extra field': [
    true,
    { entries: [{ name: 'a' }], signed: [{ name: 'a', centralExtra: Buffer.alloc(4) }] },
  ],
  'a comment that the build has': [false, { zip: { comment: 'hello' } }],
  'a long comment that the build has': [true, { zip: { comment: 'a'.repeat(1003) } }],
  'a comment just short of that': [false, { zip: { comment: 'a'.repeat(1002) } }],
  'a comment of zeros': [true, { zip: { comment: Buffer.alloc(9) }, buildZip: {} }],
  'a comment of zeros, with no v2': [
    false,
    { zip: { comment: Buffer.alloc(9) }, buildZip: {}, v2: false },
  ],
  'a virtual entry first': [
    false,
    { files: ([head, ...rest]) => [{ ...head, before: virtualEntry(132) }, ...rest] },
  ],
  'a virtual entry first, with no v1': [
    false,
    { files: ([head, ...rest]) => [{ ...head, before: virtualEntry(132) }, ...rest.slice(0, -3)] },
  ],
  'a bare manifest that the signer kept': [
    false,
    {
      entries: [{ name: 'META-INF/MANIFEST.MF', content: 'a' }],
      files: (list) => list.slice(0, -3),
    },
  ],
  'a bare manifest that the signer kept, before an entry': [
    true,
    {
      entries: [{ name: 'META-INF/MANIFEST.MF', content: 'a' }, { name: 'b' }],
      files: (list) => list.slice(0, -3),
    },
  ],
  'a directory in another order': [false, { zip: { order: ([a, b, ...rest]) => [b, a, ...rest] } }],
}).map(([name, [isRefused, options]]) => ({ name, isRefused, make: () => pair(options) }));
