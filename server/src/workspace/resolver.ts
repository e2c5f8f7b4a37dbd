import type { Outline, TypeFinder, Unit } from '../model/declarations';
import { cached } from '../model/memo';
import { openClassPathEntry, type ClassPathEntry } from './binary/class-path';
import type { FileSystem } from './file-system';
import { keyOf, type JavaFile } from './java-file';
import type { JdkIndex } from './jdk/jdk-index';
import type { Scope } from './scope';
import { Shadowing } from './shadowing';
import { AMBIGUOUS, type SourceAnswer, type SourceSearch, type Wanted } from './source-search';

export type Answer =
  /** `isGuess`: it is in another source root, and no build file says that the two belong together. */
  | { readonly kind: 'source'; readonly file: JavaFile; readonly isGuess: boolean }
  | { readonly kind: 'library'; readonly outline: Outline }
  | { readonly kind: 'jdk'; readonly unit: Unit }
  | { readonly kind: 'ambiguous' };

/** Decides which of the sources, the class path and the JDK answers for a qualified name in a scope. */
export class Resolver {
  readonly shadowing: Shadowing;
  private readonly answers = new Map<Scope, Map<string, Answer | undefined>>();
  private readonly entries = new Map<string, ClassPathEntry>();

  constructor(
    private readonly sources: SourceSearch,
    private readonly jdk: JdkIndex,
    private readonly fileSystem: FileSystem,
    private readonly log: (message: string) => void,
  ) {
    this.shadowing = new Shadowing(sources);
  }

  resolve(scope: Scope, packageName: string, name: string): Answer | undefined {
    return cached(
      cached(this.answers, scope, () => new Map()),
      keyOf(packageName, name),
      () => {
        const answer = this.search(scope, { packageName, name });
        if (answer?.kind !== 'jdk') this.shadowing.note({ packageName, name }, answer !== undefined);
        return answer;
      },
    );
  }

  forget(keys: readonly string[]): void {
    for (const answers of this.answers.values()) for (const key of keys) answers.delete(key);
  }

  forgetAll(): void {
    this.answers.clear();
  }

  jdkOf(scope: Scope): TypeFinder {
    return this.jdk.finder(scope.level.release);
  }

  librariesOf(scope: Scope): ClassPathEntry[] {
    return scope.classpath.map((path) => cached(this.entries, path, () => openClassPathEntry(this.fileSystem, path, this.log)));
  }

  /** In a plain folder all sources come before binaries. In a build, a source that it does not name is the last resort. */
  private search(scope: Scope, wanted: Wanted): Answer | undefined {
    const visible = answerOf(this.sources.visible(scope, wanted), false);
    if (visible) return visible;
    const elsewhere = (): Answer | undefined => answerOf(this.sources.elsewhere(scope, wanted), true);
    if (!scope.sourceSet) return elsewhere() ?? this.binary(scope, wanted);
    return this.binary(scope, wanted) ?? (scope.sourceSet.upstreamIsCertain() ? undefined : elsewhere());
  }

  /** As for javac, a jar cannot replace a class of the JDK. */
  private binary(scope: Scope, { packageName, name }: Wanted): Answer | undefined {
    const unit = this.jdkOf(scope).findUnit(packageName, name);
    if (unit) return { kind: 'jdk', unit };
    if (packageName.startsWith('java.')) return undefined;
    for (const library of this.librariesOf(scope)) {
      const outline = library.findOutline(packageName, name);
      if (outline) return { kind: 'library', outline };
    }
    return undefined;
  }
}

function answerOf(found: SourceAnswer, isElsewhere: boolean): Answer | undefined {
  if (found === AMBIGUOUS) return { kind: 'ambiguous' };
  return found && { kind: 'source', file: found, isGuess: isElsewhere && found.impliedRoot !== undefined };
}
