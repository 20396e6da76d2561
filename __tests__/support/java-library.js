import { execFileSync, spawnSync } from 'node:child_process';
import fs from 'node:fs';
import path from 'node:path';
import { writeZip } from './zip.js';

/** Writes the JDK's classes as a jar for R8's `--lib`, less the records, which R8 3.3 cannot read. */
export function javaLibraryIn(cwd) {
  const { stderr } = spawnSync('java', ['-XshowSettings:properties', '-version']);
  const modules = `${/java\.home = (.*)/.exec(stderr)[1]}/lib/modules`;
  const wanted = 'regex:/java.base/java/(lang|io|util)/.*';
  execFileSync('jimage', ['extract', '--include', wanted, modules], { cwd });
  const entries = fs
    .readdirSync(path.join(cwd, 'java.base'), { recursive: true })
    .filter((name) => name.endsWith('.class'))
    .map((name) => ({
      name,
      content: fs.readFileSync(path.join(cwd, 'java.base', name)),
      stored: true,
    }))
    .filter(({ content }) => !content.includes('java/lang/Record'));
  const jar = path.join(cwd, 'java.jar');
  fs.writeFileSync(jar, writeZip(entries));
  return jar;
}
