class CapturedIndex {
    Runnable first(String[] names) {
        for (int i = 0; i < names.length; i++) { // skipped: a lambda or a class uses `i`
            System.out.println(names[i]);
            return new Runnable() {
                public void run() {
                    System.out.println(i);
                }
            };
        }
        return null;
    }
}
