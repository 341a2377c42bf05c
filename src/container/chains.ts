import type { DispatcherType, ServletDeclaration } from '../descriptor/model.js';
import type { Handler, Link, Step } from './chain.js';
import type { RunningServlet } from './classes/user-servlet.js';
import type { FilterSelector } from './routing/filter-selector.js';

interface Destination {
  readonly servlet: RunningServlet;
  readonly front: Step | undefined;
  readonly chains: Map<number, Handler>;
}

const notFound: Handler = (_request, response) => response.sendError(404);
const failed: Handler = (_request, response) => response.sendError(500);

/** The running filters and servlets, and the chains between them, each laid out when it is first needed. */
export class Chains {
  readonly #filters = new Map<string, Step>();
  readonly #destinations = new Map<ServletDeclaration, Destination>();
  readonly #untried = new Set<ServletDeclaration>();

  constructor(
    private readonly selector: FilterSelector,
    private readonly link: Link,
  ) {}

  addFilter(step: Step): void {
    this.#filters.set(step.declaration.name.text, step);
  }

  addServlet(declaration: ServletDeclaration, servlet: RunningServlet, front: Step | undefined): void {
    this.#destinations.set(declaration, { servlet, front, chains: new Map() });
  }

  /** Tomcat finds out at start-up or at the first request, which gets 500. From then on the servlet is not found. */
  addClassless(declaration: ServletDeclaration): void {
    if ((declaration.loadOnStartup ?? -1) < 0) this.#untried.add(declaration);
  }

  servlet(declaration: ServletDeclaration | undefined): RunningServlet | undefined {
    return declaration && this.#destinations.get(declaration)?.servlet;
  }

  /** @param path Absent for a named dispatcher. */
  stepsFor(path: string | undefined, declaration: ServletDeclaration | undefined, dispatcher: DispatcherType): Step[] {
    const names = this.selector.select(path, declaration?.name.text, dispatcher);
    const front = declaration && this.#destinations.get(declaration)?.front;
    return [...names.flatMap((name) => this.#filters.get(name) ?? []), ...(front ? [front] : [])];
  }

  chainFor(path: string | undefined, declaration: ServletDeclaration | undefined, dispatcher: DispatcherType): Handler {
    const destination = declaration && this.#destinations.get(declaration);
    if (!destination) return declaration && this.#untried.delete(declaration) ? failed : notFound;
    const key = this.selector.keyOf(path, dispatcher);
    let chain = destination.chains.get(key);
    if (!chain) {
      const { servlet } = destination;
      chain = this.link(this.stepsFor(path, declaration, dispatcher), (request, response) =>
        servlet.service(request, response),
      );
      destination.chains.set(key, chain);
    }
    return chain;
  }
}
