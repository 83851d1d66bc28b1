import java.util.function.*;

class SecondBound<T extends Number & Comparable<T>> {
    static void byFirst(Number value) {}

    static void bySecond(Comparable<?> value) {}

    Consumer<T> first = new Consumer<T>() {
        public void accept(T value) {
            byFirst(value);
        }
    };
    Consumer<T> second = new Consumer<T>() {
        public void accept(T value) {
            bySecond(value);
        }
    };
}
