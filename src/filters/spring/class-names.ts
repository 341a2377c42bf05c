export const CONTEXT_LOADER_LISTENER = 'org.springframework.web.context.ContextLoaderListener';
export const DISPATCHER_SERVLET = 'org.springframework.web.servlet.DispatcherServlet';
export const CORS_FILTER = 'org.springframework.web.filter.CorsFilter';
