import { describeType } from '../model/types/describe';
import { isRecord } from '../model/types/type';
import { isRemainder, listSome, namesOfMissing } from './analysis/wording';
import type { Rule } from './rule';

/** JLS 14.11.2, 15.28.1: a switch expression or an enhanced switch statement must be exhaustive. */
export const nonExhaustiveSwitch: Rule = {
  code: 'non-exhaustive-switch',
  *checkSwitch(analysis) {
    const { model, node } = analysis;
    if (model.defaultLabel || model.mustBeExhaustive !== 'yes') return;
    const { coverage } = analysis;
    if (coverage.kind !== 'missing') return;
    const missing = namesOfMissing(coverage, analysis);
    const subject = `This switch over ${describeType(model.selectorType)}`;
    const needsDefault = missing[0] === 'default';
    const names = missing.map((name, index) => {
      const each = coverage.cases[index];
      return each && isRemainder(each, analysis) && !isRecord(each.type) ? `${name} itself` : name;
    });
    const statement = needsDefault
      ? `${subject} does not handle every value: add a default case.`
      : `${subject} does not handle ${listSome(names, 'or', coverage.isTruncated)}.`;
    const finding = { cause: needsDefault ? 'needs-default' : 'missing-cases', span: node.head, missing };
    yield coverage.isAcceptedByJavac
      ? { ...finding, message: `${statement} javac accepts it, but it can throw MatchException.`, toleratedAs: 'warning' }
      : { ...finding, message: statement };
  },
};
