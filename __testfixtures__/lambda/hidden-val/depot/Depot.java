package depot;

public class Depot {
    public static Goods fetch() {
        return new Goods();
    }

    public static void store(Goods goods) {}
}

class Goods {}
