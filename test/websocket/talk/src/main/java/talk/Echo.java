package talk;

import java.io.IOException;
import java.nio.ByteBuffer;
import jakarta.websocket.*;
import jakarta.websocket.server.*;

@ServerEndpoint(value = "/echo", subprotocols = {"one", "two"})
public class Echo {
  @OnMessage
  public String onMessage(String text, Session session) throws IOException {
    switch (text) {
      case "throw":
        throw new IllegalArgumentException("asked to");
      case "close":
        session.close();
        return null;
      case "close 4000":
        session.close(new CloseReason(CloseReason.CloseCodes.getCloseCode(4000), "é".repeat(100)));
        return null;
      case "idle":
        session.setMaxIdleTimeout(100);
        return null;
      case "grow":
        session.setMaxTextMessageBufferSize(500000);
        return "grown";
      case "ping":
        session.getBasicRemote().sendPing(ByteBuffer.wrap(new byte[] {7, 8}));
        return null;
      case "async":
        session.getAsyncRemote().sendText("sent", result -> Journal.note("ok " + result.isOK()));
        return null;
      case "peers":
        return "peers " + session.getOpenSessions().size();
      default:
        return text;
    }
  }

  @OnMessage
  public byte[] onMessage(byte[] bytes) {
    return bytes;
  }

  @OnMessage
  public void onPong(PongMessage pong, Session session) throws IOException {
    session.getBasicRemote().sendText("pong of " + pong.getApplicationData().remaining());
  }

  @OnClose
  public void onClose(Session session, CloseReason reason) throws IOException {
    Journal.note("closed " + reason.getCloseCode().getCode() + " " + session.isOpen());
    try {
      if ("farewell".equals(session.getQueryString())) session.getBasicRemote().sendText("too late");
    } catch (IllegalStateException refused) {
      Journal.note(refused.getMessage());
    }
  }

  @OnError
  public void onError(Throwable thrown) {
    Journal.note(thrown instanceof IOException ? "connection lost" : thrown.toString());
  }
}
