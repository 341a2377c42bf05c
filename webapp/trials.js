// The same server under its other name is another origin.
const elsewhere = new URL('.', location.href);
elsewhere.hostname = location.hostname === 'localhost' ? '127.0.0.1' : 'localhost';

const from = (address, path) => fetch(path, { headers: { 'X-Forwarded-For': address } });
const post = (path, body) =>
  fetch(path, { method: 'POST', headers: { 'Content-Type': 'application/x-www-form-urlencoded' }, body });

const FILTERS = [
  {
    name: 'CorsFilter',
    rule: `Anyone may read /api/public, and only partner.example /api/partner. This page asks ${elsewhere.host}.`,
    trials: {
      'Read the public API': () => fetch(new URL('api/public/news', elsewhere)),
      "Read the partner's API": () => fetch(new URL('api/partner/orders', elsewhere)),
    },
  },
  {
    name: 'CsrfPreventionFilter',
    rule: 'Signing the guestbook takes a nonce from its entry point.',
    trials: {
      'Sign with a nonce': async () => post(await (await fetch('guestbook')).text(), ''),
      'Sign without one': () => post('guestbook/sign', ''),
    },
  },
  {
    name: 'RemoteAddrFilter',
    rule: 'Only the office network, 192.0.2.x, gets in.',
    trials: {
      'Come from 192.0.2.7': () => from('192.0.2.7', 'proxied/office/'),
      'Come from 203.0.113.9': () => from('203.0.113.9', 'proxied/office/'),
    },
  },
  {
    name: 'RemoteHostFilter',
    rule: "The crawler's hosts, 198.51.100.x, are kept out.",
    trials: {
      'Come from 203.0.113.9': () => from('203.0.113.9', 'proxied/catalogue/'),
      'Come from 198.51.100.4': () => from('198.51.100.4', 'proxied/catalogue/'),
    },
  },
  {
    name: 'RemoteIpFilter',
    rule: 'X-Forwarded-For is believed only from a known proxy. Watch the address.',
    trials: {
      'Claim 192.0.2.7 as a known proxy': () => from('192.0.2.7', 'proxied/'),
      'Claim it as a stranger': () => from('192.0.2.7', 'balanced/'),
    },
  },
  {
    name: 'FailedRequestFilter',
    rule: 'A form that cannot be read whole is refused.',
    trials: {
      'Post name=Ada': () => post('forms/modern', 'name=Ada'),
      'Post name=%zz': () => post('forms/modern', 'name=%zz'),
    },
  },
  {
    name: 'SetCharacterEncodingFilter',
    rule: 'An old page posts in windows-1252. Watch the name.',
    trials: {
      'Post Ren%E9e through the filter': () => post('forms/legacy', 'name=Ren%E9e'),
      'Post it past the filter': () => post('forms/modern', 'name=Ren%E9e'),
    },
  },
];

async function outcomeOf(send) {
  try {
    const response = await send();
    return response.ok
      ? ['admitted', `Admitted, ${response.status}: ${await response.text()}`]
      : ['refused', `Refused, ${response.status} ${response.statusText}`];
  } catch {
    return ['refused', 'Refused: the browser lets this page read nothing'];
  }
}

const copyOf = (id) => document.getElementById(id).content.firstElementChild.cloneNode(true);
const runs = [];

for (const { name, rule, trials } of FILTERS) {
  const section = copyOf('filter');
  section.querySelector('h2').textContent = name;
  section.querySelector('p').textContent = rule;
  for (const [label, send] of Object.entries(trials)) {
    const trial = copyOf('trial');
    const [button, output] = trial.children;
    const run = async () => ([output.className, output.textContent] = await outcomeOf(send));
    button.textContent = label;
    button.addEventListener('click', run);
    runs.push(run);
    section.append(trial);
  }
  document.querySelector('main').append(section);
}

document.getElementById('all').addEventListener('click', async () => {
  for (const run of runs) await run();
});
