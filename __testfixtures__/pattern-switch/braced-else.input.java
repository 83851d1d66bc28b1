class BracedElse {
    static String describe(Object value) {
        if (value == null) {
            return "null";
        } else {
            if (value instanceof String) {
                return ((String) value).trim();
            } else {
                if (value instanceof Long big) {
                    return "long " + big;
                } else if (value instanceof Integer small) {
                    return "int " + small;
                }
            }
        }
        return "other";
    }

    public static void main(String[] args) {
        for (Object value : new Object[] {null, " a ", 1L, 2, 3.0}) System.out.println(describe(value));
    }
}
