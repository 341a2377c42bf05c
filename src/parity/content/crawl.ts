// Turns the links of the reference's pages into scenarios that any side can play with a session of its own.
import { quote } from '../../core/printable.js';
import { Folder } from '../../descriptor/folder.js';
import { STOCK_DEFAULTS } from '../../descriptor/model.js';
import { encodePath } from '../../servlet/percent-encoding.js';
import { policiesOf, type Layout } from '../generate/layout.js';
import { inside } from '../generate/paths.js';
import { ANY } from '../generate/template.js';
import {
  BASIC_LOGIN,
  CARRIED,
  FORM_TYPE,
  isWellFormed,
  logsIn,
  withoutQuery,
  type Case,
  type Probe,
  type Rule,
} from '../scenario.js';
import { mayBeSecret, splitPair, withoutSessionIds } from '../secrets.js';
import { targetOf } from '../sides/client.js';
import type { ProbeLimits } from '../sides/probe-limits.js';
import type { Reply, Site } from '../sides/side.js';
import { linksIn, type Link } from './links.js';

/** Bounds for a site that has no end, such as a calendar. The application's own files are always requested. */
const MOST_FOLLOWED = 1000;
const MOST_QUERIES_OF_A_PATH = 20;
const MOST_STEPS = 10;
const SHORTEST_TOKEN = 16;
const PAGE_FILE = /\.(?:jspx?|x?html?)$/;
const PRIVATE_FILE = /^(?:WEB-INF|META-INF)\/|(?:^|\/)\./;

/** Where a visitor can begin: the root, each servlet, and each page among the application's files. */
function* entryPoints({ plan: { deployment } }: Layout): Iterable<readonly [Rule, string]> {
  const { descriptor, documentRoot, displayName } = deployment;
  yield [{ name: 'the content of "/"' }, '/'];
  for (const { servletName, urlPattern } of descriptor.servletMappings) {
    if (urlPattern.at.file === STOCK_DEFAULTS || urlPattern.text.startsWith('*.')) continue;
    const rule = { name: `${servletName.text}: the content of ${quote(urlPattern.text)}`, at: urlPattern.at };
    yield [rule, inside(urlPattern.text).replace(new RegExp(`/${ANY}$`), '/')];
  }
  if (documentRoot === undefined) return;
  const folder = new Folder(documentRoot, () => undefined);
  for (const file of folder.find('')) {
    const path = file.replaceAll('\\', '/');
    if (!PAGE_FILE.test(path) || PRIVATE_FILE.test(path)) continue;
    const at = { file: displayName(folder.pathOf(file)), line: 1, column: 1 };
    yield [{ name: `the content of ${quote(`/${path}`)}`, at }, encodePath(`/${path}`)];
  }
}

/** The request for a link, unless it leaves the application. */
function probeOf(link: Link, base: string | undefined, from: Probe, site: Site): Probe | undefined {
  const page = site.origin + targetOf(from, site);
  const origin = base !== undefined && URL.canParse(base, page) ? new URL(base, page).href : page;
  if (!URL.canParse(link.href, origin)) return undefined;
  const url = new URL(link.href, origin);
  const path = withoutSessionIds(url.pathname).slice(site.contextPath.length);
  if (url.origin !== site.origin || !url.pathname.startsWith(site.contextPath) || !/^(?:\/|$)/.test(path))
    return undefined;
  if (link.method === 'POST') return { method: 'POST', path: path + url.search, headers: FORM_TYPE, body: link.fields };
  return { method: 'GET', path: path + (link.fields ? `?${link.fields}` : url.search) };
}

function pairsOf({ path, body }: Probe): [name: string, value: string][] {
  return `${path.slice(withoutQuery(path).length + 1)}&${body ?? ''}`.split('&').map(splitPair);
}

/** Reads the pages of one side. Each side gives its client other nonces. */
export class PageReader {
  readonly #nonceNames: ReadonlySet<string>;

