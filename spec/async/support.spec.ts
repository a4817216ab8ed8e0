import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { boom, manual, verifyHandled } from './support';

it('fails a test that leaves a rejection unhandled', async () => {
  Promise.reject(boom);
  await expect(verifyHandled()).rejects.toThrow('unhandled rejection: Error: boom');
});

it('fails a test that pulls a manual source twice at a time', async () => {
  const source = manual();
  source.next();
  source.next();
  await expect(verifyHandled()).rejects.toThrow('a pull overlapped');
});

it('is imported by every spec of this folder', () => {
  const specs = readdirSync(__dirname).filter((name) => name.endsWith('.spec.ts'));
  expect(specs.filter((name) => !readFileSync(join(__dirname, name), 'utf8').includes("'./support';"))).toEqual([]);
});
