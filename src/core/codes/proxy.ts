export const PROXY_CODES = {
  PROXY_FAILED:
    'The server behind a bound URL or `--fallback` cannot be reached, or broke off before it answered: 502.',
  PROXY_TIMEOUT: 'That server said nothing for as long as `--proxy-timeout` allows: 504.',
  FALLBACK_ADDRESS_HIDDEN: "No `RemoteIpValve` is known, so Java code sees this process's address for every client.",
  FALLBACK_ADDRESS_UNCHECKED:
    'A rule with `hasIpAddress` cannot be read, and Tomcat would apply it to the address of this process.',
  FALLBACK_NOT_BELIEVED: "Tomcat's `RemoteIpValve` does not count this process among its proxies.",
  FALLBACK_DISPATCH: 'A forward, an include or an error page leads from Node to code that only Tomcat has.',
  FALLBACK_NO_USERS: 'Paths that need a login run on Node, where no realm is known.',
  FALLBACK_OTHER_CONTEXT: "The request is for another of Tomcat's applications or hosts, and is not forwarded.",
  FALLBACK_RATE_SPLIT: 'A rate limit covers paths on both sides, and each side counts for itself.',
  FALLBACK_SESSION_SPLIT: 'A ported filter that uses the session covers paths on both sides, which share no sessions.',
} as const;
