import { readFileSync } from 'node:fs';
import { loadParser } from '../../server/src/syntax/parser';

const read = (path: string) => readFileSync(new URL(`../../${path}`, import.meta.url));

export const wasm = {
  runtime: read('node_modules/web-tree-sitter/web-tree-sitter.wasm'),
  grammar: read('grammars/java/java.wasm'),
};
export const parser = await loadParser(wasm);
