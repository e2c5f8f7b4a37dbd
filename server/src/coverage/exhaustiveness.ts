/** JLS 14.11.1.1: whether patterns handle every value of a selector, and if not, which are missing. */
import { Budget, BudgetExceeded } from '../model/budget';
import { dominates } from './dominance';
import { javacExcuse } from './javac-leniency';
import { type Pattern, type TypeQuestions, keyOfPattern } from './pattern';
import { Search, type SearchOptions } from './search';

export const MAX_SEARCH_STEPS = 2_000_000;

export type Coverage<T> =
  | { readonly kind: 'complete' }
  | Missing<T>
  | { readonly kind: 'undecided'; readonly reason: string; readonly isPastLimit: boolean };

export interface Missing<T> {
  readonly kind: 'missing';
  /** In an order in which none dominates a later one. `any` of the selector's own type stands for what cannot be named. */
  readonly cases: readonly Pattern<T>[];
  /** Whether a record has more missing combinations than are listed. Each record that has any is listed. */
  readonly isTruncated: boolean;
  /** False if an unknown type or guard may leave more cases missing than these. */
  readonly isCertain: boolean;
  /** Whether javac accepts the switch all the same. */
  readonly isAcceptedByJavac: boolean;
}

export function searchBudget(): Budget {
  return new Budget(MAX_SEARCH_STEPS, `comparing its patterns takes more than ${MAX_SEARCH_STEPS.toLocaleString('en')} steps`);
}

export function coverageOf<T>(selector: T, patterns: readonly Pattern<T>[], types: TypeQuestions<T>, budget = searchBudget()): Coverage<T> {
  const run = (options: Partial<SearchOptions<T>>): { search: Search<T>; cases: Pattern<T>[] } => {
    const search = new Search(types, { whenInDoubt: 'matches', componentsIncludeNull: false, ...options }, budget);
    return { search, cases: search.missingVariants(selector, patterns) };
  };
  try {
    // What is missing even if every doubt goes in the switch's favour is surely missing.
    const { search, cases } = run({});
    if (cases.length > 0) {
      const lenient = run({ excuse: (column, heads) => javacExcuse(column, heads, types, budget) });
      const { isTruncated, doubt } = search;
      return { kind: 'missing', cases: withoutDominated(cases, types), isTruncated, isCertain: !doubt, isAcceptedByJavac: lenient.cases.length === 0 };
    }
    if (search.doubt && run({ whenInDoubt: 'fails' }).cases.length > 0) return { kind: 'undecided', reason: search.doubt.reason, isPastLimit: false };
    if (patterns.length > 0) return { kind: 'complete' };
    // A switch needs a label even if its selector can have no value.
    return { kind: 'missing', cases: [{ kind: 'any', type: selector }], isTruncated: false, isCertain: true, isAcceptedByJavac: false };
  } catch (error) {
    if (error instanceof BudgetExceeded) return { kind: 'undecided', reason: error.message, isPastLimit: true };
    throw error;
  }
}

/** Overlapping subtypes lead to the same values twice. */
function withoutDominated<T>(cases: readonly Pattern<T>[], types: TypeQuestions<T>): Pattern<T>[] {
  const patterns: Pattern<T>[] = [];
  return [...new Map(cases.map((each) => [keyOfPattern(each, types), each])).values()].filter((each) => {
    if (patterns.some((earlier) => dominates(earlier, each, types) === 'yes')) return false;
    if (each.kind !== 'constant') patterns.push(each);
    return true;
  });
}
