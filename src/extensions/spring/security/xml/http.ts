import type { CompositeFilter } from '../../../../filters/composite.js';
import { corsFilterOf } from '../../cors/filter.js';
import { mvcCorsSource } from '../../cors/xml.js';
import { corsSourceBean } from '../../cors/beans.js';
import { filterBean } from '../../filter-bean.js';
import { tokens } from '../../tokens.js';
import type { Authentication } from '../context.js';
import { accessDeniedHandler, forbiddenEntryPoint, loginUrlEntryPoint } from '../handlers.js';
import type { AccessDeniedHandler, AuthenticationEntryPoint } from '../handlers.js';
import { builtInFilters } from '../layout.js';
import type { HttpModel } from '../model.js';
import { DEFAULT_PORTS, type PortMappings } from '../redirects.js';
import { PLACEMENTS, slotOrder, SLOTS } from '../slots.js';
import { readConcurrency } from './concurrency.js';
import { readCsrf } from './csrf.js';
import type { SecurityElement } from './element.js';
import { deniedHandlerBean, entryPointBean } from './handler-beans.js';
import { readHeaders } from './headers.js';
import { readBasic, readFormLogin, readLogout } from './logins.js';
import { readProviders } from './managers.js';
import type { Syntax } from './matchers.js';
import { withFilters, type PlacedBean } from './placed-filters.js';
import { unsupported } from './reading.js';
import { readRememberMe } from './remember-me.js';
import { readRules } from './rules.js';
import { readRequestCache, readSessions } from './sessions.js';

/** Elements that are not implemented, and that would have given the chain an entry point. */
const OTHER_LOGINS = ['x509', 'jee', 'oauth2-login', 'oauth2-resource-server', 'saml2-login', 'openid-login'];

function readPorts(http: SecurityElement): PortMappings {
  const element = http.child('port-mappings');
  const mappings = element?.children('port-mapping');
  if (mappings?.length === 0) element?.reject('<port-mappings> is empty', 'Give it a <port-mapping>, or remove it.');
  const portOf = (mapping: SecurityElement, name: string): number =>
    (mapping.required(name) && mapping.number(name)) ?? 0;
  return mappings ? new Map(mappings.map((each) => [portOf(each, 'http'), portOf(each, 'https')])) : DEFAULT_PORTS;
}

async function readCors(http: SecurityElement): Promise<CompositeFilter | undefined> {
  const { context, environment, spring, report } = http.reading;
  const cors = http.child('cors');
  if (!cors) return undefined;
  const [filter, hasSource] = [cors.located('ref'), cors.has('configuration-source-ref')];
  if (filter) return filterBean(context.ref(filter), environment);
  const source = hasSource
    ? cors.bean('configuration-source-ref', (value) => corsSourceBean(value, { ...environment, report }))
    : mvcCorsSource(context, spring, report);
  if (!source && !hasSource) {
    const fix = 'Name a source with configuration-source-ref, or put <mvc:cors> into the same context.';
    report(unsupported(cors.at, "CORS settings that only the application's controllers have", fix));
  }
  return source && corsFilterOf(`CorsFilter#${cors.at.line}`, source, spring);
}

function readAnonymous(http: SecurityElement): Authentication | undefined {
  const element = http.child('anonymous');
  element?.ignore('key');
  const name = element?.text('username') ?? 'anonymousUser';
  const authorities = tokens(element?.text('granted-authority') ?? 'ROLE_ANONYMOUS');
  return element?.flag('enabled') === false ? undefined : { name, authorities, anonymous: true };
}

function readDeniedHandler(http: SecurityElement): AccessDeniedHandler {
  const element = http.child('access-denied-handler');
  const page = http.path('access-denied-page');
  if (page !== undefined) element?.reject('access-denied-page is set too', 'Remove one of the two.');
  element?.rejectTogether('error-page', 'ref');
  return element?.bean('ref', deniedHandlerBean) ?? accessDeniedHandler(element?.path('error-page') ?? page);
}

function readEntryPoint(
  http: SecurityElement,
  { basic, formLogin, ports }: Pick<HttpModel, 'basic' | 'formLogin' | 'ports'>,
): AuthenticationEntryPoint {
  if (http.has('entry-point-ref')) return http.bean('entry-point-ref', entryPointBean) ?? forbiddenEntryPoint;
  if (basic?.entryPoint && http.hasChild('http-basic') && !http.hasChild('form-login')) return basic.entryPoint;
  if (formLogin) return loginUrlEntryPoint(formLogin.page, { ports });
  if (!OTHER_LOGINS.some((name) => http.hasChild(name))) {
    http.reject('the chain has no way to start a login', 'Add <form-login>, <http-basic> or entry-point-ref.');
  }
  return forbiddenEntryPoint;
}

function customFiltersOf(http: SecurityElement, model: HttpModel): PlacedBean[] {
  const { context, generation } = http.reading;
  const occupied = [...builtInFilters(model, generation).keys(), 'WEB_ASYNC_MANAGER_FILTER' as const];
  const taken = new Set(occupied.map((slot) => slotOrder(slot)));
  const filters: PlacedBean[] = [];
  for (const element of http.children('custom-filter')) {
    const name = element.required('ref');
    const [placement, another] = PLACEMENTS.filter((each) => element.has(each));
    if (!placement || another) element.reject('<custom-filter> needs one place', 'Give before, after or position.');
    const slot = placement && element.choice(placement, SLOTS);
    if (!name || !slot) continue;
    const order = slotOrder(slot, placement);
    if (taken.has(order)) {
      element.reject('another filter has this place', 'Choose another, or remove the element that adds the other.');
    }
    taken.add(order);
    filters.push({ order, value: context.ref(name) });
  }
  return filters;
}

/** The filters of an `<http>`. If a problem was reported, the model has defaults in its place and must not run. */
export async function readHttp(http: SecurityElement, syntax: Syntax): Promise<HttpModel> {
  const { secureByDefault } = http.reading.generation;
  const jaas = http.flag('jaas-api-provision');
  if (jaas) http.reading.report(unsupported(http.at, 'jaas-api-provision'));
  const ports = readPorts(http);
  const csrf = readCsrf(http);
  const sessions = readSessions(http, csrf !== undefined);
  const requestCache = readRequestCache(http, sessions, csrf !== undefined, ports);
  const around = {
    csrf,
    sessions,
    requestCache,
    isAutomatic: http.flag('auto-config') ?? (http.isBare && secureByDefault),
  };
  const formLogin = readFormLogin(http, around);
  const basic = readBasic(http, around);
  const logout = readLogout(http, around, formLogin?.page);
  const providers = await readProviders(http);
  const model: HttpModel = {
    at: http.at,
    rewritesUrls: !(http.flag('disable-url-rewriting') ?? secureByDefault),
    ...readRules(http, syntax),
    ports,
    sessions,
    headers: readHeaders(http),
    cors: await readCors(http),
    csrf,
    logout,
    formLogin,
    basic,
    providers,
    rememberMe: await readRememberMe(http, providers),
    concurrency: readConcurrency(http, logout),
    requestCache,
    servletApi: http.flag('servlet-api-provision') ?? true,
    anonymous: readAnonymous(http),
    entryPoint: readEntryPoint(http, { basic, formLogin, ports }),
    deniedHandler: readDeniedHandler(http),
    customFilters: [],
  };
  return withFilters(model, http.at, customFiltersOf(http, model), http.reading);
}
