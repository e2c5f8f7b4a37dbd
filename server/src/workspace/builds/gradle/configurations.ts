/** The dependencies that a project's scripts declare, by configuration. */
import { isAbsolute } from 'node:path';
import { type Coordinates, keyOf } from '../artifact-store';
import { MAIN, TEST } from '../module-assembly';
import { endsWith, type Fact, PLUGIN, stepsAfter, UNREAD } from './facts';
import { stepsInSourceSets, TEST_FIXTURES } from './gradle-layout';
import { entryOf, flatten, is, textOf, UNKNOWN_STEP, type Value } from './script/values';

export interface LibraryRequest extends Coordinates {
  readonly kind: 'library';
  /** `platform` for a BOM, and `constraint` for a version that counts only if something else needs the library. */
  readonly role: 'dependency' | 'platform' | 'constraint';
  /** It wins over higher versions. */
  readonly forced: boolean;
  readonly exclusions: readonly string[];
}

export type Request =
  | LibraryRequest
  | { readonly kind: 'project'; readonly path: string; readonly sourceSet: string; readonly exclusions: readonly string[] }
  | { readonly kind: 'file'; readonly path: string }
  | { readonly kind: 'jars-under'; readonly folder: string }
  | { readonly kind: 'unknown' };

/** A version that is stated but not known. No file has it, and it is not replaced by a lower one. */
export const UNKNOWN_VERSION = '?';
const UNKNOWN: Request = { kind: 'unknown' };
const EVERYTHING = '*:*';

export class Configurations {
  private readonly declared = new Map<string, Request[]>();
  private readonly parents = new Map<string, string[]>();
  /** What `configurations.all` and Spring's dependency management say. */
  private readonly forAll: Request[] = [];
  readonly exclusions: string[] = [];

  constructor(private readonly project: string, private readonly facts: readonly Fact[]) {
    for (const fact of facts) if (fact.path[0] !== 'buildscript') this.note(fact);
  }

  /** What a source set is compiled against. */
  compileClasspath(sourceSet: string): Request[] {
    const hasFixtures = sourceSet === TEST && this.pluginFact('java-test-fixtures');
    const fixtures: Request[] = hasFixtures ? [{ kind: 'project', path: this.project, sourceSet: TEST_FIXTURES, exclusions: [] }] : [];
    return [...fixtures, ...this.requestsIn([configurationOf(sourceSet, 'compileClasspath')]), ...this.forAll];
  }

  /** What it passes on to those that depend on it. */
  exportedBy(sourceSet: string): Request[] {
    return this.requestsIn(['api', 'compileOnlyApi', 'compile'].map((name) => configurationOf(sourceSet, name)));
  }

  private requestsIn(names: readonly string[]): Request[] {
    const reached = new Set(names);
    for (const name of reached) for (const parent of [...implicitParentsOf(name), ...(this.parents.get(name) ?? [])]) reached.add(parent);
    return [...reached].flatMap((name) => this.declared.get(name) ?? []);
  }

  private note(fact: Fact): void {
    const values = flatten([...fact.values]);
    const [configuration, method] = stepsAfter(fact, 'configurations') ?? [];
    const [sourceSet, property] = stepsInSourceSets(fact) ?? [];
    if (fact.path[0] === UNREAD) this.forAll.push(UNKNOWN);
    else if (fact.path.includes('dependencyManagement')) this.noteManaged(fact, values);
    else if (fact.path.includes('dependencies')) this.noteDependency(fact, sourceSet ?? MAIN);
    else if (sourceSet !== undefined && property === 'compileClasspath') this.noteClasspath(configurationOf(sourceSet, property), values);
    else if (configuration !== undefined && method === 'extendsFrom') this.noteClasspath(configuration, values);
    else if (endsWith(fact, 'resolutionStrategy', 'force')) this.forAll.push(...values.flatMap((value) => libraryIn(value, 'constraint', true)));
    else if (configuration === 'exclude' || (method === 'exclude' && /^(all|implementation|compileClasspath)$/.test(configuration ?? ''))) {
      if (fact.certain) this.exclusions.push(exclusionIn(values));
    } else if (fact === this.pluginFact('io.spring.dependency-management')) this.noteSpringBoot();
  }

