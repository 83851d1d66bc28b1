// javalift --target 21
class Guards {
    int size(Object key, Object value) {
        return switch (key) {
            case String name when value instanceof String text && !text.isEmpty() -> {
                yield text.length();
            }
            case Integer index when value instanceof int[] array -> array[index];
            case Long id when !(value instanceof Number) -> ((Number) value).intValue();
            default -> 0;
        };
    }
}
