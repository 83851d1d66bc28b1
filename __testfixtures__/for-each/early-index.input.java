import java.util.*;

class Main {
    static int position;

    static void converted(int[] prices, List<String> notes) {
        int i = 0;
        int sum = 0;
        while (i < prices.length) {
            sum += prices[i];
            i++; // on to the next
        }
        int k = 0, count = notes.size();
        search:
        while (k < count) {
            String note = notes.get(k);
            if (note.isEmpty()) break search;
            System.out.println(note + sum);
            k += 1;
        }
    }

    static void withoutStart(int[] prices) {
        int i = 0;
        for (; i < prices.length; i++) {
            if (prices[i] < 2) continue;
            System.out.println(prices[i]);
        }
    }

    static void shared(int[] prices, List<String> notes) {
        int i;
        i = 0;
        while (i < prices.length) {
            System.out.println(prices[i]);
            i++;
        }
        i = 0;
        while (i < notes.size()) {
            System.out.println(notes.get(i));
            i++;
        }
    }

    static void leftAlone(int[] prices, boolean skipFirst) {
        int a = 0;
        while (a < prices.length) { // skipped: `continue` leaves out `a++`
            if (position++ < prices[a]) continue;
            a++;
        }
        int b = 0;
        while (b < prices.length) { // skipped: used after the loop
            if (prices[b] > 1) break;
            b++;
        }
        System.out.println(b);
        int c = 0;
        if (skipFirst) c++;
        while (c < prices.length) {
            System.out.println(prices[c]);
            c++;
        }
        int d = 0;
        for (int round = 0; round < 2; round++) {
            while (d < prices.length) {
                System.out.println(prices[d]);
                d++;
            }
        }
        int e = 0;
        while (e < prices.length) { // skipped: used for more
            if (prices[e] > 1) e++;
            e++;
        }
        position = 0;
        while (position < prices.length) { // skipped: no local variable
            System.out.println(prices[position]);
            position++;
        }
    }

    public static void main(String[] args) {
        int[] prices = {1, 2, 3};
        List<String> notes = Arrays.asList("paid", "", "late");
        converted(prices, notes);
        withoutStart(prices);
        shared(prices, notes);
        leftAlone(prices, true);
    }
}
