/** `npm run size`: the main entry, bundled, minified and gzipped. Fails if docs/performance.md gives another size. */
import { readFileSync } from 'node:fs';
import { gzipSync } from 'node:zlib';
import { rollup } from 'rollup';
import { minify } from 'terser';

const TARGET = 34;

const { output } = await (await rollup({ input: 'dist/index.mjs' })).generate({ format: 'es' });
const { code } = await minify(output[0].code, { module: true });
const size = gzipSync(code, { level: 9 }).length / 1000;
const documented = Number(/([\d.]+) kB minified and gzipped/.exec(readFileSync('docs/performance.md', 'utf8'))?.[1]);

console.log(`The main entry is ${size.toFixed(1)} kB minified and gzipped; the docs say ${documented} kB.`);
console.log(`The target of ${TARGET} kB is ${size <= TARGET ? 'met' : 'missed'}.`);
// Versions of zlib differ a little.
if (!(Math.abs(size - documented) <= 0.3)) process.exitCode = 1;
