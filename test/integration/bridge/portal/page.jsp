<%@ page contentType="text/html;charset=UTF-8" session="false" %>before <jsp:include page="/open/included?q=caf%C3%A9"/> after
