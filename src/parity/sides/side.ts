import type { Step } from '../../container/runtime/chain.js';
import type { Refusal } from '../../core/refusal.js';
import type { Probe, Scenario, User } from '../scenario.js';

/** Where an application is, and where its requests come from. Sides that are compared share one. */
export interface Site {
  readonly origin: string;
  readonly contextPath: string;
  readonly client: string;
}

export interface Credentials {
  readonly name: string;
  readonly password: string;
}

/** A probe with everything filled in. */
export interface Outgoing {
  readonly probe: Probe;
  readonly user: User | undefined;
  readonly target: string;
  readonly headers: Readonly<Record<string, string>>;
  readonly body: string | undefined;
  /** The media type with which the other side's application answered, for a stand-in to do likewise. Empty for none. */
  readonly type: string | undefined;
  /** Whether a new client begins with it. */
  readonly isFirst: boolean;
  /** Whether the whole body of the answer is wanted. */
  readonly readsBody: boolean;
}

/** What only a side that runs in process can tell. */
export interface Trace {
  readonly steps: Step[];
  readonly saw: Record<string, string>;
  refusal?: Refusal;
  reached: boolean;
  /** The first error or warning that the request has put in the log. */
  logged?: string;
  /** Whether a stand-in ran for one of the user's filters, or else for a servlet. */
  standIn?: 'filter' | 'servlet';
}

export interface Reply {
  readonly status: number;
  readonly headers: Readonly<Record<string, readonly string[]>>;
  readonly nonce?: string;
  readonly hasLoginForm?: boolean;
  readonly trace?: Trace;
  /** Where it was wanted, and the server has sent all of it. */
  readonly body?: Buffer;
}

/** A reply, and the names of the cookies that the client had before it. */
export type Received = Reply & { readonly held: readonly string[] };

/** Why the rest of a scenario was not sent. */
export interface Stopped {
  readonly stopped: string;
  /** Whether the request was sent, and the side did not answer. */
  readonly isUnanswered?: true;
}

export interface Side {
  readonly site: Site;
  credentialsOf(user: User | undefined): Credentials | undefined;
  /** What to send where no answer has shown a nonce. Without it, the scenario ends there. */
  readonly fallbackNonce?: string;
  send(request: Outgoing): Promise<Reply | Stopped>;
}

export interface Outcome<Item> extends Partial<Stopped> {
  /** One for each probe, up to where the scenario stopped. */
  readonly answers: readonly Item[];
}

export type Outcomes<Item> = ReadonlyMap<Scenario, Outcome<Item>>;

export function answersIn<Item>(outcomes: Outcomes<Item>): Item[] {
  return [...outcomes.values()].flatMap(({ answers }) => answers);
}

export function mapOutcomes<From, To>(
  outcomes: Outcomes<From>,
  map: (item: From, scenario: Scenario, index: number) => To,
): Outcomes<To> {
  const mapped = new Map<Scenario, Outcome<To>>();
  for (const [scenario, { answers, stopped, isUnanswered }] of outcomes) {
    mapped.set(scenario, { answers: answers.map((item, index) => map(item, scenario, index)), stopped, isUnanswered });
  }
  return mapped;
}
