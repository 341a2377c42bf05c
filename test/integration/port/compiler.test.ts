import { execFileSync } from 'node:child_process';
import path from 'node:path';
import test from 'ava';
import { NOT_SUPPORTED, SignatureTable } from '../../../src/java/compiler/signatures.js';
import { readJavaFiles } from '../../../src/java/compiler/source-path.js';
import { describe, ownType, VOID } from '../../../src/java/compiler/types.js';
import { SIGNATURES } from '../../../src/java/library/signatures.js';
import { problemsOf, PROGRAMS, RESULTS, translatePrograms, translateSources } from '../../java/compiler/translated.js';
import { writeFolder } from '../../support/folders.js';
import { typeErrors } from './strict.js';

const MAIN = `public class Main {
  public static void main(String[] names) throws Exception {
    for (String name : names) System.out.print(Class.forName(name).getMethod("run").invoke(null) + "\\0");
  }
}`;

const written = (t, { modules }) =>
  writeFolder(t, Object.fromEntries([...modules.values()].map((it) => [it.path, it.text])));

test('a JVM gives the results that the sample programs are held to', (t) => {
  const folder = writeFolder(t, { 'Main.java': MAIN });
  const sources = readJavaFiles({ folder: PROGRAMS }).map(({ file }) => file);
  execFileSync('javac', ['-nowarn', '-encoding', 'UTF-8', '-d', folder, path.join(folder, 'Main.java'), ...sources], {
    stdio: 'pipe',
  });
  const printed = execFileSync('java', ['-Dfile.encoding=UTF-8', '-cp', folder, 'Main', ...Object.keys(RESULTS)]);
  t.deepEqual(String(printed).split('\0').slice(0, -1), Object.values(RESULTS));
});

test('the sample programs pass strict tsc', (t) => {
  t.deepEqual(typeErrors(written(t, translatePrograms())), []);
});

const UNFINISHED = {
  Entry: `public class Entry extends Guard {
    @Override public void destroy() { new Store("a").size(); new Refusal("b", 1); new Refusal("b", "c"); Fast.sum(1); }
    public void doFilter(javax.servlet.ServletRequest a, javax.servlet.ServletResponse b, javax.servlet.FilterChain c) {}
    static class Output extends javax.servlet.ServletOutputStream { public void write(int b) {} }
  }`,
  Guard: `public abstract class Guard implements javax.servlet.Filter {
    java.util.List<String>[] lists = new java.util.List[2];
  }`,
  Sized: 'public class Sized<T> { Sized(T first, int size) {} int size() { return 0; } }',
  Store: `public class Store extends Sized<String> {
    private final String name;
    <T> Store(T name) { super("", 0); this.name = "" + name; }
  }`,
  Failure: 'public class Failure extends Exception { Failure(String a, int b) {} Failure(String a, String b) {} }',
  Refusal: `public class Refusal extends Failure {
    Refusal(String a, int b) { super(a, b); }
    Refusal(String a, String b) { super(a, b); }
  }`,
  Fast: 'public class Fast { static native int sum(int a); }',
};

test('skeletons, and the classes that use them, pass strict tsc', (t) => {
  const translation = translateSources(UNFINISHED);
  t.deepEqual(new Set(problemsOf(translation).map(({ member }) => member)), new Set(['new Store', 'Fast.sum']));
  t.deepEqual(typeErrors(written(t, translation)), []);
});

/** A method that hands its own parameters to the member, and returns its result. */
function useOf(member, index) {
  const { owner, name, isStatic, parameters, typeParameters = [] } = member;
  const full = (type) => describe(type, true);
  const variables = [...(isStatic ? [] : owner.typeParameters), ...typeParameters].map(
    (variable) => `${variable.name} extends ${variable.bounds().map(full).join(' & ')}`,
  );
  const list = (parameters ?? []).map(({ type }, position) => `${full(type)} a${position}`);
  const args = parameters ? `(${parameters.map((_, position) => `a${position}`).join(', ')})` : '';
  const self = full(ownType(owner));
  const result = name === 'new' ? self : full(member.result?.type ?? member.type);
  const use = name === 'new' ? `new ${self}${args}` : `${isStatic ? owner.name : 'it'}.${name}${args}`;
  const receiver = isStatic || name === 'new' ? [] : [`${self} it`];
  const head = `static ${variables.length > 0 ? `<${variables.join(', ')}>` : ''} ${result} use${index}`;
  return `${head}(${[...receiver, ...list].join(', ')}) { ${result === VOID.name ? '' : 'return'} ${use}; }`;
}

test('the members of the table can be used, and their use passes strict tsc', (t) => {
  const members = new SignatureTable(SIGNATURES).classes.flatMap((symbol) => {
    const { fields, methods, constructors } = symbol.members();
    return [...fields, ...methods, ...(symbol.isAbstract ? [] : constructors)];
  });
  // Listeners and WebSocket coders are called only by the container, and the tag API is typed for hand-written tags, with optional methods.
  // No code can name an `Enum<E>` whose `E` is not an enum.
  const isCallable = ({ owner, name }) =>
    !/Listener$|websocket\.(En|De)coder|\.jsp\.tagext\./.test(owner.name) &&
    `${owner.name}.${name}` !== 'java.lang.Enum.compareTo';
  const usable = members.filter(
    (member) => member.template !== NOT_SUPPORTED && member.access === 'public' && isCallable(member),
  );
  const uses = usable.map(useOf);
  const translation = translateSources({ Uses: `class Uses { ${uses.join('\n')} }` });
  t.true(uses.length > 1000);
  t.deepEqual(
    problemsOf(translation).map(({ line, reason }) => `${uses[line - 1]} ${reason}`),
    [],
  );
  const lines = translation.modules.get('Uses').text.split('\n');
  t.deepEqual(
    typeErrors(written(t, translation)).map(
      (error) => `${lines[parseInt(error.slice('Uses.ts('.length)) - 1]} ${error}`,
    ),
    [],
  );
});
