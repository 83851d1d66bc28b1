import java.util.ArrayList;
import java.util.List;

class Unboxing {
    static long use(Object o, Integer other, List<Integer> list) {
        if (o instanceof Integer) {
            int count = (int) o;
            var inferred = (int) o;
            list.remove((int) o);
            System.out.println(((int) o == other) + " " + ((int) o + count) + " " + list + (inferred == other));
            return (int) o;
        }
        return o instanceof Long ? (int) o : 0;
    }

    public static void main(String[] args) {
        System.out.println(use(1, 1, new ArrayList<>(List.of(1, 2))));
    }
}
