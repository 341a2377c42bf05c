// Renders the list in docs/java.md from the table of signatures. The text around it is written in the page.
import fs from 'node:fs';
import path from 'node:path';
import * as java from '../../src/java.js';
import { NOT_SUPPORTED, SignatureTable } from '../../src/java/compiler/signatures.js';
import { SIGNATURES } from '../../src/java/library/signatures.js';
import { PROJECT } from '../support/folders.js';

const packageOf = ({ name }) => name.replace(/\.[A-Z].*/, '');
const nameOf = (symbol) => symbol.name.slice(packageOf(symbol).length + 1);
const code = (text) => `\`${text}\``;

function typeName(type) {
  return type.kind === 'array' ? `${typeName(type.element)}[]` : (type.symbol?.simpleName ?? type.name);
}

/** The overloads of one name stand together, as in `indexOf(int | String, int)`. */
function memberList(symbol) {
  const overloads = new Map();
  for (const { name, parameters, isVarargs, template } of Object.values(symbol.members()).flat()) {
    if (template === NOT_SUPPORTED) continue;
    const list = parameters?.map(({ type }) => typeName(type)).join(', ');
    overloads.set(name, [...(overloads.get(name) ?? []), isVarargs ? list.replace(/\[\]$/, '...') : list]);
  }
  return [...overloads].map(([name, lists]) =>
    code(name + lists.map((list) => (list === undefined ? '' : `(${list})`)).join(' ')),
  );
}

function classLine(symbol) {
  const parents = symbol
    .supertypes()
    .map((type) => nameOf(type.symbol))
    .filter((name) => !['Object', 'Serializable'].includes(name));
  const { exportName, isFinal, isFunction } = symbol.binding;
  const notes = [
    parents.length > 0 && `extends ${parents.join(', ')}`,
    exportName !== symbol.simpleName && !isFunction && `exported as ${code(exportName)}`,
    !isFinal && symbol.kind !== 'enum' && (symbol.kind === 'class' ? 'can be extended' : 'can be implemented'),
  ].filter(Boolean);
  const members = memberList(symbol);
  return `- **${code(nameOf(symbol))}**${notes.length > 0 ? ` (${notes.join('; ')})` : ''}${members.length > 0 ? `: ${members.join(', ')}` : ''}`;
}

export function javaPage() {
  const { classes } = new SignatureTable(SIGNATURES);
  const packages = [...new Set<string>(classes.map(packageOf))].sort();
  const sections = packages.flatMap((name) => [
    `### ${name}`,
    classes
      .filter((symbol) => packageOf(symbol) === name)
      .sort((a, b) => (a.name < b.name ? -1 : 1))
      .map(classLine)
      .join('\n'),
  ]);
  const tokens = new Set(
    classes.flatMap(({ binding, simpleName }) =>
      binding.isFunction && binding.exportName !== simpleName ? [] : binding.exportName,
    ),
  );
  const helpers = Object.keys(java).filter((name) => !tokens.has(name));
  const made = [
    ...sections,
    '### Helpers',
    'Translated code also imports these from `webxml/java`.',
    `${helpers.map(code).join(', ')}.`,
  ];
  const written = fs.readFileSync(path.join(PROJECT, 'docs/java.md'), 'utf8');
  return written.replace(
    /(?<=<!-- prettier-ignore-start -->\n).*(?=\n<!-- prettier-ignore-end -->)/s,
    () =>
      ['<!-- Made by `npm run docs` from the table of signatures. Edit it there. -->', ...made, '']
        .join('\n\n')
        .trimEnd() + '\n',
  );
}
