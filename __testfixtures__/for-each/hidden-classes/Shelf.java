import java.util.*;

class Shelf {
    protected final List<String> labels = new Upper();
    protected final List<String> plain = new Named();
}

class Upper extends ArrayList<String> {
    @Override public String get(int i) { return super.get(i).toUpperCase(); }
}

class Named extends ArrayList<String> {
    String get(String name) { return name; }
}

final class Tickets extends AbstractList<String> {
    static int issued;

    static List<String> create() { return new Tickets(); }
    public String get(int i) { return "ticket " + ++issued; }
    public int size() { return 2; }
}

class Backwards extends ArrayList<String> {
    @Override public ListIterator<String> listIterator() { return listIterator(size()); }
}
