import type { Report } from '../../core/finding.js';
import type { Located, Position } from '../../core/position.js';
import { messageOf } from '../../core/printable.js';
import type { XmlElement } from '../../descriptor/xml-model.js';
import type { CompositeEnvironment, CompositeFilter } from '../../filters/composite.js';
import type { HttpServletRequest } from '../../servlet/http-request.js';
import type { AntPattern } from '../../filters/paths/ant-pattern.js';
import { springAntPattern } from './ant-pattern.js';
import type { BeanValue } from './beans/bean.js';
import type { BeanContext } from './beans/context.js';
import { attribute, childrenNamed, isElement } from './beans/elements.js';
import { attempt, invalid } from './beans/fault.js';
import { filterBean } from './filter-bean.js';
import { lookupPath } from './lookup-path.js';
import { isMethodSecurity, reportMethodSecurity } from './method-security.js';
import { springVersionOf, type SpringVersion } from './version.js';

/** An interceptor of Spring MVC, for which a filter has to stand in. */
export interface Interceptor {
  readonly filter: CompositeFilter;
  covers(this: void, request: HttpServletRequest): boolean;
}

interface Declared {
  readonly bean: BeanValue;
  /** None stands for every path. */
  readonly included: readonly Located[];
  readonly excluded: readonly Located[];
}

/** Spring's own interceptors that prepare for Java handlers, and never refuse a request. */
const HARMLESS =
  /^org\.springframework\..*\.(?:LocaleChange|ThemeChange|Open\w+InView|\w+Exposing)(?:Handler)?Interceptor$/;
const MAPPED_INTERCEPTOR = 'org.springframework.web.servlet.handler.MappedInterceptor';

const ignore: Report = () => undefined;

/** Those of a servlet's context and of the root context: `<mvc:interceptors>`, and the beans that do the same. */
export async function readInterceptors(
  context: BeanContext,
  environment: CompositeEnvironment,
): Promise<Interceptor[]> {
  const { report } = environment;
  const spring = springVersionOf(environment);
  const interceptors: Interceptor[] = [];
  for (const owner of context.parent ? [context, context.parent] : [context]) {
    for (const element of owner.elements) {
      reportMethodSecurity(element, report);
      for (const declared of attempt(report, () => declaredIn(element, owner)) ?? []) {
        if (isHarmlessInterceptor(classNameOf(declared.bean) ?? '')) continue;
        const covers = attempt(report, () => coverage(declared, spring));
        if (covers) interceptors.push({ covers, filter: await filterBean(declared.bean, environment) });
      }
    }
  }
  return interceptors;
}

/** What guards the handlers of a servlet's context, for a tool that takes a path out of that servlet. */
export function guardsOfContext(context: BeanContext): {
  interceptors: { name: string; beanName: string; included: string[]; excluded: string[]; at: Position }[];
  methodSecurity: Position[];
} {
  const owners = context.parent ? [context, context.parent] : [context];
  const declared = owners.flatMap((owner) =>
    owner.elements.flatMap((element) => attempt(ignore, () => declaredIn(element, owner)) ?? []),
  );
  const texts = (patterns: readonly Located[]): string[] => patterns.map(({ text }) => text);
  return {
    // A bean of the class `MappedInterceptor` has its paths among its arguments, which only Spring itself reads.
    interceptors: declared.flatMap(({ bean, included, excluded }) => {
      const name = classNameOf(bean) ?? attempt(ignore, () => bean.reference?.text);
      if (name === undefined || name === MAPPED_INTERCEPTOR) return [];
      const beanName = attempt(ignore, () => bean.bean().name.text) ?? name;
      return { name, beanName, included: texts(included), excluded: texts(excluded), at: bean.at };
    }),
    methodSecurity: owners.flatMap(({ elements }) => elements.filter(isMethodSecurity).map(({ at }) => at)),
  };
}

function declaredIn(element: XmlElement, context: BeanContext): Declared[] {
  const everywhere = (bean: BeanValue): Declared => ({ bean, included: [], excluded: [] });
  if (isElement(element, 'mvc', 'interceptors')) {
    return element.children.flatMap((child) => {
      if (child.name !== 'interceptor') return everywhere(context.inner(child));
      const paths = (name: string): Located[] =>
        childrenNamed(child, name).flatMap((mapping) => attribute(context.filled(mapping), 'path') ?? []);
      const [included, excluded] = [paths('mapping'), paths('exclude-mapping')];
      return childrenNamed(child, 'bean', 'ref').map((bean) => ({ bean: context.inner(bean), included, excluded }));
    });
  }
  const className = attribute(element, 'class')?.text ?? '';
  if (className === MAPPED_INTERCEPTOR) return [everywhere(context.inner(element))];
  if (!className.endsWith('HandlerMapping')) return [];
  return context.inner(element).bean().properties.get('interceptors')?.list().map(everywhere) ?? [];
}

export function isHarmlessInterceptor(className: string): boolean {
  return HARMLESS.test(className);
}

function classNameOf(bean: BeanValue): string | undefined {
  return attempt(ignore, () => bean.bean().className.text);
}

/**
 * What is bound to the servlet may route in another way than Spring: in any letter case, with or without a trailing
 * slash, with dot segments resolved. So a request is covered if any such reading of its path is.
 */
function coverage({ included, excluded }: Declared, spring: SpringVersion): Interceptor['covers'] {
  const includes = included.map((path) => compile(path, spring, true));
  const excludes = excluded.map((path) => compile(path, spring, false));
  const isIncluded = (path: string): boolean =>
    includes.length === 0 || includes.some(({ matches }) => matches(path) || matches(withOtherSlash(path)));
  const isCovered = (path: string): boolean => isIncluded(path) && !excludes.some(({ matches }) => matches(path));
  return (request) =>
    isCovered(lookupPath(request, spring)) || isCovered(request.getPathInfo() ?? request.getServletPath());
}

function withOtherSlash(path: string): string {
  return path.endsWith('/') ? path.slice(0, -1) : `${path}/`;
}

function compile({ text, at }: Located, spring: SpringVersion, ignoreCase: boolean): AntPattern {
  try {
    // From version 6, a mapping is a `PathPattern`, which needs no leading slash and has `{*rest}`.
    return springAntPattern(text.replace(/^(?!\/)/, '/').replace(/\/\{\*\w+\}$/, '/**'), spring, { ignoreCase });
  } catch (thrown) {
    throw invalid(at, messageOf(thrown), 'Correct the pattern.');
  }
}
