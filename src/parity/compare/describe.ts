import type { Step } from '../../container/runtime/chain.js';
import { startOf, type Position } from '../../core/position.js';
import { quote } from '../../core/printable.js';
import type { Facet } from '../../filters/definition.js';
import type { Policy } from '../../filters/policy.js';
import { curlCommand } from '../curl.js';
import type { Layout, Part } from '../generate/layout.js';
import type { Answer, ComparedRequest, Difference } from '../result.js';
import { fillHeaders, ownNames, targetOf } from '../sides/client.js';
import type { Trace, Site } from '../sides/side.js';
import type { Probe, Rule, Scenario } from '../scenario.js';
import type { Disagreement } from './compare.js';

/** An answer, and how a descriptor that ran in process, be it only as a guide, came by its own. */
export interface Interpreted {
  readonly answer: Answer;
  readonly trace?: Trace;
  /** The media type of a server's answer. */
  readonly type?: string;
  /** How an answer that no side has given was arrived at. */
  readonly inference?: string;
}

export interface Comparison {
  readonly scenario: Scenario;
  readonly probe: Probe;
  readonly rules: readonly Rule[];
  readonly reference: Interpreted;
  readonly candidate: Interpreted;
}

const TITLES: Readonly<Record<Difference['kind'], string>> = {
  start: 'refuses to start',
  admits: 'admits what the reference refuses',
  refuses: 'refuses what the reference admits',
  status: 'answers with another status',
  content: 'sends other content',
  headers: 'sends other headers',
  saw: 'shows the application something else',
};

const FACETS: Readonly<Record<string, Facet>> = {
  client: 'address',
  server: 'scheme',
  secure: 'scheme',
  parameters: 'encoding',
  method: 'method',
};

export function requestOf(probe: Probe, site: Site): ComparedRequest {
  const { method, body, from, secure } = probe;
  return {
    method,
    url: targetOf(probe, site),
    headers: fillHeaders(probe, ownNames(site)),
    body,
    remoteAddress: from,
    secure,
  };
}

/** What a request needs that its curl command does not show. */
function circumstances({ scenario: { probes, user }, probe }: Comparison, site: Site): string[] {
  const { from, hostName, act, count } = probe;
  const counted = probes.slice(0, probes.indexOf(probe)).find((each) => each.count !== undefined);
  const earlier = probes.slice(0, probes.indexOf(probe)).map((each) => `${each.method} ${targetOf(each, site)}`);
  return [
    from !== undefined && `from the address ${from}${hostName === undefined ? '' : `, named ${hostName}`}`,
    user && (user === 'given' ? 'as the user of --user' : `as a user with the roles ${quote(user.join(', '))}`),
    earlier.length > 0 && `with the cookies of ${[...new Set(earlier)].join(', then ')}`,
    counted && `after ${counted.count} requests with the headers ${JSON.stringify(counted.headers ?? {})}`,
    act && `where the application does this: ${JSON.stringify(act)}`,
    count !== undefined && `as request ${count} of a rate limit's period`,
  ].filter((line) => typeof line === 'string');
}

function placeOfHeader(policy: Policy, name: string, fallback: Position): Position | undefined {
  if (policy.kind === 'headers') return policy.names.some((each) => each.toLowerCase() === name) ? fallback : undefined;
  if (policy.kind === 'nonce') return policy.header?.toLowerCase() === name ? fallback : undefined;
  if (policy.kind !== 'cors' || !/^access-control-|^vary$/.test(name)) return undefined;
  const { origins, methods, headers, exposedHeaders, credentials } = policy;
  const settings = {
    origin: origins,
    methods,
    'allow-headers': headers,
    'expose-headers': exposedHeaders,
    credentials,
  };
  return Object.entries(settings).find(([ending]) => name.endsWith(ending))?.[1].at ?? fallback;
}

/** Describes a disagreement, and finds the line that is most likely to be at fault. */
export class Describer {
  readonly #policies: ReadonlyMap<Step['declaration'], readonly Policy[]>;
  /** The candidate's, by name. */
  readonly #parts: ReadonlyMap<string, Part>;
  readonly #start: Position;

