import path from 'node:path';
import test from 'ava';
import { load } from '../../../src/index.js';
import { GenericFilterBean, OncePerRequestFilter, RequestContextHolder } from '../../../src/spring.js';
import { zip } from '../../deployment/zip.js';
import { filter, servlet, webXml } from '../../support/descriptors.js';
import { writeFolder } from '../../support/folders.js';
import {
  bean,
  beans,
  contextParam,
  corsFilterBean,
  corsSource,
  DISPATCHER,
  LISTENER,
  proxy,
  springFilter,
} from '../../support/spring-beans.js';
import { reporting, start, startErrors } from '../../support/start.js';
import { textAt } from './support.js';

const ROOT = 'WEB-INF/applicationContext.xml';
const ENCODING = springFilter('CharacterEncodingFilter');
const APP = servlet('app', 'App');
const ENCODER = beans(bean(ENCODING, 'id="f"', { encoding: 'KOI8-R', forceEncoding: true }));
const App = reporting((request) => request.getCharacterEncoding());
const seenBy = async (app, request = {}) => JSON.parse((await app.inject({ url: '/', ...request })).body);
const located = (location) => contextParam('contextConfigLocation', location);

const places = [
  ['the default name', [LISTENER], { [ROOT]: ENCODER }],
  ['a file with a byte order mark and CRLF', [LISTENER], { [ROOT]: `\uFEFF${ENCODER.replaceAll('\n', '\r\n')}` }],
  ['a jar', [LISTENER, located('classpath:a/f.xml')], { 'WEB-INF/lib/a.jar': zip({ 'a/f.xml': ENCODER }) }],
  [
    'a wildcard in a jar',
    [LISTENER, located('classpath*:a/*.xml')],
    { 'WEB-INF/lib/a.jar': zip({ 'a/f.xml': ENCODER }) },
  ],
  [
    "the only DispatcherServlet's default name",
    [servlet('mvc', DISPATCHER, '/mvc')],
    { 'WEB-INF/mvc-servlet.xml': ENCODER },
  ],
  [
    "a DispatcherServlet's own location",
    [servlet('mvc', DISPATCHER, '/mvc', { contextConfigLocation: '/WEB-INF/web-beans.xml' })],
    { 'WEB-INF/web-beans.xml': ENCODER },
  ],
  [
    'a file whose other beans could never be made',
    [LISTENER],
    { [ROOT]: ENCODER.replace('</beans>', `${bean('com.acme.Pool', 'factory-method="open"', { url: '#{a}' })}$&`) },
  ],
] as const;

for (const [place, elements, files] of places) {
  test(`a bean is found in ${place}`, async (t) => {
    const skip = elements.some((element) => element.includes(DISPATCHER)) ? ['mvc'] : [];
    t.is(await seenBy(await start(t, [...elements, proxy('f'), APP], { files, skip, bind: { App } })), 'KOI8-R');
  });
}

test("a bean is found among a Maven project's resources", async (t) => {
  const project = writeFolder(t, {
    'pom.xml': '<project/>',
    'src/main/webapp/WEB-INF/web.xml': webXml(LISTENER, located('classpath:f.xml'), proxy('f'), APP),
    'src/main/resources/f.xml': ENCODER,
  });
  const app = await load(project, { bind: { App } });
  t.teardown(() => app.close());
  t.is(await seenBy(app), 'KOI8-R');
});

const faults = [
  ['a value that cannot be converted', bean(ENCODING, 'id="f"', { forceEncoding: 'maybe' }), 'maybe'],
  ['an unknown property', bean(ENCODING, 'id="f"', { encodng: 'UTF-8' }), 'UTF-8'],
  ['an expression', bean(ENCODING, 'id="f"', { encoding: '#{env.charset}' }), '#{env'],
  [
    'a placeholder without a value',
    ['<context:property-placeholder/>', bean(ENCODING, 'id="f" p:encoding="${x}"')],
    '${x}',
  ],
  ['a class that has no port', bean('com.acme.Guard', 'id="f"'), 'com.acme.Guard'],
  ['a factory method', bean(ENCODING, 'id="f" factory-method="make"'), 'make'],
  ['a reference to nothing', corsFilterBean('<ref bean="none"/>', 'f'), 'none'],
  ['a bad CORS setting', corsFilterBean(corsSource({ '/**': { maxAge: 'long' } }), 'f'), 'long'],
  ['an import of nothing', '<import resource="none.xml"/>', 'none.xml'],
  ['an import from the network', '<import resource="http://127.0.0.1:1/a.xml"/>', 'http:'],
] as const;

