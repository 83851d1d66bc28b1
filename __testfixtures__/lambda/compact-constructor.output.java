// javalift --target 17
import java.util.function.IntUnaryOperator;

record Span<T>(int length) {
    Span {
        IntUnaryOperator twice = length2 -> {
            class T {}
            return 2 * length2;
        };
        length = twice.applyAsInt(length);
    }
}
