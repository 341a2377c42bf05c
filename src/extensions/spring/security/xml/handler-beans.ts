import type { BeanValue } from '../../beans/bean.js';
import { isOfClass } from '../exceptions.js';
import {
  accessDeniedHandler,
  basicEntryPoint,
  failureForward,
  failureRedirect,
  forbiddenEntryPoint,
  forwardTo,
  httpStatusEntryPoint,
  httpStatusLogoutSuccessHandler,
  loginUrlEntryPoint,
  redirectToTarget,
  successRedirect,
  type AccessDeniedHandler,
  type AuthenticationEntryPoint,
  type AuthenticationFailureHandler,
  type AuthenticationSuccessHandler,
  type Handler,
  type LogoutHandler,
  type Target,
  delegating,
} from '../handlers.js';
import { redirect } from '../redirects.js';
import {
  httpStatus,
  knownBean,
  parseValue,
  portedMethod,
  redirectUrl,
  type BeanSettings,
  type KnownClasses,
} from './beans.js';
import { matcherKey } from './matchers.js';
import type { Reading } from './reading.js';

/** `standInStatus` is the answer of a handler of the application's own in `explain` and `parity`. */
function handlerBean<Subject>(
  method: string,
  standInStatus: number,
  classes: KnownClasses<Handler<Subject>>,
): (value: BeanValue, reading: Reading) => Handler<Subject> {
  return (value, reading) => {
    const known = knownBean(value, classes, reading);
    if (known) return known.made;
    const own = portedMethod<Handler<Subject>>(value, method, httpStatusEntryPoint(standInStatus), reading);
    return async (request, response, subject) => own(request, response, subject);
  };
}

function targetOf(bean: BeanSettings): Target {
  return {
    url: bean.parsed(redirectUrl, 'defaultTargetUrl', 0) ?? '/',
    always: bean.flag('alwaysUseDefaultTargetUrl'),
    parameter: bean.text('targetUrlParameter'),
    useReferer: bean.flag('useReferer'),
  };
}

function urlArgument(bean: BeanSettings, name: string): string {
  return parseValue(bean.required(name, 0), redirectUrl);
}

function failureUrlBean(bean: BeanSettings): AuthenticationFailureHandler {
  const url = bean.parsed(redirectUrl, 'defaultFailureUrl', 0);
  const redirects = failureRedirect(url, bean.flag('allowSessionCreation') ?? true);
  return bean.flag('useForward') && url !== undefined ? failureForward(url) : redirects;
}

type BeanReader<T> = (value: BeanValue, reading: Reading) => T;

export const entryPointBean: BeanReader<AuthenticationEntryPoint> = handlerBean('commence', 401, {
  'web.authentication.HttpStatusEntryPoint': (bean) =>
    httpStatusEntryPoint(parseValue(bean.required('httpStatus', 0), httpStatus)),
  'web.authentication.DelegatingAuthenticationEntryPoint': (bean) =>
    delegating(
      bean
        .required('entryPoints', 0)
        .entries()
        .map(([key, value]) => [matcherKey(key, bean.reading), entryPointBean(value, bean.reading)] as const),
      entryPointBean(bean.required('defaultEntryPoint'), bean.reading),
    ),
  'web.authentication.Http403ForbiddenEntryPoint': () => forbiddenEntryPoint,
  'web.authentication.www.BasicAuthenticationEntryPoint': (bean) =>
    basicEntryPoint(bean.required('realmName').text().text),
  'web.authentication.LoginUrlAuthenticationEntryPoint': (bean) =>
    loginUrlEntryPoint(urlArgument(bean, 'loginFormUrl'), {
      forceHttps: bean.flag('forceHttps'),
      useForward: bean.flag('useForward'),
      favorRelativeUris: bean.flag('favorRelativeUris'),
    }),
});

export const deniedHandlerBean: BeanReader<AccessDeniedHandler> = handlerBean('handle', 403, {
  'web.access.AccessDeniedHandlerImpl': (bean) => accessDeniedHandler(bean.parsed(redirectUrl, 'errorPage')),
});

export const successHandlerBean: BeanReader<AuthenticationSuccessHandler> = handlerBean(
  'onAuthenticationSuccess',
  200,
  {
    'web.authentication.SavedRequestAwareAuthenticationSuccessHandler': (bean) => successRedirect(targetOf(bean), true),
    'web.authentication.SimpleUrlAuthenticationSuccessHandler': (bean) => successRedirect(targetOf(bean), false),
    'web.authentication.ForwardAuthenticationSuccessHandler': (bean) => forwardTo(urlArgument(bean, 'forwardUrl')),
  },
);

export const failureHandlerBean: BeanReader<AuthenticationFailureHandler> = handlerBean(
  'onAuthenticationFailure',
  401,
  {
    'web.authentication.SimpleUrlAuthenticationFailureHandler': failureUrlBean,
    'web.authentication.ExceptionMappingAuthenticationFailureHandler'(bean) {
      const otherwise = failureUrlBean(bean);
      const mappings = (bean.value('exceptionMappings')?.map() ?? []).map(([{ text }, url]) => ({
        className: text,
        url: parseValue(url, redirectUrl),
      }));
      return (request, response, exception) => {
        const mapped = mappings.find(({ className }) => isOfClass(exception, className));
        return mapped ? redirect(request, response, mapped.url) : otherwise(request, response, exception);
      };
    },
    'web.authentication.ForwardAuthenticationFailureHandler': (bean) => failureForward(urlArgument(bean, 'forwardUrl')),
  },
);

export const logoutSuccessBean: BeanReader<LogoutHandler> = handlerBean('onLogoutSuccess', 200, {
  'web.authentication.logout.HttpStatusReturningLogoutSuccessHandler': (bean) =>
    httpStatusLogoutSuccessHandler(bean.parsed(httpStatus, 'httpStatusToReturn', 0)),
  'web.authentication.logout.SimpleUrlLogoutSuccessHandler': (bean) => redirectToTarget(targetOf(bean)),
  'web.authentication.logout.ForwardLogoutSuccessHandler': (bean) => forwardTo(urlArgument(bean, 'targetUrl')),
});
