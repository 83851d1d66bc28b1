class Main {
    public static void main(String[] args) {
        String query = """
                select name
                from people
                order by name
                """;
        String sum = args.length + '\n' + "one" + '\n' + "two";
        System.out.println(query + sum);
    }
}
