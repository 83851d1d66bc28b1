import java.util.*;

class Main {
    void started(int[] prices) {
        for (int i = 0, sum = 1; i < prices.length; i++) System.out.println(sum += prices[i]); // skipped: no place for `sum = 1`
    }

    void counted(int[] prices, int line) {
        for (int i = 0; i < prices.length; line++, i++) System.out.println(line + prices[i]); // skipped: no place for `line++`
    }

    void numbered(List<String> notes) {
        Iterator<String> it = notes.iterator();
        for (int line = 0; it.hasNext(); line++) System.out.println(line + it.next()); // skipped: no place for `line++`
        Iterator<String> rest = notes.iterator();
        for (rest.next(); rest.hasNext(); ) System.out.println(rest.next()); // skipped: no place for `rest.next()`
    }
}
