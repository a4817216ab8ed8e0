import { join } from 'node:path';
import ts from 'typescript';

export const root = join(__dirname, '../..');

/** The type errors in `files`, as text. A file may be given with its text in `virtual`, and need not exist then. */
export function typeErrors(files, virtual = new Map()) {
  const { config } = ts.readConfigFile(join(root, 'tsconfig.json'), ts.sys.readFile);
  const { options } = ts.parseJsonConfigFileContent(config, ts.sys, root);
  const paths = { seqline: [join(root, 'lib/index.ts')], 'seqline/*': [join(root, 'lib/*/index.ts')] };
  const settings = { ...options, paths, noEmit: true };
  const host = ts.createCompilerHost(settings);
  host.readFile = (file) => virtual.get(file) ?? ts.sys.readFile(file);
  const program = ts.createProgram(files, settings, host);
  return files.flatMap((file) => {
    const source = program.getSourceFile(file);
    return [...program.getSyntacticDiagnostics(source), ...program.getSemanticDiagnostics(source)].map((problem) => {
      const { line } = source.getLineAndCharacterOfPosition(problem.start);
      const message = ts.flattenDiagnosticMessageText(problem.messageText, '\n');
      return `${file}:${line + 1}: ${source.text.split('\n')[line].trim()}\n${message}`;
    });
  });
}
