// javalift --no-compile
import lombok.*;
import lombok.experimental.FieldDefaults;

class Main {
    @Value
    static class Event {
        Object payload;
    }

    int length(Event event) {
        return event.getPayload() instanceof String ? ((String) event.getPayload()).length() : 0;
    }

    @Value
    @FieldDefaults(level = AccessLevel.PRIVATE)
    static class Cell {
        Object content;

        void replace() {
            if (content instanceof String) { // skipped: `content` is assigned
                content = "two";
                System.out.println((String) content);
            }
        }
    }
}
