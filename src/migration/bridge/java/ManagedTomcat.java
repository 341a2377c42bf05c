package webxml.bridge;

import java.io.IOException;
import org.apache.catalina.Container;
import org.apache.catalina.Lifecycle;
import org.apache.catalina.LifecycleEvent;
import org.apache.catalina.LifecycleListener;
import org.apache.catalina.Server;
import org.apache.catalina.Service;

/** The listener in the server.xml that --with-tomcat writes. It reports how the start ended on standard output. */
public final class ManagedTomcat implements LifecycleListener {
  @Override
  public void lifecycleEvent(LifecycleEvent event) {
    Server server = (Server) event.getLifecycle();
    if (Lifecycle.BEFORE_INIT_EVENT.equals(event.getType())) exitWithParent();
    if (Lifecycle.AFTER_START_EVENT.equals(event.getType())) announce(server.findServices()[0]);
  }

  private static void announce(Service service) {
    Container[] contexts = service.getContainer().findChildren()[0].findChildren();
    int port = service.findConnectors()[0].getLocalPort();
    boolean isUp = port > 0 && contexts.length == 1 && contexts[0].getState().isAvailable();
    System.out.println("\nwebxml-bridge " + (isUp ? "up " + port : "failed"));
    // From another thread, since the shutdown hook needs the lock on the server that this one holds.
    if (!isUp) new Thread(() -> System.exit(1)).start();
  }

  /** Standard input is a pipe, which closes however the parent process ends. */
  private static void exitWithParent() {
    Thread watcher = new Thread(() -> {
      try {
        while (System.in.read() >= 0) continue;
      } catch (IOException closed) {
        // A broken pipe means the same as a closed one.
      }
      System.exit(0);
    }, "webxml-bridge-parent");
    watcher.setDaemon(true);
    watcher.start();
  }
}
