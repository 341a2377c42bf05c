import { note, warning } from '../../core/finding.js';
import { subChain, type InnerFilter } from '../../filters/chain-runner.js';
import type { CompositeEnvironment, CompositeFilter, CompositeDefinition } from '../../filters/composite.js';
import type { BeanContext } from './beans/context.js';
import { servletContext } from './beans/contexts.js';
import { isElement } from './beans/elements.js';
import { handlerCorsOf } from './cors/filter.js';
import { mvcCorsSource } from './cors/xml.js';
import { readInterceptors, type Interceptor } from './interceptors.js';
import { springVersionOf } from './version.js';

export const dispatcherServlet: CompositeDefinition = {
  doc:
    "Applies the `<mvc:cors>` of the servlet's XML in front of whatever the servlet is bound to. Each of its " +
    'interceptors counts as a filter, to be ported, bound or skipped. See [Spring](spring.md).',
  params: {},
  async configure(servlet, environment) {
    const context = await servletContext(servlet, environment);
    // With no XML at all, the application is simply configured elsewhere; with some, a part of it is out of sight.
    const severity = context.elements.length > 0 ? warning : note;
    for (const gap of context.gaps) {
      const message = `${gap.message}; CORS mappings and interceptors there are not applied`;
      environment.report(severity(gap.code, gap, message, gap.fix));
    }
    const cors = readCors(context, environment);
    const interceptors = await readInterceptors(context, environment);
    if (interceptors.length === 0) return cors;
    return inTurn(
      cors ? [{ filter: cors, covers: () => true }, ...interceptors] : interceptors,
      environment.options.reportOnly ?? false,
    );
  },
};

/** The root context's mappings count only where its handler mappings do the servlet's work. */
function readCors(context: BeanContext, environment: CompositeEnvironment): CompositeFilter | undefined {
  const spring = springVersionOf(environment);
  const hasOwn = context.elements.some((element) => isElement(element, 'mvc', 'cors', 'annotation-driven'));
  const source = mvcCorsSource(hasOwn ? context : (context.parent ?? context), spring, environment.report);
  return source && handlerCorsOf(source, spring);
}

/** As a whole it does not obey `--report-only`, since a refusal that is passed over would skip the steps after it. */
function inTurn(steps: readonly Interceptor[], isReportOnly: boolean): CompositeFilter {
  const filters = steps.map(({ filter }) => filter);
  return {
    traits: {
      guards: true,
      isStricterAt: (other, own) =>
        steps.some(({ filter: { traits }, covers }) =>
          covers(own) ? traits.isStricterAt?.(other, own) : traits.guards && covers(other),
        ),
      preflights: filters[0]?.traits.preflights,
      reads: filters.flatMap(({ traits }) => traits.reads ?? []),
      usesSession: filters.some(({ traits }) => traits.usesSession),
    },
    policies: filters.flatMap(({ policies }) => policies),
    unportedAt: (path) => filters.map(({ unportedAt }) => unportedAt?.(path)).find(Boolean),
    async create(runtime) {
      const running: InnerFilter[] = [];
      for (const { filter, covers } of steps) {
        const doFilter = await filter.create(runtime);
        running.push({
          doFilter: (request, response, chain) =>
            covers(request) ? doFilter(request, response, chain) : chain.doFilter(request, response),
          reportOnly: isReportOnly && filter.traits.obeysReportOnly,
        });
      }
      return subChain(running);
    },
  };
}