  /** @param layouts The candidate's first. */
  constructor(
    layouts: readonly [Layout, ...Layout[]],
    private readonly site: Site,
  ) {
    this.#policies = new Map(layouts.flatMap(({ parts }) => parts).map((part) => [part.declaration, part.policies]));
    this.#parts = new Map(layouts[0].parts.map((part) => [part.name, part]));
    this.#start = startOf(layouts[0].plan.deployment.descriptor.file);
  }

  difference(comparison: Comparison, { kind, subjects, details, cause: given }: Disagreement): Difference {
    const { reference, candidate } = comparison;
    const refusers = kind === 'admits' ? [reference] : [candidate, reference];
    const refusal = refusers.find(({ answer }) => answer.decision === 'refused' && answer.refusal)?.answer.refusal;
    const byRule = subjects.length > 0 ? subjects.join(', ') : refusal && `${refusal.by} (${refusal.code})`;
    const statuses = `${reference.answer.status} in the reference, ${candidate.answer.status} in the candidate`;
    const cause =
      given ?? `${TITLES[kind]}: ${kind === 'status' ? statuses : (byRule ?? this.#byStatus(kind, comparison))}`;
    const at = subjects.length > 0 ? this.#setter(comparison, subjects) : this.#refuser(comparison, refusers);
    const { request, ...rest } = this.entry(comparison, cause, at);
    return { request, ...rest, kind, details: [...details, ...rest.details] };
  }

  entry(comparison: Comparison, cause: string, at?: Position): Omit<Difference, 'kind'> {
    const { probe, rules, reference, candidate } = comparison;
    const request = requestOf(probe, this.site);
    const rule = rules.find((each) => each.at) ?? rules[0];
    const { file, line } = at ?? rule?.at ?? this.#start;
    const standIn = candidate.trace?.saw['filters of its own'];
    const caveat =
      standIn !== undefined && !reference.answer.saw
        ? [`a stand-in ran for ${standIn}, and the real class may decide otherwise`]
        : [];
    return {
      request,
      reference: reference.answer,
      candidate: candidate.answer,
      cause,
      details: [
        ...circumstances(comparison, this.site),
        ...caveat,
        ...(reference.inference ? [reference.inference] : []),
      ],
      rule: rule?.name ?? '',
      file,
      line,
      curl: curlCommand(request, this.site.origin),
    };
  }

  #byStatus(kind: Difference['kind'], { reference, candidate }: Comparison): string {
    return kind === 'admits'
      ? `the reference answers ${reference.answer.status}`
      : `the candidate answers ${candidate.answer.status}`;
  }

  /** Where the reference refuses, what there is to mend is the candidate's rule of the same name, or its mapping. */
  #refuser({ candidate, rules }: Comparison, refusers: readonly Interpreted[]): Position | undefined {
    const refuser = refusers.find(({ answer }) => answer.decision === 'refused');
    const { file, line, column, parameter } = refuser?.trace?.refusal ?? {};
    const at = file && line && column ? { file, line, column } : undefined;
    const by = refuser?.answer.refusal?.by;
    if (refuser === candidate || by === undefined) return at;
    const own = this.#parts.get(by);
    const hasRun = candidate.trace?.steps.some(({ declaration }) => declaration.name.text === by);
    if (own && !hasRun) return own.patterns[0]?.at ?? own.declaration.at;
    const written = own?.declaration.params.find(({ name }) => name.text === parameter)?.value.at;
    return written ?? rules.find(({ step }) => step === by)?.at ?? own?.declaration.at ?? at;
  }

  #setter({ reference, candidate }: Comparison, [subject = '']: readonly string[]): Position | undefined {
    const facet = FACETS[subject];
    for (const { declaration, traits } of [candidate, reference].flatMap(({ trace }) => trace?.steps ?? [])) {
      if (facet && traits.sets?.includes(facet)) return declaration.at;
      const policies = this.#policies.get(declaration) ?? [];
      const at = policies.map((policy) => placeOfHeader(policy, subject, declaration.at)).find(Boolean);
      if (at) return at;
    }
    return undefined;
  }
}
