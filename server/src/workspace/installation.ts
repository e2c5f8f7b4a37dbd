import { readFileSync } from 'node:fs';
import { homedir } from 'node:os';
import { join } from 'node:path';
import type { Code } from '../rules/codes';
import { type JavaParser, loadParser } from '../syntax/parser';
import { defaultRepositories } from './builds/build-reader';
import { nodeFileSystem } from './file-system';
import { JdkIndex } from './jdk/jdk-index';
import type { Environment } from './workspace';

/** scripts/build.mjs puts these files beside the bundles. */
export function installedPath(...names: string[]): string {
  return join(__dirname, ...names);
}

export function rulePagePath(code: Code): string {
  return installedPath('rules', `${code}.md`);
}

function asset(name: string): Uint8Array {
  return readFileSync(installedPath(name));
}

export function loadInstalledParser(): Promise<JavaParser> {
  return loadParser({ runtime: asset('web-tree-sitter.wasm'), grammar: asset('java.wasm') });
}

export async function loadEnvironment(): Promise<Environment> {
  return {
    fileSystem: nodeFileSystem,
    parser: await loadInstalledParser(),
    jdk: new JdkIndex(() => asset('jdk-index.bin')),
    repositories: defaultRepositories(process.env, homedir(), nodeFileSystem),
  };
}
