package talk;

import jakarta.websocket.server.*;

@ServerEndpoint("/rooms/lobby")
public class Lobby extends Greeter {}
