import test from 'ava';
import { check } from '../../src/check/check.js';
import { filter, tag } from '../support/descriptors.js';
import { layOut } from '../support/start.js';

export const FRIEND = 'https://friend.example';
export const EBAY = 'org.ebaysf.web.cors.CORSFilter';
export const COMPANY = 'com.thetransactioncompany.cors.CORSFilter';
export const JETTY = 'org.eclipse.jetty.servlets.CrossOriginFilter';
export const SCRUTINY = 'webxml.filters.PreflightScrutinyFilter';

export const cors = (params = {}, patterns: string | string[] = '/*', name = 'cors') =>
  filter(name, 'CorsFilter', { 'cors.allowed.origins': FRIEND, ...params }, patterns);

const each = (name, values) => [values].flat().map((value) => `\n${tag(name, value)}`);

/** `roles` is `null` for no `<auth-constraint>`. */
export function constraint(patterns, { roles = ['staff'], methods = [], omit = [], https = false } = {}) {
  const listed = [
    ...each('url-pattern', patterns),
    ...each('http-method', methods),
    ...each('http-method-omission', omit),
  ];
  return tag(
    'security-constraint',
    tag('web-resource-collection', ...listed),
    roles ? tag('auth-constraint', ...each('role-name', roles)) : '',
    https ? tag('user-data-constraint', ...each('transport-guarantee', 'CONFIDENTIAL')) : '',
  );
}

const PAGES = tag('form-login-config', tag('form-login-page', '/in.html'), tag('form-error-page', '/no.html'));

export const login = (method = 'BASIC') =>
  tag('login-config', tag('auth-method', method), method === 'FORM' ? PAGES : '') +
  tag('security-role', tag('role-name', 'staff'));

export function valve(name, attributes = {}) {
  const className = `org.apache.catalina.${name.includes('.') ? name : `valves.${name}`}`;
  const written = Object.entries<string | boolean>(attributes).map(([key, value]) => `\n${key}="${value}"`);
  return `\n<Valve className="${className}"${written.join('')}/>`;
}

export const context = (...valves) => ({ files: { 'META-INF/context.xml': tag('Context', ...valves) } });

export async function reportOn(t, elements, { files = {}, ...options } = {}) {
  const { webapp, conf } = layOut(t, [elements].flat(), files);
  return check(webapp, { conf, ...options });
}

/**
 * Each case is a rule, the application, and then its one warning as a code and some text of the line that it points at.
 * Without those, the application is right and gets no warning.
 */
export function testWarnings(cases) {
  for (const [rule, application, code, text] of cases) {
    test(rule, async (t) => {
      const { elements = [], ...setup } =
        typeof application === 'string' || Array.isArray(application) ? { elements: application } : application;
      const found = (await reportOn(t, elements, setup)).findings.filter(({ severity }) => severity !== 'note');
      t.deepEqual(
        found.map((finding) => `${finding.severity} ${finding.code}`),
        code ? [`warning ${String(code)}`] : [],
        found.map(({ message }) => message).join('\n'),
      );
      if (code) t.true(found[0].excerpt.text.includes(text), found[0].excerpt.text);
    });
  }
}
