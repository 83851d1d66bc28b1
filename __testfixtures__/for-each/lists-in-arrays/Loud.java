import java.util.ArrayList;

class Loud extends ArrayList<String> {
    Loud() {
        add("a");
    }

    @Override
    public String get(int index) {
        return super.get(index) + "!";
    }
}
