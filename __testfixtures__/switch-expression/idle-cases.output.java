class IdleCases {
    enum Level { LOW, MID, HIGH, TOP }

    static int withDefault(Level level) {
        return switch (level) {
            case MID -> 1;
            case HIGH -> 2;
            case LOW -> 0;
            default -> 0; // nothing to pay
        };
    }

    static int defaultFirst(Level level) {
        int fee = switch (level) {
            case MID -> 1;
            case HIGH -> 2;
            // free
            case LOW -> 0;
            default -> 0;
        };
        return fee;
    }

    static void longBody(Level level) {
        switch (level) { // skipped: cannot share an arrow
            case HIGH:
                System.out.println("high");
                break;
            case LOW: // the usual one
            case MID:
            default:
                System.out.print("not ");
                System.out.println("high");
                break;
        }
    }

    public static void main(String[] args) {
        for (Level level : Level.values()) {
            System.out.println(withDefault(level) + " " + defaultFirst(level));
            longBody(level);
        }
    }
}
