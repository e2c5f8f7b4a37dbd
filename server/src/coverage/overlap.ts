import type { Budget } from '../model/budget';
import type { Pattern, TypeQuestions } from './pattern';

/** Whether some value may match both patterns. In doubt, one may. */
export function overlap<T>(one: Pattern<T>, other: Pattern<T>, types: TypeQuestions<T>, budget?: Budget): boolean {
  budget?.spend();
  if (!types.canOverlap(one.type, other.type)) return false;
  if (one.kind !== 'record' || other.kind !== 'record') return true;
  return one.components.every((component, index) => overlap(component, other.components[index] ?? component, types, budget));
}
