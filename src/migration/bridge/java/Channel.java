package webxml.bridge;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedInputStream;
import java.io.BufferedOutputStream;
import java.io.Closeable;
import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.net.InetSocketAddress;
import java.net.Proxy;
import java.net.Socket;
import java.security.SecureRandom;
import java.util.Arrays;
import java.util.Base64;
import java.util.List;

/** A connection to webxml on which both ends have proved the key. A frame is a kind, a length and a payload. */
final class Channel implements Closeable {
  static final int MESSAGE = 0;
  static final int BYTES = 1;
  /** UTF-16, with the low byte first. */
  static final int TEXT = 2;

  private static final int MAX_FRAME_BYTES = 64 * 1024 * 1024;
  private static final int BUFFER_BYTES = 16 * 1024;
  private static final int HANDSHAKE_MS = 10_000;
  private static final SecureRandom RANDOM = new SecureRandom();

  private final Socket socket = new Socket(Proxy.NO_PROXY);
  private final DataInputStream in;
  private final DataOutputStream out;
  /** That of the frame that was read last. */
  byte[] payload;

  Channel(InetSocketAddress address, String instance, Key key) throws IOException {
    try {
      socket.setTcpNoDelay(true);
      socket.setKeepAlive(true);
      socket.connect(address, HANDSHAKE_MS);
      in = new DataInputStream(new BufferedInputStream(socket.getInputStream(), BUFFER_BYTES));
      out = new DataOutputStream(new BufferedOutputStream(socket.getOutputStream(), BUFFER_BYTES));
      socket.setSoTimeout(HANDSHAKE_MS);
      shakeHands(instance, key);
      socket.setSoTimeout(0);
    } catch (IOException failed) {
      close();
      throw failed;
    }
  }

  private void shakeHands(String instance, Key key) throws IOException {
    byte[] theirs = readFully(16);
    byte[] ours = new byte[16];
    RANDOM.nextBytes(ours);
    Base64.Encoder base64 = Base64.getEncoder();
    String challenge = String.join(" ", instance, base64.encodeToString(theirs), base64.encodeToString(ours));
    out.write(ours);
    out.write(key.sign("tomcat " + challenge));
    out.flush();
    if (!key.verifies("node " + challenge, readFully(32))) throw new IOException("the other end lacks the key");
  }

  void send(Object... message) throws IOException {
    StringBuilder json = new StringBuilder(1024);
    Json.write(Arrays.asList(message), json);
    byte[] bytes = json.toString().getBytes(UTF_8);
    sendFrame(MESSAGE, bytes, bytes.length);
  }

  void sendFrame(int kind, byte[] bytes, int length) throws IOException {
    out.write(kind);
    out.writeInt(length);
    out.write(bytes, 0, length);
    out.flush();
  }

  void sendText(char[] text, int length) throws IOException {
    byte[] bytes = new byte[length * 2];
    for (int index = 0; index < length; index++) {
      bytes[index * 2] = (byte) text[index];
      bytes[index * 2 + 1] = (byte) (text[index] >> 8);
    }
    sendFrame(TEXT, bytes, bytes.length);
  }

  /** Gives its kind. */
  int readFrame() throws IOException {
    int kind = in.read();
    if (kind < 0) throw new IOException("webxml has closed the connection");
    int length = in.readInt();
    if (length < 0 || length > MAX_FRAME_BYTES) throw new IOException("a frame from webxml is too long");
    payload = readFully(length);
    return kind;
  }

  List<Object> readMessage() throws IOException {
    readFrame();
    return message();
  }

  List<Object> message() {
    return Json.list(Json.parse(new String(payload, UTF_8)));
  }

  char[] text() {
    char[] text = new char[payload.length / 2];
    for (int index = 0; index < text.length; index++) {
      text[index] = (char) ((payload[index * 2] & 0xff) | (payload[index * 2 + 1] << 8));
    }
    return text;
  }

  private byte[] readFully(int length) throws IOException {
    byte[] bytes = new byte[length];
    in.readFully(bytes);
    return bytes;
  }

  @Override
  public void close() {
    try {
      socket.close();
    } catch (IOException alreadyBroken) {
      // Nothing more will be read or written.
    }
  }
}
