/** Gradle names a project by a path such as `:app:core`. */
export const ROOT = ':';

export function namesIn(projectPath: string): string[] {
  return projectPath.split(':').filter((name) => name !== '');
}

export function pathOf(names: readonly string[]): string {
  return ROOT + names.join(':');
}

export function resolvePath(base: string, path: string): string {
  return pathOf([...(path.startsWith(ROOT) ? [] : namesIn(base)), ...namesIn(path)]);
}

/** From the root down to the project itself. */
export function lineOf(projectPath: string): string[] {
  const names = namesIn(projectPath);
  return [ROOT, ...names.map((_, index) => pathOf(names.slice(0, index + 1)))];
}
