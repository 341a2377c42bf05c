import { andThen, type Awaitable } from '../../../../core/awaitable.js';
import type { Position } from '../../../../core/position.js';
import type { Reason } from '../../../../core/refusal.js';
import type { Cookie } from '../../../../servlet/cookie.js';
import { IllegalArgumentException } from '../../../../servlet/exceptions.js';
import type { HttpServletRequest } from '../../../../servlet/http-request.js';
import { HttpServletRequestWrapper } from '../../../../servlet/request-wrapper.js';
import { HttpServletResponseWrapper } from '../../../../servlet/response-wrapper.js';
import { RequestRejectedException } from '../exceptions.js';
import type { Generation } from '../generation.js';
import { pathOf } from '../matchers.js';

interface Prohibition {
  readonly what: string;
  /** In the URI as it was sent. */
  readonly raw?: RegExp;
  /** In the path as the container has decoded it; by default the same. */
  readonly decoded?: RegExp | null;
}

/** What a path may not hold, by the property of `StrictHttpFirewall` that allows it. */
const PROHIBITIONS = {
  allowSemicolon: { what: 'a semicolon', raw: /;|%3b/ },
  allowUrlEncodedSlash: { what: 'an encoded slash', raw: /%2f/ },
  allowUrlEncodedDoubleSlash: { what: 'a doubled slash', raw: /\/\/|%2f%2f/ },
  allowBackSlash: { what: 'a backslash', raw: /\\|%5c/ },
  allowNull: { what: 'a null character', raw: /\0|%00/ },
  allowUrlEncodedLineFeed: { what: 'a line feed', raw: /\n|%0a/ },
  allowUrlEncodedCarriageReturn: { what: 'a carriage return', raw: /\r|%0d/ },
  allowUrlEncodedPeriod: { what: 'an encoded period', raw: /%2e/, decoded: null },
  allowUrlEncodedPercent: { what: 'an encoded percent sign', raw: /%25/, decoded: /%/ },
  allowUrlEncodedLineSeparator: { what: 'a line separator', decoded: /\u2028/ },
  allowUrlEncodedParagraphSeparator: { what: 'a paragraph separator', decoded: /\u2029/ },
} as const satisfies Record<string, Prohibition>;

type Allowance = keyof typeof PROHIBITIONS;

export const ALLOWANCES = Object.keys(PROHIBITIONS) as readonly Allowance[];

/** The properties of Spring's `StrictHttpFirewall`. */
export type FirewallSettings = { readonly [Name in Allowance]?: boolean } & {
  readonly allowedHttpMethods?: readonly string[];
  readonly unsafeAllowAnyHttpMethod?: boolean;
};

/** Spring's `DefaultHttpFirewall`. */
export interface LenientFirewall {
  readonly isLenient: true;
  /** Where it is named, or else the first chain. */
  readonly at: Position;
  readonly rejectsEncodedSlash: boolean;
}

/** What the strict firewall of version 4 has no rule against. */
const LATER_RULES: FirewallSettings = {
  unsafeAllowAnyHttpMethod: true,
  allowNull: true,
  allowUrlEncodedLineFeed: true,
  allowUrlEncodedCarriageReturn: true,
  allowUrlEncodedLineSeparator: true,
  allowUrlEncodedParagraphSeparator: true,
};

const DOT_SEGMENT = /(?:^|\/)\.\.?(?:\/|$)/;
const USUAL_METHODS = ['DELETE', 'GET', 'HEAD', 'OPTIONS', 'PATCH', 'POST', 'PUT'];
const ALWAYS_PROHIBITED: readonly Prohibition[] = [
  { what: 'a . or .. segment', raw: DOT_SEGMENT },
  { what: 'a character that is not printable ASCII', raw: /[^ -~]/, decoded: null },
];
const BAD_NAME = /[\p{Cc}\p{Cn}]/u;
const BAD_HEADER_VALUE = /(?!\t)[\p{Cc}\p{Cn}]/u;
const LINE_BREAK = /[\r\n]/;

function rejection(at: Position, message: string, parameter?: string, value?: string): Reason {
  const fix = parameter ? `Correct the client, or set ${parameter} on the firewall's bean.` : 'Correct the client.';
  return { code: 'SPRING_FIREWALL_REJECTED', parameter, value, message, fix, at };
}

function violates(prohibitions: readonly Prohibition[]): (request: HttpServletRequest) => boolean {
  const union = (patterns: readonly (RegExp | null | undefined)[]): RegExp =>
    new RegExp(patterns.flatMap((pattern) => pattern?.source ?? []).join('|') || '(?!)', 'i');
  const inUri = union(prohibitions.map(({ raw }) => raw));
  const inPath = union(prohibitions.map(({ raw, decoded = raw }) => decoded));
  return (request) =>
    inUri.test(request.getRequestURI()) || inUri.test(request.getContextPath()) || inPath.test(pathOf(request));
}

