import type { TomcatFlag } from '../../core/tomcat-flags.js';

const IGNORED_AT_TOP = `taglib distributable module-name default-context-path env-entry ejb-ref ejb-local-ref service-ref
  resource-ref resource-env-ref message-destination message-destination-ref persistence-context-ref persistence-unit-ref
  post-construct pre-destroy data-source jms-connection-factory jms-destination mail-session connection-factory
  administered-object context-service managed-executor managed-scheduled-executor managed-thread-factory`;

const SHARED = `context-param filter filter-mapping listener servlet servlet-mapping session-config mime-mapping
  welcome-file-list error-page jsp-config security-constraint login-config security-role locale-encoding-mapping-list
  ${IGNORED_AT_TOP}`;

const words = (text: string): ReadonlySet<string> => new Set(text.split(/\s+/));

/** The children that each element may have. One that is not listed here holds text, or is not looked into. */
export const CHILDREN: ReadonlyMap<string, ReadonlySet<string>> = new Map(
  Object.entries({
    'web-app': `${SHARED} absolute-ordering deny-uncovered-http-methods
      request-character-encoding response-character-encoding`,
    'web-fragment': `${SHARED} name ordering`,
    'absolute-ordering': 'name others',
    ordering: 'before after',
    before: 'name others',
    after: 'name others',
    'context-param': 'param-name param-value',
    'init-param': 'param-name param-value',
    filter: 'filter-name filter-class async-supported init-param',
    'filter-mapping': 'filter-name url-pattern servlet-name dispatcher',
    listener: 'listener-class',
    servlet: `servlet-name servlet-class jsp-file init-param load-on-startup enabled async-supported run-as
      security-role-ref multipart-config`,
    'security-role-ref': 'role-name role-link',
    'multipart-config': 'location max-file-size max-request-size file-size-threshold',
    'servlet-mapping': 'servlet-name url-pattern',
    'session-config': 'session-timeout cookie-config tracking-mode',
    'cookie-config': 'name domain path comment http-only secure max-age attribute',
    attribute: 'attribute-name attribute-value',
    'mime-mapping': 'extension mime-type',
    'welcome-file-list': 'welcome-file',
    'error-page': 'error-code exception-type location',
    'jsp-config': 'taglib jsp-property-group',
    'security-constraint': 'web-resource-collection auth-constraint user-data-constraint',
    'web-resource-collection': 'web-resource-name url-pattern http-method http-method-omission',
    'auth-constraint': 'role-name',
    'user-data-constraint': 'transport-guarantee',
    'login-config': 'auth-method realm-name form-login-config',
    'form-login-config': 'form-login-page form-error-page',
    'security-role': 'role-name',
    'locale-encoding-mapping-list': 'locale-encoding-mapping',
    'locale-encoding-mapping': 'locale encoding',
  }).map(([parent, children]) => [parent, words(`${children} description display-name icon`)]),
);

export function parentsOf(name: string): string[] {
  return [...CHILDREN.keys()].filter((parent) => CHILDREN.get(parent)?.has(name));
}

/** Known elements that cannot restrict access, and do nothing here. */
export const IGNORED: ReadonlySet<string> = words(`icon run-as ${IGNORED_AT_TOP}`);

/** Elements whose content is not checked: prose, and the settings of the JSP compiler. */
export const UNCHECKED: ReadonlySet<string> = words('description display-name jsp-property-group');

/** Elements that older versions of Tomcat do not know. */
export const FLAG_OF_ELEMENT: ReadonlyMap<string, TomcatFlag> = new Map([
  ['deny-uncovered-http-methods', 'denyUncoveredMethods'],
  ['request-character-encoding', 'encodingElements'],
  ['response-character-encoding', 'encodingElements'],
  ['attribute', 'cookieAttributeElement'],
]);
