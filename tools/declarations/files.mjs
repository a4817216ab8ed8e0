/** The generated declarations of `AsyncSeq` and of the branches, by file. */
import { format, resolveConfig } from 'prettier';
import ts from 'typescript';
import { asyncComment, branchComment } from './comments.mjs';
import { NOT_IN_BRANCH, WITHOUT_TWIN } from './rules.mjs';
import { isLazy, Module, readsSecondInput, Rewriter } from './signatures.mjs';
import { commentOf, descendants, familiesIn, hasModifier, methodsOf, nameOf, parse, resolve } from './syntax.mjs';

const NOTE =
  '// Made by `npm run generate` from the signatures of `Seq`, by the rules in tools/declarations. Do not edit.';

const isStatic = ({ signatures }) => hasModifier(signatures[0], ts.SyntaxKind.StaticKeyword);
const hasTwin = ({ name }) => !WITHOUT_TWIN.test(name);
const classIn = (file, name) => methodsOf(resolve(name, parse(file)));

const methods = familiesIn(parse('lib/fluent/families.ts')).flatMap(methodsOf);
const ordered = classIn('lib/seq.ts', 'OrderedSeq');
const sources = classIn('lib/seq.ts', 'Seq').filter(isStatic);
const written = classIn('lib/async/async-seq.ts', 'AsyncSeq').map(({ name }) => name);

function kindOf(name) {
  const method = [...methods, ...ordered, ...sources].filter(hasTwin).find((each) => each.name === name);
  // `join` is of both kinds, so its examples stay those of `Seq`.
  const kinds = new Set(method?.signatures.map((signature) => (isLazy(signature) ? 'lazy' : 'terminal')));
  return kinds.size === 1 ? [...kinds][0] : undefined;
}

const keepsSourceOpen = ({ type }) => descendants(type).some((node) => nameOf(node) === 'DisposableSeq');
const fitsBranch = (signature) =>
  !NOT_IN_BRANCH.test(signature.name.text) && !readsSecondInput(signature) && !keepsSourceOpen(signature);

function members(list, module, twin, prefix = '') {
  const rewriter = new Rewriter(module, twin);
  const block = ({ signatures }) => {
    const kept = signatures.filter((signature) => !twin.isBranch || fitsBranch(signature));
    return kept.map((signature, index) => {
      const comment = commentOf(signature) || (index === 0 ? commentOf(signatures[0]) : '');
      const adapted = twin.isBranch ? branchComment(comment) : asyncComment(comment, kindOf);
      return `${adapted}\n${prefix}${rewriter.signature(signature)}`.trim();
    });
  };
  const blocks = list.filter((method) => !twin.isAsync || hasTwin(method)).map((method) => block(method).join('\n'));
  return `{\n${blocks.filter(Boolean).join('\n\n')}\n}`;
}

function branches(module, isAsync) {
  const prefix = isAsync ? 'Async' : '';
  const twin = { isAsync, isBranch: true };
  const base = module.use('BranchOf', 'lib/fluent/fold.ts');
  return [
    `/**
      * One reader of the items in \`summarize\` or \`allConditions\`. It has the methods of \`Seq\` that read only the items
      * which it is handed${isAsync ? ', and awaits its callbacks' : ''}. A terminal gives a fold.
      */
    export interface ${prefix}Branch<out T> extends ${base}<T> ${members(methods, module, twin)}`,
    `/** A sorted branch, whose ties can be broken by further keys. */
    export interface ${prefix}OrderedBranch<out T> extends ${prefix}Branch<T> ${members(ordered, module, twin)}`,
  ];
}

function asyncSeq(module) {
  const twin = { isAsync: true };
  const borrowed = sources.filter(({ name }) => !written.includes(name));
  return [
    `/** The static sources that \`AsyncSeq\` shares with \`Seq\`. */
    export declare abstract class SharedSources ${members(borrowed, module, twin, 'static ')}`,
    `/** The methods that \`AsyncSeq\` shares with \`Seq\`. */
    export interface SharedMethods<out T> ${members(methods, module, twin)}`,
    `/** A sorted asynchronous sequence, whose ties can be broken by further keys. */
    export interface AsyncOrderedSeq<out T> extends AsyncSeq<T> ${members(ordered, module, twin)}`,
    ...branches(module, true),
  ];
}

async function file(path, declare) {
  const module = new Module(path);
  const body = declare(module).join('\n\n');
  const options = { ...(await resolveConfig(path)), filepath: path };
  return [path, await format(`${NOTE}\n${module.head}\n\n${body}\n`, options)];
}

export const files = [
  await file('lib/fluent/branch.generated.ts', (module) => branches(module, false)),
  await file('lib/async/methods.generated.ts', asyncSeq),
];
