/** The inferred types of calls and lambdas. Each is worked out with the outermost expression that it bears on. */
import type { ArrayInitializer, Expression, Node } from '../../syntax/ast';
import { type Unknown, unknown } from '../answer';
import { BudgetExceeded } from '../budget';
import type { FileModel } from '../file-model';
import { receiverOfResult, targetOf } from '../flow/jumps';
import { type Type, isVoid } from '../types/type';
import { isCallNode } from './calls';
import { Constraints } from './constraints';
import type { FunctionType } from './function-type';

/** For a call, the parameter type of each argument and the result. For a lambda, its function type. */
export type Solution = FunctionType | Unknown;

const NO_TARGET = unknown('a lambda has no target type');

export class Solutions {
  private readonly solutions = new Map<Node, Solution>();

  constructor(private readonly file: FileModel) {}

  record(node: Node, solution: Solution): void {
    this.solutions.set(node, solution);
  }

  peek(node: Node): Solution | undefined {
    return this.solutions.get(node);
  }

  solutionOf(node: Node): Solution {
    const known = this.solutions.get(node);
    if (known) return known;
    if (isCallNode(node)) {
      const selection = this.file.calls.selectionOf(node);
      if (selection.kind === 'unknown') return selection;
      const isConstructorOfThis = node.kind === 'enum-constant' || node.kind === 'constructor-call';
      if (isConstructorOfThis && selection.signature.typeParameters.length > 0) return unknown('it is passed to a generic constructor');
      if (isConstructorOfThis) return { kind: 'function', parameters: selection.formals, result: selection.signature.result };
    }
    return this.solve(node as Expression);
  }

  private solve(expression: Expression): Solution {
    let solution: Solution = NO_TARGET;
    try {
      // Finding the target solves the enclosing call or lambda, which may take this expression along.
      const target = this.file.expressions.isPoly(expression) ? this.targetTypeOf(expression) : undefined;
      if (!this.solutions.has(expression) && (target || expression.kind !== 'lambda')) new Constraints(this.file, 'final').solve(expression, target);
    } catch (error) {
      if (!(error instanceof BudgetExceeded)) throw error;
      solution = unknown(error.message);
    }
    solution = this.solutions.get(expression) ?? solution;
    this.record(expression, solution);
    return solution;
  }

  /** The type that an assignment, invocation or casting context wants (JLS 5); undefined in any other context. */
  targetTypeOf(expression: Expression): Type | undefined {
    const receiver = receiverOfResult(expression);
    if (receiver?.kind === 'switch') return this.targetTypeOf(receiver);
    if (receiver) {
      const solution = this.solutionOf(receiver);
      const result = solution.kind === 'function' ? solution.result : solution;
      return isVoid(result) ? undefined : result;
    }
    const { parent } = expression;
    if (parent && isCallNode(parent)) {
      const index = parent.args.indexOf(expression);
      const solution = index < 0 ? undefined : this.solutionOf(parent);
      return solution?.kind === 'function' ? solution.parameters[index] : solution;
    }
    switch (parent?.kind) {
      case 'parenthesized': return this.targetTypeOf(parent);
      case 'conditional': return expression === parent.condition ? undefined : this.targetTypeOf(parent);
      case 'variable': return this.file.declaredTypeOf(parent);
      case 'assignment': return expression === parent.value && parent.operator === '=' ? this.file.typeOf(parent.target) : undefined;
      case 'cast': return expression.kind === 'lambda' ? this.file.resolveType(parent.type, parent) : undefined;
      case 'array-initializer': return this.elementTypeOf(parent);
      case 'return': {
        const method = targetOf(parent);
        return method?.kind === 'method' && method.result ? this.file.resolveType(method.result, parent) : undefined;
      }
      default: return undefined;
    }
  }

  private elementTypeOf(initializer: ArrayInitializer): Type | undefined {
    const type = initializer.parent?.kind === 'new-array' ? this.file.typeOf(initializer.parent) : this.targetTypeOf(initializer);
    return type?.kind === 'array' ? type.element : type;
  }
}
