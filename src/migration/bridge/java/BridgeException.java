package webxml.bridge;

/** Something that the bridge cannot do exactly. It fails the request, and webxml logs the message too. */
final class BridgeException extends RuntimeException {
  private static final long serialVersionUID = 1;

  BridgeException(String message) {
    super(message);
  }
}
