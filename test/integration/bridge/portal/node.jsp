${param.q} <%= request.getAttribute("trail") %> <jsp:include page="/java.jsp"/>
