import * as entry from '../node_modules/seqline/dist/async.mjs';
import { checkAsync } from './checks.mjs';

const report = (body) => fetch('/result', { method: 'POST', body });
globalThis.addEventListener('unhandledrejection', ({ reason }) => report(`unhandled: ${reason?.stack ?? reason}`));
report(await checkAsync(entry, globalThis.location.origin).catch((error) => error.stack));
