import java.util.*;
import java.util.function.*;

class OwnMembers {
    static final int LIMIT = 1;

    interface Task {
        int LIMIT = 2;

        enum State { DONE }

        void run();

        default void log(int times) {}

        static void help() {}
    }

    void log(String text) {}

    void help() {}

    void refused() {
        Task self = new Task() { // skipped: `this`
            public void run() {
                System.out.println(this);
            }
        };
        Task parent = new Task() { // skipped: `super`
            public void run() {
                super.toString();
            }
        };
        Task ofObject = new Task() { // skipped: `hashCode()`
            public void run() {
                Runnable later = () -> hashCode();
            }
        };
        Task ofInterface = new Task() { // skipped: `log()`
            public void run() {
                log(1);
            }
        };
        Task constant = () -> System.out.println(Task.LIMIT);
        Task memberClass = () -> System.out.println(Task.State.DONE);
        IntUnaryOperator recursive = new IntUnaryOperator() { // skipped: calls itself
            public int applyAsInt(int n) {
                return n == 0 ? 1 : n * applyAsInt(n - 1);
            }
        };
    }

    void fixed() {
        Task qualified = () -> {
            List<? super Task.State> states = null;
            OwnMembers.this.log(OwnMembers.super.toString() + Task.LIMIT);
            help();
        };
        Task innerClass = () -> new Thread() {
            public void run() {
                System.out.println(this + toString());
            }
        };
    }
}
