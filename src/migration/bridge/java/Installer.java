package webxml.bridge;

import jakarta.servlet.ServletContainerInitializer;
import jakarta.servlet.ServletContext;
import java.util.Set;
import org.apache.catalina.Context;
import org.apache.catalina.Engine;
import org.apache.catalina.Globals;
import org.apache.catalina.WebResourceRoot;

/** Tomcat runs this for each application once the jar is in its lib folder, so no file has to be edited. */
public final class Installer implements ServletContainerInitializer {
  @Override
  public void onStartup(Set<Class<?>> classes, ServletContext servletContext) {
    Context context = ((WebResourceRoot) servletContext.getAttribute(Globals.RESOURCES_ATTR)).getContext();
    BridgeAdapter.install(((Engine) context.getParent().getParent()).getService());
    Application.register(context);
  }
}
