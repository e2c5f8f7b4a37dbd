import { searchBudget } from '../coverage/exhaustiveness';
import type { Pattern } from '../coverage/pattern';
import { isReachable } from '../coverage/reachability';
import type { Type } from '../model/types/type';
import { quote } from './analysis/wording';
import type { Rule } from './rule';

/** A pattern that no single label dominates, but for which the earlier ones together leave no value. */
export const unreachableCase: Rule = {
  code: 'unreachable-case',
  *checkSwitch(analysis) {
    const { model, file, types, dominance } = analysis;
    const budget = searchBudget();
    const earlier: Pattern<Type>[] = [];
    let isPastCatchAll = false;
    for (const label of model.labels) {
      const pattern = analysis.patternOf(label);
      if (!pattern) continue;
      const isCatchAll = analysis.isUnconditional(label) === 'yes';
      const isAnError = dominance.dominators.has(label) || (isCatchAll && (isPastCatchAll || model.defaultLabel));
      const isUnreachable = !isAnError && (pattern.kind === 'constant' ? isPastCatchAll : !isReachable(model.selectorType, pattern, earlier, types, budget));
      if (isUnreachable) {
        const message = `${quote(label.node, file)} can never match: the cases above it already handle all its values. Move it up or remove it.`;
        yield { cause: 'covered', span: label.node, message, unnecessary: true };
      }
      if (label.isUnguarded === 'yes') earlier.push(pattern);
      isPastCatchAll ||= isCatchAll;
    }
  },
};
