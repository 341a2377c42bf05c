import test from 'ava';
import * as exported from '../../src/java.js';
import { NOT_SUPPORTED, SignatureTable } from '../../src/java/compiler/signatures.js';
import { ARGUMENT_CHECKS, SIGNATURES } from '../../src/java/library/signatures.js';

const java = { ...exported };
const { classes } = new SignatureTable(SIGNATURES);
const members = classes
  .flatMap((symbol) => Object.values(symbol.members()).flat())
  .filter(({ template }) => template !== NOT_SUPPORTED);
const nameOf = ({ owner, name }) => `${owner.name}.${name}`;

test('every type of the table has its token', (t) => {
  t.true(classes.length > 250);
  t.deepEqual(
    classes.filter(({ binding }) => !(binding.exportName in java)).map(({ name }) => name),
    [],
  );
  t.notThrows(() => classes.forEach((symbol) => symbol.supertypes()));
});

test('every name that a template or a conversion uses is exported', (t) => {
  const conversions = members.flatMap(({ parameters = [], result }) =>
    [...parameters, result].flatMap((slot) => slot?.conversion ?? []),
  );
  const templates = [
    ...members.map(({ template }) => template ?? ''),
    ...conversions.flatMap(({ toJava, fromJava }) => [toJava, fromJava]),
  ];
  const used = templates.flatMap((template) => [...template.matchAll(/@(\w+)(?:\.(\w+))?/g)]);
  t.true(used.length > 300);
  t.deepEqual(
    used
      .filter(([, name, member]) => java[name] === undefined || (member && !(member in java[name])))
      .map(([text]) => text),
    [],
  );
});

test('every member without a template exists', (t) => {
  const lacks = (member) => {
    const token = java[member.owner.binding.exportName];
    if (member.name === 'new') return typeof token !== 'function';
    if (member.isStatic) return !(member.name in token);
    // Only a class that can be instantiated shows its methods, and only an object its fields.
    const isConcrete = typeof token === 'function' && !member.owner.isAbstract && 'parameters' in member;
    return isConcrete && !((member.alias ?? member.name) in token.prototype);
  };
  t.deepEqual(members.filter((member) => member.template === undefined && lacks(member)).map(nameOf), []);
});

test('constants have the values of the table', (t) => {
  const differs = ({ owner, name, constant }) => {
    const value = java[owner.binding.exportName][name];
    return (
      constant !== undefined &&
      constant !== (typeof constant === 'number' && typeof value === 'string' ? value.charCodeAt(0) : value)
    );
  };
  t.deepEqual(members.filter(differs).map(nameOf), []);
});

test('every check of an argument exists, and refuses what is not supported', (t) => {
  const checks = new Set(members.flatMap(({ parameters = [] }) => parameters.flatMap(({ check }) => check ?? [])));
  t.deepEqual([...checks].map(String).sort(), Object.keys(ARGUMENT_CHECKS).sort());
  const { regex, format, property } = ARGUMENT_CHECKS;
  t.deepEqual([regex('(a'), format('%d %q'), property('line.separator')], [undefined, undefined, undefined]);
  t.regex(regex('\\p{InGreek}'), /InGreek/);
  t.regex(format('%a'), /%a/);
  t.regex(property('admin.enabled'), /admin\.enabled/);
});
