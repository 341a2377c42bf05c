<?xml version="1.0" encoding="UTF-8"?>
<!-- An ordinary Tomcat descriptor: nothing in it is particular to webxml. -->
<web-app xmlns="https://jakarta.ee/xml/ns/jakartaee" version="6.0">
  <display-name>webxml example</display-name>

  <!-- Filters run in the order of their mappings. Those that change the request come before those that judge it. -->

  <!-- Believes X-Forwarded-For when it comes from this machine, so the front page can play a proxy. -->
  <filter>
    <filter-name>local-proxy</filter-name>
    <filter-class>org.apache.catalina.filters.RemoteIpFilter</filter-class>
    <init-param>
      <param-name>internalProxies</param-name>
      <!-- A regular expression, matched against the address as Java spells it: never ::1. -->
      <param-value>127\.0\.0\.1|0:0:0:0:0:0:0:1</param-value>
    </init-param>
  </filter>
  <filter-mapping>
    <filter-name>local-proxy</filter-name>
    <url-pattern>/proxied/*</url-pattern>
  </filter-mapping>

  <!-- Believes only a load balancer that is somewhere else. -->
  <filter>
    <filter-name>load-balancer</filter-name>
    <filter-class>org.apache.catalina.filters.RemoteIpFilter</filter-class>
    <init-param>
      <param-name>internalProxies</param-name>
      <param-value>10\.0\.0\.1</param-value>
    </init-param>
  </filter>
  <filter-mapping>
    <filter-name>load-balancer</filter-name>
    <url-pattern>/balanced/*</url-pattern>
  </filter-mapping>

  <filter>
    <filter-name>office-only</filter-name>
    <filter-class>org.apache.catalina.filters.RemoteAddrFilter</filter-class>
    <init-param>
      <param-name>allow</param-name>
      <param-value>192\.0\.2\.\d+</param-value>
    </init-param>
  </filter>
  <filter-mapping>
    <filter-name>office-only</filter-name>
    <url-pattern>/proxied/office/*</url-pattern>
  </filter-mapping>

  <!-- Without DNS look-ups, a client's host name is its address. -->
  <filter>
    <filter-name>no-crawlers</filter-name>
    <filter-class>org.apache.catalina.filters.RemoteHostFilter</filter-class>
    <init-param>
      <param-name>deny</param-name>
      <param-value>.*\.crawler\.example|198\.51\.100\.\d+</param-value>
    </init-param>
  </filter>
  <filter-mapping>
    <filter-name>no-crawlers</filter-name>
    <url-pattern>/proxied/catalogue/*</url-pattern>
  </filter-mapping>

  <filter>
    <filter-name>any-origin</filter-name>
    <filter-class>org.apache.catalina.filters.CorsFilter</filter-class>
    <init-param>
      <param-name>cors.allowed.origins</param-name>
      <param-value>*</param-value>
    </init-param>
  </filter>
  <filter-mapping>
    <filter-name>any-origin</filter-name>
    <url-pattern>/api/public/*</url-pattern>
  </filter-mapping>

  <filter>
    <filter-name>partner-origin</filter-name>
    <filter-class>org.apache.catalina.filters.CorsFilter</filter-class>
    <init-param>
      <param-name>cors.allowed.origins</param-name>
      <param-value>https://partner.example</param-value>
    </init-param>
    <init-param>
      <param-name>cors.support.credentials</param-name>
      <param-value>true</param-value>
    </init-param>
  </filter>
  <filter-mapping>
    <filter-name>partner-origin</filter-name>
    <url-pattern>/api/partner/*</url-pattern>
  </filter-mapping>

  <!-- Has to run before anything reads a parameter. -->
  <filter>
    <filter-name>legacy-forms</filter-name>
    <filter-class>org.apache.catalina.filters.SetCharacterEncodingFilter</filter-class>
    <init-param>
      <param-name>encoding</param-name>
      <param-value>windows-1252</param-value>
    </init-param>
    <!-- Tomcat's defaults have already chosen UTF-8; this overrules them. -->
    <init-param>
      <param-name>ignore</param-name>
      <param-value>true</param-value>
    </init-param>
  </filter>
  <filter-mapping>
    <filter-name>legacy-forms</filter-name>
    <url-pattern>/forms/legacy</url-pattern>
  </filter-mapping>

  <!-- Refuses a request whose parameters Tomcat would silently drop. -->
  <filter>
    <filter-name>whole-parameters</filter-name>
    <filter-class>org.apache.catalina.filters.FailedRequestFilter</filter-class>
  </filter>
  <filter-mapping>
    <filter-name>whole-parameters</filter-name>
    <url-pattern>/forms/*</url-pattern>
    <url-pattern>/guestbook/*</url-pattern>
  </filter-mapping>

  <!-- Only a GET of an entry point needs no nonce. encodeURL adds the nonce to every other link. -->
  <filter>
    <filter-name>nonce</filter-name>
    <filter-class>org.apache.catalina.filters.CsrfPreventionFilter</filter-class>
    <init-param>
      <param-name>entryPoints</param-name>
      <param-value>/guestbook</param-value>
    </init-param>
  </filter>
  <filter-mapping>
    <filter-name>nonce</filter-name>
    <url-pattern>/guestbook/*</url-pattern>
  </filter-mapping>

  <!-- The classes are WEB-INF/classes/example/*.js. -->
  <servlet>
    <servlet-name>mirror</servlet-name>
    <servlet-class>example.Mirror</servlet-class>
  </servlet>
  <servlet-mapping>
    <servlet-name>mirror</servlet-name>
    <url-pattern>/proxied/*</url-pattern>
    <url-pattern>/balanced/*</url-pattern>
    <url-pattern>/api/*</url-pattern>
    <url-pattern>/forms/*</url-pattern>
  </servlet-mapping>

  <servlet>
    <servlet-name>guestbook</servlet-name>
    <servlet-class>example.Guestbook</servlet-class>
  </servlet>
  <servlet-mapping>
    <servlet-name>guestbook</servlet-name>
    <url-pattern>/guestbook/*</url-pattern>
  </servlet-mapping>
</web-app>
