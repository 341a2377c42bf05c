// A front controller has guards of its own, which no longer run for a path that is taken out of it.
import type { Plan } from '../../container/plan/plan.js';
import { error, warning, type Finding } from '../../core/finding.js';
import { startOf } from '../../core/position.js';
import { quote } from '../../core/printable.js';
import { DEFAULT_SERVLET_CLASS, JSP_SERVLET_CLASS } from '../../descriptor/model.js';
import { parseUrlPattern } from '../../descriptor/url-pattern.js';
import { isHarmlessInterceptor } from '../../extensions/spring/interceptors.js';
import { compileAntPattern } from '../../filters/paths/ant-pattern.js';
import { overlap, sharesOf, type Layout, type LayoutServlet, type Share } from './layout.js';
import type { ControllerGuard } from './messages.js';

/** `--skip` takes this for every secured method at once. */
export const METHOD_SECURITY = 'method-security';

/** Filters that answer requests themselves. A subclass may add a guard, so the user has to name that. */
export const KNOWN_FRONT_CONTROLLERS: readonly string[] = [
  'com.jfinal.core.JFinalFilter',
  'com.sun.jersey.spi.container.servlet.ServletContainer',
  'org.apache.struts2.dispatcher.FilterDispatcher',
  'org.apache.struts2.dispatcher.filter.StrutsExecuteFilter',
  'org.apache.struts2.dispatcher.filter.StrutsPrepareAndExecuteFilter',
  'org.apache.struts2.dispatcher.ng.filter.StrutsExecuteFilter',
  'org.apache.struts2.dispatcher.ng.filter.StrutsPrepareAndExecuteFilter',
  'org.apache.tapestry5.TapestryFilter',
  'org.apache.wicket.protocol.http.WicketFilter',
  'org.glassfish.jersey.servlet.ServletContainer',
  'org.jboss.resteasy.plugins.server.servlet.Filter30Dispatcher',
  'org.jboss.resteasy.plugins.server.servlet.FilterDispatcher',
  'org.nutz.mvc.NutFilter',
  'spark.servlet.SparkFilter',
];

/** An error for each guard that is known to be lost and is not skipped, and a warning for each controller. */
export function lostGuards(plan: Plan, layout: Layout, moved: ReadonlySet<string>, declared = layout): Finding[] {
  const { route: routes = {}, skip = [] } = plan.options;
  // Tomcat reports an interceptor by its class, and only the XML tells the name of its bean.
  const beans = declared.servlets.flatMap(({ guards }) => guards);
  const classesWith = (...statuses: readonly string[]): string[] =>
    plan.classes
      .filter(({ status }) => statuses.includes(status))
      .map(
        ({ declaration: { name, className } }) =>
          beans.find(({ beanName }) => beanName === name.text)?.name ?? className.text,
      );
  const skipped = [...skip, ...classesWith('skipped')];
  const top = startOf(plan.deployment.descriptor.file);

  function errorsFor(share: Share, subject: string, accountedFor: readonly string[]): Finding[] {
    return share.servlet.guards
      .filter(
        ({ kind, name }) => !accountedFor.includes(name) && !(kind === 'method' && skip.includes(METHOD_SECURITY)),
      )
      .filter((guard) => !isHarmlessInterceptor(guard.name) && covers(guard, share))
      .map(({ kind, name, at = top }) => {
        const guard =
          kind === 'interceptor'
            ? `the interceptor ${quote(name)}`
            : name === METHOD_SECURITY
              ? 'method security'
              : `the method security of ${quote(name)}`;
        const message = `${guard} in the servlet ${quote(share.servlet.name)} will no longer run for ${subject}`;
        return error('BRIDGE_GUARD_LOST', at, message, `Make the same check on Node, and then add --skip ${name}.`);
      });
  }

  function warningFor(controller: string, subject: string): Finding {
    const message = `${subject} is taken out of ${controller}, so any check inside that no longer runs for it`;
    return warning('BRIDGE_CONTROLLER_BYPASSED', top, message, 'Make sure that the code on Node repeats such checks.');
  }

  const findings = Object.keys(routes).flatMap((route) => {
    const subject = `the route ${quote(route)}`;
    const shares = sharesOf(route, layout).filter(({ servlet }) => !servesFiles(servlet));
    const filters = layout.filters.filter(
      ({ isPassedOver, patterns }) => isPassedOver && patterns.some((each) => overlap(each, route)),
    );
    return [
      ...shares.flatMap((share) => errorsFor(share, subject, skipped)),
      ...shares.map(({ servlet }) => warningFor(`the servlet ${quote(servlet.name)}`, subject)),
      ...filters.map(({ name }) => warningFor(`the filter ${quote(name)}`, subject)),
    ];
  });
  // The interceptors of the XML run in front of whatever a whole DispatcherServlet is bound to, if they are ported.
  const onNode = [...skipped, ...classesWith('ported', 'bound', 'built-in')];
  for (const servlet of layout.servlets.filter(({ name }) => moved.has(name))) {
    findings.push(...errorsFor({ servlet, mapping: '/', pattern: '/*' }, 'what stands in for that servlet', onNode));
  }
  return [...new Map(findings.map((finding) => [finding.message, finding])).values()];
}

