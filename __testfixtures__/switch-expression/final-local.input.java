class FinalLocal {
    static void print(int kind, boolean isCode) {
        switch (kind) {
            case 1:
                final int code;
                code = 1;
                System.out.println(code);
                break;
            case 2:
                code = 65;
                System.out.println(isCode ? code : 'a');
                break;
            case 3:
                code = kind + 1;
                System.out.println(code);
                break;
        }
    }

    public static void main(String[] args) {
        print(2, true);
    }
}
