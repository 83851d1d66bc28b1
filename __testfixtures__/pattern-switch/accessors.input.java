// javalift --target 21
class Accessors {
    record Logged(Object value) {
        public Object value() {
            System.out.println("read");
            return value;
        }
    }

    record Plain(Object first, Object second) {
        public Object first() {
            return this.first;
        }
    }

    static void repeated(Object o) {
        if (o instanceof Logged(String text)) { // unsafe: `value()` may do more
            System.out.println(text);
        } else if (o instanceof Logged(Long big)) {
            System.out.println(big);
        } else if (o instanceof Integer small) {
            System.out.println(small);
        }
    }

    static void once(Object o) {
        if (o instanceof Logged(String text)) {
            System.out.println(text);
        } else if (o instanceof Plain(Long big, Object rest)) {
            System.out.println(big);
        } else if (o instanceof Plain(Integer small, Object rest)) {
            System.out.println(small);
        }
    }
}
