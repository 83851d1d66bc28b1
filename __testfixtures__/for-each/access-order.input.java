import java.util.*;

class Main {
    static void touchAll() {
        Map<String, Integer> recent = new LinkedHashMap<>(16, 0.75f, true);
        for (Iterator<String> it = recent.keySet().iterator(); it.hasNext(); ) { // unsafe: in access order
            recent.get("pinned");
            System.out.println(it.next());
        }
    }
}
