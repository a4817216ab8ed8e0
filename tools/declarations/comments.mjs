/** The TSDoc of a twin, from that of the method of `Seq`. */
import ts from 'typescript';
import { IMMEDIATE } from './rules.mjs';
import { descendants, parse } from './syntax.mjs';

/** An example for `AsyncSeq`, if it is one chain that needs no change but at its start. The tests run these too. */
function asyncExample(code, kindOf) {
  const { statements } = parse('example.ts', code);
  const calls = [];
  let node = statements[0].expression;
  for (; node && ts.isCallExpression(node) && node.expression.name; node = node.expression.expression)
    calls.push(node.expression.name.text);
  const [last, ...before] = calls.map(kindOf);
  const isSimple =
    statements.length === 1 &&
    node?.getText() === 'Seq' &&
    last !== undefined &&
    before.every((kind) => kind === 'lazy') &&
    !calls.some((name) => IMMEDIATE.test(name)) &&
    !descendants(statements[0]).some(ts.isForOfStatement) &&
    !code.includes('// throws');
  return isSimple ? `${last === 'lazy' ? '' : 'await '}Async${code}` : undefined;
}

const EXAMPLE = /^ *\* @example\n([^]*?)\n(?= *\*(?:\/| @))/m;

/** `kindOf(name)` is `'lazy'`, `'terminal'`, or nothing for a method that `AsyncSeq` lacks. */
export const asyncComment = (comment, kindOf) =>
  comment.replace(EXAMPLE, (example, lines) => {
    const code = asyncExample(lines.replace(/^ *\* ?/gm, ''), kindOf);
    return code ? `* @example\n${code.replace(/^/gm, '* ')}\n` : example.replace('@example', '@example // on a Seq');
  });

export const branchComment = (comment) => comment.replace(EXAMPLE, '');
