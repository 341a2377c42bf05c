// Mistakes in tomcat-users.xml, and constraints that none of its users can satisfy.
import { note, warning, type Finding } from '../../core/finding.js';
import { some } from '../../core/grouping.js';
import { nearMiss } from '../../core/near-miss.js';
import { citeLine, startOf, type Located, type Position } from '../../core/position.js';
import { quote } from '../../core/printable.js';
import type { RealmDeclaration, UserDeclaration } from '../../descriptor/server-model.js';
import { readUsers } from '../../descriptor/users.js';
import { usersFileMistakes } from '../../descriptor/users-mistakes.js';
import { readSource } from '../sources.js';
import type { Survey } from '../survey.js';

/** Each suggestion looks at every role. */
const MOST_SUGGESTIONS = 20;
const SALTED = /^[\da-f]*\$\d+\$[\da-f]{16,}$/i;
const DIGEST = /^(?:[\da-f]{32}|[\da-f]{40}|[\da-f]{56}|[\da-f]{64}|[\da-f]{96}|[\da-f]{128})$/i;
const LDAP_DIGEST = /^\{(?:MD5|S?SHA)\}/;

function sourcesOf(realm: RealmDeclaration): RealmDeclaration[] {
  return realm.realms.length > 0 ? realm.realms.flatMap(sourcesOf) : [realm];
}

function attributeOf({ params }: RealmDeclaration, name: string): string | undefined {
  return params.find((param) => param.name.text === name)?.value.text;
}

/** The number of hex digits that an algorithm such as SHA-256 or SHA-512/256 gives. */
function digestLength(algorithm: string): number {
  if (/^MD5$/i.test(algorithm)) return 32;
  return Number(/(\d{3})$/.exec(algorithm)?.[1] ?? 160) / 4;
}

/** Why a password can never match under the realm's handler. The password itself stays out of it. */
function passwordMismatch(password: string, realm: RealmDeclaration, hasDigestAttribute: boolean): string | undefined {
  const handler = realm.credentialHandlers.at(-1);
  const className = handler?.className.text ?? '';
  if (className.endsWith('.SecretKeyCredentialHandler')) {
    return SALTED.test(password)
      ? undefined
      : 'is not in the form salt$iterations$key, which the <CredentialHandler> needs';
  }
  if (handler && !className.endsWith('.MessageDigestCredentialHandler')) return undefined;
  const algorithm = handler
    ? attributeOf(handler, 'algorithm')
    : hasDigestAttribute
      ? attributeOf(realm, 'digest')
      : undefined;
  if (algorithm === undefined) {
    const isHashed =
      SALTED.test(password) || LDAP_DIGEST.test(password) || (DIGEST.test(password) && password.length > 32);
    return isHashed ? 'looks hashed, but the realm has no <CredentialHandler> with an algorithm' : undefined;
  }
  const digest = password.replace(/^[\da-f]*\$\d+\$/i, '');
  const fits = LDAP_DIGEST.test(password) || (DIGEST.test(digest) && digest.length === digestLength(algorithm));
  return fits ? undefined : `is not a ${algorithm} digest, which the realm compares it with`;
}

function* checkPasswords(
  users: readonly UserDeclaration[],
  realm: RealmDeclaration,
  { plan }: Survey,
): Iterable<Finding> {
  for (const { name, password, at } of users) {
    const problem = password && passwordMismatch(password, realm, plan.tomcat.has('realmDigest'));
    const fix = `Store what Tomcat's digest.sh prints after the colon, with the algorithm of the realm on ${citeLine(realm.at, at)}.`;
    if (problem && !password.includes('${'))
      yield warning('USER_CANNOT_LOG_IN', at, `the password of ${quote(name)} ${problem}`, fix);
  }
}

