import test from 'ava';
import { load, problemsOf, translateSources } from './translated.js';

const IMPORTS = 'import java.util.*; import java.sql.*; import jakarta.servlet.*; import jakarta.servlet.http.*;';
const inMethod = (code) =>
  `class A {\nvoid check(HttpServletRequest request, String a, Object o) throws Exception {\n${code}\n}\n}`;

// Each is refused at line 3 of its text.
const REFUSED = [
  ['== between strings', inMethod('boolean same = a == "admin";'), /two String objects by identity/],
  ['!= between a string and an object', inMethod('boolean same = o != a;'), /by identity/],
  ['== between boxes', inMethod('Integer x = 200, y = 200; boolean same = x == y;'), /two Integer objects/],
  [
    '== between objects that may be strings',
    inMethod('boolean same = o == request.getAttribute("a");'),
    /may be strings/,
  ],
  ['a wait inside synchronized', inMethod('synchronized (this) { request.getParameter("a"); }'), /inside synchronized/],
  [
    'a wait in a lambda of the library',
    inMethod('new HashMap<String, String>().computeIfAbsent(a, request::getParameter);'),
    /may have to wait/,
  ],
  [
    'a stream that waits and is cut short',
    inMethod('List.of(a).stream().map(request::getParameter).limit(1).count();'),
    /followed by limit/,
  ],
  [
    'a stream that waits and is kept',
    inMethod('Object kept = List.of(a).stream().map(request::getParameter);'),
    /passed on/,
  ],
  ['a thread', inMethod('new Thread(() -> {}).start();'), /threads.*bridge/],
  ['a monitor', inMethod('o.wait();'), /threads/],
  ['reflection', inMethod('Class.forName(a);'), /reflection.*bridge/],
  ['JDBC', inMethod('Connection c = DriverManager.getConnection(a);'), /java\.sql\.Connection belongs to JDBC/],
  ['a method that the library lacks', inMethod('a.resolveConstantDesc(null);'), /not in webxml's Java library/],
  ['a test for the type of an array', inMethod('boolean is = o instanceof String[];'), /does not know its type/],
  ['a wrong type', inMethod('int n = a;'), /String cannot be converted to int/],
  ['code that cannot be reached', inMethod('return; a.trim();'), /cannot be reached/],
  ['a literal in another encoding', inMethod('a.equals("\uFFFD");'), /encoding/],
  [
    'a wait in a synchronized method, through a call',
    'class A {\nString read(ServletRequest r) { return r.getParameter("a"); }\nsynchronized void check(ServletRequest r) { read(r); }\n}',
    /inside synchronized/,
  ],
  [
    'a wait in an override whose callers cannot',
    'class A extends HttpServletRequestWrapper {\nA(HttpServletRequest r) { super(r); }\npublic String getHeader(String n) { return getParameter(n); }\n}',
    /callers of \w+\.getHeader\(String\) cannot/,
  ],
  ['injection', 'import jakarta.annotation.*;\nclass A {\n@Resource String key;\n}', /@Resource would have no effect/],
  [
    'an override of a method that the library lacks',
    'class A extends LinkedHashMap<String, String> {\n\n@Override public String get(Object key) { return null; }\n}',
    /cannot be overridden|cannot extend/,
  ],
  [
    'both forms of init',
    'class A extends HttpServlet {\n\npublic void init() {} public void init(ServletConfig c) {}\n}',
    /are one method here/,
  ],
  [
    'an initialiser that sees a later field',
    'class A {\nstatic String read() { return LATER; }\npublic static final String EARLY = read();\nstatic final String LATER = "a".trim();\n}',
    /may use LATER before/,
  ],
  [
    'a field that the superclass sets before it exists',
    'class B { B() { set(); } void set() {} }\nclass A extends B { boolean isLocked; void set() { isLocked = true; }\nA() { super(); }\n}',
    /may use the field isLocked/,
  ],
  [
    'a static initialiser that would run before its data is there',
    'class B { static String key; static void load(String k) { key = k; } }\n\nclass A { public static final String KEY = B.key; }',
    /B\.key, which changes/,
  ],
];

for (const [title, java, reason] of REFUSED) {
  test(`${title} is refused`, (t) => {
    const translation = translateSources({ A: IMPORTS + java });
    const problems = problemsOf(translation);
    t.regex(
      problems.find(({ file, line }) => file === 'A.java' && line === 3)?.reason ?? JSON.stringify(problems),
      reason,
    );
    t.regex(translation.modules.get('A').text, /^\s*\/\/ UNPORTED: /m);
  });
}

test('identity is kept where no string or box can be meant', (t) => {
  const code = 'boolean b = o == this || a == null || o == request || "a" + 1 == "a1" || Integer.valueOf(1) == 1;';
  t.deepEqual(problemsOf(translateSources({ A: IMPORTS + inMethod(code) })), []);
});

test('a problem names its member, and a syntax error its line', (t) => {
  t.like(problemsOf(translateSources({ A: IMPORTS + inMethod('o.notify();') })), [{ member: 'A.check', line: 3 }]);
  t.like(problemsOf(translateSources({ A: inMethod('int = 1;') })), [{ reason: 'This is not valid Java.', line: 3 }]);
});

test('modules that could not load in Node are refused', (t) => {
  const sources = { A: 'class A { static A make() { return new B(); } }', B: 'class B extends A {}' };
  t.like(problemsOf(translateSources(sources)), [
    { file: 'B.java', reason: 'B needs A in order to load, and that class needs it in turn. Break the circle.' },
  ]);
});

test('deep nesting is refused, and does not exhaust the stack', (t) => {
  const sum = (terms) =>
    translateSources({ A: `class A { String f(String a) { return ${Array(terms).fill('a').join(' + ')}; } }` });
  t.deepEqual(problemsOf(sum(500)), []);
  t.regex(problemsOf(sum(5000))[0].reason, /nested more than 600 levels/);
});

test('a test that the run-time cannot answer fails, and no catch takes the failure', async (t) => {
  const body =
    'Object numbers = new int[1]; try { return numbers instanceof Object[]; } catch (Throwable e) { return true; }';
  const A = await load(t, translateSources({ A: `class A { static boolean run() { ${body} } }` }), 'A');
  t.throws(() => A.run(), { message: /may hold primitive values/ });
});
