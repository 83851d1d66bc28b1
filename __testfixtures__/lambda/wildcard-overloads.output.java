import java.util.function.*;

class WildcardOverloads {
    void check(Predicate<String> test) {}

    void check(Function<? super Integer, Boolean> test) {}

    void load(Supplier<? extends Number> loader) {}

    <T> void load(java.util.concurrent.Callable<T> loader) {}

    void use() {
        load((Supplier<Number>) () -> 1);
        check((Predicate<String>) text -> {
            throw new IllegalStateException(text);
        });
    }
}
