import type { Case } from '../../recorder/case.js';
import { SPRING, SPRING_SECURITY_MVC, withPages } from '../../recorder/targets.js';
import { bean, beans, contextParam, LISTENER } from '../../support/spring-beans.js';
import { CONTEXT_FILE, http, rule, secured, securityBean, USERS } from '../../support/spring-security.js';
import { CORE, jsp, lines, pages, PLAIN, taglib } from './builders.js';

const TAGS =
  taglib('spring', 'http://www.springframework.org/tags') + taglib('form', 'http://www.springframework.org/tags/form');
const START = PLAIN + CORE + TAGS;
const SEC = taglib('sec', 'http://www.springframework.org/security/tags');
const messageSource = (name, properties) =>
  bean(`org.springframework.context.support.${name}`, 'id="messageSource"', properties);
const languages = ['en', 'de-CH', 'fr'].map((value) => ({ headers: { 'Accept-Language': value } }));
const basic = (name) => ({ headers: { Authorization: `Basic ${btoa(`${name}:secret`)}` }, jar: name });

/** A cookie and the entry of a map are beans that both servers have. */
const MODEL = jsp`<c:set var="user" value="@{cookie.name}" scope="request"/><c:set var="tags" value="@{{'k': ['b', 2]}.entrySet().iterator().next()}" scope="request"/>`;
const inForm = (html, model = 'user') => `<form:form modelAttribute="${model}" action="/a">${html}</form:form>`;

const MESSAGES = lines(
  [
    '<spring:message code="a"/>|<spring:message code="b"/>|<spring:message code="z" text="<none>" htmlEscape="true"/>|<spring:message code="n"/>',
    jsp`<spring:message code="n" arguments="x,y"/>|<spring:message code="n" arguments="x;y" argumentSeparator=";"/>|<spring:message code="n" arguments="@{[1234, 2]}"/>`,
    jsp`<spring:message code="n" arguments="@{1.5}" var="m"><spring:argument> last </spring:argument></spring:message>@{m}`,
    '<spring:message code="n" arguments="&quot;,</b>" javaScriptEscape="true"/> <spring:message text="It\'\'s {0}" arguments="x"/>',
    '<spring:message code="z"/>',
  ],
  START,
);
const bundles = (folder) => ({
  [`${folder}/text.properties`]: "a=base\nb=base b\nn=It''s {0} and {1}",
  [`${folder}/text_de.properties`]: 'a=Grüße',
  [`${folder}/text_en.properties`]: 'a=Hello\nb=English b',
});
const onSpring = (each): Case => ({ ...each, targets: [withPages(SPRING['6.2'])] });

