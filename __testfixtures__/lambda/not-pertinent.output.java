import java.util.*;
import java.util.function.*;

class NotPertinent {
    <T> T keep(Predicate<? super T> test, T value) {
        return value;
    }

    <T> void update(UnaryOperator<? super T> change) {}

    void conditional(boolean strict, Predicate<String> given, Runnable task) {
        keep(strict ? given : (String text) -> text.length() > 1, null);
        for (Runnable each : Arrays.asList(strict ? task : (Runnable) () -> {})) each.run();
    }

    void returned() {
        update((Runnable task) -> (Runnable) () -> {});
    }
}
