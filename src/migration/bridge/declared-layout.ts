import type { Plan } from '../../container/plan/plan.js';
import type { ServletDeclaration } from '../../descriptor/model.js';
import { KNOWN_FRONT_CONTROLLERS, METHOD_SECURITY } from './controller-guards.js';
import type { Layout, LayoutServlet } from './layout.js';

/** The names and classes of the filters that a route passes over. */
export function frontControllersOf({ options }: Plan): string[] {
  return [...KNOWN_FRONT_CONTROLLERS, ...(options.frontController ?? [])];
}

/** What the descriptor and Spring's XML show, which is all that `check` can know. */
export async function declaredLayout(plan: Plan): Promise<Layout> {
  const { servletMappings, filters, filterMappings } = plan.deployment.descriptor;
  const passedOver = frontControllersOf(plan);
  const servlets: LayoutServlet[] = [];
  for (const { declaration } of plan.servlets) {
    const { name, className } = declaration;
    const mappings = servletMappings.filter(({ servletName }) => servletName.text === name.text);
    const patterns = mappings.map(({ urlPattern }) => urlPattern.text);
    servlets.push({ name: name.text, className: className.text, patterns, guards: await guardsIn(declaration, plan) });
  }
  return {
    servlets,
    filters: filters.map(({ name, className }) => ({
      name: name.text,
      className: className.text,
      patterns: filterMappings
        .filter(({ filterName }) => filterName.text === name.text)
        .flatMap(({ urlPatterns }) => (urlPatterns.length > 0 ? urlPatterns.map(({ text }) => text) : '/*')),
      isPassedOver: passedOver.includes(name.text) || passedOver.includes(className.text),
    })),
  };
}

async function guardsIn(servlet: ServletDeclaration, plan: Plan): Promise<LayoutServlet['guards']> {
  if (servlet.className.text !== 'org.springframework.web.servlet.DispatcherServlet') return [];
  const { servletContext } = await import('../../extensions/spring/beans/contexts.js');
  const { guardsOfContext } = await import('../../extensions/spring/interceptors.js');
  const { interceptors, methodSecurity } = guardsOfContext(
    await servletContext(servlet, { ...plan, report: () => undefined }),
  );
  return [
    ...interceptors.map((interceptor) => ({ kind: 'interceptor', ...interceptor }) as const),
    // The XML does not tell which methods it guards, and a controller may call any of them.
    ...methodSecurity.map((at) => ({ kind: 'method', name: METHOD_SECURITY, included: [], excluded: [], at }) as const),
  ];
}
