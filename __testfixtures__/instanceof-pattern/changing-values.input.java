import java.util.function.Supplier;

class Main {
    Object value = "a";

    void replace() { value = 1; }

    Supplier<String> run(Object o, Object[] all, Runnable hook, Supplier<Object> source) {
        if (o instanceof String) { // skipped: `o` is assigned
            o = "other";
            System.out.println((String) o);
        }
        if (o instanceof String) { // skipped: `o` is assigned
            for (int i = 0; i < 2; i++) o = ((String) o) + i;
        }
        if (o instanceof String) {
            o = ((String) o).trim();
            System.out.println((String) o);
        }
        if (value instanceof String) System.out.println(((String) this.value).length());
        if (all[0] instanceof String) System.out.println(((String) all[0]).length());
        if (value instanceof String) { // skipped: `replace()` assigns `value`
            replace();
            System.out.println((String) value);
        }
        if (value instanceof String) { // unsafe: `run()` may assign `value`
            hook.run();
            System.out.println((String) value);
        }
        if (source.get() instanceof String) System.out.println((String) source.get()); // unsafe: another value
        if (value instanceof String) return () -> (String) value; // skipped: a lambda
        return null;
    }
}
