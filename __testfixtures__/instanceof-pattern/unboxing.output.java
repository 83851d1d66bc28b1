import java.util.ArrayList;
import java.util.List;

class Unboxing {
    static long use(Object o, Integer other, List<Integer> list) {
        if (o instanceof Integer value) {
            int count = value;
            var inferred = (int) value;
            list.remove((int) value);
            System.out.println(((int) value == other) + " " + (value + count) + " " + list + (inferred == other));
            return value;
        }
        return o instanceof Long ? (int) o : 0;
    }

    public static void main(String[] args) {
        System.out.println(use(1, 1, new ArrayList<>(List.of(1, 2))));
    }
}
