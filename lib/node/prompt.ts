/** What seqline adds to a Node REPL. */
import type { CompleterResult } from 'node:readline';
import repl, { type REPLServer } from 'node:repl';
import { inspect, types } from 'node:util';
import { isContext, runInContext, runInThisContext } from 'node:vm';
import * as seqline from '../index';
import { complete } from './complete';
import { doc } from './help';
import { interruptibly } from './interrupt';
import { readLines } from './read-lines';

export const scope = { ...seqline, readLines };

const nodeWriter = repl.writer;

/** The option is given here and is not left among the writer's, which Node also uses to show a line as it is typed. */
export function write(this: REPLServer, value: unknown): string {
  const options = { ...nodeWriter.options, colors: this.useColors, depth: 4, seqlinePreview: true };
  const text = interruptibly(this, () => inspect(value, options)) ?? '(interrupted)';
  // The driver's frames say nothing about a mistake at the prompt.
  return types.isNativeError(value) ? text.replace(/\n.* at .*\bcore\.[cm]js:\d+:\d+[^\s]*/g, '') : text;
}

export function equip(server: REPLServer): void {
  const valueOf = (name: string): unknown => {
    try {
      return isContext(server.context) ? runInContext(name, server.context) : runInThisContext(name);
    } catch {
      return undefined;
    }
  };
  const nodeCompleter = server.completer as (
    line: string,
    done: (error: null, result: CompleterResult) => void,
  ) => void;
  const completer: typeof nodeCompleter = (line, done) => {
    const result = complete(line, valueOf);
    return result ? done(null, result) : nodeCompleter.call(server, line, done);
  };
  Object.assign(server, { writer: write, completer });
  Object.assign(server.context, scope);
  server.on('reset', (context: object) => Object.assign(context, scope));
  server.defineCommand('doc', {
    help: 'Show the signature, summary and example of a seqline method',
    action(name) {
      this.output.write(`${doc(name)}\n`);
      this.displayPrompt();
    },
  });
}

/** Equips the REPL that `node` has opened, or is about to. In a script it only puts the names in scope. */
export function equipNodeRepl(): void {
  const module = repl as unknown as { repl?: REPLServer; writer: unknown };
  if (module.repl) return equip(module.repl);
  Object.assign(globalThis, scope);
  module.writer = Object.assign(write, { options: nodeWriter.options });
  setImmediate(() => module.repl && equip(module.repl));
}
