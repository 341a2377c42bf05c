import http from 'node:http';
import test from 'ava';
import { CONTEXT_FILE } from '../support/spring-security.js';
import { beans, LISTENER } from '../support/spring-beans.js';
import { render } from './support.js';

class Account {
  nickname = 'annie';
  #balance = 12.5;
  get owner() {
    return 'Ann';
  }
  getBalance() {
    return this.#balance;
  }
  isOpen() {
    return true;
  }
  setBalance(balance) {
    this.#balance = balance;
  }
  interest(rate) {
    return this.#balance * rate;
  }
  async getRating() {
    return 'good';
  }
}

const data = () => ({
  user: { name: 'Ann', age: 30, tags: ['a', 'b'], address: null, big: 5_000_000_000, greet: (whom) => `hi ${whom}` },
  account: new Account(),
  byId: new Map([[1, 'one']]),
  ids: new Set([3, 4]),
  since: new Date(86_400_000),
  nothing: {},
});

for (const [rule, text, expected] of [
  [
    'an object is a bean',
    '${user.name} ${user["age"] + 1} ${user.getName()} (${user.address.street}${user.absent})',
    'Ann 31 Ann ()',
  ],
  [
    'an object is a map too',
    '${user.containsKey("name")} ${empty nothing} <c:forEach items="${user}" end="1" var="e">${e.key}=${e.value};</c:forEach>',
    'true true name=Ann;age=30;',
  ],
  [
    'an array is a list',
    '${user.tags} ${user.tags[1]} ${user.tags.size()} ${user.tags.contains("b")} ${fn:join(user.tags, "+")}',
    '[a, b] b 2 true a+b',
  ],
  [
    'a whole number is whole, however large',
    '${user.big} ${user.big + 1} ${user.age / 4} ${account.balance * 2}',
    '5000000000 5000000001 7.5 25.0',
  ],
  [
    'a Map and a Set work',
    '${byId[1]} ${byId.size()} ${fn:length(ids)} ${ids.stream().sum()} ${empty byId}',
    'one 1 2 7 false',
  ],
  [
    'a Date is a date',
    '${since.time} <fmt:setLocale value="en"/><fmt:formatDate value="${since}" pattern="yyyy-MM-dd" timeZone="UTC"/>',
    '86400000 1970-01-02',
  ],
  [
    'an instance shows its getters, accessors and fields',
    '${account.balance} ${account.open} ${account.owner} ${account.nickname}',
    '12.5 true Ann annie',
  ],
  [
    'a number has the methods of its Java type',
    '${account.balance.intValue()} ${user.age.doubleValue()} ${user.big.toString()}',
    '12 30.0 5000000000',
  ],
  ['a method gets plain numbers', '${account.interest(2)} ${user.greet(1.5)}', '25 hi 1.5'],
  ['a getter may wait', '${account.rating.length()} <c:if test="${account.rating == \'good\'}">yes</c:if>', '4 yes'],
  [
    'a page can change the data',
    '<c:set target="${account}" property="balance" value="${3}"/><c:set target="${user}" property="age" value="${1}"/>${user.put("x", 2)}${account.interest(2)} ${user.age} ${user.x}',
    '6 1 2',
  ],
]) {
  test(rule, async (t) => {
    const { text: shown, log } = await render(t, text, data());
    t.is(shown, expected, log);
  });
}

const REACHES = `user.constructor user.__proto__ user["prototype"] user.toString user.greet user.greet.name user.tags.constructor
  account.constructor account.__proto__ account.interest account.constructor("x") account.__defineGetter__("a",x->1)
  account.__lookupGetter__("__proto__") account.valueOf() user.hasOwnProperty("name") byId.constructor since.constructor
  "".constructor (x->x).constructor (x->x).call(1)
  pageContext.shared pageContext.request.exchange pageContext.request.scope pageContext.request.saveSession()
  pageContext.response.request pageContext.servletContext.deployment pageContext.out.response pageContext.constructor
  leak.process leak.process.env leak.global leak.env leak.server leak.server.address() process.pid process.cwd() process.env
  env.PATH Integer.constructor Integer.prototype Math.constructor("x")`;

test('an expression reaches no prototype, constructor or part of the process', async (t) => {
  const attempts = REACHES.split(/\s+/);
  const leak = { process, global: globalThis, env: process.env, server: http.createServer() };
  const page = attempts.map((attempt) => `<c:catch>\${(${attempt}) == null ? '' : 'reached'}</c:catch>\n`).join('');
  const { text, log } = await render(t, page, { ...data(), leak, process, env: process.env });
  const lines = text.split('\n').slice(0, -1);
  t.is(lines.length, attempts.length, log);
  t.deepEqual(
    attempts.filter((_, index) => lines[index] !== ''),
    [],
  );
});

test('a place that is read often gives what it gave at first, for every kind of object', async (t) => {
  class Bean {
    getPATH() {
      return 'bean';
    }
  }
  const items = [
    { PATH: 'own' },
    { getPATH: () => 'getter' },
    Object.assign(Object.create(null), { PATH: 'bare' }),
    new Bean(),
    new Map([['PATH', 'map']]),
    new Account(),
    { PATH: process },
    { PATH: () => 'function' },
    process.env,
    null,
  ];
  const row = '<c:forEach items="${items}" var="it">${it.PATH}${it.constructor}${it.toString},</c:forEach>';
  const { text, log } = await render(t, `<c:forEach begin="1" end="20">${row}\n</c:forEach>`, { items });
  t.is(text, 'own,getter,bare,bean,map,,,,,,\n'.repeat(20), log);
});

test('a page cannot write to a prototype', async (t) => {
  const targets = ['user', 'account', 'byId', 'user.tags'];
  const attempts = targets.flatMap((target) => [
    `\${${target}.__proto__ = {'polluted': 1}}`,
    `\${${target}.__proto__.polluted = 1}`,
    `<c:set target="\${${target}}" property="__proto__" value="\${nothing}"/>`,
    `\${${target}.put('__proto__', nothing)}`,
  ]);
  const attributes = data();
  t.is((await render(t, attempts.map((attempt) => `<c:catch>${attempt}</c:catch>`).join(''), attributes)).status, 200);
  t.false('polluted' in {});
  t.is(Object.getPrototypeOf(attributes.user), Object.prototype);
  t.true(attributes.account instanceof Account);
});

test('the classes that lead to the machine keep a page from running', async (t) => {
  t.is((await render(t, '<c:catch>${"".getClass().classLoader}</c:catch>')).status, 501);
  const { status, log } = await render(t, '${Runtime.getRuntime()}');
  t.is(status, 501);
  t.regex(log, /java\.lang\.Runtime is not supported/);
});

test('a form shows the errors that a servlet lists, and the value that was rejected', async (t) => {
  const errors = [
    { field: 'age', defaultMessage: 'must be <18>', rejectedValue: 'x' },
    { defaultMessage: 'try again' },
  ];
  const { text, log } = await render(
    t,
    '<%@ taglib prefix="form" uri="http://www.springframework.org/tags/form" %><form:form modelAttribute="user" action="/a">' +
      '<form:errors/><form:input path="age" cssErrorClass="bad"/><form:errors path="age"/><form:errors path="name"/></form:form>',
    { ...data(), 'org.springframework.validation.BindingResult.user': errors },
    { elements: [LISTENER], files: { [CONTEXT_FILE]: beans() } },
  );
  t.is(
    text,
    '<form id="user" action="/a" method="post"><span id="user.errors">try again</span>' +
      '<input id="age" name="age" class="bad" type="text" value="x"/><span id="age.errors">must be &lt;18&gt;</span></form>',
    log,
  );
});
