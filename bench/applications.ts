// The policy as web.xml, and the variants of it that are measured against each other.
import fs from 'node:fs';
import path from 'node:path';
import { filter, servlet, tag, webXml } from '../test/support/descriptors.js';
import { beans, corsFilterBean, corsSource, LISTENER, proxy } from '../test/support/spring-beans.js';
import { BANNED, DOWNLOAD, ORIGINS, STYLESHEET } from './policy.js';

const GREETING_SERVLET = `export default class Greeting {
  async service(request, response) {
    response.setContentType('text/plain;charset=UTF-8');
    response.getWriter().write('Hello ' + (await request.getParameter('name')));
  }
}`;

const CATALOG_SERVLET = `const ITEMS = Array.from({ length: 100 }, (_, id) => ({ id, name: 'Nuts & bolts ' + id, stock: id % 7 }));
export default class Catalog {
  service(request, response) {
    request.setAttribute('items', ITEMS);
    return request.getRequestDispatcher('/WEB-INF/table.jsp').forward(request, response);
  }
}`;

const TABLE = `<%@ page contentType="text/html;charset=UTF-8" session="false" %>
<%@ taglib prefix="c" uri="jakarta.tags.core" %>
<table>
<c:forEach var="item" items="\${items}" varStatus="loop">
  <tr class="\${loop.index % 2 == 0 ? 'even' : 'odd'}">
    <td>\${item.id}</td>
    <td><c:out value="\${item.name}"/></td>
    <td><c:if test="\${item.stock > 0}">\${item.stock} left</c:if></td>
  </tr>
</c:forEach>
</table>`;

const origins = ORIGINS.join(',');
const byTomcatsNames = { 'cors.allowed.origins': origins, 'cors.support.credentials': true };
const greeting = servlet('greeting', 'bench.Greeting', ['/api/*', '/forms/*']);

function policy(cors = filter('cors', 'CorsFilter', byTomcatsNames, '/api/*')) {
  return [
    filter('proxy', 'RemoteIpFilter'),
    filter('banned', 'RemoteAddrFilter', { deny: BANNED.source }),
    filter('headers', 'HttpHeaderSecurityFilter'),
    cors,
    filter('encoding', 'SetCharacterEncodingFilter', { encoding: 'UTF-8' }),
    filter('parameters', 'FailedRequestFilter'),
    filter('nonce', 'RestCsrfPreventionFilter', { pathsAcceptingParams: '/forms/order' }, '/forms/*'),
    greeting,
  ];
}

const withCors = (className, params) => ({ elements: policy(filter('cors', className, params, '/api/*')) });

/** Half of them map filters and half servlets, in all three kinds of pattern. */
export function withMappings(count) {
  const mappings = Array.from({ length: count }, (_, index) => {
    const pattern = tag('url-pattern', [`/area${index}/*`, `/page${index}`, `*.x${index}`][index % 3]);
    return index % 2
      ? tag('filter-mapping', tag('filter-name', 'cors'), pattern)
      : tag('servlet-mapping', tag('servlet-name', 'greeting'), pattern);
  });
  return { elements: [...policy(), ...mappings] };
}

export const SIX_FILTERS = { elements: policy() };

export const JSTL_TABLE = {
  elements: [servlet('catalog', 'bench.Catalog', '/catalog/*')],
  more: { 'WEB-INF/classes/bench/Catalog.mjs': CATALOG_SERVLET, 'WEB-INF/table.jsp': TABLE },
};

export const OTHER_CORS_FILTERS = {
  eBay: withCors('org.ebaysf.web.cors.CORSFilter', byTomcatsNames),
  'Transaction Company': withCors('com.thetransactioncompany.cors.CORSFilter', { 'cors.allowOrigin': origins }),
  Jetty: withCors('org.eclipse.jetty.ee10.servlets.CrossOriginFilter', { allowedOrigins: origins }),
  'Preflight scrutiny': withCors('webxml.filters.PreflightScrutinyFilter', { allowedOrigins: origins }),
  Spring: {
    elements: [LISTENER, ...policy(proxy('cors', {}, '/api/*'))],
    springXml: beans(corsFilterBean(corsSource({ '/items/**': { allowedOrigins: ORIGINS, allowCredentials: true } }))),
  },
};

export const SPRING_SECURITY = {
  elements: [LISTENER, proxy('springSecurityFilterChain'), greeting],
  springXml: `<b:beans xmlns="http://www.springframework.org/schema/security" xmlns:b="http://www.springframework.org/schema/beans">
    <http auto-config="true"><intercept-url pattern="/**" access="hasRole('USER')"/></http>
    <user-service><user name="grace" password="{noop}secret" authorities="ROLE_USER"/></user-service>
  </b:beans>`,
};

export function writeApplication(folder, { elements, springXml = '', more = {} }) {
  const files = {
    'WEB-INF/web.xml': webXml(elements),
    'WEB-INF/classes/bench/Greeting.mjs': GREETING_SERVLET,
    'site.css': STYLESHEET,
    'download.bin': DOWNLOAD,
    ...(springXml && { 'WEB-INF/applicationContext.xml': springXml }),
    ...more,
  };
  for (const [name, text] of Object.entries(files)) {
    fs.mkdirSync(path.dirname(path.join(folder, name)), { recursive: true });
    fs.writeFileSync(path.join(folder, name), text);
  }
}
