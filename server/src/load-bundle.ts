import { isAscii } from 'node:buffer';
import { existsSync, readFileSync } from 'node:fs';
import Module from 'node:module';
import { Script } from 'node:vm';

type ModuleFunction = (
  exports: object,
  require: NodeJS.Require,
  module: { exports: object },
  filename: string,
  dirname: string,
) => void;

/**
 * Like `require`, but with the bytecode that the build left beside the bundle, which spares compiling it at each start.
 * V8 ignores bytecode from another version of itself.
 */
export function loadBundle(path: string): unknown {
  const bytecode = `${path}.bytecode`;
  const bytes = readFileSync(path);
  const script = new Script(Module.wrap(bytes.toString(isAscii(bytes) ? 'latin1' : 'utf8')), {
    filename: path,
    cachedData: existsSync(bytecode) ? readFileSync(bytecode) : undefined,
  });
  const module = { exports: {} };
  (script.runInThisContext() as ModuleFunction)(module.exports, require, module, path, __dirname);
  return module.exports;
}
