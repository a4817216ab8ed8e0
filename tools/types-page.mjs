/** The reference's page of types: the text of types-reference.md, with the declarations that are plain enough to show. */
import { readdirSync, readFileSync } from 'node:fs';
import ts from 'typescript';

const MAX_LENGTH = 900;

function declarations() {
  const found = new Map();
  for (const file of readdirSync('lib', { recursive: true }).filter((file) =>
    /^(?!engine|operators).*\.ts$/.test(file),
  )) {
    const source = ts.createSourceFile(file, readFileSync(`lib/${file}`, 'utf8'), ts.ScriptTarget.Latest, true);
    for (const node of source.statements)
      if (ts.isInterfaceDeclaration(node) || ts.isTypeAliasDeclaration(node)) found.set(node.name.text, node.getText());
  }
  return found;
}

/** One that computes a type, or names a further type of ours, says less than the text. */
function isPlain(name, text, all) {
  const code = text.replace(/\/\*[^]*?\*\//g, '');
  const namesOther = code.match(/\w+/g).some((word) => word !== name && all.has(word));
  return text.length < MAX_LENGTH && !namesOther && !/ extends | keyof |\[[A-Z_]+\]/.test(code);
}

export function typesText() {
  const all = declarations();
  return readFileSync('tools/types-reference.md', 'utf8')
    .trim()
    .replace(/^## (\w+)$/gm, (heading, name) => {
      const text = all.get(name)?.replace(/^export /, '');
      return text && isPlain(name, text, all) ? `${heading}\n\n\`\`\`ts\n${text}\n\`\`\`` : heading;
    });
}
