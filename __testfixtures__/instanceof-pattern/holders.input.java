import java.io.IOException;
import java.util.*;

class Main {
    void rethrow(Exception e) throws IOException {
        if (e.getCause() instanceof IOException) throw (IOException) e.getCause();
    }

    int length(Optional<Object> found) {
        if (found.get() instanceof String) {
            System.out.println("text");
            return ((String) found.get()).length();
        }
        return 0;
    }

    int length(Map.Entry<String, Object> entry) {
        return entry.getValue() instanceof String ? ((String) entry.getValue()).length() : 0;
    }

    int replaced(Map.Entry<String, Object> entry) {
        if (entry.getValue() instanceof String) { // unsafe: may give another value
            entry.setValue("other");
            return ((String) entry.getValue()).length();
        }
        return 0;
    }
}
