class PrimitiveClasses {
    Object typeOf(char code, Object intType) {
        return switch (code) {
            case 'V' -> void.class;
            case '[' -> {
                System.out.println("array");
                yield (int[].class);
            }
            case 'J' -> {
                System.out.println("long");
                yield (long.class.getName());
            }
            default -> {
                System.out.println("int");
                yield intType;
            }
        };
    }
}
