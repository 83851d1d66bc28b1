import java.util.*;

class Shouting extends ArrayList<String> {
    @Override public String get(int i) { return super.get(i).toUpperCase(); }
}

class Trail extends ArrayList<String> {
    public String getLast() { return "home"; }
}

class Labelled extends ArrayList<String> {
    String label;
}
