import java.util.*;
import java.util.function.*;

class Main {
    static final String names = "n";

    void targets() {
        for (Runnable task : List.<Runnable>of(() -> {})) task.run();
        for (ArrayList<String> row : List.<ArrayList<String>>of(new ArrayList<>())) row.add("a");

        var inferred = List.<Runnable>of(() -> {});
        inferred.size();

        List<Object> erased = Collections.<Object>unmodifiableList(Arrays.<Runnable>asList(() -> {})); // skipped: other type arguments
        erased.size();
    }

    void widened() {
        List<Object> objects = List.of("a");
        objects.size();

        count(Collections.unmodifiableList(Arrays.<CharSequence>asList("a"))); // skipped: other type arguments

        var anything = new ArrayList<>();
        anything.add("a");
        var same = Collections.unmodifiableList(anything); // skipped: other type arguments
        count(same);
    }

    private static int count(List<Object> objects) {
        return objects.size();
    }

    void scopes(String word) {
        List<String> filled = new ArrayList<>();
        filled.add(names);
        List<String> names = Collections.unmodifiableList(filled);
        names.size();

        List<UnaryOperator<String>> clashing = Collections.unmodifiableList(new ArrayList<UnaryOperator<String>>() {{ add(word -> word); }});
        clashing.size();
        List<UnaryOperator<String>> free = List.of(text -> text);
        free.size();
    }
}
