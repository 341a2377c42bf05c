import type { Finding } from '../../core/finding.js';
import { messageOf } from '../../core/printable.js';
import type { MultipartConfig } from '../../descriptor/model.js';
import type { CompositeDefinition } from '../../filters/composite.js';
import type { DoFilter } from '../../filters/definition.js';
import { beanProperty, plainText, readParams, type ParamTable } from '../../filters/params.js';
import { ServletException } from '../../servlet/exceptions.js';
import { baseRequest } from '../../servlet/unwrap.js';
import type { BeanValue } from './beans/bean.js';
import { rootContext } from './beans/contexts.js';
import { attempt, invalid, unsupported } from './beans/fault.js';
import { oncePerRequest } from './once-per-request.js';

const PACKAGE = 'org.springframework.web.multipart';
const IN_MEMORY_BYTES = 10_240;

const params = {
  multipartResolverBeanName: {
    parse: plainText,
    default: 'filterMultipartResolver',
    doc: "The resolver's bean in the root context. Without one, the servlet's `<multipart-config>` applies.",
  },
} as const satisfies ParamTable;

interface Resolver {
  /** `CommonsMultipartResolver` has limits of its own, and takes only a POST. */
  readonly config?: MultipartConfig;
  readonly isLazy: boolean;
}

function readResolver(value: BeanValue): Resolver {
  const { className, properties, at } = value.bean();
  const isLazy = properties.get('resolveLazily')?.text().text === 'true';
  if (className.text === `${PACKAGE}.support.StandardServletMultipartResolver`) return { isLazy };
  if (className.text !== `${PACKAGE}.commons.CommonsMultipartResolver`) {
    throw unsupported(className.at, `the resolver ${className.text}`, 'Use one of the two resolvers that Spring has.');
  }
  const bytes = (name: string, unset = -1): number => {
    const written = properties.get(name)?.text();
    if (written && !/^\s*-?\d+\s*$/.test(written.text))
      throw invalid(written.at, `${name} is no number`, 'Give it in bytes.');
    return written ? Number(written.text) : unset;
  };
  const [maxRequestSize, maxFileSize] = [bytes('maxUploadSize'), bytes('maxUploadSizePerFile')];
  return {
    isLazy,
    config: { maxRequestSize, maxFileSize, fileSizeThreshold: bytes('maxInMemorySize', IN_MEMORY_BYTES), at },
  };
}

function parsing({ config, isLazy }: Resolver): DoFilter {
  const parse: DoFilter = async (request, response, chain) => {
    if (config) baseRequest(request).useMultipartConfig(config);
    try {
      if (!isLazy) await request.getParts();
    } catch (thrown) {
      const message = `the multipart body cannot be read: ${messageOf(thrown)}`;
      const fix = 'Raise the limit that it passes, or give the servlet a <multipart-config>.';
      return chain.refuse(request, response, 500, { code: 'SPRING_MULTIPART_FAILED', message, fix }, () => {
        throw new ServletException(message, thrown);
      });
    }
    return chain.doFilter(request, response);
  };
  return function doFilter(request, response, chain) {
    const isMultipart =
      /^multipart\//i.test(request.getContentType() ?? '') && (!config || request.getMethod() === 'POST');
    return isMultipart ? parse(request, response, chain) : chain.doFilter(request, response);
  };
}

export const multipartFilter: CompositeDefinition = {
  doc:
    'Reads a multipart body, so that later filters see its fields as parameters: a CSRF token, for one. Its files are ' +
    "the request's parts. A body that cannot be read, or that passes a limit, gets 500.",
  params,
  async configure(declaration, environment) {
    const written = declaration.params.map(({ name, value }) => ({
      name: { ...name, text: beanProperty(name.text) },
      value,
    }));
    const values = readParams(params, 'ignored', { ...declaration, params: written }, environment);
    if (!values) return undefined;
    const context = await rootContext(environment);
    const name = { text: values.multipartResolverBeanName, at: declaration.at };
    let cause: Finding | undefined;
    const resolver = context?.has(name.text)
      ? attempt(
          (finding) => (cause = finding),
          () => readResolver(context.ref(name)),
        )
      : { isLazy: false };
    if (!resolver) return cause && environment.unresolvedFilter(declaration, cause);
    return {
      traits: { guards: true, reads: ['encoding', 'parameters'] },
      policies: [],
      create: () => oncePerRequest(declaration.name.text, parsing(resolver)),
    };
  },
};
