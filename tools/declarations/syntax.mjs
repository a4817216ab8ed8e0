/** Reads the declarations in lib/ as syntax, with no type checker. */
import { existsSync, readFileSync } from 'node:fs';
import { dirname, join, relative } from 'node:path';
import ts from 'typescript';

const parsed = new Map();

export function parse(file, text) {
  if (text !== undefined) return ts.createSourceFile(file, text, ts.ScriptTarget.Latest, true);
  if (!parsed.has(file)) parsed.set(file, parse(file, readFileSync(file, 'utf8')));
  return parsed.get(file);
}

/** What `name` means at the top of `source`, or nothing for a global. */
export function resolve(name, source) {
  const own = source.statements.find((statement) => statement.name?.text === name);
  if (own) return own;
  for (const { importClause, exportClause, moduleSpecifier } of source.statements) {
    const found = (importClause?.namedBindings ?? exportClause)?.elements?.find((each) => each.name.text === name);
    if (!found || !moduleSpecifier) continue;
    const path = join(dirname(source.fileName), moduleSpecifier.text);
    const file = existsSync(`${path}.ts`) ? `${path}.ts` : join(path, 'index.ts');
    return resolve((found.propertyName ?? found.name).text, parse(file));
  }
}

export function fail(node, problem) {
  const source = node.getSourceFile();
  const { line } = source.getLineAndCharacterOfPosition(node.getStart());
  throw new Error(`${relative('.', source.fileName)}:${line + 1}: \`${node.getText()}\`: ${problem}`);
}

export const hasModifier = (node, kind) => node.modifiers?.some((modifier) => modifier.kind === kind) ?? false;
export const nameOf = (type) => (type && ts.isTypeReferenceNode(type) ? type.typeName.getText() : undefined);
export const commentOf = (node) => node.jsDoc?.at(-1)?.getText() ?? '';

/** The members of a union, or else the type itself. */
export function membersOf(type) {
  if (ts.isParenthesizedTypeNode(type)) return membersOf(type.type);
  return ts.isUnionTypeNode(type) ? type.types.flatMap(membersOf) : [type];
}

/** `node` and all below it. */
export function descendants(node) {
  const all = [node];
  ts.forEachChild(node, (child) => void all.push(...descendants(child)));
  return all;
}

/** The text of `node`, with that of each child replaced by `textOf(child)`. */
export function splice(node, textOf) {
  const { text } = node.getSourceFile();
  let result = '';
  let position = node.getStart();
  ts.forEachChild(node, (child) => {
    result += text.slice(position, child.getStart()) + textOf(child);
    position = child.end;
  });
  return result + text.slice(position, node.end);
}

/** The public methods of a class, each with its comment and the signatures that a caller sees. */
export function methodsOf(declaration) {
  const named = declaration.members.filter((member) => member.name && ts.isIdentifier(member.name));
  return [...new Set(named.map((member) => member.name.text))].flatMap((name) => {
    const all = named.filter((member) => member.name.text === name);
    if (commentOf(all[0]).includes('@internal')) return [];
    if (!all.every(ts.isMethodDeclaration)) fail(all[0], 'only a method can have a twin');
    return [{ name, signatures: all.length > 1 ? all.filter((member) => !member.body) : all }];
  });
}

/** The classes that a file's first constant lists, as in lib/fluent/families.ts. */
export function familiesIn(source) {
  const { elements } = source.statements.find(ts.isVariableStatement).declarationList.declarations[0].initializer;
  return elements.map(({ text }) => resolve(text, source));
}
