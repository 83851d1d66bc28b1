class Kinds {
    static void print(Object value, Object other) {
        if (value != null && value instanceof String && ((String) value).isEmpty()) {
            System.out.println("empty");
        } else if (null != value /* first */ && value instanceof Integer) {
            System.out.println((Integer) value + 1);
        } else if (value instanceof Long) {
            System.out.println("long");
        } else if (other != null && value instanceof Double) {
            System.out.println("double");
        } else {
            System.out.println("other");
        }
    }

    public static void main(String[] args) {
        for (Object value : new Object[] {"", "a", 1, 2L, 3.0, null}) print(value, null);
    }
}