for (const [fault, elements, culprit] of faults) {
  test(`${fault} stops the start, and is shown in the imported file`, async (t) => {
    const files = { [ROOT]: beans('<import resource="more.xml"/>'), 'WEB-INF/more.xml': beans(elements) };
    const errors = await startErrors(t, [LISTENER, proxy('f')], { files });
    const inFile = errors.filter(({ file }) => path.basename(file) === 'more.xml');
    t.true(
      inFile.some((error) => textAt(error).startsWith(culprit)),
      JSON.stringify(errors),
    );
  });
}

test('a bean that no file defines is shown in the descriptor', async (t) => {
  const [error] = await startErrors(t, [LISTENER, proxy('guard')], { files: { [ROOT]: beans() } });
  t.regex(textAt(error), /^guard</);
  t.regex(error.fix, /--bind/);
});

const JAVAX = '<web-app xmlns="http://java.sun.com/xml/ns/javaee" version="3.0">';
// Version 4.3 sends one Vary value, and only 6.2 reads an origin as a list.
const versions = [
  ['4.3', 'its jar', { jar: 'spring-web-4.3.30.RELEASE.jar' }],
  ['5.3', 'the jar of an earlier release', { jar: 'spring-core-5.1.9.RELEASE.jar' }],
  ['5.3', 'a javax descriptor', { root: JAVAX }],
  ['6.2', 'its jar, whatever the descriptor', { jar: 'spring-webmvc-6.1.0.jar', root: JAVAX }],
  ['6.2', 'any other descriptor', { jar: 'spring-retry-1.3.jar' }],
  ['5.3', '--spring, whatever the jars', { jar: 'spring-web-6.2.0.jar', spring: '5.3.39' }],
] as const;

for (const [version, sign, { jar, root, spring }] of versions) {
  test(`Spring ${version} is chosen by ${sign}`, async (t) => {
    const descriptor = webXml(LISTENER, proxy('cors'), APP);
    const files = {
      [ROOT]: beans(
        corsFilterBean(
          corsSource({ '/**': { allowedOrigins: ['https://a.example', 'https://b.example,https://c.example'] } }),
        ),
      ),
      ...(jar && { [`WEB-INF/lib/${jar}`]: zip({}) }),
      ...(root && { 'WEB-INF/web.xml': descriptor.replace(/<web-app[^>]*>/, root) }),
    };
    const { inject } = await start(t, [LISTENER, proxy('cors'), APP], { files, spring, bind: { App } });
    const from = (origin) => inject({ url: '/', headers: { origin } });
    const [plain, listed] = [await from('https://a.example'), await from('https://c.example')];
    t.is(plain.headers.vary.length === 1 ? '4.3' : listed.status === 403 ? '5.3' : '6.2', version);
  });
}

class Limit extends GenericFilterBean {
  most = 1;
  strict = false;
  names = [];
  started = 0;

  initFilterBean() {
    this.started++;
  }

  doFilter(_request, response) {
    const { most, strict, names, started } = this;
    return response.getWriter().write(JSON.stringify({ most, strict, names, started, name: this.getFilterName() }));
  }
}

test('GenericFilterBean takes its init-params as properties of the same type', async (t) => {
  const params = { most: '5', strict: 'on', names: 'a, b', unknown: 'x' };
  const app = await start(t, [filter('limit', 'com.acme.Limit', params)], { bind: { limit: Limit } });
  t.deepEqual(await seenBy(app), { most: 5, strict: true, names: ['a', 'b'], started: 1, name: 'limit' });
});

