// javalift --no-compile
import lombok.*;

class Main {
    @Value
    static class Event {
        String type;
    }

    int rank(Event event) {
        if (event.getType().equals("a")) return 1;
        else if (event.getType().equals("b")) return 2;
        else if (event.getType().equals("c")) return 3;
        return 0;
    }
}
