import java.util.*;
import java.util.function.*;

class ReturnedFunctions {
    void run(Optional<String> name, Runnable idle) {
        name.map(text -> {
            if (text.isEmpty()) return idle;
            return (Runnable) () -> {};
        }).get().run();
    }

    void start(Supplier<Runnable> factory) {}

    <T> void start(java.util.concurrent.Callable<T> task) {}

    void overloaded() {
        start(() -> (Runnable) () -> {});
    }
}
