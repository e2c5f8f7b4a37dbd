// Rebuilds java/java.wasm from java/grammar.js. See docs/grammar.md for the tools that it needs.
import { execFileSync, spawnSync } from 'node:child_process';
import { existsSync, mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { homedir, tmpdir } from 'node:os';
import { join } from 'node:path';
import { FINGERPRINT, GRAMMAR, WASM, fingerprint } from './fingerprint.mjs';

const CACHE = process.env.XDG_CACHE_HOME || join(homedir(), '.cache');
const DEBIAN_ROOT = process.env.CASEWISE_DEBIAN_ROOT || join(CACHE, 'casewise', 'trixie');
const WASI_INCLUDE = process.env.WASI_INCLUDE || '/usr/include/wasm32-wasi';

function run([command, ...args], cwd) {
  const { error, status } = spawnSync(command, args, { cwd, stdio: 'inherit' });
  if (error) throw new Error(`Cannot run ${command} (${error.code}). docs/grammar.md lists the tools to install.`);
  if (status !== 0) throw new Error(`${command} failed.`);
}

function debianMirror() {
  const query = ['indextargets', '--format', '$(REPO_URI)', 'Origin: Debian', 'Label: Debian'];
  const [mirror] = execFileSync('apt-get', query, { encoding: 'utf8' }).split('\n');
  if (!mirror) throw new Error('apt knows no Debian mirror. Run apt-get update, or put tree-sitter on the PATH.');
  return mirror;
}

/** The command that runs the generator: the one on the PATH, or else Debian 13's, which is fetched once. */
function generator() {
  if (spawnSync('tree-sitter', ['--version']).status === 0) return ['tree-sitter'];
  const binary = join(DEBIAN_ROOT, 'usr/bin/tree-sitter');
  if (!existsSync(binary)) {
    mkdirSync(DEBIAN_ROOT, { recursive: true });
    run(['debootstrap', '--variant=minbase', '--include=tree-sitter-cli,neovim,hx', 'trixie', DEBIAN_ROOT, debianMirror()]);
  }
  const libraries = join(DEBIAN_ROOT, 'usr/lib/x86_64-linux-gnu');
  return [join(libraries, 'ld-linux-x86-64.so.2'), '--library-path', libraries, binary];
}

function build(folder) {
  run([...generator(), 'generate', GRAMMAR], folder);
  // The generator turns optimization off for a large lexer, to save compile time.
  const source = join(folder, 'src/parser.c');
  writeFileSync(source, readFileSync(source, 'utf8').replace('#pragma clang optimize off', ''));
  run(['clang', '--target=wasm32-unknown-emscripten', '-isystem', WASI_INCLUDE, '-O2', '-fPIC', '-fvisibility=default', '-Isrc', '-c', source], folder);
  run(['wasm-ld', '--experimental-pic', '-shared', '--no-entry', '--export=tree_sitter_java', '--strip-all', 'parser.o', '-o', 'java.wasm'], folder);
  writeFileSync(WASM, readFileSync(join(folder, 'java.wasm')));
  writeFileSync(FINGERPRINT, `${JSON.stringify(fingerprint(), null, 2)}\n`);
}

const folder = mkdtempSync(join(tmpdir(), 'casewise-grammar-'));
try {
  build(folder);
} catch (error) {
  console.error(error.message);
  process.exitCode = 1;
} finally {
  rmSync(folder, { recursive: true });
}