  private noteDependency(fact: Fact, suite: string): void {
    const steps = stepsAfter(fact, 'dependencies') ?? [];
    const isConstraint = steps[0] === 'constraints';
    const [name, ...deeper] = steps.slice(Number(isConstraint));
    if (name === undefined || deeper.length > 0 || fact.values.length === 0) return;
    const [configuration, values] = name === 'add' ? [textOf(fact.values[0]) ?? UNKNOWN_STEP, fact.values.slice(1)] : [name, fact.values];
    // Kotlin also takes the group, name and version as three arguments.
    const isSplit = values.length > 1 && values.every((value) => typeof value === 'string' && !value.includes(':') && !isAbsolute(value));
    const requests = flatten(isSplit ? values.join(':') : [...values]).flatMap((value) => this.requestsFor(value)).map((request) => refined(request, fact, isConstraint));
    if (configuration === UNKNOWN_STEP || fact.path[0] === UNKNOWN_STEP) this.forAll.push(UNKNOWN);
    else this.add(configurationOf(suite, configuration), requests);
  }

  /** `compileClasspath += sourceSets.main.output + configurations.testRuntimeClasspath`, or `extendsFrom(…)`. */
  private noteClasspath(configuration: string, values: readonly Value[]): void {
    for (const value of values) {
      const [sourceSet, property] = (is(value, 'handle') && stepsInSourceSets(value)) || [];
      const parent = sourceSet === undefined
        ? is(value, 'handle') && value.path.at(-1)
        : property?.endsWith('Classpath') && configurationOf(sourceSet, property);
      if (parent) this.parents.set(configuration, [...(this.parents.get(configuration) ?? []), parent.replace(/untimeClasspath$/, 'ompileClasspath').replace(/^romp/, 'comp').replace(/Romp/, 'Comp')]);
      if (sourceSet !== undefined || !parent) this.add(configuration, this.requestsFor(value));
    }
  }

  private noteManaged(fact: Fact, values: readonly Value[]): void {
    if (endsWith(fact, 'mavenBom')) this.forAll.unshift(...values.flatMap((value) => libraryIn(value, 'platform', true)));
    if (endsWith(fact, 'dependency')) this.forAll.unshift(...values.flatMap((value) => libraryIn(value, 'constraint', true)));
  }

  /** With Spring's dependency management, the Boot plugin imports the BOM of its own version. */
  private noteSpringBoot(): void {
    const boot = this.pluginFact('org.springframework.boot');
    if (!boot) return;
    this.forAll.push(...libraryIn(`org.springframework.boot:spring-boot-dependencies:${textOf(boot.values[1]) ?? UNKNOWN_VERSION}`, 'platform', true));
  }

  private pluginFact(id: string): Fact | undefined {
    return this.facts.find(({ path, values }) => path[0] === PLUGIN && values[0] === id);
  }

  private add(configuration: string, requests: readonly Request[]): void {
    this.declared.set(configuration, [...(this.declared.get(configuration) ?? []), ...requests]);
  }

  private requestsFor(value: Value): Request[] {
    if (typeof value === 'string' && isAbsolute(value)) return [{ kind: 'file', path: value }];
    if (is(value, 'handle')) {
      const sourceSet = value.path.length === 0 ? MAIN : stepsInSourceSets(value)?.[0];
      return sourceSet === undefined ? [UNKNOWN] : [{ kind: 'project', path: value.project, sourceSet, exclusions: [] }];
    }
    if (!is(value, 'notation')) return libraryIn(value, 'dependency', false);
    const [inner, detail] = value.values;
    if (value.name === 'fileTree') return typeof inner === 'string' && flatten(detail).length === 0 ? [{ kind: 'jars-under', folder: inner }] : [];
    return this.requestsFor(inner).map((request) => wrappedIn(value.name, request, textOf(detail) ?? ''));
  }
}

