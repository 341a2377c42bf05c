// While Tomcat is there, JSPs stay with it until "jsp" is bound. Then each page that can run on Node does.
import type { PageSurvey } from '../container/plan/extension.js';
import type { PlannedServlet } from '../container/plan/plan.js';
import { quote } from '../core/printable.js';
import { JSP_SERVLET_CLASS } from '../descriptor/model.js';

/** Why a page cannot run on Node, by its path. */
export type PageReasons = ReadonlyMap<string, string>;

export function runsPages({ implementation }: PlannedServlet): boolean {
  return implementation.form === 'built-in' && implementation.className === JSP_SERVLET_CLASS;
}

function boundPageServlet(servlets: readonly PlannedServlet[]): PlannedServlet | undefined {
  return servlets.find(
    (servlet) => servlet.declaration.name.text === 'jsp' && servlet.status === 'bound' && runsPages(servlet),
  );
}

export function isPageServletBound(servlets: readonly PlannedServlet[]): boolean {
  return boundPageServlet(servlets)?.builtIn?.surveyPages !== undefined;
}

/** Nothing while the pages stay with Tomcat. */
export async function surveyBoundPages(servlets: readonly PlannedServlet[]): Promise<PageSurvey | undefined> {
  return boundPageServlet(servlets)?.builtIn?.surveyPages?.();
}

export function unportedPages(survey: PageSurvey | undefined): Map<string, string> {
  const unported = survey?.pages.filter(({ status }) => status === 'unported') ?? [];
  return new Map(unported.map(({ path, reason }) => [path, `the page ${quote(path)} cannot run on Node: ${reason}`]));
}

/** @param path The request's, which a servlet with a `<jsp-file>` ignores. */
export function whyPageStays(
  servlet: PlannedServlet,
  path: string | undefined,
  reasons: PageReasons,
): string | undefined {
  const page = servlet.declaration.jspFile?.text ?? path;
  return page !== undefined && runsPages(servlet) ? reasons.get(page) : undefined;
}
