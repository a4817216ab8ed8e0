import { execFileSync } from 'node:child_process';
import fs from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { PassThrough, Readable } from 'node:stream';
import { pathToFileURL } from 'node:url';
import { createGunzip, gzipSync } from 'node:zlib';
import { readLines, readLinesAsync } from '../../lib/node';

const folder = fs.realpathSync(fs.mkdtempSync(join(tmpdir(), 'seqline-')));
afterAll(() => fs.rmSync(folder, { recursive: true }));
afterEach(() => jest.restoreAllMocks());

const USED = { code: 'ALREADY_ENUMERATED', message: expect.stringMatching(/^readLinesAsync: /) };
const numbers = Array.from({ length: 30_000 }, (_, index) => `${index}`);
let files = 0;

function fileWith(content) {
  const path = join(folder, `${files++}.txt`);
  fs.writeFileSync(path, content);
  return path;
}

/** The lines that came, and then the error without its label. */
async function outcome(lines) {
  const seen = [];
  try {
    for await (const line of lines) seen.push(line);
  } catch (error) {
    seen.push([error.code, error.message.replace(/^.*?, line/, 'line')]);
  }
  return seen;
}

describe.each(
  [
    ['nothing', ''],
    ['each line end', 'a\nb\r\nc\rd\n\n\r'],
    ['a mark', '\uFEFFé😀\nb'],
    ['UTF-16', Buffer.from('\uFEFFa😀\r\nb', 'utf16le')],
    ['UTF-16 without a mark', Buffer.from('abc\ndef\n', 'utf16le')],
    ['a bad byte', Buffer.from('a\nb\xff\nc', 'latin1')],
    ['a cut character', Buffer.from('a\n\xc3', 'latin1')],
    ['another encoding', Buffer.from('\x80\n', 'latin1'), { encoding: 'windows-1252' }],
    ['a long line', 'ab\nabcd\n', { maxLineLength: 3 }],
    ['a compressed file', gzipSync('a\n')],
  ].map(([name, content, options]) => ({ name, content, options })),
)('$name', ({ content, options }) => {
  it('comes out as from readLines, from a file and byte by byte', async () => {
    const path = fileWith(content);
    const expected = await outcome(readLines(path, options));
    const bytes = Readable.from([...Buffer.from(content)].map((byte) => Buffer.of(byte)));
    expect(await outcome(readLinesAsync(path, options))).toEqual(expected);
    expect(await outcome(readLinesAsync(bytes, options))).toEqual(expected);
    expect(bytes.destroyed).toBe(true);
  });
});

describe('a file', () => {
  const path = fileWith(numbers.join('\n'));

  it('is read by each run, also side by side, by path or URL', async () => {
    const lines = readLinesAsync(pathToFileURL(path));
    expect(await Promise.all([lines.toArray(), lines.toArray()])).toEqual([numbers, numbers]);
  });

  it('is read whole across its large reads', async () => {
    const lines = numbers.map((number) => number + 'é😀'.repeat(15));
    expect((await readLinesAsync(fileWith(lines.join('\n'))).join('\n')) === lines.join('\n')).toBe(true);
  });

  it('costs promises for each block, and none for each line', async () => {
    const resolve = jest.spyOn(Promise, 'resolve');
    expect(await readLinesAsync(path).count()).toBe(30_000);
    expect(resolve.mock.calls.length).toBeLessThan(300);
  });

  it('fails in the run if it is missing or a folder', async () => {
    await expect(readLinesAsync(join(folder, 'none')).count()).rejects.toMatchObject({ code: 'ENOENT' });
    await expect(readLinesAsync(folder).count()).rejects.toMatchObject({ code: 'EISDIR' });
  });

  it('is named in an error', async () => {
    await expect(readLinesAsync(path, { maxLineLength: 1 }).count()).rejects.toThrow(
      `readLinesAsync: ${path}, line 11`,
    );
  });

  it('is read through a descriptor from where that stands, once, and left open', async () => {
    const descriptor = fs.openSync(path, 'r');
    fs.readSync(descriptor, Buffer.alloc(2));
    expect(await readLinesAsync(descriptor).first()).toBe('1');
    await expect(readLinesAsync(descriptor).count()).rejects.toMatchObject(USED);
    fs.closeSync(descriptor);
    const again = fs.openSync(path, 'r');
    expect(await readLinesAsync(again).toArray()).toEqual(numbers);
    fs.closeSync(again);
  });
});

