// Classes that only tend the JVM: its loggers, its caches and its persistence sessions. Node has none of those.
import type { Extension } from '../../container/plan/extension.js';

const LISTENERS = [
  'org.springframework.web.util.IntrospectorCleanupListener',
  'org.springframework.web.util.Log4jConfigListener',
  'org.springframework.web.util.WebAppRootListener',
  'org.springframework.web.context.ContextCleanupListener',
  'org.apache.logging.log4j.web.Log4jServletContextListener',
  'org.apache.logging.log4j.web.Log4jShutdownOnContextDestroyedListener',
  'org.apache.logging.log4j.core.web.Log4jServletContextListener',
  'org.apache.commons.logging.impl.ServletContextCleaner',
  'ch.qos.logback.ext.spring.web.LogbackConfigListener',
  'ch.qos.logback.classic.servlet.LogbackServletContextListener',
  'ch.qos.logback.classic.selector.servlet.ContextDetachingSCL',
];

const FILTERS = [
  'org.apache.logging.log4j.web.Log4jServletFilter',
  'org.apache.logging.log4j.core.web.Log4jServletFilter',
  'org.springframework.web.filter.Log4jNestedDiagnosticContextFilter',
  'ch.qos.logback.classic.helpers.MDCInsertingServletFilter',
  'ch.qos.logback.classic.selector.servlet.LoggerContextFilter',
  'ch.qos.logback.access.servlet.TeeFilter',
  'ch.qos.logback.access.common.servlet.TeeFilter',
  'org.springframework.orm.hibernate3.support.OpenSessionInViewFilter',
  'org.springframework.orm.hibernate4.support.OpenSessionInViewFilter',
  'org.springframework.orm.hibernate5.support.OpenSessionInViewFilter',
  'org.springframework.orm.jpa.support.OpenEntityManagerInViewFilter',
  'org.springframework.orm.jdo.support.OpenPersistenceManagerInViewFilter',
];

export const JVM_ONLY_EXTENSION: Extension = {
  name: 'Classes that only tend the JVM',
  filters: [{ kind: 'filter', classNames: FILTERS, load: async () => (await import('./filter.js')).jvmOnlyFilter }],
  jvmOnlyListeners: LISTENERS,
};
