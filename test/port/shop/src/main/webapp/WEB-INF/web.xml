<web-app xmlns="https://jakarta.ee/xml/ns/jakartaee" version="5.0">
  <filter>
    <filter-name>gate</filter-name>
    <filter-class>shop.web.GateFilter</filter-class>
    <init-param><param-name>open</param-name><param-value>/login, /echo</param-value></init-param>
  </filter>
  <filter><filter-name>audit</filter-name><filter-class>shop.web.AuditFilter</filter-class></filter>
  <filter-mapping><filter-name>gate</filter-name><url-pattern>/*</url-pattern></filter-mapping>
  <filter-mapping><filter-name>audit</filter-name><url-pattern>/echo</url-pattern></filter-mapping>
  <servlet><servlet-name>echo</servlet-name><servlet-class>shop.web.AuditFilter$Echo</servlet-class></servlet>
  <servlet-mapping><servlet-name>echo</servlet-name><url-pattern>/echo</url-pattern></servlet-mapping>
  <error-page><exception-type>java.lang.NullPointerException</exception-type><location>/WEB-INF/null.txt</location></error-page>
</web-app>
