// Builds the XML of test applications. Values are escaped; elements are passed through.

const escape = (text) => String(text).replaceAll('&', '&amp;').replaceAll('<', '&lt;');

export const tag = (name, ...children) => `<${name}>${children.join('')}</${name}>`;

const initParams = (params) =>
  Object.entries(params).map(
    ([name, value]) => `\n${tag('init-param', tag('param-name', escape(name)), tag('param-value', escape(value)))}`,
  );

const urlPatterns = (patterns) => [patterns].flat().map((pattern) => tag('url-pattern', escape(pattern)));

export function webXml(...elements) {
  const root = '<web-app xmlns="https://jakarta.ee/xml/ns/jakartaee" version="6.0">';
  return ['<?xml version="1.0" encoding="UTF-8"?>', root, ...elements.flat(), '</web-app>', ''].join('\n');
}

/** A filter and its mapping. A class name without a package is one of Tomcat's. */
export function filter(name, className, params = {}, patterns: string | string[] = '/*', dispatchers = []) {
  const qualified = className.includes('.') ? className : `org.apache.catalina.filters.${className}`;
  const named = tag('filter-name', name);
  return [
    tag('filter', named, tag('filter-class', qualified), ...initParams(params)),
    tag('filter-mapping', named, ...urlPatterns(patterns), ...dispatchers.map((type) => tag('dispatcher', type))),
  ].join('\n');
}

/** A servlet and its mapping; `more` goes inside `<servlet>`. */
export function servlet(name, className, patterns: string | string[] = '/*', params = {}, more = '') {
  const named = tag('servlet-name', name);
  return [
    tag('servlet', named, tag('servlet-class', className), ...initParams(params), more),
    tag('servlet-mapping', named, ...urlPatterns(patterns)),
  ].join('\n');
}
