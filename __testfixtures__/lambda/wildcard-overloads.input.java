import java.util.function.*;

class WildcardOverloads {
    void check(Predicate<String> test) {}

    void check(Function<? super Integer, Boolean> test) {}

    void load(Supplier<? extends Number> loader) {}

    <T> void load(java.util.concurrent.Callable<T> loader) {}

    void use() {
        load(new Supplier<Number>() {
            public Number get() {
                return 1;
            }
        });
        check(new Predicate<String>() {
            public boolean test(String text) {
                throw new IllegalStateException(text);
            }
        });
    }
}
