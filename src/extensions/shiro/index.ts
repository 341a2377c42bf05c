import type { ExtensionDefinition } from '../api/index.js';

export const SHIRO_EXTENSION: ExtensionDefinition = {
  name: 'Shiro',
  filters: [
    {
      classNames: ['org.apache.shiro.web.servlet.ShiroFilter'],
      load: async () => (await import('./definitions.js')).shiroFilter,
    },
    {
      classNames: ['org.apache.shiro.web.servlet.IniShiroFilter'],
      load: async () => (await import('./definitions.js')).iniShiroFilter,
    },
    {
      classNames: ['org.apache.shiro.spring.web.ShiroFilterFactoryBean'],
      load: async () => (await import('./definitions.js')).factoryBean,
    },
  ],
  listeners: ['org.apache.shiro.web.env.EnvironmentLoaderListener'],
  codes: {
    SHIRO_INVALID: 'Shiro itself would not start with this configuration.',
    SHIRO_UNSUPPORTED:
      'This part of Shiro is not implemented. It stops the start, or under `--fallback` leaves the filter to Tomcat.',
    SHIRO_VERSION: "The application's Shiro is older than the one that webxml behaves as.",
    SHIRO_RULE_INEFFECTIVE: 'A line of `[urls]`, or a part of it, never decides a request.',
    SHIRO_REQUEST_INVALID: "Shiro's invalid-request filter refused the path.",
    SHIRO_LOGIN_REQUIRED: 'The path needs a login.',
    SHIRO_LOGIN_FAILED: 'The name or the password is wrong.',
    SHIRO_ACCESS_DENIED: 'The user lacks a role or a permission, or the request has the wrong address, port or method.',
  },
};
