/**
 * `npm run smoke`: packs the package, installs it in an empty folder as a user would, and tries it everywhere.
 * `node spec/smoke/run.mjs NAME…` runs only the checks that have one of the names in their title.
 */
import assert from 'node:assert/strict';
import { execFile, execFileSync } from 'node:child_process';
import { copyFileSync, cpSync, mkdirSync, mkdtempSync, rmSync, symlinkSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { after, test as register } from 'node:test';
import { fileURLToPath, pathToFileURL } from 'node:url';
import { promisify } from 'node:util';
import { inChromium } from './browser.mjs';
import { withPostgres } from './postgres.mjs';
import { withServer } from './server.mjs';

const here = (path) => fileURLToPath(new URL(path, import.meta.url));
const tool = (path) => here(`node_modules/${path}`);
const root = here('../..');
const scratch = mkdtempSync(join(tmpdir(), 'seqline-smoke-'));
after(() => rmSync(scratch, { recursive: true, force: true, maxRetries: 5 }));

const names = process.argv.slice(2);
const unmatched = new Set(names);

function test(title, check) {
  const matches = names.filter((name) => title.toLowerCase().includes(name.toLowerCase()));
  for (const name of matches) unmatched.delete(name);
  if (names.length === 0 || matches.length > 0) register(title, check);
}

after(() => assert.deepEqual([...unmatched], [], 'no check has these names'));

const env = { ...process.env, DENO_NO_UPDATE_CHECK: '1', DO_NOT_TRACK: '1', NO_COLOR: '1' };
const run = (cwd, command, ...args) =>
  execFileSync(command, args, { cwd, env, encoding: 'utf8', stdio: 'pipe' }).trim();

/** The same without blocking, so that a server in this process can answer. A program that hangs is ended. */
const runBeside = async (cwd, command, ...args) =>
  (await promisify(execFile)(command, args, { cwd, env, timeout: 120_000 })).stdout.trim();

function projectWith(name, dependency) {
  const folder = join(scratch, name);
  mkdirSync(folder);
  writeFileSync(join(folder, 'package.json'), '{}');
  run(folder, 'npm', 'install', dependency);
  cpSync(here('user'), folder, { recursive: true });
  writeFileSync(join(folder, 'app.log'), 'INFO a\r\nINFO b\r\nWARN c\r\n--\r\nend');
  writeFileSync(join(folder, 'legacy.txt'), Buffer.from([0x80, 0xe9]));
  for (const extension of ['mts', 'cts']) copyFileSync(join(folder, 'typed.ts'), join(folder, `typed.${extension}`));
  return folder;
}

function typeCheck(folder, compiler, options, files) {
  writeFileSync(
    join(folder, 'tsconfig.json'),
    JSON.stringify({ compilerOptions: { target: 'es2022', ...options }, files }),
  );
  assert.equal(run(folder, process.execPath, compiler, '--noEmit'), '');
}

const CHECKS = 'ok, 13 checks';
const RUNS = 'INFO 2,WARN 1';
const IMPORTED = `${RUNS} €é ${CHECKS}`;
const typescript6 = join(root, 'node_modules/typescript/bin/tsc');

const tarball = join(scratch, run(root, 'npm', 'pack', '--silent', '--pack-destination', scratch).split('\n').at(-1));
const project = projectWith('packed', tarball);

for (const [name, command, ...flags] of [
  ['Node 20', 'node20/bin/node'],
  ['Node 22', 'node22/bin/node'],
  ['Node 24', 'node24/bin/node'],
  ['Node 24 without code generation', 'node24/bin/node', '--disallow-code-generation-from-strings'],
  ['Bun', '.bin/bun'],
  ['Deno', '.bin/deno', 'run', '--allow-read'],
]) {
  test(`${name}, by import and by require`, () => {
    assert.equal(run(project, tool(command), ...flags, 'import.mjs'), IMPORTED);
    assert.equal(run(project, tool(command), ...flags, 'require.cjs'), RUNS);
  });

  test(`${name}, the async entry`, async () => {
    const allowed = name === 'Deno' ? [...flags, '--allow-net=127.0.0.1'] : flags;
    const output = await withServer((origin) =>
      runBeside(project, tool(command), ...allowed, 'async/import.mjs', origin),
    );
    assert.equal(output, 'ok 5');
  });
}

test('Chromium', async () => {
  assert.equal(await inChromium(project, 'page.mjs'), `${CHECKS}, 0 refused`);
});

test('Chromium, under a policy that forbids eval, which the library tries once', async () => {
  assert.equal(
    await inChromium(project, 'page.mjs', { 'content-security-policy': "script-src 'self'" }),
    `${CHECKS}, 1 refused`,
  );
});

test('Chromium, the async entry', async () => {
  assert.equal(await inChromium(project, 'async/page.mjs'), 'ok');
});

test('the async example, compiled, by import and by require, on Node 20, 22 and 24', async () => {
  const files = ['slow-urls.mts', 'slow-urls.cts'];
  for (const file of files) copyFileSync(join(project, 'async/slow-urls.ts'), join(project, file));
  const compilerOptions = { target: 'es2022', module: 'nodenext', strict: true };
  for (const compiler of [tool('typescript54/bin/tsc'), tool('typescript7/bin/tsc'), typescript6])
    typeCheck(project, compiler, compilerOptions, files);
  run(project, process.execPath, typescript6);
  await withServer(async (origin) => {
    const urls = Array.from({ length: 1000 }, (_, id) => `${origin}/check?id=${id}\n`);
    writeFileSync(join(project, 'urls.txt'), urls.join(''));
    for (const version of [20, 22, 24]) {
      for (const file of ['slow-urls.mjs', 'slow-urls.cjs'])
        assert.equal(await runBeside(project, tool(`node${version}/bin/node`), file), '0,3,6,9,12,15,18,21,24,27');
    }
  });
});

for (const [version, compiler] of [
  ['5.4', tool('typescript54/bin/tsc')],
  ['6.0', typescript6],
  ['7', tool('typescript7/bin/tsc')],
]) {
  test(`TypeScript ${version}, without the types of Node`, () => {
    typeCheck(project, compiler, { module: 'nodenext', strict: true }, ['typed.mts', 'typed.cts']);
    if (version !== '5.4') typeCheck(project, compiler, { target: 'esnext', module: 'nodenext' }, ['helpers.mts']);
    for (const lib of ['es2022', 'esnext'])
      typeCheck(project, compiler, { lib: [lib], module: 'nodenext', strict: true }, ['sets.mts']);
    // Before version 6, a target alone leaves TypeScript unable to find any package.
    typeCheck(project, compiler, version === '5.4' ? { moduleResolution: 'node' } : {}, ['typed.ts']);
  });
}

test('publint', () => run(project, tool('.bin/publint'), 'run', tarball, '--strict'));

test('are the types wrong', () => run(project, tool('.bin/attw'), tarball, '--no-definitely-typed'));

test('the command', () => {
  const output = execFileSync(join(project, 'node_modules/.bin/seqline'), {
    input: 'Seq.range(1, 3)\n',
    encoding: 'utf8',
  });
  assert.equal(output, '[1, 2, 3]\n');
});

test('a database cursor', () => {
  assert.match(run(project, process.execPath, 'cursor.mjs', tool('better-sqlite3')), /^ok, /);
});

const NEIGHBOURS =
  '@js-temporal/polyfill big.js bignumber.js bson csv-parse dayjs decimal.js effect immer lodash luxon moment pg ' +
  'pg-query-stream temporal-polyfill vue';

let neighbourly;
function projectWithNeighbours() {
  const folder = projectWith('neighbours', tarball);
  for (const name of NEIGHBOURS.split(' ')) {
    const link = join(folder, 'node_modules', name);
    mkdirSync(dirname(link), { recursive: true });
    symlinkSync(tool(name), link, 'junction');
  }
  return folder;
}

for (const topic of ['temporal', 'sort-keys', 'structural', 'collections', 'sequences']) {
  for (const version of [20, 22, 24]) {
    test(`beside other packages: ${topic}, on Node ${version}`, () => {
      neighbourly ??= projectWithNeighbours();
      assert.match(run(neighbourly, tool(`node${version}/bin/node`), `neighbours/${topic}.mjs`), /^ok, [1-9]/);
    });
  }
}

test('beside other packages: temporal, on Deno, which has its own', () => {
  neighbourly ??= projectWithNeighbours();
  const output = run(neighbourly, tool('.bin/deno'), 'run', '--allow-read', '--allow-env', 'neighbours/temporal.mjs');
  assert.match(output, /^ok, .*native/s);
});

for (const version of [20, 22, 24]) {
  const runAsync = (script, address) =>
    runBeside((neighbourly ??= projectWithNeighbours()), tool(`node${version}/bin/node`), script, address);

  test(`async streams: files, gzip, csv-parse, HTTP and pipeline, on Node ${version}`, async () => {
    assert.equal(await withServer((origin) => runAsync('async/streams.mjs', origin)), 'ok');
  });

  test(`an async PostgreSQL cursor, on Node ${version}`, async () => {
    assert.equal(await withPostgres((url) => runAsync('async/postgres.mjs', url)), 'ok');
  });
}

test('the last commit, installed from a git URL', () => {
  const cloned = projectWith('cloned', `git+${pathToFileURL(root)}`);
  assert.equal(run(cloned, process.execPath, 'import.mjs'), IMPORTED);
  assert.equal(run(cloned, process.execPath, 'require.cjs'), RUNS);
  typeCheck(cloned, typescript6, {}, ['typed.ts']);
});
