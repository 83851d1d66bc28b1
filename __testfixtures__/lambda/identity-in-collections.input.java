import java.util.*;
import java.util.concurrent.*;

class Registry {
    private static final CopyOnWriteArrayList<Runnable> ONCE = new CopyOnWriteArrayList<>();
    private static final Vector<Runnable> LEGACY = new Vector<>();
    private static final Collection<Runnable> ANY = new HashSet<>();
    private static final List<Runnable> QUEUED = new ArrayList<>();

    protected final Runnable hook = new Runnable() { // unsafe: identity
        public void run() {}
    };

    static void register(Observable model) {
        ONCE.addIfAbsent(new Runnable() { // unsafe: identity
            public void run() {}
        });
        model.addObserver(new Observer() { // unsafe: identity
            public void update(Observable source, Object change) {}
        });
        ANY.add(Objects.requireNonNull((Runnable) new Runnable() { // unsafe: identity
            public void run() {}
        }));
        QUEUED.add(new Runnable() { // unsafe: identity
            public void run() {}
        });
        List<Runnable> steps = new ArrayList<>();
        steps.add(new Runnable() {
            public void run() {}
        });
        steps.removeIf(new java.util.function.Predicate<Runnable>() {
            public boolean test(Runnable step) {
                return step == null;
            }
        });
    }

    static Runnable job() {
        return new Runnable() { // unsafe: identity
            public void run() {}
        };
    }

    static Runnable nextJob() {
        return job();
    }

    public static void main(String[] args) {
        Observable model = new Observable();
        register(model);
        register(model);
        LEGACY.addElement(new Registry().hook);
        LEGACY.removeElement(new Registry().hook);
        List<Runnable> jobs = new ArrayList<>();
        for (int i = 0; i < 3; i++) jobs.add(nextJob());
        System.out.println(ONCE.size() + " " + model.countObservers() + " " + ANY.size() + " " + LEGACY.size());
        System.out.println(new HashSet<>(QUEUED).size() + " " + new HashSet<>(jobs).size());
    }
}
