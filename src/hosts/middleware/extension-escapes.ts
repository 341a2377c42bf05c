import type { Plan } from '../../container/plan/plan.js';
import { FilterSelector } from '../../container/routing/filter-selector.js';
import { warning, type Finding } from '../../core/finding.js';
import { quote } from '../../core/printable.js';
import { parseUrlPattern } from '../../descriptor/url-pattern.js';

/**
 * The guards of the servlet on `/` that `/users/1.do` escapes, though a router may take it for `/users/:id`. Only the
 * routes can tell it from an ordinary `/users/list.do`, so no request is refused for it.
 */
export function* extensionEscapes({ deployment, filterMappings, filters, servlets }: Plan): Iterable<Finding> {
  const routed = deployment.descriptor.servletMappings.flatMap(({ servletName, urlPattern }) => {
    const planned = servlets.find(({ declaration }) => declaration.name.text === servletName.text);
    const isRouted = planned && planned.status !== 'bound' && planned.status !== 'skipped';
    return isRouted ? { name: servletName.text, urlPattern, planned } : [];
  });
  const byDefault = routed.find(({ urlPattern }) => urlPattern.text === '/');
  if (!byDefault) return;
  const selector = new FilterSelector(filterMappings);
  for (const { name, urlPattern, planned } of routed) {
    const pattern = parseUrlPattern(urlPattern.text);
    // Under Tomcat's own servlets, a path that names no file is refused.
    if (pattern.kind !== 'extension' || planned.builtIn || name === byDefault.name) continue;
    const [met, wanted] = [name, byDefault.name].map((each) =>
      selector.select(`/.${pattern.extension}`, each, 'REQUEST'),
    );
    const escaped = filters
      .filter(({ configured }) => configured?.traits.guards)
      .map(({ declaration }) => declaration.name.text)
      .filter((filter) => wanted?.includes(filter) && !met?.includes(filter))
      .map((filter) => `the filter ${quote(filter)}`);
    if (byDefault.planned.front?.traits.guards) escaped.push("its Spring XML's interceptors and CORS mappings");
    if (escaped.length === 0) continue;
    const message =
      `a route with a parameter also takes /users/1.${pattern.extension}, which escapes what guards the servlet ` +
      `${quote(byDefault.name)}: ${escaped.join(', ')}`;
    const fix = `Bind the servlet ${quote(name)} to a router of its own, or map the guard to ${quote(urlPattern.text)} too.`;
    yield warning('GUARD_ESCAPED_BY_EXTENSION', urlPattern.at, message, fix);
  }
}
