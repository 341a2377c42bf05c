import type { Case } from '../../recorder/case.js';
import { tomcat, withPages } from '../../recorder/targets.js';
import { contextParam } from '../../support/spring-beans.js';
import { CORE, JASPER, jsp, JSTL, lines, numbered, pages, PLAIN, taglib } from './builders.js';

const OWN = `${PLAIN + JSTL}<%@ taglib prefix="t" tagdir="/WEB-INF/tags" %>`;
const STATUS = jsp`@{s.index}/@{s.count}/@{s.first}/@{s.last}/@{s.current}/@{s.begin}/@{s.end}/@{s.step};`;
const DATE = '<fmt:parseDate value="2021-03-07 15:04:05" pattern="yyyy-MM-dd HH:mm:ss" parseLocale="en" var="d"/>';
const languages = (...values) =>
  values.map((value) => ({ headers: { 'Accept-Language': value }, jar: false as const }));
const BUNDLES = {
  'WEB-INF/classes/app/text.properties': "a=base\nb=base b\nn=It''s {0} and {1}\np.x=prefixed",
  'WEB-INF/classes/app/text_de.properties': 'a=Grüße\nn={1,number,#.0} für {0}',
  'WEB-INF/classes/app/text_de_CH.properties': 'a=Grüezi',
  'WEB-INF/classes/app/text_fr_CA.properties': 'a=allô',
};

