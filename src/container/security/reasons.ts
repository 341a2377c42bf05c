import { some } from '../../core/grouping.js';
import type { Located, Position } from '../../core/position.js';
import { quote } from '../../core/printable.js';
import type { Reason } from '../../core/refusal.js';
import type { User } from '../../servlet/base.js';
import type { Access } from './constraints.js';
import type { Rejection } from './realms.js';

const MOST_ROLES = 20;

// No reason repeats a name that failed to log in: it may be a password in the wrong field.
const REJECTIONS: Readonly<Record<Rejection, Reason>> = {
  wrong: {
    code: 'LOGIN_FAILED',
    message: 'the user is unknown or the password is wrong',
    fix: 'Check the name and the password. webxml check finds stored passwords that can never match.',
  },
  locked: {
    code: 'LOGIN_LOCKED',
    parameter: 'failureCount',
    message: 'the user is locked out after too many failed logins',
    fix: 'Wait for lockOutTime to pass without another failure.',
  },
  'no-realm': {
    code: 'LOGIN_FAILED',
    message: 'the realm has no users to check the credentials against',
    fix: 'Give --conf with a tomcat-users.xml that has a <user> outside its comments, or --bind realm=MODULE.',
  },
};

export function rejected(rejection: Rejection, at: Position): Reason {
  return { ...REJECTIONS[rejection], at };
}

/** It has no place of its own: the guard adds that of the constraint. */
export function loginRequired(fix: string): Reason {
  return { code: 'LOGIN_REQUIRED', parameter: 'auth-constraint', message: 'this resource needs a login', fix };
}

export function notPosted(method: string, at: Position): Reason {
  const message = `the login form came by ${method}, not by POST`;
  return { code: 'LOGIN_UNEXPECTED', value: method, message, fix: 'Give the form method="post".', at };
}

export function unexpectedLogin(problem: string, at: Position): Reason {
  const message = `the login form was posted, but ${problem}`;
  const fix = 'Link to a constrained page and not to the login page, or set landingPage on FormAuthenticator.';
  return { code: 'LOGIN_UNEXPECTED', parameter: 'landingPage', message, fix, at };
}

export function tooLargeToSave(limit: number, at: Position): Reason {
  const message = `the body is over ${limit} bytes, too large to keep until the user has logged in`;
  const fix = 'Log in first, or raise maxSavePostSize on the <Connector>.';
  return { code: 'LOGIN_BODY_TOO_LARGE', parameter: 'maxSavePostSize', message, fix, at };
}

export function notSecure({ text, at }: Located): Reason {
  return {
    code: 'TRANSPORT_NOT_SECURE',
    parameter: 'transport-guarantee',
    value: 'http',
    message: `the transport guarantee is ${quote(text)}, and the request is not secure`,
    fix: 'Use https. Behind a proxy that ends TLS, a RemoteIpValve has to read its protocolHeader: RemoteIpFilter runs after the constraints.',
    at,
  };
}

export function forbidden(access: Access, method: string, user: User | undefined): Reason {
  const { at } = access.pattern;
  const pattern = quote(access.pattern.text);
  if (access.kind === 'uncovered') {
    const message = `no constraint on ${pattern} covers ${method}, and uncovered methods are denied`;
    const fix = `Add a constraint for ${method} on ${pattern}.`;
    return { code: 'METHOD_UNCOVERED', parameter: 'deny-uncovered-http-methods', value: method, message, fix, at };
  }
  if (access.kind !== 'users') {
    const message = `an empty <auth-constraint> on ${pattern} admits nobody to ${method}`;
    const fix = 'Name a role in it, or remove it to admit everyone.';
    return { code: 'ACCESS_PRECLUDED', parameter: 'auth-constraint', value: method, message, fix, at };
  }
  if (!user) {
    const message = `${pattern} needs a user, and the application has no way to log in`;
    const fix = 'Add a <login-config> with the <auth-method> BASIC or FORM.';
    return { code: 'LOGIN_REQUIRED', parameter: 'auth-constraint', message, fix, at };
  }
  const roles = [...access.roles].map(quote).join(', ') || 'none is declared';
  const held = some(user.roles.map(quote), MOST_ROLES) || 'no role';
  const message = `${quote(user.name)} has none of the roles that ${pattern} admits: ${roles}. The user has ${held}`;
  const bare = (role: string): string => role.replace(/^ROLE_/i, '').toLowerCase();
  const near = user.roles.find((role) => [...access.roles].some((wanted) => bare(wanted) === bare(role)));
  const fix =
    near === undefined
      ? 'Give the user one of these roles, or add one of theirs to the <auth-constraint>.'
      : `Spell ${quote(near)} as the constraint does: letter case counts, and Tomcat neither adds nor drops ROLE_.`;
  return { code: 'ROLE_MISSING', parameter: 'role-name', value: user.name, message, fix, at };
}
