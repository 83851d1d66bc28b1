class Main {
    void print(Integer[] numbers) {
        Integer number;
        class Integer {}
        for (int i = 0; i < numbers.length; i++) {
            number = numbers[i];
            System.out.println(number);
        }
    }
}
