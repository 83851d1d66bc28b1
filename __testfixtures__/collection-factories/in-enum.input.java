import java.util.*;

enum Step {
    FIRST(Collections.unmodifiableList(new ArrayList<Object>() {{ add("" + LAST); }})),
    LAST(null);

    static final String NAME = " step ".trim();

    private final Set<String> names = Collections.unmodifiableSet(new HashSet<String>() {{ add("" + NAME); }});

    Step(List<Object> later) {}
}
