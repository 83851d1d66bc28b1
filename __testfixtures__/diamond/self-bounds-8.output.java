// javalift --target 8
import java.util.*;

class Main {
    static class Tree<T extends Comparable<? super T>> {
        Tree() {}

        Tree(Comparator<? super T> order) {}
    }

    static <T extends Comparable<T>> void add(List<? extends T> values) {}

    static void add(Collection<Object> values) {}

    void overloaded() {
        add(new ArrayList<Object>()); // skipped: with `<>`
    }

    void run(Comparator<? super String> wide, Comparator<Object> any) {
        Tree<String> exact = new Tree<>();
        Tree<String> byAny = new Tree<>(any);
        Tree<String> byWide = new Tree<String>(wide); // skipped: bounded by itself
        Tree<? super String> below = new Tree<>();
    }
}
