import test from 'ava';
import { baseRequest } from '../../src/servlet/unwrap.js';
import { servlet, tag } from '../support/descriptors.js';
import { http, RULES, secured, USERS } from '../support/spring-security.js';
import { reporting, start } from '../support/start.js';

const ELEMENTS = [
  servlet('report', 'com.acme.App'),
  tag(
    'security-constraint',
    tag('web-resource-collection', tag('url-pattern', '/admin/*')),
    tag('auth-constraint', tag('role-name', 'admin')),
  ),
  tag(
    'login-config',
    tag('auth-method', 'FORM'),
    tag('form-login-config', tag('form-login-page', '/login'), tag('form-error-page', '/failed')),
  ),
];
const FORM = { 'Content-Type': 'application/x-www-form-urlencoded' };
const SERVER = `<Server><Service><Connector maxSavePostSize="-1"/><Engine defaultHost="localhost">
  <Realm className="org.apache.catalina.realm.MemoryRealm"/><Host name="localhost"/></Engine></Service></Server>`;

const CONF = {
  'conf/tomcat-users.xml': '<tomcat-users><user username="ann" password="secret" roles="admin"/></tomcat-users>',
  'conf/server.xml': SERVER,
};

async function startShop(t, { webXml, files } = { webXml: ELEMENTS, files: CONF }) {
  let store;
  const app = reporting((request) => {
    store = baseRequest(request).sessions;
    return request.getRemoteUser();
  });
  const { inject } = await start(t, webXml, { bind: { report: app }, files });
  await inject({ url: '/open/' });

  function browser() {
    let cookie = '';
    async function send(url, body?) {
      const response = await inject({ url, method: body ? 'POST' : 'GET', headers: { cookie, ...FORM }, body });
      cookie = response.headers['set-cookie']?.[0].split(';')[0] ?? cookie;
      return response;
    }
    return { send, logIn: () => send('/j_security_check', 'j_username=ann&j_password=secret') };
  }
  /** As requests that each return their cookie once, but without the cost of 200,000 requests. */
  function flood(count) {
    for (let index = 0; index < count; index++) store.open(store.create().getId());
  }
  return { browser, flood };
}

test('a flood that returns each cookie logs nobody out, and a login in its midst finishes', async (t) => {
  const { browser, flood } = await startShop(t);
  const [early, late] = [browser(), browser()];
  await early.send('/admin/a');
  await early.logIn();
  flood(101_000);
  await late.send('/admin/b');
  flood(5000);
  t.like(await late.logIn(), { status: 303, headers: { location: ['/admin/b'] } });
  for (const { send } of [early, late]) t.is(String((await send('/admin/c')).body), '"ann"');
});

test('the same flood logs nobody out of Spring Security', async (t) => {
  const { browser, flood } = await startShop(
    t,
    secured([http('', ...RULES, '<form-login/><csrf disabled="true"/>'), USERS]),
  );
  const { send } = browser();
  await send('/account');
  await send('/login', 'username=ann&password=secret');
  await send('/account');
  flood(101_000);
  t.is(String((await send('/account')).body), '"ann"');
});

test('a login whose saved request was dropped for room ends at the root of the application', async (t) => {
  const { browser } = await startShop(t);
  const user = browser();
  await user.send('/admin/a');
  for (let index = 0; index < 9; index++) await browser().send('/admin/b', Buffer.alloc(6_000_000));
  t.like(await user.logIn(), { status: 303, headers: { location: ['/'] } });
  t.is(String((await user.send('/admin/a')).body), '"ann"');
});
