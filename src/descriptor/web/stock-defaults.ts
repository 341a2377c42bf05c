import type { TomcatVersion } from '../../core/tomcat-version.js';
import { DEFAULT_SERVLET_CLASS, JSP_SERVLET_CLASS, STOCK_DEFAULTS } from '../model.js';
import type { Source } from './document.js';

const UTF_8_ENCODINGS = `
  <request-character-encoding>UTF-8</request-character-encoding>
  <response-character-encoding>UTF-8</response-character-encoding>`;

/** What Tomcat's own `conf/web.xml` comes to, but for its MIME types and the parameters that restate a default. */
export function stockDefaults(tomcat: TomcatVersion): Source {
  const text = `<web-app>${tomcat.has('stockUtf8') ? UTF_8_ENCODINGS : ''}
  <servlet>
    <servlet-name>default</servlet-name>
    <servlet-class>${DEFAULT_SERVLET_CLASS}</servlet-class>
    <load-on-startup>1</load-on-startup>
  </servlet>
  <servlet>
    <servlet-name>jsp</servlet-name>
    <servlet-class>${JSP_SERVLET_CLASS}</servlet-class>
    <load-on-startup>3</load-on-startup>
  </servlet>
  <servlet-mapping>
    <servlet-name>default</servlet-name>
    <url-pattern>/</url-pattern>
  </servlet-mapping>
  <servlet-mapping>
    <servlet-name>jsp</servlet-name>
    <url-pattern>*.jsp</url-pattern>
    <url-pattern>*.jspx</url-pattern>
  </servlet-mapping>
  <welcome-file-list>
    <welcome-file>index.html</welcome-file>
    <welcome-file>index.htm</welcome-file>
    <welcome-file>index.jsp</welcome-file>
  </welcome-file-list>
</web-app>`;
  return { file: STOCK_DEFAULTS, bytes: Buffer.from(text) };
}
