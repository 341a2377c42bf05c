import type { CsrfHandling, CsrfModel } from '../model.js';
import {
  CookieCsrfTokenRepository,
  HttpSessionCsrfTokenRepository,
  type CookieRepositorySettings,
  type CsrfTokenRepository,
} from '../steps/csrf-repositories.js';
import { defaultHandling, UNSAFE_METHOD } from '../steps/csrf.js';
import { springBean, type BeanSettings, type KnownClasses } from './beans.js';
import type { SecurityElement } from './element.js';
import { matcherBean } from './matchers.js';

function cookieSettings(bean: BeanSettings): CookieRepositorySettings {
  return {
    headerName: bean.text('headerName'),
    parameterName: bean.text('parameterName'),
    cookieName: bean.text('cookieName'),
    cookieHttpOnly: bean.flag('cookieHttpOnly'),
    cookiePath: bean.text('cookiePath'),
    cookieDomain: bean.text('cookieDomain'),
    cookieMaxAge: bean.number('cookieMaxAge'),
    secure: bean.flag('secure'),
  };
}

const REPOSITORY_CLASSES: KnownClasses<CsrfTokenRepository> = {
  'web.csrf.HttpSessionCsrfTokenRepository': (bean) =>
    new HttpSessionCsrfTokenRepository({
      headerName: bean.text('headerName'),
      parameterName: bean.text('parameterName'),
      sessionAttributeName: bean.text('sessionAttributeName'),
    }),
  'web.csrf.CookieCsrfTokenRepository': (bean) => new CookieCsrfTokenRepository(cookieSettings(bean)),
  'web.csrf.CookieCsrfTokenRepository#withHttpOnlyFalse': (bean) =>
    CookieCsrfTokenRepository.withHttpOnlyFalse(cookieSettings(bean)),
};

function handlingOf(masked: boolean): (bean: BeanSettings) => CsrfHandling {
  return (bean) => {
    const { attribute } = defaultHandling(bean.reading.generation);
    return { masked, attribute: bean.nullableText('csrfRequestAttributeName', attribute) };
  };
}

const HANDLER_CLASSES: KnownClasses<CsrfHandling> = {
  'web.csrf.CsrfTokenRequestAttributeHandler': handlingOf(false),
  'web.csrf.XorCsrfTokenRequestAttributeHandler': handlingOf(true),
};

export function readCsrf(http: SecurityElement): CsrfModel | undefined {
  const { generation } = http.reading;
  const csrf = http.child('csrf');
  if (!csrf && !generation.secureByDefault) return undefined;
  if (csrf?.flag('disabled')) {
    csrf.ignore('token-repository-ref', 'request-handler-ref', 'request-matcher-ref');
    return undefined;
  }
  const usual = defaultHandling(generation);
  const repository = csrf?.bean('token-repository-ref', (value, reading) =>
    springBean(value, REPOSITORY_CLASSES, reading),
  );
  const handling =
    csrf?.bean('request-handler-ref', (value, reading) => springBean(value, HANDLER_CLASSES, reading)) ?? usual;
  return {
    at: (csrf ?? http).at,
    repository: repository ?? new HttpSessionCsrfTokenRepository(),
    isLazy: generation.defersEveryCsrfToken || (!repository && !generation.defersCsrfToken),
    handling,
    handlingAfterLogin: generation.csrfHandlerAtLogin ? handling : usual,
    matcher: csrf?.bean('request-matcher-ref', matcherBean) ?? UNSAFE_METHOD,
  };
}

/** A `CsrfFilter` bean. */
export function csrfFilterBean(bean: BeanSettings): CsrfModel {
  const { reading, at } = bean;
  const handling =
    bean.bean((value) => springBean(value, HANDLER_CLASSES, reading), 'requestHandler') ??
    defaultHandling(reading.generation);
  const repository = bean.value('tokenRepository') ?? bean.required('csrfTokenRepository', 0);
  return {
    at,
    repository: springBean(repository, REPOSITORY_CLASSES, reading),
    isLazy: reading.generation.defersEveryCsrfToken,
    handling,
    handlingAfterLogin: handling,
    matcher: bean.bean(matcherBean, 'requireCsrfProtectionMatcher') ?? UNSAFE_METHOD,
  };
}
