import type { Case } from '../../recorder/case.js';
import { bean } from '../../support/spring-beans.js';
import {
  CONTEXT_FILE,
  securityBeans,
  http,
  manager,
  provider,
  rule,
  RULES,
  secured,
  user,
  USERS,
} from '../../support/spring-security.js';
import { BOTH, V6 } from './requests.js';

const FORM = '<form-login/>';
const MARK = bean('probe.Mark', 'id="mark"');
const form = (attributes, ...children) => [http(attributes, RULES, FORM, ...children), USERS, MARK];

const IN_BOTH = {
  'no entry point': [http('', RULES), USERS],
  'no users': [http('', RULES, FORM)],
  'a chain behind one for every request': [http('', RULES, FORM), ...form('pattern="/api/**"')],
  'two chains with one pattern': [http('pattern="/a/**" security="none"'), ...form('pattern="/a/**"')],
  'children without security': [http('pattern="/a" security="none"', FORM), USERS],
  'a pattern and a matcher': form('pattern="/a" request-matcher-ref="mark"'),
  'an unknown attribute': form('auto-configure="true"'),
  'an unknown element': form('', '<form-logout/>'),
  'an unknown policy': form('create-session="sometimes"'),
  'an unknown method': form('', rule('/a', 'permitAll', 'method="get"')),
  'an unknown channel': form('', rule('/a', 'permitAll', 'requires-channel="tls"')),
  'a rule without a pattern': form('', '<intercept-url access="permitAll"/>'),
  'filters="none"': form('', '<intercept-url pattern="/a" filters="none"/>'),
  'a malformed expression': form('', rule('/a', "hasRole('A'")),
  'a malformed regular expression': form('request-matcher="regex"', rule('/a(', 'permitAll')),
  'a servlet path in an Ant rule': form('', rule('/a', 'permitAll', 'servlet-path="/b"')),
  'an unknown role attribute': [
    http('use-expressions="false" use-authorization-manager="false"', rule('/**', 'ADMIN'), FORM),
    USERS,
  ],
  'a relative login page': [http('', RULES, '<form-login login-page="login.html"/>'), USERS],
  'a relative denied page': form('', '<access-denied-handler error-page="denied"/>'),
  'a logout URL and a handler': form('', '<logout logout-success-url="/a" success-handler-ref="mark"/>'),
  'a missing bean': form('entry-point-ref="none"'),
  'sessions in a stateless chain': form('create-session="stateless"', '<session-management/>'),
  'a filter on a taken place': form('', '<custom-filter ref="mark" position="FORM_LOGIN_FILTER"/>'),
  'two filters on one place': form('', Array(2).fill('<custom-filter ref="mark" before="CSRF_FILTER"/>')),
  'a filter with two places': form('', '<custom-filter ref="mark" before="CSRF_FILTER" after="FIRST"/>'),
  'a filter on an unknown place': form('', '<custom-filter ref="mark" before="CSRF"/>'),
  'CORS without a source': form('', '<cors/>'),
  'disabled headers with children': form('', '<headers disabled="true"><hsts/></headers>'),
  'disabled HSTS with settings': form('', '<headers><hsts disabled="true" max-age-seconds="1"/></headers>'),
  'disabled frame options with a policy': form('', '<headers><frame-options disabled="true" policy="DENY"/></headers>'),
  'a header without a value': form('', '<headers><header name="X-A"/></headers>'),
  'no port mappings': form('', '<port-mappings/>'),
  'a user twice': [http('', RULES, FORM), manager(provider(user('ann', 'A'), user('ANN', 'B')))],
  'a user without authorities': [http('', RULES, FORM), manager(provider('<user name="a" password="{noop}b"/>'))],
  'a provider without users': [http('', RULES, FORM), manager('<authentication-provider/>')],
};

const IN_VERSION_6 = {
  'lists of roles': [http('use-expressions="false"', rule('/**', 'ROLE_USER'), FORM), USERS],
  'no rules': [http('', FORM), USERS],
  'a rule without access': form('', '<intercept-url pattern="/a" requires-channel="https"/>'),
  'the switches of XSS protection': form('', '<headers><xss-protection block="true"/></headers>'),
  'MVC patterns without MVC': form('request-matcher="mvc"'),
};

const refused = (table, targets) =>
  Object.entries(table).map(([name, elements]) => ({ name, targets, ...secured(elements), starts: false }));

const OLD_SCHEMA = securityBeans(...form('')).replace('spring-security.xsd', 'spring-security-3.2.xsd');

export default [
  ...refused(IN_BOTH, BOTH),
  ...refused(IN_VERSION_6, [V6]),
  { name: 'an old schema', targets: BOTH, ...secured([], { files: { [CONTEXT_FILE]: OLD_SCHEMA } }), starts: false },
] satisfies Case[];
