import java.util.Date;

class LabelSyntax {
    static class When {
        int size;
    }

    static long named(Object node) {
        switch (node) {
            case When matched -> {
                return matched.size;
            }
            case Date date -> {
                return date.getTime();
            }
            case String ignored -> {
                return 1;
            }
            case null, default -> {}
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
