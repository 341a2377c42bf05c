// Applications that Tomcat 10.1.60 starts, or refuses where an error is listed, but for those marked `deliberate`.
import { tag } from '../support/descriptors.js';

export const named = (kind, name, ...more) => tag(kind, tag(`${kind.replace('-mapping', '')}-name`, name), ...more);
export const patterns = (...texts) => texts.map((text) => tag('url-pattern', text)).join('');
export const param = (kind, name, value) => tag(kind, tag('param-name', name), tag('param-value', value));
export const guard = (name, ...more) => named('filter', name, tag('filter-class', 'com.acme.Guard'), ...more);
export const page = (name, ...more) => named('servlet', name, tag('servlet-class', 'com.acme.Page'), ...more);
export const guarded = (name, pattern = '/*', ...more) =>
  guard(name) + named('filter-mapping', name, patterns(pattern), ...more);
export const served = (name, pattern) => page(name) + named('servlet-mapping', name, patterns(pattern));
export const errorPage = (code, location) => tag('error-page', tag('error-code', code), tag('location', location));
export const welcome = (...files) => tag('welcome-file-list', ...files.map((file) => tag('welcome-file', file)));
export const session = (...more) => tag('session-config', ...more);

const note = (value) => param('init-param', 'note', value);
const collection = (...more) => tag('security-constraint', tag('web-resource-collection', ...more));
const form = (login, failure) =>
  tag(
    'login-config',
    tag('auth-method', 'FORM'),
    tag('form-login-config', tag('form-login-page', login), tag('form-error-page', failure)),
  );
const cookie = (...more) => session(tag('cookie-config', ...more));
const taglib = tag('taglib', tag('taglib-uri', 'u'), tag('taglib-location', '/l.tld'));
const resource = tag('resource-ref', tag('res-ref-name', 'jdbc/a'), tag('res-type', 'javax.sql.DataSource'));
const jspGroup = (...texts) => tag('jsp-config', tag('jsp-property-group', patterns(...texts)));
const dtd = (version, ...elements) =>
  `<!DOCTYPE web-app PUBLIC "-//Sun Microsystems, Inc.//DTD Web Application ${version}//EN" ` +
  `"http://java.sun.com/dtd/web-app_${version.replace('.', '_')}.dtd">${tag('web-app', ...elements)}`;

const texts = (values) => values.map(({ text }) => text);
export const paramsOf = (params) => Object.fromEntries(params.map(({ name, value }) => [name.text, value.text]));
export const mappings = (d) =>
  d.servletMappings.map((each) => `${each.urlPattern.text} ${each.servletName.text}`).sort();
export const chain = (d) => d.filterMappings.map(({ filterName }) => filterName.text).join(' ');
const firstParams = (d) => paramsOf(d.filters[0].params);
const STOCK = ['*.jsp jsp', '*.jspx jsp', '/ default'];