export default [
  pages(
    'the core tags',
    {
      'loops.jsp': lines([
        `<c:forEach items="\${[5, 6, 7, 8, 9]}" begin="1" step="2" varStatus="s">${STATUS}</c:forEach>`,
        `<c:forEach items="\${[5, 6, 7, 8, 9]}" end="3" step="2" varStatus="s">${STATUS}</c:forEach>`,
        `<c:forEach begin="2" end="6" step="3" varStatus="s">${STATUS}</c:forEach>`,
        `<c:forEach items="a,,b c" varStatus="s">${STATUS}</c:forEach>`,
        `<c:forTokens items="a;b|c" delims=";|" begin="1" varStatus="s">${STATUS}</c:forTokens>`,
        jsp`<c:forEach items="@{{'b': 1, 'a': 2, 'zz': null}}" var="e">@{e.key}=@{e.value} @{e};</c:forEach>`,
        jsp`<c:forEach items="@{param}" var="e">@{e.key}=@{e.value};</c:forEach>@{param}`,
        jsp`<c:set var="i" value="outer"/><c:forEach items="@{[1, null]}" var="i">(@{i})</c:forEach>(@{i})`,
        jsp`<c:forEach items="@{null}" begin="0" end="2">x</c:forEach><c:forEach begin="3" end="2">x</c:forEach>`,
        jsp`<c:forEach items="@{[1, 2].iterator()}" var="i">@{i}</c:forEach><c:forEach items="@{pageContext.request.parameterNames}" var="i">@{i}</c:forEach>`,
        jsp`<c:forEach begin="0" end="@{-1}">x</c:forEach>`,
        jsp`<c:forEach begin="0" end="1" step="@{0}">x</c:forEach>`,
        jsp`<c:forEach items="@{1}">x</c:forEach>`,
        jsp`<c:forEach begin="@{'1'}" end="@{2.9}" var="i">@{i / 2} @{i['class'].name} </c:forEach>`,
        jsp`<c:forEach begin="1" end="1" varStatus="s">@{s.nothing}</c:forEach>`,
      ]),
      'values.jsp': lines([
        jsp`<c:out value="<a href='x'>&\"é"/>|<c:out value="@{null}" default="<d>"/>|<c:out value="@{null}"> <b> </c:out>|<c:out value="">b</c:out>|<c:out value="@{null}" default="@{null}"/>`,
        jsp`<c:set var="a"> x @{1} </c:set>(@{a})<c:set var="a"/>(@{a == ''})<c:set var="a" value="@{1}"/>@{a['class'].name}`,
        jsp`<c:set var="b" value="r" scope="request"/><c:set var="b" value="p"/>@{b}@{requestScope.b}<c:set var="b" value="@{null}" scope="page"/>@{b}<c:set var="b" value="@{null}"/>(@{b})`,
        jsp`<c:set var="m" value="@{{'k': 1}}"/><c:set target="@{m}" property="j" value="2"/><c:set target="@{m}" property="k" value="@{null}"/>@{m}`,
        jsp`<c:set target="@{requestScope}" property="via" value="map"/>@{via}`,
        jsp`<jsp:useBean id="d" class="java.util.Date"/><c:set target="@{d}" property="time" value="86400000"/>@{d.time} <jsp:setProperty name="d" property="time" param="b"/><jsp:getProperty name="d" property="time"/>`,
        jsp`<jsp:useBean id="h" class="java.util.HashMap" scope="request">new</jsp:useBean>@{h.put('a', 1)}@{requestScope.h}`,
        '<jsp:useBean id="absent" type="java.lang.String" scope="request"/>',
        jsp`<c:set target="@{d}" property="nothing" value="1"/>`,
        jsp`<c:if test="@{param.a}" var="t" scope="request">x</c:if>@{t}<c:if test="TRUE">y</c:if><c:if test="@{true} ">z</c:if>`,
        jsp`<c:if test="@{1}">x</c:if>`,
        jsp`<c:choose> <c:when test="@{false}">a</c:when> <c:when test="@{true}">b</c:when> <c:otherwise>c</c:otherwise> </c:choose>`,
        jsp`<c:choose><c:when test="@{true}">a</c:when><c:when test="@{1 mod 0}">b</c:when></c:choose>`,
        jsp`<c:catch var="e">a<c:set var="x">b@{1 mod 0}</c:set></c:catch>c @{e} @{e.message}<c:catch var="e"/>(@{e})`,
        jsp`<c:catch var="e">@{'x' + 1}</c:catch>@{e}`,
        jsp`<c:catch var="e">@{'x' > 1}</c:catch>@{e}`,
        jsp`<c:catch var="e">@{'x'.y}</c:catch>@{e}`,
      ]),
      'urls.jsp': lines([
        `<c:url value="/a?x=1#f"><c:param name="é" value="a b~*'()!/😀"/><c:param name="">x</c:param><c:param name="b"> c </c:param>text</c:url>`,
        '<c:url value="http://other.test/a"><c:param name="a"/></c:url> <c:url value="a:b"/> <c:url value=""/> <c:url value="/a" context="/x"/> <c:url value="/a" context="/"/>',
        '<c:url value="a" context="/x"/>',
      ]),
      'functions.jsp': lines([
        jsp`@{fn:substring('hello', -1, 2)}|@{fn:substring('hello', 3, 1)}|@{fn:substring('hello', 2, -1)}|@{fn:substring(null, 0, 1)}|@{fn:substring(12345, '1', 3.7)}`,
        jsp`@{fn:substringAfter('a-b-c', '-')}|@{fn:substringBefore('a-b-c', '-')}|@{fn:substringAfter('a', '')}|@{fn:substringBefore('a', 'x')}`,
        jsp`@{fn:length(null)} @{fn:length([1, 2])} @{fn:length({'a': 1})} @{fn:length(paramValues.a)} @{fn:length(fn:split('', ','))} @{fn:length(fn:split(',', ','))}`,
        jsp`@{fn:length(1)}`,
        jsp`@{fn:join(paramValues.a, '+')}|@{fn:join(null, '+')}|@{fn:replace('a.b', '.', '$&')}|@{fn:replace('ab', '', 'x')}|@{fn:trim(' a ')}`,
        jsp`@{fn:indexOf('abc', 'c')} @{fn:containsIgnoreCase('Straße', 'SS')} @{fn:startsWith(null, '')} @{fn:endsWith('abab', 'ab')} @{fn:toLowerCase('ÀB')}`,
      ]),
    },
    { contextPath: '/shop', variants: [{ url: '?b=7&a=1&a=2&zebra=z&key=k' }] },
  ),

  pages(
    'formats',
    {
      'numbers.jsp': lines([
        '<fmt:formatNumber value="1234.5"/> <fmt:formatNumber> 1234 </fmt:formatNumber> <fmt:formatNumber value=""/> <fmt:formatNumber value="${1e10}" groupingUsed="false"/>',
        '<fmt:formatNumber value="-1234.567" type="currency"/> <fmt:formatNumber value="5" type="CURRENCY" currencyCode="JPY"/> <fmt:formatNumber value="5" type="currency" currencySymbol="#"/>',
        '<fmt:formatNumber value="12345.6789" maxIntegerDigits="3" minFractionDigits="5"/> <fmt:formatNumber value="0.125" type="percent" maxFractionDigits="1" minIntegerDigits="3"/>',
        '<fmt:formatNumber value="2.345" pattern="#,##0.00 ¤" currencyCode="EUR" var="n"/>${n}',
        '<fmt:formatNumber value="1e3"/>',
        '<fmt:formatNumber value="1" type="other"/>',
        '<fmt:parseNumber value="1,234.5x" parseLocale="en_US"/> <fmt:parseNumber value="12.9" integerOnly="true" parseLocale="en"/> <fmt:parseNumber value="50%" type="percent" parseLocale="en"/>',
        '<fmt:parseNumber value="1.000"/>',
      ]),
      'dates.jsp': lines([
        jsp`<c:if test="@{empty header['Accept-Language']}"><fmt:setLocale value="en_GB"/></c:if>${DATE}<fmt:formatDate value="@{d}"/>|<fmt:formatDate value="@{d}" type="time"/>|<fmt:formatDate value="@{d}" type="both" dateStyle="short" timeStyle="short"/>`,
        jsp`<fmt:formatDate value="@{d}" pattern="EEE HH:mm Z" timeZone="Asia/Tokyo"/>|<fmt:timeZone value="GMT-3"><fmt:formatDate value="@{d}" pattern="HH"/></fmt:timeZone>|<fmt:formatDate value="@{null}"/>`,
        jsp`<fmt:setTimeZone value="Europe/Paris"/><fmt:formatDate value="@{d}" pattern="HH"/>`,
        jsp`<fmt:formatDate value="@{'today'}"/>`,
        '<fmt:parseDate value="2021-02-30" pattern="yyyy-MM-dd" parseLocale="en"/>',
      ]),
      'bundles.jsp': lines([
        '<fmt:message key="a"/>',
        '<fmt:bundle basename="app.text"><fmt:message key="a"/> <fmt:message> b </fmt:message> <fmt:message key="n"/> <fmt:message key=""/> <fmt:formatNumber value="1.5"/></fmt:bundle>',
        '<fmt:bundle basename="app.text" prefix="p."><fmt:message key="x"/> <fmt:message key="y"/></fmt:bundle>',
        jsp`<fmt:setBundle basename="app.text" var="b"/><fmt:message key="n" bundle="@{b}" var="m"><fmt:param> Ann </fmt:param><fmt:param value="@{1234}"/></fmt:message>@{m} @{b.locale} @{b.resourceBundle.a} @{b.resourceBundle.z}`,
        '<fmt:setBundle basename="absent"/><fmt:message key="a"/>',
      ]),
      'chosen.jsp': `${JSTL}<fmt:setLocale value="de-CH" scope="session"/><fmt:setBundle basename="app.text"/><fmt:message key="a"/> \${sessionScope['jakarta.servlet.jsp.jstl.fmt.locale.session']}`,
      ...BUNDLES,
    },
    { variants: [{ jar: false }, ...languages('en-US', 'de-AT', 'xx, fr-CA;q=0.5', 'fr', 'ja-JP')] },
  ),

  {
    ...pages(
      'settings in web.xml',
      {
        'x.jsp': `${taglib('fmt', 'http://java.sun.com/jsp/jstl/fmt')}<fmt:message key="a"/> <fmt:formatNumber value="1.5"/>`,
        ...BUNDLES,
      },
      {
        variants: [{ jar: false }, ...languages('de-CH', 'it')],
        webXml: ['javax', 'jakarta'].flatMap((api) => [
          contextParam(`${api}.servlet.jsp.jstl.fmt.localizationContext`, 'app.text'),
          contextParam(`${api}.servlet.jsp.jstl.fmt.fallbackLocale`, 'de'),
        ]),
      },
    ),
    targets: [JASPER, withPages(tomcat('9.0.98'))],
  },

  pages('tag files', {
    ...numbered(
      [
        jsp`<c:set var="own" value="page"/><t:typed n="7" flag="true" text="@{null}" list="@{[1]}"/><t:typed n="@{2.9}"/>`,
        jsp`<c:set var="row" value="before"/><t:rows count="2">(@{row} @{first} @{last})</t:rows>@{row} @{first} @{last}`,
        jsp`<t:alias var="answer"/>@{answer}@{result}`,
        jsp`<c:set var="x" value="mine"/><t:layout><jsp:attribute name="head"> <b>@{x}</b> </jsp:attribute><jsp:body>body <t:layout>inner</t:layout></jsp:body></t:layout>`,
        jsp`<t:dynamic zebra="1" id="@{1 + 1}" data-x="y" known="k"/>`,
        '<t:tree depth="3"/>',
        '<t:raw>${1} <c:out value="x"/> <%= 2 %></t:raw>',
        'lost<t:leave/>lost',
        '<fmt:timeZone value="GMT+2"><t:hour/></fmt:timeZone>',
        jsp`<c:catch var="e"><t:layout>@{1 mod 0}</t:layout></c:catch>@{e['class'].name} @{e.cause['class'].name}`,
        '<t:java n="3"/><t:java n="<%= 4 %>"/>',
        '<t:rows count="1"/><%= first %>',
        '<t:layout><%= 1 %></t:layout>',
        '<t:typed/>',
        '<t:typed n="1" other="2"/>',
        '<t:absent/>',
      ],
      OWN,
    ),
    'WEB-INF/tags/typed.tag': jsp`<%@ attribute name="n" type="java.lang.Integer" required="true" %><%@ attribute name="flag" type="java.lang.Boolean" %><%@ attribute name="text" %><%@ attribute name="list" type="java.util.List" %>[@{n['class'].name} @{n} @{flag} @{text == null} @{list} @{own}]`,
    'WEB-INF/tags/rows.tag': jsp`${CORE}<%@ attribute name="count" %><%@ variable name-given="row" %><%@ variable name-given="first" scope="AT_BEGIN" %><%@ variable name-given="last" scope="AT_END" %><c:set var="first" value="f"/><c:set var="last" value="l"/><c:forEach begin="1" end="@{count}" var="i"><c:set var="row" value="r@{i}"/><jsp:doBody/></c:forEach>`,
    'WEB-INF/tags/alias.tag': `${CORE}<%@ attribute name="var" required="true" rtexprvalue="false" %><%@ variable name-from-attribute="var" alias="result" scope="AT_END" %><c:set var="result" value="42"/>`,
    'WEB-INF/tags/layout.tag': jsp`<%@ attribute name="head" fragment="true" %>{@{empty head}<jsp:invoke fragment="head" var="h"/>@{h}@{h}|<jsp:doBody/>|@{x}}`,
    'WEB-INF/tags/dynamic.tag':
      '<%@ tag dynamic-attributes="rest" body-content="empty" %><%@ attribute name="known" %>${rest}',
    'WEB-INF/tags/tree.tag': jsp`${CORE}<%@ taglib prefix="t" tagdir="/WEB-INF/tags" %><%@ attribute name="depth" type="java.lang.Long" %>(@{depth}<c:if test="@{depth > 0}"><t:tree depth="@{depth - 1}"/></c:if>@{depth})`,
    'WEB-INF/tags/raw.tag': '<%@ tag body-content="tagdependent" %>[<jsp:doBody/>]',
    'WEB-INF/tags/leave.tag': `${CORE}<c:redirect url="/away"/>lost`,
    'WEB-INF/tags/hour.tag': jsp`${JSTL}<fmt:setLocale value="en"/><fmt:parseDate value="1970" pattern="yyyy" var="d"/>@{d.time}`,
    'WEB-INF/tags/java.tag':
      '<%@ tag import="java.util.*" %><%@ attribute name="n" type="java.lang.Integer" %><%! int calls; %><%= Collections.nCopies(n, ++calls) %><%= jspContext.getAttribute("n") %>',
  }),

  pages('Java among tags', {
    'WEB-INF/x.txt': 'x',
    ...numbered([
      jsp`<% int sum = 0; %><c:forEach begin="1" end="<%= 1 + 2 %>" var="i"><% sum += (Integer) pageContext.getAttribute("i"); %></c:forEach><%= sum %>`,
      jsp`<c:set var="x">a<% out.print(1.0); %><%= 'c' %></c:set>(@{x})<% out.print("after"); %>`,
      jsp`<% for (String s : new String[] {"a", "b"}) { pageContext.setAttribute("s", s); %><c:out value="@{s}"/><c:out value='<%= s + "!" %>'/><% } %>`,
      'a<c:if test="true"><% if (true) return; %></c:if>b',
      '<% boolean no = false; if (no) %>first\nsecond<% if (no) %>abc',
      jsp`<% request.setAttribute("d", 2.0); request.setAttribute("f", 1.5f); request.setAttribute("c", 'x'); request.setAttribute("l", 3L); request.setAttribute("a", new double[] {1}); %>@{d} @{f * 2} @{c} @{c + 1} @{l / 2} @{a[0]}`,
      jsp`<c:set var="n" value="@{1 + 1}"/><c:set var="d" value="@{4 / 2}"/><%= (Long) pageContext.findAttribute("n") + (Double) pageContext.getAttribute("d") %>`,
      '<jsp:useBean id="list" class="java.util.ArrayList" type="java.util.List"><% list.add("made"); %></jsp:useBean><%= list %>${list}',
      '<%! int n; public void jspInit() { n = 40; } %><%= n + 2 %> <%= config.getServletName() %> <%= getServletContext() == application %>',
      '<% try { %>a${1 mod 0}b<% } catch (ArithmeticException e) { %>c<% } %>',
      'a<% pageContext.include("/WEB-INF/x.txt"); request.getRequestDispatcher("/WEB-INF/x.txt").include(request, response); %>b',
      'a<% response.getWriter().print("first"); %>b',
      '<% response.setContentType("image/x"); response.getOutputStream().write(65); %>',
      jsp`<%@ page import="java.util.Locale, java.math.*" %>@{Locale.GERMANY} @{BigDecimal('1.50') * 2} @{Integer.MAX_VALUE + 1} @{Math.max(1, 2)} @{Boolean.TRUE}`,
    ]),
  }),
] satisfies Case[];
