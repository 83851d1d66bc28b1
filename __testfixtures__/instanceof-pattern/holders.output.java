import java.io.IOException;
import java.util.*;

class Main {
    void rethrow(Exception e) throws IOException {
        if (e.getCause() instanceof IOException ioException) throw ioException;
    }

    int length(Optional<Object> found) {
        if (found.get() instanceof String s) {
            System.out.println("text");
            return s.length();
        }
        return 0;
    }

    int length(Map.Entry<String, Object> entry) {
        return entry.getValue() instanceof String s ? s.length() : 0;
    }

    Object assigned(java.rmi.RemoteException remote, Exception same) {
        if (same.getCause() instanceof IOException) { // unsafe: may give another value
            remote.detail = null;
            return (IOException) same.getCause();
        }
        return null;
    }

    int replaced(Map.Entry<String, Object> entry) {
        if (entry.getValue() instanceof String) { // unsafe: may give another value
            entry.setValue("other");
            return ((String) entry.getValue()).length();
        }
        return 0;
    }
}
