import { METHODS } from 'node:http';
import type { Located } from '../../core/position.js';
import { quote } from '../../core/printable.js';
import { STOCK_DEFAULTS } from '../../descriptor/model.js';
import { parseUrlPattern } from '../../descriptor/url-pattern.js';
import { isWellFormed, type Case, type Rule } from '../scenario.js';
import { USUAL_FORWARDING } from './addresses.js';
import { containerTemplates } from './container.js';
import { preflight } from './cors.js';
import { ANY, FOREIGN_ORIGIN, OUTSIDE_ADDRESS, type Template, type PartialProbe } from './template.js';
import type { Layout, Part } from './layout.js';
import { constraintTemplates, failedLogin } from './logins.js';
import { orderTemplates } from './order.js';
import { Prerequisites } from './prerequisites.js';
import { edges, inside, insideAnt, spellings } from './paths.js';
import { templatesOf, NON_ASCII_FORM, parameterProbes, keyProbesOf } from './policies.js';

const USUAL_METHODS = ['GET', 'HEAD', 'OPTIONS', 'POST', 'PUT', 'DELETE', 'PATCH'];
/** These bounds keep the number of requests linear in the size of the descriptor. */
const MOST_NEIGHBOURS = 8;
const MOST_CROSSINGS = 3;
/**
 * Hostile spellings look for a connector that reads a path otherwise, and `FOR_UNKNOWN_RULES` for a rule that no
 * descriptor shows. Two applications on this engine have neither, so only this many of their patterns get them.
 */
const MOST_SEARCHED_PATTERNS = 25;

/** A server may have a rule inside a pattern that the descriptor lacks. */
const FOR_UNKNOWN_RULES: readonly PartialProbe[] = [
  ...USUAL_METHODS.slice(0, -1).map((method) => ({ method })),
  { headers: { origin: FOREIGN_ORIGIN } },
  preflight(FOREIGN_ORIGIN, 'PUT'),
  { headers: USUAL_FORWARDING },
  { from: OUTSIDE_ADDRESS },
  NON_ASCII_FORM,
];

/**
 * The cases of one application, in an order that depends on nothing else.
 * @param sharesConnector Whether both sides run on this engine, and no recording is made for another server.
 */
export function generateCases(layout: Layout, sharesConnector: boolean): Case[] {
  return new CaseGenerator(layout, sharesConnector ? MOST_SEARCHED_PATTERNS : Infinity).cases.filter(({ scenario }) =>
    scenario.probes.every(isWellFormed),
  );
}

class CaseGenerator {
  readonly cases: Case[] = [];
  readonly #prerequisites: Prerequisites;
  readonly #extensions: readonly string[];

  constructor(
    private readonly layout: Layout,
    private patternsToSearch: number,
  ) {
    const { descriptor } = layout.plan.deployment;
    this.#prerequisites = new Prerequisites(layout);
    const servletPatterns = descriptor.servletMappings.map(({ urlPattern }) => urlPattern);
    const constrained = descriptor.constraints.flatMap(({ collections }) =>
      collections.flatMap((it) => it.urlPatterns),
    );
    const extensions = [...constrained, ...layout.parts.flatMap(({ patterns }) => patterns), ...servletPatterns]
      .filter(({ text, at }) => text.startsWith('*.') && at.file !== STOCK_DEFAULTS)
      .map(({ text }) => inside(text));
    this.#extensions = [...new Set(extensions)].slice(0, MOST_CROSSINGS);

    this.#constraints();
    for (const part of layout.parts) this.#part(part);
    for (const { servletName, urlPattern } of descriptor.servletMappings) {
      const rule = { name: `${servletName.text}: the pattern ${quote(urlPattern.text)}`, at: urlPattern.at };
      if (urlPattern.at.file !== STOCK_DEFAULTS) this.#pattern(rule, urlPattern.text, () => [{}], false);
    }
    for (const { about, ...template } of containerTemplates(layout)) this.#add(about, template, `/${ANY}`);
  }

  #add(rule: Rule, template: Omit<Template, 'about'>, place: string, own?: Part | 'constraints'): void {
    for (const scenario of this.#prerequisites.scenariosOf(template, place, own)) this.cases.push({ rule, scenario });
  }

