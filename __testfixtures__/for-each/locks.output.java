import java.util.*;
import java.util.concurrent.CopyOnWriteArrayList;

class Depot {
    private static final Vector<String> depots = new Vector<>();
    private final Object lock = new Object();
    private final Vector<String> trucks = new Vector<>();
    private final List<String> crates = Collections.synchronizedList(new ArrayList<String>());
    private final Vector<String> orders = new Vector<>();
    private final List<String> drivers = new CopyOnWriteArrayList<>();

    synchronized void addLocked(String name) {
        trucks.add(name);
        depots.add(name);
        synchronized (lock) {
            crates.add(name);
        }
    }

    void addFreely(String name) {
        orders.add(name);
        drivers.add(name);
    }

    synchronized void underThis(Depot other) {
        for (String truck : trucks) System.out.println(truck);
        for (String crate : crates) System.out.println(crate);
        for (int i = 0; i < orders.size(); i++) System.out.println(orders.get(i)); // unsafe: another thread
        for (int i = 0; i < depots.size(); i++) System.out.println(depots.get(i)); // unsafe: another thread
        for (int i = 0; i < other.trucks.size(); i++) System.out.println(other.trucks.get(i)); // unsafe: another thread
    }

    synchronized Runnable later() {
        return () -> {
            for (int i = 0; i < trucks.size(); i++) System.out.println(trucks.get(i)); // unsafe: another thread
        };
    }

    void underOthers() {
        synchronized (lock) {
            for (String crate : crates) System.out.println(crate);
            for (int i = 0; i < trucks.size(); i++) System.out.println(trucks.get(i)); // unsafe: another thread
        }
        synchronized (this.orders) {
            for (String order : orders) System.out.println(order);
        }
        List<String> shown = Collections.unmodifiableList(orders);
        synchronized (shown) {
            for (int i = 0; i < shown.size(); i++) System.out.println(shown.get(i)); // unsafe: another thread
        }
        synchronized (drivers) {
            for (int i = 0; i < drivers.size(); i++) System.out.println(drivers.get(i)); // unsafe: another thread
        }
    }
}
