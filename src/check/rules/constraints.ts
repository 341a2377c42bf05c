import { applicationRoles, entriesByPattern, type Entry } from '../../container/security/constraints.js';
import { note, warning, type Finding } from '../../core/finding.js';
import { some } from '../../core/grouping.js';
import { nearMiss } from '../../core/near-miss.js';
import { citeLine, type Located } from '../../core/position.js';
import { quote } from '../../core/printable.js';
import type { Descriptor } from '../../descriptor/model.js';
import type { Survey } from '../survey.js';

/** Each suggestion looks at every role. */
const MOST_SUGGESTIONS = 20;

export function* checkConstraints(survey: Survey): Iterable<Finding> {
  const byPattern = entriesByPattern(survey.descriptor);
  for (const group of byPattern.values()) {
    if (!survey.descriptor.denyUncoveredMethods) yield* uncoveredMethods(group, byPattern);
    yield* lifted(group);
  }
  yield* undeclaredRoles(survey.descriptor);
  yield* rolesWithoutLogin(survey);
  yield* incomplete(survey);
}

function* incomplete({ descriptor: { constraints, login }, plan }: Survey): Iterable<Finding> {
  for (const { collections, transportGuarantee: guarantee, at } of constraints) {
    if (collections.length === 0) {
      const message = 'the constraint has no <web-resource-collection>, and so guards nothing';
      yield warning('ELEMENT_MISSING', at, message, 'Add one with a <url-pattern>.');
    }
    if (guarantee && guarantee.text !== 'NONE' && nearMiss(guarantee.text, ['NONE'], 1)) {
      yield warning('VALUE_INVALID', guarantee.at, `${quote(guarantee.text)} demands HTTPS`, 'Write NONE.');
    }
  }
  if (login && !login.loginPage && plan.security?.authType === 'FORM') {
    const fix = 'Add a <form-login-config> with a <form-login-page> and a <form-error-page>.';
    yield warning('ELEMENT_MISSING', login.at, 'the FORM login has no page, so nobody can log in', fix);
  }
}

function coversAll({ collection }: Entry): boolean {
  return collection.methods.length + collection.omittedMethods.length === 0;
}

function needsHttps({ constraint: { transportGuarantee } }: Entry): boolean {
  return transportGuarantee !== undefined && transportGuarantee.text !== 'NONE';
}

function restricts(entry: Entry): boolean {
  return entry.constraint.roles !== undefined || needsHttps(entry);
}

function texts(names: readonly Located[]): string[] {
  return names.map(({ text }) => text);
}

/** The methods that no constraint of the group covers, in words. */
function gapOf(group: readonly Entry[]): string | undefined {
  const listed = new Set(group.flatMap(({ collection }) => texts(collection.methods)));
  const omissions = group.map(({ collection }) => texts(collection.omittedMethods)).filter(({ length }) => length > 0);
  if (!omissions[0]) return `every method but ${some([...listed], 6)}`;
  const left = omissions[0].filter((method) => !listed.has(method) && omissions.every((it) => it.includes(method)));
  return left.length > 0 ? some(left, 6) : undefined;
}

/** Closing TRACE and PUT, or all but GET and POST, is meant to leave the ordinary methods alone. */
function onlyClosesOddMethods({ collection: { methods, omittedMethods }, constraint }: Entry): boolean {
  const closesGet = methods.length > 0 ? texts(methods).includes('GET') : !texts(omittedMethods).includes('GET');
  return constraint.roles?.length === 0 && !closesGet;
}

