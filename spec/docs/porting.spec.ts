import { existsSync } from 'node:fs';
import { join } from 'node:path';
import fc from 'fast-check';
import * as main from '../../lib';
import * as asynchronous from '../../lib/async';
import * as node from '../../lib/node';
import { root } from '../support/typescript';
import { kindOf, plain } from '../support/values';
import { models, variablesOf } from './porting-models';
import { compile, functionNames, page, rows } from './porting-page';

const { Dictionary, HashSet, Seq } = main;

it.each([
  ['System.Linq', 75],
  ['MoreLINQ', 111],
  ['SuperLinq', 69],
  ['Dictionary', 12],
  ['HashSet', 16],
])('has one row for each name of %s', (library, count) => {
  const names = rows.filter(({ section }) => section === library).map(({ name }) => name);
  expect([names.length, new Set(names).size]).toEqual([count, count]);
});

it('points only at methods that exist', () => {
  const exported = { ...main, ...asynchronous, ...node };
  const sequences = [
    Seq.of(1).order(),
    Seq.of(1).toLookup((x) => x),
    Seq.of(1)
      .groupBy((x) => x)
      .first(),
  ];
  const owners = {
    Dictionary: [new Dictionary()],
    HashSet: [new HashSet()],
    '`IAsyncEnumerable`': [asynchronous.AsyncSeq.from([]), node],
  };
  const otherWords = ['undefined', 'null', 'true', 'xs', 'ys', 'reason', 'concurrency'];
  const pointers = rows.flatMap(({ section, name, code }) =>
    code.flatMap((text) => {
      const [, owner, member] = /^(?:([A-Z]\w*)\.)?([a-z]\w*)(?:$|[(<])/.exec(text) ?? [];
      if (!member || otherWords.includes(member) || (!owner && isComposition(section, text))) return [];
      const candidates = owner
        ? [exported[owner] ?? {}]
        : (owners[code.includes('AsyncSeq') ? '`IAsyncEnumerable`' : section] ?? sequences);
      return { place: `${name}: ${text}`, exists: candidates.some((candidate) => member in candidate) };
    }),
  );
  expect(pointers.length).toBeGreaterThan(250);
  expect(pointers.filter(({ exists }) => !exists)).toEqual([]);
});

it('links only to its own headings and to files in the package', () => {
  const anchors = page.match(/^#+ .*/gm).map(
    (heading) =>
      `#${heading
        .toLowerCase()
        .replace(/^#+ |[^\w -]/g, '')
        .replaceAll(' ', '-')}`,
  );
  const links = Array.from(page.matchAll(/\]\(([^)\s]+)\)/g), ([, link]) => link);
  const isInPackage = (link) =>
    /^([\w/-]+|\.\.\/(README|CHANGELOG))\.md(#|$)/.test(link) && existsSync(join(root, 'docs', link.split('#')[0]));
  expect(links.length).toBeGreaterThan(20);
  expect(links.filter((link) => !anchors.includes(link) && !isInPackage(link))).toEqual([]);
});

function isComposition(section, code) {
  return section in models && code.includes('(');
}

describe('the compositions', () => {
  const compositions = rows.flatMap(({ section, name, code }) =>
    code
      .filter((text) => isComposition(section, text))
      .map((text, index) => ({ section, name, text, entry: [models[section][name]].flat()[index] })),
  );

  it('each have a model, and leave no model or function unused', () => {
    const modelled = Object.entries(models).flatMap(([section, entries]) =>
      Object.entries(entries).flatMap(([name, entry]) => [entry].flat().map(() => `${section} ${name}`)),
    );
    expect(compositions.map(({ section, name }) => `${section} ${name}`)).toEqual(modelled);
    expect(functionNames.filter((name) => !compositions.some(({ text }) => text.startsWith(`${name}(`)))).toEqual([]);
  });

  const items = fc.array(fc.nat(9), { maxLength: 8 });
  const random = fc.record({ xs: items, ys: items, numbers: fc.tuple(fc.nat(9), fc.nat(9), fc.nat(9)) });
  // Short inputs, with each position at their start, at their end and past it.
  const edges = [[], [9], [3, 3]].flatMap((xs) =>
    Array.from(Seq.of(0, 1, 2, 4).cartesianPower(3), (numbers, index) => ({
      xs,
      ys: index % 3 ? [0, 5] : [],
      numbers,
    })),
  );
  const inputs = [...edges, ...fc.sample(random, { seed: 12, numRuns: 150 })];

  // Text is much quicker to compare than values are with `expect`.
  const asText = (value) => JSON.stringify(value, (_, member) => (member === undefined ? 'undefined' : member));

  function outcome(action) {
    try {
      return action();
    } catch (error) {
      if (error instanceof ReferenceError || error instanceof TypeError) throw error;
      return { thrown: kindOf(error) };
    }
  }

  it.each(compositions)('$section $name agrees with the original: $text', ({ text, entry }) => {
    const {
      model,
      given,
      observe = (result) => result,
      source,
      rereads,
      take,
    } = entry.model ? entry : { model: entry };
    const evaluate = compile(text);
    const read = (result) => outcome(() => plain(take ? result.take(take) : result));

    function variablesFor(input, isModel) {
      const common = variablesOf(input);
      return { ...common, ...given?.(common, isModel) };
    }

    const faults = [];
    for (const input of inputs) {
      const forModel = variablesFor(input, true);
      const expected = observe(
        outcome(() => model(forModel)),
        forModel,
      );

      const variables = variablesFor(input, false);
      const opens = { xs: 0, ys: 0 };
      const xs = Seq.from(() => source?.(variables.xs, variables, opens.xs++) ?? (opens.xs++, variables.xs));
      const ys = Seq.from(() => (opens.ys++, variables.ys));
      const result = outcome(() => evaluate({ ...variables, xs, ys }));

      // A second run shows state that is kept from the first.
      for (let run = 0; run < (result instanceof Seq ? 2 : 1); run++) {
        const actual = observe(read(result), variables);
        if (asText(actual) !== asText(expected)) faults.push({ input, run, actual, expected });
        if (!rereads && (opens.xs > 1 || opens.ys > 1)) faults.push({ input, opens: { ...opens } });
        opens.xs = opens.ys = 0;
      }
    }
    expect(faults.slice(0, 3)).toEqual([]);
  });
});
