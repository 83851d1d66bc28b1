// javalift --target 8 --unsafe
class SubjectTypes {
    static class Box<T> {
        T value;
    }

    <T> T getValue() {
        return null;
    }

    void captured(Box<? extends String> box) {
        if (box.value.equals("a")) say(1); // skipped: is of type `? extends java.lang.String`
        else if (box.value.equals("b") || box.value.equals("c")) say(2);
    }

    void anything(Box<?> box) {
        if (box.value.equals("a")) say(1); // skipped: is of type `? extends java.lang.Object`
        else if (box.value.equals("b") || box.value.equals("c")) say(2);
    }

    void inferred() {
        if ("a".compareTo(getValue()) == 0) say(1); // skipped: by inference
        else if ("b".compareTo(getValue()) == 0 || "c".compareTo(getValue()) == 0) say(2);
    }

    void commented(String[] words) {
        switch (words[/* first */ 0]) {
            case "a":
                say(1);
                break;
            case "b":
            case "c":
                say(2);
                break;
        }
    }

    void say(int number) {}
}
