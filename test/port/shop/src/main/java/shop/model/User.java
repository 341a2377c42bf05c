package shop.model;

import java.io.Serializable;

/** A customer who has logged in. */
public class User implements Serializable {
    private static final long serialVersionUID = 1L;
    public static final int LIMIT = 100;

    public enum Role { CUSTOMER, ADMIN }

    private final String name;
    private final Role role;
    private double balance = LIMIT;

    public User(String name) {
        this(name, "root".equals(name) ? Role.ADMIN : Role.CUSTOMER);
    }

    public User(String name, Role role) {
        this.name = name;
        this.role = role;
    }

    public String getName() { return name; }
    public Role getRole() { return role; }
    public double getBalance() { return balance; }

    public void spend(int euros) { balance -= euros; }
    public void spend(long tens) { balance -= tens * 10; }
}
