import java.io.BufferedReader;
import java.io.InputStreamReader;
import java.io.PrintStream;
import java.lang.reflect.Field;
import java.net.ServerSocket;
import org.apache.catalina.Container;
import org.apache.catalina.Host;
import org.apache.catalina.Server;
import org.apache.catalina.Service;
import org.apache.catalina.connector.Connector;
import org.apache.catalina.startup.Catalina;

/**
 * Runs whatever lies in catalina.base, again and again in one JVM. Each line of input is answered by one of output:
 * an address to listen on by the port, or by "refused"; the line after that stops the server, and gets "stopped".
 */
public class Launcher extends Catalina {
  private final String address;

  Launcher(String address) {
    this.address = address;
  }

  public static void main(String[] arguments) throws Exception {
    PrintStream replies = System.out;
    System.setOut(System.err);
    BufferedReader commands = new BufferedReader(new InputStreamReader(System.in));
    for (String address; (address = commands.readLine()) != null; ) {
      Launcher launcher = new Launcher(address);
      launcher.start();
      replies.println(launcher.isAvailable() ? portOf(launcher.service().findConnectors()[0]) : "refused");
      commands.readLine();
      if (launcher.getServer() != null) launcher.stop();
      replies.println("stopped");
    }
    System.exit(0);
  }

  /** Called once server.xml is read, and before any port is bound. */
  @Override
  public void setServer(Server server) {
    super.setServer(server);
    setUseShutdownHook(false);
    server.setPort(-1);
    for (Service service : server.findServices()) {
      for (Connector connector : service.findConnectors()) {
        connector.setPort(0);
        connector.setProperty("address", address);
      }
    }
  }

  /** The first releases of 7.0 do not tell which port they were given, so there it is read from the socket. */
  private static Object portOf(Connector connector) throws ReflectiveOperationException {
    try {
      return Connector.class.getMethod("getLocalPort").invoke(connector);
    } catch (NoSuchMethodException tooOld) {
      return ((ServerSocket) field(field(connector.getProtocolHandler(), "endpoint"), "serverSocket")).getLocalPort();
    }
  }

  private static Object field(Object owner, String name) throws ReflectiveOperationException {
    for (Class<?> type = owner.getClass(); type != null; type = type.getSuperclass()) {
      for (Field field : type.getDeclaredFields()) {
        if (field.getName().equals(name) && field.trySetAccessible()) return field.get(owner);
      }
    }
    throw new NoSuchFieldException(name);
  }

  private Service service() {
    return getServer().findServices()[0];
  }

  private boolean isAvailable() {
    if (getServer() == null || !getServer().getState().isAvailable()) return false;
    Host host = (Host) service().getContainer().findChildren()[0];
    Container[] contexts = host.findChildren();
    return contexts.length == 1 && contexts[0].getState().isAvailable();
  }
}