export default [
  onSpring(
    pages(
      'URLs and forms',
      {
        [CONTEXT_FILE]: beans(),
        'urls.jsp': lines(
          [
            '<spring:url value="/a/{id}/{/rest}?x=1"><spring:param name="id" value="é /?"/><spring:param name="rest" value="b/c"/><spring:param name="q &" value="a+b=c&d /?"/><spring:param name="flag"/></spring:url>',
            '<spring:url value="near" htmlEscape="true"><spring:param name="a"> 1 </spring:param><spring:param name="b" value=""/></spring:url>',
            jsp`<spring:url value="http://other.test/x" var="u"/>@{u} <spring:url value="/x" context="other/"/> <spring:url value="/x" context="/" javaScriptEscape="true"/>`,
            `<spring:escapeBody htmlEscape="true"><é'"></spring:escapeBody><spring:htmlEscape defaultHtmlEscape="true"/><spring:escapeBody>&</spring:escapeBody>`,
          ],
          START,
        ),
        'latin.jsp': `<%@ page contentType="text/html;charset=ISO-8859-1" pageEncoding="UTF-8" session="false" %>${TAGS}<spring:escapeBody htmlEscape="true">${String.fromCharCode(...Array.from({ length: 0x2700 - 0x20 }, (_, index) => index + 0x20).filter((code) => code < 0x400 || code >= 0x2000)).replace(/[$#%\\]/g, '')}</spring:escapeBody>`,
        'forms.jsp': lines(
          [
            `${MODEL}<form:form modelAttribute="user"/>`,
            '<form:form modelAttribute="user" method="delete" id="f" name="n" cssClass="c" action="/a?b&c" enctype="multipart/form-data" acceptCharset="UTF-8" novalidate="novalidate" role="form" data-x="&quot;"/>',
            '<form:form method="GET" servletRelativeAction="/go" id=""/>',
            inForm(
              '<form:label path="value" cssClass="l">V</form:label><form:input path="value" size="3" readonly="true" disabled="true" onchange="f()" title="t" placeholder="p"/><form:errors path="value"/><form:errors path="*"/>',
            ),
            inForm(
              '<form:input path="maxAge" type="number" id="age"/><form:password path="value"/><form:password path="value" showPassword="true" htmlEscape="false"/><form:hidden path="domain"/><form:textarea path="value" rows="2"/>',
            ),
            inForm(
              '<form:checkbox path="secure"/><form:checkbox path="secure" label="<S>" disabled="true"/><form:radiobutton path="name" value="name" label="N"/><form:radiobutton path="maxAge" value="-1"/><form:radiobutton path="name" value="x" id="r"/>',
            ),
            inForm(
              jsp`<form:select path="name" items="@{['a', 'name']}"/><form:select path="maxAge"><form:option value="" label="-"/><form:option value="-1">@{value}!</form:option><form:options items="@{{1: 'one', 2: '<two>'}}" cssClass="o"/></form:select>`,
            ),
            inForm(
              jsp`<form:select path="name"><form:options items="@{[user]}" itemValue="name" itemLabel="value" id="o"/></form:select><form:radiobuttons path="name" items="@{['name', 'b']}" delimiter=", " element="li"/><form:button name="go" value="1">Go</form:button><form:button/>`,
            ),
            inForm(
              jsp`<form:checkboxes path="value" items="@{['a', 'b', '2']}"/><form:select path="value" multiple="true" items="@{[2, 3]}"/><form:checkbox path="value" value="b"/><form:input path="value[0]"/>`,
              'tags',
            ),
            jsp`<spring:bind path="user.value">@{status.expression} @{status.value} @{status.error} (@{status.errorMessage})</spring:bind><spring:nestedPath path="user"><spring:bind path="name">@{status.path}</spring:bind></spring:nestedPath><spring:hasBindErrors name="user">x</spring:hasBindErrors>`,
            '<c:set var="x"><form:form modelAttribute="absent"><form:input path="a"/></form:form></c:set>',
            '<c:set var="x"><form:form modelAttribute="user"><form:input path="absent"/></form:form></c:set>',
          ],
          START,
        ),
      },
      { contextPath: '/shop', webXml: [LISTENER], variants: [{ url: '?a=1&b=2', headers: { Cookie: "name=<it's>" } }] },
    ),
  ),
  onSpring(
    pages(
      'messages from resource bundles',
      {
        [CONTEXT_FILE]: beans(messageSource('ResourceBundleMessageSource', { basename: 'app.text' })),
        'x.jsp': MESSAGES,
        ...bundles('WEB-INF/classes/app'),
      },
      { webXml: [LISTENER], variants: languages },
    ),
  ),
  onSpring(
    pages(
      'messages from reloadable files',
      {
        [CONTEXT_FILE]: beans(
          messageSource('ReloadableResourceBundleMessageSource', {
            basenames: ['/WEB-INF/absent', '/WEB-INF/text'],
            defaultEncoding: 'UTF-8',
            useCodeAsDefaultMessage: true,
          }),
        ),
        'x.jsp': MESSAGES,
        ...bundles('WEB-INF'),
      },
      { webXml: [LISTENER, contextParam('defaultHtmlEscape', 'true')], variants: languages },
    ),
  ),
  {
    name: 'the tags of Spring Security',
    targets: [withPages(SPRING_SECURITY_MVC['6.5'], ['org.springframework.security:spring-security-taglibs:6.5.5'])],
    compareBody: true,
    ...secured(
      [
        http(
          'request-matcher="ant"',
          rule('/admin/**', "hasRole('ADMIN')"),
          rule('/edit', 'isAuthenticated()', 'method="POST"'),
          rule('/**', 'permitAll'),
          '<http-basic/>',
        ),
        USERS,
        securityBean('web.access.expression.DefaultWebSecurityExpressionHandler'),
      ],
      {
        files: {
          'x.jsp': lines(
            [
              jsp`<sec:authorize access="hasRole('ADMIN')">admin</sec:authorize>|<sec:authorize access="isAnonymous()">guest</sec:authorize>|<sec:authorize access="isAuthenticated() and !hasAuthority('audit')" var="plain"/>@{plain}`,
              '<sec:authorize url="/admin/users">link</sec:authorize>|<sec:authorize url="/edit">get</sec:authorize>|<sec:authorize url="/edit" method="POST">post</sec:authorize>|<sec:authorize>never</sec:authorize>',
              jsp`<sec:authentication property="name"/> <sec:authentication property="authorities"/> <sec:authentication property="authorities" var="all"/>@{all.iterator().next().authority}`,
              '<sec:authentication property="principal.username" htmlEscape="false"/>',
              '<sec:csrfInput/><sec:csrfMetaTags/>${_csrf.parameterName} ${_csrf.token}',
              '<form:form action="/a"/><form:form action="/a" method="get"/>',
            ],
            `${CORE}${TAGS}${SEC}`,
          ),
        },
      },
    ),
    requests: [{ url: '/x.jsp' }, { url: '/x.jsp', ...basic('ann') }, { url: '/x.jsp', ...basic('root') }],
  },
] satisfies Case[];
