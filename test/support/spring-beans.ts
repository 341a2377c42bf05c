// Builds the Spring XML of test applications. Each element stands on a line of its own.
import { filter, tag } from './descriptors.js';

const SCHEMA = 'http://www.springframework.org/schema';
const SCHEMAS = ['beans', 'context', 'mvc', 'util'];

export const springFilter = (name) => `org.springframework.web.filter.${name}`;
export const DISPATCHER = 'org.springframework.web.servlet.DispatcherServlet';
export const LISTENER = tag('listener', tag('listener-class', 'org.springframework.web.context.ContextLoaderListener'));

export const contextParam = (name, value) => tag('context-param', tag('param-name', name), tag('param-value', value));

export const proxy = (name, params = {}, ...mapping) =>
  filter(name, springFilter('DelegatingFilterProxy'), params, ...mapping);

export function beans(...elements) {
  const prefixes = [...SCHEMAS.slice(1), 'p', 'c'].map((name) => `xmlns:${name}="${SCHEMA}/${name}"`);
  const locations = SCHEMAS.map((name) => `${SCHEMA}/${name} ${SCHEMA}/${name}/spring-${name}.xsd`);
  const xsi = `xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance" xsi:schemaLocation="${locations.join(' ')}"`;
  return [`<beans xmlns="${SCHEMA}/beans" ${prefixes.join(' ')} ${xsi}>`, ...elements.flat(), '</beans>'].join('\n');
}

/** An array is a `<list>`, text that starts with `<` an element, and anything else a `value`. */
function property([name, value]) {
  const content = Array.isArray(value) ? tag('list', ...value.map((item) => tag('value', item))) : String(value);
  return content.startsWith('<')
    ? `\n<property name="${name}">${content}</property>`
    : `\n<property name="${name}" value="${content}"/>`;
}

/** `attributes` is written as it is, such as `id="x"`. */
export function bean(className, attributes = '', properties = {}, more = '') {
  return `<bean class="${className}" ${attributes}>${more}${Object.entries(properties).map(property).join('')}</bean>`;
}

export const corsConfiguration = (properties, attributes = '') =>
  bean('org.springframework.web.cors.CorsConfiguration', attributes, properties);

/** `byPattern` holds the properties of each configuration, or its whole bean. */
export function corsSource(byPattern, attributes = '', properties = {}) {
  const entries = Object.entries(byPattern).map(
    ([pattern, given]) =>
      `\n<entry key="${pattern}">${typeof given === 'string' ? given : corsConfiguration(given)}</entry>`,
  );
  const className = 'org.springframework.web.cors.UrlBasedCorsConfigurationSource';
  return bean(className, attributes, { corsConfigurations: tag('map', ...entries), ...properties });
}

export const corsFilterBean = (source, id = 'cors') =>
  bean(springFilter('CorsFilter'), `id="${id}"`, {}, tag('constructor-arg', source));
