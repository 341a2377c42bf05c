import { quote } from '../../../../core/printable.js';
import { DISPATCHER_TYPES, type DispatcherType } from '../../../../descriptor/model.js';
import type { HttpServletRequest } from '../../../../servlet/http-request.js';
import { DISPATCHER_SERVLET } from '../../class-names.js';
import { isUnderPrefix } from '../controller-readings.js';
import {
  antMatcher,
  ANY_REQUEST,
  besideControllers,
  DEPENDS_ON_CONTROLLERS,
  dispatcherMatcher,
  everyPath,
  HTTP_METHODS,
  isPrefixMapping,
  ownMatcher,
  regexMatcher,
  type RequestMatcher,
} from '../matchers.js';
import { hasSpringMvc } from '../mvc.js';
import { oneOf, text, Unsupported } from './arguments.js';
import type { Surroundings } from './draft.js';
import { AntPathRequestMatcher, RegexRequestMatcher } from './vocabulary.js';

type Test = (request: HttpServletRequest) => boolean;

/** One of Spring's matchers, or the application's own test, which cannot wait. */
export type MatcherLike = AntPathRequestMatcher | RegexRequestMatcher | Test | { readonly matches: Test };

/** Patterns, which an HTTP method may come before, or else matchers. */
export type Matchers = readonly (string | MatcherLike)[];

export function matcherOf(given: MatcherLike, { spring }: Surroundings): RequestMatcher {
  if (given instanceof AntPathRequestMatcher || given instanceof RegexRequestMatcher) {
    const [pattern, method] = [text(given.pattern), given.method ? oneOf(given.method, HTTP_METHODS) : undefined];
    return given instanceof RegexRequestMatcher
      ? regexMatcher(pattern, method, given.caseInsensitive)
      : antMatcher(pattern, method, spring, !given.caseSensitive);
  }
  const test = typeof given === 'function' ? given : given?.matches?.bind(given);
  if (typeof test !== 'function') throw new Error('a matcher is a pattern, a function, or an object with `matches`');
  return ownMatcher("the application's own matcher", test);
}

/** Where Spring MVC is present, it matches a plain pattern in its own way. That is followed where the two agree. */
function plainPattern(pattern: string, method: string | undefined, surroundings: Surroundings): RequestMatcher {
  const { deployment, generation, spring } = surroundings;
  const { servlets, servletMappings } = deployment.descriptor;
  const dispatchers = servlets.filter(({ className }) => className.text === DISPATCHER_SERVLET);
  const hasPrefix = servletMappings.some(
    ({ servletName, urlPattern }) =>
      isPrefixMapping(urlPattern.text) && dispatchers.some(({ name }) => name.text === servletName.text),
  );
  const differs = DEPENDS_ON_CONTROLLERS.test(pattern) || !(generation.mvcPatterns || pattern.endsWith('/**'));
  if (pattern !== '/**' && hasSpringMvc(deployment) && (hasPrefix || differs)) {
    throw new Unsupported(
      `Spring MVC decides what ${quote(pattern)} matches; write new AntPathRequestMatcher(…) with the whole path`,
    );
  }
  const matcher = antMatcher(pattern, method, spring);
  // A servlet under a prefix is here no DispatcherServlet, and so has no controllers.
  return hasSpringMvc(deployment) ? besideControllers(matcher, (request) => !isUnderPrefix(request)) : matcher;
}

function withMethod(given: Matchers, make: (pattern: string, method?: string) => RequestMatcher): RequestMatcher[] {
  const method = HTTP_METHODS.find((name) => name === given[0]);
  const patterns = given.slice(method ? 1 : 0);
  // Taken for one more pattern, it would leave the rule open to every method.
  const stray = patterns.find((each) => typeof each === 'string' && /^[a-z]+$/i.test(each));
  if (typeof stray === 'string') throw new Error(`${quote(stray)} is neither a leading HttpMethod nor a path`);
  if (patterns.length === 0 && !method) throw new Error('give at least one pattern');
  return patterns.length === 0 ? [everyPath(method)] : patterns.map((each) => make(text(each as string), method));
}

export function matchersOf(given: Matchers, surroundings: Surroundings): RequestMatcher[] {
  const objects = given.filter((each) => typeof each !== 'string');
  if (objects.length === 0) return withMethod(given, (pattern, method) => plainPattern(pattern, method, surroundings));
  if (objects.length < given.length) throw new Error('give either patterns or matchers');
  return objects.map((each) => matcherOf(each, surroundings));
}

/** The ways to pick requests, each of which leads to `Next`. */
export abstract class MatcherRegistry<Next> {
  readonly #surroundings: Surroundings;

  constructor(surroundings: Surroundings) {
    this.#surroundings = surroundings;
  }

  anyRequest(): Next {
    return this.chosen([ANY_REQUEST], true);
  }

  requestMatchers(...matchers: Matchers): Next {
    return this.chosen(matchersOf(matchers, this.#surroundings));
  }

  antMatchers(...methodAndPatterns: string[]): Next {
    const { spring } = this.#surroundings;
    return this.chosen(withMethod(methodAndPatterns, (pattern, method) => antMatcher(pattern, method, spring)));
  }

  regexMatchers(...methodAndPatterns: string[]): Next {
    return this.chosen(withMethod(methodAndPatterns, (pattern, method) => regexMatcher(pattern, method)));
  }

  dispatcherTypeMatchers(...types: DispatcherType[]): Next {
    return this.chosen(types.map((type) => dispatcherMatcher(oneOf(type, DISPATCHER_TYPES))));
  }

  protected abstract chosen(matchers: readonly RequestMatcher[], isLast?: boolean): Next;
}

/** Adds each choice to a list. */
export class MatcherList extends MatcherRegistry<MatcherList> {
  readonly #add: (matcher: RequestMatcher) => void;

  constructor(surroundings: Surroundings, add: (matcher: RequestMatcher) => void) {
    super(surroundings);
    this.#add = add;
  }

  protected chosen(matchers: readonly RequestMatcher[]): MatcherList {
    for (const matcher of matchers) this.#add(matcher);
    return this;
  }
}
