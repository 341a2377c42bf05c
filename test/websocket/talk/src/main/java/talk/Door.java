package talk;

import java.util.List;
import jakarta.servlet.http.HttpSession;
import jakarta.websocket.*;
import jakarta.websocket.server.*;

public class Door extends ServerEndpointConfig.Configurator {
  @Override
  public boolean checkOrigin(String origin) {
    return origin.equals("https://good.example");
  }

  @Override
  public void modifyHandshake(ServerEndpointConfig config, HandshakeRequest request, HandshakeResponse response) {
    if (request.getParameterMap().containsKey("fail")) throw new SecurityException("no entry");
    HttpSession session = (HttpSession) request.getHttpSession();
    if (session != null) config.getUserProperties().put("colour", session.getAttribute("colour"));
    response.getHeaders().put("X-Door", List.of(request.getHeaders().get("ORIGIN").get(0)));
  }
}
