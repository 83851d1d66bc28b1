import java.util.List;

class CapturedOperand {
    static void captured(List<? extends Integer> counts, boolean isExact) {
        for (int i = 0; i < counts.size(); i++) { // skipped: other operand of `?:`
            Object shown = isExact ? counts.get(i) : 2.0;
            System.out.println(shown);
        }
    }

    static void plain(List<Integer> counts, boolean isExact) {
        for (int i = 0; i < counts.size(); i++) {
            Object shown = isExact ? counts.get(i) : 2.0;
            System.out.println(shown);
        }
    }
}
