// javalift --target 21
class NullAndDefault {
    void beforeAnotherCase(String s) {
        switch (s) {
            case null -> System.out.println(1);
            default -> System.out.println(1);
            case "a" -> System.out.println(2);
        }
    }

    void longBody(String s) {
        switch (s) { // skipped: `case null` and `case "a"` cannot share an arrow
            case null:
            case "a":
                System.out.println(1);
                System.out.println(2);
                break;
            default:
                break;
        }
    }

    int beforeAnotherLabel(String s) {
        return switch (s) {
            case "a" -> 1;
            case null -> 2;
            default -> 2;
            case "b" -> 2;
        };
    }
}
