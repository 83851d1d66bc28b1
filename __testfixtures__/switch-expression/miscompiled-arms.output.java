// javalift --target 17
import java.util.*;

class Main {
    static final int $default = 1;
    int state;

    void locked(int kind) {
        switch (kind) {
            case 1 -> {
                synchronized (this) {
                    notifyAll();
                }
                state = 1;
            }
            default -> state = 0;
        }
    }

    static Object polluted(int kind, Map<String, String> settings) {
        switch (kind) {
            case 1:
                return settings.get("port");
            default:
                return null;
        }
    }

    static CharSequence inaccessible(int kind) {
        switch (kind) {
            case 1:
                return List.of(new StringBuilder("a"), new StringBuffer()).get(0);
            default:
                return null;
        }
    }

    static int notTheDefault(int kind) {
        return switch (kind) {
            case 0 -> 0;
            case $default -> -1;
            default -> -1;
        };
    }

    public static void main(String[] args) {
        Map raw = new Properties();
        raw.put("port", 80);
        new Main().locked(1);
        System.out.println(polluted(1, raw) + " " + inaccessible(1) + notTheDefault(2));
    }
}
