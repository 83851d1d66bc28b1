import java.util.*;

class Main {
    abstract static class Words extends AbstractList<Object> {
        @Override
        public abstract String get(int index);
    }

    static class Filtered extends ArrayList<String> {
        @Override
        public boolean add(String word) {
            return !word.isEmpty() && super.add(word);
        }
    }

    int narrower(Words words) {
        return words.isEmpty() ? 0 : words.get(0).length(); // skipped: narrower return type
    }

    String dropped(Filtered words) {
        words.add("");
        return words.get(0); // unsafe: is empty
    }

    String spread(List<? extends String[]> rows, int row) {
        List<String> cells = Arrays.asList(rows.get(row));
        return cells.get(0); // unsafe: is empty
    }

    String first(List<String> words) {
        return words.isEmpty() ? "" : words.get((0));
    }

    String last(List<String> words) {
        return words.isEmpty() ? "" : words.get((words.size()) - 1);
    }
}
