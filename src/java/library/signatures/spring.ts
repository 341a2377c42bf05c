// The classes are in `extensions/spring/translated-filters.ts`.

const FILTER_PARAMETERS = '(HttpServletRequest, HttpServletResponse, FilterChain)';

export const SPRING = `
abstract class org.springframework.web.filter.GenericFilterBean implements Filter
  new()
  protected org.apache.commons.logging.Log logger
  FilterConfig? getFilterConfig()
  protected String? getFilterName()
  protected ServletContext getServletContext()
  protected waits void initFilterBean()
  waits void afterPropertiesSet()
  void setBeanName(String)
  void setServletContext(ServletContext)
  void setEnvironment(Object) => !
  protected Object createEnvironment() => !
  protected void initBeanWrapper(Object) => !

abstract class org.springframework.web.filter.OncePerRequestFilter extends GenericFilterBean
  new()
  waits void doFilter(ServletRequest, ServletResponse, FilterChain)
  protected abstract waits void doFilterInternal${FILTER_PARAMETERS}
  protected waits boolean shouldNotFilter(HttpServletRequest)
  protected boolean shouldNotFilterErrorDispatch()
  protected String getAlreadyFilteredAttributeName()
  protected boolean shouldNotFilterAsyncDispatch() => !
  protected void doFilterNestedErrorDispatch${FILTER_PARAMETERS} => !
`;
