import java.util.*;

class Station {
    protected final List<String> arrivals = Collections.synchronizedList(new ArrayList<String>());
    protected List<String> departures;
    protected final List<String> platforms = new ArrayList<>();
    private final Vector<String> delays = new Vector<>();

    Station() {
        departures = new Vector<>();
    }

    final List<String> delays() {
        return delays;
    }
}
