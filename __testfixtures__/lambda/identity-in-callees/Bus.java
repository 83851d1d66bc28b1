import java.lang.ref.WeakReference;
import java.util.*;

class Bus {
    final Set<Runnable> listeners = new LinkedHashSet<>();

    public void subscribe(Runnable listener) {
        listeners.add(listener);
    }

    public String topicOf(Comparable<String> handler) {
        return handler.getClass().getGenericInterfaces()[0].toString();
    }

    public String kindOf(Runnable handler) {
        return handler.getClass().getInterfaces()[0].getName();
    }

    static class Weak extends WeakReference<Runnable> {
        Weak(Runnable listener) {
            super(listener);
        }
    }
}
