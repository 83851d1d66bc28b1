import java.util.*;
import java.util.concurrent.*;

class Identity {
    private static final Runnable SENTINEL = () -> {};

    static Runnable token() {
        return new Runnable() { // unsafe: identity
            public void run() {}
        };
    }

    public static void main(String[] args) {
        Set<Runnable> tasks = new HashSet<>();
        for (final String name : Arrays.asList("a", "b")) {
            tasks.add(new Runnable() { // unsafe: identity
                public void run() {}
            });
            tasks.add(() -> System.out.println(name));
        }
        Runnable[] slots = new Runnable[2];
        for (int i = 0; i < slots.length; i++) {
            slots[i] = new Runnable() { // unsafe: identity
                public void run() {}
            };
        }
        for (int i = 0; i < 2; i++) {
            Runnable stranger = new Runnable() { // unsafe: identity
                public void run() {}
            };
            tasks.remove(stranger);
        }
        Runnable located = new Runnable() { // unsafe: `getStackTrace()`
            public void run() {
                System.out.println(new Throwable().getStackTrace()[0].getMethodName());
            }
        };
        located.run();
        Callable<String> typed = new Callable<String>() { // unsafe: `getClass()`
            public String call() {
                return "";
            }
        };
        System.out.println(typed.getClass().getGenericInterfaces()[0]);
        System.out.println(tasks.size() + " " + (token() == token()) + " " + (token() == SENTINEL));
    }
}
