// Records what the JDK knows of locales, currencies and time zones. Run this file to write src/java/library/recorded/.
import { execFileSync } from 'node:child_process';
import fs from 'node:fs';
import path from 'node:path';
import { PROJECT } from '../../support/folders.js';

const HEADER = `// Recorded from JDK 17 by test/integration/java/locale-facts.ts. Do not edit.
// The JDK has these facts from the Unicode Common Locale Data Repository and from ISO 4217.
`;

function askJdk() {
  const source = path.join(PROJECT, 'test/integration/java/LocaleFacts.java');
  const tables = {};
  for (const line of execFileSync('java', [source], { encoding: 'utf8', maxBuffer: 2 ** 28 })
    .split('\n')
    .slice(0, -1)) {
    const [table, row, key, value] = line.split('\t');
    ((tables[table] ??= {})[row] ??= {})[key] = value;
  }
  return tables;
}

const inOrder = (table) => Object.entries(table).sort(([a], [b]) => (a < b ? -1 : 1));

/** Each locale lists only how it differs from the earlier one of its language, or the root, that it is most like. */
function localeLines(locales) {
  const symbolsAreCodes = Object.fromEntries(Object.keys(locales['']).map((key) => [key, key]));
  const earlier = [];
  return inOrder(locales).map(([name, facts]) => {
    const language = name.split('-')[0];
    const bases = earlier.filter((other) => other === '' || other.split('-')[0] === language);
    const lines = (bases.length > 0 ? bases : [undefined]).map((base) => {
      const changes = inOrder(facts).filter(([key, value]) => value !== (locales[base] ?? symbolsAreCodes)[key]);
      return [name, base ?? '', ...changes.map((change) => change.join('='))].join('\t');
    });
    earlier.push(name);
    return lines.reduce((shortest, line) => (line.length < shortest.length ? line : shortest));
  });
}

function grouped(table) {
  const rows = new Map();
  for (const [name, { '': value }] of inOrder(table)) rows.set(value, [...(rows.get(value) ?? []), name]);
  return [...rows].map(([value, names]) => `${names.join(' ')}\t${value}`);
}

const constant = (name, comment, lines) =>
  `\n/** ${comment} */\nexport const ${name}: string = \`\n${lines.join('\n').replace(/[`\\]|\$\{/g, '\\$&')}\n\`;\n`;

/** The text of each recorded file, by its path in the project. */
export function recordedFiles() {
  const tables = askJdk();
  return {
    'src/java/library/recorded/locales.ts':
      HEADER +
      constant('LOCALES', 'A locale, the one that it is like, and how it differs.', localeLines(tables.LOCALES)),
    'src/java/library/recorded/regions.ts':
      HEADER +
      constant(
        'REGIONS',
        'The currency, the first day of a week, the days of a first week, and the name.',
        grouped(tables.REGIONS),
      ) +
      constant('LANGUAGES', 'In English.', grouped(tables.LANGUAGES)) +
      constant('CURRENCY_DIGITS', 'After the decimal point.', grouped(tables.CURRENCY_DIGITS)) +
      constant('ZONES', 'The short and the long name in English, in winter and in summer.', grouped(tables.ZONES)),
  };
}

if (process.argv[1] === import.meta.filename) {
  for (const [file, text] of Object.entries(recordedFiles())) fs.writeFileSync(path.join(PROJECT, file), text);
}
