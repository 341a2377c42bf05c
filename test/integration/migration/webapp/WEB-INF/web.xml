<?xml version="1.0" encoding="UTF-8"?>
<web-app xmlns="https://jakarta.ee/xml/ns/jakartaee" version="6.0">
  <listener>
    <listener-class>shop.Opening</listener-class>
  </listener>

  <filter>
    <filter-name>local</filter-name>
    <filter-class>org.apache.catalina.filters.RemoteAddrFilter</filter-class>
    <init-param>
      <param-name>allow</param-name>
      <param-value>127\.0\.0\.1</param-value>
    </init-param>
  </filter>
  <filter-mapping>
    <filter-name>local</filter-name>
    <url-pattern>/catalog/stock/*</url-pattern>
  </filter-mapping>

  <filter>
    <filter-name>stamp</filter-name>
    <filter-class>shop.Stamp</filter-class>
    <init-param>
      <param-name>name</param-name>
      <param-value>Corner shop</param-value>
    </init-param>
  </filter>
  <filter-mapping>
    <filter-name>stamp</filter-name>
    <url-pattern>/*</url-pattern>
  </filter-mapping>

  <filter>
    <filter-name>csrf</filter-name>
    <filter-class>org.apache.catalina.filters.CsrfPreventionFilter</filter-class>
    <init-param>
      <param-name>entryPoints</param-name>
      <param-value>/account/home</param-value>
    </init-param>
  </filter>
  <filter-mapping>
    <filter-name>csrf</filter-name>
    <url-pattern>/account/*</url-pattern>
    <url-pattern>/orders/*</url-pattern>
  </filter-mapping>

  <servlet>
    <servlet-name>catalog</servlet-name>
    <servlet-class>shop.Catalog</servlet-class>
  </servlet>
  <servlet-mapping>
    <servlet-name>catalog</servlet-name>
    <url-pattern>/catalog/*</url-pattern>
  </servlet-mapping>

  <servlet>
    <servlet-name>account</servlet-name>
    <servlet-class>shop.Account</servlet-class>
  </servlet>
  <servlet-mapping>
    <servlet-name>account</servlet-name>
    <url-pattern>/account/*</url-pattern>
  </servlet-mapping>

  <servlet>
    <servlet-name>orders</servlet-name>
    <servlet-class>shop.Orders</servlet-class>
  </servlet>
  <servlet-mapping>
    <servlet-name>orders</servlet-name>
    <url-pattern>/orders/*</url-pattern>
  </servlet-mapping>

  <security-constraint>
    <web-resource-collection>
      <web-resource-name>Customers</web-resource-name>
      <url-pattern>/account/*</url-pattern>
      <url-pattern>/orders/*</url-pattern>
    </web-resource-collection>
    <auth-constraint>
      <role-name>customer</role-name>
    </auth-constraint>
  </security-constraint>
  <login-config>
    <auth-method>FORM</auth-method>
    <form-login-config>
      <form-login-page>/login.html</form-login-page>
      <form-error-page>/denied.html</form-error-page>
    </form-login-config>
  </login-config>
  <security-role>
    <role-name>customer</role-name>
  </security-role>

  <error-page>
    <location>/error.html</location>
  </error-page>
</web-app>
