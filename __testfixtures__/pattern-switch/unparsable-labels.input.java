import java.util.function.Predicate;

class Main {
    record Call(Class<?>[] types) {}

    static class Outer<T> {
        class Inner {}
    }

    int inRecord(Object o) {
        if (o instanceof Call(Class<?>[] types)) return 1; // skipped: cannot parse `Class<?>[]`
        else if (o instanceof String) return 2;
        else if (o instanceof Integer) return 3;
        return 0;
    }

    int member(Object o) {
        if (o instanceof Outer<?>.Inner) return 1; // skipped: cannot parse `Outer<?>.Inner`
        else if (o instanceof String) return 2;
        else if (o instanceof Integer) return 3;
        return 0;
    }

    int guard(Object o) {
        if (o instanceof String s && ((Predicate<String>) t -> t.isEmpty()).test(s)) return 1; // skipped: arrow
        else if (o instanceof Long) return 2;
        else if (o instanceof Integer) return 3;
        return 0;
    }
}
