// The older releases of Spring Security, and what a case must write differently for each.
import { library, SPRING_SECURITY, tomcat } from '../../recorder/targets.js';
import { manager, provider, user } from '../../support/spring-security.js';
import { post } from './requests.js';

function release(security, spring, suffix = '') {
  const jars = [
    ...['core', 'beans', 'context', 'aop', 'expression', 'web', 'tx'].map(
      (part) => `org.springframework:spring-${part}:${spring}.RELEASE`,
    ),
    ...['web', 'config'].map((part) => `org.springframework.security:spring-security-${part}:${security}.RELEASE`),
  ];
  return library(`Spring Security ${security}${suffix}`, tomcat('9.0'), jars, { spring, springSecurity: security });
}

export const V30 = release('3.0.8', '3.0.7');
export const V31 = release('3.1.7', '3.1.4');
export const V32 = release('3.2.10', '3.2.18');
export const V40 = release('4.0.4', '4.1.9');
export const V41 = release('4.1.5', '4.2.9');
export const V42 = release('4.2.20', '4.3.30');
/** The last 4.2 without the strict firewall. */
export const V423 = release('4.2.3', '4.3.30');
/** Projects often keep an old Security beside a newer Spring. */
export const V32_ON_43 = release('3.2.10', '4.3.30', ' on Spring 4.3');
export const OLD = [V30, V31, V32, V40, V41, V42];
export const ALL = [...OLD, SPRING_SECURITY['5.8'], SPRING_SECURITY['6.5']];

function dialectOf(target) {
  const line = Number.parseFloat(target.name.replace('Spring Security ', ''));
  const stored = line < 5 ? 'secret' : '{noop}secret';
  const [login, logout] = line < 4 ? ['/j_spring_security_check', '/j_spring_security_logout'] : ['/login', '/logout'];
  const prefix = line < 4 ? 'j_' : '';
  return {
    line,
    stored,
    login,
    logout,
    /** Switches off what is not the point. */
    quiet: line < 4 ? [] : ['<csrf disabled="true"/>', '<headers disabled="true"/>'],
    /** `ann` is a user, `root` an administrator too, and `off` and `held` cannot log in. */
    users: manager(
      provider(
        user('ann', 'ROLE_USER', stored),
        user('root', 'ROLE_USER,ROLE_ADMIN,audit', stored),
        user('Zoe Q', 'ROLE_USER', stored),
        user('off', 'ROLE_USER', stored, 'disabled="true"'),
        user('held', 'ROLE_USER', stored, 'locked="true"'),
      ),
    ),
    logIn: (name, { password = 'secret', extra = '', url = login, ...more } = {}) =>
      post(url, `${prefix}username=${name}&${prefix}password=${password}${extra}`, more),
  };
}

/** A case for each target, written in that target's words. */
export const forEach = (targets, name, write) =>
  targets.map((target) => ({ name, targets: [target], ...write(dialectOf(target)) }));
