/** Answers this layer's questions for Java's types. */
import { type Unknown, unknown } from '../model/answer';
import { Flag } from '../model/declarations';
import { cached } from '../model/memo';
import type { ClassSymbol } from '../model/names/class-symbol';
import type { JavaLang } from '../model/names/java-lang';
import { isUnconditional, matchesEveryValue } from '../model/switches/matching';
import { upwardProjection } from '../model/types/capture';
import { isCastable } from '../model/types/casting';
import { inferSubtype } from '../model/types/pattern-inference';
import { unboxed } from '../model/types/primitives';
import { type Type, boundsOf, intersectionOf, isEnum, keyOf } from '../model/types/type';
import type { TypeQuestions, Variants } from './pattern';

const INDIVISIBLE: Variants<Type> = { kind: 'indivisible' };

export function javaTypes(lang: JavaLang): TypeQuestions<Type> {
  const known = new Map<string, Variants<Type>>();
  return {
    matchesAll: (pattern, values) => matchesEveryValue(pattern, values, lang),
    isUnconditional: (pattern, operand) => isUnconditional(pattern, operand, lang),
    variantsOf: (type, within) => cached(known, `${keyOf(type)} ${within && keyOf(within)}`, () => variantsOf(type, within, lang)),
    intersect: (type, pattern) => (pattern.kind === 'primitive' ? pattern : narrowedTo(pattern, boundsOf(lang.boxed(type)), lang)),
    isNullable: ({ kind }) => kind !== 'primitive',
    keyOf,
  };
}

/** The subtype comes first, as it is the one to name. */
function narrowedTo(subtype: Type, bounds: readonly Type[], lang: JavaLang): Type {
  return intersectionOf([subtype, ...bounds.filter((bound) => matchesEveryValue(bound, subtype, lang) !== 'yes')]);
}

function variantsOf(type: Type, within: Type | undefined, lang: JavaLang): Variants<Type> {
  const bounds = boundsOf(type);
  if (unboxed(type) === 'boolean') return { kind: 'constants', names: ['true', 'false'] };
  const classes = bounds.filter((bound) => bound.kind === 'class');
  const doubt = bounds.find((bound) => bound.kind === 'unknown') ?? classes.map(({ symbol }) => symbol.damage()).find(Boolean);
  if (doubt) return unknown(doubt.reason);
  const names = classes.find(isEnum)?.symbol.enumConstants() ?? [];
  if (names.length > 0) return { kind: 'constants', names };
  if (classes.some(({ symbol }) => symbol.has(Flag.Final))) return INDIVISIBLE;

  const sealedOnes = classes.filter(({ symbol }) => symbol.has(Flag.Sealed));
  const sealed = sealedOnes.find(({ symbol }) => symbol.has(Flag.Abstract)) ?? sealedOnes[0];
  if (!sealed) return INDIVISIBLE;
  const others = bounds.filter((bound) => bound !== sealed);
  const subtypes = sealed.symbol.permitted().flatMap((permitted) => {
    const subtype = permitted.kind === 'class' ? possibleSubtype(permitted.symbol, sealed.symbol, within) : permitted;
    return subtype ? [narrowedTo(subtype, others, lang)] : [];
  });
  return { kind: 'subtypes', subtypes, hasOwnInstances: !sealed.symbol.has(Flag.Abstract) };
}

/** JLS 14.11.1.1 asks only for the permitted subclasses that the selector can be cast to. */
function possibleSubtype(symbol: ClassSymbol, parent: ClassSymbol, within: Type | undefined): Type | undefined {
  // One of the declarations is being edited, and `invalid-sealed` says so.
  if (!symbol.directSuperclasses().some(({ id }) => id === parent.id)) return unknown(`${symbol.name} does not extend ${parent.name}, which permits it`);
  if (!within) return symbol.rawType;
  // The unknown part keeps it from being reported missing, and the class still lets a case handle it.
  const perhaps = ({ reason }: Unknown): Type => intersectionOf([symbol.rawType, unknown(reason)]);
  const inferred = inferSubtype(within, symbol);
  if (inferred?.kind !== 'class') return inferred && perhaps(inferred);
  const subtype = upwardProjection(inferred);
  const isPossible = isCastable(within, subtype);
  return typeof isPossible !== 'string' ? perhaps(isPossible) : isPossible === 'yes' ? subtype : undefined;
}
