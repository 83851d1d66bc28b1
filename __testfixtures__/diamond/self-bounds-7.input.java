// javalift --target 7
import java.util.Comparator;

class Main {
    static class Tree<T extends Comparable<? super T>> {
        Tree() {}

        Tree(Comparator<? super T> order) {}
    }

    void run(Comparator<? super String> wide, Comparator<Object> any) {
        Tree<String> exact = new Tree<String>();
        Tree<String> byAny = new Tree<String>(any);
        Tree<String> byWide = new Tree<String>(wide);
        Tree<? super String> below = new Tree<String>(); // skipped: cannot be inferred
    }
}
