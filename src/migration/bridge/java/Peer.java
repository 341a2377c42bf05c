package webxml.bridge;

import java.io.IOException;
import java.net.InetSocketAddress;
import java.util.ArrayDeque;
import java.util.BitSet;
import java.util.Deque;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.apache.catalina.Context;

/** One running webxml process: what has moved to it, which of its tickets are spent, and the connections to it. */
final class Peer {
  /** A ticket that this many later ones have overtaken counts as spent. */
  private static final int WINDOW = 1 << 20;
  private static final int MAX_IDLE_CHANNELS = 256;
  private static final Map<String, Peer> BY_INSTANCE = new ConcurrentHashMap<>();

  final Set<String> hosts = ConcurrentHashMap.newKeySet();
  volatile Settings settings;
  private final String instance;
  private final InetSocketAddress address;
  private final Key key;
  private final Deque<Channel> idle = new ArrayDeque<>();
  /** The numbers up to the highest that have not been seen yet, modulo the window. */
  private final BitSet unspent = new BitSet();
  private long highest;
  private boolean isGone;

  private Peer(Ticket ticket, Key key) {
    this.instance = ticket.text("instance");
    this.address = new InetSocketAddress(ticket.text("host"), ticket.port("port"));
    this.key = key;
  }

  /** Spends the ticket. */
  static Peer admitting(Ticket ticket, Key key) throws Ticket.Refusal {
    Peer peer = BY_INSTANCE.computeIfAbsent(ticket.text("instance"), instance -> new Peer(ticket, key));
    peer.spend(ticket.number);
    return peer;
  }

  private synchronized void spend(long number) throws Ticket.Refusal {
    if (isGone) throw new Ticket.Refusal("unreachable");
    if (settings == null) enrol();
    for (long next = Math.max(highest, number - WINDOW) + 1; next <= number; next++) unspent.set(slotOf(next));
    highest = Math.max(highest, number);
    if (number <= highest - WINDOW || !unspent.get(slotOf(number))) throw new Ticket.Refusal("spent");
    unspent.clear(slotOf(number));
  }

  private static int slotOf(long number) {
    return (int) (number % WINDOW);
  }

  /** webxml names the tickets that are still on their way, so those from before a restart of Tomcat stay spent. */
  private void enrol() throws Ticket.Refusal {
    Channel channel = null;
    try {
      channel = connect();
      channel.send("enrol");
      Map<String, Object> answer = Json.map(channel.readMessage().get(1));
      highest = Json.whole(answer.get("highest"));
      for (Object open : Json.list(answer.get("open"))) {
        if (Json.whole(open) > highest - WINDOW) unspent.set(slotOf(Json.whole(open)));
      }
      hosts.addAll(Json.strings(answer.get("hosts")));
      settings = new Settings(Json.map(answer.get("settings")));
      forgetOnClose(channel);
    } catch (IOException unreachable) {
      if (channel != null) channel.close();
      forget();
      throw new Ticket.Refusal("unreachable");
    }
  }

  /** This connection stays open and silent, so that each side notices when the other one has ended. */
  private void forgetOnClose(Channel channel) {
    Thread watcher = new Thread(() -> {
      try (Channel watched = channel) {
        watched.readFrame();
      } catch (IOException closed) {
        // That is what it waits for.
      }
      forget();
    }, "webxml-bridge-peer");
    watcher.setDaemon(true);
    watcher.start();
  }

  private synchronized void forget() {
    isGone = true;
    BY_INSTANCE.remove(instance, this);
    while (!idle.isEmpty()) idle.pop().close();
  }

  boolean serves(Context context) {
    return context.getPath().equals(settings.contextPath) && hosts.contains(context.getParent().getName());
  }

  Channel connect() throws IOException {
    return new Channel(address, instance, key);
  }

  Channel borrow() throws IOException {
    synchronized (this) {
      if (!idle.isEmpty()) return idle.pop();
    }
    return connect();
  }

  synchronized void giveBack(Channel channel) {
    if (isGone || idle.size() >= MAX_IDLE_CHANNELS) channel.close();
    else idle.push(channel);
  }
}