/** A wider pattern that demands a login, which Tomcat does not fall back to. */
function hiddenPattern({ text }: Located, byPattern: ReadonlyMap<string, readonly Entry[]>): string | undefined {
  const folders = [...text.matchAll(/\//g)].map(({ index }) => `${text.slice(0, index)}/*`);
  return folders.findLast((wider) => wider !== text && byPattern.get(wider)?.some((it) => it.constraint.roles?.length));
}

function* uncoveredMethods(group: readonly Entry[], byPattern: ReadonlyMap<string, Entry[]>): Iterable<Finding> {
  const restricting = group.filter(restricts);
  const entry = restricting[0] ?? group[0];
  const gap = group.some(coversAll) ? undefined : gapOf(group);
  if (!entry || gap === undefined) return;
  // Only from a folder does Tomcat go on to the default pattern.
  if (entry.pattern.text.endsWith('/*') && byPattern.get('/')?.some((it) => coversAll(it) && it.constraint.roles))
    return;
  const hidden = hiddenPattern(entry.pattern, byPattern);
  if (restricting.length === 0 && hidden === undefined) return;
  const { methods, omittedMethods } = entry.collection;
  const { at } = methods[0] ?? omittedMethods[0] ?? entry.pattern;
  const severity = hidden === undefined && restricting.every(onlyClosesOddMethods) ? note : warning;
  const besides = hidden === undefined ? '' : `; the login on ${quote(hidden)} does not apply below a longer pattern`;
  const fix =
    'Remove the methods to cover them all, cover the rest with another constraint, or add <deny-uncovered-http-methods/>.';
  yield severity('METHODS_UNCOVERED', at, `on ${quote(entry.pattern.text)}, anybody may use ${gap}${besides}`, fix);
}

/** Constraints on one pattern do not add up: the one that demands least wins. */
function* lifted(group: readonly Entry[]): Iterable<Finding> {
  const whole = group.filter(coversAll);
  const fix = 'Put the <auth-constraint> and the <user-data-constraint> into one constraint for this pattern.';
  const open = whole.find(({ constraint }) => !constraint.roles);
  const login = group.find(({ constraint }) => constraint.roles?.length);
  const isClosed = whole.some(({ constraint }) => constraint.roles?.length === 0);
  const plain = whole.find((entry) => !needsHttps(entry));
  const secure = group.find(needsHttps);
  if (isClosed) return;
  if (open && login) {
    const message = `this constraint has no <auth-constraint>, so it opens ${quote(open.pattern.text)} to everybody in spite of the roles on ${citeLine(login.pattern.at, open.pattern.at)}`;
    yield warning('CONSTRAINT_LIFTED', open.pattern.at, message, fix);
  } else if (plain && secure) {
    const message = `this constraint admits plain HTTP to ${quote(plain.pattern.text)} in spite of the guarantee on ${citeLine(secure.pattern.at, plain.pattern.at)}`;
    yield warning('CONSTRAINT_LIFTED', plain.pattern.at, message, fix);
  }
}

function* undeclaredRoles({ roles, constraints, servlets }: Descriptor): Iterable<Finding> {
  const declared = new Set(texts(roles));
  const demanded = constraints.flatMap((constraint) => constraint.roles ?? []);
  const linked = servlets.flatMap(({ roleRefs }) => roleRefs.flatMap(({ link }) => link ?? []));
  const undeclared = [...demanded, ...linked].filter(({ text }) => !declared.has(text) && !/^\*\*?$/.test(text));
  for (const [index, { text, at }] of undeclared.entries()) {
    const meant = index < MOST_SUGGESTIONS ? nearMiss(text, declared) : undefined;
    const fix = meant ? `Did you mean ${quote(meant)}?` : 'Declare it in a <security-role>, or correct the name.';
    yield warning('ROLE_UNDECLARED', at, `no <security-role> declares the role ${quote(text)}`, fix);
  }
}

function* rolesWithoutLogin({ descriptor, plan }: Survey): Iterable<Finding> {
  const [role] = descriptor.constraints.flatMap(({ roles = [] }) => roles);
  if (role && !descriptor.login && !plan.deployment.server.authenticator) {
    const message =
      'a role is required, but there is no <login-config>, so nobody can log in and every request gets 403';
    yield warning('ADMITS_NOBODY', role.at, message, 'Add a <login-config> with BASIC or FORM.');
  }
  const hasNoRoles = applicationRoles(descriptor).size === 0 && plan.security?.allRolesAdmitsAnyUser === false;
  const star = descriptor.constraints.flatMap(({ roles = [] }) => roles).find(({ text }) => text === '*');
  if (star && hasNoRoles) {
    const fix = 'Declare the roles in <security-role>, or write ** for any user who has logged in.';
    yield warning('ADMITS_NOBODY', star.at, 'the role * stands for every declared role, and there is none', fix);
  }
}
