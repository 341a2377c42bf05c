package talk;

import jakarta.websocket.server.*;

@ServerEndpoint("/{name}/hall")
public class Anywhere extends Greeter {}
