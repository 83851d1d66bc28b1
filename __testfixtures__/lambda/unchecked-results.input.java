import java.util.*;
import java.util.function.*;

class UncheckedResults {
    List legacy;

    List<String> load(Supplier<List<String>> loader) {
        return loader.get();
    }

    <T> T lookUp(T key, Function<T, List<String>> finder) {
        return key;
    }

    void run(Supplier<List<String>> loader) {}

    void erased() {
        String first = load(new Supplier<List<String>>() {
            public List<String> get() {
                return legacy;
            }
        }).get(0);
        String key = lookUp("a", new Function<String, List<String>>() {
            public List<String> apply(String name) {
                return legacy;
            }
        });
    }

    void nothingToErase() {
        run(new Supplier<List<String>>() {
            public List<String> get() {
                return legacy;
            }
        });
    }
}
