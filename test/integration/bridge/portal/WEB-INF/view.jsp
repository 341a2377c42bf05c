<%@ page contentType="text/html;charset=UTF-8" %>view: ${note} ${count} ${invoice.total} ${param.q}
