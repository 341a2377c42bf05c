import type { Case } from '../../recorder/case.js';
import { servlet, tag } from '../../support/descriptors.js';
import { contextParam } from '../../support/spring-beans.js';
import { jsp, JSTL, lines, numbered, pages } from './builders.js';

const each = (owner, names) => names.split(' ').map((name) => `\${${owner}.${name}}`);
const REQUEST = {
  url: '?a=1&a=2&b=',
  headers: { Cookie: 'theme=dark; z=1; theme=light', 'X-Team': ['red', 'blue'], 'Accept-Language': 'de-CH, fr;q=0.5' },
  jar: false,
} as const;

export default [
  pages(
    'the implicit objects',
    {
      'request.jsp': lines([
        ...each(
          'pageContext.request',
          'requestURL requestURI queryString scheme serverName serverPort secure protocol remoteAddr locale locale.language locale.displayCountry',
        ),
        ...each(
          'pageContext.request',
          'characterEncoding contentLength contentType dispatcherType authType userPrincipal.name httpServletMapping.pattern cookies[1].name',
        ),
        ...each(
          'pageContext.request',
          "getParameter('a') getParameterValues('a')[1] parameterMap.a[0] getHeader('x-team') getIntHeader('none') isUserInRole('x') requestURL.length() absent",
        ),
        jsp`@{pageContext.request.dispatcherType == 'REQUEST'} @{fn:replace(pageContext.request.requestURL, pageContext.request.requestURI, '')}`,
        jsp`<c:forEach items="@{pageContext.request.locales}" var="l">@{l.toLanguageTag()};</c:forEach>`,
      ]),
      'others.jsp': lines([
        ...each('pageContext.response', 'status contentType characterEncoding committed bufferSize'),
        ...each(
          'pageContext.servletContext',
          "contextPath servletContextName getInitParameter('shop') getMimeType('a.css')",
        ),
        ...each('pageContext', 'servletConfig.servletName out.bufferSize out.autoFlush session exception'),
      ]),
      'maps.jsp': lines([
        jsp`@{header['X-TEAM']} @{headerValues['x-team'][1]} @{header.absent} @{empty headerValues.absent} @{header.containsKey('HOST')}`,
        jsp`@{cookie.theme.value} @{cookie.theme.maxAge} @{cookie['z'].name} @{empty cookie.absent} <c:forEach items="@{cookie}" var="c">@{c.key}=@{c.value.value};</c:forEach>`,
        jsp`@{param.b == ''} @{param.c == null} @{param.containsKey('b')} @{fn:length(param)} @{param.size()} @{param['a' += '']} @{paramValues.a[2]} @{paramValues.a['1']} @{empty param}`,
        jsp`@{paramValues.a.length}`,
        jsp`@{initParam} @{initParam.shop} @{applicationScope.absent} @{pageScope.absent} @{pageScope['a' += 'b']}`,
        jsp`<c:set var="x" value="1" scope="application"/>@{x = x + 1; applicationScope.x} @{y = 5; pageScope.y} @{requestScope.z = 3} @{z} @{twice = n -> n * 2; twice(4)}`,
        jsp`@{factorial = n -> n == 0 ? 1 : n * factorial(n - 1); factorial(5)} @{(a -> b -> a + b)(1)(2)} @{() -> 1} @{(() -> 2)()}`,
        jsp`@{[3, 1, 2].stream().sorted().toList()} @{[3, 1].stream().max().get()} @{['b', 'a'].stream().sorted((a, b) -> b.compareTo(a)).toArray()[0]}`,
        jsp`@{'a,b'.split(',')[1]} @{'abc'.bytes[0]} @{'abc'.matches('a.c')} @{'abc'['empty']}`,
        jsp`@{String.format('%05d %s', 42, 'x')} @{String.valueOf(1.5)} @{Integer.toHexString(255)} @{Math.round(2.5)} @{Math.PI} @{StringBuilder('a').append('b')}`,
      ]),
      'strict.jsp': '<%@ page errorOnELNotFound="true" session="false" %>${absent}',
    },
    {
      contextPath: '/shop',
      variants: [REQUEST],
      webXml: [tag('display-name', 'Shop'), contextParam('shop', 'Corner')],
    },
  ),

  pages(
    'what pages commonly have',
    {
      ...numbered(
        [
          '<%@ page import="java.sql.*, java.io.*, javax.naming.*" %><% int n = 1; %><%= n %>',
          '<%@ page import="java.sql.Connection,java.util.*" %>no Java',
          '<%@page language="java" contentType="text/html; charset=ISO-8859-1"\n    pageEncoding="ISO-8859-1"%>\n<!DOCTYPE html>\n<a href="a:b">x</a><svg:g xlink:href="#"/>',
          '<% response.sendRedirect("elsewhere"); %>\ntext after',
          '<% response.setHeader("Cache-Control", "no-cache"); response.setDateHeader("Expires", 0); response.setStatus(201); %>x',
          '<% if (session.getAttribute("user") == null) { %><jsp:forward page="/WEB-INF/in.jsp"/><% } %>secret',
          '<% request.getRequestDispatcher("/WEB-INF/in.jsp").forward(request, response); %>\nafter',
          '<%-- a --%><% // comment %><%= 1 /* c */ %><% String s = "%\\>"; %><%= s %><%= (Object) null %><%= new char[] {\'a\'} %>',
          '<% for (int i = 0; i < 3; i++) { if (i == 1) continue; %><%= i %><% } switch (2) { case 2: %>two<% break; default: %>other<% } %>',
          `${JSTL}<c:set var="n" value="<%= 2 %>"/><c:if test="<%= true %>">\${n + 1}</c:if><fmt:formatNumber value="<%= 2.50 %>"/><jsp:include page='<%= "/WEB-INF/" + "in.jsp" %>'/>`,
          '<% out.println("a"); out.write("b"); out.clear(); out.print(1L); out.flush(); %><%= response.isCommitted() %>',
          '<% request.setCharacterEncoding("UTF-8"); response.setContentType("application/json"); %>{"a": "<%= request.getParameter("a") %>"}',
          '<%@ page errorPage="/WEB-INF/error.jsp" %><% throw new IllegalStateException("no"); %>',
          '<%@ page errorPage="/WEB-INF/error.jsp" %><% if (true) throw new java.io.IOException("disk"); %>',
          '<%@ page errorPage="/WEB-INF/error.jsp" %><% int[] a = {}; %><%= a[1] %>',
          '<%! static class Row { String name; Row(String name) { this.name = name; } } %><%= new Row("r").name %>',
          '<% session.invalidate(); %>bye ${empty user}',
        ],
        '',
      ),
      'WEB-INF/in.jsp': 'in',
      'WEB-INF/error.jsp': '<%@ page isErrorPage="true" %><%= exception %>|<%= exception.getMessage() %>',
      'WEB-INF/start.jsp':
        '<%! String tone; public void jspInit() { tone = getServletConfig().getInitParameter("tone"); } %><%= tone %>',
    },
    {
      variants: [{ url: '?a=1', jar: false }],
      webXml: servlet('start', '', '/start', { tone: 'warm' }, tag('load-on-startup', 1)).replace(
        '<servlet-class></servlet-class>',
        tag('jsp-file', '/WEB-INF/start.jsp'),
      ),
      requests: [{ url: '/start', jar: false }],
    },
  ),
] satisfies Case[];
