import process from 'node:process';
import * as entry from 'seqline/async';
import { readLinesAsync } from 'seqline/node';
import { checkAsync } from './checks.mjs';

console.log(await checkAsync(entry, process.argv[2]), await readLinesAsync('app.log').count());
