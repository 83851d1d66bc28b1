import java.util.*;
import java.util.function.*;

class Main {
    static final String names = "n";

    void targets() {
        for (Runnable task : Collections.unmodifiableList(Arrays.<Runnable>asList(() -> {}))) task.run();
        for (ArrayList<String> row : Collections.unmodifiableList(Arrays.<ArrayList<String>>asList(new ArrayList<>()))) row.add("a");

        List<Runnable> tasks = new ArrayList<>();
        tasks.add(() -> {});
        var inferred = Collections.unmodifiableList(tasks);
        inferred.size();

        List<Object> erased = Collections.<Object>unmodifiableList(Arrays.<Runnable>asList(() -> {})); // skipped: other type arguments
        erased.size();
    }

    void widened() {
        List<CharSequence> texts = new ArrayList<>();
        texts.add("a");
        List<Object> objects = Collections.unmodifiableList(texts);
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
        List<UnaryOperator<String>> free = Collections.unmodifiableList(new ArrayList<UnaryOperator<String>>() {{ add(text -> text); }});
        free.size();
    }
}
