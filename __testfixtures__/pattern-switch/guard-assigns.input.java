// javalift --target 21
class GuardAssigns {
    static void print(Object value) {
        int length;
        if (value instanceof String text && (length = text.length()) > 0) { // skipped: `length` is assigned
            System.out.println(length);
        } else if (value instanceof Long big) {
            System.out.println(big);
        } else if (value instanceof Integer small) {
            System.out.println(small);
        }
    }

    int seen;

    void count(Object value, GuardAssigns other) {
        if (value instanceof String text && other.seen++ > 0) { // skipped: `other.seen` is assigned
            System.out.println(text);
        } else if (value instanceof Long big) {
            System.out.println(big);
        } else if (value instanceof Integer small) {
            System.out.println(small);
        }
    }
}
