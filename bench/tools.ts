// How long check, explain and parity take as descriptors grow.
import path from 'node:path';
import { constraint, loginConfig } from '../test/security/declarations.js';
import { filter, servlet, tag } from '../test/support/descriptors.js';
import { PROJECT } from '../test/support/folders.js';
import { written } from './contenders.js';
import { IS_QUICK } from './pace.js';
import { heading, row } from './table.js';
import { timeCommand } from './timing.js';

const EXAMPLE = path.join(PROJECT, 'webapp');
const LENGTHS = IS_QUICK ? [10_000] : [2500, 10_000];

const COMMON = [
  filter('proxy', 'RemoteIpFilter'),
  filter('office', 'RemoteAddrFilter', { allow: String.raw`10\..*` }, '/office/*'),
  loginConfig('BASIC'),
  tag('security-role', tag('role-name', 'staff')),
];

const mapping = (index) => tag('filter-mapping', tag('filter-name', 'office'), tag('url-pattern', `/s${index}/*`));
const sectionServlet = (index) => servlet(`servlet${index}`, 'com.acme.Section', `/s${index}/*`);

function corsFilter(index, pattern = `/s${index}/*`) {
  return filter(`cors${index}`, 'CorsFilter', { 'cors.allowed.origins': `https://s${index}.example` }, pattern);
}

function addressFilter(index, pattern = `/s${index}/*`) {
  const allow = String.raw`10\.${index >> 8}\.${index & 255}\.\d+`;
  return filter(`office${index}`, 'RemoteAddrFilter', { allow }, pattern);
}

const SHAPES = {
  'Filter mappings': mapping,
  Servlets: sectionServlet,
  Constraints: (index) => constraint(`/s${index}/*`, { roles: ['staff'] }),
  'Constraints on one pattern, and mappings': (index) => [
    constraint('/*', { methods: [`M${index}`], roles: [`role${index}`] }),
    mapping(index),
  ],
  'CORS filters': corsFilter,
  'Address filters': addressFilter,
};

const section = (index) => [
  corsFilter(index, `/s${index}/api/*`),
  addressFilter(index, `/s${index}/office/*`),
  constraint(`/s${index}/admin/*`, { roles: [`role${index}`] }),
  sectionServlet(index),
];

function repeating(make, length, rest) {
  return written({ elements: [...rest, ...Array.from({ length }, (_, index) => make(index)).flat()] });
}

const cell = ({ ms, cpuMs }) => `${ms.toFixed(0)} (${cpuMs.toFixed(0)})`;

async function checkAndExplain(app) {
  const explain = ['explain', app, '/s1/x', '-H', 'Origin: https://a.example'];
  return [cell(await timeCommand('check', app)), cell(await timeCommand(...explain))];
}

export async function check() {
  heading('Descriptor', 'check, ms (CPU)', 'explain, ms (CPU)');
  row('The example', ...(await checkAndExplain(EXAMPLE)));
  for (const [name, make] of Object.entries(SHAPES)) {
    for (const length of LENGTHS) {
      row(`${name}: ${length}`, ...(await checkAndExplain(repeating(make, length, COMMON))));
    }
  }
}

export async function parity() {
  const sections = (IS_QUICK ? [40] : [10, 20, 40]).map((length) => [
    `${length} sections`,
    repeating(section, length, [loginConfig('BASIC')]),
  ]);
  heading('parity against itself', 'Requests', 'ms (CPU)', 'ms a thousand');
  for (const [name, app] of [['The example', EXAMPLE], ...sections]) {
    const timing = await timeCommand('parity', app, '--against', app, '--format', 'json');
    const { compared } = JSON.parse(timing.stdout);
    row(name, compared, cell(timing), ((1000 * timing.ms) / compared).toFixed(0));
  }
}
