// javalift --target 17
import java.util.function.IntUnaryOperator;

record Span<T>(int length) {
    Span {
        IntUnaryOperator twice = new IntUnaryOperator() {
            public int applyAsInt(int length) {
                class T {}
                return 2 * length;
            }
        };
        length = twice.applyAsInt(length);
    }
}
