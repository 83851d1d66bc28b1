// javalift --target 17
import java.util.*;
import java.util.concurrent.atomic.AtomicReference;

class Holders {
    record Job(Runnable action) {}

    static Runnable[] inArray() {
        return new Runnable[] {new Runnable() { // unsafe: identity
            public void run() {}
        }};
    }

    static Optional<Runnable> inOptional() {
        return Optional.of(new Runnable() { // unsafe: identity
            public void run() {}
        });
    }

    static Job inRecord() {
        return new Job(new Runnable() { // unsafe: identity
            public void run() {}
        });
    }

    static Job inComparedRecord() {
        return new Job(new Runnable() { // unsafe: identity
            public void run() {}
        });
    }

    static Runnable throughReference() {
        AtomicReference<Runnable> reference = new AtomicReference<>();
        reference.set(new Runnable() { // unsafe: identity
            public void run() {}
        });
        return reference.get();
    }

    static Map<String, Runnable> inMap() {
        Map<String, Runnable> actions = new HashMap<>();
        actions.put("stop", new Runnable() { // unsafe: identity
            public void run() {}
        });
        return actions;
    }

    static Runnable[] named() {
        Runnable[] slots = new Runnable[1];
        slots[0] = new Runnable() { // unsafe: getClass
            public void run() {}
        };
        return slots;
    }

    static List<Runnable> onlyRun() {
        return Arrays.asList(new Runnable() {
            public void run() {}
        });
    }

    record Point(int x, int y) {}

    record Button(Point at, Runnable onClick, Button next) {}

    static boolean comparesOtherThings(Point point) {
        Map<Class<?>, Runnable> byClass = new HashMap<>();
        byClass.put(String.class, new Runnable() {
            public void run() {}
        });
        for (Class<?> key : byClass.keySet()) byClass.get(key).run();
        Button button = new Button(point, new Runnable() {
            public void run() {}
        }, null);
        Map<String, Object> settings = new HashMap<>();
        settings.put("onClose", new Runnable() {
            public void run() {}
        });
        return button.at().equals(point) && "true".equals(settings.get("debug"));
    }

    static Runnable fromLocalArray() {
        Runnable[] steps = {new Runnable() { // unsafe: identity
            public void run() {}
        }};
        return steps[0];
    }

    public static void main(String[] args) {
        System.out.println(inArray()[0] == inArray()[0]);
        System.out.println(inOptional().get() == inOptional().orElse(null));
        System.out.println(inRecord().action() == inRecord().action());
        System.out.println(inComparedRecord().equals(inComparedRecord()));
        System.out.println(throughReference() == throughReference());
        System.out.println(fromLocalArray() == fromLocalArray());
        Set<Runnable> seen = new HashSet<>();
        for (Runnable action : inMap().values()) seen.add(action);
        for (Runnable action : inMap().values()) seen.add(action);
        System.out.println(seen.size() + " " + named()[0].getClass().isAnonymousClass());

        List<Runnable> steps = onlyRun();
        synchronized (steps) {
            if (steps != onlyRun() && steps.getClass() != ArrayList.class) steps.get(0).run();
        }
    }
}
