import ts from 'typescript';
import type { Options } from 'tsup';

type TsupPlugin = NonNullable<Options['plugins']>[number];

function assignedNames(file: ts.SourceFile): Set<string> {
  const names = new Set<string>();
  const collect = (target: ts.Node): void => {
    if (ts.isIdentifier(target)) names.add(target.text);
    else if (!ts.isElementAccessExpression(target) && !ts.isPropertyAccessExpression(target)) {
      ts.forEachChild(target, collect);
    }
  };
  const visit = (node: ts.Node): void => {
    if (ts.isBinaryExpression(node)) {
      const { kind } = node.operatorToken;
      if (kind >= ts.SyntaxKind.FirstAssignment && kind <= ts.SyntaxKind.LastAssignment)
        collect(node.left);
    } else if (ts.isPrefixUnaryExpression(node) || ts.isPostfixUnaryExpression(node)) {
      const { operator } = node;
      if (operator === ts.SyntaxKind.PlusPlusToken || operator === ts.SyntaxKind.MinusMinusToken)
        collect(node.operand);
    }
    ts.forEachChild(node, visit);
  };
  visit(file);
  return names;
}

/** Turns each module-level `var` that is never assigned again into a `const`. */
export function constify(source: string): string {
  const file = ts.createSourceFile('module.js', source, ts.ScriptTarget.Latest);
  const assigned = assignedNames(file);
  const starts = file.statements
    .filter(ts.isVariableStatement)
    .filter(({ declarationList: { declarations } }) =>
      declarations.every(
        ({ name, initializer }) => initializer && ts.isIdentifier(name) && !assigned.has(name.text),
      ),
    )
    .map((statement) => statement.getStart(file))
    .filter((start) => source.startsWith('var ', start));
  return [0, ...starts]
    .map((start, i) => source.slice(i > 0 ? start + 'var'.length : 0, starts[i]))
    .join('const');
}

/**
 * esbuild writes every module-level `const` as `var`. V8 compiles a constant's value, and a
 * constant buffer's address and length, into hot code, but must load and check a variable's.
 */
export const restoreConst: TsupPlugin = {
  name: 'restore-const',
  renderChunk: (code, { path }) => (path.endsWith('.js') ? { code: constify(code) } : undefined),
};
