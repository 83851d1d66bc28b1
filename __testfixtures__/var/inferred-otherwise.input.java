import java.util.ArrayList;

class Main {
    interface Sorter<T extends Comparable<T>> {
        void add(T item);
    }

    <X extends Comparable<X>> String run(Object sorter, X item) {
        Sorter<? super X> bounded = (Sorter<? super X>) sorter;
        bounded.add(item);
        ArrayList<String> names = new ArrayList</* of names */>();
        return names.get(0);
    }

    static class Tree<T extends Comparable<T>> {}

    void assign(Object given) {
        Tree<? extends Number> assigned = (Tree<? extends Number>) given;
        assigned = new Tree<>();
        Tree<? extends Number> read = (Tree<? extends Number>) given;
        ArrayList<?> unbounded = (ArrayList<?>) given;
        unbounded = new ArrayList<>();
    }
}
