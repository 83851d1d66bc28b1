import java.io.Serializable;
import java.util.*;
import java.util.function.IntSupplier;

class Main {
    interface Count extends IntSupplier, Serializable {}

    private static final List<String> EXTRAS = Collections.unmodifiableList(Arrays.asList("ice")); // unsafe: `extras` may be serialized
    private static final List<String> HINTS = Collections.unmodifiableList(Arrays.asList("stir"));

    Order order() {
        return new Order(EXTRAS, HINTS);
    }

    void capture() {
        List<String> inClass = Collections.unmodifiableList(Arrays.asList("a")); // unsafe: `inClass` may be serialized
        List<String> inLambda = Collections.unmodifiableList(Arrays.asList("b")); // unsafe: `inLambda` may be serialized
        List<String> inCast = Collections.unmodifiableList(Arrays.asList("c")); // unsafe: `inCast` may be serialized
        List<String> plain = Collections.unmodifiableList(Arrays.asList("d"));
        Count first = new Count() {
            public int getAsInt() { return inClass.size() + HINTS.size(); }
        };
        Count second = () -> inLambda.size();
        Object third = (IntSupplier & Serializable) () -> inCast.size();
        IntSupplier fourth = () -> plain.size();
    }
}
