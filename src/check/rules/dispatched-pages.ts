// Login and error pages are reached by a forward or an error dispatch, so other filters run for them than for a request.
import fs from 'node:fs';
import { FilterSelector } from '../../container/routing/filter-selector.js';
import { note, warning, type Finding } from '../../core/finding.js';
import { distinct, some } from '../../core/grouping.js';
import { nearMiss } from '../../core/near-miss.js';
import { citeLine, type Located, type Position } from '../../core/position.js';
import { quote } from '../../core/printable.js';
import { Folder } from '../../descriptor/folder.js';
import { DEFAULT_SERVLET_CLASS, JSP_SERVLET_CLASS, type DispatcherType } from '../../descriptor/model.js';
import type { Policy } from '../../filters/policy.js';
import { sameHeaderName } from '../../servlet/raw-headers.js';
import { policiesOf, titleOf, type Component } from '../components.js';
import type { Survey } from '../survey.js';

interface Page extends Located {
  readonly title: string;
  readonly dispatcher: 'FORWARD' | 'ERROR';
  /** Absent for a login page, and for the error page of every status. */
  readonly status?: number;
  /** Whether it is shown for a request that no filter has seen, because the container itself refused. */
  readonly precedesFilters: boolean;
}

const MOST_ERROR_PAGES = 50;
const LARGEST_PAGE = 1024 * 1024;
const FAVICON = '/favicon.ico';
const RESOURCE = /<(?:link\s[^<>]*?href|(?:script|img)\s[^<>]*?src)\s*=\s*(["'])(.*?)\1/gis;
const CONTEXT_PATH = /^(?:\$\{[\w.]*contextPath\}|<%=\s*request\.getContextPath\(\)\s*%>)(?=\/)/;

function pathOf({ text }: Located): string {
  return text.replace(/\?.*/s, '');
}

function hasFormLogin({ plan }: Survey): boolean {
  return plan.security?.authType === 'FORM';
}

function pagesOf(survey: Survey): Page[] {
  const { login, errorPages, constraints } = survey.descriptor;
  const refusals = constraints.some(({ roles }) => roles) ? [403, ...(hasFormLogin(survey) ? [] : [401])] : [];
  const forwarded = (page: Located | undefined, title: string): Page[] =>
    page && hasFormLogin(survey) ? [{ ...page, title, dispatcher: 'FORWARD', precedesFilters: true }] : [];
  const pages = [
    ...forwarded(login?.loginPage, 'login page'),
    ...forwarded(login?.errorPage, 'page for a failed login'),
    ...errorPages.slice(0, MOST_ERROR_PAGES).map(({ status, exceptionType, location }): Page => {
      const precedesFilters = status !== undefined && refusals.includes(status);
      return {
        ...location,
        title: 'error page',
        dispatcher: 'ERROR',
        status: status ?? (exceptionType && 500),
        precedesFilters,
      };
    }),
  ];
  return pages.filter(({ text }) => text.startsWith('/') && !/[$@]/.test(text));
}

/** Why a policy refuses to show the page, if it does. */
function whyCaught(policy: Policy, page: Page): string | undefined {
  if (policy.kind === 'nonce') {
    const isOpen = policy.paths?.value.includes(pathOf(page)) === true || policy.exemptions?.isDefault === false;
    return policy.safeMethods.includes('GET') || isOpen
      ? undefined
      : 'it needs a nonce, which the request may not have';
  }
  const isForRefusal =
    'denyStatus' in policy && page.dispatcher === 'ERROR' && (page.status ?? policy.denyStatus) === policy.denyStatus;
  return isForRefusal ? `a client that it refuses with ${policy.denyStatus} is refused the page as well` : undefined;
}

class PageRules {
  readonly #selector: FilterSelector;

  constructor(private readonly survey: Survey) {
    this.#selector = new FilterSelector(survey.plan.filterMappings);
  }

  *findings(): Iterable<Finding> {
    const pages = pagesOf(this.survey);
    const perFilter = pages.flatMap((page) => [...this.#caught(page), ...this.#missed(page)]);
    yield* distinct(perFilter, ({ code, file, line }) => `${code} ${file}:${line}`);
    yield* this.#absent(pages);
    yield* this.#filtersOnLoginAction();
    yield* this.#guardedResources();
  }

  #filtersOn(path: string, dispatcher: DispatcherType): Component[] {
    const route = this.survey.router.route(path);
    const names = this.#selector.select(route.path, route.servlet?.name.text, dispatcher);
    return names.flatMap((name) => this.survey.components.filters.get(name) ?? []);
  }

  #mappingOf({ declaration }: Component, dispatcher: DispatcherType): Position {
    const isIts = (name: Located): boolean => name.text === declaration.name.text;
    const mapping = this.survey.plan.filterMappings.find(
      (it) => isIts(it.filterName) && it.dispatchers.includes(dispatcher),
    );
    return mapping?.at ?? declaration.at;
  }

  *#caught(page: Page): Iterable<Finding> {
    for (const filter of this.#filtersOn(pathOf(page), page.dispatcher).filter(({ traits }) => traits.guards)) {
      const why = filter.policies.map((policy) => whyCaught(policy, page)).find(Boolean);
      if (why === undefined) continue;
      const message = `${titleOf(filter)} also guards the ${page.title} ${quote(page.text)}: ${why}`;
      const fix = `Remove <dispatcher>${page.dispatcher}</dispatcher>, or keep the page out of the filter's reach.`;
      yield warning('PAGE_CAUGHT_BY_FILTER', this.#mappingOf(filter, page.dispatcher), message, fix);
    }
  }

  *#missed(page: Page): Iterable<Finding> {
    if (!page.precedesFilters) return;
    const securityHeaders = (filter: Component): string[] =>
      policiesOf(filter, 'headers')
        .flatMap(({ names }) => names)
        .filter((name) => !['Cache-Control', 'Expires', 'Pragma'].some((other) => sameHeaderName(name, other)));
    const sent = this.#filtersOn(pathOf(page), page.dispatcher).flatMap(securityHeaders);
    // A filter with a login of its own cannot be mapped to forwards without changing who gets in.
    for (const filter of this.#filtersOn(pathOf(page), 'REQUEST').filter(({ traits }) => !traits.guards)) {
      const missing = securityHeaders(filter).filter((name) => !sent.includes(name));
      if (missing.length === 0) continue;
      const message = `the ${page.title} ${quote(page.text)} is shown before ${titleOf(filter)} has run, so it lacks ${some(missing, 3)}`;
      const fix = `Add <dispatcher>REQUEST</dispatcher> and <dispatcher>${page.dispatcher}</dispatcher> to this mapping.`;
      yield warning('PAGE_MISSES_FILTER', this.#mappingOf(filter, 'REQUEST'), message, fix);
    }
  }

  *#absent(pages: readonly Page[]): Iterable<Finding> {
    const { router, root, plan } = this.survey;
    const { documentRoot } = plan.deployment;
    const absent = pages.filter((page) => {
      const { servlet, path } = router.route(pathOf(page));
      const servesFiles = [DEFAULT_SERVLET_CLASS, JSP_SERVLET_CLASS].includes(servlet?.className.text ?? '');
      const isFiltered = this.#filtersOn(path, page.dispatcher).some(({ status }) => status !== 'built-in');
      return servesFiles && !servlet?.jspFile && !isFiltered && !root.find(path);
    });
    if (documentRoot === undefined || absent.length === 0) return;
    const files = new Folder(documentRoot, () => undefined).find('').filter((file) => /\.(?:html?|jspx?)$/.test(file));
    // A folder without any page is not the whole application.
    if (files.length === 0) return;
    for (const page of absent) {
      const meant = nearMiss(
        pathOf(page),
        files.map((file) => `/${file.replaceAll('\\', '/')}`),
        3,
      );
      const fix = meant
        ? `Did you mean ${quote(meant)}?`
        : 'Create it, or correct the path. It does not include the context path.';
      yield warning('PAGE_MISSING', page.at, `the ${page.title} ${quote(page.text)} does not exist`, fix);
    }
  }

  *#filtersOnLoginAction(): Iterable<Finding> {
    if (!hasFormLogin(this.survey)) return;
    for (const { text, at } of this.survey.plan.filterMappings.flatMap(({ urlPatterns }) => urlPatterns)) {
      if (!/\/j_security_check(?:\/\*)?$/.test(text)) continue;
      const message = 'no filter runs for j_security_check: the container answers it before the filters';
      yield warning(
        'PAGE_MISSES_FILTER',
        at,
        message,
        'Use a valve instead, or a LockOutRealm to limit failed logins.',
      );
    }
  }

  /** The style sheets, scripts and images that a page names, as paths inside the application. */
  #resourcesOf(page: string): string[] {
    const { root, plan } = this.survey;
    const resource = root.find(page);
    if (!resource || resource.isDirectory || resource.size > LARGEST_PAGE) return [];
    const { contextPath } = plan.deployment;
    return [...fs.readFileSync(resource.file, 'latin1').matchAll(RESOURCE)].flatMap(([, , written = '']) => {
      const link = written.replace(CONTEXT_PATH, contextPath);
      if (/[<$]|^(?:\w+:|\/\/|#|$)/.test(link) || !URL.canParse(link, 'http://host/')) return [];
      const { pathname } = new URL(link, `http://host${contextPath}${page.replace(/^\/WEB-INF\/.*/, '/')}`);
      return pathname.startsWith(`${contextPath}/`) ? pathname.slice(contextPath.length) : [];
    });
  }

  *#guardedResources(): Iterable<Finding> {
    const { descriptor, demandFor, plan, components } = this.survey;
    for (const component of components.all) {
      for (const { form, covers, rolesAt } of policiesOf(component, 'login')) {
        const guarded = (form ? this.#resourcesOf(form.page) : []).filter(
          (path) => covers(path) && rolesAt(path, 'GET'),
        );
        if (guarded.length === 0) continue;
        const message = `the login page loads ${some(guarded, 3)}, for which ${titleOf(component)} needs a login too`;
        yield warning('LOGIN_PAGE_RESOURCES_GUARDED', component.declaration.at, message, 'Open them to everybody.');
      }
    }
    const page = hasFormLogin(this.survey) ? descriptor.login?.loginPage : undefined;
    if (!page) return;
    const named = this.#resourcesOf(pathOf(page));
    const asksForIcon = plan.deployment.contextPath === '' && !named.some((path) => /\.ico$|icon/.test(path));
    const guarded = [...named, ...(asksForIcon ? [FAVICON] : [])].filter(
      (path) => demandFor(path, 'GET')?.access.kind === 'users',
    );
    const at = guarded[0] && demandFor(guarded[0], 'GET')?.access.pattern.at;
    if (!at) return;
    // Whoever has opened other paths has thought of it, and may deploy where no icon is asked for.
    const isConsidered = guarded[0] === FAVICON && descriptor.constraints.some(({ roles }) => !roles);
    const message =
      `this pattern also guards ${some(guarded, 3)}, which a browser loads with the login page of ${citeLine(page.at, at)}. ` +
      'Such a request gets the login page instead, and the user lands on its URL after logging in';
    const fix =
      "Open the page's style sheets, scripts and images, and /favicon.ico, with a constraint that has no <auth-constraint>.";
    yield (isConsidered ? note : warning)('LOGIN_PAGE_RESOURCES_GUARDED', at, message, fix);
  }
}

export function checkDispatchedPages(survey: Survey): Iterable<Finding> {
  return new PageRules(survey).findings();
}