type Inspection = (request: HttpServletRequest) => Reason | undefined;

/** Gives the test of the method and the path, which comes before any chain is chosen. */
export function firewall(
  settings: FirewallSettings | LenientFirewall,
  generation: Generation,
  at: Position,
): Inspection {
  if (!('isLenient' in settings)) {
    const older = { ...LATER_RULES, allowUrlEncodedDoubleSlash: !generation.rejectsDoubleSlash };
    return strict(generation.thoroughFirewall ? settings : { ...settings, ...older }, at);
  }
  return function inspect(request) {
    if (DOT_SEGMENT.test(pathOf(request))) return rejection(at, 'the path holds a . or .. segment');
    const hasSlash = settings.rejectsEncodedSlash && /%2f/i.test(request.getRequestURI());
    return hasSlash ? rejection(at, 'the path holds an encoded slash', 'allowUrlEncodedSlash') : undefined;
  };
}

function strict(settings: FirewallSettings, at: Position): Inspection {
  const methods = new Set(settings.allowedHttpMethods ?? USUAL_METHODS);
  const inForce: readonly (Prohibition & { readonly allowance?: string })[] = [
    ...ALLOWANCES.filter((name) => settings[name] !== true).map((name) => ({ ...PROHIBITIONS[name], allowance: name })),
    ...ALWAYS_PROHIBITED,
  ];
  const violatesAny = violates(inForce);
  const tests = inForce.map((prohibition) => ({ ...prohibition, isViolatedBy: violates([prohibition]) }));

  return function inspect(request) {
    const method = request.getMethod();
    if (!methods.has(method) && settings.unsafeAllowAnyHttpMethod !== true) {
      return rejection(at, `the method ${method} is not allowed`, 'allowedHttpMethods', method);
    }
    const violated = violatesAny(request) ? tests.find(({ isViolatedBy }) => isViolatedBy(request)) : undefined;
    return violated && rejection(at, `the path holds ${violated.what}`, violated.allowance);
  };
}

/** Headers and parameter names are rejected only when something reads them. */
export class FirewalledRequest extends HttpServletRequestWrapper {
  readonly #at: Position;

  constructor(request: HttpServletRequest, at: Position) {
    super(request);
    this.#at = at;
  }

  override getHeader(name: string): string | null {
    const value = super.getHeader(name);
    if (value !== null) this.#checkHeader(name, value);
    return value;
  }

  override getHeaders(name: string): string[] {
    const values = super.getHeaders(name);
    for (const value of values) this.#checkHeader(name, value);
    return values;
  }

  override getParameter(name: string): Awaitable<string | null> {
    this.#checkNames([name]);
    return super.getParameter(name);
  }

  override getParameterValues(name: string): Awaitable<string[] | null> {
    this.#checkNames([name]);
    return super.getParameterValues(name);
  }

  override getParameterNames(): Awaitable<string[]> {
    return andThen(super.getParameterNames(), (names) => {
      this.#checkNames(names);
      return names;
    });
  }

  override getParameterMap(): Awaitable<ReadonlyMap<string, readonly string[]>> {
    return andThen(super.getParameterMap(), (parameters) => {
      this.#checkNames(parameters.keys());
      return parameters;
    });
  }

  #checkHeader(name: string, value: string): void {
    if (BAD_HEADER_VALUE.test(value)) this.#reject(`the header ${name}`);
  }

  #checkNames(names: Iterable<string>): void {
    for (const name of names) if (BAD_NAME.test(name)) this.#reject("a parameter's name");
  }

  #reject(what: string): never {
    throw new RequestRejectedException(rejection(this.#at, `${what} holds a control or unassigned character`));
  }
}

/** Where Tomcat would put a space for a line break in a header, Spring throws. */
export class FirewalledResponse extends HttpServletResponseWrapper {
  override sendRedirect(location: string, status?: number): void {
    requireOneLine('Location', location);
    super.sendRedirect(location, status);
  }

  override setHeader(name: string, value: string | null): void {
    requireOneLine(name, value);
    super.setHeader(name, value);
  }

  override addHeader(name: string, value: string): void {
    requireOneLine(name, value);
    super.addHeader(name, value);
  }

  override addCookie(cookie: Cookie): void {
    for (const part of [cookie.getValue(), cookie.getPath(), cookie.getDomain()]) requireOneLine('Set-Cookie', part);
    super.addCookie(cookie);
  }
}

function requireOneLine(name: string, value: string | null): void {
  if (LINE_BREAK.test(name) || (value !== null && LINE_BREAK.test(value))) {
    throw new IllegalArgumentException(`the header ${JSON.stringify(name)} holds a line break`);
  }
}
