import java.util.Date;

class LabelSyntax {
    static class When {
        int size;
    }

    static long named(Object node) {
        if (node instanceof When) {
            return ((When) node).size;
        } else if (node instanceof Date) {
            Date when = (Date) node;
            return when.getTime();
        } else if (node instanceof String) {
            return 1;
        }
        return 0;
    }

    static long bound(Object node) {
        if (node instanceof String) return 1; // skipped: reads as a guard
        else if (node instanceof Date when) return when.getTime();
        else if (node instanceof Long) return 2;
        return 0;
    }

    static int genericArray(Object value) {
        if (value instanceof String) return 1; // skipped: cannot parse
        else if (value instanceof Class<?>[]) return 2;
        else if (value instanceof Long) return 3;
        return 0;
    }

    static int genericCast(Object value) {
        if (value instanceof String) return 1; // skipped: cannot parse
        else if (value instanceof Class[]) return ((Class<?>[]) value).length;
        else if (value instanceof Long) return 3;
        return 0;
    }
}
