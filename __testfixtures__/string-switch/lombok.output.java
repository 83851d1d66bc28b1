// javalift --no-compile
import lombok.*;

class Main {
    @Value
    static class Event {
        String type;
    }

    int rank(Event event) {
        switch (event.getType()) {
            case "a":
                return 1;
            case "b":
                return 2;
            case "c":
                return 3;
        }
        return 0;
    }
}
