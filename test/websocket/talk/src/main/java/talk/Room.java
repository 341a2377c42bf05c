package talk;

import jakarta.websocket.server.*;

@ServerEndpoint(Room.ROOT + "/{name}")
public class Room extends Greeter {
  static final String ROOT = "/rooms";
}
