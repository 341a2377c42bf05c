// What the tools and `--fallback` need to know of the chains.
import {
  percentDecodeText,
  quote,
  warning,
  type Finding,
  type LoginPolicy,
  type Policy,
  type Traits,
} from '../api/index.js';
import type { Step, UrlChain } from './chains.js';
import { restPermissions } from './filters/authorization.js';
import { exemptsMethod, isPermissive } from './filters/logins.js';
import { pathOf, pathPattern, withoutSlash } from './paths.js';
import { implies, parsePermission } from './permissions.js';
import type { ConfiguredRealm } from './realms.js';

const UTF_8 = { decode: (bytes: Uint8Array) => Buffer.from(bytes).toString() };
const HARMLESS = new Set<string | undefined>(['anon', 'noSessionCreation', 'invalidRequest', undefined]);

export function chainAt(chains: readonly UrlChain[], path: string): UrlChain | undefined {
  return chains.find(({ pattern }) => pattern.matches(path));
}

function guardsOf({ steps }: UrlChain): string[] {
  return steps
    .filter(({ filter }) => filter.own ?? !HARMLESS.has(filter.kind))
    .map(({ filter, options }) => `${filter.name}[${options.join()}]`);
}

function needsLogin({ filter: { kind }, options }: Step, method: string): boolean {
  if (kind === 'authcBasic' || kind === 'authcBearer') return !exemptsMethod(options, method) && !isPermissive(options);
  if (kind === 'roles' || kind === 'perms' || kind === 'rest') return options.length > 0;
  return kind === 'authc' ? !isPermissive(options) : kind === 'user' || kind === 'passThru';
}

/** Paths that a pattern matches, from the plainest to the oddest. */
function examplesOf(pattern: string): string[] {
  return [
    ['x', 'x'],
    ['~.~/~.~/~', '~.~'],
    ['', ''],
  ].map(([folders = '', name = '']) =>
    withoutSlash(
      pattern
        .replace(/\*\*|\*|\?/g, (wildcard) => (wildcard === '**' ? folders : wildcard === '*' ? name : '~'))
        .replace(/\/+/g, '/'),
    ),
  );
}

export function traitsOf(chains: readonly UrlChain[]): Traits {
  const kinds = new Set(chains.flatMap(({ steps }) => steps.map(({ filter }) => filter.kind)));
  const loose = chains.map((chain) => ({ chain, matches: pathPattern(chain.pattern.source, true).matches }));
  const refusesPreflights = (chain: UrlChain | undefined): boolean =>
    chain?.steps.some((step) => needsLogin(step, 'OPTIONS')) ?? false;
  return {
    guards: true,
    usesSession: true,
    reads: [
      ...(kinds.has('ssl') || kinds.has('port') ? (['scheme', 'host'] as const) : []),
      ...(kinds.has('ip') ? (['address'] as const) : []),
      ...(kinds.has('authc') ? (['parameters'] as const) : []),
      ...(kinds.has('rest') || kinds.has('authcBasic') ? (['method'] as const) : []),
    ],
    preflights: chains.some(refusesPreflights) ? 'refuses' : undefined,
    preflightsAt: (path) => (refusesPreflights(chainAt(chains, path)) ? 'refuses' : undefined),
    isStricterAt(other, own) {
      const ownChain = chainAt(chains, pathOf(own));
      const met = ownChain ? guardsOf(ownChain) : [];
      const path = pathOf(other);
      const others = [chainAt(chains, path), loose.find(({ matches }) => matches(path))?.chain];
      return others.some((chain) => chain && guardsOf(chain).some((guard) => !met.includes(guard)));
    },
  };
}

/** The roles that a chain names, or that grant the permissions that it names. */
function rolesOf({ steps }: UrlChain, method: string, realms: readonly ConfiguredRealm[]): string[] {
  const granting = (wanted: string): string[] =>
    realms.flatMap(({ roles }) =>
      [...roles]
        .filter(([, held]) => held.some((each) => implies(parsePermission(each), parsePermission(wanted))))
        .map(([role]) => role),
    );
  const roles = steps.flatMap(({ filter: { kind }, options }) => {
    if (kind === 'roles') return options;
    return (kind === 'perms' ? options : kind === 'rest' ? restPermissions(options, method) : [])
      .filter((each) => /^[^:,]/.test(each))
      .flatMap(granting);
  });
  return [...new Set(roles)];
}

export function policiesOf(chains: readonly UrlChain[], realms: readonly ConfiguredRealm[]): Policy[] {
  const decoded = (sent: string): string => percentDecodeText(sent.replace(/[?;].*/s, ''), UTF_8) ?? sent;
  const form = chains.flatMap(({ steps }) => steps).find(({ filter }) => filter.form)?.filter.form;
  const policyFor = (isBasic: boolean): LoginPolicy => {
    const own = chains.filter(({ steps }) => steps.some(({ filter }) => filter.kind === 'authcBasic') === isBasic);
    return {
      kind: 'login',
      covers: (path) => own.some((chain) => chain === chainAt(chains, decoded(path))),
      basic: isBasic,
      form: form && !isBasic ? { ...form, action: form.page } : undefined,
      rolesAt(path, method) {
        const chain = chainAt(chains, decoded(path));
        const isLoginPage = form !== undefined && decoded(path) === form.page;
        return !isLoginPage && chain?.steps.some((step) => needsLogin(step, method))
          ? rolesOf(chain, method, realms)
          : undefined;
      },
      rules: own
        .filter(({ isDefault, pattern }) => !isDefault && pattern.source.startsWith('/'))
        .map((chain) => ({
          rule: `the line for ${chain.pattern.source}`,
          at: chain.at,
          method: 'GET',
          path: encodeURI(examplesOf(chain.pattern.source)[0] ?? '/'),
          roles: rolesOf(chain, 'GET', realms),
          ranges: [],
        })),
    };
  };
  const logins = [policyFor(false), policyFor(true)].filter(({ rules }) => rules.length > 0);
  return [...logins, { kind: 'advice', findings: () => adviceOn(chains) }];
}

function* adviceOn(chains: readonly UrlChain[]): Iterable<Finding> {
  for (const [index, chain] of chains.entries()) {
    const { pattern, at, steps, isDefault } = chain;
    if (isDefault) continue;
    const report = (message: string, fix: string): Finding => warning('SHIRO_RULE_INEFFECTIVE', at, message, fix);
    const examples = examplesOf(pattern.source).filter(pattern.matches);
    const earlier = chains
      .slice(0, index)
      .find((other) => examples.length > 0 && examples.every(other.pattern.matches));
    if (!pattern.source.startsWith('/'))
      yield report(`${quote(pattern.source)} matches no path`, 'Begin it with a slash.');
    else if (earlier && guardsOf(earlier).join() !== guardsOf(chain).join()) {
      yield report(
        `${quote(pattern.source)} never decides, since ${quote(earlier.pattern.source)} comes first`,
        `Move it above line ${earlier.at.line}.`,
      );
    }
    for (const { filter, options, overruled } of steps) {
      if (!overruled) continue;
      yield report(
        `${filter.name}[${overruled.join(', ')}] is not checked, since the later ${filter.name}[${options.join(', ')}] replaces it`,
        'Name all of them in one pair of brackets.',
      );
    }
  }
}
