import java.util.*;

class Main {
    private final List<String> steps;

    Main(Trail trail) {
        steps = trail;
    }

    String lastStep() {
        return steps.isEmpty() ? "" : steps.get(steps.size() - 1); // unsafe: `Trail` has its own `getLast()`
    }

    static String headline(List<String> words) {
        return words.isEmpty() ? "" : words.get(0); // unsafe: `Shouting` has its own `get()`
    }

    static String opening(List<String> words) {
        return words.isEmpty() ? "" : words.get(0);
    }

    static class Page {
        final String title;

        Page(List<String> lines) {
            title = lines.isEmpty() ? "" : lines.get(0); // unsafe: `Shouting` has its own `get()`
        }
    }

    public static void main(String[] args) {
        List<String> loud = new Shouting();
        loud.add("news");
        System.out.println(headline(loud) + new Page(loud).title + opening(new Labelled()));
    }
}
