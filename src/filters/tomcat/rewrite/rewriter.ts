// The running valve.
import fs from 'node:fs';
import { andThen, type Awaitable } from '../../../core/awaitable.js';
import { formatPosition } from '../../../core/position.js';
import { quote } from '../../../core/printable.js';
import type { Reason } from '../../../core/refusal.js';
import { findCharset, UTF_8 } from '../../../java/charsets.js';
import type { BaseRequest } from '../../../servlet/base.js';
import { Cookie } from '../../../servlet/cookie.js';
import { ServletException } from '../../../servlet/exceptions.js';
import type { HttpServletResponse } from '../../../servlet/http-response.js';
import { encodePath } from '../../../servlet/percent-encoding.js';
import { baseRequest } from '../../../servlet/unwrap.js';
import type { Chain, DoFilter, Environment } from '../../definition.js';
import type { RestartRuntime } from '../../restart.js';
import type { RewriteConfig, Rule } from './config.js';
import type { LookUp } from './maps.js';
import { applyRules, endsRequest, MOST_ROUNDS, testConditions, type FileTest, type Subject } from './rules.js';
import { locationOf, newTargetOf } from './targets.js';
import { missingGroupFailure, type Groups, type Values } from './template.js';
import { readVariable, type Facts } from './variables.js';

export async function createRewriter(
  { rules, maps, variables }: RewriteConfig,
  isInHost: boolean,
  { deployment: { contextPath, server, property }, tomcat }: Environment,
  runtime: RestartRuntime,
): Promise<DoFilter> {
  const { restart } = runtime;
  if (!restart) throw new Error('a RewriteValve can only run as a valve');
  const charset = findCharset(server.connector.URIEncoding) ?? UTF_8;
  const lookUps = new Map<string, LookUp>();
  for (const [name, map] of maps) {
    if ('lookUp' in map) lookUps.set(name, map.lookUp);
    else lookUps.set(name, map.load && runtime.runsUserCode ? await map.load(runtime) : absentMap(map.className));
  }
  /** Each request is rewritten once. On its second way through the valves it is let by. */
  const seen = new WeakSet<BaseRequest>();

  function subjectOf(facts: Facts, response: HttpServletResponse, chain: Chain): Subject {
    const { request } = facts;
    const subject: Subject = {
      charset,
      variable: (name) => readVariable(name, facts),
      lookUp: (name, key) => lookUps.get(name)?.(key) ?? null,
      absent: tomcat.has('rewriteEmptyValues') ? '' : 'null',
      missingGroup: tomcat.has('rewriteEmptyValues') ? () => '' : missingGroupFailure,
      test: (rule, groups) => testConditions(rule, groups, subject, fileTest(request)),
      onMatch(rule, groups, result) {
        chain.note?.(request, `${quote(rule.source)} gives ${quote(result)} (${formatPosition(rule.at)})`);
        if (!endsRequest(rule)) applySideEffects(rule, groups, subject, request, response);
      },
    };
    return subject;
  }

  const rewrite = (facts: Facts, response: HttpServletResponse, chain: Chain): Awaitable<void> => {
    const { request } = facts;
    const path = isInHost ? request.decodedUri : request.path;
    const result = applyRules(rules, path, request.getServerName(), subjectOf(facts, response, chain));
    if (result.ending) {
      const { rule, isLoop } = result.ending;
      const { forbidden, gone, redirectStatus = 302 } = rule.flags;
      if (isLoop) return chain.refuse(request, response, 500, endless(rule));
      if (forbidden ?? gone) return chain.refuse(request, response, forbidden ? 403 : 410, refusedBy(rule));
      const location = locationOf(result, request.getQueryString(), isInHost ? '' : encodePath(contextPath), charset);
      return response.sendRedirect(response.encodeRedirectURL(location), redirectStatus);
    }
    if (!result.isChanged) return chain.doFilter(request, response);
    const target = newTargetOf(result, request, !isInHost, charset);
    return target ? restart(request, target) : chain.refuse(request, response, 400, ABOVE_ROOT);
  };

  return function doFilter(outer, response, chain) {
    const request = baseRequest(outer);
    if (seen.has(request)) return chain.doFilter(outer, response);
    seen.add(request);
    return andThen(variables.has('REMOTE_HOST') ? request.getRemoteHost() : '', (remoteHost) =>
      andThen(variables.has('SERVER_NAME') ? request.getLocalName() : '', (localName) =>
        rewrite({ request, remoteHost, localName, property }, response, chain),
      ),
    );
  };
}

function absentMap(className: string): LookUp {
  return () => {
    throw new ServletException(`the rewrite map ${className} does not run here`);
  };
}

function fileTest(request: BaseRequest): FileTest {
  return (kind, path) => {
    const file = request.inContext && path.startsWith('/') ? request.getServletContext().getRealPath(path) : null;
    if (file === null || !fs.existsSync(file)) return false;
    const stats = fs.statSync(file);
    return kind === '-d'
      ? stats.isDirectory()
      : stats.isFile() && !path.endsWith('/') && (kind === '-f' || stats.size > 0);
  };
}

function applySideEffects(
  rule: Rule,
  groups: Groups,
  values: Values,
  request: BaseRequest,
  response: HttpServletResponse,
): void {
  const { cookie: settings, contentType } = rule.flags;
  const attributes = rule.attributes.map(([name, value]) => [name, value(values, groups)] as const);
  if (settings) {
    const cookie = new Cookie(settings.name, rule.cookieValue?.(values, groups) ?? '');
    if (settings.domain !== undefined) cookie.setDomain(settings.domain);
    if (settings.path !== undefined) cookie.setPath(settings.path);
    cookie.setMaxAge(settings.maxAge);
    cookie.setSecure(settings.secure);
    cookie.setHttpOnly(settings.httpOnly);
    response.addCookie(cookie);
  }
  for (const [name, value] of attributes) request.setAttribute(name, value);
  if (contentType !== undefined) response.setContentType(contentType);
}

function refusedBy({ source, at }: Rule): Reason {
  const fix = 'If this request is to be admitted, narrow the rule or its conditions.';
  return { code: 'REWRITE_REFUSED', message: `the rewrite rule for ${quote(source)} refuses it`, fix, at };
}

function endless({ source, at }: Rule): Reason {
  const message = `the rewrite rule for ${quote(source)} starts the rules again without end, and was stopped within ${MOST_ROUNDS} rounds`;
  return { code: 'REWRITE_LOOP', message, fix: 'Make sure that its result no longer matches it.', at };
}

const ABOVE_ROOT: Reason = {
  code: 'PATH_INVALID',
  message: 'the rewritten path climbs above the root, or holds a NUL',
  fix: 'Correct the client or the rewrite rule.',
};
