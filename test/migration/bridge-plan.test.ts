// What can be told of the bridge without a Tomcat. `test/integration/bridge` runs it.
import path from 'node:path';
import test from 'ava';
import express from 'express';
import express4 from 'express4';
import { planApplication } from '../../src/application/plan-application.js';
import { startErrors } from '../../src/container/plan/plan.js';
import { routeExactly } from '../../src/migration/bridge/exact-routing.js';
import { filter, servlet, tag } from '../support/descriptors.js';
import { writeFolder } from '../support/folders.js';
import { layOut } from '../support/start.js';

const PORTED = { service: () => undefined };

function plan(t, elements, { files, ...options } = {}) {
  const bridgeKey = path.join(writeFolder(t, { key: `\ufeff${'k'.repeat(64)}\r\n` }), 'key');
  const { webapp, conf } = layOut(t, elements, files);
  return planApplication(webapp, { conf, fallback: 'http://127.0.0.1:1', bridgeKey, ...options });
}

test('a servlet moves whatever filters cover it, and a route moves whichever servlet has it', async (t) => {
  const elements = [
    filter('login', 'acme.Login'),
    servlet('new', 'acme.New', '/new/*'),
    servlet('old', 'acme.Old', '/old/*'),
  ];
  const files = {
    'META-INF/context.xml': '<Context><Valve className="acme.Valve"/><Realm className="acme.Realm"/></Context>',
  };
  const planned = await plan(t, elements, { files, bind: { new: PORTED }, route: { '/old/list': PORTED } });
  t.deepEqual(startErrors(planned), []);
  const rows = planned.migration.placement().map(({ pattern, side }) => `${pattern} ${side}`);
  t.deepEqual(rows.slice(0, 2), ['/old/list node', '/new/* node']);
  t.true(rows.includes('/old/* tomcat'));
});

test('a descriptor that Tomcat would refuse still stops the start', async (t) => {
  const mapping = tag('filter-mapping', tag('filter-name', 'absent'), tag('url-pattern', '/*'));
  t.deepEqual(
    startErrors(await plan(t, [mapping])).map(({ code }) => code),
    ['FILTER_NOT_DECLARED'],
  );
});

const MVC = `<beans xmlns="http://www.springframework.org/schema/beans" xmlns:mvc="http://www.springframework.org/schema/mvc">
  <mvc:interceptors>
    <bean class="org.springframework.web.servlet.i18n.LocaleChangeInterceptor"/>
    <mvc:interceptor>
      <mvc:mapping path="/admin/**"/><mvc:mapping path="/users/*/edit"/><mvc:exclude-mapping path="/admin/help/**"/>
      <bean id="gate" class="acme.Gate"/>
    </mvc:interceptor>
  </mvc:interceptors>
</beans>`;

async function lostGuards(t, mapping, route, { xml = MVC, ...options } = {}) {
  const elements = [servlet('mvc', 'org.springframework.web.servlet.DispatcherServlet', mapping)];
  const planned = await plan(t, elements, {
    files: { 'WEB-INF/mvc-servlet.xml': xml },
    route: { [route]: PORTED },
    ...options,
  });
  return startErrors(planned).map(({ code, fix }) => `${code} ${fix.replace(/.*--skip /, '')}`);
}

for (const [mapping, covered, free] of [
  [
    '/',
    ['/admin', '/admin/a/b', '/admin/*', '/*', '/users/*', '/users/7/edit', '*.do'],
    ['/adminx', '/admin/help/*', '/users/7', '/shop/*'],
  ],
  ['/app/*', ['/app/admin/x', '/app/*', '/*'], ['/admin/x', '/app/admin/help/x', '/app/shop/*']],
  ['*.do', ['/admin/x.do', '/admin/*'], ['/admin/x.html', '/shop/x.do']],
]) {
  test(`an interceptor of a DispatcherServlet on ${String(mapping)} stops the routes that it may cover`, async (t) => {
    for (const route of covered)
      t.deepEqual(await lostGuards(t, mapping, route), ['BRIDGE_GUARD_LOST acme.Gate.'], route);
    for (const route of free) t.deepEqual(await lostGuards(t, mapping, route), [], route);
  });
}

test('an interceptor is skipped by its class or its name, and method security by that word', async (t) => {
  for (const name of ['acme.Gate', 'gate']) t.deepEqual(await lostGuards(t, '/', '/admin/*', { skip: [name] }), []);
  const xml = MVC.replace(
    '</beans>',
    '<global-method-security xmlns="http://www.springframework.org/schema/security"/></beans>',
  );
  t.deepEqual(await lostGuards(t, '/', '/shop/*', { xml }), ['BRIDGE_GUARD_LOST method-security.']);
  t.deepEqual(await lostGuards(t, '/', '/shop/*', { xml, skip: ['method-security'] }), []);
});

test('a route out of a known front-controller filter is warned of', async (t) => {
  const struts = filter('struts', 'org.apache.struts2.dispatcher.filter.StrutsPrepareAndExecuteFilter');
  const { findings } = await plan(t, [struts, filter('login', 'acme.Login')], { route: { '/a.action': PORTED } });
  const messages = findings.filter(({ code }) => code === 'BRIDGE_CONTROLLER_BYPASSED').map(({ message }) => message);
  t.is(messages.length, 1);
  t.regex(messages[0], /"\/a.action" is taken out of the filter "struts"/);
});

for (const [options, message] of [
  [{ bridgeKey: undefined, route: { '/a': PORTED } }, /--route needs the bridge/],
  [{ bridgeKey: undefined, fallback: undefined, share: ['cart'] }, /--share needs the bridge/],
  [{ fallback: undefined }, /--bridge-key needs --fallback/],
  [{ bridgeKey: 'absent.key' }, /key "absent.key" cannot be read/],
  [{ bridgeKey: undefined, fallback: undefined, withTomcat: '.' }, /is not a Tomcat installation/],
  [{ reportOnly: true }, /--report-only cannot be used with the bridge/],
  [{ route: { '/a': './absent.mjs' } }, /^--route "\/a"/],
  ...['a', '/a/**', '/a/*.do', '/a/{id}', '*.a.b'].map((pattern) => [
    { route: { [pattern]: PORTED } },
    /give a url-pattern/,
  ]),
]) {
  test(`the options ${JSON.stringify(options)} are refused: ${message.source}`, (t) =>
    t.throwsAsync(plan(t, [], options), { name: 'UsageError', message }));
}

for (const [version, create] of Object.entries({ 4: express4, 5: express })) {
  test(`behind the bridge, the routes of Express ${version} match only as they are spelt`, async (t) => {
    const app = create();
    const found = (_req, res) => res.found();
    for (const route of ['/admin', '/users/:id/editName', '/files/']) app.get(route, found);
    app.use(create.Router().get('/inner', found));
    t.true(routeExactly(app));
    const isRouted = (url) =>
      new Promise((resolve) =>
        app({ method: 'GET', url }, { setHeader() {}, found: () => resolve(true) }, () => resolve(false)),
      );
    for (const url of ['/admin', '/users/Ann/editName', '/files/', '/inner']) t.true(await isRouted(url), url);
    for (const url of [
      '/ADMIN',
      '/admin/',
      '/users/a/editname',
      '/users/a/editName/',
      '/Users/a/editName',
      '/files',
      '/Inner',
    ])
      t.false(await isRouted(url), url);
    app.use('/mounted', create.Router().get('/a', found));
    t.is(routeExactly(app), version === '4');
    t.true(await isRouted('/mounted/a'));
    if (version === '4') t.false(await isRouted('/MOUNTED/a'));
  });
}
