/** The record that Go 1.18 and later leave in a program, as its package debug/buildinfo describes it. */
import { ByteReader } from '../../base/byte-reader.js';
import { Malformed, unlessMalformed } from '../../base/failures.js';
import { type Elf, sectionOf } from './elf.js';

const MAGIC = '\xff Go buildinf:';
const FLAGS_AT = 15;
const STRINGS_ARE_INLINE = 2;
const STRINGS_AT = 32;
/** Fixed bytes before and after the modules' text. */
const SENTINEL = 16;
const LONGEST_TEXT = 1024 * 1024;

export interface GoBuildInfo {
  /** Such as `go1.23.4`. */
  version: string;
  /** What `go version -m` prints. */
  text: string;
  /** The text between its sentinels. A copy lies among the program's strings. */
  framed: string;
  /** The version and the text as they stand in the section, with their lengths. */
  encoded: string;
  /** By key, such as `-trimpath` or `vcs.revision`. */
  settings: Map<string, string>;
  /** Each module's version and checksum, by its path. The main module's key is `MAIN_MODULE`. */
  modules: Map<string, string>;
  /** What stands in for a module, by its path: a folder, or another module and its version. */
  replacements: Map<string, string>;
}

export const MAIN_MODULE = 'the main module';

function parse(text: string): Pick<GoBuildInfo, 'settings' | 'modules' | 'replacements'> {
  const settings = new Map<string, string>();
  const modules = new Map<string, string>();
  const replacements = new Map<string, string>();
  const add = (map: Map<string, string>, key: string, value: string): void => {
    if (map.has(key)) throw new Malformed(`Go's record states ${key} twice`);
    map.set(key, value);
  };
  let module = '';
  for (const line of text.split('\n').filter(Boolean)) {
    const [kind, first = '', ...others] = line.split('\t');
    const fields = [first, ...others].join(' ').trim();
    if (kind === 'build')
      add(settings, first.split('=')[0] as string, fields.replace(/^[^=]*=?/, ''));
    else if (kind === 'path') add(settings, 'package', fields);
    else if (kind === 'mod') add(modules, (module = MAIN_MODULE), fields);
    else if (kind === 'dep') add(modules, (module = first), others.join(' ').trim());
    else if (kind === '=>') add(replacements, module, fields.replace(/ \(devel\)$/, ''));
    else throw new Malformed("Go's record has a line of an unknown kind");
  }
  return { settings, modules, replacements };
}

/** Nothing if the file has no such record, or one that cannot be read. */
export function readGoBuildInfo(elf: Elf): GoBuildInfo | undefined {
  const section = sectionOf(elf, '.go.buildinfo');
  if (section?.toString('latin1', 0, MAGIC.length) !== MAGIC) return undefined;
  if (!((section[FLAGS_AT] ?? 0) & STRINGS_ARE_INLINE)) return undefined;
  return unlessMalformed(() => {
    const reader = new ByteReader(section, STRINGS_AT);
    const [version = '', framed = ''] = [0, 1].map(() => {
      const length = reader.uleb128();
      if (length > LONGEST_TEXT) throw new Malformed("Go's record is too long");
      return reader.take(length).toString('latin1');
    });
    if (!/^(go|devel )[ -~]{1,100}$/.test(version))
      throw new Malformed('it names no version of Go');
    const text = framed.slice(SENTINEL, -SENTINEL);
    const encoded = section.toString('latin1', STRINGS_AT, reader.position);
    return { version, text, framed, encoded, ...parse(text) };
  });
}
