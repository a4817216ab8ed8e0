/**
 * The first step of `npm run generate`: writes the declarations of `AsyncSeq` and of the branches from those of `Seq`.
 * With `--check` it writes nothing, and fails if they are out of date.
 */
import { existsSync, readFileSync, writeFileSync } from 'node:fs';
import { files } from './declarations/files.mjs';

for (const [file, text] of files) {
  if (existsSync(file) && readFileSync(file, 'utf8') === text) continue;
  if (process.argv.includes('--check')) {
    console.error(`${file} is out of date. Run \`npm run generate\` and review the change.`);
    process.exitCode = 1;
  } else writeFileSync(file, text);
}