describe('a source of chunks', () => {
  const bytes = Buffer.from('a\nb');

  it.each([
    ['a gunzip stream', () => Readable.from([gzipSync(bytes)]).pipe(createGunzip())],
    ['a web stream', () => new Blob([bytes]).stream()],
    ['a promise', async () => Readable.from([bytes])],
    ['a thenable', () => ({ then: (resolve) => resolve([bytes]) })],
    ['a function', () => async (signal) => (signal.throwIfAborted(), [bytes])],
    [
      'other forms of bytes',
      () => [Uint8Array.of(97).buffer, Buffer.of(), new DataView(Uint8Array.of(0, 10, 98).buffer, 1)],
    ],
    ['text', () => Readable.from(['', '\uFEFFa\r', '', '\nb'])],
  ])('may be %s', async (_, make) => {
    expect(await readLinesAsync(make()).toArray()).toEqual(['a', 'b']);
  });

  it('may cut text inside a character, and may come in one large chunk', async () => {
    expect(await readLinesAsync(['\ud83d', '\ude00\n', '\uFEFF']).toArray()).toEqual(['😀', '\uFEFF']);
    expect(await readLinesAsync([numbers.join('\r\n')]).toArray()).toEqual(numbers);
    expect(await readLinesAsync([Buffer.from(numbers.join('\r\n'))]).toArray()).toEqual(numbers);
  });

  it('is read once if it is a stream, and by each run if it is a function', async () => {
    const [single, repeated] = [readLinesAsync(Readable.from([bytes])), readLinesAsync(() => Readable.from([bytes]))];
    expect([await single.count(), await repeated.count(), await repeated.count()]).toEqual([2, 2, 2]);
    await expect(single.count()).rejects.toMatchObject(USED);
  });

  it('gives the whole lines before its error, and no half line', async () => {
    async function* failing() {
      yield bytes;
      throw Object.assign(new Error('cut off'), { code: 'CUT' });
    }
    expect(await outcome(readLinesAsync(failing()))).toEqual(['a', ['CUT', 'cut off']]);
  });

  it('may fail before the run', async () => {
    const stream = fs.createReadStream(join(folder, 'none'));
    const lines = readLinesAsync(stream);
    await new Promise((resolve) => stream.on('close', resolve));
    await expect(lines.count()).rejects.toMatchObject({ code: 'ENOENT' });
  });

  it('is closed when it is never read, and when it has stalled', async () => {
    const [unread, stalled, controller] = [new PassThrough(), new PassThrough(), new AbortController()];
    await readLinesAsync(unread).take(0).count();
    const count = readLinesAsync(stalled).withSignal(controller.signal).count();
    setImmediate(() => controller.abort('stop'));
    await expect(count).rejects.toBe('stop');
    expect([unread.destroyed, stalled.destroyed]).toEqual([true, true]);
  });

  it.each([
    [[1], /each chunk must be bytes or a string/],
    [[bytes, 'a'], /bytes, as the first was/],
    [['a', bytes], /a string, as the first was/],
    [Promise.resolve('app.log'), /input must be a source of bytes/],
    [() => 'app.log', /input must be a source of bytes/],
    [async () => new Response('a'), /pass its body/],
  ])('is refused in the run for %p', async (input, message) => {
    await expect(readLinesAsync(input).count()).rejects.toThrow(message);
  });

  it('cannot be text that the encoding option was meant for', async () => {
    await expect(readLinesAsync(['a'], { encoding: 'latin1' }).count()).rejects.toThrow(/encoding option/);
  });
});

