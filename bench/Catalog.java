package bench;

import jakarta.servlet.GenericServlet;
import jakarta.servlet.ServletException;
import jakarta.servlet.ServletRequest;
import jakarta.servlet.ServletResponse;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

public class Catalog extends GenericServlet {
  private static final List<Map<String, Object>> ITEMS = IntStream.range(0, 100)
      .mapToObj(id -> Map.<String, Object>of("id", id, "name", "Nuts & bolts " + id, "stock", id % 7))
      .toList();

  @Override
  public void service(ServletRequest request, ServletResponse response) throws IOException, ServletException {
    request.setAttribute("items", ITEMS);
    request.getRequestDispatcher("/WEB-INF/table.jsp").forward(request, response);
  }
}
