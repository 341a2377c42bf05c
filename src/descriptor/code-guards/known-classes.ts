/** What makes a class an initializer. Spring's base classes are listed for a project, whose jars are not at hand. */
export const INITIALIZER_TYPES: ReadonlySet<string> = new Set([
  'javax.servlet.ServletContainerInitializer',
  'jakarta.servlet.ServletContainerInitializer',
  'org.springframework.web.WebApplicationInitializer',
  'org.springframework.web.context.AbstractContextLoaderInitializer',
  'org.springframework.web.server.adapter.AbstractReactiveWebInitializer',
  'org.springframework.web.servlet.support.AbstractDispatcherServletInitializer',
  'org.springframework.web.servlet.support.AbstractAnnotationConfigDispatcherServletInitializer',
  'org.springframework.security.web.context.AbstractSecurityWebApplicationInitializer',
  'org.springframework.session.web.context.AbstractHttpSessionApplicationInitializer',
  'org.springframework.boot.context.web.SpringBootServletInitializer',
  'org.springframework.boot.web.support.SpringBootServletInitializer',
  'org.springframework.boot.web.servlet.support.SpringBootServletInitializer',
]);

/** Initializers of libraries that add no guard of their own. Those that Spring's calls are found one by one. */
export const HARMLESS_INITIALIZERS: ReadonlySet<string> = new Set([
  'ch.qos.logback.classic.servlet.LogbackServletContainerInitializer',
  'com.sun.faces.config.FacesInitializer',
  'com.sun.jersey.server.impl.container.servlet.JerseyServletContainerInitializer',
  'com.sun.xml.ws.transport.http.servlet.WSServletContainerInitializer',
  'io.sentry.servlet.SentryServletContainerInitializer',
  'io.sentry.servlet.jakarta.SentryServletContainerInitializer',
  'org.apache.cxf.jaxrs.servlet.sci.JaxrsServletContainerInitializer',
  'org.apache.jasper.servlet.JasperInitializer',
  'org.apache.logging.log4j.web.Log4jServletContainerInitializer',
  'org.apache.myfaces.ee.MyFacesContainerInitializer',
  'org.apache.myfaces.ee6.MyFacesContainerInitializer',
  'org.apache.myfaces.webapp.MyFacesContainerInitializer',
  'org.apache.tomcat.websocket.server.WsSci',
  'org.glassfish.jersey.servlet.init.JerseyServletContainerInitializer',
  'org.glassfish.tyrus.servlet.TyrusServletContainerInitializer',
  'org.glassfish.wasp.runtime.TldScanner',
  'org.jboss.resteasy.plugins.servlet.ResteasyServletInitializer',
  'org.jboss.weld.environment.servlet.EnhancedListener',
  'org.springframework.boot.autoconfigure.jersey.JerseyAutoConfiguration$JerseyWebApplicationInitializer',
  'org.springframework.boot.context.embedded.tomcat.TomcatStarter',
  'org.springframework.boot.web.embedded.tomcat.TomcatStarter',
  'org.springframework.web.SpringServletContainerInitializer',
]);

/** Large libraries that declare no guard in code. They are most of a usual `WEB-INF/lib`, and are not unpacked. */
const GUARDLESS_PACKAGES = [
  'com/(?:amazonaws|ctc/wstx|fasterxml|github/benmanes|ibm/icu|itextpdf|lowagie|microsoft/sqlserver|mongodb|mysql)',
  'com/google/(?:common|gson|protobuf)',
  'freemarker|groovy|javassist|kotlin|oracle/jdbc|reactor|scala|software/amazon',
  'io/(?:grpc|netty|reactivex)',
  'net/(?:bytebuddy|sf/ehcache|sf/saxon)',
  'org/apache/(?:batik|commons|fop|hc|http|kafka|logging|lucene|pdfbox|poi|xalan|xerces|xmlbeans)',
  'org/(?:antlr|aspectj|bouncycastle|codehaus/groovy|eclipse/jdt|h2|hibernate|joda|jooq|openxmlformats|postgresql)',
  'org/springframework/(?:aop|asm|beans|cglib|context|core|data|expression|http|jdbc|orm|security|transaction|util|web)',
];
const GUARDLESS = new RegExp(`^(?:${GUARDLESS_PACKAGES.join('|')})/`);

/** For the name of an entry of a jar. */
export function mayDeclareGuard(entry: string): boolean {
  return entry.endsWith('.class') && !GUARDLESS.test(entry);
}
