// What runs on Node behind the bridge, and what stays in Java.
import { whyAbsent } from '../../container/classes/missing-classes.js';
import { ClassResolver } from '../../container/classes/resolver.js';
import type { Plan, PlannedServlet, PlacementRow } from '../../container/plan/plan.js';
import { UsageError } from '../../core/errors.js';
import { startOf } from '../../core/position.js';
import { quote } from '../../core/printable.js';
import { JSP_SERVLET_CLASS, type ServletDeclaration } from '../../descriptor/model.js';
import { parseUrlPattern } from '../../descriptor/url-pattern.js';
import { isPageServletBound, whyPageStays, type PageReasons } from '../pages.js';
import { closestPattern, type Layout } from './layout.js';

/** Why a servlet stays in Java. With no reason, Tomcat calls Node in its place. */
export function whyInJava(servlet: PlannedServlet, { servlets }: Pick<Plan, 'servlets'>): string | undefined {
  const { status, implementation, declaration } = servlet;
  if (implementation.form === 'none') return whyAbsent(servlet);
  if (implementation.form !== 'built-in') return undefined;
  const name = quote(declaration.name.text);
  if (!servlet.builtIn) return `the servlet ${name} has settings that are not implemented`;
  if (implementation.className === JSP_SERVLET_CLASS) {
    return isPageServletBound(servlets)
      ? undefined
      : 'JSPs stay with Tomcat until "jsp" is bound to the built-in servlet';
  }
  return status === 'bound' ? undefined : `the servlet ${name} stays with Tomcat until it is bound`;
}

/** A declaration for a servlet that the descriptor does not have. */
export function madeDeclaration(
  { deployment }: Pick<Plan, 'deployment'>,
  name: string,
  className: string,
  params: Readonly<Record<string, string>> = {},
): ServletDeclaration {
  const at = startOf(deployment.descriptor.file);
  return {
    name: { text: name, at },
    className: { text: className, at },
    params: Object.entries(params).map(([key, text]) => ({ name: { text: key, at }, value: { text, at } })),
    at,
    enabled: true,
    roleRefs: [],
  };
}

/** Each `--route` as a servlet that is named after its pattern. */
export function planRoutes(plan: Plan): PlannedServlet[] {
  const { classes, route: routes = {} } = plan.options;
  const resolver = new ClassResolver({ classes }, plan.deployment);
  return Object.entries(routes).map(([pattern, target]) => {
    assertRoutePattern(pattern);
    const declaration = madeDeclaration(plan, pattern, typeof target === 'string' ? target : pattern);
    try {
      const implementation = resolver.bound('servlet', pattern, target, () => false);
      return {
        kind: 'servlet',
        declaration,
        status: 'bound',
        implementation,
        builtIn: undefined,
        findings: [],
        front: undefined,
      };
    } catch (thrown) {
      throw thrown instanceof UsageError ? new UsageError(thrown.message.replace('--bind', '--route')) : thrown;
    }
  });
}

function assertRoutePattern(pattern: string): void {
  const { kind } = parseUrlPattern(pattern);
  const rest = kind === 'extension' ? pattern.slice(2) : pattern.replace(/\/\*$/, '');
  const isWellFormed = kind === 'extension' ? /^[^/.*]+$/.test(rest) : pattern.startsWith('/') && !/[*{}?]/.test(rest);
  if (isWellFormed) return;
  throw new UsageError(
    `--route ${quote(pattern)}: give a url-pattern inside the context, such as /orders/list, /orders/* or *.do`,
  );
}

/** Answers for one application which side runs the servlet of a path. */
export class Placement {
  constructor(
    private readonly plan: Pick<Plan, 'servlets' | 'options'>,
    private readonly pageReasons: PageReasons,
  ) {}

  routeAt(path: string): string | undefined {
    // As a route, `/` is the path `/` and not the default mapping.
    const routes = Object.keys(this.plan.options.route ?? {});
    const closest = closestPattern(
      routes.map((route) => (route === '/' ? '' : route)),
      path,
    );
    return closest === '' ? '/' : closest;
  }

  /** @param path Absent to ask about the servlet as a whole. */
  whyInJava(servletName: string | undefined, path?: string): string | undefined {
    const servlet = this.plan.servlets.find(({ declaration }) => declaration.name.text === servletName);
    if (!servlet)
      return servletName === undefined ? 'no servlet is mapped' : `the servlet ${quote(servletName)} has no port`;
    return whyInJava(servlet, this.plan) ?? whyPageStays(servlet, path, this.pageReasons);
  }

  rows({ servlets }: Layout): PlacementRow[] {
    const routes = Object.keys(this.plan.options.route ?? {});
    const mapped = servlets.flatMap(({ name, patterns }) =>
      patterns
        .filter((pattern) => !routes.includes(pattern) || pattern === '/')
        .map((pattern): PlacementRow => {
          const reason = this.whyInJava(name);
          return {
            pattern,
            side: reason === undefined ? 'node' : 'tomcat',
            servlet: name,
            reasons: reason === undefined ? [] : [reason],
          };
        }),
    );
    mapped.sort((one, other) => one.side.localeCompare(other.side) || one.pattern.localeCompare(other.pattern));
    const pages = [...this.pageReasons].map(([pattern, reason]): PlacementRow => ({
      pattern,
      side: 'tomcat',
      servlet: 'jsp',
      reasons: [reason],
    }));
    return [
      ...routes.map((pattern): PlacementRow => ({ pattern, side: 'node', servlet: undefined, reasons: [] })),
      ...mapped,
      ...pages,
    ];
  }
}
