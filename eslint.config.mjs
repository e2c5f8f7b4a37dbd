import js from '@eslint/js';
import { defineConfig } from 'eslint/config';
import globals from 'globals';
import typescript from 'typescript-eslint';

/** Each layer may import from the ranks before its own. */
const RANKS = [['syntax'], ['model'], ['coverage'], ['rules'], ['actions'], ['ide'], ['workspace'], ['lsp', 'cli']];
const LAYERS_WITH_IO = ['workspace', 'lsp', 'cli'];

function boundariesOf(layer, rank) {
  const forbidden = RANKS.slice(rank)
    .flat()
    .filter((other) => other !== layer);
  const patterns = [{ regex: `^(\\.\\./)+(${forbidden.join('|')})/`, message: 'Imports go one way: see docs/architecture.md.' }];
  if (layer === 'coverage') patterns.push({ regex: '^(\\.\\./)+syntax/', message: 'coverage/ knows no syntax.' });
  if (layer !== 'syntax') patterns.push({ regex: 'tree-sitter', message: 'Only syntax/ knows tree-sitter.' });
  if (layer !== 'lsp') patterns.push({ regex: '^vscode', message: 'Only lsp/ knows the protocol.' });
  if (!LAYERS_WITH_IO.includes(layer)) {
    patterns.push({ regex: '^(node:|fs$|path$)', message: 'Only workspace/, lsp/ and cli/ do I/O.' });
  }
  return { files: [`server/src/${layer}/**`], rules: { 'no-restricted-imports': ['error', { patterns }] } };
}

export default defineConfig(
  { ignores: ['**/dist/'] },
  js.configs.recommended,
  typescript.configs.recommended,
  { languageOptions: { globals: globals.node }, rules: { eqeqeq: 'error', curly: ['error', 'multi-line'] } },
  {
    files: ['server/src/**/*.ts', 'client/**/src/**/*.ts'],
    languageOptions: { parserOptions: { projectService: true } },
    rules: {
      '@typescript-eslint/explicit-function-return-type': ['error', { allowExpressions: true }],
      '@typescript-eslint/no-floating-promises': 'error',
      '@typescript-eslint/no-non-null-assertion': 'error',
      '@typescript-eslint/switch-exhaustiveness-check': ['error', { considerDefaultExhaustiveForUnions: true }],
    },
  },
  RANKS.flatMap((layers, rank) => layers.map((layer) => boundariesOf(layer, rank))),
);
