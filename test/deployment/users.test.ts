import path from 'node:path';
import test from 'ava';
import { readUsers } from '../../src/descriptor/users.js';
import { tag } from '../support/descriptors.js';
import { context, PACKED, realm, serverXml, SHOP } from './conf-files.js';
import { problemsIn, read } from './read.js';

const databaseRealm = (attributes = '') =>
  `<Realm className="org.apache.catalina.realm.UserDatabaseRealm" ${attributes}/>`;
const database = (name, pathname, factory = 'Memory') =>
  `<Resource name="${name}" pathname="${pathname}" factory="org.apache.catalina.users.${factory}UserDatabaseFactory"/>`;
const withGlobals = (engine, ...resources) => ({
  'conf/server.xml': serverXml({ server: tag('GlobalNamingResources', ...resources), engine }),
});

const usersFiles = [
  {
    rule: 'without a server.xml, tomcat-users.xml is the realm',
    files: { 'conf/tomcat-users.xml': '' },
    file: 'conf/tomcat-users.xml',
  },
  {
    rule: 'a realm finds its database by name',
    files: withGlobals(
      databaseRealm('resourceName="staff"'),
      database('UserDatabase', 'a.xml'),
      database('staff', 'b.xml'),
    ),
    file: 'b.xml',
  },
  { rule: 'an unknown database has no file', files: withGlobals(databaseRealm(), database('staff', 'b.xml')) },
  { rule: 'nor has one in SQL', files: withGlobals(databaseRealm(), database('UserDatabase', 'a.xml', 'DataSource')) },
  {
    rule: 'a local database may be a link to a global one',
    files: {
      ...withGlobals('', database('staff', 'b.xml')),
      [PACKED]: context(
        '',
        databaseRealm('localJndiResource="true"'),
        '<ResourceLink name="UserDatabase" global="staff"/>',
      ),
    },
    file: 'b.xml',
  },
  ...['conf/a.xml', '${catalina.base}/conf/a.xml'].map((pathname) => ({
    rule: `${pathname} lies in the conf folder, whatever that is called`,
    files: { 'etc/tomcat/context.xml': context('', realm(pathname)) },
    conf: 'etc/tomcat',
    file: 'etc/tomcat/a.xml',
  })),
  {
    rule: 'a relative path means nothing without a conf folder',
    files: { [PACKED]: context('', realm('conf/a.xml')) },
  },
];

for (const { rule, files, file, ...options } of usersFiles) {
  test(rule, async (t) => {
    const { server, folder } = await read(t, { ...SHOP, ...files }, options);
    t.is(server.realm.usersFile, file && path.join(folder, file));
  });
}

test('realms and credential handlers keep their nesting and attributes', async (t) => {
  const inner = '<Realm className="a.Inner"><CredentialHandler className="a.Handler" algorithm="SHA-256"/></Realm>';
  const { server } = await read(t, { ...SHOP, [PACKED]: context('', `<Realm className="a.Outer">${inner}</Realm>`) });
  const params = [{ name: { text: 'algorithm' }, value: { text: 'SHA-256' } }];
  t.like(server.realm, {
    className: { text: 'a.Outer' },
    realms: [{ className: { text: 'a.Inner' }, credentialHandlers: [{ className: { text: 'a.Handler' }, params }] }],
  });
});

const GROUPS = '<user username="a" password="p" roles="x" groups="g, h"/><group groupname="g" roles="y,x"/>';
const TWICE = '<user username="a" password="first" roles="x"/><user username="a" password="second" roles="y"/>';

const cases = [
  {
    rule: 'roles are trimmed',
    xml: '<user username="a" password=" p " roles=" x ,, y"/>',
    users: [['a', ' p ', 'x', 'y']],
  },
  {
    rule: 'name stands for username, and a password may be absent',
    xml: '<user name="a"/>',
    users: [['a', undefined]],
  },
  { rule: 'placeholders are filled', xml: '<user name="a" password="${secret}"/>', users: [['a', 'given']] },
  { rule: 'a database gives a user the roles of its groups', xml: GROUPS, users: [['a', 'p', 'x', 'y']] },
  { rule: 'a MemoryRealm knows no groups', reader: 'MemoryRealm', xml: GROUPS, users: [['a', 'p', 'x']] },
  { rule: 'a database keeps the first password and all roles', xml: TWICE, users: [['a', 'first', 'x', 'y']] },
  {
    rule: 'a MemoryRealm keeps the last user of a name',
    reader: 'MemoryRealm',
    xml: TWICE,
    users: [['a', 'second', 'y']],
  },
  { rule: 'a user needs a name', xml: '<user password="p"/>', problems: ['error CONF_INCOMPLETE'] },
  { rule: 'a malformed file has no users', xml: '<user name="a">', problems: ['error XML_MALFORMED'] },
  { rule: 'a missing file stops the start', file: 'none.xml', problems: ['error USERS_FILE_MISSING'] },
];

for (const { rule, xml = '', file = 'users.xml', reader = 'UserDatabase', users = [], problems = [] } of cases) {
  test(`users: ${rule}`, async (t) => {
    const deployment = await read(
      t,
      { ...SHOP, 'users.xml': tag('tomcat-users', xml) },
      { properties: { secret: 'given' } },
    );
    const findings = [];
    const found = readUsers(
      path.join(deployment.folder, file),
      deployment,
      (finding) => findings.push(finding),
      reader,
    );
    t.deepEqual(
      found.map(({ name, password, roles }) => [name, password, ...roles]),
      users,
    );
    t.deepEqual(problemsIn(findings), problems);
  });
}
