export const CAPACITY = 20;

const steps = {
  returns: (sessions, session) => sessions.open(session.id),
  asksToLogIn(_sessions, session) {
    session.notes.set('request', '/admin');
    session.markExpendable('notes', 'request');
  },
  logsIn: (_sessions, session) => session.markLoggedIn(true),
  logsOut: (_sessions, session) => session.markLoggedIn(false),
};

async function visit(sessions, id, ...names) {
  let session = await sessions.create(id, 600);
  for (const name of names) {
    session = (await steps[name](sessions, session)) ?? session;
    await session.save();
  }
}

async function flood(sessions, ...names) {
  for (let id = 0; id < 5 * CAPACITY; id++) await visit(sessions, `${names.join()} ${id}`, ...names);
}

/** What every store promises when it is full. Each rule is given sessions with room for `CAPACITY`. */
export const floods = {
  async 'no flood of anonymous clients logs a user out'(t, sessions) {
    await visit(sessions, 'user', 'asksToLogIn', 'returns', 'logsIn');
    await visit(sessions, 'not back yet', 'logsIn');
    await visit(sessions, 'former user', 'returns', 'logsIn', 'returns', 'logsOut');
    for (const names of [[], ['returns'], ['asksToLogIn'], ['asksToLogIn', 'returns']]) await flood(sessions, ...names);
    t.truthy(await sessions.open('user'));
    t.truthy(await sessions.open('not back yet'));
    t.falsy(await sessions.open('former user'));
  },

  async 'a flood that keeps no cookie evicts only itself'(t, sessions) {
    await visit(sessions, 'cart', 'returns');
    await visit(sessions, 'at the login page', 'asksToLogIn', 'returns');
    for (const names of [[], ['asksToLogIn'], ['logsIn']]) await flood(sessions, ...names);
    t.truthy(await sessions.open('cart'));
    t.truthy(await sessions.open('at the login page'));
    t.falsy(await sessions.open(' 0'));
  },

  async 'a login that starts in a full store outlasts a flood'(t, sessions) {
    await flood(sessions, 'returns');
    await visit(sessions, 'at the login page', 'asksToLogIn');
    for (const names of [[], ['returns', 'returns'], ['asksToLogIn', 'returns']]) await flood(sessions, ...names);
    t.truthy(await sessions.open('at the login page'));
  },

  async 'a store that is full of users still has room for a login'(t, sessions) {
    for (let id = 0; id < CAPACITY; id++) await visit(sessions, `user ${id}`, 'returns', 'logsIn');
    await visit(sessions, 'at the login page', 'asksToLogIn');
    await flood(sessions, 'returns');
    t.truthy(await sessions.open('at the login page'));
    t.truthy(await sessions.open('user 0'));
  },
};
