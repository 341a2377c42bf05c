import { whyAbsent } from '../../container/classes/missing-classes.js';
import { quote } from '../../core/printable.js';
import { isPageServletBound, runsPages } from '../pages.js';
import type { PlannedServlet } from '../../container/plan/plan.js';

export const IS_JSP = 'JSPs run in Tomcat';
export const IS_STATIC = 'static files stay with Tomcat until "default" is bound to the built-in servlet';

/** Why a servlet's requests go to Tomcat, if they do. */
export function whyServletStays(servlet: PlannedServlet, all: readonly PlannedServlet[]): string | undefined {
  const { status, implementation, declaration } = servlet;
  if (implementation.form === 'none') return whyAbsent(servlet);
  if (implementation.form !== 'built-in') return undefined;
  if (runsPages(servlet)) return servlet.builtIn && isPageServletBound(all) ? undefined : IS_JSP;
  if (!servlet.builtIn) return `the servlet ${quote(declaration.name.text)} has settings that are not implemented`;
  // A servlet that only Tomcat knows of, from an annotation or an initializer, looks like a static file from here.
  return status === 'bound' || all.some(isBoundDefault) ? undefined : IS_STATIC;
}

function isBoundDefault({ declaration, status, implementation }: PlannedServlet): boolean {
  return declaration.name.text === 'default' && status === 'bound' && implementation.form === 'built-in';
}