function unsatisfied(
  roles: readonly [Located, ...Located[]],
  users: readonly UserDeclaration[],
  suggests: boolean,
  isAlone: boolean,
): Finding {
  const held = suggests ? [...new Set(users.flatMap((user) => user.roles))] : [];
  for (const { text, at } of roles) {
    const bare = (role: string): string => role.replace(/^ROLE_/, '');
    const near = held.find((role) => bare(role) === bare(text)) ?? nearMiss(text, held, text.length > 5 ? 2 : 0);
    const user = users.find((each) => near !== undefined && each.roles.includes(near));
    if (near === undefined || !user) continue;
    const message = `${quote(user.name)} has the role ${quote(near)}, but ${citeLine(at, user.at)} asks for ${quote(text)}, which no user has`;
    return warning('ROLE_UNHELD', user.at, message, 'Spell the two alike. Letter case counts.');
  }
  const message = `no user in ${users[0]?.at.file} has the role ${some(
    roles.map(({ text }) => quote(text)),
    3,
  )}, so everybody gets 403`;
  // Beside rules that admit somebody, a role may be held by nobody on purpose.
  return (isAlone ? warning : note)('ROLE_UNHELD', roles[0].at, message, 'Add it to the roles attribute of a <user>.');
}

function* checkRoles(users: readonly UserDeclaration[], { descriptor }: Survey): Iterable<Finding> {
  const held = new Set(users.flatMap(({ roles }) => roles));
  const declared = new Set(descriptor.roles.map(({ text }) => text));
  const named = new Set(descriptor.constraints.flatMap(({ roles = [] }) => roles.map(({ text }) => text)));
  const isHeld = ({ text }: Located): boolean =>
    held.has(text) || text === '**' || (text === '*' && [...declared, ...named].some((role) => held.has(role)));
  // The roles of constraints on one pattern add up.
  const open = new Set(
    descriptor.constraints
      .filter(({ roles }) => roles?.some(isHeld) ?? true)
      .flatMap(({ collections }) => collections.flatMap(({ urlPatterns }) => urlPatterns.map(({ text }) => text))),
  );
  const admitsNobody = !descriptor.constraints.some(({ roles }) => roles?.some(isHeld));
  let count = 0;
  for (const { roles: [first, ...more] = [], collections } of descriptor.constraints) {
    const isReachable = collections.every(({ urlPatterns }) => urlPatterns.every(({ text }) => open.has(text)));
    // A role that is not declared has a warning of its own.
    if (!first || [first, ...more].some(isHeld) || isReachable || (first.text !== '*' && !declared.has(first.text)))
      continue;
    yield unsatisfied([first, ...more], users, count++ < MOST_SUGGESTIONS, admitsNobody);
  }
}

export function* checkUsers(survey: Survey): Iterable<Finding> {
  const { plan, descriptor } = survey;
  const { deployment } = plan;
  const needsUsers = descriptor.constraints.some(({ roles }) => roles?.length) || descriptor.login !== undefined;
  if (!deployment.server.realm || plan.loadRealm || !needsUsers || !plan.security) return;
  const realms = sourcesOf(deployment.server.realm);
  const users: UserDeclaration[] = [];
  const mistakes: Finding[] = [];
  for (const realm of realms) {
    if (realm.usersFile === undefined) continue;
    const reader = realm.className.text.endsWith('.MemoryRealm') ? 'MemoryRealm' : 'UserDatabase';
    const own = readUsers(realm.usersFile, deployment, () => undefined, reader);
    for (const finding of usersFileMistakes(realm.usersFile, deployment, reader)) mistakes.push(finding);
    for (const user of own) users.push(user);
    yield* checkPasswords(own, realm, survey);
  }
  yield* mistakes;
  const file = realms[0]?.usersFile;
  if (mistakes.length > 0 || file === undefined || realms.some(({ usersFile }) => usersFile === undefined)) return;
  if (users.length > 0 && !plan.security.allRolesAdmitsAnyUser) yield* checkRoles(users, survey);
  if (users.length > 0) return;
  const fix = 'Add a <user>. Check that it does not stand inside a comment, as the examples in this file do.';
  const shown = deployment.displayName(file);
  yield warning(
    'USER_CANNOT_LOG_IN',
    commentedUser(shown, survey) ?? startOf(shown),
    'the realm has no users, so nobody can log in',
    fix,
  );
}

function commentedUser(file: string, { plan }: Survey): Position | undefined {
  const lines = readSource(file, plan.deployment) ?? [];
  const index = lines.findLastIndex((line) => /<user\s/.test(line));
  return index < 0 ? undefined : { file, line: index + 1, column: (lines[index]?.indexOf('<user') ?? 0) + 1 };
}
