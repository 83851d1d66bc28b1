import java.util.*;

class Board extends Station {
    void inherited() {
        for (int i = 0; i < arrivals.size(); i++) System.out.println(arrivals.get(i)); // unsafe: another thread may change `arrivals`
        for (int i = 0; i < departures.size(); i++) System.out.println(departures.get(i)); // unsafe: another thread may change `departures`
        for (String platform : platforms) System.out.println(platform);
    }

    void indirect() {
        for (int i = 0; i < delays().size(); i++) System.out.println(delays().get(i)); // unsafe: another thread may change `delays`
        List<String> shown = Collections.unmodifiableList(arrivals);
        for (int i = 0; i < shown.size(); i++) System.out.println(shown.get(i)); // unsafe: another thread may change `arrivals`
        Vector<String> copy = new Vector<>(arrivals);
        for (String s : copy) System.out.println(s);
    }

    void handedIn(Vector<String> stops) {
        for (String stop : stops) System.out.println(stop);
    }

    void captured() {
        Vector<String> calls = new Vector<>();
        new Thread(() -> calls.add("late")).start();
        for (int i = 0; i < calls.size(); i++) System.out.println(calls.get(i)); // unsafe: another thread may change `calls`
    }
}
