import type { ConfiguredServlet, Extension, ServletEnvironment } from '../../container/plan/extension.js';
import { formatPosition } from '../../core/position.js';
import type { Deployment } from '../../descriptor/deployment.js';
import { JSP_SERVLET_CLASS, type ServletDeclaration } from '../../descriptor/model.js';
import { JSP_CODES } from './codes.js';
import { JSTL_ENTRIES } from './jstl/entries.js';
import { Pages } from './pages.js';
import { JspServlet } from './servlet.js';

export const JSP_EXTENSION: Extension = {
  name: 'JSP pages',
  servlets: [{ classNames: [JSP_SERVLET_CLASS], configure }],
  tagLibraries: JSTL_ENTRIES,
  codes: JSP_CODES,
};

/** The `jsp` servlet and each `<jsp-file>` share the pages, and only the first of them reports on them. */
const pagesOf = new WeakMap<Deployment, Pages>();
const reported = new WeakSet<ServletEnvironment>();

async function configure(declaration: ServletDeclaration, environment: ServletEnvironment): Promise<ConfiguredServlet> {
  const { deployment, options } = environment;
  const pages = pagesOf.get(deployment) ?? new Pages(environment);
  pagesOf.set(deployment, pages);
  const isShared = options.fallback !== undefined || options.withTomcat !== undefined;
  const findings = isShared || reported.has(environment) ? [] : await pages.findings();
  reported.add(environment);
  for (const finding of findings) environment.report(finding);
  return {
    surveyPages: pages.survey,
    create(runtime) {
      // The start logs warnings by itself.
      for (const { severity, code, message, fix, ...at } of findings) {
        if (severity !== 'note' || runtime.standIns) continue;
        runtime.log({
          level: 'info',
          message: `${formatPosition(at)}: ${code}: ${message}. ${fix}`,
          details: { code, ...at },
        });
      }
      return new JspServlet(declaration, pages, runtime);
    },
  };
}
