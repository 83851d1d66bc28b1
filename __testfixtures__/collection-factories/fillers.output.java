import java.util.*;

class Main {
    private static final Map<String, Integer> SIZES = Map.of(
            "s", 1,
            "l", 2);
    private static final List<Long> VERSIONS = Collections.unmodifiableList(new ArrayList<Long>() {
        private static final long serialVersionUID = 7L;
        { add(serialVersionUID); }
    });
    private static final Set<String> VOWELS;
    private static final List<Number> STEPS;

    static {
        // Only the common ones.
        VOWELS = Set.of("a", "e");

        STEPS = List.of(1, 2.5);
    }

    static int count(String[] words) {
        List<String> all = new ArrayList<>();
        Collections.addAll(all, words);
        List<String> view = Collections.unmodifiableList(all);

        Set<String> twice = new HashSet<>();
        Collections.addAll(twice, "a", "a");
        Set<String> once = Collections.unmodifiableSet(twice); // skipped: rejects the second
        return view.size() + once.size();
    }

    public static void main(String[] args) {
        System.out.println(SIZES.get("l") + " " + VERSIONS + VOWELS.contains("e") + STEPS + count(args));
    }
}
