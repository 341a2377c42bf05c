package shop.web;

import jakarta.servlet.ServletException;
import jakarta.servlet.annotation.*;
import jakarta.servlet.http.*;
import java.io.IOException;
import shop.model.User;

@WebServlet(urlPatterns = LoginServlet.PATH, initParams = @WebInitParam(name = "password", value = "se" + "same"))
public class LoginServlet extends HttpServlet {
    static final String PATH = "/login";
    private String password;

    @Override
    public void init() {
        password = getInitParameter("password");
    }

    @Override
    protected void doPost(HttpServletRequest request, HttpServletResponse response) throws ServletException, IOException {
        if (!password.equals(request.getParameter("password"))) {
            response.sendError(401, "Wrong password");
            return;
        }
        request.getSession().setAttribute("user", new User(request.getParameter("name")));
        Cookie[] cookies = request.getCookies();
        response.getWriter().printf("%s has %d cookies%n", GateFilter.CLIENT.get(), cookies == null ? 0 : cookies.length);
    }
}
