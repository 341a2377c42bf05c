<%@ page contentType="text/html;charset=UTF-8" pageEncoding="UTF-8" %>
<%@ taglib prefix="c" uri="jakarta.tags.core" %>
<%@ taglib prefix="fmt" uri="jakarta.tags.fmt" %>
<%-- An ordinary JSP, with EL and JSTL. Edit it, and reload the page a few seconds later. --%>
<c:set var="visits" value="${visits + 1}" scope="session" />
<jsp:useBean id="now" class="java.util.Date" />
<!doctype html>
<html lang="en">
  <head>
    <meta charset="utf-8" />
    <meta name="viewport" content="width=device-width, initial-scale=1" />
    <title>webxml: a JSP</title>
    <link rel="icon" href="data:," />
    <link rel="stylesheet" href="<c:url value="/style.css" />" />
  </head>
  <body>
    <h1>Hello, <c:out value="${empty param.name ? 'visitor' : param.name}" /></h1>
    <p>
      This is <code>webapp/visit.jsp</code>, running on Node. You have opened it ${visits} time${visits == 1 ? '' : 's'},
      most recently on <fmt:formatDate value="${now}" type="both" dateStyle="long" />.
    </p>
    <form>
      <label>Your name <input name="name" value="<c:out value="${param.name}" />" /></label>
      <button>Greet me</button>
    </form>
    <p>Your browser accepts these languages:</p>
    <ol>
      <c:forEach items="${pageContext.request.locales}" var="locale">
        <li><c:out value="${locale}" /></li>
      </c:forEach>
    </ol>
    <p><a href="<c:url value="/" />">Back to the filters</a></p>
  </body>
</html>