it('refuses a bad argument at the call', () => {
  for (const input of [undefined, null, {}, -1, 1.5, new URL('http://localhost/')])
    expect(() => readLinesAsync(input)).toThrow(/^readLinesAsync: input must be/);
  expect(() => readLinesAsync(Buffer.of(1))).toThrow('pass [bytes]');
  expect(() => readLinesAsync('a', { encoding: 'none' })).toThrow(/^readLinesAsync: encoding/);
});

(process.platform === 'linux' ? describe : describe.skip)('on Linux', () => {
  const timesOpen = (path) =>
    fs
      .readdirSync('/proc/self/fd')
      .filter((name) => fs.existsSync(`/proc/self/fd/${name}`) && fs.readlinkSync(`/proc/self/fd/${name}`) === path)
      .length;

  function fifo() {
    const path = join(folder, `${files++}.fifo`);
    execFileSync('mkfifo', [path]);
    return path;
  }

  /** Aborts a run in its first read. */
  async function abort(lines) {
    const controller = new AbortController();
    const count = lines.withSignal(controller.signal).count();
    expect(await Promise.race([count, 'waiting'])).toBe('waiting');
    controller.abort('stop');
    await expect(count).rejects.toBe('stop');
  }

  it.each([
    ['the end', (lines) => lines.count()],
    ['first', (lines) => lines.first()],
    ['take(0)', (lines) => lines.take(0).count()],
    ['an error', (lines) => expect(lines.select(() => Promise.reject('no')).count()).rejects.toBe('no')],
    ['an abort', abort],
  ])('a file is closed after %s', async (_, exit) => {
    const path = fileWith(numbers.join('\n'));
    await exit(readLinesAsync(path));
    expect(timesOpen(path)).toBe(0);
  });

  it('a FIFO waits for each writer, also one that says nothing', async () => {
    const path = fifo();
    for (const lines of [numbers, [], ['a']]) {
      const reading = readLinesAsync(path)
        .select(async (line) => line)
        .toArray();
      await new Promise(setImmediate);
      await fs.promises.writeFile(path, lines.join('\n'));
      expect([await reading, timesOpen(path)]).toEqual([lines, 0]);
    }
  });

  it('a FIFO waits for its writer under Bun and Deno too', async () => {
    const path = fifo();
    process.versions.bun = '1';
    const reading = readLinesAsync(path).toArray();
    await new Promise(setImmediate);
    delete process.versions.bun;
    await fs.promises.writeFile(path, 'a\nb');
    expect([await reading, timesOpen(path)]).toEqual([['a', 'b'], 0]);
  });

  it('a FIFO with no writer holds nobody up', async () => {
    const path = fifo();
    await abort(readLinesAsync(path));
    expect(timesOpen(path)).toBe(0);
  });

  it('a FIFO is refused after a run that dropped lines, by readLines too', async () => {
    const path = fifo();
    const writer = fs.openSync(path, 'r+');
    fs.writeSync(writer, 'a\nb\n');
    expect([await readLinesAsync(path).first(), timesOpen(path)]).toEqual(['a', 1]);
    await expect(readLinesAsync(path).count()).rejects.toMatchObject(USED);
    expect(() => readLines(path).count()).toThrow('only once');
    fs.closeSync(writer);
  });

  it('the descriptor of a silent pipe holds nobody up, and loses no later byte', async () => {
    const path = fifo();
    const descriptor = fs.openSync(path, 'r+');
    await abort(readLinesAsync(descriptor));
    expect(timesOpen(path)).toBe(1);
    await fs.promises.writeFile(path, 'a');
    expect(fs.readSync(descriptor, Buffer.alloc(2))).toBe(1);
    fs.closeSync(descriptor);
  });
});
