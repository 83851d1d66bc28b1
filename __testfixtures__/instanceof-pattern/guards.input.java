// javalift --target 21
class Guards {
    int size(Object key, Object value) {
        return switch (key) {
            case String name when value instanceof String && !((String) value).isEmpty() -> {
                String text = (String) value;
                yield text.length();
            }
            case Integer index when value instanceof int[] -> ((int[]) value)[index];
            case Long id when !(value instanceof Number) -> ((Number) value).intValue();
            default -> 0;
        };
    }
}
