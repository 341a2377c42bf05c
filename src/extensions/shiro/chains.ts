// From `[urls]` to chains of configured filters.
import {
  quote,
  type Awaitable,
  type CompositeEnvironment,
  type CompositeFilter,
  type DoFilter,
  type Position,
  type Runtime,
  type WiredValue,
} from '../api/index.js';
import { kindOf, type FilterKind } from './filter-kinds.js';
import { addressRule, permissions, portRule, roles } from './filters/authorization.js';
import { proceed, subjectOf, type ShiroFilter, type Use } from './filters/filter.js';
import { invalidRequest } from './filters/invalid-request.js';
import { formLogin, headerLogin, loginDemand, logout, type Form } from './filters/logins.js';
import { parseChain, type Entry } from './ini.js';
import { pathPattern, type PathPattern } from './paths.js';
import { invalid, Settings, unreadable } from './settings.js';
import { SESSION_CREATION_ATTRIBUTE } from './subject.js';
import { usesVersion2 } from './version.js';

/** Where a ported filter finds what stands in its brackets. */
const OPTIONS_ATTRIBUTE = 'org.apache.shiro.web.filter.PathMatchingFilter.mappedValue';

export interface NamedFilter {
  readonly name: string;
  /** Absent for a filter of the application's, and for one that is switched off. */
  readonly kind?: FilterKind;
  readonly form?: Form;
  /** For a filter of the application's. */
  readonly own?: CompositeFilter;
  start(runtime: Runtime): Awaitable<(use: Use) => DoFilter>;
}

export interface Step extends Use {
  readonly filter: NamedFilter;
  /** What its brackets hold, where a later use of the same filter in the line overrules that. */
  readonly overruled?: readonly string[];
}

export interface UrlChain {
  readonly pattern: PathPattern;
  readonly at: Position;
  /** Whether Shiro added it, for the paths that no line matches. */
  readonly isDefault: boolean;
  readonly steps: readonly Step[];
}

export interface ChainSource {
  readonly urls: readonly Entry[];
  readonly globalFilters: readonly string[];
  readonly at: Position;
  find(this: void, name: string): WiredValue | undefined;
}

export async function readChains(
  { urls, globalFilters, at: start, find }: ChainSource,
  environment: CompositeEnvironment,
): Promise<UrlChain[]> {
  const filters = new Map<string, NamedFilter>();
  const hasCatchAll = urls.some(({ key }) => key === '/**');
  const chains: UrlChain[] = [];
  for (const entry of hasCatchAll ? urls : [...urls, undefined]) {
    const { key: pattern = '/**', at = start } = entry ?? {};
    const written = [
      ...globalFilters.map((name) => ({ name, options: undefined })),
      ...(entry ? parseChain(entry) : []),
    ];
    const steps: Step[] = [];
    for (const { name, options: own = [] } of written) {
      const filter = filters.get(name) ?? (await readFilter(name, find(name), at, environment));
      filters.set(name, filter);
      // A filter keeps one set of options for each path, so in `roles[a], roles[b]` both ask for b.
      const options = written.findLast((step) => step.name === name)?.options ?? [];
      steps.push({ filter, pattern, at, options, overruled: own.join() === options.join() ? undefined : own });
    }
    chains.push({ pattern: pathPattern(pattern), at, isDefault: !entry, steps });
  }
  return chains;
}

async function readFilter(
  name: string,
  value: WiredValue | undefined,
  at: Position,
  environment: CompositeEnvironment,
): Promise<NamedFilter> {
  const declared = { text: name, at: value?.at ?? at };
  if (environment.isReplaced(name) || value?.kind === 'unknown') {
    return ownFilter(
      name,
      await environment.resolveFilter({ name: declared, className: declared, params: [], at: declared.at }),
    );
  }
  if (!value) throw invalid(at, `there is no filter ${quote(name)}`, 'Correct the name, or define the filter.');
  if (value.kind !== 'object') throw unreadable(value, `the filter ${quote(name)}`);
  const { className, properties } = value.object;
  const kind = kindOf(value.object);
  if (kind === undefined) {
    const params = [...properties].flatMap(([text, property]) =>
      property.kind === 'text' ? { name: { text, at: property.at }, value: property } : [],
    );
    const declaration = { name: declared, className, params, at: declared.at };
    return ownFilter(name, await environment.resolveFilter(declaration, { initAs: declaration }));
  }
  const settings = new Settings(value.object);
  const isEnabled = settings.flag('enabled', true);
  const { filter, form } = builtIn(kind, settings, usesVersion2(environment));
  settings.ignore('name');
  settings.finish();
  const run = isEnabled ? filter : proceed;
  const start =
    () =>
    (use: Use): DoFilter =>
    (request, response, chain) =>
      run({ ...use, request, response, chain, subject: subjectOf(request) });
  return isEnabled ? { name, kind, form, start } : { name, start };
}

function ownFilter(name: string, own: CompositeFilter): NamedFilter {
  return {
    name,
    own,
    async start(runtime) {
      const doFilter = await own.create(runtime);
      return ({ options }) =>
        (request, response, chain) => {
          request.setAttribute(OPTIONS_ATTRIBUTE, [...options]);
          return doFilter(request, response, chain);
        };
    },
  };
}

const withoutSessions: ShiroFilter = (visit) => {
  visit.request.setAttribute(SESSION_CREATION_ATTRIBUTE, false);
  return proceed(visit);
};

const MAKERS: Readonly<Record<Exclude<FilterKind, 'authc'>, (settings: Settings, isVersion2: boolean) => ShiroFilter>> =
  {
    anon: () => proceed,
    authcBasic: (settings, isVersion2) => headerLogin(settings, isVersion2, 'BASIC'),
    authcBearer: (settings, isVersion2) => headerLogin(settings, isVersion2, 'Bearer'),
    passThru: (settings) => loginDemand(settings, (subject) => subject.isAuthenticated()),
    user: (settings) => loginDemand(settings, (subject) => subject.getPrincipal() !== null),
    logout,
    noSessionCreation: () => withoutSessions,
    roles,
    perms: (settings, isVersion2) => permissions(settings, isVersion2, false),
    rest: (settings, isVersion2) => permissions(settings, isVersion2, true),
    port: (settings) => portRule(settings, false),
    ssl: (settings) => portRule(settings, true),
    ip: addressRule,
    invalidRequest,
  };

function builtIn(kind: FilterKind, settings: Settings, isVersion2: boolean): { filter: ShiroFilter; form?: Form } {
  return kind === 'authc' ? formLogin(settings) : { filter: MAKERS[kind](settings, isVersion2) };
}
