import { HashMap } from '../../../java/library/collections/hash-maps.js';
import { IllegalStateException, IOException } from '../../../servlet/exceptions.js';
import { JspException } from '../../../servlet/jsp/exceptions.js';
import { PageContext } from '../../../servlet/jsp/page-context.js';
import type { TagDescription, VariableDescription } from '../translate/tag-descriptions.js';
import { asJspException } from './failures.js';
import { Fragment } from './fragment.js';
import type { Steps } from './steps.js';

export interface RunnableTagFile {
  readonly description: TagDescription;
  steps(context: PageContext, parent: object | null): Steps;
}

type Values = Readonly<Record<string, unknown>>;

/** A tag file has a page scope of its own, and shares the other scopes with the page that calls it. */
class TagFileContext extends PageContext {
  readonly #caller: PageContext;
  readonly #variables: readonly VariableDescription[];
  readonly #attributes: Values;
  readonly #body: Fragment | null;

  constructor(
    caller: PageContext,
    variables: readonly VariableDescription[],
    attributes: Values,
    body: Fragment | null,
  ) {
    super(caller.shared);
    this.#caller = caller;
    this.#variables = variables;
    this.#attributes = attributes;
    this.#body = body;
    for (const name in attributes) this.setAttribute(name, attributes[name]);
  }

  /** `jsp:invoke`, or without a name `jsp:doBody`. */
  *invoke(name: string | null, variable: string | null, scope: number): Steps {
    this.copyToCaller('AT_END');
    const fragment = name === null ? this.#body : this.#attributes[name];
    let text = '';
    const target = variable === null ? null : { write: (piece: string) => (text += piece) };
    if (fragment instanceof Fragment) yield* fragment.steps(target);
    if (variable !== null) this.setAttribute(variable, text, scope);
  }

  /** Gives the calling page the variables of every scope but one. */
  copyToCaller(except: VariableDescription['scope']): void {
    for (const variable of this.#variables) {
      if (variable.scope !== except)
        this.#caller.setAttribute(this.#outerName(variable), this.getAttribute(variable.name));
    }
  }

  /** Gives a function that puts back what the nested variables hide in the calling page. */
  saveNested(): () => void {
    const names = this.#variables
      .filter(({ scope }) => scope === 'NESTED')
      .map((variable) => this.#outerName(variable));
    const values = names.map((name) => this.#caller.getAttribute(name));
    return () => names.forEach((name, index) => this.#caller.setAttribute(name, values[index]));
  }

  #outerName({ name, fromAttribute }: VariableDescription): string {
    const given = fromAttribute === undefined ? name : this.#attributes[fromAttribute];
    return typeof given === 'string' ? given : name;
  }
}

export function* runTagFile(
  file: RunnableTagFile,
  caller: PageContext,
  parent: object | null,
  attributes: Values,
  dynamicAttributes: readonly (readonly [string, unknown])[],
  body: Fragment | null,
): Steps {
  const { variables, implementation } = file.description;
  const context = new TagFileContext(caller, variables, attributes, body);
  if (implementation.kind === 'file' && implementation.dynamicMap !== undefined) {
    const map = new HashMap();
    for (const [name, value] of dynamicAttributes) if (!name.includes(':')) map.put(name, value);
    context.setAttribute(implementation.dynamicMap, map);
  }
  const restoreNested = context.saveNested();
  try {
    yield* file.steps(context, parent);
  } catch (thrown) {
    const passes =
      thrown instanceof JspException || thrown instanceof IOException || thrown instanceof IllegalStateException;
    throw passes ? thrown : asJspException(thrown);
  } finally {
    context.copyToCaller('NESTED');
    restoreNested();
  }
}
