import type { Case } from '../../recorder/case.js';
import { tomcat, withPages } from '../../recorder/targets.js';
import { tag } from '../../support/descriptors.js';
import { CORE, jsp, numbered, pages, PLAIN, taglib } from './builders.js';

const NAMESPACES = 'xmlns:jsp="http://java.sun.com/JSP/Page" xmlns:c="jakarta.tags.core"';
const group = (pattern, settings) =>
  tag(
    'jsp-property-group',
    tag('url-pattern', pattern),
    ...Object.entries(settings).map(([name, value]) => tag(name, value)),
  );

export default [
  pages(
    'text and escapes',
    numbered([
      jsp`a\b \\@{1} \@{1} \$ \#{x} \# $$@{1} $ { <\% %\> \< <a:b x="@{2}"> </a:b> <% /* %\> */ %>`,
      jsp`<c:out value="a\\b \"q\" \'s\' &quot; &apos; &amp; \@{1} \x <\% %\>" escapeXml="false"/>`,
      jsp`<c:out value='@{"a}b"} @{\'c\'}-@{{1:2}[1]}'/> <c:out value="@{\"x\"}"/> <c:out value="@{'\\\\'}"/> @{'\\'}`,
      jsp`<c:out value = "@{1}@{null}" /><c:if test="true"
        >x</c:if
        ><%--a--%><%----%>--%>`,
      jsp`<jsp:text> a @{1} <![CDATA[<b>@{2}]]> \@{3} </jsp:text><jsp:directive.page info="x"/>`,
      'one\r\ntwo\rthree\n${1}\r\n\u2028',
      jsp`<%@ page isELIgnored="true" %>@{1} \@{1} \$ #{ <c:out value="@{1} \$"/>`,
      jsp`@{ <%@ page isELIgnored="true" %>`,
      jsp`<%@ page deferredSyntaxAllowedAsLiteral="true" %>#{a} \#{b} <c:out value="#{c} d"/>`,
      jsp`<%@ page trimDirectiveWhitespaces="true" %> a <b> <i> @{1} @{2}
        <c:if test="true"> <c:out value="x"/> y </c:if> <%-- c --%> z <%-- d --%> `,
      jsp`<jsp:element name="a@{1}"><jsp:attribute name="href"> x@{2} </jsp:attribute><jsp:attribute name="class" trim="false"> y </jsp:attribute>
        <jsp:attribute name="id" omit="@{true}">z</jsp:attribute><jsp:attribute name="title">t</jsp:attribute><jsp:body>b</jsp:body></jsp:element><jsp:element name="br"/>`,
      jsp`<c:out><jsp:attribute name="value">
        <c:if test="true">a</c:if> &
        </jsp:attribute> <jsp:attribute name="escapeXml">false</jsp:attribute></c:out>`,
    ]),
  ),

  pages(
    'what Jasper refuses',
    numbered([
      '${1 +}',
      '${a',
      '${a.class}',
      '${x:y()}',
      '${fn:trim()}',
      '<%-- open',
      '<c:if test="true">',
      '</c:if>',
      '<c:if>x</c:if>',
      '<c:if test="true" other="1"/>',
      '<c:if test="true" var="${x}"/>',
      '<c:out value="a"default="b"/>',
      '<c:remove var="a">b</c:remove>',
      '<c:when test="true"/>',
      '<c:choose>text<c:when test="true"/></c:choose>',
      '<c:choose><c:otherwise/></c:choose>',
      '<c:forEach begin="1"/>',
      '<%@ page session="true" %>',
      '<%@ page colour="red" %>',
      '<%@ page buffer="8" %>',
      '<%@ pages %>',
      '<%@ attribute name="a" %>',
      '<%@ include file="absent.jspf" %>',
      '<%@ taglib prefix="c" uri="jakarta.tags.fmt" %>',
      '<jsp:nothing/>',
      '<jsp:doBody/>',
      '<jsp:param name="a" value="b"/>',
      '<jsp:include page="a">text</jsp:include>',
      '<jsp:useBean id="a"/>',
      '<jsp:useBean id="a" class="java.util.Date" scope="session"/>',
    ]),
  ),

  pages(
    'encodings',
    {
      'latin.jsp': Buffer.from('é ${param.v}', 'latin1'),
      'type.jsp': '<%@ page contentType="text/html; charset=UTF-8" %>é ${param.v}',
      'source.jsp': '<%@ page pageEncoding="UTF-8" %>é ${param.v}',
      'both.jsp': '<%@ page pageEncoding="UTF-8" contentType="text/plain;charset=ISO-8859-1" %>é € 😀 ${param.v}',
      'bom.jsp': '\ufeffé ${param.v}',
      'wide.jsp': Buffer.from('\ufeff<%@ page contentType="text/html;charset=UTF-8" %>é ${param.v}', 'utf16le'),
      'conflict.jsp': '\ufeff<%@ page pageEncoding="ISO-8859-1" %>é',
      'windows.jsp': Buffer.from('<%@ page pageEncoding="windows-1252" %>\x80 ${param.v}', 'latin1'),
      'parts.jsp':
        '<%@ page pageEncoding="UTF-8" %>é<%@ include file="WEB-INF/a.jspf" %><%@ include file="/WEB-INF/b.jspf" %>',
      'WEB-INF/a.jspf': 'é',
      'WEB-INF/b.jspf': '<%@ page pageEncoding="UTF-8" %>é',
      'long.jsp': `${PLAIN + CORE}a<c:forEach begin="1" end="2100">😀😀</c:forEach>`,
      'short.jsp': `${PLAIN}\${1}😀\${2}`,
    },
    { variants: [{ url: '?v=%C3%BC', jar: false }], tokens: [/(?:\xf0\x9f\x98\x80){100,}/] },
  ),

  pages('documents', {
    'markup.jspx': jsp`<?xml version="1.0"?>
      <html xmlns="http://www.w3.org/1999/xhtml" ${NAMESPACES} xmlns:svg="http://www.w3.org/2000/svg" lang="en">
        <!-- gone -->
        <p title='a "b" &amp; &lt;@{1 lt 2}' class="\@{x}
          y">Hello &#38; &lt;é&gt; <b>@{1}</b> <i/> <i> </i> <i><!-- --></i>\@{2} <![CDATA[<raw> @{3}]]> </p>
        <c:forEach begin="1" end="2" var="i"> <svg:g id="g@{i}"/> </c:forEach>
        <q a="&quot; ' > &amp; &lt; a\b" b="&quot; ' > &amp; &lt; a\b @{'&lt;&quot;'}"/>
        <jsp:text> </jsp:text><?ignored?>
        <c:out value="@{'&quot;'} \@{4} a\b"/>
      </html>`,
    'root.jspx': `<jsp:root ${NAMESPACES} version="2.0"><jsp:directive.page contentType="text/html" session="false"/> a <b/> <c/></jsp:root>`,
    'root.jsp': `<!-- x --><jsp:root ${NAMESPACES} version="2.0"><jsp:directive.include file="WEB-INF/part.jspf"/><a/></jsp:root>`,
    'WEB-INF/part.jspf': ' <%-- standard --%>${1}',
    'doctype.jspx': `<a ${NAMESPACES}><jsp:output doctype-root-element="a" doctype-public="p" doctype-system="s" omit-xml-declaration="yes"/></a>`,
    'system.jspx': `<jsp:root ${NAMESPACES} version="2.0"><jsp:output doctype-root-element="a" doctype-system="s" omit-xml-declaration="no"/><a/></jsp:root>`,
    'ignored.jspx': `<a ${NAMESPACES}><jsp:directive.page isELIgnored="true"/> <b c="\${1}"> </b>\${2}</a>`,
    'latin.jspx': Buffer.from(`<?xml version="1.0" encoding="ISO-8859-1"?><a>é</a>`, 'latin1'),
    'tags.jspx': `<t:box xmlns:t="urn:jsptagdir:/WEB-INF/tags" n="2">in</t:box>`,
    'WEB-INF/tags/box.tagx': `<div ${NAMESPACES} id="\${n}"><jsp:directive.attribute name="n"/> <jsp:doBody/></div>`,
    'java.jspx': `<a ${NAMESPACES}><jsp:declaration>int n = 2;</jsp:declaration><jsp:scriptlet>if (n &lt; 3) {</jsp:scriptlet><c:out value="%= n + 1 %"/><jsp:scriptlet>}</jsp:scriptlet><jsp:expression><![CDATA[n < 1]]></jsp:expression></a>`,
    'open.jspx': '<a><b></a>',
    'prefix.jspx': '<a><x:b/></a>',
    'entity.jspx': '<a>&nbsp;</a>',
  }),

  pages(
    'property groups',
    {
      'a/x.jsp': '${1} é ',
      'a/b/x.jsp': '${1} é ',
      'a/b/exact.jsp': '${1} <%= 2 %>',
      'a/b/own.jsp': '<%@ page isELIgnored="true" contentType="text/css" %>${1}',
      'strict/java.jsp': '<%= 1 %>',
      'strict/prefix.jsp': '<x:y/>',
      'xml/x.jsp': '<a> <b/> </a>',
      'mapped.jsp': `${taglib('k', '/core')}${taglib('l', 'WEB-INF/own.tld')}<k:out value="k"/><l:hello/>`,
      'a/style.css': '${1 + 1}',
      'WEB-INF/1.jspf': '(1)',
      'WEB-INF/2.jspf': '(2)',
      'WEB-INF/c.tld':
        '<taglib><tlib-version>1.1</tlib-version><jsp-version>2.0</jsp-version><short-name>c</short-name><uri>jakarta.tags.core</uri><tag><name>out</name><tag-class>org.apache.taglibs.standard.tag.rt.core.OutTag</tag-class><attribute><name>value</name></attribute></tag></taglib>',
      'WEB-INF/own.tld':
        '<taglib version="2.0"><tlib-version>1.0</tlib-version><short-name>o</short-name><tag-file><name>hello</name><path>/WEB-INF/tags/x.tag</path></tag-file></taglib>',
      'WEB-INF/tags/x.tag': 'hello',
    },
    {
      webXml: tag(
        'jsp-config',
        tag('taglib', tag('taglib-uri', '/core'), tag('taglib-location', '/WEB-INF/c.tld')),
        group('/a/*', {
          'el-ignored': true,
          'page-encoding': 'UTF-8',
          'include-prelude': '/WEB-INF/1.jspf',
          'include-coda': '/WEB-INF/1.jspf',
        }),
        group('/a/b/*', {
          'el-ignored': false,
          'include-prelude': '/WEB-INF/2.jspf',
          'default-content-type': 'text/plain',
          'trim-directive-whitespaces': true,
        }),
        group('/a/b/exact.jsp', { 'el-ignored': true, buffer: 'none' }),
        group('/strict/*', { 'scripting-invalid': true, 'error-on-undeclared-namespace': true }),
        group('/xml/*', { 'is-xml': true }),
      ),
      requests: [{ url: '/a/style.css' }, { url: '/a/absent.css' }],
    },
  ),

  {
    ...pages('a descriptor of version 2.3 ignores EL', {
      'WEB-INF/web.xml':
        '<!DOCTYPE web-app PUBLIC "-//Sun Microsystems, Inc.//DTD Web Application 2.3//EN" "http://java.sun.com/dtd/web-app_2_3.dtd"><web-app/>',
      'off.jsp': `${taglib('c', 'http://java.sun.com/jsp/jstl/core')}\${1} <c:out value="\${2}"/>`,
      'on.jsp': '<%@ page isELIgnored="false" %>${1} #{2}',
      'old.jsp': `${taglib('c', 'http://java.sun.com/jstl/core')}\${1} <c:forEach var="i" begin="1" end="\${1 + 1}"><c:out value="n\${i * 2}"/></c:forEach><c:if test="\${empty param.x}">none</c:if>`,
    }),
    targets: [withPages(tomcat('9.0.98'), ['org.apache.taglibs:taglibs-standard-jstlel:1.2.5'])],
  },
] satisfies Case[];