  #keyProbes(parts: readonly Part[], path: string): PartialProbe[] {
    const policies = parts.flatMap((part) => part.policies).slice(0, MOST_NEIGHBOURS * 2);
    return policies.flatMap((policy) => keyProbesOf(policy, this.layout, path));
  }

  /** Inside the pattern, with whatever else holds there; at its edges; and, for a guard, in hostile spellings. */
  #pattern(
    rule: Rule,
    pattern: string,
    keyProbes: (path: string) => PartialProbe[],
    guards: boolean,
    own?: Part | 'constraints',
  ): void {
    const path = inside(pattern);
    const neighbours = this.#keyProbes(this.layout.partsAt(path).slice(0, MOST_NEIGHBOURS), path);
    const shown = keyProbes(path);
    const searches = this.patternsToSearch > 0;
    if (guards) this.patternsToSearch--;
    for (const probe of [...shown, ...(searches ? FOR_UNKNOWN_RULES : []), ...neighbours])
      this.#add(rule, { probe }, path, own);
    const isPrefix = parseUrlPattern(pattern).kind === 'prefix';
    const crossings = isPrefix ? this.#extensions.map((file) => path.slice(0, path.lastIndexOf('/')) + file) : [];
    for (const edge of [...edges(pattern), ...crossings]) {
      for (const probe of shown) this.#add(rule, { probe }, edge, own);
    }
    if (guards && searches) this.#spellings(rule, path, shown, own);
  }

  #spellings(
    rule: Rule,
    path: string,
    [plain = {}, ...others]: readonly PartialProbe[],
    own?: Part | 'constraints',
  ): void {
    // A plain request may pass the guard however it is spelt, and then only a telling one shows a way round.
    const telling = others.find(({ headers }) => headers?.origin === FOREIGN_ORIGIN) ?? others[0];
    for (const spelling of spellings(path)) {
      for (const probe of telling ? [plain, telling] : [plain]) {
        this.#add(rule, { probe: { ...probe, path: spelling, oddity: 'spelling' } }, path, own);
      }
    }
  }

  #constraints(): void {
    const { constraints, roles, login } = this.layout.plan.deployment.descriptor;
    const declaredRoles = roles.map(({ text }) => text);
    let loginPlace: string | undefined;
    for (const constraint of constraints) {
      for (const { urlPatterns, methods, omittedMethods } of constraint.collections) {
        const [listed = [], omitted = []] = [methods, omittedMethods].map((list) => list.map(({ text }) => text));
        const covered = [...listed, ...USUAL_METHODS.filter((method) => !omitted.includes(method))];
        const asked = [...new Set([...covered, ...omitted])].filter((method) => METHODS.includes(method));
        const keyProbes = listed.length > 0 || omitted.length > 0 ? [{}, { method: asked[0] }] : [{}];
        for (const { text, at } of urlPatterns) {
          const rule = { name: `the constraint on ${quote(text)}`, at, step: 'security-constraint' };
          for (const template of constraintTemplates(constraint, asked, declaredRoles))
            this.#add(rule, template, inside(text), 'constraints');
          this.#pattern(rule, text, () => keyProbes, true, 'constraints');
          if (constraint.roles?.length) loginPlace ??= inside(text);
        }
      }
    }
    if (login?.errorPage && loginPlace !== undefined) {
      this.#add(
        { name: 'the error page of the login', at: login.errorPage.at },
        failedLogin(loginPlace),
        loginPlace,
        'constraints',
      );
    }
  }

  #part(part: Part): void {
    const { name, declaration, patterns, policies, traits } = part;
    const ruleFor = (topic: string, at = declaration.at): Rule => ({ name: `${name}: ${topic}`, at, step: name });
    const places = patterns.map(({ text }) => inside(text));
    const [firstPlace] = places;
    if (firstPlace === undefined) return;
    const place = places.find((path) => this.layout.partsAt(path).includes(part)) ?? firstPlace;

    for (const policy of policies) {
      const scope =
        policy.kind === 'cors' && policy.path !== undefined ? this.#within(part, policy.path, place) : place;
      for (const { about, ...template } of templatesOf(policy, this.layout, scope))
        this.#add(ruleFor(about.name, about.at), template, scope, part);
      if (policy.kind === 'cors' && scope !== place) {
        const rule = ruleFor(`the pattern ${quote(policy.path ?? '')}`, policy.origins.at);
        const asPattern = scope.replace(new RegExp(`/${ANY}$`), '/*');
        this.#pattern(rule, asPattern, (path) => keyProbesOf(policy, this.layout, path), false, part);
      }
      for (const { rule, at, method, path } of policy.kind === 'login' ? policy.rules : []) {
        this.#spellings(ruleFor(rule, at), path, [{ method }], part);
      }
    }
    if (traits.reads?.includes('parameters')) {
      for (const probe of parameterProbes(place)) this.#add(ruleFor('the parameters'), { probe }, place, part);
    }
    for (const { text, at } of patterns) {
      const keyProbes = (path: string): PartialProbe[] => [{}, ...this.#keyProbes([part], path)];
      this.#pattern(ruleFor(`the pattern ${quote(text)}`, at), text, keyProbes, traits.guards === true, part);
    }
    for (const { about, ...template } of orderTemplates(part, places, this.layout))
      this.#add(ruleFor(about.name), template, template.probe.path ?? place, part);
    this.#dispatches(part, place, ruleFor);
  }

  /** An Ant pattern counts from the context, or else from the prefix that its servlet is mapped to. */
  #within(part: Part, antPattern: string, place: string): string {
    const path = insideAnt(antPattern);
    const candidates = [path, place.slice(0, place.lastIndexOf('/')) + path];
    return candidates.find((candidate) => this.layout.partsAt(candidate).includes(part)) ?? place;
  }

  /** A stand-in forwards to the filter's path, and includes it. */
  #dispatches(part: Part, place: string, ruleFor: (topic: string, at: Located['at']) => Rule): void {
    const mapping = this.layout.dispatchedMappings.get(part.name);
    if (!mapping) return;
    const rule = ruleFor('the dispatchers', mapping.at);
    const errorPages = this.layout.plan.deployment.descriptor.errorPages.slice(0, MOST_CROSSINGS);
    const acts = [{ forward: place }, { include: place }, ...errorPages.map(({ status = 500 }) => ({ error: status }))];
    for (const keyProbe of [{}, ...this.#keyProbes([part], place)]) {
      for (const act of acts) this.#add(rule, { probe: { ...keyProbe, act } }, `/${ANY}`);
    }
  }
}
