// javalift --target 11
import java.util.*;
import java.util.function.*;

class JavacLimits {
    Map<String, Long> sizes = new HashMap<String /* path */, Long>(); // skipped: a comment

    Set<String> sorted = new TreeSet<String>(new Comparator<>() { // skipped: in the arguments of another
        public int compare(String a, String b) {
            return a.length() - b.length();
        }
    }) {{ add("first"); }};

    Optional<Supplier<String>> ofParameter(Optional<String> name) {
        return name.map(text -> new Supplier<String>() { // skipped: lose `text`
            public String get() {
                return text;
            }
        });
    }

    Optional<Supplier<String>> ofOuterVariable(Optional<String> name, String fallback) {
        return name.map(text -> new Supplier<>() {
            public String get() {
                return fallback;
            }
        });
    }

    static class Guard<X extends Exception> {
        Guard() throws X {}
    }

    void thrownTypeParameter() {
        Guard<?> open = new Guard<RuntimeException>(); // skipped: other type arguments
        Guard<RuntimeException> exact = new Guard<>();
    }
}
