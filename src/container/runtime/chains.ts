import type { DispatcherType, ServletDeclaration } from '../../descriptor/model.js';
import type { RunningServlet } from '../classes/running-servlet.js';
import { withFront } from '../plan/order.js';
import type { Handler, Link, Step } from './chain.js';
import type { FilterSelector } from '../routing/filter-selector.js';

interface Destination {
  readonly servlet: RunningServlet;
  readonly front: Step | undefined;
  readonly steps: Map<number, readonly Step[]>;
  readonly chains: Map<number, Handler>;
}

const notFound: Handler = (_request, response) => response.sendError(404);
const unavailable: Handler = (_request, response) => response.sendError(503);
const failed: Handler = (_request, response) => response.sendError(500);

/** The running filters and servlets, and the chains between them, each laid out when it is first needed. */
export class Chains {
  readonly #filters = new Map<string, Step>();
  readonly #destinations = new Map<ServletDeclaration | undefined, Destination>();
  readonly #untried = new Set<ServletDeclaration>();

  constructor(
    private readonly selector: FilterSelector,
    private readonly link: Link,
  ) {}

  addFilter(step: Step): void {
    this.#filters.set(step.declaration.name.text, step);
  }

  /** @param declaration Absent for what takes the paths that no servlet is mapped to. */
  addServlet(declaration: ServletDeclaration | undefined, servlet: RunningServlet, front: Step | undefined): void {
    this.#destinations.set(declaration, { servlet, front, steps: new Map(), chains: new Map() });
  }

  get anyRoutesItself(): boolean {
    return [...this.#destinations.values()].some(({ servlet }) => servlet.routesItself);
  }

  /** Tomcat finds out at start-up or at the first request, which gets 500. From then on the servlet is not found. */
  addClassless(declaration: ServletDeclaration): void {
    if ((declaration.loadOnStartup ?? -1) < 0) this.#untried.add(declaration);
  }

  servlet(declaration: ServletDeclaration | undefined): RunningServlet | undefined {
    return this.#destinations.get(declaration)?.servlet;
  }

  /** @param path Absent for a named dispatcher. */
  stepsFor(
    path: string | undefined,
    declaration: ServletDeclaration | undefined,
    dispatcher: DispatcherType,
  ): readonly Step[] {
    const destination = this.#destinations.get(declaration);
    const key = this.selector.keyOf(path, dispatcher);
    let steps = destination?.steps.get(key);
    if (!steps) {
      const names = this.selector.select(path, declaration?.name.text, dispatcher);
      steps = withFront(
        names.flatMap((name) => this.#filters.get(name) ?? []),
        destination?.front,
      );
      destination?.steps.set(key, steps);
    }
    return steps;
  }

  chainFor(path: string | undefined, declaration: ServletDeclaration | undefined, dispatcher: DispatcherType): Handler {
    const destination = this.#destinations.get(declaration);
    if (!destination) return this.#absent(declaration, dispatcher);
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

  #absent(declaration: ServletDeclaration | undefined, dispatcher: DispatcherType): Handler {
    if (declaration && this.#untried.delete(declaration)) return failed;
    return declaration && dispatcher !== 'REQUEST' ? unavailable : notFound;
  }
}
