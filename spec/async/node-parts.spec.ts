/** Streams that Node treats in a way of their own. */
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { IncomingMessage } from 'node:http';
import { PassThrough } from 'node:stream';
import { readLinesAsync } from '../../lib/node';
import { turn } from './support';

it('keeps the output of a child process that exits before the run starts', async () => {
  const child = spawn('sh', ['-c', 'echo a; echo b']);
  const lines = readLinesAsync(child.stdout);
  await once(child, 'exit');
  await turn();
  await turn();
  expect(await lines.toArray()).toEqual(['a', 'b']);
});

it.each([
  ['leaves the socket of a request to its response', 'POST', false],
  ['closes the socket of a response', null, true],
])('%s', async (_, method, isClosed) => {
  const socket = new PassThrough();
  const message = Object.assign(new IncomingMessage(socket), { method });
  message.push('a\nb\n');
  expect(await readLinesAsync(message).first()).toBe('a');
  expect([message.destroyed, socket.destroyed]).toEqual([true, isClosed]);
});
