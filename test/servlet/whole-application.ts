// One application, as Java sources and as ports, with the answers of Tomcat. An integration test holds Tomcat to them.
import { once } from 'node:events';
import http from 'node:http';
import { text } from 'node:stream/consumers';
import { zip } from '../deployment/zip.js';
import { as, BASIC_LOGIN, constraint, USERS } from '../middleware/policies.js';

import { tag, webXml } from '../support/descriptors.js';

/** Bodies are written in JavaScript. This marks a piece for which Java needs other words. */
const either = (java, js) => `«${java}¦${js}»`;
const asJava = (code) =>
  code
    .replace(/«([^]*?)¦[^]*?»/g, '$1')
    .replaceAll('await ', '')
    .replaceAll(' => ', ' -> ');
const asJs = (code) => code.replace(/«[^]*?¦([^]*?)»/g, '$1');

const say = (expression) => `response.getWriter().print("[" + ${expression} + "]");`;
const attempt = (code) =>
  `try { ${code}; ${say('"ok"')} } catch ${either('(IllegalStateException e)', '')} { ${say('"illegal"')} }`;
const journal = (text) => `context.setAttribute("journal", context.getAttribute("journal") + " " + ${text});`;
const dispatchers = (type) => either(`java.util.EnumSet.of(DispatcherType.${type})`, `["${type}"]`);
const size = (collection) => `${collection}.${either('size()', 'size')}`;
const SHOW = say(
  'this.getServletName() + " " + this.getInitParameter("a") + " " + this.getInitParameter("b") + " " + request.getDispatcherType()',
);
const PARTS = `try { ${say(`(await request.getParts()).${either('size()', 'length')}`)} } catch ${either('(Exception e)', '')} { ${say('"refused"')} }`;
const param = (name, value) => ({ name, value });
const servlet = (body, WebServlet?, more = {}) => ({
  kind: 'servlet',
  body,
  annotations: { ...(WebServlet && { WebServlet }), ...more },
});
const filter = (WebFilter?) => ({ kind: 'filter', annotations: WebFilter ? { WebFilter } : {} });
const asynchronous = (value, body) =>
  servlet(`var async = request.startAsync(); ${body}`, { value, asyncSupported: true });
const asyncListener = (onTimeout) =>
  either(
    `new AsyncListener() { public void onTimeout(AsyncEvent event) throws java.io.IOException { ${onTimeout} }
      public void onComplete(AsyncEvent event) { ${journal('"complete"')} }
      public void onError(AsyncEvent event) {} public void onStartAsync(AsyncEvent event) {} }`,
    `{ onTimeout(event) { ${onTimeout} }, onComplete(event) { ${journal('"complete"')} } }`,
  );
const bound = (label) => {
  const methods = ['valueBound', 'valueUnbound'].map((name) => [
    name,
    journal(`"${label}.${name}:" + event.getName()`),
  ]);
  return either(
    `new HttpSessionBindingListener() { ${methods.map(([name, body]) => `public void ${name}(HttpSessionBindingEvent event) { ${body} }`).join(' ')} }`,
    `{ ${methods.map(([name, body]) => `${name}(event) { ${body} }`).join(', ')} }`,
  );
};

