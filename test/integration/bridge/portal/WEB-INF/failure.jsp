<%@ page isErrorPage="true" session="false" %>failure page: <%= exception %>
