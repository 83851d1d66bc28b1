import java.util.*;
import java.util.function.*;

class NotPertinent {
    <T> T keep(Predicate<? super T> test, T value) {
        return value;
    }

    <T> void update(UnaryOperator<? super T> change) {}

    void conditional(boolean strict, Predicate<String> given, Runnable task) {
        keep(strict ? given : new Predicate<String>() {
            public boolean test(String text) {
                return text.length() > 1;
            }
        }, null);
        for (Runnable each : Arrays.asList(strict ? task : new Runnable() {
            public void run() {}
        })) each.run();
    }

    void returned() {
        update(new UnaryOperator<Runnable>() {
            public Runnable apply(Runnable task) {
                return new Runnable() {
                    public void run() {}
                };
            }
        });
    }
}
