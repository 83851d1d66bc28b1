class Driver {
    static { Main.current = "driver"; }
}

class FastDriver extends Driver {
    static int speed;

    static void load() {}
}

interface Announced {
    Object NOTE = Main.current = "announced";

    default void announce() {}
}

interface Silent {
    Object NOTE = Main.current = "silent";
}

class Loud implements Announced {}

class Quiet implements Silent {}
