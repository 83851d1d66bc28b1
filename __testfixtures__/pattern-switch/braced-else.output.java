class BracedElse {
    static String describe(Object value) {
        switch (value) {
            case null -> {
                return "null";
            }
            case String s -> {
                return s.trim();
            }
            case Long big -> {
                return "long " + big;
            }
            case Integer small -> {
                return "int " + small;
            }
            default -> {}
        }
        return "other";
    }

    public static void main(String[] args) {
        for (Object value : new Object[] {null, " a ", 1L, 2, 3.0}) System.out.println(describe(value));
    }
}
