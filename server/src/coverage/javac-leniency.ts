/**
 * javac 25 counts a subtype as handled once a handled sealed type has a leaf that is one of its subclasses,
 * though the subtype's other values are not. With `sealed Craft permits Land, Water`, `sealed Land permits Hover`,
 * `non-sealed Water` and `Hover implements Land, Water`, it accepts a switch whose only case is `Land`.
 */
import type { Budget } from '../model/budget';
import type { Pattern, TypeQuestions } from './pattern';
import { Search } from './search';

/** Tells for a variant of a column whether javac lets a pattern of that column stand for it. */
export function javacExcuse<T>(column: T, heads: readonly Pattern<T>[], types: TypeQuestions<T>, budget: Budget): (variant: T, head: Pattern<T>) => boolean {
  const isSubtype = (sub: T, sup: T): boolean => types.matchesAll(sup, sub) === 'yes';
  const { branches, leaves } = treeOf(column, column, types, budget);
  if (branches.length === 0) return () => false;
  const donorLeaves = new Map<string, readonly T[]>();
  const excused: Pattern<T>[] = [];
  const excuseThrough = (donor: T): void => {
    const theirs = treeOf(donor, undefined, types, budget);
    for (const leaf of theirs.branches.length > 0 ? leaves : []) {
      const key = types.keyOf(leaf);
      const isShared = (each: T): boolean => isSubtype(each, leaf) && !isSubtype(leaf, each);
      if (donorLeaves.has(key) || !theirs.leaves.some(isShared)) continue;
      donorLeaves.set(key, theirs.leaves);
      excused.push({ kind: 'type', type: leaf });
    }
  };
  const partial = heads.filter(({ kind }) => kind !== 'any');
  const isHandled = (branch: T): boolean => partial.some(({ type }) => isSubtype(type, branch))
    && new Search(types, { whenInDoubt: 'matches', componentsIncludeNull: false }, budget).missingVariants(branch, [...partial, ...excused], column).length === 0;

  for (const head of partial) if (head.kind === 'type') excuseThrough(head.type);
  for (let before = -1; before < excused.length;) {
    before = excused.length;
    branches.filter(isHandled).forEach(excuseThrough);
  }
  return (variant, head) => donorLeaves.get(types.keyOf(variant))?.some((leaf) => isSubtype(leaf, head.type)) ?? false;
}

/** The abstract sealed types at and below a type, and the others below them. */
function treeOf<T>(root: T, within: T | undefined, types: TypeQuestions<T>, budget: Budget): { branches: T[]; leaves: T[] } {
  const tree = { branches: [] as T[], leaves: [] as T[] };
  const all = new Map([[types.keyOf(root), root]]);
  for (const type of all.values()) {
    budget.spend();
    const variants = types.variantsOf(type, within);
    const isBranch = variants.kind === 'subtypes' && !variants.hasOwnInstances;
    (isBranch ? tree.branches : tree.leaves).push(type);
    for (const subtype of isBranch ? variants.subtypes : []) all.set(types.keyOf(subtype), subtype);
  }
  return tree;
}