function configurationOf(sourceSet: string, name: string): string {
  return sourceSet === MAIN ? name : sourceSet + name.charAt(0).toUpperCase() + name.slice(1);
}

function implicitParentsOf(name: string): string[] {
  const [, prefix, kind] = /^(.*?)(compileClasspath|implementation|compileOnly)$/i.exec(name) ?? [];
  const own = (...names: string[]): string[] => names.map((each) => configurationOf(prefix || MAIN, each));
  switch (kind?.toLowerCase()) {
    case 'compileclasspath': return [...own('compileOnly', 'implementation'), ...(prefix === 'jmh' ? ['jmh', 'implementation', 'compileOnly'] : [])];
    case 'implementation': return [...own('api', 'compile'), ...(prefix === TEST ? ['implementation'] : prefix === TEST_FIXTURES ? ['api'] : [])];
    case 'compileonly': return [...own('compileOnlyApi'), ...(prefix === TEST ? ['compileOnlyApi'] : prefix ? [] : ['providedCompile', 'shadow'])];
    default: return [];
  }
}

/** `group:name:version:classifier`, or a map of those. A version that ends in `!!` is strict. */
function libraryIn(value: Value, role: LibraryRequest['role'], forced: boolean): Request[] {
  const fromMap = ['group', 'name', 'version', 'classifier'].map((key) =>
    (value instanceof Map && value.has(key) ? textOf(value.get(key)) ?? UNKNOWN_VERSION : undefined));
  const [group, artifact, version, classifier] = typeof value === 'string' ? value.replace(/@jar$/, '').split(':') : fromMap;
  if (!group || !artifact) return [UNKNOWN];
  const exclusions = typeof value === 'string' && value.includes('@') ? [EVERYTHING] : [];
  return [{ kind: 'library', role, group, artifact, version: version?.replace('!!', '') || undefined, classifier, exclusions, forced: forced || Boolean(version?.includes('!!')) }];
}

function wrappedIn(wrapper: string, request: Request, configuration: string): Request {
  if (request.kind === 'library') {
    return wrapper === TEST_FIXTURES ? { ...request, classifier: 'test-fixtures' } : { ...request, role: 'platform', forced: wrapper === 'enforcedPlatform' };
  }
  if (request.kind !== 'project') return request;
  return { ...request, sourceSet: wrapper === TEST_FIXTURES ? TEST_FIXTURES : /^test/i.test(configuration) ? TEST : MAIN };
}

/** With what the declaration's block says. */
function refined(request: Request, { details }: Fact, isConstraint: boolean): Request {
  if (request.kind !== 'library' && request.kind !== 'project') return request;
  const detail = (...names: string[]): Fact[] => details.filter((fact) => names.some((name) => endsWith(fact, name)));
  const exclusions = [
    ...request.exclusions,
    ...detail('exclude').map(({ values }) => exclusionIn(values)),
    ...(detail('transitive', 'isTransitive').some(({ values }) => values[0] === false) ? [EVERYTHING] : []),
  ];
  if (request.kind === 'project') return isConstraint ? UNKNOWN : { ...request, exclusions };
  const [stated] = detail('strictly', 'require', 'prefer');
  return {
    ...request,
    exclusions,
    role: isConstraint ? 'constraint' : request.role,
    version: stated ? textOf(stated.values[0]) ?? UNKNOWN_VERSION : request.version,
    forced: request.forced || detail('strictly').length > 0,
  };
}

function exclusionIn([first, second]: readonly Value[]): string {
  const part = (value: Value, key: string): string => (first instanceof Map && !first.has(key) ? '*' : textOf(entryOf(first, key) ?? value) ?? UNKNOWN_STEP);
  return keyOf({ group: part(first, 'group'), artifact: first instanceof Map || second !== undefined ? part(second, 'module') : '*' });
}
