// Applications that Tomcat starts, or refuses where an error is listed, but for those marked `deliberate`.
// `main` is what <web-app> holds, and `file` the whole of web.xml. `read` takes from the model what `gives` states.
import { tag } from '../support/descriptors.js';
import {
  chain,
  collection,
  cookie,
  dtd,
  errorPage,
  form,
  guard,
  guarded,
  mappings,
  note,
  patterns,
  resource,
  served,
  session,
  STOCK,
  taglib,
  texts,
  welcome,
} from './builders.js';

export const ELEMENTS = [
  { rule: 'an empty descriptor gets the stock mappings', main: '', read: mappings, gives: STOCK },
  {
    rule: 'a root of another name is no descriptor',
    file: '<beans><bean/></beans>',
    findings: ['error NOT_A_DESCRIPTOR'],
    deliberate: true,
  },
  {
    rule: 'a prefixed root hides the whole file',
    file: `<j:web-app xmlns:j="urn:j">${guarded('a')}</j:web-app>`,
    findings: ['warning ELEMENT_UNKNOWN'],
    read: chain,
    gives: '',
  },
  {
    rule: 'a prefixed element is unknown',
    main: `${guard('a')}<j:filter-mapping xmlns:j="urn:j"><filter-name>a</filter-name>${patterns('/*')}</j:filter-mapping>`,
    findings: ['warning ELEMENT_UNKNOWN'],
    read: chain,
    gives: '',
  },
  { rule: 'there is no DTD for 2.4', file: dtd('2.4'), findings: ['error DTD_UNKNOWN'] },
  {
    rule: 'the address of a DTD does not make it known',
    file: '<!DOCTYPE web-app SYSTEM "http://java.sun.com/dtd/web-app_2_3.dtd"><web-app/>',
    findings: ['error DTD_UNKNOWN'],
  },
  { rule: 'a known DTD may have any address', file: dtd('2.3').replace(/http:[^"]*/, 'missing.dtd') },
  { rule: 'a DOCTYPE without a DTD may have any name', file: '<!DOCTYPE xml><web-app/>' },
  {
    rule: 'any namespace and version will do',
    file: `<web-app xmlns="urn:other" version="9.9">${guarded('a')}</web-app>`,
    read: chain,
    gives: 'a',
  },
  { rule: 'an unknown element gets a note', main: '<made-up><x/></made-up>', findings: ['note ELEMENT_UNKNOWN'] },
  { rule: 'a near miss gets a warning', main: '<security-constraints/>', findings: ['warning ELEMENT_UNKNOWN'] },
  {
    rule: 'an unknown wrapper hides what it holds',
    main: tag('production', guarded('a')),
    findings: ['warning ELEMENT_UNKNOWN'],
    read: chain,
    gives: '',
  },
  {
    rule: 'a misplaced element gets a warning',
    main: guard('a', patterns('/*')),
    findings: ['warning ELEMENT_MISPLACED'],
  },
  {
    rule: 'what cannot restrict access gets a note',
    main: `${resource}<distributable/><description>a<b/></description>`,
    findings: ['note ELEMENT_IGNORED', 'note ELEMENT_IGNORED'],
  },
  {
    rule: 'a resource is declared once',
    main: resource + resource,
    findings: ['note ELEMENT_IGNORED', 'note ELEMENT_IGNORED', 'error DECLARED_TWICE'],
  },
  {
    rule: 'a bare taglib needs a DOCTYPE',
    main: taglib,
    findings: ['note ELEMENT_IGNORED', 'error ELEMENT_MISPLACED'],
  },
  { rule: 'under a DOCTYPE a taglib is bare', file: dtd('2.3', taglib), findings: ['note ELEMENT_IGNORED'] },
  {
    rule: 'under a DOCTYPE a taglib is not in jsp-config',
    file: dtd('2.3', tag('jsp-config', taglib)),
    findings: ['note ELEMENT_IGNORED', 'error ELEMENT_MISPLACED'],
  },
  {
    rule: 'an unfilled placeholder gets a warning',
    main: guard('a', note('${none}')),
    findings: ['warning PLACEHOLDER_UNFILLED'],
  },
  {
    rule: 'a no-break space is part of a pattern',
    main: guarded('a', '/a/*\u00a0'),
    findings: ['warning VALUE_PADDED'],
  },
  { rule: 'a leading colon makes another name', main: '<:filter/>', findings: ['warning ELEMENT_UNKNOWN'] },

  {
    rule: 'the last error page of a status counts',
    main: errorPage('404', '/a') + errorPage('0404', '/b%20c'),
    findings: ['warning DECLARATION_OVERRIDDEN'],
    read: (d) => d.errorPages.map((each) => [each.status, each.location.text]),
    gives: [[404, '/b c']],
  },
  {
    rule: 'status 0 is the default error page',
    main: errorPage('0', '/a'),
    read: (d) => d.errorPages.map((each) => each.status),
    gives: [undefined],
  },
  {
    rule: 'an exception type beats a status',
    main: tag('error-page', tag('error-code', '404'), tag('exception-type', 'a.B'), tag('location', '/a')),
    findings: ['warning DECLARATION_OVERRIDDEN'],
    read: ({ errorPages: [each] }) => [each.status, each.exceptionType.text],
    gives: [undefined, 'a.B'],
  },
  { rule: 'a status is a number', main: errorPage('4xx', '/a'), findings: ['error VALUE_INVALID'] },
  {
    rule: 'an error page starts with a slash',
    main: errorPage('404', 'a.html'),
    findings: ['error PATH_NOT_ABSOLUTE'],
  },
  {
    rule: "an error page without a location is kept, since it takes the default page's place",
    main: tag('error-page', tag('error-code', '418')),
    findings: ['warning ELEMENT_MISSING'],
    read: (d) => d.errorPages.map(({ status, lacksLocation }) => [status, lacksLocation]),
    gives: [[418, true]],
  },
  {
    rule: 'login pages start with a slash',
    main: form('in.html', 'no.html'),
    findings: ['error PATH_NOT_ABSOLUTE', 'error PATH_NOT_ABSOLUTE'],
  },
  {
    rule: 'methods and omissions do not mix',
    main: collection(patterns('/a'), tag('http-method', 'GET'), tag('http-method-omission', 'PUT')),
    findings: ['error METHODS_MIXED'],
  },
  { rule: 'a collection needs a pattern to have an effect', main: collection(), findings: ['warning ELEMENT_MISSING'] },
  {
    rule: 'an empty auth-constraint differs from none, and several add up',
    main: ['', '<auth-constraint/>', ['a', 'b'].map((role) => tag('auth-constraint', tag('role-name', role))).join('')]
      .map((each) => tag('security-constraint', each))
      .join(''),
    read: (d) => d.constraints.map(({ roles }) => roles && texts(roles)),
    gives: [undefined, [], ['a', 'b']],
  },
  {
    rule: 'one security-role may name several',
    main: tag('security-role', ...['a', 'b', 'a'].map((role) => tag('role-name', role))),
    read: (d) => texts(d.roles),
    gives: ['a', 'b'],
  },
  {
    rule: 'deny-uncovered-http-methods holds whatever it says',
    main: tag('deny-uncovered-http-methods', 'false'),
    read: (d) => d.denyUncoveredMethods,
    gives: true,
  },
  {
    rule: 'the 2.2 DOCTYPE adds leading slashes',
    file: dtd('2.2', served('a', 'x/*'), errorPage('404', 'e'), form('in', 'no'), collection(patterns('c', '*.d'))),
    read: (d) =>
      texts([
        d.servletMappings[0].urlPattern,
        d.errorPages[0].location,
        d.login.loginPage,
        ...d.constraints[0].collections[0].urlPatterns,
      ]),
    gives: ['/x/*', '/e', '/in', '/c', '*.d'],
  },
  {
    rule: 'the 2.2 DOCTYPE adds no slash to a filter mapping',
    file: dtd('2.2', guarded('a', 'x/*')),
    findings: ['error URL_PATTERN_INVALID'],
  },
  {
    rule: 'the 2.3 DOCTYPE adds no slash',
    file: dtd('2.3', served('a', 'x/*')),
    findings: ['error URL_PATTERN_INVALID'],
  },

  {
    rule: 'a timeout of 0 is none',
    main: session(tag('session-timeout', '0')),
    read: (d) => d.session.timeoutMinutes,
    gives: -1,
  },
  { rule: 'a timeout is a number', main: session(tag('session-timeout', '30m')), findings: ['error VALUE_INVALID'] },
  {
    rule: 'tracking modes are in capitals',
    main: session(tag('tracking-mode', 'cookie')),
    findings: ['error VALUE_INVALID'],
  },
  {
    rule: 'tracking by SSL needs a connector with TLS',
    main: session(tag('tracking-mode', 'SSL')),
    findings: ['error VALUE_INVALID'],
  },
  {
    rule: 'a bad max-age does not stop the start',
    main: cookie(tag('max-age', '1h')),
    findings: ['warning VALUE_INVALID'],
  },
  {
    rule: 'an attribute may stand for an element of the cookie',
    main: cookie(
      tag('name', 'S'),
      tag('max-age', '5'),
      ...[
        ['Secure', 'TRUE'],
        ['SameSite', 'Lax'],
      ].map(([name, value]) => tag('attribute', tag('attribute-name', name), tag('attribute-value', value))),
    ),
    read: ({ session: { cookie: each } }) => [each.name, each.maxAge, each.secure, each.httpOnly, [...each.attributes]],
    gives: ['S', 5, true, undefined, [['SameSite', 'Lax']]],
  },
  {
    rule: 'an encoding must be known',
    main: tag('request-character-encoding', 'UTF-9'),
    findings: ['error VALUE_INVALID'],
  },
  {
    rule: 'extensions are kept in lower case',
    main: tag('mime-mapping', tag('extension', 'ABC'), tag('mime-type', 'a/b')),
    read: (d) => [...d.mimeTypes],
    gives: [['abc', 'a/b']],
  },
  {
    rule: 'a MIME mapping needs an extension',
    main: tag('mime-mapping', tag('mime-type', 'a/b')),
    findings: ['error ELEMENT_MISSING'],
  },
  {
    rule: 'a MIME mapping needs a type',
    main: tag('mime-mapping', tag('extension', 'a')),
    findings: ['error ELEMENT_MISSING'],
  },
  {
    rule: 'a locale mapping needs a locale',
    main: tag('locale-encoding-mapping-list', tag('locale-encoding-mapping', tag('encoding', 'UTF-8'))),
    findings: ['error ELEMENT_MISSING'],
  },
  {
    rule: 'the encoding of a locale is not checked at the start',
    main: tag(
      'locale-encoding-mapping-list',
      tag('locale-encoding-mapping', tag('locale', 'ja'), tag('encoding', 'UTF-9')),
    ),
    read: (d) => [...d.localeEncodings],
    gives: [['ja', 'UTF-9']],
  },
  {
    rule: 'welcome lists add up',
    main: welcome('a', 'b') + welcome('a', 'c'),
    read: (d) => d.welcomeFiles,
    gives: ['a', 'b', 'c'],
  },
  { rule: 'an empty welcome file turns off the defaults', main: welcome(''), read: (d) => d.welcomeFiles, gives: [] },
  {
    rule: 'an empty welcome list does not',
    main: welcome(),
    read: (d) => d.welcomeFiles,
    gives: ['index.html', 'index.htm', 'index.jsp'],
  },
];
