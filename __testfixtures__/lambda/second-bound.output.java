import java.util.function.*;

class SecondBound<T extends Number & Comparable<T>> {
    static void byFirst(Number value) {}

    static void bySecond(Comparable<?> value) {}

    Consumer<T> first = SecondBound::byFirst;
    Consumer<T> second = value -> bySecond(value);
}
