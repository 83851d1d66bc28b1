class Main {
    void print(String text) {
        int count = text.split(";").length;
        for (int i = 0; i < count; i++) { // unsafe: `split()` may give another value
            System.out.println(text.split(";")[i]);
        }
    }
}
