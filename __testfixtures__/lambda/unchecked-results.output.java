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
        String first = load((Supplier<List<String>>) () -> legacy).get(0);
        String key = lookUp("a", name -> legacy);
    }

    void nothingToErase() {
        run(() -> legacy);
    }
}
