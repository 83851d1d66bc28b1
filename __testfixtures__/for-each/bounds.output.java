class Bounds {
    static void reversed(String[] names) {
        for (String name : names) {
            System.out.println(name);
        }
    }

    static void parenthesized(String[] names) {
        for (String name : names) {
            System.out.println(name);
        }
    }

    static void setFirst(String[] names) {
        for (String name : names) {
            System.out.println(name);
        }
    }

    static void shared(String[] names) {
        for (String name : names) {
            System.out.println(name);
        }
        for (String name : names) {
            System.out.println(name.length());
        }
    }

    static int usedUnderAnEscape(String[] names) {
        int i$;
        for (i$ = 0; i$ < names.length; i$++) { // skipped: used after the loop
            System.out.println(names[i$]);
        }
        return i\u0024;
    }
}
