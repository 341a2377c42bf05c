import type { Case } from '../../recorder/case.js';
import { servlet, tag } from '../../support/descriptors.js';
import { CORE, jsp, numbered, pages, PLAIN } from './builders.js';

const filler = (count) => `<c:forEach begin="1" end="${count}">0123456789</c:forEach>`;
/** Keeps the recording short. */
const FILLER = /(?:0123456789)+/;
const WHERE = jsp`[@{pageContext.request.servletPath} @{pageContext.request.queryString} @{requestScope['jakarta.servlet.include.servlet_path']} @{requestScope['jakarta.servlet.forward.servlet_path']} @{param.a},@{paramValues.a[1]}]`;
const errorPage = (what, location) => tag('error-page', what, tag('location', location));

export default [
  pages(
    'includes and forwards',
    {
      ...numbered([
        jsp`a<jsp:include page="WEB-INF/where.jsp?a=1"><jsp:param name="a" value="é &@{2}"/></jsp:include>b`,
        'a<jsp:include page="/WEB-INF/sub/relative.jsp"/>b',
        'a<jsp:include page="/WEB-INF/text.html"/>b<jsp:include page="/WEB-INF/text.html" flush="true"/>',
        'a<jsp:include page="/absent.jsp"/>b',
        'a<jsp:include page="/absent.html"/>b',
        'a<jsp:include page="/WEB-INF/heads.jsp"/>b',
        'a<jsp:include page="/WEB-INF/forwards.jsp"/>b',
        'a<jsp:include page="/print"/>b',
        'a<jsp:include page="/write"/>b',
        jsp`<c:set var="x">(<jsp:include page="/WEB-INF/where.jsp" flush="true"/>)</c:set>@{x}@{x}`,
        'a<jsp:forward page="/WEB-INF/sub/relative.jsp?a=f"/>b',
        'a<jsp:forward page="/WEB-INF/text.html"/>b',
        'a<jsp:forward page="/absent.jsp"/>',
        'a<jsp:forward page="/write"/>',
        jsp`<c:set var="x">a<jsp:forward page="/WEB-INF/where.jsp"/></c:set>b`,
        jsp`<jsp:include><jsp:attribute name="page">/WEB-INF/@{'where'}.jsp</jsp:attribute><jsp:body><jsp:param name="a"><jsp:attribute name="value">v</jsp:attribute></jsp:param></jsp:body></jsp:include>`,
        jsp`<c:import url="WEB-INF/where.jsp" var="x"><c:param name="a" value="i"/></c:import>@{x}<c:import url="/WEB-INF/text.html"/><c:import url="/write"/><c:import url="/WEB-INF/heads.jsp"/>`,
        '<c:import url="/absent.html"/>',
      ]),
      'WEB-INF/where.jsp': `<%@ page session="false" %>${WHERE}`,
      'WEB-INF/sub/relative.jsp': '<%@ page session="false" %><jsp:include page="../where.jsp"/>',
      'WEB-INF/heads.jsp': '<%@ page contentType="image/png" %>${pageContext.response.setHeader("X-Lost", "1")}h',
      'WEB-INF/forwards.jsp': '<%@ page session="false" %>lost<jsp:forward page="where.jsp"/>',
      'WEB-INF/text.html': 'text ${1}',
    },
    {
      contextPath: '/shop',
      variants: [{ url: '?a=0', jar: false }],
      webXml: [
        servlet('print', 'probe.Report', '/print', { steps: 'print p, stop' }),
        servlet('write', 'probe.Report', '/write', { steps: 'write w, stop' }),
      ],
    },
  ),

  pages(
    'buffers',
    {
      'WEB-INF/other.txt': 'other',
      ...numbered([
        `${filler(800)}<jsp:forward page="/WEB-INF/other.txt"/>`,
        `${filler(830)}<c:catch var="e"><jsp:forward page="/WEB-INF/other.txt"/></c:catch>\${not empty e}`,
        `${filler(1500)}<c:redirect url="/elsewhere"/>`,
        `${filler(1500)}\${pageContext.response.committed}${filler(200)}\${pageContext.response.committed}\${pageContext.response.setHeader('X-Late', '1')}`,
        `<%@ page buffer="32kb" %>${filler(3000)}<c:redirect url="/elsewhere"/>`,
        `<%@ page buffer="1kb" autoFlush="false" %>${filler(103)}`,
        `<%@ page buffer="1kb" autoFlush="false" %>${filler(100)}\${pageContext.out.remaining}`,
        '<%@ page buffer="none" %>a<c:catch var="e"><jsp:forward page="/WEB-INF/other.txt"/></c:catch>${not empty e}',
        'a${pageContext.out.clearBuffer()}b${pageContext.out.flush()}${pageContext.response.committed}',
        `${filler(800)}\${1 mod 0}`,
      ]),
    },
    { tokens: [FILLER] },
  ),

  pages(
    'error pages',
    {
      'own.jsp': jsp`<%@ page errorPage="WEB-INF/error.jsp?a=1" session="false" %>lost@{1 mod 0}`,
      'flushed.jsp': jsp`<%@ page errorPage="/WEB-INF/error.jsp" session="false" %>sent@{pageContext.out.flush()}kept@{1 mod 0}`,
      'plain.jsp': jsp`<%@ page errorPage="/WEB-INF/text.html" session="false" %>@{1 mod 0}`,
      'inner.jsp': `${PLAIN}a<jsp:include page="own.jsp"/>b`,
      'typed.jsp': jsp`${PLAIN}@{1 mod 0}`,
      'nested.jsp': `${PLAIN}<jsp:include page="typed.jsp"/>`,
      'number.jsp': jsp`${PLAIN}<% Integer.parseInt("x"); %>`,
      'status.jsp': jsp`${PLAIN}lost@{pageContext.response.sendError(403, 'no')}lost`,
      'direct.jsp':
        '<%@ page isErrorPage="true" session="false" %>${empty pageContext.exception} ${pageContext.errorData.statusCode}',
      'WEB-INF/error.jsp': jsp`<%@ page isErrorPage="true" session="false" %>@{pageContext.errorData.statusCode} @{pageContext.errorData.requestURI} @{pageContext.errorData.servletName} @{pageContext.exception['class'].name} @{pageContext.errorData.throwable.message} @{param.a}`,
      'WEB-INF/status.jsp': jsp`<%@ page session="false" %>@{requestScope['jakarta.servlet.error.status_code']} @{requestScope['jakarta.servlet.error.message']}`,
      'WEB-INF/text.html': 'sorry',
    },
    {
      webXml: [
        errorPage(tag('exception-type', 'java.lang.ArithmeticException'), '/WEB-INF/error.jsp'),
        errorPage(tag('exception-type', 'java.lang.IllegalArgumentException'), '/WEB-INF/error.jsp?a=2'),
        errorPage(tag('error-code', '403'), '/WEB-INF/status.jsp'),
      ],
      requests: [
        { method: 'PUT', url: '/direct.jsp' },
        { method: 'DELETE', url: '/own.jsp' },
        ...['', '=true&a', '=no', 'd'].map((rest) => ({ url: `/direct.jsp?jsp_precompile${rest}` })),
      ],
    },
  ),

  pages(
    'sessions and forms',
    {
      'count.jsp': jsp`${CORE}<c:set var="n" value="@{n + 1}" scope="session"/>@{n} @{sessionScope.n} @{pageContext.session['new']} <c:url value="/count.jsp"/>`,
      'none.jsp': jsp`${PLAIN}@{n}|@{sessionScope.n}|@{empty sessionScope}`,
      'refused.jsp': `${PLAIN + CORE}<c:set var="n" value="1" scope="session"/>`,
      'end.jsp': jsp`${CORE}@{pageContext.session.invalidate()}@{n}<c:remove var="n"/>gone`,
      'form.jsp': jsp`${PLAIN}@{param.a} @{paramValues.a[1]} @{[1].stream().map(x -> param.a).toList()}`,
    },
    {
      variants: [{}, {}],
      requests: [
        {
          method: 'POST',
          url: '/form.jsp?a=1',
          headers: { 'Content-Type': 'application/x-www-form-urlencoded' },
          body: 'a=%C3%A9',
        },
      ],
    },
  ),
] satisfies Case[];
