import java.util.function.*;

class Main {
    static class Item {
        int size = 3;
    }

    static void setPort(short port) {}

    static String run(IntSupplier size) {
        return "int";
    }

    static String run(Supplier<Integer> size) {
        return "boxed";
    }

    static void show(Object o) {
        setPort(o instanceof Short ? (Short) o : 0); // skipped: operands of `?:`
        System.out.println(run(() -> o instanceof Item ? ((Item) o).size : 0)); // skipped: operands of `?:`
    }

    public static void main(String[] args) {
        show(new Item());
    }
}
