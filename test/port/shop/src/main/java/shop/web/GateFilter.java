package shop.web;

import jakarta.servlet.*;
import jakarta.servlet.http.*;
import java.io.IOException;
import java.util.*;
import java.util.logging.Logger;
import shop.model.User;

/**
 * Sends visitors to the login, and keeps customers out of the administration.
 */
public class GateFilter implements Filter {
    private static final Logger LOG = Logger.getLogger(GateFilter.class.getName());
    static final ThreadLocal<String> CLIENT = new ThreadLocal<>();

    private final Set<String> open = new HashSet<>();

    @Override
    public void init(FilterConfig config) throws ServletException {
        Filter.super.init(config);
        for (String path : config.getInitParameter("open").split(",")) {
            open.add(path.trim());
        }
    }

    @Override
    public void doFilter(ServletRequest req, ServletResponse res, FilterChain chain) throws IOException, ServletException {
        HttpServletRequest request = (HttpServletRequest) req;
        HttpServletResponse response = (HttpServletResponse) res;

        // Every client names itself.
        if (request.getHeader("X-Client").equals("banned")) {
            response.sendError(HttpServletResponse.SC_FORBIDDEN);
            return;
        }
        CLIENT.set(request.getHeader("X-Client"));
        try {
            if (open.contains(request.getServletPath()) || isAllowed(request)) {
                chain.doFilter(req, res);
            } else {
                LOG.fine("Refused " + request.getRequestURI());
                response.sendRedirect(request.getContextPath() + "/login"); // not a forward
            }
        } finally {
            CLIENT.remove();
        }
    }

    private boolean isAllowed(HttpServletRequest request) {
        HttpSession session = request.getSession(false);
        User user = session == null ? null : (User) session.getAttribute("user");
        return user != null && (!request.getServletPath().startsWith("/admin") || user.getRole() == User.Role.ADMIN);
    }
}
