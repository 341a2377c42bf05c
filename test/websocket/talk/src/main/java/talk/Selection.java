package talk;

import java.util.HashSet;
import java.util.Set;
import jakarta.websocket.*;
import jakarta.websocket.server.*;

public class Selection implements ServerApplicationConfig {
  @Override
  public Set<ServerEndpointConfig> getEndpointConfigs(Set<Class<? extends Endpoint>> scanned) {
    return Set.of(ServerEndpointConfig.Builder.create(Parts.class, "/parts").build());
  }

  @Override
  public Set<Class<?>> getAnnotatedEndpointClasses(Set<Class<?>> scanned) {
    Set<Class<?>> chosen = new HashSet<>(scanned);
    chosen.remove(Hidden.class);
    return chosen;
  }
}
