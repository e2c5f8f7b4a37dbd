import { type Answer, or, some, unknown } from '../answer';
import { RecursionLimit } from '../budget';
import { Flag } from '../declarations';
import type { ClassSymbol } from '../names/class-symbol';
import { isSubclass } from './subclassing';

const limit = new RecursionLimit(200, 100_000);
const TOO_LARGE = unknown('its class hierarchy is too large');

/** The opposite of "disjoint" in JLS 5.1.6.1, except that javac allows the cast once a diamond leads it to a pair that it has `tried`. */
export function canShareInstances(one: ClassSymbol, other: ClassSymbol, tried = new Set<string>()): Answer {
  return or(
    or(isSubclass(one, other), () => isSubclass(other, one)),
    () => {
      const pair = `${one.id} ${other.id}`;
      if (tried.has(pair)) return 'yes';
      tried.add(pair);
      if (one.isInterface && !other.isInterface) return canShareInstances(other, one, tried);
      if (!other.isInterface || one.has(Flag.Final)) return 'no';
      // A class that is not sealed can be extended to implement any interface, but not a sealed one.
      const [sealed, rest] = one.has(Flag.Sealed) ? [one, other] : [other, one];
      if (!sealed.has(Flag.Sealed)) return 'yes';
      return limit.run(
        () => some(sealed.permitted(), (each) => (each.kind === 'unknown' ? each : canShareInstances(each.symbol, rest, tried))),
        TOO_LARGE,
      );
    },
  );
}
