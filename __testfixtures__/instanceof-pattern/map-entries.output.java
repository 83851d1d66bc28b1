import java.util.HashMap;
import java.util.Map;

class MapEntries {
    static void run(Object value) {
        Map<String, Object> options = new HashMap<>();
        options.put("name", value);
        if (options.get("name") instanceof String) { // unsafe: may change `options`
            for (Map.Entry<String, Object> entry : options.entrySet()) entry.setValue("other");
            System.out.println((String) options.get("name"));
        }
        if (options.get("name") instanceof String s) System.out.println(s);
    }
}