const CLASSES = {
  Plain: servlet(SHOW, { value: ['/plain', '*.plain'], initParams: [param('a', '1'), param('a', '2')] }),
  Merged: servlet(SHOW, {
    name: 'merged',
    urlPatterns: '/merged',
    initParams: [param('a', 'annotation'), param('b', 'annotation')],
  }),
  Remapped: servlet(SHOW, { name: 'remapped', value: '/annotated' }),
  Forwarding: servlet('await request.getRequestDispatcher("/plain").forward(request, response);', {
    value: '/forward',
  }),
  Tag: filter({ value: '/plain', initParams: param('a', 'tag') }),
  OnForward: filter({ filterName: 'onForward', urlPatterns: '/*', dispatcherTypes: 'FORWARD' }),
  ByServlet: filter({ servletNames: 'merged' }),
  Completed: filter({
    filterName: 'completed',
    value: '/ignored',
    dispatcherTypes: 'FORWARD',
    initParams: param('a', 'annotation'),
  }),
  NeverMapped: filter({ filterName: 'neverMapped', value: '/*' }),
  Admin: servlet(
    SHOW,
    { value: ['/admin', '/admin/members'] },
    { ServletSecurity: { value: { rolesAllowed: 'admin' } } },
  ),
  Heir: { ...servlet(SHOW, { value: '/heir' }), parent: 'Admin' },
  ByMethod: servlet(
    SHOW,
    { value: '/methods' },
    {
      ServletSecurity: {
        value: { value: 'DENY' },
        httpMethodConstraints: [
          { value: 'GET' },
          { value: 'PUT', rolesAllowed: 'member' },
          { value: 'PATCH', transportGuarantee: 'CONFIDENTIAL' },
        ],
      },
    },
  ),
  Permitted: servlet(SHOW, { value: '/closed/permitted' }, { ServletSecurity: {} }),
  Upload: servlet(PARTS, { value: '/upload' }, { MultipartConfig: { maxFileSize: 4 } }),
  Completing: asynchronous(
    '/async/complete',
    `async.start(() => { response.setHeader("Seen", "late"); async.complete(); }); ${say('request.isAsyncStarted()')} ${attempt('request.startAsync()')}`,
  ),
  Dispatching: asynchronous('/async/dispatch', `${say('"first"')} async.dispatch("/async/target?x=1");`),
  Target: servlet(
    `${SHOW} ${say('request.getRequestURI() + " " + await request.getParameter("x") + " " + request.getAttribute("jakarta.servlet.async.request_uri")')}`,
    { value: '/async/target' },
  ),
  Again: servlet(
    `if (request.getAttribute("again") != null) { ${SHOW} return; } request.setAttribute("again", "yes"); request.startAsync().dispatch();`,
    { value: '/async/again', asyncSupported: true },
  ),
  Abandoning: asynchronous('/async/abandon', 'async.setTimeout(1);'),
  Rescuing: asynchronous(
    '/async/rescue',
    `async.setTimeout(1); async.addListener(${asyncListener(`${say('"timeout"')} event.getAsyncContext().complete();`)});`,
  ),
  Blocking: servlet(`${say('request.isAsyncSupported()')} ${attempt('request.startAsync()')}`, {
    value: '/async/blocking',
  }),
  Filtered: servlet(attempt('request.startAsync().complete()'), { value: '/dynamic/async', asyncSupported: true }),
  Busy: servlet('throw new UnavailableException("busy", 100);', { value: '/busy' }),
  Gone: servlet('throw new UnavailableException("gone");', { value: '/gone' }),
  Binding: servlet(
    `context.setAttribute("journal", ""); var session = await request.getSession(); var one = ${bound('one')};
     session.setAttribute("a", one); session.setAttribute("a", one); session.setAttribute("a", ${bound('two')});
     await session.invalidate(); ${say('context.getAttribute("journal")')}`,
    { value: '/binding' },
  ),
  Facts: servlet(
    `response.getWriter().append("ab").append("cdef", 1, 3).append(${either('(String) null', 'null')});
     ${say('context.getMajorVersion() + "." + context.getMinorVersion() + " " + context.getEffectiveMajorVersion() + "." + context.getEffectiveMinorVersion()')}
     ${say('context.getInitParameter("added") + " " + context.getAttribute("results") + " " + (await request.getSession()).getMaxInactiveInterval()')}
     ${attempt('context.addServlet("late", "app.Dynamic")')} ${attempt('context.getSessionCookieConfig().setName("LATE")')}
     ${say('response.getWriter().checkError() + " " + response.isCommitted()')}`,
    { value: '/facts' },
  ),
  Trailing: servlet(
    `response.setTrailerFields(() => ${either('java.util.Map.of("x-sum", "42")', 'new Map([["x-sum", "42"]])')});
     ${either('request.getInputStream().readAllBytes();', 'for await (const _ of request.getInputStream());')}
     ${say(`request.isTrailerFieldsReady() + " " + ${size('request.getTrailerFields()')}`)}`,
    { value: '/trailers' },
  ),
  Dynamic: servlet(SHOW),
  DynamicTag: filter(),
  Setup: {
    kind: 'listener',
    annotations: { WebListener: {} },
    body: `
      context.setInitParameter("added", "yes"); context.setSessionTimeout(2);
      context.getSessionCookieConfig().setName("SID"); context.getSessionCookieConfig().setAttribute("SameSite", "Lax");
      var dynamic = context.addServlet("dynamic", "app.Dynamic");
      dynamic.setInitParameter("a", "set"); dynamic.addMapping("/dynamic/*", "/closed/dynamic");
      var secured = context.addServlet("secured", new Dynamic());
      secured.setServletSecurity(${either('new ServletSecurityElement(new HttpConstraintElement(TransportGuarantee.NONE, "admin"))', '{ value: { rolesAllowed: ["admin"] } }')});
      secured.addMapping("/secured");
      context.addServlet("twin", "app.Admin").addMapping("/twin");
      context.addFilter("after", ${either('DynamicTag.class', 'DynamicTag')}).addMappingForUrlPatterns(null, true, "/dynamic/*");
      context.addFilter("first", new DynamicTag()).addMappingForUrlPatterns(${dispatchers('REQUEST')}, false, "/dynamic/*");
      context.addFilter("second", "app.DynamicTag").addMappingForUrlPatterns(null, false, "/dynamic/*");
      var office = context.addFilter("office", "org.apache.catalina.filters.RemoteAddrFilter");
      office.setInitParameter("deny", ".*"); office.addMappingForUrlPatterns(null, true, "/dynamic/office");
      context.setAttribute("results", context.addFilter("office", "app.DynamicTag") + " " + dynamic.setInitParameter("a", "again") + " "
        + ${size('dynamic.addMapping("/plain", "/unused")')} + " " + context.setInitParameter("added", "no") + " "
        + context.getServletRegistration("merged").getInitParameter("b"));`,
  },
};

