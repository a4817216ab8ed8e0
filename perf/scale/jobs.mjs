/**
 * Each operator as a job that reads all of its input, beside plain array code for the same job. Every file in jobs/
 * adds its own.
 *
 * A job is `[(s, t, size) => …, (xs, size) => …]`. The items are `{ n }` for n from 0 to `size - 1`; `s` and `t` are
 * sequences over them, and `xs` an array of them.
 */
import { readdirSync } from 'node:fs';
import { Seq } from '../../dist/index.mjs';

export const jobs = {};
for (const file of readdirSync(new URL('jobs', import.meta.url)))
  Object.assign(jobs, (await import(`./jobs/${file}`)).jobs);

/** The documented names that take no long input, and so have no job. */
export const withoutInput =
  'Seq.of Seq.empty readLines tryGetNonEnumeratedCount toString preview explain Grouping.toJSON Lookup.get Lookup.has Lookup.contains'.split(
    ' ',
  );

export function* objects(size) {
  for (let n = 0; n < size; n++) yield { n };
}

/** Runs seqline's side of a job. `source` is a function, which keeps the shortcuts for arrays out of it. */
export const query = (name, source, size) => jobs[name][0](Seq.from(source), Seq.from(source), size);
