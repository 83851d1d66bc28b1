// javalift --target 21
class NullAndDefault {
    void beforeAnotherCase(String s) {
        switch (s) {
            case null:
            default:
                System.out.println(1);
                break;
            case "a":
                System.out.println(2);
                break;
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
        switch (s) {
            case "a":
                return 1;
            case null:
            default:
            case "b":
                return 2;
        }
    }
}
