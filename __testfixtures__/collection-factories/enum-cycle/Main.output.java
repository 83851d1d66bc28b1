import java.util.*;

class Main {
    private static final List<Suit> RED = Collections.unmodifiableList(Arrays.asList(Suit.HEARTS)); // unsafe: `Suit.HEARTS` is null
    private static final List<Rank> HIGH = List.of(Rank.ACE, Rank.KING);

    static String title(String name) {
        return name.toLowerCase();
    }

    static int blackSuits() {
        return List.of(Suit.SPADES).size();
    }

    static int shortDecks() {
        return Collections.unmodifiableList(Arrays.asList(Deck.SHORT)).size(); // unsafe: `Deck.SHORT` is null
    }

    static class Start {
        public static void main(String[] args) {
            System.out.println(Suit.HEARTS + " " + RED.size() + HIGH.size() + blackSuits());
        }
    }
}
