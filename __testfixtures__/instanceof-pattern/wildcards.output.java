import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

class Wildcards<T> {
    static class Box<N extends Number> {}

    static class Crate<N extends Number> extends Box<N> {}

    static class Twice<A> extends HashMap<A, A> {}

    static class Nested<A> extends ArrayList<List<A>> {}

    void upper(Collection<? extends T> items) {
        if (items instanceof List<? extends T> list) use(list);
    }

    void lower(Collection<? super T> items) {
        if (items instanceof List<? super T> list) use(list);
    }

    void mixed(Map<String, ? extends T> items) {
        if (items instanceof HashMap<String, ? extends T> hashMap) use(hashMap);
    }

    void bounded(Box<? extends Integer> box) {
        if (box instanceof Crate<? extends Integer> crate) use(crate);
    }

    void twice(Map<? extends T, ? extends T> items) {
        if (items instanceof Twice) use((Twice<? extends T>) items); // skipped: unchecked
    }

    void narrower(Collection<? extends T> items) {
        if (items instanceof List) use((List<T>) items); // skipped: unchecked
    }

    void nested(List<? extends List<? extends T>> items) {
        if (items instanceof Nested) use((Nested<? extends T>) items); // skipped: unchecked
    }

    void exactlyTwice(Map<T, T> items) {
        if (items instanceof Twice<T> twice) use(twice);
    }

    void use(Object value) {}
}
