/**
 * Finds the values that no row of patterns matches. This is Maranget's algorithm ("Warnings for pattern
 * matching", 2007), changed for subtypes that nest and overlap.
 *
 * The patterns form a matrix: a row for each label, a column for each value being matched. The first column's
 * type is split into its variants, recursively, until every pattern in the column matches either all of a variant
 * or none of it. For each variant the rows that match it are kept, and the search goes on with the other columns.
 * A record that some row takes apart gives way to a column for each component. Where no row is left, values are missing.
 *
 * With `sealed Bit = On | Off`, `record Two(Bit, Bit)` and the labels `Two(On, _)` and `Two(_, On)`:
 *
 *     take Two apart                rows (On, _) and (_, On)
 *       first is On                 rows (_) and (On): one of them matches everything
 *       first is Off                row (On)
 *         second is On              the row matches
 *         second is Off             no row is left
 *
 * so `Two(Off, Off)` is missing. Since a variant is kept by asking whether a pattern's type is a supertype of it,
 * and not by comparing constructors, diamonds and unrelated interfaces need no special care.
 */
import type { Answer, Unknown } from '../model/answer';
import type { Budget } from '../model/budget';
import { cached, groupBy } from '../model/memo';
import { type Pattern, type RecordPattern, type TypeQuestions, keyOfPattern } from './pattern';

/** More combinations than this for one record are not listed. */
export const MAX_COMBINATIONS = 200;

export interface Column<T> {
  readonly type: T;
  /** Whether null counts as a value here, which only an unconditional pattern matches. */
  readonly includesNull: boolean;
}

export type Row<T> = readonly Pattern<T>[];

export interface SearchOptions<T> {
  /** What to assume where it is unknown whether a pattern matches. */
  readonly whenInDoubt: 'matches' | 'fails';
  readonly componentsIncludeNull: boolean;
  /** Further patterns of a column that count as matching one of its variants. */
  readonly excuse?: (column: T, heads: readonly Pattern<T>[]) => (variant: T, head: Pattern<T>) => boolean;
}

/** The first column, while it is being split. */
interface Split<T> {
  readonly column: Column<T>;
  readonly rest: readonly Column<T>[];
  readonly rows: readonly Row<T>[];
  /** What is missing in the other columns, by the rows that are kept. Most variants keep the same few. */
  readonly tails: Map<string, Row<T>[]>;
  readonly isExcused: ((variant: T, head: Pattern<T>) => boolean) | undefined;
}

function any<T>(type: T): Pattern<T> {
  return { kind: 'any', type };
}

function isAny<T>(pattern: Pattern<T> | undefined): boolean {
  return pattern?.kind === 'any';
}

export class Search<T> {
  /** The first unknown answer that the search had to replace by an assumption. */
  doubt: Unknown | undefined;
  isTruncated = false;

  constructor(private readonly types: TypeQuestions<T>, private readonly options: SearchOptions<T>, private readonly budget: Budget) {}

  /** What is missing of a selector, as its variants even if all of them are. `within` is the type that it is a part of. */
  missingVariants(selector: T, patterns: readonly Pattern<T>[], within = selector): Pattern<T>[] {
    const column = { type: within, includesNull: false };
    const rows = patterns.map((pattern) => [this.normalized(pattern, column)]);
    return this.missingOf(selector, this.splitOf(column, [], rows), [], true).flat();
  }

  missing(columns: readonly Column<T>[], rows: readonly Row<T>[]): Row<T>[] {
    this.budget.spend(rows.length + 1);
    const [column, ...rest] = columns;
    if (rows.length === 0) return [columns.map(({ type }) => any(type))];
    if (!column || rows.some((row) => row.every(isAny))) return [];
    const found = this.missingOf(column.type, this.splitOf(column, rest, rows), [], false);
    if (found.length > MAX_COMBINATIONS) this.isTruncated = true;
    return found.slice(0, MAX_COMBINATIONS);
  }

  /** `any` in place of a type pattern that matches the whole column. */
  normalized(pattern: Pattern<T>, { type, includesNull }: Column<T>): Pattern<T> {
    if (pattern.kind !== 'type') return pattern;
    return this.holds(includesNull ? this.types.isUnconditional(pattern.type, type) : this.types.matchesAll(pattern.type, type)) ? any(type) : pattern;
  }

  /** The columns and rows once the first column's record gives way to its components. */
  takeApart(record: RecordPattern<T>, rows: readonly Row<T>[]): { columns: Column<T>[]; rows: Row<T>[] } {
    const columns = record.componentTypes.map((type) => ({ type, includesNull: this.options.componentsIncludeNull && this.types.isNullable(type) }));
    const componentsOf = (head: Pattern<T> | undefined): Row<T> | undefined => {
      if (head?.kind === 'record' && head.components.length === columns.length && this.holds(this.types.matchesAll(head.type, record.type))) {
        return head.components.map((component, index) => (columns[index] ? this.normalized(component, columns[index]) : component));
      }
      return head && this.matchesAll(head, record.type) ? record.componentTypes.map(any) : undefined;
    };
    return {
      columns,
      rows: rows.flatMap(([head, ...tail]) => {
        const components = componentsOf(head);
        return components ? [[...components, ...tail]] : [];
      }),
    };
  }

