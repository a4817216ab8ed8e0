/** `node memory.mjs NAME`: sends 20 million fresh objects through one operator, in the heap that it was given. */
import { Seq } from '../../dist/index.mjs';
import { objects, query } from './jobs.mjs';

const SIZE = 20_000_000;

const result = query(process.argv[2], () => objects(SIZE), SIZE);
if (result instanceof Seq) result.consume();
console.log(true);
