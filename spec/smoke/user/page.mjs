import * as seqline from './node_modules/seqline/dist/index.mjs';
import { check } from './checks.mjs';

let refusals = 0;
document.addEventListener('securitypolicyviolation', () => refusals++);
const result = check(seqline);
// The events of a refusal come in a later task.
setTimeout(() => fetch('/result', { method: 'POST', body: `${result}, ${refusals} refused` }), 100);
