// The names that Spring Security's schemas have, from 3.0 on. Spring does not start with any other.
import type { Generation } from '../generation.js';

/** By element: its attributes and its `<children>`. `name:3.1..4.2` is in those versions only; either end may be open. */
const NAMES: Readonly<Record<string, string>> = {
  http: `<access-denied-handler> <anonymous> <cors>:4.1.. <csrf>:3.2.. <custom-filter>
    <expression-handler>:3.1.. <form-login> <headers>:3.2.. <http-basic> <intercept-url>
    <jee>:3.1.. <logout> <oauth2-client>:5.8.. <oauth2-login>:5.8..
    <oauth2-resource-server>:5.8.. <openid-login>:..5.8 <password-management>:5.8..
    <port-mappings> <remember-me> <request-cache> <saml2-login>:5.8.. <saml2-logout>:5.8..
    <session-management> <x509> access-decision-manager-ref access-denied-page:..3.2
    authentication-manager-ref:3.1.. authorization-manager-ref:5.8.. auto-config
    create-session disable-url-rewriting entry-point-ref filter-all-dispatcher-types:5.8..
    jaas-api-provision:3.1.. lowercase-comparisons:..3.0 name:3.1..
    observation-registry-ref:6.5.. once-per-request path-type:..3.2 pattern:3.1.. realm
    redirect-to-https-request-matcher-ref:6.5.. request-matcher:3.1..
    request-matcher-ref:3.1.. security:3.1.. security-context-explicit-save:5.8..
    security-context-holder-strategy-ref:5.8.. security-context-repository-ref
    servlet-api-provision use-authorization-manager:5.8.. use-expressions`,
  'intercept-url': `access filters:..3.0 method pattern request-matcher-ref:4.2.. requires-channel
    servlet-path:4.1..`,
  'access-denied-handler': `error-page ref`,
  'form-login': `always-use-default-target authentication-details-source-ref:3.1..
    authentication-failure-forward-url:4.1.. authentication-failure-handler-ref
    authentication-failure-url authentication-success-forward-url:4.1..
    authentication-success-handler-ref default-target-url login-page login-processing-url
    password-parameter:3.1.. username-parameter:3.1..`,
  'http-basic': `authentication-details-source-ref:3.1.. entry-point-ref`,
  logout: `delete-cookies:3.1.. invalidate-session logout-success-url logout-url
    success-handler-ref`,
  'session-management': `<concurrency-control> authentication-strategy-explicit-invocation:5.8..
    invalid-session-strategy-ref:4.2.. invalid-session-url session-authentication-error-url
    session-authentication-strategy-ref session-fixation-protection`,
  'concurrency-control': `error-if-maximum-exceeded expired-session-strategy-ref:4.2.. expired-url max-sessions
    max-sessions-ref:6.5.. session-registry-alias session-registry-ref`,
  'remember-me': `authentication-success-handler-ref:3.1.. data-source-ref key remember-me-cookie:4.0..
    remember-me-parameter:3.2.. services-alias services-ref token-repository-ref
    token-validity-seconds use-secure-cookie user-service-ref`,
  anonymous: `enabled granted-authority key username`,
  'port-mappings': `<port-mapping>`,
  'port-mapping': `http https`,
  'custom-filter': `after before position ref`,
  'request-cache': `ref`,
  'expression-handler': `ref`,
  headers: `<cache-control>:3.2.. <content-security-policy>:4.1.. <content-type-options>:3.2..
    <cross-origin-embedder-policy>:5.8.. <cross-origin-opener-policy>:5.8..
    <cross-origin-resource-policy>:5.8.. <feature-policy>:5.8.. <frame-options>:3.2..
    <header>:3.2.. <hpkp>:4.1.. <hsts>:3.2.. <permissions-policy>:5.8..
    <referrer-policy>:4.2.. <xss-protection>:3.2.. defaults-disabled:4.0.. disabled:4.0..`,
  'cache-control': `disabled:4.0..`,
  hsts: `disabled:4.0.. include-subdomains:3.2.. max-age-seconds:3.2.. preload:5.8..
    request-matcher-ref:3.2..`,
  'xss-protection': `block:3.2..5.8 disabled:4.0.. enabled:3.2..5.8 header-value:5.8..`,
  'frame-options': `disabled:4.0.. from-parameter:3.2.. policy:3.2.. ref:3.2.. strategy:3.2.. value:3.2..`,
  'content-type-options': `disabled:4.0..`,
  header: `name:3.2.. ref:3.2.. value:3.2..`,
  'content-security-policy': `policy-directives:4.1.. report-only:4.1..`,
  'referrer-policy': `policy:4.2..`,
  'feature-policy': `policy-directives:5.8..`,
  'permissions-policy': `policy:5.8..`,
  'cross-origin-opener-policy': `policy:5.8..`,
  'cross-origin-embedder-policy': `policy:5.8..`,
  'cross-origin-resource-policy': `policy:5.8..`,
  csrf: `disabled:4.0.. request-handler-ref:5.8.. request-matcher-ref:3.2..
    token-repository-ref:3.2..`,
  cors: `configuration-source-ref:4.1.. ref:4.1..`,
  'authentication-manager': `<authentication-provider> <ldap-authentication-provider> alias erase-credentials
    id:3.1.. observation-registry-ref:6.5..`,
  'authentication-provider': `<user-service> <jdbc-user-service> <ldap-user-service> <password-encoder> ref
    user-service-ref`,
  'password-encoder': `<salt-source>:..4.2 base64:..4.2 hash ref`,
  'salt-source': `ref:..4.2 system-wide:..4.2 user-property:..4.2`,
  'user-service': `<user> id properties`,
  user: `authorities disabled locked name password`,
  'jdbc-user-service': `authorities-by-username-query cache-ref data-source-ref
    group-authorities-by-username-query id role-prefix users-by-username-query`,
  'http-firewall': `ref:3.1..`,
  'filter-chain': `filters pattern request-matcher-ref:3.1..`,
  'filter-chain-map': `<filter-chain> path-type:..3.2 request-matcher:3.1..`,
  'filter-security-metadata-source': `<intercept-url> id lowercase-comparisons:..4.1 path-type:..3.2 request-matcher:3.1..
    use-expressions`,
};

const NAMES_OF = new Map(
  Object.entries(NAMES).map(([owner, words]) => {
    const entries = words.split(/\s+/).map((word) => {
      const [name = '', from = '', to = ''] = word.split(/:|\.\./);
      return [name, { from, to }] as const;
    });
    return [owner, new Map(entries)];
  }),
);

export function namesIn(owner: string): string[] {
  return [...(NAMES_OF.get(owner)?.keys() ?? [])];
}

/** For a name that only other versions have, says which: `from 4.0`, or `up to 3.2`. */
export function otherVersionsWith(owner: string, name: string, generation: Generation): string | undefined {
  const { from = '', to = '' } = NAMES_OF.get(owner)?.get(name) ?? {};
  if (generation.name < from)
    return from === '5.8' ? 'from version 5' : from === '6.5' ? 'from version 6' : `from ${from}`;
  return to !== '' && generation.name > to ? `up to ${to}` : undefined;
}
