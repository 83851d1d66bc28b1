interface Settings {
    int LATE = (Main.values = new int[3]).length;
}
