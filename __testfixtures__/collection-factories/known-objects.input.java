import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.regex.Pattern;

class Main {
    private static final List<Pattern> EARLY = Collections.unmodifiableList(Arrays.asList(Main.WORD)); // unsafe: is null
    private static final Pattern WORD = Pattern.compile("[a-z]+");
    private static final List<Pattern> ALL = Collections.unmodifiableList(Arrays.asList(WORD, Pattern.compile("1")));
    private static final List<Object> JDK = Collections.unmodifiableList(Arrays.asList(Integer.TYPE, StandardCharsets.UTF_8));
    private static final List<List<String>> ROWS = Collections.unmodifiableList(Arrays.asList(Arrays.asList("a"), Collections.singletonList("b")));

    public static void main(String[] args) {
        System.out.println(Collections.unmodifiableList(Arrays.asList(WORD))); // unsafe: is null
        System.out.println(EARLY + " " + ALL + JDK + ROWS);
    }
}
