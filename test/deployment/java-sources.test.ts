import test from 'ava';
import { webXml } from '../support/descriptors.js';
import { guardsOf } from './code-guard-cases.js';
import { read } from './read.js';

const IMPORTS = 'package a.b;\nimport javax.servlet.annotation.*;\nimport org.springframework.web.*;\n';

function readProject(t, sources, app = 'shop') {
  const files = sources.map((source, index) => [`shop/src/main/java/File${index}.java`, source]);
  return read(t, { 'shop/src/main/webapp/WEB-INF/web.xml': webXml(), ...Object.fromEntries(files) }, { app });
}

const cases = [
  ['a lone value is the pattern', '@WebFilter("/a/*") public class F {}', 'WebFilter a.b.F /a/*'],
  [
    'patterns are read among other elements',
    '@WebFilter(initParams = {@WebInitParam(name = "value", value = "/x")}, urlPatterns = {"/a", /* "/b", */ "*.c",}) class F {}',
    'WebFilter a.b.F /a *.c',
  ],
  ['an unknown constant widens the guard', '@WebFilter({"/a", Paths.ADMIN}) class F {}', 'WebFilter a.b.F /*'],
  [
    'constants are folded',
    '@WebFilter(P.A + "/*") class F {} interface P { String A = "/a"; }',
    'WebFilter a.b.F /a/*',
  ],
  ['an annotation may follow a modifier', 'public @Deprecated @WebFilter("/a") final class F {}', 'WebFilter a.b.F /a'],
  [
    'an annotation may be named in full',
    '@jakarta.servlet.annotation.WebFilter("/a") class F {}',
    'WebFilter a.b.F /a',
  ],
  ['Unicode escapes are resolved', '// \\u000a @Web\\u0046ilter("/a") class F {}', 'WebFilter a.b.F /a'],
  [
    'a nested class is found after members of any kind',
    `class O { Class<?> c = O.class; char q = '"', b = '}'; String s = "} class X {", t = """
      " } """; int record = 1; enum E { A { }, B } record R(int a) { } @interface N { int[] v() default {1}; }
      abstract void m(@N int p); void n() { if (true) { } } @WebFilter("/a") static class F {} }`,
    'WebFilter a.b.O$F /a',
  ],
  ['a comment is no annotation', '/* @WebFilter("/a") */ // @WebFilter("/a")\nclass F {}'],
  ['an annotation stays with its own class', 'class O { @WebFilter("/a") int x; class F {} }'],
  ['an import of another WebFilter hides the annotation', 'import acme.WebFilter; @WebFilter("/a") class F {}'],
  [
    '@ServletSecurity takes the patterns of @WebServlet',
    '@WebServlet(name = "s", urlPatterns = "/s") @ServletSecurity(@HttpConstraint(rolesAllowed = {"a"})) class S {}',
    'ServletSecurity a.b.S /s',
  ],
  [
    'an initializer is found among other interfaces',
    'class I<T extends Number> implements Comparable<I<T>>, WebApplicationInitializer {}',
    'initializer a.b.I /*',
  ],
  [
    "Spring's base classes are known without their jars",
    'import org.springframework.security.web.context.*; class I extends AbstractSecurityWebApplicationInitializer {}',
    'initializer a.b.I /*',
  ],
  ['an abstract initializer is no guard', 'abstract class I implements WebApplicationInitializer {}'],
  ['a type parameter makes no initializer', 'class I<T extends WebApplicationInitializer> {}'],
];

for (const [rule, source, ...guards] of cases) {
  test(rule, async (t) => {
    t.deepEqual(guardsOf(await readProject(t, [IMPORTS + source])), guards);
  });
}

test('a file that is not valid Java stops the start, if it mentions a guard', async (t) => {
  const sources = ['@WebFilter("/a") class F { void m( /* ', '@WebServlet("/a") class S { void m( '];
  const { findings } = await readProject(
    t,
    sources.map((source) => IMPORTS + source),
  );
  t.deepEqual(
    findings.filter(({ severity }) => severity === 'error').map(({ code, file }) => [code, file.slice(-10)]),
    [['CLASS_UNREADABLE', 'File0.java']],
  );
});

test('a guard counts without its import', async (t) => {
  const sources = ['package a; @WebFilter("/a") class F {}', 'class I implements WebApplicationInitializer {}'];
  t.deepEqual(guardsOf(await readProject(t, sources)).sort(), ['WebFilter a.F /a', 'initializer I /*']);
});

test('an initializer is followed through other files and packages', async (t) => {
  const sources = [
    `${IMPORTS}public class Outer { public interface Hook extends WebApplicationInitializer {} }`,
    'package c; import a.b.Outer; abstract class Base implements Outer.Hook {}',
    'package c; class Init extends Base {}',
  ];
  t.deepEqual(guardsOf(await readProject(t, sources)), ['initializer c.Init /*']);
});

for (const app of ['shop', 'shop/src/main/webapp', 'shop/src/main/webapp/WEB-INF/web.xml']) {
  test(`the sources of ${app} are searched, and a guard is placed at its name`, async (t) => {
    const { codeGuards, folder } = await readProject(t, [`${IMPORTS}@WebFilter("/a")\r\nclass F {}`], app);
    t.deepEqual(codeGuards[0].className.at, { file: `${folder}/shop/src/main/java/File0.java`, line: 5, column: 7 });
  });
}

for (const [root, sources] of [
  ['WebContent', 'src'],
  ['web', 'src/java'],
  ['webapp', 'src/main/java'],
]) {
  test(`a guard is found in ${sources} beside ${root}`, async (t) => {
    const files = {
      [`shop/${root}/WEB-INF/web.xml`]: webXml(),
      [`shop/${sources}/F.java`]: `${IMPORTS}@WebFilter("/a") class F {}`,
    };
    t.deepEqual(guardsOf(await read(t, files, { app: `shop/${root}` })), ['WebFilter a.b.F /a']);
  });
}
