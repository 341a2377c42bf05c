import { orElse } from '../../core/awaitable.js';
import { linkChain, type Handler, type Refusals } from '../../filters/chain-runner.js';
import type { Request } from '../../servlet/request.js';
import type { Step } from './chain.js';
import { ownRequest } from './own-request.js';

const UNREPORTED: Refusals = { refuse: () => undefined, report: () => undefined };

/** Finds out where the valves' rewrites take a request, on a copy whose response is never sent. */
export class RewritePreview {
  readonly #copies = new WeakSet<Request>();
  readonly #throughValves: Handler;

  private constructor(hostValves: readonly Step[], contextValves: readonly Step[]) {
    const link = (steps: readonly Step[], end: Handler): Handler =>
      linkChain(
        steps.filter(bearsOnRewrites).map(({ doFilter }) => ({ doFilter, refusals: UNREPORTED })),
        end,
      );
    const inContext = link(contextValves, () => undefined);
    this.#throughValves = link(hostValves, (request, response) =>
      ownRequest(request).inContext ? inContext(request, response) : undefined,
    );
  }

  /** Nothing where no valve rewrites. */
  static of(hostValves: readonly Step[], contextValves: readonly Step[]): RewritePreview | undefined {
    const rewrites = [...hostValves, ...contextValves].some(({ traits }) => traits.restarts);
    return rewrites ? new RewritePreview(hostValves, contextValves) : undefined;
  }

  isRunning(request: Request): boolean {
    return this.#copies.has(request);
  }

  /** Each valve rewrites a request once at most, so this ends. A rule that fails here fails on the real way too. */
  async run(copy: Request): Promise<void> {
    this.#copies.add(copy);
    for (let before; before !== copy.dispatch;) {
      before = copy.dispatch;
      await orElse(
        () => this.#throughValves(copy, copy.response),
        () => undefined,
      );
    }
  }
}

function bearsOnRewrites({ traits }: Step): boolean {
  return traits.restarts === true || (traits.sets ?? []).length > 0;
}
