import java.util.*;

class Main {
    static class Wildcard {
        @Override public boolean equals(Object other) { return true; }
    }

    public static void main(String[] args) {
        Set<String> hashed = Collections.unmodifiableSet(new HashSet<>(Arrays.asList("a", "b"))); // unsafe: the hash codes differ
        Set<String> byText = Collections.unmodifiableSet(new HashSet<>(Arrays.asList("a", "b")));
        List<String> listed = Collections.unmodifiableList(Arrays.asList("a", "b"));
        System.out.println(hashed.contains(new Wildcard()) + " " + byText.contains("a") + listed.contains(new Wildcard()));
    }
}
