enum Suit {
    HEARTS, SPADES;

    final String title = Main.title(name());
}

enum Deck {
    SHORT(Main::shortDecks);

    Deck(java.util.function.IntSupplier count) {
        count.getAsInt();
    }
}

enum Rank {
    ACE(Math.abs(11)), KING(10);

    static final String BEST = Main.title("ace");

    Rank(int points) {}
}
