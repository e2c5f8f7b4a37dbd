// Bundles apply-to-jdk.ts beside a build of the product, whose data files it needs, and runs it. See there for the arguments.
import { mkdtempSync, rmSync } from 'node:fs';
import { createRequire } from 'node:module';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { build } from 'esbuild';
import { run } from './run.mjs';

const beside = (name) => fileURLToPath(new URL(name, import.meta.url));
const folder = mkdtempSync(join(tmpdir(), 'casewise-apply-'));
const outfile = join(folder, 'apply-to-jdk.js');
try {
  run([process.execPath, beside('build.mjs'), '--out', folder]);
  const alias = { 'web-tree-sitter': createRequire(import.meta.url).resolve('web-tree-sitter') };
  await build({ entryPoints: [beside('apply-to-jdk.ts')], outfile, bundle: true, platform: 'node', mainFields: ['module', 'main'], alias, logLevel: 'warning' });
  run([process.execPath, outfile, ...process.argv.slice(2)]);
} catch (error) {
  console.error(error.message);
  process.exitCode = 1;
} finally {
  rmSync(folder, { recursive: true });
}
