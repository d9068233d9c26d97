// The types are the API's reference.
import { join } from 'node:path';
import ts from 'typescript';
import { expect, test } from 'vitest';
import { ROOT } from './support';

const INDEX = join(ROOT, 'dist', 'index.d.ts');
const OPTIONS = {
  strict: true,
  skipLibCheck: true,
  noEmit: true,
  target: ts.ScriptTarget.ES2023,
  module: ts.ModuleKind.Preserve,
  types: ['node'],
};

function documentedExports() {
  const program = ts.createProgram([INDEX], OPTIONS);
  const checker = program.getTypeChecker();
  const index = checker.getSymbolAtLocation(program.getSourceFile(INDEX));
  return checker.getExportsOfModule(index).map((alias) => {
    const symbol = checker.getAliasedSymbol(alias);
    const example = symbol.getJsDocTags().find(({ name }) => name === 'example');
    return {
      name: alias.name,
      summary: ts.displayPartsToString(symbol.getDocumentationComment(checker)),
      example: ts.displayPartsToString(example?.text),
    };
  });
}

function typeErrorsIn(text) {
  const path = join(ROOT, 'dist', 'examples.ts');
  const host = ts.createCompilerHost(OPTIONS);
  host.readFile = (name) => (name === path ? text : ts.sys.readFile(name));
  const program = ts.createProgram([path], OPTIONS, host);
  return ts
    .getPreEmitDiagnostics(program, program.getSourceFile(path))
    .map((diagnostic) => ts.formatDiagnostic(diagnostic, host));
}

test('every export has a description, and an example that compiles', () => {
  const exports = documentedExports();
  const names = exports.map(({ name }) => name);
  expect(names).toContain('RunOptions');
  expect(exports.filter(({ summary, example }) => !summary || !example)).toEqual([]);
  const examples = exports.map(({ example }) => `{\n${example}\n}`).join('\n');
  expect(typeErrorsIn(`import { ${names} } from './index';\n${examples}`)).toEqual([]);
  expect(typeErrorsIn("import { run } from './index';\nrun({ oder: 4 });")).toHaveLength(1);
});
