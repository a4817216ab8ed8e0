import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import ts from 'typescript';
import { root } from './typescript';

/** The names of the methods of these classes and interfaces in `file`. */
export function declaredMembers(file, ...names) {
  const { statements } = ts.createSourceFile(file, readFileSync(join(root, file), 'utf8'), ts.ScriptTarget.Latest);
  const members = statements.filter(({ name }) => names.includes(name?.text)).flatMap(({ members }) => members);
  return [...new Set(members.map(({ name }) => name?.text).filter(Boolean))];
}
