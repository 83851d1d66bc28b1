import java.io.Serializable;
import java.util.*;

class Main implements Serializable {
    private final List<String> written = Collections.unmodifiableList(Arrays.asList("a")); // unsafe: serialized form
    private final transient List<String> left = Collections.unmodifiableList(Arrays.asList("a"));

    private static String overloaded(List<Object> objects) {
        return "objects";
    }

    private static String overloaded(Collection<String> strings) {
        return "strings";
    }

    public static void main(String[] args) {
        System.out.println(overloaded(Collections.<String>unmodifiableList(Arrays.asList("a"))));
        System.out.println(Collections.unmodifiableSet(new HashSet<>(Arrays.asList(0.0, -0.0))).size());

        List raw = Collections.unmodifiableList(new ArrayList(Arrays.<Runnable>asList(() -> {}))); // skipped: raw collection

        List<List<String>> nested = new ArrayList<>();
        Collections.addAll(nested, Collections.unmodifiableList(Arrays.asList("a"))); // unsafe: about null
        System.out.println(nested.get(0).contains(null));

        int round = 0;
        List<String> last;
        List<String> once = new ArrayList<>();
        once.add("round " + round);
        for (; round < 2; last = Collections.unmodifiableList(once)) round++;
    }
}
