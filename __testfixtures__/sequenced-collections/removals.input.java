import java.util.*;

class Main {
    static class Logged extends ArrayList<Integer> {
        @Override
        public Integer remove(int index) {
            System.out.println("removed");
            return super.remove(index);
        }
    }

    static void drain(ArrayList<Integer> queue) {
        if (queue.size() > 1) System.out.println(queue.remove(0)); // skipped: its own `remove()`
    }

    public static void main(String[] args) {
        List<Integer> numbers = new LinkedList<>(List.of(3, 0, 1, 2));
        numbers.remove(numbers.size() - 1);
        numbers.remove(0); // unsafe: NoSuchElementException
        numbers.remove(Integer.valueOf(0));
        while (!numbers.isEmpty()) System.out.println(numbers.remove(0));

        Collection<Integer> values = new ArrayList<>(List.of(1, 0));
        values.remove(0);
        System.out.println(values);

        Logged logged = new Logged();
        logged.addAll(List.of(1, 2, 3));
        drain(logged);
        if (!logged.isEmpty()) System.out.println(logged.get(0));
    }
}
