package webxml.bridge;

import jakarta.servlet.ServletException;
import java.io.IOException;
import java.util.Map;
import org.apache.catalina.Context;
import org.apache.catalina.Service;
import org.apache.catalina.connector.Connector;
import org.apache.catalina.connector.CoyoteAdapter;
import org.apache.catalina.connector.Request;
import org.apache.catalina.connector.Response;
import org.apache.juli.logging.LogFactory;
import org.apache.tomcat.util.http.MimeHeaders;

/**
 * Checks and removes the ticket between the connector and the container. A valve would be too late: the mapper's
 * redirects, the access log and the valves that were declared first would see webxml in place of the client.
 */
final class BridgeAdapter extends CoyoteAdapter {
  private final Key key;
  /** A connector that is already running keeps processors that bypass this adapter. */
  private final boolean isLate;

  private BridgeAdapter(Connector connector, Key key) {
    super(connector);
    this.key = key;
    this.isLate = connector.getState().isAvailable();
  }

  static synchronized void install(Service service) {
    for (Connector connector : service.findConnectors()) {
      if (connector.getProtocolHandler().getAdapter() instanceof BridgeAdapter) continue;
      connector.getProtocolHandler().setAdapter(new BridgeAdapter(connector, readKey(service)));
    }
  }

  private static Key readKey(Service service) {
    try {
      return Key.read(service.getServer().getCatalinaBase());
    } catch (IOException unreadable) {
      LogFactory.getLog(BridgeAdapter.class).error("The webxml bridge cannot read its key: " + unreadable);
      return null;
    }
  }

  @Override
  protected boolean postParseRequest(
      org.apache.coyote.Request raw, Request request, org.apache.coyote.Response rawResponse, Response response)
      throws IOException, ServletException {
    String header = takeTicket(raw.getMimeHeaders());
    if (header == null) return super.postParseRequest(raw, request, rawResponse, response);
    try {
      Ticket ticket = Ticket.verify(header, raw, key);
      if (isLate) throw new Ticket.Refusal("late");
      ticket.peer = Peer.admitting(ticket, key);
      ClientConnection.restore(ticket, request);
      if (!super.postParseRequest(raw, request, rawResponse, response)) return false;
      if (ticket.fields.containsKey("isProbe")) return answerProbe(ticket, request.getContext(), rawResponse);
      // Tomcat has refused the request itself, and will only write the error.
      if (response.isError() && request.getContext() == null) return true;
      ticket.attach(request, applicationFor(ticket.peer, request.getContext()));
      return true;
    } catch (Ticket.Refusal refusal) {
      // To serve it as a direct request would give webxml's address to a client, if the ticket is webxml's after all.
      rawResponse.setStatus(403);
      rawResponse.setHeader(Ticket.HEADER, refusal.getMessage());
      return false;
    }
  }

  /** Requests that the connector rejects come here, and not to postParseRequest. */
  @Override
  public void log(org.apache.coyote.Request raw, org.apache.coyote.Response rawResponse, long time) {
    takeTicket(raw.getMimeHeaders());
    super.log(raw, rawResponse, time);
  }

  private static String takeTicket(MimeHeaders headers) {
    String header = headers.getHeader(Ticket.HEADER);
    if (header == null) return null;
    // removeHeader() would move the last header into the gap, and so reorder the values of a repeated one.
    ClientConnection.removeInOrder(headers, Ticket.HEADER);
    return header;
  }

  private static Application applicationFor(Peer peer, Context context) throws Ticket.Refusal {
    if (context == null || !peer.serves(context)) throw new Ticket.Refusal("other-application");
    Application application = Application.of(context);
    if (application == null) throw new Ticket.Refusal("not-running");
    application.prepareFor(peer.settings);
    return application;
  }

  private static boolean answerProbe(Ticket ticket, Context context, org.apache.coyote.Response response)
      throws Ticket.Refusal {
    Peer peer = ticket.peer;
    if (context != null) peer.hosts.add(context.getParent().getName());
    Map<String, Object> report = applicationFor(peer, context).report(peer.settings);
    try (Channel channel = peer.connect()) {
      channel.send("report", ticket.number, report);
      peer.settings.servlets.addAll(Json.strings(channel.readMessage().get(1)));
    } catch (IOException broken) {
      throw new Ticket.Refusal("unreachable");
    }
    response.setStatus(204);
    return false;
  }
}
