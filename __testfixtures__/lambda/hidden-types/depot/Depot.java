package depot;

import java.util.function.Supplier;

public class Depot {
    public static class Crate extends Goods {}

    public interface Source {
        Goods next();
    }

    public interface Sink<T extends Goods> {
        void accept(T goods);
    }

    public static Goods fetch() {
        return new Crate();
    }

    public static void store(Goods goods) {}

    public static void order(Supplier<? extends Goods> supplier) {}

    public static void open() {}
}

abstract class Goods {}
