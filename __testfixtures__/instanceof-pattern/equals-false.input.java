class Main {
    record Link(Object next) {}

    static int leavesEarly(Object o) {
        if (o instanceof String == false) {
            return -1;
        }
        String text = (String) o;
        return text.length();
    }

    static int twoTests(Object a, Object b) {
        if ((a instanceof String) == false || (false == b instanceof String)) return -1;
        return ((String) a).length() + ((String) b).length();
    }

    static boolean nested(Object o) {
        return o instanceof Link == false || ((Link) o).next() instanceof Link == false || ((Link) ((Link) o).next()).next() == null;
    }

    static int castWhereItFailed(Object o) {
        return o instanceof String == false && o == null ? String.valueOf((Object) (String) o).length() : 0;
    }

    static int comparedWithAVariable(Object o, boolean expected) {
        return o instanceof String == expected && o == null ? String.valueOf((Object) (String) o).length() : 0;
    }

    public static void main(String[] args) {
        for (Object o : new Object[] { "a", 4, new Link(new Link(null)), null }) {
            System.out.println(leavesEarly(o) + " " + twoTests(o, "bc") + " " + twoTests("bc", o) + " " + nested(o));
            System.out.println(castWhereItFailed(o) + " " + comparedWithAVariable(o, false));
        }
    }
}
