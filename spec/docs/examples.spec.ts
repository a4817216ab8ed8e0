import fs from 'node:fs';
import { join } from 'node:path';
import ts from 'typescript';
import { plainAsync } from '../support/async-world';
import { root, typeErrors } from '../support/typescript';
import { failureOf, kindOf } from '../support/values';
import { asProgram, entries, examples } from './examples';

/** An example names its files as they are called in files/, and has stdin.txt as its standard input. */
const inFolder =
  (read) =>
  (input, ...rest) => {
    const name = input === 0 ? 'stdin.txt' : input;
    return read(typeof name === 'string' ? join(__dirname, 'files', name) : input, ...rest);
  };
const readers = Object.entries(entries['seqline/node']).map(([name, read]) => [name, inFolder(read)]);
const modules = {
  ...entries,
  'seqline/node': Object.fromEntries(readers),
  'node:fs': { ...fs, createReadStream: inFolder(fs.createReadStream) },
};
const AsyncFunction = (async () => {}).constructor;

/** A grouping may be shown as its items alone. */
function shownAs(actual, shown) {
  if (!Array.isArray(shown)) return actual;
  const items = actual?.items && 'key' in actual ? actual.items : actual;
  return Array.isArray(items) ? items.map((item, index) => shownAs(item, shown[index])) : items;
}

async function shows(actual, shown) {
  if (actual instanceof Promise) throw new Error('the example must await its promise');
  expect(shownAs(await plainAsync(actual), shown)).toStrictEqual(shown);
}

async function throws(action, kind) {
  if (!(action instanceof AsyncFunction)) expect(failureOf(action)).toBe(kind);
  else expect(await action().then(() => 'no error', kindOf)).toBe(kind);
}

it.each(examples.map(({ place, code }) => [place, code]))('%s gives what it shows', async (_, code) => {
  const { checks, text } = asProgram(code);
  expect(checks).toBeGreaterThan(0);
  const { outputText } = ts.transpileModule(text, { compilerOptions: { module: 'commonjs', target: 'es2022' } });
  const load = (name) => modules[name] ?? jest.requireActual(name);
  await new AsyncFunction('require', 'exports', 'shows', 'throws', outputText)(load, {}, shows, throws);
});

it('type-checks every example', () => {
  const virtual = new Map(
    examples.map(({ place, code }) => [join(root, `${place.replace(/\W/g, '-')}.ts`), asProgram(code).text]),
  );
  expect(virtual.size).toBe(examples.length);
  expect(typeErrors([...virtual.keys()], virtual)).toEqual([]);
});
