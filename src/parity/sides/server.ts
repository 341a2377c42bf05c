import { messageOf } from '../../core/printable.js';
import type { RatePolicy } from '../../filters/policy.js';
import { policiesOf, type Layout } from '../generate/layout.js';
import { isLoginAction } from '../generate/logins.js';
import { logsIn, type Probe, type User } from '../scenario.js';
import { HttpClient, unreachable, type Page } from './http-client.js';
import { SAFE_METHODS, type ProbeLimits } from './probe-limits.js';
import { asksForPassword, findNonce, hasLoginForm } from './page.js';
import type { Credentials, Outgoing, Reply, Side, Stopped, Site } from './side.js';

const MOST_FAILURES_IN_A_ROW = 3;
const TOO_MANY_REQUESTS = 429;

function rejectsLogin({ headers: sent, path }: Probe, { status, headers, bytes }: Page, layout: Layout): boolean {
  if (sent?.authorization !== undefined) return status === 401;
  // An application's own login may welcome the user with a page, where a descriptor's always redirects.
  if (status < 300) return isLoginAction(layout, path) || asksForPassword(bytes.toString('latin1'));
  // These say that no login was expected here, and nothing of the password.
  if ([404, 405, 408].includes(status)) return false;
  return status >= 400 || /error|fail|login\W*$/i.test(headers['location']?.[0] ?? '');
}

/** A running server. Whatever could do it harm is kept back here, or has been by `reasonToWithhold`. */
export class ServerSide implements Side {
  readonly #client: HttpClient;
  readonly #limits: readonly RatePolicy[];
  readonly #spent = new Map<RatePolicy, number>();
  #hasRejectedLogin = false;
  #isOverloaded = false;
  #hasAnswered = false;
  #failures = 0;

  /** @param layout Tells where the server is likely to have a rate limit. */
  constructor(
    readonly site: Site,
    private readonly probeLimits: ProbeLimits,
    private readonly layout: Layout,
  ) {
    this.#client = new HttpClient(new URL(site.origin), probeLimits.perSecond);
    this.#limits = policiesOf(layout.parts, 'rate');
  }

  close(): void {
    this.#client.close();
  }

  credentialsOf(user: User | undefined): Credentials | undefined {
    return user === 'given' ? this.probeLimits.credentials : undefined;
  }

  async send(request: Outgoing): Promise<Reply | Stopped> {
    const { probe } = request;
    const limits = this.#limitsOn(probe);
    const reason = this.#reasonToWithholdProbe(probe, limits);
    if (reason !== undefined) return { stopped: reason };
    for (const limit of limits) this.#spent.set(limit, (this.#spent.get(limit) ?? 0) + 1);

    const page = await this.#fetch(request);
    if ('stopped' in page) return page;
    const { status, headers, bytes, isWhole } = page;
    const text = bytes.toString('latin1');
    // Other rules refuse with 403 too, so only a status of its own tells of a limit.
    const exceeded = limits.filter(({ denyStatus }) => denyStatus === status && status !== 403);
    for (const limit of exceeded) this.#spent.set(limit, Infinity);
    if (exceeded.length > 0) return { stopped: "the server's rate limit was reached" };
    // An address rule may refuse with this status too, but it does not say when to come back.
    if (status === TOO_MANY_REQUESTS && headers['retry-after']) this.#isOverloaded = true;
    if (logsIn(probe) && rejectsLogin(probe, page, this.layout)) this.#hasRejectedLogin = true;
    return {
      status,
      headers,
      nonce: probe.takesNonce && findNonce(probe, headers, text),
      hasLoginForm: hasLoginForm(text),
      body: request.readsBody && isWhole ? bytes : undefined,
    };
  }

  /** An odd spelling may be counted by any of them. */
  #limitsOn({ path, oddity }: Probe): readonly RatePolicy[] {
    return this.#limits.length === 0 || oddity === 'spelling'
      ? this.#limits
      : policiesOf(this.layout.partsAt(path), 'rate');
  }

  #reasonToWithholdProbe(probe: Probe, limits: readonly RatePolicy[]): string | undefined {
    if (this.#isOverloaded) return 'the server has asked for a pause';
    if (limits.some((limit) => (this.#spent.get(limit) ?? 0) >= limit.requests / 2)) {
      return "no more than half of a server's rate limit is used";
    }
    // A mistyped password must not lock the account.
    return this.#hasRejectedLogin && logsIn(probe) ? 'the server has rejected the login of --user' : undefined;
  }

  async #fetch(request: Outgoing): Promise<Page | Stopped> {
    try {
      const page = await this.#client.send(request).catch((thrown: unknown) => {
        // The server may have closed an idle connection just as it was used again.
        const wasReset = thrown instanceof Error && 'code' in thrown && thrown.code === 'ECONNRESET';
        if (wasReset && SAFE_METHODS.includes(request.probe.method) && !logsIn(request.probe))
          return this.#client.send(request);
        throw thrown;
      });
      [this.#hasAnswered, this.#failures] = [true, 0];
      return page;
    } catch (thrown) {
      if (!this.#hasAnswered || ++this.#failures >= MOST_FAILURES_IN_A_ROW) throw unreachable(this.site.origin, thrown);
      return { stopped: `the server gave no answer: ${messageOf(thrown)}`, isUnanswered: true };
    }
  }
}
