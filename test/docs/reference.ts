// Renders the pages of docs/ that are made from the source's own tables.
import fs from 'node:fs';
import path from 'node:path';
import { BUILT_IN_EXTENSIONS } from '../../src/application/built-in-extensions.js';
import { CODE_TOPICS } from '../../src/application/codes.js';
import { Catalogue } from '../../src/container/plan/catalogue.js';
import { FLAG_TOPICS } from '../../src/core/tomcat-flags.js';
import { TOMCAT_LINES, tomcatVersion } from '../../src/core/tomcat-version.js';
import { defaultText } from '../../src/filters/params.js';
import { javaPage } from './java-reference.js';
import { PROJECT } from '../support/folders.js';

const NOTICE = '<!-- Made by `npm run docs` from the source. Edit it there. -->';

const row = (...cells) => `| ${cells.map((cell) => cell.replaceAll('|', '\\|').replaceAll('\n', ' ')).join(' | ')} |`;
const table = (head, rows) => [head, head.map(() => '---'), ...rows].map((cells) => row(...cells)).join('\n');
const page = (...blocks) => `${[NOTICE, ...blocks].join('\n\n')}\n`;
const simpleName = (className) => className.split('.').at(-1);
const anchor = (title) =>
  title
    .toLowerCase()
    .replace(/[^\w ]/g, '')
    .replaceAll(' ', '-');

function defaultOf(param) {
  const text = defaultText(param, tomcatVersion());
  if (text === undefined) return param.required ? 'required' : '';
  return text === '' ? 'empty' : `\`${text}\``;
}

async function filters() {
  const entries = await Promise.all(
    new Catalogue(BUILT_IN_EXTENSIONS).filters.map(async (entry) => ({ ...(await entry.load()), ...entry })),
  );
  const titles = entries.map(({ classNames: [name] }) => {
    const namesakes = entries.filter(
      ({ classNames: [other] }) => simpleName(other).toLowerCase() === simpleName(name).toLowerCase(),
    );
    return namesakes.length > 1 ? `${simpleName(name)} (${name.split('.')[1]})` : simpleName(name);
  });
  const sections = entries.flatMap(({ classNames, doc, params }, index) => {
    const rows = Object.entries(params).map(([name, param]) => [`\`${name}\``, defaultOf(param), param.doc]);
    const names = classNames.map((name) => `\`${name}\``).join(', ');
    return [
      `## ${titles[index]}`,
      names,
      doc,
      ...(rows.length > 0 ? [table(['Parameter', 'Default', 'Meaning'], rows)] : []),
    ];
  });
  return page(
    '# Filters and valves',
    `Defaults are those of Tomcat 10.1. [Versions](versions.md) lists what differs in others, and [CORS](cors.md) how the
CORS filters differ from each other.`,
    titles.map((title) => `[${title}](#${anchor(title)})`).join(' ·\n'),
    ...sections,
  );
}

function codes() {
  const sections = Object.entries(CODE_TOPICS).flatMap(([topic, meanings]) => [
    `## ${topic}`,
    table(
      ['Code', 'Meaning'],
      Object.entries(meanings).map(([code, meaning]) => [`\`${code}\``, meaning]),
    ),
  ]);
  return page(
    '# Codes',
    'Every finding and every refusal has one of these codes, and a fix of its own. A code keeps its meaning.',
    ...sections,
  );
}

function releasesOf({ since, until = {} }, line) {
  const [first, end] = [since[line], until[line]];
  if (first === undefined || first >= end) return '';
  if (end === undefined) return first === 0 ? 'all' : `${first}+`;
  return `${first}–${end - 1}`;
}

/** Only the tables are made here; the text around them is written in the page. */
function versions() {
  const sections = Object.entries(FLAG_TOPICS).flatMap(([topic, flags]) => [
    `### ${topic}`,
    table(
      ['Behaviour', ...TOMCAT_LINES],
      Object.values(flags).map((flag) => [flag.doc, ...TOMCAT_LINES.map((line) => releasesOf(flag, line))]),
    ),
  ]);
  const written = fs.readFileSync(path.join(PROJECT, 'docs/versions.md'), 'utf8');
  const made = /(?<=<!-- prettier-ignore-start -->\n).*(?=\n<!-- prettier-ignore-end -->)/s;
  return written.replace(made, () => page(...sections));
}

export const GENERATED_PAGES = {
  'docs/versions.md': versions,
  'docs/filters.md': filters,
  'docs/codes.md': codes,
  'docs/java.md': javaPage,
};
