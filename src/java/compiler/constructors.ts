// Java's constructors as JavaScript's one.
import { annotationComments } from './annotations.js';
import { withHoisted } from './blocks.js';
import { callSite, type CallSite } from './calls.js';
import { Body, type Context } from './context.js';
import { outerArgument, resolveConstructor } from './creation.js';
import { extendedClass, signatureCode } from './inheritance.js';
import { constructorArguments } from './invocation.js';
import { initializeCall } from './load-order.js';
import { signatureOf } from './members.js';
import { accessModifier, methodContext, openToCallers } from './methods.js';
import type { Method } from './model.js';
import { readVariable, superType } from './names.js';
import { constructorTag, nameOf, outerField } from './naming.js';
import { store } from './operators.js';
import { refuse, type Syntax } from './syntax.js';
import { OBJECT, ownType, superclassOf, VOID } from './types.js';

interface Translated {
  readonly method: Method;
  readonly context: Context;
  /** The names of its parameters, and the same with their types. */
  readonly names: readonly string[];
  readonly list: readonly string[];
  /** For `this(…)`, the constructor that it calls. */
  readonly delegate?: Method;
  /** `super(…)` with the initialisers, or the arguments for the delegate. */
  readonly opening: string;
  readonly rest: string;
}

export class Constructors {
  readonly #context: Context;
  /** What every constructor takes first: the outer instance, or the name and ordinal of an enum constant. */
  readonly #leading: { name: string; annotation: string }[] = [];
  readonly #args: string;

