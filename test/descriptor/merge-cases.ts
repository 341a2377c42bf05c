// As element-cases.ts. `defaults` is what conf/web.xml holds, and each of `fragments` lies in a jar of its own.
import { tag } from '../support/descriptors.js';
import {
  chain,
  errorPage,
  guard,
  guarded,
  mappings,
  named,
  page,
  param,
  paramsOf,
  patterns,
  served,
  session,
  welcome,
} from './builders.js';

const init = (name, value) => param('init-param', name, value);
const v = (value) => param('context-param', 'v', value);
const mapped = (name) => named('filter-mapping', name, patterns('/*'));
const timeout = (minutes) => session(tag('session-timeout', minutes));
const login = (method) => tag('login-config', tag('auth-method', method));
const names = (text) =>
  text
    .split(' ')
    .filter(Boolean)
    .map((name) => (name === '*' ? '<others/>' : tag('name', name)));
const absolute = (text) => tag('absolute-ordering', ...names(text));
/** A fragment that maps a filter of its own name. `*` stands for the others. */
const fragment = (name, { before = '', after = '' } = {}) =>
  tag('name', name) + tag('ordering', tag('before', ...names(before)), tag('after', ...names(after))) + guarded(name);

const contextParams = (d) => paramsOf(d.contextParams);
const CONFLICT = ['error FRAGMENTS_CONFLICT'];
const UNORDERED = ['error FRAGMENTS_UNORDERED'];

