/** The `seqline` command. */
import { homedir } from 'node:os';
import { join } from 'node:path';
import { start } from 'node:repl';
import { version } from 'seqline:manual';
import { evaluate } from './evaluate';
import { equip, readStatements } from './prompt';
import { scope } from './scope';

const USAGE = `Usage: seqline [-e EXPR | --help | --version]

Opens a Node REPL that shows the first items of each sequence, with these in scope:
  ${Object.keys(scope).join(', ')}

  .table EXPR    the items in columns
  .more          the next items of the last result
  .trace EXPR    how many items go into each step of a chain, and how many come out
  .doc chunkBy   the signature, summary and example of a method, or the method for a C# name
  .doc           the list of all methods
  .exit          leave (or Ctrl+D)

Lines that are piped in are evaluated in turn:  echo 'Seq.range(1, 3).sum()' | seqline
History is kept in ~/.seqline_history, or in the file that SEQLINE_HISTORY names; set that empty for none.

-e prints the items of EXPR, one a line: strings as they are, the rest as JSON. stdin is a Seq of the input's lines:
  cat app.log | seqline -e 'stdin.skipLast(2).countBy(l => l[0])'
`;

const GREETING = `seqline ${version}. Type .doc chunkBy for help on a method, and .exit to leave.
Try: Seq.of(1, 1, 2, 3, 3, 9).skipLast(1).chunkBy(x => x)
`;

function openRepl(host: NodeJS.Process): void {
  const { env, stdin, stdout, stderr } = host;
  const terminal = Boolean(stdin.isTTY && stdout.isTTY);
  if (stdin.isTTY) stdout.write(GREETING);
  const server = start({
    input: stdin,
    output: stdout,
    terminal,
    prompt: stdin.isTTY ? '> ' : '',
    useGlobal: true,
    breakEvalOnSigint: terminal,
    ignoreUndefined: !stdin.isTTY,
  });
  equip(server);
  const statements = readStatements(server, () => stdin.isTTY || (host.exitCode = 1));
  stdout.on('error', (error: NodeJS.ErrnoException) => {
    if (error.code !== 'EPIPE') stderr.write(`seqline: ${error.message}\n`);
    host.exit(error.code === 'EPIPE' ? undefined : 1);
  });
  process.once('beforeExit', () => {
    if (!statements.isBusy || stdin.isTTY) return;
    stderr.write('seqline: a statement awaits a promise that can never settle\n');
    host.exitCode = 1;
  });
  const history = env.SEQLINE_HISTORY ?? join(homedir(), '.seqline_history');
  // Node reports a history file that it cannot use, and goes on without.
  if (terminal && history) server.setupHistory(history, () => {});
}

/** Starts the command, and gives its exit code so far. `-e` must not touch `host.stdin`, which would unblock it. */
export function main(host: NodeJS.Process): number {
  const args = host.argv.slice(2);
  const all = args.join(' ');
  const refuse = (reason: string): number => (host.stderr.write(`seqline: ${reason}\n\n${USAGE}`), 2);
  if (args[0] === '-e' || args[0] === '--eval') {
    if (args.length !== 2 || args[1].trim() === '') return refuse(`${args[0]} takes one expression, in quotes`);
    void evaluate(args[1]);
  } else if (all === '--help' || all === '-h') {
    host.stdout.write(USAGE);
  } else if (all === '--version' || all === '-v') {
    host.stdout.write(`${version}\n`);
  } else if (all !== '') {
    return refuse(`unknown argument: ${all}`);
  } else {
    openRepl(host);
  }
  return 0;
}
