class Main {
    public static void main(String[] args) {
        String query = "select name" + '\n'
                + "from people" + '\n'
                + "order by name" + '\n';
        String sum = args.length + '\n' + "one" + '\n' + "two";
        System.out.println(query + sum);
    }
}
