export type BinaryOperator =
  '+' | '-' | '*' | '/' | '%' | '+=' | '<' | '>' | '<=' | '>=' | '==' | '!=' | '&&' | '||' | ';';

export interface Name {
  readonly kind: 'name';
  readonly name: string;
}

/** `target.key` or `target[key]`, which with `args` is a call. */
export interface Member {
  readonly kind: 'member';
  readonly target: Expression;
  readonly key: Expression;
  readonly args?: readonly Expression[];
}

/** `prefix:name(args)`. Without a prefix, it may also call a lambda that a variable holds. */
export interface FunctionCall {
  readonly kind: 'function';
  readonly prefix: string;
  readonly name: string;
  readonly args: readonly Expression[];
}

export interface Lambda {
  readonly kind: 'lambda';
  readonly parameters: readonly string[];
  readonly body: Expression;
}

export type Expression =
  | { readonly kind: 'constant'; readonly value: string | boolean | null }
  | { readonly kind: 'integer' | 'decimal'; readonly digits: string }
  | Name
  | Member
  | FunctionCall
  | Lambda
  | { readonly kind: 'invocation'; readonly lambda: Expression; readonly args: readonly Expression[] }
  | { readonly kind: 'unary'; readonly operator: '-' | '!' | 'empty'; readonly operand: Expression }
  | {
      readonly kind: 'binary';
      readonly operator: BinaryOperator;
      readonly left: Expression;
      readonly right: Expression;
    }
  | { readonly kind: 'choice'; readonly test: Expression; readonly yes: Expression; readonly no: Expression }
  | { readonly kind: 'assignment'; readonly target: Expression; readonly value: Expression }
  /** The items of a map are its keys and values in turn. */
  | { readonly kind: 'list' | 'set' | 'map'; readonly items: readonly Expression[] };
