package shop;

import jakarta.servlet.http.*;
import org.springframework.security.access.prepost.PreAuthorize;
import org.springframework.security.web.csrf.CsrfToken;
import org.springframework.web.bind.annotation.*;

/** ports/orders.mjs takes over /orders/*. */
@RestController
public class Orders {
  @GetMapping("/orders/new")
  public String form(HttpServletRequest request) {
    return request.getRemoteUser() + " " + request.isUserInRole("ADMIN") + " value=\"" + ((CsrfToken) request.getAttribute("_csrf")).getToken() + "\"";
  }

  @PostMapping("/orders/new")
  public String order(@RequestParam("item") String item, HttpSession session) {
    session.setAttribute("item", item);
    return "ordered " + item;
  }

  @GetMapping("/orders/report")
  public String report() { return "report"; }

  @GetMapping("/basket")
  public String basket(HttpSession session) { return "basket: " + session.getAttribute("item"); }

  @PreAuthorize("hasRole('ADMIN')")
  @GetMapping("/refunds/{id}")
  public String refund() { return "refund"; }
}
