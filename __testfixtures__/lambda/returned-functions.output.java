import java.util.*;
import java.util.function.*;

class ReturnedFunctions {
    void run(Optional<String> name, Runnable idle) {
        name.map(text -> {
            if (text.isEmpty()) return idle;
            return (Runnable) () -> {};
        }).get().run();
    }
}
