import type { Handle, Value } from './values';

export interface Variable {
  read(): Value;
  write(value: Value): void;
}

/** The variables of one block, and the object that its unqualified names configure. */
export class Scope {
  private readonly variables = new Map<string, Variable>();

  constructor(
    readonly receiver: Handle,
    private readonly outer?: Scope,
  ) {}

  declare(name: string, variable: Variable): void {
    this.variables.set(name, variable);
  }

  find(name: string): Variable | undefined {
    return this.variables.get(name) ?? this.outer?.find(name);
  }
}
