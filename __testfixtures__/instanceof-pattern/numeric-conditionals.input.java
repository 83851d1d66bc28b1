class NumericConditionals {
    static class Box {
        Integer count;
        int size = 16777217;
    }

    static void show(Object value) {
        System.out.println(value + " " + value.getClass());
    }

    static void promoted(Object o) {
        show(o instanceof Integer ? (Integer) o : 0L); // skipped: one type
        show(!(o instanceof Number) ? 0 : ((Number) o).doubleValue()); // skipped: one type
        show(o == null ? 1.5 : (o instanceof Box ? ((Box) o).size : 0)); // skipped: one type
        show(o instanceof Box ? ((Box) o).count : 0); // skipped: one type
        Long wide = o instanceof Integer ? (Integer) o : 0L; // skipped: one type
        double rounded = o instanceof Box ? ((Box) o).size : 1f; // skipped: one type
        System.out.println(o instanceof Boolean ? (Boolean) o : false); // skipped: one type
        long unboxed = o instanceof Box ? ((Box) o).size : null; // skipped: one type
        System.out.println(switch (o.hashCode()) {
            case 0 -> o instanceof Double ? (Double) o : 1; // skipped: one type
            default -> 1.5f;
        });
        show(o instanceof Integer && (Integer) o > 0 ? (Integer) o : 0L);
    }

    static void alike(Object o) {
        int plain = o instanceof Integer ? (Integer) o : 0;
        Integer boxed = o instanceof Integer ? (Integer) o : 0;
        double real = o instanceof Number ? ((Number) o).doubleValue() : 0;
        show(o instanceof Boolean ? (Boolean) o : false);
        show(o instanceof Integer ? (Integer) o : null);
        show("" + (o instanceof Integer ? (Integer) o : 0.5));
        System.out.println(o instanceof String ? ((String) o).length() : -1);
    }
}
