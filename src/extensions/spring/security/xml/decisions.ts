// The beans that change what `access` means: expression handlers, role hierarchies, decision managers and voters.
import type { BeanValue } from '../../beans/bean.js';
import { attribute } from '../../beans/elements.js';
import { attempt } from '../../beans/fault.js';
import { authenticatedVoter, roleVoter, USUAL_VOTING, type Voter, type Voting } from '../access/attributes.js';
import type { Dialect } from '../access/expression.js';
import { parseRoleHierarchy, type RoleHierarchy } from '../access/role-hierarchy.js';
import { PACKAGE, parseValue, springBean, type BeanSettings, type KnownClasses } from './beans.js';
import type { Reading } from './reading.js';

/** How the rules of one chain are decided. */
export interface Decisions {
  readonly voting: Voting;
  /** Absent where nothing votes on expressions. */
  readonly dialect: Dialect | undefined;
}

export function usualDialect({ generation, spring }: Reading): Dialect {
  return { rolePrefix: generation.rolePrefix, readsMethodsAsProperties: spring.has('methodsAsProperties') };
}

export function usualDecisions(dialect: Dialect): Decisions {
  return { voting: USUAL_VOTING, dialect };
}

function readHierarchy(bean: BeanSettings): RoleHierarchy {
  return parseValue(bean.required('hierarchy', 0), (text) =>
    parseRoleHierarchy(text, bean.reading.generation.readsHierarchyByLine),
  );
}

const HIERARCHY_CLASSES: KnownClasses<RoleHierarchy> = {
  'access.hierarchicalroles.RoleHierarchyImpl': readHierarchy,
  'access.hierarchicalroles.RoleHierarchyImpl#fromHierarchy': readHierarchy,
};

function readHandler(bean: BeanSettings): Dialect {
  const { reading } = bean;
  const usual = usualDialect(reading);
  const hierarchy = bean.value('roleHierarchy');
  // It serves only hasPermission(), which is refused where a rule uses it.
  bean.value('permissionEvaluator');
  return {
    ...usual,
    rolePrefix: bean.nullableText('defaultRolePrefix', usual.rolePrefix) ?? '',
    hierarchy: hierarchy && springBean(hierarchy, HIERARCHY_CLASSES, reading),
  };
}

const WEB_HANDLER = 'web.access.expression.DefaultWebSecurityExpressionHandler';
const HTTP_HANDLER = 'web.access.expression.DefaultHttpSecurityExpressionHandler';

/** An `AuthorizationManager` takes one class, and the older interceptor the other. */
export function handlerBean(value: BeanValue, reading: Reading, usesManager = false): Dialect {
  return springBean(value, { [usesManager ? HTTP_HANDLER : WEB_HANDLER]: readHandler }, reading);
}

/** The tags of a page use the first expression handler of the context. */
export function dialectOfPages(reading: Reading): Dialect {
  const { context } = reading;
  const first = context.elements.find((element) => attribute(element, 'class')?.text === PACKAGE + WEB_HANDLER);
  return (first && attempt(reading.report, () => handlerBean(context.inner(first), reading))) ?? usualDialect(reading);
}

const VOTER_CLASSES: KnownClasses<Voter | Dialect> = {
  'access.vote.AuthenticatedVoter': () => authenticatedVoter,
  'access.vote.RoleVoter': (bean) => roleVoter(bean.text('rolePrefix')),
  'access.vote.RoleHierarchyVoter': (bean) =>
    roleVoter(bean.text('rolePrefix'), springBean(bean.required('roleHierarchy', 0), HIERARCHY_CLASSES, bean.reading)),
  'web.access.expression.WebExpressionVoter'(bean) {
    const handler = bean.value('expressionHandler');
    return handler ? handlerBean(handler, bean.reading) : usualDialect(bean.reading);
  },
};

function readManager(bean: BeanSettings, isUnanimous: boolean): Decisions {
  // Spring does not start with an attribute that nobody votes on, so the voters never all abstain.
  bean.flag('allowIfAllAbstainDecisions');
  const all = bean
    .required('decisionVoters', 0)
    .list()
    .map((voter) => springBean(voter, VOTER_CLASSES, bean.reading));
  const [dialect, another] = all.filter((voter) => typeof voter !== 'function');
  if (another) throw bean.unsupported('two voters on expressions', 'Keep one WebExpressionVoter.');
  return { dialect, voting: { voters: all.filter((voter) => typeof voter === 'function'), isUnanimous } };
}

const MANAGER_CLASSES: KnownClasses<Decisions> = {
  'access.vote.AffirmativeBased': (bean) => readManager(bean, false),
  'access.vote.UnanimousBased': (bean) => readManager(bean, true),
};

export function decisionManagerBean(value: BeanValue, reading: Reading): Decisions {
  return springBean(value, MANAGER_CLASSES, reading);
}