  private splitOf(column: Column<T>, rest: readonly Column<T>[], rows: readonly Row<T>[]): Split<T> {
    return { column, rest, rows, tails: new Map(), isExcused: this.options.excuse?.(column.type, rows.flatMap((row) => row.slice(0, 1))) };
  }

  private holds(answer: Answer): boolean {
    if (typeof answer === 'string') return answer === 'yes';
    this.doubt ??= answer;
    return this.options.whenInDoubt === 'matches';
  }

  private matchesAll(head: Pattern<T>, variant: T): boolean {
    if (head.kind === 'type') return this.holds(this.types.matchesAll(head.type, variant));
    return head.kind === 'unclear' ? this.types.matchesAll(head.type, variant) !== 'no' && this.holds(head.cause) : head.kind === 'any';
  }

  /** `path` holds the keys of the variants that this one is part of, which stops a cyclic hierarchy. */
  private missingOf(variant: T, split: Split<T>, path: readonly string[], isSelector: boolean): Row<T>[] {
    const { column, rows, isExcused } = split;
    this.budget.spend(rows.length + 1);
    const kept = rows.flatMap(([head], index) => {
      const matches = head && (column.includesNull ? isAny(head) : this.matchesAll(head, variant) || isExcused?.(variant, head));
      return matches ? [index] : [];
    });
    const whole = this.withHead(any(variant), kept, split);
    if (whole.length === 0 || column.includesNull || (kept.length === rows.length && !isSelector)) return whole;

    const record = rows.find(([head]) => head?.kind === 'record' && this.holds(this.types.matchesAll(head.type, variant)))?.[0];
    if (record?.kind === 'record') return this.missingOfRecord(variant, record, split);
    const key = this.types.keyOf(variant);
    const variants = path.includes(key) ? undefined : this.types.variantsOf(variant, column.type);
    switch (variants?.kind) {
      case 'subtypes': {
        if (variants.hasOwnInstances && !isSelector) return whole;
        const parts = variants.subtypes.map((subtype) => this.missingOf(subtype, split, [...path, key], false));
        return isSelector ? [...parts.flat(), ...(variants.hasOwnInstances ? whole : [])] : this.merged(variant, variants.subtypes, parts);
      }
      case 'constants': {
        const parts = this.missingConstants(variant, variants.names, kept, split);
        return !isSelector && parts.length === variants.names.length * whole.length ? whole : parts;
      }
      case 'unknown': return this.holds(variants) ? [] : whole;
      default: return whole;
    }
  }

  private withHead(head: Pattern<T>, kept: readonly number[], { rest, rows, tails }: Split<T>): Row<T>[] {
    const missing = cached(tails, kept.join(), () => this.missing(rest, kept.map((index) => rows[index]?.slice(1) ?? [])));
    return missing.map((tail) => [head, ...tail]);
  }

  private missingConstants(type: T, names: readonly string[], kept: readonly number[], split: Split<T>): Row<T>[] {
    const named = groupBy(split.rows.keys(), (index) => {
      const head = split.rows[index]?.[0];
      return head?.kind === 'constant' && this.holds(this.types.matchesAll(head.type, type)) ? head.name : undefined;
    });
    return names.flatMap((name) => this.withHead({ kind: 'constant', type, name }, [...kept, ...(named.get(name) ?? [])], split));
  }

  private missingOfRecord(variant: T, record: RecordPattern<T>, { rest, rows }: Split<T>): Row<T>[] {
    const inside = this.takeApart(record, rows);
    const count = inside.columns.length;
    return this.missing([...inside.columns, ...rest], inside.rows).map((row) => {
      const components = row.slice(0, count);
      const isWhole = components.every((each, index) => isAny(each) && each.type === record.componentTypes[index]);
      return [isWhole ? any(variant) : { ...record, components }, ...row.slice(count)];
    });
  }

  /** Names the parent where each of its subtypes is missing whole, with the same other columns. */
  private merged(parent: T, subtypes: readonly T[], parts: readonly Row<T>[][]): Row<T>[] {
    const tailKey = (row: Row<T>): string => row.slice(1).map((pattern) => keyOfPattern(pattern, this.types)).join(';');
    const wholes = parts.map((rows, index) => new Set(rows.filter(([head]) => isAny(head) && head?.type === subtypes[index]).map(tailKey)));
    const isShared = (row: Row<T>): boolean => wholes.every((keys) => keys.has(tailKey(row)));
    const shared = (parts[0] ?? []).filter(isShared).map((row) => [any(parent), ...row.slice(1)]);
    return [...shared, ...parts.flat().filter((row) => !isShared(row))];
  }
}
