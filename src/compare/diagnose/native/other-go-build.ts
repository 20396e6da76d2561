/** Compares the records that Go leaves in two programs. Each line that differs goes to one cause. */
import type { Elf } from '../../../android/formats/elf.js';
import {
  type GoBuildInfo,
  MAIN_MODULE,
  readGoBuildInfo,
} from '../../../android/formats/go-build-info.js';
import type { Evidence, Finding } from '../../../base/findings.js';
import { areEqual, both, exclusive, SIDE_NAMES, type Sides } from '../../../base/sides.js';
import { listOf } from '../../../base/words.js';
import { statedFinding } from '../sentences.js';
import type { Replacement } from './aligned-section.js';
import type { StatedCause } from './other-compilers.js';

const ABSOLUTE = /^(\/|[A-Za-z]:[/\\])/;
const NO_STAMP = 'For later releases, `-buildvcs=false` leaves the commit out.';

function differing(maps: Sides<Map<string, string>>): Evidence[] {
  return [...new Set([...maps.reference.keys(), ...maps.build.keys()])].flatMap((label) => {
    const { reference, build } = both(maps, (map) => map.get(label));
    if (reference === build) return [];
    return {
      label,
      ...(reference !== undefined && { reference }),
      ...(build !== undefined && { build }),
    };
  });
}

function stampFix(records: Sides<GoBuildInfo>): string {
  const commits = both(records, ({ settings }) => settings.get('vcs.revision') ?? '');
  const isDirty = both(records, ({ settings }) => settings.get('vcs.modified') === 'true');
  if (!commits.reference)
    return `Run Go with \`-buildvcs=false\`, as ${SIDE_NAMES.reference} records no commit.`;
  if (!commits.build)
    return `Build the Go code in a git clone at commit ${commits.reference}, without \`-buildvcs=false\`.`;
  if (!areEqual(commits))
    return `In the Go module's repository, run \`git checkout ${commits.reference}\`. ${NO_STAMP}`;
  if (isDirty.reference === isDirty.build)
    return `Go takes the module's version from git's tags, so fetch them (\`fetch-depth: 0\` in actions/checkout). ${NO_STAMP}`;
  return isDirty.build
    ? `Go counts even an untracked file as a change. Build in a tree where \`git status --porcelain\` prints nothing. ${NO_STAMP}`
    : `The release was built in a tree with a changed or untracked file. If it was only untracked, any untracked file makes your build match. ${NO_STAMP}`;
}

function settingStep({ label, reference }: Evidence): string {
  if (label === 'DefaultGODEBUG') return "the release's `go` and `godebug` lines in go.mod";
  if (label === 'package') return `the main package ${reference}`;
  if (reference === undefined) return `no \`${label}\``;
  return `\`${label}=${reference}\``;
}

interface GoChanges {
  causes: StatedCause[];
  /** The folders of `replace` lines, from the reference's to the build's. */
  folders: Map<string, string>;
  /** The two records, which these causes and folders account for. */
  replacements: Replacement[];
}

export function otherGoBuild(entry: string, files: Sides<Elf>): GoChanges {
  const changes: GoChanges = { causes: [], folders: new Map(), replacements: [] };
  const { reference, build } = both(files, readGoBuildInfo);
  if (!reference || !build || reference.encoded === build.encoded) return changes;
  const records = { reference, build };
  const add = (finding: Finding, recompiles: boolean): void => {
    changes.causes.push({ finding, recompiles });
  };
  const allSettings = differing(both(records, ({ settings }) => settings));
  const stamps = allSettings.filter(({ label }) => /^vcs(\.|$)/.test(label));
  let settings = allSettings.filter((item) => !stamps.includes(item));
  let modules = differing(both(records, (record) => record.modules));

  if (reference.version !== build.version) {
    // The defaults of GODEBUG change with the compiler.
    const defaults = settings.filter(({ label }) => label === 'DefaultGODEBUG');
    settings = settings.filter((item) => !defaults.includes(item));
    const items = [{ label: 'Go', ...both(records, ({ version }) => version) }, ...defaults];
    const finding = statedFinding(
      'tool-version',
      'The library was compiled by another version of Go.',
      items,
      {
        entry,
        title: 'Another version of Go',
        fix: `Set \`GOTOOLCHAIN=${reference.version.split(' ')[0]}\` for the build. The \`go\` and \`toolchain\` lines of go.mod only set a minimum.`,
      },
    );
    add(finding, true);
  }

  // The main module's version repeats the commit, and comes from its tags.
  const isOneModule = areEqual(
    both(records, (record) => record.modules.get(MAIN_MODULE)?.split(' ')[0] ?? ''),
  );
  const ownVersion = modules.filter(({ label }) => label === MAIN_MODULE && isOneModule);
  modules = modules.filter((item) => !ownVersion.includes(item));
  if (stamps.length + ownVersion.length > 0) {
    const summary =
      "Go records the commit of its module's repository, and whether the tree was clean.";
    const details = {
      entry,
      title: 'Go recorded another state of the repository',
      fix: stampFix(records),
    };
    add(statedFinding('vcs-info', summary, [...stamps, ...ownVersion], details), false);
  }

  if (settings.length > 0) {
    const fix = `Build the Go code with ${listOf(settings.map(settingStep), 6)}, as ${SIDE_NAMES.reference} was. \`go version -m\` prints these settings for a library.`;
    const details = { entry, title: 'Go was run with other settings', fix };
    add(
      statedFinding('build-setting', 'Go records the settings of each build.', settings, details),
      true,
    );
  }

  for (const item of differing(both(records, ({ replacements }) => replacements))) {
    const { reference: from = '', build: to = '' } = item;
    if (ABSOLUTE.test(from) && ABSOLUTE.test(to)) changes.folders.set(from, to);
    else modules.push({ ...item, label: `The replacement of ${item.label}` });
  }
  if (modules.length > 0) {
    const finding = statedFinding(
      'tool-version',
      'The library was built with other Go modules.',
      modules,
      {
        entry,
        title: 'Another version of a Go module',
        fix: 'Commit go.mod and go.sum, and build with those of the release. Do not run `go get` or `go mod tidy` in the build.',
      },
    );
    add(finding, true);
  }

  // With the same lines in another order, no finding would show the difference.
  const lines = exclusive(both(records, ({ text }) => text.split('\n')));
  const isShown = lines.reference.length + lines.build.length > 0 || reference.text === build.text;
  if (isShown && areEqual(both(records, ({ framed, text }) => framed.replace(text, ''))))
    changes.replacements.push(
      { ...both(records, ({ encoded }) => encoded), section: '.go.buildinfo' },
      ...(reference.text === build.text
        ? []
        : [{ ...both(records, ({ framed }) => framed), section: '.rodata' }]),
    );
  return changes;
}
