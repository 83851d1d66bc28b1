class Gone {
    static String[] row() {
        return new String[2];
    }
}
