import java.util.*;

class Main {
    private static final Map<String, Integer> SIZES = Collections.unmodifiableMap(new HashMap<String, Integer>() {
        private static final long serialVersionUID = 1L;
        {
            this.put("s", 1);
            put("l", 2);
        }
    });
    private static final List<Long> VERSIONS = Collections.unmodifiableList(new ArrayList<Long>() {
        private static final long serialVersionUID = 7L;
        { add(serialVersionUID); }
    });
    private static final Set<String> VOWELS;
    private static final List<Number> STEPS;

    static {
        Set<String> vowels = new HashSet<String>();
        // Only the common ones.
        Collections.addAll(vowels, "a", "e");
        VOWELS = Collections.unmodifiableSet(vowels);

        List<Number> steps = new ArrayList<>();
        steps.addAll(Arrays.asList(1, 2.5));
        STEPS = Collections.unmodifiableList(steps);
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
