package webxml.bridge;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import jakarta.servlet.FilterChain;
import jakarta.servlet.ServletRequest;
import jakarta.servlet.ServletRequestWrapper;
import java.util.Base64;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.Map;
import java.util.UUID;
import org.apache.catalina.connector.Request;
import org.apache.tomcat.util.buf.ByteChunk;
import org.apache.tomcat.util.buf.MessageBytes;

/** The signed header by which webxml vouches for one request, and what the bridge keeps for that request. */
final class Ticket {
  static final String HEADER = "Webxml-Bridge";
  /** Replaced by a digest of these sources when they are compiled. */
  static final String VERSION = "@VERSION@";
  /** An attribute of the connector's request can be read by name, but getAttributeNames() does not list it. */
  private static final String ATTRIBUTE = "webxml.bridge." + UUID.randomUUID();

  final Map<String, Object> fields;
  final long number;
  Peer peer;
  Application application;
  Request request;
  /** The route for which a front-controller filter was passed over, by the chain that it was in. */
  final Map<FilterChain, String> claimedRoutes = Collections.synchronizedMap(new IdentityHashMap<>(2));
  /** Set while Node dispatches to a servlet by name, which no route applies to. */
  volatile boolean isNamedDispatch;

  private Ticket(Map<String, Object> fields) {
    this.fields = fields;
    this.number = Json.whole(fields.get("number"));
  }

  /** The header is VERSION.PAYLOAD.SIGNATURE. Nothing in the payload is read before the signature is found good. */
  static Ticket verify(String header, org.apache.coyote.Request request, Key key) throws Refusal {
    String[] parts = header.split("\\.", -1);
    if (parts.length != 3) throw new Refusal("malformed");
    if (!parts[0].equals(VERSION)) throw new Refusal("version");
    if (key == null) throw new Refusal("no-key");
    String target = textOf(request.requestURI()) + "?" + textOf(request.queryString());
    String signed = String.join(" ", "ticket", VERSION, parts[1], request.method().toString(), target);
    try {
      if (!key.verifies(signed, Base64.getUrlDecoder().decode(parts[2]))) throw new Refusal("wrong-key");
      return new Ticket(Json.map(Json.parse(new String(Base64.getUrlDecoder().decode(parts[1]), UTF_8))));
    } catch (IllegalArgumentException notBase64) {
      throw new Refusal("malformed");
    }
  }

  /** In some releases toString() would turn the bytes into text, which Tomcat then no longer decodes. */
  private static String textOf(MessageBytes value) {
    if (value.getType() != MessageBytes.T_BYTES) return value.isNull() ? "" : value.toString();
    ByteChunk bytes = value.getByteChunk();
    return new String(bytes.getBuffer(), bytes.getStart(), bytes.getLength(), ISO_8859_1);
  }

  void attach(Request request, Application application) {
    this.request = request;
    this.application = application;
    request.getCoyoteRequest().setAttribute(ATTRIBUTE, this);
  }

  /** Null for a request that came to Tomcat directly, or that has been dispatched into another application. */
  static Ticket of(ServletRequest request, Application application) {
    ServletRequest inner = request;
    while (inner instanceof ServletRequestWrapper) inner = ((ServletRequestWrapper) inner).getRequest();
    Ticket ticket = (Ticket) inner.getAttribute(ATTRIBUTE);
    return ticket != null && ticket.application == application ? ticket : null;
  }

  String text(String field) {
    return (String) fields.get(field);
  }

  int port(String field) {
    return (int) Json.whole(fields.get(field));
  }

  /** The message is the word that webxml gets in the response's header. */
  static final class Refusal extends Exception {
    private static final long serialVersionUID = 1;

    Refusal(String word) {
      super(word, null, false, false);
    }
  }
}
