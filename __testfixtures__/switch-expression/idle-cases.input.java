class IdleCases {
    enum Level { LOW, MID, HIGH, TOP }

    static int withDefault(Level level) {
        switch (level) {
            case MID:
                return 1;
            case HIGH:
                return 2;
            case LOW:
            default:
                break;
        }
        return 0; // nothing to pay
    }

    static int defaultFirst(Level level) {
        int fee = 0;
        switch (level) {
            default:
                break;
            case MID:
                fee = 1;
                break;
            case LOW:
                // free
                break;
            case HIGH:
                fee = 2;
                break;
        }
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
