// javalift --target 11
import java.io.Serializable;
import java.util.*;

class Main {
    public static void main(String[] args) {
        List<Serializable> one = Collections.unmodifiableList( // skipped: spread a lone array
                Arrays.<Serializable>asList(new Object[] {"a", 1}));
        List<List<String>> rows = new ArrayList<>();
        rows.add(new ArrayList());
        rows.add(new LinkedList());
        var all = Collections.unmodifiableList(rows); // skipped: raw element
        for (List<String> row : all) System.out.println(row.size() + one.size());
    }

    static class Set {}

    static int obscured(String java) {
        return Collections.unmodifiableSet(new HashSet<>(Arrays.asList("a"))).size(); // skipped: named `java`
    }
}
