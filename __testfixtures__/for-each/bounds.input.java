class Bounds {
    static void reversed(String[] names) {
        int n = names.length;
        for (int i = 0; n > i; i++) {
            System.out.println(names[i]);
        }
    }

    static void parenthesized(String[] names) {
        int n = (names.length);
        for (int i = (0); (i <= (n) - 1); i++) {
            System.out.println(names[i]);
        }
    }

    static void setFirst(String[] names) {
        for (int n = names.length, i = 0; i < n; i++) {
            System.out.println(names[i]);
        }
    }

    static void shared(String[] names) {
        int n = names.length;
        for (int i = 0; i < n; i++) {
            System.out.println(names[i]);
        }
        for (int i = 0; i < n; i++) {
            System.out.println(names[i].length());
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
