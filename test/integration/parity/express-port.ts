// A port of one descriptor to Express, written as a team would, and with a switch for each mistake that it could make.
import path from 'node:path';
import express from 'express';
import { constraint, loginConfig, role } from '../../security/declarations.js';
import { filter, servlet, tag } from '../../support/descriptors.js';

const FRONT_END = 'https://shop.example';
const METHODS = ['GET', 'POST'];
const ROLES = { ann: ['admin'], bob: ['staff'] };

export const PORTED = [
  filter('headers', 'HttpHeaderSecurityFilter', { antiClickJackingOption: 'SAMEORIGIN' }),
  filter(
    'cors',
    'CorsFilter',
    {
      'cors.allowed.origins': FRONT_END,
      'cors.allowed.methods': METHODS.join(),
      'cors.allowed.headers': 'Content-Type',
      'cors.support.credentials': true,
      'cors.preflight.maxage': 60,
    },
    '/api/*',
  ),
  filter('office', 'RemoteAddrFilter', { allow: String.raw`192\.0\.2\.\d+` }, '/office/*'),
  constraint('/admin/*', { roles: ['admin'] }),
  loginConfig('BASIC', tag('realm-name', 'Shop')),
  role('admin'),
  servlet('site', 'probe.Report', '/'),
];

/** As Tomcat reads it, or nothing for what it answers with 400. */
function tomcatPath(url: string): string | undefined {
  const [raw] = url.split('?');
  if (/[[\]|\\]/.test(url) || /%(?:2f|5c|00|(?![\da-f]{2}))/i.test(raw)) return undefined;
  return path.posix.normalize(decodeURIComponent(raw.replace(/;[^/]*/g, '')));
}

function login(req, res, next, fault) {
  res.set('Cache-Control', 'private');
  if (fault === 'the login guards GET alone' && req.method !== 'GET') return next();
  const [name, password] = atob(req.get('Authorization')?.slice('Basic '.length) ?? '').split(':');
  if (password !== 'secret' || !ROLES[name]) return res.set('WWW-Authenticate', 'Basic realm="Shop"').sendStatus(401);
  return ROLES[name].includes('admin') || fault === 'any user will do' ? next() : res.sendStatus(403);
}

function cors(req, res, next, fault) {
  const origin = req.get('Origin');
  const isPreflight = req.method === 'OPTIONS' && req.get('Access-Control-Request-Method') !== undefined;
  if (origin === undefined || origin === `http://${req.get('Host')}`) {
    res.vary('Origin');
    return next();
  }
  const asked =
    (isPreflight &&
      req
        .get('Access-Control-Request-Headers')
        ?.toLowerCase()
        .split(/\s*,\s*/)) ||
    [];
  const isListed =
    fault === 'origins are matched by their beginning' ? origin.startsWith(FRONT_END) : origin === FRONT_END;
  const method = isPreflight ? req.get('Access-Control-Request-Method') : req.method;
  if (!isListed || !METHODS.includes(method) || asked.some((name) => name !== '' && name !== 'content-type')) {
    return fault === 'a foreign origin is only denied its headers' ? next() : res.sendStatus(403);
  }
  res.vary('Origin').set('Access-Control-Allow-Origin', origin);
  if (fault !== 'credentials are forgotten') res.set('Access-Control-Allow-Credentials', 'true');
  if (!isPreflight) return next();
  res.vary('Access-Control-Request-Method').vary('Access-Control-Request-Headers');
  res.set({ 'Access-Control-Allow-Methods': 'POST, GET', 'Access-Control-Allow-Headers': 'Content-Type' });
  res
    .set('Access-Control-Max-Age', '60')
    .status(fault === 'a preflight gets 204' ? 204 : 200)
    .end();
}

export function expressPort(fault?: string) {
  const app = express().set('trust proxy', fault === 'every client is a proxy');
  const under = (prefix, guard) =>
    app.use((req, res, next) => {
      const read = fault === 'guards go by the path as it was sent' ? req.path : tomcatPath(req.url);
      return `${read}/`.startsWith(`${prefix}/`) ? guard(req, res, next, fault) : next();
    });

  app.use((req, res, next) => {
    const read = tomcatPath(req.url);
    return read === undefined
      ? res.sendStatus(400)
      : /^\/(?:WEB|META)-INF\//i.test(read)
        ? res.sendStatus(404)
        : next();
  });
  under('/admin', login);
  app.use((_req, res, next) => {
    res.set({
      'X-Frame-Options': fault === 'frames are denied' ? 'DENY' : 'SAMEORIGIN',
      'X-Content-Type-Options': 'nosniff',
    });
    next();
  });
  under('/api', cors);
  under('/office', (req, res, next) =>
    req.ip.startsWith('192.0.2.') ? next() : res.sendStatus(fault === 'strangers get 401' ? 401 : 403),
  );
  // The application's own doing, none of which is a difference.
  app.get('/api/parity', (_req, res) => res.cookie('theme', 'dark').json({}));
  app.get('/api', (_req, res) => res.redirect('/api/parity'));
  app.get('/', (_req, res) => res.sendStatus(fault === 'a route fails' ? 500 : 404));
  return app;
}
