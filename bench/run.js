// Times whole processes in turns, beside their peers. Usage: npm run bench [-- --rounds N --only ID,ID --folder DIR]
import { spawnSync } from 'node:child_process';
import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import { fileURLToPath } from 'node:url';
import { parseArgs } from 'node:util';
import { makeWorkload } from './workloads.js';

const WORKLOADS = [
  { id: '5mb', title: '5 MB, v2+v3', megabytes: 5, moreRounds: 5 },
  { id: '100mb', title: '100 MB, v2+v3', megabytes: 100 },
  { id: '100mb-v1', title: '100 MB, v1+v2+v3, minSdk 21', megabytes: 100, v1: true },
  { id: '1gb', title: '1 GB, v2+v3', megabytes: 1000 },
  { id: '16k-entries', title: '100 MB, 16,000 entries', megabytes: 100, resources: 16_000 },
  { id: '65k-entries', title: '100 MB, 65,500 entries', megabytes: 100, resources: 65_480 },
];
const CHANNELS = 10;
const TOOLS = ['aapt2', 'apksigcopier', 'apksigner', 'apkverifier', 'keytool', '/usr/bin/time'];

const inProject = (name) => fileURLToPath(new URL(`../${name}`, import.meta.url));
const { values: flags } = parseArgs({
  options: {
    rounds: { type: 'string', default: '7' },
    only: { type: 'string' },
    folder: { type: 'string', default: inProject('build/bench') },
  },
});
const scratch = path.join(flags.folder, 'scratch');
const apkgraft = [process.execPath, inProject('dist/cli/index.js')];

// Extra certificates add tens of milliseconds to every start of Node.
const environment = { ...process.env, NODE_EXTRA_CA_CERTS: undefined };

function runOnce({ command, env }, wrapper = []) {
  fs.rmSync(scratch, { recursive: true, force: true });
  fs.mkdirSync(scratch);
  const [program, ...args] = [...wrapper, ...command];
  const start = process.hrtime.bigint();
  const { status, stdout, stderr } = spawnSync(program, args, {
    env: { ...environment, ...env },
    encoding: 'utf8',
  });
  const milliseconds = Number(process.hrtime.bigint() - start) / 1e6;
  // apkverifier ends with 0 whatever it finds.
  if (status !== 0 || /verification failed/i.test(stdout + stderr))
    throw new Error(`${command.join(' ')} failed:\n${stdout}${stderr}`);
  return { milliseconds, stderr };
}

/** Each one's median time and peak memory. The run that measures memory also warms the page cache. */
function race(contenders, moreRounds = 1) {
  const entries = Object.entries(contenders).map(([name, contender]) => {
    const kibibytes = Number(
      runOnce(contender, ['/usr/bin/time', '-f', '%M']).stderr.trim().split('\n').at(-1),
    );
    return { name, contender, mebibytes: Math.round(kibibytes / 1024), times: [] };
  });
  for (let round = 0; round < Number(flags.rounds) * moreRounds; round++) {
    // Both ways round, so that none always starts on the heels of the same neighbour.
    const turns = round % 2 ? entries.toReversed() : entries;
    for (const { contender, times } of turns) times.push(runOnce(contender).milliseconds);
  }
  return Object.fromEntries(
    entries.map(({ name, mebibytes, times }) => [
      name,
      { mebibytes, time: times.sort((a, b) => a - b)[times.length >> 1] },
    ]),
  );
}

function contendersFor({ reference, build }) {
  const inputs = {
    INPUT_APK: build,
    INPUT_REFERENCE: reference,
    'INPUT_UPLOAD-ARTIFACT': 'false',
    RUNNER_TEMP: scratch,
  };
  return {
    check: { command: [...apkgraft, 'check', reference, build] },
    apksigcopier: { command: ['apksigcopier', 'compare', '--unsigned', reference, build] },
    floor: { command: [process.execPath, inProject('bench/floor.cjs'), reference, build] },
    verify: { command: [...apkgraft, 'verify', reference] },
    apksigner: { command: ['apksigner', 'verify', reference] },
    apkverifier: { command: ['apkverifier', reference] },
    action: { command: [process.execPath, inProject('dist/action/index.js')], env: inputs },
  };
}

function channelContenders({ reference }) {
  const names = Array.from({ length: CHANNELS }, (_, index) => `store${index}`);
  const list = path.join(flags.folder, 'channels.txt');
  fs.writeFileSync(list, names.join('\n'));
  return {
    channels: {
      command: [
        ...apkgraft,
        'channel',
        'write',
        reference,
        '--channels',
        list,
        '--output-dir',
        scratch,
      ],
    },
    cp: {
      command: [
        'sh',
        '-c',
        `for name in ${names.join(' ')}; do cp "$0" "$1/$name.apk"; done`,
        reference,
        scratch,
      ],
    },
  };
}

function printTable(header, rows) {
  console.log(
    [
      '',
      ...[header, header.map(() => '---'), ...rows].map((cells) => `| ${cells.join(' | ')} |`),
    ].join('\n'),
  );
}

const missing = TOOLS.filter((tool) => spawnSync('sh', ['-c', `command -v ${tool}`]).status !== 0);
if (missing.length > 0) {
  console.error(
    `The benchmark needs ${missing.join(', ')}. On Debian: apt-get install aapt android-framework-res apksigcopier apksigner apkverifier time`,
  );
  process.exit(2);
}

const measured = WORKLOADS.filter(({ id }) => flags.only?.split(',').includes(id) ?? true).map(
  (workload) => {
    console.error(`Measuring ${workload.title}`);
    const files = makeWorkload(flags.folder, workload);
    return {
      ...workload,
      ...race(contendersFor(files), workload.moreRounds),
      ...(workload.id === '100mb' && race(channelContenders(files))),
    };
  },
);
fs.rmSync(scratch, { recursive: true, force: true });

const ms = ({ time }) => `${Math.round(time)} ms`;
const memory = ({ mebibytes }) => `${mebibytes} MiB`;
const times = (slower, faster) => `${(slower.time / faster.time).toFixed(1)}×`;
console.log(
  `${os.availableParallelism()} cores of ${os.cpus()[0].model}, Node ${process.version}, medians of ${flags.rounds} rounds (five times as many at 5 MB)`,
);
printTable(
  ['workload', 'check', 'apksigcopier', 'ratio', "floor's ratio", 'peak memory', "apksigcopier's"],
  measured.map(({ title, check, apksigcopier, floor }) => [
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
  ['workload', 'verify', 'apksigner', 'ratio', 'apkverifier', 'ratio', 'the action'],
  measured.map(({ title, verify, apksigner, apkverifier, action }) => [
    title,
    ms(verify),
    ms(apksigner),
    times(apksigner, verify),
    ms(apkverifier),
    times(apkverifier, verify),
    ms(action),
  ]),
);
for (const { title, channels, cp } of measured.filter((row) => row.cp)) {
  printTable(
    ['workload', 'channel write', 'cp', 'time as a share of cp'],
    [[`${CHANNELS} channels of ${title}`, ms(channels), ms(cp), times(channels, cp)]],
  );
}
