// Measures apkgraft beside its peers. Usage: npm run bench [-- --rounds N --only ID,ID --folder DIR]
import { spawnSync } from 'node:child_process';
import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import { fileURLToPath } from 'node:url';
import { parseArgs } from 'node:util';
import { makePair } from './apk-maker.js';
import { FAILING_CODE } from './code-workloads.js';
import { FAILING_MAPPED } from './mapping-workload.js';
import { race, runWithin } from './race.js';
import { FAILING, PASSING } from './workloads.js';

const CHANNELS = 10;
/** A slow peer runs once, and is stopped after this long. */
const PEER_SECONDS = { diffoscope: 20, baksmali: 60 };
const TOOLS = [
  'aapt2',
  'apksigcopier',
  'apksigner',
  'apkverifier',
  'baksmali',
  'diffoscope',
  'keytool',
  '/usr/bin/time',
];

const inProject = (name) => fileURLToPath(new URL(`../${name}`, import.meta.url));
const { values: flags } = parseArgs({
  options: {
    rounds: { type: 'string', default: '5' },
    only: { type: 'string' },
    folder: { type: 'string', default: inProject('build/bench') },
  },
});
const rounds = Number(flags.rounds);
const scratch = path.join(flags.folder, 'scratch');
const node = (script, ...args) => ({ command: [process.execPath, inProject(script), ...args] });
const apkgraft = (...args) => node('dist/cli/index.js', ...args);

function measurePassing({ reference, build }, { id, moreRounds = 1 }) {
  const inputs = {
    INPUT_APK: build,
    INPUT_REFERENCE: reference,
    'INPUT_UPLOAD-ARTIFACT': 'false',
    RUNNER_TEMP: scratch,
  };
  const names = Array.from({ length: CHANNELS }, (_, index) => `store${index}`);
  const list = path.join(flags.folder, 'channels.txt');
  fs.writeFileSync(list, names.join('\n'));
  const copies = `for name in ${names.join(' ')}; do cp "$0" "$1/$name.apk"; done`;
  // Those that write race apart, since the disk is still busy when they have ended.
  const races = [
    {
      check: apkgraft('check', reference, build),
      apksigcopier: { command: ['apksigcopier', 'compare', '--unsigned', reference, build] },
      floor: node('bench/floor.cjs', reference, build),
      verify: apkgraft('verify', reference),
      apksigner: { command: ['apksigner', 'verify', reference] },
      apkverifier: { command: ['apkverifier', reference] },
    },
    {
      action: { ...node('dist/action/index.js'), env: inputs },
      output: apkgraft('check', reference, build, '--output', path.join(scratch, 'signed.apk')),
    },
    id === '100mb' && {
      preflight: apkgraft('preflight', reference),
      inflate: node('bench/inflate.cjs', reference),
    },
    id === '100mb' && {
      channels: apkgraft(
        'channel',
        'write',
        reference,
        '--channels',
        list,
        '--output-dir',
        scratch,
      ),
      cp: { command: ['sh', '-c', copies, reference, scratch] },
    },
  ];
  return Object.assign(
    {},
    ...races.map((contenders) => contenders && race(contenders, rounds * moreRounds, scratch)),
  );
}

const DISASSEMBLE_AND_DIFF = `
  for side in 1 2; do
    for dex in $(baksmali list dex "$1"); do baksmali disassemble -o "$0/$side" "$1/$dex" || exit 2; done
    shift
  done
  diff -r "$0/1" "$0/2" > "$0/diff.txt"`;

function measureFailing({ reference, build }, { code, isCode, flagsIn, heap = 256 }) {
  const check = {
    ...apkgraft('check', reference, build, ...(flagsIn?.(flags.folder) ?? [])),
    env: { NODE_OPTIONS: `--max-old-space-size=${heap}` },
    status: 1,
    says: `[${code}]`,
  };
  const peers = {
    diffoscope: !flagsIn && [
      'diffoscope',
      '--text',
      path.join(scratch, 'diff.txt'),
      reference,
      build,
    ],
    baksmali: isCode && ['sh', '-c', DISASSEMBLE_AND_DIFF, scratch, reference, build],
  };
  const results = race({ check }, rounds, scratch);
  for (const [name, command] of Object.entries(peers).filter(([, command]) => command)) {
    const peer = { command, env: { TMPDIR: scratch }, status: 1 };
    results[name] = runWithin(PEER_SECONDS[name], peer, scratch) ?? { over: PEER_SECONDS[name] };
  }
  return results;
}

