import java.util.*;

class Main extends Shelf {
    private final List<String> titles;

    Main() {
        titles = new Upper();
    }

    void byIndex(boolean loud, Tickets tickets) {
        for (int i = 0; i < titles.size(); i++) System.out.println(titles.get(i)); // unsafe: `Upper` has its own `get()`
        for (int i = 0; i < labels.size(); i++) System.out.println(labels.get(i)); // unsafe: `Upper` has its own `get()`
        for (int i = 0; i < plain.size(); i++) System.out.println(plain.get(i));
        List<String> words = new ArrayList<>();
        if (loud) words = new Upper();
        for (int i = 0; i < words.size(); i++) System.out.println(words.get(i)); // unsafe: `Upper` has its own `get()`
        for (int i = 0; i < tickets.size(); i++) System.out.println(Tickets.issued + tickets.get(i)); // unsafe: `Tickets` has its own `get()`
    }

    void byIterator() {
        List<String> tickets = Tickets.create();
        for (Iterator<String> it = tickets.iterator(); it.hasNext(); ) System.out.println(Tickets.issued + it.next()); // unsafe: `Tickets` has its own `get()`
        for (Iterator<String> it = tickets.iterator(); it.hasNext(); ) System.out.println(it.next() + Tickets.issued);
        for (Iterator<String> it = plain.iterator(); it.hasNext(); ) System.out.println(Tickets.issued + it.next());
        List<String> pile;
        pile = new Backwards();
        for (Iterator<String> it = pile.listIterator(); it.hasNext(); ) System.out.println(it.next()); // unsafe: its own `listIterator()`
    }

    public static void main(String[] args) {
        Main main = new Main();
        main.titles.add("title");
        main.labels.add("label");
        main.plain.add("plain");
        main.byIndex(true, new Tickets());
        main.byIterator();
    }
}
