/** Which reference types can have a value in common (JLS 5.1.6), and whether a test between them can be checked at run time. */
import { type Answer, and, answer, every, not, or, some, unknown } from '../answer';
import { RecursionLimit } from '../budget';
import { Flag } from '../declarations';
import type { ClassSymbol } from '../names/class-symbol';
import { capture, isCapture } from './capture';
import { inferSubtype } from './pattern-inference';
import { isSubclass } from './subclassing';
import { asSuper, erasure, mapVariables } from './substitution';
import { isSameType, isSubtype } from './subtyping';
import { ANY_TYPE, type ClassType, type Type, type TypeVariable, boundsOf, intersectionOf, isObject, mentions } from './type';

const limit = new RecursionLimit(200, 100_000);
const TOO_LARGE = unknown('its class hierarchy is cyclic or too large');
/** Bounds such as `T extends Comparable<T>` lead back to the same question; what is not refuted by then holds. */
const boundLimit = new RecursionLimit(4, 10_000);

/** JLS 5.5, for reference types. */
export function isCastable(from: Type, to: Type): Answer {
  if (from.kind === 'null') return 'yes';
  return every(boundsOf(from), (source) => every(boundsOf(to), (target) => areCompatible(source, target)));
}

function areCompatible(source: Type, target: Type): Answer {
  if (isObject(source) || isObject(target)) return 'yes';
  if (source.kind === 'unknown' || target.kind === 'unknown') {
    const related = or(isSubtype(source, target), () => isSubtype(target, source));
    return related === 'yes' ? related : source.kind === 'unknown' ? source : (target as Answer);
  }
  if (source.kind === 'array' && target.kind === 'array') {
    const hasPrimitive = source.element.kind === 'primitive' || target.element.kind === 'primitive';
    return hasPrimitive ? isSameType(source.element, target.element) : isCastable(source.element, target.element);
  }
  if (source.kind !== 'class' || target.kind !== 'class') return or(isSubtype(source, target), () => isSubtype(target, source));
  return and(canShareInstances(source.symbol, target.symbol), () => haveCompatibleArguments(capture(source), capture(target)));
}

/** The opposite of "disjoint" in JLS 5.1.6.1. */
function canShareInstances(one: ClassSymbol, other: ClassSymbol): Answer {
  return limit.run(() => or(or(isSubclass(one, other), () => isSubclass(other, one)), () => {
    if ((!one.isInterface && !other.isInterface) || one.has(Flag.Final) || other.has(Flag.Final)) return 'no';
    // A class that is not sealed can be extended to implement any interface, but not a sealed one.
    const [sealed, rest] = one.has(Flag.Sealed) ? [one, other] : [other, one];
    if (!sealed.has(Flag.Sealed)) return 'yes';
    return some(sealed.permitted(), (each) => (each.kind === 'unknown' ? each : canShareInstances(each.symbol, rest)));
  }), TOO_LARGE);
}

/** No generic class is a supertype of both with provably distinct arguments (JLS 4.5). */
function haveCompatibleArguments(source: ClassType, target: ClassType): Answer {
  const sourceAncestors = source.symbol.hierarchy().ancestors;
  return every(target.symbol.hierarchy().ancestors.values(), ({ symbol }) => {
    if (!symbol.isGeneric || !sourceAncestors.has(symbol.id)) return 'yes';
    return couldAllBeSame(asSuper(source, symbol.id)?.args ?? [], asSuper(target, symbol.id)?.args ?? []);
  });
}

function couldAllBeSame(ones: readonly Type[], others: readonly Type[]): Answer {
  return every(ones, (one, index) => {
    const other = others[index];
    return other ? couldBeSame(one, other) : 'yes';
  });
}

function isVariable(type: Type): type is TypeVariable {
  return type.kind === 'variable';
}

function couldBeSame(one: Type, other: Type): Answer {
  if (isVariable(one)) return boundLimit.run(() => couldStandFor(one, other), 'yes');
  if (isVariable(other)) return couldBeSame(other, one);
  if (!mentions(one, isVariable) && !mentions(other, isVariable)) return isSameType(one, other);
  if (one.kind === 'array' && other.kind === 'array') return couldBeSame(one.element, other.element);
  if (one.kind === 'class' && other.kind === 'class') return one.symbol.id === other.symbol.id ? couldAllBeSame(one.args, other.args) : 'no';
  return one.kind === 'wildcard' || other.kind === 'wildcard' ? 'yes' : isSameType(one, other);
}

function couldStandFor(variable: TypeVariable, type: Type): Answer {
  if (type.kind === 'wildcard') return 'yes';
  if (type.kind === 'primitive') return 'no';
  const fitsAbove = (lower: Type | undefined, upper: Type): Answer => (lower ? couldBeSubtype(lower, upper) : 'yes');
  if (!isVariable(type)) return and(couldBeSubtype(type, variable.upper()), () => fitsAbove(variable.lower, type));
  return and(isCastable(variable, type), () => and(fitsAbove(variable.lower, type.upper()), () => fitsAbove(type.lower, variable.upper())));
}

/** Subtyping for some choice of the type variables on both sides. */
function couldBeSubtype(sub: Type, sup: Type): Answer {
  if (isVariable(sub)) return isCastable(sub, sup);
  return every(boundsOf(sup), (bound) => {
    if (!mentions(sub, isVariable) && !mentions(bound, isVariable)) return isSubtype(sub, bound);
    return and(isSubtype(sub, erasure(bound)), () => isCastable(sub, bound));
  });
}

/** JLS 4.7. */
export function isReifiable(type: Type): boolean {
  if (type.kind === 'array') return isReifiable(type.element);
  if (type.kind !== 'class') return type.kind === 'primitive';
  return type.args.every((argument) => argument.kind === 'wildcard' && !argument.lower && (!argument.upper || isObject(argument.upper)));
}

/** JLS 5.1.6.2: whether the class of a value, with its static type `from`, settles that it is a `to`. */
export function isCheckedCast(from: Type, to: Type): Answer {
  if (isReifiable(to)) return 'yes';
  const doubt = [to, ...boundsOf(from)].find((type) => type.kind === 'unknown');
  return or(isSubtype(from, to), () => {
    if (doubt) return doubt;
    if (to.kind === 'array') return some(boundsOf(from), (bound) => (bound.kind === 'array' ? isCheckedCast(bound.element, to.element) : 'no'));
    return to.kind === 'class' ? some(boundsOf(from), (bound) => impliesArguments(bound, to)) : 'no';
  });
}

function impliesArguments(from: Type, to: ClassType): Answer {
  if (from.kind !== 'class') return 'no';
  const isDowncast = isSubclass(to.symbol, from.symbol);
  if (isDowncast === 'no') return and(not(isSubclass(from.symbol, to.symbol)), () => isCheckedSideCast(from, to));
  if (isDowncast !== 'yes') return isDowncast;
  const implied = inferSubtype(from, to.symbol);
  if (implied) return implied.kind === 'unknown' ? implied : isSubtype(implied, to);
  const isConcrete = !mentions(intersectionOf(from.args), isCapture);
  return isConcrete ? 'no' : isSubtype(mapVariables(to.symbol.thisType, () => ANY_TYPE), to);
}

/** javac lets a cast between unrelated types pass if the interfaces that they share agree. */
function isCheckedSideCast(from: ClassType, to: ClassType): Answer {
  const { ancestors, gaps } = from.symbol.hierarchy();
  const shared = [...to.symbol.hierarchy().ancestors.values()].filter(({ symbol }) => symbol.isInterface && ancestors.has(symbol.id));
  return gaps[0]?.type ?? answer(shared.length > 0);
}
