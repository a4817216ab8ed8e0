/** An open cursor holds a lock on its table and blocks its connection, so each kind of early exit must have closed it. */
import assert from 'node:assert/strict';
import pg from 'pg';
import QueryStream from 'pg-query-stream';
import { AsyncSeq } from 'seqline/async';
import { afterEachExit, eventually } from './exits.mjs';

const [reader, observer] = [0, 1].map(() => new pg.Client(process.argv[2]));
await Promise.all([reader.connect(), observer.connect()]);
await observer.query('create table numbers as select generate_series(1, 10000) as n');

const cursor = (query) => reader.query(new QueryStream(query, [], { batchSize: 10 }));
const SLOW = 'select n, pg_sleep(0.001) from numbers';
const isLocked = async () =>
  (await observer.query("select from pg_locks where relation = 'numbers'::regclass")).rowCount > 0;

async function confirmFree(confirmInTime = eventually) {
  await confirmInTime(async () => !(await isLocked()), 'the table is locked');
  assert.deepEqual((await reader.query('select 1 as one')).rows, [{ one: 1 }]);
  // After a very early exit the server may not have taken the lock before now.
  assert.equal(await isLocked(), false);
}

await afterEachExit('a cursor', async () => {
  const stream = cursor(SLOW);
  await eventually(isLocked, 'the cursor took no lock');
  return [AsyncSeq.from(stream), confirmFree];
});
await afterEachExit('a function that opens a cursor', () => [AsyncSeq.from(() => cursor(SLOW)), confirmFree]);

const rows = AsyncSeq.from(cursor('select n from numbers'));
assert.equal(await rows.sum(({ n }) => n), 50_005_000);
await assert.rejects(rows.count(), { code: 'ALREADY_ENUMERATED' });
await confirmFree();

await assert.rejects(AsyncSeq.from(cursor('select 1 / (50 - n) from numbers')).count(), /division by zero/);
await confirmFree();

await Promise.all([reader.end(), observer.end()]);
console.log('ok');