export const MERGES = [
  {
    rule: "the application's filters run before those of the defaults",
    main: guarded('a'),
    defaults: guarded('b'),
    read: chain,
    gives: 'a b',
  },
  {
    rule: 'mapping a filter drops the mappings that the defaults give it',
    main: named('filter-mapping', 'b', patterns('/y')),
    defaults: guarded('b'),
    read: (d) => d.filterMappings.map(({ urlPatterns }) => urlPatterns[0].text),
    gives: ['/y'],
  },
  {
    rule: 'a filter takes its class and missing parameters from the defaults',
    main: named('filter', 'a', init('x', '1')),
    defaults: guard('a', init('x', '2'), init('note', '3')) + mapped('a'),
    read: ({ filters: [a] }) => [a.className.text, paramsOf(a.params)],
    gives: ['com.acme.Guard', { x: '1', note: '3' }],
  },
  {
    rule: 'a pattern of the application beats the defaults',
    main: served('a', '/'),
    read: mappings,
    gives: ['*.jsp jsp', '*.jspx jsp', '/ a'],
  },
  {
    rule: 'mapping the default servlet takes it off "/"',
    main: named('servlet-mapping', 'default', patterns('*.css')),
    read: mappings,
    gives: ['*.css default', '*.jsp jsp', '*.jspx jsp'],
  },
  {
    rule: 'conf/web.xml replaces the stock defaults',
    main: '',
    defaults: '',
    read: (d) => [mappings(d), d.requestEncoding, d.welcomeFiles, d.stockMimeTypes],
    gives: [[], undefined, [], false],
  },
  { rule: 'a bad pattern that the merge drops does no harm', main: mapped('b'), defaults: guarded('b', 'bad') },
  {
    rule: 'a mistake in the defaults stops the start',
    main: '',
    defaults: guard('a') + guard('a'),
    findings: ['error DECLARED_TWICE'],
  },
  {
    rule: 'session settings merge one by one',
    main: session(tag('tracking-mode', 'COOKIE')),
    defaults: timeout('5'),
    read: (d) => [d.session.timeoutMinutes, d.session.trackingModes],
    gives: [5, ['COOKIE']],
  },
  {
    rule: 'tomcat-web.xml lies between the application and the defaults',
    main: guarded('a'),
    tomcatWeb: guarded('t') + v('t'),
    defaults: guarded('d') + v('d'),
    read: (d) => [chain(d), contextParams(d)],
    gives: ['a t d', { v: 't' }],
  },

  {
    rule: "a fragment's filters run between the application's and the defaults'",
    main: guarded('a'),
    fragments: [guarded('f')],
    defaults: guarded('d'),
    read: chain,
    gives: 'a f d',
  },
  { rule: 'a fragment needs no web.xml', fragments: [guarded('f')], read: chain, gives: 'f' },
  {
    rule: 'metadata-complete leaves fragments out',
    file: '<web-app metadata-complete="true"/>',
    fragments: [guarded('f')],
    read: chain,
    gives: '',
  },
  {
    rule: 'metadata-complete is true only in lower case',
    file: '<web-app metadata-complete="TRUE"/>',
    fragments: [guarded('f')],
    read: chain,
    gives: 'f',
  },
  {
    rule: 'an old version does not leave fragments out',
    file: '<web-app version="2.4"/>',
    fragments: [guarded('f')],
    read: chain,
    gives: 'f',
  },
  {
    rule: 'a fragment is parsed despite metadata-complete',
    file: '<web-app metadata-complete="true"/>',
    fragments: ['<a>'],
    findings: ['error XML_MALFORMED'],
  },
  {
    rule: 'a fragment is parsed although the order leaves it out',
    main: absolute('a'),
    fragments: [guard('f') + guard('f')],
    findings: ['error DECLARED_TWICE'],
  },
  { rule: 'an empty absolute order parses no fragment', main: absolute(''), fragments: ['<a>'] },
  { rule: 'fragments may not differ on a parameter', main: '', fragments: [v('1'), v('2')], findings: CONFLICT },
  {
    rule: 'fragments may agree on a parameter',
    main: '',
    fragments: [v('1'), v('1')],
    read: contextParams,
    gives: { v: '1' },
  },
  {
    rule: 'web.xml settles a conflict',
    main: v('0'),
    fragments: [v('1'), v('2')],
    read: contextParams,
    gives: { v: '0' },
  },
  {
    rule: 'fragments may not differ on a filter',
    main: '',
    fragments: [guard('f', init('note', '1')), guard('f', init('note', '2'))],
    findings: CONFLICT,
  },
  {
    rule: 'declaring the filter in web.xml lets the first fragment win',
    main: absolute('b a') + guarded('f'),
    fragments: ['a', 'b'].map((name) => tag('name', name) + guard('f', init('note', name))),
    read: (d) => paramsOf(d.filters[0].params),
    gives: { note: 'b' },
  },
  {
    rule: "fragments' mappings of one filter add up",
    main: '',
    fragments: [guarded('f'), mapped('f')],
    read: chain,
    gives: 'f f',
  },
  {
    rule: 'fragments may not differ on a servlet',
    main: '',
    fragments: [page('s', tag('load-on-startup', '1')), page('s', tag('load-on-startup', '2'))],
    findings: CONFLICT,
  },
  {
    rule: 'numbers are compared by value',
    main: '',
    fragments: [timeout('5'), timeout('05')],
    read: (d) => d.session.timeoutMinutes,
    gives: 5,
  },
  {
    rule: 'fragments may not differ on the timeout',
    main: '',
    fragments: [timeout('5'), timeout('6')],
    findings: CONFLICT,
  },
  {
    rule: 'fragments may not differ on the login',
    main: '',
    fragments: [login('BASIC'), login('DIGEST')],
    findings: CONFLICT,
  },
  {
    rule: 'fragments may agree on the login',
    main: '',
    fragments: [login('BASIC'), login('BASIC')],
    read: (d) => d.login.authMethod.text,
    gives: 'BASIC',
  },
  {
    rule: 'two fragments may not map one pattern, even alike',
    main: '',
    fragments: [served('s', '/s'), served('s', '/s')],
    findings: CONFLICT,
  },
  {
    rule: 'two fragments may not have one error page, even alike',
    main: '',
    fragments: [errorPage('404', '/e'), errorPage('404', '/e')],
    findings: CONFLICT,
  },
  {
    rule: 'two fragments may not have a display name, even alike',
    main: '',
    fragments: [tag('display-name', 'a'), tag('display-name', 'a')],
    findings: CONFLICT,
  },
  {
    rule: 'constraints add up',
    main: '<security-constraint/>',
    fragments: ['<security-constraint/>'],
    defaults: '<security-constraint/>',
    read: (d) => d.constraints.length,
    gives: 3,
  },
  {
    rule: "a fragment's welcome files follow the application's",
    main: welcome('a'),
    fragments: [welcome('b')],
    read: (d) => d.welcomeFiles,
    gives: ['a', 'b'],
  },
  {
    rule: 'a fragment cannot deny uncovered methods',
    main: '',
    fragments: ['<deny-uncovered-http-methods/>'],
    findings: ['warning ELEMENT_MISPLACED'],
    read: (d) => d.denyUncoveredMethods,
    gives: false,
  },

  {
    rule: 'an absolute order leaves out what it does not name',
    main: absolute('c none a'),
    fragments: ['a', 'b', 'c'].map((name) => fragment(name)),
    read: chain,
    gives: 'c a',
  },
  {
    rule: '<others/> places the rest',
    main: absolute('c * a c'),
    fragments: ['a', 'b', 'c'].map((name) => fragment(name)),
    read: chain,
    gives: 'c b a',
  },
  {
    rule: 'the others are in the order of their hashes',
    main: absolute('*'),
    fragments: ['c', 'a', 'b'].map((name) => fragment(name)),
    read: chain,
    gives: 'a b c',
  },
  {
    rule: 'an absolute order beats a relative one',
    main: absolute('a b'),
    fragments: [fragment('a', { after: 'b' }), fragment('b', { after: 'a' })],
    read: chain,
    gives: 'a b',
  },
  {
    rule: 'before and after order fragments',
    main: '',
    fragments: [fragment('a', { after: 'b none' }), fragment('b'), fragment('c', { before: 'b' })],
    read: chain,
    gives: 'c b a',
  },
  {
    rule: 'a fragment may go before or after the others',
    main: '',
    fragments: [fragment('a', { after: '*' }), fragment('b'), fragment('c', { before: '*' })],
    read: chain,
    gives: 'c b a',
  },
  {
    rule: 'what must precede a leading fragment leads too',
    main: '',
    fragments: [fragment('a'), fragment('b', { before: '*', after: 'c' }), fragment('c')],
    read: chain,
    gives: 'c b a',
  },
  {
    rule: 'what must follow a trailing fragment trails too',
    main: '',
    fragments: [fragment('a'), fragment('b', { after: '*', before: 'a' }), fragment('c')],
    read: chain,
    gives: 'c b a',
  },
  {
    rule: 'a cycle has no order',
    main: '',
    fragments: [fragment('a', { after: 'b' }), fragment('b', { after: 'a' })],
    findings: UNORDERED,
  },
  {
    rule: 'a fragment cannot both lead and trail',
    main: '',
    fragments: [fragment('a', { before: '*', after: '*' })],
    findings: UNORDERED,
  },
  {
    rule: 'a leading fragment cannot follow a trailing one',
    main: '',
    fragments: [fragment('a', { before: '*', after: 'b' }), fragment('b', { after: '*' })],
    findings: UNORDERED,
  },
  {
    rule: 'names of fragments are unique',
    main: '',
    fragments: [tag('name', 'a'), tag('name', 'a')],
    findings: ['error DECLARED_TWICE'],
  },
  {
    rule: 'under an absolute order they need not be',
    main: absolute('*'),
    fragments: [tag('name', 'a'), tag('name', 'a') + guarded('f')],
    read: chain,
    gives: 'f',
  },
];
