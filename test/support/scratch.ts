// For scripts that run outside vitest.
import { execFileSync } from 'node:child_process';
import { mkdtempSync, realpathSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { jdkHome } from './jdk-home';

/** A folder that lasts until the process ends. */
export function scratchFolder(): string {
  const folder = realpathSync(mkdtempSync(join(tmpdir(), 'casewise-')));
  process.on('exit', () => rmSync(folder, { recursive: true, force: true }));
  return folder;
}

export function jdkTool(name: string): string {
  return join(jdkHome(), 'bin', name);
}

/** A copy of the JDK's sources: all of them, or these modules. */
export function jdkSources(...modules: string[]): string {
  const cwd = scratchFolder();
  execFileSync(jdkTool('jar'), ['xf', join(jdkHome(), 'lib/src.zip'), ...modules], { cwd });
  return cwd;
}
