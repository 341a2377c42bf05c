package portal;

import java.util.*;

public class Cart {
  private String owner = "ann";
  private final List<Item> items = new ArrayList<>();

  public String getOwner() { return owner; }
  public void setOwner(String owner) { this.owner = owner; }
  public List<Item> getItems() { return items; }
  /** It has no form on Node, and must not hold the other properties back. */
  public Thread getWorker() { return Thread.currentThread(); }
  @Override public String toString() { return owner + items; }

  public static class Item {
    private String name;
    private long amount;

    public Item() {}
    Item(String name, long amount) { this.name = name; this.amount = amount; }
    public String getName() { return name; }
    public void setName(String name) { this.name = name; }
    public long getAmount() { return amount; }
    public void setAmount(long amount) { this.amount = amount; }
    @Override public String toString() { return amount + " " + name; }
  }
}
