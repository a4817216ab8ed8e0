/** Reads the tables and the functions of docs/porting.md, so that the tests check what the page says. */
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import ts from 'typescript';
import * as seqline from '../../lib';
import { root } from '../support/typescript';

export const page = readFileSync(join(root, 'docs/porting.md'), 'utf8');

const sections = page.split(/^## /m).map((text) => ({ title: text.slice(0, text.indexOf('\n')), text }));

/** Each row that starts with code: its section, that code, and the pieces of code in its second column. */
export const rows = sections.flatMap(({ title, text }) =>
  (text.match(/^\| `.*/gm) ?? []).map((line) => {
    const [, first, second] = line.split(/(?<!\\)\|/);
    const codeIn = (cell) => Array.from(cell.matchAll(/`([^`]+)`/g), ([, code]) => code.replaceAll('\\|', '|'));
    return { section: title, name: codeIn(first)[0], code: codeIn(second) };
  }),
);

const declarations = sections.find(({ title }) => title === 'Functions to copy').text.match(/^function [^]*?^}$/gm);

export const functionNames = declarations.map((text) => /\w+(?=[<(])/.exec(text)[0]);

const transpile = (code) => ts.transpile(code, { target: ts.ScriptTarget.ES2022 }).replace('"use strict";', '');

const functions = new Function(
  ...Object.keys(seqline),
  `${transpile(declarations.join('\n'))}; return { ${functionNames} };`,
)(...Object.values(seqline));

/** The code as a function of its variables. It also sees the library and the page's functions. */
export function compile(code) {
  const body = transpile(/^(if|for) /.test(code) ? code : `return ${code}`);
  const inScope = new Function('library', `with (library) return (variables) => { with (variables) { ${body} } };`);
  return inScope({ ...seqline, ...functions });
}
