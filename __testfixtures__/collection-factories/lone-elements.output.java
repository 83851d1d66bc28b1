// javalift --target 11 --unsafe
import java.util.*;
import java.util.function.*;

class Main {
    @SuppressWarnings("unchecked")
    static <T> T setting(String key) {
        return (T) key;
    }

    static <T> T call(Supplier<T> task) {
        return task.get();
    }

    static List<String> inferred() {
        List<String> names = new ArrayList<>();
        names.add(setting("name"));
        return Collections.unmodifiableList(names); // skipped: lone array
    }

    static List<Object> captured(List<? extends String[]> rows) {
        List<Object> all = new ArrayList<>();
        all.add(rows.get(0));
        return Collections.unmodifiableList(all); // skipped: lone array
    }

    public static void main(String[] args) {
        System.out.println(inferred() + " " + captured(List.<String[]>of(new String[2])).size());
        System.out.println(Collections.unmodifiableList(Arrays.asList(new String[] { call(() -> "a") }))); // skipped: lone array
        System.out.println(List.of(Objects.requireNonNull("b")));
        System.out.println(List.of(new int[2]).size());
        System.out.println(List.<Character>of('c'));
    }
}
