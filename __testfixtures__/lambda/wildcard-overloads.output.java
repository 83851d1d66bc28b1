import java.util.function.*;

class WildcardOverloads {
    void check(Predicate<String> test) {}

    void check(Function<? super Integer, Boolean> test) {}

    void use() {
        check((Predicate<String>) text -> {
            throw new IllegalStateException(text);
        });
    }
}
