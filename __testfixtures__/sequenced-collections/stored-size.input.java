import java.util.List;

class Main {
    static String first(List<String> names) {
        int count = names.size();
        if (count == 0) return "";
        return names.get(0);
    }

    static String stale(List<String> names) {
        int count = names.size();
        names.clear();
        return count > 0 ? names.get(0) : ""; // unsafe: NoSuchElementException
    }

    static String adjusted(List<String> names) {
        int count = names.size();
        count++;
        return count > 0 ? names.get(0) : ""; // unsafe: NoSuchElementException
    }

    static String compared(List<String> names) {
        return names.isEmpty() == false ? names.get(0) : "";
    }
}
