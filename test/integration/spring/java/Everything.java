import org.springframework.stereotype.Controller;
import org.springframework.web.bind.annotation.RequestMapping;

/** Makes Spring MVC find a controller for every path. */
@Controller
public class Everything {
  @RequestMapping({"", "/**"})
  public void answer() {}
}
