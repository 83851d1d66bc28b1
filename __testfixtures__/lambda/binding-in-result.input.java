// javalift --target 17
import java.util.function.*;

class Main {
    static String run(IntSupplier size) {
        return "int";
    }

    static String run(Supplier<Integer> size) {
        return "boxed";
    }

    public static void main(String[] args) {
        Object o = args;
        System.out.println(run(new IntSupplier() {
            public int getAsInt() {
                return o instanceof String[] words ? words.length : 0;
            }
        }));
    }
}
