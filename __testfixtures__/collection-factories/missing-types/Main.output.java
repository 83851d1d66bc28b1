// javalift --target 11 --unsafe
import java.util.*;

class Main {
    static List<Object> result() {
        List<Object> rows = new ArrayList<>();
        rows.add(Gone.row());
        return Collections.unmodifiableList(rows); // skipped: lone array
    }

    static List<Gone> parameter(Gone gone) {
        return List.of(gone); // unsafe: is null
    }
}
