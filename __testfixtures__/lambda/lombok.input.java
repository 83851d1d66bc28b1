// javalift --target 8 --no-compile
import java.util.List;
import java.util.function.*;
import lombok.*;
import lombok.experimental.*;

class Main {
    Consumer<String> checked = new Consumer<String>() { // skipped: `@NonNull`
        public void accept(@NonNull String name) {}
    };

    @Getter(lazy = true)
    private final Predicate<String> matcher = new Predicate<String>() { // skipped: lazy getter
        public boolean test(String actualValue) {
            return actualValue.isEmpty();
        }
    };

    @Value
    @Builder
    static class Config {
        @Builder.Default int retries = 3;
        IntSupplier read = new IntSupplier() { // skipped: `@Builder.Default`
            public int getAsInt() {
                return retries;
            }
        };
    }

    @lombok.extern.java.Log
    enum Clock {
        INSTANCE;

        final Runnable tick = new Runnable() { // skipped: static field `log`
            public void run() {
                log.info("tick");
            }
        };
    }

    @UtilityClass
    class Limits {
        IntSupplier read = new IntSupplier() { // skipped: before the end of its declaration
            public int getAsInt() {
                return limit;
            }
        };
        int limit = 1;
    }

    void inferred(List<String> names) {
        names.forEach(new Consumer<String>() { // skipped: fail to infer a `val`
            public void accept(String name) {
                val length = name.length();
            }
        });
    }
}
