// javalift --target 11 --unsafe
import java.util.*;

class Main {
    static List<Object> result() {
        List<Object> rows = new ArrayList<>();
        rows.add(Gone.row());
        return Collections.unmodifiableList(rows); // skipped: lone array
    }

    static List<Gone> parameter(Gone gone) {
        List<Gone> all = new ArrayList<>();
        all.add(gone);
        return Collections.unmodifiableList(all); // unsafe: is null
    }
}
