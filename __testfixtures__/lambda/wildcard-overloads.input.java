import java.util.function.*;

class WildcardOverloads {
    void check(Predicate<String> test) {}

    void check(Function<? super Integer, Boolean> test) {}

    void use() {
        check(new Predicate<String>() {
            public boolean test(String text) {
                throw new IllegalStateException(text);
            }
        });
    }
}
