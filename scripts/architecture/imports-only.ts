/**
 * Has Babel cut each file down to its imports, for dependency-cruiser to read. Version 17 has no other way to read
 * this code: it needs the JavaScript API that TypeScript 7 lacks, its swc parser refuses TSX, and Babel's own
 * TypeScript preset drops imports of types.
 */
import { type PluginObj, type TransformOptions, types } from "@babel/core";

const keepOnlyImports: PluginObj = {
  visitor: {
    Program(program) {
      const specifiers: string[] = [];
      program.traverse({
        Literal(literal) {
          const isSpecifier = literal.key === "source" || literal.parentPath.isTSImportType();
          const value: unknown = isSpecifier ? literal.evaluate().value : undefined;
          if (typeof value === "string") specifiers.push(value);
        },
      });
      program.node.body = specifiers.map((specifier) => types.importDeclaration([], types.stringLiteral(specifier)));
      program.stop();
    },
  },
};

export const IMPORTS_ONLY: TransformOptions = {
  babelrc: false,
  configFile: false,
  parserOpts: { plugins: ["typescript", "jsx"], createImportExpressions: true },
  plugins: [keepOnlyImports],
};
