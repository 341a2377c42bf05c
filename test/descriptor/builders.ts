// Builds the XML of the cases, and takes from the model what they compare.
import { tag } from '../support/descriptors.js';

export const named = (kind, name, ...more) => tag(kind, tag(`${kind.replace('-mapping', '')}-name`, name), ...more);
export const patterns = (...texts) => texts.map((text) => tag('url-pattern', text)).join('');
export const param = (kind, name, value) => tag(kind, tag('param-name', name), tag('param-value', value));
export const guard = (name, ...more) => named('filter', name, tag('filter-class', 'com.acme.Guard'), ...more);
export const page = (name, ...more) => named('servlet', name, tag('servlet-class', 'com.acme.Page'), ...more);
export const guarded = (name, pattern = '/*', ...more) =>
  guard(name) + named('filter-mapping', name, patterns(pattern), ...more);
export const served = (name, pattern) => page(name) + named('servlet-mapping', name, patterns(pattern));
export const errorPage = (code, location) => tag('error-page', tag('error-code', code), tag('location', location));
export const welcome = (...files) => tag('welcome-file-list', ...files.map((file) => tag('welcome-file', file)));
export const session = (...more) => tag('session-config', ...more);

export const note = (value) => param('init-param', 'note', value);
export const collection = (...more) => tag('security-constraint', tag('web-resource-collection', ...more));
export const form = (login, failure) =>
  tag(
    'login-config',
    tag('auth-method', 'FORM'),
    tag('form-login-config', tag('form-login-page', login), tag('form-error-page', failure)),
  );
export const cookie = (...more) => session(tag('cookie-config', ...more));
export const taglib = tag('taglib', tag('taglib-uri', 'u'), tag('taglib-location', '/l.tld'));
export const resource = tag('resource-ref', tag('res-ref-name', 'jdbc/a'), tag('res-type', 'javax.sql.DataSource'));
export const jspGroup = (...texts) => tag('jsp-config', tag('jsp-property-group', patterns(...texts)));
export const dtd = (version, ...elements) =>
  `<!DOCTYPE web-app PUBLIC "-//Sun Microsystems, Inc.//DTD Web Application ${version}//EN" ` +
  `"http://java.sun.com/dtd/web-app_${version.replace('.', '_')}.dtd">${tag('web-app', ...elements)}`;

export const texts = (values) => values.map(({ text }) => text);
export const paramsOf = (params) => Object.fromEntries(params.map(({ name, value }) => [name.text, value.text]));
export const mappings = (d) =>
  d.servletMappings.map((each) => `${each.urlPattern.text} ${each.servletName.text}`).sort();
export const chain = (d) => d.filterMappings.map(({ filterName }) => filterName.text).join(' ');
export const firstParams = (d) => paramsOf(d.filters[0].params);
export const STOCK = ['*.jsp jsp', '*.jspx jsp', '/ default'];
