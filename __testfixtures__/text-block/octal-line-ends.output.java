class OctalLineEnds {
    String after() {
        return """
                one
                two""";
    }

    String before() {
        return """
                one\15
                two""";
    }
}
