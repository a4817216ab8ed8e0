/** The generator of the declarations of `AsyncSeq` and the branches. */
import { spawnSync } from 'node:child_process';
import { cpSync, mkdtempSync, readFileSync, rmSync, symlinkSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { AsyncSeq } from '../../lib/async';
import { asyncFamilies } from '../../lib/async/families';
import { declaredMembers } from '../support/declarations';
import { root } from '../support/typescript';

const GENERATED = 'lib/async/methods.generated.ts';
const declare = (cwd, ...flags) =>
  spawnSync(process.execPath, ['tools/declare.mjs', ...flags], { cwd, encoding: 'utf8' });
const namesOf = (object) =>
  Object.getOwnPropertyNames(object).filter((name) => !/^(constructor|length|name|prototype)$/.test(name));

it('has written what is there', () => {
  expect(declare(root, '--check')).toMatchObject({ stderr: '', status: 0 });
});

it('declares the very methods that AsyncSeq has', () => {
  const own = asyncFamilies.flatMap(({ prototype }) => namesOf(prototype));
  expect([...declaredMembers(GENERATED, 'SharedMethods'), ...own].sort()).toEqual(namesOf(AsyncSeq.prototype).sort());
  const sources = [
    ...declaredMembers(GENERATED, 'SharedSources'),
    ...declaredMembers('lib/async/async-seq.ts', 'AsyncSeq'),
  ];
  expect(sources.sort()).toEqual(namesOf(AsyncSeq).sort());
});

describe('given new methods', () => {
  const copy = mkdtempSync(join(tmpdir(), 'seqline-'));
  for (const name of ['lib', 'tools', 'package.json']) cpSync(join(root, name), join(copy, name), { recursive: true });
  symlinkSync(join(root, 'node_modules'), join(copy, 'node_modules'), 'junction');
  afterAll(() => rmSync(copy, { recursive: true }));

  function add(methods, types = '') {
    const file = 'lib/fluent/effects.ts';
    const text = readFileSync(join(root, file), 'utf8').replace(/^export abstract class .*/m, `$&\n${methods}`);
    writeFileSync(join(copy, file), text + types);
  }

  it('finds the old ones stale, and writes the twins', () => {
    add(
      `cheapest(options?: Costs<T>): T {}
       beside<U>(other: Source<U>, order: (item: U) => number): Seq<U> {}`,
      'export interface Costs<T> { cost?: (item: T) => number }',
    );
    expect(declare(copy, '--check').stderr).toContain(`${GENERATED} is out of date`);
    expect(declare(copy).status).toBe(0);
    const text = readFileSync(join(copy, GENERATED), 'utf8');
    expect(text).toContain('cost?: (item: T) => Awaitable<number>');
    expect(text).toContain('cheapest(options?: AsyncCosts<T>): Promise<T>;');
    expect(text).toContain('cheapest(options?: AsyncCosts<T>): AsyncFold<T>;');
    expect(text.match(/^ *beside<.*/gm)).toEqual([
      '  beside<U>(other: AsyncSource<U>, order: (item: U) => Awaitable<number>): AsyncSeq<U>;',
    ]);
  });

  it('says which shape it does not understand', () => {
    add('halves(): [left: Seq<T>, right: Seq<T>] {}');
    const { status, stderr } = declare(copy);
    expect(status).toBe(1);
    expect(stderr).toMatch(/effects\.ts:\d+: `Seq<T>`: no rule says whether this sequence is in memory/);
  });
});
