import fs from 'node:fs';
import path from 'node:path';
import test from 'ava';
import { parity } from '../../../src/testing.js';
import { tomcat, withPages } from '../../recorder/targets.js';
import { constraint, formLogin, role, USERS } from '../../security/declarations.js';
import { filter } from '../../support/descriptors.js';
import { writeFolder } from '../../support/folders.js';
import { layOut } from '../../support/start.js';
import { startTomcat } from '../../support/tomcat.js';

const ELEMENTS = [
  constraint('/staff/*', { roles: ['staff'] }),
  formLogin(),
  role('staff'),
  filter('csrf', 'CsrfPreventionFilter', { entryPoints: '/book/index.jsp' }, '/book/*'),
];
const LOGIN =
  '<form method=post action=j_security_check><input name=j_username><input type=password name=j_password></form>';
const FILES = {
  ...USERS,
  'login.html': LOGIN,
  'retry.html': LOGIN,
  'site.css': 'p { color: teal }',
  'index.jsp':
    '<link rel=stylesheet href=site.css><p>Now <%= new java.util.Date() %>, session ${pageContext.session.id}</p>\n' +
    '<a href="book/">Book</a> <a href="price.jsp?item=tea">Price</a> <a href="gone.html">Gone</a>',
  'price.jsp': '<%@ page contentType="application/json" session="false" %>{"item":"${param.item}","price":1.5}',
  'book/index.jsp': '<form method=post action="<%= response.encodeURL("sign.jsp") %>"><input name=who></form>',
  'book/sign.jsp': '<p>Thank you, ${param.who}</p>',
  'staff/index.jsp': '<p>Margins for ${pageContext.request.remoteUser}</p>',
};
const FAULTS = {
  'a wrong type': ['price.jsp', 'application/json', 'text/html'],
  'a changed word behind a nonce': ['book/sign.jsp', 'Thank you', 'Thanks'],
  'a changed word behind the login': ['staff/index.jsp', 'Margins', 'Losses'],
  'a changed word beside the time': ['index.jsp', 'Now', 'Then'],
  'a dead page': ['book/sign.jsp', '<p>', '<% java.sql.DriverManager.getConnection("x"); %><p>'],
};

test('pages on Node say what they say on Tomcat, and each seeded fault is found', async (t) => {
  const { webapp, conf } = layOut(t, ELEMENTS, FILES);
  const { url } = await startTomcat(t, { webapp, conf, contextPath: '/shop' }, withPages(tomcat()));
  const record = path.join(writeFolder(t), 'tomcat.json');
  const options = { conf, content: true, methods: ['POST'], rate: 2000 };
  const told = ({ differences }) => differences.map(({ cause, details, curl }) => [cause, ...details, curl].join('; '));

  const live = await parity(webapp, { ...options, against: `${url}/shop`, user: 'bob:secret', record });
  t.deepEqual(told(live), []);
  t.notRegex(fs.readFileSync(record, 'utf8'), /secret|\bbob\b|[\dA-F]{32}/);
  t.deepEqual(told(await parity(webapp, { ...options, against: record })), []);

  for (const [name, [file, right, wrong]] of Object.entries(FAULTS)) {
    const faulty = layOut(t, ELEMENTS, { ...FILES, [file]: FILES[file].replace(right, wrong) });
    const { differences } = await parity(faulty.webapp, { ...options, against: record });
    t.true(
      differences.some(({ request }) => request.url.startsWith(`/shop/${file}`)),
      name,
    );
  }
});
