package webxml.bridge;

import jakarta.servlet.RequestDispatcher;
import jakarta.servlet.ServletException;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import jakarta.servlet.http.HttpSession;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.apache.catalina.Wrapper;

/** One call of Node in a servlet's place. It makes Node's calls on the request and the response, in their order. */
final class Call {
  private final Ticket ticket;
  private final HttpServletRequest request;
  private final HttpServletResponse response;
  private final Failures failures;
  private final Values values;
  private final Snapshot snapshot;
  private final RequestContent content;
  private final ResponseOutput output;
  private Channel channel;

  Call(Ticket ticket, Wrapper servlet, HttpServletRequest request, HttpServletResponse response) {
    this.ticket = ticket;
    this.request = request;
    this.response = response;
    failures = new Failures(ticket.application.context);
    values = new Values(failures);
    Wrappers wrappers = new Wrappers(request, response);
    snapshot = new Snapshot(ticket, servlet, request, response, values, wrappers);
    content = new RequestContent(request);
    output = new ResponseOutput(response, wrappers);
  }

  /** False if Node leaves the request to Java before it has run anything, as for a page that only Tomcat can run. */
  boolean run(String route) throws IOException, ServletException {
    Map<String, Object> call = snapshot.call(route);
    channel = ticket.peer.borrow();
    List<Object> last = null;
    try {
      channel.send("call", ticket.number, call);
      while (last == null) last = next();
    } catch (BridgeException fault) {
      channel.send("abort", fault.getMessage());
      throw fault;
    } finally {
      content.close();
      if (last == null) channel.close();
      else ticket.peer.giveBack(channel);
    }
    if (last.get(1).equals("failed")) failures.raise(last.get(2));
    return last.get(1).equals("answered");
  }

  /** Acts on one frame. Gives the message if it ends the call. */
  private List<Object> next() throws IOException, ServletException {
    int kind = channel.readFrame();
    if (kind == Channel.BYTES) output.write(channel.payload);
    if (kind == Channel.TEXT) output.write(channel.text());
    if (kind != Channel.MESSAGE) return null;
    List<Object> message = channel.message();
    List<Object> operation = message.subList(1, message.size());
    switch ((String) message.get(0)) {
      case "end":
        return message;
      case "response":
        output.apply(operation);
        break;
      case "state":
        change(operation);
        break;
      case "assume":
        verify((String) operation.get(0), (String) operation.get(1), operation.get(2));
        break;
      default:
        answer((String) message.get(0), operation);
    }
    return null;
  }

  private void change(List<Object> operation) throws IOException {
    Object first = operation.get(1);
    switch ((String) operation.get(0)) {
      case "request":
        request.setAttribute((String) first, valueOf(operation, request.getAttribute((String) first)));
        break;
      case "session":
        setSessionAttribute((String) first, operation);
        break;
      case "edit":
        values.edit(operation.subList(1, operation.size()));
        break;
      case "access":
        request.getSession(false);
        break;
      case "maxInactiveInterval":
        snapshot.session().setMaxInactiveInterval((int) Json.whole(first));
        break;
      case "characterEncoding":
        request.setCharacterEncoding((String) first);
        break;
      default:
        throw new BridgeException("there is no operation " + operation.get(0));
    }
  }

  private void setSessionAttribute(String name, List<Object> operation) {
    HttpSession session = snapshot.session();
    Object value = valueOf(operation, session.getAttribute(name));
    if (value == null) session.removeAttribute(name);
    else session.setAttribute(name, value);
  }

  private Object valueOf(List<Object> operation, Object previous) {
    String name = (String) operation.get(1);
    return values.fromNode(operation.get(2), previous, ticket.peer.settings.shared.contains(name));
  }

  /** Node had to answer at once. Nothing that it did afterwards takes effect unless that answer was Java's too. */
  private void verify(String method, String argument, Object assumed) {
    Object actual;
    String option = "--unlisted ";
    if (method.equals("getHeader")) {
      actual = request.getHeader(argument);
    } else if (method.equals("getParameter")) {
      actual = request.getParameter(argument);
    } else if (method.equals("getAttribute")) {
      actual = request.getAttribute(argument);
      option = "--share ";
    } else {
      actual = method.equals("encodeURL") ? response.encodeURL(argument) : response.encodeRedirectURL(argument);
      if (Objects.equals(actual, assumed)) return;
      throw new BridgeException("a Java filter changes the result of " + method + "() in a way that Node cannot "
          + "foresee. Write the URL without that call, or leave this servlet in Java");
    }
    if (Objects.equals(actual, assumed)) return;
    throw new BridgeException(method + "(\"" + argument + "\") has a value in Java that the request does not list, "
        + "so it was not sent to Node. Add " + option + argument);
  }

  /** Node waits for these, and gets their exceptions. */
  private void answer(String question, List<Object> arguments) throws IOException {
    Object result;
    try {
      if (content.sendNext(question, arguments, channel)) return;
      result = resultOf(question, arguments);
    } catch (IOException | ServletException | RuntimeException thrown) {
      channel.send("throw", failures.describe(thrown), stateAfter(question));
      return;
    }
    channel.send("return", result, stateAfter(question));
  }

  private Object stateAfter(String question) {
    boolean isAboutBody = question.matches("read.*|parameters|parts|.*Part");
    return isAboutBody ? null : snapshot.state();
  }

  private Object resultOf(String question, List<Object> arguments) throws IOException, ServletException {
    switch (question) {
      case "parameters":
        return snapshot.parameters();
      case "parts":
        return content.describeParts();
      case "writePart":
        content.part(arguments.get(0)).write((String) arguments.get(1));
        return null;
      case "deletePart":
        content.part(arguments.get(0)).delete();
        return null;
      case "createSession":
        return request.getSession(true).getId();
      case "changeSessionId":
        return request.changeSessionId();
      case "invalidate":
        snapshot.session().invalidate();
        return null;
      case "authenticate":
        return request.authenticate(response);
      case "login":
        request.login((String) arguments.get(0), (String) arguments.get(1));
        return null;
      case "logout":
        request.logout();
        return null;
      case "dispatch":
        return dispatch(Json.map(arguments.get(0)));
      default:
        throw new BridgeException("there is no operation " + question);
    }
  }

  /** Gives the output, if Node has to pass it through a wrapper of its own. */
  private Object dispatch(Map<String, Object> target) throws IOException, ServletException {
    String name = (String) target.get("name");
    RequestDispatcher dispatcher = name != null
        ? request.getServletContext().getNamedDispatcher(name)
        : request.getRequestDispatcher((String) target.get("path"));
    if (dispatcher == null) throw new ServletException("Tomcat has no dispatcher for " + target);
    CapturedResponse captured = target.get("isCaptured").equals(true) ? new CapturedResponse(response) : null;
    ticket.isNamedDispatch = name != null;
    try {
      if (target.get("type").equals("INCLUDE")) dispatcher.include(request, captured == null ? response : captured);
      else dispatcher.forward(request, captured == null ? response : captured);
    } finally {
      ticket.isNamedDispatch = false;
    }
    return captured == null ? null : captured.describe();
  }
}
