/** Imported before all else, which an older Node cannot even load. The same as `engines`. */

const [major = 0, minor = 0] = process.versions.node.split('.').map(Number);

if (!(major > 22 || (major === 22 && minor >= 2) || (major === 20 && minor >= 15))) {
  const message = `apkgraft needs Node 20.15 or later (on Node 22, 22.2 or later), and this is Node ${process.versions.node}.`;
  process.stderr.write(`${message}\n`);
  process.exit(2);
}

export {};
