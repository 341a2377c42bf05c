// Which of the user's classes did not run, so that nothing is known of what they decide.
import type { ResolvedClass } from '../container/classes/resolver.js';
import type { Plan } from '../container/plan/plan.js';
import { ENDPOINT_FILTER_CLASS } from '../container/runtime/endpoint-filter.js';
import type { ComponentDeclaration } from '../descriptor/model.js';

export class StandIns {
  readonly #byDeclaration: ReadonlyMap<ComponentDeclaration, ResolvedClass>;
  /** The classes that run inside a built-in filter, such as the bean behind a proxy. */
  readonly #beans: readonly ResolvedClass[];

  constructor(private readonly plan: Plan) {
    const steps = [...plan.hostValves, ...plan.contextValves, ...plan.filters];
    this.#byDeclaration = new Map(steps.map((step) => [step.declaration, step]));
    this.#beans = plan.classes.filter(
      (each) => each.kind === 'filter' && !this.#byDeclaration.has(each.declaration) && this.standsInFor(each),
    );
  }

  standsInFor({ status, implementation: { form } }: ResolvedClass): boolean {
    return status !== 'skipped' && form !== 'built-in' && !(form === 'module' && this.plan.options.evaluate === true);
  }

  isSkipped(declaration: ComponentDeclaration): boolean {
    return this.#byDeclaration.get(declaration)?.status === 'skipped';
  }

  /** For a step that has accepted a WebSocket handshake: the classes that did not run, and could have refused it. */
  behindHandshake({ className }: ComponentDeclaration): ResolvedClass[] {
    if (className.text !== ENDPOINT_FILTER_CLASS) return [];
    const { classes, deployment } = this.plan;
    const deciding = deployment.endpoints
      .filter(({ role, annotation = {} }) => role === 'application-config' || 'configurator' in annotation)
      .map((endpoint) => endpoint.className);
    return classes.filter((each) => deciding.includes(each.declaration.className) && this.standsInFor(each));
  }

  /** The classes for which a stand-in runs in this step. */
  in(declaration: ComponentDeclaration): ResolvedClass[] {
    const step = this.#byDeclaration.get(declaration);
    if (step && this.standsInFor(step)) return [step];
    const named = this.#beans.filter((bean) => namesBean(declaration, bean));
    const { catalogue, servlets, filters } = this.plan;
    const holdsBeans =
      servlets.some((servlet) => servlet.declaration === declaration) ||
      catalogue.find('filter', declaration.className.text)?.delegates === true;
    if (!holdsBeans) return [];
    // Which chain a bean is in is not known here, so one that no filter names may be in any.
    const hasRules = !step || filters.find((it) => it.declaration === declaration)?.configured?.policies.length;
    const unnamed = this.#beans.filter((bean) => !filters.some((filter) => namesBean(filter.declaration, bean)));
    return hasRules ? [...named, ...unnamed] : named;
  }
}

function namesBean({ name, params }: ComponentDeclaration, bean: ResolvedClass): boolean {
  return [name, ...params.map(({ value }) => value)].some(({ text }) => text === bean.declaration.name.text);
}

export function describeStandIn({ status, implementation, declaration }: ResolvedClass): string {
  const advice = implementation.form === 'module' ? ' (add --evaluate to run it)' : '';
  return `a stand-in ran for the ${status} class ${declaration.className.text}, which may refuse${advice}`;
}