  /** @param initializers What runs after `super(…)`. */
  constructor(
    classContext: Context,
    private readonly initializers: readonly string[],
    private readonly at: Syntax,
  ) {
    const { owner, module, body } = classContext;
    const context = (this.#context = classContext.nested(
      Object.assign(new Body(body.user, body.label, undefined), { flow: body.flow }),
    ));
    const outer = owner.source?.placement === 'inner' ? owner.source.outer : undefined;
    if (outer) this.#leading.push({ name: context.invent('outer'), annotation: module.annotation(ownType(outer)) });
    if (owner.kind === 'enum') {
      this.#leading.push({ name: context.invent('constant'), annotation: module.typed(': string') });
      this.#leading.push({ name: context.invent('ordinal'), annotation: module.typed(': number') });
    }
    this.#args = context.invent('args');
  }

  code(): string {
    const { owner, module } = this.#context;
    const parent = superclassOf(owner);
    if (owner.source?.placement === 'anonymous') {
      if (this.initializers.length === 0) return '';
      if (!parent || parent.name === OBJECT) return `constructor() {\n${this.initializers.join('\n')}\n}`;
      const type = module.typed(
        `: ConstructorParameters<typeof ${module.refer(parent)}${module.typeArguments(superType(this.#context, this.at))}>`,
      );
      return `constructor(...${this.#args}${type}) {\nsuper(...${this.#args});\n${this.initializers.join('\n')}\n}`;
    }
    const all = owner.members().constructors.map((method) => this.#translate(method));
    const [only] = all;
    if (all.length > 1 || !only) return this.#overloaded(all);
    const list = [...this.#leading.map(({ name, annotation }) => name + annotation), ...only.list].join(', ');
    if (only.context.body.self !== 'this') return this.#withFactory(only, list);
    const isTrivial =
      only.rest === '' && only.list.length === 0 && /^(super\((constant\d*, ordinal\d*)?\);)?$/.test(only.opening);
    if (isTrivial && !only.method.syntax) return '';
    const access =
      owner.kind === 'enum' || only.method.access === 'protected' ? '' : accessModifier(this.#context, only.method);
    return `${access}constructor(${list}) {\n${[only.opening, only.rest].filter(Boolean).join('\n')}\n}`;
  }

  #translate(method: Method): Translated {
    const { owner, facts, module } = this.#context;
    if (method.problem) throw method.problem;
    if (method.typeParameters.length > 0) refuse(this.at, 'A generic constructor is not supported.');
    const context = methodContext(
      this.#context,
      method,
      facts.has('waits', method) ? this.#context.invent('created') : 'this',
    );
    const { body } = context;
    if (method.syntax) annotationComments(context, method.syntax);
    openToCallers(context, method, method.parameters);
    body.onReturn = { target: VOID, accept: (_, __, at) => refuse(at, 'A constructor cannot return a value.') };
    if (owner.source?.placement === 'inner' && body.self === 'this') body.outer = this.#leading[0]?.name;
    const variables = method.parameters.map((parameter) => context.declare(parameter.name, parameter.type, parameter));
    const list = variables.map(({ code, type, slot }) => code + module.annotation(type, facts.nullness(slot)));

    const block = method.syntax?.get('body');
    const explicit = block?.child('explicit_constructor_invocation');
    const at = explicit ?? method.syntax ?? this.at;
    let delegate: Method | undefined;
    const opening = withHoisted(context, () => {
      const site = explicit ? callSite(context, explicit, undefined) : { args: [], target: undefined, at };
      if (explicit?.get('constructor').type !== 'this')
        return this.#superCall(context, site, explicit?.optional('object'));
      const call = resolveConstructor(context, ownType(owner), site);
      delegate = call.method;
      const start = initializeCall(context, owner);
      return `${start && `${start};\n`}${this.#args} = [${constructorArguments(context, call, [])}];`;
    });
    if (body.waits[0])
      refuse(body.waits[0], 'This call may have to wait, which the arguments of super(…) and this(…) cannot.');
    const rest = block
      ? [
          context.statements(
            block,
            block.children.filter((node) => node !== explicit),
          ),
        ]
      : [];
    if (owner.kind === 'record' && method.syntax?.type !== 'constructor_declaration') {
      for (const [index, variable] of variables.entries()) {
        const field = owner.members().fields[index] ?? refuse(at, 'This is not valid Java.');
        store(context, field, readVariable(context, variable));
        rest.push(`this.${nameOf(field)} = ${variable.code};`);
      }
    }
    this.#noteWaiting(method, body.waits[0]);
    return {
      method,
      context,
      names: variables.map(({ code }) => code),
      list,
      delegate,
      opening,
      rest: rest.filter(Boolean).join('\n'),
    };
  }

  #superCall(context: Context, site: CallSite, qualifier: Syntax | undefined): string {
    const { owner, facts } = context;
    const leading = this.#leading.map(({ name }) => name);
    const steps = owner.source?.placement === 'inner' ? [`this.${outerField(owner)} = ${leading[0]};`] : [];
    const parent =
      site.args.length > 0 ? superType(context, site.at) : (owner.supertypes()[0] ?? context.known(OBJECT));
    if (qualifier) refuse(qualifier, 'A qualified super(…) is not supported.');
    if (owner.kind === 'enum') steps.unshift(`super(${leading.join(', ')});`);
    else if (parent.symbol.name !== OBJECT || site.args.length > 0) {
      const call = resolveConstructor(context, parent, site);
      steps.unshift(`super(${constructorArguments(context, call, outerArgument(context, parent.symbol, site.at))});`);
      const reached = facts.reach(call.method);
      const early = owner.members().fields.find((field) => !field.isStatic && reached.has(field));
      if (early)
        refuse(
          site.at,
          `The constructor of ${parent.symbol.simpleName} may use the field ${early.name}, which JavaScript defines only afterwards.`,
        );
    }
    const start = initializeCall(context, owner);
    return [...(start ? [`${start};`] : []), ...steps, ...this.initializers].join('\n');
  }

  #noteWaiting(method: Method, wait: Syntax | undefined): void {
    const { owner, facts } = this.#context;
    if (!wait) return;
    const isSimple = owner.kind === 'class' && owner.members().constructors.length === 1 && this.#leading.length === 0;
    const isBlocked =
      facts.has('extended', owner) ||
      method.syntax?.contains('return_statement') ||
      owner.members().methods.some(({ name }) => name === 'create');
    // The container calls a constructor that has no parameters itself.
    if (!isSimple || isBlocked || method.parameters.length === 0)
      refuse(wait, 'This call may have to wait, which this constructor cannot. Move it to a method.');
    facts.mark('waits', method);
  }

  /** A constructor cannot wait, so the part after `super(…)` moves to a static method. */
  #withFactory({ context, names, opening, rest }: Translated, list: string): string {
    const { module, owner, body } = context;
    const result = module.typed(`: Promise<${module.type(ownType(owner))}>`);
    return `${module.typed('private ')}constructor(${list}) {\n${opening}\n}

      static async create${module.typeParameters(owner.typeParameters)}(${list})${result} {
        const ${body.self} = new ${module.refer(owner)}(${names.join(', ')});
        ${rest}
        return ${body.self};
      }`;
  }

  /** Each `this(…)` replaces the arguments; then one constructor runs, and last what followed each `this(…)`. */
  #overloaded(all: readonly Translated[]): string {
    const { module } = this.#context;
    const args = this.#args;
    const depth = (one: Translated, seen = 0): number => {
      const next = all.find(({ method }) => method === one.delegate);
      if (seen > all.length) refuse(this.at, 'The constructors call one another in a circle.');
      return next ? 1 + depth(next, seen + 1) : 0;
    };
    const isTagged = (one: Translated): boolean => constructorTag(one.method) !== undefined;
    const ordered = all.toSorted((a, b) => depth(b) - depth(a) || Number(isTagged(b)) - Number(isTagged(a)));
    const tuple = (one: Translated): string =>
      `[${[...(isTagged(one) ? [`${constructorTag(one.method)}: symbol`] : []), ...one.list].join(', ')}]`;
    const test = (one: Translated): string => {
      const tag = constructorTag(one.method);
      if (tag) return `${args}[0] === ${module.refer(one.method.owner)}.${tag}`;
      return `${args}.length === ${one.names.length}${all.some(isTagged) && one.names.length > 0 ? ` && typeof ${args}[0] !== 'symbol'` : ''}`;
    };
    const unpack = (one: Translated, from: string): string => {
      const keyword = one.method.parameters.some((parameter) => this.#context.facts.has('reassigned', parameter))
        ? 'let'
        : 'const';
      const source = from + (all.some(isTagged) || from !== args ? module.typed(` as ${tuple(one)}`) : '');
      return one.names.length === 0
        ? ''
        : `${keyword} [${isTagged(one) ? ', ' : ''}${one.names.join(', ')}] = ${source};\n`;
    };

    const before: string[] = [];
    const after: string[] = [];
    for (const one of ordered.filter(({ delegate }) => delegate)) {
      const kept = one.rest === '' ? undefined : this.#context.invent('given');
      if (kept) before.push(`const ${kept} = ${test(one)} ? ${args} : null;`);
      before.push(`if (${test(one)}) {\n${unpack(one, args)}${one.opening}\n}`);
      if (kept) after.unshift(`if (${kept}) {\n${unpack(one, kept)}${one.rest}\n}`);
    }
    if (after.length > 0 && all.some(({ method }) => method.syntax?.contains('return_statement'))) {
      refuse(this.at, 'A constructor that another one calls cannot have a return statement here.');
    }
    const direct = ordered.filter(({ delegate }) => !delegate);
    const branches = direct.map((one, index) => {
      const code = unpack(one, args) + [one.opening, one.rest].filter(Boolean).join('\n');
      return direct.length === 1 && after.length === 0
        ? code
        : `${index < direct.length - 1 ? `if (${test(one)}) ` : ''}{\n${code}\n}`;
    });
    const tags = all.flatMap(({ method }) => constructorTag(method) ?? []);
    if (new Set(tags).size < tags.length) refuse(this.at, 'Two constructors cannot be told apart here.');
    const list = [
      ...this.#leading.map(({ name, annotation }) => name + annotation),
      `...${args}${module.typed(`: ${all.map(tuple).join(' | ')}`)}`,
    ];
    return `constructor(${list.join(', ')}) {\n${[...before, branches.join(' else '), ...after].join('\n')}\n}`;
  }

  /** The symbols that select a constructor. They must be defined before any static initialiser runs. */
  tags(): string {
    const { module, owner } = this.#context;
    const tags = new Set(owner.members().constructors.flatMap((method) => constructorTag(method) ?? []));
    return [...tags]
      .map((tag) => `static ${module.typed('readonly ')}${tag}${module.typed(': symbol')} = Symbol('${tag}');\n`)
      .join('');
  }

  /** What stands in for constructors that could not be translated, so that their callers still compile. */
  skeleton(): string {
    const context = this.#context;
    const { module, owner } = context;
    if (module.isPage || owner.source?.placement === 'anonymous') return '';
    const [only, ...others] = owner.members().constructors;
    const parameters =
      only && others.length === 0 && !only.problem && only.typeParameters.length === 0
        ? signatureCode(context, signatureOf(only)).list
        : [`...${this.#args}: unknown[]`];
    const list = [...this.#leading.map(({ name, annotation }) => name + annotation), ...parameters];
    const parent = extendedClass(context);
    const steps = [`throw ${context.call('unported')};`];
    if (parent) {
      const generics = parent.symbol.binding?.typeScript === undefined ? module.typeArguments(parent) : '';
      const type = `ConstructorParameters<typeof ${module.refer(parent.symbol)}${generics}>`;
      steps.unshift(`super(...${module.helper('unported')}<${type}>());`);
    }
    return `constructor(${list.join(', ')}) {\n${steps.join('\n')}\n}`;
  }
}
