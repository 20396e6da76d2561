// Makes src/android/formats/platform-names.ts, the names of the platform's public resources.
// It needs Debian's aapt and android-framework-res, or the path of an android.jar as its argument.
import { execFileSync } from 'node:child_process';
import fs from 'node:fs';
import { format, resolveConfig } from 'prettier';

const framework = process.argv[2] ?? '/usr/share/android-framework-res/framework-res.apk';
const output = new URL('../src/android/formats/platform-names.ts', import.meta.url);
const dump = execFileSync('aapt2', ['dump', 'resources', framework], {
  encoding: 'utf8',
  maxBuffer: 2 ** 30,
});

const types = [];
const values = { enum: {}, flags: {} };
for (const resource of dump.split(/^ {4}resource /m)) {
  const [, typeId, index, type, name] = /^0x01(..)(....) (\w+)\/(\S+) PUBLIC/.exec(resource) ?? [];
  if (!name) continue;
  (types[parseInt(typeId, 16)] ??= { type, names: [] }).names[parseInt(index, 16)] = name;
  const kind = /\(attr\) type=\S*(enum|flags)/.exec(resource)?.[1];
  if (!kind) continue;
  values[kind][name] = Array.from(resource.matchAll(/^ {8}(\w+)\(\w+\)=(\w+)$/gm))
    // Deprecated since API 8, and the same number as match_parent.
    .filter(([, valueName]) => valueName !== 'fill_parent')
    .map(([, valueName, number]) => `${valueName}=${Number(number) | 0}`)
    .join(' ');
}

const resources = Object.fromEntries(
  Object.entries(types).map(([id, { type, names }]) => [id, [type, names.join(' ')]]),
);
const source = `// Made by scripts/make-platform-names.js from the Android Open Source Project's resources.

/** By the type's ID: its name, and its public resources in the order of their IDs. A gap is empty. */
export const PLATFORM_RESOURCES: Record<number, [type: string, names: string]> = ${JSON.stringify(resources)};

/** By the attribute's name. */
export const PLATFORM_ENUMS: Record<string, string> = ${JSON.stringify(values.enum)};

/** By the attribute's name. */
export const PLATFORM_FLAGS: Record<string, string> = ${JSON.stringify(values.flags)};
`;
fs.writeFileSync(
  output,
  await format(source, { ...(await resolveConfig(output)), parser: 'typescript' }),
);