  constructor(
    layouts: readonly Layout[],
    private readonly site: Site,
  ) {
    const nonces = layouts.flatMap(({ parts }) => policiesOf(parts, 'nonce'));
    this.#nonceNames = new Set(nonces.flatMap(({ parameter }) => (parameter ? encodeURIComponent(parameter) : [])));
  }

  /** With the values that the page itself has. */
  requestsIn(page: Reply, from: Probe): (readonly [Link, Probe])[] {
    const { base, links } = linksIn(page);
    return links.flatMap((link) => {
      const probe = probeOf(link, base, from, this.site);
      return probe ? [[link, probe] as const] : [];
    });
  }

  readonly noncesIn = (page: Reply): string[] => {
    const pairs = this.requestsIn(page, { method: 'GET', path: '/' }).flatMap(([, probe]) => pairsOf(probe));
    // A long random id may be content, so only the name can make a value a nonce here.
    const isNonceName = (name: string): boolean => this.#nonceNames.has(name) || mayBeSecret(name, '');
    const nonces = pairs.filter(([name, value]) => value.length >= SHORTEST_TOKEN && isNonceName(name));
    return [...new Set(nonces.map(([, value]) => value))];
  };

  readonly carry = (page: Reply, name: string, from: Probe, to: Probe): string => {
    const requests = this.requestsIn(page, from).map(([, probe]) => probe);
    const same = requests.filter(
      ({ method, path }) => method === to.method && withoutQuery(path) === withoutQuery(to.path),
    );
    return [...same, ...requests].flatMap(pairsOf).find((pair) => pair[0] === name)?.[1] ?? '';
  };

  /** With a placeholder for each value that belongs to one session. */
  forAnySession({ path, body, ...rest }: Probe): Probe {
    const replaced = (text: string): string =>
      text.replace(/(?<=^|[?&])([^?&=]+)=([^&]*)/g, (pair, name: string, value: string) =>
        this.#isToken(name, value) ? `${name}=${CARRIED}` : pair,
      );
    return {
      ...rest,
      path: withoutQuery(path) + replaced(path.slice(withoutQuery(path).length)),
      body: body && replaced(body),
    };
  }

  #isToken(name: string, value: string): boolean {
    return this.#nonceNames.has(name) || (value.length >= SHORTEST_TOKEN && mayBeSecret(name, value));
  }
}

/** Decides what to request next. The last probe of each scenario is its point, and the others lead there. */
export class Crawl {
  /** Grows as pages are read. */
  readonly cases: Case[] = [];
  /** How many links or forms were not followed, by reason. */
  readonly skipped = new Map<string, Set<string>>();
  readonly #entryPoints: readonly (readonly [Rule, string])[];
  readonly #seen = new Set<string>();
  readonly #queries = new Map<string, number>();
  #followed = 0;
  #hasLoggedIn = false;

