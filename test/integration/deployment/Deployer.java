import java.io.BufferedReader;
import java.io.File;
import java.io.InputStreamReader;
import java.net.URLConnection;
import java.util.Arrays;
import java.util.Collections;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.catalina.Container;
import org.apache.catalina.Context;
import org.apache.catalina.Server;
import org.apache.catalina.Valve;
import org.apache.catalina.authenticator.BasicAuthenticator;
import org.apache.catalina.mapper.MappingData;
import org.apache.catalina.realm.MemoryRealm;
import org.apache.catalina.startup.Catalina;
import org.apache.catalina.valves.RequestFilterValve;
import org.apache.tomcat.util.buf.MessageBytes;
import org.apache.tomcat.util.http.CookieProcessorBase;

/** For each context path that it reads, starts Tomcat from catalina.base and prints what became of that context. */
public class Deployer {
  public static void main(String[] arguments) throws Exception {
    // Each case puts another jar at the same path.
    URLConnection.setDefaultUseCaches("jar", false);
    BufferedReader input = new BufferedReader(new InputStreamReader(System.in));
    for (String path = input.readLine(); path != null; path = input.readLine()) {
      Catalina catalina = new Catalina();
      catalina.setUseShutdownHook(false);
      catalina.setParentClassLoader(Deployer.class.getClassLoader());
      catalina.start();
      Context context = catalina.getServer() == null ? null : find(catalina.getServer(), path);
      String answer = context == null || !context.getState().isAvailable() ? "" : describe(context);
      if (catalina.getServer() != null) catalina.stop();
      System.out.println(answer);
    }
    System.exit(0);
  }

  /** The version that new requests are mapped to. */
  private static Context find(Server server, String path) throws Exception {
    var mapping = new MappingData();
    var host = MessageBytes.newInstance();
    var uri = MessageBytes.newInstance();
    host.setString("localhost");
    uri.setString(path + "/");
    if (server.findServices().length > 0) server.findServices()[0].getMapper().map(host, uri, null, mapping);
    return mapping.context;
  }

  private static String describe(Context context) {
    var servletContext = context.getServletContext();
    Stream<Valve> valves = Stream.<Container>of(context.getParent().getParent(), context.getParent(), context)
        .flatMap(container -> Arrays.stream(container.getPipeline().getValves()));
    Stream<String> parameters = Collections.list(servletContext.getInitParameterNames()).stream()
        .map(name -> name + "=" + servletContext.getInitParameter(name));
    Stream<String> filtered = Arrays.stream(context.findFilterMaps()).flatMap(map -> Arrays.stream(map.getURLPatterns()));
    Stream<String> constrained = Arrays.stream(context.findConstraints())
        .flatMap(constraint -> Arrays.stream(constraint.findCollections()))
        .flatMap(collection -> Arrays.stream(collection.findPatterns()));
    Stream<String> initialized = Collections.list(servletContext.getAttributeNames()).stream()
        .filter(name -> name.startsWith("initializer ")).map(name -> "/*");
    Stream<String> filters = Arrays.stream(context.findFilterDefs()).map(filter -> filter.getFilterName());
    return String.join("\t",
        "valves:" + join(valves.map(Deployer::label).filter(Objects::nonNull)),
        "cookie:" + Objects.toString(context.getSessionCookieName(), ""),
        "sameSite:" + ((CookieProcessorBase) context.getCookieProcessor()).getSameSiteCookies().getValue(),
        "parameters:" + join(parameters.sorted()),
        "users:" + (context.getRealm() instanceof MemoryRealm realm ? new File(realm.getPathname()).getName() : ""),
        "filters:" + join(filters.sorted()),
        "guarded:" + join(Stream.of(filtered, constrained, initialized).flatMap(patterns -> patterns).sorted()));
  }

  private static String label(Valve valve) {
    if (valve instanceof RequestFilterValve rule) return rule.getAllow();
    return valve instanceof BasicAuthenticator ? "BasicAuthenticator" : null;
  }

  private static String join(Stream<String> items) {
    return items.collect(Collectors.joining(" "));
  }
}
