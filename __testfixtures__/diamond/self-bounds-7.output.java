// javalift --target 7
import java.util.Comparator;

class Main {
    static class Tree<T extends Comparable<? super T>> {
        Tree() {}

        Tree(Comparator<? super T> order) {}
    }

    void run(Comparator<? super String> wide, Comparator<Object> any) {
        Tree<String> exact = new Tree<>();
        Tree<String> byAny = new Tree<>(any);
        Tree<String> byWide = new Tree<>(wide);
        Tree<? super String> below = new Tree<String>(); // skipped: cannot be inferred
    }
}
