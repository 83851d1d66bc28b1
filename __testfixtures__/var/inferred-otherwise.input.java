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
}
