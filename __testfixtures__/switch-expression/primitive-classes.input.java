class PrimitiveClasses {
    Object typeOf(char code, Object intType) {
        switch (code) {
            case 'V':
                return void.class;
            case '[':
                System.out.println("array");
                return int[].class;
            case 'J':
                System.out.println("long");
                return long.class.getName();
            default:
                System.out.println("int");
                return intType;
        }
    }
}
