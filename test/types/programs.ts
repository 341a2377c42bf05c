// Code as users write it against the package's declarations. It is only compiled.
import {
  check,
  explain,
  GenericFilter,
  HttpServletRequestWrapper,
  HttpServletResponse,
  HttpServletResponseWrapper,
  load,
  type Awaitable,
  type Filter,
  type FilterChain,
  type Finding,
  type HttpServletRequest,
  type Options,
  type PrintWriter,
  type Refusal,
} from 'webxml';
import { filters } from 'webxml/express';
import { defineExtension, defineFilter, params } from 'webxml/extension';
import { securityFilterChain, withDefaults } from 'webxml/spring';
import { parity } from 'webxml/testing';

type IsSame<One, Other> = [One, Other] extends [Other, One] ? (0 extends 1 & One ? false : true) : false;

/** Compiles only if the value has exactly the type given. */
declare function hasType<Expected>(): <Actual>(
  value: Actual,
  ...proof: IsSame<Actual, Expected> extends true ? [] : [never]
) => void;

export class AsyncWrapper extends HttpServletRequestWrapper {
  override async getParameter(name: string): Promise<string | null> {
    return (await super.getParameter(name))?.trim() ?? null;
  }
}

export class DirectWrapper extends HttpServletRequestWrapper {
  override getParameter(): string | null {
    return null;
  }
  override isUserInRole(role: string): boolean {
    return role === 'guest';
  }
}

/** A writer with only the methods that the first release had. */
export class Silent extends HttpServletResponseWrapper {
  override getWriter(): PrintWriter {
    const ignore = (): undefined => undefined;
    return { write: ignore, print: ignore, println: ignore, flush: ignore, close: ignore };
  }
  override sendError(status: number, message?: string): void {
    super.sendError(status, message?.trim());
  }
  override addHeader(name: string, value: string): void {
    super.addHeader(name, value.trim());
  }
}

export class Guard extends GenericFilter implements Filter {
  async doFilter(request: HttpServletRequest, response: HttpServletResponse, chain: FilterChain): Promise<void> {
    hasType<Awaitable<string | null>>()(request.getParameter('a'));
    // A promise here would admit everybody.
    hasType<boolean>()(request.isUserInRole('admin'));
    hasType<string | null>()(request.getHeader('a'));
    if (!(await request.authenticate(response))) return response.sendError(HttpServletResponse.SC_FORBIDDEN);
    await chain.doFilter(new AsyncWrapper(request), new Silent(response));
  }
}

const extension = defineExtension({
  name: 'acme',
  filters: [
    defineFilter({
      classNames: ['com.acme.Guard'],
      params: { name: params.text(), size: params.integer({ default: 1 }), keys: params.list({ required: true }) },
      create({ name, size, keys }) {
        hasType<string | undefined>()(name);
        hasType<number>()(size);
        hasType<string[]>()(keys);
        return (request, response, chain) => chain.doFilter(request, response);
      },
    }),
  ],
});

const chain = securityFilterChain((http) =>
  http.authorizeHttpRequests((requests) => requests.anyRequest().authenticated()).formLogin(withDefaults()),
);

export async function useTheLibrary(): Promise<void> {
  const options: Options = { tomcat: '9.0', bind: { guard: Guard, chain }, extensions: [extension, './other.js'] };
  const app = await load('webapp', options);
  hasType<Refusal | null>()((await app.inject({ url: '/' })).refusal);
  hasType<Promise<void>>()((await filters('webapp', options)).close());
  hasType<Finding['severity'] | undefined>()((await check('webapp')).findings[0]?.severity);
  hasType<Refusal | null>()((await explain('webapp', { url: 'http://localhost/' })).refusal);
  hasType<number>()((await parity('webapp', { against: 'http://127.0.0.1:8081' })).differences.length);
}
