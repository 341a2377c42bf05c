// The running filter.
import {
  formatPosition,
  java,
  percentDecodeText,
  quote,
  ServletException,
  type Chain,
  type DoFilter,
  type HttpServletRequest,
  type HttpServletResponse,
  type Reason,
} from '../api/index.js';
import { applyRules, perform, testConditions, wait, type Decision, type Subject, type Work } from './engine.js';
import { readFact, readVariable } from './facts.js';
import type { Rule } from './rule.js';
import type { Visit } from './sets.js';
import { invoke, type Call } from './user-classes.js';
import { RewritingResponse, RewrittenRequest, type Outbound } from './wrappers.js';
import type { WrittenCall, WrittenRules } from './written.js';

const MATCHED_ATTRIBUTE = 'org.tuckey.web.filters.urlrewrite.RuleMatched';

export interface Rules extends Omit<WrittenRules, 'inbound' | 'outbound'> {
  readonly inbound: readonly Rule[];
  readonly outbound: readonly Rule[];
  readonly isVersion5: boolean;
}

export function createRewriter(rules: Rules, calls: ReadonlyMap<WrittenCall, Call>): DoFilter {
  const { inbound, outbound, isVersion5 } = rules;
  const urlOf = urlReader(rules);
  const [before, after] = [
    outbound.filter((rule) => !rule.isAfterEncoding),
    outbound.filter((rule) => rule.isAfterEncoding),
  ];
  // `encodeURL` cannot wait, so what its rules may have to wait for is read first.
  const earlyFacts = outbound
    .flatMap(({ conditions, to, sets }) => [
      ...conditions.map(({ fact }) => fact),
      ...[to, ...sets.map(({ value }) => value)].flatMap((template) => template?.facts ?? []),
    ])
    .filter(({ type }) => /^(?:param|remote-host)/.test(type));

  function subjectOf(visit: Visit, note: Chain['note']): Subject {
    const { request, response } = visit;
    return {
      query: request.getQueryString(),
      test: (rule) => testConditions(rule, (fact) => readFact(fact, request)),
      variable: (fact) => readVariable(fact, request),
      set: ({ apply }, value) => apply(value, visit),
      call: (call) => calls.get(call)?.(request, response),
      onMatch({ from, at }, url) {
        request.setAttribute(MATCHED_ATTRIBUTE, true);
        note?.(
          request,
          `${quote(from)} ${url === null ? 'ends the request' : `gives ${quote(url)}`} (${formatPosition(at)})`,
        );
      },
    };
  }

  function outboundFor(request: HttpServletRequest, response: HttpServletResponse): Outbound {
    return (url, isAfterEncoding) => {
      const subject = subjectOf({ request, response }, undefined);
      const decision = perform(applyRules(isAfterEncoding ? after : before, url, subject, isVersion5));
      if (!(decision instanceof Promise)) return { url: decision?.url ?? url, encodes: decision?.rule.encodes ?? true };
      decision.catch(() => undefined);
      throw new ServletException(
        'an outbound rule had to wait, which encodeURL() cannot. Move that part into a <rule>',
      );
    };
  }

  function* filter(sent: HttpServletRequest, plain: HttpServletResponse, chain: Chain): Work<void> {
    for (const fact of earlyFacts) yield* wait(readFact(fact, sent));
    const response = outbound.length === 0 ? plain : new RewritingResponse(plain, outboundFor(sent, plain));
    const visit: Visit = { request: sent, response };
    const decision = yield* applyRules(inbound, urlOf(sent), subjectOf(visit, chain.note), isVersion5);
    const request = (visit.method ?? visit.parameters) ? new RewrittenRequest(visit) : sent;
    yield* decision ? carryOut(decision, request, response, chain) : wait(chain.doFilter(request, response));
  }

  return (request, response, chain) => perform(filter(request, response, chain));
}

function* carryOut(
  { rule, url, returned }: Decision,
  request: HttpServletRequest,
  response: HttpServletResponse,
  chain: Chain,
): Work<void> {
  const isHandled = yield* wait(invoke(returned, 'execute', request, response));
  const { action } = rule;
  if (!action ? isHandled === false : action.kind === 'keep') return yield* wait(chain.doFilter(request, response));
  if (!action) return;
  if (url === null) {
    const status = response.getStatus();
    return status < 400
      ? undefined
      : yield* wait(chain.refuse(request, response, status, stoppedBy(rule), () => undefined));
  }
  if (action.kind === 'redirect') {
    if (response.isCommitted()) return;
    const location = rule.encodes ? response.encodeRedirectURL(url) : url;
    if (action.status === undefined) return response.sendRedirect(location);
    response.setStatus(action.status);
    return response.setHeader('Location', location);
  }
  if (action.kind === 'forward' && response.isCommitted()) return;
  const dispatcher = request.getRequestDispatcher(url);
  if (!dispatcher)
    throw new ServletException(`the rewrite rule at ${formatPosition(rule.at)} leads to no path of this application`);
  if (action.kind === 'forward') return yield* wait(dispatcher.forward(request, response));
  if (action.kind === 'post-include') yield* wait(chain.doFilter(request, response));
  yield* wait(dispatcher.include(request, response));
  if (action.kind === 'pre-include') yield* wait(chain.doFilter(request, response));
}

function stoppedBy({ from, at }: Rule): Reason {
  const fix = 'If this request is to be admitted, narrow the rule or its conditions.';
  return { code: 'REWRITE_REFUSED', message: `the rewrite rule for ${quote(from)} refuses it`, fix, at };
}

/** Rules see the URL as it was sent, decoded but not normalised. */
function urlReader({
  decodeUsing = 'header,utf-8',
  usesContext,
  usesQuery,
}: Rules): (request: HttpServletRequest) => string {
  const trustsHeader = /^header(?:$|,)/.test(decodeUsing) || decodeUsing.toLowerCase() === 'header';
  const name = decodeUsing.replace(/^header(?:$|,)/i, '');
  const fixed = /^(?:null)?$/i.test(name) ? undefined : java.findCharset(name);

  return (request) => {
    const declared = trustsHeader ? request.getCharacterEncoding() : null;
    const charset = (declared === null ? undefined : java.findCharset(declared)) ?? fixed;
    const decode = (text: string): string =>
      (charset && percentDecodeText(text.replace(/[^\0-\x7f]/gu, '?'), charset)) ?? text;
    const [uri, context] = [decode(request.getRequestURI()), decode(request.getContextPath())];
    const hasContext = uri.slice(0, context.length).toLowerCase() === context.toLowerCase();
    const inside = hasContext === usesContext ? uri : usesContext ? context + uri : uri.slice(context.length);
    const path = java.trim(inside) === '' ? '/' : inside;
    const query = usesQuery && !path.includes('?') ? java.trim(request.getQueryString() ?? '') : '';
    return query === '' ? path : `${path}?${query}`;
  };
}