const declared = (kind, name, className, more = '') =>
  tag(kind, tag(`${kind}-name`, name), tag(`${kind}-class`, className), more);
const mapped = (kind, name, pattern) => tag(`${kind}-mapping`, tag(`${kind}-name`, name), tag('url-pattern', pattern));
const ELEMENTS = [
  declared(
    'servlet',
    'merged',
    'app.Merged',
    tag('init-param', tag('param-name', 'a'), tag('param-value', 'descriptor')),
  ),
  declared('servlet', 'remapped', 'app.Remapped'),
  mapped('servlet', 'remapped', '/remapped'),
  declared('filter', 'declared', 'app.DynamicTag'),
  mapped('filter', 'declared', '/dynamic/*'),
  declared('filter', 'completed', 'app.Completed'),
  mapped('filter', 'completed', '/plain'),
  declared('filter', 'neverMapped', 'app.NeverMapped'),
  constraint('/admin/members', ['member']),
  constraint('/closed/*', []),
  BASIC_LOGIN,
];

export const FILES = {
  ...USERS,
  'webapp/WEB-INF/web.xml': webXml(ELEMENTS).replace('version="6.0"', 'version="5.0"'),
  'webapp/both.txt': 'folder',
  'webapp/WEB-INF/lib/assets.jar': zip({
    'META-INF/resources/webjars/': '',
    'META-INF/resources/both.txt': 'jar',
    'META-INF/resources/webjars/a.txt': 'packed',
    'META-INF/resources/webjars/index.html': 'welcome',
    'META-INF/resources/closed/a.txt': 'secret',
    'META-INF/resources/WEB-INF/a.txt': 'secret',
    'outside.txt': 'secret',
  }),
};

const ENUMS = { FORWARD: 'DispatcherType', DENY: 'EmptyRoleSemantic', CONFIDENTIAL: 'TransportGuarantee' };
const NESTED = { initParams: 'WebInitParam', value: 'HttpConstraint', httpMethodConstraints: 'HttpMethodConstraint' };

