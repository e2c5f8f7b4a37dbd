import { join, resolve } from 'node:path';
import { type ArtifactStore, type Coordinates, keyOf } from '../artifact-store';
import { type BuildFiles, foldersUpFrom } from '../build-files';
import { memoize } from '../memo';
import { textsAt } from '../xml';
import { EffectivePom, type Lineage } from './effective-pom';
import { NO_CONFIG, readMavenConfig } from './maven-config';
import { type ParentReference, parsePom, type Pom, POM_NAME } from './pom';
import { profilesOf } from './profiles';

/** The modules that are built together. */
export interface Reactor {
  /** By artifact id, as it is written. */
  readonly poms: ReadonlyMap<string, readonly Pom[]>;
  /** False if some module could not be read. */
  readonly complete: boolean;
}

/** Finds and reads poms, in a checkout and in the repositories, each at most once. */
export class PomReader {
  readonly read = memoize((path: string) => this.files.parse(path, (text) => parsePom(path, text)));

  /** For a pom in a checkout. */
  readonly effective = memoize((pom: Pom) => this.inherit(pom, readMavenConfig(pom.folder, this.files)));

  private readonly published = new Set<Pom>();
  private readonly effectivePublished = memoize((pom: Pom) => this.inherit(pom, NO_CONFIG));
  private readonly reactorFrom = memoize((root: Pom) => this.collectModules(root));

  constructor(private readonly files: BuildFiles, private readonly store: ArtifactStore) {}

  inRepository(coordinates: Coordinates): EffectivePom | undefined {
    const pom = this.readPublished(coordinates);
    return pom && this.effectivePublished(pom);
  }

  /** The module with these coordinates that is built together with `from`. Another version of it comes from a repository. */
  inReactor(wanted: Coordinates, from: Pom): EffectivePom | undefined {
    if (this.published.has(from)) return undefined;
    const candidates = this.reactorsOf(from).flatMap(({ poms }) => poms.get(wanted.artifact) ?? []);
    return candidates.map(this.effective).find(({ coordinates }) => coordinates.group === wanted.group && mayBeSameVersion(coordinates, wanted));
  }

  /** Those of every pom above it, and of every parent in the checkout: any of them may list the module. Nearest first. */
  readonly reactorsOf = memoize((pom: Pom): Reactor[] => {
    const above = [...foldersUpFrom(pom.folder)].flatMap((folder) => this.read(join(folder, POM_NAME)) ?? []);
    const roots = new Set([pom, ...above]);
    for (const root of roots) {
      const parent = root.parent && this.parentByPath(root, root.parent);
      if (parent) roots.add(parent);
    }
    return [...roots].map(this.reactorFrom);
  });

  private collectModules(root: Pom): Reactor {
    const found = new Set([root]);
    const poms = new Map<string, Pom[]>();
    let complete = true;
    for (const pom of found) {
      poms.set(pom.coordinates.artifact, [...(poms.get(pom.coordinates.artifact) ?? []), pom]);
      const lists = ['modules', 'subprojects'].flatMap((list) => [[list, '*'], ['profiles', 'profile', list, '*']]);
      for (const path of lists.flatMap((list) => textsAt(pom.project, ...list))) {
        const module = this.readAt(pom.folder, path);
        if (module) found.add(module);
        else complete = false;
      }
    }
    return { poms, complete };
  }

  private readAt(folder: string, written: string): Pom | undefined {
    const path = resolve(folder, written.replaceAll('\\', '/'));
    return this.read(path.endsWith('.xml') ? path : join(path, POM_NAME));
  }

  private readPublished(coordinates: Coordinates): Pom | undefined {
    const path = this.store.find(coordinates, 'pom');
    const pom = path === undefined ? undefined : this.read(path);
    if (pom) this.published.add(pom);
    return pom;
  }

  private inherit(pom: Pom, config: typeof NO_CONFIG): EffectivePom {
    const lineage = this.lineageOf(pom);
    const context = { folder: pom.folder, config, files: this.files };
    return new EffectivePom(lineage, lineage.poms.map((each) => profilesOf(each, context)), config);
  }

  private lineageOf(pom: Pom): Lineage {
    const poms: [Pom, ...Pom[]] = [pom];
    for (let child = pom; child.parent; ) {
      const parent = this.parentOf(child, child.parent);
      if (!parent || poms.includes(parent)) {
        const problem = parent ? 'inherits from itself' : 'is not on this machine, or cannot be read';
        this.files.warn(`The parent ${keyOf(child.parent)}:${child.parent.version ?? ''} of ${child.path} ${problem}.`);
        return { poms, complete: false };
      }
      poms.push((child = parent));
    }
    return { poms, complete: true };
  }

  private parentOf(child: Pom, reference: ParentReference): Pom | undefined {
    if (this.published.has(child)) return this.readPublished(reference);
    const inReactor = (): Pom | undefined =>
      this.reactorsOf(child).flatMap(({ poms }) => poms.get(reference.artifact) ?? []).find((pom) => isParent(pom, reference));
    // A snapshot in the repository is an old copy of what the checkout may hold; a release is the same in both.
    const installed = reference.version?.endsWith('-SNAPSHOT') ? undefined : reference;
    return this.parentByPath(child, reference) ?? (installed && this.readPublished(installed)) ?? inReactor() ?? this.readPublished(reference);
  }

  private parentByPath(child: Pom, reference: ParentReference): Pom | undefined {
    const pom = reference.relativePath ? this.readAt(child.folder, reference.relativePath) : undefined;
    // Maven 4 lets a parent be named by its path alone.
    return pom && (reference.artifact === '' || isParent(pom, reference)) ? pom : undefined;
  }
}

function isParent({ coordinates }: Pom, reference: Coordinates): boolean {
  return keyOf(coordinates) === keyOf(reference) && mayBeSameVersion(coordinates, reference);
}

function mayBeSameVersion(...both: readonly [Coordinates, Coordinates]): boolean {
  return both[0].version === both[1].version || both.some(({ version }) => version === undefined || /[$[(]/.test(version));
}