  constructor(
    private readonly layouts: readonly Layout[],
    private readonly reader: PageReader,
    private readonly limits: ProbeLimits,
  ) {
    this.#entryPoints = layouts.flatMap((layout) => [...entryPoints(layout)]);
    for (const [rule, path] of this.#entryPoints) this.#add(rule, [], { method: 'GET', path });
  }

  /** Takes in the reference's answer to the last probe of one of `cases`. */
  follow({ rule, scenario: { probes } }: Case, page: Reply): void {
    const from = probes.at(-1);
    if (!from) return;
    const before = probes.slice(0, -1);
    const isLoggedIn = probes.some(logsIn);
    const basic = from.headers?.authorization === BASIC_LOGIN ? { authorization: BASIC_LOGIN } : undefined;
    if (!isLoggedIn && page.status === 401 && /^basic/i.test(page.headers['www-authenticate']?.[0] ?? '')) {
      if (this.limits.credentials) this.#logIn([], { authorization: BASIC_LOGIN }, [rule, from]);
      else this.#skip('the page needs a login: give --user', from);
    }
    // A container's login gives its answer to the first request after it, which is the one that asked for the login.
    const hasFormLogin = probes.slice(-2).some((probe) => logsIn(probe) && probe.body !== undefined);
    if (hasFormLogin && page.status < 300) this.#logIn(probes);

    const changesState = from.method !== 'GET' || page.headers['set-cookie'] !== undefined || hasFormLogin;
    for (const [link, found] of this.reader.requestsIn(page, from)) {
      const probe = this.reader.forAnySession(basic ? { ...found, headers: { ...found.headers, ...basic } } : found);
      if (link.form === 'login' && (isLoggedIn || this.#hasLoggedIn || this.#isStrayLogin(from, probe))) continue;
      const reason = this.#reasonToSkip(link, probe);
      const needsPage = changesState || link.form !== undefined || JSON.stringify(probe).includes(CARRIED);
      const name = `the content of ${quote(withoutQuery(probe.path) || '/')}`;
      if (reason !== undefined) this.#skip(reason, probe);
      else this.#addFollowed({ name, at: rule.at }, needsPage ? probes : before, probe);
    }
  }

  /** A container's login works only where its page is shown in place of a protected one. */
  #isStrayLogin(page: Probe, login: Probe): boolean {
    const isProtected = this.layouts.some((layout) => layout.demandAt(page.path, page.method)?.access.kind === 'users');
    return withoutQuery(login.path).endsWith('/j_security_check') && !isProtected;
  }

  #reasonToSkip({ form }: Link, probe: Probe): string | undefined {
    if (form === 'unsendable') return 'forms that upload a file or set a password are not sent';
    if (form === 'login' && !this.limits.credentials) return 'the page needs a login: give --user';
    if (form === 'login' && probe.method === 'GET') return 'a password is never sent in a URL';
    if (!this.limits.methods.includes(probe.method)) return 'a form is posted only with --methods POST';
    return isWellFormed(probe) ? undefined : 'the link is malformed';
  }

  /** Visits every entry point again as the user of `--user`. */
  #logIn(before: readonly Probe[], headers?: Probe['headers'], asked?: readonly [Rule, Probe]): void {
    if (asked) this.#add(asked[0], before, { ...asked[1], headers: { ...asked[1].headers, ...headers } });
    if (this.#hasLoggedIn) return;
    this.#hasLoggedIn = true;
    for (const [rule, path] of this.#entryPoints) this.#add(rule, before, { method: 'GET', path, headers });
  }

  #addFollowed(rule: Rule, before: readonly Probe[], probe: Probe): void {
    if (this.#seen.has(keyOf(before, probe))) return;
    const path = keyOf(before, { method: probe.method, path: withoutQuery(probe.path), headers: probe.headers });
    const queries = this.#queries.get(path) ?? 0;
    if (this.#followed >= MOST_FOLLOWED) return this.#skip(`at most ${MOST_FOLLOWED} links are followed`, probe);
    if (before.length >= MOST_STEPS) return this.#skip(`at most ${MOST_STEPS} steps are taken in one session`, probe);
    if (queries >= MOST_QUERIES_OF_A_PATH) {
      return this.#skip(`at most ${MOST_QUERIES_OF_A_PATH} links to one path are followed`, probe);
    }
    this.#queries.set(path, queries + 1);
    this.#followed++;
    this.#add(rule, before, probe);
  }

  #add(rule: Rule, before: readonly Probe[], probe: Probe): void {
    if (this.#seen.has(keyOf(before, probe))) return;
    this.#seen.add(keyOf(before, probe));
    const probes = [...before, probe];
    this.cases.push({ rule, scenario: { probes, user: probes.some(logsIn) ? 'given' : undefined } });
  }

  #skip(reason: string, { method, path }: Probe): void {
    this.skipped.set(reason, (this.skipped.get(reason) ?? new Set<string>()).add(`${method} ${path}`));
  }
}

/** A page is requested once for each visitor, and once more right after each form, which may have changed it. */
function keyOf(before: readonly Probe[], probe: Probe): string {
  const previous = before.at(-1);
  const posted = previous?.method === 'POST' && probe.method === 'GET' ? withoutQuery(previous.path) : '';
  return JSON.stringify([[...before, probe].some(logsIn), posted, probe.method, probe.path, probe.body]);
}
