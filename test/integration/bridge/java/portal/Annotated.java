package portal;

import jakarta.servlet.annotation.*;

@WebServlet(urlPatterns = "/annotated", initParams = @WebInitParam(name = "greeting", value = "annotated"))
public class Annotated extends Probe {}