/** `main` is what `<web-app>` holds, and `file` the whole of `web.xml`. `read` takes from the model what `gives` states. */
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
    rule: 'the first init-param of a name counts',
    main: guarded('a').replace('</filter>', `${note('1')}${note('2')}</filter>`),
    findings: ['warning DECLARATION_OVERRIDDEN'],
    read: firstParams,
    gives: { note: '1' },
  },
  {
    rule: 'an init-param without a value is absent, and still hides a later one',
    main: guarded('a').replace('</filter>', `${tag('init-param', tag('param-name', 'note'))}${note('2')}</filter>`),
    findings: ['warning ELEMENT_MISSING', 'warning DECLARATION_OVERRIDDEN'],
    read: firstParams,
    gives: {},
  },
  {
    rule: 'of two pairs in one init-param the last counts',
    main: guarded('a').replace(
      '</filter>',
      `${note('1</param-value><param-name>b</param-name><param-value>2')}</filter>`,
    ),
    findings: ['warning DECLARATION_OVERRIDDEN', 'warning DECLARATION_OVERRIDDEN'],
    read: firstParams,
    gives: { b: '2' },
  },
  {
    rule: 'the last context-param of a name counts',
    main: param('context-param', 'v', '1') + param('context-param', 'v', '2'),
    findings: ['warning DECLARATION_OVERRIDDEN'],
    read: (d) => paramsOf(d.contextParams),
    gives: { v: '2' },
  },
  {
    rule: 'a context-param needs a value',
    main: tag('context-param', tag('param-name', 'v')),
    findings: ['error ELEMENT_MISSING'],
  },
  { rule: 'a filter is declared once', main: guard('a') + guard('a'), findings: ['error DECLARED_TWICE'] },
  {
    rule: 'a filter needs a name',
    main: tag('filter', tag('filter-class', 'com.acme.Guard')),
    findings: ['error ELEMENT_MISSING'],
  },
  { rule: 'a name may not be empty', main: guard(' '), findings: ['error VALUE_INVALID'] },
  { rule: 'a filter needs a class', main: named('filter', 'a'), findings: ['error ELEMENT_MISSING'] },
  {
    rule: 'a filter mapping needs its filter',
    main: guard('a') + named('filter-mapping', 'A', patterns('/*')),
    findings: ['error FILTER_NOT_DECLARED'],
  },
  {
    rule: 'a filter mapping needs a target',
    main: guard('a') + named('filter-mapping', 'a'),
    findings: ['error ELEMENT_MISSING'],
  },
  {
    rule: 'a filter mapping may name an unknown servlet',
    main: guard('a') + named('filter-mapping', 'a', tag('servlet-name', 'none')),
  },
  {
    rule: 'of two filter names in a mapping the last counts',
    main: guard('a') + guard('b') + named('filter-mapping', 'a', tag('filter-name', 'b'), patterns('/*')),
    findings: ['warning DECLARATION_OVERRIDDEN'],
    read: chain,
    gives: 'b',
  },
  {
    rule: 'dispatchers are read in any case',
    main: guarded('a', '/*', tag('dispatcher', 'error'), tag('dispatcher', 'Forward')),
    read: (d) => d.filterMappings[0].dispatchers,
    gives: ['ERROR', 'FORWARD'],
  },
  {
    rule: 'an unknown dispatcher leaves the default',
    main: guarded('a', '/*', tag('dispatcher', 'FORWARD,ERROR')),
    findings: ['warning VALUE_INVALID'],
    read: (d) => d.filterMappings[0].dispatchers,
    gives: ['REQUEST'],
  },

  {
    rule: 'patterns are decoded as UTF-8',
    main: guarded('a', '/%C3%A9+%2F%2541/é'),
    read: (d) => texts(d.filterMappings[0].urlPatterns),
    gives: ['/é+/%41/é'],
  },
  { rule: 'a percent sign must start an escape', main: guarded('a', '/100%'), findings: ['error VALUE_INVALID'] },
  { rule: 'a lone star maps a filter', main: guarded('a', '*') },
  { rule: 'a lone star maps no servlet', main: served('a', '*'), findings: ['error URL_PATTERN_INVALID'] },
  { rule: 'a lone star maps no constraint', main: collection(patterns('*')), findings: ['error URL_PATTERN_INVALID'] },
  ...['', '/', '/a*', '/*/a', '/**', '*.', '*.a.b', '/a b'].map((pattern) => ({
    rule: `"${pattern}" is a pattern`,
    main: served('a', pattern),
  })),
  ...['a', 'a/*', '.jsp', '*a', '/*.jsp', '*.a/b', '/a/*.*', '/a\n/b', '/a%0D', '/%2A.a'].map((pattern) => ({
    rule: `${JSON.stringify(pattern)} is no pattern`,
    main: guarded('a', pattern),
    findings: ['error URL_PATTERN_INVALID'],
  })),

  {
    rule: 'the last servlet of a name counts, whole',
    main: page('a', note('1')) + served('a', '/*'),
    findings: ['warning DECLARATION_OVERRIDDEN'],
    read: (d) => d.servlets[0].params,
    gives: [],
  },
  {
    rule: 'a servlet needs a name',
    main: tag('servlet', tag('servlet-class', 'com.acme.Page')),
    findings: ['error ELEMENT_MISSING'],
  },
  {
    rule: 'a servlet without a class goes by its name',
    main: named('servlet', 'com.acme.Api'),
    findings: ['warning ELEMENT_MISSING'],
    read: (d) => d.servlets[0].className.text,
    gives: 'com.acme.Api',
  },
  {
    rule: 'a pattern is mapped once, even to the same servlet',
    main: served('a', '/x') + named('servlet-mapping', 'a', patterns('/%78')),
    findings: ['error DECLARED_TWICE'],
  },
  {
    rule: 'a servlet mapping needs its servlet',
    main: named('servlet-mapping', 'a', patterns('/a', '/b')),
    findings: ['error SERVLET_NOT_DECLARED'],
  },
  {
    rule: 'a servlet mapping needs a pattern',
    main: page('a') + named('servlet-mapping', 'a'),
    findings: ['error ELEMENT_MISSING'],
  },
  {
    rule: 'load-on-startup may have a sign',
    main: page('a', tag('load-on-startup', '+02')),
    read: (d) => d.servlets[0].loadOnStartup,
    gives: 2,
  },
  ...['', 'true', '1.0', '2147483648'].map((text) => ({
    rule: `"${text}" is no load-on-startup`,
    main: page('a', tag('load-on-startup', text)),
    findings: ['error VALUE_INVALID'],
  })),
  {
    rule: 'whatever is not true disables a servlet',
    main: page('a', tag('enabled', 'yes')),
    read: (d) => d.servlets[0].enabled,
    gives: false,
  },
  {
    rule: 'upload limits default to none',
    main: page('a', tag('multipart-config', tag('max-file-size', '5000000000'))),
    read: ({ servlets: [{ multipart }] }) => [
      multipart.maxFileSize,
      multipart.maxRequestSize,
      multipart.fileSizeThreshold,
    ],
    gives: [5e9, -1, 0],
  },
  {
    rule: 'an upload limit has no unit',
    main: page('a', tag('multipart-config', tag('max-file-size', '1MB'))),
    findings: ['error VALUE_INVALID'],
  },
  {
    rule: 'a JSP file is run by the JSP servlet',
    main: named('servlet', 'a', tag('jsp-file', '/a.jsp')),
    read: ({ servlets: [a] }) => [a.className.text, a.jspFile.text],
    gives: ['org.apache.jasper.servlet.JspServlet', '/a.jsp'],
  },
  {
    rule: 'a JSP file starts with a slash',
    main: named('servlet', 'a', tag('jsp-file', 'a.jsp')),
    findings: ['error PATH_NOT_ABSOLUTE'],
  },
  {
    rule: 'a property group takes its patterns for the JSP servlet',
    main: served('a', '/x') + jspGroup('/x', '*.html'),
    read: mappings,
    gives: ['*.html jsp', ...STOCK, '/x jsp'],
  },
  {
    rule: 'a property group follows the servlet of *.jsp',
    main: served('a', '*.jsp') + jspGroup('/x'),
    read: mappings,
    gives: ['*.jsp a', '*.jspx jsp', '/ default', '/x a'],
  },
  {
    rule: 'the pattern of a property group is checked',
    main: jspGroup('/a/*.jsp'),
    findings: ['error URL_PATTERN_INVALID'],
  },
  ...['jsp-config', 'session-config', 'login-config', 'absolute-ordering'].map((name) => ({
    rule: `<${name}> stands once`,
    main: tag(name) + tag(name),
    findings: ['error DECLARED_TWICE'],
  })),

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
    rule: 'an error page needs a location to have an effect',
    main: tag('error-page', tag('error-code', '418')),
    findings: ['warning ELEMENT_MISSING'],
    read: (d) => d.errorPages,
    gives: [],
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
