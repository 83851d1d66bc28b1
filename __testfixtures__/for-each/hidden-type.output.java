class Main {
    void print(Integer[] numbers) {
        Integer number;
        class Integer {}
        for (java.lang.Integer value : numbers) {
            number = value;
            System.out.println(number);
        }
    }
}
