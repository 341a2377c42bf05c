package shop.web;

import jakarta.servlet.ServletException;
import jakarta.servlet.annotation.*;
import jakarta.servlet.http.*;
import java.io.*;
import java.util.*;
import java.util.stream.Collectors;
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
        PrintWriter out = response.getWriter();
        List<String> names = List.of("name", "absent", "password");
        names.forEach(name -> out.print(request.getParameter(name)));
        Map.of("name", 1).forEach((name, count) -> out.print(request.getParameter(name) + count));
        out.print(names.stream().map(request::getParameter).filter(Objects::nonNull).map(String::length).collect(Collectors.toList()));
        out.print(names.stream().map(name -> request.getParameter(name).trim()).anyMatch(value -> !value.isEmpty()));
        out.print(Optional.ofNullable(request.getHeader("X-Name")).orElseGet(() -> request.getParameter("name")));
        out.print(Optional.of("absent").map(request::getParameter).isPresent());
        Cookie[] cookies = request.getCookies();
        out.printf("%s has %d cookies%n", GateFilter.CLIENT.get(), cookies == null ? 0 : cookies.length);
    }
}
