/** A Stryker test runner. For a mutant it runs the tests that reach it, the quickest first, up to the first failure. */
import { readFileSync, writeFileSync } from 'node:fs';
import { createContext, runInContext } from 'node:vm';
import { declareFactoryPlugin, PluginKind } from '@stryker-mutator/api/plugin';
import { DryRunStatus, MutantRunStatus, TestStatus } from '@stryker-mutator/api/test-runner';
import { loadSpecs } from './load-specs.mjs';

const SPECS = [
  ...['enumeration', 'disposal', 'misbehaving', 'shortcuts', 'compiling', 'depth', 'protocol'].map(
    (name) => `engine/${name}`,
  ),
  ...['messages', 'order', 'equality'].map((name) => `values/${name}`),
  ...['filter', 'order', 'join', 'reduce', 'collect', 'javascript', 'sources'].map((name) => `operators/${name}`),
  ...['combine', 'one-shot', 'effects', 'summary', 'inspect'].map((name) => `operators/${name}`),
  ...['fluent/linq', 'fluent/nesting', 'collections/collections', 'faults/chains'],
].map((name) => `${name}.spec`);

/** How long each test took in the first run. It is a file in the sandbox, as other processes need it too. */
const TIMES = 'test-times.json';

/** After this many milliseconds of tests, a mutant counts as a survivor. That can only lower the score. */
const BUDGET = 12_000;

/** Lets a test that hangs be stopped with no new process. */
const watchdog = createContext();

/** What Stryker's instrumented code reads and writes. */
const stryker = (globalThis.__stryker__ ??= {});

const runner = {
  capabilities: () => ({ reloadEnvironment: true }),

  async dryRun() {
    const tests = loadSpecs(SPECS).map(({ name, run }, index) => {
      const test = { id: String(index), name, status: TestStatus.Success };
      const start = performance.now();
      stryker.currentTestId = test.id;
      try {
        run();
      } catch (error) {
        Object.assign(test, { status: TestStatus.Failed, failureMessage: String(error?.stack) });
      }
      return { ...test, timeSpentMs: performance.now() - start };
    });
    stryker.currentTestId = undefined;
    writeFileSync(TIMES, JSON.stringify(tests.map((test) => test.timeSpentMs)));
    return { status: DryRunStatus.Complete, tests, mutantCoverage: stryker.mutantCoverage };
  },

  async mutantRun({ activeMutant, testFilter, hitLimit }) {
    Object.assign(stryker, { activeMutant: activeMutant.id, hitCount: 0, hitLimit });
    const times = JSON.parse(readFileSync(TIMES, 'utf8'));
    const ids = (testFilter ?? Object.keys(times)).toSorted((a, b) => times[a] - times[b]);
    let nrOfTests = 0;
    let spent = 0;
    try {
      const tests = loadSpecs(SPECS);
      for (const id of ids) {
        if (spent > BUDGET) break;
        spent += times[id];
        nrOfTests++;
        runInContext('run()', Object.assign(watchdog, { run: tests[id].run }), {
          timeout: Math.ceil(2000 + 5 * times[id]),
        });
      }
      return { status: MutantRunStatus.Survived, nrOfTests };
    } catch (error) {
      if (stryker.hitCount > hitLimit || error?.code === 'ERR_SCRIPT_EXECUTION_TIMEOUT')
        return { status: MutantRunStatus.Timeout };
      return {
        status: MutantRunStatus.Killed,
        nrOfTests,
        killedBy: [ids[Math.max(nrOfTests - 1, 0)]],
        failureMessage: String(error?.message).slice(0, 200),
      };
    }
  },
};

export const strykerPlugins = [declareFactoryPlugin(PluginKind.TestRunner, 'specs', () => runner)];