function servesFiles({ className }: LayoutServlet): boolean {
  return className === DEFAULT_SERVLET_CLASS || className === JSP_SERVLET_CLASS;
}

/** Spring matches the path below the servlet's prefix, unless it is set to match the whole one. So both count. */
function covers({ included, excluded }: ControllerGuard, { mapping, pattern }: Share): boolean {
  const prefix = mapping.endsWith('/*') ? mapping.slice(0, -2) : '';
  const below = pattern.startsWith(prefix) ? pattern.slice(prefix.length) || '/' : pattern;
  const isIncluded = included.length === 0 || included.some((ant) => mayMatch(ant, below) || mayMatch(ant, pattern));
  return isIncluded && !excluded.some((ant) => matchesAll(ant, below));
}

function segmentsOf(path: string): string[] {
  return path.split('/').filter((segment) => segment !== '');
}

function isRest(segment: string): boolean {
  return segment === '**' || segment.startsWith('{*');
}

function segmentMatches(antSegment: string, segment: string): boolean {
  try {
    return compileAntPattern(`/${antSegment}`).matches(`/${segment}`);
  } catch {
    // A variable's regular expression that cannot be read here may match anything.
    return true;
  }
}

/** Whether some path may match both. In doubt it may. */
function mayMatch(ant: string, urlPattern: string): boolean {
  const parsed = parseUrlPattern(urlPattern);
  if (parsed.kind === 'extension')
    return /[*?{]/.test(segmentsOf(ant).at(-1) ?? '') || !ant.includes('.') || ant.endsWith(`.${parsed.extension}`);
  const segments = segmentsOf(ant);
  const given = segmentsOf(parsed.kind === 'prefix' ? parsed.prefix : urlPattern);
  for (const [index, segment] of given.entries()) {
    const own = segments[index];
    if (own !== undefined && isRest(own)) return true;
    if (own === undefined || !segmentMatches(own, segment)) return false;
  }
  return parsed.kind === 'prefix' || segments.slice(given.length).every(isRest);
}

/** Whether every path that matches the url-pattern matches the Ant pattern too. In doubt it does not. */
function matchesAll(ant: string, urlPattern: string): boolean {
  const parsed = parseUrlPattern(urlPattern);
  if (parsed.kind === 'extension') return ant === '/**' || ant === `/**/*.${parsed.extension}`;
  const segments = segmentsOf(ant);
  const isOpen = isRest(segments.at(-1) ?? '');
  const fixed = isOpen ? segments.slice(0, -1) : segments;
  const given = segmentsOf(parsed.kind === 'prefix' ? parsed.prefix : urlPattern);
  if (isOpen ? given.length < fixed.length : parsed.kind === 'prefix' || given.length !== fixed.length) return false;
  return fixed.every(
    (segment, index) => !isRest(segment) && !segment.includes(':') && segmentMatches(segment, given[index] ?? ''),
  );
}