function measure(workloads, how) {
  return workloads
    .filter(({ id }) => flags.only?.split(',').includes(id) ?? true)
    .map((workload) => {
      console.error(`Measuring ${workload.title}`);
      return {
        title: workload.title,
        ...how(workload.files?.() ?? makePair(flags.folder, workload), workload),
      };
    });
}

function printTable(header, rows) {
  const lines = [header, header.map(() => '---'), ...rows].map(
    (cells) => `| ${cells.join(' | ')} |`,
  );
  if (rows.length > 0) console.log(['', ...lines].join('\n'));
}

const missing = TOOLS.filter((tool) => spawnSync('sh', ['-c', `command -v ${tool}`]).status !== 0);
if (missing.length > 0) {
  console.error(
    `The benchmark needs ${missing.join(', ')}. On Debian: apt-get install aapt android-framework-res apksigcopier apksigner apkverifier diffoscope-minimal libsmali-java time xxd`,
  );
  process.exit(2);
}
if (!process.env.APKGRAFT_SAMPLES)
  console.error('APKGRAFT_SAMPLES is not set, so the pairs with published code are left out.');

const passing = measure(PASSING, measurePassing);
const withCode = FAILING_CODE.map((workload) => ({ ...workload, isCode: true }));
const failing = measure([...withCode, ...FAILING_MAPPED, ...FAILING], measureFailing);
fs.rmSync(scratch, { recursive: true, force: true });

const ms = ({ time }) => `${Math.round(time)} ms`;
const memory = ({ mebibytes }) => `${mebibytes} MiB`;
const times = (slower, faster) => `${(slower.time / faster.time).toFixed(1)}×`;
console.log(
  `${os.availableParallelism()} cores of ${os.cpus()[0].model}, Node ${process.version}, medians of ${rounds} rounds (five times as many at 5 MB)`,
);
printTable(
  ['workload', 'check', 'apksigcopier', 'ratio', "floor's ratio", 'peak memory', "apksigcopier's"],
  passing.map(({ title, check, apksigcopier, floor }) => [
    title,
    ms(check),
    ms(apksigcopier),
    times(apksigcopier, check),
    times(apksigcopier, floor),
    memory(check),
    memory(apksigcopier),
  ]),
);
function besideSlow(peer, check) {
  if (!peer) return '';
  return peer.over ? `over ${peer.over} s` : `${ms(peer)}, ${times(peer, check)}`;
}
printTable(
  ['failing pair', 'check', 'peak memory', 'baksmali and `diff -r`', 'diffoscope'],
  failing.map(({ title, check, baksmali, diffoscope }) => [
    title,
    ms(check),
    memory(check),
    besideSlow(baksmali, check),
    besideSlow(diffoscope, check),
  ]),
);
printTable(
  ['workload', 'the action', '`check --output`', 'as a share'],
  passing.map(({ title, action, output }) => [
    title,
    ms(action),
    ms(output),
    times(action, output),
  ]),
);
printTable(
  ['workload', 'verify', 'apksigner', 'ratio', 'apkverifier', 'ratio'],
  passing.map(({ title, verify, apksigner, apkverifier }) => [
    title,
    ms(verify),
    ms(apksigner),
    times(apksigner, verify),
    ms(apkverifier),
    times(apkverifier, verify),
  ]),
);
const beside = (job, own, name, peer) => [
  job,
  ms(own),
  memory(own),
  `${name}, ${ms(peer)}`,
  times(own, peer),
];
printTable(
  ['on 100 MB', 'time', 'peak memory', 'beside', 'as a share'],
  passing
    .filter(({ cp }) => cp)
    .flatMap(({ preflight, inflate, channels, cp }) => [
      beside('`preflight`', preflight, 'inflating every entry', inflate),
      beside(`\`channel write\`, ${CHANNELS} channels`, channels, '`cp`', cp),
    ]),
);