test('GenericFilterBean stops the start for a value of another type', async (t) => {
  const [error] = await startErrors(t, [filter('limit', 'com.acme.Limit', { most: 'many' })], {
    bind: { limit: Limit },
  });
  t.like(error, { code: 'INIT_FAILED' });
  t.regex(error.message, /most.*many/);
});

test('a ported class gets the properties of its bean', async (t) => {
  const files = { [ROOT]: beans(bean('com.acme.Limit', 'id="f"', { most: 7, names: ['x,y'] })) };
  const app = await start(t, [LISTENER, proxy('f')], { files, bind: { 'com.acme.Limit': Limit } });
  t.deepEqual(await seenBy(app), { most: 7, strict: false, names: ['x,y'], started: 1, name: 'f' });
});

test('a bound bean needs no XML, and takes init-params only with the life cycle', async (t) => {
  for (const [targetFilterLifecycle, most] of [
    [false, 1],
    [true, 9],
  ]) {
    const params = { targetBeanName: 'limit', targetFilterLifecycle, most: 9 };
    t.like(await seenBy(await start(t, [proxy('p', params)], { bind: { limit: Limit } })), {
      most,
      name: most > 1 ? 'p' : 'limit',
    });
  }
});

test('OncePerRequestFilter runs once over a forward, and not where it says so', async (t) => {
  class Count extends OncePerRequestFilter {
    shouldNotFilter(request) {
      return request.getHeader('x-skip') !== null;
    }

    doFilterInternal(request, response, chain) {
      request.setAttribute('runs', (request.getAttribute('runs') ?? 0) + 1);
      return chain.doFilter(request, response);
    }
  }
  const app = await start(
    t,
    [filter('count', 'com.acme.Count', {}, '/*', ['REQUEST', 'FORWARD']), servlet('front', 'Front', '/front'), APP],
    {
      bind: {
        count: Count,
        Front: { service: (request, response) => request.getRequestDispatcher('/').forward(request, response) },
        App: reporting((request) => request.getAttribute('runs')),
      },
    },
  );
  t.is(await seenBy(app, { url: '/front' }), 1);
  t.is(await seenBy(app, { url: '/front', headers: { 'x-skip': '1' } }), null);
});

test('RequestContextHolder gives each request its own, across awaits', async (t) => {
  const App = reporting(async () => {
    await new Promise(setImmediate);
    return RequestContextHolder.getRequestAttributes()?.getRequest().getRequestURI();
  });
  const app = await start(t, [filter('f', springFilter('RequestContextFilter'), {}, '/in/*'), APP], { bind: { App } });
  const seen = await Promise.all(['/in/a', '/in/b', '/out'].map((url) => seenBy(app, { url })));
  t.deepEqual(seen, ['/in/a', '/in/b', null]);
});

test('an interceptor stops the start until something stands in for it', async (t) => {
  const elements = [servlet('mvc', DISPATCHER, '/')];
  const files = {
    'WEB-INF/mvc-servlet.xml': beans(
      `<mvc:interceptors><mvc:interceptor><mvc:mapping path="/admin/**"/>${bean('com.acme.Guard')}</mvc:interceptor></mvc:interceptors>`,
    ),
  };
  const [error] = await startErrors(t, elements, { files, bind: { mvc: App } });
  t.regex(textAt(error), /^com\.acme\.Guard/);
  const guard = { doFilter: (_request, response) => response.sendError(403) };
  const { inject } = await start(t, elements, { files, bind: { mvc: App, 'com.acme.Guard': guard } });
  t.deepEqual([(await inject({ url: '/admin/a' })).status, (await inject({ url: '/a' })).status], [403, 200]);
});

test('an expression in the name of a delegate is an error with a place, and no crash', async (t) => {
  const files = { 'WEB-INF/applicationContext.xml': beans() };
  const errors = await startErrors(t, [LISTENER, proxy('#{name}')], { files });
  t.like(errors, [{ code: 'SPRING_BEAN_UNSUPPORTED', line: 4 }]);
});
