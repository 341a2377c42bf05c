import type { Application, Case, CaseRequest } from '../../recorder/case.js';
import { tomcat } from '../../recorder/targets.js';
import { filter, servlet } from '../../support/descriptors.js';

export const targets = [tomcat()];
export const REPORT = servlet('report', 'probe.Report');
export const FORM = 'application/x-www-form-urlencoded';

export const words = (text: string) => text.trim().split(/\s+/);

/** Several configurations of one class in one application: each guards the folder of its name. */
export function sideBySide(className: string, configurations: Record<string, object>, requests: CaseRequest[]) {
  const names = Object.keys(configurations);
  return {
    targets,
    webXml: [...names.map((name) => filter(name, className, configurations[name], `/${name}/*`)), REPORT],
    requests: names.flatMap((name) => requests.map((each) => ({ ...each, url: `/${name}${each.url ?? '/'}` }))),
  };
}

/** A case for each set of parameters with which Tomcat does not start. */
export function refused(className: string, configurations: object[]): Case[] {
  return configurations.map((params) => ({
    name: `${className} refuses ${JSON.stringify(params)}`,
    targets,
    webXml: filter('bad', className, params),
    starts: false,
  }));
}

export function element(name: string, attributes: object = {}, ...children: string[]): string {
  const written = Object.entries(attributes).map(([key, value]) => ` ${key}="${value}"`);
  return `<${name}${written.join('')}>${children.join('')}</${name}>`;
}

export function valve(name: string, attributes: object = {}): string {
  const folder = name.endsWith('Authenticator') ? 'authenticator' : 'valves';
  return element('Valve', { className: `org.apache.catalina.${folder}.${name}`, ...attributes });
}

export function context(children: string[], attributes: object = {}): Application['files'] {
  return { 'META-INF/context.xml': element('Context', attributes, ...children) };
}

/** A conf folder whose server has this connector, and these children in its engine. */
export function server(connector: object, ...children: string[]): Application['files'] {
  const host = element('Host', { name: 'localhost', appBase: 'webapps' });
  const engine = element('Engine', { name: 'Catalina', defaultHost: 'localhost' }, ...children, host);
  const service = element('Service', { name: 'Catalina' }, element('Connector', connector), engine);
  return { 'conf/server.xml': element('Server', {}, service) };
}

export const USERS = {
  'conf/tomcat-users.xml': '<tomcat-users><user username="ann" password="sesame" roles="staff"/></tomcat-users>',
};

export function login(method: 'BASIC' | 'FORM', pattern = '/staff/*'): string {
  const pages = '<form-login-page>/login</form-login-page><form-error-page>/failed</form-error-page>';
  return `<security-constraint>
    <web-resource-collection><web-resource-name>all</web-resource-name><url-pattern>${pattern}</url-pattern></web-resource-collection>
    <auth-constraint><role-name>staff</role-name></auth-constraint>
  </security-constraint>
  <login-config><auth-method>${method}</auth-method>${method === 'FORM' ? element('form-login-config', {}, pages) : ''}</login-config>
  <security-role><role-name>staff</role-name></security-role>`;
}

export const basic = (pair: string) => ({ Authorization: `Basic ${Buffer.from(pair).toString('base64')}` });

export function errorPage(status: number, location = '/error'): string {
  return `<error-page><error-code>${status}</error-code><location>${location}</location></error-page>`;
}

export function post(body: string | Buffer, url?: string, type = FORM): CaseRequest {
  return { method: 'POST', url, headers: { 'Content-Type': type }, body };
}

export function forwardedFor(hops: string | string[], more: object = {}, from?: string): CaseRequest {
  return { headers: { 'X-Forwarded-For': hops, ...more }, from };
}
