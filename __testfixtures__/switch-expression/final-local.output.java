class FinalLocal {
    static void print(int kind, boolean isCode) {
        switch (kind) {
            case 1 -> {
                final int code;
                code = 1;
                System.out.println(code);
            }
            case 2 -> {
                final int code;
                code = 65;
                System.out.println(isCode ? code : 'a');
            }
            case 3 -> {
                final int code = kind + 1;
                System.out.println(code);
            }
        }
    }

    public static void main(String[] args) {
        print(2, true);
    }
}
