import java.util.*;

class Main {
    static class Wildcard {
        @Override public boolean equals(Object other) { return true; }
    }

    public static void main(String[] args) {
        Set<String> hashed = Collections.unmodifiableSet(new HashSet<>(Arrays.asList("a", "b"))); // unsafe: the hash codes differ
        Set<String> byText = Set.of("a", "b");
        List<String> listed = List.of("a", "b");
        System.out.println(hashed.contains(new Wildcard()) + " " + byText.contains("a") + listed.contains(new Wildcard()));
    }
}
