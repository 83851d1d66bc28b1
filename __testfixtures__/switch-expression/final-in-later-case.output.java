import java.util.function.IntSupplier;

class FinalInLaterCase {
    static IntSupplier of(int outer, int inner) {
        switch (outer) { // skipped: falls through
            case 0:
                final int size;
                size = switch (inner) {
                    case 0 -> 1;
                    default -> 2;
                };
                int count;
                count = switch (inner) {
                    case 0 -> size;
                    default -> 3;
                };
                return () -> count;
            case 1:
                System.out.println(outer);
            default:
                size = 4;
                count = size;
                return () -> count;
        }
    }
}