function javaValue(element, value) {
  if (Array.isArray(value)) return `{${value.map((item) => javaValue(element, item)).join(', ')}}`;
  if (typeof value === 'object') return javaAnnotation(NESTED[element], value);
  return ENUMS[value] ? `${ENUMS[value]}.${value}` : JSON.stringify(value);
}

const javaAnnotation = (name, elements) =>
  `@${name}(${Object.entries(elements)
    .map(([element, value]) => `${element} = ${javaValue(element, value)}`)
    .join(', ')})`;

const KINDS = {
  servlet: {
    heritage: either('extends HttpServlet', 'extends HttpServlet'),
    method: either(
      'protected void service(HttpServletRequest request, HttpServletResponse response) throws ServletException, java.io.IOException',
      'async service(request, response)',
    ),
    start: 'var context = this.getServletContext();',
  },
  filter: {
    heritage: either('extends HttpFilter', 'extends GenericFilter'),
    method: either(
      'protected void doFilter(HttpServletRequest request, HttpServletResponse response, FilterChain chain) throws ServletException, java.io.IOException',
      'async doFilter(request, response, chain)',
    ),
    start:
      'response.addHeader("Seen", this.getFilterName() + "=" + this.getInitParameter("a")); await chain.doFilter(request, response);',
  },
  listener: {
    heritage: either('implements ServletContextListener', ''),
    method: either('public void contextInitialized(ServletContextEvent event)', 'contextInitialized(event)'),
    start: 'var context = event.getServletContext();',
  },
};

const methodOf = ({ kind, body = '' }) => `${KINDS[kind].method} { ${KINDS[kind].start} ${body} }`;
const filesOf = (ending, write) =>
  Object.fromEntries(Object.entries(CLASSES).map(([name, type]) => [`app/${name}.${ending}`, write(name, type)]));

export const JAVA_SOURCES = filesOf('java', (name, type) => {
  const imports = ['', '.http', '.annotation', '.annotation.ServletSecurity'].map(
    (part) => `import jakarta.servlet${part}.*;`,
  );
  const annotations = Object.entries(type.annotations).map((entry) => javaAnnotation(...entry));
  const heritage = type.parent ? `extends ${type.parent}` : KINDS[type.kind].heritage;
  return asJava(
    ['package app;', ...imports, ...annotations, `public class ${name} ${heritage} { ${methodOf(type)} }`].join('\n'),
  );
});

export const ports = (statesAnnotations) =>
  filesOf('mjs', (name, type) => {
    const inherited = type.parent && { ServletSecurity: CLASSES[type.parent].annotations.ServletSecurity };
    return asJs(`
      import { GenericFilter, HttpServlet, ServletException, UnavailableException } from 'webxml';
      ${name === 'Setup' ? "import Dynamic from './Dynamic.mjs'; import DynamicTag from './DynamicTag.mjs';" : ''}
      export default class ${name} ${KINDS[type.kind].heritage} {
        ${statesAnnotations ? `static servletAnnotations = ${JSON.stringify({ ...inherited, ...type.annotations })};` : ''}
        ${methodOf(type)}
      }`);
  });

const upload = (content) => ({
  headers: { 'Content-Type': 'multipart/form-data; boundary=b' },
  body: `--b\r\nContent-Disposition: form-data; name="f"; filename="f"\r\n\r\n${content}\r\n--b--\r\n`,
});

