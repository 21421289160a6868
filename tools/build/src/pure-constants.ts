import { readFile } from 'node:fs/promises';
import ts from 'typescript';
import type { Options } from 'tsup';

type EsbuildPlugin = NonNullable<Options['esbuildPlugins']>[number];

function needsMark(node: ts.Node): boolean {
  if (ts.isFunctionLike(node)) return false;
  const mayAct =
    ts.isCallExpression(node) ||
    ts.isNewExpression(node) ||
    ts.isBinaryExpression(node) ||
    ts.isPropertyAccessExpression(node) ||
    ts.isElementAccessExpression(node) ||
    ts.isTemplateExpression(node) ||
    ts.isSpreadElement(node) ||
    ts.isSpreadAssignment(node) ||
    (ts.isPrefixUnaryExpression(node) && !ts.isNumericLiteral(node.operand));
  return mayAct || (ts.forEachChild(node, needsMark) ?? false);
}

/** Wraps each module-level initializer that a bundler can't prove harmless in a pure call. */
export function markPure(source: string): string {
  const file = ts.createSourceFile('module.ts', source, ts.ScriptTarget.Latest);
  const initializers = file.statements
    .filter(ts.isVariableStatement)
    .flatMap(({ declarationList }) => declarationList.declarations)
    .flatMap(({ initializer }) => (initializer && needsMark(initializer) ? [initializer] : []));
  return initializers.reduceRight((text, node) => {
    const start = node.getStart(file);
    const wrapped = `/* @__PURE__ */ (() => (${text.slice(start, node.end)}))()`;
    return text.slice(0, node.pos) + ' ' + wrapped + text.slice(node.end);
  }, source);
}

/**
 * A library is one file, which loads fast, so a user's bundler must drop what it doesn't need
 * statement by statement. No module of ours does anything on import but define things.
 */
export const pureConstants: EsbuildPlugin = {
  name: 'pure-constants',
  setup(build) {
    build.onLoad({ filter: /\.ts$/ }, async ({ path }) => ({
      contents: markPure(await readFile(path, 'utf8')),
      loader: 'ts',
    }));
  },
};
