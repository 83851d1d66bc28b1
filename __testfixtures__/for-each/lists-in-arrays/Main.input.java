import java.util.*;

class Main {
    private static final List<?>[] SHELVES = {new Loud()};

    static List<?> loud() {
        List<?> made = new Loud();
        return made;
    }

    public static void main(String[] args) {
        List<?> listed = SHELVES[0];
        for (int i = 0; i < listed.size(); i++) System.out.println(listed.get(i)); // unsafe: its own `get()`

        List<?>[][] grid = new List<?>[][] {{new Loud()}};
        for (List<?> cell : grid[0])
            for (int i = 0; i < cell.size(); i++) System.out.println(cell.get(i)); // unsafe: its own `get()`

        List<?>[] slots = new List<?>[1];
        slots[0] = new Loud();
        List<?> stored = slots[0];
        for (int i = 0; i < stored.size(); i++) System.out.println(stored.get(i)); // unsafe: its own `get()`

        List<?>[] large = {
            null, null, null, null, null, null, null, null, null, null, null, null, null, null, null,
            null, null, null, null, null, null, null, null, null, null, null, null, null, null, null,
            null, null, null, null, null, null, null, null, null, null, null, null, null, null, null,
        };
        List<?> either = args.length > 0 ? large[0] : (List<?>) (loud());
        for (int i = 0; i < either.size(); i++) System.out.println(either.get(i)); // unsafe: its own `get()`

        List<?>[] ordinary = {Arrays.asList("b")};
        List<?> words = ordinary[0];
        for (int i = 0; i < words.size(); i++) System.out.println(words.get(i));
    }
}
