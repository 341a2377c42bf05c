package webxml.bridge;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.net.InetAddress;
import java.net.UnknownHostException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.apache.catalina.connector.Connector;
import org.apache.catalina.connector.Request;
import org.apache.tomcat.util.http.MimeHeaders;

/** Makes a request look as if the client had connected to Tomcat itself. */
final class ClientConnection {
  private static final Map<String, String> LOCAL_NAMES = new ConcurrentHashMap<>();

  private ClientConnection() {}

  static void restore(Ticket ticket, Request request) {
    Connector connector = request.getConnector();
    org.apache.coyote.Request raw = request.getCoyoteRequest();
    String address = ticket.text("remoteAddress");
    request.setRemoteAddr(address);
    request.setRemoteHost(connector.getEnableLookups() ? nameOf(address) : address);
    // Request has no setters for these, and would ask the socket. The first one came with 8.5.63 and 9.0.43.
    if (Reflection.hasField(Request.class, "peerAddr")) Reflection.set(request, "peerAddr", address);
    Reflection.set(request, "remotePort", ticket.port("remotePort"));
    Reflection.set(request, "localAddr", ticket.text("localAddress"));
    String localName = LOCAL_NAMES.computeIfAbsent(ticket.text("localAddress"), ClientConnection::nameOf);
    Reflection.set(request, "localName", localName);
    Reflection.set(request, "localPort", ticket.port("localPort"));
    raw.protocol().setString(ticket.text("protocol"));

    // Where neither hop has TLS, the scheme is left to the connector, which may be set up for a proxy that ends it.
    String scheme = ticket.text("scheme");
    if (scheme.equals("https") || Boolean.TRUE.equals(connector.getProperty("SSLEnabled"))) {
      raw.scheme().setString(scheme);
      raw.setServerPort(ticket.port("serverPort"));
    }

    MimeHeaders headers = raw.getMimeHeaders();
    for (Map.Entry<String, Object> header : Json.map(ticket.fields.get("headers")).entrySet()) {
      restoreHeader(headers, header.getKey(), (String) header.getValue());
      if (header.getKey().equals("content-length") && header.getValue() == null) raw.setContentLength(-1);
    }
  }

  /** @param value Null if the client did not send it. */
  private static void restoreHeader(MimeHeaders headers, String name, String value) {
    if (value != null) headers.setValue(name).setString(value);
    else if (headers.getValue(name) != null) removeInOrder(headers, name);
  }

  static void removeInOrder(MimeHeaders headers, String name) {
    int last = headers.size() - 1;
    int first = 0;
    while (!headers.getName(first).equalsIgnoreCase(name)) first++;
    if (first == last) {
      headers.removeHeader(name);
      return;
    }
    List<String> kept = new ArrayList<>();
    for (int index = 0; index <= last; index++) {
      if (headers.getName(index).equalsIgnoreCase(name)) continue;
      kept.add(headers.getName(index).toString());
      kept.add(headers.getValue(index).toString());
    }
    headers.recycle();
    for (int index = 0; index < kept.size(); index += 2) {
      // As bytes, since Tomcat's parsers of cookies and of the length expect them.
      byte[] bytes = kept.get(index + 1).getBytes(ISO_8859_1);
      headers.addValue(kept.get(index)).setBytes(bytes, 0, bytes.length);
    }
  }

  private static String nameOf(String address) {
    try {
      return InetAddress.getByName(address).getHostName();
    } catch (UnknownHostException notAnAddress) {
      return address;
    }
  }
}