/** In order. Each is a request line, the answer, and the rest of the request. */
export const EXCHANGES = [
  ['GET /plain', '200 app.Tag=tag [app.Plain 2 null REQUEST]'],
  ['GET /x.plain', '200 [app.Plain 2 null REQUEST]'],
  ['GET /merged', '200 app.ByServlet=null [merged descriptor annotation REQUEST]'],
  ['GET /remapped', '200 [remapped null null REQUEST]'],
  ['GET /annotated', '404'],
  ['GET /forward', '200 completed=annotation onForward=null [app.Plain 2 null FORWARD]'],
  ['GET /admin', '401'],
  ['GET /admin', '403', { headers: as('bob') }],
  ['GET /admin', '200 [app.Admin null null REQUEST]', { headers: as('ada') }],
  ['GET /admin/members', '200 [app.Admin null null REQUEST]', { headers: as('bob') }],
  ['GET /heir', '401'],
  ['GET /methods', '200 [app.ByMethod null null REQUEST]'],
  ['POST /methods', '403', { headers: as('ada') }],
  ['PUT /methods', '401'],
  ['PUT /methods', '200 [app.ByMethod null null REQUEST]', { headers: as('bob') }],
  ['PATCH /methods', '302'],
  ['GET /closed/permitted', '403'],
  ['POST /upload', '200 [1]', upload('1234')],
  ['POST /upload', '200 [refused]', upload('12345')],
  ['GET /async/complete', '200 late [true][illegal]'],
  ['GET /async/dispatch', '200 [first][app.Target null null ASYNC][/async/target 1 /async/dispatch]'],
  ['GET /async/again', '200 [app.Again null null ASYNC]'],
  ['GET /async/abandon', '500'],
  ['GET /async/blocking', '200 [false][illegal]'],
  ['GET /dynamic/async', '200 first=null second=null declared=null after=null [illegal]'],
  ['GET /busy', '503 Retry-After'],
  ['GET /busy', '404'],
  ['GET /gone', '404'],
  ['GET /gone', '404'],
  [
    'GET /binding',
    '200 SID; Path=/; HttpOnly; SameSite=Lax [ one.valueBound:a two.valueBound:a one.valueUnbound:a two.valueUnbound:a]',
  ],
  ['GET /async/rescue', '200 [timeout]'],
  [
    'GET /facts',
    '200 SID; Path=/; HttpOnly; SameSite=Lax abdenull[6.0 5.0][yes null false 1 false annotation 120][illegal][illegal][false true]',
  ],
  ['GET /dynamic/x', '200 first=null second=null declared=null after=null [dynamic set null REQUEST]'],
  ['GET /dynamic/office', '403 first=null second=null declared=null after=null'],
  ['GET /closed/dynamic', '403'],
  ['GET /unused', '404'],
  ['GET /twin', '401'],
  ['GET /secured', '401'],
  ['GET /secured', '200 [secured null null REQUEST]', { headers: as('ada') }],
  ['POST /trailers', '200 x-sum: 42 [true 0]', { body: 'a', trailers: { 'x-sent': '1' } }],
  ['GET /both.txt', '200 folder'],
  ['GET /webjars/a.txt', '200 packed'],
  ['GET /webjars/', '200 welcome'],
  ['GET /webjars', '302'],
  ['GET /closed/a.txt', '403'],
  ['GET /WEB-INF/a.txt', '404'],
  ['GET /outside.txt', '404'],
];

/** Plays the exchanges, and gives them with the answers that came. */
export async function play(port) {
  const played = [];
  for (const [line, , ...rest] of EXCHANGES)
    played.push([line, await ask(port, line, ...rest).catch(({ message }) => message), ...rest]);
  return played;
}

async function ask(port, line, { headers = {}, body = '', trailers } = {}) {
  const [method, path] = line.split(' ');
  const framing = trailers ? { 'Transfer-Encoding': 'chunked' } : {};
  const request = http.request({
    host: '127.0.0.1',
    port,
    method,
    path,
    headers: { ...headers, ...framing },
    agent: false,
  });
  if (trailers) request.addTrailers(trailers);
  const [response] = await once(request.end(body), 'response');
  const content = await text(response);
  const { seen = [], 'set-cookie': cookies = [], 'retry-after': retry } = response.headersDistinct;
  return [
    response.statusCode,
    ...seen,
    ...cookies.map((cookie) => cookie.replace(/=\w+/, '')),
    ...(retry ? ['Retry-After'] : []),
    ...Object.entries(response.trailers).map((field) => field.join(': ')),
    ...(response.statusCode === 200 ? [content] : []),
  ].join(' ');
}
