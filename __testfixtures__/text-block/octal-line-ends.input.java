class OctalLineEnds {
    String after() {
        return "one\012"
            + "two";
    }

    String before() {
        return "one"
            + "\15\12two";
    }
}
