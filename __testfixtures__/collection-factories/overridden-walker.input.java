import java.util.*;

class Main {
    private static final List<String> DEFAULTS = Collections.unmodifiableList(Arrays.asList("a")); // unsafe: null

    static class NoNulls extends ArrayList<String> {
        @Override
        public boolean addAll(Collection<? extends String> others) {
            return !others.contains(null) && super.addAll(others);
        }
    }

    static void fill(List<String> names) {
        names.addAll(DEFAULTS);
    }
}
