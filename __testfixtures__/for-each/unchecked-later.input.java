// javalift --target 17
import java.util.ArrayList;
import java.util.List;

class UncheckedLater {
    static void print(Object value) {
        System.out.println(value);
    }

    public static void main(String[] args) {
        List raw = new ArrayList();
        raw.add(1);
        List<String> assigned;
        assigned = raw;
        for (int i = 0; i < assigned.size(); i++) print(assigned.get(i)); // unsafe: unchecked conversion

        List<String> chosen = switch (args.length) {
            case 0 -> raw;
            default -> List.of(args);
        };
        for (int i = 0; i < chosen.size(); i++) print(chosen.get(i)); // unsafe: unchecked conversion

        List<String> leaked = new ArrayList<>();
        raw = leaked;
        raw.add(2);
        for (int i = 0; i < leaked.size(); i++) print(leaked.get(i)); // unsafe: unchecked conversion

        List<String> matched = new ArrayList<>();
        if (matched instanceof ArrayList any) any.add(3);
        for (int i = 0; i < matched.size(); i++) print(matched.get(i)); // unsafe: unchecked conversion
    }
}
