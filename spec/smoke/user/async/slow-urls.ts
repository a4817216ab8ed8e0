import { AsyncSeq } from 'seqline/async';
import { readLinesAsync } from 'seqline/node';

async function check(url: string, options: { signal: AbortSignal }): Promise<{ id: number; ms: number }> {
  return (await fetch(url, options)).json();
}

async function main(): Promise<void> {
  const slow = await AsyncSeq.from(readLinesAsync('urls.txt'))
    .selectConcurrent((url, _, signal) => check(url, { signal }), { concurrency: 8 })
    .where((result) => result.ms > 500)
    .take(10)
    .toArray();
  console.log(slow.map((result) => result.id).join());
}

export const lines: AsyncSeq<string> = readLinesAsync(async (signal) => (await fetch('', { signal })).body!);
// @ts-expect-error -- strings have no sum
export const sum = () => lines.sum();

void main();
