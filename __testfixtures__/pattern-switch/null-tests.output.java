class Kinds {
    static void print(Object value, Object other) {
        switch (value) {
            case String s when s.isEmpty() -> System.out.println("empty");
            case Integer integer -> System.out.println(integer + 1); /* first */
            case Long ignored -> System.out.println("long");
            case null, default -> {
                if (other != null && value instanceof Double) {
                    System.out.println("double");
                } else {
                    System.out.println("other");
                }
            }
        }
    }

    public static void main(String[] args) {
        for (Object value : new Object[] {"", "a", 1, 2L, 3.0, null}) print(value, null);
    }
}
