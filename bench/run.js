// Measures apkgraft beside its peers. Usage: npm run bench [-- --rounds N --only ID,ID --folder DIR]
import { spawnSync } from 'node:child_process';
import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import { fileURLToPath } from 'node:url';
import { parseArgs } from 'node:util';
import { makePair } from './apk-maker.js';
import { race, runWithin } from './race.js';
import { FAILING, PASSING } from './workloads.js';

const CHANNELS = 10;
const DIFFOSCOPE_SECONDS = 60;
const TOOLS = [
  'aapt2',
  'apksigcopier',
  'apksigner',
  'apkverifier',
  'diffoscope',
  'keytool',
  '/usr/bin/time',
];

const inProject = (name) => fileURLToPath(new URL(`../${name}`, import.meta.url));
const { values: flags } = parseArgs({
  options: {
    rounds: { type: 'string', default: '7' },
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

function measureFailing({ reference, build }, { code }) {
  const check = {
    ...apkgraft('check', reference, build),
    env: { NODE_OPTIONS: '--max-old-space-size=256' },
    status: 1,
    says: `[${code}]`,
  };
  const peer = {
    command: ['diffoscope', '--text', path.join(scratch, 'diff.txt'), reference, build],
    env: { TMPDIR: scratch },
    status: 1,
  };
  return {
    ...race({ check }, rounds, scratch),
    diffoscope: runWithin(DIFFOSCOPE_SECONDS, peer, scratch),
  };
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
    `The benchmark needs ${missing.join(', ')}. On Debian: apt-get install aapt android-framework-res apksigcopier apksigner apkverifier diffoscope-minimal time xxd`,
  );
  process.exit(2);
}
if (!process.env.APKGRAFT_SAMPLES)
  console.error('APKGRAFT_SAMPLES is not set, so the two DEX pairs are left out.');

const [passing, failing] = [measure(PASSING, measurePassing), measure(FAILING, measureFailing)];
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
printTable(
  ['failing pair', 'check', 'peak memory', 'diffoscope', 'ratio'],
  failing.map(({ title, check, diffoscope }) => [
    title,
    ms(check),
    memory(check),
    ...(diffoscope
      ? [ms(diffoscope), times(diffoscope, check)]
      : [`over ${DIFFOSCOPE_SECONDS} s`, '']),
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
